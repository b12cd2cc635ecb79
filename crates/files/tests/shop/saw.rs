//! Progress at the saw, and planning again after a spoiled piece.

use retalho_core::text::Language;
use retalho_core::{Claim, Cut, Job, Plan, Problem, Way, check_plan};
use retalho_shop::saw::{Progress, Replanned, Spoilage};
use retalho_solver::{Control, exact, solve};

use retalho_files::json::read_job;

fn planned(json: &str) -> (Job, Vec<Problem>, Plan) {
    let job = read_job(json).unwrap();
    let problems = job.problems().unwrap();
    let plan = |problem| solve(problem, exact::solve, Control::until(&|| false)).unwrap();
    let plan = Plan { materials: problems.iter().map(plan).collect() };
    (job, problems, plan)
}

const FRAME: &str = r#"{"version": 1, "unit": "mm", "settings": {"kerf": 5, "trim_start": 10, "min_remnant": 300},
    "parts": [{"label": "Post", "material": "A", "length": 1400, "quantity": 5},
        {"material": "A", "length": 150, "quantity": 3}, {"material": "B", "length": 900, "quantity": 4}],
    "stock": [{"length": 3000, "quantity": 4}, {"material": "B", "length": 1000, "remnant": true}]}"#;

fn spoil(
    job: &Job,
    problems: &[Problem],
    plan: &Plan,
    progress: &Progress,
    pieces: &[usize],
) -> (Job, Replanned) {
    let spoilage = Spoilage::new(job, problems, plan, progress, pieces, Language::English);
    let rest = solve(&spoilage.remaining, exact::solve, Control::until(&|| false)).unwrap();
    let replanned = spoilage.merge(plan, progress, &rest).unwrap();
    (spoilage.job, replanned)
}

#[test]
fn stored_progress_of_the_first_version_opens_for_its_own_plan_alone() {
    let (job, _, plan) = planned(
        r#"{"version": 1, "unit": "mm", "parts": [{"length": 500, "quantity": 6}], "stock": [{"length": 1000}]}"#,
    );
    const FROZEN: &str = "16713209461746077464 1 0 1 2 3";
    let mut progress = Progress::new(&job, &plan);
    for broken in ["", "1 1 0 1 2 3", &FROZEN[..FROZEN.len() - 2], &format!("{FROZEN}99999999999")] {
        assert_eq!(progress.resume(broken), None);
    }
    assert_eq!(progress.resume(FROZEN), Some(()), "{}", progress.to_line());
    assert_eq!((progress.current, &progress.done[..]), (1, &[false, true, true, false, false, false][..]));
    assert_eq!(progress.to_line(), FROZEN);
}

#[test]
fn a_spoiled_piece_is_cut_again_and_what_is_cut_stays_cut() {
    let (job, problems, plan) = planned(FRAME);
    let count = Progress::new(&job, &plan).done.len();
    for (ticked, piece) in (0..=count).flat_map(|ticked| (0..count).map(move |piece| (ticked, piece))) {
        let mut before = Progress::new(&job, &plan);
        before.done[..ticked].fill(true);
        let (grown, Replanned { plan: replanned, progress: after, moves }) =
            spoil(&job, &problems, &plan, &before, &[piece]);
        assert!(replanned.is_complete() && grown.parts[3].label.ends_with("(spoiled)"));
        assert_eq!((after.done.len(), after.cut_count()), (count + 1, ticked + usize::from(piece >= ticked)));
        before.done[piece] = true;
        let cut = |job: &Job, plan: &Plan, progress: &Progress, index: usize| {
            let station = &progress.stations[index];
            let pieces =
                station.bar(plan).parts.iter().zip(progress.ticks(station)).filter(|(_, done)| **done);
            (station.bar(plan).stock, pieces.map(|(&row, _)| job.parts[row].length).collect::<Vec<_>>())
        };
        for (index, moved) in moves.into_iter().enumerate() {
            let was = cut(&job, &plan, &before, index);
            assert!(moved.map_or(was.1.is_empty(), |moved| cut(&grown, &replanned, &after, moved) == was));
        }
    }
}

#[test]
fn the_replacement_comes_from_a_remnant_before_a_new_bar_and_a_shortage_is_told() {
    for (stock, bars, is_complete) in
        [("3000", 1, true), ("2000", 2, true), ("2000, \"quantity\": 1", 1, false)]
    {
        let (job, problems, plan) = planned(&format!(
            r#"{{"version": 1, "unit": "mm", "parts": [{{"length": 900, "quantity": 2}}], "stock": [{{"length": {stock}}}]}}"#
        ));
        let mut progress = Progress::new(&job, &plan);
        progress.done.fill(true);
        let (_, replanned) = spoil(&job, &problems, &plan, &progress, &[0]);
        assert_eq!((replanned.progress.stations.len(), replanned.plan.is_complete()), (bars, is_complete));
    }
}

