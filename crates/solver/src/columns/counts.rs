//! How many bars of each kind a part of the search may use.

use super::level::{BarClass, Figure, Level};
use crate::kernel::gcd;
use crate::model::Instance;

/// From `least` to `most`, both included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Interval {
    pub least: i64,
    pub most: i64,
}

/// A number of bars that the search can branch on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tally {
    Bars(usize),
    Kept(usize),
    AllKept,
    /// With many kinds of stock, one stands in for another, and only a branch on a total moves the bound.
    AllPlain,
    AllFromRack,
}

const TOTALS: [Tally; 3] = [Tally::AllKept, Tally::AllPlain, Tally::AllFromRack];

/// The interval that each tally may lie in.
#[derive(Clone, Debug)]
pub struct Counts {
    /// By bin, as is `kept`. Kept bars are among them.
    pub bars: Vec<Interval>,
    pub kept: Vec<Interval>,
    pub all_kept: Interval,
    pub all_plain: Interval,
    pub all_from_rack: Interval,
}

impl Interval {
    pub fn new(least: i64, most: i64) -> Self {
        Self { least, most }
    }

    pub fn narrow(&mut self, least: i64, most: i64) {
        *self = Self::new(self.least.max(least), self.most.min(most));
    }

    pub fn is_empty(self) -> bool {
        self.least > self.most
    }

    pub fn is_settled(self) -> bool {
        self.least == self.most
    }

    pub fn use_up(&mut self, count: u32) {
        *self = Self::new((self.least - i64::from(count)).max(0), self.most - i64::from(count));
    }
}

impl Tally {
    /// The tallies that a column of this kind counts in.
    pub fn of(class: BarClass, instance: &Instance) -> impl Iterator<Item = Self> + use<> {
        let rack = |bin: usize| usize::from(instance.bins[bin].from_rack);
        let last = Self::AllFromRack;
        let (tallies, count) = match class {
            BarClass::Uncut => ([last; 4], 0),
            BarClass::Plain(bin) => ([Self::Bars(bin), Self::AllPlain, last, last], 2 + rack(bin)),
            BarClass::Kept(bin) => ([Self::Bars(bin), Self::Kept(bin), Self::AllKept, last], 3 + rack(bin)),
        };
        tallies.into_iter().take(count)
    }

    pub fn all(bins: usize) -> impl Iterator<Item = Self> {
        (0..bins).flat_map(|bin| [Self::Bars(bin), Self::Kept(bin)]).chain(TOTALS)
    }

    /// Its place in [`Self::all`].
    pub fn index(self, bins: usize) -> usize {
        match self {
            Self::Bars(bin) => 2 * bin,
            Self::Kept(bin) => 2 * bin + 1,
            Self::AllKept => 2 * bins,
            Self::AllPlain => 2 * bins + 1,
            Self::AllFromRack => 2 * bins + 2,
        }
    }
}

impl Counts {
    pub fn new(level: &Level<'_>) -> Self {
        let instance = level.instance;
        let bars: Vec<Interval> =
            instance.bins.iter().map(|bin| Interval::new(0, bin.available.into())).collect();
        let all_kept = Interval::new(0, if level.keeps { instance.cap.into() } else { 0 });
        let any = Interval::new(0, instance.ordered.0);
        Self { kept: bars.clone(), bars, all_kept, all_plain: any, all_from_rack: any }
    }

    pub fn get(&self, tally: Tally) -> Interval {
        match tally {
            Tally::Bars(bin) => self.bars[bin],
            Tally::Kept(bin) => self.kept[bin],
            Tally::AllKept => self.all_kept,
            Tally::AllPlain => self.all_plain,
            Tally::AllFromRack => self.all_from_rack,
        }
    }

    pub fn get_mut(&mut self, tally: Tally) -> &mut Interval {
        match tally {
            Tally::Bars(bin) => &mut self.bars[bin],
            Tally::Kept(bin) => &mut self.kept[bin],
            Tally::AllKept => &mut self.all_kept,
            Tally::AllPlain => &mut self.all_plain,
            Tally::AllFromRack => &mut self.all_from_rack,
        }
    }

