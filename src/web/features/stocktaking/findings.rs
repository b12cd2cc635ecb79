//! The end of a count: what was corrected, what is missing, and one change to the rack.

use retalho_core::message;
use retalho_shop::rack::{Findings, Stocktaking};
use yew::prelude::*;

use crate::features::rack::{describe, side};
use crate::services::shop::{now, use_shop};
use crate::services::{shop, use_app};
use crate::ui::{Dialog, action, button, check};

const MOST_LINES: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub count: Stocktaking,
    /// The count goes on.
    pub on_close: Callback<()>,
    /// Hears `None` when it is over, and the count again if the user takes that back.
    pub on_end: Callback<Option<Stocktaking>>,
}

/// The missing stay on the rack unless the user says otherwise: only a part of it may have been walked.
#[component]
pub fn FindingsDialog(Props { count, on_close, on_end }: &Props) -> Html {
    let (app, shop, removes) = (use_app(), use_shop(), use_state_eq(|| false));
    let Findings { corrected, missing } = count.findings(&shop.rack);
    let lines = |lines: &mut dyn ExactSizeIterator<Item = String>| {
        let rest =
            lines.len().checked_sub(MOST_LINES + 1).map(|more| t!(app, "history-rest", count = more + 1));
        lines.take(MOST_LINES).chain(rest).map(|line| html! { <li>{ line }</li> }).collect()
    };
    let lengths = lines(&mut corrected.iter().map(|(remnant, length)| {
        t!(app, "count-measures", remnant = describe(&app, remnant), length = length.argument(app.draft.unit))
    }));
    let absent = lines(&mut missing.iter().map(|remnant| describe(&app, remnant)));
    let sides = html! {
        <>
            { side(t!(app, "count-corrected", count = corrected.len()), t!(app, "count-none"), lengths) }
            { side(t!(app, "count-missing", count = missing.len()), t!(app, "count-none"), absent) }
        </>
    };
    let setter = removes.setter();
    let removal = check(t!(app, "count-remove"), *removes, Callback::from(move |wanted| setter.set(wanted)));
    let removal = (!missing.is_empty()).then_some(removal);

    let wanted = move || Findings {
        corrected: corrected.clone(),
        missing: if *removes { missing.clone() } else { Vec::new() },
    };
    let is_unchanged = wanted() == Findings::default();
    let (applier, ender, closer) = (app.clone(), on_end.clone(), on_close.clone());
    let apply = move || {
        let (app, findings, ender) = (applier.clone(), wanted(), ender.clone());
        let is_unchanged = findings == Findings::default();
        closer.emit(());
        app.shop_store().change(
            move |shop| if is_unchanged { Ok(None) } else { shop.take_stock(findings, now()).map(Some) },
            move |outcome| {
                if outcome.is_ok() {
                    ender.emit(None);
                }
                shop::report(&app, outcome, message!("count-done"));
            },
        );
    };
    let (teller, ender, count) = (app.clone(), on_end.clone(), count.clone());
    let abandon = move || {
        let count = count.clone();
        ender.emit(None);
        teller.offer(
            message!("count-abandoned"),
            message!("page-undo"),
            ender.reform(move |()| Some(count.clone())),
        );
    };
    html! {
        <Dialog title={t!(app, "count-findings")} {on_close}>
            { sides }
            { removal }
            <div class="actions">
                { action(t!(app, "count-abandon"), "quiet", abandon) }
                { button(t!(app, "count-go-on"), "", on_close.reform(|_| ())) }
                { action(if is_unchanged { t!(app, "count-finish") } else { t!(app, "cut-confirm") }, "primary", apply) }
            </div>
        </Dialog>
    }
}
