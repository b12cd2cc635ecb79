//! Takes Markdown's marks off a cell or a line.

const REPLACED: [(&str, &str); 13] = [
    ("**", ""),
    ("`", ""),
    ("<br>", " "),
    ("<br/>", " "),
    ("<br />", " "),
    ("<b>", ""),
    ("</b>", ""),
    ("&nbsp;", " "),
    ("&quot;", "\""),
    ("&times;", "×"),
    ("&amp;", "&"),
    ("\\\"", "\""),
    ("\\*", "*"),
];

/// The commands of a formula such as `$40 \times 40\text{mm}$`.
const COMMANDS: [(&str, &str); 11] = [
    ("\\times", "×"),
    ("\\text", ""),
    ("\\mathrm", ""),
    ("\\mathbf", ""),
    ("^\\circ", "°"),
    ("\\varnothing", "Ø"),
    ("\\Phi", "Ø"),
    ("\\approx", "≈"),
    ("\\,", " "),
    ("\\ ", " "),
    ("{,}", ","),
];

/// Whether a line is the rule under a table's header.
pub fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|letter| "|-:+ \t".contains(letter))
}

/// The text as it is shown: without emphasis, the targets of links, or the marks of a heading or a quotation.
pub fn plain(text: &str) -> String {
    let mut text = text.trim().to_owned();
    if !text.contains(['*', '`', '<', '&', '\\', '[', '_', '#', '>', '~']) {
        return text;
    }
    for (mark, shown) in REPLACED {
        text = text.replace(mark, shown);
    }
    text = without_formulas(text);
    // `~~700~~ 720` is a correction.
    if let [before, _, after] = text.split("~~").collect::<Vec<_>>()[..]
        && after.contains(char::is_numeric)
    {
        text = format!("{before}{after}");
    }
    let mut shown = String::new();
    let mut rest = text.as_str();
    while let Some((before, after)) = rest.split_once("](")
        && let Some((lead, label)) = before.rsplit_once('[')
        && let Some((_, after)) = after.split_once(')')
    {
        shown.extend([lead.trim_end_matches('!'), label]);
        rest = after;
    }
    shown += rest;
    let text = shown.trim_start_matches(['#', '>']).strip_prefix(' ').unwrap_or(&shown).trim();
    let is_wrapped = |mark| text.starts_with(mark) && text.ends_with(mark);
    ['*', '_']
        .into_iter()
        .find(|&mark| is_wrapped(mark))
        .map_or(text, |mark| text.trim_matches(mark))
        .to_owned()
}

/// A price has its dollar sign too, but no command. A formula with an unknown one stays as it is.
fn without_formulas(text: String) -> String {
    if !text.contains('\\') || text.matches('$').count() < 2 {
        return text;
    }
    let shown = COMMANDS.iter().fold(text.clone(), |text, (command, shown)| text.replace(command, shown));
    if shown.contains('\\') { text } else { shown.replace(['$', '{', '}'], "") }
}
