//! An order book cut five ways, from a shop with no rack to one batch.

use std::cell::RefCell;

use super::{Book, Entry, JobPlan, Remnants};
use crate::amount::{long_length, money};
use crate::study::chart::{ONE, Scale};
use crate::study::totals::{Spending, note_uncut, share};
use crate::study::{Chart, Report, Row, Runner, Table};
use retalho_core::text::{Argument, Message};
use retalho_core::{Job, Length, Unit};

/// The entries of each way, as far as they are planned.
#[derive(Clone, Debug, Default)]
pub struct Ways {
    /// Each job with no rack.
    pub alone: Vec<Entry>,
    /// In order with the rack, by a careful operator with no software: the baseline of every saving.
    pub by_hand: Vec<Entry>,
    /// In order with the rack, each job as well as it can be planned alone.
    pub in_order: Vec<Entry>,
    /// In order with the rack, each job with the later ones in view.
    pub ahead: Vec<Entry>,
    /// One entry for all the jobs.
    pub batch: Vec<Entry>,
}

/// What do these jobs need, and how much does planning them together save?
pub fn book(book: &Book, runner: &Runner<'_>) -> Result<Report, Message> {
    book.cut(runner).map(|(report, _)| report)
}

impl Book {
    /// [`book`], with the entries behind the report.
    pub fn cut(&self, runner: &Runner<'_>) -> Result<(Report, Ways), Message> {
        let (batch, ways) = (self.batch(), RefCell::default());
        let step = |_: &[()]| self.step(&mut ways.borrow_mut(), batch.as_ref().ok(), runner);
        let report = |_: &[()]| {
            let mut report = self.report(&ways.borrow());
            if let Err(fault) = &batch {
                report.note(message!("study-book-no-batch", cause = fault.message()));
            }
            report
        };
        let report = runner.steps(2 * self.jobs.len() + if batch.is_ok() { 2 } else { 0 }, step, report)?;
        Ok((report, ways.take()))
    }

    /// Each job's plan when they are cut in order, with the later ones in view.
    pub fn plans_in_turn(&self, runner: &Runner<'_>) -> Result<Vec<JobPlan>, Message> {
        let mut entries = Vec::new();
        for job in &self.jobs {
            entries.push(Entry::cut(job, self.rack_after(&entries), runner)?);
        }
        if let Ok(batch) = self.batch() {
            entries = self.look_ahead(&Entry::cut(&batch, &self.rack, runner)?, &entries, runner)?;
        }
        Ok(self.job_plans(&entries, &self.reservations(&entries)))
    }

    fn step(&self, ways: &mut Ways, batch: Option<&Job>, runner: &Runner<'_>) -> Result<(), Message> {
        if let Some(job) = self.jobs.get(ways.in_order.len()) {
            ways.by_hand.push(Entry::cut_by_hand(job, self.rack_after(&ways.by_hand))?);
            ways.in_order.push(Entry::cut(job, self.rack_after(&ways.in_order), runner)?);
        } else if let Some(job) = self.jobs.get(ways.alone.len()) {
            ways.alone.push(Entry::cut_alone(job, runner)?);
        } else if let Some(planned) = ways.batch.first() {
            ways.ahead = self.look_ahead(planned, &ways.in_order, runner)?;
        } else if let Some(batch) = batch {
            ways.batch.push(Entry::cut(batch, &self.rack, runner)?);
        }
        Ok(())
    }

    fn report(&self, ways: &Ways) -> Report {
        let mut report = Report::default();
        if ways.in_order.is_empty() {
            return report;
        }
        let sums = [&ways.alone, &ways.by_hand, &ways.in_order, &ways.ahead, &ways.batch];
        let [alone, by_hand, in_order, ahead, batch] = sums.map(|entries| Entry::sum(entries));
        let mut rows = Vec::new();
        if ways.alone.len() == self.jobs.len() {
            rows.push(self.way(message!("study-book-alone"), &alone));
            rows.push(self.way(message!("study-by-hand"), &by_hand));
            rows.push(Row {
                marked: ways.ahead.is_empty(),
                ..self.way(message!("study-book-in-order"), &in_order)
            });
            report.verdict.push(self.saving(&in_order, &by_hand));
        }
        if !ways.ahead.is_empty() {
            rows.push(Row { marked: true, ..self.way(message!("study-book-ahead"), &ahead) });
            rows.push(self.way(message!("study-book-batch"), &batch));
            let greater = |text, sum, before| self.greater_saving(text, sum, [before, &by_hand]);
            report.verdict.extend(greater(message!("study-book-ahead-saves"), &ahead, &in_order));
            report.verdict.extend(greater(message!("study-book-batch-saves"), &batch, &ahead));
        }
        report.tables.push(Table { caption: message!("study-book-ways"), headings: self.headings(), rows });
        self.add_jobs(&mut report, ways);
        report.note(message!("study-book-rack-at-start", rack = self.rack_size(&self.rack)));
        let [largest, usual] =
            [&ways.ahead, &ways.in_order].map(|way| way.iter().map(|entry| entry.rack.count()).max());
        if let Some((count, usual)) = largest.zip(usual).filter(|(count, usual)| count > usual) {
            report.note(message!("study-book-ahead-note", largest = count, usual = usual));
        }
        if self.measure().net {
            report.note(message!("study-net-cost-note"));
        }
        note_uncut(&mut report, alone.uncut + by_hand.uncut + in_order.uncut + batch.uncut);
        if !(in_order.proven && alone.proven && batch.proven) {
            report.note(message!("study-unproven-note"));
        }
        report
    }

