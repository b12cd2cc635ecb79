//! What the cells of a column look like.

use itertools::Itertools;
use retalho_core::text::DecimalMark;
use retalho_core::{Length, Unit};

use crate::cells;
use crate::heading::{is_unit, list_named};
use crate::phrase::{self, Context};
use crate::section::{has_code, is_rebar_size, names_section, names_stuff};
use crate::sheet::{Row, Stored};

/// Shares of a column's cells, in percent: enough to say what kind of column it is, so many that the rest are
/// mistakes or remarks, and every one.
pub const MOST: i32 = 50;
pub const NEARLY_ALL: i32 = 80;
pub const ALL: i32 = 100;
/// Most counts are no larger, and most lengths in millimetres are.
pub const SMALL_NUMBER: u32 = 100;

/// A column's cells in a sample of rows. Each share is a percentage of the cells that are not blank.
#[derive(Default)]
pub struct Values<'a> {
    pub cells: Vec<&'a str>,
    /// The percentage of the rows that have a cell.
    pub filled: i32,
    /// Each row's cell as a length, in the column's unit.
    pub sizes: Vec<Option<Length>>,
    /// Of its bare numbers.
    unit: Unit,
    /// Of the lengths above zero.
    pub median: Length,
    pub lengths: i32,
    /// Lengths with a unit or a fraction.
    pub marked: i32,
    pub counts: i32,
    /// Names that hold a length.
    pub named_lengths: i32,
    /// Cells that hold a length with its unit, in a row that names a section.
    pub cut_parts: i32,
    pub sections: i32,
    /// Shapes and substances with no size.
    pub stuff: i32,
    /// Formulas with no value, which could be anything.
    pub formulas: i32,
}

