//! What has changed in a job since its plan went to the saw, and what was cut in vain.

use retalho_core::{Length, part_name};
use retalho_shop::jobs::List;
use yew::prelude::*;

use crate::services::App;
use crate::ui::dotted;

const MOST_LINES: usize = 12;

/// Nothing for a job that has not been revised.
pub fn revision(app: &App) -> Html {
    let Some((listed, tally)) = app.listed.as_deref() else { return Html::default() };
    let pieces = |count: u32, length: Length| {
        t!(app, "summary-bars", count = count, length = length.argument(app.draft.unit))
    };
    let size = |list: &List, row| pieces(list.quantity(row), list.job.parts[row].length);
    let part = |list: &List, row, size: String| {
        dotted(&[&part_name(&list.job, row), &size, &list.job.parts[row].material])
    };
    let (list, mut kinds) = (&*listed.list, Vec::<(&str, String, Vec<String>)>::new());
    if let Some(earlier) = app.list_at_the_saw() {
        let differences = list.differences(&earlier);
        let changed = differences
            .changed
            .iter()
            .map(|&[old, row]| part(list, row, format!("{} → {}", size(&earlier, old), size(list, row))));
        kinds.push((
            "in",
            t!(app, "revision-added"),
            differences.added.iter().map(|&row| part(list, row, size(list, row))).collect(),
        ));
        kinds.push(("changed", t!(app, "revision-changed"), changed.collect()));
        let removed = differences.removed.iter().map(|&row| part(&earlier, row, size(&earlier, row)));
        kinds.push(("out", t!(app, "revision-removed"), removed.collect()));
    }
    let in_vain =
        tally.in_vain.iter().map(|it| dotted(&[&it.label, &pieces(it.count, it.shape.length), &it.material]));
    kinds.push(("out in-vain", t!(app, "revision-in-vain"), in_vain.collect()));

    let mut items = Vec::new();
    for (class, word, lines) in kinds {
        let rest =
            lines.len().checked_sub(MOST_LINES + 1).map(|more| t!(app, "history-rest", count = more + 1));
        let lines = lines.into_iter().take(MOST_LINES).chain(rest);
        items.extend(
            lines.map(
                |line| html! { <li class={class.to_owned()}><b>{ &word }</b><span>{ line }</span></li> },
            ),
        );
    }
    if items.is_empty() {
        return Html::default();
    }
    html! {
        <section class="card stack revision">
            <h3>{ t!(app, "revision-title") }</h3>
            <ul class="rack-changes">{ for items }</ul>
        </section>
    }
}
