//! The shape of job JSON. The comments on its fields become the schema's descriptions.

use serde::{Deserialize, Serialize};

use super::cell::{Cell, optional, present, unless_default};
use super::fault::parse;
use super::settings::{SettingsFile, by_material};
use super::shapes::{Named, Object, Rows};
use super::{VERSION, write};
use retalho_core::text::Message;
use retalho_core::{Field, Fields, Job, JobError, Length, Part, Place, Price, Settings, Stock, Unit, limits};

/// Read first: a later version may have new keys, and the version is then the fault to name.
#[derive(Deserialize)]
struct Header {
    #[serde(default, deserialize_with = "present")]
    version: Option<Cell<u32>>,
}

/// Parts, stock and settings, for any number of materials.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct JobFile {
    /// For editors. It is not read.
    #[serde(rename = "$schema", skip_serializing_if = "Option::is_none")]
    schema: Option<Cell<String>>,
    #[cfg_attr(feature = "schema", schemars(extend("const" = VERSION)))]
    version: Cell<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<Cell<String>>,
    /// The unit of every length that is a plain number.
    unit: Cell<Unit>,
    /// Every part's quantity is multiplied by this. Stock is not.
    #[serde(skip_serializing_if = "Option::is_none")]
    sets: Option<Cell<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    settings: Option<Object<SettingsFile>>,
    /// Settings that override the job's, by material.
    #[serde(skip_serializing_if = "Option::is_none")]
    materials: Option<Named<Object<SettingsFile>>>,
    parts: Rows<Object<PartRow>>,
    stock: Rows<Object<StockRow>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Part"))]
struct PartRow {
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<Cell<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    material: Option<Cell<String>>,
    /// The finished length: between the long points, where an end is mitred.
    length: Cell<Length>,
    /// The pieces in one set; 1 by default.
    #[serde(default, deserialize_with = "present")]
    #[cfg_attr(feature = "schema", schemars(with = "u32", default = "super::schema::one", range(min = 1)))]
    #[serde(skip_serializing_if = "Option::is_none")]
    quantity: Option<Cell<u32>>,
    /// Each end's degrees away from square: positive when its long point is on the front edge.
    #[serde(skip_serializing_if = "Option::is_none")]
    angles: Option<Cell<[f64; 2]>>,
    /// An end leans in another plane too. The part keeps its full length, and never nests.
    #[serde(skip_serializing_if = "Option::is_none")]
    compound: Option<Cell<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fields: Option<Cell<Fields>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Stock"))]
struct StockRow {
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<Cell<String>>,
    /// New stock with no material serves every material that has none of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    material: Option<Cell<String>>,
    length: Cell<Length>,
    /// Null is unlimited: the default for new bars. A remnant's default is 1.
    #[serde(default, deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    quantity: Option<Cell<Option<u32>>>,
    /// By default a new bar's length, and 0 for a remnant.
    #[serde(skip_serializing_if = "Option::is_none")]
    price: Option<Cell<Price>>,
    /// Whether it comes from the rack.
    #[serde(skip_serializing_if = "Option::is_none")]
    remnant: Option<Cell<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fields: Option<Cell<Fields>>,
}

/// Reads and validates a job.
pub fn read_job(text: &str) -> Result<Job, JobError> {
    if text.len() > limits::BYTES {
        return Err(Place::Job.fault(message!("bytes-past-limit")));
    }
    let text = text.trim_start_matches('\u{feff}');
    if let Some(version) = parse::<Header>(text)?.version
        && version.number() != Some(VERSION.into())
    {
        return Err(Place::Job.fault(message!("json-version", text = version.excerpt())));
    }
    let job = parse::<JobFile>(text)?.read()?;
    job.validate()?;
    Ok(job)
}

/// The job as compact JSON, with lengths as numbers in its unit.
pub fn write_job(job: &Job) -> String {
    let (unit, has_settings) = (job.unit, job.settings != Settings::default());
    write(&JobFile {
        schema: None,
        version: Cell::new(&VERSION, unit),
        name: unless_default(&job.name, unit),
        unit: Cell::new(&unit, unit),
        sets: job.sets.map(|sets| Cell::new(&sets, unit)),
        settings: has_settings.then(|| Object(SettingsFile::new(&job.settings, unit))),
        materials: (!job.materials.is_empty()).then(|| by_material(&job.materials, unit)),
        parts: Rows(job.parts.iter().map(|part| Object(PartRow::new(part, unit))).collect()),
        stock: Rows(job.stock.iter().map(|stock| Object(StockRow::new(stock, unit))).collect()),
    })
}

impl JobFile {
    fn read(self) -> Result<Job, JobError> {
        let in_job = |cause| Place::Job.fault(cause);
        let unit = self.unit.read("unit", Unit::default()).map_err(in_job)?;
        let materials = self.materials.into_iter().flat_map(|named| named.0);
        let materials =
            materials.map(|(name, Object(own))| own.read(unit, Some(&name)).map(|own| (name, own)));
        let parts = self.parts.0.iter().enumerate().map(|(row, Object(part))| {
            part.read(unit).map_err(|cause| Place::Part(row, Field::Row).fault(cause))
        });
        let stock = self.stock.0.iter().enumerate().map(|(row, Object(stock))| {
            stock.read(unit).map_err(|cause| Place::Stock(row, Field::Row).fault(cause))
        });
        Ok(Job {
            name: optional(&self.name, "name", unit).map_err(in_job)?.unwrap_or_default(),
            unit,
            sets: optional(&self.sets, "sets", unit)
                .map_err(|cause| Place::Setting(None, "sets").fault(cause))?,
            settings: self.settings.map(|Object(all)| all.read(unit, None)).transpose()?.unwrap_or_default(),
            materials: materials.collect::<Result<_, _>>()?,
            parts: parts.collect::<Result<_, _>>()?,
            stock: stock.collect::<Result<_, _>>()?,
        })
    }
}

impl PartRow {
    fn new(part: &Part, unit: Unit) -> Self {
        Self {
            label: unless_default(&part.label, unit),
            material: unless_default(&part.material, unit),
            length: Cell::new(&part.length, unit),
            quantity: Some(Cell::new(&part.quantity, unit)),
            angles: unless_default(&part.angles, unit),
            compound: unless_default(&part.compound, unit),
            fields: unless_default(&part.fields, unit),
        }
    }

