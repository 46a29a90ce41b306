//! Starting a design: as a small menu, as one page, or from an example.

use eframe::egui::{Button, Context, Rect, RichText, Sense, Ui, vec2};
use strum::VariantArray;

use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::Design;
use crate::design::examples::{EXAMPLES, Example};
use crate::edit::Editor;
use crate::gui::state::{Latest, Notices, waker};
use crate::gui::widgets::menu_thumbnail::{self, MenuThumbnail};
use crate::gui::widgets::modal::{Flow, buttons, largest_body, scroll_above_buttons};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, theme};
use crate::preview::Preview;

const CARD_WIDTH: f32 = 164.0;
const LEAST_CARD_WIDTH: f32 = 136.0;
const CARDS_A_ROW: f32 = 6.0;
const PADDING: f32 = 5.0;
const LINE_HEIGHT: f32 = 16.0;

struct Thumbnail {
    chip: Chip,
    menu: MenuThumbnail,
}

impl Thumbnail {
    fn of(example: &Example) -> Self {
        let design = example.design();
        let preview = Preview::of_page(&Compiled::new(&design), View::default());
        Self { chip: design.chip(), menu: MenuThumbnail::new(preview) }
    }
}

pub struct NewDesign {
    /// A thumbnail for each example. Packing them all takes longer than a frame.
    thumbnails: Latest<Vec<Thumbnail>>,
}

impl NewDesign {
    pub fn new(ctx: &Context) -> Self {
        let mut thumbnails = Latest::default();
        thumbnails.start(waker(ctx), || EXAMPLES.iter().map(Thumbnail::of).collect());
        Self { thumbnails }
    }

    fn cards(&mut self, ui: &mut Ui, width: f32) -> Option<Design> {
        let mut chosen = None;
        widgets::caption(
            ui,
            "A running menu of seven pages. If you have no chip yet, take the STV9421",
        );
        ui.horizontal_wrapped(|ui| {
            for &chip in Chip::VARIANTS {
                let text = format!("{}  Menu, {chip}", theme::icon(Icon::ListTree));
                let card = Button::new(text).min_size(vec2(width, 2.0 * LINE_HEIGHT));
                if ui.add(card).accessible_name(format!("Menu, {chip}")).clicked() {
                    chosen = Some(Editor::starter_menu(chip));
                }
            }
        });
        ui.add_space(8.0);
        widgets::caption(ui, "Or one page to draw on");
        ui.horizontal_wrapped(|ui| {
            for &chip in Chip::VARIANTS {
                if chip_card(ui, width, chip) {
                    chosen = Some(Editor::starter(chip));
                }
            }
        });
        ui.add_space(8.0);
        widgets::caption(ui, "Or from an example");
        ui.horizontal_wrapped(|ui| {
            let mut thumbnails = self.thumbnails.value.iter_mut().flatten();
            for example in EXAMPLES {
                if example_card(ui, width, example, thumbnails.next()) {
                    chosen = Some(example.design());
                }
            }
        });
        chosen
    }
}

/// Draws the card, and returns whether it was clicked.
fn chip_card(ui: &mut Ui, width: f32, chip: Chip) -> bool {
    let card = widgets::painted_button(
        ui,
        vec2(width, 4.0 * LINE_HEIGHT),
        Sense::click(),
        &chip.to_string(),
        false,
    );
    ui.painter().rect_filled(card.rect, theme::CORNER, theme::colours(ui).control);
    widgets::paint_entry(ui, &card, false);
    let name = RichText::new(chip.to_string()).size(15.0);
    let summary =
        chip.spec().summary.splitn(2, ", ").map(|line| RichText::new(line).small().weak());
    let mut line = card.rect.left_top() + vec2(2.0 * PADDING, LINE_HEIGHT - 1.0);
    for text in [name].into_iter().chain(summary) {
        widgets::paint_text(ui, line, width - 2.0 * PADDING, text);
        line.y += LINE_HEIGHT + 1.0;
    }
    card.clicked()
}

/// Draws the card, and returns whether it was clicked.
fn example_card(
    ui: &mut Ui,
    width: f32,
    example: &Example,
    thumbnail: Option<&mut Thumbnail>,
) -> bool {
    let picture_size = (width - 2.0 * PADDING) * vec2(1.0, menu_thumbnail::SHAPE);
    let size = vec2(width, picture_size.y + 2.0 * (PADDING + LINE_HEIGHT) + PADDING);
    let card = widgets::painted_button(ui, size, Sense::click(), example.title, false);
    widgets::paint_entry(ui, &card, false);
    let picture = Rect::from_min_size(card.rect.min + vec2(PADDING, PADDING), picture_size);
    ui.painter().rect_filled(picture, 0, theme::colours(ui).stage);
    let line = picture.left_bottom() + vec2(0.0, PADDING + LINE_HEIGHT / 2.0);
    widgets::paint_text(ui, line, picture.width(), example.title);
    if let Some(Thumbnail { chip, menu }) = thumbnail {
        menu.paint(ui.painter(), picture);
        let name = RichText::new(chip.to_string()).small().weak();
        widgets::paint_text(ui, line + vec2(0.0, LINE_HEIGHT), picture.width(), name);
    }
    card.clicked()
}

impl NewDesign {
    pub fn title(&self) -> String {
        "New design".into()
    }

    pub fn show(&mut self, ui: &mut Ui, notices: &mut Notices) -> Flow<Design> {
        self.thumbnails.poll(notices);
        let space = largest_body(ui.ctx());
        let gaps = (CARDS_A_ROW + 1.0) * ui.spacing().item_spacing.x;
        let card_width =
            ((space.x - gaps) / CARDS_A_ROW).floor().clamp(LEAST_CARD_WIDTH, CARD_WIDTH);
        ui.set_width((CARDS_A_ROW * card_width + gaps).min(space.x));
        let cards = scroll_above_buttons(ui.ctx());
        let chosen = cards.show(ui, |ui| self.cards(ui, card_width)).inner;
        let is_cancelled = buttons(ui, |ui| ui.button("Cancel").clicked());
        chosen.map_or(Flow::close_if(is_cancelled), Flow::Answer)
    }
}
