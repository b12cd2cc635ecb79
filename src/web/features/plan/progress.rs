//! Whether the plan is proven; and while it is not, the time, the gap and the way to stop or go on.

use gloo::timers::callback::Interval;
use retalho_core::message;
use retalho_core::text::Message;
use retalho_core::{MaterialPlan, Status};
use retalho_files::draw::percent;
use web_time::Instant;
use yew::prelude::*;

use crate::services::use_app;
use crate::ui::{Same, button};
use retalho_app::{Action, Solved};

const TICK_MS: u32 = 250;

/// The badge, the gap, and Stop or Search longer.
#[component]
pub fn Progress() -> Html {
    let app = use_app();
    let seconds = use_state_eq(|| 0);
    let clock = seconds.setter();
    use_effect_with(Same(app.order.clone().filter(|_| app.searching)), move |order| {
        let began = Instant::now();
        clock.set(0);
        let ticks =
            order.0.as_ref().map(|_| Interval::new(TICK_MS, move || clock.set(began.elapsed().as_secs())));
        move || drop(ticks)
    });
    let current = app.current();
    let longer = || Some((message!("page-search-longer"), app.on(|| Action::SearchLonger)));
    let (class, verdict, control) = match current {
        _ if app.fault.is_some() => ("badge warn", message!("page-out-of-date"), None),
        _ if app.searching => {
            let stop = (message!("page-stop"), app.on(|| Action::Stop));
            ("badge busy", message!("page-searching-for", seconds = *seconds), Some(stop))
        }
        None if app.unread => ("badge busy", message!("page-searching"), None),
        None => ("badge warn", message!("page-stopped"), longer().filter(|_| app.failure.is_none())),
        Some(solved) if solved.plan.status() == Status::Optimal && !solved.plan.is_complete() => {
            ("badge warn", message!("summary-proven-incomplete"), None)
        }
        Some(solved) if solved.plan.status() == Status::Optimal => {
            ("badge good", message!("summary-proven"), None)
        }
        Some(_) if app.lacks_prices() => ("badge", message!("page-planned-elsewhere"), None),
        Some(_) => {
            ("badge warn", message!("summary-not-proven"), longer().filter(|_| app.cutting().is_none()))
        }
    };
    html! {
        <div class="row verdict">
            <span {class}>{ app.text(verdict) }</span>
            <span class="muted">{ current.filter(|_| !app.lacks_prices()).and_then(|solved| gap(solved)).map(|gap| app.text(gap)) }</span>
            { control.map(|(name, onclick)| button(app.text(name), "", onclick)) }
        </div>
    }
}

fn gap(solved: &Solved) -> Option<Message> {
    if solved.plan.status() == Status::Optimal {
        return None;
    }
    let widest = solved.plan.materials.iter().map(MaterialPlan::gap).fold(0.0, f64::max);
    Some(match widest {
        _ if solved.beaten => message!("page-beaten"),
        1.0.. => return None,
        // Rounded up, since it is a promise.
        gap if gap > 0.0 => message!("page-gap", percent = percent(rounded_up(100.0 * gap))),
        _ => message!("page-gap-closed"),
    })
}

fn rounded_up(percentage: f64) -> f64 {
    let steps = if percentage < 0.09 { 100.0 } else { 10.0 };
    (percentage * steps).ceil() / steps + 1e-4
}
