//! Names a row's material: its group, then profile and grade, then the sizes, as in `Pine 45x70`.

use std::collections::HashMap;

use itertools::Itertools;
use retalho_core::text::{DecimalMark, Language};
use retalho_core::{Length, Unit};

use super::block::Block;
use super::layout::Layout;
use crate::cells;
use crate::heading::Meaning;
use crate::options::{Doubt, Options, Role, Target};
use crate::outline::{has_figure, is_worded_as_total};
use crate::phrase::{self, Context, Phrase};
use crate::reading::{Reading, Severity};
use crate::section::{LONGEST_NAME, MOST_TITLE_WORDS, names_section, without_bar_number};
use crate::sheet::Row;
use crate::vocabulary::{Term, Words};

/// What stands for the cell above.
const DITTOS: [&str; 8] = ["ditto", "do.", "dito", "dto.", "idem", "\"", "''", "〃"];

/// Names the materials of a block's rows, in order.
pub struct Namer<'a> {
    layout: &'a Layout,
    context: Context,
    /// In the order of the name, which that of the columns doesn't change.
    names: Vec<usize>,
    sizes: Vec<usize>,
    /// Some row names a material.
    has_materials: bool,
    /// The rows are broken by lines of other headings, as where holes are listed under each part.
    has_details: bool,
    /// The names that hold the lengths hold sections too.
    phrases_have_sections: bool,
    /// The section named by the last heading within the table.
    group: String,
    /// The columns that may name a material only where it changes, each with its last value.
    carried: Vec<(usize, &'a str)>,
    /// Of the last part, by column.
    last_cells: HashMap<usize, &'a str>,
}

impl<'a> Namer<'a> {
    /// `unit` is that of the block's bare numbers.
    pub fn new(block: &'a Block, unit: Unit, reading: &Reading) -> Self {
        let layout = &block.layout;
        let mut names: Vec<usize> = layout.columns(Role::Material).collect();
        names.sort_by_key(|&column| {
            let heading = &layout.headings[column];
            (heading.meaning == Meaning::Material, heading.meaning == Meaning::Measure, &heading.text)
        });
        let mut sizes: Vec<usize> = layout.columns(Role::Size).collect();
        sizes.sort_by_key(|&column| {
            if let Meaning::Size(size) = layout.headings[column].meaning { size } else { usize::MAX }
        });
        let parts = || {
            (0..block.rows.len())
                .filter(|&row| cells::is_length(block.length(row)))
                .map(|row| &block.rows[row])
                .filter(|row| !is_worded_as_total(row))
        };
        let has_details = block.rows.iter().any(|row| {
            row.filled().count() > 2 && !has_figure(row) && names.iter().all(|&it| row.cell(it).is_empty())
        });
        let may_be_carried = |&column: &usize| {
            let filled: Vec<&str> =
                parts().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect();
            let opens = parts().next().is_some_and(|row| !row.cell(column).is_empty());
            layout.target == Target::Parts
                && opens
                && !has_details
                && filled.len() < parts().count()
                && (filled.len() > 1 || names.len() == 1)
                && filled.iter().tuple_windows().all(|(one, next)| one != next)
        };
        let carried = names.iter().copied().filter(may_be_carried).map(|column| (column, "")).collect();
        let has_materials = parts().any(|row| names.iter().any(|&column| !row.cell(column).is_empty()));
        let context = Context { mark: reading.decimal, ..Context::of_cell(unit) };
        let phrases_have_sections = layout.length_is_in_name
            && block.phrases.iter().flatten().any(|phrase| !phrase.section.is_empty());
        Self {
            layout,
            context,
            names,
            sizes,
            has_materials,
            has_details,
            phrases_have_sections,
            group: if layout.has_section { String::new() } else { block.material.clone() },
            carried,
            last_cells: HashMap::new(),
        }
    }

    /// Takes a row such as `IPE200` as the material of those below it, where no column gives their section.
    /// `Oak` will do too, if `is_one_of_several`.
    pub fn starts_group(&mut self, row: &Row, is_one_of_several: bool, reading: &mut Reading) -> bool {
        let [text] = row.filled().collect::<Vec<_>>()[..] else { return false };
        let is_stuff = || {
            is_one_of_several
                && !self.has_materials
                && Words::of(text).terms().has_any(&[Term::Shape, Term::Substance])
        };
        // After `White`, a title that is not known is another colour.
        let follows_stuff = !self.group.is_empty()
            && !names_section(&self.group)
            && text.split(' ').count() <= MOST_TITLE_WORDS
            && !cells::has_digit(text);
        let starts = !self.layout.has_section
            && text.len() <= LONGEST_NAME
            && (names_section(text) || is_stuff() || follows_stuff);
        if starts {
            self.group = phrase::material_of_heading(text, self.context.unit);
            reading.warn(row.number, message!("import-group", text = row.excerpt()));
        }
        starts
    }

