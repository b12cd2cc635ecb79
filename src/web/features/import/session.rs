//! A list on its way in.

use std::rc::Rc;

use retalho_import::{File, Options, Reading, Target};
use retalho_shop::actions::rack::Arrival;
use yew::prelude::*;

use retalho_app::draft::Table;

/// Where a list's rows go.
#[derive(Clone)]
pub enum Destination {
    Draft(Table),
    /// The callback gets the remnants that the user accepts.
    Rack(Callback<Vec<Arrival>>),
}

impl Destination {
    /// What the rows are taken for, unless the list says otherwise.
    pub fn target(&self) -> Target {
        match self {
            Self::Draft(Table::Stock) => Target::Stock,
            Self::Draft(_) => Target::Parts,
            Self::Rack(_) => Target::Rack,
        }
    }
}

/// The list, what the user has said of it, and how it was last read.
#[derive(Clone)]
pub struct Session {
    /// A paste is one file with no name.
    pub files: Rc<Vec<File<'static>>>,
    pub destination: Destination,
    pub options: Options,
    /// The latest answer, which stays on screen while the next is awaited.
    pub reading: Option<Rc<Reading>>,
    pub is_waiting: bool,
}

impl Session {
    /// Whether the list was pasted.
    pub fn is_paste(&self) -> bool {
        self.file_name() == Some("")
    }

    /// The name of the file, if there is only one.
    pub fn file_name(&self) -> Option<&str> {
        if let [only] = &self.files[..] { Some(&only.name) } else { None }
    }
}
