//! What the user can say about a list: each is a control of the preview and a flag of the command line.

use retalho_core::Unit;
use retalho_core::text::{DecimalMark, Message};
use serde::{Deserialize, Serialize};

/// In [`Options::sheet`]: every sheet that holds a list.
pub const ALL_SHEETS: &str = "*";

/// How to read. The default leaves everything to the list itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    /// What the rows are.
    pub target: Target,
    /// The job's unit, and that of bare numbers unless a header names another. By default the list's own.
    pub unit: Option<Unit>,
    /// The unit where neither the list nor `unit` gives one.
    pub usual_unit: Unit,
    /// The unit of bare numbers, whatever a header says.
    pub list_unit: Option<Unit>,
    /// Settles whether `1.250` has decimals or thousands.
    pub decimal: Option<DecimalMark>,
    /// The angle of a square end.
    pub square: Option<Square>,
    /// A name, a number from 1, or [`ALL_SHEETS`].
    pub sheet: Option<String>,
    /// A label such as `windows-1250`, for text that has no byte-order mark.
    pub encoding: Option<String>,
    /// Roles for columns, each named by its heading, its letter or its number from 1. The last to name one holds.
    pub columns: Vec<(String, Role)>,
    /// Whether rows are parts, each named as [`crate::Note::take_back`] does: `12`, or `rails.csv:12`.
    pub rows: Vec<(String, bool)>,
    /// Materials to be read as others. One that is read as itself stays apart.
    pub materials: Vec<(String, String)>,
    /// Whether the pieces of a material are cut from bars, and not bought to length or cut from a sheet.
    pub sawn: Vec<(String, bool)>,
    /// Answers of yes or no.
    pub decisions: Vec<(Doubt, bool)>,
    /// Take in a workbook's hidden rows and sheets.
    pub hidden: bool,
    /// Take in all that DSTV and KISS call plates, as flat bar.
    pub plates: bool,
    /// Cut a bent bar to the length that its BVBS file states, and not to its centre line.
    pub stated_lengths: bool,
    /// Take the likely answer to every question that is still open, with a warning for each.
    pub accept: bool,
    /// What was said of earlier lists, the latest last.
    pub remembered: Vec<Remembered>,
}

/// One thing that the user says.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "each is a field of `Options`")]
pub enum Choice {
    Column(String, Role),
    Row(String, bool),
    Material(String, String),
    Sawn(String, bool),
    Decision(Doubt, bool),
    Unit(Unit),
    Decimal(DecimalMark),
    Square(Square),
    Sheet(String),
}

/// A question of yes or no about a whole list. Each comment says what yes means.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Doubt {
    /// Lines with two readings are as they were read. If not, count and length change places where they can,
    /// and the rest are errors.
    DoubtfulLines,
    /// A row with no quantity is one piece. If not, it is left out.
    BlankQuantities,
    /// The 4 of `Leg (4)` is a count.
    BracketedCounts,
    /// The 3 of a title such as `Drawer (x3)` or `Number of frames: 3` multiplies the rows below.
    TitleCounts,
    /// A quantity whose unit is `pair` is twice as many pieces.
    Pairs,
    /// An empty cell among materials repeats the one above.
    RepeatedMaterials,
    /// Rows with no material, among others that have one, are parts.
    UnnamedRows,
    /// The quantities hold, though the total lengths don't agree with them. If not, they come from the totals.
    Quantities,
    /// The rows are all there, though the sum at their foot is another.
    FootSum,
    /// A list's plates are flat bar. In DSTV and KISS, only those that are long and narrow are.
    FlatBars,
    /// A remembered layout holds, though it gives unlikely lengths or the list names another unit.
    AsBefore,
    /// Each of several sheets that are read together is a material of its own.
    SheetMaterials,
    /// A bar whose bends can't be worked out is cut to its stated length. If not, it is left out.
    UnknownBends,
}

