//! A study's table, with a button on each row that can be taken.

use retalho_core::message;
use retalho_core::text::Argument;
use retalho_shop::study::{Offer, Row, Table};
use yew::prelude::*;

use crate::services::App;
use retalho_app::Action;

/// A cell longer than this holds words, and may wrap.
const LONGEST_FIGURE: usize = 24;
/// The same, of a cell with no figures.
const LONGEST_WORD: usize = 10;

/// The table. Each cell names its heading, which a narrow screen shows in place of columns.
pub fn view(app: &App, table: &Table) -> Html {
    let is_words = |cell: &Argument| {
        let text = cell.text(app.language);
        let has_figures = text.contains(|letter: char| letter.is_ascii_digit());
        text.chars().count() > if has_figures { LONGEST_FIGURE } else { LONGEST_WORD }
    };
    let class =
        |column| if table.rows.iter().any(|row| is_words(&row.cells[column])) { "words" } else { "number" };
    let classes: Vec<&str> =
        (0..table.headings.len()).map(|column| if column == 0 { "" } else { class(column) }).collect();
    let has_offers = table.rows.iter().any(|row| row.offer.is_some());
    let headings = table.headings.iter().zip(&classes).map(|(heading, &class)| {
        html! { <th scope="col" {class}>{ heading.text(app.language) }</th> }
    });
    let heading = |column: usize| table.headings[column].text(app.language);
    let row = |row: &Row| {
        let cells = row.cells.iter().enumerate().skip(1).map(|(column, cell)| {
            html! { <td class={classes[column]} data-heading={heading(column)}>{ cell.text(app.language) }</td> }
        });
        html! {
            <tr class={row.marked.then_some("marked")}>
                <th scope="row" data-heading={heading(0)}>{ row.cells[0].text(app.language) }</th>
                { for cells }
                if has_offers { <td class="study-take">{ button(app, row) }</td> }
            </tr>
        }
    };
    let caption = table.caption.text(app.language);
    html! {
        <div class="study-table" role="group" tabindex="0" aria-label={caption.clone()}>
            <table class="data">
                <caption>{ caption }</caption>
                <thead><tr>{ for headings }if has_offers { <td class="study-take"></td> }</tr></thead>
                <tbody>{ for table.rows.iter().map(row) }</tbody>
            </table>
        </div>
    }
}

fn button(app: &App, row: &Row) -> Option<Html> {
    let offer = row.offer.as_ref()?;
    let in_use = is_in_use(app, offer);
    let text = if in_use { t!(app, "study-in-use") } else { t!(app, "study-use") };
    // A row of settings is named by two cells.
    let naming = if matches!(offer, Offer::Settings(_)) { 2 } else { 1 };
    let cells: Vec<String> = row.cells.iter().take(naming).map(|cell| cell.text(app.language)).collect();
    let name = t!(app, "study-row-action", action = text.as_str(), row = cells.join(", "));
    let (class, disabled) = (in_use.then_some("in-use"), !is_open(app, offer));
    Some(
        html! { <button type="button" {class} {disabled} aria-label={name} onclick={take(app, row)}>{ text }</button> },
    )
}

/// A plan answers the job as last read, so it waits while the draft is being typed or is faulty.
fn is_open(app: &App, offer: &Offer) -> bool {
    !matches!(offer, Offer::Plan(..)) || app.current().is_some()
}

fn is_in_use(app: &App, offer: &Offer) -> bool {
    let (Offer::Plan(cap, claims), Some(solved)) = (offer, app.current()) else { return false };
    let under_cap = |cap| solved.problems.iter().all(|problem| problem.rules.max_remnants == cap);
    cap.is_none_or(under_cap)
        && claims.iter().zip(&solved.plan.materials).all(|(claim, plan)| claim.cuts == plan.cuts())
}

/// What a click on a row's button, or on its point in a chart, does.
pub fn take(app: &App, row: &Row) -> Option<Callback<MouseEvent>> {
    let (offer, app) = (row.offer.clone().filter(|offer| is_open(app, offer))?, app.clone());
    Some(Callback::from(move |_| match offer.clone() {
        Offer::Plan(cap, claims) => app.send(Action::Adopt { cap, claims }),
        Offer::Settings(settings) => {
            app.edit(move |draft| draft.impose_settings(&settings));
            app.notify_edit(message!("study-settings-taken"));
        }
    }))
}
