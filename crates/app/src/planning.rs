//! How the plan follows the draft and the shop.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use retalho_core::{
    Claim, Cut, Goal, Job, JobError, MaterialPlan, Place, Plan, Problem, Settings, Status, check_plan,
};
use retalho_shop::jobs::Source;
use retalho_shop::remainder::{JobList, Remainder, Standing};
use retalho_shop::worth::with_worth;
use retalho_shop::{Cutting, Id, Shop};
use retalho_solver::Method;

use crate::draft::KeptPlan;
use crate::{NoticeKind, Order, Progress, State};

/// Someone is waiting at the saw.
const LIMIT_AT_THE_SAW: Duration = Duration::from_secs(3);

/// A job that is fit to plan.
#[derive(Clone)]
pub struct Input {
    /// What is still to cut, with the rack's remnants after its own stock; or the job of its release.
    pub job: Rc<Job>,
    pub problems: Rc<Vec<Problem>>,
}

/// A checked plan with the input that it answers.
#[derive(Clone)]
pub struct Solved {
    pub job: Rc<Job>,
    pub problems: Rc<Vec<Problem>>,
    pub plan: Rc<Plan>,
    /// The plan of a careful operator.
    pub baseline: Option<Rc<Plan>>,
    /// The bars are not to change, and a search has since found better.
    pub beaten: bool,
}

/// Plans are never changed in place, so components can tell them apart by address.
impl PartialEq for Solved {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Solved {
    /// The plan, to send to a worker.
    pub fn claims(&self) -> Vec<Claim> {
        self.plan.materials.iter().map(|plan| plan.claim()).collect()
    }

    /// Its bars, for each material.
    pub fn cuts(&self) -> Vec<Vec<Cut>> {
        self.plan.materials.iter().map(MaterialPlan::cuts).collect()
    }

    /// Whether it cuts anything.
    pub fn has_bars(&self) -> bool {
        self.plan.materials.iter().any(|plan| !plan.bars.is_empty())
    }

    fn new(input: &Input, plan: Rc<Plan>, baseline: Option<Rc<Plan>>) -> Self {
        Self { job: input.job.clone(), problems: input.problems.clone(), plan, baseline, beaten: false }
    }
}

impl Input {
    fn new(job: Job) -> Result<Self, JobError> {
        Ok(Self { problems: Rc::new(job.problems()?), job: Rc::new(job) })
    }

    /// A release's job, with the names, the fields, the unit and the prices that are on screen.
    fn released(cutting: &Cutting, listed: &JobList) -> Result<Self, JobError> {
        let (release, shown) = (&cutting.release.release, &listed.list.job);
        let mut job = Job { unit: shown.unit, ..release.job.clone() };
        let is_alone = release.jobs.len() == 1;
        let shown_parts: BTreeMap<_, _> = listed.list.parts.iter().zip(&shown.parts).collect();
        let shares = release.jobs.iter().filter(|share| is_alone || share.id == listed.id);
        for row in shares.flat_map(|share| share.rows.clone()) {
            let Some(latest) = shown_parts.get(&release.parts[row]) else { continue };
            job.parts[row].fields.clone_from(&latest.fields);
            if is_alone && !latest.label.is_empty() {
                job.parts[row].label.clone_from(&latest.label);
            }
        }
        if is_alone {
            for (stock, latest) in job.stock.iter_mut().zip(&shown.stock) {
                if (stock.length, stock.remnant, &stock.material)
                    == (latest.length, latest.remnant, &latest.material)
                {
                    stock.fields.clone_from(&latest.fields);
                }
            }
            job.name.clone_from(&shown.name);
        }
        let mut prices = is_alone.then_some(&listed.prices).into_iter().chain([&cutting.prices]);
        let priced = prices
            .by_ref()
            .filter(|prices| !prices.is_empty())
            .find_map(|prices| Self::new(prices.put_on(&job)).ok());
        priced.map_or_else(|| Self::new(job), Ok)
    }
}

impl State {
    /// The plan, if it answers what is on screen. A search may still better it.
    pub fn current(&self) -> Option<&Rc<Solved>> {
        let input = self.input.as_ref().filter(|_| !self.unread && self.fault.is_none())?;
        self.solved.as_ref().filter(|solved| Rc::ptr_eq(&solved.problems, &input.problems))
    }

