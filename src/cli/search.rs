//! Solves a job's materials side by side, within one time limit.

use std::io::IsTerminal;
use std::num::NonZero;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{MultiProgress, ProgressBar, ProgressStyle};
use retalho_core::message;
use retalho_core::text::{Argument, Language, Message, format_decimal};
use retalho_core::{MaterialPlan, Plan, Problem};
use retalho_files::draw::percent;
use retalho_solver::{Control, Method, Statistics, share, solve_with_statistics};
use signal_hook::{consts::SIGINT, flag};

/// With a thread each, materials share the cores evenly and none waits on a hard one. Memory sets the limit.
const FEWEST_THREADS: usize = 8;
const STACK_BYTES: usize = 8 << 20;
const BETWEEN_FRAMES: Duration = Duration::from_millis(100);
const LONGEST_SECONDS: f64 = 1e9;

pub fn time_limit(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds >= 0.0);
    seconds
        .map(|seconds| Duration::from_secs_f64(seconds.min(LONGEST_SECONDS)))
        .ok_or("give seconds, 0 or more")
}

/// Whether Ctrl-C was pressed at a terminal since the first call. A second press ends the program.
pub fn interrupted() -> bool {
    static PRESSED: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| {
        let pressed = Arc::new(AtomicBool::new(false));
        if std::io::stderr().is_terminal() {
            // If this fails, Ctrl-C keeps its usual meaning.
            let _ = flag::register_conditional_default(SIGINT, pressed.clone())
                .and_then(|_| flag::register(SIGINT, pressed.clone()));
        }
        pressed
    });
    PRESSED.load(Ordering::Relaxed)
}

/// What solving one material took.
pub struct Effort {
    time: Duration,
    statistics: Statistics,
}

impl Effort {
    pub fn message(&self, material: &str) -> Message {
        let Statistics { work, nodes, pricing_rounds, columns, dives, neighbourhoods, improvements, .. } =
            self.statistics;
        message!(
            "cli-statistics",
            material = if material.is_empty() {
                message!("cli-no-material").into()
            } else {
                Argument::excerpt(material)
            },
            seconds = Argument::Figure(format_decimal(self.time.as_millis() as i128, 1000, 3)),
            work = work,
            nodes = nodes,
            rounds = pricing_rounds,
            columns = columns,
            dives = dives,
            neighbourhoods = neighbourhoods,
            improvements = improvements,
        )
    }
}

/// The plan, and what each material took.
pub fn solve_all(
    problems: &[Problem],
    method: Method,
    limit: Duration,
    language: Language,
) -> Result<(Plan, Vec<Effort>), Message> {
    let end = Instant::now() + limit;
    let threads = match problems.len() {
        count @ ..=FEWEST_THREADS => count,
        count => count.min(thread::available_parallelism().map_or(1, NonZero::get).max(FEWEST_THREADS)),
    };
    // Small materials go first, so the time that they leave passes to the large ones.
    let mut order: Vec<usize> = (0..problems.len()).collect();
    order.sort_by_key(|&index| problems[index].parts.len());
    let next = AtomicUsize::new(0);
    let display = std::io::stderr().is_terminal().then(MultiProgress::new);
    let work = || {
        let mut done = Vec::new();
        loop {
            let turn = next.fetch_add(1, Ordering::Relaxed);
            let Some(&index) = order.get(turn) else { return done };
            let now = Instant::now();
            let until = now + share(end.saturating_duration_since(now), order.len() - turn, threads);
            let (plan, statistics) = solve_one(&problems[index], method, until, display.as_ref(), language);
            done.push((index, plan.map(|plan| (plan, Effort { time: now.elapsed(), statistics }))));
        }
    };
    let mut plans = thread::scope(|scope| {
        // Where the system gives fewer threads, the others take up the work.
        let spawn = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        let mut plans = work();
        for other in others {
            plans.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        plans
    });
    plans.sort_by_key(|(index, _)| *index);
    let (materials, efforts) = plans.into_iter().map(|(_, plan)| plan).collect::<Result<_, _>>()?;
    Ok((Plan { materials }, efforts))
}

fn solve_one(
    problem: &Problem,
    method: Method,
    until: Instant,
    display: Option<&MultiProgress>,
    language: Language,
) -> (Result<MaterialPlan, Message>, Statistics) {
    let stop = || interrupted() || Instant::now() >= until;
    let Some(display) = display else {
        return solve_with_statistics(problem, method.solver(), Control::until(&stop));
    };
    let style = ProgressStyle::with_template("{spinner} {elapsed:>3} {wide_msg}");
    let line = display.add(ProgressBar::new_spinner().with_style(style.expect("the template is valid")));
    line.enable_steady_tick(BETWEEN_FRAMES);
    let mut listener = |plan: &MaterialPlan| {
        let progress = message!(
            "cli-progress",
            material = Argument::excerpt(&plan.material),
            count = plan.figures.bars,
            scrap = percent(plan.figures.scrap_percent()),
            gap = percent(100.0 * plan.gap()),
        );
        line.set_message(progress.text(language));
    };
    let plan = solve_with_statistics(
        problem,
        method.solver(),
        Control { listener: Some(&mut listener), pause: BETWEEN_FRAMES, ..Control::until(&stop) },
    );
    line.finish_and_clear();
    display.remove(&line);
    plan
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_limit_is_a_number_of_seconds() {
        assert_eq!(time_limit("0.5"), Ok(Duration::from_millis(500)));
        assert!(time_limit("inf").is_ok());
        assert!(["-1", "NaN", "soon"].iter().all(|text| time_limit(text).is_err()));
    }
}
