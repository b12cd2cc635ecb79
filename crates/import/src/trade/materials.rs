//! Gives each material the depth and the weight that its files state, and each part its angles.
//!
//! A material has one depth. It is the section's height, unless only its flanges are cut at an angle. A part
//! that leans the other way, or both ways, or whose leaning end is also notched, is compound: it never nests.

use std::collections::BTreeMap;

use retalho_core::text::Argument;
use retalho_core::{Length, Settings, Weight, material_key};

use crate::reading::Reading;

/// What the files say of the sections of parts, by the parts' rows.
pub type Sections = Vec<(usize, Section)>;

/// What a file says of one part's section.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    /// Of one metre.
    pub weight: Option<Weight>,
    /// The cuts across the height, then those across the width.
    pub planes: [Plane; 2],
    /// What tells this part from all others, in a format that has one file for each.
    pub identity: Option<String>,
}

/// The two ends of a part, as seen from one side.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Plane {
    /// The size that the cuts lie across.
    pub depth: Option<Length>,
    /// With the signs of [`retalho_core::Part::angles`].
    pub angles: [f64; 2],
    /// An end is at an angle, but is no one straight cut.
    pub is_shaped: bool,
}

impl Plane {
    fn is_mitred(&self) -> bool {
        self.angles != [0.0; 2]
    }
}

/// Gives the reading's materials and parts what their sections say.
pub fn describe(sections: &Sections, reading: &mut Reading) {
    let mut by_material = BTreeMap::<String, Vec<(usize, &Section)>>::new();
    for (row, section) in sections {
        let part = &reading.job.parts[*row];
        by_material.entry(material_key(&part.material)).or_default().push((*row, section));
    }
    // Another list's angles may have no signs at all.
    let is_described = |row: usize| sections.binary_search_by_key(&row, |(row, _)| *row).is_ok();
    for (_, part) in reading
        .job
        .parts
        .iter_mut()
        .enumerate()
        .filter(|(row, part)| part.angles != [0.0; 2] && !is_described(*row))
    {
        part.compound |= by_material.contains_key(&material_key(&part.material));
    }
    for members in by_material.values() {
        describe_material(members, reading);
    }
}

fn describe_material(members: &[(usize, &Section)], reading: &mut Reading) {
    let leaning = |plane: usize| {
        members.iter().filter(move |(_, section)| {
            section.planes[plane].is_mitred() && !section.planes[1 - plane].is_mitred()
        })
    };
    let plane = usize::from(leaning(0).next().is_none() && leaning(1).next().is_some());
    let depth = members.iter().map(|(_, section)| section.planes[plane].depth).min().flatten();
    for &(row, section) in members {
        let [own, other] = [section.planes[plane], section.planes[1 - plane]];
        let part = &mut reading.job.parts[row];
        part.angles =
            [0, 1].map(|end| if own.angles[end] == 0.0 { other.angles[end] } else { own.angles[end] });
        let text = Argument::excerpt(&part.label);
        let cause = match () {
            () if other.is_mitred() && own.is_mitred() => message!("import-compound", text = text),
            () if other.is_mitred() => message!("import-other-plane", text = text),
            () if own.is_mitred() && own.is_shaped => message!("import-shaped-end", text = text),
            () => continue,
        };
        part.compound = true;
        reading.warn(0, cause);
    }
    let weights = || members.iter().filter_map(|(_, section)| section.weight);
    let weight = weights().max().filter(|most| weights().all(|weight| weight.0 >= most.0 - most.0 / 20));
    if depth.is_some() || weight.is_some() {
        let name = reading.job.parts[members[0].0].material.clone();
        reading.job.materials.push((name, Settings { depth, weight, ..Settings::default() }));
    }
}

/// A weight of one metre that a bar could have.
pub fn weight_of_metre(kilograms: f64) -> Option<Weight> {
    (0.001..10_000.0)
        .contains(&kilograms)
        .then(|| Weight::from_kilograms((kilograms * 1000.0).round() / 1000.0))
}
