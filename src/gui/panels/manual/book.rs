//! The pages and pictures of `docs/`, built in so that the manual is always that of this program.

use std::sync::LazyLock;

use super::markdown::{self, Block};

/// Each of these files of `docs/`, with its contents as `$include` gives them.
macro_rules! built_in {
    ($include:ident: $($file:literal),* $(,)?) => {
        &[$(($file, $include!(concat!("../../../../docs/", $file)))),*]
    };
}

const PAGES: &[(&str, &str)] = built_in!(include_str:
    "bench.md",
    "bridges.md",
    "bytes.md",
    "captures.md",
    "chips.md",
    "commands.md",
    "concepts.md",
    "design-file.md",
    "diff.md",
    "firmware.md",
    "import-export.md",
    "install.md",
    "menus.md",
    "monitor.md",
    "performance.md",
    "problems.md",
    "relay.md",
    "review.md",
    "right-to-left.md",
    "scripts.md",
    "translation.md",
    "tutorial.md",
    "tv.md",
    "window.md",
    // Last, so that a search finds what is for users first.
    "architecture.md",
);

const PICTURES: &[(&str, &[u8])] = built_in!(include_bytes:
    "pictures/play.png",
    "pictures/ram.png",
    "pictures/tutorial-board.png",
    "pictures/tutorial-master.png",
    "pictures/tutorial-row.png",
    "pictures/window.png",
);

const README: &str = include_str!("../../../../README.md");

/// The contents, which are the README's table of pages, and then each page.
pub static BOOK: LazyLock<Vec<Page>> = LazyLock::new(|| {
    let table = README.split("\n## ").find(|section| section.starts_with("Manual"));
    let contents = format!("# {}", table.expect("the README lists the pages")).replace("docs/", "");
    let pages = [("", contents.as_str())].into_iter().chain(PAGES.iter().copied());
    pages.map(|(file, text)| Page { file, blocks: markdown::parse(text) }).collect()
});

pub struct Page {
    file: &'static str,
    pub blocks: Vec<Block>,
}

/// A block of a page, by their indices. The default is the top of the contents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Passage {
    pub page: usize,
    pub block: usize,
}

impl Passage {
    /// Where a link on the page with index `from` leads, unless that is outside the manual.
    pub fn of_link(link: &str, from: usize) -> Option<Self> {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let page = match file {
            "" => from,
            _ => BOOK.iter().position(|page| page.file == file)?,
        };
        let is_meant = |block: &Block| {
            anchor.is_empty()
                || matches!(block, Block::Heading { text, .. } if markdown::anchor(text) == anchor)
        };
        Some(Self { page, block: BOOK[page].blocks.iter().position(is_meant)? })
    }

    pub fn text(self) -> String {
        BOOK[self.page].blocks[self.block].plain_text()
    }

    /// The page's title, and the heading that the passage is under if that is another.
    pub fn title(self) -> String {
        let above = &BOOK[self.page].blocks[..=self.block];
        let title = above[0].plain_text();
        match above[1..].iter().rfind(|block| matches!(block, Block::Heading { .. })) {
            Some(heading) => format!("{title} ▸ {}", heading.plain_text()),
            None => title,
        }
    }
}

/// The passages that hold all the words of `query` in any letter case, headings first.
pub fn search(query: &str) -> Vec<Passage> {
    let query = query.to_lowercase();
    let passages = BOOK
        .iter()
        .enumerate()
        .flat_map(|(page, own)| (0..own.blocks.len()).map(move |block| Passage { page, block }));
    let has_all_words = |passage: &Passage| {
        let text = passage.text().to_lowercase();
        query.split_whitespace().all(|word| text.contains(word))
    };
    let mut found: Vec<_> = passages.filter(has_all_words).collect();
    found.sort_by_key(|own| !matches!(BOOK[own.page].blocks[own.block], Block::Heading { .. }));
    found
}

/// The PNG file that a page calls `file`.
pub fn picture(file: &str) -> Option<&'static [u8]> {
    PICTURES.iter().find(|&&(own, _)| own == file).map(|&(_, bytes)| bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_page_of_the_manual_is_built_in_and_in_the_contents() {
        let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
        let files = folder.read_dir().unwrap().map(|entry| entry.unwrap().file_name());
        for file in files.map(|file| file.into_string().unwrap()).filter(|own| own.ends_with(".md"))
        {
            let mut listed = BOOK[0].blocks.iter().flat_map(Block::spans);
            assert!(listed.any(|span| span.link.as_ref() == Some(&file)), "{file}");
            assert!(Passage::of_link(&file, 0).is_some(), "{file}");
        }
    }

    #[test]
    fn every_link_within_the_manual_finds_its_heading_and_every_picture_its_file() {
        for (index, page) in BOOK.iter().enumerate() {
            for block in &page.blocks {
                let links = block.spans().into_iter().filter_map(|span| span.link.as_ref());
                for link in links.filter(|link| !link.contains('/')) {
                    assert!(Passage::of_link(link, index).is_some(), "{}: {link}", page.file);
                }
                if let Block::Picture { file, .. } = block {
                    assert!(image::load_from_memory(picture(file).expect(file)).is_ok(), "{file}");
                }
            }
        }
    }
}
