//! Reads the modules in `src`, and finds the paths that each one names. Test code is left out.

use std::collections::BTreeMap;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The segments of a path. One within this crate starts with `crate`.
pub type ItemPath = Vec<String>;

#[derive(Default)]
pub struct Module {
    /// Every path with at least two segments, whether in a `use` or in the code.
    pub paths: Vec<ItemPath>,
    /// What each `use` brings in, by its name in this module.
    imports: BTreeMap<String, ItemPath>,
    children: Vec<String>,
}

/// The modules that have a file of their own.
#[derive(Default)]
pub struct Source(pub BTreeMap<ItemPath, Module>);

impl Source {
    pub fn of_this_crate() -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        Self::read(&|file| std::fs::read_to_string(root.join(file)).ok())
    }

    /// Follows the `mod` lines from `src/lib.rs`. `text_of` gives a file's text, if there is such a
    /// file.
    pub fn read(text_of: &dyn Fn(&Path) -> Option<String>) -> Self {
        let mut source = Self::default();
        let mut unread = vec![vec!["crate".to_owned()]];
        while let Some(name) = unread.pop() {
            let stem = Path::new("src").join(name[1..].join("/"));
            let text = [stem.with_extension("rs"), stem.join("mod.rs"), stem.join("lib.rs")]
                .into_iter()
                .find_map(|file| text_of(&file))
                .unwrap_or_else(|| panic!("{name:?} has no file"));
            let mut module = Module::default();
            module.scan(text.parse().expect("the source is Rust"), &name);
            module.anchor_paths_into_children(&name);
            unread.extend(
                module
                    .children
                    .iter()
                    .map(|child| [&name[..], std::slice::from_ref(child)].concat()),
            );
            source.0.insert(name, module);
        }
        source
    }

    /// The module that defines what `path` names, however often that is re-exported on the way.
    pub fn defining_module(&self, path: &[String]) -> Option<ItemPath> {
        let length = (1..=path.len()).rfind(|&length| self.0.contains_key(&path[..length]))?;
        let (module, rest) = path.split_at(length);
        match rest.first().and_then(|name| self.0[module].imports.get(name)) {
            // A module inside a file may import from that very file.
            Some(origin) if !path.starts_with(origin) => {
                self.defining_module(&[origin, &rest[1..]].concat())
            }
            _ => Some(module.to_vec()),
        }
    }
}

impl Module {
    /// `scope` is the module that the tokens are in, which may be one inside this file.
    fn scan(&mut self, stream: TokenStream, scope: &[String]) {
        let tokens: Vec<_> = stream.into_iter().collect();
        let mut rest = &tokens[..];
        while let [first, tail @ ..] = rest {
            rest = match (first, tail) {
                (TokenTree::Punct(_), [TokenTree::Group(attribute), item @ ..])
                    if is_cfg_test(attribute.stream()) =>
                {
                    after_item(item)
                }
                (TokenTree::Ident(word), [TokenTree::Ident(name), body, tail @ ..])
                    if word == "mod" =>
                {
                    match body {
                        TokenTree::Group(body) => {
                            self.scan(body.stream(), &[scope, &[name.to_string()]].concat());
                        }
                        _ => self.children.push(name.to_string()),
                    }
                    tail
                }
                (TokenTree::Ident(word), _) => {
                    let is_use = word == "use";
                    let mut found = Vec::new();
                    let tail =
                        read_path_tree(if is_use { tail } else { rest }, Vec::new(), &mut found);
                    for (name, path) in found.into_iter().filter(|(_, path)| path.len() > 1) {
                        let path = absolute(path, scope);
                        if is_use {
                            self.imports.insert(name, path.clone());
                        }
                        self.paths.push(path);
                    }
                    tail
                }
                (TokenTree::Group(group), _) => {
                    self.scan(group.stream(), scope);
                    tail
                }
                _ => tail,
            };
        }
    }

    /// Makes `child::Item` start with `crate` too.
    fn anchor_paths_into_children(&mut self, own_name: &[String]) {
        for path in self.paths.iter_mut().chain(self.imports.values_mut()) {
            if self.children.contains(&path[0]) {
                path.splice(..0, own_name.iter().cloned());
            }
        }
    }
}

fn is_cfg_test(attribute: TokenStream) -> bool {
    let text = attribute.to_string().replace(' ', "");
    text == "cfg(test)" || text.starts_with("cfg(all(test,")
}

fn after_item(tokens: &[TokenTree]) -> &[TokenTree] {
    let is_end = |token: &TokenTree| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        other => is_mark(other, ';'),
    };
    tokens.iter().position(is_end).map_or(&[], |end| &tokens[end + 1..])
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

/// Adds each path of a tree such as `a::{b, c::d as e}` to `found`, with the name that it ends in.
/// Returns the tokens after the tree.
fn read_path_tree<'a>(
    tokens: &'a [TokenTree],
    mut path: ItemPath,
    found: &mut Vec<(String, ItemPath)>,
) -> &'a [TokenTree] {
    let (alias, rest) = match tokens {
        [TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::Brace => {
            let inner: Vec<_> = group.stream().into_iter().collect();
            for branch in
                inner.split(|token| is_mark(token, ',')).filter(|branch| !branch.is_empty())
            {
                read_path_tree(branch, path.clone(), found);
            }
            return rest;
        }
        [TokenTree::Ident(segment), rest @ ..] => {
            if segment != "self" || path.is_empty() {
                path.push(segment.to_string());
            }
            match rest {
                [a, b, rest @ ..] if is_mark(a, ':') && is_mark(b, ':') => {
                    return read_path_tree(rest, path, found);
                }
                [TokenTree::Ident(word), TokenTree::Ident(alias), rest @ ..] if word == "as" => {
                    (Some(alias.to_string()), rest)
                }
                _ => (None, rest),
            }
        }
        // A glob, or the arguments of a generic.
        _ => {
            path.push("*".into());
            (None, tokens)
        }
    };
    found.push((alias.unwrap_or_else(|| path[path.len() - 1].clone()), path));
    rest
}

/// Resolves a leading `self` or `super`.
fn absolute(path: ItemPath, scope: &[String]) -> ItemPath {
    match path.iter().take_while(|segment| *segment == "super").count() {
        0 if path[0] == "self" => [scope, &path[1..]].concat(),
        0 => path,
        steps_up => [&scope[..scope.len() - steps_up], &path[steps_up..]].concat(),
    }
}
