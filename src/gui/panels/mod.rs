//! The parts of the window. A panel keeps only what concerns its own look, such as its zoom or an
//! open tab.

pub mod bottom;
pub mod canvas;
pub mod inspector;
pub mod menu_bar;
pub mod pages;
pub mod painter;
pub mod play;
pub mod status;
pub mod toolbar;

mod board;
mod languages;
mod memory;
mod problems;
mod timing;
mod tv;
mod values;
