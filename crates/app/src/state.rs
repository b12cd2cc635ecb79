//! The state, and the one function that changes it.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use retalho_core::text::{Language, Message};
use retalho_core::{Job, JobError, Settings, Unit};
use retalho_files::draw::Measuring;
use retalho_shop::actions::Author;
use retalho_shop::jobs::Tally;
use retalho_shop::remainder::{JobList, Standing};
use retalho_shop::worth::Learned;
use retalho_shop::{Id, Shop, Time};
use retalho_solver::Method;
use retalho_store::device::{Device, LastBackup};
use retalho_store::link::is_plan_link;

use crate::devices::LinkedShop;
use crate::draft::{Column, Draft, NearNames, Slip, Spot, Table};
use crate::history::History;
use crate::storing::Outbox;
use crate::{
    Action, Effect, Handover, Input, Marking, Notice, NoticeKind, Offline, Order, Saw, Solved, Storage, View,
};

/// The job, its plan, the shop and the view. A clone is cheap, and shares the shop, which is too large to copy.
#[derive(Clone)]
pub struct State {
    pub language: Language,
    pub view: View,
    pub is_addressed: bool,
    pub notice: Option<Rc<Notice>>,
    /// What the rack is searched for, until another view is shown.
    pub rack_query: String,
    /// What came of the last code in a stocktaking: the bar that it ticked, or why there was none.
    pub counted: Option<Result<Id, Message>>,
    pub handover: Option<Rc<Handover>>,
    pub offline: Offline,
    pub is_draft_unsaved: bool,
    pub device: Rc<Device>,
    pub storage: Storage,
    /// A backup of which the user has yet to say whether it was saved.
    pub offered_backup: Option<LastBackup>,
    /// Rises whenever the shop changes.
    pub shop_version: u32,

    pub draft: Rc<Draft>,
    /// The draft has changed since it was last read.
    pub unread: bool,
    /// The draft as last read, if it is valid.
    pub job: Option<Rc<Job>>,
    pub fault: Option<JobError>,
    /// A number in it that must be asked about before its plan is shown.
    pub slip: Option<Slip>,
    pub near_names: Option<NearNames>,
    /// The unit of a list that has just been added, while the user is asked whether the job is to take it.
    pub offered_unit: Option<Unit>,
    /// The job as the shop would save it, and what is cut of it.
    pub listed: Option<Rc<(JobList, Tally)>>,
    /// Whether it is released, cut or to be planned.
    pub standing: Option<Rc<Standing>>,
    /// The last job that was fit to plan.
    pub input: Option<Input>,
    pub method: Method,
    /// What the workers were last asked.
    pub order: Option<Rc<Order>>,
    pub searching: bool,
    /// Why the last search broke off.
    pub failure: Option<Message>,
    /// The latest plan, which may be of an older input: see [`Self::current`].
    pub solved: Option<Rc<Solved>>,
    /// What remnants are worth, by material, as last learned.
    pub worth: Rc<Vec<Learned>>,
    /// Cutting mode, while it is open.
    pub saw: Option<Saw>,
    /// "Mark as cut", while its dialog is open.
    pub marking: Option<Rc<Marking>>,

    pub(crate) history: History,
    /// The user's own draft, during a visit.
    pub(crate) home: Option<(Rc<Draft>, History)>,
    /// The job that the address leads to, during a visit to a plan's link.
    pub(crate) linked_job: Option<Id>,
    /// What that link says, until this shop takes it in.
    pub(crate) linked_shop: Option<Rc<LinkedShop>>,
    /// A link that came before the log was open.
    pub(crate) waiting_link: Option<String>,
    /// Where the saw stood when this tab last stored that.
    pub(crate) stored_position: Option<(Id, usize)>,
    pub(crate) shop: Rc<RefCell<Shop>>,
    pub(crate) author: Author,
    pub(crate) outbox: Rc<RefCell<Outbox>>,
    /// Of the action under way.
    pub(crate) now: Time,
}

impl State {
    /// The plan's view, with a draft that has yet to be read and a log that has yet to be opened.
    /// `seed` must be random.
    pub fn new(draft: Draft, language: Language, device: Device, seed: u64) -> Self {
        let mut state = Self {
            language,
            view: View::Plan,
            is_addressed: false,
            notice: None,
            rack_query: String::new(),
            counted: None,
            handover: None,
            offline: Offline::default(),
            is_draft_unsaved: false,
            author: Author::new(seed, device.id, device.next_code.series()),
            device: Rc::new(device),
            storage: Storage::default(),
            offered_backup: None,
            shop_version: 0,
            draft: Rc::new(draft),
            unread: true,
            job: None,
            fault: None,
            slip: None,
            near_names: None,
            offered_unit: None,
            listed: None,
            standing: None,
            input: None,
            method: Method::default(),
            order: None,
            searching: false,
            failure: None,
            solved: None,
            worth: Rc::default(),
            saw: None,
            marking: None,
            history: History::default(),
            home: None,
            linked_job: None,
            linked_shop: None,
            waiting_link: None,
            stored_position: None,
            shop: Rc::default(),
            outbox: Rc::default(),
            now: 0,
        };
        state.respell();
        state
    }

