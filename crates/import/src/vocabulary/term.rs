//! What words can mean.

/// What a word can mean. The English file shows each by example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Term {
    Length,
    /// A length or a section.
    Size,
    Cut,
    Quantity,
    /// A quantity or a row's number.
    Number,
    /// Heads a quantity, if the cells are counts.
    Pieces,
    /// Follows a count, as `pcs` does.
    Counter,
    Each,
    /// Shows that a count may not be that of the pieces, as `pairs` does.
    Multiple,
    /// Heads a column that multiplies the quantity.
    Multiplier,
    Item,
    Name,
    Part,
    Reference,
    Description,
    Profile,
    Material,
    Type,
    Diameter,
    Width,
    Height,
    Thickness,
    Wall,
    Angle,
    FirstEnd,
    SecondEnd,
    Direction,
    /// Heads the ticks of parts that never nest.
    Compound,
    Price,
    Unit,
    Place,
    Batch,
    /// Heads figures that are of no use here, but show the list's decimal mark.
    Figure,
    /// Makes a heading mean something else, as in `Hole diameter`.
    Unrelated,
    Total,
    /// The whole length of a bent bar.
    Overall,
    Raw,
    Finished,
    Stock,
    Bar,
    Remnant,
    /// Names the row of a leftover in a list that was once a plan.
    Waste,
    Demand,
    Enabled,
    Yes,
    No,
    /// Stands for an empty cell.
    Nothing,
    Unlimited,
    Square,
    Degree,
    List,
    Filler,
    And,
    /// Names a length that is not a part's.
    Setting,
    Shape,
    /// Names a section when a number follows, as `IPE` does.
    Series,
    /// The same, but so short that the number must have two digits.
    ShortSeries,
    Substance,
    /// Comes before the number of a standard, as `DIN` does.
    Standard,
    Fastener,
    /// Bought by a size, and not cut from a bar.
    Hardware,
    /// A unit that is not one of length.
    OtherUnit,
    Millimetre,
    Centimetre,
    Metre,
    Inch,
    Foot,
}

/// A set of terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Terms(u128);

impl Terms {
    /// Whether the set holds the term.
    pub fn has(self, term: Term) -> bool {
        self.0 >> term as u32 & 1 == 1
    }

    /// Whether the set holds one of the terms.
    pub fn has_any(self, terms: &[Term]) -> bool {
        terms.iter().any(|&term| self.has(term))
    }

    /// Whether the set holds nothing, as that of an unknown word does.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// With one more.
    pub fn with(self, term: Term) -> Self {
        Self(self.0 | 1 << term as u32)
    }

    /// The terms of both sets.
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
