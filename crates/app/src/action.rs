//! Everything that can happen to the state, and what the state asks of the browser in return.

use std::rc::Rc;

use retalho_core::text::{Language, Message};
use retalho_core::{Cap, Claim, Job, Unit};
use retalho_shop::log::{Operation, OperationSet};
use retalho_shop::worth::Learned;
use retalho_shop::{Id, Shop};
use retalho_solver::Method;
use retalho_store::device::{Device, LastBackup, Preferences};

use crate::draft::{Column, Draft, Spot};
use crate::{Command, Finding, Handover, Offline, Order, Progress, Reply, Trouble, View};

/// A line at the foot of the page.
#[derive(Debug)]
pub struct Notice {
    pub message: Message,
    pub kind: NoticeKind,
}

/// How long a notice stays, and what it offers.
#[derive(Debug)]
pub enum NoticeKind {
    News,
    /// Stays until it is dismissed.
    Trouble,
    /// Tells of the draft's latest change, and offers to undo it.
    Edited,
    /// Tells of a change to the shop, and offers to undo these operations.
    Undoable(OperationSet),
}

/// Everything that can happen to the state.
pub enum Action {
    Show(View),
    /// The view was chosen by the address, and so must not be written back to it.
    Addressed,
    SearchRack(String),
    /// Opens a dialog between devices, or closes it.
    Hand(Option<Rc<Handover>>),
    Cached(Offline),
    DraftSaved(bool),
    Speak(Language),
    Notify(Notice),
    Dismiss,
    /// Changes the user's choices on this device.
    Prefer(Box<dyn FnOnce(&mut Preferences)>),

    /// A keystroke. The draft is read once typing pauses.
    Type(Spot, String),
    /// A keystroke in a setting of a material that may have no row of settings yet.
    TypeFor(String, Column, String),
    Read,
    /// Any other change of the draft: one step of undo.
    Edit(Box<dyn FnOnce(&mut Draft)>),
    /// Asks whether the job is to change to this unit, or ends that question.
    OfferUnit(Option<Unit>),
    Undo,
    Redo,
    /// Empties the user's draft, but for the saw's settings.
    StartAfresh,
    /// Replaces the user's draft with a job that the shop doesn't have.
    Open(Job),
    /// Replaces it with one of the shop's.
    OpenSaved(Id),
    /// The list on screen is a job of its own, of which nothing is cut.
    TakeAsAnotherJob,
    /// The list on screen is a revision of the job that it took the place of.
    TakeAsRevision,
    /// Shows a job that a link spells out, and sets the user's draft aside.
    Visit(Job),
    /// Follows the fragment of a plan's link, a receipt or a remnant's label.
    Follow(String),
    /// Ends a visit, back at the user's draft or with the linked job in its place.
    Leave {
        keep: bool,
    },

    UseWorth(Rc<Vec<Learned>>),
    UseMethod(Method),
    /// Shows a plan that was found elsewhere, under a new cap if one is given.
    Adopt {
        cap: Option<Cap>,
        claims: Vec<Claim>,
    },
    Progress(Rc<Order>, Progress),
    Stop,
    SearchLonger,

    /// Asks for a change to the shop. It is made in the next [`Self::Turn`], and its reply comes once it is written.
    /// With no reply, a refusal is a notice.
    Do(Command, Option<Reply>),
    CloseSaw,
    CancelMarking,
    /// A backup has been offered as a file. Nobody knows yet whether it was saved.
    BackupOffered(LastBackup),
    /// The user says whether it was.
    BackupSaved(bool),

    /// The log is still being read: this share of it has been. The rack, from its own copy, may stand in meanwhile.
    Opening(f64, Option<Box<Shop>>),
    /// The log has been read. Some operations that the shop has may not be in it yet.
    Opened {
        shop: Box<Shop>,
        unsaved: Vec<Operation>,
    },
    /// No other tab can write now. These are the operations that others have stored since the last turn.
    /// If `is_log_new`, the stored log is not the one that this tab has written to, so all must be written again.
    Turn {
        stored: Vec<Operation>,
        is_log_new: bool,
    },
    /// So many of the unsaved operations have been stored, or none could be.
    Written(Result<usize, Trouble>),
    /// Something is amiss in storage, or no longer is.
    Found(Option<Finding>),
    /// Another tab has stored this.
    DeviceChanged(Device),
}

impl Action {
    /// Opens this dialog.
    pub fn hand(handover: Handover) -> Self {
        Self::Hand(Some(Rc::new(handover)))
    }
}

impl From<Command> for Action {
    fn from(command: Command) -> Self {
        Self::Do(command, None)
    }
}

/// What the browser is to do after an action.
pub enum Effect {
    /// Begin a [`Action::Turn`].
    TakeTurn,
    /// Call this, now that the state is settled.
    Call(Box<dyn FnOnce()>),
    /// Have the visit stand at this fragment, which a reload will then open.
    MoveVisit(String),
    /// Keep these unreadable texts, which a backup brought.
    SetAside(Vec<String>),
}
