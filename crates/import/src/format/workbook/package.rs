//! The XML files inside a zipped workbook.

use quick_xml::escape::unescape;
use quick_xml::events::BytesStart;

/// Each path, and what it holds.
pub struct Package(pub Vec<(String, Vec<u8>)>);

impl Package {
    pub fn get(&self, path: &str) -> Option<&[u8]> {
        let is_named = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(path);
        self.0.iter().find(|(name, _)| is_named(name)).map(|(_, content)| &content[..])
    }

    pub fn text(&self, path: &str) -> Option<&str> {
        std::str::from_utf8(self.get(path)?).ok()
    }
}

/// An attribute's value, by its name without a prefix.
pub fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let found = attributes
        .with_checks(false)
        .map_while(Result::ok)
        .find(|found| found.key.local_name().as_ref() == name)?;
    Some(unescape(&found.value).ok()?.into_owned())
}
