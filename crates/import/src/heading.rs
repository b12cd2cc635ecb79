//! What a column's heading says that it holds.

use retalho_core::Unit;

use crate::cells;
use crate::options::Target;
use crate::sheet::Row;
use crate::vocabulary::{self, Term, Terms, Words};

/// A heading of more words than this is a sentence.
const MOST_WORDS: usize = 9;
/// The sizes of a section, in the order that they are written.
const SIZES: [Term; 5] = [Term::Diameter, Term::Width, Term::Height, Term::Thickness, Term::Wall];

/// A column's heading.
#[derive(Clone, Default)]
pub struct Heading {
    /// Empty in a table with no header.
    pub text: String,
    pub meaning: Meaning,
    pub unit: Option<Unit>,
    /// What its words mean, one by one.
    pub terms: Terms,
    /// It has a word that says something unknown, as `Length incl. horn` does.
    pub is_qualified: bool,
}

/// What a heading names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Meaning {
    #[default]
    Unknown,
    Unrelated,
    /// A weight or the like.
    Figure,
    Length(Extent),
    /// `Size`: a length, or a section.
    Measure,
    /// `Cut` or `mm`: a length, or nothing.
    BareMeasure,
    /// Inventor's length of a piece.
    UnitQuantity,
    Quantity(Count),
    /// `Multiplier` or `No. of members`: what the quantity is multiplied by, or the quantity if there is no other.
    Multiplier,
    /// `Pieces`: a quantity, if its cells are counts.
    Pieces,
    /// `No.`: a quantity, a name or the row's number, as its cells show.
    Number,
    Label(Naming),
    Description,
    Profile,
    Material,
    /// `Type` or `Group`: the material only if its cells name one.
    Type,
    /// `Stock number` or `Material type`: the material if no other column is.
    StockName,
    /// Its place in a section's name, from 0 for the diameter.
    Size(usize),
    /// Which end, if it says.
    Angle(Option<usize>),
    /// Which way the angles lean.
    Direction,
    /// Whether a cut is compound.
    Compound,
    Price,
    Unit,
    Remnant,
    Place,
    Batch,
    Enabled,
}

/// What a length is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Extent {
    /// As cut, before machining or bending.
    Raw,
    Plain,
    Finished,
    /// A reinforcing bar, or a bar of stock.
    Bar,
    Stock,
    /// One leg of a bent bar.
    Leg,
    /// All the pieces of a row, or all the legs of a bar.
    Total,
    /// A hole, a hook or the like.
    Other,
}

/// What a quantity counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Count {
    /// Inventor's count of pieces.
    Item,
    Total,
    Plain,
    Stock,
    /// For each assembly or bar.
    Each,
}

/// What kind of name a column has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Naming {
    Name,
    Part,
    PartNumber,
    Reference,
}

impl Meaning {
    /// Whether the heading alone would make its column the length.
    pub fn may_be_length(self) -> bool {
        matches!(self, Self::Length(_) | Self::Measure | Self::BareMeasure | Self::UnitQuantity)
    }

    /// Whether it says anything.
    pub fn is_known(self) -> bool {
        !matches!(self, Self::Unknown | Self::Unrelated)
    }
}

impl Heading {
    /// Reads a heading.
    pub fn of(text: &str) -> Self {
        let mut words = Words::of_heading(text);
        let unit = unit(text);
        words.0.retain(|word| vocabulary::unit(&word.text).is_none());
        let is_sentence = words.0.len() > MOST_WORDS;
        let terms = if is_sentence { Terms::default() } else { words.terms() };
        let meaning = if words.0.is_empty() && unit.is_some() {
            Meaning::BareMeasure
        } else if is_sentence && !words.terms().has_any(&[Term::Length, Term::Quantity]) {
            Meaning::Unrelated
        } else {
            meaning(&words, terms, unit.is_some())
        };
        Self {
            text: text.to_owned(),
            meaning,
            unit,
            terms,
            is_qualified: words.0.iter().any(|word| word.terms().is_empty()),
        }
    }
}

