//! The offer to make a part that no bar holds from segments that lap.

use retalho_core::sorting::Sorting;
use retalho_core::text::Message;
use retalho_core::{Job, Length, message, parse_length};
use retalho_shop::splice::Splice;
use yew::prelude::*;

use crate::services::{App, use_app};
use crate::ui::{Dialog, action, banner, button, form, text_field};

const MOST_LISTED: usize = 12;

/// Nothing, unless the plan on screen calls for it.
#[component]
pub fn SpliceOffer() -> Html {
    let app = use_app();
    let open = use_state_eq(|| false);
    if !app.current().is_some_and(|solved| Splice::is_called_for(&solved.job, &solved.problems, &solved.plan))
    {
        return Html::default();
    }
    let (opener, closer) = (open.setter(), open.setter());
    html! {
        <>
            { banner("banner", t!(app, "splice-offer"), vec![action(t!(app, "splice-open"), "", move || opener.set(true))]) }
            if *open { <SpliceDialog on_close={move |()| closer.set(false)} /> }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    on_close: Callback<()>,
}

/// Asks for the lap, and shows the segments before they replace their parts.
#[component]
fn SpliceDialog(Props { on_close }: &Props) -> Html {
    let app = use_app();
    let (lap, shortest) = (use_state(|| "0".to_owned()), use_state(String::new));
    let Some((job, solved)) = app.job.clone().zip(app.current().cloned()) else { return Html::default() };
    let lengths = read_lengths(&app, &job, &lap, &shortest);
    let field = |id: &str, label: Message, text: &UseStateHandle<String>, fault: Option<&Message>| {
        let (label, setter) = (app.text(label.with("unit", job.unit.symbol())), text.setter());
        let fault = fault.map(|fault| fault.text(app.language));
        text_field(id.into(), label, text, fault, Callback::from(move |text| setter.set(text)))
    };
    let spliced = match lengths {
        (Ok(lap), Ok(shortest)) => {
            Some(Splice { lap, shortest }.apply_to_uncut(&job, &solved.job, &solved.plan))
        }
        _ => None,
    };
    let fields = html! {
        <>
            <p class="muted">{ t!(app, "splice-about") }</p>
            <div class="fields level">
                { field("splice-lap", message!("splice-lap"), &lap, lengths.0.as_ref().err()) }
                { field("splice-shortest", message!("splice-shortest"), &shortest, lengths.1.as_ref().err()) }
            </div>
            { match &spliced {
                Some(Ok(spliced)) => segments(&app, &job, spliced),
                Some(Err(fault)) => banner("banner bad", app.text(fault.message()), Vec::new()),
                None => Html::default(),
            } }
        </>
    };
    let (editor, close) = (app.clone(), on_close.clone());
    let submit = Callback::from(move |()| {
        if let (Ok(lap), Ok(shortest)) = read_lengths(&editor, &job, &lap, &shortest)
            && let Ok(job) = (Splice { lap, shortest }).apply_to_uncut(&job, &solved.job, &solved.plan)
        {
            close.emit(());
            editor.edit(move |draft| draft.replace_parts(&job));
            editor.notify_edit(message!("splice-done"));
        }
    });
    let cancel = button(t!(app, "rack-cancel"), "", on_close.reform(|_| ()));
    html! { <Dialog title={t!(app, "splice-title")} {on_close}>{ form(fields, vec![cancel], t!(app, "splice-apply"), submit) }</Dialog> }
}

/// The lap, and the shortest segment if one is given.
fn read_lengths(
    app: &App,
    job: &Job,
    lap: &str,
    shortest: &str,
) -> (Result<Length, Message>, Result<Option<Length>, Message>) {
    let read = |text: &str| parse_length(text, job.unit, Some(app.language.decimal_mark()));
    (read(lap), Some(shortest.trim()).filter(|text| !text.is_empty()).map(read).transpose())
}

fn segments(app: &App, before: &Job, after: &Job) -> Html {
    let mut known: Vec<(&str, Length)> =
        before.parts.iter().map(|part| (part.label.as_str(), part.length)).collect();
    known.order();
    let new: Vec<_> = after
        .parts
        .iter()
        .filter(|part| known.binary_search(&(part.label.as_str(), part.length)).is_err())
        .collect();
    let lines = new.iter().take(MOST_LISTED).map(|part| {
        let pieces =
            t!(app, "summary-bars", count = part.quantity, length = part.length.argument(after.unit));
        html! { <li><b>{ pieces }</b><span>{ &part.label }</span></li> }
    });
    let rest = new.len().saturating_sub(MOST_LISTED);
    html! { <ul class="lines segments">{ for lines }if rest > 0 { <li>{ t!(app, "page-more-lines", count = rest) }</li> }</ul> }
}
