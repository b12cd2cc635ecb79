//! Every message that the code uses exists in every language, with the same arguments, and no other does.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

fn read_all(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .map(|path| if path.is_dir() { read_all(&path) } else { fs::read_to_string(path).unwrap() + "\n" })
        .collect()
}

fn project(folder: &str) -> String {
    read_all(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder))
}

/// Each key with the arguments of its text.
fn catalogue(language: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut keys = BTreeMap::new();
    for line in project(&format!("locales/{language}"))
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let (key, text) = line.split_once(" = ").unwrap_or_else(|| panic!("not a message: {line}"));
        let arguments = text.split('{').skip(1).map(|rest| rest.split('}').next().unwrap().to_owned());
        // A singular may spell its number out.
        let arguments = arguments.filter(|name| !(key.ends_with(".one") && name == "count"));
        assert!(
            keys.insert(key.to_owned(), arguments.collect()).is_none(),
            "{key} is there twice in {language}"
        );
    }
    keys
}

fn stem(key: &str) -> &str {
    key.split('.').next().unwrap()
}

#[test]
fn both_languages_have_the_same_messages_and_arguments() {
    let (english, portuguese) = (catalogue("en"), catalogue("pt-BR"));
    let differing: BTreeSet<_> = english
        .keys()
        .chain(portuguese.keys())
        .filter(|&key| english.get(key) != portuguese.get(key))
        .collect();
    assert!(differing.is_empty(), "{differing:?}");
    let lone = |key: &&String| {
        key.contains('.')
            && ![".one", ".other"].iter().all(|form| english.contains_key(&format!("{}{form}", stem(key))))
    };
    assert_eq!(english.keys().find(lone), None, "a plural lacks a form");
}

#[test]
fn the_code_uses_every_message_and_no_others() {
    let (source, english) = (project("src"), catalogue("en"));
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    let source: String = code.flat_map(str::split_whitespace).collect();
    let known: BTreeSet<&str> = english.keys().map(|key| stem(key)).collect();
    let mut used = BTreeSet::new();
    for opening in ["message!(\"", "Message::new(\"", "t!(app,\"", "t!(self,\"", "t!(self.app,\""] {
        let calls = source.match_indices(opening).filter(|&(at, _)| {
            !source[..at].ends_with(|letter: char| opening.starts_with('t') && letter.is_alphabetic())
        });
        used.extend(calls.map(|(at, _)| source[at + opening.len()..].split('"').next().unwrap()));
    }
    assert!(used.len() > 100);
    assert_eq!(used.difference(&known).collect::<Vec<_>>(), Vec::<&&str>::new(), "these have no text");
    let unused: Vec<_> = known.iter().filter(|key| !source.contains(&format!("\"{key}\""))).collect();
    assert!(unused.is_empty(), "these are never shown: {unused:?}");
}
