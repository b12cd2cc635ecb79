//! Which column is the length.

use retalho_core::Length;

use super::casting::Casting;
use super::evidence::Evidence;
use crate::cells;
use crate::heading::{Extent, Meaning};
use crate::options::{Role, Target};
use crate::table::values::{ALL, MOST, NEARLY_ALL, SMALL_NUMBER, Values, is_sum};
use crate::vocabulary::Term;

/// What makes a column the length, the weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// Its heading says so, but it holds no length.
    Empty,
    /// Figures that are more likely something else: counts beside names that hold lengths, or the rows' numbers.
    Unlikely,
    /// The length of something else: of a hole, or of all a row's pieces.
    OfOtherThings,
    /// Some of its names hold a length.
    InSomeNames,
    /// Figures under no heading, or under one that says nothing.
    Unnamed,
    /// In a list of parts, the length of their bars.
    OfBars,
    /// Most of its names hold a length.
    InNames,
    /// `Size`, `Cut`, `Unit QTY`, or one leg of a bent bar.
    Vague,
    Finished,
    /// All the legs of a bent bar together.
    Whole,
    Plain,
    /// As cut, before machining.
    Raw,
    /// In a list of stock, the length of its bars.
    OfStock,
}

/// Compared field by field.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    claim: Claim,
    /// Its heading has no unknown word, as `Length incl. horn` has.
    is_plain: bool,
    /// Units mark a length, and then decimals do.
    is_marked: bool,
    has_decimals: bool,
    /// Of names, how many rows seem to be of parts that are cut; of unnamed figures, their size.
    size: i64,
}

pub fn give(casting: &mut Casting<'_>) {
    if casting.wants(Role::Length) {
        let ranking = casting.ranking(|column| rank(&casting.evidence, column));
        let Some((&(best, rank), others)) = ranking.split_first() else { return };
        let evidence = &casting.evidence;
        let are_in_names = matches!(rank.claim, Claim::InNames | Claim::InSomeNames);
        let differs = |other: usize| {
            are_in_names
                || evidence.values[other].named_lengths > 0
                || !evidence.values[best].agree_with(&evidence.values[other])
        };
        let rivals =
            others.iter().filter(|&&other| differs(other.0) && is_rival(evidence, (best, rank), other));
        let columns: Vec<usize> = [best].into_iter().chain(rivals.map(|&(column, _)| column)).collect();
        let outranked = others.iter().find(|&&(other, its)| its.claim >= Claim::Finished && differs(other));
        match (&columns[..], outranked) {
            ([_, _, ..], _) => casting.ask_which(Role::Length, &columns),
            _ if rank.claim < Claim::Vague => casting.give_and_tell(best, Role::Length),
            (_, Some(&(other, _))) => {
                let [column, rival] = [best, other].map(|column| casting.layout().name(column));
                casting.reading.remark(0, message!("import-length-outranks", column = column, rival = rival));
                casting.give(best, Role::Length);
            }
            _ => casting.give(best, Role::Length),
        }
    }
    if let Some((heading, values)) =
        casting.layout().column(Role::Length).map(|it| casting.evidence.column(it))
    {
        casting.evidence.layout.length_is_in_name = values.named_lengths + values.marked > 0
            && values.lengths < MOST
            || values.lengths == 0 && !heading.meaning.may_be_length();
    }
}

fn rank(evidence: &Evidence<'_>, column: usize) -> Option<Rank> {
    let (heading, values) = evidence.column(column);
    let is_remainder = evidence.figures().any(|whole| whole != column && evidence.completes(whole, column));
    let claim = claim(evidence, column).filter(|_| !is_remainder)?;
    let is_unnamed = claim == Claim::Unnamed;
    // Beside a bar's length, decimals are its price.
    let is_one_of_two = evidence.figures().count() == 2 && evidence.layout.target != Target::Stock;
    Some(Rank {
        claim,
        is_plain: claim >= Claim::Vague && !heading.is_qualified,
        is_marked: if is_unnamed {
            values.marked > 0 || heading.unit.is_some()
        } else {
            heading.unit == Some(evidence.unit)
        },
        has_decimals: is_unnamed && is_one_of_two && values.counts < values.lengths,
        size: if is_unnamed || claim == Claim::Unlikely {
            values.median.0
        } else {
            (values.cut_parts * values.filled).into()
        },
    })
}