/// One material's job from the inside of its JSON, with these bars.
fn claimed(body: &str, cuts: Vec<Cut>) -> (Job, Vec<Problem>, Plan) {
    let job = read_job(&format!(r#"{{"version": 1, "unit": "mm", {body}}}"#)).unwrap();
    let problems = job.problems().unwrap();
    let plan = check_plan(&problems, vec![Claim::unproven(cuts)]).unwrap();
    (job, problems, plan)
}

#[test]
fn any_piece_may_be_spoiled_after_any_ticks_under_every_rule() {
    let rows = r#""sets": 2, "stock": [{"length": 2830}], "parts": [
        {"length": 1000, "quantity": 2, "angles": [45, 45]}, {"length": 300, "angles": [30, 0]}]"#;
    let nested = Cut { ways: vec![Way::AsGiven, Way::Rolled, Way::AsGiven], ..Cut::new(0, 1, vec![0; 3]) };
    let square = || vec![Cut::new(0, 2, vec![0, 0, 1])];
    for (settings, cuts) in [
        (r#""depth": 100, "turn": "any", "allowance": 5"#, vec![nested, Cut::new(0, 1, vec![0, 1, 1])]),
        (r#""allowance": 150"#, square()),
        (r#""max_pieces": 3"#, square()),
        (r#""max_pieces": 4, "goal": "value""#, square()),
    ] {
        let (job, problems, plan) =
            claimed(&format!(r#"{rows}, "settings": {{"kerf": 3, {settings}}}"#), cuts);
        for (ticks, piece) in (0..64).flat_map(|ticks| (0..6).map(move |piece| (ticks, piece))) {
            let mut before = Progress::new(&job, &plan);
            before.done = (0..6).map(|place| ticks >> place & 1 == 1).collect();
            let (_, Replanned { plan: replanned, progress: after, moves }) =
                spoil(&job, &problems, &plan, &before, &[piece]);
            before.done[piece] = true;
            assert!(replanned.is_complete(), "{settings} {ticks} {piece}");
            assert_eq!((after.done.len(), after.cut_count()), (7, before.cut_count()));
            let cut_ways = |plan: &Plan, progress: &Progress, index: usize| -> Vec<Way> {
                let station = &progress.stations[index];
                let ticks = progress.ticks(station).iter().enumerate();
                ticks.filter(|(_, done)| **done).map(|(at, _)| station.bar(plan).way(at)).collect()
            };
            for (index, moved) in moves.into_iter().enumerate() {
                let now = moved.map(|moved| cut_ways(&replanned, &after, moved)).unwrap_or_default();
                assert_eq!(now, cut_ways(&plan, &before, index));
            }
        }
    }
}

#[test]
fn a_piece_that_is_spoiled_on_several_bars_of_a_bundle_is_cut_again_for_each() {
    let rows = r#""stock": [{"length": 3000}], "parts": [
        {"length": 900, "quantity": 6, "angles": [45, 45]}, {"length": 300, "quantity": 3}]"#;
    for settings in [r#""kerf": 3"#, r#""depth": 40, "turn": "any""#, r#""max_pieces": 4"#] {
        let body = format!(r#"{rows}, "settings": {{"bundle": 3, {settings}}}"#);
        let (job, problems, plan) = claimed(&body, vec![Cut::new(0, 3, vec![0, 0, 1])]);
        for (place, bars) in (0..3).flat_map(|place| (1..=3).map(move |bars| (place, bars))) {
            let mut before = Progress::new(&job, &plan);
            before.done = (0..9).map(|piece| piece % 3 <= place).collect();
            let pieces: Vec<usize> = (0..bars).map(|bar| 3 * bar + place).collect();
            let (grown, Replanned { plan: replanned, progress: after, .. }) =
                spoil(&job, &problems, &plan, &before, &pieces);
            assert!(replanned.is_complete(), "{settings} {place} {bars}");
            let spoiled = &grown.parts[2];
            assert_eq!((spoiled.length, spoiled.quantity), (job.parts[place / 2].length, bars as u32));
            assert_eq!((after.done.len(), after.cut_count()), (9 + bars, before.cut_count()));
        }
    }
}

#[test]
fn the_replacement_nests_in_the_mitre_of_a_begun_bar() {
    let body = r#""settings": {"depth": 100, "turn": "any"}, "stock": [{"length": 1900}],
        "parts": [{"length": 1000, "angles": [45, 45]}]"#;
    let (job, problems, plan) = claimed(body, vec![Cut::new(0, 1, vec![0])]);
    let (_, replanned) = spoil(&job, &problems, &plan, &Progress::new(&job, &plan), &[0]);
    let ways = vec![Way::AsGiven, Way::Reversed];
    assert_eq!(replanned.plan.materials[0].cuts(), [Cut { ways, ..Cut::new(0, 1, vec![1, 0]) }]);
}

#[test]
fn ticks_survive_angles_that_the_plan_ignores_and_no_others() {
    let key = |settings: &str, angles: &str| {
        let rows =
            format!(r#""stock": [{{"length": 1000}}], "parts": [{{"length": 500, "angles": {angles}}}]"#);
        let (job, _, plan) =
            claimed(&format!(r#""settings": {settings}, {rows}"#), vec![Cut::new(0, 1, vec![0])]);
        Progress::new(&job, &plan).key
    };
    assert_eq!(key("{}", "[0, 0]"), key("{}", "[45, 0]"));
    assert_ne!(key(r#"{"depth": 9}"#, "[0, 0]"), key(r#"{"depth": 9}"#, "[45, 0]"));
}
