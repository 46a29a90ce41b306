//! Stepping and scrubbing through a log, under the Bench's screen.

use std::sync::Arc;

use eframe::egui::{
    Align, Button, Label, Layout, Popup, Rect, RichText, Role, Sense, Stroke, Ui, WidgetInfo, pos2,
    vec2,
};
use strum::VariantArray;

use super::marks;
use crate::bench::{Mark, Timeline};
use crate::gui::state::{Action, OpenBench, Stride, Vertical};
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{Commands, form};

/// The track shows the marks of at most so many equal parts of a log.
const MOST_PARTS: usize = 400;
/// Nearly every longer part would have a write that finishes a screen.
const SHORT_PART_WRITES: usize = 16;
/// The space beside the track for the button that shows its legend.
const LEGEND_WIDTH: f32 = 28.0;

#[derive(Default)]
pub struct Transport {
    /// A timeline, and the mark that stands for each part of it.
    overview: Option<(Arc<Timeline>, Vec<Mark>)>,
}

impl Transport {
    pub fn show(&mut self, ui: &mut Ui, open: &mut OpenBench, commands: &mut Commands) {
        let (count, made) = (open.bench.log().map_or(0, |log| log.len()), open.now().writes);
        let mut wanted = made;
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.horizontal(|ui| {
            self.track(ui, open, &mut wanted, count);
            let icon = RichText::new(theme::icon(Icon::Info)).weak();
            let legend = ui.add(Button::new(icon).frame(false)).accessible_name("Legend");
            Popup::menu(&legend).show(marks::legend);
            legend.on_hover_ui(marks::legend);
        });
        ui.horizontal(|ui| {
            let strides = [Stride::Whole, Stride::Screen, Stride::Write];
            let back = strides.map(|stride| Action::StepLog(stride, Vertical::Up));
            let on = strides.map(|stride| Action::StepLog(stride, Vertical::Down));
            commands.icons(ui, back.into_iter().chain(on.into_iter().rev()));
            ui.name_inputs("Writes made", |ui| ui.add(form::drag(&mut wanted, 0..=count)));
            ui.weak(format!("of {count}"));
            let index = made.checked_sub(1);
            let entry = index.and_then(|index| open.timeline()?.entries.get(index));
            let colours = theme::colours(ui);
            let text = match entry.map(|entry| (entry.mark, marks::look(entry.mark, colours))) {
                Some((mark, Some((icon, colour)))) => {
                    RichText::new(format!("{}  {}", theme::icon(icon), marks::meaning(mark)))
                        .color(colour)
                }
                Some((mark, None)) => RichText::new(marks::meaning(mark)).weak(),
                None => return,
            };
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add(Label::new(text).truncate());
            });
        });
        if wanted != made {
            open.go_to(wanted);
        }
    }

    /// The whole log as a bar, coloured by its marks. A click or a drag sets `made`.
    fn track(&mut self, ui: &mut Ui, open: &OpenBench, made: &mut usize, count: usize) {
        let size = vec2(ui.available_width() - LEGEND_WIDTH, 20.0);
        let (rect, response) = ui.allocate_exact_size(size, Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(Role::Slider, true, "Moment of the log"));
        let (track, colours) = (rect.shrink2(vec2(5.0, 5.0)), theme::colours(ui));
        if let Some(point) = response.interact_pointer_pos() {
            let share = ((point.x - track.left()) / track.width()).clamp(0.0, 1.0);
            *made = (f64::from(share) * count as f64).round() as usize;
        }
        let x_at = |part: usize, of: usize| track.lerp_inside(vec2(part as f32 / of as f32, 0.0)).x;
        ui.painter().rect_filled(track, 2, colours.hovered);
        let parts = open.timeline().map_or(&[][..], |timeline| self.overview(timeline));
        let mut start = 0;
        for alike in parts.chunk_by(PartialEq::eq) {
            let end = start + alike.len();
            let span = x_at(start, parts.len())..=x_at(end, parts.len());
            let colour = marks::fill(alike[0], colours);
            ui.painter().rect_filled(Rect::from_x_y_ranges(span, track.y_range()), 0, colour);
            start = end;
        }
        for warning in open.timeline().into_iter().flat_map(|timeline| &timeline.warnings) {
            let x = x_at(warning.writes, count.max(1));
            ui.painter().vline(x, track.y_range(), Stroke::new(2.0, colours.error));
            ui.painter().circle_filled(pos2(x, rect.top() + 3.0), 4.0, colours.error);
        }
        let x = x_at(*made, count.max(1));
        ui.painter().vline(x, rect.y_range(), Stroke::new(6.0, colours.panel));
        ui.painter().vline(x, rect.y_range(), Stroke::new(3.0, colours.text));
    }

    /// For each short part of the log its most telling mark, and for each long one its commonest.
    fn overview(&mut self, timeline: &Arc<Timeline>) -> &[Mark] {
        self.overview.take_if(|(known, _)| !Arc::ptr_eq(known, timeline));
        let (_, marks) = self.overview.get_or_insert_with(|| {
            let (entries, count) = (&timeline.entries, timeline.entries.len());
            let parts = count.min(MOST_PARTS);
            let part = |index: usize| &entries[index * count / parts..(index + 1) * count / parts];
            let mark = |index| {
                let marks = || part(index).iter().map(|entry| entry.mark);
                let share = |mark: &Mark| marks().filter(|own| own == mark).count();
                if part(index).len() <= SHORT_PART_WRITES {
                    marks().min()
                } else {
                    Mark::VARIANTS.iter().copied().max_by_key(share)
                }
            };
            (timeline.clone(), (0..parts).filter_map(mark).collect())
        });
        marks
    }
}
