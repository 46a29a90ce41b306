//! What the map and the hex bytes share: each byte's colour, and its link with the canvas.

use std::ops::Range;

use eframe::egui::{Color32, Response, Ui};

use crate::chip::Address;
use crate::compile::Owner;
use crate::edit::Editor;
use crate::gui::state::{Derived, Pointed, ViewState, pointing};
use crate::gui::widgets::theme::{self, Colours};

/// The colour of a byte's owner, where `None` stands for a free byte.
fn colour(owner: Option<Owner>, colours: &Colours) -> Color32 {
    match owner {
        Some(Owner::Descriptor { .. } | Owner::BlankTable) => colours.descriptors,
        Some(Owner::String { .. }) => colours.strings,
        Some(Owner::Glyph { .. }) => colours.glyphs,
        Some(Owner::Reserved) => colours.faint,
        None => colours.stage,
    }
}

/// Each byte's colour, and the bytes that are lit up.
pub struct Ram {
    pub colours: Vec<Color32>,
    pub lit: Vec<Range<Address>>,
}

impl Ram {
    pub fn new(ui: &Ui, editor: &Editor, view: &ViewState, derived: &Derived) -> Self {
        let colours = theme::colours(ui);
        let page = editor.focus().page;
        let mut bytes =
            vec![colour(None, colours); editor.design().chip().memory_map().ram_bytes.into()];
        // The page's own come last, and brighter, so that they win where bytes are shared.
        for is_own in [false, true] {
            for span in derived
                .shown()
                .linked
                .map
                .spans()
                .iter()
                .filter(|span| (span.owner.page() == Some(page)) == is_own)
            {
                let fill = colours.stage.lerp_to_gamma(
                    colour(Some(span.owner), colours),
                    if is_own { 0.55 } else { 0.25 },
                );
                for byte in bytes
                    .iter_mut()
                    .take(span.addresses.end.into())
                    .skip(span.addresses.start.into())
                {
                    *byte = fill;
                }
            }
        }
        Self { colours: bytes, lit: pointing::lit_addresses(editor, view, derived) }
    }

    pub fn is_lit(&self, address: Address) -> bool {
        self.lit.iter().any(|range| range.contains(&address))
    }
}

/// Pointing at a byte names its owners and marks them on the canvas. A click goes there, and
/// chooses the byte.
pub fn link(
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    response: Response,
    hovered: Option<Address>,
) {
    let Some(address) = hovered else { return };
    view.point_at(Pointed::Byte(address));
    let map = &derived.shown().linked.map;
    let design = derived.compiled().design();
    let mut owners: Vec<_> = map.at(address).map(|span| span.owner.describe(design)).collect();
    owners.dedup();
    let tip = format!(
        "{address:04X}: {}",
        if owners.is_empty() { "free".into() } else { owners.join("\n") }
    );
    if response.on_hover_text_at_pointer(tip).clicked() {
        view.byte = Some(address);
        pointing::go_to_byte(address, editor, view, derived);
    }
}
