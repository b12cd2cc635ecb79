//! From bytes to text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};
use retalho_core::text::{Argument, Message};

use crate::reading::Reading;

/// Whether a label such as `windows-1250` names an encoding.
pub fn is_known_encoding(label: &str) -> bool {
    Encoding::for_label_no_replacement(label.as_bytes()).is_some()
}

/// The text, in the encoding of its byte-order mark, or else of the user's `label`, or else the detector's.
pub fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    reading: &mut Reading,
) -> Result<Cow<'a, str>, Message> {
    let encoding = match label {
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| message!("import-unknown-encoding", name = Argument::excerpt(label)))?,
        None => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(bytes, true);
            detector.guess(None, Utf8Detection::Allow)
        }
    };
    let (text, used, is_malformed) = encoding.decode(bytes);
    reading.encoding = (used.output_encoding() != UTF_8).then(|| used.name().to_owned());
    if is_malformed {
        reading.warn(0, message!("import-stray-bytes", name = used.name()));
    } else if label.is_none() && reading.encoding.is_some() {
        reading.remark(0, message!("import-encoding-guessed", name = used.name()));
    }
    Ok(text)
}
