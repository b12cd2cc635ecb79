//! Mitres as the engine sees them: a size for each piece, and an overhead for each bar.
//!
//! A bar's span depends on the order of its pieces. Each piece gets a size that it takes in any order, so
//! that sizes add up to a true lower bound. The rest, the bar's overhead, depends only on how many pieces of
//! each shape it holds, and is worked out once for each such mix. Where all pieces have one shape the overhead
//! is mostly the same for every bar, and the job is a square one.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashMap;

use num_integer::gcd;
use retalho_core::rules::mitre::gap;
use retalho_core::{Demand, End, Turn, Way};

use super::sequence::{Joint, Route, Shape, best_routes, greedy_route, states};
use super::summed;
use crate::params::PARAMETERS;
use crate::sorting::Sorting;

/// Positions among the shapes, ascending, each with a count above zero.
pub type Mix = Vec<(u32, u32)>;

/// What a bar takes beyond its pieces' sizes, in nanometres.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overhead {
    /// Up to the last long point: this decides what fits.
    pub span: i64,
    /// Up to the far side of the last cut: this decides the leftover.
    pub taken: i64,
}

/// The shapes of one material's parts.
#[derive(Debug)]
pub struct Nesting {
    turn: Turn,
    /// Sorted.
    shapes: Vec<Shape>,
    /// By shape: twice the mismatch that is counted in a piece's size.
    padding: Vec<i64>,
    /// No bar has less overhead.
    pub least: Overhead,
    /// The overheads of two bars differ by a multiple of this. It is 0 if they are all the same.
    pub grain: i64,
    most_states: usize,
    /// Room for the mix at hand, and the routes of those met so far.
    known: RefCell<(Mix, FxHashMap<Mix, Vec<Route>>)>,
    exact: Cell<bool>,
    work: Cell<usize>,
}

impl Nesting {
    pub fn new(turn: Turn, parts: &[&Demand]) -> Self {
        let demands = summed(parts.iter().map(|part| (shape(turn, part.ends), part.quantity)).collect());
        let mut nesting = Self {
            turn,
            shapes: demands.iter().map(|&(shape, _)| shape).collect(),
            padding: Vec::new(),
            least: Overhead::default(),
            grain: 0,
            most_states: (PARAMETERS.nesting_states.1 * 256 / parts.len().max(1))
                .clamp(PARAMETERS.nesting_states.0, PARAMETERS.nesting_states.1),
            known: RefCell::default(),
            exact: Cell::new(true),
            work: Cell::new(0),
        };
        nesting.pad(if turn == Turn::None { &demands } else { &[] });
        // Padding can leave nothing of a triangle that points the rarer way.
        if parts.iter().any(|part| nesting.size(part) <= 0) {
            nesting.pad(&[]);
        }
        nesting
    }

    /// Pieces that can't be turned and lean one way must be followed by a mismatch the other way, and that can
    /// be counted in their sizes. Any potential that is nowhere steeper than a mismatch says how much.
    fn pad(&mut self, demands: &[(Shape, u32)]) {
        let (by_lean, by_cut) =
            (potential(demands, |joint| joint.lean), potential(demands, |joint| joint.cut));
        let at = |joint: Joint| by_lean(joint) + by_cut(joint);
        // Rounded down to what makes the size whole.
        let padding = |&[first, last]: &Shape| {
            at(last) - at(first) - ((at(last) - at(first) + share([first, last])) & 1)
        };
        self.padding = self.shapes.iter().map(padding).collect();

        let joints = |side: usize| {
            let sides = if self.turn == Turn::None { side..side + 1 } else { 0..2 };
            self.shapes.iter().flat_map(move |shape| &shape[sides.clone()]).copied()
        };
        let first = joints(0).map(|joint| joint.outermost() + at(joint)).min().unwrap_or(0);
        let least = |cuts: i64| {
            let last = joints(1).map(|joint| joint.outermost() + cuts * joint.cut - at(joint)).min();
            (first + last.unwrap_or(0)).div_euclid(2)
        };
        self.least = Overhead { span: least(0), taken: least(2) };

        let is_uniform = match self.shapes[..] {
            [[first, last]] => first == last || !demands.is_empty(),
            _ => self.shapes.is_empty(),
        };
        let terms = self.shapes.iter().flatten().flat_map(|joint| [joint.lean, joint.cut]);
        let doubled = terms.chain(self.padding.iter().copied()).fold(2 * self.least.taken, gcd);
        self.grain = if is_uniform { 0 } else { (doubled / gcd(doubled, 2)).max(1) };
    }

