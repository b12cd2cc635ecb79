//! What is kept in localStorage and sessionStorage. A text that can't be read is never overwritten.

use std::collections::{BTreeMap, BTreeSet};

use retalho_app::draft::Draft;
use retalho_core::Unit;
use retalho_core::text::Language;
use retalho_shop::log::{Clock, Operation};
use retalho_shop::{Id, Shop};
use retalho_store::device::Device;
use retalho_store::rack::{SHELVES, read_shelf, shelf_of, write_shelf};
use retalho_store::{Unreadable, legacy};

use crate::platform::browser::random;
use crate::platform::storage::Storage::{self, Local, Session};

const DEVICE: &str = "device";
const DRAFT: &str = "draft";
const LANGUAGE: &str = "language";
const EARLIER_SHOP: &str = legacy::NAMES[0];

/// What the page starts from.
pub struct Startup {
    pub device: Device,
    pub earlier: Earlier,
}

/// What an earlier release has stored.
#[derive(Default)]
pub struct Earlier {
    /// By name. They stay until the log has their operations.
    texts: BTreeMap<String, String>,
    pub(super) operations: Vec<Operation>,
    pub(super) fault: Option<Unreadable>,
}

/// Why the draft on screen is not the stored one.
#[derive(Clone, Copy, PartialEq)]
pub enum DraftTrouble {
    /// The stored draft is damaged or of a later version, so it is left as it is.
    Unreadable,
    /// Storage is full or blocked.
    Unsaved,
}

impl Startup {
    pub fn read() -> Self {
        let stored = Local.read(DEVICE).and_then(|text| Device::read(&text).ok());
        let device = stored.unwrap_or_else(|| Device::new(Id(random())));
        let texts: BTreeMap<_, _> =
            legacy::NAMES.iter().filter_map(|&name| Some((name.to_owned(), Local.read(name)?))).collect();
        if texts.is_empty() {
            return Self { device, earlier: Earlier::default() };
        }
        let legacy::Migration { operations, device, fault } = legacy::migrate(&texts, device);
        Self { device, earlier: Earlier { texts, operations, fault } }
    }
}

impl Earlier {
    /// All the texts as one, to keep beside the log in case their reading ever has to be put right.
    pub(super) fn archive(&self) -> Option<Vec<u8>> {
        serde_json::to_vec(&self.texts)
            .ok()
            .filter(|_| self.fault.is_none() && self.texts.contains_key(EARLIER_SHOP))
    }

    /// Removes the texts, now that all of them is stored anew. One that an old tab has changed since is left for next time.
    pub(super) fn remove(self, device: &Device) {
        let unchanged = self.texts.iter().filter(|&(name, text)| Local.read(name).as_ref() == Some(text));
        let names: Vec<&String> = unchanged.map(|(name, _)| name).filter(|_| self.fault.is_none()).collect();
        // The shop's own text goes first, since it may be taking the room.
        names.iter().filter(|name| **name == EARLIER_SHOP).for_each(|name| Local.remove(name));
        if save_device(device) {
            names.iter().for_each(|name| Local.remove(name));
        }
    }
}

/// The shop that an earlier release stored, whatever it holds.
pub fn earlier_text() -> String {
    Local.read(EARLIER_SHOP).unwrap_or_default()
}

/// Moves that text out of the way, and says whether it could.
pub fn set_earlier_text_aside() -> bool {
    move_aside(EARLIER_SHOP)
}

/// The unreadable texts that have been set aside, oldest first.
pub fn texts_set_aside() -> Vec<String> {
    (1..).map_while(|number| Local.read(&aside(number))).collect()
}

/// Keeps an unreadable text, and says whether there was room.
pub fn set_aside(text: &str) -> bool {
    let known = texts_set_aside();
    known.iter().any(|known| known == text) || Local.write(&aside(known.len() + 1), text)
}

fn aside(number: usize) -> String {
    format!("aside.{number}")
}

