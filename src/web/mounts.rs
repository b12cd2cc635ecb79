//! Where the rack, the files and the studies join the shell.
//!
//! An optimised build has their code in a file that comes after the first plan (scripts/lighten.mjs).
//! So all but `providers` and `worker_folder` are called through `App::mount`, which waits for it.

use yew::prelude::*;

use super::draft::Table;
use super::{jobs, offline, rack, share, storage};

/// Wraps the whole page, inside the state's own context.
pub fn providers(children: Html) -> Html {
    html! { <storage::Provider>{ children }</storage::Provider> }
}

/// Above every view.
pub fn banners() -> Html {
    html! { <><offline::Updates /><storage::Troubles /><rack::MarkDialog /><share::LinkOpener /></> }
}

pub fn rack_view() -> Html {
    html! { <rack::RackView /> }
}

pub fn jobs_view() -> Html {
    html! { <jobs::JobsView /> }
}

/// Beside the job's name.
pub fn job_actions() -> Html {
    html! { <jobs::SaveButton /> }
}

/// Under the table of stock.
pub fn stock_extras() -> Html {
    html! { <rack::RackPanel /> }
}

/// In the row of buttons under the answer.
pub fn mark_as_cut() -> Html {
    html! { <rack::CutButton /> }
}

/// In the row of buttons under the answer.
pub fn share() -> Html {
    html! { <share::ShareButton /> }
}

/// Between the answer and the bars.
pub fn cut_status() -> Html {
    html! { <rack::CutStatus /> }
}

/// Where this build's workers are, ending in a slash.
pub fn worker_folder() -> String {
    offline::worker_folder()
}

/// Always mounted.
pub fn importer() -> Html {
    html! { <super::import::Importer /> }
}

/// In the heading of the parts, and of the stock.
pub fn import_button(table: Table) -> Html {
    html! { <super::import::ImportButton {table} /> }
}

/// First in the row of buttons under the answer.
pub fn outputs() -> Html {
    html! { <><super::export::Outputs /><super::cutting::Cutting /></> }
}

/// Under the bars.
pub fn studies() -> Html {
    html! { <super::study::Choices /> }
}

pub fn order_book_view() -> Html {
    html! { <super::study::OrderBook /> }
}
