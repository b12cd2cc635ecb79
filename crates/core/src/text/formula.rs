//! Keeps a user's text from being run by a spreadsheet.

/// Whether a spreadsheet would run the text, or the importer would take an apostrophe off it.
pub fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches(|letter: char| letter == '\'' || letter.is_whitespace())
        .starts_with(['=', '+', '-', '@'])
}
