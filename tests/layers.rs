//! Imports run one way; see `docs/architecture.md`.

use std::collections::BTreeMap;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Each part of the crate, and the others that it may use.
const PARTS: [(&str, &str); 16] = [
    ("error", ""),
    ("word", "error"),
    ("group", "error word"),
    ("notation", "error word group"),
    ("britton", "error word group notation"),
    ("paper", "word"),
    ("table", "error word"),
    ("exercises", "error word group notation paper table"),
    ("scene", ""),
    ("settings", "error word notation britton"),
    ("sheet", "word group settings scene"),
    ("exhibits", "error word group notation britton paper exercises settings scene sheet"),
    ("render", "error word britton scene"),
    ("state", "error word group notation britton exercises settings scene sheet exhibits render"),
    ("web", "error word group notation britton table exercises settings scene render state"),
    (
        "cli",
        "error word group notation britton paper table exercises settings scene exhibits render state",
    ),
];

/// The layers of `notation`, from the lowest.
const NOTATION: [&str; 9] = [
    "advice",
    "conventions",
    "dialect",
    "scan",
    "meaning",
    "grammar",
    "lists",
    "relation",
    "reader",
];

/// A module or an item, named from the crate's root.
type Name = Vec<String>;

/// Every path in `code`. A group such as `a::{b, c::d}` gives `a::b` and `a::c::d`, and the paths
/// of an inline module have one `super` less.
fn paths(code: TokenStream, prefix: &[String]) -> Vec<Name> {
    let (mut found, mut path, mut continues) = (Vec::new(), prefix.to_vec(), true);
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let is_colon = |back: usize| {
            index >= back
                && matches!(&tokens[index - back], TokenTree::Punct(it) if it.as_char() == ':')
        };
        continues |= is_colon(1) && is_colon(2);
        if !continues && !is_colon(0) {
            found.push(std::mem::replace(&mut path, prefix.to_vec()));
        }
        match token {
            TokenTree::Ident(name) => path.push(name.to_string()),
            TokenTree::Group(group) if continues && group.delimiter() == Delimiter::Brace => {
                found.extend(paths(group.stream(), &std::mem::take(&mut path)));
            }
            TokenTree::Group(group) => {
                let is_module = index >= 2 && tokens[index - 2].to_string() == "mod";
                for inner in paths(group.stream(), &[]) {
                    let steps_out = is_module && inner[0] == "super";
                    found.push(inner[usize::from(steps_out)..].to_vec());
                }
            }
            _ => {}
        }
        continues = false;
    }
    found.push(path);
    found.retain(|path| path.len() > prefix.len());
    found
}

/// The paths in each file of the crate.
struct Modules(BTreeMap<Name, Vec<Name>>);

impl Modules {
    fn read() -> Self {
        let mut modules = Self(BTreeMap::new());
        modules.add_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[]);
        modules
    }

    fn add_folder(&mut self, folder: &Path, module: &[String]) {
        for entry in folder.read_dir().unwrap() {
            let file = entry.unwrap().path();
            let stem = file.file_stem().unwrap().to_str().unwrap();
            let name = match stem {
                "main" | "tests" => continue,
                "lib" | "mod" => module.to_vec(),
                _ => [module, &[stem.to_owned()]].concat(),
            };
            if file.is_dir() {
                self.add_folder(&file, &name);
            } else if file.extension().is_some_and(|it| it == "rs") {
                let code = std::fs::read_to_string(file).unwrap().parse().unwrap();
                self.0.insert(name, paths(code, &[]));
            }
        }
    }

    /// The module that defines what `path` names in `from`, unless the path starts in another crate.
    fn home(&self, from: &[String], path: &[String]) -> Option<Name> {
        let (mut module, rest) = match path[0].as_str() {
            "crate" => (Vec::new(), &path[1..]),
            "super" => (from.to_vec(), path),
            _ if path.len() > 1 && self.0.contains_key(&[from, &path[..1]].concat()) => {
                (from.to_vec(), path)
            }
            _ => return None,
        };
        for segment in rest {
            let child = [&module[..], std::slice::from_ref(segment)].concat();
            if segment == "super" {
                module.pop();
            } else if self.0.contains_key(&child) {
                module = child;
            } else {
                let mut imports =
                    self.0[&module].iter().filter(|it| it.len() > 1 && it.last() == Some(segment));
                return imports.find_map(|import| self.home(&module, import)).or(Some(module));
            }
        }
        Some(module)
    }

    /// Each module, with each module that it names something of.
    fn uses(&self) -> impl Iterator<Item = (&Name, Name)> {
        self.0.iter().flat_map(move |(from, paths)| {
            paths.iter().filter_map(move |path| Some((from, self.home(from, path)?)))
        })
    }
}

