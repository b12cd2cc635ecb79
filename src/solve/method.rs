//! The methods by name.

use serde::{Deserialize, Serialize};

use super::{Solver, exact, ffd};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Over patterns; given time, it ends in a proof.
    #[default]
    Exact,
    /// First-fit decreasing: the manual practice.
    Ffd,
}

impl Method {
    pub const ALL: &[Self] = &[Self::Ffd, Self::Exact];

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Ffd => "ffd",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|method| method.name() == name)
    }

    #[doc(hidden)]
    pub fn solver(self) -> Solver {
        match self {
            Self::Exact => exact::solve,
            Self::Ffd => ffd::solve,
        }
    }
}