    pub fn of(&self, class: BarClass) -> Interval {
        match class {
            BarClass::Uncut => Interval::default(),
            BarClass::Kept(bin) => self.kept[bin],
            BarClass::Plain(bin) => {
                let (bars, kept) = (self.bars[bin], self.kept[bin]);
                Interval::new(
                    (bars.least - kept.most).max(0),
                    (bars.most - kept.least).min(self.all_plain.most),
                )
            }
        }
    }

    /// Makes the tallies agree with each other, and says whether they can.
    pub fn reconcile(&mut self, instance: &Instance) -> bool {
        let rack = || (0..instance.bins.len()).filter(|&bin| instance.bins[bin].from_rack);
        let (least, most) = rack()
            .fold((0, 0), |(least, most), bin| (least + self.bars[bin].least, most + self.bars[bin].most));
        self.all_from_rack.narrow(least, most);
        for bin in rack() {
            let (bars, all) = (&mut self.bars[bin], self.all_from_rack);
            bars.narrow(all.least - (most - bars.most), all.most - (least - bars.least));
        }
        for (bars, kept) in self.bars.iter_mut().zip(&mut self.kept) {
            kept.narrow(0, bars.most);
        }
        let least: i64 = self.kept.iter().map(|kept| kept.least).sum();
        let most: i64 = self.kept.iter().map(|kept| kept.most).sum();
        self.all_kept.narrow(least, most);
        for (bars, kept) in self.bars.iter_mut().zip(&mut self.kept) {
            kept.narrow(self.all_kept.least - (most - kept.most), self.all_kept.most - (least - kept.least));
            bars.narrow(kept.least, i64::MAX);
        }
        let (least, most) =
            self.bars.iter().fold((0, 0), |(least, most), bars| (least + bars.least, most + bars.most));
        self.all_plain.narrow(least - self.all_kept.most, most - self.all_kept.least);
        let totals = TOTALS.map(|total| self.get(total));
        !self.bars.iter().chain(&self.kept).chain(&totals).any(|interval| interval.is_empty())
    }

    /// The least that the bars add to a figure, when a kept one has at least `load`.
    pub fn least(&self, figure: &Figure, load: i64) -> i128 {
        let of_bin = |bin: usize| {
            let (plain, kept) = (figure.plain[bin], figure.kept[bin] + figure.per_step * i128::from(load));
            // Most of a rack is like this, and in wasm each product below is a call.
            if self.bars[bin].least == 0 && self.kept[bin].least == 0 && kept >= 0 {
                return 0;
            }
            let (plains, keeps) = (self.of(BarClass::Plain(bin)).least, self.kept[bin].least);
            if kept < 0 {
                return plain * i128::from(plains) + kept * i128::from(self.kept[bin].most);
            }
            let either = (self.bars[bin].least - plains - keeps).max(0);
            plain * i128::from(plains) + kept * i128::from(keeps) + plain.min(kept) * i128::from(either)
        };
        (0..self.bars.len()).map(of_bin).sum()
    }

    /// A figure can only be the first number plus a multiple of the second.
    pub fn lattice(&self, figure: &Figure) -> (i128, i128) {
        let mut grain = gcd(figure.uncut_grain, if self.all_kept.most > 0 { figure.load_grain } else { 0 });
        let mut origin = 0;
        for (bin, (&bars, &kept)) in self.bars.iter().zip(&self.kept).enumerate() {
            for (interval, each) in [(bars, figure.plain[bin]), (kept, figure.kept[bin] - figure.plain[bin])]
            {
                if interval.least != 0 {
                    origin += each * i128::from(interval.least);
                }
                if !interval.is_settled() && each != 0 && grain != 1 {
                    grain = gcd(grain, each);
                }
            }
        }
        (origin, grain)
    }
}
