//! Beside the painter: the live page, the glyph at its true size, and its name, size and cost.

use std::sync::Arc;

use eframe::egui::{Color32, Rect, ScrollArea, Sense, Ui, Vec2, vec2};

use crate::compile::{Compiled, View};
use crate::design::{Cell, Content, Design, Glyph, GlyphId, Page, Strip, Style, Text};
use crate::edit::{Editor, GlyphOnPage};
use crate::gui::state::{Action, Derived, Notices, ViewState};
use crate::gui::widgets::monitor::{self, Framing, Monitor};
use crate::gui::widgets::{self, Commands, dots, form, theme};
use crate::preview::Preview;
use crate::signal::{Size, Window};
use crate::tv::Path;
use crate::util::text::counted;

#[derive(Default)]
pub struct Details {
    page: Monitor<u64>,
    sample: Option<Sample>,
}

/// The design's revision, a glyph, and the styles that its tiles take in turn.
type Subject = (u64, GlyphId, Vec<Style>);

/// The glyph alone on a page, through the same compiler and emulator as any other.
struct Sample {
    of: Subject,
    preview: Preview,
    window: Window,
    glyph_count: usize,
    monitor: Monitor<()>,
}

impl Sample {
    fn new(design: &Design, of: Subject, glyph: &Glyph) -> Self {
        let (id, styles, cell) = (of.1, &of.2, design.chip().cell());
        let tiles: Vec<_> = glyph
            .tiles(id, cell)
            .zip(styles.iter().cycle())
            .map(|(tile, &style)| Cell { content: Content::Tile(tile), style })
            .collect();
        let rows = tiles
            .chunks(glyph.extent(cell).width)
            .map(|row| Strip::Text(Text { cells: row.into(), ..Text::default() }));
        let strips = [Strip::spacing(8)].into_iter().chain(rows).map(Arc::new).collect();
        let page = Page { strips, ..Page::new(design.pages[0].id, "") };
        let compiled = Compiled::new(&Design { pages: vec![Arc::new(page)], ..design.clone() });
        let encoded = compiled.page(0);
        let preview = Preview::of_page(&compiled, View::default());
        let layout = &encoded.layouts[0];
        let left = layout.first_dot as f64 - 2.0;
        let top = layout.strips[1].start as f64 - 2.0;
        let width = glyph.dots.size().width as f64 + 4.0;
        let height = layout.bottom() as f64 + 2.0 - top;
        let window = Window {
            left,
            top,
            width,
            height,
            aspect: width * preview.screen.window.lines_per_dot() / height,
        };
        let glyph_count = encoded
            .glyph_contents
            .iter()
            .filter(|content| matches!(content, Content::Tile(tile) if tile.glyph == id))
            .count();
        Self { of, preview, window, glyph_count, monitor: Monitor::default() }
    }

    fn show(&mut self, ui: &mut Ui) {
        let screen = self.preview.screen;
        let width = (self.window.width * screen.picture.width as f64 / screen.window.width) as f32;
        let size = vec2(width, width / self.window.aspect as f32);
        let (space, _) = ui.allocate_exact_size(
            size * (ui.available_width() / size.x).min(120.0 / size.y).min(1.0),
            Sense::hover(),
        );
        let rect = monitor::fit(ui.painter(), space, self.window.aspect);
        ui.painter().rect_filled(rect, 0, Color32::GRAY);
        let framing = Framing { window: self.window, is_dot_exact: false };
        let frame = monitor::current_frame(ui.ctx(), &self.preview);
        self.monitor.paint_overlay(
            ui.painter(),
            rect,
            ((), &self.preview),
            frame,
            framing,
            Path::DIRECT,
        );
    }
}

