//! The views, and the fragment of the address that stands for each.

/// What fills the page under its masthead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Plan,
    Rack,
    Jobs,
}

impl View {
    /// In the order of their tabs.
    pub const ALL: [Self; 3] = [Self::Plan, Self::Rack, Self::Jobs];

    /// What follows the `#` while the view is shown.
    pub fn fragment(self) -> &'static str {
        match self {
            Self::Plan => "",
            Self::Rack => "rack",
            Self::Jobs => "jobs",
        }
    }

    /// The view that a fragment names, or else the plan. The order book is a part of the jobs.
    pub fn at(fragment: &str) -> Self {
        let fragment = if fragment == "order-book" { Self::Jobs.fragment() } else { fragment };
        Self::ALL.into_iter().find(|view| view.fragment() == fragment).unwrap_or(Self::Plan)
    }
}
