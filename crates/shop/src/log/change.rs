//! What an operation can say.
//!
//! These types, and those that they hold, are stored in postcard, which has no names. So nothing here may be
//! removed or put in another order. A new variant goes last, and takes a new [`super::VERSION`].

use std::marker::PhantomData;
use std::ops::Range;

use bytes::Bytes;
use retalho_core::Length;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::OperationSet;
use crate::Id;
use crate::jobs::{List, Prices, Release, Usual};
use crate::rack::{BarDetails, Code};
use crate::worth::Order;

/// What an operation is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Subject {
    /// Other operations.
    Log,
    /// A job.
    Job(Id),
    /// A plan that has gone to the saw.
    Release(Id),
    /// One real bar.
    Bar(Id),
    /// A section and grade.
    Material(Id),
    /// A count of the rack.
    Stocktaking(Id),
    /// Something from before the log that belongs to none of the others.
    Heirloom(Id),
}

/// What happened to a subject. Where two set one field, the later stands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Change {
    /// Of the log: these operations count for nothing, unless this one is undone in turn.
    Undid {
        /// The operations.
        targets: OperationSet,
        /// They came in a backup or a receipt, and come back if that is taken in again.
        is_intake: bool,
    },
    /// Of the log: operations came from elsewhere.
    TookIn(Intake),
    /// Of any thing: it is over. A bar is scrapped, a job deleted, a release withdrawn, a count ended.
    Removed(Removal),
    /// Of a bar or a release: what two devices did to it so far has been looked at, and is right.
    Agreed,

    /// Of a bar: it came to the rack.
    Added(BarDetails),
    /// Of a bar: some of its details were corrected.
    Corrected(Vec<Correction>),

    /// Of a job: it has this list.
    Listed(Revision),
    /// Of a job or a release: its prices, which stand apart so that a link can go without them.
    Priced(Prices),
    /// Of a job: the day that it is due, as `2027-01-31`, or an empty text.
    Due(String),
    /// Of a job: this release is now its plan, in place of any earlier one.
    Planned(Id),
    /// Of a job: these operations came to this device in a link, so a receipt need not repeat them.
    CameByLink {
        /// The device that opened the link.
        device: Id,
        /// All that the link held.
        operations: OperationSet,
    },

    /// Of a release: its plan.
    Released(Packed<Release>),
    /// Of any thing: so many codes in a row are given out. Those of a release are for its remnants.
    Numbered {
        /// The first of them.
        first: Code,
        /// How many.
        count: u32,
    },
    /// Of a release: these pieces are cut, or are not after all. They count through the plan in cutting order.
    Ticked {
        /// The pieces.
        pieces: Vec<Range<u32>>,
        /// Whether they are cut.
        is_cut: bool,
    },
    /// Of a release: these pieces were cut, and are no good.
    Spoiled(Vec<u32>),
    /// Of a release: all of it was cut before the log was kept, and its remnants are bars of their own.
    CutBeforeLog,

    /// Of a material: the bars on sale, and the settings last used with it.
    Stocked(Box<Usual>),

    /// Of a stocktaking: it began.
    CountBegan,
    /// Of a stocktaking: a bar was found, or its tick was cleared.
    Counted {
        /// The bar.
        bar: Id,
        /// Whether it is ticked.
        is_found: bool,
        /// Its length, if it was measured.
        measured: Option<Length>,
    },

    /// Of an heirloom: one material's pieces in a job that was cut, to learn worth from.
    CutOrder(String, Order),
    /// Of an heirloom: a text that only the reader of an earlier format can make use of.
    Kept(String),
}

/// One detail of a bar, put right.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Correction {
    /// What is written on it.
    Code(String),
    /// Its section and grade.
    Material(String),
    /// Its length.
    Length(Length),
    /// Where it lies.
    Place(String),
    /// Its heat or batch.
    Batch(String),
    /// The job that it should be kept for. It is a mark, and reserves nothing.
    MeantFor(Id),
}

/// Why a thing was removed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Removal {
    /// Someone scrapped, deleted, withdrew or ended it.
    Discarded,
    /// A stocktaking did not find it.
    Missing,
    /// It was cut before the log was kept, for the job of this name.
    CutFor(String),
}

/// A job's list as it was once saved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Revision {
    /// Its own id.
    pub id: Id,
    /// The revisions that it was made from.
    pub parents: Vec<Id>,
    /// The list.
    pub list: Packed<List>,
}

/// The record of operations that came from elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Intake {
    /// How they came.
    pub kind: IntakeKind,
    /// Those that were new here.
    pub brought: OperationSet,
    /// Those that it undoes.
    pub set_aside: OperationSet,
}

/// A way in which operations come from elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum IntakeKind {
    /// A plan's link.
    Link,
    /// A receipt.
    Receipt,
    /// A backup, beside what is here.
    Merge,
    /// A backup, in place of what is here.
    Replace,
}

/// A large value that stays in its bytes until it is needed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Packed<Value>(Bytes, #[serde(skip)] PhantomData<fn() -> Value>);

impl<Value: Serialize + DeserializeOwned> Packed<Value> {
    /// The value's bytes.
    pub fn new(value: &Value) -> Self {
        Self(postcard::to_allocvec(value).expect("it holds only plain values").into(), PhantomData)
    }

    /// `None` if the bytes are damaged.
    pub fn unpack(&self) -> Option<Value> {
        postcard::from_bytes(&self.0).ok()
    }
}

impl Change {
    /// The operations that it undoes.
    pub fn undoes(&self) -> Option<&OperationSet> {
        match self {
            Self::Undid { targets, .. } => Some(targets),
            Self::TookIn(intake) => Some(&intake.set_aside),
            _ => None,
        }
    }
}
