//! Naming many operations at once.

use serde::{Deserialize, Serialize};

use super::OperationId;
use crate::Id;

/// Operations by their ids, as runs of one author's counts.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct OperationSet(pub(super) Vec<Run>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Run {
    pub author: Id,
    pub first: u32,
    pub last: u32,
}

impl OperationSet {
    /// Whether it names none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it names this one.
    pub fn contains(&self, id: OperationId) -> bool {
        let after = self.0.partition_point(|run| (run.author, run.first) <= (id.author, id.count));
        self.0[..after].last().is_some_and(|run| run.author == id.author && id.count <= run.last)
    }
}

impl FromIterator<OperationId> for OperationSet {
    fn from_iter<Ids: IntoIterator<Item = OperationId>>(ids: Ids) -> Self {
        let mut ids: Vec<OperationId> = ids.into_iter().collect();
        ids.sort();
        let mut runs: Vec<Run> = Vec::new();
        for OperationId { author, count } in ids {
            match runs.last_mut().filter(|run| run.author == author && count - run.last <= 1) {
                Some(run) => run.last = count,
                None => runs.push(Run { author, first: count, last: count }),
            }
        }
        Self(runs)
    }
}
