//! A page's menu alone, without the empty screen around it.

use super::Preview;
use crate::signal::{Dot, Raster, Size, Window};
use crate::video::{self, Picture};

/// The screen that stays around a menu, in lines.
const MARGIN_LINES: f64 = 6.0;
/// The most rows of pixels that a whole screen gets in [`Preview::menu_picture`].
const MOST_SCREEN_ROWS: usize = 800;
/// What shows where the menu lets the video through. It is none of the chip's colours.
pub const GROUND: image::Rgba<u8> = image::Rgba([58, 62, 72, 255]);

impl Preview {
    /// The part of the screen that the menu takes, with a margin. An empty page takes all of it.
    pub fn menu_window(&self) -> Window {
        self.menu_window_on(&self.raster(0))
    }

    /// The [`Preview::menu_window`] and its picture, for the cost of one raster. The picture has
    /// the screen's own pixels, or a whole fraction of them if those are very many.
    pub fn menu_picture(&self) -> (Window, Picture) {
        let raster = self.raster(0);
        let window = self.menu_window_on(&raster);
        let Size { width, height } = self.size_of(&window);
        let shrink = self.screen.picture.height.div_ceil(MOST_SCREEN_ROWS).max(1);
        let size = Size::new(width.div_ceil(shrink), height.div_ceil(shrink));
        (window, self.part_of(&raster, &window, size))
    }

    fn menu_window_on(&self, raster: &Raster) -> Window {
        let screen = self.screen.window;
        let Some([left, top, right, bottom]) = drawn_edges(raster, &screen) else {
            return screen;
        };
        let margin_dots = (MARGIN_LINES / screen.lines_per_dot()).round();
        screen.part([
            (left - margin_dots).max(screen.left),
            (top - MARGIN_LINES).max(screen.top),
            (right + margin_dots).min(screen.right()),
            (bottom + MARGIN_LINES).min(screen.bottom()),
        ])
    }

    /// The size of `window` in a picture of the whole screen.
    pub fn size_of(&self, window: &Window) -> Size {
        let (screen, whole) = (self.screen.window, self.screen.picture);
        let share = |pixels: usize, part: f64| ((pixels as f64 * part).round() as usize).max(1);
        Size::new(
            share(whole.width, window.width / screen.width),
            share(whole.height, window.height / screen.height),
        )
    }

    /// The chip's own colours within `window`, over a plain ground.
    pub fn cropped(&self, window: &Window, size: Size) -> Picture {
        self.part_of(&self.raster(0), window, size)
    }

    fn part_of(&self, raster: &Raster, window: &Window, size: Size) -> Picture {
        let ground = Picture::from_pixel(size.width as u32, size.height as u32, GROUND);
        video::key_over(ground, &video::overlay(raster, window, &self.palette, size))
    }
}

/// The left, top, right and bottom edge of what differs from the screen's first corner.
fn drawn_edges(raster: &Raster, screen: &Window) -> Option<[f64; 4]> {
    let within = |start: f64, end: f64, most: usize| {
        (start.ceil() as usize).min(most)..(end as usize).min(most)
    };
    let columns = within(screen.left, screen.right(), raster.size().width);
    let lines = within(screen.top, screen.bottom(), raster.size().height);
    let corner = *raster.line(lines.clone().next()?).get(columns.clone())?.first()?;
    let is_drawn = |&dot: &Dot| dot != corner && dot != Dot::BLANK;
    let mut edges: Option<[usize; 4]> = None;
    let mut drawn = None;
    for line in lines.clone() {
        if line == lines.start || !raster.is_repeat(line) {
            let dots = &raster.line(line)[columns.clone()];
            drawn = dots.iter().position(is_drawn).zip(dots.iter().rposition(is_drawn));
        }
        if let Some((first, last)) = drawn {
            let (left, right) = (columns.start + first, columns.start + last + 1);
            let [old_left, top, old_right, _] = edges.unwrap_or([left, line, right, line]);
            edges = Some([old_left.min(left), top, old_right.max(right), line + 1]);
        }
    }
    edges.map(|edges| edges.map(|edge| edge as f64))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compile::{Compiled, View};
    use crate::design::file;

    fn compiled(strips: &str) -> Compiled {
        let text =
            format!(r#"(format: 1, chip: Stv9421, pages: [(name: "A", strips: [{strips}])])"#);
        Compiled::new(&file::parse(&text).unwrap())
    }

    #[test]
    fn the_picture_holds_the_menu_and_a_margin() {
        let compiled = compiled(r#"Spacing(lines: 200), Text(spans: [(text: "    ", bg: Red)])"#);
        let preview = Preview::of_page(&compiled, View::default());
        let (window, picture) = preview.menu_picture();
        let layout = &compiled.page(0).layouts[0];
        assert_eq!((window.top, window.bottom()), (194.0, layout.bottom() as f64 + 6.0));
        let margin = layout.dot_of(0) as f64 - window.left;
        assert!(margin > 0.0 && window.right() == layout.dot_of(4) as f64 + margin);
        assert_eq!(*picture.get_pixel(0, 0), GROUND);
        assert_eq!(picture.get_pixel(picture.width() / 2, 6).0, [255, 0, 0, 255]);
        assert_eq!(picture, preview.cropped(&preview.menu_window(), preview.size_of(&window)));
    }

    #[test]
    fn an_empty_page_takes_the_whole_screen() {
        let preview = Preview::of_page(&compiled(""), View::default());
        assert_eq!(preview.size_of(&preview.menu_window()), preview.screen.picture);
    }
}
