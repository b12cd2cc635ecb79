//! What a bar's drawing consists of, for SVG and PDF alike.

use super::caption::{self, Caption, first_within, letters_in};
use super::outline::{Edge, outlines};
use super::{BarView, Run, part_number};
use retalho_core::Length;
use retalho_core::text::Language;

/// Of a bar's drawing, in pixels.
pub const HEIGHT: u32 = 44;
/// Of its type, in pixels.
pub(crate) const TYPE_SIZE: u32 = 12;

pub(crate) const INK: &str = "#1c2127";
/// What mitres leave between two pieces.
const WEDGE: &str = "#fff";
const MIXED: &str = "#c9ced6";
/// Light enough for dark type, in either theme and from a black-and-white printer.
const COLOURS: [&str; 12] = [
    "#9cc7f0", "#f6c177", "#d2b4ee", "#8fd6cf", "#f4a9b8", "#e6dd83", "#b3bcf5", "#e2bd9f", "#a9e0f2",
    "#f0b3e3", "#f7ad8d", "#c3d0b0",
];
/// Stretches under this share of the bar are drawn together, which bounds the number of shapes.
const FINEST: f64 = 0.008;
pub(super) const LONGEST_KEY: usize = 60;

/// A remnant has open stripes and scrap a dense mesh, so that they differ in black and white.
pub(crate) struct Hatching {
    pub ground: &'static str,
    pub stroke: &'static str,
    pub gap: u32,
    pub slants: &'static [i32],
}

const REMNANT: Hatching = Hatching { ground: "#dff3e2", stroke: "#4c9a63", gap: 9, slants: &[-45] };
const SCRAP: Hatching = Hatching { ground: "#eceae7", stroke: "#8c8580", gap: 4, slants: &[-45, 45] };

/// The colour of a part's row, the same wherever it is drawn.
pub fn part_colour(row: usize) -> &'static str {
    COLOURS[row % COLOURS.len()]
}

/// Each has the bar's full depth, and covers those before it.
pub(crate) enum Shape {
    Rectangle(Length, Length, &'static str),
    Polygon([Edge; 2], &'static str),
    /// Stripes over a stretch.
    Stripes(Length, Length, &'static Hatching),
    Captions(Captions),
}

/// What is written in the middle of a stretch.
pub(crate) struct Captions {
    pub start: Length,
    pub end: Length,
    /// The number of the part that the upper line names.
    pub number: Option<String>,
    /// Clears the lines behind the type.
    pub halo: Option<&'static str>,
    /// One for each width of the drawing.
    pub by_width: Vec<Option<Caption>>,
}

impl BarView<'_> {
    /// For a drawing whose width stands for `scale`, and which is shown at one of these widths in pixels.
    pub(crate) fn shapes(&self, scale: Length, widths: &[f64], language: Language) -> Vec<Shape> {
        let is_mitred = self.pieces().any(|piece| piece.angles != [0.0; 2]);
        let outlines = is_mitred.then(|| outlines(&self.pieces, self.depth, scale));
        Canvas { view: self, scale, widths, language, outlines }.bar()
    }
}

struct Canvas<'a> {
    view: &'a BarView<'a>,
    scale: Length,
    widths: &'a [f64],
    language: Language,
    /// Of each piece, if any is mitred.
    outlines: Option<Vec<[Edge; 2]>>,
}

impl Canvas<'_> {
    fn bar(&self) -> Vec<Shape> {
        let view = self.view;
        let is_fine =
            |run: &Run| view.runs.len() > LONGEST_KEY && self.share(run.end - run.first.start) < FINEST;
        // Between square pieces the dark ground shows as the kerfs.
        let ground = if self.outlines.is_some() { WEDGE } else { INK };
        let mut shapes = vec![Shape::Rectangle(Length::ZERO, view.stock.length, ground)];
        if view.trim > Length::ZERO {
            hatch(Length::ZERO, view.trim, &SCRAP, &mut shapes);
        }
        for runs in view.runs.chunk_by(|one, other| is_fine(one) && is_fine(other)) {
            if is_fine(&runs[0]) {
                shapes.push(Shape::Rectangle(runs[0].first.start, runs[runs.len() - 1].end, MIXED));
            } else {
                self.run(&runs[0], &mut shapes);
            }
        }
        if view.bar.leftover > Length::ZERO {
            self.leftover(&mut shapes);
        }
        shapes
    }

