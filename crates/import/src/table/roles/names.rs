//! Which columns name the material, and which the part.

use itertools::Itertools;
use retalho_core::{Length, Unit};

use super::casting::Casting;
use super::evidence::Evidence;
use crate::cells;
use crate::heading::{Extent, Meaning, Naming};
use crate::options::{Role, Target};
use crate::section::{LONGEST_NAME, is_rebar_size, names_section};
use crate::table::values::{ALL, MOST, NEARLY_ALL, Values};
use crate::vocabulary::{Term, Words, terms_of};

/// No section is larger, and few parts are shorter.
const LARGEST_SECTION: Length = Length::new(300, Unit::Millimetre);
/// An article's number or a section's code has no more letters.
const LONGEST_CODE: usize = 20;

/// What shows that a column names the material.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sign {
    /// Only its cells, which are words.
    Words,
    /// Only its cells, which name sections.
    Cells,
    /// Its heading could, and its cells do.
    Both,
    Heading,
}

/// What makes a column the label, the weakest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    Words,
    Number,
    /// Words under a heading that is more often another role's.
    OtherHeading,
    Reference,
    PartNumber,
    Description,
    Part,
    Name,
    /// It differs in every row, beside names that many rows share.
    Mark,
}

/// Sizes and sure materials, then the label, and then what else tells materials apart.
pub fn give(casting: &mut Casting<'_>) {
    let sizes = casting.ranking(|column| size_rank(&casting.evidence, column));
    let sizes = sizes.into_iter().unique_by(|&(column, _)| casting.layout().headings[column].meaning);
    sizes.collect_vec().into_iter().for_each(|(column, _)| casting.give(column, Role::Size));
    give_materials(casting, Sign::Both);

    let is_in_name = |length: usize| {
        casting.layout().length_is_in_name && casting.evidence.values[length].sections >= MOST
    };
    let is_named_with_length = casting.layout().column(Role::Length).is_some_and(is_in_name);
    let has_label = casting.layout().label().is_some();
    let labels = casting.ranking(|column| label_rank(&casting.evidence, column).filter(|_| !has_label));
    if let Some(&(label, _)) = labels.first() {
        let values = &casting.evidence.values[label];
        let is_named = casting.evidence.has_section() || is_named_with_length;
        if !is_named && values.sections >= MOST / 2 && values.are_words() {
            casting.give_and_tell(label, Role::LabelAndMaterial);
        } else {
            casting.give(label, Role::Label);
        }
    }
    if !is_named_with_length && casting.layout().column(Role::LabelAndMaterial).is_none() {
        give_materials(casting, Sign::Words);
    }
    casting.evidence.layout.has_section =
        casting.evidence.has_section() || casting.layout().length_is_in_name;
}

/// One at a time, since each changes what the others add.
fn give_materials(casting: &mut Casting<'_>, least: Sign) {
    let best =
        |casting: &Casting<'_>| casting.ranking(|column| sign(&casting.evidence, column)).first().copied();
    while let Some((column, sign)) = best(casting).filter(|&(_, sign)| sign >= least) {
        let is_of_parts = casting.layout().target == Target::Parts;
        match sign {
            Sign::Words if is_of_parts && casting.splits_a_material(column) => {
                casting.ask_what(column, &[Role::Material, Role::Field]);
            }
            Sign::Words | Sign::Cells => casting.give_and_tell(column, Role::Material),
            Sign::Both | Sign::Heading => casting.give(column, Role::Material),
        }
    }
}

/// The raw size is the bar's, and wins over the finished one.
fn size_rank(evidence: &Evidence<'_>, column: usize) -> Option<(bool, bool)> {
    let (heading, values) = evidence.column(column);
    // Beside a tube's `OD`, `ID` is no mark.
    let is_bore = Words::of(&heading.text).0.first().is_some_and(|word| word.text == "id")
        && column.checked_sub(1).map(|outer| evidence.column(outer)).is_some_and(|(outer, sizes)| {
            outer.meaning == Meaning::Size(0) && values.are_figures() && values.median < sizes.median
        });
    let is_size = (matches!(heading.meaning, Meaning::Size(_)) || is_bore) && !values.cells.is_empty();
    (is_size && !evidence.is_leg(column))
        .then(|| (heading.terms.has(Term::Raw), !heading.terms.has(Term::Finished)))
}