fn meaning(words: &Words, terms: Terms, has_unit: bool) -> Meaning {
    let has = |term| terms.has(term);
    let is_number_of = has(Term::Number)
        && has(Term::Pieces)
        && words.0.len() > 1
        && (has(Term::Filler) || !has(Term::Part) || words.0[0].terms().has(Term::Number));
    let is_counted = has(Term::Quantity)
        || is_number_of
        || has(Term::Total) && terms.has_any(&[Term::Pieces, Term::Number]);
    // `Qty per length`, but not `Länge je Stück`.
    let first = words.0.iter().find(|word| word.terms().has_any(&[Term::Length, Term::Quantity]));
    let counts_each = has(Term::Each) && first.is_some_and(|first| !first.terms().has(Term::Length));
    let is_length = has(Term::Length) && !terms.has_any(&[Term::Name, Term::Number]) && !counts_each;
    // `Length/Area`, but not `Weight/length`.
    let leads_with_length = words.0.first().is_some_and(|word| word.terms().has(Term::Length));
    let is_cut_end =
        has(Term::Cut) && terms.has_any(&[Term::FirstEnd, Term::SecondEnd]) && !has(Term::Finished);
    match () {
        () if has(Term::Figure) && !leads_with_length || has(Term::Price) && has(Term::Total) => {
            Meaning::Figure
        }
        () if has(Term::Price) => Meaning::Price,
        () if is_length => Meaning::Length(extent(words, terms)),
        () if has(Term::Multiplier)
            && words.are_all(&[Term::Multiplier, Term::Number, Term::Quantity, Term::Filler])
            && !has(Term::Total) =>
        {
            Meaning::Multiplier
        }
        () if is_counted && (has(Term::Each) || has(Term::Unrelated)) => Meaning::Quantity(Count::Each),
        () if is_counted && has(Term::Unit) && !has(Term::Pieces) => Meaning::UnitQuantity,
        () if is_counted && has(Term::Total) => Meaning::Quantity(Count::Total),
        () if is_counted && has(Term::Item) => Meaning::Quantity(Count::Item),
        () if is_counted && has(Term::Stock) => Meaning::Quantity(Count::Stock),
        () if is_counted => Meaning::Quantity(Count::Plain),
        () if has(Term::Compound) && words.are_all(&[Term::Compound, Term::Cut]) => Meaning::Compound,
        () if has(Term::Direction) => Meaning::Direction,
        () if has(Term::Unrelated) => Meaning::Unrelated,
        () if has(Term::Angle) || is_cut_end => {
            Meaning::Angle([Term::FirstEnd, Term::SecondEnd].into_iter().position(has))
        }
        () => SIZES
            .into_iter()
            .rposition(has)
            .map_or_else(|| name_meaning(words, terms, has_unit), Meaning::Size),
    }
}

fn extent(words: &Words, terms: Terms) -> Extent {
    let is_leg = words.0.len() > 1
        && words.0.iter().any(|word| {
            word.text.len() == 1 && !word.terms().has_any(&[Term::Length, Term::Pieces]) && word.text != "l"
        });
    match () {
        () if terms.has(Term::Total) => Extent::Total,
        () if terms.has_any(&[Term::Stock, Term::Remnant]) => Extent::Stock,
        () if terms.has(Term::Unrelated) => Extent::Other,
        () if terms.has_any(&[Term::Raw, Term::Cut, Term::Overall]) => Extent::Raw,
        () if terms.has(Term::Finished) => Extent::Finished,
        () if terms.has(Term::Bar) => Extent::Bar,
        () if is_leg => Extent::Leg,
        () => Extent::Plain,
    }
}

/// Of a heading that names no figure outright.
fn name_meaning(words: &Words, terms: Terms, has_unit: bool) -> Meaning {
    let has = |term| terms.has(term);
    match () {
        () if has(Term::Batch) => Meaning::Batch,
        () if has(Term::Place) => Meaning::Place,
        () if has(Term::Profile) => Meaning::Profile,
        () if has(Term::Material) && terms.has_any(&[Term::Type, Term::Description]) => Meaning::StockName,
        () if has(Term::Material) && !has(Term::Size) => Meaning::Material,
        () if has(Term::Stock) && has_unit => Meaning::Length(Extent::Stock),
        () if has(Term::Stock) => Meaning::StockName,
        () if has(Term::Type) => Meaning::Type,
        () if has(Term::Description) => Meaning::Description,
        () if words.are_all(&[Term::Pieces, Term::Filler]) && has(Term::Pieces) => Meaning::Pieces,
        () if words.are_all(&[Term::Number, Term::Filler]) && has(Term::Number) => Meaning::Number,
        () if has(Term::Size) => Meaning::Measure,
        () if has(Term::Name) => Meaning::Label(Naming::Name),
        () if has(Term::Cut)
            && words.are_all(&[Term::Cut, Term::Raw, Term::Finished, Term::Part, Term::Filler]) =>
        {
            Meaning::BareMeasure
        }
        () if has(Term::Total) => Meaning::Figure,
        () if has(Term::Part) => {
            Meaning::Label(if has(Term::Number) { Naming::PartNumber } else { Naming::Part })
        }
        () if has(Term::Reference) || has(Term::Bar) && has(Term::Number) => {
            Meaning::Label(Naming::Reference)
        }
        () if has(Term::Unit) => Meaning::Unit,
        () if has(Term::Remnant) => Meaning::Remnant,
        () if has(Term::Enabled) => Meaning::Enabled,
        () => Meaning::Unknown,
    }
}

