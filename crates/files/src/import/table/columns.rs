//! Gives each role to the column that scores best for it, and says so where the lead is small.

use super::layout::Layout;
use super::review;
use super::score::{Evidence, LEAST, SURE};
use super::totals::is_worded_as_total;
use crate::import::confidence::Confidence;
use crate::import::sheet::{Row, column_letters};
use crate::import::{Options, Question, Reading, Role, Target, cells};

/// Columns are judged by this many rows.
const SAMPLE_ROWS: usize = 200;

/// A layout in the making. A column is settled once, and the user's choices come first.
struct Casting<'a> {
    evidence: Evidence<'a>,
    settled: Vec<bool>,
    reading: &'a mut Reading,
    /// The least sure of the roles of a table with no header.
    doubt: (Confidence, Question),
}

/// The layout, with a role for each column.
pub fn cast(mut layout: Layout, rows: &[&Row], options: &Options, reading: &mut Reading) -> Layout {
    let mut settled = vec![false; layout.roles.len()];
    layout.impose(options, reading).into_iter().for_each(|column| settled[column] = true);
    let is_guessed = settled.contains(&false);
    let is_data = |row: &&Row| {
        row.filled().any(|cell| cells::has_digit(cell) || cell.starts_with('='))
            && (row.filled().count() > 1 || row.filled().all(cells::is_length))
            && !is_worded_as_total(row)
    };
    let mut sample: Vec<&Row> = rows.iter().copied().filter(is_data).take(SAMPLE_ROWS).collect();
    let evidence = Evidence::new(layout, &sample, options.likely_unit());
    let mut casting = Casting { evidence, settled, reading, doubt: (Confidence::Sure, Question::Line) };
    casting.give_best(Role::Length);
    let Some(length) = casting.layout().column(Role::Length) else { return casting.evidence.layout };
    let values = &casting.evidence.values[length];
    casting.evidence.layout.length_is_in_name = values.named_lengths > 0 && values.lengths < 50
        || values.lengths == 0 && !casting.layout().headings[length].meaning.may_be_length();
    // A plate's description says nothing of how the bars are described.
    if sample.iter().any(|row| cells::has_digit(row.cell(length))) {
        sample.retain(|row| row.cell(length).contains(|letter: char| letter.is_numeric() && letter != '0'));
        casting.evidence = Evidence::new(casting.evidence.layout, &sample, options.likely_unit());
    }
    for role in [
        Role::Inches,
        Role::TotalLength,
        Role::Quantity,
        Role::Unit,
        Role::Kind,
        Role::Enabled,
        Role::StartAngle,
        Role::EndAngle,
        Role::Compound,
        Role::Price,
        Role::Place,
        Role::Batch,
    ] {
        casting.give_best(role);
    }
    casting.give_names();
    if !casting.layout().has_header() {
        casting.tell_of_unnamed();
    } else if is_guessed {
        review::doubts(&casting.evidence).for_each(|doubt| casting.reading.warn(0, doubt));
    }
    casting.evidence.layout
}

