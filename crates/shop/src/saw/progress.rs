//! Which pieces of a plan are cut.

use std::ops::Range;
use std::rc::Rc;

use retalho_core::{Bar, Plan, Problem};

/// One physical bar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Station {
    /// Its place among the plan's materials.
    pub material: usize,
    /// Its place among that material's bars.
    pub pattern: usize,
    /// Which of the pattern's equal bars.
    pub copy: u32,
    /// Its pieces, among all the plan's in cutting order.
    pub pieces: Range<usize>,
    /// Which of the plan's remnants it leaves, from 0, if it leaves one.
    pub remnant: Option<u32>,
}

/// How far the cutting of one plan has come.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Progress {
    /// Every bar, in cutting order.
    pub stations: Rc<[Station]>,
    /// For each piece, in cutting order. A spoiled one is cut too.
    pub done: Vec<bool>,
}

/// One loading of the saw: equal bars that are cut together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pass {
    /// From 1, among the passes of its pattern.
    pub number: u32,
    /// How many passes its pattern takes.
    pub of: u32,
    /// Its bars, among [`Progress::stations`]. Without a bundle there is one.
    pub stations: Range<usize>,
}

impl Station {
    /// Every bar of a plan, in cutting order.
    pub fn all(plan: &Plan) -> Vec<Self> {
        let (mut stations, mut next_piece, mut remnants) = (Vec::new(), 0, 0..);
        for (material, plan) in plan.materials.iter().enumerate() {
            for (pattern, bar) in plan.bars.iter().enumerate() {
                for copy in 0..bar.count {
                    let pieces = next_piece..next_piece + bar.parts.len();
                    next_piece = pieces.end;
                    let remnant = bar.remnant.then(|| remnants.next()).flatten();
                    stations.push(Self { material, pattern, copy, pieces, remnant });
                }
            }
        }
        stations
    }

    /// Its pattern in the plan.
    pub fn bar<'a>(&self, plan: &'a Plan) -> &'a Bar {
        &plan.materials[self.material].bars[self.pattern]
    }
}

impl Progress {
    /// The bars that are in the saw with the one at this place among the stations. `None` past the last.
    /// Of a bundle's bars, only those that are cut to the same point go together.
    pub fn pass(&self, problems: &[Problem], plan: &Plan, place: usize) -> Option<Pass> {
        let station = self.stations.get(place)?;
        let (rules, count) = (&problems[station.material].rules, station.bar(plan).count);
        let (before, within) = (station.copy / rules.bars_at_once(), station.copy % rules.bars_at_once());
        let first = place - within as usize;
        let end = first + rules.bars_at_once().min(count - (station.copy - within)) as usize;
        let differs = |&other: &usize| self.ticks(&self.stations[other]) != self.ticks(station);
        let stations = (first..place).rfind(differs).map_or(first, |other| other + 1)
            ..(place..end).find(differs).unwrap_or(end);
        Some(Pass { number: before + 1, of: rules.passes(count), stations })
    }

    /// Whether each of a bar's pieces is cut.
    pub fn ticks(&self, station: &Station) -> &[bool] {
        &self.done[station.pieces.clone()]
    }

    /// Whether any of a bar's pieces is cut.
    pub fn is_begun(&self, station: &Station) -> bool {
        self.ticks(station).contains(&true)
    }

    /// Whether all of a bar's pieces are cut.
    pub fn is_finished(&self, station: &Station) -> bool {
        !self.ticks(station).contains(&false)
    }

    /// Whether every piece is cut.
    pub fn is_complete(&self) -> bool {
        !self.done.contains(&false)
    }

    /// The place of the first bar from this one on that has a piece to cut, round to the start; or the end.
    pub fn next_unfinished(&self, from: usize) -> usize {
        let count = self.stations.len();
        let mut places = (from..count).chain(0..from.min(count));
        places.find(|&place| !self.is_finished(&self.stations[place])).unwrap_or(count)
    }

    /// The place of the bar that a piece comes from.
    pub fn station_of(&self, piece: usize) -> usize {
        self.stations.partition_point(|station| station.pieces.end <= piece)
    }
}
