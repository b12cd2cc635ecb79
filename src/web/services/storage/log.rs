//! The log in IndexedDB: opening it, and taking turns with other tabs to add to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use bytes::Bytes;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use retalho_app::{Action, Finding, Trouble};
use retalho_shop::Shop;
use retalho_shop::log::{Clock, Operation};
use retalho_store::page::{Position, append, read_page, read_snapshot, write_snapshot};
use retalho_store::rack::{SHELVES, codes_given_before};
use wasm_bindgen_futures::spawn_local;
use web_sys::BroadcastChannel;

use super::local::{self, Earlier};
use crate::platform::browser::random;
use crate::platform::database::{Database, Page, Transaction};
use crate::platform::steps::{in_slices, pause};
use crate::platform::storage::ask_to_persist;
use crate::services::App;

/// Tells one log from another that has taken its place, as after the site's data was cleared.
const LOG_ID: &str = "id";
const SNAPSHOT: &str = "snapshot";
const EARLIER: &str = "earlier";
const CHANNEL: &str = "retalho.log";
const PAGES_AT_ONCE: u32 = 32;
/// If the log takes longer than this to open, the rack is shown from its copy meanwhile.
const PATIENCE_MS: u32 = 150;
const PAGES_BETWEEN_SNAPSHOTS: u32 = 4;
const BEFORE_SNAPSHOT_MS: u32 = 1_000;

/// This tab's connection to the log.
pub struct LogStore {
    database: RefCell<Option<Rc<Database>>>,
    id: RefCell<Option<Vec<u8>>>,
    /// How far this tab has read.
    position: Cell<Position>,
    /// The page that the last snapshot ends in.
    snapshot_page: Cell<u32>,
    snapshot_timer: RefCell<Option<Timeout>>,
    earlier: RefCell<Earlier>,
    /// It is being opened, or a turn is under way.
    is_busy: Cell<bool>,
    is_wanted: Cell<bool>,
    has_written: Cell<bool>,
    is_copy_checked: Cell<bool>,
    channel: Option<BroadcastChannel>,
}

impl LogStore {
    pub fn new(earlier: Earlier) -> Self {
        Self {
            database: None.into(),
            id: None.into(),
            position: Cell::default(),
            snapshot_page: 0.into(),
            snapshot_timer: None.into(),
            earlier: earlier.into(),
            is_busy: true.into(),
            is_wanted: false.into(),
            has_written: false.into(),
            is_copy_checked: false.into(),
            channel: BroadcastChannel::new(CHANNEL).ok(),
        }
    }

    /// Reads the log, and from then on hears of what other tabs add to it.
    pub fn open(app: &App) {
        if let Some(channel) = &app.log().channel {
            let app = app.clone();
            EventListener::new(channel, "message", move |_| Self::take_turn(&app)).forget();
        }
        let app = app.clone();
        spawn_local(async move {
            let (store, shower) = (app.log(), app.clone());
            let stand_in = Timeout::new(PATIENCE_MS, move || {
                let rack = (shower.latest().view == retalho_app::View::Rack)
                    .then(|| local::read_rack(&Shop::default(), Clock::MIN));
                shower.send(Action::Opening(0.0, rack.map(|rack| Box::new(Shop::of(rack)))));
            });
            let mut shop = store.read(&app).await.unwrap_or_else(|_| {
                store.position.take();
                Shop::default()
            });
            settle(&app, &mut shop).await;
            let unsaved = store.recover(&app, &mut shop);
            settle(&app, &mut shop).await;
            drop(stand_in);
            app.send(Action::Opened { shop: Box::new(shop), unsaved });
            store.is_busy.set(false);
            Self::take_turn(&app);
        });
    }

    /// Has a turn taken, now or after the one that is under way.
    pub fn take_turn(app: &App) {
        app.log().is_wanted.set(true);
        if app.log().is_busy.replace(true) {
            return;
        }
        let app = app.clone();
        spawn_local(async move {
            let store = app.log();
            while store.is_wanted.take() {
                let outcome = store.turn(&app).await;
                if outcome.is_ok() {
                    store.earlier.take().remove(&app.latest().device);
                }
                // The copy comes first, so that what is then called saved is in both places.
                store.copy_rack(&app).await;
                app.send(Action::Written(outcome));
            }
            store.is_busy.set(false);
            store.plan_snapshot(&app);
        });
    }

