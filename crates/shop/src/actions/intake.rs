//! Taking in operations from elsewhere. A link, a receipt and a backup all come this way.

use std::collections::BTreeSet;

use retalho_core::{Job, Stock, limits};

use super::{Author, Writer};
use crate::jobs::CheckedRelease;
use crate::log::{
    Change, Clock, Correction, Intake, IntakeKind, Log, Operation, OperationId, OperationSet, Subject,
};
use crate::rack::{Code, RackBar, Series};
use crate::{Conflict, Id, Shop};

/// Far beyond any date, and far enough below the greatest number to go on counting from.
const LAST_CLOCK: Clock = 1 << 60;

/// Whether an operation from elsewhere could have been written by Retalho. A plan must pass the checker.
/// One of a later version can't be judged, and passes.
pub fn is_sound(operation: &Operation) -> bool {
    let Some(fact) = operation.read().filter(|_| operation.clock < LAST_CLOCK) else {
        return operation.clock < LAST_CLOCK && operation.is_of_later_version();
    };
    let is_length = |length| Stock::new(length).validate().is_ok();
    match fact.change {
        Change::Added(details) => details.validate().is_ok(),
        Change::Corrected(corrections) => corrections.into_iter().all(|correction: Correction| {
            let mut bar = RackBar::default();
            bar.details.length = limits::LENGTH;
            bar.correct(correction);
            bar.details.validate().is_ok()
        }),
        Change::Listed(revision) => revision.list.unpack().is_some_and(|list| list.is_sound()),
        Change::Priced(prices) => prices.are_sound(),
        Change::Released(packed) => {
            packed.unpack().and_then(|release| CheckedRelease::new(Id::default(), release)).is_some()
        }
        Change::Numbered { first, count } => {
            first.after(count).series() == first.series() && first <= Code::LAST
        }
        Change::Stocked(usual) => {
            Job { stock: usual.stock(), settings: usual.settings, ..Job::default() }.validate().is_ok()
        }
        Change::Counted { measured, .. } => measured.is_none_or(is_length),
        Change::CutOrder(_, order) => order.0.iter().all(|&(length, count)| is_length(length) && count > 0),
        _ => true,
    }
}

/// Sound operations on their way into a shop, so that a long list can be added a few at a time.
pub struct Incoming {
    rest: std::vec::IntoIter<Operation>,
    offered: OperationSet,
    brought: Vec<OperationId>,
    threats: Vec<(OperationId, Vec<OperationId>)>,
}

impl Incoming {
    /// Nothing is added yet.
    pub fn new(shop: &Shop, operations: Vec<Operation>) -> Self {
        let offered = operations.iter().map(|operation| operation.id).collect();
        let threats = threats(shop.log(), &operations);
        Self { rest: operations.into_iter(), offered, brought: Vec::new(), threats }
    }

    /// Adds at most so many to the shop, and says whether any are left.
    pub fn add(&mut self, shop: &mut Shop, most: usize) -> bool {
        for operation in self.rest.by_ref().take(most) {
            let id = operation.id;
            self.brought.extend(shop.insert(operation).then_some(id));
        }
        self.rest.len() > 0
    }

    /// Adds the rest, and says whether they have changed anything. It leaves the shop to be settled.
    ///
    /// Work that stands on either side stands afterwards, even if the other side had set it aside, by a Replace or by
    /// undoing an intake. A Replace sets aside all that is not offered. Nothing is dropped, so all of it can be undone.
    pub fn take_in(mut self, writer: &mut Writer<'_>, kind: IntakeKind) -> bool {
        self.add(writer.shop, usize::MAX);
        let Self { offered, brought, threats, .. } = self;
        let brought: OperationSet = brought.into_iter().collect();
        let log = writer.shop.log();
        let set_aside: OperationSet = match kind {
            IntakeKind::Replace => {
                log.operations().iter().map(|it| it.id).filter(|&id| !offered.contains(id)).collect()
            }
            _ => {
                let threats = threats.into_iter().filter(|(undoer, _)| !log.is_undone(*undoer));
                let lifted = threats.flat_map(|(undoer, others)| others.into_iter().chain([undoer]));
                lifted.chain(hindrances(log, &offered)).collect()
            }
        };
        let is_change = !(brought.is_empty() && set_aside.is_empty());
        writer.end_action();
        // Opening a link is no change to undo: its job can be deleted.
        if is_change && (kind != IntakeKind::Link || !set_aside.is_empty()) {
            writer.write(Subject::Log, &Change::TookIn(Intake { kind, brought, set_aside }));
        }
        is_change
    }
}

