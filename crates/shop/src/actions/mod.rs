//! Each thing that a person can do to a shop, as the operations that say it. One that is refused writes none.

pub mod conflicts;
pub mod intake;
pub mod jobs;
pub mod rack;
pub mod saw;

use retalho_core::text::Message;
use retalho_solver::random::Random;

use crate::log::{Change, Clock, Operation, OperationId, OperationSet, Subject};
use crate::rack::{Code, Series, bar_name};
use crate::{Id, Shop, Time};

/// One open page, as the writer of operations.
#[derive(Clone, Debug)]
pub struct Author {
    /// The device that it is on.
    pub device: Id,
    /// The letters of the codes that this device gives out.
    pub series: Series,
    id: Id,
    count: u32,
    random: Random,
}

impl Author {
    /// `seed` must be random: every id that it draws comes of it.
    pub fn new(seed: u64, device: Id, series: Series) -> Self {
        let mut random = Random(seed);
        Self { device, series, id: Id(random.bits()), count: 0, random }
    }

    /// An id for a new thing.
    pub fn draw(&mut self) -> Id {
        Id(self.random.bits())
    }
}

/// Writes operations to a shop. Those of one action share a clock, and are undone together.
pub struct Writer<'a> {
    shop: &'a mut Shop,
    author: &'a mut Author,
    now: Time,
    clock: Clock,
    /// The count of the action's first operation.
    first: u32,
}

impl<'a> Writer<'a> {
    /// Begins an action.
    pub fn new(shop: &'a mut Shop, author: &'a mut Author, now: Time) -> Self {
        let (clock, first) = (now.max(shop.log().clock().saturating_add(1)), author.count);
        Self { shop, author, now, clock, first }
    }

    /// The shop with all that has been written.
    pub fn shop(&mut self) -> &Shop {
        self.shop.settle();
        self.shop
    }

    /// Ends the action and begins another. Gives the operations of the one that ended, to undo it by.
    pub fn end_action(&mut self) -> OperationSet {
        let counts = std::mem::replace(&mut self.first, self.author.count)..self.author.count;
        self.clock = self.now.max(self.shop.log().clock().saturating_add(1));
        counts.map(|count| OperationId { author: self.author.id, count }).collect()
    }

    /// Adds one operation to the action.
    pub fn write(&mut self, subject: Subject, change: &Change) {
        let id = OperationId { author: self.author.id, count: self.author.count };
        self.author.count += 1;
        self.shop.insert(Operation::new(id, self.clock, self.now, subject, change));
    }

    /// The first code that this device has not given out.
    pub fn next_code(&mut self) -> Code {
        let series = self.author.series;
        self.shop().next_code(series)
    }

    /// Gives out so many codes in a row, on account of `subject`, and returns the first.
    fn give_codes(&mut self, subject: Subject, count: u32) -> Code {
        let first = self.next_code();
        self.write(subject, &Change::Numbered { first, count });
        first
    }
}

/// Whether an action ticked pieces on this device, so that undoing it throws away the record of work done.
pub fn is_cutting(shop: &Shop, action: &OperationSet) -> bool {
    let mut facts = shop.log().members(action).filter_map(Operation::read);
    facts.any(|fact| matches!(fact.change, Change::Ticked { .. } | Change::Spoiled(_)))
}

/// Takes back an action, and leaves every other. Refused if a bar that it brought has since been taken.
pub fn undo(writer: &mut Writer<'_>, action: &OperationSet) -> Result<(), Message> {
    let shop = writer.shop();
    let standing = shop.log().members(action).filter(|operation| !shop.log().is_undone(operation.id));
    let (mut targets, mut is_intake) = (Vec::new(), false);
    for fact in standing.filter_map(Operation::read) {
        targets.push(fact.stamp.1);
        let refusal = match (fact.subject, &fact.change) {
            (Subject::Bar(bar), Change::Added(details)) if shop.takers(bar).next().is_some() => {
                Err(message!("rack-changed", code = bar_name(&details.code)))
            }
            (Subject::Release(release), Change::Ticked { pieces, .. }) => {
                saw::may_untick(shop, release, pieces.iter().flat_map(Clone::clone))
            }
            (Subject::Release(release), Change::Spoiled(pieces)) => {
                saw::may_untick(shop, release, pieces.iter().copied())
            }
            (_, Change::TookIn(intake)) => {
                is_intake = true;
                targets.extend(shop.log().members(&intake.brought).map(|operation| operation.id));
                Ok(())
            }
            _ => Ok(()),
        };
        refusal.map_err(|cause| message!("rack-cannot-undo", cause = cause))?;
    }
    if targets.is_empty() {
        return Err(message!("rack-undone-already"));
    }
    writer.write(Subject::Log, &Change::Undid { targets: targets.into_iter().collect(), is_intake });
    Ok(())
}
