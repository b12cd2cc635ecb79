//! The flags that add stock and settings to a job.

use retalho_core::message;
use retalho_core::text::{Argument, Message};
use retalho_core::{Cap, Goal, Job, Settings, Stock, material_key};

mod slips;
mod values;

use super::input::choice;
use values::{
    Reader, bundle, by_material, cap, checked, depth, length, min_remnant, named, per_cut, per_kilogram,
    per_metre, splice, stock, turn, weight, worth_table,
};

/// Lengths stay text until the job's unit is known.
#[derive(clap::Args)]
#[command(next_help_heading = "Stock and settings")]
pub struct JobFlags {
    /// New bars, as [MATERIAL=]LENGTH[xCOUNT][@PRICE]: 6000, 20ft, 3000x4@23 or IPE200=12m@310
    #[arg(long, short, value_name = "LENGTH", value_parser = checked(stock))]
    stock: Vec<String>,
    /// A remnant from the rack, written as for --stock
    #[arg(long, value_name = "LENGTH", value_parser = checked(stock))]
    remnant: Vec<String>,
    /// The width that one cut destroys [default: 3 mm, or 1/8" in inches or feet]
    #[arg(long, short, value_name = "LENGTH", value_parser = checked(length))]
    kerf: Option<String>,
    /// What squaring the end takes from a new bar, its own kerf included [default: 0]
    #[arg(long, value_name = "LENGTH", value_parser = checked(length))]
    trim_start: Option<String>,
    /// What the clamp needs on every bar [default: 0]
    #[arg(long, value_name = "LENGTH", value_parser = checked(length))]
    trim_end: Option<String>,
    /// The shortest piece worth keeping, or "shortest" for the shortest part [default for a list: 300 mm or 12"]
    #[arg(long, value_name = "LENGTH", value_parser = checked(min_remnant))]
    min_remnant: Option<String>,
    /// How many remnants count as kept, or "unlimited" [default: 1]
    #[arg(long, value_name = "COUNT", value_parser = cap)]
    max_remnants: Option<Cap>,
    /// What to make least: today's price, the loss, or the price less the worth of remnants [default: cost]
    #[arg(long, value_parser = choice([("cost", Goal::Cost), ("waste", Goal::Waste), ("value", Goal::Value)]))]
    goal: Option<Goal>,
    /// For the goal value: what remnants are worth, as in 300:0,6000:5900 [default: a table by the longest bar]
    #[arg(long, value_name = "LENGTH:WORTH,...", value_parser = checked(worth_table))]
    remnant_worth: Option<String>,
    /// Multiply every part's quantity, and not the stock's
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..))]
    sets: Option<u32>,
    /// Added to every part's length, for later machining [default: 0]
    #[arg(long, value_name = "LENGTH", value_parser = checked(length))]
    allowance: Option<String>,
    /// The most pieces on one bar
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..))]
    max_pieces: Option<u32>,
    /// How many bars the saw cuts at once
    #[arg(long, value_name = "[MATERIAL=]COUNT", value_parser = by_material(bundle))]
    bundle: Vec<String>,
    /// The section's size from front edge to back edge. With it, mitres share material
    #[arg(long, value_name = "[MATERIAL=]LENGTH", value_parser = by_material(depth))]
    depth: Vec<String>,
    /// How a piece may be turned: none, flat (end for end) or any [default: none]
    #[arg(long, value_name = "[MATERIAL=]TURN", value_parser = by_material(turn))]
    turn: Vec<String>,
    /// Cut each part that is too long for every new bar as segments that lap [default shortest: two laps]
    #[arg(long, value_name = "LAP[,SHORTEST]", value_parser = checked(splice))]
    splice: Option<String>,
    /// The weight of one metre, in kilograms
    #[arg(long, value_name = "[MATERIAL=]WEIGHT", value_parser = by_material(weight))]
    weight: Vec<String>,
    /// Price the new bars that have no price by their length
    #[arg(long, alias = "price-per-meter", value_name = "[MATERIAL=]PRICE", value_parser = by_material(per_metre))]
    price_per_metre: Vec<String>,
    /// The same by their weight
    #[arg(long, value_name = "[MATERIAL=]PRICE", value_parser = by_material(per_kilogram))]
    price_per_kilogram: Vec<String>,
    /// The price of one cut. It is reported, and does not change the plan
    #[arg(long, value_name = "[MATERIAL=]PRICE", value_parser = by_material(per_cut))]
    price_per_cut: Vec<String>,
    /// The job's name, for the sheet and the labels
    #[arg(long)]
    name: Option<String>,
}

