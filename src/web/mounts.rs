//! Where the rack, the files and the studies join the shell.

use yew::prelude::*;

use super::draft::Table;

/// Wraps the whole page, inside the state's own context.
pub fn providers(children: Html) -> Html {
    children
}

/// Above every view.
pub fn banners() -> Html {
    Html::default()
}

pub fn rack_view() -> Html {
    Html::default()
}

pub fn jobs_view() -> Html {
    Html::default()
}

/// Beside the job's name.
pub fn job_actions() -> Html {
    Html::default()
}

/// Under the table of stock.
pub fn stock_extras() -> Html {
    Html::default()
}

/// In the row of buttons under the answer.
pub fn mark_as_cut() -> Html {
    Html::default()
}

/// In the row of buttons under the answer.
pub fn share() -> Html {
    Html::default()
}

/// Between the answer and the bars.
pub fn cut_status() -> Html {
    Html::default()
}

/// Where this build's workers are, ending in a slash.
pub fn worker_folder() -> String {
    "./".into()
}

/// Always mounted.
pub fn importer() -> Html {
    Html::default()
}

/// In the heading of the parts, and of the stock.
pub fn import_button(_table: Table) -> Html {
    Html::default()
}

/// First in the row of buttons under the answer.
pub fn outputs() -> Html {
    Html::default()
}

/// Under the bars.
pub fn studies() -> Html {
    Html::default()
}

pub fn order_book_view() -> Html {
    Html::default()
}