    async fn begin(&self, writes: bool) -> Result<Transaction, idb::Error> {
        let known = self.database.borrow().clone();
        if let Some(Ok(transaction)) = known.map(|database| database.begin(writes)) {
            return Ok(transaction);
        }
        let database = Rc::new(Database::open().await?);
        self.database.replace(Some(database.clone()));
        database.begin(writes)
    }

    async fn read(&self, app: &App) -> Result<Shop, idb::Error> {
        let transaction = self.begin(false).await?;
        self.id.replace(transaction.note(LOG_ID).await?);
        let (count, snapshot) = (transaction.count_pages().await?, transaction.note(SNAPSHOT).await?);
        let mut coming = Box::pin(transaction.pages(0, Some(PAGES_AT_ONCE))?);
        let (known, mut shop) = snapshot.and_then(|snapshot| read_snapshot(&snapshot)).unwrap_or_default();
        let (mut is_whole, mut next) = (true, 0);
        loop {
            let pages = coming.await?;
            let Some(&(last, _)) = pages.last() else { break };
            coming = Box::pin(self.begin(false).await?.pages(last + 1, Some(PAGES_AT_ONCE))?);
            for (page, bytes) in pages {
                is_whole &= bytes.is_some() && page == std::mem::replace(&mut next, page + 1);
                let mut rest = Bytes::from(bytes.unwrap_or_default());
                self.position.set(Position { page, offset: rest.len() });
                let recalled = rest.split_to(known.bytes_of(page, rest.len()));
                let [(recalled, one), (new, other)] = [recalled, rest].map(|bytes| read_page(&bytes));
                is_whole &= one && other;
                recalled.into_iter().for_each(|operation| shop.recall(operation));
                new.into_iter().for_each(|operation| _ = shop.insert(operation));
            }
            if count > PAGES_AT_ONCE
                && last % (8 * PAGES_AT_ONCE) == PAGES_AT_ONCE - 1
                && app.latest().storage.opening.is_some()
            {
                app.send(Action::Opening(f64::from(last) / f64::from(count), None));
            }
        }
        self.snapshot_page.set(known.page);
        if is_whole && known <= self.position.get() {
            return Ok(shop);
        }
        // The snapshot is of operations that are not all there.
        app.send(Action::Found(Some(Finding::DamagedLog)));
        let mut rest = Shop::default();
        shop.log().operations().iter().for_each(|operation| _ = rest.insert(operation.clone()));
        Ok(rest)
    }

    /// Adds what only localStorage has: the shop of an earlier release, and the rack if the log has lost it.
    fn recover(&self, app: &App, shop: &mut Shop) -> Vec<Operation> {
        let (was_empty, state) = (shop.log().operations().is_empty(), app.latest());
        let is_damaged = state.storage.found == Some(Finding::DamagedLog);
        let mut operations =
            local::read_rack(shop, if was_empty || is_damaged { Clock::MIN } else { shop.log().clock() });
        if was_empty && !operations.is_empty() && self.database.borrow().is_some() {
            app.send(Action::Found(Some(Finding::LostLog)));
        }
        let next_code = state.device.next_code;
        operations
            .extend((next_code > shop.next_code(next_code.series())).then(|| codes_given_before(next_code)));
        let fault = self.earlier.borrow().fault;
        operations.append(&mut self.earlier.borrow_mut().operations);
        fault.inspect(|&reason| app.send(Action::Found(Some(Finding::Unreadable(reason)))));
        operations.retain(|operation| shop.insert(operation.clone()));
        operations
    }

    /// Takes in what other tabs have stored, has the waiting commands carried out, and stores what they write.
    async fn turn(&self, app: &App) -> Result<usize, Trouble> {
        let begun = self.catch_up().await;
        let (stored, is_log_new) =
            begun.as_ref().map(|begun| (begun.stored.clone(), begun.is_log_new)).unwrap_or_default();
        app.send(Action::Turn { stored, is_log_new });
        self.is_wanted.set(app.latest().has_waiting_commands());
        let (Begun { transaction, last_page: (first, last), .. }, unsaved) =
            (begun.map_err(|_| Trouble::Blocked)?, app.latest().unsaved());
        if unsaved.is_empty() {
            return Ok(0);
        }

        let pages = append(last, &unsaved);
        let id = self.id.borrow().clone().unwrap_or_else(|| random().to_le_bytes().into());
        let archive = self.earlier.borrow().archive();
        let is_whole =
            pages.iter().zip(first..).all(|(page, number)| transaction.put_page(number, page).is_ok())
                && transaction.put_note(LOG_ID, &id).is_ok()
                && archive
                    .is_none_or(|texts| transaction.put_note(&format!("{EARLIER}.{first}"), &texts).is_ok());
        if !transaction.end(is_whole).await {
            return Err(Trouble::Full);
        }
        self.id.replace(Some(id));
        self.position
            .set(Position { page: first + pages.len() as u32 - 1, offset: pages.last().map_or(0, Vec::len) });
        self.channel.as_ref().map(|channel| channel.post_message(&0.into()));
        // Some browsers ask the user, so this waits for something to keep.
        if !self.has_written.replace(true) {
            ask_to_persist();
        }
        Ok(unsaved.len())
    }

