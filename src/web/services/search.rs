//! Carries out an order: the baseline for the whole job, then its materials side by side in workers.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::timers::callback::Timeout;
use retalho_core::text::Message;
use retalho_core::{Claim, MaterialPlan, Plan, Status, check_plan};
use retalho_solver::share;
use retalho_workers::{Baseline, Program, Reply, Solve, SolvePublished, Task};
use web_time::Instant;

use super::pool::Pool;
use crate::platform::worker::{self, Worker};
use retalho_app::{Order, Progress};

/// From the start of a search. Most jobs are proven within this, and then show no passing plan.
const BEFORE_FIRST_NEWS_MS: u32 = 25;
const BETWEEN_NEWS_MS: u32 = 200;

/// A running search. Dropping it ends its workers, after telling the listener of any plan not yet told.
pub struct Search(Rc<RefCell<Run>>);

/// A material's place in the job, or `None` for the whole job's baseline.
type Assignment = Option<usize>;

struct Run {
    this: Weak<RefCell<Self>>,
    pool: Pool,
    order: Rc<Order>,
    listener: Rc<dyn Fn(Progress)>,
    began: Instant,
    /// Taken from the end.
    waiting: Vec<Assignment>,
    busy: Vec<(Assignment, Worker)>,
    lanes: usize,
    plans: Vec<Option<MaterialPlan>>,
    progress: Progress,
    /// Runs while there is news to tell.
    timer: Option<Timeout>,
    told: bool,
}

impl Search {
    /// `listener` hears of the search now and then, and at its end.
    pub fn start(pool: &Pool, order: Rc<Order>, listener: impl Fn(Progress) + 'static) -> Self {
        let plans: Vec<_> = (0..order.problems.len())
            .map(|material| order.start.as_ref().map(|plan| plan.materials[material].clone()))
            .collect();
        let is_open =
            |&material: &usize| plans[material].as_ref().is_none_or(|plan| plan.status != Status::Optimal);
        let mut waiting: Vec<Assignment> = (0..plans.len()).rev().filter(is_open).map(Some).collect();
        let lanes = waiting.len().clamp(1, Pool::width());
        waiting.push(None);
        let run = Rc::new_cyclic(|this| {
            RefCell::new(Run {
                this: this.clone(),
                pool: pool.clone(),
                order,
                listener: Rc::new(listener),
                began: Instant::now(),
                waiting,
                busy: Vec::new(),
                lanes,
                plans,
                progress: Progress::default(),
                timer: None,
                told: false,
            })
        });
        advance(&run, |_| Ok(()));
        Self(run)
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        if self.0.borrow().timer.is_some() {
            tell(&self.0);
        }
    }
}

/// Takes a step, sets free workers to work, and tells the listener if that was the end.
fn advance(run: &RefCell<Run>, step: impl FnOnce(&mut Run) -> Result<(), Message>) {
    let mut state = run.borrow_mut();
    if let Err(failure) = step(&mut state).and_then(|()| state.assign()) {
        state.progress.failure = Some(failure);
        state.busy.clear();
    }
    if state.busy.is_empty() {
        state.progress.finished = true;
        drop(state);
        tell(run);
    }
}

/// The listener may drop the search, so nothing is borrowed while it runs.
fn tell(run: &RefCell<Run>) {
    let mut state = run.borrow_mut();
    (state.timer, state.told) = (None, true);
    let plan = state.plans.iter().cloned().collect::<Option<_>>().map(|materials| Plan { materials });
    let (listener, progress) = (state.listener.clone(), Progress { plan, ..state.progress.clone() });
    // A spare that failed for the same cause would spoil the next try too.
    let pool = progress.failure.is_none().then(|| state.pool.clone());
    drop(state);
    listener(progress);
    // Starting a worker would compete with the drawing of this news.
    if let Some(pool) = pool {
        Timeout::new(BETWEEN_NEWS_MS, move || pool.warm()).forget();
    }
}

impl Run {
    fn assign(&mut self) -> Result<(), Message> {
        while self.busy.len() < self.lanes
            && let Some(assignment) = self.waiting.pop()
        {
            let worker = match assignment.map(|material| self.request(material)) {
                None => self.ask(assignment, &Baseline(self.order.problems.to_vec())),
                Some(request) if request.is_published() => self.ask(assignment, &SolvePublished(request)),
                Some(request) => self.ask(assignment, &request),
            };
            self.busy.push((assignment, worker?));
        }
        Ok(())
    }

    fn ask<T: Task<Answer = Vec<Claim>>>(
        &self,
        assignment: Assignment,
        request: &T,
    ) -> Result<Worker, Message> {
        let (worker, this) = (self.pool.take(T::PROGRAM)?, self.this.clone());
        worker.ask(request, move |reply| {
            if let Some(run) = this.upgrade() {
                advance(&run, |run| run.hear(assignment, reply));
            }
        })?;
        Ok(worker)
    }

    fn request(&self, material: usize) -> Solve {
        let order = &self.order;
        Solve {
            limit: share(
                order.limit.saturating_sub(self.began.elapsed()),
                self.waiting.len() + 1,
                self.lanes,
            ),
            method: order.method,
            problems: vec![order.problems[material].clone()],
            start: order.start.as_ref().map(|plan| plan.materials[material].cuts()),
        }
    }

    fn hear(&mut self, assignment: Assignment, reply: Reply<Vec<Claim>>) -> Result<(), Message> {
        let (is_last, claims) = (reply.is_last(), reply.answer());
        match assignment {
            Some(material) => self.take_claim(material, claims?.pop().ok_or_else(worker::failure)?)?,
            None if is_last => self.take_baseline(check_plan(&self.order.problems, claims?)?),
            None => return Ok(()),
        }
        if is_last && let Some(lane) = self.busy.iter().position(|(busy, _)| *busy == assignment) {
            // A published model may have taken much memory, which a worker never gives back.
            let (_, worker) = self.busy.swap_remove(lane);
            if worker.program == Program::Solver {
                self.pool.give_back(worker);
            }
        }
        if self.timer.is_none() && self.plans.iter().all(Option::is_some) {
            let this = self.this.clone();
            let passed = self.began.elapsed().as_millis() as u32;
            let delay = if self.told { BETWEEN_NEWS_MS } else { BEFORE_FIRST_NEWS_MS.saturating_sub(passed) };
            self.timer =
                Some(Timeout::new(delay, move || this.upgrade().into_iter().for_each(|run| tell(&run))));
        }
        Ok(())
    }

    fn take_claim(&mut self, material: usize, claim: Claim) -> Result<(), Message> {
        let (plan, beaten) = self.order.weigh(material, claim)?;
        self.plans[material] = Some(plan);
        self.progress.beaten |= beaten;
        Ok(())
    }

    fn take_baseline(&mut self, baseline: Plan) {
        for (plan, first) in self.plans.iter_mut().zip(&baseline.materials) {
            plan.get_or_insert_with(|| first.clone());
        }
        self.progress.baseline = Some(Rc::new(baseline));
    }
}