/// The unit in `Length (mm)`, `Länge in m`, `length_in` or `Length ["]`.
fn unit(heading: &str) -> Option<Unit> {
    let words = Words::of(heading).0;
    let mut units = words.iter().enumerate().rev().filter_map(|(index, word)| {
        let next = words.get(index + 1).map(|next| next.text.as_str());
        let is_squared = next.is_some_and(|next| ["2", "3", "²", "³"].contains(&next));
        let is_preposition =
            word.text == "in" && next.is_some_and(|next| !["decimal", "dec", "frac"].contains(&next));
        vocabulary::unit(&word.text).filter(|_| !is_squared && !is_preposition)
    });
    let mark = || Unit::from_name(heading.rsplit(['(', '[', ' ']).next()?.trim_end_matches([')', ']']));
    units.next().or_else(mark)
}

/// The unit in a title such as `All dimensions in inches`.
pub fn title_unit(row: &Row) -> Option<Unit> {
    let text = row.filled().take(4).collect::<Vec<_>>().join(" ");
    let is_about_lengths =
        Words::of(&text).terms().has_any(&[Term::Length, Term::Size, Term::Cut, Term::Unit]);
    unit(&text).filter(|_| is_about_lengths && !cells::has_digit(&text))
}

/// Whether a cell is a unit alone, such as `(mm)`.
pub fn is_unit(cell: &str) -> bool {
    vocabulary::unit(cell.trim_matches(['(', ')', '[', ']'])).is_some()
}

/// Whether a name such as `Kerf` or `Stock length` is that of a setting, and not of a part.
pub fn is_setting(name: &str) -> bool {
    let words = Words::of(name);
    let is_of_bars = words.has(Term::Bar) && words.has(Term::Length);
    (words.has(Term::Setting) || is_of_bars)
        && words.are_all(&[
            Term::Setting,
            Term::Length,
            Term::Bar,
            Term::Size,
            Term::Width,
            Term::Cut,
            Term::Filler,
            Term::Material,
            Term::Thickness,
        ])
}

/// What a sheet's name, a title or a cell such as `Stock` says that its rows are.
pub fn list_named(text: &str) -> Option<Target> {
    const PARTS: [Term; 3] = [Term::Part, Term::Cut, Term::Demand];
    let words = Words::of(text);
    let others =
        [Term::List, Term::Filler, Term::Stock, Term::Bar, Term::Remnant, Term::Length, Term::Quantity];
    match words.terms() {
        _ if !words.are_all(&[&PARTS[..], &others].concat()) => None,
        terms if terms.has(Term::Remnant) => Some(Target::Rack),
        terms if terms.has(Term::Stock) => Some(Target::Stock),
        terms => terms.has_any(&PARTS).then_some(Target::Parts),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_are_read_by_meaning() {
        for (expected, headings) in [
            (
                Meaning::Length(Extent::Plain),
                "LENGTH|Length/Area|Comp. (mm)|Longitud|Longueur [m]|Länge in mm|Length per piece|Länge je Stück|Unit length|Длина, мм|長さ|길이|Uzunluk",
            ),
            (
                Meaning::Length(Extent::Raw),
                "Cutting length|CutLength|Comprimento - Bruto|Zuschnittlänge|Longueur brute|Kaplängd|Zaaglengte|下料长度",
            ),
            (Meaning::Length(Extent::Total), "Total length|Gesamtlänge|Comprimento total|Long. totale"),
            (
                Meaning::Quantity(Count::Plain),
                "QTY.|Qté|Stückzahl|No. off|Number of pieces|Nº de peças|Nº peças|N° de pièces|Cantidad|Кол-во|Ilość|Počet ks|数量|Q.tà",
            ),
            (Meaning::Material, "Nome do Material|Grade|Werkstoff|Matériau"),
            (Meaning::Label(Naming::Part), "Mark|Peça|Repère"),
            (Meaning::Unrelated, "Hole dia|Bend angle"),
            (Meaning::Figure, "Weight(kg)|Área - final|Total cost"),
            (Meaning::Angle(Some(1)), "ANGLE2|End angle|Winkel rechts"),
        ] {
            for heading in headings.split('|') {
                assert_eq!(Heading::of(heading).meaning, expected, "{heading}");
            }
        }
    }

    #[test]
    fn a_heading_may_name_the_unit() {
        let symbols = [
            "Length(mm)",
            "Länge in m",
            "length_in",
            "L [\"]",
            "Length (ft-in)",
            "Area(m2)",
            "Length in stock",
        ];
        let symbols = symbols.map(|heading| unit(heading).map_or("", Unit::symbol));
        assert_eq!(symbols, ["mm", "m", "in", "in", "in", "", ""]);
    }
}
