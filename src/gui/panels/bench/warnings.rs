//! The warnings of the bytes that are shown and of the whole log. A click leads to the fault.

use eframe::egui::{Button, Frame, Label, Margin, Panel, RichText, ScrollArea, Ui};

use crate::bench::Warning;
use crate::gui::state::OpenBench;
use crate::gui::widgets::{self, theme};

/// Takes the foot of the panel, if there is anything to say, so that the fields above stay in place.
pub fn show(ui: &mut Ui, open: &mut OpenBench) {
    let (now, timeline) = (open.now(), open.timeline().cloned());
    let of_log = timeline.as_ref().map_or(&[][..], |timeline| &timeline.warnings);
    let only_now = now.warnings.iter().filter(|&own| of_log.iter().all(|log| log.warning != *own));
    let warnings: Vec<_> = (only_now.map(|warning| (warning, None)))
        .chain(of_log.iter().map(|own| (&own.warning, Some(own.writes))))
        .collect();
    let count = warnings.len() + open.bench.warnings.len();
    if count == 0 {
        return;
    }
    let height = ui.available_height();
    Panel::bottom("bench warnings")
        .frame(Frame::NONE.inner_margin(Margin { top: 6, ..Margin::ZERO }))
        .resizable(true)
        .default_size(0.4 * height)
        .size_range(0.15 * height..=0.8 * height)
        .show(ui, |ui| {
            widgets::caption(ui, &format!("Warnings ({count})"));
            ScrollArea::vertical().id_salt("warnings").auto_shrink(false).show(ui, |ui| {
                for (warning, writes) in warnings {
                    entry(ui, open, warning, writes);
                }
                for note in &open.bench.warnings {
                    ui.add(
                        Label::new(RichText::new(note).color(theme::colours(ui).warning)).wrap(),
                    );
                }
            });
        });
}

/// A warning, which first arises after so many `writes`. It is coloured while it applies.
fn entry(ui: &mut Ui, open: &mut OpenBench, warning: &Warning, writes: Option<usize>) {
    let (now, colours) = (open.now(), theme::colours(ui));
    let place = match (writes, warning.address) {
        (Some(writes), Some(address)) => format!("From write {writes}, at {address:04X}: "),
        (Some(writes), None) => format!("From write {writes}: "),
        (None, Some(address)) => format!("At {address:04X}: "),
        (None, None) => String::new(),
    };
    let colour = if now.warnings.contains(warning) { colours.warning } else { colours.text };
    let text = RichText::new(format!("{place}{}", warning.text)).color(colour);
    if place.is_empty() {
        ui.add(Label::new(text).wrap());
    } else if ui.add(Button::new(text).wrap()).on_hover_text("Go to the fault").clicked() {
        if let Some(writes) = writes {
            open.go_to(writes);
        }
        if let Some(address) = warning.address {
            open.select_word(address);
        }
    }
}