    /// The plan, if it answers what is on screen and its bars will not change.
    pub fn ready(&self) -> Option<&Rc<Solved>> {
        self.current().filter(|_| !self.searching || self.order.as_ref().is_some_and(|order| order.pinned))
    }

    /// The release whose plan is on screen, whether it is at the saw or cut.
    pub fn cutting(&self) -> Option<&Cutting> {
        match self.standing.as_deref()? {
            Standing::Released(cutting) | Standing::Cut(cutting) => Some(cutting),
            Standing::Open(_) => None,
        }
    }

    /// What is being planned, if the plan on screen has not gone to the saw.
    pub fn remainder(&self) -> Option<&Rc<Remainder>> {
        if let Standing::Open(remainder) = self.standing.as_deref()? { Some(remainder) } else { None }
    }

    /// The rows of the input's stock that are bars on the rack.
    pub fn sources(&self) -> &[Source] {
        let released = self.cutting().map(|cutting| &cutting.release.release.sources);
        released.or(self.remainder().map(|remainder| &remainder.sources)).map_or(&[], Vec::as_slice)
    }

    /// Where the bar in a row of the input's stock lies, if it is from the rack.
    pub fn place_of(&self, row: usize) -> Option<String> {
        let source = &self.sources()[self.sources().binary_search_by_key(&row, |source| source.row).ok()?];
        Some(self.shop_of_job().bar(source.bar).map_or(&source.place, |bar| &bar.details.place).clone())
    }

    /// Whether the plan on screen was chosen by prices that this device has not been told.
    pub fn lacks_prices(&self) -> bool {
        let has_prices =
            self.input.iter().flat_map(|input| input.problems.iter()).any(|problem| problem.priced);
        self.cutting().is_some_and(|cutting| cutting.release.release.needs_prices) && !has_prices
    }

    pub(crate) fn drop_plan(&mut self) {
        (self.input, self.order, self.solved, self.failure) = (None, None, None, None);
        (self.searching, self.standing) = (false, None);
    }

    /// Typing is read when it pauses.
    pub(crate) fn read_unless_typing(&mut self) {
        if self.typing().is_none() {
            self.read();
        }
    }

    /// Reads the draft, and starts a search unless the problems are those already in hand.
    pub(crate) fn read(&mut self) {
        self.unread = false;
        let read = self.read_input();
        self.fault = read.as_ref().err().cloned();
        match read {
            Ok(Some(input)) => self.plan_for(input),
            Ok(None) => self.drop_plan(),
            Err(_) => self.standing = None,
        }
        // A linked job was not typed here, and one that has gone to the saw has been looked at.
        let is_being_typed = self.remainder().is_some() && !self.is_visiting();
        self.slip = match &self.fault {
            // A number may be at fault only for being read in the wrong unit.
            Some(fault) if !self.is_visiting() => {
                self.draft.spot_of(&fault.place).and_then(|spot| self.draft.slip_at(spot))
            }
            _ => is_being_typed.then(|| self.draft.slip()).flatten(),
        };
        let near_names =
            |shop: &Shop| self.draft.near_names(shop.rack().map(|bar| bar.details.material.as_str()));
        self.near_names = is_being_typed.then(|| near_names(&self.shop())).flatten();
    }

