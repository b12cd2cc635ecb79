//! The sheet and the labels as PDF, which has the same geometry on every device.
//!
//! Places are in millimetres from the top left, and the sizes of type in points.

mod bar;
mod document;
mod drawing;
mod font;
mod labels;
mod sheet;
mod table;
mod text;

use itertools::Itertools;

use super::sheet::Sheet;
use super::{LabelPaper, Report, Written};
use font::Font;
pub use font::{FontFile, built_in_cjk};
use retalho_core::text::{Argument, Message};
use retalho_core::{Plan, Problem};

/// A warning quotes so many names, and so many letters of each.
const MOST_QUOTED: [usize; 2] = [10, 40];

pub fn sheet(report: &Report<'_>, cjk: Option<FontFile>) -> Result<Written, Message> {
    let font = Font::new(cjk);
    let (problems, plan) = number_unprintable_materials(report, &font);
    let report = &Report { problems: &problems, plan: &plan, marks: report.marks.clone(), ..*report };
    let (job, summary) = (report.job, report.summary());
    let size = if job.unit.is_imperial() { super::labels::LETTER } else { super::labels::A4 };
    let pages = sheet::pages(&font, &Sheet::new(report), size, report.language);
    let materials = problems.iter().map(|problem| &*problem.material);
    let parts = job.parts.iter().map(|part| &*part.label);
    let stock = summary.buy.iter().chain(&summary.fetch).flat_map(|line| [&*line.label, report.place(line)]);
    let warnings =
        Vec::from_iter(missing_letters(&font, materials.chain(parts).chain(stock).chain([&*job.name])));
    let bytes = document::write(report, &font, size, &pages)?;
    Ok(Written { bytes, warnings, lacks_cjk_font: font.lacked_cjk.get() })
}

pub fn labels(
    report: &Report<'_>,
    cjk: Option<FontFile>,
    paper: LabelPaper,
    used: u32,
) -> Result<Written, Message> {
    let font = Font::new(cjk);
    let (problems, plan) = number_unprintable_materials(report, &font);
    let report = &Report { problems: &problems, plan: &plan, marks: report.marks.clone(), ..*report };
    let labels = super::labels::labels(report)?;
    let (pages, shortened) = labels::pages(&font, &labels, &report.job.name, paper, used);
    let names = labels.iter().flat_map(|label| [&*label.name, &*label.material]).chain([&*report.job.name]);
    let shortened = quoted(shortened.into_iter()).map(|names| message!("pdf-shortened", names = names));
    let warnings = missing_letters(&font, names).into_iter().chain(shortened).collect();
    let bytes = document::write(report, &font, paper.geometry().page, &pages)?;
    Ok(Written { bytes, warnings, lacks_cjk_font: font.lacked_cjk.get() })
}

/// Two names could become the same boxes, so such a material has its number in the job before it: `[2] ▯▯▯`.
fn number_unprintable_materials(report: &Report<'_>, font: &Font) -> (Vec<Problem>, Plan) {
    let (mut problems, mut plan) = (report.problems.to_vec(), report.plan.clone());
    for (number, (problem, plan)) in (1..).zip(problems.iter_mut().zip(&mut plan.materials)) {
        if !font.can_print(&problem.material) {
            problem.material = format!("[{number}] {}", problem.material);
            plan.material.clone_from(&problem.material);
        }
    }
    (problems, plan)
}

fn missing_letters<'a>(font: &Font, names: impl Iterator<Item = &'a str>) -> Option<Message> {
    quoted(names.filter(|name| !font.can_print(name)))
        .map(|names| message!("pdf-missing-letters", names = names))
}

/// `“Leg”, “Rail” and 3 more`, if there are any.
fn quoted<'a>(names: impl Iterator<Item = &'a str>) -> Option<Argument> {
    let names: Vec<&str> = names.map(str::trim).unique().collect();
    let quote = |name: &&str| match name.char_indices().nth(MOST_QUOTED[1]) {
        Some((end, _)) => message!("pdf-name", name = format!("{}…", &name[..end])),
        None => message!("pdf-name", name = *name),
    };
    let first = names.iter().take(MOST_QUOTED[0]).map(quote);
    let first = first.reduce(|names, name| message!("pdf-names", names = names, name = name))?;
    Some(match names.len().saturating_sub(MOST_QUOTED[0]) {
        0 => first.into(),
        count => message!("pdf-more-names", names = first, count = count).into(),
    })
}
