//! The jobs, with the studies of their order folded under them.

use yew::prelude::*;

use crate::features::jobs::JobsCard;
use crate::features::study::BookStudies;

/// The view `#jobs`.
#[component]
pub fn JobsPage() -> Html {
    html! { <div class="view"><JobsCard /><BookStudies /></div> }
}
