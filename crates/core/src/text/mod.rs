//! Everything said to a person: messages as data, put into a language only when shown.

mod catalogue;
mod formula;
mod language;
mod message;
mod number;

pub use catalogue::{is_loaded, load, load_built_in};
pub use formula::looks_like_formula;
pub use language::Language;
pub use message::{Argument, Message};
pub use number::{DecimalMark, NumberFault, format_decimal, parse_decimal};

/// Builds a [`Message`] from its key in `locales/` and its named arguments.
#[macro_export]
macro_rules! message {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Message::new($key)$(.with(stringify!($name), $value))*
    };
}