fn sign(evidence: &Evidence<'_>, column: usize) -> Option<Sign> {
    let ((heading, values), layout) = (evidence.column(column), &evidence.layout);
    let names_one = values.sections + values.stuff >= MOST;
    let is_beside_section = (0..layout.roles.len()).any(|other| {
        other != column && evidence.values[other].sections >= MOST && layout.roles[other] != Role::Length
    });
    let are_many_marks =
        heading.meaning == Meaning::Profile && values.are_all_different() && values.cells.len() > 3;
    let are_marks = values.are_words() && (values.are_numbered() || are_many_marks) && is_beside_section;
    let (holds, sign) = match heading.meaning {
        _ if values.cells.is_empty() || values.share(|cell| terms_of(cell).has(Term::OtherUnit)) == ALL => {
            return None;
        }
        _ if heading.terms.has_any(&[Term::Size, Term::Diameter]) && values.share(is_rebar_size) == ALL => {
            (true, Sign::Both)
        }
        // The `Section` of a machine, beside a column that names the bars' own.
        Meaning::Profile if is_beside_section && !names_one && values.share(cells::has_digit) < MOST => {
            (!are_marks, Sign::Words)
        }
        // The finished sizes, beside the raw ones that give the length.
        Meaning::Measure if layout.length_is_in_name && values.named_lengths >= MOST => return None,
        Meaning::Profile | Meaning::Material => (!are_marks, Sign::Heading),
        // A length in another unit, or before machining, is no size of the section.
        Meaning::Measure => {
            let is_small =
                layout.column(Role::Length).is_none_or(|it| evidence.values[it].median > values.median * 2);
            (!are_marks && (names_one || values.median < LARGEST_SECTION || is_small), Sign::Heading)
        }
        Meaning::Description | Meaning::Type | Meaning::StockName | Meaning::Angle(_) if names_one => {
            (true, Sign::Both)
        }
        Meaning::Length(Extent::Stock) => (names_one && values.are_words(), Sign::Both),
        Meaning::StockName if heading.terms.has(Term::Material) => {
            (layout.column(Role::Material).is_none(), Sign::Both)
        }
        Meaning::StockName => (!evidence.has_section() && values.are_words(), Sign::Both),
        Meaning::Unknown if !layout.has_header() => {
            let is_one_of_several = evidence.values.iter().filter(|other| other.are_words()).count() > 1;
            let is_shown = values.sections == ALL || names_one && is_one_of_several;
            let has_name = layout.target != Target::Parts || layout.label().is_some();
            if is_shown { (true, Sign::Both) } else { (values.are_words() && has_name, Sign::Words) }
        }
        // A sentence may mention a section, but names none.
        _ if evidence.has_section() || values.share(|cell| cell.len() > LONGEST_NAME) >= MOST => return None,
        // `Source tube`
        Meaning::Unrelated => {
            let is_of_bars =
                heading.terms.has_any(&[Term::Shape, Term::Profile, Term::Material, Term::Stock]);
            (is_of_bars && values.sections >= MOST, Sign::Cells)
        }
        Meaning::Unknown | Meaning::Label(_) | Meaning::Description | Meaning::Type => {
            // `Conduit` over `3/4"` and `1/2"`.
            let is_sized =
                heading.terms.has_any(&[Term::Shape, Term::Series, Term::Substance]) && values.marked >= MOST;
            let is_shown = values.sections >= MOST || values.stuff == ALL;
            (is_sized || is_shown && (values.are_words() || values.sections == ALL), Sign::Cells)
        }
        _ => return None,
    };
    holds.then_some(sign)
}

fn label_rank(evidence: &Evidence<'_>, column: usize) -> Option<(Claim, bool)> {
    let (heading, values) = evidence.column(column);
    let is_shared = |other: usize| {
        let (heading, values) = evidence.column(other);
        matches!(heading.meaning, Meaning::Description | Meaning::Label(Naming::Name))
            && evidence.layout.roles[other] == Role::Field
            && 2 * values.variety() <= values.cells.len()
    };
    let is_mark = || {
        values.are_all_different()
            && values.run() == 0
            && values.filled == ALL
            && (0..evidence.values.len()).any(is_shared)
    };
    let claim = match heading.meaning {
        _ if values.cells.is_empty() => return None,
        Meaning::Label(Naming::Name) => Claim::Name,
        Meaning::Label(_) if is_mark() => Claim::Mark,
        Meaning::Label(Naming::Part) => Claim::Part,
        Meaning::Description => Claim::Description,
        Meaning::Label(Naming::PartNumber) => Claim::PartNumber,
        Meaning::Label(Naming::Reference) => Claim::Reference,
        Meaning::Number if values.rise() || values.are_words() || values.cells.len() < 3 => Claim::Number,
        Meaning::Pieces | Meaning::Profile | Meaning::Material if values.are_words() => Claim::OtherHeading,
        Meaning::Unknown | Meaning::Type
            if values.are_words()
                && (evidence.layout.has_header() || evidence.layout.target == Target::Parts) =>
        {
            Claim::Words
        }
        _ => return None,
    };
    Some((claim, values.are_words()))
}