    /// The details of the way that is marked: looking ahead, once that is planned.
    fn add_jobs(&self, report: &mut Report, ways: &Ways) {
        let (caption, entries) = if ways.ahead.is_empty() {
            (message!("study-book-job-by-job"), &ways.in_order)
        } else {
            (message!("study-book-ahead-job-by-job"), &ways.ahead)
        };
        if ways.alone.len() == self.jobs.len() {
            let reservations = self.reservations(entries);
            report.plans = self.job_plans(entries, &reservations);
            report.tables.extend((!reservations.is_empty()).then(|| self.reserved_table(&reservations)));
        }
        report.tables.push(self.job_by_job(caption, entries));
        report.charts.extend((self.jobs.len() > 1).then(|| self.rack_chart(entries)));
    }

    /// What savings are counted in.
    fn measure(&self) -> Spending {
        Spending { net: self.for_value, ..self.spending }
    }

    fn saving(&self, in_order: &Entry, by_hand: &Entry) -> Message {
        if in_order.uncut != by_hand.uncut {
            return message!("study-uncut-differs", planned = in_order.uncut, by_hand = by_hand.uncut);
        }
        let saves = self.greater_saving(message!("study-book-saves"), in_order, [by_hand; 2]);
        saves.unwrap_or(message!("study-book-saves-nothing"))
    }

    /// `text` with the saving over cutting by hand, if `sum` beats that and the way before it.
    fn greater_saving(&self, text: Message, sum: &Entry, [before, by_hand]: [&Entry; 2]) -> Option<Message> {
        let [spent, before, baseline] = [sum, before, by_hand].map(|sum| sum.spent(self.measure()));
        (spent < before.min(baseline) && sum.uncut <= by_hand.uncut).then(|| {
            let saved = baseline - spent;
            text.with("saving", self.spending.argument(saved)).with("share", share(saved, baseline))
        })
    }

    fn headings(&self) -> Vec<Message> {
        let mut headings = vec![message!("study-book-way"), message!("study-bars"), message!("study-bought")];
        headings.extend(self.spending.priced.then(|| message!("study-cost")));
        headings.extend(self.for_value.then(|| self.measure().heading()));
        headings.extend([message!("study-scrap"), message!("study-book-rack-at-end")]);
        headings
    }

    fn way(&self, name: Message, sum: &Entry) -> Row {
        let (bars, unit) = (sum.purchases.values().sum::<u32>(), self.spending.unit);
        let mut cells = vec![with_uncut(name, sum).into(), bars.into(), long_length(sum.bought, unit)];
        cells.extend(self.spending.priced.then(|| money(sum.cost)));
        cells.extend(self.for_value.then(|| self.spending.argument(sum.spent(self.measure()))));
        cells.extend([long_length(sum.scrap, unit), self.rack_size(&sum.rack).into()]);
        Row::plain(cells)
    }

    fn job_by_job(&self, caption: Message, entries: &[Entry]) -> Table {
        let row = |(turn, entry): (usize, &Entry)| {
            Row::plain(vec![
                with_uncut(self.job_name(turn), entry).into(),
                purchases(entry, self.jobs[turn].unit),
                self.spending.argument(entry.spent(self.spending)),
                entry.taken.into(),
                entry.kept.into(),
                self.rack_size(&entry.rack).into(),
            ])
        };
        let headings = vec![
            message!("study-book-job"),
            message!("study-book-buy"),
            self.spending.heading(),
            message!("study-book-taken"),
            message!("study-book-kept"),
            message!("study-book-rack-after"),
        ];
        Table { caption, headings, rows: entries.iter().enumerate().map(row).collect() }
    }

    fn rack_chart(&self, entries: &[Entry]) -> Chart {
        let jobs = Scale::of_names(
            message!("study-book-after-job"),
            (1..=self.jobs.len()).map(Into::into).collect(),
        );
        let counts: Vec<i128> = entries.iter().map(|entry| i128::from(entry.rack.count()) * ONE).collect();
        Chart::new(jobs, Scale::of_values(message!("study-book-on-rack"), &counts, ONE), true)
    }

    fn rack_size(&self, rack: &Remnants) -> Message {
        match rack.count() {
            0 => message!("study-book-rack-empty"),
            count => message!(
                "study-book-rack",
                count = count,
                length = long_length(rack.length(), self.spending.unit)
            ),
        }
    }
}

fn with_uncut(name: Message, entry: &Entry) -> Message {
    match entry.uncut {
        0 => name,
        count => message!("study-aside", text = name, aside = message!("summary-uncut", count = count)),
    }
}

/// `3 × 6000 mm 40x40x2, 1 × 6000 mm 30x5`.
fn purchases(entry: &Entry, unit: Unit) -> Argument {
    let line = |((material, length), &count): (&(String, Length), &u32)| {
        let bars = message!("summary-bars", count = count, length = length.as_new_bar(unit));
        match material.trim() {
            "" => bars,
            material => message!("study-aside", text = bars, aside = Argument::excerpt(material)),
        }
    };
    let lines: Vec<Message> = entry.purchases.iter().map(line).collect();
    if lines.is_empty() { message!("summary-buy-nothing") } else { list(&lines) }.into()
}

/// Joined by halves, so that a long list is never nested too deep to read back.
fn list(lines: &[Message]) -> Message {
    match lines.split_at(lines.len() / 2) {
        ([], only) => only[0].clone(),
        (first, second) => message!("study-list", first = list(first), second = list(second)),
    }
}