    /// Whether every bar has the least overhead, so that sizes alone say what fits.
    pub fn is_uniform(&self) -> bool {
        self.grain == 0
    }

    /// Whether every order so far was the best one. If not, a search has proven nothing.
    pub fn is_exact(&self) -> bool {
        self.exact.get()
    }

    /// The work done since this was last asked.
    pub fn take_work(&self) -> usize {
        self.work.take()
    }

    /// The position of a part's shape.
    pub fn shape_of(&self, part: &Demand) -> Option<u32> {
        self.shapes.binary_search(&shape(self.turn, part.ends)).ok().map(|position| position as u32)
    }

    /// What a piece of one of the parts takes of any bar, in nanometres. If square, its length and a kerf.
    pub fn size(&self, part: &Demand) -> i64 {
        let shape = self.shape_of(part).unwrap_or_default() as usize;
        part.length.0 + (share(self.shapes[shape]) + self.padding[shape]) / 2
    }

    /// The overhead that leaves the most of a bar, among those with a `span` of at most `spare`. The pieces
    /// are shapes with counts, in any order.
    pub fn overhead(&self, pieces: impl Iterator<Item = (u32, u32)>, spare: i64) -> Option<Overhead> {
        self.choose(pieces, spare, |_, overhead| overhead)
    }

