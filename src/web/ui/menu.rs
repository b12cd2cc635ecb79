//! A button that opens a short list of buttons.

use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::icon;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub children: Html,
}

/// It closes on Escape, on a click, and when the focus leaves it.
#[component]
pub fn Menu(props: &Props) -> Html {
    let open = use_state_eq(|| false);
    let (menu, opener) = (use_node_ref(), use_node_ref());
    let (setter, nodes) = (open.setter(), (menu.clone(), opener.clone()));
    use_memo(*open, move |&open| {
        let listen = |kind| {
            let (setter, (menu, opener)) = (setter.clone(), nodes.clone());
            EventListener::new(&document(), kind, move |event| {
                let holds = |node: &NodeRef| {
                    node.get().is_some_and(|node| node.contains(event.target_dyn_into().as_ref()))
                };
                let closes = match event.dyn_ref::<KeyboardEvent>() {
                    Some(key) => key.key() == "Escape",
                    None if kind == "click" => !holds(&opener),
                    None => !holds(&menu),
                };
                if closes {
                    if holds(&menu) {
                        opener.cast::<HtmlElement>().and_then(|opener| opener.focus().ok());
                    }
                    setter.set(false);
                }
            })
        };
        open.then(|| ["click", "keydown", "focusin"].map(listen))
    });
    // The list opens towards the middle of the screen, where there is room.
    // Measuring lays the whole page out, so a closed menu must not.
    let is_on_right = |menu: Element| {
        menu.get_bounding_client_rect().left() * 2.5 > document_element().client_width().into()
    };
    let class =
        if *open && menu.cast().is_some_and(is_on_right) { "menu-list leftwards" } else { "menu-list" };
    let is_open = *open;
    html! {
        <div class="menu" ref={menu}>
            <button type="button" ref={opener} aria-expanded={is_open.to_string()} disabled={props.disabled}
                onclick={move |_| open.set(!*open)}>
                { &props.label }{ icon("M6 8l4 4 4-4") }
            </button>
            <div {class} hidden={!is_open}>{ props.children.clone() }</div>
        </div>
    }
}
