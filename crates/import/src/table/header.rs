//! Finds the tables of a sheet by their headers: above or below the rows, on one line or two, side by side.

use std::ops::Range;

use crate::cells;
use crate::heading::{Heading, Meaning, is_unit, list_named};
use crate::outline::{has_figure, is_figure, is_header, is_worded_as_total, names_length};
use crate::reading::Reading;
use crate::section::{LONGEST_NAME, names_section};
use crate::sheet::Row;
use crate::vocabulary::{Term, Words};

const MOST_TABLES: usize = 2_000;

/// Rows under their headings.
pub struct Table {
    /// What stands just above the header, which may name the material.
    pub title: Option<Row>,
    /// Blank where there is none.
    pub header: Row,
    pub headings: Vec<String>,
    pub rows: Vec<Row>,
}

impl Table {
    fn new(title: Option<Row>, header: Row, rows: Vec<Row>) -> Self {
        Self { title, headings: header.cells().map(str::to_owned).collect(), header, rows }
    }

    /// What each heading names.
    pub fn meanings(&self) -> impl Iterator<Item = Meaning> {
        self.headings.iter().map(|text| Heading::of(text).meaning)
    }

    /// Takes a row as the second line of the header, if it is one: units, or what a group of columns splits into.
    fn takes_second_line(&mut self, row: &Row) -> bool {
        // Beside units, `1` and `2` under `Leg` number the legs.
        let counts =
            |column: usize| self.headings.get(column).is_some_and(|it| Heading::of(it).meaning.is_known());
        let is_datum = |(column, cell): (usize, &str)| {
            is_figure(cell) && (cell.len() > 1 || counts(column) || !row.filled().any(is_unit))
        };
        if !self.rows.is_empty()
            || row.cells().enumerate().any(is_datum)
            || row.cells().eq(self.header.cells())
        {
            return false;
        }
        let is_known = |cell: &str| !Words::of_heading(cell).terms().is_empty() || is_unit(cell);
        let are_known =
            |row: &Row| 2 * row.filled().filter(|cell| is_known(cell)).count() > row.filled().count();
        let is_pair = self.header.filled().count() > 1
            && are_known(&self.header)
            && !self.header.filled().any(|cell| cell.contains(':'));
        let is_second =
            row.filled().count() > 1 && are_known(row) && is_pair && row.number <= self.header.number + 2
                || row.filled().all(is_unit);
        if !is_second {
            return false;
        }
        self.headings.resize(self.headings.len().max(row.width()), String::new());
        let mut group = String::new();
        for (heading, cell) in self.headings.iter_mut().zip(row.cells()) {
            // A group's name stands over its first column only.
            if !heading.is_empty() || cell.is_empty() || !may_span(&group) {
                group.clone_from(heading);
            }
            *heading =
                if group == cell { group.clone() } else { format!("{group} {cell}").trim().to_owned() };
            if cell.is_empty() || group == cell {
                group.clear();
            }
        }
        self.header.fields = self.header.fields.max(row.fields);
        true
    }

    /// The table, or the tables that stand side by side in it.
    pub fn apart(self) -> Vec<Self> {
        let meanings: Vec<Meaning> = self.meanings().collect();
        let has_length = |columns: Range<usize>| {
            meanings[columns].iter().any(|meaning| matches!(meaning, Meaning::Length(_)))
        };
        let first = self.headings.iter().position(|heading| !heading.is_empty()).unwrap_or(0);
        let mut starts = vec![0];
        for column in first + 1..meanings.len() {
            let follows_gap = self.headings[column - 1].is_empty()
                && !self.headings[column].is_empty()
                && self.rows.iter().all(|row| row.cell(column - 1).is_empty());
            let repeats = self.headings[column] == self.headings[first];
            if (follows_gap || repeats)
                && has_length(starts[starts.len() - 1]..column)
                && has_length(column..meanings.len())
            {
                starts.push(column);
            }
        }
        if starts.len() == 1 {
            return vec![self];
        }
        let ends = starts.iter().skip(1).copied().chain([meanings.len()]);
        starts.iter().zip(ends).map(|(&start, end)| self.part(start..end)).collect()
    }

    fn part(&self, columns: Range<usize>) -> Self {
        let part = |row: &Row| {
            Some(row.remade(columns.clone().map(|column| (row, column)))).filter(|part| part.width() > 0)
        };
        Self {
            title: self.title.as_ref().and_then(part),
            header: part(&self.header).unwrap_or_default(),
            headings: self.headings[columns.clone()].to_vec(),
            rows: self.rows.iter().filter_map(part).collect(),
        }
    }
}

/// Whether a heading may stand over several columns, as `Dimensions` does and `Qty` or `Total` doesn't.
fn may_span(heading: &str) -> bool {
    let Heading { meaning, terms, .. } = Heading::of(heading);
    let is_one_column = matches!(
        meaning,
        Meaning::Quantity(_) | Meaning::Label(_) | Meaning::Description | Meaning::Material
    );
    !(is_one_column || terms.has(Term::Total))
}

fn has_figures(rows: &[Row]) -> bool {
    rows.iter().any(|row| {
        has_figure(row)
            || row.filled().count() > 1
                && row.filled().any(|cell| cell.starts_with(char::is_numeric) || cell.starts_with('='))
    })
}

