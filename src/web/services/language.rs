//! The page's language: which it is, and fetching its messages.

use gloo::utils::window;
use retalho_core::text::{self, Language};

use crate::platform::site;
use crate::platform::storage::Storage::{Local, Session};

const NAME: &str = "language";

/// The language to start in, once its messages are here.
pub async fn first() -> Option<Language> {
    if let Some(requested) = Session.read(NAME).and_then(|tag| Language::from_tag(&tag))
        && fetch(requested).await
    {
        save(requested);
        return Some(requested);
    }
    let preferred = preferred();
    fetch(preferred).await.then_some(preferred)
}

/// The user's choice, or else the first of the browser's languages that Retalho speaks.
fn preferred() -> Language {
    let wanted = window().navigator().languages();
    let mut tags = Local.read(NAME).into_iter().chain(wanted.iter().filter_map(|tag| tag.as_string()));
    tags.find_map(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

/// Notes a choice as it is made, since the tab may be reloaded before the messages come.
pub fn request(language: Language) {
    Session.write(NAME, language.tag());
}

/// Remembers a choice whose messages have come. One that can't be fetched would keep the page from starting.
pub fn save(language: Language) {
    Local.write(NAME, language.tag());
    Session.remove(NAME);
}

/// Fetches a language's messages if need be, and says whether they are here. `scripts/languages.mjs` writes the files.
pub async fn fetch(language: Language) -> bool {
    if !text::is_loaded(language)
        && let Some(source) = site::fetch_text(&format!("language-{}.txt", language.folder())).await
        // Some hosts answer for a missing file with a page of their own.
        && source.starts_with("# Retalho")
    {
        text::load(language, &source);
    }
    text::is_loaded(language)
}
