//! The end of a count: what was corrected, what is missing, and one change to the rack.

use retalho_app::Command;
use retalho_shop::rack::{Findings, Stocktaking};
use yew::prelude::*;

use crate::features::rack::{describe, side};
use crate::services::use_app;
use crate::ui::{Dialog, action, button, check};

const MOST_LINES: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub count: Stocktaking,
    /// The count goes on.
    pub on_close: Callback<()>,
}

/// The missing stay on the rack unless the user says otherwise: only a part of it may have been walked.
#[component]
pub fn FindingsDialog(Props { count, on_close }: &Props) -> Html {
    let (app, removes) = (use_app(), use_state_eq(|| false));
    let Findings { corrected, missing } = count.findings(app.shop().rack());
    let lines = |lines: &mut dyn ExactSizeIterator<Item = String>| {
        let rest =
            lines.len().checked_sub(MOST_LINES + 1).map(|more| t!(app, "history-rest", count = more + 1));
        lines.take(MOST_LINES).chain(rest).map(|line| html! { <li>{ line }</li> }).collect()
    };
    let lengths = lines(&mut corrected.iter().map(|(remnant, length)| {
        t!(
            app,
            "count-measures",
            remnant = describe(&app, &remnant.details),
            length = length.as_remnant(app.draft.unit)
        )
    }));
    let absent = lines(&mut missing.iter().map(|remnant| describe(&app, &remnant.details)));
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
    let (applier, closer) = (app.clone(), on_close.clone());
    let apply = move || {
        closer.emit(());
        applier.send(Command::EndCount(Some(wanted())));
    };
    html! {
        <Dialog title={t!(app, "count-findings")} {on_close}>
            { sides }
            { removal }
            <div class="actions">
                { button(t!(app, "count-abandon"), "quiet", app.on(|| Command::EndCount(None))) }
                { button(t!(app, "count-go-on"), "", on_close.reform(|_| ())) }
                { action(if is_unchanged { t!(app, "count-finish") } else { t!(app, "cut-confirm") }, "primary", apply) }
            </div>
        </Dialog>
    }
}
