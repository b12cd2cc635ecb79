//! Looks at the materials of a whole list: which of them are cut from bars at all, and which are one.

use itertools::Itertools;
use retalho_core::text::Argument;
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
    let said = |material: &str| {
        options
            .sawn
            .iter()
            .rfind(|(name, _)| material_key(name) == material_key(material))
            .map(|&(_, is_sawn)| is_sawn)
    };
    let counts = reading.job.parts.iter().map(|part| (part.material.clone(), u64::from(part.quantity)));
    let counts = counts.into_grouping_map().sum();
    let is_mixed = reading.progress.rows_without_length >= FEWEST_BOUGHT_ROWS && counts.len() > 1;
    let mut left_out = Vec::new();
    for (material, &count) in counts.iter().sorted() {
        let is_rolled = has_code(material) || Words::of(material).has(Term::Series);
        let is_board = !is_rolled
            && material.matches(SIGNS).count() == 1
            && suggested_depth(material, reading.job.unit) >= Some(NARROWEST_BOARD);
        let has_other_sections = || counts.keys().any(|other| has_code(other));
        let may_be_bought = is_mixed && !is_rolled && (!is_crossed(material) || has_other_sections());
        let name = if material.is_empty() {
            message!("cli-no-material").into()
        } else {
            Argument::excerpt(material)
        };
        let told = |message: retalho_core::text::Message| {
            message.with("material", name.clone()).with("pieces", message!("import-pieces", count = count))
        };
        match said(material) {
            None if is_plate(material)
                && reading.decide(options, Doubt::FlatBars, 0, told(message!("ask-plates")), true) => {}
            verdict if verdict == Some(false) || verdict.is_none() && is_plate(material) => {
                reading.remark(0, told(message!("import-not-sawn")));
                left_out.push(material);
            }
            None if is_board || may_be_bought => {
                let answer = |words, is_sawn| Answer::new(words, Choice::Sawn(material.clone(), is_sawn));
                let answers =
                    vec![answer(message!("answer-yes"), true), answer(message!("answer-no"), false)];
                reading.ask(options, 0, told(message!("ask-sawn")), answers);
            }
            _ => {}
        }
    }
    reading.job.parts.retain(|part| left_out.binary_search(&&part.material).is_err());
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
        let other =
            options.materials.iter().rfind(|(name, _)| material_key(name) == material_key(&part.material));
        other.inspect(|(_, other)| part.material.clone_from(other));
    }
    let names =
        reading.job.parts.iter().map(|part| part.material.clone()).filter(|name| cells::has_digit(name));
    let words = |name: &str| Words::of(name).0.into_iter().map(|word| word.text).collect_vec();
    let names = names
        .unique_by(|name| material_key(name))
        .take(MOST_COMPARED)
        .map(|name| (words(&name), name))
        .collect_vec();
    let is_within = |few: &[String], many: &[String]| {
        let mut more = many.iter().filter(|word| !few.contains(word));
        few.iter().all(|word| many.contains(word)) && more.all(|word| !cells::has_digit(word) && word != "x")
    };
    for (many, name) in
        names.iter().filter(|(_, name)| options.materials.iter().all(|(known, _)| known != name))
    {
        // Of two with the same words, one is asked about.
        let is_plainer =
            |few: &[String], other: &String| few.len() < many.len() || few == many && other < name;
        let Some((_, other)) = names
            .iter()
            .find(|(few, other)| !few.is_empty() && is_plainer(few, other) && is_within(few, many))
        else {
            continue;
        };
        let answer =
            |words, other: &String| Answer::new(words, Choice::Material(name.clone(), other.clone()));
        let question = message!(
            "ask-alike-materials",
            first = Argument::excerpt(other),
            second = Argument::excerpt(name)
        );
        reading.ask(
            options,
            0,
            question,
            vec![answer(message!("answer-no"), name), answer(message!("answer-yes"), other)],
        );
    }
}
