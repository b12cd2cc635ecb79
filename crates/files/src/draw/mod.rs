//! A bar's geometry and SVG, and a plan's summary, shared by page, print and command line.

mod bar;
mod caption;
mod guide;
mod outline;
mod qr;
pub(crate) mod shapes;
mod steps;
mod summary;
mod svg;
mod words;

pub use bar::{BarView, Run};
pub(crate) use caption::baselines;
pub use guide::Guide;
pub use outline::shape_svg;
pub(crate) use outline::{SHAPE_SIZE, shape_corners};
pub(crate) use qr::Qr;
pub use qr::qr_svg;
pub use retalho_core::{part_name, part_number};
pub use retalho_shop::saw::Piece;
pub use shapes::{HEIGHT, part_colour};
pub use steps::{Measuring, end_in_brief};
pub use summary::{Line, Summary};
pub use svg::{Width, swatch};
pub use words::{angles_text, escape, percent, verdict};
