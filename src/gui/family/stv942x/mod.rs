//! The window's controls and words for the STV9420, STV9421, STV9425 and STV9426.

pub mod add_mode;
pub mod clock;
pub mod pll;
pub mod registers;
pub mod switches;

pub fn no_picture_hints(mode: &str) -> [String; 4] {
    [
        "Both syncs reach the chip, at 5 V logic levels. It makes none of its own.".into(),
        format!("The video source runs in {mode}, the mode that was sent."),
        "Under Timing, \"Syncs\" says how they reach the chip. A wrong edge moves the \
                 page."
            .into(),
        "FBLK switches the video to the chip, or R, G and B go straight to the monitor.".into(),
    ]
}
