//! The job as the user types it: its name, parts, stock and settings.

mod cell;
mod ends;
mod field;
mod grid;
mod keys;
mod mitres;
mod own_columns;
mod questions;
mod settings;
mod unit;

pub use cell::{fault_text, reveal};
pub use questions::{near_names, slip_card, slip_question};

use retalho_core::message;
use yew::prelude::*;

use crate::features::examples;
use crate::features::import::ImportButton;
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{Menu, button, icon_button};
use grid::Grid;
use mitres::MitresCard;
use retalho_app::Action;
use retalho_app::draft::{Column, Spot, Table};
use settings::SettingsCard;
use unit::UnitSwitch;

const UNDO: &str = "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9";
const REDO: &str = "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3";

/// What other features add to the editor.
#[derive(PartialEq, Properties)]
pub struct Props {
    /// Beside the job's name.
    pub job_actions: Html,
    pub under_stock: Html,
}

/// The job's name, parts, stock and settings.
#[component]
pub fn Editor(props: &Props) -> Html {
    let app = use_app();
    let asked_for_angles = use_state_eq(|| false);
    let has_angles = [Column::StartAngle, Column::EndAngle, Column::Compound]
        .iter()
        .any(|&end| app.draft.uses(Table::Parts, end));
    let angles = has_angles || *asked_for_angles;
    // The column must not vanish under someone who squares the last angled end.
    let keep = asked_for_angles.setter();
    use_effect_with(has_angles, move |&had_angles| move || keep.set(had_angles));
    let toggle_angles = move |event: Event| asked_for_angles.set(browser::control(&event).checked());
    let pieces = app.job.as_ref().map_or(0, |job| job.parts.iter().map(|part| part.quantity).sum::<u32>());
    let count = match app.job.as_ref().and_then(|job| job.sets) {
        Some(sets @ 2..) => {
            t!(app, "page-pieces-in-sets", pieces = message!("page-pieces", count = pieces), sets = sets)
        }
        _ => t!(app, "page-pieces", count = pieces),
    };
    html! {
        <div class="editor">
            { job_bar(&app, props.job_actions.clone()) }
            <section class="card" aria-labelledby="parts-heading">
                <div class="card-heading">
                    <h2 id="parts-heading">{ t!(app, "page-parts") }</h2>
                    <span class="muted">{ (pieces > 0).then_some(count) }</span>
                    <UnitSwitch />
                    <ImportButton table={Table::Parts} />
                </div>
                <Grid table={Table::Parts} {angles} />
                <div class="card-foot">
                    <span class="muted">{ if angles && !has_angles { t!(app, "ends-hint") } else { t!(app, "page-parts-hint") } }</span>
                    <label class="check">
                        <input type="checkbox" checked={angles} disabled={has_angles} onchange={toggle_angles} />
                        { t!(app, "page-angles") }
                    </label>
                </div>
            </section>
            <MitresCard />
            <section class="card" aria-labelledby="stock-heading">
                <div class="card-heading">
                    <h2 id="stock-heading">{ t!(app, "page-stock") }</h2>
                    <span class="muted">{ t!(app, "page-stock-hint") }</span>
                    <ImportButton table={Table::Stock} />
                </div>
                <Grid table={Table::Stock} angles=false />
                { props.under_stock.clone() }
            </section>
            <SettingsCard />
        </div>
    }
}

fn job_bar(app: &App, actions: Html) -> Html {
    let starter = app.clone();
    let start_afresh = Callback::from(move |_| {
        starter.send(Action::StartAfresh);
        starter.notify_edit(message!("page-new-opened"));
        browser::focus(&cell::id(Spot { table: Table::Parts, row: 0, column: Column::Length }));
    });
    html! {
        <div class="job-bar">
            { cell::input(app, Spot::NAME, t!(app, "page-job-name"), t!(app, "page-job-untitled")) }
            <div class="row">
                { icon_button(t!(app, "page-undo"), UNDO, !app.can_undo(), app.on(|| Action::Undo)) }
                { icon_button(t!(app, "page-redo"), REDO, !app.can_redo(), app.on(|| Action::Redo)) }
                <Menu label={t!(app, "page-new")}>
                    { button(t!(app, "page-new-empty"), "", start_afresh) }
                    <p class="muted">{ t!(app, "page-examples") }</p>
                    { examples::buttons(app) }
                </Menu>
                { actions }
            </div>
        </div>
    }
}
