//! What names a thing for good.

use std::fmt;
use std::hash::Hasher;

use retalho_solver::random::Random;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// Milliseconds since 1970, by some device's own clock.
pub type Time = i64;

/// 64 random bits. In text they are 16 hexadecimal digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(pub u64);

impl Id {
    /// The id of the `number`th thing that comes of this one, such as the remnant of a release's third bar.
    /// Every device works out the same.
    #[must_use]
    pub fn child(self, number: usize) -> Self {
        Self(Random(self.0 ^ Random(number as u64).bits()).bits())
    }

    /// An id for what was made before things had ids, so that every device that reads it gives the same one.
    pub fn of_contents(contents: &impl Serialize) -> Self {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(&postcard::to_allocvec(contents).unwrap_or_default());
        Self(hasher.finish())
    }

    /// Reads what `Display` writes.
    pub fn parse(text: &str) -> Option<Self> {
        u64::from_str_radix(text, 16).ok().filter(|_| text.len() == 16).map(Self)
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:016x}", self.0)
    }
}

impl Serialize for Id {
    fn serialize<Output: Serializer>(&self, serializer: Output) -> Result<Output::Ok, Output::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            self.0.to_le_bytes().serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Id {
    fn deserialize<Input: Deserializer<'de>>(deserializer: Input) -> Result<Self, Input::Error> {
        if deserializer.is_human_readable() {
            Self::parse(&String::deserialize(deserializer)?).ok_or_else(|| de::Error::custom("not an id"))
        } else {
            Deserialize::deserialize(deserializer).map(u64::from_le_bytes).map(Self)
        }
    }
}
