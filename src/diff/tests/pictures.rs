//! Each change is pictured in a state that shows it, with its cells marked.

use super::*;

#[test]
fn the_pictures_differ_within_the_marks_and_nowhere_else() {
    for (edit, caption) in [
        ((r#""Aus""#, r#""Ein""#), "Deutsch, scrolled"),
        (("selected: (fg: Red)", "selected: (fg: Green)"), r#"English, "video" selected"#),
        ((r#"[["VGA", "VGA"]"#, r#"[["VGA", "RGB"]"#), r#"Deutsch, "input" at 0"#),
        ((r#""Ende""#, r#""Raus""#), "Deutsch"),
    ] {
        let diff = diff_of(MENU, &[edit]);
        let scene = &diff.pages[0].scenes[0];
        assert!(scene.caption.starts_with(caption), "{}", scene.caption);
        let [old, new] = diff.shots(scene).map(Option::unwrap);
        let (width, height) = new.picture.dimensions();
        let is_marked = |x: u32, y: u32| {
            let near = |at: u32, start: f32, end: f32, size: u32| {
                (start * size as f32 - 2.0..end * size as f32 + 2.0).contains(&(at as f32))
            };
            let mut marks = new.marks.iter();
            marks.any(|mark| near(x, mark[0], mark[2], width) && near(y, mark[1], mark[3], height))
        };
        let pixels = new.picture.enumerate_pixels();
        let changed: Vec<_> = pixels.filter(|&(x, y, own)| own != &old.picture[(x, y)]).collect();
        assert!(!changed.is_empty(), "{caption}");
        assert!(changed.iter().all(|&(x, y, _)| is_marked(x, y)), "{caption}");
    }
}
