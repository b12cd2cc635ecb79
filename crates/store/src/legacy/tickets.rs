//! Plans that were held or cut.
//!
//! A ticket did not hold its job, and the ticks did not hold their plan. So both are kept as heirlooms, and become
//! a release when their job turns up: among the saved ones, on screen, or in a link.

use std::ops::Range;
use std::rc::Rc;

use retalho_core::{Cut, Job, Length, Way, WorthTable};
use retalho_shop::jobs::{CheckedRelease, List, Source};
use retalho_shop::log::{Change, Operation, Packed, Revision, Subject};
use retalho_shop::rack::{BarDetails, Code};
use retalho_shop::remainder::{JobList, Remainder};
use retalho_shop::worth::give_table;
use retalho_shop::{Id, Shop, Time};

use super::shape::TicketRow;
use super::{identity, remnants, rules};

/// A plan from before the log, for a job that is at hand.
pub struct EarlierPlan {
    /// The id that the job has, or gets.
    pub job: Id,
    /// Whether it was marked as cut.
    pub is_cut: bool,
    /// Its release and the place of the bar on screen, if it was in cutting mode.
    pub at_the_saw: Option<(Id, usize)>,
    /// The job, its release and its ticks.
    pub operations: Vec<Operation>,
}

/// A plan with its job.
pub(super) struct Held<'a> {
    pub release: Id,
    /// As it is to be listed.
    pub own: &'a Job,
    pub saved: Time,
    /// With the rack's remnants after its own stock.
    pub planned: Job,
    pub cuts: Vec<Vec<Cut>>,
    pub first_code: Option<Code>,
    /// 0 on a device that had it by a link, so that the release of the device that made it counts.
    pub released: Time,
}

impl TicketRow {
    fn filed_under(&self) -> Option<u64> {
        u64::from_str_radix(&self.fingerprint, 16).ok()
    }

    /// The fingerprint of its job where that was planned, before any piece was spoiled.
    pub(super) fn first_fingerprint(&self) -> Option<u64> {
        self.linked.split_once('.').map_or(self.filed_under(), |(job, _)| u64::from_str_radix(job, 16).ok())
    }

    pub(super) fn release(&self) -> Option<Id> {
        Some(release_id(self.filed_under()?, Code(self.first_code)))
    }

    /// The operations that keep it, and that tell the device which made it if it was cut.
    pub(super) fn keep(&self) -> Option<Vec<Operation>> {
        self.cuts()?;
        let text = serde_json::to_string(self).ok()?;
        let mut operations =
            vec![Operation::recovered(self.time, ticket_subject(self.filed_under()?), &Change::Kept(text))];
        if self.is_cut {
            for release in [self.release()?, release_id(self.first_fingerprint()?, Code(self.first_code))] {
                operations.push(Operation::recovered(
                    self.time,
                    Subject::Release(release),
                    &Change::CutBeforeLog,
                ));
            }
        }
        Some(operations)
    }

    pub(super) fn cuts(&self) -> Option<Vec<Vec<Cut>>> {
        let mut digits = self.ways.chars();
        let mut cut = |numbers: &Vec<u32>| {
            let (&[stock, count], parts) = numbers.split_first_chunk()?;
            let ways = parts.iter().filter(|_| !self.ways.is_empty());
            let ways = ways.map(|_| Way::ALL.get(digits.next()?.to_digit(10)? as usize).copied());
            let parts = parts.iter().map(|&row| row as usize).collect();
            Some(Cut { ways: ways.collect::<Option<_>>()?, ..Cut::new(stock as usize, count, parts) })
        };
        let cuts: Option<_> = self.cuts.iter().map(|cuts| cuts.iter().map(&mut cut).collect()).collect();
        cuts.filter(|_| digits.next().is_none())
    }
}

/// The same on the device that made a plan and on one that had its link.
pub(super) fn release_id(fingerprint: u64, first_code: Code) -> Id {
    Id::of_contents(&("release", fingerprint, first_code))
}

fn ticket_subject(fingerprint: u64) -> Subject {
    Subject::Heirloom(Id::of_contents(&("ticket", fingerprint)))
}

fn ticks_subject(key: u64) -> Subject {
    Subject::Heirloom(Id::of_contents(&("ticks", key)))
}

fn kept(shop: &Shop, subject: Subject) -> Option<String> {
    shop.log()
        .facts(subject)
        .pop()
        .and_then(|fact| if let Change::Kept(text) = fact.change { Some(text) } else { None })
}

pub(super) fn filed(shop: &Shop, fingerprint: u64) -> Option<TicketRow> {
    serde_json::from_str(&kept(shop, ticket_subject(fingerprint))?).ok()
}

/// The operations that keep each line of the stored ticks. A star marks the one that was in cutting mode.
pub(super) fn keep_ticks(text: &str) -> impl Iterator<Item = Operation> {
    text.lines().filter_map(|line| {
        let key = line.trim_start_matches('*').split(' ').next()?.parse().ok()?;
        Some(Operation::recovered(0, ticks_subject(key), &Change::Kept(line.to_owned())))
    })
}

