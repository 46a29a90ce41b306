use crate::Folder;

const MENU: &str = "examples/complete-menu.ron";

#[test]
fn the_log_of_a_run_replays_to_its_last_screen() {
    let folder = Folder::new();
    let log =
        folder.succeed(&format!("play {MENU} --keys ok,down,right,RIGHT --raw -o last.png")).stdout;
    assert!(log.contains("# contrast = "), "{log}");
    folder.write("run.i2c", log);
    assert!(folder.raster("run.i2c --chip stv9421") == folder.read("last.png"));
    assert!(folder.raster(MENU) != folder.read("last.png"));
}

#[test]
fn an_unknown_key_is_wrong_usage_that_lists_the_keys() {
    let run = Folder::new().run(&format!("play {MENU} --keys down,enter"));
    assert!(
        run.status == 2 && run.stderr.contains("menu, up, down, left, right, ok, back"),
        "{}",
        run.stderr
    );
}
