//! The only code that touches the browser's storage.
//!
//! | where | holds | module |
//! |---|---|---|
//! | IndexedDB | the log, and a snapshot of what follows from it | `log` |
//! | localStorage | the rack once more, the device, the draft, and what earlier releases stored | `local` |

mod local;
mod log;

pub use local::{
    DraftTrouble, Startup, device_in, earlier_text, load_draft, overwrite_draft, request_language,
    requested_language, save_device, save_draft, set_aside, set_earlier_text_aside, texts_set_aside,
    unreadable_draft,
};
pub use log::LogStore;