fn move_aside(name: &str) -> bool {
    let Some(text) = Local.read(name) else { return true };
    let is_copied = set_aside(&text);
    Local.remove(name);
    // There may be room for one copy only.
    let is_kept = is_copied || set_aside(&text);
    if !is_kept {
        Local.write(name, &text);
    }
    is_kept
}

/// Says whether it was stored.
pub fn save_device(device: &Device) -> bool {
    let is_unreadable = Local.read(DEVICE).is_some_and(|text| Device::read(&text).is_err());
    (!is_unreadable || move_aside(DEVICE)) && Local.write(DEVICE, &device.write())
}

/// The device as another tab has stored it, if that is what an event tells of.
pub fn device_in(event: &web_sys::StorageEvent) -> Option<Device> {
    Device::read(&Local.read(DEVICE).filter(|_| Storage::is_key_of(event, DEVICE))?).ok()
}

fn shelf_name(shelf: usize) -> String {
    format!("rack.{shelf}")
}

/// The bars of the rack's copy that changed later than `since`, but for the shelves that say just what `shop` does.
/// A shelf that can't be read is set aside.
pub(super) fn read_rack(shop: &Shop, since: Clock) -> Vec<Operation> {
    let mut operations = Vec::new();
    for (shelf, name) in (0..SHELVES).map(|shelf| (shelf, shelf_name(shelf))) {
        match Local
            .read(&name)
            .filter(|text| write_shelf(shop, shelf).as_ref() != Some(text))
            .map(|text| read_shelf(&text))
        {
            Some(Ok(bars)) => operations.extend(bars.into_iter().filter(|bar| bar.clock > since)),
            Some(Err(_)) => _ = move_aside(&name),
            None => {}
        }
    }
    operations.sort_by_key(Operation::stamp);
    operations
}

/// The shelves that hold these bars.
pub(super) fn shelves_of(bars: BTreeSet<Id>) -> BTreeSet<usize> {
    bars.into_iter().map(shelf_of).collect()
}

/// Brings one shelf of the rack's copy up to date, and says whether it could.
pub(super) fn write_rack(shop: &Shop, shelf: usize) -> bool {
    let (name, text) = (shelf_name(shelf), write_shelf(shop, shelf));
    let stored = Local.read(&name);
    if stored == text {
        return true;
    }
    if stored.is_some_and(|stored| !retalho_store::rack::is_of_this_version(&stored)) && !move_aside(&name) {
        return false;
    }
    text.map_or_else(
        || {
            Local.remove(&name);
            true
        },
        |text| Local.write(&name, &text),
    )
}

/// A tab reloads its own draft. A new tab starts from the one last edited anywhere, or else from a new one.
pub fn load_draft(language: Language) -> Draft {
    let stored = |storage: Storage| Draft::from_stored(&storage.read(DRAFT)?);
    stored(Session).or_else(|| stored(Local)).unwrap_or_else(|| Draft::new(Unit::default(), language))
}

/// The stored draft's text, if it can't be read.
pub fn unreadable_draft() -> Option<String> {
    Local.read(DRAFT).filter(|text| Draft::from_stored(text).is_none())
}

/// Stores the draft, but never over one that can't be read.
pub fn save_draft(draft: &Draft) -> Option<DraftTrouble> {
    let text = draft.to_stored();
    if !Session.write(DRAFT, &text) {
        Session.remove(DRAFT);
    }
    match unreadable_draft() {
        Some(_) => Some(DraftTrouble::Unreadable),
        None => (!Local.write(DRAFT, &text)).then_some(DraftTrouble::Unsaved),
    }
}

/// Stores the draft in place of whatever is there.
pub fn overwrite_draft(draft: &Draft) -> Option<DraftTrouble> {
    Local.remove(DRAFT);
    save_draft(draft)
}

/// Notes a choice of language as it is made, since the tab may be reloaded before the messages come; or forgets it.
pub fn request_language(language: Option<Language>) {
    match language {
        Some(language) => _ = Session.write(LANGUAGE, language.tag()),
        None => Session.remove(LANGUAGE),
    }
}

/// That choice.
pub fn requested_language() -> Option<Language> {
    Language::from_tag(&Session.read(LANGUAGE)?)
}