/// All that the user set or confirmed for one layout.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[allow(missing_docs, reason = "the rest are as in `Options`")]
pub struct Remembered {
    pub target: Target,
    /// What tells the layout: its headings in lower case. With none, `#` for each column of figures and `a` for
    /// each other.
    pub signature: Vec<String>,
    pub columns: Vec<(String, Role)>,
    pub list_unit: Option<Unit>,
    pub decimal: Option<DecimalMark>,
    pub square: Option<Square>,
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub decisions: Vec<(Doubt, bool)>,
}

impl Options {
    /// With more that the user has said.
    #[must_use]
    pub fn with(mut self, choice: Choice) -> Self {
        match choice {
            Choice::Column(name, role) => self.columns.push((name, role)),
            Choice::Row(name, is_part) => self.rows.push((name, is_part)),
            Choice::Material(name, other) => self.materials.push((name, other)),
            Choice::Sawn(material, is_sawn) => self.sawn.push((material, is_sawn)),
            Choice::Decision(doubt, yes) => self.decisions.push((doubt, yes)),
            Choice::Unit(unit) => self.list_unit = Some(unit),
            Choice::Decimal(mark) => self.decimal = Some(mark),
            Choice::Square(square) => self.square = Some(square),
            Choice::Sheet(name) => self.sheet = Some(name),
        }
        self
    }

    /// Leaves a list to the reader again: drops all that was said of it, now or when its layout came before.
    pub fn forget(&mut self, layout: &Remembered) {
        let Self { target, unit, usual_unit, mut remembered, .. } = std::mem::take(self);
        remembered.retain(|known| !known.is_for(layout));
        *self = Self { target, unit, usual_unit, remembered, ..Self::default() };
    }

    /// The user's latest answer, if there is one.
    pub(crate) fn decision(&self, doubt: Doubt) -> Option<bool> {
        self.decisions.iter().rfind(|(known, _)| *known == doubt).map(|&(_, yes)| yes)
    }

    /// The unit of bare numbers, as far as it is known before the list is read.
    pub(crate) fn likely_unit(&self) -> Unit {
        self.list_unit.or(self.unit).unwrap_or(self.usual_unit)
    }

    /// With its gaps filled from what was said before.
    pub(crate) fn over(&self, earlier: &Remembered) -> Self {
        let earlier = earlier.clone();
        Self {
            columns: [earlier.columns, self.columns.clone()].concat(),
            decisions: [earlier.decisions, self.decisions.clone()].concat(),
            list_unit: self.list_unit.or(earlier.list_unit),
            decimal: self.decimal.or(earlier.decimal),
            square: self.square.or(earlier.square),
            sheet: self.sheet.clone().or(earlier.sheet),
            encoding: self.encoding.clone().or(earlier.encoding),
            ..self.clone()
        }
    }

    /// What will hold for the next list of a layout. An answer about this list's own rows won't.
    pub(crate) fn to_remember(&self, signature: Vec<String>) -> Remembered {
        let Self { target, list_unit, decimal, square, sheet, encoding, mut columns, mut decisions, .. } =
            self.clone();
        keep_latest(&mut decisions);
        // One that leaves rows out is asked again.
        decisions.retain(|&(doubt, yes)| match doubt {
            Doubt::BracketedCounts
            | Doubt::TitleCounts
            | Doubt::Pairs
            | Doubt::RepeatedMaterials
            | Doubt::SheetMaterials => true,
            Doubt::BlankQuantities => yes,
            Doubt::Quantities => !yes,
            _ => false,
        });
        keep_latest(&mut columns);
        Remembered { target, signature, columns, list_unit, decimal, square, sheet, encoding, decisions }
    }
}

fn keep_latest<Key: PartialEq, Value>(pairs: &mut Vec<(Key, Value)>) {
    for pair in std::mem::take(pairs) {
        pairs.retain(|(key, _)| *key != pair.0);
        pairs.push(pair);
    }
}

impl Remembered {
    /// Whether nothing was said.
    pub fn is_empty(&self) -> bool {
        *self == Self { target: self.target, signature: self.signature.clone(), ..Self::default() }
    }

    /// Whether the two are about one layout.
    pub fn is_for(&self, other: &Self) -> bool {
        (self.target, &self.signature) == (other.target, &other.signature)
    }

