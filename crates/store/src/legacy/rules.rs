//! The two rules by which earlier releases planned otherwise. Their plans hold only for a job that spells these out.

use std::collections::BTreeMap;

use retalho_core::{Job, Length, material_key, plain_name};

/// The job as an earlier release understood it. With no kerf named, it had none. Names that differed only in how a
/// size was spaced were two materials, so the later gets a number: `40 x 40 (2)`.
pub fn spelled_out(job: &Job) -> Job {
    let mut job = job.clone();
    job.settings.kerf.get_or_insert(Length::ZERO);
    let parts = job.parts.iter_mut().map(|part| &mut part.material);
    let stock = job.stock.iter_mut().map(|stock| &mut stock.material);
    let mut spellings = BTreeMap::<String, Vec<String>>::new();
    for name in parts.chain(stock).chain(job.materials.iter_mut().map(|(name, _)| name)) {
        let (known, own) = (spellings.entry(material_key(name)).or_default(), plain_name(name));
        let place = known.iter().position(|other| *other == own).unwrap_or(known.len());
        if place == known.len() {
            known.push(own);
        }
        if place > 0 {
            *name = format!("{} ({})", name.trim_end(), place + 1);
        }
    }
    job
}

#[cfg(test)]
mod tests {
    use retalho_core::{Claim, Cut, Part, Stock, Unit, check_plan};

    use super::*;

    #[test]
    fn a_plan_with_no_kerf_and_two_spellings_of_a_size_still_holds() {
        let mm = |count| Length::new(count, Unit::Millimetre);
        let part = |material: &str| Part { material: material.into(), ..Part::new(mm(3000), 2) };
        let stock = vec![Stock::new(mm(6000)), Stock { material: "40 X 40".into(), ..Stock::new(mm(7000)) }];
        let job = Job { parts: vec![part("40x40"), part("40 x 40")], stock, ..Job::default() };
        let check = |job: &Job| {
            let claims = [0, 1].map(|row| Claim::unproven(vec![Cut::new(row, 1, vec![row; 2])]));
            check_plan(&job.problems().unwrap(), claims.into())
        };
        assert!(check(&job).is_err());
        assert_eq!(check(&spelled_out(&job)).unwrap().materials[1].material, "40 x 40 (2)");
    }
}
