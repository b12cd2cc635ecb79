//! The flags that say how to read a list. Each answer to a question is one of them.

use clap::builder::TypedValueParser;
use itertools::Itertools;
use retalho_core::Unit;
use retalho_core::text::DecimalMark;
use retalho_import::{self as import, Choice, Doubt, Options, Role, Square, Target};

use super::choice;

const MARKS: [(&str, DecimalMark); 2] = [("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
const SQUARES: [(&str, Square); 2] = [("0", Square::Zero), ("90", Square::Ninety)];

#[derive(clap::Args)]
#[command(next_help_heading = "Reading a list")]
pub struct ListFlags {
    /// The job's unit, and that of bare numbers unless a header names another [default: the list's, or mm]
    #[arg(long, short, value_parser = unit())]
    pub unit: Option<Unit>,
    /// The unit of the list's bare numbers, whatever its header says
    #[arg(long, value_name = "UNIT", value_parser = unit())]
    list_unit: Option<Unit>,
    /// The decimal mark, which settles whether 1.250 is 1.25 or 1250
    #[arg(long, value_name = "MARK", value_parser = choice(MARKS))]
    decimal: Option<DecimalMark>,
    /// A workbook's sheet, by name or number, or * for all that hold a list
    #[arg(long)]
    sheet: Option<String>,
    #[arg(long, value_name = "COLUMN=ROLE", value_parser = column,
        help = format!("What a column holds, as in B=length or Anz=quantity. The roles: {}", roles()))]
    column: Vec<(String, Role)>,
    /// Read a row that would be left out, as in 12 or rails.csv:12
    #[arg(long, value_name = "ROW")]
    keep_row: Vec<String>,
    /// Leave a row out
    #[arg(long, value_name = "ROW")]
    skip_row: Vec<String>,
    /// Cut a material's pieces, though they may be bought or be boards
    #[arg(long, value_name = "NAME")]
    keep_material: Vec<String>,
    /// Leave a material's pieces out
    #[arg(long, value_name = "NAME")]
    skip_material: Vec<String>,
    /// Read one material as another, or as itself to keep it apart
    #[arg(long, value_names = ["NAME", "OTHER"], num_args = 2)]
    read_as: Vec<String>,
    /// Answer a question with yes
    #[arg(long, value_name = "QUESTION", value_parser = doubt, hide_possible_values = true)]
    yes: Vec<Doubt>,
    /// Answer a question with no
    #[arg(long, value_name = "QUESTION", value_parser = doubt, hide_possible_values = true)]
    no: Vec<Doubt>,
    /// The angle that the list gives to a square end
    #[arg(long, value_name = "DEGREES", value_parser = choice(SQUARES))]
    square: Option<Square>,
    /// The text's encoding, such as windows-1250 [default: detected]
    #[arg(long, value_parser = encoding)]
    encoding: Option<String>,
    /// Take in a workbook's hidden rows and sheets
    #[arg(long)]
    hidden: bool,
    /// Take in what DSTV and KISS files call plates, as flat bar
    #[arg(long)]
    plates: bool,
    /// Cut a BVBS file's bent bars to the lengths that it states, and not to their centre lines
    #[arg(long)]
    stated_lengths: bool,
    /// Take the likely answer to every question, with a warning for each
    #[arg(long)]
    accept: bool,
    /// Go on without the rows that can't be read, with a warning for each
    #[arg(long)]
    pub skip_bad_rows: bool,
}

impl ListFlags {
    /// What holds for every list, also one of stock that comes beside the parts.
    pub fn for_any(&self, target: Target, usual_unit: Unit) -> Options {
        Options {
            target,
            usual_unit,
            unit: self.unit,
            decimal: self.decimal,
            encoding: self.encoding.clone(),
            hidden: self.hidden,
            accept: self.accept,
            ..Options::default()
        }
    }

    /// All that they say.
    pub fn for_main(&self, target: Target) -> Options {
        Options {
            list_unit: self.list_unit,
            square: self.square,
            sheet: self.sheet.clone(),
            columns: self.column.clone(),
            rows: verdicts(&self.keep_row, &self.skip_row),
            materials: self.read_as.iter().cloned().tuples().collect(),
            sawn: verdicts(&self.keep_material, &self.skip_material),
            decisions: verdicts(&self.yes, &self.no),
            plates: self.plates,
            stated_lengths: self.stated_lengths,
            ..self.for_any(target, Unit::default())
        }
    }
}

/// The flag that makes a choice, as it is typed in a shell.
pub fn flag(choice: &Choice) -> String {
    match choice {
        Choice::Column(name, role) => format!("--column {}", quoted(&format!("{name}={}", role.name()))),
        Choice::Row(name, true) => format!("--keep-row {}", quoted(name)),
        Choice::Row(name, false) => format!("--skip-row {}", quoted(name)),
        Choice::Material(name, other) => format!("--read-as {} {}", quoted(name), quoted(other)),
        Choice::Sawn(name, true) => format!("--keep-material {}", quoted(name)),
        Choice::Sawn(name, false) => format!("--skip-material {}", quoted(name)),
        Choice::Decision(doubt, true) => format!("--yes {}", doubt.name()),
        Choice::Decision(doubt, false) => format!("--no {}", doubt.name()),
        Choice::Unit(unit) => format!("--list-unit {}", unit.symbol()),
        Choice::Decimal(mark) => format!("--decimal {}", MARKS[*mark as usize].0),
        Choice::Square(square) => format!("--square {}", SQUARES[*square as usize].0),
        Choice::Sheet(name) => format!("--sheet {}", quoted(name)),
    }
}

/// A heading is the list's own text, and must stay text when the flag is pasted into a shell.
fn quoted(text: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || "=:._-/".contains(letter);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

fn verdicts<Name: Clone>(yes: &[Name], no: &[Name]) -> Vec<(Name, bool)> {
    yes.iter().map(|name| (name.clone(), true)).chain(no.iter().map(|name| (name.clone(), false))).collect()
}

fn unit() -> impl TypedValueParser<Value = Unit> {
    choice(Unit::ALL.map(|unit| (unit.symbol(), unit)))
}

fn roles() -> String {
    Role::ALL.iter().map(|role| role.name()).join(", ")
}

fn column(text: &str) -> Result<(String, Role), String> {
    let (column, name) = text.rsplit_once('=').ok_or("write it as B=length")?;
    let role = Role::ALL.iter().find(|role| role.name() == name);
    Ok((column.to_owned(), *role.ok_or_else(|| format!("the roles are {}", roles()))?))
}

fn doubt(name: &str) -> Result<Doubt, String> {
    let known = || format!("the questions are {}", Doubt::ALL.iter().map(|doubt| doubt.name()).join(", "));
    Doubt::ALL.iter().copied().find(|doubt| doubt.name() == name).ok_or_else(known)
}

fn encoding(label: &str) -> Result<String, &'static str> {
    import::is_known_encoding(label).then(|| label.to_owned()).ok_or("name one such as utf-8 or windows-1252")
}