impl JobFlags {
    /// Stock is added to the job's. A setting replaces the job's and every material's.
    pub fn apply(&self, job: &mut Job) -> Result<(), Message> {
        let unit = job.unit;
        self.refuse_slips(unit)?;
        let optional = |text: &Option<String>| text.as_deref().map(|text| length(text, unit)).transpose();
        let settings = Settings {
            goal: self.goal,
            kerf: optional(&self.kerf)?,
            trim_start: optional(&self.trim_start)?,
            trim_end: optional(&self.trim_end)?,
            min_remnant: self.min_remnant.as_deref().map(|text| min_remnant(text, unit)).transpose()?,
            max_remnants: self.max_remnants,
            remnant_worth: self.remnant_worth.as_deref().map(|text| worth_table(text, unit)).transpose()?,
            allowance: optional(&self.allowance)?,
            max_pieces: self.max_pieces,
            ..Settings::default()
        };
        set(job, None, &settings)?;
        let flags: [(_, Reader<Settings>); 7] = [
            (&self.bundle, bundle),
            (&self.depth, depth),
            (&self.turn, turn),
            (&self.weight, weight),
            (&self.price_per_kilogram, per_kilogram),
            (&self.price_per_metre, per_metre),
            (&self.price_per_cut, per_cut),
        ];
        let mut given: Vec<_> = flags
            .iter()
            .flat_map(|(texts, read)| texts.iter().map(move |text| (named(text), read)))
            .collect();
        // One that names its material wins over one for all.
        given.sort_by_key(|((material, _), _)| material.is_some());
        for ((material, text), read) in given {
            set(job, material, &read(text, unit)?)?;
        }
        for text in &self.stock {
            job.stock.push(stock(text, unit)?);
        }
        for text in &self.remnant {
            let remnant = stock(text, unit)?;
            add_stock(job, Stock { remnant: true, quantity: remnant.quantity.or(Some(1)), ..remnant })?;
        }
        if let Some(name) = &self.name {
            job.name.clone_from(name);
        }
        job.sets = self.sets.or(job.sets);
        if let Some(text) = self.splice.as_ref().filter(|_| !job.parts.is_empty()) {
            *job = splice(text, unit)?.apply(job)?;
        }
        Ok(())
    }
}

/// Sets one material's settings or, with none named, the job's and every material's.
fn set(job: &mut Job, material: Option<&str>, settings: &Settings) -> Result<(), Message> {
    let key = material.map(material_key);
    let is_meant = |name: &str| key.as_ref().is_none_or(|key| *key == material_key(name));
    if let Some(material) = material {
        if !job.parts.iter().any(|part| is_meant(&part.material)) {
            return Err(message!("cli-no-such-material", material = Argument::excerpt(material)));
        }
        if !job.materials.iter().any(|(name, _)| is_meant(name)) {
            job.materials.push((material.trim().to_owned(), Settings::default()));
        }
    }
    let named = job.materials.iter_mut().filter(|(name, _)| is_meant(name)).map(|(_, own)| own);
    for own in named.chain(material.is_none().then_some(&mut job.settings)) {
        *own = settings.clone().or(own.clone());
    }
    Ok(())
}

/// A remnant serves one material, so one that names none is of use only in a job of one.
pub fn add_stock(job: &mut Job, mut stock: Stock) -> Result<(), Message> {
    if stock.remnant
        && stock.material.is_empty()
        && let Some(first) = job.parts.first()
    {
        let key = material_key(&first.material);
        if job.parts.iter().any(|part| part.material != first.material && material_key(&part.material) != key)
        {
            return Err(message!("cli-remnant-material"));
        }
        stock.material.clone_from(&first.material);
    }
    job.stock.push(stock);
    Ok(())
}
