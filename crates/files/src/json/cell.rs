//! One value of a job. It stays text until the job's unit is known, and so that a fault can quote it.

use std::marker::PhantomData;

use itertools::Itertools;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::{RawValue, to_raw_value};
use strum::VariantArray;

use super::Number;
use super::shapes::{Named, Rows};
use retalho_core::text::{Argument, DecimalMark, Message};
use retalho_core::{
    Cap, Fields, Goal, Length, MinRemnant, Price, Turn, Unit, Weight, WorthTable, parse_length, parse_price,
    parse_quantity, parse_weight,
};

/// Well-formed JSON that should hold a `Kind`.
#[derive(Serialize, Deserialize)]
#[serde(transparent, bound = "")]
pub struct Cell<Kind> {
    source: Box<RawValue>,
    #[serde(skip)]
    kind: PhantomData<Kind>,
}

/// What a cell can hold.
pub trait Content: Sized {
    fn read(cell: &Cell<Self>, key: &str, unit: Unit) -> Result<Self, Message>;
    fn written(&self, unit: Unit) -> impl Serialize;
}

impl<Kind: Content> Cell<Kind> {
    pub fn new(content: &Kind, unit: Unit) -> Self {
        let source = to_raw_value(&content.written(unit)).expect("a cell holds only plain values");
        Self { source, kind: PhantomData }
    }

    pub fn read(&self, key: &str, unit: Unit) -> Result<Kind, Message> {
        Kind::read(self, key, unit)
    }
}

impl<Kind> Cell<Kind> {
    pub fn excerpt(&self) -> Argument {
        Argument::excerpt(self.source.get())
    }

    /// One too large for a float is infinite, so that it is refused as past a limit.
    pub fn number(&self) -> Option<f64> {
        self.source.get().parse().ok()
    }

    fn parse<Plain: DeserializeOwned>(&self) -> Option<Plain> {
        serde_json::from_str(self.source.get()).ok()
    }

    /// The value as text, with its decimal mark. JSON's own mark is the point, but `"1,250"` could be either.
    fn typed(&self) -> (String, Option<DecimalMark>) {
        let text = self.parse().unwrap_or_else(|| self.source.get().to_owned());
        let mark = (!text.contains(',')).then_some(DecimalMark::Point);
        (text, mark)
    }

    /// The content as another kind, unless it is `null`.
    fn unless_null<Other: Content>(&self, key: &str, unit: Unit) -> Result<Option<Other>, Message> {
        let other = || Cell { source: self.source.clone(), kind: PhantomData }.read(key, unit);
        (self.source.get() != "null").then(other).transpose()
    }

    fn not_one_of(&self, key: &str, known: String) -> Message {
        message!("json-not-one-of", key = key, known = known, text = self.excerpt())
    }
}

/// Reads a key that may be left out.
pub fn optional<Kind: Content>(
    cell: &Option<Cell<Kind>>,
    key: &str,
    unit: Unit,
) -> Result<Option<Kind>, Message> {
    cell.as_ref().map(|cell| cell.read(key, unit)).transpose()
}

/// A cell for any content but its default, which is left out.
pub fn unless_default<Kind: Content + Default + PartialEq>(content: &Kind, unit: Unit) -> Option<Cell<Kind>> {
    (*content != Kind::default()).then(|| Cell::new(content, unit))
}

/// For a key whose `null` says something else than leaving it out.
pub fn present<'de, Input: Deserializer<'de>, Kind>(
    input: Input,
) -> Result<Option<Cell<Kind>>, Input::Error> {
    Cell::deserialize(input).map(Some)
}

impl Content for Length {
    fn read(cell: &Cell<Self>, _: &str, unit: Unit) -> Result<Self, Message> {
        let (text, mark) = cell.typed();
        cell.number().map_or_else(|| parse_length(&text, unit, mark), |it| Ok(Self::from_number(it, unit)))
    }

    fn written(&self, unit: Unit) -> impl Serialize {
        Number(self.to_number(unit))
    }
}

impl Content for Price {
    fn read(cell: &Cell<Self>, _: &str, _: Unit) -> Result<Self, Message> {
        let (text, mark) = cell.typed();
        cell.number().map_or_else(|| parse_price(&text, mark), |number| Ok(Self::from_number(number)))
    }

    fn written(&self, _: Unit) -> impl Serialize {
        Number(self.to_number())
    }
}

impl Content for Weight {
    fn read(cell: &Cell<Self>, _: &str, _: Unit) -> Result<Self, Message> {
        let (text, mark) = cell.typed();
        cell.number().map_or_else(|| parse_weight(&text, mark), |number| Ok(Self::from_kilograms(number)))
    }

    fn written(&self, _: Unit) -> impl Serialize {
        Number(self.kilograms())
    }
}

impl Content for u32 {
    fn read(cell: &Cell<Self>, _: &str, _: Unit) -> Result<Self, Message> {
        let (text, mark) = cell.typed();
        // Such as `2e3`.
        let unusual = cell.number().filter(|_| !text.bytes().all(|byte| byte.is_ascii_digit()));
        parse_quantity(&unusual.map_or(text, |number| number.to_string()), mark)
    }

