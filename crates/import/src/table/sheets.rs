//! Chooses the sheet of a workbook that holds the list, and leaves out what the user doesn't see.

use std::mem::take;

use retalho_core::text::{Argument, Message};

use super::block::Block;
use super::blocks;
use crate::cells;
use crate::heading::list_named;
use crate::options::{ALL_SHEETS, Choice, Doubt, Options, Target};
use crate::outline::names_length;
use crate::reading::{Answer, Reading};
use crate::section::{is_rebar_size, names_section, names_stuff};
use crate::sheet::Sheet;
use crate::vocabulary::{Term, Words};

/// A sheet is judged by this many rows.
const SAMPLE_ROWS: usize = 200;
/// A profile's code, such as `F70`, is shorter than `Sheet1`.
const LONGEST_CODE: usize = 5;

/// How much a sheet looks like a list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    None,
    Figures,
    NamesLength,
    NamesLengthAndQuantity,
}

fn likeness(sheet: &Sheet) -> Likeness {
    let rows = &sheet.rows[..sheet.rows.len().min(SAMPLE_ROWS)];
    match rows.iter().filter_map(names_length).max() {
        Some(true) => Likeness::NamesLengthAndQuantity,
        Some(false) => Likeness::NamesLength,
        None if sheet.excess.is_none()
            && 2 * rows.iter().filter(|row| row.filled().any(cells::is_length)).count() >= rows.len() =>
        {
            Likeness::Figures
        }
        None => Likeness::None,
    }
}

/// The blocks of the sheet that holds the list and, beside parts, of a sheet that is named as stock.
pub fn blocks(
    mut sheets: Vec<Sheet>,
    options: &Options,
    reading: &mut Reading,
) -> Result<Vec<Block>, Message> {
    sheets.retain(|sheet| !sheet.rows.is_empty());
    reading.sheets = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let likeness: Vec<Likeness> = sheets.iter().map(likeness).collect();
    let is_shown = |sheet: &Sheet| options.hidden || !sheet.hidden;
    let merit = |&index: &usize| {
        let name =
            list_named(&sheets[index].name).map_or(1, |target| if target == options.target { 2 } else { 0 });
        // Beside `Parts`, `Cuts` is a plan for them.
        let names_parts = Words::of(&sheets[index].name).are_all(&[Term::Part]);
        (
            is_shown(&sheets[index]),
            likeness[index] > Likeness::None,
            name,
            likeness[index],
            names_parts,
            !sheets[index].hidden,
        )
    };
    let wants_all = options.sheet.as_deref() == Some(ALL_SHEETS);
    let chosen = match options.sheet.as_ref().filter(|_| !wants_all) {
        Some(name) => find_sheet(&reading.sheets, name)?,
        None => (0..sheets.len()).rev().max_by_key(merit).unwrap_or(0),
    };
    reading.sheet = chosen;
    // Another list is a rival, unless this one's name says that it is the one, or that one's says otherwise.
    let is_rival = |&index: &usize| {
        let (shown, _, name, likeness, names_parts, _) = merit(&index);
        index != chosen
            && shown
            && !sheets[index].hidden
            && name > 0
            && likeness >= Likeness::NamesLength.min(merit(&chosen).3).max(Likeness::Figures)
            && names_parts >= merit(&chosen).4
    };
    let rivals: Vec<usize> = (0..sheets.len()).filter(is_rival).collect();
    if options.sheet.is_none() && !rivals.is_empty() {
        ask_which(&rivals, options, reading);
    }
    let mut blocks = split(take(&mut sheets[chosen]), options, reading)?;
    let (mut unread, mut hidden) = (Vec::new(), Vec::new());
    for (index, sheet) in sheets
        .into_iter()
        .enumerate()
        .filter(|&(index, _)| index != chosen && likeness[index] > Likeness::None)
    {
        reading.has_hidden |= sheet.hidden;
        let is_stock =
            list_named(&sheet.name) == Some(Target::Stock) && likeness[index] >= Likeness::NamesLength;
        if !is_shown(&sheet) {
            hidden.push(sheet.name);
        } else if options.target == Target::Parts && is_stock {
            blocks.extend(other_blocks(sheet, Target::Stock, options, reading)?);
        } else if wants_all && rivals.contains(&index)
            || sheet.hidden && options.sheet.is_none() && likeness[index] >= Likeness::NamesLength
        {
            blocks.extend(other_blocks(sheet, options.target, options, reading)?);
        } else if !rivals.contains(&index) {
            unread.push(sheet.name);
        }
    }
    let names = |names: &[String]| Argument::excerpt(&names.join(", "));
    if options.sheet.is_none() && !unread.is_empty() {
        let sheet = Argument::excerpt(&reading.sheets[chosen]);
        reading.warn(0, message!("import-other-sheets", sheet = sheet, others = names(&unread)));
    }
    if options.sheet.is_none() && !hidden.is_empty() {
        reading.warn(0, message!("import-hidden-sheets", count = hidden.len(), names = names(&hidden)));
    }
    Ok(blocks)
}

