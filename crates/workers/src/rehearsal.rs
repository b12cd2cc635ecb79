//! Half a second of solving that nobody asked for. A browser first runs wasm through a quick compiler, and optimises a
//! function only once it has been busy; without this, the user's first job would pay for that.

use std::hint::black_box;
use std::time::Duration;

use gloo_timers::callback::Timeout;
use retalho_core::text::Message;
use retalho_core::{Cap, Demand, End, Length, Price, Problem, Rules, Supply, Unit};
use retalho_solver::random::Random;
use retalho_solver::{Control, deadline, exact, solve};
use serde::{Deserialize, Serialize};

use crate::{Program, Task};

/// A real job that comes meanwhile waits for one turn at most.
const TURN: Duration = Duration::from_millis(30);
const TURNS: usize = 16;
/// The last turns have so many lengths that other methods come into play.
const LARGE_TURNS: usize = 4;

/// Has the browser optimise the engine before it is needed. The worker takes other tasks meanwhile.
#[derive(Serialize, Deserialize)]
pub struct Rehearse;

impl Task for Rehearse {
    const NAME: &'static str = "rehearse";
    const PROGRAM: Program = Program::Solver;
    type Answer = ();

    fn run(self, _: &dyn Fn(())) -> Result<(), Message> {
        take_turns(Random::default(), TURNS);
        Ok(())
    }
}

fn take_turns(mut random: Random, left: usize) {
    let turn = move || {
        let stop = deadline(TURN);
        while !stop() {
            let lengths = if left > LARGE_TURNS { 8 + random.below(32) } else { 300 };
            black_box(solve(&problem(lengths, &mut random), exact::solve, Control::until(&stop)).ok());
        }
        take_turns(random, left - 1);
    };
    if left > 0 {
        Timeout::new(0, turn).forget();
    }
}

/// A workshop's job: so many lengths, new bars and a small rack.
/// It is not made from a `Job`, whose validation would make the first load 80 kB larger.
fn problem(lengths: usize, random: &mut Random) -> Problem {
    let millimetres = |count: usize| Length(count as i64 * Unit::Millimetre.nanometres());
    let kerf = millimetres(3);
    let part = |row| Demand {
        row,
        length: millimetres(300 + random.below(2200)),
        quantity: 1 + random.below(5) as u32,
        ends: [End::square(kerf); 2],
    };
    let supply = |row| {
        let (from_rack, length) = (row > 1, millimetres(6500 - 1000 * row));
        let price = Price(if from_rack { 0 } else { length.0.into() });
        Supply { row, length, quantity: from_rack.then_some(1), price, from_rack }
    };
    Problem {
        parts: (0..lengths).map(part).collect(),
        stock: (0..5).map(supply).collect(),
        rules: Rules {
            kerf,
            min_remnant: millimetres(300),
            max_remnants: Cap::AtMost(1),
            ..Rules::default()
        },
        ..Problem::default()
    }
}
