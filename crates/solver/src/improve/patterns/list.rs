//! The patterns that a pool of pieces allows, where bars must be so full that they can be listed.

use itertools::Itertools;

use super::deal::Group;
use super::taken::Taken;
use crate::effort::Effort;
use crate::knapsack::{Choice, Knapsack, Walk};
use crate::model::{Instance, Pattern, Pieces};
use crate::sorting::Sorting;

/// The most lengths in a pool.
pub const MOST_LENGTHS: usize = 128;
/// The most in a listed pattern.
pub const WIDEST: usize = 2 * BLOCK;
/// Most patterns have no more, so a loop over whole blocks is nearly always as long as the one before.
const BLOCK: usize = 4;
const STEPS_PER_COLUMN: i64 = 100;
const TABLE_CELLS: usize = 1 << 18;

/// A listed pattern.
#[derive(Clone, Copy)]
pub struct Column {
    /// A position among the classes of bar.
    pub class: usize,
    pub waste: i64,
    width: usize,
    /// Places in the pool, with their copies. Spare slots repeat the first place, with no copies.
    pieces: [(u8, u8); WIDEST],
}

/// A pool, its bars, and its patterns.
pub struct List {
    pub pool: Pieces,
    /// All bars of one bin and room.
    pub classes: Vec<Group>,
    pub columns: Vec<Column>,
    /// The room of all bars, less the load.
    spare: i64,
}

/// What is left once some columns are cut.
#[derive(Clone)]
pub struct Left {
    /// Positions among the columns, with their counts.
    pub chosen: Vec<(u32, u32)>,
    /// By place in the pool.
    pub wanted: [u32; MOST_LENGTHS],
    /// By class.
    pub bars: Vec<u32>,
    pub spare: i64,
}

impl Column {
    fn new(class: usize, waste: i64, pieces: impl ExactSizeIterator<Item = (u32, u32)>) -> Option<Self> {
        let mut column = Self { class, waste, width: pieces.len(), pieces: Default::default() };
        for (index, (place, copies)) in pieces.enumerate() {
            *column.pieces.get_mut(index)? = (place as u8, copies.try_into().ok()?);
        }
        let spare = (column.pieces[0].0, 0);
        column.pieces[column.width..].fill(spare);
        Some(column)
    }

    /// Places in the pool, with their copies.
    pub fn pieces(&self) -> impl Iterator<Item = (usize, u32)> {
        self.pieces[..self.width].iter().copied().map(widened)
    }

    /// Visits the same, each with its slot, and the spare slots of their last block.
    #[inline(always)]
    pub fn in_blocks(&self, mut visit: impl FnMut(usize, (usize, u32))) {
        (0..BLOCK).for_each(|slot| visit(slot, widened(self.pieces[slot])));
        if self.width > BLOCK {
            (BLOCK..WIDEST).for_each(|slot| visit(slot, widened(self.pieces[slot])));
        }
    }
}

fn widened((place, copies): (u8, u8)) -> (usize, u32) {
    (usize::from(place) % MOST_LENGTHS, copies.into())
}

