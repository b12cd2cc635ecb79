//! The browser's two storages, either of which may be full or blocked.

use gloo::utils::window;

/// Every site on a host shares one storage.
const PREFIX: &str = "retalho.";

/// Where a text is kept under a name.
#[derive(Clone, Copy)]
pub enum Storage {
    /// For every tab, until it is cleared.
    Local,
    /// For this tab, over a reload.
    Session,
}

impl Storage {
    fn open(self) -> Option<web_sys::Storage> {
        match self {
            Self::Local => window().local_storage().ok()?,
            Self::Session => window().session_storage().ok()?,
        }
    }

    /// The text under `name`.
    pub fn read(self, name: &str) -> Option<String> {
        self.open()?.get_item(&format!("{PREFIX}{name}")).ok()?
    }

    /// Whether another tab has changed the text under `name`.
    pub fn is_key_of(event: &web_sys::StorageEvent, name: &str) -> bool {
        event.key().is_some_and(|key| key.strip_prefix(PREFIX) == Some(name))
    }

    /// Says whether there was room, and storage was allowed.
    pub fn write(self, name: &str, text: &str) -> bool {
        self.open().is_some_and(|storage| storage.set_item(&format!("{PREFIX}{name}"), text).is_ok())
    }

    /// Forgets the text under `name`.
    pub fn remove(self, name: &str) {
        if let Some(storage) = self.open() {
            storage.remove_item(&format!("{PREFIX}{name}")).ok();
        }
    }
}

/// Asks the browser not to evict the site's storage. Some browsers ask the user.
pub fn ask_to_persist() {
    if super::browser::navigator_has("storage") {
        super::browser::ignore_failure(window().navigator().storage().persist().ok());
    }
}

/// Whether the browser has promised that.
pub async fn is_persistent() -> bool {
    let asked =
        super::browser::navigator_has("storage").then(|| window().navigator().storage().persisted().ok());
    let Some(answer) = asked.flatten() else { return false };
    wasm_bindgen_futures::JsFuture::from(answer).await.is_ok_and(|answer| answer.is_truthy())
}