/// A column that has no part in the material, though its cells may keep two parts off one bar.
pub fn ask_about_spare_materials(casting: &mut Casting<'_>) {
    for column in casting.unread() {
        let (heading, values) = casting.evidence.column(column);
        let is_label = casting.layout().roles[column] == Role::Label;
        let is_vague = matches!(
            heading.meaning,
            Meaning::Unknown | Meaning::Type | Meaning::StockName | Meaning::Profile | Meaning::Material
        );
        let is_name = matches!(heading.meaning, Meaning::Description | Meaning::Label(_));
        // Under any heading, even `Notes`, cells may be nothing but a finish or a section.
        let is_plain_to_see = values.stuff + values.grades() >= NEARLY_ALL
            || values.sections >= NEARLY_ALL && values.are_words() && !casting.layout().has_section;
        if casting.layout().target != Target::Parts
            || heading.terms.has(Term::Demand)
            || !(is_vague || is_name || is_plain_to_see)
            || !casting.splits_a_material(column)
        {
            continue;
        }
        let repeats = values.variety() < values.cells.len();
        let may_be_codes =
            is_vague || matches!(heading.meaning, Meaning::Label(Naming::Reference | Naming::PartNumber));
        let roles: &[Role] = if is_plain_to_see {
            &[Role::Material, Role::Field]
        } else if casting.layout().has_section || casting.evidence.has_section() {
            // Beside a section, only a grade or a second section still matters.
            if is_vague
                && repeats
                && values.sections + values.share(mentions_stuff) + values.share(is_initials) >= MOST
            {
                &[Role::Material, Role::Field]
            } else {
                &[]
            }
        } else if may_be_codes
            && (repeats && are_codes(values) || values.marked >= MOST && values.median <= LARGEST_SECTION)
        {
            &[Role::Material, Role::Field]
        } else if values.are_words() && names_several_materials(values) {
            if is_label { &[Role::LabelAndMaterial, Role::Field] } else { &[Role::Material, Role::Field] }
        } else if values.are_words()
            && (heading.meaning == Meaning::Type
                || is_vague && !is_label && 2 * values.variety() <= values.cells.len())
        {
            &[Role::Field, Role::Material]
        } else {
            &[]
        };
        if !roles.is_empty() {
            casting.ask_what(column, roles);
        }
    }
}

fn mentions_stuff(cell: &str) -> bool {
    Words::of(cell).has(Term::Substance)
}

/// `PT` and `KD` are treatments of timber.
fn is_initials(cell: &str) -> bool {
    (2..=3).contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_uppercase())
}

/// Short cells with figures in them, such as `KS204` and `K60.1101`, or single letters, that are no dates and no amounts.
fn are_codes(values: &Values<'_>) -> bool {
    let is_code = |cell: &str| {
        cell.len() <= LONGEST_CODE && cells::has_digit(cell) && !cells::is_date(cell) || cell.len() <= 2
    };
    values.share(is_code) == ALL
        && (values.are_words() || values.are_counts() && values.could_be_sizes())
        && !values.are_money()
}

/// As `Oak leg` and `Pine rail` do, or `Post 40mm` and `Rail 28mm`, or any name of a section among other names.
fn names_several_materials(values: &Values<'_>) -> bool {
    let material = |cell: &&str| {
        let words = Words::of(cell).0;
        let named = words.iter().find(|word| word.terms().has_any(&[Term::Substance, Term::Shape]));
        let sized =
            words.windows(2).find(|pair| pair[0].is_number() && pair[1].text == "mm").map(|pair| &pair[0]);
        named.or(sized).map(|word| word.text.clone())
    };
    !values.cells.iter().filter_map(material).all_equal()
        || values.cells.iter().any(|cell| names_section(cell))
}
