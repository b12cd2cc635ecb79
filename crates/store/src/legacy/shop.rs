//! The shop of versions 1 to 3, and the texts that were stored beside it.

use std::collections::{BTreeMap, BTreeSet};

use retalho_core::{Job, Length, limits, material_key};
use retalho_files::json::read_job;
use retalho_import::{Remembered, Target};
use retalho_shop::actions::intake::is_sound;
use retalho_shop::jobs::Usual;
use retalho_shop::log::{Change, Correction, Operation, Removal, Subject};
use retalho_shop::rack::{BarDetails, Code, Series, Stocktaking};
use retalho_shop::worth::Order;
use retalho_shop::{Id, Shop, Time};

use super::shape::{Columns, Document, JobRow, LEFT, PastRow, RETURNED, Reserved, Roles};
use super::{STORED, identity, remnants, tickets};
use crate::backup::{Backup, Contents, FORMAT};
use crate::device::{Device, LastBackup, Preferences};
use crate::rack::codes_given_before;
use crate::{Header, Unreadable};

const LAST_VERSION: u32 = 3;
const SHOP: &str = "shop";
const TICKS: &str = "cutting-1";
const STOCKTAKING: &str = "stocktaking-1";
const RESERVED: &str = "reserved-1";
const ORDER_BOOK: &str = "order-book";

/// Each name that an earlier release stored a text under, but for the draft's and those set aside.
pub const NAMES: [&str; 9] =
    [SHOP, TICKS, STOCKTAKING, RESERVED, ORDER_BOOK, "language", "label-paper", "columns", "install-note"];

/// By name.
type Texts = BTreeMap<String, String>;

/// What a browser's earlier texts come to.
#[derive(Debug)]
pub struct Migration {
    /// The shop.
    pub operations: Vec<Operation>,
    /// The rest.
    pub device: Device,
    /// Why the shop's own text can't be read, if it can't. It must then be left as it is.
    pub fault: Option<Unreadable>,
}

/// Reads the texts of [`NAMES`] that a browser has. `device` is this one as it stands.
pub fn migrate(texts: &BTreeMap<String, String>, mut device: Device) -> Migration {
    let read = texts.get(SHOP).map(|text| {
        let document = document(text)?;
        Ok((convert(&document, texts).ok_or(Unreadable::Damaged)?, document))
    });
    let fault = read.as_ref().and_then(|read| read.as_ref().err().copied());
    let Some(Ok(((operations, ticked_jobs), document))) = read else {
        // Codes that are on bars must not be given out again, whatever else is lost.
        device.next_code = texts
            .get(SHOP)
            .and_then(|text| next_code_in(text))
            .map_or(device.next_code, |it| it.max(device.next_code));
        device.preferences = device.preferences.or(preferences(texts));
        return Migration {
            operations: texts.get(TICKS).into_iter().flat_map(|text| tickets::keep_ticks(text)).collect(),
            device,
            fault,
        };
    };
    let earlier = Preferences { ticked_jobs, ..preferences(texts) };
    let device = Device {
        id: device_id(&document).unwrap_or(device.id),
        next_code: Code(document.next_code).max(device.next_code),
        backup: device.backup.or(document.backed_up.map(|time| LastBackup { time, clock: time })),
        at_the_saw: device.at_the_saw,
        preferences: Preferences { leaves_rack_out: !document.use_rack, ..device.preferences.or(earlier) },
    };
    Migration { operations, device, fault }
}

pub fn read_backup(text: &str) -> Result<Backup, Unreadable> {
    let document = document(text)?;
    let mut texts: Texts = document.texts.iter().cloned().collect();
    texts.extend(document.order_book.clone().map(|text| (ORDER_BOOK.to_owned(), text)));
    let (operations, ticked_jobs) = convert(&document, &texts).ok_or(Unreadable::Damaged)?;
    let contents = Contents {
        made: document.backed_up,
        device: device_id(&document),
        preferences: Preferences { leaves_rack_out: !document.use_rack, ticked_jobs, ..preferences(&texts) },
        aside: texts
            .into_iter()
            .filter(|(name, _)| name.starts_with("aside."))
            .map(|(_, text)| text)
            .collect(),
        draft: document.draft,
    };
    Ok(Backup { contents, operations })
}

fn document(text: &str) -> Result<Document, Unreadable> {
    if text.len() > limits::BYTES {
        return Err(Unreadable::PastLimit);
    }
    match serde_json::from_str::<Header>(text) {
        Ok(header) if header.format != STORED && header.format != FORMAT => Err(Unreadable::Damaged),
        Ok(header) if header.version > LAST_VERSION => Err(Unreadable::LaterVersion),
        Ok(header) if header.version >= 1 => serde_json::from_str(text).map_err(|_| Unreadable::Damaged),
        _ => Err(Unreadable::Damaged),
    }
}

