//! Everything that the user can ask for.

mod table;

pub use table::{Entry, MENUS, entries};

use std::path::PathBuf;

use super::exports::Export;
use super::preferences::Tab;
use super::tools::{PaintAction, Tool};
use super::view::Workspace;
use crate::chip::{Chip, Run};
use crate::design::Effect;
use crate::edit::{Alignment, FieldKind, Margin, RowKind, Starter, WordEdit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    New,
    Open,
    Save,
    SaveAs,
    CompareWithSaved,
    CompareWithOther,
    Quit,
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    Find,
    Recolour,
    Align(Alignment),
    InsertColumn,
    DeleteColumns,
    PictureUse(Tool),
    NextTextColour,
    NextBackground,
    MakeStyle,
    MakeStyles,
    MakeMaster,
    Outline,
    Blanking,
    Palette,
    Shortcuts,
    Hints,
    Tutorial,
    Manual,
    ShowBytes,
    SelectAll,
    InsertMode,
    Flash,
    Effect(Effect),
    ChangeChip,
    ControlCodes,
    Reveal,
    Tube,
    IdealPicture,
    InsertText,
    InsertSpacing,
    DuplicateStrip,
    DeleteStrip,
    MoveStrip(Vertical),
    Enter(Workspace),
    PlayBesideMap,
    ShowTab(Tab),
    ZoomIn,
    ZoomOut,
    ZoomToFit,
    Grid,
    Guides,
    Marks,
    AllModes,
    ChooseBackdrop,
    LightTheme,
    AddPage,
    DuplicatePage,
    RenamePage,
    DeletePage,
    TurnPage(Vertical),
    MovePage(Vertical),
    CentrePage,
    AddRow,
    AddRowOf(RowKind),
    AddGrid,
    AddPicture,
    AddToMaster(Margin),
    AddPageFrom(Starter),
    NewMaster,
    DetachRow,
    DetachMaster,
    MakeItems,
    MakePages,
    RemoveItem,
    ShowHighlight,
    Listed,
    MakeField(FieldKind),
    MakeLabels,
    MakeAllTranslatable,
    AddMadeUpLanguage,
    ImportTexts,
    RemoveField,
    Restart,
    SaveRun,
    SaveScript,
    OpenScript,
    Import,
    Export(Export),
    NewGlyph,
    PaintCell,
    DuplicateGlyph,
    DeleteGlyph,
    PlaceGlyph,
    Paint(PaintAction),
    OpenBytes,
    PageAsBytes,
    BoardAsBytes,
    RunAsBytes,
    DesignOfBytes,
    CloseBytes,
    StepLog(Stride, Vertical),
    Upload,
    CancelUpload,
    Live,
    TestConnection,
    Compare,
    ReadBoard,
    ImportBoard,
    ReadRom,
    ForgetRom,
    Wiring,
    NoPicture,
    TestCard,
    SendTv,
    SaveLog,
    ClearLog,
    Disconnect,
    CopyBugReport,
    About,
}

/// A move along a log's timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stride {
    Write,
    /// As far as the next finished screen.
    Screen,
    Whole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vertical {
    Up,
    Down,
}

impl Vertical {
    /// The neighbour of `index` in a list of `length`.
    pub fn step(self, index: usize, length: usize) -> Option<usize> {
        index
            .checked_add_signed(if self == Self::Up { -1 } else { 1 })
            .filter(|&next| next < length)
    }
}

/// What a panel can ask of the app beside an [`Action`]: these are in no menu of the table.
pub enum Request {
    Open(PathBuf),
    /// Opens a file on the Bench, for this chip or for whichever it suits.
    OpenBytes(PathBuf, Option<Chip>),
    Reload,
    KeepOwnVersion,
    AddMode,
    /// Edits of the shown image, which flow back to the design until one is refused.
    EditWords(Vec<WordEdit>),
    /// Opens the shown image on the Bench, with an edit that no design builds.
    EditAsBytes(Run),
    /// Asks which character a ROM code stands for, given the one that it stands for so far.
    NameRomCode(u8, Option<char>),
}

impl Action {
    pub fn entry(self) -> &'static Entry {
        entries().find(|entry| entry.action == self).expect("every action is in a menu")
    }

    /// Whether the action changes cells or strips at the caret, which only the Design workspace
    /// shows.
    pub fn needs_canvas(self) -> bool {
        matches!(
            self,
            Self::Find
                | Self::MakeStyle
                | Self::Align(_)
                | Self::InsertColumn
                | Self::DeleteColumns
                | Self::Effect(_)
                | Self::InsertText
                | Self::InsertSpacing
                | Self::DuplicateStrip
                | Self::DeleteStrip
                | Self::MoveStrip(_)
                | Self::AddRow
                | Self::AddRowOf(_)
                | Self::AddGrid
                | Self::AddToMaster(_)
                | Self::DetachRow
                | Self::MakeItems
                | Self::MakePages
                | Self::RemoveItem
                | Self::Listed
                | Self::MakeField(_)
                | Self::MakeLabels
                | Self::RemoveField
        )
    }

    /// Whether the action has a meaning on the Bench, where the design is out of sight.
    pub fn suits_bench(self) -> bool {
        use Action::*;
        self.is_global() && !matches!(self, ShowTab(_))
            || matches!(
                self,
                ShowTab(Tab::Memory | Tab::Board)
                    | Import
                    | OpenBytes
                    | PageAsBytes
                    | BoardAsBytes
                    | RunAsBytes
                    | DesignOfBytes
                    | CloseBytes
                    | StepLog(..)
                    | TestConnection
                    | ReadBoard
                    | CancelUpload
                    | Wiring
                    | SaveLog
                    | ClearLog
                    | Disconnect
                    | ChooseBackdrop
                    | IdealPicture
                    | LightTheme
                    | Shortcuts
                    | Tutorial
                    | CopyBugReport
                    | About
            )
    }

    /// Whether the action's shortcut acts even while a text field has the keyboard.
    pub fn is_global(self) -> bool {
        matches!(
            self,
            Self::New
                | Self::Open
                | Self::Quit
                | Self::Palette
                | Self::Manual
                | Self::Enter(_)
                | Self::ShowTab(_)
        )
    }
}
