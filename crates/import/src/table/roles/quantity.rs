//! Which column is the quantity, what multiplies it, and whether the list's own totals agree.

use itertools::Itertools;
use retalho_core::Unit;

use super::casting::Casting;
use super::evidence::Evidence;
use crate::cells;
use crate::heading::{Count, Meaning};
use crate::options::{Doubt, Role, Target};
use crate::table::values::{MOST, NEARLY_ALL, is_product};
use crate::vocabulary::Term;

/// A total may be this many times its rows, or that much less, and still agree: it may allow for waste, or be rounded.
const LEEWAY: f64 = 1.4;

/// What makes a column the quantity, the weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// Its heading says so, but it is empty or holds something else.
    Unfit,
    /// Whole numbers under no heading, under one that says nothing, or under `No.`.
    Unnamed,
    Multiplier,
    /// `Pieces` or `Needed`.
    Pieces,
    /// For each assembly, or of stock.
    Partial,
    Plain,
    Total,
    /// Inventor's `Item QTY`.
    Item,
}

/// Compared field by field.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    claim: Claim,
    /// A total length or a weight goes with it.
    is_confirmed: bool,
    /// Its heading has no unknown word.
    is_plain: bool,
    /// It doesn't rise, as the numbers of rows do.
    is_unordered: bool,
    is_small: bool,
    /// Diameters repeat more than counts do.
    variety: usize,
}

pub fn give(casting: &mut Casting<'_>) {
    if casting.wants(Role::Quantity) {
        give_quantity(casting);
    }
    let Some(quantity) = casting.layout().column(Role::Quantity) else { return };
    if casting.wants(Role::Multiplier)
        && casting.layout().headings[quantity].meaning != Meaning::Quantity(Count::Total)
    {
        give_multiplier(casting, quantity);
    }
    let evidence = &casting.evidence;
    let counts = [quantity].into_iter().chain(evidence.layout.columns(Role::Multiplier)).collect_vec();
    if let Some(total) =
        evidence.layout.column(Role::TotalLength).filter(|_| totals_agree(evidence, &counts) == Some(false))
    {
        let question = message!(
            "ask-quantities",
            total = casting.layout().name(total),
            column = casting.layout().name(quantity)
        );
        if !casting.reading.decide(casting.options, Doubt::Quantities, 0, question, true) {
            counts.into_iter().for_each(|column| casting.give(column, Role::Field));
            casting.evidence.layout.counts_by_totals = true;
        }
    }
}

fn give_quantity(casting: &mut Casting<'_>) {
    let ranking = casting.ranking(|column| rank(&casting.evidence, column));
    let Some((&(best, rank), others)) = ranking.split_first() else { return };
    let (evidence, is_of_parts) = (&casting.evidence, casting.layout().target == Target::Parts);
    let is_rival = |&&(other, its): &&(usize, Rank)| {
        (its.claim, its.is_confirmed) == (rank.claim, rank.is_confirmed)
            && (rank.claim > Claim::Unnamed || rank.claim == Claim::Unnamed && is_of_parts && its.is_small)
            && !evidence.values[best].agree_with(&evidence.values[other])
    };
    let columns =
        [best].into_iter().chain(others.iter().filter(is_rival).map(|&(column, _)| column)).collect_vec();
    let has_header = evidence.layout.has_header();
    match rank.claim {
        _ if columns.len() > 1 => casting.ask_which(Role::Quantity, &columns),
        Claim::Unnamed if rank.is_confirmed => casting.give_and_tell(best, Role::Quantity),
        // The one figure beside a bar's length is as likely to be its price.
        Claim::Unnamed
            if casting.wants(Role::Price)
                && casting.open().iter().all(|&it| it == best || !evidence.values[it].are_figures()) =>
        {
            casting.ask_what(best, &[Role::Price, Role::Quantity]);
        }
        Claim::Unnamed if has_header && !(rank.is_unordered && rank.is_small) => {
            casting.ask_what(best, &[Role::Field, Role::Quantity]);
        }
        Claim::Unnamed if has_header || !rank.is_unordered && evidence.values[best].cells.len() > 3 => {
            casting.ask_what(best, &[Role::Quantity, Role::Field]);
        }
        _ => casting.give(best, Role::Quantity),
    }
}

