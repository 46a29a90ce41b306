//! The settings of a picture or a glyph sheet.

use eframe::egui::{Slider, Ui};

use crate::chip::Chip;
use crate::design::Glyph;
use crate::gui::widgets::form;
use crate::import::FromPicture;
use crate::signal::Size;

const LARGEST_PIXELS: usize = 1000;

/// Says whether anything changed.
pub fn settings(ui: &mut Ui, picture: &mut FromPicture, chip: Chip) -> bool {
    let state = |picture: &FromPicture| (picture.settings, picture.is_sheet, picture.grid, picture.sheet_threshold);
    let before = state(picture);
    ui.weak(format!("{} × {} pixels", picture.original.width(), picture.original.height()));
    form::form(ui, "picture", |ui| {
        form::list(ui, ("Take it as", ""), &mut picture.is_sheet, [false, true], |&is_sheet| {
            if is_sheet { "A sheet of glyphs" } else { "One picture" }
        });
        if picture.is_sheet {
            sheet(ui, picture)
        } else {
            whole(ui, picture, chip)
        }
        form::flag(ui, "Invert", "", &mut picture.settings.inverts);
    });
    before != state(picture)
}

fn size(ui: &mut Ui, label: &str, size: &mut Size, most: usize) {
    form::row(ui, label, "", |ui| {
        size.width = ui
            .name_inputs(format!("{label} across"), |ui| form::number(ui, size.width, 1..=most, ""))
            .unwrap_or(size.width);
        ui.label("×");
        size.height = ui
            .name_inputs(format!("{label} down"), |ui| form::number(ui, size.height, 1..=most, ""))
            .unwrap_or(size.height);
    });
}

fn whole(ui: &mut Ui, picture: &mut FromPicture, chip: Chip) {
    if chip.spec().has_mosaics {
        let switched = form::row(ui, "As mosaics", "", |ui| form::switch(ui, picture.settings.as_mosaics));
        switched.inspect(|&as_mosaics| picture.use_mosaics(as_mosaics));
    }
    let settings = &mut picture.settings;
    size(ui, "Cells", &mut settings.cells, Glyph::LARGEST);
    let corrects = form::row(ui, "True shape", "", |ui| form::switch(ui, settings.dot_aspect != 1.0));
    settings.dot_aspect =
        corrects.map_or(settings.dot_aspect, |corrects| if corrects { picture.dot_aspect } else { 1.0 });
    form::flag(ui, "In colour", "", &mut settings.is_coloured);
    form::flag(ui, "Dither", "", &mut settings.dithers);
    form::row(ui, "Threshold", "", |ui| ui.add(Slider::new(&mut settings.threshold, 0..=u8::MAX)));
}

fn sheet(ui: &mut Ui, picture: &mut FromPicture) {
    let grid = &mut picture.grid;
    size(ui, "Pixels", &mut grid.cell, LARGEST_PIXELS);
    for (label, pixels) in [("Gap", &mut grid.gap), ("Margin", &mut grid.margin)] {
        *pixels = form::row(ui, label, "", |ui| form::number(ui, *pixels, 0..=LARGEST_PIXELS, "")).unwrap_or(*pixels);
    }
    let threshold = form::row(ui, "Threshold", "", |ui| {
        form::automatic(ui, "the threshold", picture.sheet_threshold, 128, 0..=u8::MAX)
    });
    picture.sheet_threshold = threshold.unwrap_or(picture.sheet_threshold);
}
