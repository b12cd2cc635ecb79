//! The changes that a user can ask of the shop, and what is said of each.

use std::rc::Rc;

use retalho_core::text::{Argument, Message};
use retalho_core::{Cut, Length};
use retalho_shop::actions::conflicts::{self, Remedy};
use retalho_shop::actions::rack::{self, Arrival};
use retalho_shop::actions::saw::Measured;
use retalho_shop::actions::{self, Writer, jobs};
use retalho_shop::jobs::Tally;
use retalho_shop::log::{OperationSet, Removal};
use retalho_shop::rack::{BarDetails, Findings, RackBar, Stocktaking, bar_name};
use retalho_shop::remainder::{InTurn, JobList, Remainder, Standing};
use retalho_shop::study::book::JobPlan;
use retalho_shop::{Conflict, Cutting, Id, sharing};
use retalho_store::link::write_plan_link;

use crate::devices::LinkedShop;
use crate::storing::Done;
use crate::{Effect, Notice, NoticeKind, Press, Proposal, Restoring, Solved, State};

/// Hears why a command was refused, or else the release that it was about.
pub type Reply = Box<dyn FnOnce(Result<Option<Cutting>, Message>)>;

/// A change to the shop.
pub enum Command {
    /// Only has storage tried again.
    Retry,
    Undo(OperationSet),
    Settle(Conflict, Remedy),
    TakeIn(Box<Proposal>, Option<Box<Restoring>>),

    Add(Vec<Arrival>),
    /// A bar as the user saw it, and as it is.
    Correct(Box<(RackBar, BarDetails)>),
    Scrap(Box<RackBar>),
    BeginCount,
    /// Ticks the bar with a code that was scanned or typed.
    CountCode(String),
    Count {
        bar: Id,
        is_found: bool,
        measured: Option<Length>,
    },
    /// With no findings, the count is discarded.
    EndCount(Option<Findings>),

    /// Saves the job on screen.
    Save,
    Duplicate(Id),
    Delete(Id),
    SetDue(Id, String),
    /// Holds the plan on screen for the saw, unless it is held already.
    Release,
    ReleaseTogether(Box<Remainder>, Vec<Vec<Cut>>),
    ReleaseInTurn(InTurn, Vec<JobPlan>),
    Withdraw(Id),

    OpenSaw,
    /// A button in cutting mode, with the release and the place of the bar that were drawn.
    AtTheSaw(Option<(Id, usize)>, Press),
    /// Opens "Mark as cut" for the plan on screen.
    BeginMarking,
    MarkAsCut(Vec<Measured>),
}

/// The job and its plan as they were on screen when the user acted.
#[derive(Clone)]
pub(crate) struct Shown {
    pub listed: Option<Rc<(JobList, Tally)>>,
    pub standing: Option<Rc<Standing>>,
    pub solved: Option<Rc<Solved>>,
    pub linked: Option<Rc<LinkedShop>>,
}

impl Shown {
    pub fn new(state: &State) -> Self {
        let (listed, standing) = (state.listed.clone(), state.standing.clone());
        Self { listed, standing, solved: state.ready().cloned(), linked: state.linked_shop.clone() }
    }

    /// What was being planned and its bars, if that plan had not gone to the saw.
    pub fn open_plan(&self) -> Option<(&Remainder, Vec<Vec<Cut>>)> {
        let Standing::Open(remainder) = self.standing.as_deref()? else { return None };
        Some((remainder, self.solved.as_ref()?.cuts()))
    }
}

/// What to write on bars that have just been given codes.
pub(crate) fn codes_to_write(codes: &[String]) -> Option<Message> {
    Some(message!("rack-write-codes", count = codes.len(), codes = codes.join(", ")))
        .filter(|_| !codes.is_empty())
}

