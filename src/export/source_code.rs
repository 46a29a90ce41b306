//! A memory image as data for firmware: a C header or a Rust module. Users' names appear only as
//! identifiers.

use std::collections::HashMap;

use crate::chip::{Address, Image, screen};
use crate::compile::{Compiled, Linked, Owner};
use crate::design::{Content, Glyph};
use crate::menu::Player;
use crate::signal::Screen;
use crate::upload::{Plan, UploadMode};
use crate::util::identifiers::{Identifiers, byte_rows};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeLanguage {
    C,
    Rust,
}

enum Item {
    Comment(String),
    Byte(String, u8),
    Address(String, Address),
    Array(String, Vec<u8>),
}

/// The constants that stand for an image, ready to be written in either language.
pub struct Listing(Vec<Item>);

impl Listing {
    pub fn of_image(image: &Image, screen: &Screen) -> Self {
        let chip = image.chip();
        let map = image.chip().memory_map();
        let plan = Plan::new(
            None,
            image,
            screen,
            UploadMode::Clean,
            chip.longest_run(Player::USUAL_WRITE_LIMIT),
        );
        let counted = plan
            .transactions()
            .map(|write| write.sent_bytes())
            .flat_map(|bytes| [vec![bytes.len() as u8], bytes].concat());
        let registers = map
            .registers()
            .zip(map.reset_values)
            .map(|(address, &reset)| image.get(address).unwrap_or(reset));
        Self(vec![
            Item::Comment(
                "All that shows the page. Each write is a count and that many bytes as on the \
                 wire; a count of 0 ends."
                    .into(),
            ),
            Item::Array("OSD_WRITES".into(), counted.chain([0]).collect()),
            Item::Comment(format!(
                "The same as the {chip} holds it: the RAM from address 0, and the registers."
            )),
            Item::Array("OSD_RAM".into(), image.ram_dump()),
            Item::Address("OSD_FIRST_REGISTER".into(), map.first_register),
            Item::Array("OSD_REGISTERS".into(), registers.collect()),
        ])
    }

    /// Adds the names of the load's pages and strips, and all glyphs.
    pub fn with_names(mut self, compiled: &Compiled, linked: &Linked) -> Self {
        self.name_pages(compiled, linked);
        self.name_glyphs(compiled, linked);
        self
    }

    fn name_pages(&mut self, compiled: &Compiled, linked: &Linked) {
        let (chip, spans) = (linked.image.chip(), linked.map.spans());
        let register = screen::show_registers(chip)[0];
        self.0.push(Item::Comment(format!(
            "Each page's table, the byte at {register:04X} that shows it, and the codes of its \
             strips."
        )));
        let mut pages = Identifiers::new("PAGE");
        let mut strips = Identifiers::new("OSD_STRIP");
        for page in &compiled.design().pages {
            let descriptors = spans.iter().filter(
                |span| matches!(span.owner, Owner::Descriptor { page: id, .. } if id == page.id),
            );
            let (name, Some(table)) =
                (pages.of(&page.name), descriptors.map(|span| span.addresses.start).min())
            else {
                continue;
            };
            let view = crate::compile::View {
                page: compiled.design().page_index(page.id).unwrap_or(0),
                mode: 0,
            };
            self.0.push(Item::Address(format!("OSD_{name}"), table));
            self.0.extend(
                compiled
                    .link(view)
                    .image
                    .get(register)
                    .map(|byte| Item::Byte(format!("OSD_SHOW_{name}"), byte)),
            );
            for (strip, _) in page.texts() {
                let codes = linked.map.addresses_of(Owner::String { page: page.id, strip });
                let name = strips.of(&format!("{} {}", name.trim_start_matches("PAGE"), strip + 1));
                self.0.extend(codes.map(|codes| Item::Address(name, codes.start)));
            }
        }
    }

    fn name_glyphs(&mut self, compiled: &Compiled, linked: &Linked) {
        let design = compiled.design();
        let mut names = Identifiers::new("GLYPH");
        let cell = design.chip().cell();
        let loaded: HashMap<_, _> = linked
            .map
            .spans()
            .iter()
            .filter_map(|span| {
                if let Owner::Glyph { content: Some(content), .. } = span.owner {
                    Some((content, span.addresses.start))
                } else {
                    None
                }
            })
            .collect();
        self.0.push(Item::Comment(
            "Each glyph in the chip's form, a picture tile by tile, and where those of this load \
             are."
                .into(),
        ));
        for (id, glyph) in design.glyphs.iter() {
            let name = names.of(&glyph.name);
            let bytes = glyph.tiles(id, cell).flat_map(|tile| {
                design
                    .chip()
                    .glyph_bytes(glyph.row_above(tile, cell).as_ref(), &glyph.tile_dots(tile, cell))
            });
            self.0.push(Item::Array(format!("OSD_{name}"), bytes.collect()));
            let address = loaded
                .get(&Content::Tile(Glyph::first_tile(id)))
                .filter(|_| glyph.dots.size() == cell);
            self.0.extend(address.map(|&address| Item::Address(format!("OSD_AT_{name}"), address)));
        }
    }

    pub fn write(&self, language: CodeLanguage) -> String {
        const TITLE: &str = "An on-screen display, written by osd-designer. Export it again \
                             rather than editing it.";
        const UNUSED: &str = "#[allow(dead_code)]\n";
        let item = |item: &Item| match (language, item) {
            (CodeLanguage::C, Item::Comment(text)) => format!("\n/* {text} */\n"),
            (CodeLanguage::C, Item::Byte(name, byte)) => format!("#define {name} 0x{byte:02X}u\n"),
            (CodeLanguage::C, Item::Address(name, address)) => {
                format!("#define {name} 0x{address:04X}u\n")
            }
            (CodeLanguage::C, Item::Array(name, bytes)) => {
                format!(
                    "static const uint8_t {name}[{}] OSD_DATA = {{\n{}}};\n",
                    bytes.len(),
                    byte_rows(bytes)
                )
            }
            (CodeLanguage::Rust, Item::Comment(text)) => format!("\n// {text}\n"),
            (CodeLanguage::Rust, Item::Byte(name, byte)) => {
                format!("{UNUSED}pub const {name}: u8 = 0x{byte:02X};\n")
            }
            (CodeLanguage::Rust, Item::Address(name, address)) => {
                format!("{UNUSED}pub const {name}: u16 = 0x{address:04X};\n")
            }
            (CodeLanguage::Rust, Item::Array(name, bytes)) => {
                format!(
                    "{UNUSED}pub static {name}: [u8; {}] = [\n{}];\n",
                    bytes.len(),
                    byte_rows(bytes)
                )
            }
        };
        let items: String = self.0.iter().map(item).collect();
        match language {
            CodeLanguage::C => {
                format!(
                    "/* {TITLE} */\n{}{items}\n#endif\n",
                    include_str!("../../assets/firmware/data_preamble.h")
                )
            }
            CodeLanguage::Rust => format!("// {TITLE}\n{items}"),
        }
    }
}
