//! What passes between the page and a solving worker, as JSON. Tuples cost the page less code than structs.

use retalho::model::{Claim, Cut};
use retalho::solve::Method;
use retalho::text::Message;

/// The method, its seconds, the problems, and perhaps bars for a lone problem to go on from.
pub type Request<Problems> = (Method, f64, Problems, Option<Vec<Cut>>);

/// Whether this is the last reply, and a claim for each problem. Only a lone problem gets earlier ones.
pub type Reply = (bool, Result<Vec<Claim>, Message>);