    /// Whether a row with no material is a part. Among others that have one, the user is asked.
    pub fn admits_unnamed(&self, row: &Row, options: &Options, reading: &mut Reading) -> bool {
        // An exported list has a dash for a part that has none.
        let is_dashed = self.names.iter().any(|&column| !row.cell(column).is_empty());
        if !self.has_materials || is_dashed {
            return true;
        }
        let question = message!("ask-unnamed-row", text = row.excerpt());
        reading.decide(options, Doubt::UnnamedRows, row.number, question, !self.has_details)
            || !reading.leaves_out(
                options,
                Severity::Warning,
                row.number,
                message!("import-no-material", text = row.excerpt()),
            )
    }

    /// `phrase` is what the words around the row's length say.
    pub fn name(
        &mut self,
        row: &'a Row,
        phrase: Option<&Phrase>,
        length: Option<Length>,
        options: &Options,
        reading: &mut Reading,
    ) -> String {
        for (column, last) in self.carried.iter_mut().filter(|(column, _)| !row.cell(*column).is_empty()) {
            *last = row.cell(*column);
        }
        let mut words = vec![self.group.clone()];
        // Beside extrusions, `MGN12 rail 300mm` is a material of its own.
        words.extend(
            phrase
                .map(|phrase| {
                    if phrase.section.is_empty() && self.phrases_have_sections {
                        &phrase.name
                    } else {
                        &phrase.section
                    }
                })
                .cloned(),
        );
        if let Some(column) = self.layout.column(Role::LabelAndMaterial) {
            words.push(phrase::material_of_name(&row.cell(column).replace('_', " "), self.context));
        }
        for &column in &self.names {
            let mut repeats = || {
                let question = message!("ask-repeated-material", column = self.layout.name(column));
                reading.decide(options, Doubt::RepeatedMaterials, row.number, question, true)
            };
            let above = self
                .carried
                .iter()
                .find(|&&(carried, _)| carried == column && row.cell(column).is_empty() && repeats());
            let mut cell = above.map_or(row.cell(column), |&(_, last)| last);
            if DITTOS.contains(&&*cell.to_lowercase()) {
                cell = self.last_cells.get(&column).unwrap_or(&cell);
            }
            self.last_cells.insert(column, cell);
            if !cells::is_blank(cell) {
                words.push(self.without_length(without_bar_number(cell), length));
            }
        }
        let sizes = self.sizes.iter().filter(|&&column| !cells::is_blank(row.cell(column)));
        words.push(
            sizes.map(|&column| self.size(row, column, self.context.mark)).collect::<Vec<_>>().join("x"),
        );
        words.retain(|word| !word.is_empty());
        words.dedup();
        words.join(" ")
    }

    /// `2020 extrusion 450mm` is the same material as `2020 extrusion 310mm`, and `SK-1-450` as `SK-1-310`.
    fn without_length(&self, cell: &str, length: Option<Length>) -> String {
        let may_hold = |length: &Length| {
            let digits = length.bare(self.context.unit, Language::English);
            !cells::is_length(cell) && cell.contains(digits.split(['.', ' ']).next().unwrap_or_default())
        };
        let digits = length.map(|length| format!("-{}", length.bare(self.context.unit, Language::English)));
        if let Some(code) =
            digits.and_then(|digits| cell.strip_suffix(&digits)).filter(|code| code.contains('-'))
        {
            return code.to_owned();
        }
        let phrase = length.filter(may_hold).map(|_| phrase::read(cell, self.context));
        match phrase.filter(|phrase| Some(phrase.size) == length && phrase.names_cut_part()) {
            Some(phrase) => format!("{} {}", phrase.section, phrase.name).trim().to_owned(),
            None => cell.to_owned(),
        }
    }

    fn size(&self, row: &Row, column: usize, mark: Option<DecimalMark>) -> String {
        let (cell, heading) = (row.cell(column), &self.layout.headings[column]);
        let unit = heading.unit.unwrap_or(self.context.unit);
        let unit =
            cells::own_unit(cell).filter(|own| own.is_imperial() != unit.is_imperial()).unwrap_or(unit);
        let figure = cells::length(cell, unit, row.mark(column, mark))
            .map_or(cell.to_owned(), |size| size.bare(unit, Language::English));
        if heading.meaning == Meaning::Size(0) && cells::is_length(cell) {
            format!("Ø{figure}")
        } else {
            figure
        }
    }
}
