//! What to buy and to fetch, and what that saves.

use std::rc::Rc;

use retalho_core::Price;
use retalho_core::message;
use retalho_core::text::{Language, Message};
use retalho_files::draw::{Line, Summary};
use yew::prelude::*;

use super::saving::saving;
use retalho_app::Solved;

/// A longer list keeps its rest behind a fold.
const MOST_IN_SIGHT: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Rc<Solved>,
    pub summary: Rc<Summary>,
    pub language: Language,
}

/// The headline, the warnings and the shopping list.
#[component]
pub fn Answer(Props { solved, summary, language }: &Props) -> Html {
    let text = |message: &Message| message.text(*language);
    let clauses = summary.clauses();
    let rest: Html = clauses[1..]
        .iter()
        .map(|clause| html! { <span><span class="dot">{ " · " }</span>{ text(clause) }</span> })
        .collect();
    let mut warnings: Vec<String> =
        solved.plan.materials.iter().flat_map(|plan| &plan.warnings).map(text).collect();
    warnings.dedup();
    let sentences = |class: &'static str, sentences: Vec<String>| {
        let items = sentences.into_iter().map(|sentence| html! { <li>{ sentence }</li> }).collect();
        list(class, None, items, *language)
    };
    // One line with nothing but a count and a length would only repeat the headline.
    let is_told = matches!(&summary.buy[..], [line] if line.material.is_empty() && line.label.is_empty());
    let lines = |heading: Message, lines: &[Line]| {
        list(
            "lines",
            Some(heading),
            lines.iter().map(|line| item(line, summary, *language)).collect(),
            *language,
        )
    };
    html! {
        <>
            <h2 class="headline"><b>{ text(&clauses[0]) }</b>{ rest }</h2>
            { saving(solved, summary).filter(|_| solved.plan.is_complete()).map(|saving| html! { <p class="saving">{ text(&saving) }</p> }) }
            { sentences("banner bad", summary.uncut.iter().map(text).collect()) }
            { sentences("banner warn", warnings) }
            <div class="shopping">
                { lines(message!("page-to-buy"), if is_told { &[] } else { &summary.buy }) }
                { lines(message!("page-to-fetch"), &summary.fetch) }
            </div>
            <p class="totals muted" hidden={summary.pieces == 0}>{ summary.totals_line(*language) }</p>
        </>
    }
}

fn list(class: &'static str, heading: Option<Message>, mut items: Vec<Html>, language: Language) -> Html {
    if items.is_empty() {
        return Html::default();
    }
    let rest = items.split_off(if items.len() > MOST_IN_SIGHT + 2 { MOST_IN_SIGHT } else { items.len() });
    html! {
        <div {class}>
            { heading.map(|heading| html! { <h3>{ heading.text(language) }</h3> }) }
            <ul>{ for items }</ul>
            if !rest.is_empty() {
                <details>
                    <summary>{ message!("page-more-lines", count = rest.len()).text(language) }</summary>
                    <ul>{ for rest }</ul>
                </details>
            }
        </div>
    }
}

fn item(line: &Line, summary: &Summary, language: Language) -> Html {
    html! {
        <li>
            <b>{ line.bars(summary.unit).text(language) }</b>
            <span>{ [line.label.trim(), line.material.trim()].join(" ") }</span>
            <span class="number">{ line.total().map(|total| money(total, language)) }</span>
        </li>
    }
}

/// Always with decimals, so that a column of them lines up.
fn money(price: Price, language: Language) -> String {
    let text = price.argument().text(language);
    let is_whole = !text.contains(language.decimal_mark().symbol());
    if is_whole { text + &language.decimal_mark().apply(".00") } else { text }
}
