use retalho_core::{Job, Length, MaterialPlan, MinRemnant, Objective, Part, Status, check};
use retalho_solver::random::Random;
use retalho_solver::{Control, Method, careful_operator, solve};

use crate::{after, exact};
use retalho_testing::{brute_force, tiny_job, with_mitres, with_worth};

fn exact_job(job: &Job) -> MaterialPlan {
    exact(&job.problems().unwrap()[0])
}

/// For a long run: `RETALHO_SEEDS=20000 cargo test --test engine brute_force`.
fn agrees_with_brute_force(job: impl Fn(u64) -> Job) {
    let seeds = std::env::var("RETALHO_SEEDS").map_or(600, |seeds| seeds.parse().unwrap());
    for seed in 0..seeds {
        let problem = &job(seed).problems().unwrap()[0];
        let best = brute_force(problem);
        let mut worst = best;
        worst[2] += Objective::new(problem).tolerance();
        let mut listener = |plan: &MaterialPlan| {
            assert!(plan.bound <= best[2], "seed {seed}");
            assert!(plan.status == Status::Feasible || plan.figures.rank <= worst, "seed {seed}");
        };
        let stop = after(40_000);
        let control = Control { listener: Some(&mut listener), ..Control::until(&stop) };
        let plan = solve(problem, Method::Exact.solver(), control).unwrap();
        assert_eq!(plan.status, Status::Optimal, "seed {seed}");
        assert!(
            (best..=worst).contains(&plan.figures.rank),
            "seed {seed}: {:?}, not {best:?}",
            plan.figures.rank
        );
        assert!(plan.bound <= best[2], "seed {seed}");
        assert!(careful_operator(problem).unwrap().figures.rank >= best, "seed {seed}");
    }
}

#[test]
fn exact_proves_what_brute_force_finds_and_no_bound_on_the_way_is_false() {
    agrees_with_brute_force(|seed| tiny_job(seed, 7));
}

#[test]
fn with_random_tables_of_worth_it_agrees_with_brute_force() {
    agrees_with_brute_force(|seed| with_worth(tiny_job(seed, 6), seed));
}

#[test]
fn with_mitres_under_every_goal_it_agrees_with_brute_force_over_every_order_and_turn() {
    agrees_with_brute_force(|seed| {
        let job = with_mitres(tiny_job(seed, 6), seed);
        if seed % 3 == 0 { with_worth(job, seed) } else { job }
    });
}

#[test]
fn every_method_gives_a_checked_plan_wherever_it_is_stopped() {
    for seed in 0..90 {
        let job = if seed < 60 { tiny_job(seed, 14) } else { with_mitres(tiny_job(seed, 14), seed) };
        let problem = &job.problems().unwrap()[0];
        let best = exact(problem).figures.rank;
        for &method in Method::ALL {
            let plan = solve(problem, method.solver(), Control::until(&after(seed as u32 % 6))).unwrap();
            assert_eq!(check(problem, plan.claim()).as_ref(), Ok(&plan));
            assert!(plan.figures.rank >= best, "seed {seed}, {method:?}");
            assert!(plan.status == Status::Feasible || plan.figures.rank == best, "seed {seed}, {method:?}");
        }
    }
}

#[test]
fn the_optimum_does_not_depend_on_the_order_of_rows() {
    for seed in 0..150 {
        let (mut job, mut random) = (tiny_job(seed, 20), Random(seed));
        let before = exact_job(&job);
        job.parts.sort_by_cached_key(|_| random.bits());
        job.stock.sort_by_cached_key(|_| random.bits());
        // Parts of one length are finished in the order of their rows.
        let open_stacks = before.figures.open_stacks;
        assert_eq!(
            (retalho_core::Figures { open_stacks, ..exact_job(&job).figures }, before.status),
            (before.figures, Status::Optimal),
            "seed {seed}"
        );
    }
}

#[test]
fn the_optimum_only_scales_with_the_unit() {
    for seed in 0..150 {
        let mut job = tiny_job(seed, 20);
        let before = exact_job(&job).figures;
        let settings = &mut job.settings;
        let mut lengths: Vec<&mut Length> = job.parts.iter_mut().map(|part| &mut part.length).collect();
        lengths.extend(job.stock.iter_mut().map(|stock| &mut stock.length));
        lengths.extend(
            [&mut settings.kerf, &mut settings.trim_start, &mut settings.trim_end].into_iter().flatten(),
        );
        if let Some(MinRemnant::Fixed(length)) = &mut settings.min_remnant {
            lengths.push(length);
        }
        lengths.into_iter().for_each(|length| length.0 *= 254);
        let factor = |is_price: bool| if is_price && job.problems().unwrap()[0].priced { 1 } else { 254 };
        let by_cost = job.settings.goal == Some(retalho_core::Goal::Cost);
        let factors = [1, 254, factor(by_cost), factor(!by_cost)];
        let scaled: Vec<i128> =
            before.rank.iter().zip(factors).map(|(figure, factor)| figure * factor).collect();
        assert_eq!(exact_job(&job).figures.rank[..], scaled, "seed {seed}");
    }
}

/// Bars are sawn at random into pieces, so a plan with no loss is known to exist.
#[test]
fn a_planted_perfect_plan_is_found_and_the_same_every_time() {
    for seed in 0..12 {
        let (mut job, mut random) = (retalho_testing::without_usual_kerf(Job::default()), Random(seed));
        for _ in 0..25 {
            let (first, second) = (1000 + random.below(1500) as i64, 1000 + random.below(1500) as i64);
            let quantity = 1 + random.below(3) as u32;
            job.parts.extend(
                [first, second, 6000 - first - second]
                    .map(|length| Part::new(Length(length * 1_000_000), quantity)),
            );
        }
        job.stock.push(retalho_core::Stock::new(Length(6_000_000_000)));
        let plan = exact_job(&job);
        assert_eq!(
            (plan.figures.loss, plan.figures.remnants, plan.status),
            (Length::ZERO, 0, Status::Optimal),
            "seed {seed}"
        );
        assert_eq!(exact_job(&job), plan);
    }
}

/// No bar holds three pieces, so the fewest bars come from pairing the longest with the shortest.
#[test]
fn hundreds_of_lengths_are_proven_at_the_best_pairing() {
    for seed in 0..3 {
        let (mut job, mut random) = (Job::default(), Random(seed));
        let mut lengths: Vec<i64> = (0..320).map(|step| 2001 + 7 * step + random.below(7) as i64).collect();
        job.parts.extend(lengths.iter().map(|length| Part::new(Length(length * 1_000_000), 1)));
        job.stock.push(retalho_core::Stock::new(Length(6_000_000_000)));
        job.settings.min_remnant = Some(MinRemnant::Fixed(Length(5_000_000_000)));
        let mut bars = 0;
        while let Some(longest) = lengths.pop() {
            if lengths.first().is_some_and(|shortest| shortest + longest <= 6000) {
                lengths.remove(0);
            }
            bars += 1;
        }
        let plan = exact_job(&job);
        assert_eq!((plan.figures.bars, plan.status), (bars, Status::Optimal), "seed {seed}");
    }
}
