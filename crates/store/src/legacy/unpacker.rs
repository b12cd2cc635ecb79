//! A plan's link of version 1 or 2, once it is inflated.
//!
//! Numbers are LEB128, with 0 for an optional one that is absent and the rest one higher. Text is its size and its
//! UTF-8. Tables go column by column. Version 2 is version 1 and then a supplement. Each count is held to its limit
//! before anything is allocated for it.

use retalho_core::text::Message;
use retalho_core::{
    Cap, Cut, Goal, Job, Length, MinRemnant, Part, Price, Settings, Stock, Turn, Unit, Way, Weight,
    WorthTable, limits,
};

const TURNS: [Turn; 3] = [Turn::None, Turn::Flat, Turn::Any];
const UNITS: [Unit; 5] = [Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch, Unit::Foot];
const MOST_POINTS: usize = 1_000_000;

struct Unpacker<'a> {
    bytes: &'a [u8],
    /// The limit that a count was past.
    refusal: Option<Message>,
    /// How many more the plan's bars may list.
    pieces: usize,
    /// How many more its tables of worth may, together.
    points: usize,
}

pub fn unpack(version: u32, bytes: &[u8]) -> Result<(Job, Vec<Vec<Cut>>), Message> {
    let mut unpacker =
        Unpacker { bytes, refusal: None, pieces: limits::PIECES as usize, points: MOST_POINTS };
    let unpacked = unpacker.whole(version);
    let refusal = unpacker.refusal.map(|cause| message!("link-invalid", cause = cause));
    unpacked
        .filter(|_| unpacker.bytes.is_empty())
        .ok_or_else(|| refusal.unwrap_or_else(|| message!("link-damaged")))
}

/// Too large a number saturates, and so fails validation.
fn saturated(number: i128) -> i64 {
    number.try_into().unwrap_or(i64::MAX)
}

fn length(number: i128) -> Length {
    Length(saturated(number))
}

