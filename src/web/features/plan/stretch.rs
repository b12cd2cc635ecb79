//! A few patterns in a row, drawn only while they are near the screen.

use std::rc::Rc;

use retalho_core::Length;
use retalho_core::message;
use retalho_core::text::Language;
use retalho_files::draw::{BarView, escape};
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit};
use yew::prelude::*;

use crate::ui::{raw, spacer};
use retalho_app::Solved;

const USUAL_PATTERN_PIXELS: usize = 125;

/// A pattern's place in the plan.
#[derive(Clone, Copy, PartialEq)]
pub struct Pattern {
    pub material: usize,
    pub bar: usize,
    /// The material's longest bar, which takes the whole width.
    pub scale: Length,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Rc<Solved>,
    pub language: Language,
    pub patterns: Vec<Pattern>,
    pub always: bool,
}

/// Out of sight, and unless `always`, it is a blank of the same height.
#[component]
pub fn Stretch(props: &Props) -> Html {
    let node = use_node_ref();
    // Its height while it is out of sight.
    let hidden = use_state_eq(|| Some(props.patterns.len() * USUAL_PATTERN_PIXELS));
    let hide = hidden.setter();
    use_effect_with(node.clone(), move |node| {
        let hear = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
            let entry: IntersectionObserverEntry = entries.pop().unchecked_into();
            hide.set((!entry.is_intersecting()).then(|| entry.bounding_client_rect().height() as usize));
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin("1500px 0px");
        let observer = IntersectionObserver::new_with_options(hear.as_ref().unchecked_ref(), &options).ok();
        if let Some((observer, element)) = observer.as_ref().zip(node.cast::<Element>()) {
            observer.observe(&element);
        }
        move || {
            observer.inspect(IntersectionObserver::disconnect);
            drop(hear);
        }
    });
    let content = match hidden.filter(|_| !props.always) {
        Some(height) => spacer(height),
        None => props
            .patterns
            .iter()
            .map(|&pattern| raw(markup(&props.solved, pattern, props.language)))
            .collect(),
    };
    html! { <div ref={node} class="stretch">{ content }</div> }
}

fn markup(solved: &Solved, Pattern { material, bar, scale }: Pattern, language: Language) -> String {
    let plan = &solved.plan.materials[material];
    let mut markup = String::new();
    if bar == 0 {
        let name = match plan.material.trim() {
            "" if solved.problems.len() == 1 => message!("page-how-to-cut").text(language),
            "" => message!("page-no-material").text(language),
            name => escape(name),
        };
        let bars = message!("page-bars", count = plan.figures.bars).text(language);
        markup = format!(r#"<h3 class="material">{name} <small>{bars}</small></h3>"#);
    }
    let view = BarView::new(&solved.job, &solved.problems[material], &plan.bars[bar]);
    let (title, count) = (escape(&view.title().text(language)), view.bar.count);
    let drawing = view.html(scale, language);
    markup + &format!(r#"<div class="pattern"><h4>{title} <b>× {count}</b></h4>{drawing}</div>"#)
}
