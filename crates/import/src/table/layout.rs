//! The columns of a table, each with its heading and its role.

use retalho_core::Fields;
use retalho_core::text::Argument;

use super::header::Table;
use crate::heading::Heading;
use crate::options::{Options, Role, Target};
use crate::reading::Reading;
use crate::sheet::{Row, Stored, column_letters};

/// How a table's rows are to be read.
#[derive(Clone, Default)]
pub struct Layout {
    pub target: Target,
    pub headings: Vec<Heading>,
    pub roles: Vec<Role>,
    /// A figure just past this many columns shows that a row was split in the wrong place.
    pub width: usize,
    /// The column of lengths holds names, as in `2020 extrusion 450mm`.
    pub length_is_in_name: bool,
    /// Some column tells the section.
    pub has_section: bool,
    /// The user has said that the quantities come from the total lengths.
    pub counts_by_totals: bool,
    /// What stands before a column's letter in its address: its file and its sheet and, past a sheet's first
    /// table, its first row, as in `rails.csv:17:`.
    pub place: String,
}

impl Layout {
    /// With no headings, and these roles.
    pub fn fixed(target: Target, roles: &[Role], place: String) -> Self {
        let (width, roles) = (roles.len(), roles.to_vec());
        Self { target, headings: vec![Heading::default(); width], roles, width, place, ..Self::default() }
    }

    /// With a table's headings, as many columns as `rows` have, and no roles yet.
    pub fn open(table: &Table, rows: &[&Row], target: Target, place: String) -> Self {
        let mut widths: Vec<usize> = rows.iter().map(|row| row.width()).collect();
        widths.sort_unstable();
        let mut headings: Vec<Heading> = table.headings.iter().map(|text| Heading::of(text)).collect();
        let width = match headings.len() {
            0 => widths.get(widths.len() / 2).copied().unwrap_or(0),
            named => named.max(table.header.fields),
        };
        headings.resize(headings.len().max(widths.last().copied().unwrap_or(0)), Heading::default());
        Self { target, roles: vec![Role::Field; headings.len()], headings, width, place, ..Self::default() }
    }

    /// Whether any column has a heading.
    pub fn has_header(&self) -> bool {
        self.headings.iter().any(|heading| !heading.text.is_empty())
    }

    /// The first column with a role.
    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns(role).next()
    }

    /// Every column with a role.
    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.roles.len()).filter(move |&column| self.roles[column] == role)
    }

    /// The column that names the parts.
    pub fn label(&self) -> Option<usize> {
        self.column(Role::Label).or(self.column(Role::LabelAndMaterial))
    }

    /// A row's cell for a role, which is empty if no column has the role.
    pub fn cell<'a>(&self, row: &'a Row, role: Role) -> &'a str {
        self.column(role).map_or("", |column| row.cell(column))
    }

    /// The heading, or else the letter.
    pub fn name(&self, column: usize) -> Argument {
        match self.headings[column].text.as_str() {
            "" => column_letters(column).into(),
            heading => Argument::excerpt(heading),
        }
    }

    /// The columns that are kept as fields, each with a name that no other has.
    pub fn field_names(&self) -> Vec<(usize, String)> {
        let mut names = Vec::<(usize, String)>::new();
        for column in self.columns(Role::Field) {
            let heading: String =
                self.headings[column].text.chars().take(retalho_core::limits::LABEL_CHARACTERS).collect();
            let mut name = if heading.is_empty() { column_letters(column) } else { heading };
            while names.iter().any(|(_, known)| *known == name) {
                name = format!("{name} ({})", column_letters(column));
            }
            names.push((column, name));
        }
        names
    }

    /// What names this column and no other in [`Options::columns`].
    pub fn address(&self, column: usize) -> String {
        let names = [self.headings[column].text.clone(), format!("{}{}", self.place, column_letters(column))];
        let is_own = |name: &String| !name.is_empty() && self.find(name) == Some(column);
        names.into_iter().find(is_own).unwrap_or_else(|| format!("{}{}", self.place, column + 1))
    }

    /// A heading holds in any table. A letter or a number holds where its place is this table's.
    fn find(&self, name: &str) -> Option<usize> {
        let find = |is_named: &dyn Fn(usize) -> bool| (0..self.roles.len()).find(|&column| is_named(column));
        let (own, heading) = (name.strip_prefix(&self.place).unwrap_or_default(), name.to_lowercase());
        find(&|column| (column + 1).to_string() == own)
            .or_else(|| {
                find(&|column| !name.is_empty() && self.headings[column].text.to_lowercase() == heading)
            })
            .or_else(|| find(&|column| column_letters(column).eq_ignore_ascii_case(own)))
    }

    /// Gives a column a role, and takes it from any other that can't share it.
    pub fn set(&mut self, column: usize, role: Role) {
        if let Some(other) = self.column(role).filter(|_| !role.is_shared()) {
            self.roles[other] = Role::Field;
        }
        self.roles[column] = role;
    }

    /// Sets the roles that the user chose, and returns their columns.
    pub fn impose(&mut self, options: &Options, reading: &mut Reading) -> Vec<usize> {
        let mut chosen = Vec::new();
        for (name, role) in &options.columns {
            let Some(column) = self.find(name) else { continue };
            reading.progress.found_columns.insert(name.clone());
            self.set(column, *role);
            self.width = self.width.max(column + 1);
            chosen.push(column);
        }
        chosen
    }
}

/// A row's cells in the columns of [`Layout::field_names`], as far as it has any.
pub fn fields(row: &Row, names: &[(usize, String)]) -> Fields {
    let filled = names
        .iter()
        .filter(|&&(column, _)| !row.cell(column).is_empty() && row.stored(column) != Stored::Formula);
    filled.map(|(column, name)| (name.clone(), row.cell(*column).to_owned())).collect()
}
