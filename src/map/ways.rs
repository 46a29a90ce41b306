//! The ways from page to page, and what else there is to say of how a page is reached and left.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Display};

use crate::compile::{Compiled, Severity};
use crate::design::menu::{Action, Item, ItemIndex};
use crate::design::{Design, Page, ProblemCode};

/// An item that opens a page, at once or after its first action. `from` and `to` are the indices of
/// pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Way {
    pub from: usize,
    pub item: ItemIndex,
    pub to: usize,
}

impl Way {
    /// The ways of an expanded design, page by page and in the order of the keys.
    pub fn all_of(design: &Design) -> Vec<Self> {
        let indices: HashMap<&str, usize> =
            design.pages.iter().map(|page| page.name.as_str()).zip(0..).collect();
        let mut ways = Vec::new();
        for (from, page) in design.pages.iter().enumerate() {
            for item in page.item_order() {
                let names = page.items[usize::from(item)].actions().filter_map(Action::page_name);
                ways.extend(
                    names.filter_map(|name| Some(Self { from, item, to: *indices.get(name)? })),
                );
            }
        }
        ways.dedup();
        ways
    }
}

/// Something about a page that no arrow shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Start,
    Popup,
    /// A pop-up that no item opens.
    FirmwarePopup,
    Unreachable,
    BrokenLink,
    /// No item leaves the page and it does not time out, so only the Back and Menu keys do.
    DeadEnd,
    GoesBack,
    Closes,
    TimesOut {
        seconds: u16,
    },
}

impl Mark {
    /// The marks of each page.
    pub fn of_pages(compiled: &Compiled, ways: &[Way]) -> Vec<Vec<Self>> {
        let pages = &compiled.expanded().pages;
        let flaws: HashSet<_> = (compiled.problems_allowed_or_not())
            .filter_map(|problem| Some((problem.place.page?, problem.code)))
            .collect();
        let to_others = || ways.iter().filter(|way| way.from != way.to);
        let opened: HashSet<_> = to_others().map(|way| way.to).collect();
        let opening: HashSet<_> = to_others().map(|way| way.from).collect();
        let is_menu = pages.iter().any(|page| !page.items.is_empty());
        let of_page = |(index, page): (usize, &Page)| {
            let items = page.item_order().into_iter().map(|item| &page.items[usize::from(item)]);
            let actions: Vec<_> = items.flat_map(Item::actions).collect();
            let has_close = actions.contains(&&Action::Close);
            // Closing a pop-up goes back to what it covers.
            let goes_back = actions.contains(&&Action::Back) || (has_close && page.popup);
            let closes = has_close && !page.popup;
            let seconds = page.timeout_seconds.unwrap_or(0);
            let has_way_out = opening.contains(&index) || goes_back || closes || seconds > 0;
            let is_firmwares = page.popup && !opened.contains(&index);
            let marks = [
                (Self::Start, is_menu && index == 0),
                (Self::Popup, page.popup && opened.contains(&index)),
                (Self::FirmwarePopup, is_firmwares),
                (Self::Unreachable, flaws.contains(&(page.id, ProblemCode::UnreachablePage))),
                (Self::BrokenLink, flaws.contains(&(page.id, ProblemCode::BrokenLink))),
                (Self::DeadEnd, is_menu && index > 0 && !has_way_out && !is_firmwares),
                (Self::GoesBack, goes_back),
                (Self::Closes, closes),
                (Self::TimesOut { seconds }, seconds > 0),
            ];
            marks.into_iter().filter_map(|(mark, applies)| applies.then_some(mark)).collect()
        };
        pages.iter().map(|page| &**page).enumerate().map(of_page).collect()
    }

    /// The severity of the most worrying of `marks`.
    pub fn worst(marks: &[Self]) -> Option<Severity> {
        let is_there =
            |&severity: &Severity| marks.iter().any(|own| own.severity() == Some(severity));
        [Severity::Error, Severity::Warning].into_iter().find(is_there)
    }

    /// How much the mark should worry a reader, if at all.
    pub fn severity(self) -> Option<Severity> {
        match self {
            Self::Unreachable | Self::BrokenLink => Some(Severity::Error),
            Self::DeadEnd => Some(Severity::Warning),
            _ => None,
        }
    }
}

impl Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Start => "The menu starts here",
            Self::Popup => "Pop-up",
            Self::FirmwarePopup => "Pop-up, opened by firmware",
            Self::Unreachable => "Unreachable",
            Self::BrokenLink => "Has a broken link",
            Self::DeadEnd => "Dead end: only Back leaves it",
            Self::GoesBack => "Has an item for going back",
            Self::Closes => "An item closes the menu",
            Self::TimesOut { seconds } => return write!(f, "Closes after {seconds} s"),
        })
    }
}
