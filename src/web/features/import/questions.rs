//! What the reader could not decide, put to the user one question at a time.

use retalho_import::{Answer, Reading};

use yew::prelude::*;

use super::importer::Importer;
use super::session::Session;
use crate::platform::browser::focus;
use crate::services::App;
use crate::ui::button;

const LIKELY_ID: &str = "import-likely";
/// Of the button that adds the list.
pub const ADD_ID: &str = "import-add";

/// The first open question, with a button for each answer that says what it would give.
pub fn view(app: &App, importer: &Importer, session: &Session, reading: &Reading) -> Html {
    let Some(question) = reading.questions.first() else { return Html::default() };
    let answer = |(place, answer): (usize, &Answer)| {
        let (importer, choice, is_waiting) = (importer.clone(), answer.choice.clone(), session.is_waiting);
        let onclick = move |_| {
            if !is_waiting {
                importer.choose(&choice);
            }
        };
        html! {
            <button type="button" id={(place == 0).then_some(LIKELY_ID)} class={classes!((place == 0).then_some("likely"))} autofocus={place == 0} {onclick}>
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
    use_effect_with(props.question.clone(), |question| {
        focus(if question.is_some() { LIKELY_ID } else { ADD_ID })
    });
    Html::default()
}