    fn read_input(&mut self) -> Result<Option<Input>, JobError> {
        (self.job, self.listed) = (None, None);
        let mut own = self.draft.job()?;
        if self.identify(&own) {
            own = self.draft.job()?;
        }
        let Some(use_rack) = self.uses_rack().filter(|_| !own.parts.is_empty()) else {
            self.job = Some(Rc::new(own));
            return Ok(None);
        };
        let (identity, shop) = (self.draft.identity, self.shop_of_job());
        // A change of goal would be a revision, so a job that the shop has keeps its own.
        let is_for_the_year =
            self.draft.awaits_rack() && use_rack && shop.rack().len() > 0 && shop.job(identity.job).is_none();
        own.settings.goal = if is_for_the_year { Some(Goal::Value) } else { own.settings.goal };
        // The same text gives the same list each time that it is read, so saving it twice saves it once.
        let fresh = Id::of_contents(&(self.device.id, identity.job, &own));
        let listed = JobList::typed(&shop, identity.job, identity.revision, &own, fresh);
        let (tally, standing) =
            (listed.tally(&shop), own.problems().map(|_| listed.standing(&shop, use_rack)));
        drop(shop);
        if is_for_the_year {
            Rc::make_mut(&mut self.draft)
                .apply_settings(None, &Settings { goal: own.settings.goal, ..Settings::default() });
        }
        self.job = Some(Rc::new(own));
        let listed = self.listed.insert(Rc::new((listed, tally))).clone();

        let mut standing = standing?.map_err(|cause| Place::Job.fault(cause))?;
        let input = match &mut standing {
            Standing::Released(cutting) | Standing::Cut(cutting) => Input::released(cutting, &listed.0),
            Standing::Open(remainder) => {
                if self.is_of_this_shop() {
                    Rc::make_mut(remainder).job = with_worth(&remainder.job, &self.worth);
                }
                Input::new(remainder.job.clone())
            }
        };
        // The rows of that job are not the draft's.
        let input = input.map_err(|fault| Place::Job.fault(fault.message()))?;
        self.standing = Some(Rc::new(standing));
        Ok(Some(input))
    }

    /// A linked job is not, until it is kept or goes to the saw here.
    fn is_of_this_shop(&self) -> bool {
        self.home.is_none() || self.shop().summary(self.draft.identity.job).is_some()
    }

    /// Whether the job on screen draws on the rack. `None` while that has yet to be read.
    fn uses_rack(&self) -> Option<bool> {
        match self.is_of_this_shop() {
            true => self.storage.is_open.then_some(!self.device.preferences.leaves_rack_out),
            false => Some(self.linked_shop.is_some()),
        }
    }

    fn plan_for(&mut self, mut input: Input) {
        // A plan that has just been withdrawn is no longer to stay as it is.
        let was_released =
            self.order.as_ref().is_some_and(|order| order.is_released) && self.cutting().is_none();
        let known = self.input.take().filter(|known| known.problems == input.problems && !was_released);
        if let Some(known) = &known {
            input.problems = known.problems.clone();
            if known.job == input.job {
                input.job = known.job.clone();
            }
        }
        self.input = Some(input.clone());
        if let Some(solved) = self.current().filter(|solved| !Rc::ptr_eq(&solved.job, &input.job)) {
            self.solved = Some(Rc::new(Solved { job: input.job.clone(), ..Solved::clone(solved) }));
        }

        let released = self.cutting().map(|cutting| &cutting.release.release.cuts);
        let kept = self
            .draft
            .plan
            .as_ref()
            .filter(|kept| known.is_none() && kept.problems == Id::of_contents(&input.problems));
        let pinned = released.or(kept.map(|kept| &kept.cuts)).and_then(|materials| {
            check_plan(&input.problems, materials.iter().cloned().map(Claim::unproven).collect()).ok()
        });
        let is_shown = |plan: &Plan| {
            let same = |solved: &Rc<Solved>| {
                solved.plan.materials.iter().zip(&plan.materials).all(|(shown, plan)| shown.bars == plan.bars)
            };
            self.ready().is_some_and(same)
        };
        match pinned {
            Some(plan) if !is_shown(&plan) => {
                let (plan, is_released) = (Rc::new(plan), released.is_some());
                self.solved = Some(Rc::new(Solved::new(&input, plan.clone(), None)));
                self.start(Order {
                    start: Some(plan),
                    pinned: true,
                    is_released,
                    ..Order::new(input.problems)
                });
                self.searching = !self.lacks_prices();
            }
            _ if known.is_some() => {}
            _ => {
                let order = Order::new(input.problems);
                let limit = if self.saw.is_some() { LIMIT_AT_THE_SAW } else { order.limit };
                self.start(Order { method: self.method, limit, ..order });
            }
        }
    }