impl Details {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &ViewState,
        derived: &Derived,
        commands: &mut Commands,
        notices: &mut Notices,
    ) {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let shown = derived.shown();
            widgets::caption(ui, &format!("On the screen · {}", editor.page().name));
            // In a low window, the glyph's own settings need the space more.
            let height = (0.75 * ui.available_width()).min(0.45 * ui.available_height());
            let (space, _) =
                ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
            let rect = monitor::fit(ui.painter(), space, shown.preview.screen.window.aspect);
            self.page.paint(
                ui.painter(),
                rect,
                &view.backdrop,
                (shown.revision, &shown.preview),
                monitor::current_frame(ui.ctx(), &shown.preview),
            );
            ui.separator();
            let design = editor.design().clone();
            if let Some((id, glyph)) = view.glyph.and_then(|id| Some((id, design.glyphs.get(id)?)))
            {
                let GlyphOnPage { styles, missing_tiles } = editor
                    .glyph_on_page(id)
                    .unwrap_or(GlyphOnPage { styles: vec![editor.pen.style], missing_tiles: 0 });
                let of = (shown.revision, id, styles);
                let sample = self
                    .sample
                    .take()
                    .filter(|sample| sample.of == of)
                    .unwrap_or_else(|| Sample::new(&design, of, glyph));
                let sample = self.sample.insert(sample);
                widgets::caption(ui, "True size");
                sample.show(ui);
                if missing_tiles > 0 {
                    let note = format!(
                        "This page lacks {} of the glyph. A cell appears when you paint in it, \
                         unless another character is in its place.",
                        counted(missing_tiles, "painted cell")
                    );
                    ui.colored_label(theme::colours(ui).warning, note);
                }
                let capacity = derived.compiled().backend().glyph_capacity();
                form::form(ui, "glyph", |ui| {
                    fields(ui, editor, notices, id, glyph, sample.glyph_count, capacity);
                });
                ui.horizontal(|ui| {
                    commands.button(ui, Action::PlaceGlyph);
                    ui.menu_button("From ROM", |ui| copy_from_rom(ui, editor, id))
                        .response
                        .on_hover_text("Start from a ROM character");
                });
            }
        });
    }
}

fn fields(
    ui: &mut Ui,
    editor: &mut Editor,
    notices: &mut Notices,
    id: GlyphId,
    glyph: &Glyph,
    glyph_count: usize,
    capacity: usize,
) {
    let extent = glyph.extent(editor.design().chip().cell());
    if let Some(name) = form::row(ui, "Name", "", |ui| form::text(ui, id, &glyph.name, 170.0)) {
        notices.report(
            editor
                .rename_glyph(id, &name)
                .map_err(|fault| format!("The name was not changed: {fault}.")),
        );
    }
    let mut side =
        |name, cells| form::row(ui, name, "", |ui| form::number(ui, cells, 1..=Glyph::LARGEST, ""));
    let resized = Size::new(
        side("Cells across", extent.width).unwrap_or(extent.width),
        side("Cells down", extent.height).unwrap_or(extent.height),
    );
    if resized != extent {
        editor.resize_glyph(id, resized);
    }
    form::row(ui, "Cost", "", |ui| {
        let colour =
            if glyph_count > capacity { theme::colours(ui).error } else { theme::colours(ui).text };
        ui.colored_label(colour, format!("{glyph_count} of {capacity} glyph slots"))
            .on_hover_text("Equal tiles share a slot, and empty ones need none");
    });
    let number = |ui: &mut Ui, number| form::number(ui, number, 0..=(capacity - 1) as u8, "");
    if let Some(number) =
        form::row(ui, "Pin slot", "", |ui| form::pin(ui, glyph.pinned_number, 0, number))
    {
        editor.edit_glyph("Pin glyph", id, |glyph| glyph.pinned_number = number);
    }
}

/// Offers the ROM's characters, to be copied into the glyph's first tile.
fn copy_from_rom(ui: &mut Ui, editor: &mut Editor, id: GlyphId) {
    const KEY: Vec2 = vec2(20.0, 26.0);
    let rom = editor.design().setup.font().rom.clone();
    ui.set_width(16.0 * KEY.x + 1.0);
    ui.spacing_mut().item_spacing = Vec2::ZERO;
    ui.horizontal_wrapped(|ui| {
        for code in rom.chip().rom_codes() {
            let key = widgets::painted_button(
                ui,
                KEY,
                Sense::click(),
                &format!("Copy ROM code {code:02X}"),
                false,
            );
            let letter = rom.glyph(code);
            widgets::paint_entry(ui, &key, false);
            dots::paint_within(
                ui.painter(),
                Rect::shrink(key.rect, 2.0),
                &letter,
                theme::colours(ui).text,
            );
            if key.clicked() {
                editor.edit_glyph("Copy from the ROM", id, |glyph| glyph.dots.paste(0, 0, &letter));
            }
        }
    });
}
