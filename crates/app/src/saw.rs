//! Cutting mode: one bar at a time. Each tick is booked at once, so it can be left at any point.

use std::rc::Rc;

use retalho_core::text::Message;
use retalho_shop::actions::{jobs, saw};
use retalho_shop::remainder::{Outdated, Standing};
use retalho_shop::saw::Pass;
use retalho_shop::{Cutting, Id};

use crate::command::{Shown, shelve};
use crate::storing::Done;
use crate::{Command, State, View};

/// What is at the saw.
#[derive(Clone)]
pub struct Saw {
    /// `None` until the job has a plan.
    pub cutting: Option<Rc<Cutting>>,
    /// The place of the bar on screen among the stations; one past the last at the end.
    pub current: usize,
    pub stage: Stage,
    /// Until the next bar.
    pub news: Vec<Message>,
    /// The shop's version when `cutting` was read.
    read_at: u32,
}

/// What the operator is doing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stage {
    Cutting,
    /// Asking which piece was spoiled.
    Choosing,
    /// Asking whether the piece at the first place on the bar, which has no tick, was cut before the spoiled one.
    AskingAbout {
        earlier: usize,
        spoiled: usize,
    },
    /// Asking whether to go on with the piece at this place as spoiled.
    Confirming(usize),
    /// The plan no longer holds, and must not be cut on.
    Outdated(Option<Outdated>),
    /// What remains is being planned, and will be released as soon as it is.
    Planning,
    /// That plan waits for its turn to be written.
    Releasing,
}

/// A button in cutting mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Press {
    /// The piece at this place on the bar.
    Piece(usize),
    TickAll,
    Back,
    Next,
    Spoiled,
    /// Answers [`Stage::AskingAbout`].
    WasCut(bool),
    /// The piece is spoiled on so many of the bars in the saw.
    Confirm(usize),
    Cancel,
    PlanAgain,
}

impl Saw {
    /// For a job that may have no release yet.
    pub(crate) fn waiting() -> Self {
        Self { cutting: None, current: 0, stage: Stage::Planning, news: Vec::new(), read_at: 0 }
    }

    /// The release and the place of the bar on screen.
    pub fn position(&self) -> Option<(Id, usize)> {
        Some((self.cutting.as_ref()?.id(), self.current))
    }

    /// The bars that are in the saw together, or `None` at the end.
    pub fn pass(&self) -> Option<Pass> {
        let Cutting { release, progress, .. } = &**self.cutting.as_ref()?;
        progress.pass(&release.problems, &release.plan, self.current)
    }

    /// The pieces at these places on each bar in the saw, counted through the plan.
    fn pieces(&self, places: impl Iterator<Item = usize> + Clone) -> Vec<usize> {
        let Some((cutting, pass)) = self.cutting.as_ref().zip(self.pass()) else { return Vec::new() };
        let stations = cutting.release.stations[pass.stations].iter();
        stations
            .flat_map(|station| places.clone().filter_map(|place| station.pieces.clone().nth(place)))
            .collect()
    }

    fn ticks(&self) -> &[bool] {
        let bar = self
            .cutting
            .as_ref()
            .and_then(|it| Some(it.progress.ticks(it.release.stations.get(self.current)?)));
        bar.unwrap_or_default()
    }

    /// The question about the first piece from `from` on that has no tick and lies before the spoiled one.
    fn ask(&self, from: usize, spoiled: usize) -> Stage {
        let earlier = (from..spoiled).find(|&place| self.ticks().get(place) == Some(&false));
        earlier.map_or(Stage::Confirming(spoiled), |earlier| Stage::AskingAbout { earlier, spoiled })
    }

    fn turn_to(&mut self, place: usize) {
        self.current = place;
        self.news.clear();
    }

    /// Takes up a release. Another than the last starts at what is left of a begun bar, or else where it stands.
    fn take_up(&mut self, cutting: &Cutting) {
        let (checked, progress) = (&cutting.release, &cutting.progress);
        if self.position().is_none_or(|(known, _)| known != cutting.id()) {
            let is_in_the_saw = |&place: &usize| {
                let station = &checked.stations[place];
                let is_left_over =
                    checked.source(station).is_some() && checked.stock(station).label.is_empty();
                !progress.is_finished(station) && (progress.is_begun(station) || is_left_over)
            };
            self.current =
                (0..checked.stations.len()).find(is_in_the_saw).unwrap_or(progress.next_unfinished(0));
            if self.cutting.is_some() {
                self.news.insert(0, message!("saw-replanned", count = checked.stations.len()));
                self.news.extend((!checked.plan.is_complete()).then(|| message!("saw-short-of-stock")));
            }
            self.stage = Stage::Cutting;
        } else if matches!(self.stage, Stage::Outdated(_) | Stage::Planning | Stage::Releasing) {
            self.stage = Stage::Cutting;
        }
        self.cutting = Some(Rc::new(cutting.clone()));
    }
}

