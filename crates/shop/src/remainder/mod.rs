//! What is still to cut of a job, and from what.
//!
//! An edit, a spoiled piece, a receipt and a remnant that has gone all come to the same question: does the job's
//! release still give just the pieces that are owed, from bars that are there? If not, the remainder is planned.

mod in_turn;
mod stock;

pub use in_turn::InTurn;

use std::rc::Rc;

use retalho_core::text::Message;
use retalho_core::{Cut, Job, Length, Part, limits, part_name};

use crate::jobs::{CutPieces, List, PartId, Prices, Release, ReleasedJob, Source, Tally};
use crate::rack::bar_name;
use crate::study::book::Book;
use crate::{Cutting, Id, SavedJob, Shop};

/// A job with the list that it is to be planned by, which need not have been saved yet.
#[derive(Clone, Debug, PartialEq)]
pub struct JobList {
    /// The job.
    pub id: Id,
    /// The revision that the list was made from.
    pub parent: Option<Id>,
    /// The list.
    pub list: Rc<List>,
    /// Its prices.
    pub prices: Prices,
}

/// Where a job stands.
#[derive(Clone, Debug)]
pub enum Standing {
    /// Its release gives just what is owed.
    Released(Cutting),
    /// Nothing is owed. This is the last release that cut a piece of it.
    Cut(Cutting),
    /// It needs a plan.
    Open(Rc<Remainder>),
}

/// Why a release no longer holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outdated {
    /// The list or the settings have changed.
    Revised,
    /// Other pieces are owed: one was spoiled, or some were cut by another plan.
    OtherPiecesOwed,
    /// The bar with this code has gone, measures otherwise, or is another release's.
    BarMissing(String),
}

/// The pieces that one job or several are owed, as a job to plan.
#[derive(Clone, Debug, PartialEq)]
pub struct Remainder {
    /// With the rack's bars after its own stock.
    pub job: Job,
    /// The jobs that it is of.
    pub lists: Vec<JobList>,
    /// The rows of its stock that are bars on the rack.
    pub sources: Vec<Source>,
    /// The release that a plan of it would replace, and why.
    pub replaces: Option<(Id, Outdated)>,
    parts: Vec<PartId>,
    shares: Vec<ReleasedJob>,
    /// For each of the lists.
    owed: Vec<Vec<u32>>,
}

impl JobList {
    /// A job as it was last saved.
    pub fn saved(job: SavedJob) -> Self {
        Self { id: job.id, parent: Some(job.revision), list: job.list, prices: job.prices }
    }

    /// A job as someone has it on screen, made from the revision `parent`. `fresh` is a random id.
    pub fn typed(shop: &Shop, id: Id, parent: Option<Id>, job: &Job, fresh: Id) -> Self {
        let (list, prices) = List::new(job, shop.job(id).as_ref().map(|saved| &*saved.list), fresh);
        Self { id, parent, list: Rc::new(list), prices }
    }

    /// Its list set against what is cut.
    pub fn tally(&self, shop: &Shop) -> Tally {
        Tally::new(&self.list, self.cut(shop))
    }

    /// Where it stands. A job that was released with others is planned again with them.
    pub fn standing(&self, shop: &Shop, use_rack: bool) -> Result<Standing, Message> {
        let cuttings = self.cuttings(shop);
        let current =
            cuttings.iter().find(|it| it.is_at_the_saw() || it.is_current && !it.spoiled.is_empty());
        let listed = |job: &ReleasedJob| {
            if job.id == self.id { Some(self.clone()) } else { shop.job(job.id).map(Self::saved) }
        };
        let lists = current.map_or_else(
            || vec![self.clone()],
            |it| it.release.release.jobs.iter().filter_map(listed).collect(),
        );
        let replaces = match current
            .filter(|it| it.is_at_the_saw())
            .map(|cutting| (cutting, outdated(shop, cutting, &lists)))
        {
            Some((cutting, None)) => return Ok(Standing::Released(cutting.clone())),
            other => other.and_then(|(cutting, why)| Some((cutting.id(), why?))),
        };
        let is_owed_nothing = lists.iter().all(|listed| listed.tally(shop).owed_in_all() == 0);
        match cuttings
            .into_iter()
            .filter(|cutting| cutting.last_cut.is_some())
            .max_by_key(|cutting| cutting.last_cut)
        {
            Some(last) if is_owed_nothing => Ok(Standing::Cut(last)),
            _ => {
                Ok(Standing::Open(Rc::new(Remainder { replaces, ..Remainder::new(shop, lists, use_rack)? })))
            }
        }
    }

