//! Whether the page runs as an installed app, and what that means for its storage.

use gloo::utils::window;
use js_sys::Reflect;

/// Where the page runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Installation {
    /// In a browser whose installed apps share its storage.
    Tab,
    /// Installed by such a browser.
    App,
    /// In Safari, whose apps on the Home Screen or in a Mac's Dock each have storage of their own.
    AppleTab,
    /// Such an app. Links still open in Safari.
    AppleApp,
}

impl Installation {
    /// Only Apple's browsers have `navigator.standalone`: on a Mac, since Safari 17 brought apps in the Dock.
    pub fn find() -> Self {
        let navigator = window().navigator();
        let standalone =
            Reflect::get(&navigator, &"standalone".into()).ok().and_then(|value| value.as_bool());
        let is_app = || {
            window()
                .match_media("(display-mode: standalone)")
                .ok()
                .flatten()
                .is_some_and(|query| query.matches())
        };
        match standalone {
            Some(standalone) if standalone || is_app() => Self::AppleApp,
            Some(_) => Self::AppleTab,
            None if is_app() => Self::App,
            None => Self::Tab,
        }
    }
}
