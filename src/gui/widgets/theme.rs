//! Colours, fonts and spacing, each named for its purpose.

use std::sync::Arc;

use eframe::egui::{
    self, Color32, FontData, FontDefinitions, FontFamily, FontId, Stroke, TextStyle, Theme, Ui,
    Visuals, vec2,
};
pub use lucide_icons::Icon;

use crate::compile::Severity;
use crate::gui::state::Tone;
use crate::signal::Colour;

pub const CORNER: u8 = 4;

pub struct Colours {
    pub accent: Color32,
    pub on_accent: Color32,
    /// The fill behind what is selected.
    pub selected: Color32,
    pub panel: Color32,
    pub control: Color32,
    pub hovered: Color32,
    /// The fill around the monitor and the painter's glyph.
    pub stage: Color32,
    pub rule: Color32,
    /// The line around a control, where its fill alone would not show it.
    pub border: Option<Color32>,
    pub link: Color32,
    pub text: Color32,
    pub faint: Color32,
    pub good: Color32,
    pub warning: Color32,
    /// For areas. The `warning` that can be read as text on a light panel is muddy as a fill.
    pub warning_fill: Color32,
    pub error: Color32,
    /// This and the next two are for the owners of RAM.
    pub descriptors: Color32,
    pub strings: Color32,
    pub glyphs: Color32,
}

const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

const DARK: Colours = Colours {
    accent: rgb(0xFFB454),
    on_accent: rgb(0x1B1408),
    selected: rgb(0x4A3A22),
    panel: rgb(0x1C1E23),
    control: rgb(0x2B2E36),
    hovered: rgb(0x393D47),
    stage: rgb(0x111216),
    rule: rgb(0x32353D),
    border: None,
    link: rgb(0x7DB8F7),
    text: rgb(0xE2E4E9),
    faint: rgb(0x989EAA),
    good: rgb(0x6BCB8B),
    warning: rgb(0xF0CE5E),
    warning_fill: rgb(0xF0CE5E),
    error: rgb(0xFF7B72),
    descriptors: rgb(0xB48CF2),
    strings: rgb(0x5AA2F0),
    glyphs: rgb(0x4FBF9A),
};

const LIGHT: Colours = Colours {
    accent: rgb(0xA85400),
    on_accent: rgb(0xFFFFFF),
    selected: rgb(0xFBE0BC),
    panel: rgb(0xF6F6F8),
    control: rgb(0xE4E5EA),
    hovered: rgb(0xD5D7DE),
    stage: rgb(0xD3D5DB),
    rule: rgb(0xCDCFD6),
    border: Some(rgb(0xB4B8C2)),
    link: rgb(0x1560BD),
    text: rgb(0x15171C),
    faint: rgb(0x565C68),
    good: rgb(0x177A3E),
    warning: rgb(0x8A6500),
    warning_fill: rgb(0xF5B800),
    error: rgb(0xC0271D),
    descriptors: rgb(0x8F5FE0),
    strings: rgb(0x2F84E6),
    glyphs: rgb(0x1FA078),
};

/// Marks on the monitor lie over any picture, so they are the same in both themes.
pub mod marks {
    use super::{Color32, DARK};

    pub const CARET: Color32 = DARK.accent;
    pub const OUTLINE: Color32 = Color32::from_black_alpha(200);
    pub const HOVER: Color32 = Color32::from_rgba_premultiplied(170, 170, 170, 170);
    pub const GRID: Color32 = Color32::from_rgba_premultiplied(50, 50, 50, 90);
    pub const GUIDE: Color32 = Color32::from_rgb(0x5E, 0xE0, 0xD0);
    /// What a page has from its master.
    pub const MASTER: Color32 = DARK.descriptors;
    pub const BLANKING: Color32 = Color32::from_gray(48);
    pub const PROBLEM: Color32 = DARK.error;
    /// Cells that differ between two designs. It is none of the chip's colours.
    pub const CHANGED: Color32 = Color32::from_rgb(0xFF, 0x8A, 0x1F);
}

