//! Parts that are longer than every new bar, as segments that lap.

use std::collections::BTreeMap;

use retalho_core::text::Message;
use retalho_core::{Field, Job, JobError, Length, Part, Place, Plan, Problem, Unit, limits, part_name};

/// How segments are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Splice {
    /// How far two segments overlap at a joint.
    pub lap: Length,
    /// No segment is shorter; twice the lap if `None`.
    pub shortest: Option<Length>,
}

impl Splice {
    /// Whether a plan of the job leaves a piece uncut that no new bar holds, though a remnant may hold others like it.
    pub fn is_called_for(job: &Job, problems: &[Problem], plan: &Plan) -> bool {
        problems.iter().zip(&plan.materials).any(|(problem, plan)| {
            let longest_uncut = plan.uncut.iter().map(|uncut| job.parts[uncut.part].length).max();
            longest_part(problem).is_some_and(|longest| longest_uncut > Some(longest))
        })
    }

    /// The job with each part that no new bar holds replaced, in its place, by rows such as `Beam 1/3`.
    ///
    /// They are the fewest whose lengths add up to the part and one lap for each joint. Each but the last is
    /// as long as a bar allows, unless the last would then be too short, or a sliver. The joints are square.
    pub fn apply(self, job: &Job) -> Result<Job, JobError> {
        let sets = job.sets.unwrap_or(1);
        self.apply_to(
            job,
            &job.parts.iter().map(|part| part.quantity.saturating_mul(sets)).collect::<Vec<_>>(),
        )
    }

    /// As [`Self::apply`], for no more pieces than a plan leaves uncut: a long remnant may give one whole.
    /// The plan is of `planned`, which is the job or what is still to cut of it.
    pub fn apply_to_uncut(self, job: &Job, planned: &Job, plan: &Plan) -> Result<Job, JobError> {
        let key = |job: &Job, row: usize| {
            (part_name(job, row), job.parts[row].material.clone(), job.parts[row].length)
        };
        let mut uncut = BTreeMap::<_, u32>::new();
        for pieces in plan.materials.iter().flat_map(|plan| &plan.uncut) {
            *uncut.entry(key(planned, pieces.part)).or_default() += pieces.quantity;
        }
        let share = |(row, part): (usize, &Part)| {
            let left = uncut.entry(key(job, row)).or_default();
            let taken = part.quantity.saturating_mul(job.sets.unwrap_or(1)).min(*left);
            *left -= taken;
            taken
        };
        self.apply_to(job, &job.parts.iter().enumerate().map(share).collect::<Vec<_>>())
    }

    /// `most` is how many pieces of each row may be spliced, in all the sets together.
    fn apply_to(self, job: &Job, most: &[u32]) -> Result<Job, JobError> {
        let mut longest = vec![None; job.parts.len()];
        for problem in job.problems()? {
            let length = longest_part(&problem);
            for row in problem.parts.iter().map(|part| part.row) {
                longest[row] = length.filter(|&longest| job.parts[row].length > longest && most[row] > 0);
            }
        }
        // Where only some sets have a piece spliced, they are no longer alike, and are written out.
        let sets = job.sets.unwrap_or(1);
        let keeps_sets =
            longest.iter().zip(most).all(|(longest, most)| longest.is_none() || most % sets == 0);
        let kept_sets = if keeps_sets { sets } else { 1 };
        let mut parts = Vec::new();
        for (row, part) in job.parts.iter().enumerate() {
            let fault = |cause| Place::Part(row, Field::Length).fault(cause);
            let spliced = longest[row].map_or(0, |_| most[row] / kept_sets);
            let whole = part.quantity * sets / kept_sets - spliced;
            parts.extend((whole > 0).then(|| Part { quantity: whole, ..part.clone() }));
            if let Some(longest) = longest[row] {
                let lengths = self.lengths(part.length, longest, job.unit).map_err(fault)?;
                parts.extend(
                    segments(job, row, &lengths).map(|segment| Part { quantity: spliced, ..segment }),
                );
            }
            if parts.len() > limits::ROWS {
                return Err(fault(message!("rows-past-limit")));
            }
        }
        let spliced = Job { parts, sets: job.sets.filter(|_| keeps_sets), ..job.clone() };
        spliced.validate()?;
        Ok(spliced)
    }

