//! The frame around every view.

use retalho_core::message;
use retalho_core::text::Language;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::features::backup::StorageTroubles;
use crate::features::conflicts::Conflicts;
use crate::features::cutting::SawScreen;
use crate::features::devices::{AppleBanner, HandoverDialog, LinkButton};
use crate::features::draft_saver::DraftSaver;
use crate::features::rack::MarkingDialog;
use crate::features::toast::Toast;
use crate::features::updates::Updates;
use crate::pages::page;
use crate::services::language;
use crate::services::{App, storage, use_app};
use crate::ui::{button, select};
use retalho_app::{Action, View};

/// The masthead, the banners, the view and the notice.
#[component]
pub fn Shell() -> Html {
    let app = use_app();
    html! {
        <>
            <header class="masthead">
                <h1><img src="logo.svg" alt="" width="26" height="26" />{ "Retalho" }</h1>
                <nav aria-label={t!(app, "page-views")}>{ for View::ALL.map(|view| tab(&app, view)) }</nav>
                <LinkButton />
                <LanguageSwitch />
            </header>
            <main>
                <div class="banners"><Updates /><StorageTroubles /><DraftSaver /><AppleBanner /><Conflicts />{ guest_banner(&app) }</div>
                { page(app.view) }
            </main>
            <SawScreen />
            <MarkingDialog />
            <HandoverDialog />
            <Toast />
        </>
    }
}

fn tab(app: &App, view: View) -> Html {
    let name = match view {
        View::Plan => message!("page-view-plan"),
        View::Rack => message!("page-view-rack"),
        View::Jobs => message!("page-view-jobs"),
    };
    let current = (app.view == view).then_some("page");
    html! { <button aria-current={current} onclick={app.on(move || Action::Show(view))}>{ app.text(name) }</button> }
}

#[component]
fn LanguageSwitch() -> Html {
    let (app, latest) = (use_app(), use_mut_ref(Language::default));
    let names = Language::ALL.map(|language| language.name().to_owned()).into();
    let speaker = app.clone();
    let speak = Callback::from(move |index: usize| {
        let (app, latest, chosen) = (speaker.clone(), latest.clone(), Language::ALL[index]);
        latest.replace(chosen);
        storage::request_language(Some(chosen));
        spawn_local(async move {
            let is_here = language::fetch(chosen).await;
            // An earlier choice may arrive after a later one.
            if *latest.borrow() != chosen {
                return;
            }
            if is_here {
                app.send(Action::Speak(chosen));
                storage::request_language(None);
            } else {
                app.warn(message!("page-language-failed", language = chosen.name()));
            }
        });
    });
    html! {
        <label class="language">
            <span class="visually-hidden">{ t!(app, "page-language") }</span>
            { select(names, app.language as usize, speak) }
        </label>
    }
}

fn guest_banner(app: &App) -> Html {
    if !app.is_visiting() || app.view != View::Plan {
        return Html::default();
    }
    let has_own = !app.own_draft().is_empty();
    html! {
        <div class="banner guest-banner">
            <p>{ if has_own { t!(app, "page-guest") } else { t!(app, "page-guest-alone") } }</p>
            { button(t!(app, "page-guest-keep"), "", app.on(|| Action::Leave { keep: true })) }
            if has_own {
                { button(t!(app, "page-guest-leave"), "quiet", app.on(|| Action::Leave { keep: false })) }
            }
        </div>
    }
}
