//! Plans again after a piece is spoiled, or one on each bar of a bundle.
//!
//! The spoiled piece joins the job as a part of its own, since its material is gone. What is already cut stays
//! on its bars, and the rest is a smaller problem. The result is one plan of the whole job, so that marking it
//! as cut leaves the rack right.
//!
//! What is left of a begun bar is stock in that problem, if its length says all about it. Where it ends in a
//! mitre, or may take only so many pieces, the bar instead keeps the pieces that were planned for it, and
//! takes the replacement too if that fits.

use itertools::Itertools;

use super::{Progress, Station};
use retalho_core::rules::fit::lay;
use retalho_core::text::{Language, Message};
use retalho_core::{
    Claim, Cut, Job, Length, MaterialPlan, Part, Plan, Price, Problem, Supply, Way, check_plan, limits,
    part_name,
};

/// A job after one of its pieces is spoiled.
pub struct Spoilage {
    /// With the spoiled piece as its last part. Its sets are multiplied out, as that piece is in one alone.
    pub job: Job,
    /// What is still to plan of the piece's material; perhaps nothing. [`Self::merge`] takes a plan of it.
    pub remaining: Problem,
    material: usize,
    begun: Vec<Begun>,
}

/// The whole job's plan after a spoiled piece.
pub struct Replanned {
    /// Checked against [`Spoilage::job`].
    pub plan: Plan,
    /// With what was cut still ticked.
    pub progress: Progress,
    /// For each station of the earlier plan, the one that it is now, if it still is one.
    pub moves: Vec<Option<usize>>,
}

/// A bar that the saw has touched.
struct Begun {
    station: usize,
    supply: Supply,
    /// Each piece's part and way. The first `done` are cut.
    pieces: Vec<(usize, Way)>,
    done: usize,
    /// Which of those is the spoiled one.
    spoiled: Option<usize>,
    /// What is left of it is still there: the scrap of a finished bar is in the bin.
    is_at_hand: bool,
}

impl Spoilage {
    /// `pieces` are of one part, and each on a bar of its own. They count through the whole plan, as
    /// [`Progress::done`] does, and may or may not be ticked. There must be at least one.
    pub fn new(
        job: &Job,
        problems: &[Problem],
        plan: &Plan,
        progress: &Progress,
        pieces: &[usize],
        language: Language,
    ) -> Self {
        let piece = pieces[0];
        let at = &progress.stations[progress.stations.partition_point(|station| station.pieces.end <= piece)];
        let (material, part) = (at.material, at.bar(plan).parts[piece - at.pieces.start]);
        let problem = &problems[material];
        let stations = (0..progress.stations.len()).filter(|&at| progress.stations[at].material == material);
        let mut begun =
            stations.filter_map(|at| Begun::new(problem, plan, progress, at, pieces)).collect_vec();

        let mut remaining = problem.clone();
        let keeps_pieces = problem.rules.depth.is_some() || problem.rules.max_pieces.is_some();
        for (index, bar) in begun.iter_mut().enumerate() {
            bar.pieces.truncate(if keeps_pieces { bar.fitting(problem) } else { bar.done });
            let rest = bar.leftover(problem, &bar.pieces).filter(|&rest| rest > Length::ZERO);
            if let Some(length) = rest.filter(|_| bar.is_at_hand && !keeps_pieces) {
                let (row, quantity) = (job.stock.len() + index, Some(1));
                remaining.stock.push(Supply { row, length, quantity, price: Price(0), from_rack: true });
            }
        }
        for _ in pieces.iter().filter(|_| keeps_pieces) {
            begun.iter_mut().filter(|bar| bar.is_at_hand).find_map(|bar| bar.take(problem, part));
        }
        for bar in &begun {
            for (_, &(row, _)) in bar.pieces.iter().enumerate().filter(|&(at, _)| Some(at) != bar.spoiled) {
                remaining.parts[problem.parts.partition_point(|demand| demand.row < row)].quantity -= 1;
            }
            let supply = &mut remaining.stock[problem.stock.partition_point(|it| it.row < bar.supply.row)];
            supply.quantity = supply.quantity.map(|quantity| quantity - 1);
        }
        remaining.parts.retain(|demand| demand.quantity > 0);
        remaining.stock.retain(|supply| supply.quantity != Some(0));
        Self { job: with_spoiled(job, part, pieces.len() as u32, language), remaining, material, begun }
    }

