//! The first screen: the job on one side, and its plan on the other.

use yew::prelude::*;

use crate::features::cutting::SawButton;
use crate::features::editor::Editor;
use crate::features::export::Outputs;
use crate::features::jobs::SaveButton;
use crate::features::plan::PlanPane;
use crate::features::rack::{CutButton, CutStatus, RackPanel};
use crate::features::share::ShareButton;
use crate::features::study::Choices;
use crate::services::use_app;

/// The view with no fragment, and that of a linked job.
#[component]
pub fn Workbench() -> Html {
    let app = use_app();
    html! {
        <div class={if app.is_guest() { "workbench guest" } else { "workbench" }}>
            <Editor job_actions={html! { <SaveButton /> }} under_stock={html! { <RackPanel /> }} />
            <PlanPane
                actions={html! { <><Outputs /><SawButton /><ShareButton /><CutButton /></> }}
                above_bars={html! { <CutStatus /> }}
                under_bars={html! { if app.cutting().is_none() { <div class="studies"><Choices /></div> } }} />
        </div>
    }
}
