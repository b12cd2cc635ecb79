//! The worker for the paper's methods and the studies. The page loads it only when one is asked for.

#[path = "../web/solver/inside.rs"]
mod solving;
#[path = "../web/workers/inside.rs"]
mod worker;

use retalho::solve::Method;

fn main() {
    worker::serve(|request| {
        let request = request.as_string().unwrap_or_default();
        let send = |reply: &str| worker::reply(&reply.into());
        assert!(solving::answer(&request, Method::solver, &send), "unknown request");
    });
}
