//! What makes a job unfit to plan, and where the fault is.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::{
    Fields, Job, Length, MinRemnant, Part, Price, Settings, Stock, WorthTable, limits, material_key,
};
use crate::text::{Argument, Message};

/// A fault in a job, with the place to mark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JobError {
    /// Where it is.
    pub place: Place,
    /// What is wrong there.
    pub cause: Message,
}

/// Rows count from 0 here, and from 1 in what a person reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    /// The job as a whole.
    Job,
    /// A row of its parts.
    Part(usize, Field),
    /// A row of its stock.
    Stock(usize, Field),
    /// A key of the job's settings, or of one material's.
    Setting(Option<String>, &'static str),
}

/// A cell of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// No one cell.
    Row,
    /// Its name.
    Label,
    /// Its material.
    Material,
    /// Its length.
    Length,
    /// Its quantity.
    Quantity,
    /// Its price.
    Price,
    /// Either of its angles.
    Angles,
    /// Any of the user's own columns.
    Own,
}

impl JobError {
    /// The place and the cause in one sentence.
    pub fn message(&self) -> Message {
        let cause = self.cause.clone();
        match &self.place {
            Place::Job => cause,
            Place::Part(row, _) => message!("in-part-row", row = row + 1, cause = cause),
            Place::Stock(row, _) => message!("in-stock-row", row = row + 1, cause = cause),
            Place::Setting(None, key) => message!("in-setting", key = *key, cause = cause),
            Place::Setting(Some(name), key) => {
                message!("in-material-setting", material = Argument::excerpt(name), key = *key, cause = cause)
            }
        }
    }
}

impl fmt::Display for JobError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(formatter)
    }
}

impl std::error::Error for JobError {}

impl From<JobError> for Message {
    fn from(error: JobError) -> Self {
        error.message()
    }
}

impl Place {
    /// A fault at this place.
    pub fn fault(self, cause: Message) -> JobError {
        JobError { place: self, cause }
    }
}

impl Job {
    /// Checks each value and limit. A job with no parts or no stock passes: it is only unfinished.
    pub fn validate(&self) -> Result<(), JobError> {
        if self.parts.len().max(self.stock.len()).max(self.materials.len()) > limits::ROWS {
            return Err(Place::Job.fault(message!("rows-past-limit")));
        }
        label(&self.name).map_err(|cause| Place::Job.fault(cause))?;
        settings(&self.settings, None)?;
        let mut seen = BTreeMap::new();
        for (name, overrides) in &self.materials {
            label(name).map_err(|cause| Place::Job.fault(cause))?;
            settings(overrides, Some(name))?;
            if seen.insert(material_key(name), overrides).is_some_and(|first| first != overrides) {
                return Err(Place::Job.fault(message!("material-twice", material = Argument::excerpt(name))));
            }
        }
        if self.sets == Some(0) {
            return Err(Place::Setting(None, "sets").fault(message!("setting-not-positive")));
        }
        let mut pieces = 0;
        for (row, part) in self.parts.iter().enumerate() {
            part.validate().map_err(|(field, cause)| Place::Part(row, field).fault(cause))?;
            pieces += u64::from(part.quantity) * u64::from(self.sets.unwrap_or(1));
            if pieces > limits::PIECES {
                return Err(Place::Part(row, Field::Quantity).fault(message!("pieces-past-limit")));
            }
        }
        for (row, stock) in self.stock.iter().enumerate() {
            stock.validate().map_err(|(field, cause)| Place::Stock(row, field).fault(cause))?;
        }
        table_fields(self.parts.iter().map(|part| &part.fields), Place::Part)?;
        table_fields(self.stock.iter().map(|stock| &stock.fields), Place::Stock)
    }
}

impl Part {
    /// Checks what can be checked without the rest of the job.
    pub fn validate(&self) -> Result<(), (Field, Message)> {
        shared_cells(&self.label, &self.material, self.length)?;
        if self.quantity == 0 {
            return Err((Field::Quantity, message!("quantity-zero")));
        }
        if !self.angles.iter().all(|angle| angle.abs() < 90.0) {
            return Err((Field::Angles, message!("angle-out-of-range")));
        }
        row_fields(&self.fields).map_err(|cause| (Field::Own, cause))
    }
}

impl Stock {
    /// Checks what can be checked without the rest of the job.
    pub fn validate(&self) -> Result<(), (Field, Message)> {
        shared_cells(&self.label, &self.material, self.length)?;
        price(self.price).map_err(|cause| (Field::Price, cause))?;
        row_fields(&self.fields).map_err(|cause| (Field::Own, cause))
    }
}

fn shared_cells(name: &str, material: &str, length: Length) -> Result<(), (Field, Message)> {
    label(name).map_err(|cause| (Field::Label, cause))?;
    label(material).map_err(|cause| (Field::Material, cause))?;
    if length <= Length::ZERO {
        return Err((Field::Length, message!("length-not-positive")));
    }
    within_limit(length).map_err(|cause| (Field::Length, cause))
}

