//! Type of one size and weight: how wide a text is in it, and where its lines break.

use super::drawing::{BLACK, Drawing};
use super::font::Font;

/// In millimetres.
pub const POINT: f32 = 25.4 / 72.0;
/// Bold is the same letters, this much wider and outlined: a second font would be a tenth of the site.
const BOLD_STRETCH: f32 = 1.1;
const BOLD_OUTLINE: f32 = 0.04;
/// Any more fills the gaps between close strokes, and the ring that tells プ from ブ.
const CJK_BOLD_OUTLINE: f32 = 0.02;
/// From the middle of a line down to its baseline, in ems.
const DROP: f32 = 0.34;
/// What sums of widths may be out by, in millimetres.
const ROUNDING: f32 = 0.01;

#[derive(Clone, Copy)]
pub struct Type<'a> {
    pub font: &'a Font,
    pub points: f32,
    pub is_bold: bool,
    /// From one line to the next, in ems.
    pub leading: f32,
}

impl<'a> Type<'a> {
    pub fn new(font: &'a Font, points: f32) -> Self {
        Self { font, points, is_bold: false, leading: 1.3 }
    }

    pub fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub fn sized(self, points: f32) -> Self {
        Self { points, ..self }
    }

    /// Smaller, if the text would be wider than `width`.
    pub fn within(self, text: &str, width: f32) -> Self {
        self.sized(self.points * (width / self.width(text)).min(1.0))
    }

    pub fn em(self) -> f32 {
        self.points * POINT
    }

    pub fn stretch(self) -> f32 {
        if self.is_bold { BOLD_STRETCH } else { 1.0 }
    }

    pub fn outline(self, text: &str) -> Option<f32> {
        self.is_bold
            .then(|| self.em() * if self.font.has_cjk(text) { CJK_BOLD_OUTLINE } else { BOLD_OUTLINE })
    }

    pub fn line_height(self) -> f32 {
        self.leading * self.em()
    }

    /// From the top of a line.
    pub fn baseline(self) -> f32 {
        self.line_height() / 2.0 + DROP * self.em()
    }

    pub fn width(self, text: &str) -> f32 {
        self.font.glyphs(text).width * self.em() * self.stretch()
    }

    /// The least width at which [`Self::wrap`] gives one line.
    pub fn one_line(self, text: &str) -> f32 {
        words(text)
            .map(|word| self.width(word))
            .reduce(|line, word| line + self.width(" ") + word)
            .unwrap_or(0.0)
    }

    /// Breaks at spaces, and within a word that is too long for a line.
    pub fn wrap(self, text: &str, width: f32) -> Vec<String> {
        let mut pieces = Vec::new();
        for mut word in words(text) {
            while self.width(word) > width + ROUNDING && word.chars().nth(1).is_some() {
                let (first, rest) = word.split_at(self.longest_start(word, width));
                pieces.push(first);
                word = rest;
            }
            pieces.push(word);
        }
        self.fill(&pieces, " ", width)
    }

    /// As many whole pieces to a line as fit.
    pub fn fill(self, pieces: &[impl AsRef<str>], gap: &str, width: f32) -> Vec<String> {
        let (mut lines, mut end) = (Vec::<String>::new(), 0.0);
        for piece in pieces.iter().map(AsRef::as_ref) {
            end += self.width(gap) + self.width(piece);
            match lines.last_mut().filter(|_| end <= width + ROUNDING) {
                Some(line) => line.extend([gap, piece]),
                None => {
                    lines.push(piece.to_owned());
                    end = self.width(piece);
                }
            }
        }
        lines
    }

    /// Keeps so many of the lines, and ends with `…` if there were more.
    pub fn cut_short(self, lines: &mut Vec<String>, most: usize, width: f32) {
        if lines.len() > most {
            let rest = lines.split_off(most - 1)[..2].join(" ");
            lines.push(format!("{}…", &rest[..self.longest_start(&rest, width - self.width("…"))]));
        }
    }

    /// In bytes, and at least one letter.
    fn longest_start(self, text: &str, width: f32) -> usize {
        let ends: Vec<usize> = text.char_indices().map(|(start, letter)| start + letter.len_utf8()).collect();
        ends[ends.partition_point(|&end| self.width(&text[..end]) <= width).max(1) - 1]
    }

    pub fn lines(self, lines: &[String]) -> Drawing {
        let mut drawing = Drawing::default();
        for line in lines {
            drawing.text([0.0, drawing.height + self.baseline()], line, self, BLACK);
            drawing.height += self.line_height();
        }
        drawing
    }

    pub fn paragraph(self, text: &str, width: f32) -> Drawing {
        self.lines(&self.wrap(text, width))
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| letter == ' ' || letter.is_control()).filter(|word| !word.is_empty())
}