/// Among figures, a row must do more to count as a header: a part may be named `Long rail`.
fn starts_table(row: &Row, current: &Table) -> bool {
    if has_figure(row) || row.filled().any(names_section) {
        return false;
    }
    let known = || row.filled().map(|cell| Heading::of(cell).meaning).filter(|meaning| meaning.is_known());
    row.is_ruled && known().count() > 0 && !row.filled().any(cells::has_digit) && !is_worded_as_total(row)
        || is_header(row)
            && (current.rows.is_empty() && row.filled().count() >= current.header.filled().count()
                || known().count() >= 2)
}

/// The rows that belong to no table, and the tables, of which there is at least one.
pub fn tables(rows: Vec<Row>, reading: &mut Reading) -> (Vec<Row>, Vec<Table>) {
    let (mut above, mut tables) = (Vec::<Row>::new(), Vec::<Table>::new());
    for row in turned(&rows).unwrap_or(rows) {
        let has_room = tables.len() < MOST_TABLES;
        let Some(table) = tables.last_mut() else {
            if is_header(&row) {
                tables.push(first_table(&mut above, row));
            } else {
                above.push(row);
            }
            continue;
        };
        let follows_title = table.rows.last().is_some_and(is_title);
        if row.cells().eq(table.header.cells()) && !(follows_title && has_room) {
            reading.remark(row.number, message!("import-repeated-header"));
        } else if table.takes_second_line(&row) {
            continue;
        } else if has_room && (row.cells().eq(table.header.cells()) || starts_table(&row, table)) {
            let title = take_title(&mut table.rows);
            // A header with no figures under it was a title.
            if let Some(table) = tables.pop_if(|table| !has_figures(&table.rows)) {
                let earlier = tables.last_mut().map_or(&mut above, |table| &mut table.rows);
                earlier.extend(table.title.into_iter().chain([table.header]).chain(table.rows));
            }
            tables.push(Table::new(title, row, Vec::new()));
        } else {
            table.rows.push(row);
        }
    }
    if let [table] = &mut tables[..]
        && !has_figures(&table.rows)
        && has_figures(&above)
    {
        // The header stands below its rows.
        let titles = above.iter().take_while(|row| !has_figure(row)).count();
        table.rows = above.drain(titles..).chain(table.title.take()).chain(table.rows.drain(..)).collect();
    }
    if tables.is_empty() {
        tables.push(unnamed_table(&mut above));
    }
    (above, tables)
}

fn is_title(row: &Row) -> bool {
    row.filled().count() == 1 && !row.filled().any(|cell| cells::is_length(cell) && !names_section(cell))
}

/// Of the last lines above a header, the nearest that names a section, or else the nearest.
fn take_title(rows: &mut Vec<Row>) -> Option<Row> {
    const MOST_LINES: usize = 4;
    let mut titles =
        (0..rows.len()).rev().take(MOST_LINES).take_while(|&index| is_title(&rows[index])).peekable();
    let nearest = *titles.peek()?;
    let names_group =
        |&index: &usize| rows[index].filled().any(|text| text.len() <= LONGEST_NAME && names_section(text));
    let chosen = titles.find(names_group).unwrap_or(nearest);
    Some(rows.remove(chosen))
}

/// The row above a header may be its first line, if it names groups such as `Parts` and `Stock`.
fn first_table(above: &mut Vec<Row>, header: Row) -> Table {
    let names_groups = |row: &mut Row| {
        row.filled().count() > 1
            && row.filled().all(|cell| list_named(cell).is_some() || Heading::of(cell).meaning.is_known())
            && !has_figure(row)
    };
    if let Some(groups) = above.pop_if(names_groups) {
        let mut table = Table::new(None, groups, Vec::new());
        if table.takes_second_line(&header) {
            return table;
        }
        above.push(table.header);
    }
    Table::new(take_title(above), header, Vec::new())
}

/// With no known heading, a line of words just above the figures is still the header.
fn unnamed_table(above: &mut Vec<Row>) -> Table {
    let figures = |row: &Row| row.filled().filter(|cell| cells::is_length(cell)).count();
    let mut start = above.iter().take_while(|row| !has_figures(std::slice::from_ref(row))).count();
    // Lone numbers above a table of pairs are a bar's length or the number of rows.
    let lone = above[start..].iter().take_while(|row| row.filled().count() == 1).count();
    if above.len() >= start + lone + 3 && above[start + lone..].iter().all(|row| figures(row) > 1) {
        start += lone;
    }
    let rows = above.split_off(if start == above.len() { start.min(1) } else { start });
    let header = above.pop_if(|last| last.filled().count() > 1).unwrap_or_default();
    Table::new(above.pop_if(|last| is_title(last) && !has_figure(last)), header, rows)
}

/// The rows of a table that lies on its side, with its headings in the first column.
fn turned(rows: &[Row]) -> Option<Vec<Row>> {
    let width =
        rows.iter().map(Row::width).max().filter(|&width| width > 2 && (2..=6).contains(&rows.len()))?;
    let column = |column: usize| Row::new(column as u32 + 1).remade(rows.iter().map(|row| (row, column)));
    // A Markdown table starts with an empty cell.
    let first = (0..width).find(|&first| column(first).width() > 0)?;
    let has_count = column(first).filled().any(|cell| Heading::of(cell).meaning == Meaning::Number);
    let is_turned = names_length(&column(first)).is_some_and(|has_quantity| has_quantity || has_count)
        && !is_header(&rows[0])
        && rows.iter().all(|row| row.width() > 2);
    is_turned.then(|| (first..width).map(column).collect())
}
