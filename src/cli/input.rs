//! From a file and flags to a job.

use std::path::Path;

use retalho::formats::json::read_job;
use retalho::message;
use retalho::model::Job;
use retalho::text::Message;

use super::console::Console;

#[derive(clap::Args)]
pub struct Input {}

impl Input {
    pub fn read(&self, path: &Path, _console: Console) -> Result<Job, Message> {
        let text = std::fs::read_to_string(path).map_err(|fault| {
            message!("cli-cannot-read", file = path.display().to_string(), cause = fault.to_string())
        })?;
        Ok(read_job(&text)?)
    }
}
