//! Saving, copying and deleting jobs, and sending their plans to the saw.

use std::collections::BTreeSet;
use std::rc::Rc;

use retalho_core::text::Message;
use retalho_core::{Cut, Job, material_key};

use super::Writer;
use crate::jobs::{CheckedRelease, List, Usual};
use crate::log::{Change, Packed, Removal, Revision, Subject};
use crate::rack::Code;
use crate::remainder::{InTurn, JobList, Remainder};
use crate::study::book::JobPlan;
use crate::{Cutting, Id, Shop};

/// Saves a job's list and prices where they differ from the saved ones, and gives the id of its revision.
pub fn save(writer: &mut Writer<'_>, listed: &JobList) -> Id {
    let (subject, device) = (Subject::Job(listed.id), writer.author.device);
    let saved = writer.shop().job(listed.id);
    let revision = match saved.as_ref().filter(|saved| !saved.is_deleted && saved.list == listed.list) {
        Some(unchanged) => unchanged.revision,
        None => revise(writer, listed.id, listed.parent.into_iter().collect(), Packed::new(&*listed.list)),
    };
    if saved.as_ref().map_or(!listed.prices.is_empty(), |saved| saved.prices != listed.prices) {
        writer.write(subject, &Change::Priced(listed.prices.clone()));
    }
    // Another shop's bars, or this one's without their prices, are not the usual ones.
    if !saved.is_some_and(|saved| saved.came_by_link_to(device)) {
        remember_stock(writer, &listed.prices.put_on(&listed.list.job));
    }
    revision
}

pub(super) fn revise(writer: &mut Writer<'_>, job: Id, parents: Vec<Id>, list: Packed<List>) -> Id {
    let id = writer.author.draw();
    writer.write(Subject::Job(job), &Change::Listed(Revision { id, parents, list }));
    id
}

fn remember_stock(writer: &mut Writer<'_>, job: &Job) {
    for usual in Usual::of(job) {
        let id = match writer.shop().material(&material_key(&usual.material)) {
            Some((_, known)) if *known == usual => continue,
            Some((id, _)) => id,
            None => writer.author.draw(),
        };
        writer.write(Subject::Material(id), &Change::Stocked(Box::new(usual)));
    }
}

/// Makes another job of the same list, of which nothing is cut. It is named `Gate (2)`, or the next free number.
pub fn duplicate(writer: &mut Writer<'_>, job: Id) -> Option<Id> {
    let shop = writer.shop();
    let job = shop.job(job)?.job();
    let job = Job { name: name_for_copy(shop, &job.name), ..job };
    let (id, fresh) = (writer.author.draw(), writer.author.draw());
    let listed = JobList::typed(writer.shop(), id, None, &job, fresh);
    save(writer, &listed);
    Some(id)
}

