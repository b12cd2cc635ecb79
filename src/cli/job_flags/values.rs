//! What the flags for stock and settings take.

use retalho_core::message;
use retalho_core::text::{Argument, DecimalMark, Message};
use retalho_core::{
    Cap, Length, MinRemnant, Settings, Stock, Unit, WorthTable, parse_length, parse_price, parse_quantity,
    parse_weight,
};
use retalho_shop::splice::Splice;

/// Reads a flag's text, given the job's unit.
pub type Reader<Value> = fn(&str, Unit) -> Result<Value, Message>;

/// Refuses a bad value as bad usage, and keeps a good one as text until the unit is known.
pub fn checked<Value>(read: Reader<Value>) -> impl Fn(&str) -> Result<String, Message> + Clone {
    move |text| read(text, Unit::Millimetre).map(|_| text.to_owned())
}

/// [`checked`], for a value that may follow a material's name.
pub fn by_material(read: Reader<Settings>) -> impl Fn(&str) -> Result<String, Message> + Clone {
    move |text| read(named(text).1, Unit::Millimetre).map(|_| text.to_owned())
}

/// The two halves of `[MATERIAL=]VALUE`.
pub fn named(text: &str) -> (Option<&str>, &str) {
    text.rsplit_once('=').map_or((None, text), |(material, value)| (Some(material), value))
}

/// As in job JSON, a point is a decimal mark, and `1,250` could be either.
pub fn mark(text: &str) -> Option<DecimalMark> {
    (!text.contains(',')).then_some(DecimalMark::Point)
}

pub fn length(text: &str, unit: Unit) -> Result<Length, Message> {
    parse_length(text, unit, mark(text))
}

pub fn min_remnant(text: &str, unit: Unit) -> Result<MinRemnant, Message> {
    if text == "shortest" { Ok(MinRemnant::ShortestPart) } else { length(text, unit).map(MinRemnant::Fixed) }
}

pub fn stock(text: &str, unit: Unit) -> Result<Stock, Message> {
    let (material, text) = text.rsplit_once('=').unwrap_or(("", text));
    let (text, price) = text.split_once('@').map_or((text, None), |(text, price)| (text, Some(price)));
    let (text, count) =
        text.split_once(['x', 'X', '×']).map_or((text, None), |(text, count)| (text, Some(count)));
    let stock = Stock {
        material: material.trim().to_owned(),
        quantity: count.map(|count| parse_quantity(count, None)).transpose()?,
        price: price.map(|price| parse_price(price, mark(price))).transpose()?,
        ..Stock::new(length(text, unit)?)
    };
    stock.validate().map_err(|(_, cause)| cause)?;
    Ok(stock)
}

pub fn cap(text: &str) -> Result<Cap, &'static str> {
    if text == "unlimited" {
        Ok(Cap::Unlimited)
    } else {
        text.parse().map(Cap::AtMost).or(Err("give a count, or unlimited"))
    }
}

pub fn worth_table(text: &str, unit: Unit) -> Result<WorthTable, Message> {
    let point = |text: &str| {
        let (remnant, worth) = text.split_once(':').ok_or_else(|| message!("cli-worth-point"))?;
        Ok((length(remnant, unit)?, length(worth, unit)?))
    };
    text.split(',').map(point).collect::<Result<_, _>>().map(WorthTable)
}

pub fn splice(text: &str, unit: Unit) -> Result<Splice, Message> {
    let (lap, shortest) = text.split_once(',').map_or((text, None), |(lap, shortest)| (lap, Some(shortest)));
    Ok(Splice { lap: length(lap, unit)?, shortest: shortest.map(|text| length(text, unit)).transpose()? })
}

pub fn turn(text: &str, _: Unit) -> Result<Settings, Message> {
    let unknown = |_| {
        message!("json-not-one-of", key = "turn", known = "none, flat, any", text = Argument::excerpt(text))
    };
    Ok(Settings { turn: Some(text.parse().map_err(unknown)?), ..Settings::default() })
}

pub fn bundle(text: &str, _: Unit) -> Result<Settings, Message> {
    let bars = text.trim().parse().ok().filter(|&bars| bars > 0).ok_or_else(|| message!("cli-bundle"))?;
    Ok(Settings { bundle: Some(bars), ..Settings::default() })
}

pub fn depth(text: &str, unit: Unit) -> Result<Settings, Message> {
    Ok(Settings { depth: Some(length(text, unit)?), ..Settings::default() })
}

pub fn weight(text: &str, _: Unit) -> Result<Settings, Message> {
    Ok(Settings { weight: Some(parse_weight(text, mark(text))?), ..Settings::default() })
}

pub fn per_metre(text: &str, _: Unit) -> Result<Settings, Message> {
    Ok(Settings { price_per_metre: Some(parse_price(text, mark(text))?), ..Settings::default() })
}

pub fn per_kilogram(text: &str, _: Unit) -> Result<Settings, Message> {
    Ok(Settings { price_per_kilogram: Some(parse_price(text, mark(text))?), ..Settings::default() })
}

pub fn per_cut(text: &str, _: Unit) -> Result<Settings, Message> {
    Ok(Settings { price_per_cut: Some(parse_price(text, mark(text))?), ..Settings::default() })
}
