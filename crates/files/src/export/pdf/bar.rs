//! A bar's drawing.

use super::drawing::Drawing;
use super::font::Font;
use super::text::{POINT, Type};
use crate::draw::shapes::{Captions, Hatching, INK, Shape, TYPE_SIZE};
use crate::draw::{HEIGHT, baselines};
use crate::export::sheet::{Cut, DRAWING};
use retalho_core::text::Language;

struct Canvas<'a> {
    font: &'a Font,
    /// Millimetres of paper for a pixel of the drawing, and for a nanometre of the bar.
    pixel: f32,
    scale: f64,
    drawing: Drawing,
}

pub fn draw(font: &Font, cut: &Cut<'_>, width: f32, language: Language) -> Drawing {
    let (pixel, scale) = (width / DRAWING as f32, f64::from(width) / cut.scale.0 as f64);
    let mut canvas = Canvas { font, pixel, scale, drawing: Drawing::space(HEIGHT as f32 * pixel) };
    for shape in cut.view.shapes(cut.scale, &[DRAWING.into()], language) {
        match shape {
            Shape::Rectangle(start, end, fill) => canvas.polygon([start, end].map(|x| [x.0 as f64; 2]), fill),
            Shape::Polygon(edges, fill) => canvas.polygon(edges, fill),
            Shape::Stripes(start, end, hatching) => {
                canvas.stripes([start, end].map(|x| canvas.x(x.0 as f64)), hatching)
            }
            Shape::Captions(captions) => canvas.caption(captions),
        }
    }
    canvas.drawing
}

impl Canvas<'_> {
    fn x(&self, nanometres: f64) -> f32 {
        (nanometres * self.scale) as f32
    }

    fn polygon(&mut self, edges: [[f64; 2]; 2], fill: &str) {
        let ([start, end], depth) = (edges.map(|edge| edge.map(|x| self.x(x))), self.drawing.height);
        let corners = [[start[0], 0.0], [end[0], 0.0], [end[1], depth], [start[1], depth]];
        self.drawing.polygon(corners, fill, (INK, self.pixel));
    }

    fn stripes(&mut self, [start, end]: [f32; 2], hatching: &Hatching) {
        let (depth, step) = (self.drawing.height, (hatching.gap + 1) as f32 * self.pixel);
        let mut strokes = Vec::new();
        for &slant in hatching.slants {
            let lean = depth * (slant as f32).to_radians().tan();
            let places = (0..).map(|index| start - lean.abs() + index as f32 * step);
            strokes
                .extend(places.take_while(|&x| x < end + lean.abs()).map(|x| [[x, 0.0], [x + lean, depth]]));
        }
        let inside = [end - start - self.pixel, depth - self.pixel].map(|side| side.max(0.0));
        let corner = [start + self.pixel / 2.0, self.pixel / 2.0];
        self.drawing.strokes(corner, inside, &strokes, (hatching.stroke, 0.7 * self.pixel));
    }

    fn caption(&mut self, Captions { start, end, number, halo, mut by_width }: Captions) {
        let Some(mut caption) = by_width.pop().flatten() else { return };
        if let Some(number) = number.filter(|_| !self.font.can_print(&caption[0])) {
            caption[0] = number;
        }
        let [start, end] = [start, end].map(|x| self.x(x.0 as f64));
        let usual = Type::new(self.font, TYPE_SIZE as f32 * self.pixel / POINT);
        for (line, y) in baselines(&caption) {
            let style = usual.within(line, end - start - 2.0 * self.pixel);
            let (width, em, y) = (style.width(line), style.em(), y as f32 * self.pixel);
            let x = (start + end - width) / 2.0;
            if let Some(halo) = halo {
                self.drawing.rectangle(
                    [x - self.pixel / 2.0, y - 0.95 * em],
                    [width + self.pixel, 1.25 * em],
                    halo,
                );
            }
            self.drawing.text([x, y], line, style, INK);
        }
    }
}
