//! Adding a remnant by hand, and changing one.

use retalho_app::Command;
use retalho_core::message;
use retalho_core::text::Message;
use retalho_core::{Length, parse_quantity};
use retalho_shop::actions::rack::Arrival;
use retalho_shop::rack::{BarDetails, RackBar, bar_name, totals};
use yew::prelude::*;

use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{Dialog, action, banner, button, form, suggesting_field};

/// The id of the list of materials to choose from.
const MATERIALS: &str = "rack-materials";
const FIELDS: [&str; 5] = ["material", "length", "quantity", "place", "batch"];
const MATERIAL: usize = 0;
const LENGTH: usize = 1;
const QUANTITY: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` adds.
    pub remnant: Option<RackBar>,
    pub on_close: Callback<()>,
}

fn arrival(app: &App, texts: &[String; 5], known: Option<Length>) -> Result<Arrival, (usize, Message)> {
    let [material, length, quantity, place, batch] = texts.clone().map(|text| text.trim().to_owned());
    let length = app.remnant_length(&length, known).map_err(|cause| (LENGTH, cause))?;
    let quantity = match parse_quantity(&quantity, Some(app.language.decimal_mark())) {
        Ok(0) => Err(message!("quantity-zero")),
        read => read,
    };
    let quantity = quantity.map_err(|cause| (QUANTITY, cause))?;
    Ok(Arrival { details: BarDetails { material, length, place, batch, ..BarDetails::default() }, quantity })
}

fn command(before: Option<RackBar>, arrival: Arrival) -> Command {
    let Some(before) = before else { return Command::Add(vec![arrival]) };
    let after = BarDetails { code: before.details.code.clone(), ..arrival.details };
    Command::Correct(Box::new((before, after)))
}

/// The form for one remnant.
#[component]
pub fn RemnantDialog(Props { remnant, on_close }: &Props) -> Html {
    let app = use_app();
    let texts = use_mut_ref(|| match remnant.clone().map(|bar| bar.details) {
        Some(BarDetails { material, length, place, batch, .. }) => {
            [material, app.remnant_text(length), "1".into(), place, batch]
        }
        None => ["", "", "1", "", ""].map(String::from),
    });
    // The field at fault, or none of them.
    let fault = use_state(|| None::<(usize, Message)>);
    let busy = use_mut_ref(|| false);
    let labels = [
        message!("rack-material"),
        message!("rack-length", unit = app.draft.unit.symbol()),
        message!("rack-quantity"),
        message!("rack-place"),
        message!("rack-batch"),
    ];
    let cause = |index| fault.as_ref().filter(|(field, _)| *field == index).map(|(_, cause)| cause.clone());
    let mut fields = Vec::new();
    for (index, label) in labels.into_iter().enumerate() {
        let (typed, setter) = (texts.clone(), fault.setter());
        let on_input = Callback::from(move |text| {
            typed.borrow_mut()[index] = text;
            setter.set(None);
        });
        if index != QUANTITY || remnant.is_none() {
            let (id, fault) =
                (format!("remnant-{}", FIELDS[index]), cause(index).map(|cause| app.text(cause)));
            let list = (index == MATERIAL).then_some(MATERIALS);
            fields.push(suggesting_field(id, app.text(label), &texts.borrow()[index], fault, list, on_input));
        }
    }
    let mut materials: Vec<String> = totals(&app.shop()).into_iter().map(|total| total.material).collect();
    for problem in app.input.iter().flat_map(|input| input.problems.iter()).take(100) {
        if !materials.contains(&problem.material) {
            materials.push(problem.material.clone());
        }
    }
    let captured = (app.clone(), remnant.clone(), fault.setter(), on_close.clone(), texts.clone());
    let submit = Callback::from(move |()| {
        let (app, before, fault, close, texts) = captured.clone();
        let arrival = match arrival(&app, &texts.borrow(), before.as_ref().map(|bar| bar.details.length)) {
            Ok(arrival) => arrival,
            Err((field, cause)) => {
                browser::focus(&format!("remnant-{}", FIELDS[field]));
                return fault.set(Some((field, cause)));
            }
        };
        // A second Enter must not add a second remnant.
        if busy.replace(true) {
            return;
        }
        let busy = busy.clone();
        app.ask(command(before, arrival), move |outcome| {
            busy.replace(outcome.is_ok());
            outcome.map_or_else(|cause| fault.set(Some((FIELDS.len(), cause))), |()| close.emit(()));
        });
    });
    let readings = cause(LENGTH).map(|_| app.remnant_readings(&texts.borrow()[LENGTH])).unwrap_or_default();
    let answers = readings.iter().map(|reading| {
        let (texts, submit, text) = (texts.clone(), submit.clone(), reading.clone());
        action(reading.clone(), "", move || {
            texts.borrow_mut()[LENGTH].clone_from(&text);
            submit.emit(());
        })
    });
    let refusal = cause(FIELDS.len()).map(|cause| t!(app, "rack-refused", cause = cause));
    let fields = html! {
        <>
            <div class="rack-fields">{ for fields }</div>
            if !readings.is_empty() { <div class="row">{ for answers }</div> }
            <datalist id={MATERIALS}>{ for materials.into_iter().take(200).map(|value| html! { <option {value} /> }) }</datalist>
            { refusal.map(|refusal| banner("banner bad", refusal, Vec::new())).unwrap_or_default() }
        </>
    };

    let (title, verb) = match remnant {
        Some(remnant) => (t!(app, "rack-edit", code = bar_name(&remnant.details.code)), t!(app, "rack-save")),
        None => (t!(app, "rack-add"), t!(app, "rack-add-submit")),
    };
    let cancel = button(t!(app, "rack-cancel"), "", on_close.reform(|_| ()));
    html! { <Dialog {title} {on_close}>{ form(fields, vec![cancel], verb, submit) }</Dialog> }
}
