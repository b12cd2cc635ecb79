//! Lists as people type them: `4 x 1200`, `2310 x 2 rail`, `3 @ 1.5 m`, `6 pcs 35 3/4"`.

use retalho_core::limits;
use retalho_core::text::{Argument, Message};

use super::markdown;
use crate::cells;
use crate::heading::{is_setting, list_named, title_unit};
use crate::options::{Doubt, Options, Role, Target};
use crate::outline::is_worded_as_total;
use crate::phrase::{self, Context, Phrase};
use crate::reading::{Reading, Rejected, Severity};
use crate::section::{MOST_TITLE_WORDS, has_code, names_section};
use crate::sheet::{Budget, Form, MOST_ROWS, Row, Sheet, Stored};
use crate::vocabulary::{Term, Words};

/// The cells that a line becomes.
pub const ROLES: [Role; 5] = [Role::Quantity, Role::Length, Role::Label, Role::Material, Role::Kind];
/// A list's habits are judged by this many lines.
const SAMPLE_LINES: usize = 100;
/// A name of more words than this is a sentence.
const MOST_NAME_WORDS: usize = 7;

fn context(options: &Options) -> Context {
    Context { unit: options.likely_unit(), mark: options.decimal, has_counts: true, has_codes: false }
}

/// Whether a line is a quantity times a length beyond doubt.
pub fn is_multiplied(line: &str, options: &Options) -> bool {
    phrases(line, options).first().is_some_and(|phrase| phrase.is_multiplied)
}

/// Whether a row that is taken for a title has a count and a length, as `Also 2 x 450 mm braces` has.
pub fn holds_part(title: &Row, options: &Options) -> bool {
    let mut phrases = title.filled().flat_map(|cell| phrases(cell, options));
    phrases.any(|phrase| phrase.is_multiplied && phrase.names_cut_part())
}

fn phrases(line: &str, options: &Options) -> Vec<Phrase> {
    if is_too_long(line) {
        Vec::new()
    } else {
        phrase::read_line(without_bullet(&markdown::plain(line)), context(options)).phrases
    }
}

fn is_too_long(line: &str) -> bool {
    line.chars().nth(limits::LABEL_CHARACTERS + 100).is_some()
}

/// Without the `-`, `1.` or `[x]` that starts an item of a list.
fn without_bullet(line: &str) -> &str {
    let is_number = |word: &str| {
        word.strip_suffix(['.', ')']).is_some_and(|number| number.len() <= 2 && number.parse::<u8>().is_ok())
    };
    let line = match line.split_once(' ') {
        Some((first, rest)) if ["*", "-", "+", "•"].contains(&first) || is_number(first) => {
            rest.trim_start()
        }
        _ => line,
    };
    ["[ ]", "[x]"].iter().find_map(|tick| line.strip_prefix(tick)).unwrap_or(line).trim_start()
}

/// A row for each part of each line, with a note for each line that holds none.
pub fn sheet(text: &str, options: &Options, reading: &mut Reading) -> Result<Sheet, Message> {
    let lines = || text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
    if lines().nth(MOST_ROWS).is_some() {
        return Err(message!("rows-past-limit"));
    }
    let sample: Vec<Phrase> =
        lines().take(SAMPLE_LINES).flat_map(|(line, _)| phrases(line, options)).collect();
    let lone = sample.iter().take_while(|phrase| phrase.count.is_empty()).count();
    let mut typist = Typist {
        context: Context {
            has_codes: sample.iter().any(|phrase| has_code(&phrase.section) && !phrase.length.is_empty()),
            ..context(options)
        },
        options,
        reading,
        has_counts: sample.iter().any(|phrase| phrase.is_multiplied),
        in_preamble: sample.len() >= lone + 3
            && sample[lone..].iter().all(|phrase| !phrase.count.is_empty() && !phrase.is_multiplied),
        is_under_total: false,
        material: String::new(),
        kind: String::new(),
    };
    let (mut sheet, mut budget) = (Sheet { form: Form::Typed, ..Sheet::default() }, Budget::default());
    for (line, number) in lines() {
        if sheet.rows.len().max(typist.reading.rejected.len()) > limits::ROWS {
            return Err(message!("rows-past-limit"));
        } else if is_too_long(line.trim()) {
            typist.reading.fault(number, message!("label-past-limit"));
            continue;
        }
        let mut whole = Row::new(number);
        whole.put(0, without_bullet(&markdown::plain(line)), Stored::Text)?;
        for phrase in typist.parts(&whole) {
            budget.keep(&mut sheet, typist.row(number, phrase)?)?;
        }
    }
    Ok(sheet)
}

