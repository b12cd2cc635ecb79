//! What passes between this device and another: links, receipts and backups. Each is operations that it may lack.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use retalho_shop::actions::intake::Incoming;
use retalho_shop::actions::{Author, Writer, intake};
use retalho_shop::log::{IntakeKind, Operation, Subject};
use retalho_shop::rack::{BarDetails, RackBar};
use retalho_shop::{Conflict, Cutting, Id, JobSummary, Shop, Time, sharing};
use retalho_store::backup::{BackupWriter, Contents};
use retalho_store::device::LastBackup;
use retalho_store::legacy;
use retalho_store::link::{Link, read_link, write_plan_link, write_receipt_link};

use crate::draft::Draft;
use crate::storing::Done;
use crate::{Command, Effect, Notice, NoticeKind, State, View};

/// The work that may be in no backup before the user is reminded: so many remnants, of which a job counts for five.
const WORTH_A_BACKUP: usize = 25;
const REMNANTS_TO_A_JOB: usize = 5;
/// So many join a proposal in one step, well within a frame.
const OPERATIONS_AT_ONCE: usize = 5_000;

/// A dialog that stands over any view.
pub enum Handover {
    /// Asks for a link, pasted or scanned.
    Asking,
    /// Shows the fragment of a receipt for the job of this name.
    Sending { name: String, fragment: String },
    /// Shows what a receipt from elsewhere would change.
    Receiving(Rc<Vec<Operation>>),
    /// Reads the text of a backup, and shows what that would change.
    Restoring(Rc<String>),
}

/// Whether the page would open with no network.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Offline {
    #[default]
    Preparing,
    Ready,
    /// The site could not be kept: the network broke off, or storage is full or blocked.
    Failed,
    /// Plain http has no service workers.
    Impossible,
}

/// A plan's link as a shop of its own, so that looking at it changes nothing here.
pub(crate) struct LinkedShop {
    pub shop: RefCell<Shop>,
}

/// The shop as it would be with a receipt or a backup, worked out beside the real one.
pub struct Proposal {
    shop: Shop,
    kind: IntakeKind,
    /// Until all of it is in the shop; with who takes it in, and when.
    incoming: Option<(Incoming, Author, Time)>,
    /// How many operations the real one had.
    known: usize,
    is_change: bool,
    most_due: usize,
}

/// What a backup brings beside its log.
pub struct Restoring {
    pub contents: Contents,
    /// The job that was on screen, if the user wants it.
    pub draft: Option<Draft>,
}

/// How a proposal differs from the shop.
#[derive(Debug, Default, PartialEq)]
pub struct Changes {
    /// A corrected bar is among both.
    pub leaving: Vec<BarDetails>,
    pub joining: Vec<BarDetails>,
    pub jobs_leaving: Vec<Rc<JobSummary>>,
    /// Those that are new or changed, as they would be.
    pub jobs_joining: Vec<Rc<JobSummary>>,
    /// Those that it would bring.
    pub conflicts: Vec<Conflict>,
}

impl Proposal {
    /// `seed` must be random.
    pub fn new(state: &State, kind: IntakeKind, operations: Vec<Operation>, seed: u64, now: Time) -> Self {
        let (shop, author) = (state.shop().clone(), Author::new(seed, state.device.id, state.author.series));
        let (known, incoming) = (shop.log().operations().len(), Incoming::new(&shop, operations));
        Self { shop, kind, incoming: Some((incoming, author, now)), known, is_change: false, most_due: 1 }
    }

    /// Works out a little more. Gives the share that is done, or `None` once all is.
    pub fn step(&mut self) -> Option<f64> {
        if let Some((mut incoming, mut author, now)) = self.incoming.take() {
            if incoming.add(&mut self.shop, OPERATIONS_AT_ONCE) {
                self.incoming = Some((incoming, author, now));
            } else {
                self.is_change =
                    incoming.take_in(&mut Writer::new(&mut self.shop, &mut author, now), self.kind);
            }
            return Some(0.0);
        }
        let due = self.shop.settle_one();
        self.most_due = self.most_due.max(due);
        if due > 0 {
            return Some(1.0 - due as f64 / self.most_due as f64);
        }
        let used = legacy::used_elsewhere(&self.shop);
        used.into_iter().filter(|operation| self.shop.insert(operation.clone())).last().map(|_| 1.0)
    }

