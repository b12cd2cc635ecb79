//! The default method: the problem solved over patterns.

use super::Search;

pub fn solve(search: &mut Search<'_>) {
    // With no part that fits a bar, the empty plan is the only one.
    if search.instance.items.is_empty() {
        search.prove();
    }
}
