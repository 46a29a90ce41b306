//! Writing small TrueType and OpenType fonts.

use crate::signal::Bitmap;

pub type Table = (&'static [u8; 4], Vec<u8>);

pub const H: &[&str] = &["#...#", "#...#", "#...#", "#####", "#...#", "#...#", "#...#"];
pub const R: &[&str] = &["####.", "#...#", "#...#", "####.", "#.#..", "#..#.", "#...#"];

pub fn words(words: impl IntoIterator<Item = i32>) -> Vec<u8> {
    words.into_iter().flat_map(|word| (word as u16).to_be_bytes()).collect()
}

/// `art` with each dot `times` as wide and as high.
pub fn magnified(art: &[&str], times: usize) -> Vec<String> {
    let wide = |row: &&str| row.chars().flat_map(|dot| [dot].repeat(times)).collect::<String>();
    art.iter().map(wide).flat_map(|row| vec![row; times]).collect()
}

/// A font whose glyphs, from number 1 on, are the `count` letters from A on.
pub fn font(em: i32, advance: i32, count: i32, mut tables: Vec<Table>) -> Vec<u8> {
    let mut head = [0; 27];
    (head[0], head[9]) = (1, em);
    let mut hhea = [0; 18];
    (hhea[0], hhea[2], hhea[17]) = (1, em, 1);
    let mut maxp = [0; 16];
    (maxp[0], maxp[2]) = (1, count + 1);
    let cmap = [0, 1, 3, 10, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, 0, 65, 0, 64 + count, 0, 1];
    tables.extend([
        (b"head", words(head)),
        (b"hhea", words(hhea)),
        (b"maxp", words(maxp)),
        (b"hmtx", words([advance].into_iter().chain((0..=count).map(|_| 0)))),
        (b"cmap", words(cmap)),
    ]);
    tables.sort();
    let mut file = words([1, 0, tables.len() as i32, 0, 0, 0]);
    let mut offset = file.len() + 16 * tables.len();
    for (tag, bytes) in &tables {
        file.extend(*tag);
        file.extend([0, offset as u32, bytes.len() as u32].into_iter().flat_map(u32::to_be_bytes));
        offset += bytes.len();
    }
    file.extend(tables.into_iter().flat_map(|(_, bytes)| bytes));
    file
}

/// The tables for glyphs that are each a list of four-sided contours.
pub fn outlines(glyphs: &[Vec<[[i32; 2]; 4]>]) -> Vec<Table> {
    const ON_CURVE: u8 = 1;
    let (mut data, mut offsets) = (Vec::new(), vec![0, 0]);
    for contours in glyphs {
        let points = contours.concat();
        if !points.is_empty() {
            data.extend(words([contours.len() as i32, 0, 0, 0, 0]));
            data.extend(words((1..=contours.len() as i32).map(|count| 4 * count - 1).chain([0])));
            data.extend([ON_CURVE].repeat(points.len()));
            for axis in 0..2 {
                let places: Vec<_> =
                    [0].into_iter().chain(points.iter().map(|it| it[axis])).collect();
                data.extend(words(places.array_windows().map(|[from, to]| to - from)));
            }
        }
        offsets.push(data.len() as i32 / 2);
    }
    vec![(b"glyf", data), (b"loca", words(offsets))]
}

/// The places of the lit dots of `art`, right and up from its bottom left.
pub fn lit_dots(art: &[&str]) -> Vec<[i32; 2]> {
    let dots = Bitmap::from_art(art);
    let places = (0..art.len()).flat_map(|y| (0..art[0].len()).map(move |x| (x, y)));
    places
        .filter(|&(x, y)| dots.get(x, y))
        .map(|(x, y)| [x, art.len() - 1 - y].map(|it| it as i32))
        .collect()
}
