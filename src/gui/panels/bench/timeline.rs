//! The list of a log's writes, with its search. Only the rows in sight are drawn.

use std::sync::Arc;

use eframe::egui::{
    Align2, Key, RichText, ScrollArea, Sense, Stroke, TextEdit, TextStyle, Ui, pos2, vec2,
};
use strum::VariantArray;

use super::marks;
use crate::bench::{Mark, Timeline};
use crate::gui::state::OpenBench;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form};
use crate::signal::hex_bytes;
use crate::util::text::counted;

const ROW_HEIGHT: f32 = 32.0;
const SCROLL_BAR_WIDTH: f32 = 6.0;
const SHOWN_BYTES: usize = 6;

#[derive(Default)]
pub struct TimelineList {
    pub wants_keyboard: bool,
    filter: Filter,
    listing: Option<Listing>,
}

#[derive(Clone, Default, PartialEq)]
struct Filter {
    query: String,
    mark: Option<Mark>,
}

/// The rows that a filter leaves of a timeline.
struct Listing {
    timeline: Arc<Timeline>,
    filter: Filter,
    /// How many writes pass the filter.
    count: usize,
    rows: Vec<Row>,
}

/// The index of a write, and whether the row is its heading rather than itself.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Row {
    index: usize,
    is_write: bool,
}

impl Listing {
    fn new(timeline: Arc<Timeline>, filter: Filter) -> Self {
        let mut found = timeline.search(&filter.query);
        found.retain(|&index| filter.mark.is_none_or(|mark| timeline.entries[index].mark == mark));
        let rows_of = |&index: &usize| {
            let heading = timeline.log.get(index).and_then(|write| write.heading());
            heading
                .map(|_| false)
                .into_iter()
                .chain([true])
                .map(move |is_write| Row { index, is_write })
        };
        let rows = found.iter().flat_map(rows_of).collect();
        Self { count: found.len(), rows, timeline, filter }
    }

    /// The moment after the next write that is listed, or after the one before. It wraps around.
    fn next(&self, made: usize, is_backwards: bool) -> Option<usize> {
        let moments = || self.rows.iter().map(|row| row.index + 1);
        if is_backwards {
            moments().rfind(|&moment| moment < made).or(moments().next_back())
        } else {
            moments().find(|&moment| moment > made).or(moments().next())
        }
    }
}

