//! How one line of the outline looks.

use eframe::egui::{
    Align2, Color32, FontId, Rect, Response, RichText, Role, Sense, Stroke, Ui, WidgetInfo, vec2,
};

use super::Tree;
use crate::design::Design;
use crate::design::menu::Action;
use crate::edit::outline::{Line, Node};
use crate::gui::widgets;
use crate::gui::widgets::theme::{self, Icon};

pub const HEIGHT: f32 = 22.0;
/// Each heading's title and explanation.
const UNREACHED: (&str, &str) = (
    "Not linked",
    "No keys lead to these from the first page. Drag one onto a page to give it a row there.",
);
const POP_UPS: (&str, &str) = ("Pop-ups", "The firmware opens these over whatever shows.");
/// How far a submenu stands in from the page above it.
const STEP: f32 = 22.0;
const ICON_WIDTH: f32 = 18.0;
/// However deep a line is, it keeps this much for its text.
const LEAST_TEXT_WIDTH: f32 = 110.0;

pub struct State {
    pub is_current: bool,
    pub is_folded: bool,
    /// Whether the text is to be drawn. While it is edited, a field takes its place.
    pub has_text: bool,
    pub language: usize,
}

pub struct Drawn {
    pub response: Response,
    pub is_fold_clicked: bool,
    /// The button at the end of a page's line, which offers new rows.
    pub add_button: Option<Response>,
    /// The place of the text.
    pub text: Rect,
}

pub fn text(design: &Design, node: Node, language: usize) -> &str {
    match node {
        Node::Page(page) => &design.pages[page].name,
        Node::Entry(page, entry) => entry.text(&design.pages[page], language),
        Node::Unreached => UNREACHED.0,
        Node::PopUps => POP_UPS.0,
    }
}

pub fn heading(ui: &mut Ui, node: Node) {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::hover());
    let (title, explanation) = if node == Node::PopUps { POP_UPS } else { UNREACHED };
    ui.painter().hline(rect.x_range(), rect.top() + 3.0, Stroke::new(1.0, theme::colours(ui).rule));
    widgets::paint_text(
        ui,
        rect.left_center() + vec2(2.0, 3.0),
        rect.width(),
        widgets::caption_text(title),
    );
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, title));
    response.on_hover_text(explanation);
}

pub fn show(ui: &mut Ui, tree: &Tree, Line { node, depth }: Line, state: State) -> Drawn {
    let (design, colours) = (&tree.design, theme::colours(ui));
    let text = text(design, node, state.language);
    let name = match node {
        Node::Entry(page, _) => format!("{text} on {}", design.pages[page].name),
        _ => format!("Page {text}"),
    };
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), HEIGHT));
    // By its node, so that a drag or a menu stays with the line while the list scrolls.
    let response = ui.interact(rect, ui.scope_id().with(node), Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, state.is_current, &name));
    widgets::paint_entry(ui, &response, state.is_current);

    let steps = depth as f32 + if matches!(node, Node::Entry(..)) { 0.5 } else { 0.0 };
    let indent = (steps * STEP).min(rect.width() - LEAST_TEXT_WIDTH).max(0.0);
    for level in (0..depth).map(|level| level as f32 * STEP + 8.0).take_while(|&x| x < indent) {
        ui.painter().vline(rect.left() + level, rect.y_range(), Stroke::new(1.0, colours.rule));
    }
    let icon_rect = Rect::from_min_size(rect.min + vec2(indent, 0.0), vec2(ICON_WIDTH, HEIGHT));
    let mut text_rect = rect.with_min_x(icon_rect.right() + 2.0);
    let add_button = matches!(node, Node::Page(_)).then(|| {
        text_rect.max.x -= HEIGHT;
        add_button(ui, &response, rect.with_min_x(text_rect.right()), text)
    });
    let mut is_fold_clicked = false;
    let (icon, tint, tip, text) = match node {
        Node::Page(page) if tree.outline.has_entries(page) => {
            let (icon, verb) = if state.is_folded {
                (Icon::ChevronRight, "Unfold")
            } else {
                (Icon::ChevronDown, "Fold")
            };
            let fold = ui.interact(icon_rect, response.id.with("fold"), Sense::click());
            fold.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{verb} {text}")));
            is_fold_clicked = fold.clicked();
            (icon, colours.accent, None, RichText::new(text).color(colours.accent))
        }
        Node::Entry(page, entry) => {
            let action = entry.actions(&design.pages[page]).next();
            let (icon, tip) = describe(action);
            let opened = action.and_then(Action::page_name);
            if opened.is_some_and(|name| !design.pages.iter().any(|page| page.name == name)) {
                (Icon::Unlink, colours.error, Some(format!("{tip}, which is gone")), text.into())
            } else {
                (icon, colours.faint, Some(format!("{text}\n{tip}")), text.into())
            }
        }
        Node::Page(page) if design.pages[page].popup => (
            Icon::PictureInPicture2,
            colours.accent,
            None,
            RichText::new(text).color(colours.accent),
        ),
        _ => (Icon::File, colours.accent, None, RichText::new(text).color(colours.accent)),
    };
    paint_icon(ui, icon_rect, icon, tint);
    if state.has_text {
        widgets::paint_text(ui, text_rect.left_center(), text_rect.width(), text);
    }
    let response = if let Some(tip) = tip { response.on_hover_text(tip) } else { response };
    Drawn { response, is_fold_clicked, add_button, text: text_rect }
}

fn add_button(ui: &Ui, line: &Response, rect: Rect, page: &str) -> Response {
    let name = format!("Add a row to {page}");
    let button = ui.interact(rect, line.id.with("add"), Sense::click());
    button.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
    widgets::paint_entry(ui, &button, false);
    paint_icon(ui, rect, Icon::Plus, theme::colours(ui).faint);
    button.on_hover_text(name)
}

fn paint_icon(ui: &Ui, rect: Rect, icon: Icon, colour: Color32) {
    let (centre, font) = (rect.center(), FontId::proportional(12.0));
    ui.painter().text(centre, Align2::CENTER_CENTER, theme::icon(icon), font, colour);
}

fn describe(action: Option<&Action>) -> (Icon, String) {
    match action {
        Some(Action::Open(page)) => (Icon::CornerDownRight, format!("Opens the page {page}")),
        Some(Action::Adjust(value)) => (Icon::SlidersHorizontal, format!("Adjusts {value}")),
        Some(Action::AdjustPair(across, upwards)) => {
            (Icon::Move, format!("Adjusts {across} and {upwards}"))
        }
        Some(Action::Enter) => (Icon::TextCursorInput, "Lets the user enter a text".into()),
        Some(Action::Set(value, _)) => (Icon::CircleDot, format!("Sets {value}")),
        Some(Action::Event(event)) => (Icon::Zap, format!("Raises the event {event}")),
        Some(Action::Back) => (Icon::ArrowLeft, "Goes back".into()),
        Some(Action::Close) => (Icon::LogOut, "Closes the menu".into()),
        None => (Icon::Info, "Cannot be selected".into()),
    }
}
