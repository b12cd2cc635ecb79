//! What belongs to one device and not to the shop, as one JSON document.

use retalho_files::draw::Measuring;
use retalho_import::Remembered;
use retalho_shop::log::Clock;
use retalho_shop::rack::Code;
use retalho_shop::{Id, Time};
use serde::{Deserialize, Serialize};

use crate::{Unreadable, read_document};

const FORMAT: &str = "retalho-device";

/// One browser, or one installed app.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Device {
    /// Drawn when it first stored anything.
    pub id: Id,
    /// The next code that it gives out, which also says its letters. The log knows this too, unless it is lost.
    pub next_code: Code,
    /// The last backup that is known to have been saved.
    pub backup: Option<LastBackup>,
    /// The release that was in cutting mode when the page was left, and the place of the bar on screen.
    pub at_the_saw: Option<(Id, usize)>,
    /// The user's choices.
    pub preferences: Preferences,
}

/// When a backup was made, and how much of the log it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LastBackup {
    /// By this device's clock.
    pub time: Time,
    /// The latest of its operations.
    pub clock: Clock,
}

/// The user's choices, which a backup carries.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// Plans do not draw on the rack.
    pub leaves_rack_out: bool,
    /// The tag of the page's language.
    pub language: Option<String>,
    /// The name of the labels in the printer.
    pub label_paper: Option<String>,
    /// How the saw's screen and the sheet say where to cut.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub measuring: Option<Measuring>,
    /// How lists of each layout are read, the latest last.
    pub layouts: Vec<Remembered>,
    /// Where the note on installing was put away: `tab` or `app`.
    pub install_note: Option<String>,
    /// The jobs that are ticked in the Jobs view, in the order to cut them.
    pub ticked_jobs: Vec<Id>,
}

#[derive(Serialize, Deserialize)]
struct Document<Device> {
    format: String,
    version: u32,
    device: Device,
}

impl Device {
    /// One that has stored nothing. `id` must be random.
    pub fn new(id: Id) -> Self {
        Self {
            id,
            next_code: Code::FIRST,
            backup: None,
            at_the_saw: None,
            preferences: Preferences::default(),
        }
    }

    /// Reads what [`Self::write`] gives.
    pub fn read(text: &str) -> Result<Self, Unreadable> {
        let Document::<Self> { device, .. } = read_document(text, FORMAT)?;
        (device.next_code <= Code::LAST).then_some(device).ok_or(Unreadable::Damaged)
    }

    /// JSON, with its version.
    pub fn write(&self) -> String {
        serde_json::to_string(&Document { format: FORMAT.to_owned(), version: 1, device: self })
            .unwrap_or_default()
    }
}

impl Preferences {
    /// These, with their gaps filled from another device's.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        Self {
            leaves_rack_out: self.leaves_rack_out,
            language: self.language.or(other.language),
            label_paper: self.label_paper.or(other.label_paper),
            measuring: self.measuring.or(other.measuring),
            layouts: if self.layouts.is_empty() { other.layouts } else { self.layouts },
            install_note: self.install_note.or(other.install_note),
            ticked_jobs: if self.ticked_jobs.is_empty() { other.ticked_jobs } else { self.ticked_jobs },
        }
    }
}
