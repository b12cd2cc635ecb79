//! What would mend a plan that leaves pieces uncut: more bars, or a longer one.

use super::{for_cost, trial};
use retalho_core::text::Message;
use retalho_core::{Length, MaterialPlan, Price, Problem, Supply};

/// New bars with which every piece is cut.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mending {
    /// More of the longest new bar that the job lists.
    pub more: Option<Extra>,
    /// Bars just long enough for the longest uncut part, where no new bar of the job's gives it.
    pub longer: Option<Extra>,
    /// The plan that shows it, in which those bars have the stock rows after the job's last.
    pub plan: MaterialPlan,
}

/// Equal new bars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extra {
    /// Of one bar.
    pub length: Length,
    /// The fewest that were found to do.
    pub count: u32,
}

/// Nothing if the plan is complete.
pub fn mending(problem: &Problem, plan: &MaterialPlan, stop: &dyn Fn() -> bool) -> Option<Mending> {
    let uncut = plan.uncut.iter().filter_map(|uncut| problem.part(uncut.part));
    let needed = uncut.map(|part| part.length).max()? + problem.rules.trim_start + problem.rules.trim_end;
    let usual = problem.stock.iter().filter(|supply| !supply.from_rack).map(|supply| supply.length).max();
    let longer = (Some(needed) > usual).then_some(needed);

    // The job's own stock is free here, and a bar that it does not list is the last resort.
    let mut mended = Problem { priced: true, ..for_cost(problem) };
    mended.stock.iter_mut().for_each(|supply| supply.price = Price(0));
    let first_row = problem.stock.last().map_or(0, |last| last.row + 1);
    let offers = [(first_row, usual, 1), (first_row + 1, longer, 1000)];
    mended.stock.extend(offers.into_iter().filter_map(|(row, length, price)| {
        let price = Price(Price::SCALE.into()) * price;
        Some(Supply { row, length: length?, quantity: None, price, from_rack: false })
    }));
    let plan = trial(&mended, plan, stop).filter(|plan| plan.uncut.is_empty())?;
    let [more, longer] = offers.map(|(row, length, _)| {
        let count = plan.bars.iter().filter(|bar| bar.stock == row).map(|bar| bar.count).sum();
        length.filter(|_| count > 0).map(|length| Extra { length, count })
    });
    Some(Mending { more, longer, plan })
}

impl Mending {
    /// What to get, in plain words.
    pub fn sentence(&self, problem: &Problem) -> Message {
        let fill = |text: Message, extra: Extra| {
            text.with("count", extra.count).with("length", extra.length.as_new_bar(problem.unit))
        };
        let longer = self.longer.map(|longer| fill(message!("advice-longer-bars"), longer));
        let more = self.more.map(|more| fill(message!("advice-more-bars"), more));
        let bars = more.into_iter().chain(longer);
        let bars = bars.reduce(|first, second| message!("advice-and", first = first, second = second));
        bars.map_or(message!("advice-mend-search"), |bars| message!("advice-mend", bars = bars))
    }
}
