//! The item at the caret: what it does, and how it looks while it is selected.

use std::mem::discriminant;

use eframe::egui::{Button, Ui};

use crate::design::menu::{Action as Does, Item, ItemIndex};
use crate::design::{Background, Design, Look, PageId};
use crate::edit::Editor;
use crate::gui::state::{Action, backgrounds};
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands, swatch};

const NAME: Title = Title::explained("Item name", "What the firmware calls it. It is not shown.");
const CAPTION: Title =
    Title::explained("Caption", "What a caption field shows while this item is selected");
const KEEP_OWN: &str =
    "While the item is selected. Click the chosen colour again to keep the cells' own.";

/// Tells apart the items whose text fields are in one place in turn.
type Subject = (PageId, ItemIndex);

pub fn show(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
    let Some(index) = editor.item() else { return };
    let design = editor.design().clone();
    let subject = (editor.focus().page, index);
    let language = editor.menu_state().language;
    let old = editor.page().items[usize::from(index)].clone();
    let mut item = old.clone();
    let mut page_to_show = None;
    form::form(ui, "item", |ui| {
        kind_of_action(ui, &design, &mut item);
        page_to_show = object_of_action(ui, editor, commands, &mut item.action, subject);
        form::line(ui, NAME, subject, &mut item.name);
        let caption = old.caption.translation(language).unwrap_or_default();
        if let Some(text) = form::row(ui, CAPTION, "", |ui| {
            form::text(ui, (subject, language), caption, form::LINE_WIDTH)
        }) {
            item.caption.set(language, text);
        }
    });
    let mut look = item.highlight(&design.menu.styles);
    highlight(ui, editor, commands, &mut look);
    if look != item.highlight(&design.menu.styles) {
        item.selected = Some(look);
    }
    if item != old {
        editor.shows_highlight |= item.selected != old.selected;
        editor.set_item(index, item);
    }
    if let Some(page) = page_to_show {
        editor.show_page(page);
    }
}

fn kind_of_action(ui: &mut Ui, design: &Design, item: &mut Item) {
    let first_value = design.menu.values.first().map(|value| &value.name);
    let value = item.action.value_name().or(first_value).cloned().unwrap_or("value".into());
    let namesake = design.pages.iter().find(|page| page.name.eq_ignore_ascii_case(&item.name));
    let page = namesake.or(design.pages.last()).map(|page| page.name.clone()).unwrap_or_default();
    let kinds = [
        Does::Open(page),
        Does::Back,
        Does::Close,
        Does::Adjust(value.clone()),
        Does::Set(value, 0),
        Does::Event(item.name.clone()),
    ];
    // The present kind keeps its object.
    let kinds = kinds.map(|kind| {
        if discriminant(&kind) == discriminant(&item.action) { item.action.clone() } else { kind }
    });
    form::list(ui, ("Action", ""), &mut item.action, kinds, |action| match action {
        Does::Open(_) => "Opens a page",
        Does::Back => "Goes back",
        Does::Close => "Closes the menu",
        Does::Adjust(_) => "Adjusts a value",
        Does::Set(..) => "Sets a value",
        Does::Event(_) => "Raises an event",
    });
}

/// Draws the rows for what the action acts on, and returns the index of the page that the user
/// asked to see.
fn object_of_action(
    ui: &mut Ui,
    editor: &Editor,
    commands: &mut Commands,
    action: &mut Does,
    subject: Subject,
) -> Option<usize> {
    let design = editor.design().clone();
    let values = design.menu.values.iter().map(|value| value.name.clone());
    match action {
        Does::Open(name) => return form::row(ui, "Opens", "", |ui| link(ui, &design, name)),
        Does::Adjust(value) => form::list(ui, ("Adjusts", ""), value, values, String::clone),
        Does::Set(value, number) => {
            form::list(ui, ("Sets", ""), value, values, String::clone);
            let changed =
                form::row(ui, "To", "", |ui| form::number(ui, *number, i16::MIN..=i16::MAX, ""));
            *number = changed.unwrap_or(*number);
        }
        Does::Event(name) => {
            form::line(ui, "Event", subject, name);
            form::row(ui, "Or", "", |ui| {
                commands.add(ui, Action::MakePages, Button::new("Make a page for it"))
            });
        }
        Does::Back | Does::Close => {}
    }
    None
}

fn link(ui: &mut Ui, design: &Design, name: &mut String) -> Option<usize> {
    if let Some(chosen) =
        form::choice(ui, name, design.pages.iter().map(|page| page.name.clone()), String::clone)
    {
        *name = chosen;
    }
    let index = design.pages.iter().position(|page| page.name == *name)?;
    widgets::icon_button(ui, Icon::ArrowRight, "Go to that page").clicked().then_some(index)
}

fn highlight(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands, look: &mut Look) {
    let backgrounds = backgrounds(editor.design().chip());
    let fg = swatches(ui, "Selected text", &Background::SOLID, look.fg.map(Background::from));
    look.fg = fg.and_then(Background::colour);
    look.bg = swatches(ui, "Selected background", &backgrounds, look.bg);
    ui.horizontal(|ui| {
        ui.checkbox(&mut look.flash, "Flashes");
        ui.checkbox(&mut editor.shows_highlight, "Show it selected");
        commands.icon(ui, Action::RemoveItem);
    });
}

/// Draws a row of swatches, and returns the colour that is then chosen.
fn swatches(
    ui: &mut Ui,
    title: &str,
    options: &[Background],
    chosen: Option<Background>,
) -> Option<Background> {
    ui.label(title).on_hover_text(KEEP_OWN);
    match ui.horizontal(|ui| swatch::row(ui, title, options, chosen)).inner {
        None => chosen,
        clicked if clicked == chosen => None,
        clicked => clicked,
    }
}
