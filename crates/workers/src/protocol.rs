//! The one protocol. A request and each of its replies is the task's name and then a body, both in postcard.
//!
//! Readers of JSON would make the first load a tenth larger. Postcard does not describe itself, so a type that
//! travels in it can't use serde's `flatten`, `untagged`, `tag` or `skip_serializing_if`.

use retalho_core::message;
use retalho_core::text::Message;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// The programs that a worker can run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Program {
    /// The exact engine and the plans made by hand. It loads with the page, so it holds nothing else.
    Solver,
    /// The published methods, the studies, advice and learning. It loads when first used.
    Study,
    /// Reads lists and writes plans. It holds the spreadsheet code, and loads when first used.
    Files,
}

impl Program {
    /// The name of its files in the site, and of its source in `src/bin`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solver => "solver",
            Self::Study => "study",
            Self::Files => "files",
        }
    }
}

/// A kind of request.
pub trait Task: Serialize + DeserializeOwned {
    /// One word, which no other task has.
    const NAME: &'static str;
    /// The program that carries it out.
    const PROGRAM: Program;
    /// What it gives.
    type Answer: Serialize + DeserializeOwned + 'static;

    /// Does the work, in the worker. `so_far` sends an answer that a later one will replace.
    fn run(self, so_far: &dyn Fn(Self::Answer)) -> Result<Self::Answer, Message>;
}

/// What the page hears of a task: any number of `SoFar`, and then one of the others.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply<Answer> {
    /// A busy worker can't be asked for its best, so it sends each as it comes.
    SoFar(Answer),
    /// The last answer.
    Done(Answer),
    /// Why there is none.
    Failed(Message),
}

impl<Answer> Reply<Answer> {
    /// The worker crashed, never loaded, or sent what can't be read.
    pub fn broken() -> Self {
        Self::Failed(message!("page-worker-failed"))
    }

    /// Whether no further reply will come.
    pub fn is_last(&self) -> bool {
        !matches!(self, Self::SoFar(_))
    }

    /// The answer, last or not.
    pub fn answer(self) -> Result<Answer, Message> {
        match self {
            Self::SoFar(answer) | Self::Done(answer) => Ok(answer),
            Self::Failed(cause) => Err(cause),
        }
    }
}

/// Takes a request and the way to reply, and says whether the request was its own. See [`handle`].
pub type Handler = fn(&[u8], &dyn Fn(&[u8])) -> bool;

/// The bytes that asks a worker for `task`.
pub fn write_request<T: Task>(task: &T) -> Vec<u8> {
    write(T::NAME, task)
}

/// A reply to a `T`, or `None` for a late reply to a task of another kind.
pub fn read_reply<T: Task>(reply: &[u8]) -> Option<Reply<T::Answer>> {
    Some(postcard::from_bytes(body(T::NAME, reply)?).unwrap_or_else(|_| Reply::broken()))
}

/// The [`Handler`] of a task: if `request` is a `T`, carries it out and replies through `send`.
pub fn handle<T: Task>(request: &[u8], send: &dyn Fn(&[u8])) -> bool {
    let Some(body) = body(T::NAME, request) else { return false };
    let send = |reply: Reply<T::Answer>| send(&write(T::NAME, &reply));
    send(match postcard::from_bytes::<T>(body) {
        Ok(task) => task.run(&|answer| send(Reply::SoFar(answer))).map_or_else(Reply::Failed, Reply::Done),
        Err(_) => Reply::broken(),
    });
    true
}

/// What can't be written goes without its body, so that the other end finds it broken.
fn write(name: &str, body: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(&(name, body)).or_else(|_| postcard::to_allocvec(name)).unwrap_or_default()
}

fn body<'a>(name: &str, message: &'a [u8]) -> Option<&'a [u8]> {
    let (named, body) = postcard::take_from_bytes::<&str>(message).ok()?;
    (named == name).then_some(body)
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::time::Duration;

    use retalho_core::{Job, Length, Part, Status, Stock, Unit, check_plan};
    use retalho_solver::Method;

    use super::*;
    use crate::{ReadList, Solve};

    fn replies<T: Task>(request: &[u8]) -> Vec<Reply<T::Answer>> {
        let heard = RefCell::new(Vec::new());
        assert!(handle::<T>(request, &|reply| heard.borrow_mut().push(read_reply::<T>(reply).unwrap())));
        heard.into_inner()
    }

    #[test]
    fn a_solve_sends_its_first_plan_and_ends_with_a_proven_one() {
        let length = |count| Length::new(count, Unit::Millimetre);
        let parts = vec![Part::new(length(400), 2), Part::new(length(300), 4)];
        let problems =
            Job { parts, stock: vec![Stock::new(length(1010))], ..Job::default() }.problems().unwrap();
        let task =
            Solve { method: Method::Exact, limit: Duration::MAX, problems: problems.clone(), start: None };
        let mut heard = replies::<Solve>(&write_request(&task));
        let Some(Reply::Done(claims)) = heard.pop() else { panic!("no last answer") };
        assert!(!heard.is_empty() && !heard.iter().any(Reply::is_last));
        let plan = check_plan(&problems, claims).unwrap();
        assert_eq!((plan.status(), plan.materials[0].figures.bars), (Status::Optimal, 2));
    }

    #[test]
    fn a_list_that_is_not_utf_8_arrives_whole() {
        let list = b"name,length,quantity\nCaf\xe9 cr\xe8me,1200,4\n".to_vec();
        let file = retalho_import::File { name: String::new(), bytes: list.into(), is_enclosed: false };
        let request = write_request(&ReadList { files: vec![file], options: Default::default() });
        let job = replies::<ReadList>(&request).remove(0).answer().unwrap().job;
        assert_eq!((job.parts[0].label.as_str(), job.parts[0].quantity), ("Café crème", 4));
    }

    #[test]
    fn another_task_is_passed_over_and_a_damaged_one_fails() {
        assert!(!handle::<Solve>(&write("read", &()), &|_| panic!("a reply")));
        assert!(read_reply::<Solve>(&write("rehearse", &Reply::Done(()))).is_none());
        assert_eq!(replies::<Solve>(&write("solve", &())), [Reply::broken()]);
        assert_eq!(read_reply::<Solve>(&write("solve", &())), Some(Reply::broken()));
    }
}
