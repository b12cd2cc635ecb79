//! The numbers that things were known by. Stored texts hold them, so none of these functions may change.
//!
//! A job's fingerprint is of all that decided its plan, the rack aside. Names, labels and the table of worth are no
//! part of it.

use retalho_core::{Cap, Cut, Goal, Job, Length, MinRemnant, Plan, Price, Settings, Stock, plain_name};
use retalho_shop::rack::{BarDetails, Code, Series};
use retalho_shop::{Id, Time};

/// A remnant's number and the millisecond that it came. These outlasted a correction and a change of letters.
pub fn of_remnant(code: Code, added: Time) -> Id {
    identity(&[0, code.within(Series::PLAIN).0 as i64, added], "")
}

/// For a remnant that a device knew only from a plan's link.
pub fn as_listed(code: Code, remnant: &BarDetails) -> Id {
    identity(&[1, code.0 as i64, remnant.length.0], &remnant.material)
}

/// One saving of a job.
pub fn of_job(saved: Time, job: &Job) -> Id {
    identity(&[2, saved, fingerprint(job) as i64], "")
}

/// The release of a link that had no code. Its rows count only with the columns that they then had.
pub fn of_plan(job: &Job, cuts: &[Vec<Cut>]) -> Id {
    let parts =
        job.parts.iter().map(|it| (&it.label, &it.material, it.length, it.quantity, it.angles, it.compound));
    let stock =
        job.stock.iter().map(|it| (&it.label, &it.material, it.length, it.quantity, it.price, it.remnant));
    let rows = (Vec::from_iter(parts), Vec::from_iter(stock));
    Id::of_contents(&(&job.name, job.unit, job.sets, &job.settings, &job.materials, rows, cuts))
}

/// Whether an id may be one of the first three, which have 53 bits.
pub fn is_identity(id: Id) -> bool {
    id.0 >> 53 == 0
}

fn identity(numbers: &[i64], name: &str) -> Id {
    let mut hash = Hash::EMPTY;
    hash.numbers(numbers);
    hash.material(name);
    Id(hash.0 >> 11)
}

/// The code of a stock row that stood for one remnant of some rack.
pub fn code_of(stock: &Stock) -> Option<Code> {
    Code::parse(&stock.label).filter(|_| stock.remnant && stock.quantity == Some(1))
}

/// What a plan's ticks were stored under.
pub fn of_progress(job: &Job, plan: &Plan) -> u64 {
    let mut key = 0_u64;
    let mut mix =
        |number: i64| key = (key.rotate_left(23) ^ number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mut settings = job.materials.iter().map(|(_, own)| own).chain([&job.settings]);
    let is_mitred = settings.any(|settings| settings.depth.is_some());
    for plan in &plan.materials {
        plan.material.bytes().for_each(|byte| mix(byte.into()));
        for bar in &plan.bars {
            [job.stock[bar.stock].length.0, bar.count.into()].into_iter().for_each(&mut mix);
            bar.parts.iter().for_each(|&row| mix(job.parts[row].length.0));
            for (piece, &row) in bar.parts.iter().enumerate().filter(|_| is_mitred) {
                let angles = bar.way(piece).apply(job.parts[row].angles);
                angles.into_iter().for_each(|angle| mix((angle * 1e6) as i64));
            }
        }
    }
    key
}

/// FNV-1a.
#[derive(Clone, Copy)]
struct Hash(u64);

/// The fingerprint that a ticket was filed under.
pub fn fingerprint(job: &Job) -> u64 {
    let mut hash = Hash(of_lengths(job));
    hash.numbers(&[job.sets.unwrap_or(1).into()]);
    for part in &job.parts {
        // Adding zero turns -0 into 0.
        hash.numbers(&part.angles.map(|angle| (angle + 0.0).to_bits() as i64));
        hash.numbers(&[part.compound.into()]);
    }
    hash.all_settings(job, Hash::later_settings)
}

/// The fingerprint of version 1, which knew no angles, if the job is one that version 1 could hold.
pub fn first_fingerprint(job: &Job) -> Option<u64> {
    let mut settings = job.materials.iter().map(|(_, own)| own).chain([&job.settings]);
    let is_of_then = job.sets.unwrap_or(1) == 1
        && job.parts.iter().all(|part| !part.compound)
        && settings.all(|settings| later_numbers(settings) == later_numbers(&Settings::default()));
    is_of_then.then(|| of_lengths(job))
}

fn of_lengths(job: &Job) -> u64 {
    let mut hash = Hash::EMPTY;
    hash.numbers(&[job.parts.len() as i64]);
    for part in &job.parts {
        hash.material(&part.material);
        hash.numbers(&[part.length.0, part.quantity.into()]);
    }
    for Stock { material, length, quantity, price: own, remnant, .. } in
        job.stock.iter().filter(|stock| code_of(stock).is_none())
    {
        hash.material(material);
        hash.numbers(&[length.0, quantity.map_or(-1, i64::from), price(*own), (*remnant).into()]);
    }
    hash.all_settings(job, Hash::first_settings)
}

fn length(length: Option<Length>) -> i64 {
    length.map_or(-1, |length| length.0)
}

fn price(price: Option<Price>) -> i64 {
    price.map_or(-1, |price| price.0 as i64)
}

/// The settings that came with version 2.
fn later_numbers(settings: &Settings) -> [i64; 9] {
    [
        (settings.goal == Some(Goal::Value)).into(),
        length(settings.allowance),
        settings.max_pieces.map_or(-1, i64::from),
        length(settings.depth),
        settings.turn.map_or(-1, |turn| turn.ways().len() as i64),
        settings.weight.map_or(-1, |weight| weight.0),
        price(settings.price_per_metre),
        price(settings.price_per_kilogram),
        price(settings.price_per_cut),
    ]
}

impl Hash {
    const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    fn bytes(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn numbers(&mut self, numbers: &[i64]) {
        for number in numbers {
            self.bytes(&number.to_le_bytes());
        }
    }

    fn material(&mut self, name: &str) {
        self.bytes(plain_name(name).as_bytes());
        self.bytes(&[0xff]);
    }

    fn all_settings(mut self, job: &Job, take: fn(&mut Self, &Settings)) -> u64 {
        take(&mut self, &job.settings);
        // Under the goal `value`, a material may be listed for its learned table alone.
        let says_more = |(_, own): &&(String, Settings)| {
            job.settings.goal != Some(Goal::Value)
                || Settings { remnant_worth: None, ..own.clone() } != Settings::default()
        };
        // Added up, since saving a job may put these in another order.
        job.materials.iter().filter(says_more).fold(self.0, |sum, (material, settings)| {
            let mut own = self;
            own.material(material);
            take(&mut own, settings);
            sum.wrapping_add(own.0)
        })
    }

    fn first_settings(&mut self, settings: &Settings) {
        self.numbers(&[
            settings.goal.map_or(-1, |goal| (goal == Goal::Waste).into()),
            length(settings.kerf),
            length(settings.trim_start),
            length(settings.trim_end),
            match settings.min_remnant {
                Some(MinRemnant::Fixed(length)) => length.0,
                Some(MinRemnant::ShortestPart) => -2,
                None => -1,
            },
            settings.max_remnants.map(Cap::count).map_or(-1, i64::from),
        ]);
    }

    fn later_settings(&mut self, settings: &Settings) {
        self.numbers(&later_numbers(settings));
    }
}
