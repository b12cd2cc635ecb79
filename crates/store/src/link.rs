//! What follows the `#` of a link: `plan=4.` or `receipt=2.` and a batch of operations, or `remnant=` and a code.

use std::rc::Rc;

use retalho_core::text::Message;
use retalho_core::{Job, MaterialPlan, Plan, limits};
use retalho_files::export::REMNANT_KEY;
use retalho_shop::actions::{Author, Writer, jobs};
use retalho_shop::jobs::List;
use retalho_shop::log::{Change, Operation};
use retalho_shop::rack::{Code, Series};
use retalho_shop::remainder::{JobList, Remainder};
use retalho_shop::{Id, Shop, sharing};

use crate::batch::{read_batch, write_batch};
use crate::{Unreadable, legacy};

const PLAN_KEY: &str = "plan=";
const RECEIPT_KEY: &str = "receipt=";
const PLAN_VERSION: u32 = 4;
const RECEIPT_VERSION: u32 = 2;
const SHORTEST: u8 = 9;

/// The longest link that chat and mail carry safely.
pub const SAFE_CHARACTERS: usize = 2_000;

/// What a fragment asks for.
#[derive(Clone, Debug, PartialEq)]
pub enum Link {
    /// A job, its release and what is cut of it. The plan has passed the checker. A link carries no proof.
    Plan {
        /// The job, or the first of the release's.
        job: Id,
        /// All that it says.
        operations: Vec<Operation>,
    },
    /// What was cut on another device.
    Receipt(Vec<Operation>),
    /// A remnant to find on the rack.
    Remnant(Code),
}

/// The fragment for what [`sharing::plan_link`] gives.
pub fn write_plan_link(operations: &[Operation]) -> String {
    format!("{PLAN_KEY}{PLAN_VERSION}.{}", write_batch(operations, SHORTEST))
}

/// The fragment for what [`sharing::receipt`] gives.
pub fn write_receipt_link(operations: &[Operation]) -> String {
    format!("{RECEIPT_KEY}{RECEIPT_VERSION}.{}", write_batch(operations, SHORTEST))
}

/// The fragment for a plan that was made with no shop. It is a job of its own, whose ids come of the random `seed`.
/// It holds no price and no remnant that the plan leaves alone, and reserves no codes.
pub fn write_link_without_shop(job: &Job, plan: &Plan, seed: u64, now: i64) -> Result<String, Message> {
    let mut cuts: Vec<_> = plan.materials.iter().map(MaterialPlan::cuts).collect();
    let mut is_kept: Vec<bool> = job.stock.iter().map(|stock| !stock.remnant).collect();
    cuts.iter().flatten().for_each(|cut| is_kept[cut.stock] = true);
    let rows: Vec<usize> = (0..is_kept.len()).filter(|&row| is_kept[row]).collect();
    cuts.iter_mut().flatten().for_each(|cut| cut.stock = rows.partition_point(|&row| row < cut.stock));
    let job = Job { stock: rows.iter().map(|&row| job.stock[row].clone()).collect(), ..job.clone() };

    let (mut shop, mut author) = (Shop::default(), Author::new(seed, Id::default(), Series::PLAIN));
    let (list, prices) = List::new(&job, None, author.draw());
    let listed = JobList { id: author.draw(), parent: None, list: Rc::new(list), prices };
    let mut writer = Writer::new(&mut shop, &mut author, now);
    let cutting = jobs::release(&mut writer, &Remainder::of_plan(listed, job, Vec::new()), &cuts)?;
    let mut operations = sharing::plan_link(writer.shop(), &cutting, false);
    operations.retain(|operation| {
        !operation.read().is_some_and(|fact| matches!(fact.change, Change::Numbered { .. }))
    });
    Ok(write_plan_link(&operations))
}

/// Whether [`read_link`] has an answer for this fragment.
pub fn is_link(fragment: &str) -> bool {
    [PLAN_KEY, RECEIPT_KEY, REMNANT_KEY].iter().any(|key| fragment.starts_with(key))
}

/// Whether that answer is a plan, if it can be read.
pub fn is_plan_link(fragment: &str) -> bool {
    fragment.starts_with(PLAN_KEY)
}

/// Reads a fragment without its `#`. `None` if it is of none of these kinds. An earlier version names bars by their
/// codes, and those are looked for in `shop`.
pub fn read_link(fragment: &str, shop: &Shop) -> Option<Result<Link, Message>> {
    if let Some(code) = fragment.strip_prefix(REMNANT_KEY) {
        return Some(Code::parse(code).map(Link::Remnant).ok_or_else(|| refusal(Unreadable::Damaged)));
    }
    if let Some(text) = fragment.strip_prefix(RECEIPT_KEY) {
        return Some(read_receipt(text, shop).map(Link::Receipt).map_err(|reason| match reason {
            Unreadable::LaterVersion => refusal(reason),
            _ => message!("receipt-damaged"),
        }));
    }
    fragment.strip_prefix(PLAN_KEY).map(|text| read_plan(text, shop))
}

fn read_receipt(text: &str, shop: &Shop) -> Result<Vec<Operation>, Unreadable> {
    match versioned(text, RECEIPT_VERSION)? {
        (RECEIPT_VERSION, batch) => read_batch(batch, limits::BYTES),
        (_, payload) => legacy::read_receipt(payload, shop),
    }
}

fn read_plan(text: &str, shop: &Shop) -> Result<Link, Message> {
    let operations = match versioned(text, PLAN_VERSION).map_err(refusal)? {
        (PLAN_VERSION, batch) => read_batch(batch, limits::BYTES).map_err(refusal)?,
        (version, payload) => legacy::read_plan_link(version, payload, shop)?,
    };
    let linked = Shop::of(operations.clone());
    let cuttings = linked.jobs().filter_map(|job| linked.job(job.id)).flat_map(|job| linked.cuttings(&job));
    let latest = cuttings.max_by_key(|cutting| (cutting.is_current, cutting.last_cut));
    let jobs = latest.iter().flat_map(|cutting| &cutting.release.release.jobs);
    match jobs.map(|job| job.id).find(|&job| linked.summary(job).is_some()) {
        Some(job) => Ok(Link::Plan { job, operations }),
        None if linked.log().has_later_version() => Err(refusal(Unreadable::LaterVersion)),
        None => Err(refusal(Unreadable::Damaged)),
    }
}

/// The version before the point, and what follows it.
pub(crate) fn versioned(text: &str, latest: u32) -> Result<(u32, &str), Unreadable> {
    let (version, rest) = text.split_once('.').ok_or(Unreadable::CutShort)?;
    match version.parse() {
        Ok(0) | Err(_) => Err(Unreadable::Damaged),
        Ok(version) if version > latest => Err(Unreadable::LaterVersion),
        Ok(version) => Ok((version, rest)),
    }
}

pub(crate) fn refusal(reason: Unreadable) -> Message {
    match reason {
        Unreadable::Damaged | Unreadable::Foreign => message!("link-damaged"),
        Unreadable::CutShort => message!("link-cut-short"),
        Unreadable::LaterVersion => message!("link-later-version"),
        Unreadable::PastLimit => message!("link-invalid", cause = message!("bytes-past-limit")),
    }
}
