//! Reads QR codes with the camera, or from a photo.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Interval;
use retalho_core::message;
use retalho_core::text::Message;
use retalho_workers::{FindCodes, Task};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::platform::camera::{self, Camera, Picture, Refusal};
use crate::platform::files::Given;
use crate::platform::worker::Worker;
use crate::services::{App, use_app};
use crate::ui::{action, banner, file_button};

const LOOK_MS: u32 = 200;
/// The reader of QR codes panics on some pictures, which ends its worker. Only so many failures in a row are told.
const FAILURES_TO_TELL: u32 = 5;
/// A photo that the reader fails on is tried again at the next of these sizes.
const PHOTO_ZOOMS: [f64; 3] = [1.0, 0.8, 0.6];

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Hears each code's text once, as it comes into view.
    pub on_text: Callback<String>,
}

/// The two buttons, the camera's picture, and what went wrong.
#[component]
pub fn Scanner(props: &Props) -> Html {
    let (app, video) = (use_app(), use_node_ref());
    let (is_on, trouble) = (use_state_eq(|| false), use_state(|| None::<Message>));
    let listener = use_mut_ref(Callback::noop);
    listener.replace(props.on_text.clone());

    let captured = (app.clone(), video.clone(), is_on.setter(), trouble.setter());
    use_effect_with(*is_on, move |&is_on| {
        let (app, video, switch, trouble) = captured;
        // The camera goes off with this, even if the user allows it only later.
        let watching = Rc::new(Cell::new(None));
        let held = Rc::downgrade(&watching);
        if let Some(video) = video.cast().filter(|_| is_on) {
            spawn_local(async move {
                match (Camera::start(video).await, held.upgrade()) {
                    (Ok(camera), Some(held)) => held.set(Some(watch(&app, camera, listener, trouble))),
                    (Ok(_), None) => {}
                    (Err(refusal), _) => {
                        trouble.set(Some(explanation(refusal)));
                        switch.set(false);
                    }
                }
            });
        }
        move || drop(watching)
    });

    let (reader, on_text, teller) = (app.clone(), props.on_text.clone(), trouble.setter());
    let on_photos = Callback::from(move |given: Given| {
        teller.set(None);
        for file in given.files {
            read_photo(reader.clone(), file, &PHOTO_ZOOMS, on_text.clone(), teller.clone());
        }
    });
    let (switch, clearer, was_on) = (is_on.setter(), trouble.setter(), *is_on);
    let toggle = move || {
        clearer.set(None);
        switch.set(!was_on);
    };
    html! {
        <div class="stack">
            <div class="row">
                { action(if was_on { t!(app, "scan-stop") } else { t!(app, "scan-start") }, "", toggle) }
                { file_button(t!(app, "scan-photo"), "image/*", on_photos) }
            </div>
            <video class="scanner" ref={video} playsinline=true hidden={!was_on} aria-hidden="true" />
            { (*trouble).clone().map(|trouble| banner("banner bad", app.text(trouble), Vec::new())) }
        </div>
    }
}

fn explanation(refusal: Refusal) -> Message {
    match refusal {
        Refusal::Denied => message!("scan-denied"),
        Refusal::Insecure => message!("scan-insecure"),
        Refusal::Absent => message!("scan-absent"),
    }
}

/// It has a worker of its own, since the pool ends one that has had so large a message.
fn watch(
    app: &App,
    camera: Camera,
    listener: Rc<RefCell<Callback<String>>>,
    trouble: UseStateSetter<Option<Message>>,
) -> Interval {
    let (is_busy, failures, last) = (Rc::new(Cell::new(false)), Cell::new(0), RefCell::new(Vec::new()));
    let idle = is_busy.clone();
    let hear = Callback::from(move |found: Result<Vec<String>, Message>| {
        idle.set(false);
        match found {
            Ok(texts) => {
                if failures.take() >= FAILURES_TO_TELL {
                    trouble.set(None);
                }
                if !texts.is_empty() {
                    let (earlier, listener) = (last.replace(texts.clone()), listener.borrow().clone());
                    texts
                        .into_iter()
                        .filter(|text| !earlier.contains(text))
                        .for_each(|text| listener.emit(text));
                }
            }
            Err(cause) => {
                failures.set(failures.get() + 1);
                if failures.get() == FAILURES_TO_TELL {
                    trouble.set(Some(message!("scan-failed", cause = cause)));
                }
            }
        }
    });
    let pool = app.workers().clone();
    let mut worker = pool.take(FindCodes::PROGRAM);
    Interval::new(LOOK_MS, move || {
        let Some(Picture { width, grey }) = (!is_busy.get()).then(|| camera.picture()).flatten() else {
            return;
        };
        is_busy.set(true);
        if worker.as_ref().map_or(true, Worker::has_failed) {
            worker = pool.take(FindCodes::PROGRAM);
        }
        let hearer = hear.clone();
        let ask = |worker: &Worker| {
            worker.ask(&FindCodes { width, grey }, move |reply| hearer.emit(reply.answer()))
        };
        if let Err(cause) = worker.as_ref().map_err(Message::clone).and_then(ask) {
            hear.emit(Err(cause));
        }
    })
}

fn read_photo(
    app: App,
    file: web_sys::File,
    zooms: &'static [f64],
    on_text: Callback<String>,
    trouble: UseStateSetter<Option<Message>>,
) {
    spawn_local(async move {
        let Some(Picture { width, grey }) = camera::photo(&file, zooms[0]).await else {
            return trouble.set(Some(message!("scan-nothing")));
        };
        let pool = app.workers().clone();
        pool.run(&FindCodes { width, grey }, move |found| match found {
            Ok(texts) if texts.is_empty() => trouble.set(Some(message!("scan-nothing"))),
            Ok(texts) => texts.into_iter().for_each(|text| on_text.emit(text)),
            Err(_) if zooms.len() > 1 => read_photo(app, file, &zooms[1..], on_text, trouble),
            Err(cause) => trouble.set(Some(message!("scan-failed", cause = cause))),
        });
    });
}
