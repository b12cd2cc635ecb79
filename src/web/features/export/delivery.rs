//! Has the `files` worker write the plan, and then prints or saves it.

use retalho_core::text::Message;
use retalho_core::{Job, message};
use retalho_files::export::{Format, Marks, Written};
use retalho_files::json::write_job;
use retalho_shop::Cutting;
use retalho_workers::WritePlan;

use crate::platform::browser::download;
use crate::platform::{address, print};
use crate::services::App;
use retalho_app::Solved;

/// With the rack's remnants, since the plan's JSON names their rows.
pub fn download_job(app: &App) {
    if let Some(solved) = app.ready() {
        let name = file_name(app, solved, message!("export-job-file"), "json");
        download(&name, Format::Json.media_type(), write_job(&solved.job).as_bytes());
    }
}

/// What goes to the saw reserves its remnants' codes first.
pub fn deliver(app: &App, format: Format, to_print: bool) {
    if matches!(format, Format::Html | Format::Labels { .. } | Format::Pdf | Format::PdfLabels { .. }) {
        app.release(move |app, cutting| write(app, format, to_print, Some(&cutting)));
    } else {
        write(&app.latest(), format, to_print, None);
    }
}

fn write(app: &App, format: Format, to_print: bool, cutting: Option<&Cutting>) {
    // The job may have been changed, or left, while its release was being stored.
    let is_shown = |cutting: &Cutting| {
        app.cutting().map_or(cutting.release.stations.is_empty(), |it| it.id() == cutting.id())
    };
    let Some(solved) = app.ready().cloned().filter(|_| cutting.is_none_or(is_shown)) else { return };
    let bars = solved.plan.materials.iter().flat_map(|plan| &plan.bars);
    let marks = Marks {
        first_code: cutting.and_then(|cutting| cutting.first_code).map(|code| code.0),
        site: Some(address::site()),
        link: cutting.map(|cutting| app.plan_link(cutting, false)),
        places: bars.filter_map(|bar| Some((bar.stock, app.place_of(bar.stock)?))).collect(),
        ticks: cutting.filter(|it| it.is_at_the_saw()).map(|it| it.progress.done.clone()).unwrap_or_default(),
        measuring: app.measuring(),
    };
    let claims = solved.claims();
    let task =
        WritePlan { job: Job::clone(&solved.job), claims, format, to_print, language: app.language, marks };
    let (app, workers) = (app.clone(), app.workers());
    workers.run(&task, move |answer| match answer {
        Ok(markup) if to_print => print::print(&String::from_utf8_lossy(&markup.bytes)),
        Ok(Written { bytes, warnings }) => {
            let kind = match format {
                Format::PdfLabels { .. } => message!("pdf-labels-file"),
                _ => message!("export-plan-file"),
            };
            download(&file_name(&app, &solved, kind, format.extension()), format.media_type(), &bytes);
            // One notice shows at a time.
            let both = |first, second| message!("pdf-both", first = first, second = second);
            if let Some(warning) = warnings.into_iter().reduce(both) {
                app.warn(message!("pdf-saved-but", warning = warning));
            }
        }
        Err(cause) => app.warn(message!("export-failed", cause = cause)),
    });
}

/// `Gate frame - plan.xlsx`.
fn file_name(app: &App, solved: &Solved, kind: Message, extension: &str) -> String {
    let safe =
        |letter: char| if letter.is_control() || r#"/\:*?"<>|"#.contains(letter) { ' ' } else { letter };
    let name: String = solved.job.name.chars().take(80).map(safe).collect();
    let name = name.trim_matches([' ', '.']);
    format!("{} - {}.{extension}", if name.is_empty() { "Retalho" } else { name }, app.text(kind))
}