impl Colours {
    pub fn of_tone(&self, tone: Tone) -> Color32 {
        match tone {
            Tone::Good => self.good,
            Tone::Neutral => self.faint,
            Tone::Warning => self.warning,
            Tone::Failure => self.error,
        }
    }

    pub fn of_severity(&self, severity: Severity) -> (Icon, Color32) {
        match severity {
            Severity::Error => (Icon::CircleX, self.error),
            Severity::Warning => (Icon::TriangleAlert, self.warning),
        }
    }
}

pub fn colours(ui: &Ui) -> &'static Colours {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

pub fn chip_colour(colour: Colour) -> Color32 {
    let [red, green, blue] = colour.rgb8();
    Color32::from_rgb(red, green, blue)
}

pub fn icon(icon: Icon) -> String {
    char::from(icon).into()
}

pub fn install(ctx: &egui::Context) {
    let mut fonts = FontDefinitions::default();
    fonts.font_data.insert(
        "icons".into(),
        Arc::new(
            FontData::from_static(lucide_icons::LUCIDE_FONT_BYTES)
                .tweak(egui::FontTweak { y_offset_factor: 0.1, ..Default::default() }),
        ),
    );
    // The monospace font has the arrows and box lines that the proportional one lacks.
    let fallbacks = [fonts.families[&FontFamily::Monospace][0].clone(), "icons".into()];
    for family in fonts.families.values_mut() {
        family.splice(1..1, fallbacks.iter().rev().cloned());
    }
    ctx.set_fonts(fonts);
    ctx.set_visuals_of(Theme::Dark, visuals(Visuals::dark(), &DARK));
    ctx.set_visuals_of(Theme::Light, visuals(Visuals::light(), &LIGHT));
    ctx.all_styles_mut(|style| {
        style.text_styles.insert(TextStyle::Small, FontId::proportional(11.0));
        style.text_styles.insert(TextStyle::Monospace, FontId::monospace(11.5));
        style.text_styles.insert(TextStyle::Heading, FontId::proportional(17.0));
        style.spacing.item_spacing = vec2(6.0, 5.0);
        style.spacing.button_padding = vec2(7.0, 3.0);
        style.spacing.interact_size.y = 22.0;
        style.spacing.scroll.floating_allocated_width = 6.0;
        style.interaction.selectable_labels = false;
    });
    // Ctrl with plus or minus is punctuation on some keyboards, and the canvas has its own zoom.
    ctx.options_mut(|options| options.zoom_with_keyboard = false);
}

fn visuals(mut visuals: Visuals, colours: &Colours) -> Visuals {
    visuals.panel_fill = colours.panel;
    visuals.window_fill = colours.panel;
    visuals.window_stroke = Stroke::new(1.0, colours.rule);
    visuals.weak_text_color = Some(colours.faint);
    visuals.hyperlink_color = colours.link;
    visuals.warn_fg_color = colours.warning;
    visuals.error_fg_color = colours.error;
    visuals.selection.bg_fill = colours.selected;
    visuals.selection.stroke = Stroke::new(1.0, colours.accent);
    visuals.slider_trailing_fill = true;
    visuals.text_cursor.blink = false;
    let widgets = &mut visuals.widgets;
    widgets.noninteractive.bg_stroke = Stroke::new(1.0, colours.rule);
    for (widget, fill) in [
        (&mut widgets.noninteractive, colours.panel),
        (&mut widgets.inactive, colours.control),
        (&mut widgets.hovered, colours.hovered),
        (&mut widgets.active, colours.hovered),
        (&mut widgets.open, colours.hovered),
    ] {
        widget.bg_fill = fill;
        widget.weak_bg_fill = fill;
        widget.fg_stroke.color = colours.text;
        widget.corner_radius = CORNER.into();
        widget.expansion = 0.0;
    }
    let border = colours.border.map_or(Stroke::NONE, |colour| Stroke::new(1.0, colour));
    widgets.inactive.bg_stroke = border;
    widgets.hovered.bg_stroke = border;
    widgets.active.bg_stroke = Stroke::new(1.0, colours.accent);
    visuals
}