/// What must be undone for the `offered` operations, and no others, to come back.
fn hindrances(log: &Log, offered: &OperationSet) -> Vec<OperationId> {
    let undone = log.members(offered).filter(|operation| log.is_undone(operation.id));
    let undoers = undone.flat_map(|operation| log.undoers(operation)).map(|undoer| undoer.id);
    let undoers: BTreeSet<OperationId> =
        undoers.filter(|&id| !log.is_undone(id) && !offered.contains(id)).collect();
    let mut hindrances = Vec::new();
    for fact in log.members(&undoers.into_iter().collect()).filter_map(Operation::read) {
        if let Some(targets) = set_aside_by(&fact.change) {
            hindrances.push(fact.stamp.1);
            hindrances.extend(log.members(targets).map(|it| it.id).filter(|&id| !offered.contains(id)));
        }
    }
    hindrances
}

/// The offered operations that would set aside work which stands here, each with the rest of what it sets aside.
fn threats(log: &Log, offered: &[Operation]) -> Vec<(OperationId, Vec<OperationId>)> {
    let is_about_log = |operation: &Operation| operation.subject() == Some(Subject::Log);
    let stands = |id| log.contains(id) && !log.is_undone(id);
    let is_work = |operation: &Operation| {
        !is_about_log(operation) || operation.read().is_some_and(|fact| set_aside_by(&fact.change).is_none())
    };
    let news = offered.iter().filter(|operation| is_about_log(operation) && !log.contains(operation.id));
    let threats = news.filter_map(Operation::read).filter_map(|fact| {
        let targets = set_aside_by(&fact.change)?;
        log.members(targets).find(|operation| stands(operation.id) && is_work(operation))?;
        let all = log.members(targets).chain(offered.iter().filter(|it| targets.contains(it.id)));
        Some((fact.stamp.1, all.map(|operation| operation.id).filter(|&id| !stands(id)).collect()))
    });
    threats.collect()
}

/// What a change takes back wholesale, for where it came from.
fn set_aside_by(change: &Change) -> Option<&OperationSet> {
    match change {
        Change::Undid { targets, is_intake: true } | Change::TookIn(Intake { set_aside: targets, .. }) => {
            Some(targets)
        }
        _ => None,
    }
}

/// Takes in a plan's link. If it is another device's, what is cut here goes back as a receipt, and this device
/// gives out no codes of the link's series.
pub fn take_in_link(writer: &mut Writer<'_>, operations: Vec<Operation>) {
    let (device, log) = (writer.author.device, writer.shop.log());
    let held: OperationSet = operations.iter().map(|operation| operation.id).collect();
    let news = operations.iter().filter(|it| it.subject().is_some_and(|subject| !log.knows(subject)));
    let (mut jobs, mut is_our_series) = (BTreeSet::new(), false);
    for fact in news.filter_map(Operation::read) {
        match (fact.subject, fact.change) {
            (Subject::Release(_), Change::Numbered { first, .. }) => {
                is_our_series |= first.series() == writer.author.series
            }
            (Subject::Release(_), Change::Released(packed)) => {
                jobs.extend(packed.unpack().into_iter().flat_map(|release| release.jobs).map(|job| job.id));
            }
            _ => {}
        }
    }
    Incoming::new(writer.shop, operations).take_in(writer, IntakeKind::Link);
    for job in jobs {
        writer.write(Subject::Job(job), &Change::CameByLink { device, operations: held.clone() });
    }
    if is_our_series {
        writer.shop.settle();
        take_letters(writer.author, writer.shop);
    }
}

/// Has a device leave its series if another is giving out codes of it: `after` is `before` with that one's work.
pub fn keep_codes_apart(author: &mut Author, before: &Shop, after: &Shop) {
    let is_ours = |conflict: &Conflict| matches!(conflict, Conflict::CodeTwice(code) if Code::parse(code).is_some_and(|code| code.series() == author.series));
    let has_clashed = after.conflicts().difference(before.conflicts()).any(is_ours);
    if has_clashed || after.next_code(author.series) > before.next_code(author.series) {
        take_letters(author, after);
    }
}

/// Draws letters that no code in the shop has.
fn take_letters(author: &mut Author, shop: &Shop) {
    let drawn =
        std::iter::successors(Some(Series::drawn(author.draw().0 as u32)), |series| Some(series.next()));
    let mut unused =
        drawn.take(Series::LAST.0 as usize).filter(|&it| shop.next_code(it) == Code::FIRST.within(it));
    author.series = unused.next().unwrap_or(author.series.next());
}