    fn run(&self, run: &Run, shapes: &mut Vec<Shape>) {
        let (view, language, length) = (self.view, self.language, run.first.length());
        let (share, colour) = (self.share(length), part_colour(run.first.part));
        // Pieces too narrow for their length share one caption.
        let needed = length.as_typed(view.job.unit).bare(view.job.unit, language).len().max(4);
        let shared = |pixels: f64| share < FINEST || letters_in(pixels * share) < needed;
        let captions = |start, end, whole: bool| {
            self.captions(start, end, Some(run.first.part), whole.then_some(colour), &|pixels, letters| {
                (shared(pixels) == whole).then(|| caption::of_run(view, run, whole, letters, language))
            })
        };
        if share < FINEST {
            shapes.push(Shape::Rectangle(run.first.start, run.end, colour));
        } else {
            for place in run.places.clone() {
                let (start, end) = self.inside(place);
                shapes.push(match &self.outlines {
                    Some(outlines) => Shape::Polygon(outlines[place], colour),
                    None => Shape::Rectangle(start, end, colour),
                });
                shapes.push(captions(start, end, false));
            }
        }
        shapes.push(captions(self.inside(run.places.start).0, self.inside(run.places.end - 1).1, true));
    }

    /// The stretch of a piece that has the bar's full depth, where a caption may go.
    fn inside(&self, place: usize) -> (Length, Length) {
        let Some(outlines) = &self.outlines else {
            return (self.view.pieces[place].start, self.view.pieces[place].end);
        };
        let [start, end] = outlines[place];
        (Length(start[0].max(start[1]) as i64), Length(end[0].min(end[1]) as i64))
    }

    fn leftover(&self, shapes: &mut Vec<Shape>) {
        let (view, language) = (self.view, self.language);
        let (start, end) = (view.stock.length - view.bar.leftover, view.stock.length);
        let (hatching, word) = if view.bar.remnant {
            (&REMNANT, message!("draw-remnant-word"))
        } else {
            (&SCRAP, message!("draw-scrap-word"))
        };
        let lines = [
            word.text(language),
            view.bar.leftover.down_on_tape(view.job.unit).bare(view.job.unit, language),
        ];
        let caption = |_, letters| Some(lines.clone().map(|line| first_within(letters, &[line])));
        hatch(start, end, hatching, shapes);
        shapes.push(self.captions(start, end, None, Some(hatching.ground), &caption));
    }

    fn share(&self, length: Length) -> f64 {
        length.0 as f64 / self.scale.0 as f64
    }

    /// `write` is given the drawing's width and the letters that fit.
    fn captions(
        &self,
        start: Length,
        end: Length,
        part: Option<usize>,
        halo: Option<&'static str>,
        write: &dyn Fn(f64, usize) -> Option<Caption>,
    ) -> Shape {
        let caption = |&pixels: &f64| write(pixels, letters_in(pixels * self.share(end - start)));
        Shape::Captions(Captions {
            start,
            end,
            number: part.map(|part| part_number(self.view.job, part)),
            halo,
            by_width: self.widths.iter().map(caption).collect(),
        })
    }
}

fn hatch(start: Length, end: Length, hatching: &'static Hatching, shapes: &mut Vec<Shape>) {
    shapes.push(Shape::Rectangle(start, end, hatching.ground));
    shapes.push(Shape::Stripes(start, end, hatching));
}