fn ask_which(rivals: &[usize], options: &Options, reading: &mut Reading) {
    /// Each answer takes a whole reading, to say what it would give. The preview's menu has every sheet.
    const MOST_OFFERED: usize = 6;
    let one = |&index: &usize| {
        let name = &reading.sheets[index];
        Answer::new(message!("answer-sheet", name = Argument::excerpt(name)), Choice::Sheet(name.clone()))
    };
    let all = Answer::new(
        message!("answer-all-sheets", count = rivals.len() + 1),
        Choice::Sheet(ALL_SHEETS.into()),
    );
    let answers = [reading.sheet].iter().chain(rivals).take(MOST_OFFERED).map(one).chain([all]).collect();
    reading.ask(options, 0, message!("ask-which-sheet"), answers);
}

fn other_blocks(
    sheet: Sheet,
    target: Target,
    options: &Options,
    reading: &mut Reading,
) -> Result<Vec<Block>, Message> {
    reading.progress.other_sheet = Some(sheet.name.clone());
    let blocks = split(sheet, &Options { target, ..options.clone() }, reading)?;
    let other_sheet = reading.progress.other_sheet.take();
    Ok(blocks.into_iter().map(|block| Block { other_sheet: other_sheet.clone(), ..block }).collect())
}

fn split(mut sheet: Sheet, options: &Options, reading: &mut Reading) -> Result<Vec<Block>, Message> {
    if let Some(excess) = sheet.excess {
        return Err(excess);
    }
    let count = sheet.rows.iter().filter(|row| row.hidden).count();
    reading.has_hidden |= count > 0;
    if count > 0 && !options.hidden {
        sheet.rows.retain(|row| !row.hidden);
        reading.warn(0, message!("import-hidden-rows", count = count));
    }
    let names_material = names_section(&sheet.name) || names_stuff(&sheet.name) || is_rebar_size(&sheet.name);
    let is_code = sheet.name.len() <= LONGEST_CODE && cells::has_digit(&sheet.name);
    let question = message!("ask-sheet-material", name = Argument::excerpt(&sheet.name));
    let is_one_of_all = options.sheet.as_deref() == Some(ALL_SHEETS) && options.target == Target::Parts;
    let material = if is_one_of_all
        && (names_material || reading.decide(options, Doubt::SheetMaterials, 0, question, is_code))
    {
        sheet.name.clone()
    } else {
        String::new()
    };
    Ok(blocks::split(sheet, options, reading)
        .into_iter()
        .map(|block| Block { material: material.clone(), ..block })
        .collect())
}

/// Whether [`Options::sheet`] could name this, for a file with these sheets.
pub fn has_sheet(names: &[String], wanted: &str) -> bool {
    names.len() > 1 && (wanted == ALL_SHEETS || find_sheet(names, wanted).is_ok())
}

/// By name, or else by its number from 1.
fn find_sheet(names: &[String], wanted: &str) -> Result<usize, Message> {
    let by_name = names.iter().position(|name| name.to_lowercase() == wanted.to_lowercase());
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    by_name.or_else(by_number).ok_or_else(|| {
        let (sheet, known) = (Argument::excerpt(wanted), Argument::excerpt(&names.join(", ")));
        message!("import-no-such-sheet", sheet = sheet, known = known)
    })
}
