//! How parts, angles and shares are written, and how a user's text stays text in markup.

use maud::Render;

use super::end_in_brief;
use retalho_core::Status;
use retalho_core::text::{Argument, Language, Message, format_decimal};

/// Text that is safe in HTML, between tags or in an attribute with double quotes.
pub fn escape(text: &str) -> String {
    text.render().into_string()
}

/// `22.5°`.
pub fn degrees(angle: f64) -> Argument {
    Argument::Figure(format_decimal(((angle * 100.0).round() as i64).into(), 100, 2) + "°")
}

/// `45° far / square`, in the words of the saw's steps, or nothing for two square ends.
pub fn angles_text(angles: [f64; 2], language: Language) -> String {
    if angles == [0.0; 2] {
        String::new()
    } else {
        angles.map(|angle| end_in_brief(angle).text(language)).join(" / ")
    }
}

/// A percentage to one decimal, or to two where one would hide it.
pub fn percent(percentage: f64) -> Argument {
    let places = if percentage < 0.1 { 2 } else { 1 };
    Argument::Figure(format_decimal(((percentage * 1e4) as i64).into(), 10_000, places))
}

/// `proven best`, or that it is not proven. A plan that leaves pieces uncut does not boast.
pub fn verdict(status: Status, is_complete: bool) -> Message {
    match status {
        Status::Optimal if is_complete => message!("summary-proven"),
        Status::Optimal => message!("summary-proven-incomplete"),
        Status::Feasible => message!("summary-not-proven"),
    }
}