impl Unpacker<'_> {
    fn whole(&mut self, version: u32) -> Option<(Job, Vec<Vec<Cut>>)> {
        let (mut job, mut cuts) = (self.job()?, self.cuts()?);
        if version > 1 {
            self.supplement(&mut job, &mut cuts)?;
        }
        Some((job, cuts))
    }

    fn job(&mut self) -> Option<Job> {
        let unit = *UNITS.get(self.index()?)?;
        let step = i64::try_from(self.number()?).ok()?;
        let mut job = Job { unit, name: self.text()?, settings: self.settings()?, ..Job::default() };
        for _ in 0..self.rows()? {
            job.materials.push((self.text()?, self.settings()?));
        }

        for _ in 0..self.rows()? {
            job.parts.push(Part::new(self.length(step)?, 0));
        }
        for part in &mut job.parts {
            part.quantity = self.number()?.try_into().ok()?;
        }
        for angle in job.parts.iter_mut().flat_map(|part| &mut part.angles) {
            *angle = f64::from_bits(u64::try_from(self.number()?).ok()?.swap_bytes());
        }
        self.texts(&mut job.parts.iter_mut().map(|part| &mut part.label))?;
        self.texts(&mut job.parts.iter_mut().map(|part| &mut part.material))?;

        for _ in 0..self.rows()? {
            job.stock.push(Stock::new(self.length(step)?));
        }
        for stock in &mut job.stock {
            stock.quantity = self.optional_count()?;
        }
        for stock in &mut job.stock {
            stock.price = self.optional()?.map(Price);
        }
        for stock in &mut job.stock {
            stock.remnant = self.number()? != 0;
        }
        self.texts(&mut job.stock.iter_mut().map(|stock| &mut stock.label))?;
        self.texts(&mut job.stock.iter_mut().map(|stock| &mut stock.material))?;
        Some(job)
    }

    fn cuts(&mut self) -> Option<Vec<Vec<Cut>>> {
        let mut materials = Vec::new();
        for _ in 0..self.rows()? {
            let mut cuts = Vec::new();
            for _ in 0..self.index()? {
                cuts.push(self.cut()?);
            }
            materials.push(cuts);
        }
        Some(materials)
    }

    fn cut(&mut self) -> Option<Cut> {
        let mut cut = Cut::new(self.index()?, self.number()?.try_into().ok()?, Vec::new());
        let pieces = self.index().filter(|&pieces| pieces > 0)?;
        if pieces > self.pieces {
            return self.refuse(message!("pieces-past-limit"));
        }
        self.pieces -= pieces;
        for _ in 0..pieces {
            cut.parts.push(self.index()?);
        }
        Some(cut)
    }

    fn settings(&mut self) -> Option<Settings> {
        Some(Settings {
            goal: self.optional()?.map(|goal| if goal == 0 { Goal::Cost } else { Goal::Waste }),
            kerf: self.optional()?.map(length),
            trim_start: self.optional()?.map(length),
            trim_end: self.optional()?.map(length),
            min_remnant: self.optional()?.map(|number| match number {
                0 => MinRemnant::ShortestPart,
                _ => MinRemnant::Fixed(length(number - 1)),
            }),
            max_remnants: self
                .optional()?
                .map(|number| u32::try_from(number - 1).map_or(Cap::Unlimited, Cap::AtMost)),
            ..Settings::default()
        })
    }

    fn supplement(&mut self, job: &mut Job, cuts: &mut [Vec<Cut>]) -> Option<()> {
        job.sets = self.optional_count()?;
        self.later_settings(&mut job.settings)?;
        job.materials.iter_mut().try_for_each(|(_, settings)| self.later_settings(settings))?;
        for part in &mut job.parts {
            part.compound = self.number()? != 0;
        }
        for cut in cuts.iter_mut().flatten() {
            if self.number()? != 0 {
                let ways = cut.parts.iter().map(|_| Way::ALL.get(self.index()?).copied());
                cut.ways = ways.collect::<Option<_>>()?;
            }
        }
        Some(())
    }

    fn later_settings(&mut self, settings: &mut Settings) -> Option<()> {
        if self.number()? != 0 {
            settings.goal = Some(Goal::Value);
        }
        if let Some(points) = self.optional_count()? {
            settings.remnant_worth = Some(self.worth_table(points as usize)?);
        }
        settings.allowance = self.optional()?.map(length);
        settings.max_pieces = self.optional_count()?;
        settings.depth = self.optional()?.map(length);
        if let Some(turn) = self.optional_count()? {
            settings.turn = Some(*TURNS.get(turn as usize)?);
        }
        settings.weight = self.optional()?.map(|milligrams| Weight(saturated(milligrams)));
        settings.price_per_metre = self.optional()?.map(Price);
        settings.price_per_kilogram = self.optional()?.map(Price);
        settings.price_per_cut = self.optional()?.map(Price);
        settings.bundle = self.optional_count()?;
        Some(())
    }

    fn worth_table(&mut self, points: usize) -> Option<WorthTable> {
        if points > self.points.min(limits::WORTH_POINTS) {
            return self.refuse(message!("worth-points-past-limit"));
        }
        self.points -= points;
        let points = (0..points).map(|_| Some((length(self.number()?), length(self.number()?))));
        points.collect::<Option<_>>().map(WorthTable)
    }

    fn number(&mut self) -> Option<i128> {
        const MOST_BYTES: usize = 18;
        let size = self.bytes.iter().take(MOST_BYTES).position(|&byte| byte < 0x80)? + 1;
        let bytes = self.bytes.split_off(..size)?;
        Some(bytes.iter().rev().fold(0, |number, byte| number << 7 | i128::from(byte & 0x7f)))
    }

    fn optional(&mut self) -> Option<Option<i128>> {
        self.number().map(|number| (number > 0).then_some(number - 1))
    }

    fn optional_count(&mut self) -> Option<Option<u32>> {
        self.optional()?.map(u32::try_from).transpose().ok()
    }

    fn index(&mut self) -> Option<usize> {
        self.number()?.try_into().ok()
    }

    fn rows(&mut self) -> Option<usize> {
        let rows = self.index()?;
        if rows > limits::ROWS { self.refuse(message!("rows-past-limit")) } else { Some(rows) }
    }

    fn length(&mut self, step: i64) -> Option<Length> {
        Some(Length(i64::try_from(self.number()?).ok()?.saturating_mul(step)))
    }

    fn text(&mut self) -> Option<String> {
        let size = self.index()?;
        Some(str::from_utf8(self.bytes.split_off(..size)?).ok()?.to_owned())
    }

    fn texts(&mut self, column: &mut dyn Iterator<Item = &mut String>) -> Option<()> {
        for text in column {
            *text = self.text()?;
        }
        Some(())
    }

    fn refuse<Never>(&mut self, cause: Message) -> Option<Never> {
        self.refusal = Some(cause);
        None
    }
}