fn device_id(document: &Document) -> Option<Id> {
    (document.device > 0).then(|| Id::of_contents(&("device", document.device)))
}

fn next_code_in(text: &str) -> Option<Code> {
    let digits =
        text.split_once("\"next_code\":")?.1.split(|letter: char| !letter.is_ascii_digit()).next()?;
    digits.parse().map(Code).ok().filter(|&code| code <= Code::LAST)
}

/// Columns were known by their places, which count from 1.
fn remembered((target, Roles { columns }): (Target, Roles)) -> Remembered {
    Remembered {
        target,
        signature: Remembered::signature_of(columns.iter().map(|(heading, _)| heading.as_str())),
        columns: columns
            .iter()
            .zip(1..)
            .map(|((_, role), number): (_, u32)| (number.to_string(), *role))
            .collect(),
        ..Remembered::default()
    }
}

fn preferences(texts: &Texts) -> Preferences {
    let columns = texts.get("columns").and_then(|text| serde_json::from_str::<Columns>(text).ok());
    Preferences {
        language: texts.get("language").cloned(),
        label_paper: texts.get("label-paper").cloned(),
        layouts: columns.into_iter().flat_map(|columns| columns.layouts).map(remembered).collect(),
        install_note: texts.get("install-note").cloned(),
        ..Preferences::default()
    }
}

/// The shop's operations, and the jobs that are ticked in its order book. `None` if anything in it is impossible.
fn convert(document: &Document, texts: &Texts) -> Option<(Vec<Operation>, Vec<Id>)> {
    let codes: BTreeSet<u64> = document.holdings.remnants.iter().map(|remnant| remnant.0).collect();
    let has_letters = Code(document.next_code).series() != Series::PLAIN;
    if codes.len() < document.holdings.remnants.len() || has_letters && document.version < 3 {
        return None;
    }
    let mut operations = remnants::operations(document)?;
    operations.push(codes_given_before(Some(Code(document.next_code)).filter(|&code| code <= Code::LAST)?));
    operations.extend(past_orders(&document.past)?);
    operations.extend(texts.get(TICKS).into_iter().flat_map(|text| tickets::keep_ticks(text)));
    for ticket in &document.holdings.tickets {
        operations.extend(ticket.keep()?);
    }
    for (usual, time) in document.holdings.usual.iter().zip(0..) {
        let Job { name, stock, settings, .. } = read_job(usual.get()).ok()?;
        let subject = Subject::Material(Id::of_contents(&material_key(&name)));
        let usual =
            Usual { material: name, bars: stock.iter().map(|it| (it.length, it.price)).collect(), settings };
        operations.push(Operation::recovered(time, subject, &Change::Stocked(Box::new(usual))));
    }

    let mut shop = Shop::of(operations);
    let numbered = add_jobs(document, &mut shop)?;
    shop.settle();
    let mut more = what_has_left(document, &shop);
    more.extend(texts.get(STOCKTAKING).and_then(|text| stocktaking(text, &shop)).unwrap_or_default());
    more.extend(texts.get(RESERVED).and_then(|text| reservations(text, &shop)).unwrap_or_default());
    let mut operations = [shop.log().operations(), &more].concat();
    operations.sort_by_key(Operation::stamp);

    // `v1 3 -1 2`, where a minus is a job left out.
    let order = texts.get(ORDER_BOOK).and_then(|text| text.strip_prefix("v1")).unwrap_or_default();
    let ticked = order.split_whitespace().filter_map(|number| numbered.get(&number.parse().ok()?).copied());
    operations.iter().all(is_sound).then(|| (operations, ticked.collect()))
}

/// Adds the saved jobs with their plans, and those that the history could bring back. Gives each one's id by its number.
fn add_jobs(document: &Document, shop: &mut Shop) -> Option<BTreeMap<u32, Id>> {
    let read = |(number, saved, json): &JobRow| Some((*number, *saved, read_job(json.get()).ok()?));
    let removal =
        |time: Time, id| Operation::recovered(time, Subject::Job(id), &Change::Removed(Removal::Discarded));
    let (mut numbered, mut operations, mut identities) = (BTreeMap::new(), Vec::new(), BTreeSet::new());
    for row in &document.holdings.jobs {
        let (number, saved, job) = read(row)?;
        let mut id = identity::of_job(saved, &job);
        if !identities.insert(id) {
            id = Id::of_contents(&(id, &job.name));
        }
        // A duplicate had the same fingerprint, and so seemed to have the plan too.
        match tickets::plan_of(shop, &job, saved).filter(|plan| !numbered.values().any(|&id| id == plan.job))
        {
            Some(plan) => {
                // A copy of this shop from before the plan has the job under its other id.
                operations.push(removal(saved.saturating_add(1), std::mem::replace(&mut id, plan.job)));
                operations.extend(plan.operations);
                if plan.is_cut && document.version == 1 {
                    let problems = job.problems().unwrap_or_default();
                    operations
                        .extend(problems.iter().map(|it| past_order(saved, &it.material, Order::of(it))));
                }
            }
            None => operations.extend(tickets::saved_job(id, &job, saved).1),
        }
        numbered.insert(number, id);
    }
    for (time, .., before, _) in document.history.iter().filter(|(.., is_undone, _, _)| !is_undone) {
        for row in &before.jobs {
            let (_, saved, job) = read(row)?;
            let id = identity::of_job(saved, &job);
            if identities.insert(id) {
                operations.extend(tickets::saved_job(id, &job, saved).1);
                operations.push(removal(saved.saturating_add(1).max(*time), id));
            }
        }
    }
    operations.into_iter().for_each(|operation| _ = shop.insert(operation));
    Some(numbered)
}