/// The pieces that a line has ticked. It is the key, the current bar, and then runs of pieces cut and not, by turns.
fn ticked(line: &str) -> Option<Vec<Range<u32>>> {
    let (mut runs, mut next) = (Vec::new(), 0_u32);
    for (index, run) in line.split(' ').skip(2).enumerate() {
        let pieces = next..next.checked_add(run.parse().ok()?)?;
        next = pieces.end;
        runs.extend((index % 2 == 0 && !pieces.is_empty()).then_some(pieces));
    }
    Some(runs).filter(|runs| !runs.is_empty())
}

/// The plan that an earlier release held or cut for a job of these very lengths and settings.
pub fn earlier_plan(shop: &Shop, job: &Job) -> Option<EarlierPlan> {
    plan_of(shop, job, 0)
}

/// As [`earlier_plan`], for a job that was saved at this time.
pub(super) fn plan_of(shop: &Shop, job: &Job, saved: Time) -> Option<EarlierPlan> {
    // A kerf that was not named has since been written in.
    let mut unstated = job.clone();
    unstated.settings.kerf.take_if(|kerf| *kerf == Length::ZERO);
    let fingerprints =
        [job, &unstated].map(|job| [Some(identity::fingerprint(job)), identity::first_fingerprint(job)]);
    let ticket =
        fingerprints.into_iter().flatten().flatten().find_map(|fingerprint| filed(shop, fingerprint))?;

    let mut planned = job.clone();
    planned.stock.retain(|stock| identity::code_of(stock).is_none());
    for row in &ticket.taken {
        planned.stock.push(remnants::remnant(row)?.2.stock());
    }
    for (material, points) in &ticket.worth {
        let table =
            WorthTable(points.iter().map(|&(length, worth)| (Length(length), Length(worth))).collect());
        give_table(&mut planned, material, &table);
    }
    let released = if ticket.linked.is_empty() { ticket.time } else { 0 };
    let first_code = Some(Code(ticket.first_code));
    let held = Held {
        release: ticket.release()?,
        own: job,
        saved,
        planned,
        cuts: ticket.cuts()?,
        first_code,
        released,
    };
    held.operations(shop, ticket.is_cut)
}

impl Held<'_> {
    /// `None` if its plan fails the checker.
    pub(super) fn operations(self, shop: &Shop, is_cut: bool) -> Option<EarlierPlan> {
        let Self { release: id, own, saved, planned, cuts, first_code, released } = self;
        let coded = planned
            .stock
            .iter()
            .enumerate()
            .filter_map(|(row, stock)| Some((row, identity::code_of(stock)?, stock)));
        let sources = coded.map(|(row, code, stock)| {
            let (material, length) = (stock.material.clone(), stock.length);
            let listed = BarDetails { code: code.to_string(), material, length, ..BarDetails::default() };
            let bar = remnants::find(shop, &listed).unwrap_or_else(|| identity::as_listed(code, &listed));
            let BarDetails { place, batch, .. } = shop.bar(bar).map_or(listed, |bar| bar.details.clone());
            Source { row, bar, place, batch, left_by: None }
        });
        let sources = sources.collect();
        let is_within_stock = cuts.iter().flatten().all(|cut| cut.stock < planned.stock.len());

        let job = Id::of_contents(&("job", id));
        let (listed, mut operations) = saved_job(job, own, saved);
        let remainder =
            is_within_stock.then(|| Remainder::of_plan(listed, rules::spelled_out(&planned), sources))?;
        let (release, prices) = remainder.release(&cuts);
        let checked = CheckedRelease::new(id, release)?;
        let mut write = |subject, change| operations.push(Operation::recovered(released, subject, &change));
        write(Subject::Job(job), Change::Planned(id));
        write(Subject::Release(id), Change::Released(Packed::new(&checked.release)));
        write(Subject::Release(id), Change::Priced(prices));
        if let Some(first) = first_code {
            write(Subject::Release(id), Change::Numbered { first, count: checked.remnants() });
        }
        let line = kept(shop, ticks_subject(identity::of_progress(&checked.release.job, &checked.plan)));
        if let Some(pieces) = line.as_deref().and_then(ticked).filter(|_| !is_cut) {
            write(Subject::Release(id), Change::Ticked { pieces, is_cut: true });
        }
        let place =
            line.filter(|line| line.starts_with('*')).and_then(|line| line.split(' ').nth(1)?.parse().ok());
        Some(EarlierPlan { job, is_cut, at_the_saw: place.map(|place| (id, place)), operations })
    }
}

/// A job as it was saved at this time, and the operations that say so.
pub(super) fn saved_job(id: Id, job: &Job, saved: Time) -> (JobList, Vec<Operation>) {
    let (list, prices) = List::new(&rules::spelled_out(job), None, id);
    let listed = Change::Listed(Revision { id, parents: Vec::new(), list: Packed::new(&list) });
    let changes = [listed].into_iter().chain((!prices.is_empty()).then(|| Change::Priced(prices.clone())));
    let operations = changes.map(|change| Operation::recovered(saved, Subject::Job(id), &change)).collect();
    (JobList { id, parent: None, list: Rc::new(list), prices }, operations)
}
