//! The draft's tables, their columns, and the address of a cell.

/// One of the draft's three tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    Parts,
    Stock,
    /// The job's name and settings in row 0, then a row for each material that overrides them.
    Settings,
}

/// What a cell holds. Each table has some of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Length,
    Quantity,
    Label,
    Material,
    StartAngle,
    EndAngle,
    Compound,
    Price,
    Remnant,
    Goal,
    Kerf,
    TrimStart,
    TrimEnd,
    MinRemnant,
    Cap,
    Sets,
    Allowance,
    MaxPieces,
    Depth,
    Turn,
    Weight,
    PricePerMetre,
    PricePerKilogram,
    PricePerCut,
    Bundle,
    /// A table of worth that came with the job. Nobody types it: it is whole nanometres, as `length:worth`.
    Worth,
    /// One of the user's own, by its place among the table's. These come after [`Table::columns`].
    Field(usize),
}

/// A cell's address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    pub table: Table,
    pub row: usize,
    pub column: Column,
}

impl Table {
    /// In the order that they are stored.
    pub const ALL: [Self; 3] = [Self::Parts, Self::Stock, Self::Settings];

    /// Stored drafts hold their cells in this order, so a new column goes last.
    pub fn columns(self) -> &'static [Column] {
        use Column::*;
        match self {
            Self::Parts => &[Length, Quantity, Label, Material, StartAngle, EndAngle, Compound],
            Self::Stock => &[Length, Quantity, Price, Material, Label, Remnant],
            Self::Settings => &[
                Label,
                Material,
                Goal,
                Kerf,
                TrimStart,
                TrimEnd,
                MinRemnant,
                Cap,
                Sets,
                Allowance,
                MaxPieces,
                Depth,
                Turn,
                Weight,
                PricePerMetre,
                PricePerKilogram,
                PricePerCut,
                Bundle,
                Worth,
            ],
        }
    }

    /// The column at a [`Spot::position`].
    pub fn column_at(self, position: usize) -> Column {
        let fixed = self.columns();
        fixed.get(position).copied().unwrap_or_else(|| Column::Field(position - fixed.len()))
    }
}

impl Column {
    /// A part's two ends.
    pub const ENDS: [Self; 2] = [Self::StartAngle, Self::EndAngle];

    /// Whether its cells are in the job's unit.
    pub fn is_length(self) -> bool {
        matches!(
            self,
            Self::Length
                | Self::Kerf
                | Self::TrimStart
                | Self::TrimEnd
                | Self::MinRemnant
                | Self::Allowance
                | Self::Depth
        )
    }

    /// Whether it is a length that every piece or bar loses, and so is never shown rounded.
    pub fn is_loss(self) -> bool {
        matches!(self, Self::Kerf | Self::TrimStart | Self::TrimEnd | Self::Allowance)
    }

    /// Whether its cells hold the user's own words.
    pub fn is_text(self) -> bool {
        matches!(self, Self::Label | Self::Material | Self::Field(_))
    }
}

impl Spot {
    /// The job's name.
    pub const NAME: Self = Self::setting(Column::Label);

    /// One of the job's own settings.
    pub const fn setting(column: Column) -> Self {
        Self { table: Table::Settings, row: 0, column }
    }

    /// Another cell of the same row.
    pub fn beside(self, column: Column) -> Self {
        Self { column, ..self }
    }

    /// The column's place in its table, if the table has it.
    pub fn position(self) -> Option<usize> {
        let fixed = self.table.columns();
        match self.column {
            Column::Field(index) => Some(fixed.len() + index),
            _ => fixed.iter().position(|&column| column == self.column),
        }
    }
}