/// Reads lines in order, under the headings that they have had so far.
struct Typist<'a> {
    context: Context,
    options: &'a Options,
    reading: &'a mut Reading,
    /// Some line has a count, so one with a lone number is less likely to be a part.
    has_counts: bool,
    /// The lone numbers above a table of pairs are a bar's length or the number of rows.
    in_preamble: bool,
    /// The last heading was one such as `Total lengths:`.
    is_under_total: bool,
    material: String,
    /// A heading such as `Stock`.
    kind: String,
}

impl Typist<'_> {
    fn parts(&mut self, whole: &Row) -> Vec<Phrase> {
        let (line, number, text) = (whole.cell(0), whole.number, whole.excerpt());
        let phrase::Line { mut phrases, wrong_total } = phrase::read_line(line, self.context);
        self.in_preamble &= phrases[0].count.is_empty();
        if !self.holds_parts(whole, &phrases[0]) {
            return Vec::new();
        }
        let first = &phrases[0];
        let is_mistyped = first.is_mistyped && first.section.is_empty() && !first.is_multiplied;
        let is_range = line.split(' ').any(|word| cells::is_range(word) && word.ends_with(&first.length));
        if let Some(total) = &wrong_total {
            self.reading
                .warn(number, message!("import-line-total", text = text.clone(), total = total.as_str()));
        }
        let is_read = !is_mistyped && !is_range && !first.length.is_empty();
        if !is_read || !phrases.iter_mut().all(|phrase| self.settle(whole, phrase, wrong_total.is_some())) {
            let cells = [line.to_owned(), String::new(), String::new(), self.material.clone()];
            self.reading.rejected.push(Rejected { kind: self.options.target, cells, ..Rejected::default() });
            self.reading.fault(number, message!("import-line-unreadable", text = text));
            return Vec::new();
        }
        phrases
    }

    /// Whether a line is to be read. If not, a note says why.
    fn holds_parts(&mut self, whole: &Row, first: &Phrase) -> bool {
        let (line, number, text) = (whole.cell(0), whole.number, whole.excerpt());
        let is_part = first.is_multiplied && (first.name.is_empty() || first.names_cut_part());
        if first.length.is_empty() && line.chars().any(char::is_alphabetic) {
            self.is_under_total = is_worded_as_total(whole);
        }
        let (severity, cause) = match self.reading.verdict(self.options, number) {
            Some(true) => return true,
            Some(false) => (Severity::Remark, message!("import-left-out-by-you")),
            None if !first.is_multiplied && self.is_under_total && !first.length.is_empty() => {
                (Severity::Warning, message!("import-total", text = text))
            }
            None if !first.is_multiplied && is_worded_as_total(whole) => {
                (Severity::Remark, message!("import-total", text = text))
            }
            None if first.is_mistyped && first.section.is_empty() && !first.is_multiplied => return true,
            None if first.length.is_empty() || line.ends_with(':') && !is_part => {
                self.heading(whole, first);
                return false;
            }
            None if first.is_bought() => (Severity::Warning, message!("import-fastener", text = text)),
            None if self.is_aside(line, first) => (Severity::Warning, message!("import-aside", text = text)),
            None => return true,
        };
        !self.reading.leaves_out(self.options, severity, number, cause)
    }

    /// A date, a setting, `Order 1047`, a remark in brackets, or a sentence with a figure in it.
    fn is_aside(&self, line: &str, phrase: &Phrase) -> bool {
        let is_sentence = phrase.name.split(' ').count() > MOST_NAME_WORDS;
        let is_lone = phrase.count.is_empty()
            && !phrase.name.is_empty()
            && !phrase.is_marked
            && phrase.section.is_empty();
        let is_bracketed = line.starts_with('(') && line.find(')') == Some(line.len() - 1);
        line.split(' ').any(cells::is_date)
            || is_bracketed && !phrase.is_multiplied && phrase.name.split(' ').count() > 2
            || self.in_preamble
            || is_sentence && !phrase.is_marked
            || is_setting(&phrase.name)
            || !phrase.is_multiplied
                && (is_sentence || self.has_counts && is_lone && !line.starts_with(char::is_numeric))
    }

    /// A line with no length may say what the lines below it are.
    fn heading(&mut self, whole: &Row, phrase: &Phrase) {
        let (line, number) = (whole.cell(0).trim_end_matches([':', ' ']), whole.number);
        let is_counted = phrase::count_in(line).is_some();
        // After `White frame`, a title that is not known is another colour.
        let follows_stuff =
            !self.material.is_empty() && !names_section(&self.material) && line.contains(char::is_alphabetic);
        let is_stuff = (follows_stuff || Words::of(line).terms().has_any(&[Term::Shape, Term::Substance]))
            && line.split(' ').count() <= MOST_TITLE_WORDS;
        let is_section = names_section(line) && phrase.name.split(' ').count() <= MOST_NAME_WORDS;
        if let Some(target) = list_named(line) {
            self.kind =
                if target == Target::Parts && self.kind.is_empty() { String::new() } else { line.to_owned() };
            self.reading.remark(number, message!("import-title", text = whole.excerpt()));
        } else if (is_section || is_stuff) && !is_counted && !phrase.terms.has(Term::Fastener) {
            self.material = phrase::material_of_heading(line, self.context.unit);
            self.reading.warn(number, message!("import-group", text = whole.excerpt()));
        } else if line.chars().any(char::is_alphanumeric) {
            self.reading.progress.title_unit = self.reading.progress.title_unit.or_else(|| title_unit(whole));
            self.reading.leaves_out(
                self.options,
                Severity::Warning,
                number,
                message!("import-no-length", text = whole.excerpt()),
            );
        }
    }

    /// Asks about a phrase that could be read in another way. `false` if the user has said that it is misread, and
    /// its two numbers can't change places.
    fn settle(&mut self, whole: &Row, phrase: &mut Phrase, has_wrong_total: bool) -> bool {
        // `Page 2`, in a list that has nothing better.
        let is_lone =
            phrase.count.is_empty() && !phrase.is_marked && !whole.cell(0).starts_with(char::is_numeric);
        if !(phrase.is_doubtful || is_lone || has_wrong_total) {
            return true;
        }
        let told = |message: Message, phrase: &Phrase| {
            let count = if phrase.count.is_empty() { "1" } else { &phrase.count };
            message
                .with("text", whole.excerpt())
                .with("count", count)
                .with("length", Argument::excerpt(&phrase.length))
        };
        if !self.reading.decide(
            self.options,
            Doubt::DoubtfulLines,
            whole.number,
            told(message!("ask-line"), phrase),
            true,
        ) {
            if phrase.count.is_empty()
                || phrase.is_marked
                || Words::of(whole.cell(0)).0.iter().filter(|word| word.is_number()).count() > 2
            {
                return false;
            }
            std::mem::swap(&mut phrase.count, &mut phrase.length);
        }
        self.reading.warn(whole.number, told(message!("import-either"), phrase));
        true
    }

    fn row(&self, number: u32, phrase: Phrase) -> Result<Row, Message> {
        let material = match phrase.section {
            own if names_section(&own) => own,
            own => format!("{} {own}", self.material),
        };
        let mut row = Row::new(number);
        for (column, cell) in
            [&phrase.count, &phrase.length, &phrase.name, &material, &self.kind].into_iter().enumerate()
        {
            row.put(column, cell, Stored::Text)?;
        }
        Ok(row)
    }
}
