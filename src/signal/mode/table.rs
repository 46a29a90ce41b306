//! The video modes that have a name: VESA's monitor timings, VGA text, some of CTA-861's,
//! television, and the STV9410's LCD.

pub const TV_ASPECT: f64 = 4.0 / 3.0;

pub struct StandardMode {
    pub name: &'static str,
    /// A modeline without its name. Syncs are negative unless it says otherwise.
    pub timings: &'static str,
    /// The picture's width over its height, if its pixels are not square.
    pub aspect: Option<f64>,
}

const fn square(name: &'static str, timings: &'static str) -> StandardMode {
    StandardMode { name, timings, aspect: None }
}

const fn four_by_three(name: &'static str, timings: &'static str) -> StandardMode {
    StandardMode { name, timings, aspect: Some(TV_ASPECT) }
}

/// The named modes, of which the first is the default. A name such as `720x576@50` stands for the
/// first that it fits.
pub const STANDARD_MODES: &[StandardMode] = &[
    square("640x480@60", "25.175 640 656 752 800 480 490 492 525"),
    square("640x480@72", "31.5 640 664 704 832 480 489 492 520"),
    square("640x480@75", "31.5 640 656 720 840 480 481 484 500"),
    square("640x480@85", "36 640 696 752 832 480 481 484 509"),
    four_by_three("720x400@70", "28.322 720 738 846 900 400 412 414 449 +vsync"),
    square("800x600@56", "36 800 824 896 1024 600 601 603 625 +hsync +vsync"),
    square("800x600@60", "40 800 840 968 1056 600 601 605 628 +hsync +vsync"),
    square("800x600@72", "50 800 856 976 1040 600 637 643 666 +hsync +vsync"),
    square("800x600@75", "49.5 800 816 896 1056 600 601 604 625 +hsync +vsync"),
    square("800x600@85", "56.25 800 832 896 1048 600 601 604 631 +hsync +vsync"),
    square("1024x768@60", "65 1024 1048 1184 1344 768 771 777 806"),
    square("1024x768@70", "75 1024 1048 1184 1328 768 771 777 806"),
    square("1024x768@75", "78.75 1024 1040 1136 1312 768 769 772 800 +hsync +vsync"),
    square("1024x768@85", "94.5 1024 1072 1168 1376 768 769 772 808 +hsync +vsync"),
    square("1152x864@75", "108 1152 1216 1344 1600 864 865 868 900 +hsync +vsync"),
    square("1280x960@60", "108 1280 1376 1488 1800 960 961 964 1000 +hsync +vsync"),
    square("1280x960@85", "148.5 1280 1344 1504 1728 960 961 964 1011 +hsync +vsync"),
    square("1280x1024@60", "108 1280 1328 1440 1688 1024 1025 1028 1066 +hsync +vsync"),
    square("1280x1024@75", "135 1280 1296 1440 1688 1024 1025 1028 1066 +hsync +vsync"),
    square("1280x1024@85", "157.5 1280 1344 1504 1728 1024 1025 1028 1072 +hsync +vsync"),
    square("1600x1200@60", "162 1600 1664 1856 2160 1200 1201 1204 1250 +hsync +vsync"),
    square("1600x1200@65", "175.5 1600 1664 1856 2160 1200 1201 1204 1250 +hsync +vsync"),
    square("1600x1200@70", "189 1600 1664 1856 2160 1200 1201 1204 1250 +hsync +vsync"),
    square("1600x1200@75", "202.5 1600 1664 1856 2160 1200 1201 1204 1250 +hsync +vsync"),
    square("1600x1200@85", "229.5 1600 1664 1856 2160 1200 1201 1204 1250 +hsync +vsync"),
    square("720p", "74.25 1280 1390 1430 1650 720 725 730 750 +hsync +vsync"),
    square("720p50", "74.25 1280 1720 1760 1980 720 725 730 750 +hsync +vsync"),
    square("1080p", "148.5 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync"),
    four_by_three("PAL", "13.5 720 732 795 864 576 580 586 625 interlace"),
    four_by_three("NTSC", "13.5 720 739 801 858 480 488 494 525 interlace"),
    four_by_three("480p", "27 720 736 798 858 480 489 495 525"),
    four_by_three("576p", "27 720 732 796 864 576 581 586 625"),
    square("LCD", "8 320 321 322 344 240 240 240 240"),
];