impl List {
    /// The patterns taken out, and all that waste no more than the spare room halved so many times. `None` if
    /// there are more than `most`.
    pub fn new(
        instance: &Instance,
        taken: &Taken,
        (halvings, most): (usize, usize),
        table: &mut Knapsack,
        effort: &Effort<'_>,
    ) -> Option<Self> {
        let pool = (taken.pool.len() <= MOST_LENGTHS).then(|| taken.pool.clone())?;
        let join = |one: Group, other: Group| {
            if one.class() == other.class() {
                Ok(Group { bars: one.bars + other.bars, ..one })
            } else {
                Err((one, other))
            }
        };
        let mut groups = taken.groups.clone();
        groups.order();
        let classes: Vec<Group> = groups.into_iter().coalesce(join).collect();
        let spare = classes.iter().map(|class| class.room * i64::from(class.bars)).sum::<i64>()
            - instance.load(&pool);
        let (window, mut columns) = (spare >> halvings, Vec::new());
        for ((pattern, _), group) in taken.bars.iter().zip(&taken.groups) {
            let place =
                |&(item, copies): &(u32, u32)| (pool.partition_point(|other| other.0 < item) as u32, copies);
            let (class, waste) = (
                classes.partition_point(|class| class.class() < group.class()),
                group.room - pattern.load(instance),
            );
            columns.extend(
                Column::new(class, waste, pattern.pieces.iter().map(place)).filter(|_| waste > window),
            );
        }

        let size = |place: u32| instance.items[pool[place as usize].0 as usize].size;
        let choice =
            |(item, &(_, most)): (u32, &(u32, u32))| Choice { item, size: size(item), most, profit: 0 };
        let room = classes.iter().map(|class| class.room).max()?;
        effort.spend(table.prepare(
            (0..).zip(&pool).map(choice).collect(),
            (room, window),
            instance.most_pieces,
            TABLE_CELLS,
        ));
        let (budget, barred) = (STEPS_PER_COLUMN * most as i64, &[false; MOST_LENGTHS]);
        let mut steps = budget;
        for (class, &Group { bin, room, .. }) in classes.iter().enumerate() {
            let found = &mut |places: &[(u32, u32)], _| {
                let load: i64 = places.iter().map(|&(place, copies)| size(place) * i64::from(copies)).sum();
                let item = |&(place, copies): &(u32, u32)| (pool[place as usize].0, copies);
                if instance.fits_by_size()
                    || instance.holds(bin, &places.iter().map(item).collect::<Vec<_>>())
                {
                    columns.extend(Column::new(class, room - load, places.iter().copied()));
                }
                (columns.len() <= most).then_some(-1)
            };
            let mut walk = Walk { floor: -1, spare: window, steps, barred, found, pieces: Vec::new() };
            (0..pool.len()).for_each(|leader| table.walk_led_by(leader, room, &mut walk));
            steps = walk.steps;
        }
        effort.spend(4 * (budget - steps) as usize + 50 * columns.len() + instance.nesting.take_work());
        (steps >= 0).then_some(Self { pool, classes, columns, spare })
    }

    /// What is left before anything is cut.
    pub fn all(&self) -> Left {
        let wanted = std::array::from_fn(|place| self.pool.get(place).map_or(0, |&(_, quantity)| quantity));
        Left {
            chosen: Vec::new(),
            wanted,
            bars: self.classes.iter().map(|class| class.bars).collect(),
            spare: self.spare,
        }
    }

    /// The chosen columns as patterns.
    pub fn bars(&self, left: &Left) -> Vec<(Pattern, u32)> {
        let bar = |&(column, count): &(u32, u32)| {
            let column = &self.columns[column as usize];
            let pieces = column.pieces().map(|(place, copies)| (self.pool[place].0, copies)).collect();
            (Pattern { bin: self.classes[column.class].bin, pieces }, count)
        };
        left.chosen.iter().map(bar).collect()
    }
}

impl Left {
    pub fn is_empty(&self) -> bool {
        self.wanted == [0; MOST_LENGTHS]
    }

    /// How often a column can still be cut.
    #[inline]
    pub fn most(&self, column: &Column) -> u32 {
        let mut most = self.bars[column.class];
        column.in_blocks(|_, (place, _)| most = most.min(self.wanted[place]));
        if most == 0 {
            return 0;
        }
        column.in_blocks(|_, (place, copies)| {
            if most * copies > self.wanted[place] {
                most = self.wanted[place] / copies;
            }
        });
        if column.waste * i64::from(most) > self.spare { (self.spare / column.waste) as u32 } else { most }
    }

    pub fn cut(&mut self, list: &List, index: u32, count: u32) {
        let column = &list.columns[index as usize];
        column.pieces().for_each(|(place, copies)| self.wanted[place] -= copies * count);
        self.bars[column.class] -= count;
        self.spare -= column.waste * i64::from(count);
        self.chosen.push((index, count));
    }

    /// Takes the last cut back.
    pub fn undo(&mut self, list: &List) {
        let Some((index, count)) = self.chosen.pop() else { return };
        let column = &list.columns[index as usize];
        column.pieces().for_each(|(place, copies)| self.wanted[place] += copies * count);
        self.bars[column.class] += count;
        self.spare += column.waste * i64::from(count);
    }
}
