//! Makes blocks of a sheet: finds its tables, and gives each a layout.

use super::block::Block;
use super::header::{self, Table};
use super::layout::Layout;
use super::{keyed, roles};
use crate::cells;
use crate::format::typed;
use crate::heading::{Extent, Heading, Meaning, list_named, title_unit};
use crate::options::{Doubt, Options, Role, Target};
use crate::outline::{is_header, is_keyed};
use crate::reading::{Reading, Severity};
use crate::sheet::{Form, Row, Sheet};
use crate::vocabulary::{Term, Words};

/// A title that comes later than this says nothing of the list's unit.
const MOST_TITLES: usize = 200;

/// The blocks of a sheet, in order. There is at least one.
pub fn split(sheet: Sheet, options: &Options, reading: &mut Reading) -> Vec<Block> {
    let titles = sheet.rows.iter().take_while(|row| !row.filled().any(cells::is_length)).take(MOST_TITLES);
    reading.progress.title_unit =
        reading.progress.title_unit.or(titles.filter(|row| !is_header(row)).find_map(title_unit));
    if sheet.form == Form::Typed {
        let width = sheet.rows.iter().map(Row::width).fold(typed::ROLES.len() - 1, usize::max);
        let mut layout = Layout::fixed(options.target, &typed::ROLES[..width], reading.address(""));
        layout.impose(options, reading);
        return vec![Block::new(layout, sheet.rows, sheet.form)];
    }
    if is_keyed(&sheet.rows) {
        return keyed::blocks(sheet, options, reading);
    }
    let (mut above, mut tables) = header::tables(sheet.rows, reading);
    let mut sets = 1;
    above.retain(|row| {
        let Some(count) = stated_sets(row).filter(|_| options.target == Target::Parts) else { return true };
        let question = message!("ask-title-count", text = row.excerpt(), count = count);
        if reading.decide(options, Doubt::TitleCounts, row.number, question, false) {
            sets = count;
        }
        false
    });
    for table in &mut tables {
        let is_part = |title: &mut Row| match typed::holds_part(title, options) {
            true => reading.is_part(
                options,
                title.number,
                message!("ask-title-or-part", text = title.excerpt()),
                false,
            ),
            false => reading.verdict(options, title.number) == Some(true),
        };
        table.rows.splice(..0, table.title.take_if(is_part));
        table.title.take_if(|title| typed::holds_part(title, options));
    }
    let parts: Vec<Row> =
        above.into_iter().filter(|row| is_part_above(row, &tables[0], options, reading)).collect();
    tables[0].rows.splice(..0, parts);
    let tables = lists(tables.into_iter().flat_map(Table::apart).collect(), options, reading);
    let layouts = layouts(&tables, options, reading);
    let block = |(table, layout): (Table, Layout)| {
        let mut block = Block { title: table.title, sets, ..Block::new(layout, table.rows, sheet.form) };
        block.read_phrases(options.likely_unit());
        block
    };
    tables.into_iter().zip(layouts).map(block).collect()
}

/// Whether a row above the first header is to be read with the rows under it.
fn is_part_above(row: &Row, table: &Table, options: &Options, reading: &mut Reading) -> bool {
    let figures = |row: &Row| row.cells().map(cells::is_length).collect::<Vec<_>>();
    let is_like_a_part = row.filled().count() > 1
        && table.rows.iter().take(MOST_TITLES).any(|part| figures(part) == figures(row));
    let (number, text) = (row.number, row.excerpt());
    if row.filled().any(cells::is_length) && is_like_a_part || typed::holds_part(row, options) {
        reading.is_part(options, number, message!("ask-title-or-part", text = text), false)
    } else if row.filled().any(cells::is_length) {
        !reading.leaves_out(options, Severity::Warning, number, message!("import-above-header", text = text))
    } else {
        !reading.leaves_title_out(options, row)
    }
}

