//! Has the `files` worker read one list at a time, again at each change of its options.

use std::cell::RefCell;
use std::rc::Rc;

use retalho_core::text::Message;
use retalho_core::{limits, message};
use retalho_import::{Choice, File, MOST_FILES, Options, Reading, Remembered};
use retalho_workers::ReadList;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::session::{Destination, Session};
use super::{arrival, memory};
use crate::platform::files::{self, Given};
use crate::platform::worker;
use crate::services::App;

/// Where a list comes from.
pub enum Source {
    Text(String),
    Files(Given),
}

/// The handle in the context. A clone is the same importer.
#[derive(Clone)]
pub struct Importer(Rc<Shared>);

struct Shared {
    /// As of the last render.
    app: RefCell<App>,
    session: RefCell<Option<Rc<Session>>>,
    redraw: UseForceUpdateHandle,
}

impl PartialEq for Importer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The page's one importer.
#[hook]
pub fn use_importer() -> Importer {
    use_context().expect("every view is inside the provider")
}

impl Importer {
    pub(super) fn new(app: &App, redraw: UseForceUpdateHandle) -> Self {
        Self(Rc::new(Shared { app: app.clone().into(), session: None.into(), redraw }))
    }

    pub(super) fn follow(&self, app: &App) {
        self.0.app.replace(app.clone());
    }

    pub(super) fn session(&self) -> Option<Rc<Session>> {
        self.0.session.borrow().clone()
    }

    /// Whether no option has been changed since, and the preview is still open.
    pub(super) fn is_latest(&self, session: &Rc<Session>) -> bool {
        self.session().is_some_and(|latest| Rc::ptr_eq(&latest, session))
    }

    /// Reads a list, with a preview if it needs one, and puts what the user accepts at `destination`.
    pub fn start(&self, source: Source, destination: Destination) {
        match source {
            Source::Text(text) => {
                let pasted =
                    File { name: String::new(), bytes: text.into_bytes().into(), is_enclosed: false };
                self.begin(vec![pasted], destination);
            }
            Source::Files(given) => {
                let importer = self.clone();
                spawn_local(async move {
                    match open(given).await {
                        Ok(files) => importer.begin(files, destination),
                        Err(cause) => importer.refuse(cause),
                    }
                });
            }
        }
    }

    /// Whether the user has said how to read lists of as many columns of figures, with no header, as this text has.
    pub fn knows_figures_like(&self, text: &str, destination: &Destination) -> bool {
        let columns = text.lines().next().map_or(0, |line| line.trim().split('\t').count());
        let is_like = |layout: &Remembered| {
            layout.target == destination.target() && layout.signature == vec!["#"; columns]
        };
        memory::recall(&self.app()).iter().any(is_like)
    }

    /// Reads the list again with other options.
    pub(super) fn change(&self, change: &dyn Fn(&mut Options)) {
        if let Some(session) = self.session() {
            let mut session = Session { is_waiting: true, ..Session::clone(&session) };
            change(&mut session.options);
            self.read(session);
        }
    }

    /// Reads the list again, with one more thing that the user says of it.
    pub(super) fn choose(&self, choice: &Choice) {
        self.change(&|options| *options = options.clone().with(choice.clone()));
    }

    /// Ends the session, and with it the preview.
    pub(super) fn close(&self) {
        self.show(None);
    }

    fn app(&self) -> App {
        self.0.app.borrow().clone()
    }

    fn show(&self, session: Option<Rc<Session>>) {
        self.0.session.replace(session);
        self.0.redraw.force_update();
    }

    fn refuse(&self, cause: Message) {
        self.close();
        self.app().warn(message!("import-refused", cause = cause));
    }

    fn begin(&self, files: Vec<File<'static>>, destination: Destination) {
        let (target, usual_unit) = (destination.target(), self.app().draft.unit);
        let options =
            Options { target, usual_unit, remembered: memory::recall(&self.app()), ..Options::default() };
        self.read(Session { files: Rc::new(files), destination, options, reading: None, is_waiting: true });
    }

    fn read(&self, session: Session) {
        let task = ReadList { files: session.files.to_vec(), options: session.options.clone() };
        let (importer, session) = (self.clone(), Rc::new(session));
        self.show(Some(session.clone()));
        self.app().workers().run(&task, move |reading| importer.hear(&session, reading));
    }

    fn hear(&self, asked: &Rc<Session>, reading: Result<Reading, Message>) {
        let is_latest = self.is_latest(asked);
        let needs_no_preview = |reading: &Reading| {
            asked.reading.is_none() && (reading.json.is_some() || asked.is_paste() && reading.is_clean())
        };
        match reading {
            // A second paste doesn't cancel the first, but closing the preview does.
            Ok(reading) if needs_no_preview(&reading) && (is_latest || asked.is_paste()) => {
                if is_latest {
                    self.close();
                }
                arrival::bring(&self.app(), asked, Rc::new(reading), false);
            }
            _ if !is_latest => {}
            Ok(reading) => {
                let reading = Some(Rc::new(reading));
                self.show(Some(Rc::new(Session { reading, is_waiting: false, ..Session::clone(asked) })));
            }
            // A workbook is read by a library, which may abort the worker on a damaged one.
            Err(cause) if cause.key() == worker::failure().key() && !asked.is_paste() => {
                self.refuse(message!("import-reader-stopped"));
            }
            Err(cause) => self.refuse(cause),
        }
    }
}

/// Reads the files into memory, unless they are past a limit.
async fn open(given: Given) -> Result<Vec<File<'static>>, Message> {
    let enclosed = given.enclosed(MOST_FILES).await.ok_or(message!("import-cannot-open"))?;
    let all = [&given.files[..], &enclosed].concat();
    if all.len() > MOST_FILES {
        return Err(message!("import-files-past-limit"));
    }
    if all.iter().map(|file| file.size()).sum::<f64>() > limits::BYTES as f64 {
        return Err(message!("bytes-past-limit"));
    }
    let contents = files::contents(&all).await.ok_or(message!("import-cannot-open"))?;
    let file = |(index, bytes): (usize, Vec<u8>)| File {
        name: all[index].name(),
        bytes: bytes.into(),
        is_enclosed: index >= given.files.len(),
    };
    Ok(contents.into_iter().enumerate().map(file).collect())
}
