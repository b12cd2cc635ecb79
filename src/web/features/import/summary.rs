//! What a person can check of a reading at a glance: the pieces, their length and their materials.

use std::collections::{BTreeMap, BTreeSet};

use retalho_core::{Length, material_key, message};
use retalho_import::Reading;
use yew::prelude::*;

use crate::services::App;

/// The rest are only counted.
const MOST_MATERIALS: usize = 100;

struct Material<'a> {
    name: &'a str,
    pieces: u64,
    shortest: Length,
    longest: Length,
}

/// The sums, and a line for each material.
pub fn view(app: &App, reading: &Reading) -> Html {
    let mut materials = BTreeMap::new();
    for (name, length, count) in reading.rows() {
        let first = Material { name, pieces: 0, shortest: length, longest: length };
        let material = materials.entry(material_key(name)).or_insert(first);
        material.pieces += u64::from(count);
        (material.shortest, material.longest) = (material.shortest.min(length), material.longest.max(length));
    }
    let bars = reading.job.stock.iter().filter(|bar| reading.job.parts.is_empty() && bar.quantity.is_none());
    let unlimited: BTreeSet<String> = bars.map(|bar| material_key(&bar.material)).collect();
    let line = |material: &Material<'_>| {
        let [shortest, longest] =
            [material.shortest, material.longest].map(|it| it.argument(reading.job.unit));
        let lengths = match material.shortest == material.longest {
            true => shortest.text(app.language),
            false => t!(app, "import-lengths", shortest = shortest, longest = longest),
        };
        let name =
            if material.name.is_empty() { t!(app, "cli-no-material") } else { material.name.to_owned() };
        let is_unlimited = unlimited.contains(&material_key(material.name));
        let pieces = app.text(if is_unlimited {
            message!("import-unlimited")
        } else {
            message!("import-pieces", count = material.pieces)
        });
        html! { <li><span>{ name }</span><span>{ pieces }</span><span class="muted">{ lengths }</span></li> }
    };
    let more = materials.len().saturating_sub(MOST_MATERIALS);
    html! {
        if !materials.is_empty() {
            <div class="preview-summary">
                <p role="status"><strong>{ app.text(reading.outcome().words()) }</strong></p>
                <ul tabindex="0" aria-label={t!(app, "import-by-material")}>
                    { for materials.values().take(MOST_MATERIALS).map(line) }
                    if more > 0 { <li>{ t!(app, "import-more-notes", count = more) }</li> }
                </ul>
            </div>
        }
    }
}