fn claim(evidence: &Evidence<'_>, column: usize) -> Option<Claim> {
    let (heading, values) = evidence.column(column);
    let named = match heading.meaning {
        Meaning::Length(Extent::Stock | Extent::Bar) if evidence.layout.target != Target::Parts => {
            Claim::OfStock
        }
        Meaning::Length(Extent::Total) if is_whole_of_legs(evidence, column) => Claim::Whole,
        Meaning::Length(Extent::Raw) => Claim::Raw,
        Meaning::Measure if heading.terms.has_any(&[Term::Raw, Term::Cut]) => Claim::Plain,
        // What is left of a bar.
        _ if heading.terms.has(Term::Remnant)
            && evidence.layout.target == Target::Rack
            && values.are_figures()
            && !values.are_small_counts() =>
        {
            Claim::Plain
        }
        Meaning::Length(Extent::Plain) => Claim::Plain,
        Meaning::Length(Extent::Finished | Extent::Bar) => Claim::Finished,
        Meaning::Length(Extent::Leg) | Meaning::Measure | Meaning::BareMeasure | Meaning::UnitQuantity => {
            Claim::Vague
        }
        Meaning::Length(Extent::Stock) => Claim::OfBars,
        Meaning::Length(Extent::Total | Extent::Other) => Claim::OfOtherThings,
        Meaning::Unknown | Meaning::Pieces | Meaning::Size(1 | 2) if values.are_figures() => {
            return Some(if is_unlikely(evidence, column) { Claim::Unlikely } else { Claim::Unnamed });
        }
        Meaning::Unknown
        | Meaning::Label(_)
        | Meaning::Description
        | Meaning::Profile
        | Meaning::Material
        | Meaning::Pieces
        | Meaning::Type => {
            let is_most = values.named_lengths >= MOST && evidence.layout.has_header();
            return (values.named_lengths + values.marked > 0).then_some(if is_most {
                Claim::InNames
            } else {
                Claim::InSomeNames
            });
        }
        _ => return None,
    };
    // `Size` may head sections, and `Length unit` units.
    let is_something_else = match heading.meaning {
        Meaning::Length(_) | Meaning::UnitQuantity => values.lengths == 0 && values.units() > 0,
        _ => values.lengths < MOST && values.named_lengths < MOST / 2 && values.formulas < MOST,
    };
    let is_empty = values.median == Length::ZERO && values.named_lengths + values.formulas == 0;
    match () {
        () if is_something_else => (values.named_lengths > 0).then_some(Claim::InSomeNames),
        () if is_empty => Some(Claim::Empty),
        () => Some(named),
    }
}

fn is_unlikely(evidence: &Evidence<'_>, column: usize) -> bool {
    let (heading, values) = evidence.column(column);
    let counts_named_parts = values.are_small_counts()
        && evidence
            .values
            .iter()
            .any(|other| other.named_lengths >= MOST || other.cut_parts > 0 && other.lengths < ALL);
    let are_sections =
        values.sections > NEARLY_ALL && values.cells.len() > 1 && evidence.figures().count() > 2;
    let counts_pieces = heading.meaning == Meaning::Pieces && values.are_small_counts();
    values.marked == 0 && (counts_named_parts || counts_pieces || are_sections || values.run() > 2)
        || evidence.totals.contains(&column)
        || values.filled < MOST
        || heading.text.is_empty() && evidence.layout.has_header() && values.marked == 0
        || heading.terms.has(Term::Stock) && evidence.layout.target == Target::Parts
}

fn is_whole_of_legs(evidence: &Evidence<'_>, column: usize) -> bool {
    let legs = evidence.figures().filter(|&leg| evidence.is_leg(leg));
    is_sum(&evidence.values[column], &legs.map(|leg| &evidence.values[leg]).collect::<Vec<&Values<'_>>>())
}

/// Whether a column of a lower rank could well be the length after all.
fn is_rival(evidence: &Evidence<'_>, (best, rank): (usize, Rank), (other, its): (usize, Rank)) -> bool {
    let (own, values) = (&evidence.values[best], &evidence.values[other]);
    let is_large = values.median >= Length::new(SMALL_NUMBER.into(), evidence.unit);
    match (rank.claim, its.claim) {
        (_, Claim::Empty | Claim::Unlikely) => false,

        (Claim::Unnamed, Claim::Unnamed) if rank.is_marked != its.is_marked || rank.has_decimals => false,
        (Claim::Unnamed, Claim::Unnamed) if own.are_counts() && values.are_counts() => {
            let could_count = evidence.figures().filter(|&it| evidence.values[it].run() < 3).count() == 2;
            cells::could_be_either(own.usual_count(), values.usual_count(), evidence.unit)
                || is_large && !could_count
        }
        (Claim::Unnamed, Claim::Unnamed) => {
            evidence.layout.target == Target::Parts && (is_large || values.marked > 0 || !values.are_counts())
        }
        (best, Claim::Unnamed) if best <= Claim::Vague => is_large || values.marked > 0,
        (best, Claim::InSomeNames) if best <= Claim::Vague => {
            own.marked == 0 && (values.named_lengths >= MOST || best <= Claim::Unnamed)
                || best == Claim::InSomeNames
        }
        (best, Claim::InNames | Claim::Vague) if best <= Claim::Vague => true,
        // A bent bar's schedule may call its whole length the total.
        (Claim::Vague, Claim::OfOtherThings) => evidence.is_leg(best),
        (best, other) => best == other,
    }
}
