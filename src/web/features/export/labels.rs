//! Asks which labels are in the printer.

use retalho_files::export::{Format, LabelPaper};
use yew::prelude::*;

use super::delivery::deliver;
use crate::platform::browser::control;
use crate::platform::print::is_true_to_size;
use crate::services::use_app;
use crate::ui::{Dialog, button, select};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_close: Callback<()>,
}

/// Chooses the paper, and saves the labels as PDF or, where the browser keeps their size, prints them.
#[component]
pub fn LabelsDialog(props: &Props) -> Html {
    let app = use_app();
    let chosen = use_state(|| {
        let usual = if app.draft.unit.is_imperial() { LabelPaper::LetterBy30 } else { LabelPaper::A4By21 };
        let stored = &app.device.preferences.label_paper;
        LabelPaper::ALL
            .iter()
            .position(|paper| stored.as_deref() == Some(paper.name()))
            .unwrap_or(usual as usize)
    });
    let used = use_state(|| 0_usize);
    let paper = LabelPaper::ALL[*chosen];
    let finish = |format: fn(LabelPaper, u32) -> Format, to_print| {
        let (owner, on_close, chosen, used) =
            (app.clone(), props.on_close.clone(), chosen.clone(), used.clone());
        Callback::from(move |_| {
            let paper = LabelPaper::ALL[*chosen];
            let blanks = (*used as u32).min(paper.per_page() - 1);
            owner.prefer(move |preferences| preferences.label_paper = Some(paper.name().to_owned()));
            on_close.emit(());
            deliver(&owner, format(paper, blanks), to_print);
        })
    };
    let save = finish(|paper, used| Format::PdfLabels { paper, used }, false);
    let print = finish(|paper, used| Format::Labels { paper, used }, true);
    let names = LabelPaper::ALL.iter().map(|paper| app.text(paper.caption())).collect();
    let oninput = move |event: InputEvent| used.set(control(&event).value().parse().unwrap_or(0));
    let can_print = is_true_to_size();
    let hint = if can_print { t!(app, "pdf-labels-hint") } else { t!(app, "pdf-labels-only") };
    html! {
        <Dialog title={t!(app, "export-labels-title")} on_close={props.on_close.clone()}>
            <label class="field">
                { t!(app, "export-labels-paper") }
                { select(names, *chosen, Callback::from(move |index| chosen.set(index))) }
            </label>
            <label class="field" hidden={paper.per_page() == 1}>
                { t!(app, "export-labels-used") }
                <input type="number" min="0" max={(paper.per_page() - 1).to_string()} placeholder="0" {oninput} />
            </label>
            <p class="muted">{ t!(app, "export-labels-hint") }{ " " }{ hint }</p>
            <div class="actions">
                { button(t!(app, "pdf-download"), "primary", save) }
                { can_print.then(|| button(t!(app, "export-print"), "", print)) }
            </div>
        </Dialog>
    }
}
