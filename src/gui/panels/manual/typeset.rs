//! Draws the blocks of a page.

use std::collections::HashMap;

use eframe::egui::{
    Align, Frame, Label, Layout, Link, Rect, RichText, Role, ScrollArea, Sense, TextureFilter,
    TextureOptions, Ui, Vec2, WidgetInfo, vec2,
};
use image::ImageReader;

use super::book::{self, Passage};
use super::markdown::{Block, Span};
use crate::gui::widgets::monitor::Cached;
use crate::gui::widgets::theme;

const LINE_HEIGHT: f32 = 19.0;
const INDENT: f32 = 20.0;
/// How much of the window a picture takes while the pointer is on it.
const ENLARGED_SHARE: f32 = 0.7;

/// Draws the blocks of one page, and keeps the textures of its pictures.
#[derive(Default)]
pub struct Typesetter {
    page: usize,
    pictures: HashMap<String, Cached<()>>,
    /// Where the link leads that was last clicked.
    pub clicked: Option<Passage>,
}

impl Typesetter {
    pub fn for_page(page: usize) -> Self {
        Self { page, ..Self::default() }
    }

    pub fn block(&mut self, ui: &mut Ui, block: &Block) {
        match block {
            Block::Heading { level, text } => {
                ui.add_space(if *level == 1 { 0.0 } else { 10.0 });
                ui.label(RichText::new(text).size(23.0 - 3.0 * f32::from(*level.min(&3))));
            }
            Block::Paragraph(spans) => self.paragraph(ui, "", spans),
            Block::Entry { depth, marker, spans } => self.entry(ui, *depth, marker, spans),
            Block::Code(code) => {
                let frame = Frame::new().fill(theme::colours(ui).stage).inner_margin(6);
                frame.corner_radius(theme::CORNER).show(ui, |ui| {
                    let code = Label::new(RichText::new(code).monospace()).selectable(true);
                    ScrollArea::horizontal().show(ui, |ui| ui.add(code.extend()));
                });
            }
            Block::Picture { file, description } => self.picture(ui, file, description),
            Block::Record(cells) => self.record(ui, cells),
        }
    }

    fn entry(&mut self, ui: &mut Ui, depth: usize, marker: &str, spans: &[Span]) {
        ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            ui.add_space(INDENT * (depth - 1) as f32);
            ui.allocate_ui_with_layout(vec2(INDENT, 0.0), Layout::top_down(Align::Min), |ui| {
                ui.set_width(INDENT);
                ui.label(RichText::new(marker).line_height(Some(LINE_HEIGHT)).weak());
            });
            ui.vertical(|ui| self.paragraph(ui, "", spans));
        });
    }

    /// A table's row, with its first cell as a title and the others below that.
    fn record(&mut self, ui: &mut Ui, cells: &[(String, Vec<Span>)]) {
        let Some(((_, title), rest)) = cells.split_first() else { return };
        ui.spacing_mut().item_spacing.y = 0.0;
        let title = title.iter().map(|span| Span { is_strong: true, ..span.clone() });
        self.paragraph(ui, "", &title.collect::<Vec<_>>());
        ui.indent("cells", |ui| {
            for (header, spans) in rest.iter().filter(|(_, spans)| !spans.is_empty()) {
                self.paragraph(ui, if rest.len() > 1 { header } else { "" }, spans);
            }
        });
    }

    /// Flowing text, after a faint `lead` unless that is empty.
    fn paragraph(&mut self, ui: &mut Ui, lead: &str, spans: &[Span]) {
        let layout = Layout::left_to_right(Align::BOTTOM).with_main_wrap(true);
        ui.allocate_ui_with_layout(vec2(ui.available_width(), LINE_HEIGHT), layout, |ui| {
            ui.spacing_mut().item_spacing = Vec2::ZERO;
            if !lead.is_empty() {
                ui.label(RichText::new(format!("{lead}: ")).line_height(Some(LINE_HEIGHT)).weak());
            }
            for span in spans {
                self.span(ui, span);
            }
        });
    }

    fn span(&mut self, ui: &mut Ui, span: &Span) {
        let mut text = RichText::new(&span.text).line_height(Some(LINE_HEIGHT));
        if span.is_code {
            text = text.monospace().size(12.0);
        }
        if span.is_emphasis {
            text = text.italics();
        }
        match span.link.as_ref().and_then(|link| Passage::of_link(link, self.page)) {
            Some(target) => {
                self.clicked = ui.add(Link::new(text)).clicked().then_some(target).or(self.clicked);
            }
            None => {
                let colours = theme::colours(ui);
                let colour = if span.is_strong { colours.accent } else { colours.text };
                let label = ui.add(Label::new(text.color(colour)).selectable(true));
                if let Some(outside) = &span.link {
                    label.on_hover_text(outside);
                }
            }
        }
    }

    fn picture(&mut self, ui: &mut Ui, file: &str, description: &str) {
        let Some(png) = book::picture(file) else { return };
        let reader =
            || ImageReader::with_format(std::io::Cursor::new(png), image::ImageFormat::Png);
        let (width, height) = reader().into_dimensions().expect("the tests open every picture");
        let whole = vec2(width as f32, height as f32);
        let texture = self.pictures.entry(file.into()).or_default();
        let mut paint = |ui: &Ui, rect: Rect| {
            let options = TextureOptions::LINEAR.with_mipmap_mode(Some(TextureFilter::Linear));
            let decode = || reader().decode().expect("the tests open every picture").into_rgba8();
            if ui.is_rect_visible(rect) {
                texture.paint(ui.painter(), rect, (), options, decode);
            }
        };
        let within = |space: Vec2| whole * (space / whole).min_elem().min(1.0);

        let size = within(vec2(ui.available_width(), f32::INFINITY));
        let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, description));
        paint(ui, rect);
        response.on_hover_ui(|ui| {
            let size = within(ENLARGED_SHARE * ui.ctx().content_rect().size());
            let (rect, _) = ui.allocate_exact_size(size, Sense::hover());
            paint(ui, rect);
        });
    }
}