impl<'a> Values<'a> {
    /// `unit` is that of the column's bare numbers.
    pub fn of(rows: &[&'a Row], column: usize, unit: Unit) -> Self {
        let cells: Vec<&str> =
            rows.iter().map(|row| row.cell(column)).filter(|cell| !cells::is_blank(cell)).collect();
        let size = |row: &&Row| {
            let cell = row.cell(column);
            let count = || cells::quantity(cell, None).ok().map(|count| Length::new(count.into(), unit));
            cell.starts_with(|letter: char| letter.is_numeric() || "~≈.x×".contains(letter))
                .then(|| cells::rough_length(cell, unit).or_else(count))?
        };
        let sizes: Vec<Option<Length>> = rows.iter().map(size).collect();
        let mut sorted: Vec<Length> =
            sizes.iter().flatten().copied().filter(|&size| size > Length::ZERO).collect();
        sorted.sort_unstable();
        let context = Context::of_cell(unit);
        let formulas = rows.iter().filter(|row| row.stored(column) == Stored::Formula).count();
        let share = |test: &dyn Fn(&str) -> bool| {
            percentage(cells.iter().filter(|cell| test(cell)).count(), cells.len())
        };
        // `T10` and `T12` may be marks, but marks don't repeat. `15M` is no 15 metres.
        let is_plain = |cell: &str| !cell.starts_with(char::is_alphabetic) || cell.contains('B');
        let are_rebar =
            share(&is_rebar_size) == ALL && (share(&is_plain) == ALL || !cells.iter().all_unique());
        let is_cut_part =
            |row: &&&Row| holds_length(row.cell(column), unit) && row.filled().any(names_section);
        Self {
            unit,
            filled: percentage(cells.len(), rows.len()),
            median: sorted.get(sorted.len().saturating_sub(1) / 2).copied().unwrap_or_default(),
            lengths: share(&|cell| !are_rebar && cells::is_length(cell)),
            marked: share(&|cell| {
                !are_rebar
                    && cells::is_length(cell)
                    && (cells::own_unit(cell).is_some() || cells::has_fraction(cell))
            }),
            counts: share(&|cell| {
                (cells::is_count(cell)
                    || cells::remarked_quantity(cell).is_some()
                        && !names_section(cell)
                        && cell.contains(['(', '-']))
                    && !(cell.len() > 1 && cell.starts_with('0') && !cell.contains(['.', ',']))
            }),
            named_lengths: share(&|cell| {
                cells::has_digit(cell)
                    && !cells::is_length(cell)
                    && !cells::is_range(cell)
                    && !cells::is_garbled(cell)
                    && phrase::read(cell, context).names_cut_part()
            }),
            cut_parts: percentage(rows.iter().filter(is_cut_part).count(), cells.len()),
            sections: share(&|cell| are_rebar || names_section(cell) || is_respelt_code(cell)),
            stuff: share(&names_stuff),
            formulas: percentage(formulas, cells.len()),
            sizes,
            cells,
        }
    }

    /// The percentage of the cells that pass a test.
    pub fn share(&self, test: impl Fn(&str) -> bool) -> i32 {
        percentage(self.cells.iter().filter(|cell| test(cell)).count(), self.cells.len())
    }

    /// Whether most cells are figures, and not all of them zero.
    pub fn are_figures(&self) -> bool {
        self.lengths.max(self.counts) >= MOST && self.median > Length::ZERO
    }

    /// Whether most cells are words.
    pub fn are_words(&self) -> bool {
        self.share(|cell| {
            !cells::is_length(cell) && !cells::is_count(cell) && !["x", "X", "×", "@"].contains(&cell)
        }) >= MOST
    }

    /// Whether every cell is a whole number.
    pub fn are_counts(&self) -> bool {
        self.counts == ALL
    }

    /// Whether nearly all are, and of the size that counts have.
    pub fn are_small_counts(&self) -> bool {
        self.counts >= NEARLY_ALL && self.usual_count() <= SMALL_NUMBER
    }

    /// No bar is 1 or 2 across, in millimetres or in eighths of an inch.
    pub fn could_be_sizes(&self) -> bool {
        !self.cells.iter().any(|cell| ["0", "1", "2"].contains(cell))
    }

    /// Whether most cells have a currency's sign.
    pub fn are_money(&self) -> bool {
        self.share(|cell| cell.contains(['$', '€', '£', '¥', '₽', '₹']) && cells::has_digit(cell)) >= MOST
    }

    /// The percentage of cells that are a grade of steel or timber, such as `S355J2`.
    pub fn grades(&self) -> i32 {
        self.share(|cell| {
            [
                "S235", "S275", "S355", "S460", "A36", "A992", "A500", "B500", "Q235", "Q345", "C16", "C24",
                "GL24", "GL28",
            ]
            .iter()
            .any(|grade| cell.starts_with(grade))
        })
    }

    /// A row's cell as a number.
    pub fn number(&self, row: usize) -> Option<f64> {
        Some(self.sizes[row]?.to_number(self.unit))
    }

    /// How many different cells there are.
    pub fn variety(&self) -> usize {
        self.cells.iter().unique().count()
    }

    /// Whether each of several whole numbers is above the one before, as the numbers of rows are, gaps or not.
    pub fn rise(&self) -> bool {
        let numbers: Option<Vec<u32>> = self.cells.iter().map(|cell| cell.parse().ok()).collect();
        self.run() > 0
            || numbers.is_some_and(|all| all.len() > 2 && all.is_sorted_by(|earlier, later| earlier < later))
    }

    /// The middle one of the whole numbers.
    pub fn usual_count(&self) -> u32 {
        let mut counts: Vec<u32> =
            self.cells.iter().filter_map(|cell| cells::quantity(cell, None).ok()).collect();
        counts.sort_unstable();
        counts.get(counts.len().saturating_sub(1) / 2).copied().unwrap_or(0)
    }

    /// How many cells there are, if they count up as the numbers of rows do; otherwise 0.
    pub fn run(&self) -> usize {
        let numbers: Option<Vec<u32>> = self.cells.iter().map(|cell| cell.parse().ok()).collect();
        let Some(numbers @ [first, .., last]) = numbers.as_deref() else { return 0 };
        let is_dense = u64::from(last.saturating_sub(*first)) < numbers.len() as u64 * 5 / 4;
        let counts_up = numbers.is_sorted_by(|earlier, later| earlier < later)
            && is_dense
            && (*first <= 1 || numbers.len() > 3);
        if counts_up { numbers.len() } else { 0 }
    }

    /// Whether no two cells are the same, and none names a section or what it is made of.
    pub fn are_all_different(&self) -> bool {
        self.cells.len() > 1 && self.sections + self.stuff == 0 && self.cells.iter().all_unique()
    }

    /// Whether the cells are marks such as `P-01` and `P-02`: one stem, and numbers that count up.
    pub fn are_numbered(&self) -> bool {
        let split = |cell: &&'a str| {
            let stem = cell.trim_end_matches(|letter: char| letter.is_ascii_digit());
            Some((stem, cell[stem.len()..].parse::<u64>().ok()?))
        };
        let marks: Option<Vec<_>> = self.cells.iter().map(split).collect();
        self.are_all_different()
            && marks.is_some_and(|marks| {
                marks.windows(2).all(|pair| pair[0].0 == pair[1].0 && pair[0].1.abs_diff(pair[1].1) == 1)
            })
    }

