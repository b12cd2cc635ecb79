//! The bounded knapsack that finds patterns, all in integers.
//!
//! A table holds the most that the later items can add in each room. A depth-first walk, bounded by the
//! table, then lists patterns above a given profit. Where bars are wide or lengths have fine decimals, the
//! table is made over sizes rounded down to a coarser grain: it stays a true bound and stays small, and
//! the walk becomes a sparse branch and bound that visits only loads which exist.
//!
//! Where a bar may hold only so many pieces, the table has a layer for each number of pieces left.

use crate::kernel;
use crate::model::Pieces;
use crate::params::PARAMETERS;

/// No pattern's profit may pass this, either way.
pub const MOST_PROFIT: i32 = 1 << 29;
const UNREACHABLE: i32 = -(1 << 30);

/// An item that a pattern may hold.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    /// A position in the instance's items.
    pub item: u32,
    /// Of one piece, in steps.
    pub size: i64,
    /// The most copies.
    pub most: u32,
    /// Of one piece.
    pub profit: i32,
}

/// The table. Its memory is kept from one round to the next.
#[derive(Default)]
pub struct Knapsack {
    /// Longest first.
    choices: Vec<Choice>,
    cells: Vec<i32>,
    /// Where in `cells` the row starts for the choices from each one on.
    rows: Vec<usize>,
    scratch: Vec<i32>,
    /// A cell covers 2 to this power steps of size.
    shift: u32,
    width: usize,
    most_pieces: u32,
    /// From one layer of a row to the next; 0 if there is only one.
    stride: usize,
}

/// Hears a pattern and its profit. It gives a floor for the rest of the walk, or `None` to end it.
pub type Finder<'a> = &'a mut dyn FnMut(&[(u32, u32)], i64) -> Option<i64>;

/// What a walk looks for and where it has got to.
pub struct Walk<'a> {
    /// Patterns must have more profit than this.
    pub floor: i64,
    /// The most room that a pattern may leave.
    pub spare: i64,
    /// The walk gives up when these run out.
    pub steps: i64,
    /// Items to leave out.
    pub barred: &'a [bool],
    /// Hears each pattern above the floor.
    pub found: Finder<'a>,
    /// The pattern so far. It starts empty.
    pub pieces: Pieces,
}

impl Knapsack {
    /// Tabulates rooms up to `room` in about `most_cells`, for patterns that leave at most `spare`.
    /// Gives the work done.
    pub fn prepare(
        &mut self,
        choices: Vec<Choice>,
        (room, spare): (i64, i64),
        most_pieces: Option<u32>,
        most_cells: usize,
    ) -> usize {
        let most_cells = most_cells / (choices.len() + 1);
        // Layers must not make the table too coarse. Without them the walk still counts the pieces.
        let layers = most_pieces
            .map(|most| most as usize + 1)
            .filter(|layers| most_cells / layers >= 256)
            .unwrap_or(1);
        let widest = (most_cells / layers).clamp(64, PARAMETERS.table_width) as i64;
        self.shift = (0..).find(|&shift| room >> shift < widest).unwrap_or_default();
        let width = (room >> self.shift) as usize + 1;
        (self.width, self.most_pieces) = (width, most_pieces.unwrap_or(u32::MAX));
        self.stride = if layers > 1 { width } else { 0 };
        // Rounding down can only make a pattern seem to leave more: by under a cell for each piece.
        let blur =
            if self.shift == 0 { 0 } else { choices.last().map_or(0, |shortest| room / shortest.size + 1) };
        let window = ((spare >> self.shift) + blur + 1).min(width as i64) as usize;
        let size = width * layers;
        if self.cells.len() < size * (choices.len() + 1) {
            self.cells = vec![0; size * (choices.len() + 1)];
        }
        self.scratch.resize(width, 0);
        for layer in self.cells[..size].chunks_mut(width) {
            layer[..window].fill(0);
            layer[window..].fill(UNREACHABLE);
        }
        self.rows.clear();
        self.rows.resize(choices.len() + 1, 0);
        let (mut start, mut passes) = (0, 1);
        for (index, choice) in choices.iter().enumerate().rev() {
            if choice.profit > 0 || window < width {
                let (previous, row) = self.cells[start..].split_at_mut(size);
                passes += match layers {
                    1 => add_choice(&mut row[..size], previous, choice, self.shift),
                    _ => {
                        add_counted_choice(&mut row[..size], previous, &mut self.scratch, choice, self.shift)
                    }
                };
                start += size;
            }
            self.rows[index] = start;
        }
        self.choices = choices;
        passes * (width / 6 + 20)
    }

