//! What egui remembers between runs: the window's place, and the sizes of its panels. It is used
//! before the app starts, so whatever could not be drawn is put right before that.

use std::collections::BTreeMap;
use std::path::Path;

use eframe::egui::{Memory, Options, ViewportBuilder};

use super::layout::LEAST_WINDOW;
use crate::util::{FileError, files};

/// eframe's file in the data folder, and the key of egui's memory in it.
const FILE_NAME: &str = "app.ron";
const MEMORY_KEY: &str = "egui";
/// No desktop reaches further, in points.
const FARTHEST: f32 = 30_000.0;
/// Nothing is scrolled further, in points.
const LARGEST_NUMBER: f32 = 1e7;

/// Drops egui's memory from the data folder if it is unsound. The preferences stay.
pub fn mend(data_folder: &Path) -> Result<(), FileError> {
    let path = data_folder.join(FILE_NAME);
    let text = std::fs::read_to_string(&path).unwrap_or_default();
    // eframe starts afresh if the file cannot be read.
    let mut entries: BTreeMap<String, String> = ron::from_str(&text).unwrap_or_default();
    if entries.remove(MEMORY_KEY).is_none_or(|memory| is_sound(&memory)) {
        return Ok(());
    }
    files::write(&path, ron::to_string(&entries).expect("text can be written").as_bytes())
}

fn is_sound(memory: &str) -> bool {
    // Each widget's state is text within the text, which only that widget can parse.
    let words = memory.split(|letter: char| !letter.is_alphanumeric() && !".-+".contains(letter));
    let mut decimals = words
        .filter(|word| word.parse::<u64>().is_err())
        .filter_map(|word| word.parse::<f32>().ok());
    decimals.all(|number| number.abs() < LARGEST_NUMBER)
        && ron::from_str(memory).is_ok_and(|memory: Memory| are_sound(memory.options))
}

/// The window changes no option but the theme. A zoom that can be worked in may stay as well.
fn are_sound(mut options: Options) -> bool {
    let usual = Options::default();
    let zoom = std::mem::replace(&mut options.zoom_factor, usual.zoom_factor);
    options.theme_preference = usual.theme_preference;
    (0.5..=3.0).contains(&zoom) && ron::to_string(&options) == ron::to_string(&usual)
}

/// Gives a window that was left too small its least size, and forgets a place that no desktop has.
pub fn confine(mut window: ViewportBuilder) -> ViewportBuilder {
    window.inner_size = window.inner_size.map(|size| size.max(LEAST_WINDOW));
    window.position.take_if(|place| !(place.x.abs() < FARTHEST && place.y.abs() < FARTHEST));
    window
}