    /// Whether every cell says `part`, `stock` or the like.
    pub fn are_kinds(&self) -> bool {
        self.share(|cell| list_named(cell).is_some()) == ALL
    }

    /// The percentage of cells that are a unit of length.
    pub fn units(&self) -> i32 {
        self.share(is_unit)
    }

    /// Whether another column says the same, if perhaps in another unit.
    pub fn agree_with(&self, other: &Self) -> bool {
        self.sizes.iter().zip(&other.sizes).all(|pair| match pair {
            (Some(own), Some(other)) if own == other => true,
            // Rounded after a change of unit.
            (Some(own), Some(other)) => {
                (own.0 - other.0).abs() <= own.0 / 200 && (own.0 % 1_000_000 != 0 || other.0 % 1_000_000 != 0)
            }
            (own, other) => own.is_some() || other.is_none(),
        })
    }
}

/// Whether a cell in a column of names gives a length: `450mm`, or `2020 extrusion 450mm`.
pub fn holds_length(cell: &str, unit: Unit) -> bool {
    cells::has_digit(cell)
        && if cells::is_length(cell) {
            cells::own_unit(cell).is_some()
        } else {
            phrase::read(cell, Context::of_cell(unit)).names_cut_part()
        }
}

/// A spreadsheet takes the extrusion `2020` for a number, and may save it as `2,020`.
fn is_respelt_code(cell: &str) -> bool {
    let is_code = |mark| cells::quantity(cell, Some(mark)).is_ok_and(|number| has_code(&number.to_string()));
    cell.len() > 4 && [DecimalMark::Point, DecimalMark::Comma].into_iter().any(is_code)
}

/// Rounded up, so that one cell in many still shows.
fn percentage(count: usize, all: usize) -> i32 {
    if count == all && all > 0 { 100 } else { (100 * count).div_ceil(all.max(1)).min(99) as i32 }
}

/// Whether a third column is the first times the second in most rows, in whatever units.
pub fn is_product(each: &Values<'_>, count: &Values<'_>, total: &Values<'_>) -> bool {
    let rows = each.sizes.iter().zip(&count.sizes).zip(&total.sizes);
    let ratios: Vec<(f64, Length)> = rows
        .filter_map(|((each, count), total)| {
            Some(((*total)?.0 as f64 / (*each)?.0 as f64 / (*count)?.0 as f64, (*count)?))
        })
        .filter(|(ratio, _)| ratio.is_normal())
        .collect();
    let Some(&(ratio, first)) = ratios.first() else { return false };
    let fitting = ratios.iter().filter(|(other, _)| (other / ratio - 1.0).abs() < 0.01).count();
    ratios.iter().any(|&(_, count)| count != first) && 5 * fitting > 4 * ratios.len()
}

/// Whether a column is about the sum of the others in every row, as a bent bar is of its legs.
pub fn is_sum(whole: &Values<'_>, legs: &[&Values<'_>]) -> bool {
    let fits = |(row, whole): (usize, &Option<Length>)| {
        let sum: i64 = legs.iter().filter_map(|leg| leg.sizes[row]).map(|size| size.0).sum();
        whole.is_none_or(|whole| (whole.0 - sum).abs() <= sum / 4)
    };
    legs.len() > 1 && whole.sizes.iter().enumerate().all(fits)
}
