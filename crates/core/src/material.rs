//! When two names are of one material.

/// What two spellings of one material have in common. Case, extra spaces, how an accent is encoded and how a size
/// is spaced (`40x40`, `40 × 40`) don't count.
pub fn material_key(name: &str) -> String {
    let plain = plain_name(name);
    let (mut key, mut rest) = (String::with_capacity(plain.len()), plain.as_str());
    while let Some((before, after)) = rest.split_once(['x', '×']) {
        let (number, next) = (before.trim_end(), after.trim_start());
        let is_digit = |letter: char| letter.is_ascii_digit();
        if number.ends_with(is_digit) && next.starts_with(is_digit) {
            key.extend([number, "x"]);
            rest = next;
        } else {
            key.push_str(&rest[..rest.len() - after.len()]);
            rest = after;
        }
    }
    key + rest
}

/// A name in lower case, with single spaces and with its accents encoded one way.
pub fn plain_name(name: &str) -> String {
    let plain = name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    if plain.is_ascii() { plain } else { composed(&plain) }
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
fn composed(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

/// A browser has Unicode's tables already, and they would be a tenth of the page.
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
fn composed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_accent_matches_however_it_is_encoded() {
        assert_eq!(material_key("A\u{e7}o  1020"), material_key("AC\u{327}O 1020"));
        assert_ne!(material_key("A\u{e7}o"), material_key("Aco"));
    }

    #[test]
    fn a_size_matches_however_it_is_spaced() {
        for name in ["SHS 40 x 40 x 2", "shs 40X40 ×2", "SHS 40×40× 2"] {
            assert_eq!(material_key(name), "shs 40x40x2");
        }
        assert_eq!(material_key("Box 2 x oak, 6 × hex 4 x"), "box 2 x oak, 6 × hex 4 x");
    }
}
