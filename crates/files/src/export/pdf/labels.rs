//! The labels' pages. Long names wrap, then get smaller type, and only then are cut short.

use super::drawing::{BLACK, Drawing, PEN, shape_width};
use super::font::Font;
use super::text::Type;
use crate::export::LabelPaper;
use crate::export::labels::{Geometry, Label};

/// With its white border.
const QR_SIDE: f32 = 22.0;
/// In points.
const SMALLEST_TYPE: f32 = 6.5;
const SHRINKING: f32 = 0.92;
/// The job's name is not worth smaller type for all the rest.
const MOST_FOOT_LINES: usize = 2;

/// Also gives the names that were cut short.
pub fn pages<'a>(
    font: &Font,
    labels: &'a [Label],
    job: &'a str,
    paper: LabelPaper,
    used: u32,
) -> (Vec<Drawing>, Vec<&'a str>) {
    let (geometry, each) = (paper.geometry(), paper.per_page());
    let (mut pages, mut shortened) = (Vec::<Drawing>::new(), Vec::new());
    for (place, label) in (used % each..).zip(labels) {
        let (drawing, are_short) = draw(font, label, &geometry);
        pages.resize_with((place / each) as usize + 1, Drawing::default);
        pages[(place / each) as usize].place(geometry.corner_of(place % each), &drawing);
        let names = [&*label.name, &*label.material, job].into_iter().zip(are_short);
        shortened.extend(names.filter_map(|(name, is_short)| is_short.then_some(name)));
    }
    (pages, shortened)
}

/// Also says which of the name, the material and the foot are cut short.
fn draw(font: &Font, label: &Label, geometry: &Geometry) -> (Drawing, [bool; 3]) {
    let (mut drawing, [across, down], padding) = (Drawing::default(), geometry.label, geometry.padding);
    let mut right = across - padding.right;
    if let Some(qr) = &label.qr {
        right -= QR_SIDE;
        drawing.qr([right, (down - QR_SIDE) / 2.0], QR_SIDE, qr);
    }
    let (width, height) = (right - padding.left, down - 2.0 * padding.top_and_bottom);
    let mut style = Type { leading: 1.2, ..Type::new(font, geometry.type_size) };
    let mut text = Text::new(label, style, width, !font.can_print(&label.name));
    while text.height() > height && style.points > SMALLEST_TYPE {
        style = style.sized((style.points * SHRINKING).max(SMALLEST_TYPE));
        text = Text::new(label, style, width, !font.can_print(&label.name));
    }
    if text.height() > height {
        text = Text::new(label, style, width, true);
        while text.height() > height && text.drop_line() {}
    }
    drawing.place([padding.left, (down - text.height()) / 2.0], &text.draw());
    (drawing, text.names.each_ref().map(|name| name.kept < name.lines.len()))
}

/// A label's words, in one size of type.
struct Text<'a> {
    label: &'a Label,
    width: f32,
    /// The name, the material and the foot.
    names: [Paragraph<'a>; 3],
    length: Type<'a>,
    notes: Paragraph<'a>,
}

struct Paragraph<'a> {
    style: Type<'a>,
    lines: Vec<String>,
    /// So many of the lines are printed.
    kept: usize,
}

impl<'a> Text<'a> {
    /// The part's number tells it from others where its name may not.
    fn new(label: &'a Label, style: Type<'a>, width: f32, is_numbered: bool) -> Self {
        let sized = |factor: f32| style.sized((factor * style.points).max(SMALLEST_TYPE));
        let paragraph = |text: &str, style: Type<'a>, most: usize| {
            let lines = style.wrap(text, width);
            Paragraph { style, kept: lines.len().min(most), lines }
        };
        let name = match label.number.as_ref().filter(|&number| is_numbered && *number != label.name) {
            Some(number) => format!("{number} {}", label.name),
            None => label.name.clone(),
        };
        let names = [
            paragraph(&name, sized(1.15).bold(), usize::MAX),
            paragraph(&label.material, style, usize::MAX),
            paragraph(&label.foot, sized(0.8), MOST_FOOT_LINES),
        ];
        let length = sized(1.6).bold();
        let length = length.within(&label.length, width - label.angles.map_or(0.0, |_| shape_width(length)));
        Self { label, width, names, length, notes: paragraph(&label.notes, sized(0.85), usize::MAX) }
    }

    fn height(&self) -> f32 {
        let paragraphs = self.names.iter().chain([&self.notes]);
        self.length.line_height() + paragraphs.map(|it| it.kept as f32 * it.style.line_height()).sum::<f32>()
    }

    /// From the longest name, if any has more than one. A length, an angle or a turn is never cut short.
    fn drop_line(&mut self) -> bool {
        let longest = self.names.iter_mut().max_by_key(|name| name.kept);
        longest.filter(|name| name.kept > 1).map(|name| name.kept -= 1).is_some()
    }

    fn draw(&self) -> Drawing {
        let paragraph = |paragraph: &Paragraph<'_>| {
            let mut lines = paragraph.lines.clone();
            paragraph.style.cut_short(&mut lines, paragraph.kept, self.width);
            paragraph.style.lines(&lines)
        };
        let ([mut drawing, material, foot], label) = (self.names.each_ref().map(paragraph), self.label);
        if label.has_blank {
            let style = self.names[0].style;
            let start = (style.width(&label.name) + style.width(" ")).min(self.width);
            drawing.rule([start, style.baseline()], self.width - start, PEN, BLACK);
        }
        let mut length = self.length.lines(std::slice::from_ref(&label.length));
        if let Some(angles) = label.angles {
            length.shape([self.length.width(&label.length), self.length.baseline()], angles, self.length);
        }
        [length, paragraph(&self.notes), material, foot].iter().for_each(|below| drawing.push(below));
        drawing
    }
}
