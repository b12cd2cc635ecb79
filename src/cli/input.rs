//! From files and flags to a job.

mod list_flags;
mod notes;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use retalho_core::message;
use retalho_core::text::{Argument, Message};
use retalho_core::{Job, MinRemnant, material_key};
use retalho_import::{Reading, Target};

use super::console::Console;
use super::disk;
use super::job_flags::{JobFlags, add_stock};
use list_flags::ListFlags;
use notes::Teller;

#[derive(clap::Args)]
pub struct Input {
    #[command(flatten)]
    job: JobFlags,
    /// A list of new bars, read as a cut list is
    #[arg(long, value_name = "FILE")]
    stock_file: Vec<PathBuf>,
    /// A list of remnants, read as a cut list is
    #[arg(long, value_name = "FILE")]
    rack_file: Vec<PathBuf>,
    #[command(flatten)]
    list: ListFlags,
}

/// A flag's value as one of a few names, which `--help` lists.
pub fn choice<Value: Clone + Send + Sync + 'static, const COUNT: usize>(
    choices: [(&'static str, Value); COUNT],
) -> impl TypedValueParser<Value = Value> {
    PossibleValuesParser::new(choices.iter().map(|(name, _)| *name)).try_map(move |name| {
        choices
            .iter()
            .find(|(known, _)| *known == name)
            .map(|(_, value)| value.clone())
            .ok_or("no such value")
    })
}

impl Input {
    /// Refuses an output that would replace one of `files`, or a list that a flag names.
    pub fn protect(&self, files: &[PathBuf], output: Option<&Path>) -> Result<(), Message> {
        let mut inputs = files.iter().chain(&self.stock_file).chain(&self.rack_file);
        inputs.try_for_each(|input| disk::check_output(output, input))
    }

    /// A job to plan, from one file or folder.
    pub fn read(&self, path: &Path, console: Console) -> Result<Job, Message> {
        self.read_all(&[path.to_owned()], console)
    }

    /// One job to plan, from all the files.
    pub fn read_all(&self, paths: &[PathBuf], console: Console) -> Result<Job, Message> {
        let (job, is_list) = self.read_as(paths, Target::Parts, console)?;
        if is_list && job.stock.is_empty() { Err(message!("cli-no-stock")) } else { Ok(job) }
    }

    /// The job, and whether it came from lists.
    pub fn read_as(
        &self,
        paths: &[PathBuf],
        target: Target,
        console: Console,
    ) -> Result<(Job, bool), Message> {
        let teller = Teller { console, file: None, skips_bad_rows: self.list.skip_bad_rows };
        let Reading { mut job, json, .. } = teller.read(paths, &self.list.for_main(target))?;
        let is_job = json.is_some();
        job.unit = self.list.unit.unwrap_or(job.unit);
        if !is_job {
            job.settings.min_remnant = Some(MinRemnant::Fixed(job.unit.usual_min_remnant()));
        }
        for path in &self.stock_file {
            let options = self.list.for_any(Target::Stock, job.unit);
            let teller = Teller { file: Some(path), ..teller };
            for stock in teller.read(std::slice::from_ref(path), &options)?.job.stock {
                add_stock(&mut job, stock).map_err(|cause| teller.locate(cause))?;
            }
        }
        for path in &self.rack_file {
            let options = self.list.for_any(Target::Rack, job.unit);
            // A plan without one remnant is still a sound plan.
            let teller = Teller { file: Some(path), skips_bad_rows: true, ..teller };
            add_rack(&mut job, teller.read(std::slice::from_ref(path), &options)?, teller);
        }
        self.job.apply(&mut job)?;
        job.validate()?;
        Ok((job, !is_job))
    }
}

/// Adds the remnants, with a warning for each that no part can use.
fn add_rack(job: &mut Job, rack: Reading, teller: Teller<'_>) {
    let materials: BTreeSet<String> = job.parts.iter().map(|part| material_key(&part.material)).collect();
    let mut unused = Vec::new();
    for (index, stock) in rack.job.stock.into_iter().enumerate() {
        let row = rack.origins.get(index).map_or(index as u32 + 1, |origin| origin.row);
        let is_of_no_part = !(stock.material.is_empty()
            || materials.is_empty()
            || materials.contains(&material_key(&stock.material)));
        let material = Argument::excerpt(&stock.material);
        let cause = match add_stock(job, stock) {
            Err(_) => message!("cli-remnant-unnamed"),
            Ok(()) if is_of_no_part => message!("cli-remnant-unused", material = material),
            Ok(()) => continue,
        };
        unused.push(message!("import-in-row", row = row, cause = cause));
    }
    teller.some_of(unused.len(), unused).iter().for_each(|warning| teller.console.warn(warning));
}
