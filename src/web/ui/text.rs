//! Dates, lists of words and ready-made markup.

use js_sys::{Date, Object, Reflect};
use retalho_core::text::Language;
use retalho_shop::Time;
use yew::prelude::*;

/// The day, as the language writes it.
pub fn date(language: Language, time: Time) -> String {
    written(language, time, &[("dateStyle", "medium")])
}

/// The day and the time of day.
pub fn moment(language: Language, time: Time) -> String {
    written(language, time, &[("dateStyle", "medium"), ("timeStyle", "short")])
}

fn written(language: Language, time: Time, styles: &[(&str, &str)]) -> String {
    let options = Object::new();
    for &(key, style) in styles {
        Reflect::set(&options, &key.into(), &style.into()).ok();
    }
    Date::new(&(time as f64).into()).to_locale_string(language.tag(), &options).into()
}

/// The texts that are not empty, with dots between.
pub fn dotted(texts: &[&str]) -> String {
    texts.iter().map(|text| text.trim()).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" · ")
}

/// Markup from `retalho_files::draw`, which has already escaped the user's text.
pub fn raw(markup: String) -> Html {
    Html::from_html_unchecked(markup.into())
}
