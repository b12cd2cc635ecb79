//! Three devices with wrong clocks do thousands of random things, and hear of each other's late, twice and out of order.

mod audit;

use std::collections::BTreeMap;

use retalho_app::draft::{Column, Spot, Table};
use retalho_app::{Action, Command, Press, Stage};
use retalho_core::{Job, Part, Settings, Stock};
use retalho_shop::actions::conflicts::remedies;
use retalho_shop::history::entries;
use retalho_shop::log::{IntakeKind, Operation};
use retalho_shop::rack::RackBar;
use retalho_shop::{Conflict, Id, JobState, Shop};
use retalho_solver::ffd;
use retalho_solver::random::Random;

use super::releasing::{release_in_turn, release_together};
use super::{NOW, Page, cell, mm, remnant, tube};
use audit::audit;

const MATERIALS: [&str; 2] = ["40x40x2", "Oak"];
const YEAR: i64 = 365 * 24 * 3_600_000;

struct World {
    pages: [Page; 3],
    random: Random,
    /// Links, receipts and backups that are on their way, or were kept.
    links: Vec<String>,
    receipts: Vec<String>,
    backups: Vec<String>,
    /// How often each kind of action has changed a shop.
    done: BTreeMap<&'static str, usize>,
}

/// A kind of action, how often it is drawn, and what it does on a device.
type Kind = (&'static str, usize, fn(&mut World, usize) -> Option<()>);

const KINDS: [Kind; 20] = [
    ("add", 4, |world, at| {
        let arrival = remnant(world.pick(MATERIALS)?, world.length());
        world.pages[at].add(&[arrival]);
        Some(())
    }),
    ("correct", 3, |world, at| {
        let (bar, shorter) = (world.bar(at)?, mm(world.random.below(3) as i64));
        let mut after = bar.details.clone();
        (after.place, after.length) = (format!("Bay {}", world.random.below(9)), after.length - shorter);
        world.pages[at].send(Command::Correct(Box::new((bar, after))));
        Some(())
    }),
    ("scrap", 2, |world, at| world.bar(at).map(|bar| world.pages[at].send(Command::Scrap(bar.into())))),
    ("count", 2, |world, at| {
        let (bar, page) = (world.bar(at)?, &mut world.pages[at]);
        page.send(Command::BeginCount);
        page.send(Command::Count { bar: bar.id, is_found: true, measured: Some(bar.details.length - mm(1)) });
        let mut findings = page.shop().stocktaking()?.findings(page.shop().rack());
        findings.missing.truncate(1);
        (world.random.below(2) == 0).then(|| page.send(Command::EndCount(Some(findings))))
    }),
    ("save", 6, |world, at| {
        let job = world.job();
        world.pages[at].save(job);
        Some(())
    }),
    ("revise", 5, |world, at| {
        world.open(at)?;
        let (spot, text) = match world.random.below(4) {
            0 => (Spot::setting(Column::Kerf), world.random.below(5).to_string()),
            1 => (cell(Table::Stock, 0, Column::Price), world.random.below(90).to_string()),
            2 => (cell(Table::Parts, 0, Column::Quantity), (1 + world.random.below(4)).to_string()),
            _ => (cell(Table::Parts, 0, Column::Length), world.length().to_string()),
        };
        world.pages[at].type_in(spot, &text);
        world.pages[at].send(Command::Save);
        Some(())
    }),
    ("duplicate", 1, |world, at| world.saved(at).map(|job| world.pages[at].send(Command::Duplicate(job)))),
    ("delete", 1, |world, at| world.saved(at).map(|job| world.pages[at].send(Command::Delete(job)))),
    ("due", 1, |world, at| {
        let (job, day) = (world.saved(at)?, format!("2027-02-1{}", world.random.below(9)));
        world.pages[at].send(Command::SetDue(job, day));
        Some(())
    }),
    ("share", 5, |world, at| {
        world.open(at)?;
        let (page, with_prices) = (&mut world.pages[at], world.random.below(4) == 0);
        page.send(Command::Release);
        world.links.push(page.plan_link(page.cutting()?, with_prices));
        Some(())
    }),
    ("release several", 2, |world, at| {
        let mut jobs = vec![world.saved(at)?, world.saved(at)?, world.saved(at)?];
        jobs.sort();
        jobs.dedup();
        match world.random.below(2) {
            0 => release_together(&mut world.pages[at], &jobs),
            _ => _ = release_in_turn(&mut world.pages[at], &jobs),
        }
        Some(())
    }),
    ("withdraw", 2, |world, at| {
        let job = world.saved(at)?;
        let release = world.pages[at].shop().summary(job)?.at_the_saw?;
        world.pages[at].send(Command::Withdraw(release));
        Some(())
    }),
    ("saw", 12, |world, at| world.open(at).and_then(|()| world.saw(at))),
    ("mark", 4, |world, at| {
        world.open(at)?;
        let is_binned = world.random.below(4) == 0;
        world.pages[at]
            .mark_with(|measured| measured.iter_mut().take(is_binned.into()).for_each(|it| it.kept = None));
        world.pages[at].send(Action::CancelMarking);
        Some(())
    }),
    ("link", 5, |world, at| {
        let link = world.pick(world.links.iter().rev().take(4).cloned().collect::<Vec<_>>())?;
        world.pages[at].visit(&link);
        world.saw(at)
    }),
    ("receipt", 4, |world, at| {
        let receipt = world.pick(world.receipts.iter().rev().take(4).cloned().collect::<Vec<_>>())?;
        world.pages[at].receive(&receipt);
        Some(())
    }),
    ("undo", 3, |world, at| {
        let latest = entries(&world.pages[at].shop(), 4);
        world.pick(latest).map(|entry| world.pages[at].send(Command::Undo(entry.operations)))
    }),
    ("settle", 3, |world, at| {
        let conflicts = world.pages[at].shop().conflicts().clone();
        let conflict = world.pick(conflicts)?;
        let remedies = remedies(&world.pages[at].shop(), &conflict);
        world.pick(remedies).map(|remedy| world.pages[at].send(Command::Settle(conflict, remedy)))
    }),
    ("merge", 1, |world, at| {
        let backup = world.pages[world.random.below(3)].backup_text();
        world.backups.push(backup.clone());
        world.pages[at].restore(IntakeKind::Merge, &backup);
        Some(())
    }),
    ("replace", 1, |world, at| {
        let backup = world.backups.last().cloned().filter(|_| world.random.below(3) == 0)?;
        world.pages[at].restore(IntakeKind::Replace, &backup);
        Some(())
    }),
];

impl World {
    fn new(seed: u64) -> Self {
        let page = |(number, now)| Page { now, solver: ffd::solve, ..Page::new(10 * seed + number) };
        let pages = [(1, NOW), (2, NOW - 30 * YEAR), (3, NOW + 2 * YEAR)].map(page);
        Self {
            pages,
            random: Random(seed),
            links: Vec::new(),
            receipts: Vec::new(),
            backups: Vec::new(),
            done: BTreeMap::new(),
        }
    }

    fn pick<Thing>(&mut self, things: impl IntoIterator<Item = Thing>) -> Option<Thing> {
        let things: Vec<Thing> = things.into_iter().collect();
        let place = self.random.below(things.len());
        things.into_iter().nth(place)
    }

    fn length(&mut self) -> i64 {
        300 + 50 * self.random.below(60) as i64
    }

    fn job(&mut self) -> Job {
        let part = |world: &mut Self| Part {
            material: MATERIALS[world.random.below(2)].into(),
            ..Part::new(mm(world.length()), 1 + world.random.below(3) as u32)
        };
        let base = tube(&format!("Job {}", self.random.below(20)), &[]);
        Job {
            parts: (0..=self.random.below(3)).map(|_| part(self)).collect(),
            stock: vec![Stock {
                quantity: (self.random.below(5) == 0).then_some(1),
                ..base.stock[0].clone()
            }],
            settings: Settings {
                kerf: Some(mm(3)),
                trim_start: Some(mm(10 * self.random.below(2) as i64)),
                ..base.settings.clone()
            },
            ..base
        }
    }

    fn bar(&mut self, at: usize) -> Option<RackBar> {
        let rack: Vec<RackBar> = self.pages[at].shop().rack().cloned().collect();
        self.pick(rack)
    }

    /// One of the last jobs to have changed, so that the devices often meet in one.
    fn saved(&mut self, at: usize) -> Option<Id> {
        let mut jobs: Vec<_> = self.pages[at]
            .shop()
            .jobs()
            .map(|job| (job.state() != JobState::Cut, job.changed, job.id))
            .collect();
        jobs.sort();
        self.pick(jobs.into_iter().rev().take(5)).map(|(.., job)| job)
    }

    fn open(&mut self, at: usize) -> Option<()> {
        self.saved(at).map(|job| self.pages[at].send(Action::OpenSaved(job)))
    }

    /// Some presses in cutting mode, and then a receipt.
    fn saw(&mut self, at: usize) -> Option<()> {
        let (page, random) = (&mut self.pages[at], &mut self.random);
        page.ready().filter(|solved| solved.has_bars())?;
        page.send(Command::OpenSaw);
        for _ in 0..random.below(9) {
            let press = match page.saw.as_ref()?.stage {
                Stage::Choosing => Press::Piece(random.below(2)),
                Stage::AskingAbout { .. } => Press::WasCut(random.below(2) == 0),
                Stage::Confirming(_) => Press::Confirm(1),
                Stage::Outdated(_) => Press::PlanAgain,
                _ => [
                    Press::Piece(0),
                    Press::Piece(random.below(3)),
                    Press::TickAll,
                    Press::Next,
                    Press::Spoiled,
                ][random.below(5)],
            };
            page.press(&[press]);
        }
        let release = page.saw.as_ref()?.position()?.0;
        page.send(Action::CloseSaw);
        self.receipts.push(page.receipt_of(release));
        Some(())
    }

    fn act(&mut self) {
        let (at, mut draw) = (self.random.below(3), self.random.below(KINDS.iter().map(|kind| kind.1).sum()));
        let (name, _, act) = KINDS
            .into_iter()
            .find(|kind| draw.checked_sub(kind.1).map(|rest| draw = rest).is_none())
            .unwrap();
        let known = self.pages[at].shop().log().operations().len();
        act(self, at);
        *self.done.entry(name).or_default() +=
            usize::from(self.pages[at].shop().log().operations().len() > known);
        if self.random.below(60) == 0 {
            self.pages[at] = self.pages[at].reloaded();
        }
    }

    /// Hands a device those operations of another's that pass a draw, in any order, whether or not it has them.
    fn pass_on(&mut self, [from, to]: [usize; 2], share: f64) {
        let mut operations: Vec<Operation> = self.pages[from].shop().log().operations().to_vec();
        let has = |operation: &Operation| self.pages[to].shop().log().contains(operation.id);
        operations.retain(|operation| self.random.fraction() < if has(operation) { 0.02 } else { share });
        self.random.shuffle(&mut operations);
        for some in operations.chunks(1 + self.random.below(40)) {
            self.pages[to].log.borrow_mut().extend_from_slice(some);
            self.pages[to].send(Command::Retry);
        }
    }

    fn pass_all_on(&mut self) {
        [[0, 1], [1, 2], [2, 0], [0, 1]].into_iter().for_each(|pair| self.pass_on(pair, 1.0));
    }
}

#[test]
fn three_devices_end_with_one_shop_in_which_every_piece_and_length_is_accounted_for() {
    let (mut done, mut conflicts) = (BTreeMap::<_, usize>::new(), BTreeMap::new());
    for seed in 0..8 {
        let mut world = World::new(seed);
        for step in 0..500 {
            world.act();
            if world.random.below(4) == 0 {
                let (pair, share) = ([world.random.below(3), world.random.below(3)], world.random.fraction());
                world.pass_on(pair, share);
            }
            // A device that has heard only part of it must add up too.
            if step % 50 == 0 {
                audit(&world.pages[step % 3].shop());
            }
            world.pages[0]
                .shop()
                .conflicts()
                .iter()
                .for_each(|it| _ = conflicts.insert(format!("{it:?}")[..8].to_owned(), ()));
        }
        world.pass_all_on();

        let mut operations = world.pages[0].shop().log().operations().to_vec();
        world.random.shuffle(&mut operations);
        let afresh = Shop::of(operations);
        assert!(world.pages.iter().all(|page| page.shop().snapshot() == afresh.snapshot()), "seed {seed}");
        audit(&afresh);
        world.done.into_iter().for_each(|(kind, count)| *done.entry(kind).or_default() += count);
    }
    assert!(done.len() == KINDS.len() && done.values().all(|&count| count >= 5), "{done:?}");
    assert!(conflicts.len() >= 5, "{conflicts:?}");
}

#[test]
fn devices_that_are_kept_in_step_have_no_conflict_and_no_length_from_nowhere() {
    for seed in 0..3 {
        let mut world = World::new(seed);
        for step in 0..250 {
            world.act();
            world.pass_all_on();
            let shop = world.pages[0].shop();
            let is_of_one_device =
                |conflict: &Conflict| matches!(conflict, Conflict::NoCode(_) | Conflict::BarReservedTwice(_));
            assert!(
                shop.conflicts().iter().all(is_of_one_device),
                "seed {seed}, step {step}: {:?}",
                shop.conflicts()
            );
        }
        assert_eq!(audit(&world.pages[1].shop()).bars_cut_twice, 0);
    }
}
