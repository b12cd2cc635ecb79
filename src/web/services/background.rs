//! Work that nobody waits for.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use retalho_workers::Task;
use yew::prelude::*;

use super::pool::Pool;
use super::use_app;
use crate::platform::worker::Worker;
use crate::ui::Same;
use retalho_app::Solved;

/// Has an idle worker carry out a task about a plan, once that has been on screen for `pause_ms`, and gives
/// its latest answer. Another plan, or none, ends the task. A task that fails has no answer.
#[hook]
pub fn use_background<T: Task + 'static>(
    solved: Option<Rc<Solved>>,
    pause_ms: u32,
    task: fn(&Solved) -> T,
) -> Option<Rc<T::Answer>> {
    let pool = use_app().workers().clone();
    let heard = use_state(|| None);
    let (plan, setter) = (solved.as_ref().map(|solved| solved.plan.clone()), heard.setter());
    use_effect_with(Same(plan.clone()), move |_| {
        let busy = Rc::new(RefCell::new(None));
        let held = busy.clone();
        let pause = solved.map(|solved| {
            Timeout::new(pause_ms, move || {
                let plan = solved.plan.clone();
                start(&pool, &task(&solved), &held, move |answer| {
                    setter.set(Some((plan.clone(), Rc::new(answer))))
                });
            })
        });
        move || drop((pause, busy.take()))
    });
    let (about, answer) = (*heard).clone()?;
    (Same(Some(about)) == Same(plan)).then_some(answer)
}

/// `busy` holds the worker until its task is over.
fn start<T: Task>(
    pool: &Pool,
    task: &T,
    busy: &Rc<RefCell<Option<Worker>>>,
    hear: impl Fn(T::Answer) + 'static,
) {
    let Ok(worker) = pool.take(T::PROGRAM) else { return };
    let (home, held) = (pool.clone(), Rc::downgrade(busy));
    let asked = worker.ask(task, move |reply| {
        if let Some(worker) = held.upgrade().filter(|_| reply.is_last()).and_then(|held| held.take()) {
            home.give_back(worker);
        }
        reply.answer().map(&hear).ok();
    });
    busy.replace(asked.ok().map(|()| worker));
    // The next plan must not wait for a worker.
    pool.warm();
}
