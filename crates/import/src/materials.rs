//! Looks at the materials of a whole list: which of them are cut from bars at all, and which are one.

use std::collections::HashSet;

use itertools::Itertools;
use retalho_core::text::{Argument, Message};
use retalho_core::{Length, Unit, material_key};

use crate::cells;
use crate::options::{Choice, Doubt, Options};
use crate::reading::{Answer, Reading};
use crate::section::{SIGNS, has_code, is_crossed, suggested_depth};
use crate::vocabulary::{Term, Words};

/// A list that has so many rows with no length is a machine's bill of materials, and has bought parts with one too.
const FEWEST_BOUGHT_ROWS: usize = 10;
/// Anything so wide is more likely a board than a bar.
const NARROWEST_BOARD: Length = Length::new(450, Unit::Millimetre);
/// So many materials are compared with one another.
const MOST_COMPARED: usize = 50;

/// Leaves out the materials that the user has said are not cut, and asks about those that may not be.
pub fn keep_sawn(options: &Options, reading: &mut Reading) {
    let counts = reading.job.parts.iter().map(|part| (part.material.clone(), u64::from(part.quantity)));
    let counts = counts.into_grouping_map().sum();
    let is_mixed = reading.progress.rows_without_length >= FEWEST_BOUGHT_ROWS && counts.len() > 1;
    // A frame is of one kind of bar: beside extrusions, `8x300` is a shaft.
    let has_extrusions = counts.keys().any(|material| has_code(material));
    let mut left_out = HashSet::new();
    for (material, &count) in counts.iter().sorted() {
        let name = if material.is_empty() {
            message!("cli-no-material").into()
        } else {
            Argument::excerpt(material)
        };
        let told = |text: Message| {
            text.with("material", name.clone()).with("pieces", message!("import-pieces", count = count))
        };
        let may_be_bought = is_mixed && (has_extrusions || !is_crossed(material));
        let is_sawn = match said(&options.sawn, material) {
            Some(&is_sawn) => is_sawn,
            None if is_plate(material) => {
                reading.decide(options, Doubt::FlatBars, 0, told(message!("ask-plates")), true)
            }
            None if (may_be_bought || is_board(material, reading.job.unit)) && !is_standard_bar(material) => {
                let answers =
                    [true, false].map(|yes| Answer::yes_or_no(yes, Choice::Sawn(material.clone(), yes)));
                reading.ask(options, 0, told(message!("ask-sawn")), answers.into());
                true
            }
            None => true,
        };
        if !is_sawn {
            reading.remark(0, told(message!("import-not-sawn")));
            left_out.insert(material);
        }
    }
    reading.job.parts.retain(|part| !left_out.contains(&part.material));
}

/// The last thing that the user said of a material.
fn said<'a, Saying>(sayings: &'a [(String, Saying)], material: &str) -> Option<&'a Saying> {
    sayings.iter().rfind(|(name, _)| material_key(name) == material_key(material)).map(|(_, saying)| saying)
}

fn is_standard_bar(material: &str) -> bool {
    has_code(material) || Words::of(material).has(Term::Series)
}

/// A beam is as deep, but has more than two sizes.
fn is_board(material: &str, unit: Unit) -> bool {
    material.matches(SIGNS).count() == 1 && suggested_depth(material, unit) >= Some(NARROWEST_BOARD)
}

/// Steel detailers write a plate as `PL10*150`, or in German as `BL10*150`.
fn is_plate(material: &str) -> bool {
    let words = Words::of(material).0;
    matches!(&words[..], [kind, size, ..] if ["p", "pl", "plt", "bl"].contains(&&*kind.text) && size.is_number())
        && is_crossed(material)
}

/// Reads materials as the user has said, and asks about any that is another with more words, as `2020 black` and
/// `SHS 50x3 seam down` are: those may be a finish, or only a remark.
pub fn merge_alike(options: &Options, reading: &mut Reading) {
    for part in &mut reading.job.parts {
        said(&options.materials, &part.material).inspect(|other| part.material.clone_from(other));
    }
    let words = |name: &str| Words::of(name).0.into_iter().map(|word| word.text).collect_vec();
    let names = reading.job.parts.iter().map(|part| &part.material).filter(|name| cells::has_digit(name));
    let names = names.unique().unique_by(|name| material_key(name)).take(MOST_COMPARED);
    // Each is compared with those that have no more words.
    let names =
        names.map(|name| (words(name), name.clone())).sorted_by_key(|(words, _)| words.len()).collect_vec();
    for (place, (many, name)) in names.iter().enumerate() {
        let plainer = names[..place].iter().find(|(few, _)| adds_only_words(few, many));
        if let (Some((_, other)), None) = (plainer, said(&options.materials, name)) {
            let [first, second] = [other, name].map(|name| Argument::excerpt(name));
            let answer = |(yes, other): (bool, &String)| {
                Answer::yes_or_no(yes, Choice::Material(name.clone(), other.clone()))
            };
            let question = message!("ask-alike-materials", first = first, second = second);
            reading.ask(options, 0, question, [(false, name), (true, other)].map(answer).into());
        }
    }
}

/// Whether one name has all the words of another, and the same sizes.
fn adds_only_words(few: &[String], many: &[String]) -> bool {
    let sizes = |words: &[String]| words.iter().filter(|word| cells::has_digit(word)).cloned().collect_vec();
    !few.is_empty() && few.iter().all(|word| many.contains(word)) && sizes(few) == sizes(many)
}
