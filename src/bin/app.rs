//! The page.

#[path = "../web/mod.rs"]
mod web;

fn main() {
    web::start();
}
