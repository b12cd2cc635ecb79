//! A plan as the saw needs it: as text, a drawing, a printed sheet, labels or a spreadsheet.

mod csv;
mod labels;
mod pdf;
mod report;
mod sheet;
mod svg;
mod tables;
mod text;
mod xlsx;

pub use csv::write_list;
pub use labels::{LabelPaper, REMNANT_KEY};
pub use pdf::FontFile;
pub use report::{Marks, Report};

use maud::{PreEscaped, html};
use serde::{Deserialize, Serialize};

use super::json::write_plan;
use retalho_core::text::Message;

/// A way to write a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// For a terminal.
    Text,
    /// Plan JSON.
    Json,
    /// The table of cuts.
    Csv,
    /// A workbook with every table.
    Xlsx,
    /// One drawing of all the bars.
    Svg,
    /// The printed sheet.
    Html,
    /// Labels for pieces and remnants.
    Labels {
        /// What they are printed on.
        paper: LabelPaper,
        /// So many are already gone from the first sheet.
        used: u32,
    },
    /// The sheet, with the same geometry on every device.
    Pdf,
    /// The labels, likewise.
    PdfLabels {
        /// What they are printed on.
        paper: LabelPaper,
        /// So many are already gone from the first sheet.
        used: u32,
    },
}

/// A whole file.
#[derive(Debug, Serialize, Deserialize)]
pub struct Written {
    /// What it holds.
    pub bytes: Vec<u8>,
    /// Which names it could not show whole.
    pub warnings: Vec<Message>,
    /// Some of those are Chinese, Japanese or Korean, and [`Report::write_with_font`] was not given their font.
    pub lacks_cjk_font: bool,
}

impl From<Vec<u8>> for Written {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, warnings: Vec::new(), lacks_cjk_font: false }
    }
}

impl Format {
    /// Of a file's name, without the point.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
            Self::Svg => "svg",
            Self::Html | Self::Labels { .. } => "html",
            Self::Pdf | Self::PdfLabels { .. } => "pdf",
        }
    }

    /// Whether it gives the codes of the remnants that the plan leaves, which must then be reserved first.
    pub fn has_codes(self) -> bool {
        !matches!(self, Self::Json | Self::Csv)
    }

    /// For a download.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Text => "text/plain",
            Self::Json => "application/json",
            Self::Csv => "text/csv",
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Self::Svg => "image/svg+xml",
            Self::Html | Self::Labels { .. } => "text/html",
            Self::Pdf | Self::PdfLabels { .. } => "application/pdf",
        }
    }
}

impl Report<'_> {
    /// A whole file.
    pub fn write(&self, format: Format) -> Result<Written, Message> {
        self.write_with_font(format, pdf::built_in_cjk())
    }

    /// For a browser, which has no font for a PDF's Chinese, Japanese and Korean built in.
    pub fn write_with_font(&self, format: Format, cjk: Option<FontFile>) -> Result<Written, Message> {
        let text = match format {
            Format::Text => text::write(self),
            Format::Json => write_plan(self.job, self.problems, self.plan) + "\n",
            Format::Csv => csv::write(&tables::cuts(self), self.job.unit, self.language),
            Format::Xlsx => return xlsx::write(self).map(Written::from),
            Format::Svg => svg::write(self),
            Format::Html | Format::Labels { .. } => self.document(&self.paper(format)?),
            Format::Pdf => return pdf::sheet(self, cjk),
            Format::PdfLabels { paper, used } => return pdf::labels(self, cjk, paper, used),
        };
        Ok(text.into_bytes().into())
    }

    /// The labels, or else the sheet, as markup for sheet.css.
    pub fn paper(&self, format: Format) -> Result<String, Message> {
        match format {
            Format::Labels { paper, used } => {
                Ok(labels::html::write(&labels::labels(self)?, paper, used).into())
            }
            _ => Ok(sheet::html::write(&sheet::Sheet::new(self), self.language).into()),
        }
    }

    fn document(&self, body: &str) -> String {
        let document = html! {
            (PreEscaped("<!doctype html>\n"))
            html lang=(self.language.tag()) {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                    title { (self.title()) }
                    style { (PreEscaped(include_str!("sheet.css"))) (PreEscaped(include_str!("labels/papers.css"))) }
                }
                body.paper-alone { (PreEscaped(body)) }
            }
        };
        document.into_string() + "\n"
    }
}