    /// Puts a bar's pieces in the order that has that overhead, and says how each lies.
    pub fn arrange<'a>(&self, pieces: &[&'a Demand], spare: i64) -> Option<Vec<(&'a Demand, Way)>> {
        let shapes: Vec<u32> = pieces.iter().map(|piece| self.shape_of(piece)).collect::<Option<_>>()?;
        let mix: Mix = summed(shapes.iter().map(|&shape| (shape, 1)).collect());
        let mut by_place = vec![Vec::new(); mix.len()];
        for (&piece, &shape) in pieces.iter().zip(&shapes).rev() {
            by_place[mix.partition_point(|entry| entry.0 < shape)].push(piece);
        }
        let order = if self.is_uniform() {
            vec![(0, false); pieces.len()]
        } else {
            self.choose(mix.iter().copied(), spare, |route, _| self.unfolded(&mix, &route.order))?
        };
        let mut before: Option<End> = None;
        let lay = |(place, reversed): (usize, bool)| {
            let piece = by_place[place].pop()?;
            let first = self.shapes[mix[place].0 as usize][usize::from(reversed)];
            let ways =
                self.turn.ways().iter().filter(|way| joints(self.turn, way.apply(piece.ends))[0] == first);
            let way = *ways.min_by_key(|way| before.map(|before| gap(before, way.apply(piece.ends)[0])))?;
            before = Some(way.apply(piece.ends)[1]);
            Some((piece, way))
        };
        order.into_iter().map(lay).collect()
    }

    fn choose<Chosen>(
        &self,
        pieces: impl Iterator<Item = (u32, u32)>,
        spare: i64,
        chosen: impl FnOnce(&Route, Overhead) -> Chosen,
    ) -> Option<Chosen> {
        let (mix, known) = &mut *self.known.borrow_mut();
        let mut padding = 0;
        mix.clear();
        for (shape, count) in pieces {
            padding += self.padding[shape as usize] * i64::from(count);
            match mix.binary_search_by_key(&shape, |entry| entry.0) {
                Ok(place) => mix[place].1 = self.folded(shape, mix[place].1 + count),
                Err(place) => mix.insert(place, (shape, self.folded(shape, count))),
            }
        }
        self.work.set(self.work.get() + 80);
        let routes = match known.get(mix) {
            Some(routes) => routes,
            None => {
                let routes = self.routes(mix);
                if known.len().saturating_mul(routes[0].order.len().max(8)) >= PARAMETERS.remembered_pieces {
                    known.clear();
                }
                known.entry(mix.clone()).or_insert(routes)
            }
        };
        let route = routes.iter().find(|route| route.span - padding <= 2 * spare)?;
        Some(chosen(route, Overhead { span: (route.span - padding) / 2, taken: (route.taken - padding) / 2 }))
    }

    /// The fewest pieces of a shape that need the same mismatches as `count`. More can follow their like at
    /// no cost: one by one if their two joints match, and in pairs if they can be reversed.
    fn folded(&self, shape: u32, count: u32) -> u32 {
        match self.shapes[shape as usize] {
            [first, last] if first == last => 1,
            _ if self.turn == Turn::None => count,
            _ => 2 - count % 2,
        }
    }

    /// The order of a folded mix, with the other pieces put back.
    fn unfolded(&self, mix: &Mix, folded: &[(usize, bool)]) -> Vec<(usize, bool)> {
        let mut more: Vec<u32> =
            mix.iter().map(|&(shape, count)| count - self.folded(shape, count)).collect();
        let run = |&(place, reversed): &(usize, bool)| {
            (0..=std::mem::take(&mut more[place])).map(move |copy| (place, reversed != (copy % 2 == 1)))
        };
        folded.iter().flat_map(run).collect()
    }

    fn routes(&self, mix: &Mix) -> Vec<Route> {
        let shapes: Vec<(Shape, u32)> =
            mix.iter().map(|&(shape, count)| (self.shapes[shape as usize], count)).collect();
        let (reversible, pieces) =
            (self.turn != Turn::None, mix.iter().map(|&(_, count)| count as usize).sum());
        let (routes, steps): (_, usize) = if states(&shapes) <= self.most_states {
            (best_routes(&shapes, reversible), states(&shapes) * shapes.len())
        } else {
            self.exact.set(false);
            (vec![greedy_route(&shapes, reversible)], pieces)
        };
        self.work.set(self.work.get().saturating_add(500 + (steps * shapes.len()).saturating_mul(4)));
        routes
    }
}

/// The joints of a piece that lies so. One that may be rolled can always be made to nest, so signs don't count.
fn joints(turn: Turn, [start, end]: [End; 2]) -> Shape {
    [-start, end].map(|end| {
        let sign = if turn == Turn::Any { 1 } else { end.angle.signum().into() };
        Joint { lean: sign * end.setback.0, cut: end.cut.0 }
    })
}

/// The same for all parts that can lie alike.
fn shape(turn: Turn, ends: [End; 2]) -> Shape {
    let [first, last] = joints(turn, ends);
    if turn == Turn::None { [first, last] } else { [first.min(last), first.max(last)] }
}

/// Twice what a piece takes beyond its length, between ends that match its own.
fn share(shape: Shape) -> i64 {
    -shape[0].outermost() - shape[1].outermost()
}

/// Along one measure of a joint: a function that rises wherever more pieces run up than down, and falls
/// wherever fewer do. It is 0 at any joint that no piece has.
fn potential(demands: &[(Shape, u32)], measure: fn(Joint) -> i64) -> impl Fn(Joint) -> i64 + use<> {
    let ends = |&([first, last], count): &(Shape, u32)| {
        [(measure(first), i64::from(count)), (measure(last), -i64::from(count))]
    };
    let mut points: Vec<(i64, i64)> = demands.iter().flat_map(ends).collect();
    points.order();
    let (mut before, mut flow, mut height) = (0, 0_i64, 0);
    for (point, value) in &mut points {
        height += flow.signum() * (*point - before);
        (before, flow) = (*point, flow + std::mem::replace(value, height));
    }
    move |joint| {
        points.binary_search_by_key(&measure(joint), |point| point.0).map_or(0, |place| points[place].1)
    }
}
