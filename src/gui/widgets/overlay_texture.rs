//! The chip's output as a texture. An edit changes a few lines, so only their rows are drawn again
//! and sent to the graphics card.

use eframe::egui::{ColorImage, Context, TextureHandle, TextureId, TextureOptions};

use crate::preview::OverlayFrame;
use crate::signal::{Size, Window};
use crate::video::Picture;

const OPTIONS: TextureOptions = TextureOptions::NEAREST;

pub struct OverlayTexture {
    /// What the texture shows.
    frame: OverlayFrame,
    window: Window,
    size: Size,
    texture: TextureHandle,
}

impl OverlayTexture {
    /// The texture that shows `window` of `frame` at `size`. It is made out of the `earlier` one, if
    /// that has the same window and size.
    pub fn new(
        ctx: &Context,
        earlier: Option<Self>,
        frame: OverlayFrame,
        window: Window,
        size: Size,
    ) -> Self {
        let image = |rows| colour_image(&frame.rows(&window, size, rows));
        let texture = match earlier.filter(|own| (own.window, own.size) == (window, size)) {
            Some(mut earlier) => {
                let rows = frame.rows_changed_since(&earlier.frame, &window, size);
                if !rows.is_empty() {
                    earlier.texture.set_partial([0, rows.start], image(rows), OPTIONS);
                }
                earlier.texture
            }
            None => ctx.load_texture("overlay", image(0..size.height), OPTIONS),
        };
        Self { frame, window, size, texture }
    }

    pub fn id(&self) -> TextureId {
        self.texture.id()
    }
}

pub fn colour_image(picture: &Picture) -> ColorImage {
    let size = [picture.width() as usize, picture.height() as usize];
    ColorImage::from_rgba_premultiplied(size, picture.as_raw())
}

#[cfg(test)]
mod tests {
    use eframe::egui::{Color32, ImageData};

    use super::*;
    use crate::compile::{Compiled, View};
    use crate::design::Design;
    use crate::design::menu::Phrase;
    use crate::internals::samples;
    use crate::preview::Preview;
    use crate::tv::Path;

    const SIZE: Size = Size::new(333, 250);

    /// Does to `pixels` what the graphics card would, and returns how many it was sent.
    fn upload(ctx: &Context, id: TextureId, pixels: &mut [Color32]) -> usize {
        let mut delta = ctx.tex_manager().write().take_delta();
        let mut sent = 0;
        for change in &delta.set[&id] {
            let ImageData::Color(image) = &change.image;
            let start = change.pos.map_or(0, |[_, top]| top * SIZE.width);
            pixels[start..][..image.pixels().len()].copy_from_slice(image.pixels());
            sent += image.pixels().len();
        }
        delta.clear();
        sent
    }

    #[test]
    fn an_edit_sends_a_few_rows_and_leaves_the_whole_new_picture() {
        let ctx = Context::default();
        let mut pixels = vec![Color32::PLACEHOLDER; SIZE.width * SIZE.height];
        let mut texture = None;
        let mut show = |design: &Design| {
            let preview = Preview::of_page(&Compiled::new(design), View::default());
            let (frame, window) = (preview.overlay_frame(0, &Path::DIRECT), preview.screen.window);
            let new = OverlayTexture::new(&ctx, texture.take(), frame, window, SIZE);
            let sent = upload(&ctx, texture.insert(new).id(), &mut pixels);
            assert!(
                pixels == colour_image(&preview.overlay(0, &Path::DIRECT, &window, SIZE)).pixels()
            );
            sent
        };
        let mut design = samples::menu_of_rows(1);
        let whole = show(&design);
        design.page_mut(0).strip_mut(0).rows_mut()[0].label = Phrase::new("Onwards");
        assert!(show(&design) < whole / 10);
    }
}