fn rank(evidence: &Evidence<'_>, column: usize) -> Option<Rank> {
    let ((heading, values), layout) = (evidence.column(column), &evidence.layout);
    let readable = values.counts + values.formulas;
    let claim = match heading.meaning {
        Meaning::Quantity(_) if readable < MOST || values.marked > MOST => Claim::Unfit,
        Meaning::Quantity(Count::Item) => Claim::Item,
        Meaning::Quantity(Count::Total) => Claim::Total,
        Meaning::Quantity(Count::Plain) if heading.terms.has_any(&[Term::FirstEnd, Term::SecondEnd]) => {
            Claim::Partial
        }
        Meaning::Quantity(Count::Plain) => Claim::Plain,
        Meaning::Quantity(Count::Stock | Count::Each) => Claim::Partial,
        _ if layout.has_header() && readable < NEARLY_ALL || !values.are_figures() => return None,
        Meaning::Pieces | Meaning::UnitQuantity => Claim::Pieces,
        // `In stock`
        Meaning::StockName
            if layout.target != Target::Parts
                && values.are_small_counts()
                && !heading.terms.has_any(&[Term::Number, Term::Reference]) =>
        {
            Claim::Pieces
        }
        Meaning::Multiplier => Claim::Multiplier,
        // Without a header, a bad count is a fault of its row.
        Meaning::Unknown
            if readable == 0 && (evidence.figures().count() > 2 || layout.target != Target::Parts) =>
        {
            return None;
        }
        _ if values.run() > 2 || values.sections > MOST || heading.unit.is_some() => return None,
        Meaning::Number | Meaning::Unknown => Claim::Unnamed,
        Meaning::Figure
            if heading.terms.has(Term::Total) && !heading.terms.has_any(&[Term::Figure, Term::Price]) =>
        {
            Claim::Unnamed
        }
        _ => return None,
    };
    let is_unnamed = claim == Claim::Unnamed;
    Some(Rank {
        claim,
        is_confirmed: totals_agree(evidence, &[column]) == Some(true) || multiplies_length(evidence, column),
        is_plain: !is_unnamed && !heading.is_qualified,
        is_unordered: is_unnamed && !values.rise(),
        is_small: is_unnamed && values.are_small_counts(),
        // Stock has its count before its price.
        variety: if is_unnamed && layout.target == Target::Parts { values.variety() } else { 0 },
    })
}

/// A column that is named as one, unless the totals say otherwise; or else any that makes the totals agree.
fn give_multiplier(casting: &mut Casting<'_>, quantity: usize) {
    let evidence = &casting.evidence;
    let alone = totals_agree(evidence, &[quantity]);
    let multiplies = |&column: &usize| match evidence.column(column) {
        (_, values) if values.counts < NEARLY_ALL || alone == Some(true) => false,
        (heading, _) if heading.meaning == Meaning::Multiplier => true,
        _ => alone == Some(false) && totals_agree(evidence, &[quantity, column]) == Some(true),
    };
    if let Some(column) = casting.open().into_iter().find(multiplies) {
        casting.give(column, Role::Multiplier);
        let [column, quantity] = [column, quantity].map(|column| casting.layout().name(column));
        casting.reading.remark(0, message!("import-multiplied", column = column, quantity = quantity));
    }
}

/// Whether the column of total lengths is, in most rows, the length times these columns. `None` if there is none.
fn totals_agree(evidence: &Evidence<'_>, counts: &[usize]) -> Option<bool> {
    let layout = &evidence.layout;
    let (length, total) = layout.column(Role::Length).zip(layout.column(Role::TotalLength))?;
    let ratio = |row: usize| {
        let [length, total] = [length, total].map(|column| evidence.values[column].sizes[row]);
        let count: f64 =
            counts.iter().map(|&column| evidence.values[column].number(row)).product::<Option<f64>>()?;
        Some(total?.0 as f64 / length?.0 as f64 / count).filter(|ratio| ratio.is_normal())
    };
    let ratios = (0..evidence.values[total].sizes.len()).filter_map(ratio).collect_vec();
    // Where either names no unit, the total may be in a larger one.
    let is_stated =
        |column: usize| layout.headings[column].unit.is_some() || evidence.values[column].marked > 0;
    let factor = |[small, large]: [Unit; 2]| small.nanometres() as f64 / large.nanometres() as f64;
    let larger = [[Unit::Millimetre, Unit::Metre], [Unit::Centimetre, Unit::Metre], [Unit::Inch, Unit::Foot]]
        .map(factor);
    let others = larger
        .into_iter()
        .flat_map(|factor| [factor, 1.0 / factor])
        .filter(|_| !is_stated(length) || !is_stated(total));
    // The decimal mark is not yet known, so `600,000` may be a thousand times out.
    let is_unsure =
        [length, total].iter().any(|&column| evidence.values[column].share(cells::is_ambiguous) > 0);
    let slips: &[f64] = if is_unsure { &[1.0, 1e3, 1e-3] } else { &[1.0] };
    let agree = |factor: f64| {
        let near = ratios.iter().filter(|&&ratio| {
            slips.iter().any(|slip| (1.0 / LEEWAY..LEEWAY).contains(&(ratio * slip / factor)))
        });
        100 * near.count() >= NEARLY_ALL as usize * ratios.len()
    };
    (evidence.values[total].filled >= NEARLY_ALL && !ratios.is_empty())
        .then(|| [1.0].into_iter().chain(others).any(agree))
}

