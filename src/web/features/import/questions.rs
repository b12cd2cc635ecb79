//! What the reader could not decide, put to the user one question at a time.

use gloo::utils::document;
use retalho_import::{Answer, Reading};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::importer::Importer;
use super::session::Session;
use crate::services::App;
use crate::ui::button;

/// The first open question, with a button for each answer that says what it would give.
pub fn view(app: &App, importer: &Importer, session: &Session, reading: &Reading) -> Html {
    let Some(question) = reading.questions.first() else { return Html::default() };
    let answer = |(place, answer): (usize, &Answer)| {
        let (importer, choice, is_waiting) = (importer.clone(), answer.choice.clone(), session.is_waiting);
        // The second click of two would answer the next question unread.
        let onclick = move |event: MouseEvent| {
            if event.detail() < 2 && !is_waiting {
                importer.choose(&choice);
            }
        };
        html! {
            <button type="button" class={classes!((place == 0).then_some("likely"))} autofocus={place == 0} {onclick}>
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

#[derive(PartialEq, Properties)]
pub struct FocusProps {
    /// The one that is open, if any is.
    pub question: Option<String>,
}

/// Moves the focus to the likely answer of each new question, and after the last to the button that adds the list.
#[component]
pub fn NextStep(props: &FocusProps) -> Html {
    use_effect_with(props.question.clone(), |_| {
        let next = document().query_selector(".preview .likely, .preview .primary:enabled").ok().flatten();
        next.and_then(|next| next.unchecked_ref::<HtmlElement>().focus().ok());
    });
    Html::default()
}
