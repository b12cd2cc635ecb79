//! All the jobs of an order book as one job.

use std::collections::BTreeMap;

use super::Book;
use retalho_core::{
    Fields, Job, JobError, Length, MinRemnant, Part, Price, Problem, Settings, Stock, Turn, limits,
    material_key,
};

/// What the jobs say of one material.
struct Material {
    name: String,
    settings: Settings,
    priced: bool,
    /// How many bars there are of each length and price. `None` is unlimited. With it are the fields
    /// that all those bars share.
    stock: BTreeMap<(Length, Price), (Option<u32>, Fields)>,
}

impl Book {
    /// The batch, with the remnants that the jobs themselves listed: a job to plan like any other.
    pub fn as_one_job(&self) -> Result<Job, JobError> {
        let mut job = self.batch()?;
        job.stock.extend(self.listed.iter().cloned());
        Ok(job)
    }

    /// The jobs' rows of parts in order, each label starting with its job's name. The rack is left out.
    ///
    /// Where jobs differ on what fits, the strictest rule holds. The other settings are the first job's.
    pub(super) fn batch(&self) -> Result<Job, JobError> {
        let problems: Vec<Vec<Problem>> = self.jobs.iter().map(Job::problems).collect::<Result<_, _>>()?;
        let mut materials = BTreeMap::<String, Material>::new();
        for (job, problems) in self.jobs.iter().zip(&problems) {
            for problem in problems {
                let key = material_key(&problem.material);
                materials.entry(key).or_insert_with(|| Material::new(job, problem)).add(job, problem);
            }
        }
        let mut batch = Job { unit: self.spending.unit, ..Job::default() };
        for (job, problems) in self.jobs.iter().zip(&problems) {
            batch.parts.extend(parts(job, problems, &materials));
        }
        for Material { name, settings, priced, stock } in materials.into_values() {
            batch.stock.extend(stock.into_iter().map(|((length, price), (quantity, fields))| Stock {
                material: name.clone(),
                quantity,
                price: priced.then_some(price),
                fields,
                ..Stock::new(length)
            }));
            batch.materials.push((name, settings));
        }
        if batch.materials.windows(2).all(|pair| pair[0].1 == pair[1].1) {
            batch.settings = batch.materials.drain(..).next().unwrap_or_default().1;
        }
        batch.validate()?;
        Ok(batch)
    }
}

/// A job's parts, such that under the batch's settings they are cut as the job would cut them.
fn parts(job: &Job, problems: &[Problem], materials: &BTreeMap<String, Material>) -> Vec<Part> {
    let mut parts = job.parts.clone();
    for problem in problems {
        let shared = &materials[&material_key(&problem.material)].settings;
        for demand in &problem.parts {
            let part = &mut parts[demand.row];
            part.label = label(job, part);
            part.quantity = demand.quantity;
            part.length = demand.length - shared.allowance.unwrap_or_default();
            // The depth is another job's: this one's angles were not to nest.
            part.compound |=
                shared.depth.is_some() && problem.rules.depth.is_none() && part.angles != [0.0; 2];
        }
    }
    parts
}

fn label(job: &Job, part: &Part) -> String {
    let label =
        if part.label.is_empty() { job.name.clone() } else { format!("{}: {}", job.name, part.label) };
    label.chars().take(limits::LABEL_CHARACTERS).collect()
}

impl Material {
    fn new(job: &Job, problem: &Problem) -> Self {
        let settings = Settings {
            goal: Some(problem.rules.goal),
            min_remnant: Some(MinRemnant::Fixed(problem.rules.min_remnant)),
            max_remnants: Some(problem.rules.max_remnants),
            // Each bar carries its own price.
            price_per_metre: None,
            price_per_kilogram: None,
            ..job.settings_of(&problem.material)
        };
        Self { name: problem.material.clone(), settings, priced: true, stock: BTreeMap::new() }
    }

    fn add(&mut self, job: &Job, problem: &Problem) {
        let (shared, rules) = (&mut self.settings, &problem.rules);
        shared.kerf = shared.kerf.max(Some(rules.kerf));
        shared.trim_start = shared.trim_start.max(Some(rules.trim_start));
        shared.trim_end = shared.trim_end.max(Some(rules.trim_end));
        shared.allowance = shared.allowance.min(Some(rules.allowance));
        shared.max_pieces = shared.max_pieces.into_iter().chain(rules.max_pieces).min();
        shared.depth = shared.depth.into_iter().chain(rules.depth).min();
        let fewer_ways =
            |turn: Turn| if rules.turn.ways().len() < turn.ways().len() { rules.turn } else { turn };
        shared.turn = shared.turn.map(fewer_ways);
        self.priced &= problem.priced || problem.stock.is_empty();
        for supply in &problem.stock {
            let own = &job.stock[supply.row].fields;
            let (known, fields) =
                self.stock.entry((supply.length, supply.price)).or_insert_with(|| (Some(0), own.clone()));
            fields.retain(|field| own.contains(field));
            *known = known.zip(supply.quantity).map(|(known, more)| known.saturating_add(more));
        }
    }
}