    /// Whether it holds anything that the shop lacks.
    pub fn is_change(&self) -> bool {
        self.is_change
    }

    /// Whether it is a receipt that brings cuts of a plan that this device has never had. They wait until that comes.
    pub fn lacks_its_plan(&self) -> bool {
        let subjects = self.shop.log().operations()[self.known..].iter().filter_map(Operation::subject);
        let releases = subjects.filter_map(|it| if let Subject::Release(id) = it { Some(id) } else { None });
        self.kind == IntakeKind::Receipt
            && releases
                .collect::<BTreeSet<_>>()
                .into_iter()
                .any(|release| self.shop.cutting(release).is_none())
    }

    /// What it would change, once every step has been taken.
    pub fn changes(&self, before: &Shop) -> Changes {
        let bars = |shop: &Shop, other: &Shop| {
            let differs = |bar: &&RackBar| {
                other
                    .on_rack(bar.id)
                    .is_none_or(|other| !other.details.corrections_to(&bar.details).is_empty())
            };
            let mut bars: Vec<&BarDetails> = shop.rack().filter(differs).map(|bar| &bar.details).collect();
            bars.sort_by_cached_key(|&bar| bar.code_order());
            bars.into_iter().cloned().collect()
        };
        let after = &self.shop;
        let is_news = |job: &&Rc<JobSummary>| {
            before.summary(job.id).is_none_or(|known| {
                (known.revision, known.cut, known.state()) != (job.revision, job.cut, job.state())
            })
        };
        Changes {
            leaving: bars(before, after),
            joining: bars(after, before),
            jobs_leaving: before.jobs().filter(|job| after.summary(job.id).is_none()).cloned().collect(),
            jobs_joining: after.jobs().filter(is_news).cloned().collect(),
            conflicts: after.conflicts().difference(before.conflicts()).cloned().collect(),
        }
    }
}

impl State {
    /// The fragment that opens a release on another device.
    pub fn plan_link(&self, cutting: &Cutting, with_prices_and_rack: bool) -> String {
        write_plan_link(&sharing::plan_link(&self.shop_of_job(), cutting, with_prices_and_rack))
    }

    /// The dialog with the receipt for what has been cut here of a release's jobs.
    pub fn receipt(&self, release: Id) -> Option<Handover> {
        let (shop, cutting) = (self.shop(), self.shop().cutting(release)?);
        let fragment = write_receipt_link(&sharing::receipt(&shop, &cutting, self.device.id));
        Some(Handover::Sending { name: cutting.release.release.job.name.clone(), fragment })
    }

    /// Whether a release is of a job that came here by another device's link.
    pub fn owes_receipt(&self, cutting: &Cutting) -> bool {
        let mut jobs = cutting.release.release.jobs.iter().filter_map(|job| self.shop().job(job.id));
        jobs.any(|job| job.came_by_link_to(self.device.id))
    }

    /// A backup of all that this tab has, and what to note if it is saved. `aside` are the unreadable texts.
    pub fn backup(&self, aside: Vec<String>, now: Time) -> (BackupWriter, LastBackup) {
        let (shop, draft) = (self.shop(), Some(self.own_draft().to_stored()));
        let preferences = self.device.preferences.clone();
        let contents = Contents { made: Some(now), device: Some(self.device.id), preferences, draft, aside };
        (
            BackupWriter::new(contents, shop.log().operations().to_vec()),
            LastBackup { time: now, clock: shop.log().clock() },
        )
    }

    /// How many remnants and jobs have changed since the last backup, if that is enough to ask for another.
    pub fn work_at_risk(&self) -> Option<[usize; 2]> {
        let (shop, since) = (self.shop(), self.device.backup.map_or(Time::MIN, |backup| backup.clock));
        let remnants = shop.rack().filter(|bar| bar.changed > since).count();
        let jobs = shop.jobs().filter(|job| job.changed > since).count();
        (self.storage.is_open && remnants + REMNANTS_TO_A_JOB * jobs >= WORTH_A_BACKUP)
            .then_some([remnants, jobs])
    }

