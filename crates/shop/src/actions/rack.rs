//! Putting remnants on the rack, correcting them, taking them off, and counting them.

use std::collections::{BTreeMap, BTreeSet};

use retalho_core::Length;
use retalho_core::text::{Argument, Message};

use super::Writer;
use crate::log::{Change, Correction, Removal, Subject};
use crate::rack::{BarDetails, Findings, MOST_REMNANTS, RackBar, Stocktaking, bar_name, code_key};
use crate::{Conflict, Id, Shop};

/// Equal remnants that are typed or pasted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Arrival {
    /// With the code that is already on the bar, or none to be given one.
    pub details: BarDetails,
    /// How many.
    pub quantity: u32,
}

/// Puts remnants on the rack, and gives their codes. One that several bars share is numbered: `A17/1`, `A17/2`.
pub fn add(writer: &mut Writer<'_>, arrivals: &[Arrival]) -> Result<Vec<String>, Message> {
    let (now, shop) = (writer.now, writer.shop());
    let count: u64 = arrivals.iter().map(|arrival| u64::from(arrival.quantity)).sum();
    if count + shop.rack().len() as u64 > MOST_REMNANTS as u64 {
        return Err(message!("rack-past-limit"));
    }
    let mut bearers = BTreeMap::<String, u32>::new();
    arrivals.iter().for_each(|it| *bearers.entry(code_key(&it.details.code)).or_default() += it.quantity);
    let (mut bars, mut numbers) = (Vec::new(), BTreeMap::<String, u32>::new());
    for (row, Arrival { details, quantity }) in arrivals.iter().enumerate() {
        let in_row = |cause| {
            if arrivals.len() == 1 { cause } else { message!("rack-in-row", row = row + 1, cause = cause) }
        };
        let (details, key) = (BarDetails { added: now, ..trimmed(details) }, code_key(&details.code));
        if *quantity == 0 {
            return Err(in_row(message!("quantity-zero")));
        }
        for _ in 0..*quantity {
            let mut bar = details.clone();
            if !key.is_empty() && bearers[&key] > 1 {
                let number = numbers.entry(key.clone()).or_default();
                *number += 1;
                bar.code = format!("{}/{number}", details.code);
            }
            bar.validate().and_then(|()| is_unused(shop, &bar.code)).map_err(in_row)?;
            bars.push(bar);
        }
    }

    // Those that bear a code go first, so that the new codes follow the highest of them.
    let (coded, bare): (Vec<_>, Vec<_>) =
        bars.into_iter().map(|bar| (writer.author.draw(), bar)).partition(|(_, bar)| !bar.code.is_empty());
    let mut codes = Vec::new();
    for (id, bar) in coded {
        codes.push(bar.code.clone());
        writer.write(Subject::Bar(id), &Change::Added(bar));
    }
    if let Some(&(id, _)) = bare.first() {
        let first = writer.give_codes(Subject::Bar(id), bare.len() as u32);
        for ((id, bar), number) in bare.into_iter().zip(0..) {
            let code = first.after(number).to_string();
            codes.push(code.clone());
            writer.write(Subject::Bar(id), &Change::Added(BarDetails { code, ..bar }));
        }
    }
    Ok(codes)
}

/// Changes what differs between a bar as the user saw it and `after`. Whatever else has changed meanwhile stays.
pub fn correct(writer: &mut Writer<'_>, seen: &RackBar, after: &BarDetails) -> Result<(), Message> {
    let (shop, after) = (writer.shop(), trimmed(after));
    let bar = on_rack(shop, seen)?;
    after.validate()?;
    if code_key(&after.code) != code_key(&seen.details.code) {
        is_unused(shop, &after.code)?;
    }
    fits_its_bar(&bar.details, after.length, bar.parent.map(|parent| parent.length))?;
    let corrections = seen.details.corrections_to(&after);
    if !corrections.is_empty() {
        writer.write(Subject::Bar(seen.id), &Change::Corrected(corrections));
    }
    Ok(())
}

/// Takes a bar off the rack.
pub fn scrap(writer: &mut Writer<'_>, seen: &RackBar) -> Result<(), Message> {
    on_rack(writer.shop(), seen)?;
    writer.write(Subject::Bar(seen.id), &Change::Removed(Removal::Discarded));
    Ok(())
}

/// Gives a bar a new code, and returns it.
pub fn give_code(writer: &mut Writer<'_>, bar: Id) -> String {
    let code = writer.give_codes(Subject::Bar(bar), 1).to_string();
    writer.write(Subject::Bar(bar), &Change::Corrected(vec![Correction::Code(code.clone())]));
    code
}

