//! The state of cutting mode, and all that changes it.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use std::time::Duration;

use gloo::timers::callback::Timeout;
use retalho_core::MaterialPlan;
use retalho_core::message;
use retalho_core::text::Message;
use retalho_files::link::write_link;
use retalho_shop::rack::{Code, first_codes};
use retalho_shop::saw::{Pass, Progress, Replanned, Spoilage};
use yew::prelude::*;

use super::stored;
use crate::features::rack::Marker;
use crate::platform::worker;
use crate::services::search::Search;
use crate::services::{App, holding};
use crate::state::{Action, Order, Solved};

/// Someone is waiting at the saw.
const REPLAN_LIMIT: Duration = Duration::from_secs(3);

/// What the session does next.
type Sequel = Box<dyn FnOnce(&Rc<Session>)>;

/// Cutting mode, open or not. Its listeners share it.
pub struct Session {
    /// As of the last render.
    pub app: RefCell<App>,
    pub work: RefCell<Option<Work>>,
    search: RefCell<Option<Search>>,
    once_shown: RefCell<Option<Sequel>>,
    marker: Marker,
    redraw: UseForceUpdateHandle,
}

/// The plan at the saw, and how far it has been cut.
pub struct Work {
    pub solved: Rc<Solved>,
    pub progress: Progress,
    pub first_code: Option<Code>,
    pub stage: Stage,
    /// Until the next bar.
    pub news: Vec<Message>,
    pub is_saved: bool,
}

impl Work {
    /// The bars that are in the saw together, or `None` when all is cut. After a spoiled piece a bundle's bars
    /// may be cut to different points, and only those that are alike go together.
    pub fn pass(&self) -> Option<Pass> {
        let Self { solved, progress, .. } = self;
        let pass = progress.pass(&solved.problems, &solved.plan, progress.current)?;
        let ticks = |place: usize| progress.ticks(&progress.stations[place]);
        let differs = |&place: &usize| ticks(place) != ticks(progress.current);
        let first = (pass.stations.start..progress.current)
            .rfind(differs)
            .map_or(pass.stations.start, |place| place + 1);
        let end = (progress.current..pass.stations.end).find(differs).unwrap_or(pass.stations.end);
        Some(Pass { stations: first..end, ..pass })
    }

    /// Ticks the pieces at these places on every bar in the saw, or clears them.
    pub fn tick(&mut self, pieces: Range<usize>, done: bool) {
        if let Some(pass) = self.pass() {
            pieces.for_each(|piece| self.progress.tick_pass(&pass, piece, done));
        }
    }
}

/// What the operator is doing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Cutting,
    /// Asking which piece was spoiled.
    Choosing,
    /// Asking whether to go on with the piece at this place on the bar as spoiled.
    Confirming(usize),
    Replanning,
}

impl Session {
    /// Closed. `redraw` is called at each change.
    pub fn new(app: &App, marker: Marker, redraw: UseForceUpdateHandle) -> Self {
        Self {
            app: app.clone().into(),
            work: None.into(),
            search: None.into(),
            once_shown: None.into(),
            marker,
            redraw,
        }
    }

    fn app(&self) -> App {
        self.app.borrow().clone()
    }

    fn current_bar(&self) -> Option<usize> {
        self.work.borrow().as_ref().map(|work| work.progress.current)
    }

    /// A listener that acts on the bar on screen. A press that comes before the next bar is drawn must not tick that one.
    pub fn on(self: &Rc<Self>, action: impl Fn(&Rc<Self>) + 'static) -> Callback<MouseEvent> {
        let (session, drawn) = (self.clone(), self.current_bar());
        Callback::from(move |_| {
            if session.current_bar() == drawn {
                action(&session);
            }
        })
    }

    /// Changes the work, stores it and shows it.
    pub fn change(&self, change: &dyn Fn(&mut Work)) {
        if let Some(work) = &mut *self.work.borrow_mut() {
            change(work);
            work.is_saved = stored::keep(&work.progress, true);
        }
        self.redraw.force_update();
    }

    /// Takes the plan on screen to the saw, with the ticks that it already has.
    pub fn open(self: &Rc<Self>) {
        let Some(solved) = self.app().ready().cloned() else { return };
        let mut progress = Progress::new(&solved.job, &solved.plan);
        stored::recall(&mut progress);
        self.begin(solved, progress, Vec::new(), Vec::new());
    }

    /// Reserves the codes and shows the bars. `written` has the code that each bar's remnant already bears.
    fn begin(
        self: &Rc<Self>,
        solved: Rc<Solved>,
        progress: Progress,
        mut news: Vec<Message>,
        written: Vec<(usize, Code)>,
    ) {
        let (session, held) = (self.clone(), solved.clone());
        let earlier = self.work.borrow().as_ref().map(|work| work.solved.job.clone());
        let show = move |first_code: Option<Code>| {
            let codes = first_code.map(|first| first_codes(&solved.plan, first)).unwrap_or_default();
            for (index, old) in written {
                let station = &progress.stations[index];
                if !progress.is_finished(station) {
                    news.push(message!("saw-cut-again", code = old.to_string(), bar = index + 1));
                } else if let Some(new) = station.code(&codes).filter(|&new| new != old) {
                    news.push(message!("saw-new-code", old = old.to_string(), new = new.to_string()));
                }
            }
            session.work.replace(Some(Work {
                solved,
                progress,
                first_code,
                stage: Stage::Cutting,
                news,
                is_saved: true,
            }));
            session.change(&|_| {});
        };
        holding::hold_instead(&self.app(), earlier, held, Box::new(show));
    }

