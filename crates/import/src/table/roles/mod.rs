//! Gives each column its role.
//!
//! The columns that could have a role are ranked by what their headings and values show, and the first gets it.
//! Where another reading is plausible, and would change a length, a count or a material, the user is asked.

mod casting;
mod evidence;
mod length;
mod names;
mod others;
mod quantity;

use crate::options::{Options, Role};
use crate::reading::Reading;
use crate::sheet::Row;
use crate::table::layout::Layout;
use casting::Casting;

/// The layout, with a role for each column. The user's choices come first.
pub fn cast(layout: Layout, rows: &[&Row], options: &Options, reading: &mut Reading) -> Layout {
    let mut casting = Casting::new(layout, rows, options, reading);
    length::give(&mut casting);
    if casting.layout().column(Role::Length).is_some() {
        casting.look_at_parts_alone();
        others::give_measures(&mut casting);
        quantity::give(&mut casting);
        others::give_the_rest(&mut casting);
        names::give(&mut casting);
        quantity::ask_about_spare_counts(&mut casting);
        names::ask_about_spare_materials(&mut casting);
        others::keep_prices_out(&mut casting);
    }
    casting.evidence.layout
}
