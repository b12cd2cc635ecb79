//! The JSON Schemas of job and plan, generated from the types that read and write them.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::Number;
use super::cell::Cell;
use super::job::JobFile;
use super::plan::PlanFile;
use super::shapes::{Named, Object, Rows};
use retalho_core::{Cap, Fields, Goal, Length, MinRemnant, Price, Turn, Unit, Weight, WorthTable, limits};

/// Gives a type the schema of a plainer one.
macro_rules! described_as {
    ($($(for<$inner:ident>)? ($own:ty) => $plain:ty,)*) => {$(
        impl$(<$inner: JsonSchema>)? JsonSchema for $own {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                <$plain>::schema_name()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                generator.subschema_for::<$plain>()
            }
        }
    )*};
}

described_as! {
    for<Row> (Rows<Row>) => Vec<Row>,
    for<Entry> (Named<Entry>) => BTreeMap<String, Entry>,
    for<Keys> (Object<Keys>) => Keys,
    (Cell<String>) => String,
    (Cell<bool>) => bool,
    (Cell<u32>) => u32,
    (Cell<Option<u32>>) => Option<u32>,
    (Cell<[f64; 2]>) => [Number; 2],
    (Cell<Cap>) => Option<u32>,
    (Cell<Goal>) => Goal,
    (Cell<MinRemnant>) => Option<Cell<Length>>,
    (Cell<Price>) => Number,
    (Cell<Turn>) => Turn,
    (Cell<Unit>) => Unit,
    (Cell<Weight>) => Number,
    (Cell<WorthTable>) => Vec<[Cell<Length>; 2]>,
}

impl JsonSchema for Cell<Length> {
    fn schema_name() -> Cow<'static, str> {
        "Length".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A number in the job's unit, or text as a person types it.",
            "type": ["number", "string"],
            "minimum": 0,
            "examples": [720, "1.5 m", "12'-6 1/2\""],
        })
    }
}

impl JsonSchema for Cell<Fields> {
    fn schema_name() -> Cow<'static, str> {
        "Fields".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "The user's own columns, by heading and in order. They never change a plan.",
            "type": "object",
            "maxProperties": limits::FIELDS,
            "propertyNames": {"minLength": 1, "maxLength": limits::FIELD_CHARACTERS},
            "additionalProperties": {"type": ["string", "number", "boolean"], "maxLength": limits::FIELD_CHARACTERS},
            "examples": [{"Order": "J2401", "Drawing": "A-17"}],
        })
    }
}

pub(super) fn one() -> Option<u32> {
    Some(1)
}

/// The schema of a job, as text.
pub fn job() -> String {
    titled(SchemaSettings::draft2020_12().into_generator().into_root_schema_for::<JobFile>(), "Retalho job")
}

/// The schema of a plan, as text.
pub fn plan() -> String {
    let settings = SchemaSettings::draft2020_12().for_serialize();
    titled(settings.into_generator().into_root_schema_for::<PlanFile<'_>>(), "Retalho plan")
}

fn titled(mut schema: Schema, title: &str) -> String {
    schema.insert("title".into(), title.into());
    serde_json::to_string_pretty(&schema).expect("a schema is JSON") + "\n"
}
