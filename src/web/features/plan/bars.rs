//! Each pattern once, to scale. A long plan draws only the stretches that are near the screen.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use retalho_core::text::Language;
use yew::prelude::*;

use super::stretch::{Pattern, Stretch};
use retalho_app::Solved;

const STRETCH: usize = 5;
/// So many patterns of a finished plan are on the page, where the browser's search finds them.
const ALWAYS_DRAWN: usize = 40;
/// With more patterns than this, the answer is shown first and they follow.
const DRAWN_AT_ONCE: usize = 15;
const PAUSE_MS: u32 = 100;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Rc<Solved>,
    pub language: Language,
    /// A search may replace the plan at any moment, so it is drawn no further than it must be.
    pub passing: bool,
}

/// Every pattern of the plan.
#[component]
pub fn Bars(Props { solved, language, passing }: &Props) -> Html {
    let mut patterns = Vec::new();
    for (material, plan) in solved.plan.materials.iter().enumerate() {
        let scale = plan.bars.iter().map(|bar| solved.job.stock[bar.stock].length).max().unwrap_or_default();
        patterns.extend((0..plan.bars.len()).map(|bar| Pattern { material, bar, scale }));
    }
    let rested = use_state_eq(|| false);
    let rest = rested.setter();
    use_effect_with(*passing, move |&passing| {
        let pause = Timeout::new(if passing { 0 } else { PAUSE_MS }, move || rest.set(!passing));
        move || drop(pause)
    });
    let is_ready = !passing && (*rested || patterns.len() <= DRAWN_AT_ONCE);
    let stretches = patterns.chunks(STRETCH).enumerate().map(|(index, patterns)| {
        let always = index == 0 || is_ready && index * STRETCH < ALWAYS_DRAWN;
        html! { <Stretch solved={solved.clone()} language={*language} patterns={patterns.to_vec()} {always} /> }
    });
    html! { <div class="card patterns" hidden={patterns.is_empty()}>{ for stretches }</div> }
}
