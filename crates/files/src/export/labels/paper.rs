//! The papers that labels are printed on, and where their labels lie.

use serde::{Deserialize, Serialize};

use retalho_core::text::Message;

/// Width and height, in millimetres.
pub const A4: [f32; 2] = [210.0, 297.0];
pub const LETTER: [f32; 2] = [215.9, 279.4];

/// Kept clear within every label, since no printer feeds quite true.
const LEAST_PADDING: Padding = Padding { left: 3.5, right: 2.0, top_and_bottom: 1.5 };
/// What a printer can't reach at a page's left and right, and at its top and bottom. For a sheet it is an inkjet's ¼".
const UNPRINTABLE_ON_SHEET: [f32; 2] = [6.35, 6.35];
const UNPRINTABLE_ON_BROTHER: [f32; 2] = [1.5, 3.0];
/// A LabelWriter loses 5.7 mm at the end that comes out first, and a driver may turn the page either way.
const UNPRINTABLE_ON_DYMO: [f32; 2] = [5.7, 1.5];
/// Between that and a line's end. Above and below, a line has space of its own.
const CLEARANCE: f32 = 0.5;

/// The blank border of a label, in millimetres.
#[derive(Clone, Copy)]
pub struct Padding {
    pub left: f32,
    pub right: f32,
    pub top_and_bottom: f32,
}

/// In millimetres. Each pair is across, and then down.
pub struct Geometry {
    pub page: [f32; 2],
    pub label: [f32; 2],
    pub grid: [u32; 2],
    /// Of the first label.
    pub corner: [f32; 2],
    /// Between columns. Rows have none.
    pub gap: f32,
    /// Wide enough that the outermost labels keep within what the printer can print.
    pub padding: Padding,
    /// Of a label's plain text, in points.
    pub type_size: f32,
}

impl Geometry {
    /// The top left corner of the label at this place on its page.
    pub fn corner_of(&self, place: u32) -> [f32; 2] {
        let [column, row] = [place % self.grid[0], place / self.grid[0]].map(|index| index as f32);
        [self.corner[0] + column * (self.label[0] + self.gap), self.corner[1] + row * self.label[1]]
    }
}

/// What labels are printed on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
pub enum LabelPaper {
    /// A4, with 21 labels.
    #[default]
    #[strum(serialize = "a4-21")]
    A4By21,
    /// A4, with 14.
    #[strum(serialize = "a4-14")]
    A4By14,
    /// Letter, with 30.
    #[strum(serialize = "letter-30")]
    LetterBy30,
    /// Letter, with 10.
    #[strum(serialize = "letter-10")]
    LetterBy10,
    /// A roll of 62 × 29 mm.
    #[strum(serialize = "roll-62x29")]
    Roll62,
    /// A roll of 89 × 36 mm.
    #[strum(serialize = "roll-89x36")]
    Roll89,
}

impl LabelPaper {
    /// Every paper, in the order that they are offered.
    pub const ALL: [Self; 6] =
        [Self::A4By21, Self::A4By14, Self::LetterBy30, Self::LetterBy10, Self::Roll62, Self::Roll89];

    /// The name on the command line and in the style sheet.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// How many labels a page holds.
    pub fn per_page(self) -> u32 {
        self.geometry().grid.iter().product()
    }

    /// As the maker's templates have it.
    pub(in crate::export) fn geometry(self) -> Geometry {
        let inches = |sides: [f32; 2]| sides.map(|side| side * 25.4);
        let roll = |label| (label, label, [1, 1], [0.0; 2], 0.0);
        let (page, label, grid, corner, gap) = match self {
            Self::A4By21 => (A4, [63.5, 38.1], [3, 7], [7.21, 15.15], 2.54),
            Self::A4By14 => (A4, [99.1, 38.1], [2, 7], [4.65, 15.15], 2.5),
            Self::LetterBy30 => (LETTER, inches([2.625, 1.0]), [3, 10], inches([0.1875, 0.5]), 3.175),
            Self::LetterBy10 => (LETTER, inches([4.0, 2.0]), [2, 5], inches([0.15625, 0.5]), 4.7625),
            Self::Roll62 => roll([62.0, 29.0]),
            Self::Roll89 => roll([89.0, 36.0]),
        };
        let type_size = [11.0, 11.0, 9.0, 15.0, 10.0, 12.0][self as usize];
        let unprintable = match self {
            Self::Roll62 => UNPRINTABLE_ON_BROTHER,
            Self::Roll89 => UNPRINTABLE_ON_DYMO,
            _ => UNPRINTABLE_ON_SHEET,
        };
        // Every grid is centred on its page.
        let side = unprintable[0] + CLEARANCE - corner[0];
        let padding = Padding {
            left: LEAST_PADDING.left.max(side),
            right: LEAST_PADDING.right.max(side),
            top_and_bottom: LEAST_PADDING.top_and_bottom.max(unprintable[1] - corner[1]),
        };
        Geometry { page, label, grid, corner, gap, padding, type_size }
    }

    /// Its size and its maker's number, for a person.
    pub fn caption(self) -> Message {
        match self {
            Self::A4By21 => message!("labels-a4-21"),
            Self::A4By14 => message!("labels-a4-14"),
            Self::LetterBy30 => message!("labels-letter-30"),
            Self::LetterBy10 => message!("labels-letter-10"),
            Self::Roll62 => message!("labels-roll-62"),
            Self::Roll89 => message!("labels-roll-89"),
        }
    }
}