/// Deals with what is left of begun bars that no plan counts on any more: it gets a code, or goes in the bin if
/// it is too short to keep. Gives those that are kept.
pub fn shelve_begun_bars(writer: &mut Writer<'_>) -> Vec<RackBar> {
    let shop = writer.shop();
    let is_worth_keeping = |bar: &RackBar| {
        let rules = bar.parent.and_then(|parent| {
            let checked = shop.cutting(parent.release)?.release;
            let place = (0..checked.stations.len()).find(|&place| checked.id.child(place) == bar.id)?;
            Some(checked.problems[checked.stations[place].material].rules.clone())
        });
        rules.is_none_or(|rules| rules.is_remnant(bar.details.length))
    };
    let bare = shop
        .conflicts()
        .iter()
        .filter_map(|it| if let Conflict::NoCode(id) = it { shop.on_rack(*id) } else { None });
    let (mut kept, binned): (Vec<RackBar>, _) = bare.cloned().partition(is_worth_keeping);
    binned.iter().for_each(|bar| writer.write(Subject::Bar(bar.id), &Change::Removed(Removal::Discarded)));
    kept.iter_mut().for_each(|bar| bar.details.code = give_code(writer, bar.id));
    kept
}

/// Begins a count of the rack, unless one is under way.
pub fn begin_count(writer: &mut Writer<'_>) {
    if writer.shop().stocktaking().is_none() {
        let id = writer.author.draw();
        writer.write(Subject::Stocktaking(id), &Change::CountBegan);
    }
}

/// Ticks a bar in the count that is under way, with its length if that was measured; or clears its tick.
pub fn count(writer: &mut Writer<'_>, bar: Id, is_found: bool, measured: Option<Length>) {
    if let Some(code) = writer.shop().bar(bar).filter(|_| !is_found).map(|bar| bar.details.code.clone()) {
        count(writer, Stocktaking::stand_in(&code), false, None);
    }
    let differs = |found: &BTreeMap<Id, _>| found.get(&bar) != is_found.then_some(&measured);
    if let Some(id) = writer.shop().stocktaking().filter(|count| differs(&count.found)).map(|count| count.id)
    {
        writer.write(Subject::Stocktaking(id), &Change::Counted { bar, is_found, measured });
    }
}

/// Ends the count: corrects the lengths, and takes off the missing.
pub fn end_count(writer: &mut Writer<'_>, findings: &Findings) -> Result<(), Message> {
    let shop = writer.shop();
    let Some(id) = shop.stocktaking().map(|count| count.id) else { return Ok(()) };
    for (bar, length) in &findings.corrected {
        BarDetails { length: *length, ..bar.details.clone() }.validate()?;
        fits_its_bar(&bar.details, *length, bar.parent.map(|parent| parent.length))?;
    }
    let missing: BTreeSet<Id> =
        findings.missing.iter().filter_map(|bar| shop.on_rack(bar.id)).map(|bar| bar.id).collect();
    for (bar, length) in &findings.corrected {
        writer.write(Subject::Bar(bar.id), &Change::Corrected(vec![Correction::Length(*length)]));
    }
    missing.into_iter().for_each(|bar| writer.write(Subject::Bar(bar), &Change::Removed(Removal::Missing)));
    writer.write(Subject::Stocktaking(id), &Change::Removed(Removal::Discarded));
    Ok(())
}

/// Refuses a length for a remnant that is more than that of the bar which it was cut from.
pub(super) fn fits_its_bar(remnant: &BarDetails, length: Length, bar: Option<Length>) -> Result<(), Message> {
    match bar {
        Some(bar) if length > bar => {
            Err(message!("rack-longer-than-its-bar", code = bar_name(&remnant.code)))
        }
        _ => Ok(()),
    }
}

pub(super) fn trimmed(details: &BarDetails) -> BarDetails {
    let mut details = details.clone();
    for text in [&mut details.code, &mut details.material, &mut details.place, &mut details.batch] {
        *text = text.trim().to_owned();
    }
    details
}

fn on_rack<'a>(shop: &'a Shop, seen: &RackBar) -> Result<&'a RackBar, Message> {
    shop.on_rack(seen.id).ok_or_else(|| message!("rack-changed", code = bar_name(&seen.details.code)))
}

fn is_unused(shop: &Shop, code: &str) -> Result<(), Message> {
    match shop.bars_with_code(code).find(|bar| bar.fate.is_none()) {
        Some(bar) => Err(message!("rack-code-twice", code = Argument::excerpt(&bar.details.code))),
        None => Ok(()),
    }
}
