//! Searching, sorting and totalling the rack.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::query::Query;
use super::words::words;
use super::{BarDetails, RackBar};
use crate::Shop;
use crate::log::Clock;
use retalho_core::sorting::Sorting;
use retalho_core::text::Language;
use retalho_core::{Length, Unit, material_key};

/// An order in which to list remnants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// The last to be added first.
    Newest,
    /// By code.
    Code,
    /// By material, and then the longest first.
    Material,
    /// The longest first.
    Longest,
    /// The shortest first.
    Shortest,
    /// By where they lie.
    Place,
}

/// The remnants of one material.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Total {
    /// The spelling of the oldest.
    pub material: String,
    /// How many there are.
    pub count: u32,
    /// Of all together.
    pub length: Length,
}

/// The remnants that hold every word of `query`, in any field, and are of `material` if that is given.
/// `>1200` asks for at least that length, `<1200` for at most that, and a whole code for the remnants that bear it.
pub fn search<'a>(
    shop: &'a Shop,
    query: &str,
    material: Option<&str>,
    order: Sort,
    unit: Unit,
    language: Language,
) -> Vec<&'a RackBar> {
    let coded: Vec<&RackBar> = shop.bars_with_code(query).filter(|bar| bar.fate.is_none()).collect();
    if !coded.is_empty() {
        return coded;
    }
    let mut bars: Vec<&RackBar> = shop.rack().collect();
    if let Some(material) = material {
        let ranks = ranks(bars.iter().map(|bar| &*bar.details.material).chain([material]));
        bars.retain(|bar| ranks[&*bar.details.material] == ranks[material]);
    }
    let mut query = Query::new(shop, query, unit, language);
    bars.retain(|bar| query.matches(&bar.details));
    sorted(bars, order)
}

fn sorted(bars: Vec<&RackBar>, order: Sort) -> Vec<&RackBar> {
    let name: fn(&RackBar) -> &str = match order {
        Sort::Material => |bar| &bar.details.material,
        Sort::Place => |bar| &bar.details.place,
        _ => |_| "",
    };
    let ranks = ranks(bars.iter().map(|bar| name(bar)));
    let keyed = bars.into_iter().map(|bar| {
        let (code, own) = bar.details.code_order();
        (ranks[name(bar)], (code, words(own), own), bar)
    });
    let mut keyed: Vec<_> = keyed.collect();
    keyed.order_by(|(rank, code, bar), (other_rank, other_code, other)| {
        let within_rank = match order {
            Sort::Newest => (other.came, other_code).cmp(&(bar.came, code)),
            Sort::Code | Sort::Place => Ordering::Equal,
            Sort::Material | Sort::Longest => other.details.length.cmp(&bar.details.length),
            Sort::Shortest => bar.details.length.cmp(&other.details.length),
        };
        rank.cmp(other_rank).then(within_rank).then_with(|| code.cmp(other_code))
    });
    keyed.into_iter().map(|(_, _, bar)| bar).collect()
}

/// In order of material.
pub fn totals(shop: &Shop) -> Vec<Total> {
    let ranks = ranks(shop.rack().map(|bar| &*bar.details.material));
    let empty = (Clock::MAX, Total { material: String::new(), count: 0, length: Length::ZERO });
    let mut totals = vec![empty; ranks.values().max().map_or(0, |last| last + 1)];
    for RackBar { details: BarDetails { material, length, .. }, came, .. } in shop.rack() {
        let (oldest, total) = &mut totals[ranks[material.as_str()]];
        if came < oldest {
            (*oldest, total.material) = (*came, material.clone());
        }
        total.count += 1;
        total.length += *length;
    }
    totals.into_iter().map(|(_, total)| total).collect()
}

/// Each name's place in natural order, from 0. Spellings with one [`material_key`] share a place.
/// A large rack has few names, so each key is built once.
fn ranks<'a>(names: impl Iterator<Item = &'a str>) -> FxHashMap<&'a str, usize> {
    let mut ranks: FxHashMap<&str, usize> = names.map(|name| (name, 0)).collect();
    let mut keyed: Vec<_> = ranks.keys().map(|&name| ((words(name), material_key(name)), name)).collect();
    keyed.order();
    for (rank, spellings) in keyed.chunk_by(|one, other| one.0 == other.0).enumerate() {
        ranks.extend(spellings.iter().map(|&(_, name)| (name, rank)));
    }
    ranks
}
