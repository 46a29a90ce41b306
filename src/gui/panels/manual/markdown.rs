//! A page of the manual as a flat list of blocks, which suits a narrow panel.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// Text of one look.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Span {
    pub text: String,
    pub is_strong: bool,
    pub is_emphasis: bool,
    pub is_code: bool,
    pub link: Option<String>,
}

#[derive(Debug, PartialEq)]
pub enum Block {
    /// A level of 1 is the page's title.
    Heading {
        level: u8,
        text: String,
    },
    Paragraph(Vec<Span>),
    /// A list's entry, within `depth` lists in all. A further paragraph of it has no marker.
    Entry {
        depth: usize,
        marker: String,
        spans: Vec<Span>,
    },
    Code(String),
    Picture {
        file: String,
        description: String,
    },
    /// A table's row: each cell, with its column's header.
    Record(Vec<(String, Vec<Span>)>),
}

impl Block {
    #[cfg(test)]
    pub fn spans(&self) -> Vec<&Span> {
        match self {
            Self::Paragraph(spans) | Self::Entry { spans, .. } => spans.iter().collect(),
            Self::Record(cells) => cells.iter().flat_map(|(_, spans)| spans).collect(),
            Self::Heading { .. } | Self::Code(_) | Self::Picture { .. } => Vec::new(),
        }
    }

    pub fn plain_text(&self) -> String {
        match self {
            Self::Heading { text, .. } | Self::Code(text) => text.clone(),
            Self::Picture { description, .. } => description.clone(),
            Self::Paragraph(spans) | Self::Entry { spans, .. } => plain(spans),
            Self::Record(cells) => {
                cells.iter().map(|(_, spans)| plain(spans)).collect::<Vec<_>>().join(": ")
            }
        }
    }
}

fn plain(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
}

/// What follows the `#` in a link to a heading, by GitHub's rule.
pub fn anchor(heading: &str) -> String {
    let is_kept = |letter: &char| letter.is_alphanumeric() || " -_".contains(*letter);
    heading.chars().filter(is_kept).collect::<String>().to_lowercase().replace(' ', "-")
}

pub fn parse(markdown: &str) -> Vec<Block> {
    let mut reader = Reader::default();
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Start(tag) => reader.start(tag),
            Event::End(tag) => reader.end(tag),
            Event::Text(text) | Event::InlineHtml(text) => reader.push(&text, false),
            Event::Code(text) => reader.push(&text, true),
            Event::SoftBreak | Event::HardBreak => reader.push(" ", false),
            _ => {}
        }
    }
    reader.blocks
}

#[derive(Default)]
struct Reader {
    blocks: Vec<Block>,
    /// The text of the block that is being read.
    spans: Vec<Span>,
    /// The look of the next text.
    look: Span,
    /// For each open list, the number of its next entry, if it is numbered.
    lists: Vec<Option<u64>>,
    marker: String,
    headers: Vec<String>,
    cells: Vec<Vec<Span>>,
}

impl Reader {
    fn push(&mut self, text: &str, is_code: bool) {
        self.spans.push(Span { text: text.into(), is_code, ..self.look.clone() });
    }

    fn take_text(&mut self) -> String {
        plain(&std::mem::take(&mut self.spans))
    }

    fn end_paragraph(&mut self) {
        let spans = std::mem::take(&mut self.spans);
        match self.lists.len() {
            _ if spans.is_empty() => {}
            0 => self.blocks.push(Block::Paragraph(spans)),
            depth => {
                let marker = std::mem::take(&mut self.marker);
                self.blocks.push(Block::Entry { depth, marker, spans });
            }
        }
    }

    fn start(&mut self, tag: Tag) {
        match tag {
            Tag::Strong => self.look.is_strong = true,
            Tag::Emphasis => self.look.is_emphasis = true,
            Tag::Link { dest_url, .. } => self.look.link = Some(dest_url.into_string()),
            Tag::Image { dest_url, .. } => {
                self.end_paragraph();
                self.look.link = Some(dest_url.into_string());
            }
            Tag::List(first_number) => {
                self.end_paragraph();
                self.lists.push(first_number);
            }
            Tag::Item => match self.lists.last_mut() {
                Some(Some(number)) => {
                    self.marker = format!("{number}.");
                    *number += 1;
                }
                _ => self.marker = "•".into(),
            },
            Tag::CodeBlock(_) | Tag::Table(_) => self.end_paragraph(),
            _ => {}
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Strong => self.look.is_strong = false,
            TagEnd::Emphasis => self.look.is_emphasis = false,
            TagEnd::Link => self.look.link = None,
            TagEnd::Paragraph | TagEnd::Item => self.end_paragraph(),
            TagEnd::List(_) => _ = self.lists.pop(),
            TagEnd::Heading(level) => {
                let text = self.take_text();
                self.blocks.push(Block::Heading { level: level as u8, text });
            }
            TagEnd::CodeBlock => {
                let code = self.take_text();
                self.blocks.push(Block::Code(code.trim_end().into()));
            }
            TagEnd::Image => {
                let (file, description) = (self.look.link.take(), self.take_text());
                self.blocks.push(Block::Picture { file: file.unwrap_or_default(), description });
            }
            TagEnd::TableCell => self.cells.push(std::mem::take(&mut self.spans)),
            TagEnd::TableHead => {
                self.headers = self.cells.drain(..).map(|own| plain(&own)).collect();
            }
            TagEnd::TableRow => {
                let cells = self.headers.iter().cloned().zip(self.cells.drain(..));
                self.blocks.push(Block::Record(cells.collect()));
            }
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_tables_and_links_become_blocks() {
        let page =
            "## The `ram`, I²C\n\n3. a **b**\n   - [c](d.md#e)\n4. f\n\n|G|H|\n|-|-|\n|i|`j`|";
        let blocks = parse(page);
        let texts: Vec<_> = blocks.iter().map(Block::plain_text).collect();
        assert_eq!(texts, ["The ram, I²C", "a b", "c", "f", "i: j"]);
        assert_eq!(anchor(&texts[0]), "the-ram-i²c");
        assert!(blocks[1].spans()[1].is_strong && blocks[4].spans()[1].is_code);
        assert_eq!(blocks[2].spans()[0].link.as_deref(), Some("d.md#e"));
        assert!(matches!(&blocks[2], Block::Entry { depth: 2, marker, .. } if marker == "•"));
        assert!(matches!(&blocks[3], Block::Entry { depth: 1, marker, .. } if marker == "4."));
        assert!(matches!(&blocks[4], Block::Record(cells) if cells[1].0 == "H"));
    }
}
