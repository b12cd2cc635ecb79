//! Fewer bars for jobs of many lengths, after Buljubašić and Vasquez's consistent neighbourhood search.
//!
//! The loosest bars are emptied into a pool. Every other bar then trades up to two of its pieces for up to two
//! of the pool's, where that fills it better or leaves the pool with shorter pieces. Short pieces pack
//! tightly, so the pool then goes into fewer bars than it came from. With hundreds of lengths a trade that
//! fits to a hair nearly always exists, and a pass costs far less than a linear program.

use std::cmp::Reverse;

use retalho_core::Rank;

use crate::columns::node_solver::SearchContext;
use crate::heuristics::min_slack::Residual;
use crate::incumbent::Incumbent;
use crate::model::{Instance, Pattern, Solution, summed};
use crate::params::PARAMETERS;
use crate::random::Random;
use crate::sorting::Sorting;

#[derive(Clone)]
struct Bar {
    /// What it has left.
    room: i64,
    /// An item for each piece.
    pieces: Vec<u32>,
    /// Whether others are cut alike, so that a trade would add a saw setting.
    is_repeated: bool,
}

/// Up to two pieces.
type Pair = [Option<u32>; 2];

struct Pool<'a> {
    instance: &'a Instance,
    bin: usize,
    /// An item for each piece, longest first.
    pieces: Vec<u32>,
    /// How much a long piece counts for beyond its size, so that bars take those and give short ones.
    convexity: f64,
}

/// The search, which goes on from one turn to the next. It works on the bin that the best plan uses most.
pub struct Exchange {
    /// Of the best plan, as this search last saw it.
    rank: Rank,
    bin: usize,
    /// The bars that take no part.
    rest: Solution,
    best: Vec<Bar>,
    /// They may be more than `best` for a few passes, which `detour` counts.
    bars: Vec<Bar>,
    detour: u32,
    passes: u32,
}

impl Exchange {
    /// `None` if the job has too few lengths for trades to fit, or if sizes don't say what fits.
    pub fn new(instance: &Instance, incumbent: &dyn Incumbent) -> Option<Self> {
        if instance.items.len() < PARAMETERS.exchange_lengths || !instance.fits_by_size() {
            return None;
        }
        let (bin, bars, rest) = spread(instance, incumbent.best())?;
        Some(Self { rank: incumbent.score().rank, bin, rest, best: bars.clone(), bars, detour: 0, passes: 0 })
    }

    /// Goes on until the effort ends, or so many passes in a row save no bar.
    pub fn improve(
        &mut self,
        instance: &Instance,
        incumbent: &mut dyn Incumbent,
        context: &mut SearchContext<'_>,
        patience: u32,
    ) {
        if self.rank != incumbent.score().rank
            && let Some(afresh) = Self::new(instance, incumbent)
        {
            *self = Self { passes: self.passes, ..afresh };
        }
        let (mut failures, bin) = (0, self.bin);
        while failures < patience && !context.effort.is_over() {
            let spare = self.best.iter().map(|bar| bar.room).sum::<i64>() - instance.bins[bin].room;
            if spare < 0 {
                return;
            }
            self.pass(instance, spare, context);
            (failures, self.detour) = (failures + 1, self.detour + 1);
            if self.bars.len() < self.best.len() {
                let pieces = |bar: &Bar| summed(bar.pieces.iter().map(|&item| (item, 1)).collect());
                let bars = self.bars.iter().map(|bar| (Pattern { bin, pieces: pieces(bar) }, 1));
                context.effort.spend(600 * self.bars.len());
                incumbent.offer(Solution(bars.chain(self.rest.0.iter().cloned()).collect()));
                (self.rank, failures) = (incumbent.score().rank, 0);
            }
            if self.bars.len() <= self.best.len() {
                self.best.clone_from(&self.bars);
                self.detour = 0;
            } else if self.detour >= PARAMETERS.exchange_detour {
                self.bars.clone_from(&self.best);
                self.detour = 0;
            }
        }
    }

    /// `spare` is what a plan of one bar fewer may waste.
    fn pass(&mut self, instance: &Instance, spare: i64, context: &mut SearchContext<'_>) {
        let share = spare as f64 / self.best.len() as f64 + 0.5;
        let mut pool = Pool::fill(instance, self.bin, &mut self.bars, share, &mut context.random);
        context.effort.spend(300 * self.bars.len());
        self.passes += 1;
        let toll = PARAMETERS.exchange_toll * instance.bins[self.bin].room as f64
            / (f64::from(self.passes) * f64::from(self.passes));
        // The second time round, bars of short pieces take the long ones that the first put in the pool.
        for _ in 0..2 {
            for bar in self.bars.iter_mut().take_while(|_| !context.effort.is_over()) {
                context.effort.spend(pool.trade(bar, toll));
            }
        }
        pool.pack(&mut self.bars, context);
    }
}

/// The bin that is used most, some of its bars one by one, and the rest of the solution.
fn spread(instance: &Instance, solution: &Solution) -> Option<(usize, Vec<Bar>, Solution)> {
    let counts = summed(solution.0.iter().map(|(pattern, count)| (pattern.bin, *count)).collect());
    let bin = counts.iter().max_by_key(|(_, count)| count)?.0;
    let (mut bars, mut rest) = (Vec::new(), solution.clone());
    let allowed = (PARAMETERS.exchange_pieces / rest.0.len()) as u32;
    for (pattern, count) in rest.0.iter_mut().filter(|(pattern, _)| pattern.bin == bin) {
        let bar = bar(instance, pattern, *count);
        let copies = (allowed / bar.pieces.len() as u32).min(*count);
        bars.extend(std::iter::repeat_n(bar, copies as usize));
        *count -= copies;
    }
    Some((bin, bars, rest))
}

