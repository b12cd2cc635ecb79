//! One operation, as it is stored and as it travels.

use bytes::Bytes;
use serde::{Deserialize, Serialize};

use super::{Change, Subject};
use crate::{Id, Time};

/// Of the operations that this release writes. One of a later version is kept and passed on, unread.
pub const VERSION: u32 = 1;

/// A hybrid logical clock: the time, or one more than the latest clock seen if that is greater.
pub type Clock = i64;

/// Names an operation on every device.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct OperationId {
    /// A device draws a new one each time that the page opens, so two tabs never share a count.
    pub author: Id,
    /// How many that author wrote before it.
    pub count: u32,
}

/// The order of operations: by clock, and then by id.
pub type Stamp = (Clock, OperationId);

/// Something that happened to one thing. It never changes, and a clone is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Operation {
    /// Its name.
    pub id: OperationId,
    /// The operations of one action share it.
    pub clock: Clock,
    /// In postcard: the version, which every version begins with; how far the clock is ahead of the time; the
    /// subject; and the change.
    pub body: Bytes,
}

/// An operation, read.
#[derive(Clone, Debug)]
pub struct Fact {
    /// Its place in the order.
    pub stamp: Stamp,
    /// When it happened, by its device's clock.
    pub time: Time,
    /// What it is about.
    pub subject: Subject,
    /// What happened to that.
    pub change: Change,
}

impl Operation {
    /// An operation of today's version.
    pub fn new(id: OperationId, clock: Clock, time: Time, subject: Subject, change: &Change) -> Self {
        let body = postcard::to_allocvec(&(VERSION, clock.saturating_sub(time), subject, change));
        Self { id, clock, body: body.expect("a change holds only plain values").into() }
    }

    /// An operation that no device is the author of, as it is read out of something older. Its id comes of its
    /// contents, so reading the same thing twice, or on two devices, gives it once.
    pub fn recovered(time: Time, subject: Subject, change: &Change) -> Self {
        let id = OperationId { author: Id::of_contents(&(time, subject, change)), count: 0 };
        Self::new(id, time, time, subject, change)
    }

    /// Its place in the order.
    pub fn stamp(&self) -> Stamp {
        (self.clock, self.id)
    }

    /// Whether a later release wrote it.
    pub fn is_of_later_version(&self) -> bool {
        postcard::take_from_bytes::<u32>(&self.body).is_ok_and(|(version, _)| version > VERSION)
    }

    /// What it is about, without reading the rest.
    pub fn subject(&self) -> Option<Subject> {
        self.head().map(|(_, subject, _)| subject)
    }

    /// `None` if it is damaged, or of a later version.
    pub fn read(&self) -> Option<Fact> {
        let (time, subject, rest) = self.head()?;
        Some(Fact { stamp: self.stamp(), time, subject, change: postcard::from_bytes(rest).ok()? })
    }

    fn head(&self) -> Option<(Time, Subject, &[u8])> {
        let ((version, lead, subject), rest) = postcard::take_from_bytes::<(u32, i64, _)>(&self.body).ok()?;
        (version <= VERSION).then_some((self.clock.saturating_sub(lead), subject, rest))
    }
}