impl State {
    /// The pieces that are cut, and all the pieces, of the jobs at the saw.
    pub fn progress_at_the_saw(&self) -> [u32; 2] {
        let (shop, cutting) = (self.shop(), self.saw.as_ref().and_then(|saw| saw.cutting.as_ref()));
        let jobs =
            cutting.iter().flat_map(|it| &it.release.release.jobs).filter_map(|job| shop.summary(job.id));
        jobs.fold([0, 0], |[cut, all], job| [cut + job.cut, all + job.pieces])
    }

    pub(crate) fn open_saw(&mut self, shown: &Shown) -> Result<Done, Message> {
        // A second press, or the plan that an open saw was waiting for.
        let was_open = self.saw.is_some();
        let released = self.release(shown);
        let saw = self.saw.get_or_insert_with(Saw::waiting);
        match released {
            Ok(done) => saw.news.extend(done.notice.map(|notice| notice.message)),
            Err(cause) if was_open => {
                (saw.stage, saw.news) = (Stage::Outdated(None), vec![message!("rack-refused", cause = cause)])
            }
            Err(cause) => {
                self.saw = None;
                return Err(cause);
            }
        }
        Ok(Done::default())
    }

    pub(crate) fn close_saw(&mut self) {
        if self.saw.take().is_some() {
            self.stored_position = None;
            self.change_device(|device| device.at_the_saw = None);
        }
    }

    /// Goes back to the bar that was on screen when the page was left.
    pub(crate) fn reopen_saw(&mut self) {
        let Some((release, current)) = self.device.at_the_saw.filter(|_| self.linked_shop.is_none()) else {
            return;
        };
        let is_of_this_job =
            |it: &Cutting| it.release.release.jobs.iter().any(|job| job.id == self.draft.identity.job);
        let cutting = self.shop().cutting(release).filter(is_of_this_job);
        if let Some(cutting) = cutting.filter(|_| self.view == View::Plan) {
            let current = current.min(cutting.release.stations.len());
            self.saw = Some(Saw {
                cutting: Some(Rc::new(cutting)),
                current,
                stage: Stage::Cutting,
                ..Saw::waiting()
            });
        }
    }

    /// Keeps the saw at its job's release, whatever has changed that.
    pub(crate) fn follow_at_the_saw(&mut self) {
        let Some(mut saw) = self.saw.take_if(|_| !self.unread) else { return };
        let is_read = std::mem::replace(&mut saw.read_at, self.shop_version) == self.shop_version;
        let standing = self.standing.clone();
        match standing.as_deref() {
            // A link that has just been opened goes to the saw as any plan does.
            Some(Standing::Released(_) | Standing::Cut(_)) if self.linked_shop.is_some() => {
                self.release_when_ready(&mut saw)
            }
            Some(Standing::Released(cutting) | Standing::Cut(cutting))
                if !is_read || saw.cutting.is_none() =>
            {
                saw.take_up(cutting)
            }
            Some(Standing::Released(_) | Standing::Cut(_)) => {}
            Some(Standing::Open(remainder)) => {
                if !is_read {
                    saw.cutting =
                        saw.position().and_then(|(release, _)| self.shop().cutting(release)).map(Rc::new);
                }
                let is_finished = saw.cutting.as_ref().is_some_and(|it| it.progress.is_complete());
                let is_at_the_end = saw.cutting.is_some() && saw.pass().is_none();
                match saw.stage {
                    Stage::Planning | Stage::Releasing => self.release_when_ready(&mut saw),
                    Stage::Outdated(_) => {}
                    _ if is_finished || is_at_the_end => {}
                    _ => saw.stage = Stage::Outdated(remainder.replaces.clone().map(|(_, why)| why)),
                }
            }
            None => {
                self.saw = Some(saw);
                return self.close_saw();
            }
        }
        let position = saw.position();
        self.saw = Some(saw);
        // Only a move is stored. Two tabs at the saw would otherwise answer each other's storing for ever.
        if self.stored_position != position {
            self.stored_position = position;
            self.change_device(|device| device.at_the_saw = position);
        }
    }

