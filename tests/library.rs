//! The typed API.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use retalho::{
    Error, Goal, Job, Length, Options, Part, Settings, Stock, Turn, Unit, solve, solve_with_progress,
};

fn mm(number: f64) -> Length {
    Length::new(number, Unit::Millimetre)
}

#[test]
fn the_builders_say_all_that_json_does() {
    let all = Settings::default().goal(Goal::Value).kerf(mm(3.0)).trim_start(mm(10.0)).trim_end(mm(20.0));
    let all =
        all.min_remnant(mm(300.0)).max_remnants(None).allowance(mm(2.0)).max_pieces(6).price_per_cut(0.5);
    let frame = Settings::default().depth(mm(100.0)).turn(Turn::Any).weight(2.5).price_per_kilogram(4.0);
    let job = Job::new(Unit::Millimetre)
        .sets(2)
        .settings(all.remnant_worth([(mm(500.0), mm(200.0)), (mm(6000.0), mm(5800.0))]))
        .material("Bead", Settings::default().weight(0.2).price_per_metre(1.5))
        .material("Frame", frame)
        .part(Part::new(mm(998.0), 2).label("Side").material("Frame").angles(45.0, 45.0))
        .part(Part::new(mm(498.0), 1).label("Hip").material("Bead").angles(30.0, 0.0).compound())
        .stock(Stock::bars(mm(6000.0)));
    let json = include_str!("samples/job-1-full.json").trim_end().replace(r#""name":"Windows","#, "");
    assert_eq!((job.to_json(), Job::from_json(&json).unwrap()), (json, job));
}

#[test]
fn fields_are_kept_in_order_and_checked() {
    let part = Part::new(mm(500.0), 1).field("Order", "J2401").field("Note", "").field("Drawing", "A-17");
    let job = Job::new(Unit::Millimetre).part(part.clone()).stock(Stock::bars(mm(900.0)).field("Heat", "H7"));
    let json = job.to_json();
    assert!(
        json.contains(r#""fields":{"Order":"J2401","Drawing":"A-17"}"#) && json.contains(r#"{"Heat":"H7"}"#)
    );
    assert_eq!(Job::from_json(&json).unwrap(), job);
    let twice = solve(&job.part(part.field("Order", "J2402")), &Options::default());
    assert!(matches!(twice, Err(Error::Part { row: 1, .. })));
}

#[test]
fn an_error_says_where_the_fault_is() {
    let job = || Job::new(Unit::Metre).part(Part::new(mm(500.0), 1)).stock(Stock::remnant(mm(900.0)));
    let fault = |job: Job| solve(&job, &Options::default()).unwrap_err();
    assert!(matches!(fault(Job::new(Unit::Inch)), Error::Job { .. }));
    assert!(matches!(fault(job().part(Part::new(mm(0.0), 1))), Error::Part { row: 1, .. }));
    assert!(matches!(fault(job().stock(Stock::bars(mm(1.0)).price(f64::NAN))), Error::Stock { row: 1, .. }));
    let no_kerf = fault(job().material("Oak", Settings::default().kerf(mm(f64::NAN))));
    assert!(matches!(no_kerf, Error::Setting { material: Some(name), .. } if name == "Oak"));
}

#[test]
fn a_cancelled_search_gives_its_best_plan_so_far_of_every_material() {
    let mut job = Job::new(Unit::Millimetre).stock(Stock::bars(mm(1000.0)));
    for material in ["A", "B"] {
        let parts = (0..12).map(|row| Part::new(mm(f64::from(200 + row * 37 % 190)), 2).material(material));
        job = parts.fold(job, Job::part);
    }
    let mut options = Options::default();
    options.time_limit = Duration::from_secs(3600);
    for cancels in [true, false] {
        let (cancel, mut heard) = (AtomicBool::new(false), Vec::new());
        let plan = solve_with_progress(&job, &options, &cancel, |progress| {
            cancel.store(cancels, Ordering::Relaxed);
            heard.push((progress.material, progress.cost));
        });
        let plan = plan.unwrap();
        assert_eq!((heard[0].0, heard[heard.len() - 1]), (0, (1, plan.materials()[1].cost)));
        assert!(plan.is_complete() && plan.materials().iter().all(|plan| plan.is_optimal != cancels));
    }
}