fn multiplies_length(evidence: &Evidence<'_>, column: usize) -> bool {
    let Some(length) = evidence.layout.column(Role::Length) else { return false };
    let mut totals = evidence.related().filter(|&total| total != column && total != length);
    totals
        .any(|total| is_product(&evidence.values[length], &evidence.values[column], &evidence.values[total]))
}

/// Small whole numbers that have no role may be the count, multiply it, or be diameters.
pub fn ask_about_spare_counts(casting: &mut Casting<'_>) {
    if casting.layout().target != Target::Parts || casting.layout().counts_by_totals {
        return;
    }
    for column in casting.open() {
        let evidence = &casting.evidence;
        let ((heading, values), quantity) = (evidence.column(column), evidence.layout.column(Role::Quantity));
        let is_vague = matches!(
            heading.meaning,
            Meaning::Unknown
                | Meaning::Number
                | Meaning::Pieces
                | Meaning::Quantity(Count::Plain | Count::Each)
                | Meaning::Unit
        );
        let is_switch = values.cells.iter().all(|&cell| cell == "0" || cell == "1");
        let is_overflow =
            evidence.layout.has_header() && column >= evidence.layout.width && values.filled <= MOST;
        // `R` beside a bent bar's legs, or the count of left-hand pieces.
        let is_detail = quantity.is_some()
            && (heading.text.len() == 1 || heading.terms.has_any(&[Term::FirstEnd, Term::SecondEnd]));
        if !is_vague
            || is_detail
            || is_overflow
            || heading.unit.is_some()
            || !values.are_small_counts()
            || values.rise()
            || is_switch
            || evidence.is_leg(column)
        {
            continue;
        }
        let is_confirmed = |quantity: usize| {
            evidence.layout.headings[quantity].meaning == Meaning::Quantity(Count::Total)
                || values.agree_with(&evidence.values[quantity])
                || multiplies_length(evidence, quantity)
                || totals_agree(evidence, &[quantity]) == Some(true)
                || evidence
                    .related()
                    .tuple_combinations()
                    .any(|factors| is_made_of(evidence, quantity, factors))
        };
        let is_factor = quantity
            .is_some_and(|it| evidence.related().any(|other| is_made_of(evidence, it, (column, other))));
        let may_be_sizes = !is_factor
            && values.could_be_sizes()
            && !heading.meaning.is_known()
            && casting.splits_a_material(column);
        let sizes = may_be_sizes.then_some(Role::Material);
        let counts = match quantity {
            Some(quantity) if is_confirmed(quantity) => &[][..],
            Some(_) => &[Role::Multiplier, Role::Quantity],
            None => &[Role::Quantity],
        };
        // Keeping two things apart wastes a little; cutting one from the other's bar ruins it.
        let is_named_size = heading.terms.has_any(&[Term::Bar, Term::Series]);
        let likely = sizes.filter(|_| {
            is_named_size || !evidence.has_section() && 2 * values.variety() <= values.cells.len()
        });
        let roles = likely
            .into_iter()
            .chain([Role::Field])
            .chain(sizes)
            .chain(counts.iter().copied())
            .unique()
            .collect_vec();
        if likely.is_some() || !counts.is_empty() || may_be_sizes && !evidence.has_section() {
            casting.ask_what(column, &roles);
        }
    }
}

/// Whether a count is, in every row, just two others multiplied, as a plan's is of its bars and the pieces on each.
fn is_made_of(evidence: &Evidence<'_>, count: usize, (one, other): (usize, usize)) -> bool {
    let are_three = [count, one, other].iter().all_unique();
    let [count, one, other] = [count, one, other].map(|column| &evidence.values[column]);
    let product = |row| Some((count.number(row)?, one.number(row)? * other.number(row)?));
    let mut products = (0..count.sizes.len()).filter_map(product).peekable();
    are_three
        && one.are_counts()
        && other.are_counts()
        && products.peek().is_some()
        && products.all(|(count, product)| count == product)
}