fn name(text: &str) -> Name {
    text.split("::").map(String::from).collect()
}

#[test]
fn grouped_imports_and_re_exports_are_followed_and_comments_are_not() {
    let code =
        "/// crate::cli\nuse crate::{Group, web::{a, b::C}}; mod tests { use super::super::D; }";
    let mut found = paths(code.parse().unwrap(), &[]);
    found.retain(|path| path.len() > 1);
    assert_eq!(found, ["crate::Group", "crate::web::a", "crate::web::b::C", "super::D"].map(name));

    let modules = Modules::read();
    let home = |from, path| modules.home(&name(from), &name(path));
    assert_eq!(home("scene", "crate::Group::new"), Some(name("notation::reader::group")));
    assert_eq!(home("notation::scan", "super::Group"), Some(name("notation::reader::group")));
    assert_eq!(home("scene", "crate::Error"), Some(name("error")));
    assert_eq!(home("scene", "kurbo::Point"), None);
}

#[test]
fn each_part_uses_exactly_the_parts_that_it_may() {
    let modules = Modules::read();
    let mut used: BTreeMap<&str, BTreeMap<String, &Name>> = BTreeMap::new();
    for (from, to) in modules.uses() {
        if let (Some(part), Some(other)) = (from.first(), to.first()) {
            used.entry(part).or_default().extend((part != other).then(|| (other.clone(), from)));
        }
    }
    for part in modules.0.keys().filter_map(|module| module.first()) {
        let (_, allowed) = PARTS.iter().find(|(own, _)| own == part).expect("the part is listed");
        let mut allowed: Vec<&str> = allowed.split_whitespace().collect();
        allowed.sort_unstable();
        let used = used.get(&**part).cloned().unwrap_or_default();
        assert!(used.keys().eq(allowed), "{part} uses {used:?}");
    }
}

#[test]
fn the_layers_of_notation_call_only_downwards() {
    let height = |module: &Name| match &module[..] {
        [part, layer, ..] if part == "notation" => {
            Some(NOTATION.iter().position(|own| own == layer).expect("the layer is listed"))
        }
        _ => None,
    };
    let (modules, mut downwards) = (Modules::read(), 0);
    for (from, to) in modules.uses() {
        if let (Some(upper), Some(lower)) = (height(from), height(&to)) {
            assert!(upper >= lower, "{from:?} uses {to:?}");
            downwards += usize::from(upper > lower);
        }
    }
    assert!(downwards > 30, "{downwards}");
}

#[test]
fn watch_knows_nothing_of_its_reasons_and_questions() {
    let modules = Modules::read();
    let is_in = |module: &Name, folder| module.starts_with(&name(folder));
    for (from, to) in modules.uses().filter(|(from, _)| is_in(from, "exhibits::watch")) {
        assert!(
            !is_in(&to, "exhibits::why") && !is_in(&to, "exhibits::predict"),
            "{from:?} uses {to:?}"
        );
    }
    assert!(
        modules
            .uses()
            .any(|(from, to)| is_in(from, "exhibits::why") && is_in(&to, "exhibits::watch"))
    );
}