    /// The choices that the table was made for.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    /// Whether a cell is one step, so that the table's profits can be reached.
    pub fn is_exact(&self) -> bool {
        self.shift == 0
    }

    /// No pattern has more profit in this room.
    pub fn bound(&self, room: i64) -> i64 {
        self.rest(0, room, self.most_pieces)
    }

    /// The least and the most room of each cell that some pattern may reach, with its bound.
    pub fn cells(&self) -> impl Iterator<Item = ((i64, i64), i64)> {
        let cell = |cell: i64| {
            ((cell << self.shift, ((cell + 1) << self.shift) - 1), self.bound(cell << self.shift))
        };
        (0..self.width as i64).map(cell).filter(|&(_, profit)| profit > i64::from(UNREACHABLE + MOST_PROFIT))
    }

    /// The most that so many pieces of the choices from `first` on can add in this room.
    fn rest(&self, first: usize, room: i64, pieces: u32) -> i64 {
        self.cells[self.rows[first] + pieces as usize * self.stride + (room >> self.shift) as usize].into()
    }

    /// No pattern whose longest piece is the choice `first` has more profit in this room.
    pub fn bound_led_by(&self, first: usize, room: i64) -> Option<i64> {
        let Choice { size, most, profit, .. } = self.choices[first];
        let counts = (1..=i64::from(most.min(self.most_pieces))).take_while(|count| count * size <= room);
        let rest = |count: i64| self.rest(first + 1, room - count * size, self.most_pieces - count as u32);
        counts.map(|count| count * i64::from(profit) + rest(count)).max()
    }

    /// Walks the patterns whose longest piece is the choice `first`.
    pub fn walk_led_by(&self, first: usize, room: i64, walk: &mut Walk<'_>) {
        self.take(first, room, self.most_pieces, 0, walk);
    }

    fn take(&self, index: usize, room: i64, pieces: u32, profit: i64, walk: &mut Walk<'_>) {
        let choice = &self.choices[index];
        if walk.barred[choice.item as usize] {
            return;
        }
        let most = i64::from(choice.most.min(pieces));
        for count in (1..=if most * choice.size <= room { most } else { room / choice.size }).rev() {
            let (room, profit) = (room - count * choice.size, profit + count * i64::from(choice.profit));
            let pieces = pieces - count as u32;
            walk.steps -= 1;
            if walk.steps < 0 {
                return;
            }
            if profit + self.rest(index + 1, room, pieces) > walk.floor {
                walk.pieces.push((choice.item, count as u32));
                self.extend(index + 1, room, pieces, profit, walk);
                walk.pieces.pop();
            }
        }
    }

    fn extend(&self, first: usize, room: i64, pieces: u32, profit: i64, walk: &mut Walk<'_>) {
        let fitting = first + self.choices[first..].partition_point(|choice| choice.size > room);
        walk.steps -= 2;
        for index in fitting..self.choices.len() {
            walk.steps -= 1;
            if walk.steps < 0 || pieces == 0 || profit + self.rest(index, room, pieces) <= walk.floor {
                break;
            }
            self.take(index, room, pieces, profit, walk);
        }
        if profit > walk.floor && room <= walk.spare && walk.steps >= 0 {
            match (walk.found)(&walk.pieces, profit) {
                Some(floor) => walk.floor = walk.floor.max(floor),
                None => walk.steps = -1,
            }
        }
    }
}

/// Fills each layer of `row` from those of `previous` with fewer pieces left. Gives the passes made.
fn add_counted_choice(
    row: &mut [i32],
    previous: &[i32],
    scratch: &mut [i32],
    choice: &Choice,
    shift: u32,
) -> usize {
    let (width, size, mut passes) = (scratch.len(), (choice.size >> shift) as usize, 0);
    row.copy_from_slice(previous);
    for (pieces, layer) in row.chunks_mut(width).enumerate() {
        for count in (1..=pieces.min(choice.most as usize)).take_while(|count| count * size < width) {
            scratch.copy_from_slice(layer);
            let (offset, fewer) = (count * size, &previous[(pieces - count) * width..]);
            kernel::take_or_leave(
                &mut layer[offset..],
                &scratch[offset..],
                fewer,
                choice.profit * count as i32,
            );
            passes += 2;
        }
        if size == 0 {
            layer.iter_mut().for_each(|cell| *cell = MOST_PROFIT.min(*cell));
        }
    }
    passes + row.len() / width
}