    fn cuttings(&self, shop: &Shop) -> Vec<Cutting> {
        shop.job(self.id).map(|saved| shop.cuttings(&saved)).unwrap_or_default()
    }

    fn cut(&self, shop: &Shop) -> Vec<CutPieces> {
        self.cuttings(shop).iter().flat_map(|cutting| cutting.cut_for(self.id)).collect()
    }

    /// The job with only the pieces that are owed, and the id of each row.
    fn owed_job(&self, tally: &Tally) -> (Job, Vec<PartId>) {
        let mut job = self.prices.put_on(&self.list.job);
        let rows: Vec<usize> = (0..job.parts.len()).filter(|&row| tally.owed[row] > 0).collect();
        if tally.cut > 0 {
            // A part with no name goes by its row, and must keep the number that is on its first pieces.
            let part = |(place, &row): (usize, &usize)| Part {
                label: if place == row { job.parts[row].label.clone() } else { part_name(&job, row) },
                quantity: tally.owed[row],
                ..job.parts[row].clone()
            };
            (job.parts, job.sets) = (rows.iter().enumerate().map(part).collect(), None);
        }
        (job, rows.into_iter().map(|row| self.list.parts[row]).collect())
    }
}

/// `None` while a release holds for these lists.
fn outdated(shop: &Shop, cutting: &Cutting, lists: &[JobList]) -> Option<Outdated> {
    if !lists.iter().map(|listed| listed.list.setup).eq(cutting
        .release
        .release
        .jobs
        .iter()
        .map(|job| job.setup))
    {
        return Some(Outdated::Revised);
    }
    let gives_what_is_owed = |listed: &JobList| {
        let (cut, pending) = (listed.cut(shop), cutting.pending_for(listed.id));
        let owed = Tally::new(&listed.list, cut.clone()).owed_in_all();
        owed == pending.iter().map(|pieces| pieces.count).sum::<u32>()
            && Tally::new(&listed.list, [cut, pending].concat()).owed_in_all() == 0
    };
    if !lists.iter().all(gives_what_is_owed) {
        return Some(Outdated::OtherPiecesOwed);
    }
    let mut stations = cutting.release.stations.iter().enumerate();
    let missing = stations.find(|&(place, _)| whereabouts(shop, cutting, place) == Whereabouts::Missing);
    missing.map(|(_, station)| Outdated::BarMissing(cutting.release.stock(station).label.clone()))
}

/// Whether the bar for one of a release's stations is there to be cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whereabouts {
    /// It is, or it has been cut.
    AtHand,
    /// This other release has yet to leave it.
    Awaited(Id),
    /// It has gone, measures otherwise, or is another release's.
    Missing,
}

/// Where the bar is for the station at `place`.
pub fn whereabouts(shop: &Shop, cutting: &Cutting, place: usize) -> Whereabouts {
    let (checked, progress, station) =
        (&cutting.release, &cutting.progress, &cutting.release.stations[place]);
    let there = |is_there| if is_there { Whereabouts::AtHand } else { Whereabouts::Missing };
    if progress.is_begun(station) {
        let is_short = |left: Length| cutting.offcut(place).is_some_and(|due| left < due.details.length);
        let left = shop.bar(cutting.id().child(place));
        let is_gone = || left.is_some_and(|left| left.fate.is_some() || is_short(left.details.length));
        return there(progress.is_finished(station) || !is_gone());
    }
    let Some(source) = checked.source(station) else { return Whereabouts::AtHand };
    let bar = shop.bar(source.bar);
    let is_unfinished = |parent: &Id| bar.is_none_or(|bar| bar.reserved_by == Some(*parent));
    match source.left_by.filter(is_unfinished) {
        Some(parent) if shop.cutting(parent).is_some_and(|parent| parent.is_at_the_saw()) => {
            Whereabouts::Awaited(parent)
        }
        // A remnant that measures more than was planned still gives its pieces.
        _ => there(bar.is_some_and(|bar| {
            bar.reserved_by == Some(cutting.id()) && bar.details.length >= checked.stock(station).length
        })),
    }
}

