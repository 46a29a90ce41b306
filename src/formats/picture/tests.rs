use super::*;
use crate::util::mutate::{check_reader, damaged};

const XBM: &str = "#define a_width 10\n#define a_height 2\nstatic char a_bits[] = {\n\
                   0x01, 0x02,\n0xF0, 0x00 };\n";

fn art(picture: &Picture) -> Vec<String> {
    let dot = |pixel: &image::Rgba<u8>| if pixel[0] == 0 { '#' } else { '.' };
    picture.rows().map(|row| row.map(dot).collect()).collect()
}

/// A BMP of a red and a blue pixel, with four masks after the first 40 bytes of its header.
fn bmp(header_bytes: u32, compression: u32, alphas: [u8; 2]) -> Vec<u8> {
    let start = 14 + header_bytes.max(56);
    let planes_and_depth = 1 | 32 << 16;
    let numbers = [start + 8, 0, start, header_bytes, 2, 1, planes_and_depth, compression, 8];
    let masks = [0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000];
    let mut file = b"BM".to_vec();
    file.extend([&numbers[..], &[0; 4], &masks].concat().into_iter().flat_map(u32::to_le_bytes));
    file.resize(start as usize, 0);
    file.extend([0, 0, 255, alphas[0], 255, 0, 0, alphas[1]]);
    file
}

#[test]
fn a_bmps_alpha_counts_unless_it_is_zero_throughout() {
    for (header_bytes, compression) in [(40, 6), (56, 3), (108, 3), (124, 3)] {
        let read = |alphas| parse(&bmp(header_bytes, compression, alphas)).unwrap().into_raw();
        assert_eq!(read([0, 0]), [255, 0, 0, 255, 0, 0, 255, 255], "{header_bytes}");
        assert_eq!(read([0, 9]), [255, 0, 0, 0, 0, 0, 255, 9], "{header_bytes}");
    }
    assert_eq!(parse(&png(&Picture::new(1, 1))).unwrap().into_raw(), [0; 4]);
}

#[test]
fn only_a_file_of_several_frames_is_animated() {
    let frame = |level| (Picture::from_pixel(2, 2, [level, 0, 0, 255].into()), 100);
    let apng = |frames| {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, 1, 1);
        encoder.set_animated(frames, 0).unwrap();
        let mut writer = encoder.write_header().unwrap();
        for _ in 0..frames {
            writer.write_image_data(&[0]).unwrap();
        }
        writer.finish().unwrap();
        file
    };
    let gif_of = |frames| gif((0..frames).map(frame));
    let files = [gif_of(1), gif_of(2), apng(1), apng(2), png(&frame(0).0)];
    assert_eq!(files.map(|file| is_animated(&file)), [false, true, false, true, false]);
}

#[test]
fn an_xbm_reads_as_any_program_writes_it() {
    for text in [
        XBM.into(),
        format!("\u{FEFF}/* a {{\n b */ // c\n{XBM}").replace('\n', "\r\n").to_uppercase(),
        XBM.replace("char a_bits[]", "const uint8_t a_bits[] PROGMEM").replace("0x00", "0, // }\n"),
        "#define width 10\n#define height 2\nstatic short bits[] = {0x0201, 0x00f0};".into(),
    ] {
        assert!(is_picture(text.as_bytes()), "{text}");
        assert_eq!(art(&parse(text.as_bytes()).unwrap()), ["#........#", "....####.."], "{text}");
    }
}

#[test]
fn a_faulty_xbm_is_refused_with_the_cause() {
    for (right, wrong, expected) in [
        ("0xF0", "0x1F0", "line 5: \"0x1f0\" is not a number of 8 bits"),
        ("height 2", "height 3", "an XBM of 10x3 pixels cannot be made of the 4 numbers"),
        ("width 10", "width 0", "an XBM of 0x2 pixels"),
    ] {
        let fault = parse(XBM.replace(right, wrong).as_bytes()).unwrap_err().to_string();
        assert!(fault.starts_with(expected), "{fault}");
    }
    check_reader(300, damaged(XBM.as_bytes()), |file| {
        assert!(!parse(&file.bytes)?.is_empty());
        Ok(())
    });
}