    async fn catch_up(&self) -> Result<Begun, idb::Error> {
        let transaction = self.begin(true).await?;
        let id = transaction.note(LOG_ID).await?;
        let is_log_new = self.id.borrow().is_some() && *self.id.borrow() != id;
        let from = if is_log_new { Position::default() } else { self.position.get() };
        let pages: Vec<Page> = transaction.pages(from.page, None)?.await?;
        self.id.replace(id);
        self.position.set(from);
        if is_log_new {
            self.snapshot_page.set(0);
        }
        let (mut stored, mut last_page) = (Vec::new(), (from.page, Vec::new()));
        for (page, bytes) in pages {
            let (is_bytes, bytes) = (bytes.is_some(), Bytes::from(bytes.unwrap_or_default()));
            stored.extend(read_page(&bytes.slice(from.bytes_of(page, bytes.len())..)).0);
            self.position.set(Position { page, offset: bytes.len() });
            // Nothing is added to a page that can't be read.
            last_page =
                if is_bytes && read_page(&bytes).1 { (page, bytes.into()) } else { (page + 1, Vec::new()) };
        }
        Ok(Begun { transaction, stored, is_log_new, last_page })
    }

    /// Rewrites the shelves whose bars have changed; the first time, any that differs.
    async fn copy_rack(&self, app: &App) {
        let (state, mut is_copied) = (app.latest(), true);
        let mut shelves = local::shelves_of(state.take_changed_bars());
        shelves.extend((0..SHELVES).filter(|_| !self.is_copy_checked.get()));
        let is_long = state.shop().rack().len() > 1_000 && shelves.len() > SHELVES / 4;
        for shelf in shelves {
            is_copied &= local::write_rack(&state.shop(), shelf);
            if is_long {
                pause().await;
            }
        }
        self.is_copy_checked.set(is_copied);
        let found = app.latest().storage.found;
        if found.is_none_or(|found| found == Finding::RackNotCopied) && found.is_some() == is_copied {
            app.send(Action::Found((!is_copied).then_some(Finding::RackNotCopied)));
        }
    }

    /// Has a snapshot written once the page has been still for a moment, if the last is far behind.
    fn plan_snapshot(&self, app: &App) {
        let app = app.clone();
        let write = async move {
            let store = app.log();
            let Ok(transaction) = store.begin(true).await else { return };
            let is_same_log = transaction.note(LOG_ID).await.is_ok_and(|id| id == *store.id.borrow());
            if is_same_log && !store.is_busy.get() && !app.latest().has_unsaved_work() {
                let position = store.position.get();
                store.snapshot_page.set(position.page);
                transaction.put_note(SNAPSHOT, &write_snapshot(position, &app.latest().shop())).ok();
            }
        };
        let is_due = self.position.get().page >= self.snapshot_page.get() + PAGES_BETWEEN_SNAPSHOTS;
        self.snapshot_timer
            .replace(is_due.then(|| Timeout::new(BEFORE_SNAPSHOT_MS, move || spawn_local(write))));
    }
}

/// A transaction that may write, and what it has found.
struct Begun {
    transaction: Transaction,
    stored: Vec<Operation>,
    is_log_new: bool,
    /// The number and the bytes of the page to go on in.
    last_page: (u32, Vec<u8>),
}

async fn settle(app: &App, shop: &mut Shop) {
    let mut most = 1;
    let step = || {
        let due = shop.settle_one();
        most = due.max(most);
        (due > 0).then(|| 1.0 - due as f64 / most as f64)
    };
    in_slices(step, |share| {
        app.send(Action::Opening(share, None));
        true
    })
    .await;
}
