//! The page's language: which it is, and fetching its messages.

use gloo::utils::window;
use retalho_core::text::{self, Language};

use crate::platform::site;
use crate::services::storage;

/// The language to start in, once its messages are here. A choice that was still on its way becomes the device's.
pub async fn first(chosen: &mut Option<String>) -> Option<Language> {
    if let Some(requested) = storage::requested_language()
        && fetch(requested).await
    {
        *chosen = Some(requested.tag().to_owned());
        storage::request_language(None);
        return Some(requested);
    }
    let wanted = window().navigator().languages();
    let mut tags = chosen.clone().into_iter().chain(wanted.iter().filter_map(|tag| tag.as_string()));
    let preferred = tags.find_map(|tag| Language::from_tag(&tag)).unwrap_or_default();
    fetch(preferred).await.then_some(preferred)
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
