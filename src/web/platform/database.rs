//! The page's IndexedDB database: numbered pages of bytes, and a few notes by name.

use idb::builder::{DatabaseBuilder, ObjectStoreBuilder};
use idb::{Error, KeyRange, ObjectStore, TransactionMode};
use js_sys::Uint8Array;
use wasm_bindgen::{JsCast, JsValue};

const NAME: &str = "retalho";
const PAGES: &str = "log";
const NOTES: &str = "notes";

/// An open connection.
pub struct Database(idb::Database);

/// Those that write run one at a time, across tabs. It ends by itself if anything else is waited for.
pub struct Transaction {
    inner: idb::Transaction,
    pages: ObjectStore,
    notes: ObjectStore,
}

impl Database {
    pub async fn open() -> Result<Self, Error> {
        let stores = [PAGES, NOTES].map(ObjectStoreBuilder::new);
        let builder =
            stores.into_iter().fold(DatabaseBuilder::new(NAME).version(1), DatabaseBuilder::add_object_store);
        let mut database = builder.build().await?;
        // An open connection would keep the browser, or a later release, from replacing the database.
        database.on_version_change(|event| {
            _ = event.target().map(idb::Database::try_from).map(|it| it.map(|it| it.close()))
        });
        Ok(Self(database))
    }

    /// Fails if the connection has been closed, as when the site's data is cleared.
    pub fn begin(&self, writes: bool) -> Result<Transaction, Error> {
        let mode = if writes { TransactionMode::ReadWrite } else { TransactionMode::ReadOnly };
        let inner = self.0.transaction(&[PAGES, NOTES], mode)?;
        Ok(Transaction { pages: inner.object_store(PAGES)?, notes: inner.object_store(NOTES)?, inner })
    }
}

impl Transaction {
    /// At most so many pages from this number on, each with its number. A record that holds no bytes gives `None`.
    /// The browser starts on them at once, before the answer is waited for.
    pub fn pages(
        &self,
        from: u32,
        most: Option<u32>,
    ) -> Result<impl Future<Output = Result<Vec<Page>, Error>> + use<>, Error> {
        let range = || KeyRange::lower_bound(&from.into(), None).map(|range| Some(range.into()));
        let keys = self.pages.get_all_keys(range()?, most)?.into_future();
        let values = self.pages.get_all(range()?, most)?.into_future();
        Ok(async move {
            let (keys, values) = (keys.await, values.await);
            let numbered = keys?.into_iter().map_while(|key| key.as_f64()).zip(values?);
            Ok(numbered.map(|(number, value)| (number as u32, bytes(&value))).collect())
        })
    }

    pub async fn count_pages(&self) -> Result<u32, Error> {
        self.pages.count(None)?.await
    }

    pub async fn note(&self, name: &str) -> Result<Option<Vec<u8>>, Error> {
        Ok(self.notes.get(JsValue::from(name))?.await?.as_ref().and_then(bytes))
    }

    pub fn put_page(&self, number: u32, page: &[u8]) -> Result<(), Error> {
        self.pages.put(&Uint8Array::from(page), Some(&number.into())).map(drop)
    }

    pub fn put_note(&self, name: &str, note: &[u8]) -> Result<(), Error> {
        self.notes.put(&Uint8Array::from(note), Some(&name.into())).map(drop)
    }

    /// Says whether all that was put is now stored. Unless `is_whole`, none of it is.
    pub async fn end(self, is_whole: bool) -> bool {
        if !is_whole {
            self.inner.abort().ok();
            return false;
        }
        // A failed request fires both `error` and `abort`, so the listeners must outlive the first.
        let target = web_sys::EventTarget::unchecked_from_js(self.inner.into());
        let ended = js_sys::Promise::new(&mut |complete, abort| {
            for (event, listener) in [("complete", complete), ("abort", abort)] {
                target.add_event_listener_with_callback(event, &listener).ok();
            }
        });
        wasm_bindgen_futures::JsFuture::from(ended).await.is_ok()
    }
}

/// Its number and its bytes.
pub type Page = (u32, Option<Vec<u8>>);

fn bytes(value: &JsValue) -> Option<Vec<u8>> {
    value.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec)
}
