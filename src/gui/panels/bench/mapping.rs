//! Between places on the Bench's screen and the bytes that are read for them.

use std::ops::Range;

use eframe::egui::{Pos2, Rect, pos2, vec2};

use crate::bench::Moment;
use crate::chip::Address;
use crate::chip::annotate::{self, CodeTarget, WalkedStrip};
use crate::signal::Window;

#[derive(Clone, Copy)]
pub struct Mapping {
    pub rect: Rect,
    /// The part of the raster that fills `rect`.
    pub window: Window,
}

impl Mapping {
    /// The code under a point, or else the descriptor of the strip there.
    pub fn address_at(self, now: &Moment, point: Pos2) -> Option<Address> {
        let share = (point - self.rect.min) / self.rect.size();
        let dot = self.window.left + f64::from(share.x) * self.window.width;
        let line = self.window.top + f64::from(share.y) * self.window.height;
        let address = now.annotations.address_at(dot as usize, line as usize);
        address.filter(|_| self.rect.contains(point))
    }

    fn rect_of(self, dots: Range<usize>, lines: &Range<usize>) -> Rect {
        let Window { left, top, width, height, .. } = self.window;
        let point = |dot: usize, line: usize| {
            let share = [(dot as f64 - left) / width, (line as f64 - top) / height];
            self.rect.lerp_inside(vec2(share[0] as f32, share[1] as f32))
        };
        Rect::from_min_max(point(dots.start, lines.start), point(dots.end, lines.end))
    }

    /// The strips, and the runs of cells, that the chosen bytes have a part in.
    pub fn rects(self, now: &Moment, is_chosen: impl Fn(Address) -> bool) -> Vec<Rect> {
        let chip = now.image.chip();
        let has_word = |start: Address| is_chosen(start) || is_chosen(start + 1);
        let shows = |&code: &Address| match annotate::target_at(&now.memory, code) {
            _ if has_word(code) => true,
            CodeTarget::User(glyph) => glyph.addresses(chip).any(&is_chosen),
            _ => false,
        };
        let mut rects = Vec::new();
        for WalkedStrip { address, lines, first_dot, codes, .. } in &now.annotations.strips {
            if has_word(*address) {
                let band = self.rect_of(0..0, lines);
                let (left, right) = (self.rect.left(), self.rect.right());
                rects.push(Rect::from_min_max(pos2(left, band.top()), pos2(right, band.bottom())));
            }
            let columns: Vec<_> = (0..codes.len()).filter(|&at| shows(&codes[at])).collect();
            for run in columns.chunk_by(|column, next| column + 1 == *next) {
                let dot = |column: usize| first_dot + column * chip.cell().width;
                rects.push(self.rect_of(dot(run[0])..dot(run[0] + run.len()), lines));
            }
        }
        rects
    }
}
