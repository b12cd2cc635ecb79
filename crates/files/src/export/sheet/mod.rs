//! What the cutting sheet says: what to buy and fetch, then each pattern with rows to tick.

pub mod html;
mod table;

pub use table::{Cell, Column, Kind, Table};

use itertools::Itertools;

use super::Report;
use super::report::{Pattern, Section, joined};
use crate::draw::{BarView, Measuring, Qr};
use retalho_core::Length;
use retalho_core::text::Message;

/// The drawing's width on A4, the narrower paper, in pixels.
pub const DRAWING: u32 = 680;
/// Bytes that a phone reads from a small QR code, and from a large one.
const QR_BYTES: [usize; 2] = [400, 1_400];

/// From top to bottom.
pub struct Sheet<'a> {
    pub title: String,
    pub answer: String,
    pub totals: String,
    pub uncut: Vec<String>,
    pub hint: String,
    pub link: Option<Link>,
    /// Each with its heading.
    pub stock: Vec<(String, Table)>,
    pub cuts: Vec<Cut<'a>>,
}

/// The corner that opens the plan.
pub struct Link {
    /// With none, the caption says why.
    pub qr: Option<Qr>,
    pub is_large: bool,
    pub caption: String,
}

/// One pattern.
pub struct Cut<'a> {
    /// Of its material, if it is that one's first.
    pub heading: Option<String>,
    pub title: String,
    pub view: BarView<'a>,
    /// The length that is drawn at full width.
    pub scale: Length,
    pub opening: Option<String>,
    pub pieces: Table,
    pub leftover: String,
    /// A line after that, to write a code on.
    pub has_blank: bool,
}

impl<'a> Sheet<'a> {
    pub fn new(report: &Report<'a>) -> Self {
        let summary = report.summary();
        let stock = [
            (message!("sheet-buy"), table::purchases(report, &summary.buy)),
            (message!("sheet-fetch"), table::fetches(report, &summary.fetch)),
        ];
        let (mut cuts, mut ticks) = (Vec::new(), &report.marks.ticks[..]);
        let progress = Some(ticks.iter().filter(|&&is_cut| is_cut).count())
            .filter(|&count| count > 0)
            .map(|count| message!("cut-so-far", count = count, all = ticks.len()));
        for mut section in report.sections() {
            let mut heading = Some(report.heading(&section));
            for pattern in std::mem::take(&mut section.patterns) {
                let bar = pattern.view.bar;
                let own = ticks.split_off(..bar.parts.len() * bar.count as usize).unwrap_or_default();
                cuts.push(cut(report, &section, pattern, heading.take(), own));
            }
        }
        Self {
            title: report.title(),
            answer: summary.headline(report.language),
            totals: summary.totals_line(report.language),
            uncut: progress.iter().chain(&summary.uncut).map(|uncut| report.say(uncut)).collect(),
            hint: sentences(report, how_to_read(report)),
            link: report.marks.site.as_ref().map(|site| link(report, site)),
            stock: stock
                .into_iter()
                .filter_map(|(title, table)| Some((report.say(&title), table?)))
                .collect(),
            cuts,
        }
    }
}

fn sentences(report: &Report<'_>, messages: Vec<Message>) -> String {
    messages.iter().map(|message| report.say(message)).join(" ")
}

/// What the columns of a pattern's table mean.
fn how_to_read(report: &Report<'_>) -> Vec<Message> {
    let (measuring, is_mitred) =
        (report.marks.measuring, report.job.parts.iter().any(|it| it.angles != [0.0; 2]));
    let cuts = match (measuring, is_mitred) {
        (Measuring::Pieces, false) => message!("sheet-how-square"),
        (Measuring::Pieces, true) => message!("sheet-how-ends"),
        (Measuring::Marks, false) => message!("sheet-how-square-marks"),
        (Measuring::Marks, true) => message!("sheet-how-marks"),
    };
    [is_mitred.then(|| message!("sheet-how-edges")), measuring.rule(is_mitred), Some(cuts)]
        .into_iter()
        .flatten()
        .collect()
}

fn link(report: &Report<'_>, site: &str) -> Link {
    let address = report.marks.link.as_ref().map(|fragment| format!("{site}#{fragment}"));
    let address = address.filter(|address| address.len() <= QR_BYTES[1]);
    let qr = address.as_deref().and_then(Qr::new);
    Link {
        is_large: address.is_some_and(|address| address.len() > QR_BYTES[0]),
        caption: report.say(&if qr.is_some() { message!("sheet-scan") } else { message!("sheet-no-qr") }),
        qr,
    }
}

fn cut<'a>(
    report: &Report<'_>,
    section: &Section<'_>,
    pattern: Pattern<'a>,
    heading: Option<String>,
    ticks: &[bool],
) -> Cut<'a> {
    let (view, codes) = (&pattern.view, pattern.codes());
    let mut leftover = report.say(&view.leftover());
    let has_blank = view.bar.remnant && codes.is_none();
    if view.bar.remnant {
        leftover += &format!(" · {} {}", report.say(&message!("sheet-mark")), codes.unwrap_or_default());
    }
    let is_begun = |bar: &[bool]| bar.contains(&true) && bar.contains(&false);
    let has_lost_its_end =
        report.marks.measuring == Measuring::Marks && ticks.chunks(view.bar.parts.len()).any(is_begun);
    let mut opening = view.preparation();
    opening.extend(has_lost_its_end.then(|| message!("sheet-begun-bar")));
    Cut {
        heading,
        title: joined(&[&report.pattern_title(&pattern), &section.problem.material]),
        scale: section.scale,
        opening: Some(sentences(report, opening)).filter(|steps| !steps.is_empty()),
        pieces: table::pieces(report, view, pattern.rules.passes(view.bar.count), ticks),
        leftover,
        has_blank,
        view: pattern.view,
    }
}
