//! Fields, forms and banners.

use yew::prelude::*;

use crate::platform::browser::control;

/// A line of news with its remedies. One whose class ends in `bad` is an alert.
pub fn banner(class: &'static str, text: String, buttons: Vec<Html>) -> Html {
    let role = if class.ends_with("bad") { "alert" } else { "status" };
    html! { <div {class} {role}><p>{ text }</p>{ for buttons }</div> }
}

/// A labelled box to tick.
pub fn check(label: String, checked: bool, on_change: Callback<bool>) -> Html {
    let onchange = on_change.reform(|event: Event| control(&event).checked());
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

/// One of a `group` of radio buttons that are told apart by their pictures.
pub fn picture_choice(
    group: &str,
    picture: Html,
    words: impl Into<Html>,
    checked: bool,
    onchange: Callback<Event>,
) -> Html {
    html! {
        <label class={classes!("picture-choice", checked.then_some("chosen"))}>
            <input type="radio" name={group.to_owned()} {checked} {onchange} />{ picture }<span>{ words.into() }</span>
        </label>
    }
}

/// One of a `group` of radio buttons, each with a name and a sentence.
pub fn way_choice(
    group: &'static str,
    name: String,
    about: String,
    checked: bool,
    onchange: Callback<Event>,
) -> Html {
    html! {
        <label class="check way-choice">
            <input type="radio" name={group} {checked} {onchange} />
            <span><b>{ name }</b>{ " " }<small class="muted">{ about }</small></span>
        </label>
    }
}

/// How far some work has come, from 0 to 1.
pub fn progress(label: String, share: f64) -> Html {
    html! { <label class="work-progress">{ label }<progress value={((share * 100.0) as u32).to_string()} max="100" /></label> }
}

/// A labelled box to type in, with what is wrong under it.
pub fn text_field(
    id: String,
    label: String,
    value: &str,
    fault: Option<String>,
    on_input: Callback<String>,
) -> Html {
    suggesting_field(id, label, value, fault, None, on_input)
}

/// As [`text_field`], with the id of a `<datalist>` to choose from.
pub fn suggesting_field(
    id: String,
    label: String,
    value: &str,
    fault: Option<String>,
    list: Option<&'static str>,
    on_input: Callback<String>,
) -> Html {
    let oninput = on_input.reform(|event: InputEvent| control(&event).value());
    let fault_id = fault.is_some().then(|| format!("{id}-fault"));
    html! {
        <div class="field">
            <label for={id.clone()}>{ label }</label>
            <input {id} {list} value={value.to_owned()} {oninput} autocomplete="off"
                aria-invalid={fault.is_some().then_some("true")} aria-describedby={fault_id.clone()} />
            <small id={fault_id} class="rack-fault" hidden={fault.is_none()}>{ fault }</small>
        </div>
    }
}

/// A form whose last button submits it.
pub fn form(fields: Html, mut buttons: Vec<Html>, submit: String, on_submit: Callback<()>) -> Html {
    let onsubmit = on_submit.reform(|event: SubmitEvent| event.prevent_default());
    buttons.push(html! { <button class="primary">{ submit }</button> });
    html! { <form class="stack" {onsubmit}>{ fields }<div class="actions">{ for buttons }</div></form> }
}