    fn release_when_ready(&mut self, saw: &mut Saw) {
        if saw.stage != Stage::Planning {
            return;
        }
        match (self.ready().map(|solved| solved.has_bars()), self.failure.clone()) {
            (_, Some(cause)) => (saw.stage, saw.news) = (Stage::Outdated(None), vec![cause]),
            (Some(true), _) => {
                saw.stage = Stage::Releasing;
                self.enqueue(Command::OpenSaw, None);
            }
            // No stock gives what is owed, so there is nothing more to cut.
            (Some(false), _) => {
                saw.stage = Stage::Cutting;
                if let Some(cutting) = saw.cutting.clone() {
                    saw.current = cutting.release.stations.len();
                    saw.news.extend(self.write(|writer| {
                        jobs::withdraw(writer, cutting.id());
                        shelve(writer)
                    }));
                }
            }
            (None, None) => {}
        }
    }

    /// A press that came before the next bar was drawn must not tick that one, and is dropped.
    pub(crate) fn press(&mut self, drawn: Option<(Id, usize)>, press: Press) -> Done {
        let Some(mut saw) = self.saw.take_if(|saw| saw.position() == drawn) else { return Done::default() };
        if let Err(cause) = self.answer(&mut saw, press) {
            (saw.stage, saw.news) = (Stage::Cutting, vec![message!("rack-refused", cause = cause)]);
        }
        self.saw = Some(saw);
        Done::default()
    }

    fn answer(&mut self, saw: &mut Saw, press: Press) -> Result<(), Message> {
        if press == Press::PlanAgain {
            (saw.stage, saw.news) = (Stage::Planning, Vec::new());
            if self.failure.is_some() {
                self.search_longer();
            }
        }
        let Some(cutting) = saw.cutting.clone() else { return Ok(()) };
        let (release, bars) =
            (cutting.id(), saw.pass().map_or(saw.current..saw.current, |pass| pass.stations));
        let mut tick =
            |pieces: Vec<usize>, is_cut| self.write(|writer| saw::tick(writer, release, &pieces, is_cut));
        match (saw.stage.clone(), press) {
            (Stage::Cutting, Press::Piece(place)) => {
                tick(saw.pieces(place..place + 1), saw.ticks().get(place) == Some(&false))?
            }
            (Stage::Cutting, Press::TickAll) => tick(saw.pieces(0..saw.ticks().len()), true)?,
            (Stage::Cutting, Press::Back) => saw.turn_to(bars.start.saturating_sub(1)),
            // After the last bar comes any that was passed over, and then the end.
            (Stage::Cutting, Press::Next)
                if bars.end < cutting.release.stations.len() && !cutting.progress.is_complete() =>
            {
                saw.turn_to(bars.end);
            }
            (Stage::Cutting, Press::Next) => saw.turn_to(cutting.progress.next_unfinished(0)),
            (Stage::Cutting, Press::Spoiled) => saw.stage = Stage::Choosing,
            (Stage::Choosing | Stage::AskingAbout { .. } | Stage::Confirming(_), Press::Piece(place)) => {
                saw.stage = saw.ask(0, place)
            }
            (Stage::Choosing | Stage::AskingAbout { .. } | Stage::Confirming(_), Press::Cancel) => {
                saw.stage = Stage::Cutting
            }
            (Stage::AskingAbout { earlier, spoiled }, Press::WasCut(was_cut)) => {
                tick(saw.pieces(earlier..earlier + 1), was_cut)?;
                saw.stage = saw.ask(earlier + 1, spoiled);
            }
            (Stage::Confirming(place), Press::Confirm(count)) => {
                // The blade went through the whole bundle, however many of the pieces are good.
                let pieces = saw.pieces(place..place + 1);
                let (spoiled, good) = pieces.split_at(count.min(pieces.len()));
                self.write(|writer| saw::spoil(writer, release, spoiled, good))?;
                (saw.stage, saw.news) = (Stage::Planning, Vec::new());
            }
            _ => {}
        }
        Ok(())
    }
}
