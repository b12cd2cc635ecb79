//! Picking a list's file.

use yew::prelude::*;

use super::{Destination, Source, use_importer};
use crate::services::{App, use_app};
use crate::ui::file_button;
use retalho_app::draft::Table;

/// Any: iOS greys out the files of an extension that it doesn't know, such as `.nc1`, even if that is listed here.
const FILE_TYPES: &str = "";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
}

/// Opens files into one of the draft's tables.
#[component]
pub fn ImportButton(&Props { table }: &Props) -> Html {
    let (app, importer) = (use_app(), use_importer());
    list_picker(&app, Callback::from(move |source| importer.start(source, Destination::Draft(table))))
}

/// A button that opens the file picker, for any kind of list.
pub fn list_picker(app: &App, on_pick: Callback<Source>) -> Html {
    file_button(t!(app, "import-open-file"), FILE_TYPES, on_pick.reform(Source::Files))
}
