//! The starters for pages, and the menu that is made of them.

use strum::VariantArray;

use super::rows::assert_sound;
use crate::chip::Chip;
use crate::design::menu::Action;
use crate::design::samples::lines;
use crate::design::{Design, file};
use crate::edit::{Editor, Starter};

#[test]
fn the_starter_menu_has_no_problem_on_any_chip() {
    for &chip in Chip::VARIANTS {
        let design = Editor::starter_menu(chip);
        assert_eq!(
            file::to_text(&file::parse(&file::to_text(&design)).unwrap()),
            file::to_text(&design)
        );
        assert_sound(&Editor::new(design));
    }
    let design = Editor::starter_menu(Chip::Stv9421);
    let page = |index| lines(&design, index, 0).join("|").split_whitespace().collect::<String>();
    assert_eq!(page(4), "Input|Computer(*)|Video()");
    assert_eq!(page(6), "Reset|Areyousure?|YesNo");
}

#[test]
fn every_starter_fits_every_chip() {
    for &chip in Chip::VARIANTS {
        for &starter in Starter::VARIANTS {
            let mut editor = Editor::new(Design::empty(chip));
            editor.fill_page(starter);
            assert_eq!(editor.row_places().is_empty(), starter == Starter::Blank);
            assert_sound(&editor);
            editor.undo();
            assert_eq!(*editor.design(), Design::empty(chip));
        }
    }
}

#[test]
fn a_new_page_and_what_it_sets_are_named_by_its_first_title() {
    let mut editor = Editor::new(Editor::starter(Chip::Stv9421));
    let first_action = |editor: &Editor| editor.page().items[0].action.clone();
    editor.add_page_from(Starter::Slider);
    editor.type_text("Volume");
    assert_eq!(first_action(&editor), Action::Adjust("Volume".into()));
    editor.add_page_from(Starter::Question);
    editor.type_text("Reset all");
    assert_eq!(first_action(&editor), Action::Event("Reset all".into()));
    editor.add_page_from(Starter::RadioList);
    for words in ["Input", "VGA", "BNC", "Video"] {
        editor.type_text(words);
        editor.new_line();
    }
    editor.backspace();
    let value = editor.design().menu.value("Input").unwrap();
    assert!(value.choices.iter().map(|choice| choice.text(0)).eq(["VGA", "BNC", "Video"]));
    let names = editor.design().pages.iter().map(|page| &*page.name);
    assert!(names.eq(["Main", "Volume", "Reset all", "Input"]));
    assert_eq!(editor.design().masters.len(), 1);
}