    fn written(&self, _: Unit) -> impl Serialize {
        self
    }
}

impl Content for Option<u32> {
    fn read(cell: &Cell<Self>, key: &str, unit: Unit) -> Result<Self, Message> {
        cell.unless_null(key, unit)
    }

    fn written(&self, _: Unit) -> impl Serialize {
        self
    }
}

impl Content for Cap {
    fn read(cell: &Cell<Self>, key: &str, unit: Unit) -> Result<Self, Message> {
        Ok(cell.unless_null(key, unit)?.map_or(Self::Unlimited, Self::AtMost))
    }

    fn written(&self, _: Unit) -> impl Serialize {
        (*self != Self::Unlimited).then(|| self.count())
    }
}

impl Content for MinRemnant {
    fn read(cell: &Cell<Self>, key: &str, unit: Unit) -> Result<Self, Message> {
        Ok(cell.unless_null(key, unit)?.map_or(Self::ShortestPart, Self::Fixed))
    }

    fn written(&self, unit: Unit) -> impl Serialize {
        match self {
            Self::Fixed(length) => Some(length.written(unit)),
            Self::ShortestPart => None,
        }
    }
}

impl Content for String {
    fn read(cell: &Cell<Self>, key: &str, _: Unit) -> Result<Self, Message> {
        cell.parse().ok_or_else(|| message!("json-not-text", key = key, text = cell.excerpt()))
    }

    fn written(&self, _: Unit) -> impl Serialize {
        self
    }
}

impl Content for bool {
    fn read(cell: &Cell<Self>, key: &str, _: Unit) -> Result<Self, Message> {
        cell.parse().ok_or_else(|| cell.not_one_of(key, "true, false".into()))
    }

    fn written(&self, _: Unit) -> impl Serialize {
        self
    }
}

impl Content for [f64; 2] {
    fn read(cell: &Cell<Self>, _: &str, _: Unit) -> Result<Self, Message> {
        cell.parse().ok_or_else(|| message!("json-not-angles", text = cell.excerpt()))
    }

    fn written(&self, _: Unit) -> impl Serialize {
        self.map(Number)
    }
}

impl Content for WorthTable {
    fn read(cell: &Cell<Self>, key: &str, unit: Unit) -> Result<Self, Message> {
        if !cell.source.get().starts_with('[') {
            return Err(message!("json-not-list", key = key));
        }
        let Rows::<Cell<()>>(points) = cell.parse().ok_or_else(|| message!("worth-points-past-limit"))?;
        let read = |point: &Cell<()>| {
            let pair: Option<[Cell<Length>; 2]> = point.parse();
            let [length, worth] = pair.ok_or_else(|| message!("json-not-point", text = point.excerpt()))?;
            Ok((length.read(key, unit)?, worth.read(key, unit)?))
        };
        let points = points.iter().zip(1_usize..).map(|(point, number)| {
            read(point).map_err(|cause: Message| message!("worth-in-point", point = number, cause = cause))
        });
        points.collect::<Result<_, _>>().map(Self)
    }

    fn written(&self, unit: Unit) -> impl Serialize {
        self.0.iter().map(|(length, worth)| [length.written(unit), worth.written(unit)]).collect_vec()
    }
}

impl Content for Fields {
    fn read(cell: &Cell<Self>, key: &str, _: Unit) -> Result<Self, Message> {
        if !cell.source.get().starts_with('{') {
            return Err(message!("json-not-object", key = key));
        }
        let Named::<Cell<()>>(entries) = cell.parse().ok_or_else(|| message!("fields-past-limit"))?;
        let mut fields = Self::new();
        for (heading, value) in entries {
            let is_plain = value.number().is_some() || value.parse::<bool>().is_some();
            let Some(text) = value.parse().or_else(|| is_plain.then(|| value.source.get().to_owned())) else {
                let heading = Argument::excerpt(&heading);
                return Err(message!("json-not-field", heading = heading, text = value.excerpt()));
            };
            fields.extend((!text.is_empty()).then_some((heading, text)));
        }
        Ok(fields)
    }

    fn written(&self, _: Unit) -> impl Serialize {
        Named(self.clone())
    }
}

/// One of a few words.
pub trait Choice: VariantArray + Into<&'static str> + Copy {}

impl Choice for Goal {}
impl Choice for Turn {}
impl Choice for Unit {}

impl<Kind: Choice> Content for Kind {
    fn read(cell: &Cell<Self>, key: &str, _: Unit) -> Result<Self, Message> {
        let (text, choices): (Option<String>, _) = (cell.parse(), Self::VARIANTS.iter().copied());
        let chosen = choices.clone().find(|&choice| text.as_deref() == Some(choice.into()));
        chosen.ok_or_else(|| cell.not_one_of(key, choices.map(Into::<&str>::into).join(", ")))
    }

    fn written(&self, _: Unit) -> impl Serialize {
        Into::<&str>::into(*self)
    }
}