impl Remainder {
    /// What these jobs are owed, to be cut together.
    pub fn new(shop: &Shop, lists: Vec<JobList>, use_rack: bool) -> Result<Self, Message> {
        let (mut jobs, mut owed, mut parts, mut shares) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for listed in &lists {
            let tally = listed.tally(shop);
            let (job, ids) = listed.owed_job(&tally);
            shares.push(ReleasedJob {
                id: listed.id,
                setup: listed.list.setup,
                rows: parts.len()..parts.len() + ids.len(),
            });
            jobs.extend((!ids.is_empty()).then_some(job));
            parts.extend(ids);
            owed.push(tally.owed);
        }
        let mut job = match jobs.len() {
            0 | 1 => jobs.pop().ok_or_else(|| message!("no-parts"))?,
            _ => {
                let names: Vec<&str> =
                    jobs.iter().map(|job| job.name.trim()).filter(|name| !name.is_empty()).collect();
                let name = names.join(" + ").chars().take(limits::LABEL_CHARACTERS).collect();
                Job { name, ..Book::new(jobs, &[])?.as_one_job()? }
            }
        };
        let mut cuttings: Vec<Cutting> = lists.iter().flat_map(|listed| listed.cuttings(shop)).collect();
        cuttings.sort_by_key(Cutting::id);
        cuttings.dedup_by_key(|cutting| cutting.id());
        stock::take_off_used(&mut job, &cuttings, &lists);
        let sources = stock::add_rack(&mut job, shop, &cuttings, use_rack);
        Ok(Self { job, lists, sources, replaces: None, parts, shares, owed })
    }

    /// The bar on the rack that a row of its stock stands for.
    pub fn source(&self, row: usize) -> Option<&Source> {
        self.sources.binary_search_by_key(&row, |source| source.row).ok().map(|index| &self.sources[index])
    }

    /// Refuses a plan of it if the shop has changed under it.
    pub fn check(&self, shop: &Shop, cuts: &[Vec<Cut>]) -> Result<(), Message> {
        if self.lists.iter().zip(&self.owed).any(|(listed, owed)| listed.tally(shop).owed != *owed) {
            return Err(message!("jobs-cut-meanwhile"));
        }
        let own: Vec<Id> =
            self.lists.iter().filter_map(|listed| shop.job(listed.id)).flat_map(|job| job.releases).collect();
        for source in cuts.iter().flatten().filter_map(|cut| self.source(cut.stock)) {
            let stock = &self.job.stock[source.row];
            let is_free = shop.on_rack(source.bar).is_some_and(|bar| {
                bar.details.length == stock.length
                    && bar.reserved_by.is_none_or(|release| own.contains(&release))
            });
            if !is_free {
                return Err(message!("rack-changed", code = bar_name(&stock.label)));
            }
        }
        Ok(())
    }

    /// A plan of it as a release, and its prices.
    pub fn release(&self, cuts: &[Vec<Cut>]) -> (Release, Prices) {
        let mut is_kept: Vec<bool> =
            (0..self.job.stock.len()).map(|row| self.source(row).is_none()).collect();
        cuts.iter().flatten().for_each(|cut| is_kept[cut.stock] = true);
        let rows: Vec<usize> = (0..is_kept.len()).filter(|&row| is_kept[row]).collect();
        let renumbered =
            |cut: &Cut| Cut { stock: rows.partition_point(|&row| row < cut.stock), ..cut.clone() };
        let sources = rows
            .iter()
            .enumerate()
            .filter_map(|(row, &old)| Some(Source { row, ..self.source(old)?.clone() }));

        let mut job =
            Job { stock: rows.iter().map(|&row| self.job.stock[row].clone()).collect(), ..self.job.clone() };
        job.name_kerf();
        let needs_prices = job.problems().unwrap_or_default().iter().any(|problem| {
            problem.priced
                && problem.stock.iter().filter(|supply| !supply.from_rack || supply.price.0 > 0).count() > 1
        });
        let prices = Prices::take(&mut job);
        let release = Release {
            job,
            parts: self.parts.clone(),
            jobs: self.shares.clone(),
            cuts: cuts.iter().map(|cuts| cuts.iter().map(renumbered).collect()).collect(),
            sources: sources.collect(),
            needs_prices,
        };
        (release, prices)
    }

    /// The whole of one job, with `job` as its plan has it: for a plan that was made with no shop.
    pub fn of_plan(listed: JobList, job: Job, sources: Vec<Source>) -> Self {
        let (parts, rows) = (listed.list.parts.clone(), 0..job.parts.len());
        let owed = vec![rows.clone().map(|row| listed.list.quantity(row)).collect()];
        let shares = vec![ReleasedJob { id: listed.id, setup: listed.list.setup, rows }];
        Self { job, lists: vec![listed], sources, replaces: None, parts, shares, owed }
    }
}
