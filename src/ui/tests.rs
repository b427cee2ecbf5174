//! Rules about the source that the compiler cannot hold.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use syn::{Item, UseTree};

use super::widgets::markup;
use crate::teaching::meanings::{self, Meaning};
use crate::teaching::{lesson, paper, practice};

/// Each may use only those before it. `docs/architecture.md` says what they are for.
const MODULES: [&str; 15] = [
    "arith",
    "forms",
    "orbits",
    "text",
    "teaching",
    "geometry",
    "worker",
    "ui/platform",
    "ui/widgets",
    "ui/figures",
    "ui/state",
    "ui/inputs",
    "ui/views",
    "ui/frame",
    "ui/app",
];

/// Each source file's path from `src`, and its code without comments or tests.
fn sources() -> BTreeMap<String, String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut folders = vec![root.clone()];
    let mut found = BTreeMap::new();
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let name = path.strip_prefix(&root).unwrap().to_string_lossy();
            let name = name.replace('\\', "/");
            if path.is_dir() {
                folders.push(path);
            } else if name.ends_with(".rs") && !name.ends_with("tests.rs") {
                found.insert(name, code_of(&fs::read_to_string(path).unwrap()));
            }
        }
    }
    assert!(found.len() > 50);
    found
}

fn code_of(text: &str) -> String {
    let before_tests = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = before_tests.lines();
    let code: Vec<&str> = lines
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect();
    code.join("\n")
}

/// The place in [`MODULES`] of the module that holds `path`.
fn rank_of(path: &str) -> Option<usize> {
    MODULES.iter().position(|module| path.starts_with(module))
}

fn view_of(path: &str) -> Option<&str> {
    path.strip_prefix("ui/views/")?.split('/').next()
}

#[test]
fn a_module_uses_only_those_before_it_and_no_view_uses_another() {
    for (name, code) in sources() {
        let Some(rank) = rank_of(&name) else { continue };
        for rest in code.split("crate::").skip(1) {
            let used = rest.lines().next().unwrap().replace("::", "/");
            let is_earlier = rank_of(&used).is_some_and(|other| other <= rank);
            assert!(is_earlier, "{name} uses {used}");
            if let Some((view, used_view)) = view_of(&name).zip(view_of(&used)) {
                assert_eq!(view, used_view, "{name} uses {used}");
            }
        }
        // Only paths from `crate` are checked above, so `super` must stay in its module or view.
        let is_top = name == format!("{}/mod.rs", MODULES[rank])
            || view_of(&name).is_some_and(|view| name == format!("ui/views/{view}/mod.rs"));
        let way_out = if is_top { "super::" } else { "super::super" };
        assert!(!code.contains(way_out), "{name} uses {way_out}");
    }
}

/// Each path that a `use` names, with `/` between its parts.
fn paths_in(tree: &UseTree) -> Vec<String> {
    match tree {
        UseTree::Path(path) => {
            let prefixed = |rest| format!("{}/{rest}", path.ident);
            paths_in(&path.tree).into_iter().map(prefixed).collect()
        }
        UseTree::Group(group) => group.items.iter().flat_map(paths_in).collect(),
        UseTree::Name(name) => vec![name.ident.to_string()],
        UseTree::Rename(rename) => vec![rename.ident.to_string()],
        UseTree::Glob(_) => vec!["*".to_owned()],
    }
}

/// The names in `folder` that `code` imports from. What `mod.rs` re-exports is not traced.
fn siblings_imported(folder: &str, code: &str) -> Vec<String> {
    let from_crate = format!("crate/{folder}/");
    let mut siblings = Vec::new();
    for item in syn::parse_file(code).unwrap().items {
        let Item::Use(import) = item else { continue };
        for path in paths_in(&import.tree) {
            if let Some(rest) = path
                .strip_prefix("super/")
                .or(path.strip_prefix(&from_crate))
            {
                siblings.push(format!("{folder}/{}", rest.split('/').next().unwrap()));
            }
        }
    }
    siblings
}

fn imports_itself(file: &str, imports: &BTreeMap<String, Vec<String>>) -> bool {
    let mut reached = BTreeSet::new();
    let mut waiting = vec![file];
    while let Some(importer) = waiting.pop() {
        for imported in imports.get(importer).into_iter().flatten() {
            if reached.insert(imported.as_str()) {
                waiting.push(imported);
            }
        }
    }
    reached.contains(file)
}

