//! Marks on paper, from a single word to a whole page.

use pdf_writer::types::TextRenderingMode;
use pdf_writer::{Content, Name, Str};

use super::text::Type;
use crate::draw::{Qr, SHAPE_SIZE, shape_corners};

pub const BLACK: &str = "#000";
/// What a page calls each of the font's faces.
pub const FACES: [Name<'static>; 2] = [Name(b"F"), Name(b"G")];
/// Of a line to write on, or of a box to tick.
pub const PEN: f32 = 0.3;

pub type Point = [f32; 2];

#[derive(Clone, Default)]
pub struct Drawing {
    pub operators: Vec<u8>,
    /// Where the next thing below it starts.
    pub height: f32,
}

impl Drawing {
    pub fn space(height: f32) -> Self {
        Self { operators: Vec::new(), height }
    }

    /// Draws another with its top left corner here.
    pub fn place(&mut self, [x, y]: Point, other: &Self) {
        self.operators.extend(format!("q 1 0 0 1 {x:.3} {y:.3} cm\n").as_bytes());
        self.operators.extend(&other.operators);
        self.operators.extend(b"Q\n");
    }

    /// Draws another below what is there.
    pub fn push(&mut self, other: &Self) {
        self.place([0.0, self.height], other);
        self.height += other.height;
    }

    fn draw(&mut self, draw: impl FnOnce(&mut Content)) {
        let mut content = Content::new();
        draw(content.save_state());
        content.restore_state();
        self.operators.extend(content.finish().as_slice());
        self.operators.push(b'\n');
    }

    /// From the left end of its baseline.
    pub fn text(&mut self, start: Point, text: &str, style: Type<'_>, colour: &str) {
        self.draw(|content| {
            fill_with(content, colour);
            if let Some(outline) = style.outline(text) {
                stroke_with(content, colour, outline).set_text_rendering_mode(TextRenderingMode::FillStroke);
            }
            show(content, start, text, style);
        });
    }

    /// Lines are centred on their place, and end square.
    pub fn rule(&mut self, [x, y]: Point, length: f32, thickness: f32, colour: &str) {
        self.rectangle([x, y - thickness / 2.0], [length, thickness], colour);
    }

    pub fn rectangle(&mut self, [x, y]: Point, [width, height]: Point, colour: &str) {
        self.draw(|content| {
            fill_with(content, colour).rect(x, y, width, height).fill_nonzero();
        });
    }

    pub fn frame(&mut self, [x, y]: Point, [width, height]: Point, thickness: f32) {
        self.draw(|content| {
            stroke_with(content, BLACK, thickness).rect(x, y, width, height).stroke();
        });
    }

    pub fn polygon(&mut self, corners: [Point; 4], fill: &str, (stroke, thickness): (&str, f32)) {
        self.draw(|content| {
            fill_with(stroke_with(content, stroke, thickness), fill).move_to(corners[0][0], corners[0][1]);
            for [x, y] in &corners[1..] {
                content.line_to(*x, *y);
            }
            content.close_fill_nonzero_and_stroke();
        });
    }

    /// Only what lies within the rectangle is drawn.
    pub fn strokes(
        &mut self,
        [x, y]: Point,
        size: Point,
        strokes: &[[Point; 2]],
        (colour, thickness): (&str, f32),
    ) {
        self.draw(|content| {
            stroke_with(content, colour, thickness).rect(x, y, size[0], size[1]).clip_nonzero().end_path();
            for [from, to] in strokes {
                content.move_to(from[0], from[1]).line_to(to[0], to[1]);
            }
            content.stroke();
        });
    }

    /// One path, so that no seams show between its rows. `side` includes the white border.
    pub fn qr(&mut self, [x, y]: Point, side: f32, qr: &Qr) {
        let module = side / qr.side as f32;
        self.draw(|content| {
            content.transform([module, 0.0, 0.0, module, x, y]);
            for &[x, y, width] in &qr.dark {
                content.rect(x as f32, y as f32, width as f32, 1.0);
            }
            content.fill_nonzero();
        });
    }

    /// A small picture of a mitred piece, as high as the type's capitals, after a text that ends here.
    pub fn shape(&mut self, [x, baseline]: Point, angles: [f64; 2], style: Type<'_>) {
        let (pixel, left) = (shape_pixel(style), x + style.width(" "));
        let top = baseline - pixel * (SHAPE_SIZE[1] as f32 - 1.0);
        let corners = shape_corners(angles).map(|[x, y]| [left + pixel * x as f32, top + pixel * y as f32]);
        self.polygon(corners, "#fff", (BLACK, pixel));
    }
}

/// What [`Drawing::shape`] adds to a line.
pub fn shape_width(style: Type<'_>) -> f32 {
    style.width(" ") + shape_pixel(style) * SHAPE_SIZE[0] as f32
}

fn shape_pixel(style: Type<'_>) -> f32 {
    0.8 * style.em() / SHAPE_SIZE[1] as f32
}

fn show(content: &mut Content, [x, y]: Point, text: &str, style: Type<'_>) {
    let (line, em) = (style.font.glyphs(text), style.em());
    content.begin_text();
    for level in line.glyphs.chunk_by(|one, other| (one.face, one.rise) == (other.face, other.rise)) {
        content.set_font(FACES[level[0].face], 1.0);
        // Upside down, as the page is.
        content.set_text_matrix([em * style.stretch(), 0.0, 0.0, -em, x, y - level[0].rise * em]);
        let mut shown = content.show_positioned();
        let (mut items, mut pen, mut numbers) = (shown.items(), 0.0, Vec::new());
        for glyph in level {
            let thousandths = ((pen - glyph.x) * 1000.0).round();
            if thousandths != 0.0 {
                items.show(Str(&std::mem::take(&mut numbers))).adjust(thousandths);
            }
            numbers.extend(glyph.number.to_be_bytes());
            pen = glyph.x + glyph.own_width;
        }
        items.show(Str(&numbers));
    }
    content.end_text();
}

/// Black stays grey, which a printer makes from black ink alone.
fn fill_with<'a>(content: &'a mut Content, colour: &str) -> &'a mut Content {
    match channels(colour) {
        [red, green, blue] if red == green && green == blue => content.set_fill_gray(red),
        [red, green, blue] => content.set_fill_rgb(red, green, blue),
    }
}

fn stroke_with<'a>(content: &'a mut Content, colour: &str, thickness: f32) -> &'a mut Content {
    match channels(colour) {
        [red, green, blue] if red == green && green == blue => content.set_stroke_gray(red),
        [red, green, blue] => content.set_stroke_rgb(red, green, blue),
    }
    .set_line_width(thickness)
}

/// Of `#rgb` or `#rrggbb`, from 0 to 1.
fn channels(colour: &str) -> [f32; 3] {
    let digits = colour.len() / 3;
    let channel = |index: usize| u8::from_str_radix(&colour[1 + index * digits..][..digits], 16).unwrap_or(0);
    [0, 1, 2].map(|index| f32::from(channel(index)) / if digits == 1 { 15.0 } else { 255.0 })
}