/// Fills `row` from `previous`, taking copies in lots of 1, 2, 4 and so on. Gives the passes made.
fn add_choice(row: &mut [i32], previous: &[i32], choice: &Choice, shift: u32) -> usize {
    let (mut left, mut lot, mut passes) = (choice.most, 1, 0);
    let size = (choice.size >> shift) as usize;
    if size >= 16 && choice.most as usize == (row.len() - 1) / size {
        // As many copies as fit: each stretch builds on the one before it, in one pass.
        row[..size].copy_from_slice(&previous[..size]);
        for start in (size..row.len()).step_by(size) {
            let (done, rest) = row.split_at_mut(start);
            kernel::take_or_leave(rest, &previous[start..], &done[start - size..], choice.profit);
        }
        return 1;
    }
    while left > 0 {
        let count = lot.min(left);
        let (offset, profit) = ((size * count as usize).min(row.len()), choice.profit * count as i32);
        if passes == 0 {
            row[..offset].copy_from_slice(&previous[..offset]);
            kernel::take_or_leave(&mut row[offset..], &previous[offset..], previous, profit);
        } else {
            kernel::take_or_leave_in_place(row, offset, profit);
        }
        (left, lot, passes) = (left - count, lot * 2, passes + 1);
    }
    if size == 0 {
        // Pieces that round to nothing would add up without end.
        row.iter_mut().for_each(|cell| *cell = MOST_PROFIT.min(*cell));
    }
    2 * passes - 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    fn every_profit(
        choices: &[Choice],
        (room, spare): (i64, i64),
        pieces: i64,
        profit: Option<i64>,
        profits: &mut Vec<i64>,
    ) {
        let Some((choice, rest)) = choices.split_first() else {
            return profits.extend(profit.filter(|_| room <= spare));
        };
        every_profit(rest, (room, spare), pieces, profit, profits);
        for count in 1..=(room / choice.size).min(choice.most.into()).min(pieces) {
            let profit = profit.unwrap_or(0) + count * i64::from(choice.profit);
            every_profit(rest, (room - count * choice.size, spare), pieces - count, Some(profit), profits);
        }
    }

    #[test]
    fn the_walk_lists_just_the_patterns_above_the_floor_at_any_grain() {
        let mut listed_in_all = 0;
        for seed in 0..400 {
            let mut random = Random(seed);
            let room = 200 + random.below(3000) as i64;
            let mut sizes: Vec<i64> = (0..6).map(|_| 1 + random.below(room as usize / 2) as i64).collect();
            sizes.sort_by(|one, other| other.cmp(one));
            let choice = |(item, size): (u32, i64)| Choice {
                item,
                size,
                most: (1 + random.below(5) as u32).min((room / size) as u32),
                profit: random.below(1000) as i32 - 200,
            };
            let choices: Vec<Choice> = (0..).zip(sizes).map(choice).collect();
            let (spare, floor) = ([room, 40][random.below(2)], random.below(2000) as i64 - 300);
            let mut expected = Vec::new();
            let most_pieces = (seed % 3 == 0).then(|| 1 + random.below(5) as u32);
            every_profit(
                &choices,
                (room, spare),
                most_pieces.map_or(i64::MAX, i64::from),
                None,
                &mut expected,
            );
            expected.retain(|&profit| profit > floor);
            expected.sort_unstable();
            for most_cells in [1, 12_000, 1 << 20] {
                let (mut knapsack, mut listed) = (Knapsack::default(), Vec::new());
                knapsack.prepare(choices.clone(), (room, spare), most_pieces, most_cells);
                let found = &mut |_: &[(u32, u32)], profit| {
                    listed.push(profit);
                    Some(floor)
                };
                let mut walk =
                    Walk { floor, spare, steps: i64::MAX, barred: &[false; 6], found, pieces: Vec::new() };
                (0..6).for_each(|first| knapsack.walk_led_by(first, room, &mut walk));
                listed.sort_unstable();
                assert_eq!(listed, expected, "seed {seed}");
                listed_in_all += listed.len();
            }
        }
        assert!(listed_in_all > 1000);
    }
}
