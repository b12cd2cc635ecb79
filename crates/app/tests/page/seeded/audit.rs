//! Adds a shop up from its bare operations, with none of the code that it does that with itself. Ends are square.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use retalho_core::Length;
use retalho_shop::jobs::Release;
use retalho_shop::log::{Change, Clock, Correction, Fact, Operation, Subject};
use retalho_shop::remainder::JobList;
use retalho_shop::{Conflict, Id, Shop};

/// Lengths, but for the last.
#[derive(Debug, Default)]
pub struct Books {
    /// Remnants that were entered, and new bars that were begun.
    entered: i64,
    /// What measuring has added or taken away, and bars that only a plan tells of.
    found: i64,
    pieces: i64,
    kerfs: i64,
    scrap: i64,
    pub bars_cut_twice: usize,
}

/// The facts that are not undone, in order, by subject.
fn standing(shop: &Shop) -> BTreeMap<Subject, Vec<Fact>> {
    let mut facts: Vec<Fact> = shop.log().operations().iter().filter_map(Operation::read).collect();
    facts.sort_by_key(|fact| Reverse(fact.stamp));
    let (mut undoings, mut standing) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
    for fact in facts {
        if !undoings.iter().any(|undoing: &Change| undoing.undoes().unwrap().contains(fact.stamp.1)) {
            undoings.extend(fact.change.undoes().map(|_| fact.change.clone()));
            standing.entry(fact.subject).or_default().insert(0, fact);
        }
    }
    standing
}

/// What the releases have done.
#[derive(Default)]
struct Sawn {
    /// Each remnant's length, and the clock of its last cut.
    left: BTreeMap<Id, (i64, Clock)>,
    /// The length that each release took a bar from the rack to have.
    taken: BTreeMap<Id, Vec<i64>>,
    /// By job.
    good_pieces: BTreeMap<Id, u32>,
}

impl Sawn {
    fn add(
        &mut self,
        id: Id,
        release: &Release,
        facts: &[Fact],
        is_planned: impl Fn(Id) -> bool,
        books: &mut Books,
    ) {
        // For each piece that was ever ticked: whether it is cut, whether it is spoiled, and since when.
        let mut ticks = BTreeMap::<u32, (bool, bool, Clock)>::new();
        for fact in facts {
            let (pieces, is_cut, is_spoiled): (Vec<u32>, _, _) = match &fact.change {
                Change::Ticked { pieces, is_cut } => {
                    (pieces.iter().flat_map(Clone::clone).collect(), *is_cut, false)
                }
                Change::Spoiled(pieces) => (pieces.clone(), true, true),
                _ => continue,
            };
            for piece in pieces {
                let (was_cut, was_spoiled, since) = ticks.get(&piece).copied().unwrap_or((false, false, 0));
                ticks.insert(
                    piece,
                    (
                        is_cut,
                        is_cut && (is_spoiled || was_spoiled),
                        if was_cut == is_cut { since } else { fact.stamp.0 },
                    ),
                );
            }
        }
        let bars = release.cuts.iter().flatten().flat_map(|cut| vec![cut; cut.count as usize]);
        let mut numbers = 0..;
        for (station, bar) in bars.enumerate() {
            let pieces: Vec<_> = bar
                .parts
                .iter()
                .map(|&row| (row, ticks.get(&numbers.next().unwrap()).copied().unwrap_or_default()))
                .collect();
            let cut: Vec<_> = pieces.iter().filter(|(_, tick)| tick.0).collect();
            if cut.is_empty() {
                continue;
            }
            let (stock, settings) = (
                &release.job.stock[bar.stock],
                release.job.settings_of(&release.job.parts[bar.parts[0]].material),
            );
            match release.sources.iter().find(|source| source.row == bar.stock) {
                Some(source) => self.taken.entry(source.bar).or_default().push(stock.length.0),
                None => books.entered += stock.length.0,
            }
            let trim = settings.trim_start.filter(|_| !stock.remnant).unwrap_or_default().0;
            let lengths: i64 = cut.iter().map(|(row, _)| release.job.parts[*row].length.0).sum();
            let kerfs = (settings.kerf.unwrap().0 * cut.len() as i64).min(stock.length.0 - trim - lengths);
            let rest = stock.length.0 - trim - lengths - kerfs;
            let is_kept = rest > 0 && (cut.len() < pieces.len() || rest >= 300_000_000);
            if is_kept {
                self.left
                    .insert(id.child(station), (rest, pieces.iter().map(|(_, tick)| tick.2).max().unwrap()));
            }
            (books.pieces, books.kerfs) = (books.pieces + lengths, books.kerfs + kerfs);
            books.scrap += trim + if is_kept { 0 } else { rest };
            for (row, _) in cut.iter().filter(|(_, tick)| !tick.1) {
                let job = release.jobs.iter().find(|job| job.rows.contains(row)).unwrap().id;
                *self.good_pieces.entry(job).or_default() += u32::from(is_planned(job));
            }
        }
    }
}

