//! The worker that reads lists and writes plans. It holds the spreadsheet code, and loads when first used.

#[path = "../web/export/inside.rs"]
mod files;
#[path = "../web/workers/inside.rs"]
mod worker;

fn main() {
    worker::serve(|request| worker::reply(&files::answer(&request)));
}