    fn start(&mut self, order: Order) {
        (self.order, self.searching, self.failure) = (Some(Rc::new(order)), true, None);
    }

    pub(crate) fn use_method(&mut self, method: Method) {
        (self.method, self.input) = (method, None);
        Rc::make_mut(&mut self.draft).plan = None;
        self.read();
    }

    pub(crate) fn search_longer(&mut self) {
        let Some(input) = &self.input else { return };
        let is_released = self.cutting().is_some();
        let mut order = Order {
            method: self.method,
            pinned: is_released,
            is_released,
            ..Order::new(input.problems.clone())
        };
        order.start = self.current().map(|solved| solved.plan.clone());
        if self.failure.is_none() {
            order.limit = Order::longer_than(self.order.as_deref());
        }
        self.start(order);
    }

    pub(crate) fn stop(&mut self) {
        self.searching = false;
        self.keep_plan(false);
    }

    /// Takes a search's news, unless a newer order has replaced it.
    pub(crate) fn hear(&mut self, order: &Rc<Order>, progress: Progress) {
        let is_latest = self.order.as_ref().is_some_and(|latest| Rc::ptr_eq(latest, order));
        let Some(input) = self.input.as_ref().filter(|_| is_latest) else { return };
        if let Some(plan) = progress.plan {
            let solved = Solved::new(input, Rc::new(plan), progress.baseline);
            self.solved = Some(Rc::new(Solved { beaten: progress.beaten, ..solved }));
        }
        self.searching &= !progress.finished;
        self.failure = progress.failure;
        self.keep_plan(!order.pinned && order.start.is_some());
    }

    pub(crate) fn adopt(&mut self, claims: Vec<Claim>) {
        let baseline = self.current().and_then(|solved| solved.baseline.clone());
        self.read();
        let Some(input) = self.input.as_ref().filter(|_| self.fault.is_none() && self.cutting().is_none())
        else {
            return;
        };
        match check_plan(&input.problems, claims) {
            Ok(plan) => {
                self.restore(Rc::new(Solved::new(input, Rc::new(plan), baseline)));
                self.keep_plan(true);
                self.tell(message!("page-adopted"), NoticeKind::Edited);
            }
            Err(message) => self.tell(message, NoticeKind::Trouble),
        }
    }

    /// Stores a finished plan with the draft, if the next search might not find it again.
    fn keep_plan(&mut self, took_asking: bool) {
        let is_free = !self.searching && self.method == Method::default() && self.cutting().is_none();
        let is_worth_it =
            |solved: &&Rc<Solved>| is_free && (took_asking || solved.plan.status() != Status::Optimal);
        if let Some(solved) = self.current().filter(is_worth_it) {
            let kept = KeptPlan { problems: Id::of_contents(&solved.problems), cuts: solved.cuts() };
            Rc::make_mut(&mut self.draft).plan = Some(Rc::new(kept));
        }
    }

    /// Shows a finished plan in place of any search.
    pub(crate) fn restore(&mut self, solved: Rc<Solved>) {
        (self.order, self.searching, self.failure) = (None, false, None);
        self.input = Some(Input { job: solved.job.clone(), problems: solved.problems.clone() });
        self.solved = Some(solved);
    }
}