    pub(crate) fn follow(&mut self, fragment: String) {
        if !self.storage.is_open {
            self.waiting_link = Some(fragment);
            return;
        }
        let link = read_link(&fragment, &self.shop());
        match link {
            Some(Ok(Link::Plan { job, operations })) => self.follow_plan(job, operations),
            Some(Ok(Link::Receipt(operations))) => {
                self.show(View::Rack);
                (self.notice, self.handover) =
                    (None, Some(Rc::new(Handover::Receiving(Rc::new(operations)))));
            }
            Some(Ok(Link::Remnant(code))) => {
                self.show(View::Rack);
                self.rack_query = code.to_string();
                self.enqueue(Command::CountCode(code.to_string()), None);
            }
            Some(Err(cause)) => self.tell(cause, NoticeKind::Trouble),
            None => {}
        }
        self.read_unless_typing();
    }

    /// A job that this shop has is shown as it now stands, with whatever the link adds to that.
    fn follow_plan(&mut self, job: Id, operations: Vec<Operation>) {
        let mut linked = Some(Rc::new(LinkedShop { shop: Shop::of(operations).into() }));
        if self.shop().job(job).is_some() {
            self.take_in_link(linked.take());
        }
        let draft = self
            .draft_of_saved_job(&linked.as_ref().map_or(&*self.shop, |linked| &linked.shop).borrow(), job);
        if let Some(draft) = draft {
            self.visit(draft, Some(job), linked);
        }
    }

    /// Makes a linked job one of this shop's.
    pub(crate) fn take_in_link(&mut self, linked: Option<Rc<LinkedShop>>) {
        let Some(linked) = linked else { return };
        let operations = linked.shop.borrow().log().operations().to_vec();
        self.write(|writer| intake::take_in_link(writer, operations));
        if self.linked_shop.take_if(|shown| Rc::ptr_eq(shown, &linked)).is_some() {
            self.shop_version += 1;
        }
    }

    pub(crate) fn take_in(&mut self, proposal: Proposal, restoring: Option<Restoring>) -> Done {
        let Proposal { mut shop, kind, known, is_change, .. } = proposal;
        let mut brought = shop.log().operations()[known..].to_vec();
        let action =
            brought.iter().rfind(|it| is_change && it.subject() == Some(Subject::Log)).map(|it| it.id);
        let was_empty = self.shop().is_empty();
        // What was done here while the proposal was on screen stays.
        brought.retain(|operation| !self.shop().log().contains(operation.id));
        self.shop().log().operations()[known..]
            .iter()
            .for_each(|operation| _ = shop.insert(operation.clone()));
        shop.settle();
        if restoring.as_ref().is_none_or(|it| it.contents.device != Some(self.device.id)) {
            intake::keep_codes_apart(&mut self.author, &self.shop.borrow(), &shop);
        }
        self.shop.replace(shop);
        self.store(brought);
        self.handover = None;

        let is_whole = kind == IntakeKind::Replace || was_empty;
        let message = match kind {
            IntakeKind::Link | IntakeKind::Receipt => message!("receipt-applied"),
            _ if is_whole => message!("backup-restored"),
            _ => message!("merge-done"),
        };
        restoring.into_iter().for_each(|restoring| self.restore_beside_log(restoring, is_whole));
        let kind =
            action.map_or(NoticeKind::News, |action| NoticeKind::Undoable([action].into_iter().collect()));
        Done { notice: Some(Notice { message, kind }), cutting: None }
    }

    /// `is_whole` says that the shop now has nothing that the backup lacks.
    fn restore_beside_log(&mut self, Restoring { contents, draft }: Restoring, is_whole: bool) {
        let clock = self.shop().log().clock();
        self.change_device(|device| {
            let (ours, theirs) = (device.preferences.clone(), contents.preferences);
            device.preferences = if is_whole { theirs.or(ours) } else { ours.or(theirs) };
            device.backup =
                contents.made.filter(|_| is_whole).map(|time| LastBackup { time, clock }).or(device.backup);
        });
        self.ask_for(Effect::SetAside(contents.aside));
        if let Some(draft) = draft {
            let view = self.view;
            self.open(draft.respelled(draft.unit, self.language));
            self.view = view;
        }
    }
}
