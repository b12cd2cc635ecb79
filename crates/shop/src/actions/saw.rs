//! Booking what is cut. A bar leaves the rack with its first piece, and its remnant comes with its last.

use std::collections::BTreeSet;
use std::ops::Range;

use retalho_core::text::Message;

use super::Writer;
use super::rack::{fits_its_bar, trimmed};
use crate::log::{Change, Removal, Subject};
use crate::rack::{BarDetails, bar_name};
use crate::remainder::{Whereabouts, whereabouts};
use crate::{Cutting, Id, Shop};

/// What the operator says of the remnant of one bar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Measured {
    /// The place of that bar among the stations.
    pub station: usize,
    /// As the operator was shown it.
    pub seen: BarDetails,
    /// As it is. `None` if it went in the bin after all.
    pub kept: Option<BarDetails>,
}

/// Books pieces as cut, or as not cut after all. They count through the plan in cutting order.
pub fn tick(writer: &mut Writer<'_>, release: Id, pieces: &[usize], is_cut: bool) -> Result<(), Message> {
    let shop = writer.shop();
    let cutting = current(shop, release)?;
    let changing: BTreeSet<usize> =
        pieces.iter().copied().filter(|&piece| cutting.progress.done.get(piece) == Some(&!is_cut)).collect();
    if is_cut {
        may_cut(shop, &cutting, changing.iter().copied())?;
    } else {
        may_untick(shop, release, changing.iter().map(|&piece| piece as u32))?;
    }
    write_ticks(writer, release, changing, is_cut);
    Ok(())
}

/// Books pieces as cut and no good, so that they are owed again. Those in `good` were cut with them or before them.
pub fn spoil(writer: &mut Writer<'_>, release: Id, spoiled: &[usize], good: &[usize]) -> Result<(), Message> {
    let shop = writer.shop();
    let cutting = current(shop, release)?;
    let spoiled: Vec<usize> =
        spoiled.iter().copied().filter(|&piece| piece < cutting.progress.done.len()).collect();
    may_cut(shop, &cutting, spoiled.iter().copied())?;
    tick(writer, release, good, true)?;
    writer.write(
        Subject::Release(release),
        &Change::Spoiled(spoiled.into_iter().map(|piece| piece as u32).collect()),
    );
    Ok(())
}

/// Refuses what is said of a plan's remnants, if it can't be so.
pub fn check_measured(cutting: &Cutting, measured: &[Measured]) -> Result<(), Message> {
    for (station, kept) in measured.iter().filter_map(|it| Some((it.station, it.kept.as_ref()?))) {
        let station = cutting.release.stations.get(station).ok_or_else(|| message!("check-materials"))?;
        kept.validate()?;
        fits_its_bar(kept, kept.length, Some(cutting.release.stock(station).length))?;
    }
    Ok(())
}

/// Books all that is not yet cut of a release, and what was measured of its remnants.
pub fn mark_as_cut(writer: &mut Writer<'_>, release: Id, measured: &[Measured]) -> Result<(), Message> {
    let cutting = current(writer.shop(), release)?;
    check_measured(&cutting, measured)?;
    tick(writer, release, &(0..cutting.progress.done.len()).collect::<Vec<_>>(), true)?;
    for Measured { station, seen, kept } in measured {
        let change = match kept.as_ref().map(|kept| seen.corrections_to(&trimmed(kept))) {
            Some(corrections) if corrections.is_empty() => continue,
            Some(corrections) => Change::Corrected(corrections),
            None => Change::Removed(Removal::Discarded),
        };
        writer.write(Subject::Bar(release.child(*station)), &change);
    }
    Ok(())
}

pub(super) fn write_ticks(writer: &mut Writer<'_>, release: Id, pieces: BTreeSet<usize>, is_cut: bool) {
    let mut runs: Vec<Range<u32>> = Vec::new();
    for piece in pieces.into_iter().map(|piece| piece as u32) {
        match runs.last_mut().filter(|run| run.end == piece) {
            Some(run) => run.end += 1,
            None => runs.push(piece..piece + 1),
        }
    }
    if !runs.is_empty() {
        writer.write(Subject::Release(release), &Change::Ticked { pieces: runs, is_cut });
    }
}

fn current(shop: &Shop, release: Id) -> Result<Cutting, Message> {
    shop.cutting(release).filter(|cutting| cutting.is_current).ok_or_else(|| message!("saw-plan-replaced"))
}

fn may_cut(shop: &Shop, cutting: &Cutting, pieces: impl Iterator<Item = usize>) -> Result<(), Message> {
    let places: BTreeSet<usize> = pieces.map(|piece| cutting.progress.station_of(piece)).collect();
    match places.into_iter().find(|&place| whereabouts(shop, cutting, place) == Whereabouts::Missing) {
        Some(place) => Err(message!(
            "rack-changed",
            code = bar_name(&cutting.release.stock(&cutting.release.stations[place]).label)
        )),
        None => Ok(()),
    }
}

/// Refuses to take back a cut whose remnant has itself been cut since.
pub(super) fn may_untick(shop: &Shop, release: Id, pieces: impl Iterator<Item = u32>) -> Result<(), Message> {
    let Some(cutting) = shop.cutting(release) else { return Ok(()) };
    let places: BTreeSet<usize> = pieces
        .take(cutting.progress.done.len())
        .map(|piece| cutting.progress.station_of(piece as usize))
        .collect();
    let mut remnants = places.into_iter().filter_map(|place| shop.bar(release.child(place)));
    match remnants.find(|remnant| shop.takers(remnant.id).any(|(_, has_cut)| has_cut)) {
        Some(remnant) => Err(message!("rack-changed", code = bar_name(&remnant.details.code))),
        None => Ok(()),
    }
}
