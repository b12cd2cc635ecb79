//! Learns what remnants are worth, in a worker, whenever the shop has something new to teach.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use retalho_shop::worth::{Learned, Lesson, lessons};
use retalho_workers::Learn;
use yew::prelude::*;

use super::App;
use retalho_app::Action;

/// After a change, so that learning never delays its drawing, and a run of ticks is learned from once.
const PAUSE_MS: u32 = 300;

/// What has been learned, and from what.
#[derive(Default)]
struct Memory {
    known: Vec<(Lesson, Learned)>,
    /// Counts the requests, so that a late answer to an older one is dropped.
    round: u32,
}

impl Memory {
    fn recall(&self, lesson: &Lesson) -> Option<&Learned> {
        self.known.iter().find(|(known, _)| known == lesson).map(|(_, learned)| learned)
    }
}

/// Keeps the state's worth in step with the shop. Only a material whose lesson has changed is learned again.
#[hook]
pub fn use_learning(app: &App) {
    let (app, memory) = (app.clone(), use_mut_ref(Memory::default));
    use_effect_with(
        (app.storage.is_open.then_some(app.shop_version), app.draft.unit),
        move |&(version, _)| {
            let pause = if memory.borrow().round == 0 { 0 } else { PAUSE_MS };
            let timer = version.map(|_| Timeout::new(pause, move || learn(app, memory)));
            move || drop(timer)
        },
    );
}

fn learn(app: App, memory: Rc<RefCell<Memory>>) {
    let (lessons, mut now) = (lessons(&app.shop(), app.draft.unit), memory.borrow_mut());
    now.round += 1;
    if lessons.iter().eq(now.known.iter().map(|(lesson, _)| lesson)) {
        return;
    }
    let new: Vec<Lesson> = lessons.iter().filter(|lesson| now.recall(lesson).is_none()).cloned().collect();
    let (round, workers) = (now.round, app.workers().clone());
    drop(now);
    // If the worker fails, what was known still holds, and the next change tries again.
    workers.run(&Learn(new), move |answer| {
        let mut now = memory.borrow_mut();
        let Some(mut answers) = answer.ok().filter(|_| now.round == round).map(Vec::into_iter) else {
            return;
        };
        let worth: Vec<Learned> = lessons
            .iter()
            .map_while(|lesson| now.recall(lesson).cloned().or_else(|| answers.next()))
            .collect();
        now.known = lessons.into_iter().zip(worth.clone()).collect();
        drop(now);
        app.send(Action::UseWorth(Rc::new(worth)));
    });
}
