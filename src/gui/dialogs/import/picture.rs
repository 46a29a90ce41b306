//! The settings of a picture or a glyph sheet.

use eframe::egui::{Checkbox, Slider, Ui};

use crate::chip::Chip;
use crate::design::Glyph;
use crate::gui::widgets::form;
use crate::import::ink::Ground;
use crate::import::{PictureImport, PictureUse, SizeGoal, picture, sheet};
use crate::signal::Size;

const LARGEST_PIXELS: usize = 1000;

/// Draws the settings, and returns what the user has just asked the size to be chosen for.
pub fn settings(ui: &mut Ui, picture: &mut PictureImport, chip: Chip) -> Option<SizeGoal> {
    let mut goal = None;
    let choices = &mut picture.choices;
    let source = &picture.source;
    let uses = [PictureUse::Glyph, PictureUse::Mosaics, PictureUse::Sheet];
    let uses = uses
        .into_iter()
        .filter(|&used_as| used_as != PictureUse::Mosaics || chip.spec().has_mosaics);
    form::form(ui, "picture", |ui| {
        form::list(ui, ("Take it as", ""), &mut choices.used_as, uses, |used_as| match used_as {
            PictureUse::Glyph => "One picture",
            PictureUse::Mosaics => "Mosaics",
            PictureUse::Sheet => "A sheet of glyphs",
        });
        if choices.used_as != PictureUse::Sheet {
            form::list(
                ui,
                ("Put it", ""),
                &mut choices.on_new_page,
                [false, true],
                |&on_new_page| {
                    if on_new_page { "On a new page" } else { "At the caret" }
                },
            );
        }
        let is_glyph = choices.used_as == PictureUse::Glyph;
        let Some(settings) = choices.picture_settings_mut() else {
            let Size { width, height } = source.size();
            form::row(ui, "Original", "", |ui| ui.weak(format!("{width} × {height} pixels")));
            return sheet(ui, &mut choices.sheet);
        };
        size(ui, "Cells", &mut settings.cells, Glyph::LARGEST);
        if is_glyph {
            goal = size_buttons(ui);
        }
        whole(ui, settings, source.ground);
    });
    goal
}

fn size_buttons(ui: &mut Ui) -> Option<SizeGoal> {
    const BUTTONS: [(SizeGoal, &str, &str); 2] = [
        (SizeGoal::Truest, "Best", "A size that fits, and keeps most of the picture's look."),
        (SizeGoal::Largest, "Largest that fits", "As large as the chip's memory allows."),
    ];
    form::row(ui, "", "", |ui| {
        let clicked = BUTTONS.map(|(goal, text, hint)| {
            ui.button(text).on_hover_text(hint).clicked().then_some(goal)
        });
        clicked.into_iter().flatten().next()
    })
}

fn whole(ui: &mut Ui, settings: &mut picture::Settings, ground: Ground) {
    flag(
        ui,
        "True shape",
        "Allows for dots that are not square. Pixel art is sharper without.",
        &mut settings.corrects_aspect,
    );
    flag(
        ui,
        "In colour",
        "Gives each cell the two colours that suit it best.",
        &mut settings.is_coloured,
    );
    if settings.is_coloured {
        form::remark(ui, "A cell holds only two colours.");
    }
    flag(ui, "Dither", "Shows shades as patterns of dots.", &mut settings.dithers);
    form::flag(ui, "Invert", "", &mut settings.inverts);
    if !settings.is_coloured {
        threshold(ui, &mut settings.threshold);
    } else if let Ground::Flat(_) = ground {
        flag(
            ui,
            "Clear ground",
            "Lets the video through where the picture is plain.",
            &mut settings.clears_ground,
        );
    }
}

fn sheet(ui: &mut Ui, settings: &mut sheet::Settings) {
    let grid = &mut settings.grid;
    size(ui, "Each glyph", &mut grid.cell, LARGEST_PIXELS);
    for (label, pixels) in [("Gap", &mut grid.gap), ("Margin", &mut grid.margin)] {
        let changed =
            form::row(ui, label, "", |ui| form::number(ui, *pixels, 0..=LARGEST_PIXELS, ""));
        *pixels = changed.unwrap_or(*pixels);
    }
    form::flag(ui, "Invert", "", &mut settings.inverts);
    threshold(ui, &mut settings.threshold);
}

fn flag(ui: &mut Ui, label: &str, hint: &str, is_on: &mut bool) {
    form::row(ui, label, "", |ui| ui.add(Checkbox::without_text(is_on)).on_hover_text(hint));
}

fn size(ui: &mut Ui, label: &str, size: &mut Size, most: usize) {
    let side = |ui: &mut Ui, direction: &str, side: &mut usize| {
        let changed = ui.name_inputs(format!("{label} {direction}"), |ui| {
            form::number(ui, *side, 1..=most, "")
        });
        *side = changed.unwrap_or(*side);
    };
    form::row(ui, label, "", |ui| {
        side(ui, "across", &mut size.width);
        ui.label("×");
        side(ui, "down", &mut size.height);
    });
}

fn threshold(ui: &mut Ui, threshold: &mut Option<u8>) {
    const HALF: u8 = 128;
    let mut is_automatic = threshold.is_none();
    if form::row(ui, "Threshold", "", |ui| ui.checkbox(&mut is_automatic, "Automatic").changed()) {
        *threshold = (!is_automatic).then_some(HALF);
    }
    if let Some(level) = threshold {
        form::row(ui, "Ink from", "", |ui| ui.add(Slider::new(level, 1..=u8::MAX)));
    }
}
