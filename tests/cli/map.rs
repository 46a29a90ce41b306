//! `map`: the map as SVG, and the review copy.

use serde_json::{Value, json};

use crate::Folder;

/// A menu with markup in every text that a user can write, and a list that scrolls.
pub const MARKUP_MENU: &str = r#"(
    format: 2,
    chip: Stv9421,
    languages: ["<u>&", "</script>"],
    masters: [(name: "m", width: 26, strips: [Spacing(lines: 150), Body(rows: 2)])],
    values: [
        (name: "<u>v", range: (min: -5, max: 5), default: 2, unit: "<u>"),
        (name: "c", choices: [["<u>a", "<u>b"]]),
    ],
    pages: [
        (name: "<u>\"]]>\u{1}", master: "m", strips: [
            Row(label: ["<u>", "<!--"], action: Adjust("<u>v")),
            Row(label: "Event", action: Event("<u>e"), then: [Open("</script><u>")]),
            Row(label: "Broken", action: Open("<u>gone")),
            Row(label: "Read"),
            Row(label: "only"),
        ]),
        (name: "</script><u>", master: "m", strips: [Row(label: "c", action: Set("c", 0))]),
        (name: "Lost", master: "m", strips: []),
    ],
)"#;

fn exported(name: &str) -> String {
    let folder = Folder::new();
    // The file's name is the title. Windows has no names with angle brackets.
    let design = if cfg!(windows) { "&.ron" } else { "<u>.ron" };
    folder.write(design, MARKUP_MENU);
    let run = folder.succeed(&format!("map {design} -o {name}"));
    assert!(run.stderr.contains("[broken-link]"), "{}", run.stderr);
    folder.text(name)
}

#[test]
fn the_map_has_a_picture_for_each_page_and_marks_the_flaws() {
    let svg = exported("map.svg");
    assert_eq!((svg.matches("<image ").count(), svg.matches("<polyline ").count()), (3, 1));
    for text in ["Unreachable", "Dead end", "broken link", "&lt;/script&gt;&lt;u&gt;"] {
        assert!(svg.contains(text), "{text}");
    }
    assert!(!svg.contains("<u>") && !svg.contains("</script>"));
}

#[test]
fn a_review_copy_keeps_texts_as_text_and_names_no_other_file() {
    let html = exported("review.html");
    assert!(!html.contains("<u>") && !html.contains("<!--"));
    assert_eq!(html.matches("</script>").count(), 2);
    for address in html.split("src=\"").skip(1).chain(html.split("href=\"").skip(1)) {
        assert!(address.starts_with("data:") || address.starts_with('#'));
    }
    for text in ["<td>-5&lt;u&gt; to 5&lt;u&gt;</td>", "<td>2&lt;u&gt;</td>", "unreachable-page"] {
        assert!(html.contains(text), "{text}");
    }
}

#[test]
fn a_review_copy_shows_every_row_of_a_list_in_every_language() {
    let html = exported("review.html");
    assert_eq!(html.matches("<figure>").count(), 2 * (3 + 1 + 1));
    let data = html.split("id=\"tour\">").nth(1).unwrap().split("</script>").next().unwrap();
    let main = &serde_json::from_str::<Value>(data).unwrap()["pages"][0];
    assert_eq!(main["steps"], json!([[], [{"kind": "open", "target": 1}], []]));
    let second = &main["languages"][1];
    assert_eq!(second["items"][0]["label"], "<!--");
    let items = |screenful: &Value| -> Value {
        screenful["frames"].as_array().unwrap().iter().map(|frame| frame["item"].clone()).collect()
    };
    let selectable: Value = second["screenfuls"].as_array().unwrap().iter().map(items).collect();
    assert_eq!(selectable, json!([[0, 1], [2], [null]]));
}

#[test]
fn a_review_copy_lists_the_texts_that_cannot_be_selected_too() {
    let folder = Folder::new();
    folder.succeed("map examples/complete-menu.ron -o review.html");
    let html = folder.text("review.html");
    for text in ["HAUPTMENÜ", "Nummer", "Alles zurücksetzen?"] {
        assert!(html.contains(&format!(r#"<td dir="auto">{text}</td>"#)), "{text}");
    }
}

#[test]
fn the_language_and_the_mode_can_be_chosen_and_the_result_is_reproducible() {
    let folder = Folder::new();
    let map = |flags: &str| {
        folder.succeed(&format!("map examples/complete-menu.ron {flags} -o map.svg"));
        folder.read("map.svg")
    };
    let usual = map("");
    assert!(usual == map("") && usual != map("--language Deutsch"));
    assert!(usual != map("--mode 800x600@60"));
}

#[test]
fn a_map_that_fails_leaves_the_old_file() {
    let folder = Folder::new();
    folder.write("old.svg", "old");
    folder.write("design.html", MARKUP_MENU);
    assert_eq!(folder.run("map examples/logo.ron -o map.png").status, 2);
    assert_eq!(folder.run("map examples/logo.ron --language Latin -o old.svg").status, 1);
    assert_eq!(folder.run("map design.html -o design.html").status, 1);
    assert_eq!(folder.text("old.svg"), "old");
    assert_eq!(folder.text("design.html"), MARKUP_MENU);
}
