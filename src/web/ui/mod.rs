//! Controls that every view is built from, and that know nothing of jobs. Their looks are in styles/controls.css.

mod buttons;
mod dialog;
mod forms;
mod menu;
mod rows;
mod same;
mod select;
mod text;

pub use buttons::{CROSS, action, button, file_button, icon, icon_button};
pub use dialog::Dialog;
pub use forms::{banner, check, form, picture_choice, progress, suggesting_field, text_field, way_choice};
pub use menu::Menu;
pub use rows::{spacer, use_visible_rows};
pub use same::Same;
pub use select::select;
pub use text::{date, dotted, moment, raw};
