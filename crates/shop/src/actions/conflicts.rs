//! The ways to settle what two devices did, each unaware of the other. None drops a fact.

use super::{Writer, jobs, rack, saw};
use crate::log::{Change, Packed, Subject};
use crate::rack::BarDetails;
use crate::{Conflict, Id, Shop};

/// One way to settle a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// This bar gets a new code.
    NewCode(Id),
    /// Both cuts were made, so one came from another bar than this.
    BothWereCut(Id),
    /// This release did not cut the bar, and its pieces are owed again.
    WasNotCut {
        /// The release.
        release: Id,
        /// The bar.
        bar: Id,
    },
    /// This release is withdrawn.
    Withdraw(Id),
    /// The two bookings of this release were of one cutting.
    WasCutOnce(Id),
    /// Its bars were cut twice, and the second remnants join the rack too.
    WasCutTwice(Id),
    /// This revision is the job's list.
    KeepList {
        /// The job.
        job: Id,
        /// The revision.
        revision: Id,
    },
}

/// The ways to settle a conflict.
pub fn remedies(shop: &Shop, conflict: &Conflict) -> Vec<Remedy> {
    match *conflict {
        Conflict::NoCode(bar) => vec![Remedy::NewCode(bar)],
        Conflict::CodeTwice(ref code) => shop
            .bars_with_code(code)
            .filter(|bar| bar.fate.is_none())
            .map(|bar| Remedy::NewCode(bar.id))
            .collect(),
        Conflict::BarCutTwice(bar) => {
            let cutters = shop.takers(bar).filter(|&(_, has_cut)| has_cut);
            [Remedy::BothWereCut(bar)]
                .into_iter()
                .chain(cutters.map(|(release, _)| Remedy::WasNotCut { release, bar }))
                .collect()
        }
        Conflict::BarReservedTwice(bar) => {
            shop.takers(bar).map(|(release, _)| Remedy::Withdraw(release)).collect()
        }
        Conflict::BookedTwice(release) => vec![Remedy::WasCutOnce(release), Remedy::WasCutTwice(release)],
        Conflict::JobRevisedTwice(job) => {
            let revisions = shop.job(job).into_iter().flat_map(|saved| {
                [saved.revision].into_iter().chain(saved.rivals.into_iter().map(|(rival, _)| rival.id))
            });
            revisions.map(|revision| Remedy::KeepList { job, revision }).collect()
        }
    }
}

/// Settles a conflict, unless it has been already. Gives the codes that are now to be written on bars.
pub fn settle(writer: &mut Writer<'_>, conflict: &Conflict, remedy: Remedy) -> Vec<String> {
    if !writer.shop().conflicts().contains(conflict) {
        return Vec::new();
    }
    match remedy {
        Remedy::NewCode(bar) => return vec![rack::give_code(writer, bar)],
        Remedy::BothWereCut(bar) => writer.write(Subject::Bar(bar), &Change::Agreed),
        Remedy::WasNotCut { release, bar } => {
            let checked = writer.shop().cutting(release).map(|cutting| cutting.release);
            let stations = checked.iter().flat_map(|checked| {
                checked
                    .stations
                    .iter()
                    .filter(|station| checked.source(station).is_some_and(|source| source.bar == bar))
            });
            saw::write_ticks(
                writer,
                release,
                stations.flat_map(|station| station.pieces.clone()).collect(),
                false,
            );
        }
        Remedy::Withdraw(release) => jobs::withdraw(writer, release),
        Remedy::WasCutOnce(release) => writer.write(Subject::Release(release), &Change::Agreed),
        Remedy::WasCutTwice(release) => return add_second_remnants(writer, release),
        Remedy::KeepList { job, revision } => keep_list(writer, job, revision),
    }
    Vec::new()
}

fn add_second_remnants(writer: &mut Writer<'_>, release: Id) -> Vec<String> {
    let Some(cutting) = writer.shop().cutting(release) else { return Vec::new() };
    let seconds = cutting.booked_twice.iter().filter_map(|&place| cutting.offcut(place));
    let arrival =
        |details| rack::Arrival { details: BarDetails { code: String::new(), ..details }, quantity: 1 };
    let arrivals: Vec<_> = seconds.map(|offcut| arrival(offcut.details)).collect();
    let codes = rack::add(writer, &arrivals);
    if codes.is_ok() {
        writer.write(Subject::Release(release), &Change::Agreed);
    }
    codes.unwrap_or_default()
}

fn keep_list(writer: &mut Writer<'_>, job: Id, revision: Id) {
    let Some(saved) = writer.shop().job(job) else { return };
    let rivals = || saved.rivals.iter().map(|(rival, _)| rival);
    let list = rivals()
        .find(|rival| rival.id == revision)
        .map_or_else(|| Packed::new(&*saved.list), |it| it.list.clone());
    jobs::revise(writer, job, rivals().map(|rival| rival.id).chain([saved.revision]).collect(), list);
}