fn label(text: &str) -> Result<(), Message> {
    text.chars().nth(limits::LABEL_CHARACTERS).map_or(Ok(()), |_| Err(message!("label-past-limit")))
}

fn row_fields(fields: &Fields) -> Result<(), Message> {
    if fields.len() > limits::FIELDS {
        return Err(message!("fields-past-limit"));
    }
    let is_too_long = |text: &str| text.chars().nth(limits::FIELD_CHARACTERS).is_some();
    let mut seen = BTreeSet::new();
    for (heading, cell) in fields {
        if heading.trim().is_empty() {
            return Err(message!("field-heading-empty"));
        } else if is_too_long(heading) || is_too_long(cell) {
            return Err(message!("field-past-limit", heading = Argument::excerpt(heading)));
        } else if !seen.insert(heading) {
            return Err(message!("field-twice", heading = Argument::excerpt(heading)));
        }
    }
    Ok(())
}

/// Names the row at which a table's fields together pass a limit.
fn table_fields<'a>(
    rows: impl Iterator<Item = &'a Fields>,
    place: fn(usize, Field) -> Place,
) -> Result<(), JobError> {
    let (mut headings, mut bytes) = (BTreeSet::new(), 0);
    for (row, fields) in rows.enumerate() {
        for (heading, cell) in fields {
            headings.insert(heading);
            bytes += heading.len() + cell.len();
        }
        if headings.len() > limits::FIELDS {
            return Err(place(row, Field::Own).fault(message!("fields-past-limit")));
        } else if bytes > limits::FIELD_BYTES {
            return Err(place(row, Field::Own).fault(message!("field-bytes-past-limit")));
        }
    }
    Ok(())
}

fn within_limit(length: Length) -> Result<(), Message> {
    if length < Length::ZERO {
        Err(message!("setting-negative"))
    } else if length > limits::LENGTH {
        Err(message!("length-past-limit"))
    } else {
        Ok(())
    }
}

fn price(price: Option<Price>) -> Result<(), Message> {
    let in_range = price.is_none_or(|price| (Price(0)..=limits::PRICE).contains(&price));
    in_range.then_some(()).ok_or_else(|| message!("price-out-of-range"))
}

fn above_zero(number: Option<i64>) -> Result<(), Message> {
    number.is_none_or(|number| number > 0).then_some(()).ok_or_else(|| message!("setting-not-positive"))
}

fn worth_table(table: &WorthTable) -> Result<(), Message> {
    if table.0.len() > limits::WORTH_POINTS {
        return Err(message!("worth-points-past-limit"));
    }
    let mut before = (Length(-1), Length::ZERO);
    for (index, &(length, worth)) in table.0.iter().enumerate() {
        let in_point = |cause| message!("worth-in-point", point = index + 1, cause = cause);
        within_limit(length).and(within_limit(worth)).map_err(in_point)?;
        if length <= before.0 {
            return Err(in_point(message!("worth-out-of-order")));
        } else if worth > length {
            return Err(in_point(message!("worth-above-length")));
        } else if worth < before.1 {
            return Err(in_point(message!("worth-falls")));
        }
        before = (length, worth);
    }
    Ok(())
}

fn settings(settings: &Settings, material: Option<&String>) -> Result<(), JobError> {
    let length = |length: Option<Length>| within_limit(length.unwrap_or_default());
    let min_remnant = match settings.min_remnant {
        Some(MinRemnant::Fixed(length)) => Some(length),
        _ => None,
    };
    let too_heavy = settings.weight > Some(limits::WEIGHT);
    let checks = [
        ("kerf", length(settings.kerf)),
        ("trim_start", length(settings.trim_start)),
        ("trim_end", length(settings.trim_end)),
        ("min_remnant", length(min_remnant)),
        ("remnant_worth", settings.remnant_worth.as_ref().map_or(Ok(()), worth_table)),
        ("allowance", length(settings.allowance)),
        ("max_pieces", above_zero(settings.max_pieces.map(i64::from))),
        ("bundle", above_zero(settings.bundle.map(i64::from))),
        ("depth", above_zero(settings.depth.map(|depth| depth.0)).and(length(settings.depth))),
        ("weight", above_zero(settings.weight.map(|weight| weight.0))),
        ("weight", if too_heavy { Err(message!("weight-past-limit")) } else { Ok(()) }),
        ("price_per_metre", price(settings.price_per_metre)),
        ("price_per_kilogram", price(settings.price_per_kilogram)),
        ("price_per_cut", price(settings.price_per_cut)),
    ];
    checks.into_iter().try_for_each(|(key, check)| {
        check.map_err(|cause| Place::Setting(material.cloned(), key).fault(cause))
    })
}
