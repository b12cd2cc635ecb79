//! A plan's link of versions 1 to 3, and a receipt of version 1.

use retalho_core::text::Message;
use retalho_core::{Claim, Job, check_plan, limits, material_key};
use retalho_shop::Shop;
use retalho_shop::log::{Change, Operation, Removal, Subject};
use retalho_shop::rack::Code;

use super::shape::ReceiptShape;
use super::tickets::{self, Held};
use super::{identity, remnants, rules, shop, unpacker};
use crate::Unreadable;
use crate::batch::inflate;
use crate::link::{refusal, versioned};

/// Version 3 is the first code of its remnants, a point, and then one of the earlier versions.
pub fn read_plan_link(version: u32, text: &str, shop: &Shop) -> Result<Vec<Operation>, Message> {
    let (first_code, (version, payload)) = match version {
        3 => {
            let (code, rest) = text.split_once('.').ok_or_else(|| refusal(Unreadable::CutShort))?;
            let code = Code::parse(code).ok_or_else(|| refusal(Unreadable::Damaged))?;
            (Some(code), versioned(rest, 2).map_err(refusal)?)
        }
        _ => (None, (version, text)),
    };
    let (planned, cuts) = unpacker::unpack(version, &inflate(payload, limits::BYTES).map_err(refusal)?)?;
    let invalid = |cause: Message| message!("link-invalid", cause = cause);
    let problems = rules::spelled_out(&planned).problems().map_err(|error| invalid(error.message()))?;
    check_plan(&problems, cuts.iter().cloned().map(Claim::unproven).collect()).map_err(invalid)?;

    // A link with no code is of the plan that this device held for its job, if there is one.
    let fingerprint = identity::fingerprint(&planned);
    let held_here =
        || tickets::filed(shop, fingerprint).filter(|ticket| !ticket.is_cut).map(|it| Code(it.first_code));
    let first_code = first_code.or_else(held_here);
    let release = first_code
        .map_or_else(|| identity::of_plan(&planned, &cuts), |code| tickets::release_id(fingerprint, code));
    let own_stock =
        planned.stock.iter().filter(|stock| identity::code_of(stock).is_none()).cloned().collect();
    let own = Job { stock: own_stock, ..planned.clone() };
    let is_cut =
        shop.log().facts(Subject::Release(release)).iter().any(|fact| fact.change == Change::CutBeforeLog);
    let is_known = shop.cutting(release).is_some();
    let held = Held { release, own: &own, saved: 0, planned, cuts, first_code, released: 0 };
    let plan = held.operations(shop, is_cut || is_known).ok_or_else(|| refusal(Unreadable::Damaged))?;
    // What this device has of the plan already is the better account of it.
    Ok(match shop.cutting(release).filter(|_| shop.summary(plan.job).is_some()) {
        Some(cutting) if cutting.is_current => retalho_shop::sharing::plan_link(shop, &cutting, false),
        _ => plan.operations,
    })
}

/// It is one entry of the saw's history, with the pieces that were cut.
pub fn read_receipt(payload: &str, shop: &Shop) -> Result<Vec<Operation>, Unreadable> {
    let shape = serde_json::from_slice(&inflate(payload, limits::BYTES)?).ok();
    shape.and_then(|shape| receipt(shape, shop)).ok_or(Unreadable::Damaged)
}

fn receipt(
    (_, (time, event, job, is_undone, before, after), past): ReceiptShape,
    shop: &Shop,
) -> Option<Vec<Operation>> {
    let [ticket] = &after.tickets[..] else { return None };
    if event != "cut" || is_undone || !ticket.is_cut {
        return None;
    }
    let mut operations = shop::past_orders(&past)?;
    for row in &after.remnants {
        let (id, _, details) = remnants::remnant(row)?;
        operations.push(Operation::recovered(details.added, Subject::Bar(id), &Change::Added(details)));
    }
    let listed_only =
        ticket.taken.iter().filter(|taken| before.remnants.iter().all(|held| held.0 != taken.0));
    for row in before.remnants.iter().chain(listed_only) {
        let (id, code, used) = remnants::remnant(row)?;
        // Its length may have been corrected here since the link was made.
        let is_alike = |material: &str| material_key(material) == material_key(&used.material);
        let by_code = || {
            shop.bars_with_code(&used.code)
                .filter(|it| is_alike(&it.details.material))
                .min_by_key(|it| it.fate.is_some())
        };
        let known = shop
            .bar(id)
            .map(|bar| bar.id)
            .or_else(|| remnants::find(shop, &used))
            .or_else(|| Some(by_code()?.id));
        let unknown = if used.added == 0 { identity::as_listed(code, &used) } else { id };
        let change = Change::Removed(Removal::CutFor(job.clone()));
        operations.push(Operation::recovered(time, Subject::Bar(known.unwrap_or(unknown)), &change));
    }
    // Other codes of one series mean another order of the same job. The saw's own letters mean a link with none.
    let (fingerprint, first_code) = (ticket.first_fingerprint()?, Code(ticket.first_code));
    let held_here = tickets::filed(shop, fingerprint).map(|held| Code(held.first_code));
    let first_code = held_here.filter(|held| held.series() != first_code.series()).unwrap_or(first_code);
    let release = Subject::Release(tickets::release_id(fingerprint, first_code));
    operations.push(Operation::recovered(ticket.time, release, &Change::CutBeforeLog));
    operations.sort_by_key(Operation::stamp);
    Some(operations)
}
