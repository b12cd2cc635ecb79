//! The page's modules depend one way.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const LAYERS: [&str; 6] = ["platform", "ui", "services", "features", "pages", "app"];

/// The source of a module and of all within it.
fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

/// The word after each `prefix`. A group, as in `crate::{ui, app}`, gives an empty one.
fn words_after(prefix: &str, source: &str) -> BTreeSet<String> {
    let word =
        |rest: &str| rest.chars().take_while(|&letter| letter.is_alphanumeric() || letter == '_').collect();
    source.split(prefix).skip(1).map(word).collect()
}

fn web() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/src/web"))
}

#[test]
fn a_layer_uses_only_those_before_it() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let source = source(&web().join(layer));
        assert!(!source.contains("super::super"), "{layer} must name what it uses from `crate`");
        for used in words_after("crate::", &source) {
            assert!(LAYERS[..=index].contains(&used.as_str()), "{layer} uses `crate::{used}`");
        }
    }
}

#[test]
fn the_features_form_no_cycle() {
    let mut uses = BTreeMap::new();
    for path in fs::read_dir(web().join("features")).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let top = source(&if path.is_dir() { path.join("mod.rs") } else { path.clone() });
        let mut used = words_after("crate::features::", &source(&path));
        assert!(
            !top.contains("use super::") && !used.contains(""),
            "{name} must name each feature that it uses"
        );
        used.remove(&name);
        uses.insert(name, used);
    }
    assert!(uses.values().any(|used| !used.is_empty()));
    while let Some(free) = uses.iter().find(|(_, used)| used.iter().all(|used| !uses.contains_key(used))) {
        uses.remove(&free.0.clone());
    }
    assert!(uses.is_empty(), "a cycle among {uses:?}");
}
