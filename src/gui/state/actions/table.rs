//! Each action's label, icon and shortcut, declared once. Menus, toolbars and the palette all read
//! this table.
//!
//! No shortcut uses Ctrl+Alt, which is AltGr on some keyboards, nor punctuation, which moves
//! between them, nor a bare letter, which types, nor a key that moves or deletes on the canvas.

use eframe::egui::{Key, KeyboardShortcut, Modifiers};
use lucide_icons::Icon;

use super::{Action, Stride, Vertical};
use crate::design::Effect as Look;
use crate::edit::paint::{Shape, Transform};
use crate::edit::{Alignment, FieldKind, Margin, RowKind, Starter};
use crate::export::{CodeLanguage, GlyphFormat};
use crate::gui::state::exports::Export as As;
use crate::gui::state::preferences::Tab;
use crate::gui::state::tools::{DotTool, PaintAction, Tool};
use crate::gui::state::view::Workspace;

pub struct Entry {
    pub action: Action,
    pub label: &'static str,
    pub icon: Option<Icon>,
    pub shortcut: Option<KeyboardShortcut>,
    /// Whether a rule stands above the entry in its menu.
    pub starts_group: bool,
}

const fn entry(action: Action, label: &'static str) -> Entry {
    Entry { action, label, icon: None, shortcut: None, starts_group: false }
}

impl Entry {
    const fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    const fn keys(self, modifiers: Modifiers, key: Key) -> Self {
        Self { shortcut: Some(KeyboardShortcut::new(modifiers, key)), ..self }
    }

    const fn group(self) -> Self {
        Self { starts_group: true, ..self }
    }
}

pub struct Menu {
    pub title: &'static str,
    pub entries: &'static [Entry],
}

