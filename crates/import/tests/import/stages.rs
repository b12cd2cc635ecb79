//! The reader's stages run one way, in the order of the table in `lib.rs`.

use std::fs;
use std::path::Path;

/// The source of a module and of all within it.
fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => {
            fs::read_to_string(path).or_else(|_| fs::read_to_string(path.with_extension("rs"))).unwrap()
        }
    }
}

#[test]
fn a_module_uses_only_those_before_it() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let top = source(&folder.join("lib"));
    let rows = top.lines().filter_map(|line| line.strip_prefix("//! | ")?.split('|').next());
    let stages: Vec<&str> = rows.flat_map(|names| names.split('`').skip(1).step_by(2)).collect();
    assert_eq!(stages.len(), top.lines().filter(|line| line.starts_with("mod ")).count());
    for (place, stage) in stages.iter().enumerate() {
        let source = source(&folder.join(stage));
        for import in source.lines().filter_map(|line| line.strip_prefix("use crate::")) {
            let words = import.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
            let mut used = words.take(if import.starts_with('{') { usize::MAX } else { 1 });
            assert!(used.all(|used| stages[..=place].contains(&used)), "{stage} uses {import}");
        }
    }
}
