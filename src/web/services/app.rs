//! The handle through which every component reads the state, changes it, and reaches the services.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use retalho_app::draft::Draft;
use retalho_app::{Action, Command, Effect, Notice, NoticeKind, State};
use retalho_core::message;
use retalho_core::text::{Language, Message};
use retalho_shop::Cutting;
use retalho_store::device::Preferences;
use yew::prelude::*;

use super::pool::Pool;
use super::router::Router;
use super::storage::{self, LogStore, Startup};
use crate::platform::browser::{now, random};

/// The state as of one render. A callback that holds one can always send, but reads that render's state.
#[derive(Clone)]
pub struct App {
    state: Rc<State>,
    page: Rc<Page>,
}

/// One of each, for as long as the page is open.
struct Page {
    latest: RefCell<Rc<State>>,
    render: RefCell<Callback<()>>,
    workers: Pool,
    router: Router,
    log: LogStore,
    /// Set as the draft changes, since a busy page may be closed before it renders or runs an effect.
    unsaved_draft: Cell<Option<Rc<Draft>>>,
}

/// Renders the component again at each change of the state.
#[hook]
pub fn use_app() -> App {
    use_context().expect("every component is inside the root")
}

impl App {
    /// The page as storage and the address have it. The log is opened meanwhile.
    pub fn open(Startup { device, earlier }: Startup, language: Language) -> Self {
        storage::save_device(&device);
        let state = Rc::new(State::new(storage::load_draft(language), language, device, random()));
        let page = Page {
            latest: state.clone().into(),
            render: RefCell::default(),
            workers: Pool::default(),
            router: Router::default(),
            log: LogStore::new(earlier),
            unsaved_draft: Cell::default(),
        };
        let app = Self { state, page: Rc::new(page) };
        LogStore::open(&app);
        app.workers().warm();
        app.follow_address();
        app.latest()
    }

    /// Has `render` called at each change of the state.
    pub fn watch(&self, render: Callback<()>) {
        self.page.render.replace(render);
    }

    /// The handle to the state as it now is, which may not have been drawn yet.
    pub fn latest(&self) -> Self {
        Self { state: self.page.latest.borrow().clone(), page: self.page.clone() }
    }

    /// The idle workers.
    pub fn workers(&self) -> &Pool {
        &self.page.workers
    }

    /// What keeps the address and the view in step.
    pub fn router(&self) -> &Router {
        &self.page.router
    }

    /// This tab's connection to the stored log.
    pub fn log(&self) -> &LogStore {
        &self.page.log
    }

    /// The user's own draft, if it has changed since this was last asked.
    pub fn take_unsaved_draft(&self) -> Option<Rc<Draft>> {
        self.page.unsaved_draft.take()
    }

    /// A message in the page's language. `t!` is shorter.
    pub fn text(&self, message: Message) -> String {
        message.text(self.language)
    }

    /// Changes the state, and does what that asks of the browser.
    pub fn send(&self, action: impl Into<Action>) {
        let (before, action) = (self.latest().state, action.into());
        let is_stored_already = matches!(action, Action::DeviceChanged(_));
        let mut state = State::clone(&before);
        let effects = state.apply(action, now());
        if !Rc::ptr_eq(state.own_draft(), before.own_draft()) {
            self.page.unsaved_draft.set(Some(state.own_draft().clone()));
        }
        if !Rc::ptr_eq(&state.device, &before.device) && !is_stored_already {
            storage::save_device(&state.device);
        }
        self.page.latest.replace(Rc::new(state));
        let render = self.page.render.borrow().clone();
        render.emit(());
        for effect in effects {
            match effect {
                Effect::TakeTurn => LogStore::take_turn(self),
                Effect::Call(call) => call(),
                Effect::MoveVisit(fragment) => self.router().move_visit(&fragment),
                Effect::SetAside(texts) if texts.iter().all(|text| storage::set_aside(text)) => {}
                Effect::SetAside(_) => self.warn(message!("backup-no-room")),
            }
        }
    }

    /// Has the state match the address.
    pub fn follow_address(&self) {
        self.router().follow_address(&self.latest()).into_iter().for_each(|action| self.send(action));
    }

    /// A listener that sends an action.
    pub fn on<Event: 'static, Sent: Into<Action>>(
        &self,
        action: impl Fn() -> Sent + 'static,
    ) -> Callback<Event> {
        let app = self.clone();
        Callback::from(move |_| app.send(action()))
    }

    /// Asks for a change to the shop. `then` hears of it once it is written, or why it was refused.
    pub fn ask(&self, command: Command, then: impl FnOnce(Result<(), Message>) + 'static) {
        self.send(Action::Do(command, Some(Box::new(move |outcome| then(outcome.map(drop))))));
    }

    /// Holds the plan on screen for the saw, and then calls `then` with the latest state and that release.
    pub fn release(&self, then: impl FnOnce(&App, Cutting) + 'static) {
        let app = self.clone();
        let reply = move |outcome| match outcome {
            Ok(Some(cutting)) => then(&app.latest(), cutting),
            Ok(None) => {}
            Err(cause) => app.warn(message!("rack-refused", cause = cause)),
        };
        self.send(Action::Do(Command::Release, Some(Box::new(reply))));
    }

    /// Changes the draft, as one step of undo.
    pub fn edit(&self, change: impl FnOnce(&mut Draft) + 'static) {
        self.send(Action::Edit(Box::new(change)));
    }

    /// Changes the user's choices on this device.
    pub fn prefer(&self, change: impl FnOnce(&mut Preferences) + 'static) {
        self.send(Action::Prefer(Box::new(change)));
    }

    /// A notice that goes by itself.
    pub fn notify(&self, message: Message) {
        self.send(Action::Notify(Notice { message, kind: NoticeKind::News }));
    }

    /// Tells of the draft's latest change, with a button that undoes it.
    pub fn notify_edit(&self, message: Message) {
        self.send(Action::Notify(Notice { message, kind: NoticeKind::Edited }));
    }

    /// A notice that stays until it is dismissed.
    pub fn warn(&self, message: Message) {
        self.send(Action::Notify(Notice { message, kind: NoticeKind::Trouble }));
    }
}

impl Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}
