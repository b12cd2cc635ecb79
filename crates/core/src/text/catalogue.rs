//! The Fluent files in `locales/`: one folder a language, one file an area.
//!
//! A native program has them all built in. A wasm program holds only what it loads, so that the page can fetch
//! just its user's language.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::Language;

macro_rules! sources {
    ($tag:literal) => {
        sources!($tag: "model" "solve" "page" "mitres" "rack" "jobs" "devices" "import" "export" "pdf" "study" "worth")
    };
    ($tag:literal: $($area:literal)*) => {
        concat!($(include_str!(concat!("../../locales/", $tag, "/", $area, ".ftl"))),*)
    };
}

/// Apart from the others, for a program that speaks nothing else.
static ENGLISH: &str = sources!("en");

static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; Language::ALL.len()] =
    [const { OnceLock::new() }; Language::ALL.len()];

/// Takes a language's messages from the text of its files, unless it has them already.
pub fn load(language: Language, source: &str) {
    BUNDLES[language as usize].get_or_init(|| {
        let mut bundle = FluentBundle::new_concurrent(language.tag().parse().into_iter().collect());
        // Isolation marks would end up in files and terminals, and no language here runs right to left.
        bundle.set_use_isolating(false);
        // A test refuses a file with faults; here, what parses is still worth showing.
        let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(partial, _)| partial);
        bundle.add_resource_overriding(resource);
        bundle
    });
}

/// As [`load`], from the program itself. A wasm program that calls this holds every language.
pub fn load_built_in(language: Language) {
    let source = match language {
        Language::English => ENGLISH,
        Language::Portuguese => sources!("pt-BR"),
        Language::Spanish | Language::MexicanSpanish => sources!("es"),
        Language::German => sources!("de"),
        Language::French => sources!("fr"),
    };
    load(language, source);
}

pub(super) fn load_english() {
    load(Language::English, ENGLISH);
}

/// Whether a language's messages are here.
pub fn is_loaded(language: Language) -> bool {
    BUNDLES[language as usize].get().is_some()
}

/// The message's text, if the language has it.
pub(super) fn format(language: Language, key: &str, arguments: &FluentArgs<'_>) -> Option<String> {
    #[cfg(not(target_arch = "wasm32"))]
    load_built_in(language);
    let bundle = BUNDLES[language as usize].get()?;
    let pattern = bundle.get_message(key)?.value()?;
    Some(bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into_owned())
}
