//! A job, built step by step. Nothing is validated until it is solved.

use retalho_core as domain;
use retalho_files::json::{read_job, write_job};

use super::{Error, Settings, or_refused, price};

/// A unit of length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// `mm`
    Millimetre,
    /// `cm`
    Centimetre,
    /// `m`
    Metre,
    /// `in`
    Inch,
    /// `ft`
    Foot,
}

/// An exact length, to the nanometre.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Length(pub(super) domain::Length);

/// Parts, stock and settings, for any number of materials.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Job(pub(super) domain::Job);

/// An ordered length with a quantity.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Part(domain::Part);

/// New bars, or a remnant from the rack.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Stock(domain::Stock);

impl Unit {
    fn inner(self) -> domain::Unit {
        match self {
            Self::Millimetre => domain::Unit::Millimetre,
            Self::Centimetre => domain::Unit::Centimetre,
            Self::Metre => domain::Unit::Metre,
            Self::Inch => domain::Unit::Inch,
            Self::Foot => domain::Unit::Foot,
        }
    }
}

impl Length {
    /// So many of a unit.
    pub fn new(number: f64, unit: Unit) -> Self {
        Self(domain::Length::from_number(or_refused(number), unit.inner()))
    }

    /// As a number of a unit.
    pub fn to(self, unit: Unit) -> f64 {
        self.0.to_number(unit.inner())
    }
}

impl Job {
    /// An empty job. Its JSON and its messages give lengths in `unit`.
    pub fn new(unit: Unit) -> Self {
        Self(domain::Job { unit: unit.inner(), ..domain::Job::default() })
    }

    /// Reads job JSON.
    ///
    /// # Errors
    /// If it is malformed or past a limit.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        read_job(json).map(Self).map_err(Error::of_job)
    }

    /// As job JSON.
    pub fn to_json(&self) -> String {
        write_job(&self.0)
    }

    /// Adds a part. A plan names it by its row, from 0.
    pub fn part(mut self, part: Part) -> Self {
        self.0.parts.push(part.0);
        self
    }

    /// Adds stock. A plan names it by its row, from 0.
    pub fn stock(mut self, stock: Stock) -> Self {
        self.0.stock.push(stock.0);
        self
    }

    /// Multiplies every part's quantity, and not the stock's.
    pub fn sets(self, sets: u32) -> Self {
        Self(domain::Job { sets: Some(sets), ..self.0 })
    }

    /// Sets the settings for every material.
    pub fn settings(self, settings: Settings) -> Self {
        Self(domain::Job { settings: settings.0, ..self.0 })
    }

    /// Gives one material settings of its own, over the job's.
    pub fn material(mut self, name: impl Into<String>, settings: Settings) -> Self {
        self.0.materials.push((name.into(), settings.0));
        self
    }
}

impl Part {
    /// Pieces with square ends.
    pub fn new(length: Length, quantity: u32) -> Self {
        Self(domain::Part::new(length.0, quantity))
    }

    /// Names it.
    pub fn label(self, label: impl Into<String>) -> Self {
        Self(domain::Part { label: label.into(), ..self.0 })
    }

    /// Sets its section and grade. Each material is planned on its own.
    pub fn material(self, material: impl Into<String>) -> Self {
        Self(domain::Part { material: material.into(), ..self.0 })
    }

    /// Sets its ends' degrees away from square, each positive when its long point is on the front edge.
    /// The length is then between the long points.
    pub fn angles(self, start: f64, end: f64) -> Self {
        Self(domain::Part { angles: [start, end], ..self.0 })
    }

    /// Says that an end leans in another plane too. The part then never nests.
    pub fn compound(self) -> Self {
        Self(domain::Part { compound: true, ..self.0 })
    }

    /// Adds a column of the user's own, which never changes a plan. An empty value adds none.
    pub fn field(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.0.fields.extend(field(name.into(), value.into()));
        self
    }
}

impl Stock {
    /// New bars, as many as needed.
    pub fn bars(length: Length) -> Self {
        Self(domain::Stock::new(length.0))
    }

    /// One remnant from the rack.
    pub fn remnant(length: Length) -> Self {
        Self(domain::Stock { remnant: true, quantity: Some(1), ..domain::Stock::new(length.0) })
    }

    /// Names it.
    pub fn label(self, label: impl Into<String>) -> Self {
        Self(domain::Stock { label: label.into(), ..self.0 })
    }

    /// Sets its material. New bars with none serve every material that has no new bars of its own.
    pub fn material(self, material: impl Into<String>) -> Self {
        Self(domain::Stock { material: material.into(), ..self.0 })
    }

    /// Sets how many there are.
    pub fn quantity(self, quantity: u32) -> Self {
        Self(domain::Stock { quantity: Some(quantity), ..self.0 })
    }

    /// Sets the price of one bar. By default a new bar costs its length, and a remnant nothing.
    pub fn price(self, number: f64) -> Self {
        Self(domain::Stock { price: price(number), ..self.0 })
    }

    /// Adds a column of the user's own, which never changes a plan. An empty value adds none.
    pub fn field(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.0.fields.extend(field(name.into(), value.into()));
        self
    }
}

fn field(name: String, value: String) -> Option<(String, String)> {
    (!value.is_empty()).then_some((name, value))
}