#[test]
fn sibling_files_do_not_import_each_other_in_a_circle() {
    let mut imports = BTreeMap::new();
    for (name, code) in sources() {
        let file = name.trim_end_matches(".rs").trim_end_matches("/mod");
        if let Some((folder, _)) = file.rsplit_once('/') {
            imports.insert(file.to_owned(), siblings_imported(folder, &code));
        }
    }
    assert!(imports.values().flatten().count() > 50);
    let files = imports.keys();
    let in_circles: Vec<_> = files
        .filter(|file| imports_itself(file, &imports))
        .collect();
    assert!(in_circles.is_empty(), "{in_circles:#?}");
}

fn string_literals(tokens: TokenStream) -> Vec<String> {
    let of_tree = |tree| match tree {
        TokenTree::Group(group) => string_literals(group.stream()),
        TokenTree::Literal(literal) => match syn::Lit::new(literal) {
            syn::Lit::Str(text) => vec![text.value()],
            _ => Vec::new(),
        },
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(of_tree).collect()
}

/// A format string with 1 for each argument.
fn filled(format: &str) -> String {
    let format = format.replace("{{", "[").replace("}}", "]");
    format
        .split(['{', '}'])
        .step_by(2)
        .collect::<Vec<_>>()
        .join("1")
}

/// Its formulas are well formed, and each word that it marks has a meaning.
fn assert_is_sound(prose: &str, source: &str) {
    assert!(markup::prose(prose).is_ok(), "{source}: {prose}");
    for name in markup::stretches(prose)
        .into_iter()
        .filter_map(|(_, name)| name)
    {
        assert!(
            Meaning::named(name).is_some(),
            "{source}: no meaning is named {name}"
        );
    }
}

#[test]
fn all_prose_in_the_source_is_sound() {
    // These write TeX, or the marks themselves. All other text may be shown as prose.
    let holds_prose = |name: &str| {
        let others = [
            "text/export",
            "text/read/notation",
            "geometry/files",
            "ui/widgets/text",
        ];
        !others.iter().any(|other| name.starts_with(other))
    };
    let mut checked = 0;
    for (name, code) in sources().into_iter().filter(|(name, _)| holds_prose(name)) {
        for literal in string_literals(code.parse().unwrap()) {
            // A literal that is only a mark is there to be searched for, not shown.
            if (literal.contains(['$', '`']) || literal.contains("](")) && literal.len() > 2 {
                assert_is_sound(&filled(&literal), &name);
                checked += 1;
            }
        }
    }
    assert!(checked > 50);
}

#[test]
fn all_prose_in_the_meanings_paper_the_lesson_and_practice_is_sound() {
    for text in [
        meanings::tests::sample_prose(),
        paper::tests::sample_prose(),
        lesson::tests::sample_prose(),
        practice::tests::sample_prose(),
    ]
    .concat()
    {
        assert_is_sound(&text, "a file of prose");
    }
}

#[test]
fn all_that_the_lesson_and_practice_say_is_spoken_in_words_and_keeps_its_numbers() {
    let numbers = |text: &str| -> Vec<String> {
        let text = text
            .replace("^2", "")
            .replace("^3", "")
            .replace([',', '\u{202F}'], "");
        let runs = text.split(|sign: char| !sign.is_ascii_digit());
        runs.filter(|run| !run.is_empty())
            .map(str::to_owned)
            .collect()
    };
    for text in [
        lesson::tests::sample_prose(),
        practice::tests::sample_prose(),
    ]
    .concat()
    {
        let words = markup::speech(&text).unwrap();
        let is_speakable =
            |sign: char| sign.is_ascii_alphanumeric() || " ,.:;?()-’…\u{202F}\u{A0}".contains(sign);
        assert!(words.chars().all(is_speakable), "{text}: {words}");
        assert_eq!(
            numbers(&words).concat(),
            numbers(&text).concat(),
            "{text}: {words}"
        );
    }
}

#[test]
fn every_part_that_a_meaning_lights_is_drawn() {
    let code: String = sources().into_values().collect();
    for part in meanings::tests::lit_parts() {
        assert!(
            code.contains(&format!("part=\"{part}\""))
                || code.contains(&format!("part(\"{part}\"")),
            "{part}"
        );
    }
}
