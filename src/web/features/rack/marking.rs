//! "Mark as cut": what leaves the rack and what joins it, to be corrected and then written at once.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use retalho_app::{Action, Command, Marking};
use retalho_core::text::Message;
use retalho_core::{Stock, message};
use retalho_shop::actions::saw::Measured;
use retalho_shop::rack::BarDetails;
use yew::prelude::*;

use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{Dialog, Same, action, banner, button, check, dotted, form, text_field};

const FIRST_ROWS: usize = 25;

/// What the user has entered in the dialog.
#[derive(Default)]
struct Entries {
    /// For each offcut, from when it is first shown.
    typed: RefCell<Vec<Typed>>,
    shown: Cell<usize>,
    refusal: RefCell<Option<Message>>,
}

struct Typed {
    /// Length, place and batch.
    texts: [String; 3],
    binned: bool,
}

/// All that the dialog's parts need.
#[derive(Clone)]
struct Form {
    app: App,
    marking: Rc<Marking>,
    entries: Rc<Entries>,
    render: UseForceUpdateHandle,
}

/// Always mounted. It shows the dialog while that is open.
#[component]
pub fn MarkingDialog() -> Html {
    let (app, render) = (use_app(), use_force_update());
    let entries =
        use_memo(Same(app.marking.clone()), |_| Entries { shown: FIRST_ROWS.into(), ..Entries::default() });
    let Some(marking) = app.marking.clone() else { return Html::default() };
    let title =
        if marking.cutting.progress.is_complete() { t!(app, "saw-measure") } else { t!(app, "cut-mark") };
    let on_close = app.on(|| Action::CancelMarking);
    html! { <Dialog {title} {on_close} wide=true>{ Form { app, marking, entries, render }.view() }</Dialog> }
}

impl Form {
    fn view(&self) -> Html {
        let Self { app, marking, entries, .. } = self;
        let (unit, shown) = (app.draft.unit, entries.shown.get());
        let known = entries.typed.borrow().len();
        for (offcut, _) in marking.joining.iter().take(shown).skip(known) {
            let BarDetails { length, place, batch, .. } = offcut.details.clone();
            entries
                .typed
                .borrow_mut()
                .push(Typed { texts: [app.remnant_text(length), place, batch], binned: false });
        }

        let name = |stock: &Stock, place| {
            dotted(&[&stock.label, &stock.length_argument(unit).text(app.language), &stock.material, place])
        };
        let elsewhere =
            marking.elsewhere.iter().map(|stock| t!(app, "cut-elsewhere", remnant = name(stock, "")));
        let leaving = marking.leaving.iter().map(|(stock, place)| name(stock, place)).chain(elsewhere);
        let leaving = leaving.take(shown).map(|line| html! { <li>{ line }</li> }).collect();
        let joining = (0..marking.joining.len().min(shown)).map(|index| self.row(index)).collect();
        let this = self.clone();
        let more = action(t!(app, "rack-show-more"), "quiet", move || {
            this.entries.shown.set(shown * 4);
            this.render.force_update();
        });
        let longest = marking.joining.len().max(marking.leaving.len() + marking.elsewhere.len());
        let refusal = entries.refusal.borrow().clone().map(|cause| t!(app, "rack-refused", cause = cause));
        let fields = html! {
            <>
                if !marking.cutting.release.plan.is_complete() {
                    { banner("banner warn", t!(app, "cut-partial"), Vec::new()) }
                }
                if !marking.cutting.progress.is_complete() {
                    { side(t!(app, "cut-leaving", count = marking.leaving.len()), t!(app, "cut-none-leaving"), leaving) }
                }
                { side(t!(app, "cut-joining", count = marking.joining.len()), t!(app, "cut-none-joining"), joining) }
                if longest > shown {
                    { more }
                }
                <p class="muted" hidden={marking.joining.is_empty()}>{ t!(app, "cut-measure") }</p>
                { refusal.map(|refusal| banner("banner bad", refusal, Vec::new())).unwrap_or_default() }
            </>
        };
        let (this, cancel) =
            (self.clone(), button(t!(app, "rack-cancel"), "", app.on(|| Action::CancelMarking)));
        form(fields, vec![cancel], t!(app, "cut-confirm"), Callback::from(move |()| this.confirm()))
    }

    fn row(&self, index: usize) -> Html {
        let (app, typed, (offcut, source)) =
            (&self.app, &self.entries.typed.borrow()[index], &self.marking.joining[index]);
        let labels = [
            message!("rack-length", unit = app.draft.unit.symbol()),
            message!("rack-place"),
            message!("rack-batch"),
        ];
        let fields = labels.into_iter().enumerate().map(|(column, label)| {
            let this = self.clone();
            let on_input = Callback::from(move |text| {
                this.entries.typed.borrow_mut()[index].texts[column] = text;
                this.render.force_update();
            });
            let fault = (column == 0 && !typed.binned)
                .then(|| app.remnant_length(&typed.texts[0], Some(offcut.details.length)).err())
                .flatten();
            let fault = fault.map(|cause| app.text(cause));
            text_field(
                format!("offcut-{index}-{column}"),
                app.text(label),
                &typed.texts[column],
                fault,
                on_input,
            )
        });
        let this = self.clone();
        let bin = Callback::from(move |binned| {
            this.entries.typed.borrow_mut()[index].binned = binned;
            this.render.force_update();
        });
        let source =
            if source.is_empty() { String::new() } else { t!(app, "cut-from", code = source.as_str()) };
        let BarDetails { code, material, .. } = &offcut.details;
        html! {
            <li>
                <div class={if typed.binned { "offcut binned" } else { "offcut" }} role="group" aria-label={code.clone()}>
                    <p><code>{ code }</code><small class="muted">{ dotted(&[material, &source]) }</small></p>
                    { for fields }
                    { check(t!(app, "cut-bin"), typed.binned, bin) }
                </div>
            </li>
        }
    }

    fn confirm(&self) {
        let mut measured = Vec::new();
        for (index, (typed, (offcut, _))) in
            self.entries.typed.borrow().iter().zip(&self.marking.joining).enumerate()
        {
            let ([length, place, batch], seen) = (typed.texts.clone(), offcut.details.clone());
            let kept = match self.app.remnant_length(&length, Some(seen.length)) {
                _ if typed.binned => None,
                Ok(length) => Some(BarDetails { length, place, batch, ..seen.clone() }),
                Err(_) => return browser::focus(&format!("offcut-{index}-0")),
            };
            measured.push(Measured { station: offcut.station, seen, kept });
        }
        let this = self.clone();
        self.app.ask(Command::MarkAsCut(measured), move |outcome| {
            this.entries.refusal.replace(outcome.err());
            this.render.force_update();
        });
    }
}

/// A list under its heading, or the words for an empty one.
pub fn side(heading: String, none: String, items: Vec<Html>) -> Html {
    html! {
        <section class="cut-side">
            <h3>{ heading }</h3>
            if items.is_empty() {
                <p class="muted">{ none }</p>
            } else {
                <ul>{ for items }</ul>
            }
        </section>
    }
}