fn is_long(instance: &Instance, bin: usize, item: u32) -> bool {
    2 * instance.items[item as usize].size > instance.bins[bin].room
}

fn bar(instance: &Instance, pattern: &Pattern, count: u32) -> Bar {
    let pieces = pattern.pieces.iter().flat_map(|&(item, count)| std::iter::repeat_n(item, count as usize));
    Bar {
        room: instance.bins[pattern.bin].room - pattern.load(instance),
        pieces: pieces.collect(),
        is_repeated: count > 1,
    }
}

impl<'a> Pool<'a> {
    /// Empties some of the loosest bars, and shuffles the others. `share` is what a bar may waste on average.
    /// How many bars, and how much a trade may waste to give short pieces, vary from one pass to the next.
    fn fill(
        instance: &'a Instance,
        bin: usize,
        bars: &mut Vec<Bar>,
        share: f64,
        random: &mut Random,
    ) -> Self {
        // A piece over half a bar needs a bar of its own wherever it goes, so it stays where it is.
        bars.order_by_key(|bar| {
            (bar.pieces.iter().any(|&item| is_long(instance, bin, item)), Reverse(bar.room))
        });
        let loose =
            bars.iter().take(2 << random.below(4)).take_while(|bar| bar.room as f64 > 4.0 * share).count();
        let emptied = (loose + 1 + random.below(4)).min(bars.len());
        let mut pieces: Vec<u32> = bars.drain(..emptied).flat_map(|bar| bar.pieces).collect();
        pieces.order();
        random.shuffle(bars);
        let room = instance.bins[bin].room as f64;
        Self { instance, bin, pieces, convexity: share * f64::from(8 << random.below(5)) / (room * room) }
    }

    fn size(&self, item: u32) -> i64 {
        self.instance.items[item as usize].size
    }

    fn load(&self, pair: Pair) -> i64 {
        pair.into_iter().flatten().map(|item| self.size(item)).sum()
    }

    fn value(&self, pair: Pair) -> f64 {
        let sizes = pair.into_iter().flatten().map(|item| self.size(item) as f64);
        sizes.map(|size| size + self.convexity * size * size).sum()
    }

    /// Makes the best trade with a bar, if any gains; with a repeated one, more than `toll`. Gives the work done.
    fn trade(&mut self, Bar { room, pieces, is_repeated }: &mut Bar, toll: f64) -> usize {
        let offered = || {
            pieces
                .iter()
                .copied()
                .filter(|&item| !is_long(self.instance, self.bin, item))
                .map(Some)
                .take(PARAMETERS.exchange_offered)
                .chain([None])
        };
        let least_gain = 1e-6 + if *is_repeated { toll } else { 0.0 };
        let (mut best, mut work) = ((least_gain, [None; 2], [None; 2]), 0);
        for (place, first) in offered().enumerate() {
            for second in offered().skip(place + 1) {
                let (taken, steps) = self.best_within(*room + self.load([first, second]));
                let gain = self.value(taken) - self.value([first, second]);
                (best, work) = (
                    if gain > best.0 { (gain, [first, second], taken) } else { best },
                    work + 40 + 4 * steps,
                );
            }
        }
        let (_, given, taken) = best;
        *is_repeated &= taken == [None; 2];
        *room += self.load(given) - self.load(taken);
        for item in taken.into_iter().flatten() {
            self.pieces.remove(self.pieces.partition_point(|&other| other < item));
            pieces.push(item);
        }
        for item in given.into_iter().flatten() {
            pieces.iter().position(|&other| other == item).map(|place| pieces.remove(place));
            self.pieces.insert(self.pieces.partition_point(|&other| other < item), item);
        }
        work
    }

    /// The one or two pieces of most value that fit a room, and the steps taken.
    fn best_within(&self, room: i64) -> (Pair, usize) {
        let first = self.pieces.partition_point(|&item| self.size(item) > room);
        let mut best = [self.pieces.get(first).copied(), None];
        let (mut value, mut short, mut long) = (self.value(best), self.pieces.len(), first);
        while long + 1 < short {
            let pair = [Some(self.pieces[long]), Some(self.pieces[short - 1])];
            if self.load(pair) > room {
                long += 1;
            } else {
                if self.value(pair) > value {
                    (best, value) = (pair, self.value(pair));
                }
                short -= 1;
            }
        }
        (best, self.pieces.len() - first)
    }

    /// Puts the pool in new bars.
    fn pack(self, bars: &mut Vec<Bar>, context: &SearchContext<'_>) {
        let bin = self.bin;
        let mut wanted =
            Residual::of(self.instance, &summed(self.pieces.iter().map(|&item| (item, 1)).collect()));
        loop {
            let (pieces, _, steps) = wanted.fullest(self.instance, bin, true, PARAMETERS.min_slack_steps);
            context.effort.spend(25 * steps + 200);
            if pieces.is_empty() {
                return;
            }
            let count = wanted.cut(&pieces, u32::MAX);
            bars.extend(std::iter::repeat_n(
                bar(self.instance, &Pattern { bin, pieces }, count),
                count as usize,
            ));
        }
    }
}