/// What only the ledger remembers to have left, and another device may still have. It doesn't say of which kind.
fn what_has_left(document: &Document, shop: &Shop) -> Vec<Operation> {
    let ledger: BTreeSet<_> = document.ledger.iter().copied().collect();
    let left = ledger
        .iter()
        .filter(|&&(id, time, happening)| happening == LEFT && !ledger.contains(&(id, time, RETURNED)));
    let subjects = left.map(|&(id, time, _)| (time, [Subject::Bar(Id(id)), Subject::Job(Id(id))]));
    let unknown = subjects.filter(|(_, subjects)| !subjects.iter().any(|&subject| shop.log().knows(subject)));
    let removed = Change::Removed(Removal::Discarded);
    unknown
        .flat_map(|(time, subjects)| subjects.map(|subject| Operation::recovered(time, subject, &removed)))
        .collect()
}

pub(super) fn past_orders(rows: &[PastRow]) -> Option<Vec<Operation>> {
    let order = |(time, material, pieces): &PastRow| {
        past_order(
            *time,
            material,
            Order(pieces.iter().map(|&(length, count)| (Length(length), count)).collect()),
        )
    };
    rows.iter().map(order).map(|operation| is_sound(&operation).then_some(operation)).collect()
}

fn past_order(time: Time, material: &str, order: Order) -> Operation {
    let subject = Subject::Heirloom(Id::of_contents(&("order", time, material_key(material))));
    Operation::recovered(time, subject, &Change::CutOrder(material.to_owned(), order))
}

/// Its time, and then a line for each code that was found, with any length measured.
fn stocktaking(text: &str, shop: &Shop) -> Option<Vec<Operation>> {
    let mut lines = text.lines();
    let began: Time = lines.next()?.parse().ok()?;
    let subject = Subject::Stocktaking(Id::of_contents(&began));
    let found = lines.map(|line| {
        let (code, length) = line.split_once(' ').unwrap_or((line, ""));
        let bearer = shop.bars_with_code(code).find(|bar| bar.fate.is_none());
        let bar = bearer.map_or(Stocktaking::stand_in(code), |bar| bar.id);
        Change::Counted { bar, is_found: true, measured: length.parse().ok().map(Length) }
    });
    let changes = [Change::CountBegan].into_iter().chain(found);
    Some(changes.map(|change| Operation::recovered(began, subject, &change)).filter(is_sound).collect())
}

/// The order book marked remnants for later jobs: some on the rack, and some that a held plan was to leave.
fn reservations(text: &str, shop: &Shop) -> Option<Vec<Operation>> {
    let Reserved { after, remnants } = serde_json::from_str(text).ok()?;
    let named = |name: &str| shop.jobs().find(|job| material_key(&job.name) == material_key(name));
    let held = named(&after).and_then(|job| shop.cutting(job.at_the_saw?));
    let coming = held.iter().flat_map(|cutting| cutting.remnants()).map(|offcut| (offcut.id, offcut.details));
    let mut free: BTreeMap<Id, BarDetails> =
        coming.chain(shop.rack().map(|bar| (bar.id, bar.details.clone()))).collect();
    let mut operations = Vec::new();
    for (wanted, job) in remnants.iter().filter_map(|wanted| Some((wanted, named(&wanted.job)?.id))) {
        let serves = |bar: &BarDetails| {
            let is_the_one =
                if wanted.left_by.is_some() { bar.origin == after } else { bar.code == wanted.label };
            is_the_one
                && bar.length >= wanted.length
                && material_key(&bar.material) == material_key(&wanted.material)
        };
        for _ in 0..wanted.count {
            let Some((&bar, _)) =
                free.iter().filter(|(_, bar)| serves(bar)).min_by_key(|(_, bar)| bar.length)
            else {
                break;
            };
            let time = free.remove(&bar)?.added.saturating_add(1);
            operations.push(Operation::recovered(
                time,
                Subject::Bar(bar),
                &Change::Corrected(vec![Correction::MeantFor(job)]),
            ));
        }
    }
    Some(operations)
}
