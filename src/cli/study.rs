//! The commands that run the solver many times.

use std::process::ExitCode;

use retalho::text::Message;

use super::console::Console;

#[derive(clap::Subcommand)]
pub enum Command {}

pub fn run(command: Command, _console: Console) -> Result<ExitCode, Message> {
    match command {}
}
