//! The parts of the window. A panel keeps only what concerns its own look, such as its zoom or an
//! open tab, and takes only the parts of the state that it uses.

pub mod bench;
pub mod bottom;
pub mod canvas;
pub mod hints;
pub mod inspector;
pub mod manual;
pub mod map;
pub mod menu_bar;
pub mod notices;
mod outline;
pub mod page_side;
mod pages;
pub mod painter;
pub mod play;
pub mod status;
pub mod toolbar;

pub mod board;
pub mod languages;
pub mod memory;
pub mod problems;
pub mod refusal;
pub mod styles;
pub mod timing;
pub mod tv;
pub mod values;
