//! The page with no browser: its state, a log in memory, and a solver that answers at once.

mod conflicts;
mod cutting;
mod devices;
mod editing;
mod fields;
mod identity;
mod mistakes;
mod rack;
mod rack_search;
mod releasing;
mod renaming;
mod revising;
mod seeded;
mod storage;
mod units;

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use retalho_app::draft::{Column, Draft, Spot, Table};
use retalho_app::{
    Action, Command, Effect, Handover, NoticeKind, Press, Progress, Proposal, Restoring, State, Trouble,
};
use retalho_core::text::Language::English;
use retalho_core::{Job, Length, Plan, Unit};
use retalho_files::json::read_job;
use retalho_shop::actions::rack::Arrival;
use retalho_shop::actions::saw::Measured;
use retalho_shop::log::{IntakeKind, Operation};
use retalho_shop::rack::{BarDetails, RackBar};
use retalho_shop::{Id, JobState, Shop, Time};
use retalho_solver::random::Random;
use retalho_solver::{Control, Solver, exact, solve};
use retalho_store::backup::BackupReader;
use retalho_store::device::Device;

const NOW: Time = 1_800_000_000_000;

fn mm(count: i64) -> Length {
    Length::new(count, Unit::Millimetre)
}

/// Tube from bars of 6000 mm, with no kerf.
fn tube(name: &str, lengths: &[i64]) -> Job {
    let parts: Vec<_> =
        lengths.iter().map(|length| format!(r#"{{"material":"40x40x2","length":{length}}}"#)).collect();
    let rest =
        r#""unit":"mm","settings":{"kerf":0,"min_remnant":300},"stock":[{"length":6000,"price":42.5}]"#;
    read_job(&format!(r#"{{"version":1,"name":"{name}",{rest},"parts":[{}]}}"#, parts.join(","))).unwrap()
}

fn remnant(material: &str, length: i64) -> Arrival {
    Arrival {
        details: BarDetails { material: material.into(), length: mm(length), ..BarDetails::default() },
        quantity: 1,
    }
}

fn cell(table: Table, row: usize, column: Column) -> Spot {
    Spot { table, row, column }
}

/// One tab. Those of one browser share a log.
struct Page {
    state: State,
    log: Rc<RefCell<Vec<Operation>>>,
    /// How much of the log it has read.
    read: usize,
    /// The fragment of the visit.
    address: Option<String>,
    now: Time,
    random: Random,
    solver: Solver,
    /// Set to have each write fail.
    trouble: Option<Trouble>,
}

impl Deref for Page {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Page {
    /// A browser that has stored nothing.
    fn new(seed: u64) -> Self {
        Self::open(Rc::default(), Device::new(Id(seed)), Draft::new(Unit::Millimetre, English), seed, None)
    }

    fn open(
        log: Rc<RefCell<Vec<Operation>>>,
        device: Device,
        draft: Draft,
        seed: u64,
        address: Option<String>,
    ) -> Self {
        let (mut random, read) = (Random(seed), log.borrow().len());
        let (state, shop) =
            (State::new(draft, English, device, random.bits()), Shop::of(log.borrow().clone()));
        let mut page =
            Self { state, log, read, address, now: NOW, random, solver: exact::solve, trouble: None };
        page.address.clone().into_iter().for_each(|fragment| page.send(Action::Follow(fragment)));
        page.send(Action::Opened { shop: Box::new(shop), unsaved: Vec::new() });
        page
    }

    /// The tab after a reload, with only what it has stored.
    fn reloaded(&mut self) -> Self {
        let draft = Draft::from_stored(&self.own_draft().to_stored()).unwrap();
        let (device, address) =
            (Device::read(&self.device.write()).unwrap(), self.address.clone().filter(|_| self.is_guest()));
        Self {
            now: self.now,
            solver: self.solver,
            ..Self::open(self.log.clone(), device, draft, self.random.bits(), address)
        }
    }

    /// Sends an action, and lets storage and the solver answer until all is still.
    fn send(&mut self, action: impl Into<Action>) {
        let mut wants_turn = self.apply(action.into());
        loop {
            if wants_turn {
                wants_turn = self.turn();
            } else if let Some(order) = self.order.clone().filter(|_| self.searching) {
                let plan = |(material, problem)| {
                    let found = solve(problem, self.solver, Control::until(&|| false)).unwrap();
                    order.weigh(material, found.claim()).unwrap().0
                };
                let plan = Plan { materials: order.problems.iter().enumerate().map(plan).collect() };
                wants_turn = self.apply(Action::Progress(
                    order,
                    Progress { plan: Some(plan), finished: true, ..Progress::default() },
                ));
            } else {
                return;
            }
        }
    }

    /// Sends an action and no more. Says whether it asks for a turn.
    fn apply(&mut self, action: Action) -> bool {
        self.now += 1_000;
        let mut wants_turn = false;
        for effect in self.state.apply(action, self.now) {
            match effect {
                Effect::TakeTurn => wants_turn = true,
                Effect::Call(call) => call(),
                Effect::MoveVisit(fragment) => self.address = Some(fragment),
                Effect::SetAside(_) => {}
            }
        }
        wants_turn
    }

    fn turn(&mut self) -> bool {
        let stored = self.log.borrow()[self.read..].to_vec();
        self.apply(Action::Turn { stored, is_log_new: false });
        let (is_wanted, unsaved) = (self.has_waiting_commands(), self.unsaved());
        let outcome = self.trouble.map_or(Ok(unsaved.len()), Err);
        self.log.borrow_mut().extend(unsaved.into_iter().filter(|_| outcome.is_ok()));
        self.read = self.log.borrow().len();
        self.apply(Action::Written(outcome)) || is_wanted
    }

    fn said(&self) -> String {
        self.notice.as_ref().map(|notice| notice.message.to_string()).unwrap_or_default()
    }

    /// Presses Undo in the notice.
    fn undo(&mut self) {
        let NoticeKind::Undoable(action) = &self.notice.clone().unwrap().kind else {
            panic!("{}", self.said())
        };
        self.send(Command::Undo(action.clone()));
    }

    fn type_in(&mut self, spot: Spot, text: &str) {
        self.send(Action::Type(spot, text.into()));
        self.send(Action::Read);
    }

    /// As an import does with Replace.
    fn import(&mut self, job: &Job) {
        let job = job.clone();
        self.send(Action::Edit(Box::new(move |draft| {
            draft.clear(Table::Parts);
            draft.add_parts(&job.parts);
            draft.set(Spot::NAME, job.name);
        })));
    }

    fn save(&mut self, job: Job) -> Id {
        self.send(Action::Open(job));
        self.send(Command::Save);
        self.draft.identity.job
    }

    fn add(&mut self, arrivals: &[Arrival]) {
        self.send(Command::Add(arrivals.to_vec()));
    }

    fn share(&mut self) -> String {
        self.send(Command::Release);
        self.plan_link(self.cutting().unwrap(), false)
    }

    fn visit(&mut self, fragment: &str) {
        self.address = Some(fragment.to_owned());
        self.send(Action::Follow(fragment.to_owned()));
    }

    fn press(&mut self, presses: &[Press]) {
        for &press in presses {
            self.send(Command::AtTheSaw(self.saw.as_ref().unwrap().position(), press));
        }
    }

    /// Spoils the piece at this place on the bar in the saw.
    fn spoil(&mut self, piece: usize) {
        self.press(&[Press::Spoiled, Press::Piece(piece), Press::Confirm(1)]);
    }

    fn mark_as_cut(&mut self) {
        self.mark_with(|_| {});
    }

    fn mark_with(&mut self, correct: impl FnOnce(&mut Vec<Measured>)) {
        self.send(Command::BeginMarking);
        let offcuts = self.marking.iter().flat_map(|marking| &marking.joining).map(|(offcut, _)| offcut);
        let as_planned = offcuts.map(|it| Measured {
            station: it.station,
            seen: it.details.clone(),
            kept: Some(it.details.clone()),
        });
        let mut measured = as_planned.collect();
        correct(&mut measured);
        self.send(Command::MarkAsCut(measured));
    }

    /// The fragment of the receipt that is on screen.
    fn shown_receipt(&self) -> String {
        let Some(Handover::Sending { fragment, .. }) = self.handover.as_deref() else { panic!("no receipt") };
        fragment.clone()
    }

    fn receipt_of(&mut self, release: Id) -> String {
        self.send(Action::Hand(self.receipt(release).map(Rc::new)));
        self.shown_receipt()
    }

    fn propose(&mut self, kind: IntakeKind, operations: Vec<Operation>) -> Proposal {
        let mut proposal = Proposal::new(&self.state, kind, operations, self.random.bits(), self.now);
        while proposal.step().is_some() {}
        proposal
    }

    /// Opens a receipt and applies it. Says whether it held anything new.
    fn receive(&mut self, fragment: &str) -> bool {
        self.send(Action::Follow(fragment.to_owned()));
        let Some(Handover::Receiving(operations)) = self.handover.as_deref() else {
            panic!("{}", self.said())
        };
        let proposal = self.propose(IntakeKind::Receipt, operations.to_vec());
        let is_change = proposal.is_change();
        self.send(Command::TakeIn(Box::new(proposal), None));
        is_change
    }

    fn backup_text(&self) -> String {
        self.backup(Vec::new(), self.now).0.finish()
    }

    fn restore(&mut self, kind: IntakeKind, text: &str) {
        let backup = BackupReader::new(text).unwrap().finish().unwrap();
        let proposal = self.propose(kind, backup.operations);
        self.send(Command::TakeIn(
            Box::new(proposal),
            Some(Box::new(Restoring { contents: backup.contents, draft: None })),
        ));
    }

    fn merge(&mut self, other: &Self) {
        self.restore(IntakeKind::Merge, &other.backup_text());
    }

    /// Each remnant, as `R-0001 2000`.
    fn rack(&self) -> Vec<String> {
        let shop = self.shop();
        let mut rack: Vec<String> = shop
            .rack()
            .map(|bar| format!("{} {}", bar.details.code, bar.details.length.0 / mm(1).0))
            .collect();
        rack.sort();
        rack
    }

    fn bar(&self, code: &str) -> RackBar {
        self.shop().bars_with_code(code).next().unwrap().clone()
    }

    fn correct(&mut self, code: &str, change: impl FnOnce(&mut BarDetails)) {
        let (bar, mut after) = (self.bar(code), self.bar(code).details);
        change(&mut after);
        self.send(Command::Correct(Box::new((bar, after))));
    }

    /// A job's state, and how many of how many pieces are cut.
    fn standing_of(&self, job: Id) -> (JobState, u32, u32) {
        let summary = self.shop().summary(job).unwrap().clone();
        (summary.state(), summary.cut, summary.pieces)
    }

    /// The length of each piece in the plan on screen, the shortest first.
    fn planned(&self) -> Vec<i64> {
        let solved = self.ready().unwrap();
        let bars = solved.plan.materials.iter().flat_map(|plan| &plan.bars);
        let rows = bars.flat_map(|bar| bar.parts.repeat(bar.count as usize));
        let mut lengths: Vec<i64> = rows.map(|row| solved.job.parts[row].length.0 / mm(1).0).collect();
        lengths.sort();
        lengths
    }

    /// The codes of the remnants that the plan on screen sends for.
    fn fetched(&self) -> Vec<String> {
        let solved = self.ready().unwrap();
        let stock =
            solved.plan.materials.iter().flat_map(|plan| &plan.bars).map(|bar| &solved.job.stock[bar.stock]);
        stock.filter(|stock| stock.remnant).map(|stock| stock.label.clone()).collect()
    }
}