/// Checks that each piece is cut or owed once, and that the length which came in is all somewhere.
pub fn audit(shop: &Shop) -> Books {
    let (facts, mut books, mut sawn) = (standing(shop), Books::default(), Sawn::default());
    let about = |subject| facts.get(&subject).map_or(&[][..], Vec::as_slice);
    let mut described = BTreeMap::<Id, Vec<Length>>::new();
    for (subject, fact) in
        facts.iter().flat_map(|(&subject, facts)| facts.iter().map(move |fact| (subject, fact)))
    {
        if let (Subject::Release(id), Change::Released(packed)) = (subject, &fact.change) {
            let release = packed.unpack().unwrap();
            let is_planned =
                |job| about(Subject::Job(job)).iter().any(|fact| fact.change == Change::Planned(id));
            sawn.add(id, &release, about(subject), is_planned, &mut books);
            release
                .sources
                .iter()
                .for_each(|it| described.entry(it.bar).or_default().push(release.job.stock[it.row].length));
        }
    }

    let entered =
        facts.keys().filter_map(|subject| if let Subject::Bar(bar) = subject { Some(bar) } else { None });
    let bars: BTreeSet<Id> = entered.chain(sawn.left.keys()).chain(described.keys()).copied().collect();
    for bar in bars {
        let (left, mut is_removed) = (sawn.left.get(&bar), false);
        let (mut length, last_cut) = (left.map(|left| left.0), left.map_or(Clock::MIN, |left| left.1));
        for Fact { stamp: (clock, _), change, .. } in about(Subject::Bar(bar)) {
            let measured = match change {
                Change::Added(details) if length.is_none() => {
                    books.entered += *length.insert(details.length.0);
                    None
                }
                Change::Added(details) => Some(details.length),
                Change::Corrected(all) => {
                    all.iter().find_map(|it| if let Correction::Length(to) = it { Some(*to) } else { None })
                }
                _ => None,
            };
            if let Some((length, measured)) = length.as_mut().zip(measured).filter(|_| *clock >= last_cut) {
                books.found += measured.0 - std::mem::replace(length, measured.0);
            }
            is_removed |= matches!(change, Change::Removed(_));
        }
        match (sawn.taken.get(&bar), length) {
            (Some(taken), _) => {
                books.found += taken.iter().sum::<i64>() - length.unwrap_or(0);
                books.bars_cut_twice += usize::from(taken.len() > 1);
                let is_agreed = about(Subject::Bar(bar)).iter().any(|fact| fact.change == Change::Agreed);
                assert!(
                    taken.len() == 1 || is_agreed || shop.conflicts().contains(&Conflict::BarCutTwice(bar))
                );
            }
            (None, Some(length)) => books.scrap += if is_removed { length } else { 0 },
            // Only a plan tells of it, so it may be on the rack only while that plan counts on it.
            (None, None) => {
                let shown =
                    shop.on_rack(bar).inspect(|shown| assert!(shown.reserved_by.is_some() && !is_removed));
                books.found += shown.map_or(0, |shown| shown.details.length.0);
            }
        }
    }
    let rack: i64 = shop.rack().map(|bar| bar.details.length.0).sum();
    assert_eq!(books.entered + books.found, books.pieces + books.kerfs + books.scrap + rack, "{books:?}");

    for summary in shop.jobs() {
        let listed = JobList::saved(shop.job(summary.id).unwrap());
        let (tally, ordered) =
            (listed.tally(shop), listed.list.job.parts.iter().map(|part| part.quantity).sum::<u32>());
        let in_vain: u32 = tally.in_vain.iter().map(|pieces| pieces.count).sum();
        assert_eq!((summary.pieces, summary.cut + tally.owed_in_all()), (ordered, ordered));
        assert_eq!(summary.cut + in_vain, sawn.good_pieces.get(&summary.id).copied().unwrap_or(0));
    }
    books
}
