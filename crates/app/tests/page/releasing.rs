//! Reserving remnants, and releasing several jobs.

use std::time::Duration;

use retalho_app::draft::Spot;
use retalho_app::{Action, Command, Press, Stage};
use retalho_core::{Length, check_plan};
use retalho_shop::study::Runner;
use retalho_shop::study::book::{Book, JobPlan};
use retalho_shop::{Id, JobState};
use retalho_solver::random::Random;
use retalho_solver::{Control, exact, solve};

use super::cutting::stage;
use super::{Page, remnant, tube};

#[test]
fn two_shared_jobs_never_send_for_one_remnant() {
    let mut page = Page::new(1);
    page.add(&[remnant("40x40x2", 2000)]);
    let mut fetched = Vec::new();
    for name in ["A", "B"] {
        page.send(Action::Open(tube(name, &[1500])));
        page.share();
        fetched.push(page.fetched());
    }
    assert_eq!(fetched, [vec!["R-0001"], vec![]]);

    let reserver = page.bar("R-0001").reserved_by.unwrap();
    page.send(Command::Withdraw(reserver));
    assert!(page.fetched().is_empty(), "a released plan stays as it is");
    page.send(Command::Withdraw(page.cutting().unwrap().id()));
    assert_eq!(page.fetched(), ["R-0001"]);
}

#[test]
fn of_two_tabs_that_race_for_a_remnant_one_is_refused() {
    let mut one = Page::new(1);
    one.add(&[remnant("40x40x2", 2000)]);
    let mut other = one.reloaded();
    one.send(Action::Open(tube("A", &[1500])));
    other.send(Action::Open(tube("B", &[1400])));
    one.send(Command::Release);
    other.send(Command::Release);
    assert_eq!(other.said(), "Nothing was changed: R-0001 has since been used or changed.");
    assert!(other.fetched().is_empty() && other.cutting().is_none() && other.shop().jobs().len() == 1);
}

fn tick(page: &mut Page, jobs: &[Id]) {
    let jobs = jobs.to_vec();
    page.send(Action::Prefer(Box::new(move |preferences| preferences.ticked_jobs = jobs)));
}

pub fn release_together(page: &mut Page, jobs: &[Id]) {
    tick(page, jobs);
    let Ok(remainder) = page.ticked_together() else { return };
    let plan = |problem| solve(problem, page.solver, Control::until(&|| false)).unwrap().cuts();
    let cuts = remainder.job.problems().unwrap().iter().map(plan).collect();
    page.send(Command::ReleaseTogether(Box::new(remainder), cuts));
}

pub fn release_in_turn(page: &mut Page, jobs: &[Id]) -> Vec<JobPlan> {
    tick(page, jobs);
    let in_turn = page.ticked_in_turn(true).unwrap();
    let ((jobs, rack), runner) =
        (in_turn.book(), Runner { limit: Duration::MAX, stop: &|| false, listener: &|_| {} });
    let plans = Book::new(jobs, &rack).and_then(|book| book.plans_in_turn(&runner)).unwrap_or_default();
    page.send(Command::ReleaseInTurn(in_turn, plans.clone()));
    plans
}

#[test]
fn marking_a_batch_as_cut_cuts_all_its_jobs_and_each_shows_its_own_progress() {
    let mut page = Page::new(1);
    let jobs = [page.save(tube("A", &[3500, 3400])), page.save(tube("B", &[2500, 2600]))];
    release_together(&mut page, &jobs);
    assert_eq!(
        (page.planned(), page.ready().unwrap().plan.materials[0].figures.bars),
        (vec![2500, 2600, 3400, 3500], 2)
    );

    page.send(Command::OpenSaw);
    page.press(&[Press::TickAll]);
    assert_eq!(jobs.map(|job| page.standing_of(job)), [(JobState::PartlyCut, 1, 2); 2]);
    page.press(&[Press::Next, Press::Piece(0)]);
    page.spoil(1);
    assert_eq!((page.progress_at_the_saw(), page.planned().len(), stage(&page)), ([3, 4], 1, Stage::Cutting));
    page.mark_as_cut();
    assert_eq!(jobs.map(|job| page.standing_of(job)), [(JobState::Cut, 2, 2); 2]);
}

/// The lengths that are on the rack once these plans are cut, from the plans alone.
fn promised(mut rack: Vec<Length>, plans: &[JobPlan]) -> Vec<Length> {
    for JobPlan { job, claims, .. } in plans {
        let plan = check_plan(&job.problems().unwrap(), claims.clone()).unwrap();
        for bar in
            plan.materials.iter().flat_map(|plan| &plan.bars).flat_map(|bar| vec![bar; bar.count as usize])
        {
            if job.stock[bar.stock].remnant {
                rack.remove(rack.iter().position(|&length| length == job.stock[bar.stock].length).unwrap());
            }
            rack.extend(bar.remnant.then_some(bar.leftover));
        }
    }
    rack.sort();
    rack
}

#[test]
fn three_jobs_that_are_cut_one_after_another_end_with_the_rack_that_was_promised() {
    let mut passed_on = 0;
    for seed in 0..30 {
        let (mut page, mut random) = (Page { solver: exact::solve, ..Page::new(seed) }, Random(seed));
        let mut lengths = |count| (0..count).map(|_| 400 + 100 * random.below(30) as i64).collect::<Vec<_>>();
        page.add(&lengths(3).into_iter().map(|length| remnant("40x40x2", length)).collect::<Vec<_>>());
        let jobs = ["A", "B", "C"].map(|name| page.save(tube(name, &lengths(4))));
        let rack = |page: &Page| page.shop().rack().map(|bar| bar.details.length).collect::<Vec<_>>();
        let before = rack(&page);
        let plans = release_in_turn(&mut page, &jobs);
        let releases = jobs.map(|job| page.shop().summary(job).unwrap().at_the_saw.unwrap());
        // Another job comes between, and must take nothing that these count on.
        for (job, release) in jobs.into_iter().zip(releases) {
            page.send(Action::Open(tube("Urgent", &[500])));
            assert!(page.fetched().iter().all(|code| page.bar(code).reserved_by.is_none()));
            page.send(Action::OpenSaved(job));
            assert_eq!(page.cutting().map(|cutting| cutting.id()), Some(release), "seed {seed}");
            passed_on += page.sources().iter().filter(|source| source.left_by.is_some()).count();
            page.mark_as_cut();
        }
        assert_eq!(promised(rack(&page), &[]), promised(before, &plans), "seed {seed}");
        tick(&mut page, &jobs);
        assert!(page.ticked_jobs().is_empty(), "a cut job is not planned again");
    }
    assert!(passed_on > 20, "{passed_on}");
}

#[test]
fn a_job_at_the_saw_is_not_among_those_to_release() {
    let mut page = Page::new(1);
    let jobs = ["A", "B", "C"].map(|name| page.save(tube(name, &[2000])));
    page.send(Command::Release);
    let held = page.cutting().unwrap().id();
    release_in_turn(&mut page, &jobs);
    page.type_in(Spot::NAME, "C");
    assert_eq!(page.cutting().unwrap().id(), held);
}