impl Casting<'_> {
    fn layout(&self) -> &Layout {
        &self.evidence.layout
    }

    fn open(&self) -> impl Iterator<Item = usize> {
        (0..self.settled.len()).filter(|&column| !self.settled[column])
    }

    /// The open columns that score enough, best first, and the leftmost of equals.
    fn ranking(&self, role: Role) -> Vec<(usize, i32)> {
        let scores = self.open().map(|column| (column, self.evidence.score(column, role)));
        let mut ranking: Vec<(usize, i32)> = scores.filter(|&(_, points)| points >= LEAST).collect();
        ranking.sort_by_key(|&(_, points)| -points);
        ranking
    }

    fn give_best(&mut self, role: Role) {
        // Rows that say they are stock may have a price.
        let suits = role.suits(self.layout().target)
            || role == Role::Price && self.layout().column(Role::Kind).is_some();
        if !suits || self.layout().column(role).is_some() {
            return;
        }
        let ranking = self.ranking(role);
        let Some(&(column, points)) = ranking.first() else { return };
        let values = &self.evidence.values;
        let differs = |&&(other, _): &&(usize, i32)| {
            !values[column].agree_with(&values[other])
                && (values[other].are_figures() || values[other].named_lengths > 0)
        };
        let rival = ranking[1..]
            .iter()
            .filter(|_| matches!(role, Role::Length | Role::Quantity))
            .find(differs)
            .copied();
        self.give(column, role, points, rival);
    }

    fn give(&mut self, column: usize, role: Role, points: i32, rival: Option<(usize, i32)>) {
        (self.evidence.layout.roles[column], self.settled[column]) = (role, true);
        let rival =
            rival.filter(|&(rival, _)| role != Role::Length || self.evidence.score(rival, Role::Inches) == 0);
        let by_points = if points >= SURE { Confidence::Sure } else { Confidence::Likely };
        // With no heading, the one figure beside a bar's length is as likely to be its price.
        let may_be_price = (role, self.layout().target) == (Role::Quantity, Target::Stock)
            && !self.layout().has_header()
            && self.ranking(Role::Price).is_empty();
        let by_points = if may_be_price { Confidence::Unsure } else { by_points };
        let confidence =
            rival.map_or(by_points, |(_, next)| by_points.min(Confidence::of_lead(points - next)));
        let (name, question) =
            (self.layout().name(column), Question::Column(self.layout().address(column), role));
        if !self.layout().has_header() {
            if confidence < self.doubt.0 {
                self.doubt = (confidence, question);
            }
            return;
        }
        match rival.filter(|&(_, next)| confidence < Confidence::Sure || next >= SURE) {
            Some((rival, _)) => {
                let cause = message!(
                    "import-column-rival",
                    column = name,
                    role = role.caption(),
                    rival = self.layout().name(rival)
                );
                if confidence == Confidence::Sure {
                    self.reading.remark(0, cause)
                } else {
                    self.reading.tell(confidence, 0, cause, question)
                }
            }
            None => self.reading.tell(
                confidence,
                0,
                message!("import-column-guessed", column = name, role = role.caption()),
                question,
            ),
        }
    }

    /// Sizes and sure materials, then the label, and then what else may tell materials apart.
    fn give_names(&mut self) {
        let mut sizes = Vec::new();
        for (column, points) in self.ranking(Role::Size) {
            let size = self.layout().headings[column].meaning;
            if !sizes.contains(&size) {
                sizes.push(size);
                self.give(column, Role::Size, points, None);
            }
        }
        self.give_materials(SURE);
        self.give_best(Role::Label);
        self.evidence.layout.has_section = self.evidence.has_section() || self.layout().length_is_in_name;
        if let Some(label) = self.layout().column(Role::Label).filter(|&label| {
            !self.layout().has_section
                && self.evidence.values[label].sections >= 30
                && self.evidence.values[label].are_words()
        }) {
            (self.evidence.layout.section_is_in_label, self.evidence.layout.has_section) = (true, true);
            self.reading.warn(0, message!("import-section-from-label", column = self.layout().name(label)));
        } else if !self.layout().length_is_in_name {
            self.give_materials(LEAST);
            self.evidence.layout.has_section = self.evidence.has_section();
        }
    }

    /// One at a time, since each changes what the others add.
    fn give_materials(&mut self, least: i32) {
        while let Some(&(column, points)) =
            self.ranking(Role::Material).first().filter(|&&(_, points)| points >= least)
        {
            self.give(column, Role::Material, points, None);
        }
    }

    /// One note for all the columns of a table with no header, unless each is sure and none is left over.
    fn tell_of_unnamed(&mut self) {
        let Evidence { layout, values, .. } = &self.evidence;
        let has_spare = self.open().any(|column| values[column].are_figures() && values[column].run() == 0);
        let (confidence, question) = self.doubt.clone();
        let given = layout.roles.iter().enumerate().filter(|(_, role)| **role != Role::Ignored);
        let roles = given.map(|(column, role)| {
            message!("import-column-is", column = column_letters(column), role = role.caption())
        });
        if let Some(roles) =
            roles.reduce(|first, second| message!("import-list", first = first, second = second))
        {
            let confidence = confidence.min(if has_spare { Confidence::Likely } else { Confidence::Sure });
            self.reading.tell(confidence, 0, message!("import-columns-guessed", roles = roles), question);
        }
    }
}