    fn read(&self, unit: Unit) -> Result<Part, Message> {
        Ok(Part {
            label: optional(&self.label, "label", unit)?.unwrap_or_default(),
            material: optional(&self.material, "material", unit)?.unwrap_or_default(),
            length: self.length.read("length", unit)?,
            quantity: optional(&self.quantity, "quantity", unit)?.unwrap_or(1),
            angles: optional(&self.angles, "angles", unit)?.unwrap_or_default(),
            compound: optional(&self.compound, "compound", unit)?.unwrap_or_default(),
            fields: optional(&self.fields, "fields", unit)?.unwrap_or_default(),
        })
    }
}

impl StockRow {
    fn new(stock: &Stock, unit: Unit) -> Self {
        Self {
            label: unless_default(&stock.label, unit),
            material: unless_default(&stock.material, unit),
            length: Cell::new(&stock.length, unit),
            quantity: (stock.quantity != stock.remnant.then_some(1))
                .then(|| Cell::new(&stock.quantity, unit)),
            price: stock.price.map(|price| Cell::new(&price, unit)),
            remnant: unless_default(&stock.remnant, unit),
            fields: unless_default(&stock.fields, unit),
        }
    }

    fn read(&self, unit: Unit) -> Result<Stock, Message> {
        let remnant = optional(&self.remnant, "remnant", unit)?.unwrap_or_default();
        Ok(Stock {
            label: optional(&self.label, "label", unit)?.unwrap_or_default(),
            material: optional(&self.material, "material", unit)?.unwrap_or_default(),
            length: self.length.read("length", unit)?,
            quantity: optional(&self.quantity, "quantity", unit)?.unwrap_or(remnant.then_some(1)),
            price: optional(&self.price, "price", unit)?,
            remnant,
            fields: optional(&self.fields, "fields", unit)?.unwrap_or_default(),
        })
    }
}