    /// `plan` and `progress` are those that were given to [`Self::new`].
    pub fn merge(&self, plan: &Plan, progress: &Progress, rest: &MaterialPlan) -> Result<Replanned, Message> {
        let mut claims: Vec<Claim> = plan.materials.iter().map(|plan| Claim::unproven(plan.cuts())).collect();
        claims[self.material] = Claim::unproven(self.cuts(rest));
        let plan = check_plan(&self.job.problems()?, claims)?;

        let mut after = Progress::new(&self.job, &plan);
        let first =
            |stations: &[Station], material| stations.partition_point(|station| station.material < material);
        let mut moves = vec![None; progress.stations.len()];
        for (index, station) in
            progress.stations.iter().enumerate().filter(|(_, station)| station.material != self.material)
        {
            let moved = index - first(&progress.stations, station.material)
                + first(&after.stations, station.material);
            after.done[after.stations[moved].pieces.clone()].copy_from_slice(progress.ticks(station));
            moves[index] = Some(moved);
        }
        for (moved, bar) in (first(&after.stations, self.material)..).zip(&self.begun) {
            let start = after.stations[moved].pieces.start;
            after.done[start..start + bar.done].fill(true);
            moves[bar.station] = Some(moved);
        }
        after.current = moves.get(progress.current).copied().flatten().unwrap_or(0);
        Ok(Replanned { plan, progress: after, moves })
    }

    /// The material's bars: those that are begun, then the others.
    fn cuts(&self, rest: &MaterialPlan) -> Vec<Cut> {
        let begun = self.begun.iter().map(|bar| {
            let (mut parts, ways): (Vec<usize>, _) = bar.pieces.iter().copied().unzip();
            if let Some(spoiled) = bar.spoiled {
                parts[spoiled] = self.job.parts.len() - 1;
            }
            Cut { stock: bar.supply.row, count: 1, parts, ways }
        });
        let mut cuts = begun.collect_vec();
        for mut cut in rest.cuts() {
            cut.ways.resize(cut.parts.len(), Way::AsGiven);
            match cut.stock.checked_sub(self.job.stock.len()) {
                Some(begun) => {
                    cuts[begun].parts.extend(cut.parts);
                    cuts[begun].ways.extend(cut.ways);
                }
                None => cuts.push(cut),
            }
        }
        cuts.dedup_by(|later, earlier| {
            let is_same =
                (later.stock, &later.parts, &later.ways) == (earlier.stock, &earlier.parts, &earlier.ways);
            earlier.count += if is_same { later.count } else { 0 };
            is_same
        });
        cuts
    }
}

fn with_spoiled(job: &Job, part: usize, quantity: u32, language: Language) -> Job {
    let mut job = job.clone();
    if let Some(sets) = job.sets.take_if(|sets| *sets > 1) {
        job.parts.iter_mut().for_each(|part| part.quantity *= sets);
    }
    let name: String = part_name(&job, part).chars().take(limits::LABEL_CHARACTERS - 20).collect();
    let label = message!("saw-spoiled-name", name = name).text(language);
    job.parts.push(Part { label, quantity, ..job.parts[part].clone() });
    job
}

impl Begun {
    /// With all the pieces that were planned for it, the cut ones first; `None` if none is cut.
    fn new(
        problem: &Problem,
        plan: &Plan,
        progress: &Progress,
        index: usize,
        spoiled: &[usize],
    ) -> Option<Self> {
        let station = &progress.stations[index];
        let (bar, first) = (station.bar(plan), station.pieces.start);
        let (done, waiting): (Vec<usize>, Vec<usize>) =
            station.pieces.clone().partition(|place| spoiled.contains(place) || progress.done[*place]);
        let spoiled = done.iter().position(|place| spoiled.contains(place));
        let piece = |place: &usize| (bar.parts[place - first], bar.way(place - first));
        (!done.is_empty()).then_some(Self {
            station: index,
            supply: *problem.supply(bar.stock)?,
            pieces: done.iter().chain(&waiting).map(piece).collect(),
            done: done.len(),
            spoiled,
            is_at_hand: spoiled.is_some() || bar.remnant || !waiting.is_empty(),
        })
    }

    /// What these pieces would leave of the bar, if they fit it.
    fn leftover(&self, problem: &Problem, pieces: &[(usize, Way)]) -> Option<Length> {
        let lying = |&(row, way): &(usize, Way)| problem.part(row).map(|it| (it.length, way.apply(it.ends)));
        let last = lay(pieces.iter().filter_map(lying)).last()?;
        problem.rules.leftover(&self.supply, last).filter(|_| problem.rules.allows(pieces.len() as u32))
    }

    /// How many of its pieces still fit: those cut out of turn may have broken a nest.
    fn fitting(&self, problem: &Problem) -> usize {
        let mut counts = (self.done..=self.pieces.len()).rev();
        counts.find(|&count| self.leftover(problem, &self.pieces[..count]).is_some()).unwrap_or(self.done)
    }

    /// Adds a piece of the part, lying the way that leaves most, if it fits.
    fn take(&mut self, problem: &Problem, part: usize) -> Option<()> {
        let longer = problem.rules.turn.ways().iter().map(|&way| [&self.pieces[..], &[(part, way)]].concat());
        let fitting = longer.filter_map(|pieces| Some((self.leftover(problem, &pieces)?, pieces)));
        self.pieces = fitting.rev().max_by_key(|(leftover, _)| *leftover)?.1;
        Some(())
    }
}
