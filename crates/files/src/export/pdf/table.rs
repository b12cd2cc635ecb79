//! A table of the sheet, fitted to a width. Nothing in it is cut short.

use super::drawing::{BLACK, Drawing, PEN, shape_width};
use super::text::Type;
use crate::export::sheet::{Cell, Column, Kind, Table};
use retalho_core::text::Language;

/// Type shrinks by this factor until the columns fit.
const SHRINKING: f32 = 0.95;
/// These are in ems.
const BOX: f32 = 0.9;
const BOX_STEP: f32 = 1.25;
const TALLY: f32 = 3.6;
const NARROWEST_WORDS: f32 = 7.0;
/// A column is wide enough for its longest cell to take about so many lines, which a page holds.
const MOST_LINES: f32 = 25.0;
const BETWEEN_POSITIONS: &str = "   ";
const RULE: (&str, f32) = ("#777", 0.2);

pub struct Grid<'a> {
    table: &'a Table,
    language: Language,
    pub style: Type<'a>,
    /// Beside a cell's text, and above and below it.
    padding: [f32; 2],
    widths: Vec<f32>,
}

impl<'a> Grid<'a> {
    /// In `style`, or in as much smaller type as it takes. `padding` is in ems.
    pub fn new(
        table: &'a Table,
        mut style: Type<'a>,
        padding: [f32; 2],
        width: f32,
        language: Language,
    ) -> Self {
        loop {
            let padding = padding.map(|ems| ems * style.em());
            let grid = Self { table, language, style, padding, widths: Vec::new() };
            match grid.share(width) {
                Some(widths) => return Self { widths, ..grid },
                None => style = style.sized(style.points * SHRINKING),
            }
        }
    }

    /// Gives each column its least, then more as it has use for more, and the rest to the wide one.
    fn share(&self, width: f32) -> Option<Vec<f32>> {
        let columns = &self.table.columns;
        let needs: Vec<[f32; 2]> = columns.iter().map(|column| self.needs(column)).collect();
        let [least, most] = [0, 1].map(|end| needs.iter().map(|need| need[end]).sum::<f32>());
        let room = width - 2.0 * self.padding[0] * (columns.len() - 1) as f32;
        let met = if most <= room { 1.0 } else { (room - least) / (most - least) };
        let mut widths: Vec<f32> = needs.iter().map(|[least, most]| least + met * (most - least)).collect();
        let wide = columns.iter().position(|column| column.kind == Kind::Wide);
        widths[wide.unwrap_or(columns.len() - 1)] += (room - most).max(0.0);
        (least <= room).then_some(widths)
    }

    /// The least width that a column can do with, and the most that it has use for.
    fn needs(&self, column: &Column) -> [f32; 2] {
        let (style, small, em) = (self.style_of(column), self.small(), self.style.em());
        let wrapped = |width: f32| match column.kind {
            Kind::Figure => width,
            _ => width.min(NARROWEST_WORDS * em).max(width / MOST_LINES),
        };
        let heading = column.heading.text(self.language);
        let longest_word = heading.split(' ').map(|word| small.width(word)).fold(0.0, f32::max);
        let cells = column.cells.iter().map(|cell| match cell {
            Cell::Ticks(count) => [(BOX + BOX_STEP * (count - 1) as f32) * em; 2],
            Cell::Tally => [TALLY * em; 2],
            Cell::Text(text) => [wrapped(style.one_line(text)), style.one_line(text)],
            Cell::Part { number, label } => [wrapped(style.one_line(label)), style.one_line(label)]
                .map(|width| self.indent(number) + width),
            Cell::Shaped(words, _) => [style.one_line(words) + self.shape_width(); 2],
            Cell::Positions(places) => {
                let widths = places.iter().map(|place| style.width(place));
                let gaps = style.width(BETWEEN_POSITIONS) * places.len().saturating_sub(1) as f32;
                let all = widths.clone().sum::<f32>() + gaps;
                [widths.fold(all / MOST_LINES, f32::max), all]
            }
        });
        cells.fold([longest_word, small.one_line(&heading)], |so_far, cell| {
            [0, 1].map(|end| so_far[end].max(cell[end]))
        })
    }

    fn style_of(&self, column: &Column) -> Type<'a> {
        match column.kind {
            _ if column.is_strong => self.style.bold(),
            _ => self.style,
        }
    }

    fn small(&self) -> Type<'a> {
        self.style.sized(0.85 * self.style.points)
    }

    /// Of a part's label, after its number.
    fn indent(&self, number: &str) -> f32 {
        self.small().width(number) + self.style.width(" ")
    }

    /// Side by side, there is no room for the pictures.
    fn shape_width(&self) -> f32 {
        if self.table.parts == 1 { shape_width(self.style) } else { 0.0 }
    }

    pub fn headings(&self) -> Drawing {
        self.line(|column, width| {
            self.lines(
                column,
                self.small(),
                &self.small().wrap(&column.heading.text(self.language), width),
                width,
            )
        })
    }

    pub fn row(&self, row: usize) -> Drawing {
        self.line(|column, width| self.cell(column, &column.cells[row], width))
    }

    fn line(&self, cell: impl Fn(&Column, f32) -> Drawing) -> Drawing {
        let (mut line, mut x, [beside, above]) = (Drawing::default(), 0.0, self.padding);
        for (column, &width) in self.table.columns.iter().zip(&self.widths) {
            let cell = cell(column, width);
            line.place([x, above], &cell);
            line.height = line.height.max(cell.height + 2.0 * above);
            x += width + 2.0 * beside;
        }
        line.rule([0.0, line.height], x - 2.0 * beside, RULE.1, RULE.0);
        line
    }

    fn cell(&self, column: &Column, cell: &Cell, width: f32) -> Drawing {
        let (style, em, baseline) = (self.style_of(column), self.style.em(), self.style.baseline());
        let mut drawing = Drawing::space(self.style.line_height());
        match cell {
            Cell::Ticks(count) => {
                for x in (0..*count).map(|index| index as f32 * BOX_STEP * em) {
                    drawing.frame([x, (drawing.height - BOX * em) / 2.0], [BOX * em; 2], PEN);
                }
            }
            Cell::Tally => drawing.rule([0.0, baseline], TALLY * em, PEN, BLACK),
            Cell::Text(text) => return self.lines(column, style, &style.wrap(text, width), width),
            Cell::Positions(places) => {
                return self.lines(column, style, &style.fill(places, BETWEEN_POSITIONS, width), width);
            }
            Cell::Part { number, label } => {
                let label = style.paragraph(label, width - self.indent(number));
                drawing.text([0.0, baseline], number, self.small(), BLACK);
                drawing.place([self.indent(number), 0.0], &label);
                drawing.height = drawing.height.max(label.height);
            }
            Cell::Shaped(words, angles) => {
                let end = width - self.shape_width();
                drawing.text([end - style.width(words), baseline], words, style, BLACK);
                if self.shape_width() > 0.0 {
                    drawing.shape([end, baseline], *angles, style);
                }
            }
        }
        drawing
    }

    /// On the row's baseline, whatever their size.
    fn lines(&self, column: &Column, style: Type<'_>, lines: &[String], width: f32) -> Drawing {
        let mut drawing = Drawing::space(self.style.line_height() - style.line_height());
        for (index, line) in lines.iter().enumerate() {
            let x = if column.kind == Kind::Figure { width - style.width(line) } else { 0.0 };
            drawing.text([x, self.style.baseline() + index as f32 * style.line_height()], line, style, BLACK);
            drawing.height += style.line_height();
        }
        drawing
    }
}