    /// Leaves the saw. The ticks stay stored.
    pub fn close(&self) {
        if let Some(work) = self.work.take() {
            stored::keep(&work.progress, false);
        }
        self.search.take();
        self.redraw.force_update();
    }

    /// Leaves the saw, and asks to update the rack.
    pub fn mark_as_cut(&self) {
        let Some((solved, key)) =
            self.work.borrow().as_ref().map(|work| (work.solved.clone(), work.progress.key))
        else {
            return;
        };
        self.close();
        // The next dialog takes the focus once this one has given it back.
        let (app, marker) = (self.app(), self.marker.clone());
        Timeout::new(0, move || marker.open(&app, solved, Callback::from(move |()| stored::forget(key))))
            .forget();
    }

    /// Plans again what is still to cut, with the piece at this place once more for so many of the bars in the saw.
    pub fn spoil(self: &Rc<Self>, piece: usize, bars: usize) {
        let language = self.app().language;
        let spoilage = self.work.borrow().as_ref().and_then(|work| {
            let (Solved { job, problems, plan, .. }, pass) = (&*work.solved, work.pass()?);
            // The blade went through the whole bundle, however many of the pieces are good.
            let mut progress = work.progress.clone();
            progress.tick_pass(&pass, piece, true);
            let stations = progress.stations[pass.stations].iter().take(bars);
            let pieces: Vec<usize> = stations.map(|station| station.pieces.start + piece).collect();
            Some(Spoilage::new(job, problems, plan, &progress, &pieces, language))
        });
        let Some(spoilage) = spoilage else { return };
        self.change(&|work| work.stage = Stage::Replanning);
        let order = Order { limit: REPLAN_LIMIT, ..Order::new(Rc::new(vec![spoilage.remaining.clone()])) };
        let session = Rc::downgrade(self);
        let hear = move |search: crate::state::Progress| {
            let Some(session) = session.upgrade().filter(|_| search.finished) else { return };
            let rest = search.plan.ok_or_else(|| search.failure.unwrap_or_else(worker::failure));
            if let Err(cause) = rest.and_then(|rest| session.take_up(&spoilage, &rest.materials[0])) {
                session.fail(&cause);
            }
        };
        let search = Search::start(self.app().workers(), Rc::new(order), hear);
        self.search.replace(Some(search));
    }

    fn fail(&self, cause: &Message) {
        self.change(&|work| {
            (work.stage, work.news) =
                (Stage::Cutting, vec![message!("saw-not-replanned", cause = cause.clone())])
        });
    }

    /// Makes the new plan the page's own.
    fn take_up(self: &Rc<Self>, spoilage: &Spoilage, rest: &MaterialPlan) -> Result<(), Message> {
        let work = self.work.borrow();
        let Some(work) = &*work else { return Ok(()) };
        let Replanned { plan, progress, moves } = spoilage.merge(&work.solved.plan, &work.progress, rest)?;
        let written = work.first_code.map(|first| work.progress.written_codes(&work.solved.plan, first));
        let written = moves
            .into_iter()
            .zip(written.unwrap_or_default())
            .filter_map(|(moved, code)| moved.zip(code))
            .collect();
        let mut news = vec![message!("saw-replanned", count = progress.stations.len())];
        news.extend((!plan.is_complete()).then(|| message!("saw-short-of-stock")));

        let (app, amended) = (self.app(), spoilage.job.clone());
        app.edit(move |draft| draft.replace_parts(&amended));
        app.send(Action::Pin(plan.materials.iter().map(MaterialPlan::cuts).collect()));
        let once_shown = move |session: &Rc<Self>| {
            let app = session.app();
            match app.ready().filter(|solved| Progress::new(&solved.job, &solved.plan).key == progress.key) {
                Some(solved) => {
                    if app.is_guest() {
                        // A reload opens the address, and must find these bars there.
                        app.router().move_visit(&write_link(&solved.job, &solved.plan));
                    }
                    session.begin(solved.clone(), progress, news, written);
                }
                None => {
                    app.send(Action::Undo);
                    session.fail(&message!("saw-rack-changed"));
                }
            }
        };
        self.once_shown.replace(Some(Box::new(once_shown)));
        Ok(())
    }

    /// Goes on with a new plan, now that the page has its draft. A timer could come before a slow render.
    pub fn draft_shown(self: &Rc<Self>) {
        if let Some(go_on) = self.once_shown.take() {
            go_on(self);
        }
    }
}
