//! A layout in the making, and the two questions that can be asked of its columns.

use itertools::Itertools;
use retalho_core::text::Argument;

use super::evidence::Evidence;
use crate::cells;
use crate::heading::Meaning;
use crate::options::{Choice, Options, Role};
use crate::outline::is_worded_as_total;
use crate::reading::{Answer, Reading};
use crate::sheet::Row;
use crate::table::layout::Layout;
use crate::table::values::holds_length;

/// Columns are judged by this many rows.
const SAMPLE_ROWS: usize = 200;
/// A question offers so many columns, and quotes so many cells of one.
const MOST_QUOTED: usize = 4;

pub struct Casting<'a> {
    pub evidence: Evidence<'a>,
    pub options: &'a Options,
    pub reading: &'a mut Reading,
    sample: Vec<&'a Row>,
    /// The user has given the column its role, or is being asked for it.
    settled: Vec<bool>,
}

impl<'a> Casting<'a> {
    pub fn new(mut layout: Layout, rows: &[&'a Row], options: &'a Options, reading: &'a mut Reading) -> Self {
        let mut settled = vec![false; layout.roles.len()];
        layout.impose(options, reading).into_iter().for_each(|column| settled[column] = true);
        let is_data = |row: &&Row| {
            row.filled().any(|cell| cells::has_digit(cell) || cell.starts_with('='))
                && (row.filled().count() > 1 || row.filled().all(cells::is_length))
                && !is_worded_as_total(row)
        };
        let mut sample: Vec<&Row> = rows.iter().copied().filter(is_data).take(SAMPLE_ROWS).collect();
        if sample.is_empty() {
            sample.extend(rows.iter().take(SAMPLE_ROWS));
        }
        Self {
            evidence: Evidence::new(layout, &sample, options.likely_unit()),
            options,
            reading,
            sample,
            settled,
        }
    }

    pub fn layout(&self) -> &Layout {
        &self.evidence.layout
    }

    /// Once the length is known. A plate's description says nothing of how the bars are described.
    pub fn look_at_parts_alone(&mut self) {
        let Some(length) = self.layout().column(Role::Length) else { return };
        // Under Inventor's `Unit QTY`, a number with no unit counts bolts.
        let needs_unit = self.layout().headings[length].meaning == Meaning::UnitQuantity
            && self.evidence.values[length].marked > 0;
        let (is_in_name, unit) = (self.layout().length_is_in_name, self.evidence.unit);
        let has_length = |row: &&Row| {
            if is_in_name {
                return holds_length(row.cell(length), unit);
            }
            row.cell(length).contains(|letter: char| letter.is_numeric() && letter != '0')
                && (!needs_unit || cells::own_unit(row.cell(length)).is_some())
        };
        if self.sample.iter().any(has_length) && !self.sample.iter().all(has_length) {
            self.sample.retain(has_length);
            self.evidence = Evidence::new(self.layout().clone(), &self.sample, self.evidence.unit);
        }
    }

    /// The columns that have no role yet.
    pub fn open(&self) -> Vec<usize> {
        self.layout().columns(Role::Field).filter(|&column| !self.settled[column]).collect()
    }

    /// Those, and the column of names unless the user has chosen it.
    pub fn unread(&self) -> Vec<usize> {
        let label = self.layout().column(Role::Label).filter(|&column| !self.settled[column]);
        label.into_iter().chain(self.open()).collect()
    }

    /// Whether no column has the role, and these rows have a use for it.
    pub fn wants(&self, role: Role) -> bool {
        self.layout().column(role).is_none() && role.suits(self.layout().target)
    }

    /// The open columns that have a rank, the highest first, and the leftmost of equals.
    pub fn ranking<Rank: Ord + Copy>(&self, rank: impl Fn(usize) -> Option<Rank>) -> Vec<(usize, Rank)> {
        let ranked = self.open().into_iter().filter_map(|column| Some((column, rank(column)?)));
        ranked.sorted_by_key(|&(_, rank)| std::cmp::Reverse(rank)).collect()
    }

    pub fn give(&mut self, column: usize, role: Role) {
        self.evidence.layout.roles[column] = role;
    }

    /// For a role that the heading doesn't name, though nothing else makes sense.
    pub fn give_and_tell(&mut self, column: usize, role: Role) {
        self.give(column, role);
        if self.layout().has_header() && self.layout().headings[column].text != role.caption().to_string() {
            let column = self.layout().name(column);
            self.reading.warn(0, message!("import-column-guessed", column = column, role = role.caption()));
        }
    }

    /// Whether two rows that now share a material differ in this column.
    pub fn splits_a_material(&self, column: usize) -> bool {
        let named = || self.layout().columns(Role::Material).chain(self.layout().columns(Role::Size));
        let material = |row: &Row| {
            named().filter(|&it| it != column).map(|it| row.cell(it).to_lowercase()).collect_vec()
        };
        let filled = self.sample.iter().filter(|row| !cells::is_blank(row.cell(column)));
        let kinds = filled.map(|row| (material(row), row.cell(column).to_lowercase())).unique().collect_vec();
        !kinds.iter().map(|(material, _)| material).all_unique()
    }

    /// Gives the role to the first of these columns, and asks which it is.
    pub fn ask_which(&mut self, role: Role, columns: &[usize]) {
        let answer = |&column: &usize| {
            let words =
                message!("answer-column", column = self.layout().name(column), cells = self.quoted(column));
            Answer::new(words, self.choice(column, role))
        };
        let mut answers = columns.iter().take(MOST_QUOTED).map(answer).collect_vec();
        if let (Role::Quantity, &[_, second], true) =
            (role, columns, self.layout().has_header() && self.wants(Role::MoreQuantity))
        {
            answers.push(Answer::new(message!("answer-both"), self.choice(second, Role::MoreQuantity)));
        }
        let question =
            if role == Role::Length { message!("ask-which-length") } else { message!("ask-which-quantity") };
        self.reading.ask(self.options, 0, question, answers);
        self.give(columns[0], role);
        self.settled[columns[0]] = true;
    }

    /// Gives a column the first of these roles, and asks which it has. [`Role::Field`] stands for the one that it has.
    pub fn ask_what(&mut self, column: usize, roles: &[Role]) {
        let own = self.layout().roles[column];
        let roles = roles.iter().map(|&role| if role == Role::Field { own } else { role }).collect_vec();
        let answer = |&role: &Role| {
            let words = if role == Role::Field { message!("answer-other") } else { role.caption() };
            Answer::new(words, self.choice(column, role))
        };
        let question =
            message!("ask-what-column", column = self.layout().name(column), cells = self.quoted(column));
        self.reading.ask(self.options, 0, question, roles.iter().map(answer).collect());
        self.evidence.layout.set(column, roles[0]);
        self.settled[column] = true;
    }

    fn choice(&self, column: usize, role: Role) -> Choice {
        Choice::Column(self.layout().address(column), role)
    }

    /// The first few values of a column.
    fn quoted(&self, column: usize) -> Argument {
        Argument::excerpt(&self.evidence.values[column].cells.iter().unique().take(MOST_QUOTED).join(" · "))
    }
}