pub const MENUS: &[Menu] = {
    use Action::*;
    use PaintAction::*;
    use Vertical::*;
    const BARE: Modifiers = Modifiers::NONE;
    const ALT: Modifiers = Modifiers::ALT;
    const CTRL: Modifiers = Modifiers::COMMAND;
    const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);
    &[
        Menu {
            title: "File",
            entries: &[
                entry(New, "New…").keys(CTRL, Key::N),
                entry(Open, "Open…").keys(CTRL, Key::O),
                entry(OpenBytes, "Open as bytes…").icon(Icon::FileDigit),
                entry(Save, "Save").keys(CTRL, Key::S).group(),
                entry(SaveAs, "Save as…").keys(CTRL_SHIFT, Key::S),
                entry(CompareWithSaved, "Compare with the saved file…").group(),
                entry(CompareWithOther, "Compare with another file…"),
                entry(Import, "Import…").keys(CTRL_SHIFT, Key::I).group(),
                entry(Export(As::Image), "Export the memory image…")
                    .keys(CTRL_SHIFT, Key::E)
                    .group(),
                entry(Export(As::Code(CodeLanguage::C)), "Export it as a C header…"),
                entry(Export(As::Code(CodeLanguage::Rust)), "Export it as a Rust module…"),
                entry(Export(As::Firmware), "Export the menu as C…"),
                entry(Export(As::Picture), "Export the page as a picture…").group(),
                entry(Export(As::Flashing), "Export its flashing as a GIF…"),
                entry(Export(As::Text), "Export it as text…"),
                entry(Export(As::AllPages), "Export a sheet of all pages…"),
                entry(Export(As::Map), "Export the map…"),
                entry(Export(As::Review), "Export a review copy…"),
                entry(Export(As::Glyphs(GlyphFormat::Sheet)), "Export the glyphs as a sheet…")
                    .group(),
                entry(Export(As::Glyphs(GlyphFormat::Max7456)), "Export them as a MAX7456 font…"),
                entry(Quit, "Quit").keys(CTRL, Key::Q).group(),
            ],
        },
        Menu {
            title: "Edit",
            entries: &[
                entry(Undo, "Undo").icon(Icon::Undo2).keys(CTRL, Key::Z),
                entry(Redo, "Redo").icon(Icon::Redo2).keys(CTRL_SHIFT, Key::Z),
                entry(Cut, "Cut").keys(CTRL, Key::X).group(),
                entry(Copy, "Copy").keys(CTRL, Key::C),
                entry(Paste, "Paste").keys(CTRL, Key::V),
                entry(SelectAll, "Select all").keys(CTRL, Key::A),
                entry(Find, "Find and replace…").keys(CTRL, Key::F).group(),
                entry(Recolour, "Replace a colour…"),
                entry(Align(Alignment::Left), "Align left")
                    .icon(Icon::TextAlignStart)
                    .keys(CTRL_SHIFT, Key::L)
                    .group(),
                entry(Align(Alignment::Centre), "Align centre")
                    .icon(Icon::TextAlignCenter)
                    .keys(CTRL, Key::E),
                entry(Align(Alignment::Right), "Align right")
                    .icon(Icon::TextAlignEnd)
                    .keys(CTRL_SHIFT, Key::R),
                entry(InsertColumn, "Insert column").keys(CTRL_SHIFT, Key::Space).group(),
                entry(DeleteColumns, "Delete columns").keys(CTRL_SHIFT, Key::Backspace),
                entry(InsertMode, "Insert when typing").keys(BARE, Key::Insert),
                entry(ChangeChip, "Change the chip…").group(),
            ],
        },
        Menu {
            title: "Add",
            entries: &[
                entry(AddRow, "Add a row").icon(Icon::ListPlus),
                entry(AddRowOf(RowKind::Setting), "Add a setting").keys(CTRL, Key::J),
                entry(AddRowOf(RowKind::Submenu), "Add a submenu").keys(CTRL_SHIFT, Key::J),
                entry(AddRowOf(RowKind::TextToEnter), "Add a text to enter")
                    .icon(Icon::TextCursorInput),
                entry(AddRowOf(RowKind::Pair), "Add a pair of values").icon(Icon::Move),
                entry(AddRowOf(RowKind::MenuPosition), "Add a row that moves the menu"),
                entry(AddGrid, "Add a grid of icons").icon(Icon::LayoutGrid),
                entry(AddPicture, "Add a picture…").icon(Icon::ImagePlus),
                entry(AddToMaster(Margin::Header), "Add a header to the master")
                    .icon(Icon::PanelTop)
                    .group(),
                entry(AddToMaster(Margin::Footer), "Add a footer to the master")
                    .icon(Icon::PanelBottom),
                entry(AddPageFrom(Starter::List), "New page: list").group(),
                entry(AddPageFrom(Starter::IconGrid), "New page: icon grid"),
                entry(AddPageFrom(Starter::Slider), "New page: single slider"),
                entry(AddPageFrom(Starter::Question), "New page: Yes/No question"),
                entry(AddPageFrom(Starter::RadioList), "New page: radio list"),
                entry(AddPageFrom(Starter::Information), "New page: information"),
                entry(AddPageFrom(Starter::PopUp), "New page: pop-up bar")
                    .icon(Icon::PictureInPicture2),
                entry(AddPageFrom(Starter::Blank), "New page: blank"),
            ],
        },
        Menu {
            title: "Tools",
            entries: &[
                entry(PictureUse(Tool::Type), "Type").icon(Icon::Type).keys(CTRL, Key::Num1),
                entry(PictureUse(Tool::Select), "Select and move")
                    .icon(Icon::SquareDashedMousePointer)
                    .keys(CTRL, Key::Num2),
                entry(PictureUse(Tool::Brush), "Brush").icon(Icon::Brush).keys(CTRL, Key::Num3),
                entry(PictureUse(Tool::Frame), "Frame").icon(Icon::Square).keys(CTRL, Key::Num4),
                entry(PictureUse(Tool::Slider), "Slider")
                    .icon(Icon::SlidersHorizontal)
                    .keys(CTRL, Key::Num5),
                entry(PictureUse(Tool::Fill), "Fill").icon(Icon::PaintBucket).keys(CTRL, Key::Num6),
                entry(PictureUse(Tool::Pick), "Eyedropper")
                    .icon(Icon::Pipette)
                    .keys(CTRL, Key::Num7),
                entry(PictureUse(Tool::Mosaic), "Paint mosaics")
                    .icon(Icon::Blocks)
                    .keys(CTRL, Key::Num8),
            ],
        },
        Menu {
            title: "Style",
            entries: &[
                entry(MakeStyle, "Make a style from this cell").icon(Icon::Pipette),
                entry(MakeStyles, "Make styles of the colours in use").icon(Icon::WandSparkles),
                entry(NextTextColour, "Next text colour").keys(CTRL, Key::T).group(),
                entry(NextBackground, "Next background").keys(CTRL_SHIFT, Key::T),
                entry(Flash, "Flash").icon(Icon::Zap).keys(CTRL_SHIFT, Key::F),
                entry(Effect(Look::Invert), "Invert")
                    .icon(Icon::Contrast)
                    .keys(CTRL, Key::I)
                    .group(),
                entry(Effect(Look::Underline), "Underline")
                    .icon(Icon::Underline)
                    .keys(CTRL_SHIFT, Key::U),
                entry(Effect(Look::Wide), "Double width")
                    .icon(Icon::MoveHorizontal)
                    .keys(CTRL_SHIFT, Key::W),
                entry(Effect(Look::Tall), "Double height")
                    .icon(Icon::MoveVertical)
                    .keys(CTRL_SHIFT, Key::H),
                entry(Effect(Look::Conceal), "Conceal").icon(Icon::EyeOff),
                entry(Effect(Look::SeeThroughText), "See-through text").icon(Icon::TypeOutline),
                entry(Effect(Look::SeeThroughBackground), "See-through background")
                    .icon(Icon::Blend),
                entry(Effect(Look::Cursor), "The chip's cursor").icon(Icon::TextCursor),
            ],
        },
        Menu {
            title: "View",
            entries: &[
                entry(ZoomIn, "Zoom in").icon(Icon::Plus).keys(CTRL, Key::ArrowUp),
                entry(ZoomOut, "Zoom out").icon(Icon::Minus).keys(CTRL, Key::ArrowDown),
                entry(ZoomToFit, "Zoom to fit").icon(Icon::Maximize).keys(CTRL, Key::Num0),
                entry(Grid, "Grid").icon(Icon::Grid3x3).keys(CTRL, Key::G).group(),
                entry(Guides, "Centre guides and safe area")
                    .icon(Icon::Crosshair)
                    .keys(CTRL_SHIFT, Key::G),
                entry(Blanking, "Include the blanking").icon(Icon::Scan).keys(CTRL_SHIFT, Key::B),
                entry(Marks, "Caret and marks").icon(Icon::Eye).keys(CTRL, Key::H),
                entry(AllModes, "All modes side by side").icon(Icon::LayoutGrid).keys(CTRL, Key::M),
                entry(ShowBytes, "Bytes and registers")
                    .icon(Icon::Binary)
                    .keys(CTRL_SHIFT, Key::Y)
                    .group(),
                entry(ControlCodes, "Show control codes").icon(Icon::Pilcrow),
                entry(Reveal, "Reveal concealed text").icon(Icon::ScanEye).keys(CTRL, Key::R),
                entry(Tube, "Tube look"),
                entry(IdealPicture, "Ideal picture"),
                entry(ChooseBackdrop, "Own backdrop…").group(),
                entry(LightTheme, "Light theme"),
            ],
        },
        Menu {
            title: "Page",
            entries: &[
                entry(AddPage, "Add page").icon(Icon::Plus).keys(CTRL_SHIFT, Key::N),
                entry(DuplicatePage, "Duplicate page").icon(Icon::Copy).keys(CTRL_SHIFT, Key::D),
                entry(RenamePage, "Rename page…"),
                entry(DeletePage, "Delete page").icon(Icon::Trash2),
                entry(MakeMaster, "Make a master of what pages share").icon(Icon::LayoutTemplate),
                entry(TurnPage(Up), "Previous page").keys(BARE, Key::PageUp).group(),
                entry(TurnPage(Down), "Next page").keys(BARE, Key::PageDown),
                entry(MovePage(Up), "Move page up the list").keys(ALT, Key::PageUp),
                entry(MovePage(Down), "Move page down the list").keys(ALT, Key::PageDown),
                entry(CentrePage, "Centre page on the screen")
                    .icon(Icon::Focus)
                    .keys(CTRL_SHIFT, Key::M)
                    .group(),
                entry(InsertText, "Insert text strip")
                    .icon(Icon::ListPlus)
                    .keys(CTRL, Key::Enter)
                    .group(),
                entry(InsertSpacing, "Insert spacing")
                    .icon(Icon::BetweenHorizontalStart)
                    .keys(CTRL_SHIFT, Key::Enter),
                entry(DuplicateStrip, "Duplicate strip").icon(Icon::Copy).keys(CTRL, Key::D),
                entry(DeleteStrip, "Delete strip").icon(Icon::Trash2).keys(CTRL_SHIFT, Key::Delete),
                entry(MoveStrip(Up), "Move strip up")
                    .icon(Icon::ArrowUp)
                    .keys(CTRL_SHIFT, Key::ArrowUp),
                entry(MoveStrip(Down), "Move strip down")
                    .icon(Icon::ArrowDown)
                    .keys(CTRL_SHIFT, Key::ArrowDown),
                entry(NewMaster, "New master for this page").icon(Icon::Layers).group(),
                entry(DetachMaster, "Detach the page from its master").icon(Icon::Unlink),
                entry(DetachRow, "Detach the row or grid").icon(Icon::Unlink),
            ],
        },
        Menu {
            title: "Menu",
            entries: &[
                entry(MakeItems, "Make items").icon(Icon::MousePointerClick).keys(CTRL, Key::K),
                entry(MakePages, "Make pages for the items").keys(CTRL_SHIFT, Key::K),
                entry(RemoveItem, "Remove the item").icon(Icon::Trash2),
                entry(ShowHighlight, "Show the item selected"),
                entry(Listed, "In the scrolling list").icon(Icon::ListOrdered),
                entry(MakeField(FieldKind::Number), "Number field").icon(Icon::Hash).group(),
                entry(MakeField(FieldKind::Bar), "Bar field").icon(Icon::BatteryMedium),
                entry(MakeField(FieldKind::Choice), "Choice field").icon(Icon::ToggleLeft),
                entry(MakeField(FieldKind::Caption), "Caption field").icon(Icon::Captions),
                entry(MakeLabels, "Make a label").icon(Icon::Languages),
                entry(RemoveField, "Turn into plain text").icon(Icon::Trash2),
                entry(MakeAllTranslatable, "Make labels of all typed text").group(),
                entry(AddMadeUpLanguage, "Add a made-up language, a third longer")
                    .icon(Icon::FlaskConical),
                entry(Export(As::Texts), "Export the texts for translators…")
                    .icon(Icon::FileOutput),
                entry(ImportTexts, "Import translations…").icon(Icon::FileInput),
                entry(Restart, "Start the run again")
                    .icon(Icon::RotateCcw)
                    .keys(BARE, Key::F5)
                    .group(),
                entry(PlayBesideMap, "Play beside the map"),
                entry(SaveRun, "Save the run as a GIF…").icon(Icon::Film),
                entry(SaveScript, "Save the run as a script…").icon(Icon::FileCheck),
                entry(OpenScript, "Replay a script…").icon(Icon::ListVideo),
            ],
        },
        Menu {
            title: "Glyph",
            entries: &[
                entry(NewGlyph, "New glyph").icon(Icon::Plus),
                entry(PaintCell, "Paint the caret's character")
                    .icon(Icon::Pencil)
                    .keys(CTRL, Key::B),
                entry(DuplicateGlyph, "Duplicate glyph").icon(Icon::Copy),
                entry(DeleteGlyph, "Delete glyph").icon(Icon::Trash2),
                entry(PlaceGlyph, "Place glyph at the caret").icon(Icon::Stamp),
                entry(Paint(With(DotTool::Draw(Shape::Freehand))), "Pencil")
                    .icon(Icon::Pencil)
                    .keys(ALT, Key::Num1)
                    .group(),
                entry(Paint(With(DotTool::Erase)), "Eraser")
                    .icon(Icon::Eraser)
                    .keys(ALT, Key::Num2),
                entry(Paint(With(DotTool::Draw(Shape::Line))), "Line")
                    .icon(Icon::Slash)
                    .keys(ALT, Key::Num3),
                entry(Paint(With(DotTool::Draw(Shape::Rectangle))), "Rectangle")
                    .icon(Icon::Square)
                    .keys(ALT, Key::Num4),
                entry(Paint(With(DotTool::Draw(Shape::Ellipse))), "Ellipse")
                    .icon(Icon::Circle)
                    .keys(ALT, Key::Num5),
                entry(Paint(With(DotTool::Draw(Shape::Flood))), "Fill dots")
                    .icon(Icon::PaintBucket)
                    .keys(ALT, Key::Num6),
                entry(Paint(With(DotTool::Select)), "Select dots")
                    .icon(Icon::SquareDashed)
                    .keys(ALT, Key::Num7),
                entry(Paint(Filled), "Solid shapes").icon(Icon::Shapes).group(),
                entry(Paint(MirrorLeftRight), "Mirror strokes left and right")
                    .icon(Icon::SquareSplitHorizontal),
                entry(Paint(MirrorTopBottom), "Mirror strokes top and bottom")
                    .icon(Icon::SquareSplitVertical),
                entry(Paint(Apply(Transform::FlipLeftRight)), "Flip left and right")
                    .icon(Icon::FlipHorizontal2)
                    .group(),
                entry(Paint(Apply(Transform::FlipTopBottom)), "Flip top and bottom")
                    .icon(Icon::FlipVertical2),
                entry(Paint(Apply(Transform::Invert)), "Invert dots").icon(Icon::Contrast),
                entry(Paint(Apply(Transform::Clear)), "Clear dots").icon(Icon::X),
                entry(Paint(Apply(Transform::Roll((-1, 0)))), "Shift left").icon(Icon::ArrowLeft),
                entry(Paint(Apply(Transform::Roll((1, 0)))), "Shift right").icon(Icon::ArrowRight),
                entry(Paint(Apply(Transform::Roll((0, -1)))), "Shift up").icon(Icon::ArrowUp),
                entry(Paint(Apply(Transform::Roll((0, 1)))), "Shift down").icon(Icon::ArrowDown),
            ],
        },
        Menu {
            title: "Bytes",
            entries: &[
                entry(PageAsBytes, "Open this page as bytes").icon(Icon::Binary),
                entry(BoardAsBytes, "Open the board as bytes").icon(Icon::Cpu),
                entry(RunAsBytes, "Open the run's timeline").icon(Icon::ListTree),
                entry(DesignOfBytes, "Make a design of these bytes…").icon(Icon::Import),
                entry(CloseBytes, "Close the bytes"),
                entry(StepLog(Stride::Write, Up), "Previous write")
                    .icon(Icon::ChevronLeft)
                    .keys(ALT, Key::ArrowLeft)
                    .group(),
                entry(StepLog(Stride::Write, Down), "Next write")
                    .icon(Icon::ChevronRight)
                    .keys(ALT, Key::ArrowRight),
                entry(StepLog(Stride::Screen, Up), "Previous screen")
                    .icon(Icon::ChevronsLeft)
                    .keys(CTRL, Key::PageUp),
                entry(StepLog(Stride::Screen, Down), "Next screen")
                    .icon(Icon::ChevronsRight)
                    .keys(CTRL, Key::PageDown),
                entry(StepLog(Stride::Whole, Up), "Start of the log")
                    .icon(Icon::ChevronFirst)
                    .keys(ALT, Key::Home),
                entry(StepLog(Stride::Whole, Down), "End of the log")
                    .icon(Icon::ChevronLast)
                    .keys(ALT, Key::End),
            ],
        },
        Menu {
            title: "Board",
            entries: &[
                entry(Upload, "Upload").icon(Icon::Upload).keys(CTRL, Key::U),
                entry(CancelUpload, "Cancel upload").icon(Icon::X),
                entry(Live, "Live").icon(Icon::Radio).keys(CTRL, Key::L),
                entry(TestConnection, "Test the connection").group(),
                entry(Wiring, "Wiring…"),
                entry(NoPicture, "Verified, but no picture?"),
                entry(TestCard, "Send a test card"),
                entry(SendTv, "Send to a real TEA5040"),
                entry(Compare, "Compare with this page").group(),
                entry(ReadBoard, "Read RAM and registers…"),
                entry(ImportBoard, "Import what it shows…"),
                entry(ReadRom, "Read the ROM into the design"),
                entry(ForgetRom, "Use the built-in ROM again"),
                entry(SaveLog, "Save the bus log…").icon(Icon::Save).group(),
                entry(ClearLog, "Clear the bus log").icon(Icon::Trash2),
                entry(Disconnect, "Let go of the port").group(),
            ],
        },
        Menu {
            title: "Window",
            entries: &[
                entry(Enter(Workspace::Design), "Design").keys(BARE, Key::F2),
                entry(Enter(Workspace::Glyphs), "Glyphs").keys(BARE, Key::F3),
                entry(Enter(Workspace::Play), "Play").keys(BARE, Key::F4),
                entry(Enter(Workspace::Map), "Map").keys(BARE, Key::F11),
                entry(Enter(Workspace::Bench), "Bench").keys(BARE, Key::F12),
                entry(Outline, "Outline of the menu").keys(CTRL_SHIFT, Key::O).group(),
                entry(ShowTab(Tab::Problems), "Problems").keys(BARE, Key::F6).group(),
                entry(ShowTab(Tab::Memory), "Memory").keys(BARE, Key::F7),
                entry(ShowTab(Tab::Styles), "Styles"),
                entry(ShowTab(Tab::Values), "Values"),
                entry(ShowTab(Tab::Languages), "Languages"),
                entry(ShowTab(Tab::Timing), "Timing").keys(BARE, Key::F8),
                entry(ShowTab(Tab::Board), "Board panel").keys(BARE, Key::F9),
                entry(ShowTab(Tab::Tv), "TV").keys(BARE, Key::F10),
            ],
        },
        Menu {
            title: "Help",
            entries: &[
                entry(Tutorial, "Tutorial"),
                entry(Manual, "Manual").keys(BARE, Key::F1),
                entry(Hints, "Show the hints again"),
                entry(Palette, "Command palette…").keys(CTRL, Key::P).group(),
                entry(Shortcuts, "Keyboard shortcuts").keys(Modifiers::SHIFT, Key::F1),
                entry(CopyBugReport, "Copy details for a bug report").group(),
                entry(About, "About osd-designer"),
            ],
        },
    ]
};