impl State {
    pub(crate) fn carry_out(&mut self, command: Command, shown: &Shown) -> Result<Done, Message> {
        let excerpt = Argument::excerpt;
        match command {
            _ if self.is_done_already(&command) => Ok(Done::default()),
            Command::Retry => Ok(Done::default()),
            Command::Undo(action) if actions::is_cutting(&self.shop(), &action) => {
                self.undoable(|writer| actions::undo(writer, &action).map(|()| message!("saw-ticks-cleared")))
            }
            Command::Undo(action) => {
                self.write(|writer| actions::undo(writer, &action))?;
                Ok(Done::saying(message!("rack-undone")))
            }
            Command::Settle(conflict, remedy) => self.undoable(|writer| {
                let codes = conflicts::settle(writer, &conflict, remedy);
                Ok(codes_to_write(&codes).unwrap_or(message!("conflict-settled")))
            }),
            Command::TakeIn(proposal, restoring) => Ok(self.take_in(*proposal, restoring.map(|it| *it))),

            Command::Add(arrivals) => self.undoable(|writer| {
                let codes = rack::add(writer, &arrivals)?;
                let [first, last] =
                    [codes.first(), codes.last()].map(|code| excerpt(code.map_or("", String::as_str)));
                Ok(message!("rack-added", count = codes.len(), first = first, last = last))
            }),
            Command::Correct(change) => self.undoable(|writer| {
                rack::correct(writer, &change.0, &change.1)?;
                Ok(message!("rack-edited", code = bar_name(&change.1.code)))
            }),
            Command::Scrap(bar) => self.undoable(|writer| {
                rack::scrap(writer, &bar)?;
                Ok(message!("rack-scrapped", code = bar_name(&bar.details.code)))
            }),
            Command::BeginCount => {
                self.counted = None;
                self.quietly(rack::begin_count)
            }
            Command::CountCode(code) => self.count_code(&code),
            Command::Count { bar, is_found, measured } => {
                self.quietly(|writer| rack::count(writer, bar, is_found, measured))
            }
            Command::EndCount(findings) => self.undoable(|writer| {
                rack::end_count(writer, findings.as_ref().unwrap_or(&Findings::default()))?;
                Ok(if findings.is_some() { message!("count-done") } else { message!("count-abandoned") })
            }),

            Command::Save => self.save(shown),
            Command::Duplicate(job) => {
                self.write(|writer| jobs::duplicate(writer, job));
                Ok(Done::saying(message!("jobs-duplicated")))
            }
            Command::Delete(job) => {
                let Some(name) = self.shop().summary(job).map(|job| excerpt(&job.name)) else {
                    return Ok(Done::default());
                };
                self.undoable(|writer| {
                    jobs::delete(writer, job);
                    rack::shelve_begun_bars(writer);
                    Ok(message!("jobs-deleted", name = name))
                })
            }
            Command::SetDue(job, day) => self.quietly(|writer| jobs::set_due(writer, job, &day)),
            // Printing a link or passing it on makes it no job of this shop's.
            Command::Release if shown.linked.is_some() && shown.open_plan().is_none() => {
                Ok(Done { cutting: self.cutting().cloned(), notice: None })
            }
            Command::Release => self.release(shown),
            Command::ReleaseTogether(remainder, cuts) => {
                self.write(|writer| jobs::release(writer, &remainder, &cuts))?;
                Ok(self.released_jobs(remainder.lists.len()))
            }
            Command::ReleaseInTurn(in_turn, plans) => {
                self.write(|writer| jobs::release_in_turn(writer, &in_turn, &plans))?;
                Ok(self.released_jobs(in_turn.remainders.len()))
            }
            Command::Withdraw(release) => {
                self.take_in_link(shown.linked.clone());
                self.undoable(|writer| {
                    jobs::withdraw(writer, release);
                    Ok(shelve(writer).unwrap_or(message!("cut-withdrawn")))
                })
            }

            Command::OpenSaw => self.open_saw(shown),
            Command::AtTheSaw(drawn, press) => Ok(self.press(drawn, press)),
            Command::BeginMarking => self.begin_marking(shown),
            Command::MarkAsCut(measured) => self.mark_as_cut(&measured),
        }
    }

    /// As by the first click of two, whose notice must then stay.
    fn is_done_already(&self, command: &Command) -> bool {
        let shop = self.shop();
        match command {
            Command::Settle(conflict, _) => !shop.conflicts().contains(conflict),
            Command::Scrap(bar) => shop
                .bar(bar.id)
                .and_then(|bar| bar.fate.as_ref())
                .is_some_and(|fate| fate.reason == Removal::Discarded),
            Command::Withdraw(release) => shop.cutting(*release).is_some_and(|cutting| !cutting.is_current),
            _ => false,
        }
    }

