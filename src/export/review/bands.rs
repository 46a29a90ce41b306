//! Pictures cut into strips, so that what several have in common is stored once.

use image::imageops;
use rustc_hash::FxHashMap;

use crate::formats::markup::data_url;
use crate::map::Shot;

/// The distinct pictures of a page's strips.
#[derive(Default)]
pub struct Bands {
    pub urls: Vec<String>,
    /// The index of each band, by its width and then by its pixels.
    indices: FxHashMap<u32, FxHashMap<Vec<u8>, usize>>,
}

impl Bands {
    /// Cuts a shot between its strips, and returns the index of each band.
    pub fn of(&mut self, shot: &Shot) -> Vec<usize> {
        let (width, height) = shot.picture.dimensions();
        let mut cuts = [&[0], &shot.strip_ends[..], &[height]].concat();
        cuts.dedup();
        let known = self.indices.entry(width).or_default();
        let offset = |row: u32| 4 * row as usize * width as usize;
        let mut found = Vec::new();
        for &[top, bottom] in cuts.array_windows() {
            let pixels = &shot.picture.as_raw()[offset(top)..offset(bottom)];
            if !known.contains_key(pixels) {
                known.insert(pixels.to_vec(), self.urls.len());
                let band = imageops::crop_imm(&shot.picture, 0, top, width, bottom - top);
                self.urls.push(data_url(&band.to_image()));
            }
            found.push(known[pixels]);
        }
        found
    }
}
