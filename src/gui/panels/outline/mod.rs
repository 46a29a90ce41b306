//! The menu as a tree of pages and their rows. Only the lines in view are drawn, and the tree is
//! built again only once the design has changed.

mod dragging;
mod line;
mod renaming;

use std::collections::HashSet;

use eframe::egui::scroll_area::ScrollSource;
use eframe::egui::{Button, Popup, Response, ScrollArea, Ui};
use renaming::Renaming;
use strum::VariantArray;

use crate::design::{Design, PageId};
use crate::edit::outline::{Line, Node, Outline};
use crate::edit::{Editor, RowKind};
use crate::gui::state::Action;
use crate::gui::widgets::{self, Commands};

/// A design with its outline. The nodes' indices hold for this design alone.
struct Tree {
    design: Design,
    outline: Outline,
    lines: Vec<Line>,
}

#[derive(Default)]
pub struct OutlinePanel {
    tree: Option<Tree>,
    /// The pages whose rows and submenus are hidden.
    folded: HashSet<PageId>,
    /// What the caret was on in the last frame, and the index of its line.
    current: Option<(Node, Option<usize>)>,
    renaming: Option<Renaming>,
}

impl OutlinePanel {
    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
        let mut tree = self.tree_for(editor);
        let folded_before = self.folded.len();
        let current = self.current.and_then(|(_, line)| line);
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut area = ScrollArea::vertical().id_salt("outline").auto_shrink(false);
        // Out of view, the field would lose the keyboard to the canvas.
        if self.renaming.is_some() {
            area = area.scroll_source(ScrollSource::NONE);
        }
        area.show_rows(ui, line::HEIGHT, tree.lines.len(), |ui, visible| {
            widgets::reveal_row(ui, current, visible.start, line::HEIGHT);
            for index in visible {
                self.show_line(ui, editor, commands, &tree, index);
            }
            dragging::scroll_at_the_edges(ui);
        });
        if self.folded.len() != folded_before {
            tree.lines = tree.outline.lines(&tree.design, &self.folded);
            self.current = self.current.map(|(node, _)| (node, tree.line_of(node)));
            ui.ctx().request_repaint();
        }
        self.tree = Some(tree);
    }

    /// Takes the tree, up to date, and unfolded as far as the caret if that has moved.
    fn tree_for(&mut self, editor: &Editor) -> Tree {
        let (design, page) = (editor.design(), editor.page_index());
        let node =
            editor.entry_at_caret().map_or(Node::Page(page), |entry| Node::Entry(page, entry));
        let known = self.tree.take().filter(|tree| tree.design.is_shared_with(design));
        let has_moved = self.current.is_none_or(|(old, _)| old != node);
        let mut is_stale = known.is_none();
        let mut tree = known.unwrap_or_else(|| Tree {
            design: design.clone(),
            outline: Outline::new(design),
            lines: Vec::new(),
        });
        if has_moved {
            let own = matches!(node, Node::Entry(..)).then_some(page);
            for page in tree.outline.way_to(page).map(|(page, _)| page).chain(own) {
                is_stale |= self.folded.remove(&design.pages[page].id);
            }
        }
        if is_stale {
            tree.lines = tree.outline.lines(design, &self.folded);
        }
        if is_stale || has_moved {
            self.current = Some((node, tree.line_of(node)));
        }
        tree
    }

    fn show_line(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        commands: &mut Commands,
        tree: &Tree,
        index: usize,
    ) {
        let line @ Line { node, .. } = tree.lines[index];
        let Some(page) = node.page() else { return line::heading(ui, node) };
        let id = tree.design.pages[page].id;
        let is_renamed = self.renaming.as_ref().is_some_and(|renaming| renaming.node == node);
        let state = line::State {
            is_current: self.current.is_some_and(|(current, _)| current == node),
            is_folded: self.folded.contains(&id),
            has_text: !is_renamed,
            language: editor.menu_state().language,
        };
        let drawn = line::show(ui, tree, line, state);
        // An edit earlier in this frame may have given the node's indices another meaning.
        if !tree.design.is_shared_with(editor.design()) {
            return;
        }
        if drawn.is_fold_clicked && !self.folded.remove(&id) {
            self.folded.insert(id);
        }
        if let Some(button) = &drawn.add_button {
            Popup::menu(button).show(|ui| self.offer_rows(ui, editor, node));
        }
        if is_renamed {
            self.renaming = self.renaming.take().and_then(|own| own.show(ui, editor, drawn.text));
        } else {
            self.interact(editor, commands, tree, node, &drawn.response);
            dragging::interact(ui, editor, tree, node, &drawn.response);
        }
    }

    /// The kinds of row that can be added at `node`. A new row is ready to be named.
    fn offer_rows(&mut self, ui: &mut Ui, editor: &mut Editor, node: Node) {
        for &kind in RowKind::VARIANTS {
            if ui.button(kind.to_string()).clicked() {
                let language = editor.menu_state().language;
                let new = editor.add_row_at(node, kind);
                let label = |new| line::text(editor.design(), new, language);
                self.renaming = new.map(|new| Renaming::new(new, label(new)));
            }
        }
    }

    fn interact(
        &mut self,
        editor: &mut Editor,
        commands: &mut Commands,
        tree: &Tree,
        node: Node,
        response: &Response,
    ) {
        if response.clicked() || response.secondary_clicked() {
            match node {
                Node::Entry(page, entry) => editor.go_to_entry(page, entry),
                Node::Page(page) => editor.go_to_page(page),
                Node::Unreached | Node::PopUps => {}
            }
        }
        let mut is_to_rename = response.double_clicked();
        response.context_menu(|ui| {
            let title = if matches!(node, Node::Page(_)) { "Add a row" } else { "Add a row below" };
            ui.menu_button(title, |ui| self.offer_rows(ui, editor, node));
            is_to_rename |= ui.button("Rename").clicked();
            if let Node::Entry(page, entry) = node {
                if ui.button("Delete").clicked() {
                    editor.delete_entry(page, entry);
                }
            } else {
                commands.add(ui, Action::DuplicatePage, Button::new("Duplicate"));
                commands.add(ui, Action::DeletePage, Button::new("Delete"));
            }
        });
        if is_to_rename {
            let text = line::text(&tree.design, node, editor.menu_state().language);
            self.renaming = Some(Renaming::new(node, text));
        }
    }
}

impl Tree {
    fn line_of(&self, node: Node) -> Option<usize> {
        self.lines.iter().position(|line| line.node == node)
    }
}