    /// One action, with a notice that offers to undo it.
    pub(crate) fn undoable(
        &mut self,
        work: impl FnOnce(&mut Writer<'_>) -> Result<Message, Message>,
    ) -> Result<Done, Message> {
        let (message, action) = self.write(|writer| work(writer).map(|news| (news, writer.end_action())))?;
        let kind = if action.is_empty() { NoticeKind::News } else { NoticeKind::Undoable(action) };
        Ok(Done { notice: Some(Notice { message, kind }), cutting: None })
    }

    fn quietly(&mut self, work: impl FnOnce(&mut Writer<'_>)) -> Result<Done, Message> {
        self.write(work);
        Ok(Done::default())
    }

    fn count_code(&mut self, code: &str) -> Result<Done, Message> {
        let found = {
            let shop = self.shop();
            let Some(count) = shop.stocktaking() else { return Ok(Done::default()) };
            // Of two that bear one code, the second scan ticks the second.
            let bearers = shop.bars_with_code(code).filter(|bar| bar.fate.is_none());
            bearers
                .min_by_key(|bar| !count.misses(bar))
                .map(|bar| (bar.id, count.found.get(&bar.id).copied().flatten()))
        };
        self.counted = Some(
            found
                .map(|(bar, _)| bar)
                .ok_or_else(|| message!("count-unknown", code = Argument::excerpt(code))),
        );
        let (bar, measured) = found.unwrap_or((Stocktaking::stand_in(code), None));
        self.quietly(|writer| rack::count(writer, bar, true, measured))
    }

    fn save(&mut self, shown: &Shown) -> Result<Done, Message> {
        // A job that was saved while the log was being read had not been listed yet.
        let listed = shown.listed.clone().or(self.listed.clone()).ok_or_else(|| message!("no-parts"))?;
        let listed = &listed.0;
        self.take_in_link(shown.linked.clone());
        let is_revision = self.shop().summary(listed.id).is_some();
        let mut done = self.undoable(|writer| {
            jobs::save(writer, listed);
            Ok(message!("jobs-saved", name = Argument::excerpt(&listed.list.job.name)))
        })?;
        done.notice.iter_mut().filter(|_| !is_revision).for_each(|notice| notice.kind = NoticeKind::News);
        self.note_saved(listed.id);
        Ok(done)
    }

    /// Has the plan that was on screen be its job's release, and the job be saved as it was on screen.
    pub(crate) fn release(&mut self, shown: &Shown) -> Result<Done, Message> {
        let (listed, _) = &**shown.listed.as_ref().ok_or_else(|| message!("no-parts"))?;
        self.take_in_link(shown.linked.clone());
        let (release, news) = self.write(|writer| {
            let release = match (listed.standing(writer.shop(), false)?, shown.open_plan()) {
                (Standing::Released(cutting) | Standing::Cut(cutting), _) => {
                    jobs::save(writer, listed);
                    jobs::number(writer, cutting.id());
                    cutting.id()
                }
                (Standing::Open(_), Some((remainder, cuts))) => jobs::release(writer, remainder, &cuts)?.id(),
                (Standing::Open(_), None) => return Err(message!("saw-plan-replaced")),
            };
            Ok((release, shelve(writer)))
        })?;
        self.note_saved(listed.id);
        let cutting = self.shop().cutting(release);
        let is_spelled_out =
            self.home.is_some() && self.draft.identity.job == listed.id && self.linked_job != Some(listed.id);
        if let Some(cutting) = cutting.as_ref().filter(|_| is_spelled_out) {
            // A reload opens the address, and must find this job there and no other of its lengths.
            self.linked_job = Some(listed.id);
            self.ask_for(Effect::MoveVisit(write_plan_link(&sharing::plan_link(
                &self.shop(),
                cutting,
                false,
            ))));
        }
        Ok(Done { cutting, notice: news.map(|message| Notice { message, kind: NoticeKind::Trouble }) })
    }

    fn released_jobs(&mut self, count: usize) -> Done {
        self.change_device(|device| device.preferences.ticked_jobs.clear());
        Done::saying(message!("jobs-released", count = count))
    }
}

/// Puts what is left of begun bars on the rack, and says what to write on them.
pub(crate) fn shelve(writer: &mut Writer<'_>) -> Option<Message> {
    let kept = rack::shelve_begun_bars(writer);
    let codes: Vec<String> = kept.into_iter().map(|bar| bar.details.code).collect();
    (!codes.is_empty()).then(|| message!("rack-begun-shelved", count = codes.len(), codes = codes.join(", ")))
}

impl Done {
    pub(crate) fn saying(message: Message) -> Self {
        Self { notice: Some(Notice { message, kind: NoticeKind::News }), cutting: None }
    }
}
