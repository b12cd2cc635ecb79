//! The worker for the published methods, the studies, advice and learning.

use retalho_workers::{Advise, Learn, PlanInTurn, SolvePublished, Study, handle, serve};

fn main() {
    serve(&[
        handle::<SolvePublished>,
        handle::<Study>,
        handle::<PlanInTurn>,
        handle::<Advise>,
        handle::<Learn>,
    ]);
}
