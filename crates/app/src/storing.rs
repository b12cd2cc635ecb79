//! How changes reach storage.
//!
//! A command waits for a turn, which the page takes inside a transaction of its database. So it is judged against all
//! that other tabs have written, and nothing is called done until the transaction has ended.

use std::collections::BTreeSet;
use std::rc::Rc;

use retalho_core::text::Message;
use retalho_shop::actions::Writer;
use retalho_shop::log::Operation;
use retalho_shop::{Cutting, Id, Shop};
use retalho_store::Unreadable;

use crate::command::Shown;
use crate::{Command, Effect, Notice, NoticeKind, Reply, State};

/// How safe the shop is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Storage {
    /// The log has been read.
    pub is_open: bool,
    /// Until then, the share of it that has been, once that takes long enough to notice.
    pub opening: Option<f64>,
    /// Why the last write failed.
    pub trouble: Option<Trouble>,
    pub found: Option<Finding>,
}

/// Something amiss in what was stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finding {
    /// The shop of an earlier release can't be read. It is left as it is.
    Unreadable(Unreadable),
    /// The log was gone, and the rack has come back from its copy.
    LostLog,
    /// Part of the log can't be read. It is left as it is.
    DamagedLog,
    /// There is no room for the rack's copy.
    RackNotCopied,
}

/// What keeps the log from being stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    /// The browser lets the page have no database.
    Blocked,
    /// It took no more.
    Full,
}

/// What passes between the state and the browser. Clones of the state share it.
#[derive(Default)]
pub(crate) struct Outbox {
    pub effects: Vec<Effect>,
    commands: Vec<(Command, Shown, Option<Reply>)>,
    unsaved: Vec<Operation>,
    /// Of the commands of the turn under way.
    outcomes: Vec<(Result<Done, Message>, Option<Reply>)>,
}

/// What came of a command.
#[derive(Default)]
pub(crate) struct Done {
    pub notice: Option<Notice>,
    /// The release that it made or found.
    pub cutting: Option<Cutting>,
}

impl State {
    /// The operations that are in this tab alone, oldest first.
    pub fn unsaved(&self) -> Vec<Operation> {
        self.outbox.borrow().unsaved.clone()
    }

    /// Whether closing the tab now would lose something.
    pub fn has_unsaved_work(&self) -> bool {
        self.has_waiting_commands() || !self.outbox.borrow().unsaved.is_empty()
    }

    /// Whether a command waits for a turn.
    pub fn has_waiting_commands(&self) -> bool {
        !self.outbox.borrow().commands.is_empty()
    }

    /// Whether an empty shop on screen means that there is nothing.
    pub fn is_shop_known(&self) -> bool {
        self.storage.is_open && !matches!(self.storage.found, Some(Finding::Unreadable(_)))
    }

    /// The bars that may have changed since this was last asked.
    pub fn take_changed_bars(&self) -> BTreeSet<Id> {
        self.shop.borrow_mut().take_changed_bars()
    }

    pub(crate) fn enqueue(&mut self, command: Command, reply: Option<Reply>) {
        if self.unread {
            self.read();
        }
        let shown = Shown::new(self);
        self.outbox.borrow_mut().commands.push((command, shown, reply));
        self.ask_for(Effect::TakeTurn);
    }

    pub(crate) fn opening(&mut self, share: f64, rack: Option<Box<Shop>>) {
        if self.storage.is_open {
            return;
        }
        self.storage.opening = Some(share);
        if let Some(rack) = rack {
            self.shop.replace(*rack);
            self.shop_version += 1;
        }
    }

    pub(crate) fn opened(&mut self, shop: Shop, unsaved: Vec<Operation>) {
        self.shop.replace(shop);
        self.storage = Storage { is_open: true, opening: None, ..self.storage };
        self.outbox.borrow_mut().unsaved = unsaved;
        self.shop_changed();
        self.ask_for(Effect::TakeTurn);
        match self.waiting_link.take() {
            Some(fragment) => self.follow(fragment),
            None => self.read_unless_typing(),
        }
        self.reopen_saw();
    }

    pub(crate) fn take_turn(&mut self, stored: Vec<Operation>, is_log_new: bool) {
        let known = self.shop().log().operations().len();
        if is_log_new {
            self.outbox.borrow_mut().unsaved = self.shop().log().operations().to_vec();
        }
        stored.into_iter().for_each(|operation| _ = self.shop.borrow_mut().insert(operation));
        if self.shop().log().operations().len() > known {
            self.shop_changed();
            self.read_unless_typing();
        }
        let commands = std::mem::take(&mut self.outbox.borrow_mut().commands);
        for (command, shown, reply) in commands {
            let version = self.shop_version;
            let outcome = self.carry_out(command, &shown);
            if self.shop_version != version {
                self.read_unless_typing();
            }
            self.follow_at_the_saw();
            self.outbox.borrow_mut().outcomes.push((outcome, reply));
        }
    }

    pub(crate) fn written(&mut self, outcome: Result<usize, Trouble>) {
        self.storage.trouble = outcome.err();
        self.outbox.borrow_mut().unsaved.drain(..outcome.unwrap_or(0));
        let outcomes = std::mem::take(&mut self.outbox.borrow_mut().outcomes);
        for (mut done, reply) in outcomes {
            // The banner then says what has become of the change, and no notice may call it saved.
            let notice = done.as_mut().ok().and_then(|done| done.notice.take()).filter(|_| outcome.is_ok());
            self.notice = notice.map(Rc::new).or(self.notice.take());
            match (reply, done.map(|done| done.cutting)) {
                (Some(reply), done) => self.ask_for(Effect::Call(Box::new(move || reply(done)))),
                (None, Err(cause)) => self.tell(message!("rack-refused", cause = cause), NoticeKind::Trouble),
                (None, Ok(_)) => {}
            }
        }
    }

    /// Has `work` write to the shop.
    pub(crate) fn write<Outcome>(&mut self, work: impl FnOnce(&mut Writer<'_>) -> Outcome) -> Outcome {
        let known = self.shop().log().operations().len();
        let outcome = work(&mut Writer::new(&mut self.shop.borrow_mut(), &mut self.author, self.now));
        let new = self.shop().log().operations()[known..].to_vec();
        if !new.is_empty() {
            self.store(new);
        }
        outcome
    }

    /// Takes in operations that were read out of something older.
    pub(crate) fn keep(&mut self, mut operations: Vec<Operation>) {
        operations.retain(|operation| self.shop.borrow_mut().insert(operation.clone()));
        self.store(operations);
    }

    /// Has operations written that the shop has just gained.
    pub(crate) fn store(&mut self, operations: Vec<Operation>) {
        self.outbox.borrow_mut().unsaved.extend(operations);
        self.ask_for(Effect::TakeTurn);
        self.shop_changed();
    }

    fn shop_changed(&mut self) {
        self.shop.borrow_mut().settle();
        self.shop_version += 1;
        let next_code = self.shop().next_code(self.author.series);
        self.change_device(|device| device.next_code = next_code);
    }
}
