//! Has the `files` worker write the plan, and then prints or saves it.

use std::rc::Rc;

use retalho_core::text::Message;
use retalho_core::{Job, message};
use retalho_files::export::{Format, Marks, Written};
use retalho_files::json::write_job;
use retalho_shop::Cutting;
use retalho_workers::WritePlan;
use wasm_bindgen_futures::spawn_local;

use crate::platform::browser::download;
use crate::platform::{address, print, site};
use crate::services::App;
use retalho_app::Solved;

/// With the rack's remnants, since the plan's JSON names their rows.
pub fn download_job(app: &App) {
    if let Some(solved) = app.ready() {
        let name = file_name(app, solved, message!("export-job-file"), "json");
        download(&name, Format::Json.media_type(), write_job(&solved.job).as_bytes());
    }
}

/// A file that gives the new remnants' codes sends the plan to the saw first, which reserves them.
pub fn deliver(app: &App, format: Format, to_print: bool) {
    if format.has_codes() {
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
    let (job, claims) = (Job::clone(&solved.job), solved.claims());
    let task = WritePlan { job, claims, format, to_print, language: app.language, marks, cjk_font: None };
    let kind = match format {
        Format::PdfLabels { .. } => message!("pdf-labels-file"),
        _ => message!("export-plan-file"),
    };
    run(app.clone(), task, file_name(app, &solved, kind, format.extension()));
}

fn run(app: App, task: WritePlan, name: String) {
    let (task, workers) = (Rc::new(task), app.workers().clone());
    workers.run(&*task.clone(), move |answer| match answer {
        Ok(markup) if task.to_print => print::print(&String::from_utf8_lossy(&markup.bytes)),
        Ok(written) if written.lacks_cjk_font && task.cjk_font.is_none() => {
            app.notify(message!("pdf-loading-font"));
            spawn_local(async move {
                match site::fetch_cjk_font().await {
                    Some(font) => {
                        run(app, WritePlan { cjk_font: Some(font), ..Rc::unwrap_or_clone(task) }, name)
                    }
                    None => save(&app, &name, task.format, written),
                }
            });
        }
        Ok(written) => save(&app, &name, task.format, written),
        Err(cause) => app.warn(message!("export-failed", cause = cause)),
    });
}

fn save(app: &App, name: &str, format: Format, written: Written) {
    download(name, format.media_type(), &written.bytes);
    // One notice shows at a time.
    let both = |first, second| message!("pdf-both", first = first, second = second);
    match written.warnings.into_iter().reduce(both) {
        Some(warning) if written.lacks_cjk_font => {
            app.warn(message!("pdf-saved-without-font", warning = warning))
        }
        Some(warning) => app.warn(message!("pdf-saved-but", warning = warning)),
        None => {}
    }
}

/// `Gate frame - plan.xlsx`.
fn file_name(app: &App, solved: &Solved, kind: Message, extension: &str) -> String {
    let safe =
        |letter: char| if letter.is_control() || r#"/\:*?"<>|"#.contains(letter) { ' ' } else { letter };
    let name: String = solved.job.name.chars().take(80).map(safe).collect();
    let name = name.trim_matches([' ', '.']);
    format!("{} - {}.{extension}", if name.is_empty() { "Retalho" } else { name }, app.text(kind))
}
