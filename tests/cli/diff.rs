//! `diff`: its statuses, its JSON and its HTML.

use crate::Folder;

fn folder_with_edit(text: &str) -> Folder {
    let folder = Folder::new();
    let design = |text: &str| {
        let strips = format!("Spacing(lines: 99), Text(spans: [(text: {text:?})])");
        format!("(format: 1, chip: Stv9421, pages: [(name: \"<i>\", strips: [{strips}])])")
    };
    folder.write("old.ron", design("Hello"));
    folder.write("new.ron", design(text));
    folder
}

#[test]
fn only_exit_code_makes_a_difference_a_failure() {
    let folder = folder_with_edit("Hallo");
    let words = "Page \"<i>\"\n  row 1, text: \"Hello\" → \"Hallo\"\n";
    assert_eq!(folder.succeed("diff old.ron new.ron").stdout, words);
    let run = folder.run("diff old.ron new.ron --exit-code");
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (1, words, "1 page changed.\n"));
    assert_eq!(folder.succeed("diff old.ron old.ron --exit-code").stdout, "");
}

#[test]
fn json_has_each_change_in_parts() {
    let json = folder_with_edit("Hallo").succeed("diff old.ron new.ron --json").json();
    let change = serde_json::json!({
        "kind": "text", "edit": "changed", "subject": "row 1, text",
        "before": "\"Hello\"", "after": "\"Hallo\"", "languages": [],
    });
    let page = serde_json::json!({
        "name": "<i>", "old_name": null, "edit": "changed", "changes": [change],
    });
    assert_eq!(json, serde_json::json!({ "differs": true, "changes": [], "pages": [page] }));
}

#[test]
fn the_html_holds_its_pictures_and_keeps_text_as_text() {
    let folder = folder_with_edit("<script>");
    folder.succeed("diff old.ron new.ron -o out.html");
    let html = folder.text("out.html");
    assert_eq!(html.matches("src=\"data:image/png").count(), 2);
    assert!(html.contains("<mark ") && html.contains("&lt;script&gt;"));
    assert!(!html.contains("<script") && !html.contains("<i>") && !html.contains("://"));
}

#[test]
fn a_failure_leaves_every_file_as_it_was() {
    let folder = folder_with_edit("Hallo");
    folder.write("out.html", "kept");
    std::fs::hard_link(folder.path("new.ron"), folder.path("link.html")).unwrap();
    let design = folder.text("new.ron");
    assert_eq!(folder.run("diff old.ron missing.ron -o out.html").status, 1);
    assert_eq!(folder.run("diff old.ron new.ron -o link.html").status, 1);
    assert_eq!(folder.run("diff old.ron new.ron -o out.png").status, 2);
    assert_eq!((folder.text("out.html"), folder.text("new.ron")), ("kept".into(), design));
}