    /// The shop as it now is, also on an earlier clone. It must be let go before the next action.
    pub fn shop(&self) -> Ref<'_, Shop> {
        self.shop.borrow()
    }

    /// The shop that the job on screen is of: this one, or what its link says.
    pub fn shop_of_job(&self) -> Ref<'_, Shop> {
        self.linked_shop.as_ref().map_or(&*self.shop, |linked| &linked.shop).borrow()
    }

    /// Whether the job on screen came from a link.
    pub fn is_visiting(&self) -> bool {
        self.home.is_some()
    }

    /// Whether it did, or a link's job is about to be shown.
    pub fn is_guest(&self) -> bool {
        self.is_visiting() || self.waiting_link.as_deref().is_some_and(is_plan_link)
    }

    /// The draft that is kept between visits.
    pub fn own_draft(&self) -> &Rc<Draft> {
        self.home.as_ref().map_or(&self.draft, |(draft, _)| draft)
    }

    /// The cell that is being typed in, until typing pauses.
    pub fn typing(&self) -> Option<Spot> {
        self.history.typing.filter(|_| self.unread)
    }

    /// The cell that was typed in last, unless something else has been done since. It must stay in sight.
    pub fn last_typed(&self) -> Option<Spot> {
        self.history.typing
    }

    /// What a cell's box holds: what is being typed there, or else what the draft shows.
    pub fn cell_text(&self, spot: Spot) -> String {
        if self.history.typing == Some(spot) {
            self.draft.cell(spot).to_owned()
        } else {
            self.draft.shown(spot)
        }
    }

    /// How this shop finds where to cut.
    pub fn measuring(&self) -> Measuring {
        self.device.preferences.measuring.unwrap_or_default()
    }

    /// Whether [`Action::Undo`] would do anything.
    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    /// Whether [`Action::Redo`] would do anything.
    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// The one function that changes the state. `now` is the device's time.
    pub fn apply(&mut self, action: Action, now: Time) -> Vec<Effect> {
        self.now = now;
        self.reduce(action);
        self.follow_at_the_saw();
        std::mem::take(&mut self.outbox.borrow_mut().effects)
    }

    fn reduce(&mut self, action: Action) {
        match action {
            Action::Show(view) => self.show(view),
            Action::Addressed => self.is_addressed = true,
            Action::SearchRack(query) => self.rack_query = query,
            Action::Hand(handover) => self.handover = handover,
            Action::Cached(offline) => self.offline = offline,
            Action::DraftSaved(is_saved) => self.is_draft_unsaved = !is_saved,
            Action::Speak(language) => {
                self.language = language;
                self.change_device(|device| device.preferences.language = Some(language.tag().to_owned()));
                self.respell();
            }
            Action::Notify(notice) => self.notice = Some(Rc::new(notice)),
            Action::Dismiss => self.notice = None,
            Action::Prefer(change) => self.change_device(|device| change(&mut device.preferences)),

            Action::Type(spot, text) => {
                self.remember(Some(spot));
                let draft = Rc::make_mut(&mut self.draft);
                draft.set(spot, text);
                let is_material = (spot.table, spot.column) == (Table::Parts, Column::Material);
                self.history.before().filter(|_| is_material).inspect(|before| draft.carry_settings(before));
                self.unread = true;
            }
            Action::TypeFor(material, column, text) => {
                let spot = self.draft.override_spot(&material, column);
                self.remember(Some(spot));
                Rc::make_mut(&mut self.draft).add_overrides(&material);
                self.reduce(Action::Type(spot, text));
            }
            Action::Read => self.read(),
            Action::Edit(change) => {
                self.remember(None);
                change(Rc::make_mut(&mut self.draft));
                self.read();
            }
            Action::OfferUnit(unit) => self.offered_unit = unit,
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
            Action::StartAfresh => self.open(self.draft.afresh()),
            Action::Open(job) => self.open(self.draft_of_new_job(&job)),
            Action::OpenSaved(job) => {
                let draft = self.draft_of_saved_job(&self.shop(), job);
                draft.into_iter().for_each(|draft| self.open(draft));
            }
            Action::TakeAsAnotherJob => self.take_as_another_job(),
            Action::TakeAsRevision => self.take_as_revision(),
            Action::Visit(job) => self.visit(Draft::from_job(&job, self.language), None, None),
            Action::Follow(fragment) => self.follow(fragment),
            Action::Leave { keep } => self.leave(keep),

            Action::UseWorth(worth) => {
                self.worth = worth;
                self.read_unless_typing();
            }
            Action::UseMethod(method) => self.use_method(method),
            Action::Adopt { cap, claims } => {
                self.remember(None);
                let settings = Settings { max_remnants: cap, ..Settings::default() };
                Rc::make_mut(&mut self.draft).impose_settings(&settings);
                self.adopt(claims);
            }
            Action::Progress(order, progress) => self.hear(&order, progress),
            Action::Stop => self.stop(),
            Action::SearchLonger => self.search_longer(),

            Action::Do(command, reply) => self.enqueue(command, reply),
            Action::CloseSaw => self.close_saw(),
            Action::CancelMarking => self.marking = None,
            Action::BackupOffered(backup) => self.offered_backup = Some(backup),
            Action::BackupSaved(is_saved) => {
                let saved = self.offered_backup.take().filter(|_| is_saved);
                self.change_device(|device| device.backup = saved.or(device.backup));
            }

            Action::Opening(share, rack) => self.opening(share, rack),
            Action::Opened { shop, unsaved } => self.opened(*shop, unsaved),
            Action::Turn { stored, is_log_new } => self.take_turn(stored, is_log_new),
            Action::Written(outcome) => self.written(outcome),
            Action::Found(found) => self.storage.found = found,
            Action::DeviceChanged(changed) => self.change_device(|device| *device = changed),
        }
    }

    pub(crate) fn tell(&mut self, message: Message, kind: NoticeKind) {
        self.notice = Some(Rc::new(Notice { message, kind }));
    }

    pub(crate) fn ask_for(&self, effect: Effect) {
        self.outbox.borrow_mut().effects.push(effect);
    }

    /// The device stays the same `Rc` unless it differs, since the page stores each new one.
    pub(crate) fn change_device(&mut self, change: impl FnOnce(&mut Device)) {
        let mut device = Device::clone(&self.device);
        change(&mut device);
        if device != *self.device {
            let switches_rack = device.preferences.leaves_rack_out != self.device.preferences.leaves_rack_out;
            (self.author.device, self.author.series) = (device.id, device.next_code.series());
            self.device = Rc::new(device);
            if switches_rack {
                self.read_unless_typing();
            }
        }
    }

    pub(crate) fn show(&mut self, view: View) {
        if view != View::Rack {
            self.rack_query.clear();
        }
        if view != View::Plan {
            self.close_saw();
        }
        (self.view, self.is_addressed) = (view, false);
    }

    /// Replaces the user's own draft, as a step of undo.
    pub(crate) fn open(&mut self, draft: Draft) {
        self.keep_revision(draft.identity.job);
        self.go_home();
        self.remember(None);
        self.close_saw();
        self.show_draft(draft);
    }

    /// Sets the user's draft aside for a linked one. If the saw is open, it goes on with that.
    pub(crate) fn visit(&mut self, draft: Draft, job: Option<Id>, shop: Option<Rc<LinkedShop>>) {
        let history = std::mem::take(&mut self.history);
        self.home.get_or_insert((self.draft.clone(), history));
        (self.linked_job, self.linked_shop, self.notice) = (job, shop, None);
        self.saw = self.saw.take().map(|_| Saw::waiting());
        self.show_draft(draft);
    }

    fn show_draft(&mut self, draft: Draft) {
        (self.draft, self.marking) = (Rc::new(draft), None);
        self.show(View::Plan);
        self.drop_plan();
        self.read();
    }

    pub(crate) fn go_home(&mut self) {
        (self.linked_job, self.linked_shop, self.waiting_link) = (None, None, None);
        if let Some(home) = self.home.take() {
            (self.draft, self.history) = home;
            self.respell();
        }
    }

    fn leave(&mut self, keep: bool) {
        if self.home.is_none() {
            self.waiting_link = None;
            return;
        }
        let (visited, is_spelled_out) = (self.draft.clone(), self.linked_job.is_none());
        if keep {
            self.take_in_link(self.linked_shop.clone());
        }
        self.go_home();
        if keep {
            self.remember(None);
            self.draft = visited;
            Rc::make_mut(&mut self.draft).identity.may_have_earlier_plan = is_spelled_out;
            self.tell(message!("page-guest-kept"), NoticeKind::Edited);
        } else {
            self.forget_edit_notice();
            self.close_saw();
            self.drop_plan();
        }
        self.read();
    }

    pub(crate) fn respell(&mut self) {
        if self.draft.language != self.language {
            self.draft = Rc::new(self.draft.respelled(self.draft.unit, self.language));
        }
    }
}