pub fn entries() -> impl Iterator<Item = &'static Entry> {
    MENUS.iter().flat_map(|menu| menu.entries)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_entries_share_an_action_a_label_or_a_shortcut() {
        for (index, a) in entries().enumerate() {
            for b in entries().skip(index + 1) {
                assert!(a.action != b.action && a.label != b.label, "{}", a.label);
                assert!(
                    a.shortcut.is_none() || a.shortcut != b.shortcut,
                    "{} and {}",
                    a.label,
                    b.label
                );
            }
        }
    }

    #[test]
    fn no_shortcut_gets_in_the_way_of_typing() {
        for (action, label, KeyboardShortcut { modifiers, logical_key }) in
            entries().filter_map(|entry| Some((entry.action, entry.label, entry.shortcut?)))
        {
            let symbol = logical_key.symbol_or_name();
            assert!(!(modifiers.command && modifiers.alt), "{label} uses AltGr");
            assert!(
                !symbol.starts_with(|first: char| first.is_ascii_punctuation()),
                "{label} uses punctuation"
            );
            assert!(
                symbol.len() > 1 || modifiers.command || modifiers.alt,
                "{label} uses a bare letter"
            );
            let is_for_the_canvas = match logical_key {
                Key::ArrowLeft | Key::ArrowRight => true,
                Key::ArrowUp | Key::ArrowDown => !modifiers.command,
                Key::Backspace | Key::Delete => !modifiers.shift,
                _ => false,
            };
            // These are taken only on the Bench, which has no selection to move.
            let steps_log = matches!(action, Action::StepLog(..)) && modifiers == Modifiers::ALT;
            assert!(!is_for_the_canvas || steps_log, "{label} uses a key of the canvas");
        }
    }
}
