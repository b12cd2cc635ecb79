//! A bar as SVG. Places are percentages and type is in pixels, so it fits any width and stays legible.
//! It uses no ids and no styles: any number can share a page, under a strict Content-Security-Policy.

use maud::{Markup, PreEscaped, html};

use super::caption::{Caption, baselines};
use super::outline::Edge;
use super::shapes::{Captions, Hatching, INK, LONGEST_KEY, Shape, TYPE_SIZE};
use super::{BarView, HEIGHT, Run, part_colour, part_name, part_number};
use retalho_core::Length;
use retalho_core::text::{Language, format_decimal};

/// The least width of each class `w0` to `w3`; the page's style sheet shows one class at a time.
const STEPS: [f64; 4] = [270.0, 440.0, 620.0, 860.0];

/// How wide the drawing will be shown, which decides what can be written on each piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// Any width: the page's style sheet picks among captions.
    Fluid,
    /// Just this wide.
    Pixels(u32),
}

/// A small square of a part's colour.
pub fn swatch(row: usize) -> String {
    let swatch = html! {
        svg.swatch width="12" height="12" aria-hidden="true" {
            rect width="12" height="12" rx="3" fill=(part_colour(row)) {}
        }
    };
    swatch.into_string()
}

impl BarView<'_> {
    /// The drawing alone, hidden from screen readers: give them [`Self::text`] or use [`Self::html`].
    /// Its full width stands for `scale`, so that bars drawn with one scale can be compared.
    pub fn svg(&self, scale: Length, width: Width, language: Language) -> String {
        let (widths, width) = match width {
            Width::Fluid => (STEPS.to_vec(), "100%".into()),
            Width::Pixels(pixels) => (vec![pixels.into()], pixels.to_string()),
        };
        let scale = scale.max(self.stock.length);
        let canvas = Canvas { scale, widths: &widths };
        let drawing = html! {
            svg.bar-svg width=(width) height=(HEIGHT) font-size=(TYPE_SIZE) text-anchor="middle" fill=(INK)
                aria-hidden="true" {
                @for shape in self.shapes(scale, &widths, language) { (canvas.shape(shape)) }
            }
        };
        drawing.into_string()
    }

    /// The drawing over a list of its pieces, which names the narrowest and is the text equivalent.
    pub fn html(&self, scale: Length, language: Language) -> String {
        let more: u32 = self.runs.iter().skip(LONGEST_KEY).map(Run::count).sum();
        let markup = html! {
            div.bar-drawing { (PreEscaped(self.svg(scale, Width::Fluid, language))) }
            ol.bar-key {
                @for run in self.runs.iter().take(LONGEST_KEY) {
                    @let part = run.first.part;
                    li {
                        (PreEscaped(swatch(part))) (self.run_text(run, language))
                        @let number = part_number(self.job, part);
                        @if part_name(self.job, part) != number { " " small { (number) } }
                    }
                }
                @if more > 0 { li { (message!("draw-more-pieces", count = more).text(language)) } }
                li class=(if self.bar.remnant { "bar-key-remnant" } else { "bar-key-scrap" }) {
                    (self.leftover().text(language))
                }
            }
        };
        markup.into_string()
    }
}

struct Canvas<'a> {
    scale: Length,
    widths: &'a [f64],
}

impl Canvas<'_> {
    fn shape(&self, shape: Shape) -> Markup {
        match shape {
            Shape::Rectangle(start, end, fill) => self.rectangle(start, end, fill),
            Shape::Polygon(edges, fill) => self.polygon(edges, fill),
            Shape::Stripes(start, end, hatching) => self.stripes(start, end, hatching),
            Shape::Captions(captions) => self.captions(captions),
        }
    }

    fn percent(&self, length: Length) -> String {
        format_decimal(i128::from(length.0) * 100, self.scale.0, 3) + "%"
    }

    fn rectangle(&self, start: Length, end: Length, fill: &str) -> Markup {
        let [x, width] = [start, end - start].map(|length| self.percent(length));
        html! { rect x=(x) width=(width) height=(HEIGHT) fill=(fill) stroke=(INK) {} }
    }

    /// A polygon takes no percentages, so it lies in a picture of its own that stretches with the drawing.
    fn polygon(&self, [start, end]: [Edge; 2], fill: &str) -> Markup {
        let width = self.widths[self.widths.len() - 1];
        let corners = [(start[0], 0), (end[0], 0), (end[1], HEIGHT), (start[1], HEIGHT)];
        let points = corners.map(|(x, y)| format!("{:.1},{y}", x * width / self.scale.0 as f64)).join(" ");
        html! {
            svg viewBox={ "0 0 " (width) " " (HEIGHT) } preserveAspectRatio="none" overflow="visible" {
                polygon points=(points) fill=(fill) stroke=(INK) stroke-linejoin="round"
                    vector-effect="non-scaling-stroke" {}
            }
        }
    }

    /// Each set of stripes is one thick, dashed and slanted line.
    fn stripes(&self, start: Length, end: Length, hatching: &Hatching) -> Markup {
        html! {
            svg x=(self.percent(start)) width=(self.percent(end - start)) height=(HEIGHT) {
                @for slant in hatching.slants {
                    path d="M-50 22H2000" stroke=(hatching.stroke) stroke-width="42"
                        stroke-dasharray={ "1 " (hatching.gap) } transform={ "skewX(" (slant) ")" } {}
                }
            }
        }
    }

    /// Writes each distinct caption once, with the classes of the widths that it suits.
    fn captions(&self, Captions { start, end, halo, by_width, .. }: Captions) -> Markup {
        let mut distinct = Vec::<(Caption, String)>::new();
        for (step, caption) in by_width.into_iter().enumerate() {
            let Some(caption) = caption else { continue };
            match distinct.last_mut() {
                Some((last, classes)) if *last == caption => *classes += &format!(" w{step}"),
                _ => distinct.push((caption, format!("w{step}"))),
            }
        }
        let middle = self.percent(Length((start.0 + end.0) / 2));
        html! {
            @for (caption, classes) in &distinct {
                @for (line, y) in baselines(caption) {
                    text x=(middle) y=(y) class=[(self.widths.len() > 1).then_some(classes)] stroke=[halo]
                        stroke-width=[halo.and(Some(5))] stroke-linejoin=[halo.and(Some("round"))]
                        paint-order=[halo.and(Some("stroke"))] { (line) }
                }
            }
        }
    }
}
