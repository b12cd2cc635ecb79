//! Jobs that are cut one after another, each from what those before it leave.

use std::collections::BTreeMap;

use retalho_core::text::Message;
use retalho_core::{Cut, Job, Length, Stock, material_key};

use super::{JobList, Remainder};
use crate::jobs::Source;
use crate::study::book::JobPlan;
use crate::{Cutting, Id, Shop};

/// The remainders of jobs, in the order that they are to be cut.
#[derive(Clone, Debug)]
pub struct InTurn {
    /// Each as if it were the only one.
    pub remainders: Vec<Remainder>,
}

impl InTurn {
    /// What each of these jobs is owed.
    pub fn new(shop: &Shop, lists: Vec<JobList>, use_rack: bool) -> Result<Self, Message> {
        let remainders = lists.into_iter().map(|listed| Remainder::new(shop, vec![listed], use_rack));
        Ok(Self { remainders: remainders.collect::<Result<_, _>>()? })
    }

    /// The jobs and the rack of an order book. Codes may clash, so each bar is labelled with its id.
    pub fn book(&self) -> (Vec<Job>, Vec<Stock>) {
        let own_stock = |it: &Remainder| {
            let rows = it.job.stock.iter().enumerate().filter(|&(row, _)| it.source(row).is_none());
            Job { stock: rows.map(|(_, stock)| stock.clone()).collect(), ..it.job.clone() }
        };
        let rack =
            self.rack().into_iter().map(|(id, (stock, _))| Stock { label: id.to_string(), ..stock.clone() });
        (self.remainders.iter().map(own_stock).collect(), rack.collect())
    }

    /// The book's plan for one job, as a remainder with its cuts. `earlier` are the releases of those before it.
    pub fn turn(&self, plan: &JobPlan, earlier: &[Cutting]) -> (Remainder, Vec<Vec<Cut>>) {
        let (rack, mut waiting) = (self.rack(), waiting(earlier));
        let alone = &self.remainders[earlier.len()];
        let mut job = Job { name: alone.job.name.clone(), ..plan.job.clone() };
        job.stock.truncate(plan.own_stock);
        let (mut sources, mut materials) = (Vec::new(), Vec::new());
        for claim in &plan.claims {
            let mut cuts = Vec::new();
            for cut in &claim.cuts {
                if cut.stock < plan.own_stock {
                    cuts.push(cut.clone());
                    continue;
                }
                // The book counts equal remnants together, where a release names each.
                let stock = &plan.job.stock[cut.stock];
                for _ in 0..cut.count {
                    let on_rack = Id::parse(&stock.label)
                        .and_then(|id| rack.get(&id))
                        .map(|&(it, source)| (it.clone(), source.clone()));
                    let left = || waiting.get_mut(&(material_key(&stock.material), stock.length))?.pop();
                    let (bar, source) = on_rack.or_else(|| stock.label.is_empty().then(left)?).unzip();
                    let row = job.stock.len();
                    job.stock.push(bar.unwrap_or_else(|| Stock { quantity: Some(1), ..stock.clone() }));
                    sources.extend(source.map(|source| Source { row, ..source }));
                    cuts.push(Cut { stock: row, count: 1, ..cut.clone() });
                }
            }
            materials.push(cuts);
        }
        (Remainder { job, sources, ..alone.clone() }, materials)
    }

    fn rack(&self) -> BTreeMap<Id, (&Stock, &Source)> {
        let bars = self
            .remainders
            .iter()
            .flat_map(|it| it.sources.iter().map(|source| (&it.job.stock[source.row], source)));
        bars.map(|(stock, source)| (source.bar, (stock, source))).collect()
    }
}

/// The remnants that these releases leave and don't use themselves, by material and length, the oldest last.
fn waiting(earlier: &[Cutting]) -> BTreeMap<(String, Length), Vec<(Stock, Source)>> {
    let taken: Vec<Id> =
        earlier.iter().flat_map(|it| &it.release.release.sources).map(|source| source.bar).collect();
    let mut waiting = BTreeMap::<_, Vec<_>>::new();
    for cutting in earlier {
        for offcut in cutting.remnants().filter(|offcut| !taken.contains(&offcut.id)) {
            let (stock, details) = (offcut.details.stock(), offcut.details);
            let source = Source {
                row: 0,
                bar: offcut.id,
                place: details.place,
                batch: details.batch,
                left_by: Some(cutting.id()),
            };
            waiting
                .entry((material_key(&stock.material), stock.length))
                .or_default()
                .insert(0, (stock, source));
        }
    }
    waiting
}
