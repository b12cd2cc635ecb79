//! Puts what was read where it belongs.

use std::rc::Rc;

use retalho_core::message;
use retalho_core::text::Message;
use retalho_core::{Part, Stock};
use retalho_import::{Reading, Rejected, Target};
use retalho_shop::actions::rack::Arrival;
use retalho_shop::rack::BarDetails;

use super::session::{Destination, Session};
use crate::services::App;
use retalho_app::Action;
use retalho_app::draft::{Column, Draft, Spot, Table};

/// `3 parts, 16 pieces`, `2 rows of stock`, or both.
fn contents(reading: &Reading, destination: &Destination) -> Message {
    let job = &reading.job;
    let parts = message!(
        "import-parts",
        count = job.parts.len(),
        pieces = message!("import-pieces", count = reading.pieces())
    );
    let stock = message!("import-stock-rows", count = job.stock.len());
    match destination {
        Destination::Rack(_) => {
            message!(
                "import-remnants",
                count = job.stock.iter().map(|stock| u64::from(stock.quantity.unwrap_or(1))).sum::<u64>()
            )
        }
        _ if job.parts.is_empty() && !job.stock.is_empty() => stock,
        _ if job.stock.is_empty() => parts,
        _ => message!("import-list", first = parts, second = stock),
    }
}

/// With `replace`, each table that the list has rows for is emptied first.
pub fn bring(app: &App, session: &Session, reading: Rc<Reading>, replace: bool) {
    let news = message!("import-added", contents = contents(&reading, &session.destination));
    match &session.destination {
        Destination::Rack(_) if reading.json.is_some() => app.warn(message!("import-job-is-no-rack")),
        Destination::Rack(accept) => accept.emit(remnants(&reading)),
        Destination::Draft(_) if reading.json.is_some() => {
            app.send(Action::Open(reading.job.clone()));
            app.notify_edit(message!("import-opened"));
        }
        Destination::Draft(_) => {
            let stem = session
                .file_name()
                .filter(|name| !name.is_empty())
                .map(|name| name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned());
            let (draft, unit) = (app.latest().draft.clone(), reading.job.unit);
            let is_first_list = !reading.job.parts.is_empty() && (replace || draft.end(Table::Parts) == 0);
            app.edit(move |draft| fill(draft, &reading, stem, replace));
            if is_first_list && unit.is_imperial() != app.latest().draft.unit.is_imperial() {
                app.send(Action::OfferUnit(Some(unit)));
            }
            app.notify_edit(news);
        }
    }
}

fn remnants(reading: &Reading) -> Vec<Arrival> {
    let rows = reading.job.stock.iter().zip(&reading.origins);
    rows.map(|(stock, origin)| Arrival {
        details: BarDetails {
            code: stock.label.clone(),
            material: stock.material.clone(),
            length: stock.length,
            place: origin.place.clone(),
            batch: origin.batch.clone(),
            ..BarDetails::default()
        },
        quantity: stock.quantity.unwrap_or(1),
    })
    .collect()
}

fn fill(draft: &mut Draft, reading: &Reading, file_stem: Option<String>, replace: bool) {
    let job = &reading.job;
    for (table, count) in [(Table::Parts, job.parts.len()), (Table::Stock, job.stock.len())] {
        if replace && count > 0 {
            draft.clear(table);
        }
    }
    if draft.end(Table::Parts) == 0 && !job.parts.is_empty() {
        if job.unit.is_imperial() != draft.unit.is_imperial() && !draft.has_own_measures() {
            *draft = draft.reinterpreted(job.unit);
        }
        let name = Some(job.name.clone()).filter(|name| !name.is_empty()).or(file_stem);
        if let Some(name) = name.filter(|_| replace || draft.name().is_empty()) {
            draft.set(Spot::NAME, name);
        }
    }
    draft.add_parts(&job.parts);
    draft.add_stock(&job.stock);
    draft.apply_settings(None, &job.settings);
    for (material, settings) in &job.materials {
        draft.apply_settings(Some(material), settings);
    }
    reading.rejected.iter().for_each(|rejected| add_to_mend(draft, rejected));
}

/// What could be read goes in as for any row, and the rest as it was written.
fn add_to_mend(draft: &mut Draft, rejected: &Rejected) {
    let [length_cell, quantity_cell, label, material] = rejected.cells.clone();
    let (length, remnant) = (rejected.length.unwrap_or_default(), rejected.kind == Target::Rack);
    let table = if rejected.kind == Target::Parts { Table::Parts } else { Table::Stock };
    let spot = Spot { table, row: draft.end(table), column: Column::Length };
    if table == Table::Parts {
        draft.add_parts(&[Part {
            label,
            material,
            length,
            quantity: 1,
            angles: rejected.angles,
            compound: rejected.compound,
            fields: rejected.fields.clone(),
        }]);
    } else {
        draft.add_stock(&[Stock {
            label,
            material,
            length,
            quantity: None,
            price: rejected.price,
            remnant,
            fields: rejected.fields.clone(),
        }]);
    }
    draft.set(spot.beside(Column::Quantity), quantity_cell);
    if rejected.length.is_none() {
        draft.set(spot, length_cell);
    }
}