fn name_for_copy(shop: &Shop, name: &str) -> String {
    const ROOM_FOR_NUMBER: usize = 12;
    let numbered = name.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("));
    let stem = numbered.filter(|(_, number)| number.parse::<u32>().is_ok()).map_or(name, |(stem, _)| stem);
    let stem: String = stem.chars().take(retalho_core::limits::LABEL_CHARACTERS - ROOM_FOR_NUMBER).collect();
    let taken: BTreeSet<&str> = shop.jobs().map(|job| job.name.as_str()).collect();
    let free = (2..).map(|number| format!("{stem} ({number})")).find(|name| !taken.contains(name.as_str()));
    free.filter(|_| !stem.is_empty()).unwrap_or_default()
}

/// Deletes a job, which frees the bars of its release. What was cut for it stays cut.
pub fn delete(writer: &mut Writer<'_>, job: Id) {
    if writer.shop().summary(job).is_some() {
        writer.write(Subject::Job(job), &Change::Removed(Removal::Discarded));
    }
}

/// Sets the day that a job is due, as `2027-01-31`, or clears it with an empty text.
pub fn set_due(writer: &mut Writer<'_>, job: Id, day: &str) {
    if writer.shop().summary(job).is_some_and(|job| job.due != day) {
        writer.write(Subject::Job(job), &Change::Due(day.to_owned()));
    }
}

/// Sends a plan to the saw in place of its jobs' earlier ones, which reserves its bars and its remnants' codes.
/// Their lists are saved first, as an action of its own.
pub fn release(
    writer: &mut Writer<'_>,
    remainder: &Remainder,
    cuts: &[Vec<Cut>],
) -> Result<Cutting, Message> {
    remainder.check(writer.shop(), cuts)?;
    let cutting = preview(writer.author.draw(), writer.next_code(), remainder, cuts)?;
    write_release(writer, remainder, &cutting);
    Ok(cutting)
}

/// Sends the plans of an order book to the saw, one release for each job. A later one reserves the remnants that
/// it needs of those that the earlier ones will leave.
pub fn release_in_turn(writer: &mut Writer<'_>, jobs: &InTurn, plans: &[JobPlan]) -> Result<(), Message> {
    let (mut cuttings, mut remainders, mut next_code) =
        (Vec::<Cutting>::new(), Vec::new(), writer.next_code());
    for plan in plans.iter().take(jobs.remainders.len()) {
        let (remainder, cuts) = jobs.turn(plan, &cuttings);
        let is_awaited = |row| {
            remainder.source(row).is_some_and(|it| cuttings.iter().any(|own| Some(own.id()) == it.left_by))
        };
        let from_rack = cuts.iter().flatten().filter(|cut| !is_awaited(cut.stock)).cloned().collect();
        remainder.check(writer.shop(), &[from_rack])?;
        let cutting = preview(writer.author.draw(), next_code, &remainder, &cuts)?;
        next_code = next_code.after(cutting.release.remnants());
        cuttings.push(cutting);
        remainders.push(remainder);
    }
    remainders
        .iter()
        .zip(&cuttings)
        .for_each(|(remainder, cutting)| write_release(writer, remainder, cutting));
    Ok(())
}

/// A plan as it would be once released, with this id and these codes.
pub fn preview(
    id: Id,
    first_code: Code,
    remainder: &Remainder,
    cuts: &[Vec<Cut>],
) -> Result<Cutting, Message> {
    let (release, prices) = remainder.release(cuts);
    let checked = CheckedRelease::new(id, release).ok_or_else(|| message!("check-materials"))?;
    let mut cutting = Cutting::new_for(Rc::new(checked), 0);
    (cutting.first_code, cutting.prices) = (Some(first_code), prices);
    Ok(cutting)
}

fn write_release(writer: &mut Writer<'_>, remainder: &Remainder, cutting: &Cutting) {
    remainder.lists.iter().for_each(|listed| _ = save(writer, listed));
    writer.end_action();
    let (subject, release) = (Subject::Release(cutting.id()), &cutting.release.release);
    writer.write(subject, &Change::Released(Packed::new(release)));
    if let Some(first) = cutting.first_code {
        writer.write(subject, &Change::Numbered { first, count: cutting.release.remnants() });
    }
    if !cutting.prices.is_empty() {
        writer.write(subject, &Change::Priced(cutting.prices.clone()));
    }
    release.jobs.iter().for_each(|job| writer.write(Subject::Job(job.id), &Change::Planned(cutting.id())));
    writer.end_action();
}

/// Reserves codes for the remnants of a release that came without any.
pub fn number(writer: &mut Writer<'_>, release: Id) {
    if let Some(cutting) =
        writer.shop().cutting(release).filter(|it| it.first_code.is_none() && it.is_at_the_saw())
    {
        writer.give_codes(Subject::Release(release), cutting.release.remnants());
    }
}

/// Takes a plan back from the saw, which frees its bars. What was cut stays cut, and its codes are not given again.
pub fn withdraw(writer: &mut Writer<'_>, release: Id) {
    if writer.shop().cutting(release).is_some_and(|cutting| cutting.is_at_the_saw()) {
        writer.write(Subject::Release(release), &Change::Removed(Removal::Discarded));
    }
}