impl TimelineList {
    pub fn show(&mut self, ui: &mut Ui, open: &mut OpenBench) {
        let is_entered = self.search_field(ui);
        let Some(timeline) = open.timeline() else {
            ui.weak("Going through the log…");
            return;
        };
        self.listing
            .take_if(|old| !Arc::ptr_eq(&old.timeline, timeline) || old.filter != self.filter);
        let listing =
            self.listing.get_or_insert_with(|| Listing::new(timeline.clone(), self.filter.clone()));
        ui.horizontal_wrapped(|ui| {
            let options = [None].into_iter().chain(Mark::VARIANTS.iter().copied().map(Some));
            let name = |mark: &Option<Mark>| mark.map_or("All writes", marks::meaning);
            let choose = |ui: &mut Ui| form::choice(ui, &self.filter.mark, options, name);
            self.filter.mark = ui.name_inputs("Mark", choose).unwrap_or(self.filter.mark);
            let all = counted(listing.timeline.entries.len(), "write");
            let is_filtered = listing.filter != Filter::default();
            ui.weak(if is_filtered { format!("{} of {all}", listing.count) } else { all });
        });
        let is_backwards = ui.input(|input| input.modifiers.shift);
        if is_entered && let Some(moment) = listing.next(open.now().writes, is_backwards) {
            open.go_to(moment);
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let area = ScrollArea::vertical().id_salt(("writes", listing.count)).auto_shrink(false);
        area.animated(false).show_rows(ui, ROW_HEIGHT, listing.rows.len(), |ui, visible| {
            let made = open.now().writes;
            let present = listing.rows.partition_point(|row| row.index < made).saturating_sub(1);
            widgets::reveal_row(ui, Some(present), visible.start, ROW_HEIGHT);
            for &Row { index, is_write } in &listing.rows[visible] {
                if !is_write {
                    heading(ui, &listing.timeline, index);
                } else if write(ui, &listing.timeline, index, made) {
                    open.go_to(index + 1);
                }
            }
        });
    }

    /// Draws the search, and returns whether Enter was pressed in it.
    fn search_field(&mut self, ui: &mut Ui) -> bool {
        let field = TextEdit::singleline(&mut self.filter.query)
            .hint_text("Search for text, strip 3, LD, 3FF1…")
            .desired_width(f32::INFINITY);
        let field = ui.add(field).accessible_name("Search the writes");
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if is_entered {
            field.request_focus();
        }
        if std::mem::take(&mut self.wants_keyboard) {
            widgets::focus_and_select_all(&field, &self.filter.query);
        }
        is_entered
    }
}

fn heading(ui: &mut Ui, timeline: &Timeline, index: usize) {
    let text = timeline.log.get(index).and_then(|write| write.heading()).unwrap_or_default();
    let size = vec2(ui.available_width(), ROW_HEIGHT);
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    let colours = theme::colours(ui);
    let title = RichText::new(text).color(colours.accent);
    widgets::paint_text(ui, rect.left_center() + vec2(2.0, 3.0), rect.width() - 4.0, title);
    ui.painter().hline(rect.x_range(), rect.bottom() - 2.0, Stroke::new(1.0, colours.rule));
    response.on_hover_text(text);
}

/// Draws a write's row, faintly if it is not among those `made`. Returns whether it was clicked.
fn write(ui: &mut Ui, timeline: &Timeline, index: usize, made: usize) -> bool {
    let (Some(write), entry) = (timeline.log.get(index), &timeline.entries[index]) else {
        return false;
    };
    let (number, colours) = (index + 1, theme::colours(ui));
    let edited = if write.is_edited() { ", edited" } else { "" };
    let name = format!("Write {number}{edited}: {}", entry.words);
    let size = vec2(ui.available_width(), ROW_HEIGHT);
    let response = widgets::painted_button(ui, size, Sense::CLICK, &name, number == made);
    widgets::paint_entry(ui, &response, number == made);
    let rect = response.rect;
    let font = TextStyle::Monospace.resolve(ui.style());
    let numbers_end = rect.left() + 4.0 + 7.0 * (timeline.entries.len().max(1).ilog10() + 1) as f32;
    let (upper, lower) = (rect.top() + 10.0, rect.top() + 23.0);
    let right_of = |y: f32, text: String, colour| {
        ui.painter().text(pos2(numbers_end, y), Align2::RIGHT_CENTER, text, font.clone(), colour);
    };
    right_of(upper, number.to_string(), colours.faint);
    if let Some((icon, colour)) = marks::look(entry.mark, colours) {
        right_of(lower, theme::icon(icon), colour);
    }
    let wire_bytes = timeline.log.chip().write(&write.run).sent_bytes();
    let mut details = String::new();
    details.extend(write.time.as_ref().map(|time| format!("{:.4} s  ", time.start.as_secs_f64())));
    if !write.remark.is_empty() {
        details += &format!("{}  ", write.remark.trim_end());
    }
    details += &hex_bytes(&wire_bytes[..wire_bytes.len().min(SHOWN_BYTES)]);
    if wire_bytes.len() > SHOWN_BYTES {
        details += &format!(" +{}", wire_bytes.len() - SHOWN_BYTES);
    }
    details.extend(entry.strip_text.as_ref().map(|text| format!("  in \"{text}\"")));
    let ink = if index < made && entry.mark != Mark::Idle { colours.text } else { colours.faint };
    let warnings = timeline.warnings.iter().filter(|own| own.writes == number);
    let warnings: Vec<_> = warnings.map(|own| own.warning.text.as_str()).collect();
    let badges = [
        (!warnings.is_empty()).then_some((Icon::TriangleAlert, colours.error)),
        write.is_edited().then_some((Icon::Pencil, colours.accent)),
    ];
    let mut right = rect.right() - 2.0;
    for (icon, colour) in badges.into_iter().flatten() {
        let place = pos2(right - SCROLL_BAR_WIDTH, upper);
        let icon = theme::icon(icon);
        right = ui.painter().text(place, Align2::RIGHT_CENTER, icon, font.clone(), colour).left();
    }
    let left = numbers_end + 8.0;
    let width = right - left;
    widgets::paint_text(ui, pos2(left, upper), width, RichText::new(&entry.words).color(ink));
    let small = RichText::new(&details).monospace().size(10.0).weak();
    widgets::paint_text(ui, pos2(left, lower), width, small);
    let (words, meaning) = (&entry.words, marks::meaning(entry.mark));
    let tip = format!("{words}\n{details}\n{meaning}{edited}\n{}", warnings.join("\n"));
    response.on_hover_text(tip.trim_end()).clicked()
}