/// The 5 of `Number of frames: | 5` or `Sets | 5`. `Drawing no.` counts nothing, and `Number of parts` counts the rows.
fn stated_sets(row: &Row) -> Option<u32> {
    let [name, count] = row.filled().collect::<Vec<_>>()[..] else { return None };
    let terms = Words::of(name).terms();
    let counts = terms.has_any(&[Term::Multiplier, Term::Quantity])
        || terms.has(Term::Number) && terms.has(Term::Filler);
    let is_of_list = terms.has_any(&[
        Term::Part,
        Term::Pieces,
        Term::Demand,
        Term::Total,
        Term::Stock,
        Term::Bar,
        Term::Item,
    ]);
    count.parse().ok().filter(|&count| counts && !is_of_list && count > 1)
}

/// Beside a table that names a length, one that names none holds screws or totals.
fn lists(mut tables: Vec<Table>, options: &Options, reading: &mut Reading) -> Vec<Table> {
    let is_list = |table: &Table| {
        let is_piece_length =
            |meaning: Meaning| meaning.may_be_length() && meaning != Meaning::Length(Extent::Total);
        let is_chosen =
            |(name, role): &(String, Role)| *role == Role::Length && table.headings.contains(name);
        table.meanings().any(is_piece_length) || options.columns.iter().any(is_chosen)
    };
    if tables.iter().any(is_list) {
        let cause = |table: &Table| message!("import-other-table", text = table.header.excerpt());
        tables.retain(|table| {
            is_list(table)
                || !reading.leaves_out(options, Severity::Warning, table.header.number, cause(table))
        });
    }
    tables
}

/// Whether the only length that a table names is that of bars.
fn is_of_bars(table: &Table) -> bool {
    let mut lengths = table.meanings().filter(|meaning| matches!(meaning, Meaning::Length(_))).peekable();
    lengths.peek().is_some()
        && lengths.all(|meaning| matches!(meaning, Meaning::Length(Extent::Stock | Extent::Bar)))
}

/// A layout for each table. Tables with the same headings are judged together, and so read alike.
fn layouts(tables: &[Table], options: &Options, reading: &mut Reading) -> Vec<Layout> {
    let has_parts = !tables.iter().all(is_of_bars);
    let target = |table: &Table| {
        let titled = table.title.as_ref().and_then(|title| list_named(title.filled().next()?));
        let is_rack = || {
            table.headings.iter().any(|text| {
                let heading = Heading::of(text);
                heading.meaning.may_be_length() && heading.terms.has(Term::Remnant)
            })
        };
        let of_bars =
            (has_parts && is_of_bars(table)).then(|| if is_rack() { Target::Rack } else { Target::Stock });
        titled
            .or(of_bars)
            .filter(|_| tables.len() > 1 && options.target != Target::Rack)
            .unwrap_or(options.target)
    };
    let kinds: Vec<(&[String], Target)> =
        tables.iter().map(|table| (&table.headings[..], target(table))).collect();
    let mut layouts = Vec::<Layout>::new();
    for (table, kind) in tables.iter().zip(&kinds) {
        if let Some(layout) =
            kinds.iter().zip(&layouts).find(|(earlier, _)| *earlier == kind).map(|(_, layout)| layout)
        {
            layouts.push(layout.clone());
            continue;
        }
        let alike = tables.iter().zip(&kinds).filter(|(_, other)| *other == kind);
        let rows: Vec<&Row> = alike.flat_map(|(table, _)| &table.rows).collect();
        let place = reading.address(if layouts.is_empty() {
            String::new()
        } else {
            format!("{}:", table.header.number)
        });
        layouts.push(roles::cast(Layout::open(table, &rows, kind.1, place), &rows, options, reading));
    }
    let has_length = layouts.iter().any(|layout| layout.column(Role::Length).is_some());
    for (table, _) in tables.iter().zip(&layouts).filter(|(_, layout)| layout.column(Role::Length).is_none())
    {
        let Some(row) = Some(&table.header).filter(|header| header.width() > 0).or(table.rows.first()) else {
            continue;
        };
        let cause = message!("import-no-length-column", text = row.excerpt());
        if has_length { reading.warn(row.number, cause) } else { reading.fail(cause) }
    }
    layouts
}
