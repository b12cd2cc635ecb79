//! The stock that a remainder may be cut from: what is left of the job's own, and the rack.

use std::collections::{BTreeMap, BTreeSet};

use retalho_core::{Job, Length, Stock, limits, material_key};

use super::JobList;
use crate::jobs::Source;
use crate::rack::RackBar;
use crate::{Cutting, Shop};

/// Lowers the counted rows of the job's stock by the bars that these jobs have already begun.
pub fn take_off_used(job: &mut Job, cuttings: &[Cutting], lists: &[JobList]) {
    let mut used = BTreeMap::<(String, Length, bool), u32>::new();
    for Cutting { release: checked, progress, .. } in cuttings {
        let ours = checked.release.jobs.iter().filter(|job| lists.iter().any(|listed| listed.id == job.id));
        let is_ours = |row: &usize| ours.clone().any(|job| job.rows.contains(row));
        for station in
            checked.stations.iter().filter(|&it| progress.is_begun(it) && checked.source(it).is_none())
        {
            let stock = checked.stock(station);
            if stock.quantity.is_some() && station.bar(&checked.plan).parts.iter().any(is_ours) {
                let material = material_key(&checked.problems[station.material].material);
                *used.entry((material, stock.length, stock.remnant)).or_default() += 1;
            }
        }
    }
    if used.is_empty() {
        return;
    }
    give_each_material_its_rows(job);
    for stock in &mut job.stock {
        let key = (material_key(&stock.material), stock.length, stock.remnant);
        if let Some((left, used)) = stock.quantity.as_mut().zip(used.get_mut(&key)) {
            let taken = *left.min(used);
            (*left, *used) = (*left - taken, *used - taken);
        }
    }
}

/// New stock that names no material is counted for each material on its own, so each gets a copy.
fn give_each_material_its_rows(job: &mut Job) {
    let is_for_any = |stock: &Stock| !stock.remnant && material_key(&stock.material).is_empty();
    let for_any: Vec<Stock> = job.stock.iter().filter(|stock| is_for_any(stock)).cloned().collect();
    let mut served: BTreeSet<String> =
        job.stock.iter().filter(|stock| !stock.remnant).map(|it| material_key(&it.material)).collect();
    for part in job.parts.iter().filter(|part| served.insert(material_key(&part.material))) {
        job.stock
            .extend(for_any.iter().map(|stock| Stock { material: part.material.clone(), ..stock.clone() }));
    }
}

/// Adds the bars that the job may use: those that are long enough, and that no release but one of its own has
/// reserved. Without `use_rack` they are only those that its own releases have left.
pub fn add_rack(job: &mut Job, shop: &Shop, own: &[Cutting], use_rack: bool) -> Vec<Source> {
    let is_own = |release| own.iter().any(|cutting| cutting.id() == release);
    let is_free = |bar: &RackBar| bar.fate.is_none() && bar.reserved_by.is_none_or(is_own);
    let source = |row, bar: &RackBar| Source {
        row,
        bar: bar.id,
        place: bar.details.place.clone(),
        batch: bar.details.batch.clone(),
        left_by: bar.parent.map(|parent| parent.release),
    };

    // A job from a file may list one of the rack's bars itself. It is there once, or not at all.
    let (mut sources, mut listed) = (Vec::new(), BTreeSet::new());
    for (row, stock) in
        job.stock.iter_mut().enumerate().filter(|(_, it)| it.remnant && it.quantity == Some(1))
    {
        let bars: Vec<&RackBar> =
            shop.bars_with_code(&stock.label).filter(|bar| bar.details.is_listed_as(stock)).collect();
        match bars.iter().find(|bar| is_free(bar) && listed.insert(bar.id)) {
            Some(bar) => sources.push(source(row, bar)),
            None if bars.is_empty() => {}
            None => stock.quantity = Some(0),
        }
    }

    let mut shortest = BTreeMap::<String, Length>::new();
    for part in &job.parts {
        let length = shortest.entry(material_key(&part.material)).or_insert(part.length);
        *length = part.length.min(*length);
    }
    let mut by_spelling = BTreeMap::<&str, Option<Length>>::new();
    let mut usable: Vec<&RackBar> = Vec::new();
    for bar in shop.rack().filter(|bar| use_rack || bar.parent.is_some_and(|parent| is_own(parent.release))) {
        let material = &bar.details.material;
        let needed =
            *by_spelling.entry(material).or_insert_with(|| shortest.get(&material_key(material)).copied());
        if needed.is_some_and(|length| bar.details.length >= length)
            && is_free(bar)
            && !listed.contains(&bar.id)
        {
            usable.push(bar);
        }
    }
    usable.sort_by_cached_key(|&bar| bar.details.code_order());
    for bar in usable.into_iter().take(limits::ROWS.saturating_sub(job.stock.len())) {
        sources.push(source(job.stock.len(), bar));
        job.stock.push(bar.details.stock());
    }
    sources
}
