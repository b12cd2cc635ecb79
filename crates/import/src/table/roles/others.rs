//! The roles that only a plain heading, or unmistakable cells, can give.

use super::casting::Casting;
use super::evidence::Evidence;
use crate::cells;
use crate::heading::{Count, Extent, Meaning};
use crate::options::{Role, Target};
use crate::table::values::{ALL, MOST, NEARLY_ALL};
use crate::vocabulary::Term;

/// Those that must be known before the quantity.
pub fn give_measures(casting: &mut Casting<'_>) {
    [Role::Inches, Role::TotalLength].into_iter().for_each(|role| give(casting, role));
}

pub fn give_the_rest(casting: &mut Casting<'_>) {
    use Role::*;
    [Unit, Kind, Enabled, StartAngle, EndAngle, Compound, Price, Place, Batch]
        .into_iter()
        .for_each(|role| give(casting, role));
}

/// A field travels in a plan's link and its QR code, and a price must not.
pub fn keep_prices_out(casting: &mut Casting<'_>) {
    for column in casting.open() {
        let (heading, values) = casting.evidence.column(column);
        let is_price = heading.terms.has(Term::Price) && !values.cells.is_empty() || values.are_money();
        // A remnant keeps no fields.
        if is_price && casting.layout().target != Target::Rack {
            casting.give(column, Role::Ignored);
            casting
                .reading
                .remark(0, message!("import-prices-left-out", column = casting.layout().name(column)));
        }
    }
}

fn give(casting: &mut Casting<'_>, role: Role) {
    // Rows that say they are stock may have a price.
    let prices_stock = role == Role::Price
        && casting.layout().column(Role::Kind).is_some()
        && casting.layout().column(role).is_none();
    // Of two columns of angles, the one whose heading names this end.
    let names_end = |column: usize| {
        casting.layout().headings[column].meaning == Meaning::Angle(Some(usize::from(role == Role::EndAngle)))
    };
    let ranking = casting.ranking(|column| fits(&casting.evidence, column, role).then(|| names_end(column)));
    if let Some(&(column, _)) = ranking.first().filter(|_| casting.wants(role) || prices_stock) {
        casting.give(column, role);
    }
}

fn fits(evidence: &Evidence<'_>, column: usize, role: Role) -> bool {
    let ((heading, values), layout) = (evidence.column(column), &evidence.layout);
    let Some(length) = layout.column(Role::Length) else { return false };
    let (of_length, lengths) = evidence.column(length);
    match (role, heading.meaning) {
        (Role::Inches, _) => evidence.completes(length, column),
        (Role::TotalLength, Meaning::Length(Extent::Total)) => true,
        // Beside Inventor's `Unit QTY`, a plain `QTY` is the total length.
        (Role::TotalLength, Meaning::Quantity(Count::Plain))
            if of_length.meaning == Meaning::UnitQuantity =>
        {
            values.marked > 0 || evidence.meanings().any(|meaning| meaning == Meaning::Quantity(Count::Item))
        }
        // A column of `pcs` is the unit of the quantity, and so is any beside a length that names its own.
        (Role::Unit, meaning) if of_length.unit.is_none() && lengths.marked < ALL => {
            values.units() == ALL && !meaning.is_known()
                || values.units() > 0 && heading.terms.has(Term::Unit)
        }
        // The page's own table of stock has a tick for a remnant.
        (Role::Kind, _) if !layout.has_header() && layout.target == Target::Stock => {
            values.are_kinds() || values.share(|cell| cell.eq_ignore_ascii_case("x")) == ALL
        }
        (Role::Kind, Meaning::Type | Meaning::Unknown | Meaning::StockName) => values.are_kinds(),
        (Role::Kind, Meaning::Remnant) => {
            layout.target == Target::Stock
                && (values.are_words() || values.share(|cell| cells::switch(cell).is_none()) == 0)
        }
        (Role::Enabled, Meaning::Enabled) => values.share(|cell| cells::switch(cell).is_some()) >= NEARLY_ALL,
        (Role::StartAngle, Meaning::Angle(None | Some(0))) | (Role::EndAngle, Meaning::Angle(_)) => {
            let is_angle =
                |cell: &str| cell == "?" || cell.split('/').all(|side| cells::angle(side.trim()).is_ok());
            values.cells.is_empty() || values.share(is_angle) >= MOST
        }
        (Role::Price, _) if !layout.has_header() => values.are_figures() || values.are_money(),
        (Role::Price, Meaning::Price) | (Role::Compound, Meaning::Compound) => true,
        (Role::Place, Meaning::Place) | (Role::Batch, Meaning::Batch) => true,
        _ => false,
    }
}