    /// The signature of a table that has headings.
    pub fn signature_of<'a>(headings: impl Iterator<Item = &'a str>) -> Vec<String> {
        headings.filter(|heading| !heading.is_empty()).map(str::to_lowercase).collect()
    }
}

/// What the rows are, unless the list itself says otherwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    #[default]
    /// Pieces to cut.
    Parts,
    /// New bars.
    Stock,
    /// Remnants.
    Rack,
}

/// The angle that a list gives to a square end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Square {
    /// 0°
    Zero,
    /// 90°
    Ninety,
}

/// What a column holds, in the order of a menu. Its name on the command line is its own, as in `start-angle`.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    Serialize,
    Deserialize,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Role {
    /// Nothing that bears on the plan. It is kept as a field of its rows.
    #[default]
    Field,
    /// A length, or a name that holds one.
    Length,
    /// How many.
    Quantity,
    /// Adds to the quantity, as a count of right-hand pieces does to that of left-hand ones.
    MoreQuantity,
    /// Multiplies the quantity.
    Multiplier,
    /// A name or a mark.
    Label,
    /// Profile, grade or finish. All such columns together, and then the sizes, name the material.
    Material,
    /// A name that holds the material, as `Oak leg` and `2020 upright` do.
    LabelAndMaterial,
    /// A width, a thickness or a diameter.
    Size,
    /// The first end's angle, or both as `45/45`.
    StartAngle,
    /// The second end's angle.
    EndAngle,
    /// Whether the part has a compound cut, and so never nests.
    Compound,
    /// The unit of the row's length.
    Unit,
    /// Added to a length in feet, or as a fraction to one in inches.
    Inches,
    /// Length times quantity. It checks the quantity, or gives it where there is none.
    TotalLength,
    /// Of one bar, or of a unit of length if the heading names one.
    Price,
    /// Whether the row is a part, new stock or a remnant.
    Kind,
    /// Where a remnant lies.
    Place,
    /// A heat or batch number.
    Batch,
    /// Whether the row is switched on.
    Enabled,
    /// It is not kept.
    #[strum(serialize = "ignore")]
    Ignored,
}

impl Role {
    /// In the order of a menu.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The name on the page and in notes.
    pub fn caption(self) -> Message {
        match self {
            Self::Field => message!("role-field"),
            Self::Length => message!("role-length"),
            Self::Quantity => message!("role-quantity"),
            Self::MoreQuantity => message!("role-more-quantity"),
            Self::Multiplier => message!("role-multiplier"),
            Self::Label => message!("role-label"),
            Self::Material => message!("role-material"),
            Self::LabelAndMaterial => message!("role-label-and-material"),
            Self::Size => message!("role-size"),
            Self::StartAngle => message!("role-start-angle"),
            Self::EndAngle => message!("role-end-angle"),
            Self::Compound => message!("role-compound"),
            Self::Unit => message!("role-unit"),
            Self::Inches => message!("role-inches"),
            Self::TotalLength => message!("role-total-length"),
            Self::Price => message!("role-price"),
            Self::Kind => message!("role-kind"),
            Self::Place => message!("role-place"),
            Self::Batch => message!("role-batch"),
            Self::Enabled => message!("role-enabled"),
            Self::Ignored => message!("role-ignored"),
        }
    }

    /// Whether several columns can have this role at once.
    pub fn is_shared(self) -> bool {
        matches!(
            self,
            Self::Field | Self::Ignored | Self::Material | Self::Size | Self::MoreQuantity | Self::Multiplier
        )
    }

    /// Whether such rows have a use for it.
    pub fn suits(self, target: Target) -> bool {
        match self {
            Self::StartAngle | Self::EndAngle | Self::Compound | Self::MoreQuantity | Self::Multiplier => {
                target == Target::Parts
            }
            Self::Price => target == Target::Stock,
            Self::Place | Self::Batch => target == Target::Rack,
            _ => true,
        }
    }
}

impl Doubt {
    /// Every one.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        self.into()
    }
}
