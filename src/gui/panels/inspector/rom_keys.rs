//! The picker's keys for a ROM's letters, which are worked out once for each font.

use std::sync::Arc;

use eframe::egui::{Mesh, Rect, Shape, Ui};

use super::key::FaceStyle;
use crate::chip::Rom;
use crate::font::{Face, Font};
use crate::signal::Bitmap;

pub struct RomKeys {
    font: Font,
    keys: Vec<RomKey>,
    faces: Option<Faces>,
}

/// The faces of all keys as one mesh, which is kept until a key moves or the theme changes.
struct Faces {
    places: Vec<Rect>,
    style: FaceStyle,
    mesh: Arc<Mesh>,
}

pub struct RomKey {
    pub code: u8,
    pub character: Option<char>,
    pub name: String,
    dots: Bitmap,
}

impl RomKeys {
    pub fn new(font: &Font) -> Self {
        let key = |code| {
            let character = font.charset.character(code);
            let name = match character {
                Some(character) => format!("{character}, ROM code {code:02X}"),
                None => format!("ROM code {code:02X}"),
            };
            RomKey { code, character, name, dots: font.rom.glyph(code) }
        };
        let mut keys: Vec<_> = (0..Rom::LETTERS).map(key).collect();
        let unknown = Face::of(font.rom.chip()).unknown();
        keys.sort_by_key(|key| key.dots == *unknown);
        Self { font: font.clone(), keys, faces: None }
    }

    pub fn are_of(&self, font: &Font) -> bool {
        self.font == *font
    }

    /// The keys by their codes, with those last whose dots are unknown.
    pub fn iter(&self) -> impl Iterator<Item = &RomKey> {
        self.keys.iter()
    }

    /// Paints each key's character in its place. `places` are in the order of [`RomKeys::iter`].
    pub fn paint_faces(&mut self, ui: &Ui, places: Vec<Rect>) {
        let style = FaceStyle::of(ui);
        self.faces.take_if(|faces| faces.style != style || faces.places != places);
        let faces = self.faces.get_or_insert_with(|| {
            let mut mesh = Mesh::default();
            for (key, &place) in self.keys.iter().zip(&places) {
                style.add_face(&mut mesh, place, &key.dots);
            }
            Faces { places, style, mesh: mesh.into() }
        });
        ui.painter().add(Shape::Mesh(faces.mesh.clone()));
    }
}
