//! Long lists of equal rows, of which only those in sight are on the page.

use std::ops::Range;

use web_sys::Element;
use yew::prelude::*;

/// Rows kept beyond each edge, so that the keyboard always has one to move to.
const MARGIN: usize = 10;
/// No `.scroller` is taller, in pixels.
const TALLEST: usize = 800;

pub struct VisibleRows {
    /// For the element that scrolls, as is `onscroll`.
    pub node: NodeRef,
    pub onscroll: Callback<Event>,
    pub range: Range<usize>,
    /// Blank space for the rows above `range`, and below it. It goes outside a table, or in a cell.
    pub before: Html,
    pub after: Html,
}

#[hook]
pub fn use_visible_rows(count: usize, row_pixels: usize) -> VisibleRows {
    let node = use_node_ref();
    let top = use_state_eq(|| 0_usize);
    let shown = TALLEST / row_pixels + 2 * MARGIN;
    let start = top.saturating_sub(MARGIN).min(count.saturating_sub(shown));
    let range = start..count.min(start + shown);
    let scroller = node.clone();
    let onscroll = Callback::from(move |_| {
        top.set(scroller.cast::<Element>().map_or(0, |element| element.scroll_top() as usize) / row_pixels);
    });
    // Halfway through an update the spacers are short, and without the strut the browser would scroll back.
    let before =
        html! { <><div class="strut">{ spacer(count * row_pixels) }</div>{ spacer(start * row_pixels) }</> };
    let after = spacer((count - range.end) * row_pixels);
    VisibleRows { node, onscroll, range, before, after }
}

/// Blank space. An SVG takes its height from an attribute, which the Content-Security-Policy allows.
pub fn spacer(pixels: usize) -> Html {
    html! { <svg class="spacer" width="1" height={pixels.to_string()} aria-hidden="true" /> }
}
