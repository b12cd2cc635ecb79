//! The views, each put together from features.

mod jobs;
mod rack;
mod workbench;

use yew::prelude::*;

use jobs::JobsPage;
use rack::RackPage;
use retalho_app::View;
use workbench::Workbench;

/// What a view shows.
pub fn page(view: View) -> Html {
    match view {
        View::Plan => html! { <Workbench /> },
        View::Rack => html! { <RackPage /> },
        View::Jobs => html! { <JobsPage /> },
    }
}
