//! Which operations a link and a receipt carry.

use std::collections::{BTreeMap, BTreeSet};

use crate::log::{Change, Operation, Stamp, Subject};
use crate::rack::RackBar;
use crate::remainder::{JobList, Remainder};
use crate::{Cutting, Id, Shop};

/// What a link to a release holds: its jobs' latest lists, the plan, and what has been cut.
/// Only `with_prices_and_rack` does it tell of prices, or of remnants that the jobs' plans don't use.
pub fn plan_link(shop: &Shop, cutting: &Cutting, with_prices_and_rack: bool) -> Vec<Operation> {
    let mut operations = about_jobs(shop, cutting, &|change, revision| match change {
        Change::Listed(listed) => listed.id == revision,
        Change::Priced(_) => with_prices_and_rack,
        _ => true,
    });
    if with_prices_and_rack {
        let lists =
            cutting.release.release.jobs.iter().filter_map(|job| shop.job(job.id)).map(JobList::saved);
        let usable = Remainder::new(shop, lists.collect(), true).map(|it| it.sources).unwrap_or_default();
        let others = usable
            .iter()
            .filter_map(|source| shop.on_rack(source.bar))
            .filter(|bar| bar.reserved_by.is_none());
        operations.extend(others.map(as_it_stands));
    }
    operations
}

/// What was done here to a release's jobs, less what came to this `device` in their links. It names no price.
pub fn receipt(shop: &Shop, cutting: &Cutting, device: Id) -> Vec<Operation> {
    let jobs = cutting.release.release.jobs.iter().filter_map(|job| shop.job(job.id));
    let links: Vec<_> = jobs.flat_map(|job| job.links).filter(|(known, _)| *known == device).collect();
    let mut operations = about_jobs(shop, cutting, &|change, _| !matches!(change, Change::Priced(_)));
    operations.retain(|operation| !links.iter().any(|(_, held)| held.contains(operation.id)));
    operations
}

/// One operation that says all that a bar now is, for where its own operations can't be had.
pub fn as_it_stands(bar: &RackBar) -> Operation {
    Operation::recovered(bar.changed, Subject::Bar(bar.id), &Change::Added(bar.details.clone()))
}

/// The operations about a release's jobs, about those of their releases that count, and about the bars of those.
/// `is_wanted` is also given the job's latest revision.
fn about_jobs(shop: &Shop, cutting: &Cutting, is_wanted: &dyn Fn(&Change, Id) -> bool) -> Vec<Operation> {
    let (log, mut subjects) = (shop.log(), BTreeMap::<Subject, Id>::new());
    let mut releases = BTreeSet::new();
    for job in cutting.release.release.jobs.iter().filter_map(|job| shop.job(job.id)) {
        subjects.insert(Subject::Job(job.id), job.revision);
        for own in shop.cuttings(&job).iter().filter(|own| own.is_current || own.last_cut.is_some()) {
            releases.insert(own.id());
            let sources = own.release.release.sources.iter().map(|source| source.bar);
            let bars = sources.chain((0..own.release.stations.len()).map(|place| own.id().child(place)));
            subjects.extend(
                bars.map(Subject::Bar).chain([Subject::Release(own.id())]).map(|it| (it, job.revision)),
            );
        }
    }
    let mut operations = BTreeMap::<Stamp, Operation>::new();
    for (operation, revision) in
        subjects.into_iter().flat_map(|(it, revision)| log.about(it).map(move |own| (own, revision)))
    {
        if log.is_undone(operation.id) {
            // The other device may have it. The undoing of a whole backup is too large for a link.
            let is_plain = |undoer: &&Operation| {
                undoer
                    .read()
                    .is_some_and(|fact| matches!(fact.change, Change::Undid { is_intake: false, .. }))
            };
            let undoers = log.undoers(operation).filter(|undoer| !log.is_undone(undoer.id)).filter(is_plain);
            operations.extend(undoers.map(|undoer| (undoer.stamp(), undoer.clone())));
            continue;
        }
        let is_sent = operation.read().is_some_and(|fact| match (fact.subject, &fact.change) {
            // The release itself describes its bars.
            (Subject::Bar(_), Change::Added(_) | Change::Numbered { .. })
            | (_, Change::CameByLink { .. }) => false,
            (_, Change::Planned(release)) => releases.contains(release),
            (_, change) => is_wanted(change, revision),
        });
        operations.extend(is_sent.then(|| (operation.stamp(), operation.clone())));
    }
    operations.into_values().collect()
}