    fn lengths(self, length: Length, longest: Length, unit: Unit) -> Result<Vec<Length>, Message> {
        let (lap, shortest) = (self.lap, self.shortest.unwrap_or(self.lap * 2));
        if lap >= longest {
            let [lap, longest] = [lap, longest.max(Length::ZERO)].map(|length| length.argument(unit));
            return Err(message!("splice-lap-too-long", lap = lap, longest = longest));
        }
        let count = (length - lap).0.unsigned_abs().div_ceil((longest - lap).0.unsigned_abs());
        let count = u32::try_from(count).ok().filter(|&count| count as usize <= limits::ROWS);
        let count = count.ok_or_else(|| message!("rows-past-limit"))?;
        let mut rest = length + lap * (count - 1);
        // A further segment would bring one lap, and need more than that.
        if shortest * count > rest {
            let [shortest, longest] = [shortest, longest].map(|length| length.argument(unit));
            return Err(message!("splice-too-short", shortest = shortest, longest = longest));
        }
        // Nobody can join a sliver: a segment is long enough to keep, wherever the part allows.
        let even_share = Length(rest.0 / i64::from(count)).down_on_tape(unit);
        let sliver = unit.usual_min_remnant().min(even_share);
        let shortest = shortest.max(sliver);
        let segment = |following: u32| {
            let length = longest.min(rest - shortest * following);
            rest = rest - length;
            length
        };
        Ok((0..count).rev().map(segment).collect())
    }
}

/// The longest finished length that a new bar gives, if there is new stock.
fn longest_part(problem: &Problem) -> Option<Length> {
    let new = problem.stock.iter().filter(|supply| !supply.from_rack && supply.quantity != Some(0));
    new.map(|supply| problem.rules.longest_span(supply) - problem.rules.allowance).max()
}

fn segments(job: &Job, row: usize, lengths: &[Length]) -> impl Iterator<Item = Part> {
    let (part, count) = (&job.parts[row], lengths.len());
    let name: String = part_name(job, row).chars().take(limits::LABEL_CHARACTERS - 12).collect();
    (1..).zip(lengths).map(move |(number, &length)| {
        let is_outer = [number == 1, number == count];
        Part {
            label: format!("{name} {number}/{count}"),
            length,
            angles: [0, 1].map(|end| if is_outer[end] { part.angles[end] } else { 0.0 }),
            compound: part.compound && is_outer.contains(&true),
            ..part.clone()
        }
    })
}

#[cfg(test)]
mod tests {
    use retalho_core::{Settings, Stock};

    use super::*;

    fn beam(length: i64) -> Job {
        let beam = Part { label: "Beam".into(), angles: [45.0, 30.0], ..Part::new(Length(length), 2) };
        let (trim_start, allowance) = (Some(Length(7)), Some(Length(3)));
        Job {
            settings: Settings { trim_start, allowance, ..Settings::default() },
            parts: vec![Part::new(Length(50), 1), beam],
            stock: vec![Stock::new(Length(70)), Stock { remnant: true, ..Stock::new(Length(500)) }],
            ..Job::default()
        }
    }

    #[test]
    fn segments_take_the_parts_place_and_its_outer_ends() {
        let job = Splice { lap: Length(10), shortest: None }.apply(&beam(115)).unwrap();
        let rows =
            job.parts.iter().map(|part| (part.label.as_str(), part.length.0, part.quantity, part.angles));
        let segments = [
            ("Beam 1/3", 60, 2, [45.0, 0.0]),
            ("Beam 2/3", 55, 2, [0.0; 2]),
            ("Beam 3/3", 20, 2, [0.0, 30.0]),
        ];
        assert_eq!(rows.skip(1).collect::<Vec<_>>(), segments);
        assert_eq!(job.parts[0], beam(115).parts[0]);
    }

    #[test]
    fn no_segment_is_a_sliver() {
        let mm = |count| Length::new(count, Unit::Millimetre);
        let job =
            Job { parts: vec![Part::new(mm(6003), 1)], stock: vec![Stock::new(mm(6000))], ..Job::default() };
        let spliced = Splice { lap: Length::ZERO, shortest: None }.apply(&job).unwrap();
        assert_eq!(spliced.parts.iter().map(|part| part.length).collect::<Vec<_>>(), [mm(5703), mm(300)]);
    }

    #[test]
    fn segments_are_the_fewest_that_serve_or_the_row_is_refused() {
        for (length, lap, shortest) in itertools::iproduct!(61..200, [0, 10, 29, 59, 60], [1, 20, 45, 61]) {
            let total = |count| length + lap * (count - 1);
            let fewest = (2..300).find(|&count| (shortest * count..=60 * count).contains(&total(count)));
            match (Splice { lap: Length(lap), shortest: Some(Length(shortest)) }).apply(&beam(length)) {
                Ok(job) => {
                    let lengths: Vec<i64> = job.parts[1..].iter().map(|part| part.length.0).collect();
                    assert_eq!(Some(lengths.len() as i64), fewest);
                    assert_eq!(Some(lengths.iter().sum()), fewest.map(total));
                    assert!(lengths.iter().all(|length| (shortest..=60).contains(length)));
                }
                Err(refusal) => assert_eq!((fewest, refusal.place), (None, Place::Part(1, Field::Length))),
            }
        }
    }
}
