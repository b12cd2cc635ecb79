//! What the reader could not decide, put to the user one question at a time.

use retalho_import::{Answer, Reading};
use yew::prelude::*;

use super::importer::Importer;
use super::session::Session;
use crate::services::App;
use crate::ui::button;

/// The first open question, with a button for each answer that says what it would give.
pub fn view(app: &App, importer: &Importer, session: &Session, reading: &Reading) -> Html {
    let Some(question) = reading.questions.first() else { return Html::default() };
    let answer = |(place, answer): (usize, &Answer)| {
        let (importer, choice) = (importer.clone(), answer.choice.clone());
        // The second click of two would answer the next question unread.
        let onclick = move |event: MouseEvent| {
            if event.detail() < 2 {
                importer.choose(&choice);
            }
        };
        html! {
            <button type="button" class={classes!((place == 0).then_some("likely"))} disabled={session.is_waiting} {onclick}>
                <strong>{ app.text(answer.words.clone()) }</strong>
                if place == 0 { <span class="badge">{ t!(app, "import-likely") }</span> }
                if let Some(outcome) = answer.outcome { <small>{ app.text(outcome.words()) }</small> }
            </button>
        }
    };
    let importer = importer.clone();
    let accept = Callback::from(move |_| importer.change(&|options| options.accept = true));
    html! {
        <div class="question" role="group" aria-labelledby="import-question">
            <p id="import-question" aria-live="polite">{ app.text(question.text.clone()) }</p>
            <div class="answers">{ for question.answers.iter().enumerate().map(answer) }</div>
            if reading.questions.len() > 1 { { button(t!(app, "import-accept"), "quiet", accept) } }
        </div>
    }
}
