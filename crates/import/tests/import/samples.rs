//! Every file in `tests/lists`, against what `expected.json` says that it holds.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use retalho_core::{Length, Unit};
use retalho_import::{Options, Reading, Severity, read};
use serde::Deserialize;

use crate::notes;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Expected {
    unit: Unit,
    /// Lengths and quantities.
    #[serde(default)]
    parts: Vec<(f64, u32)>,
    materials: Option<usize>,
    #[serde(default)]
    labels: Vec<String>,
    /// Without their signs, the smaller first.
    angles: Option<Vec<[f64; 2]>>,
    /// With their signs, and none for a part that never nests.
    nests_as: Option<Vec<Option<[f64; 2]>>>,
    /// A question is as good as the right reading, if its answers lead there.
    #[serde(default)]
    may_ask: bool,
    kerf: Option<f64>,
    #[serde(default)]
    stock: Vec<f64>,
    /// In a note.
    #[serde(default)]
    says: String,
    /// In an error or a fault.
    refused: Option<String>,
}

pub fn folder() -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", "lists"].iter().collect()
}

#[test]
fn every_sample_is_read_as_expected() {
    let all = fs::read(folder().join("expected.json")).unwrap();
    for (name, expected) in serde_json::from_slice::<BTreeMap<String, Expected>>(&all).unwrap() {
        let bytes = fs::read(folder().join(&name)).unwrap();
        let options = Options { unit: Some(expected.unit), ..Options::default() };
        let answered = if expected.may_ask { answers_that_fit(&bytes, &options, &expected) } else { None };
        let outcome = read(&bytes, &answered.unwrap_or(options));
        let said = outcome.as_ref().map_or_else(ToString::to_string, notes);
        let is_clear =
            |reading: &Reading| reading.count(Severity::Fault) == 0 && reading.questions.is_empty();
        assert_eq!(outcome.as_ref().is_ok_and(is_clear), expected.refused.is_none(), "{name}: {said}");
        let first = read(&bytes, &Options { unit: Some(expected.unit), ..Options::default() });
        let said = said + &first.as_ref().map(notes).unwrap_or_default();
        assert!(said.contains(expected.refused.as_ref().unwrap_or(&expected.says)), "{name}: {said}");
        let (Ok(reading), None) = (outcome, expected.refused) else { continue };

        let (job, length) = (reading.job, |number| Length::from_number(number, expected.unit));
        let parts = job.parts.iter().map(|part| (part.length, part.quantity));
        let wanted = expected.parts.iter().map(|&(number, count)| (length(number), count));
        assert_eq!(pieces(parts), pieces(wanted), "{name}");
        let materials = job.parts.iter().map(|part| &part.material).collect::<BTreeSet<_>>().len();
        assert_eq!(expected.materials.unwrap_or(materials), materials, "{name}");
        assert!(
            expected.labels.iter().all(|label| job.parts.iter().any(|part| part.label == *label)),
            "{name}"
        );
        let sorted = |[start, end]: [f64; 2]| [start.abs().min(end.abs()), start.abs().max(end.abs())];
        let angles: Vec<[f64; 2]> = job.parts.iter().map(|part| sorted(part.angles)).collect();
        assert_eq!(expected.angles.as_ref().unwrap_or(&angles), &angles, "{name}");
        let nests_as: Vec<_> = job.parts.iter().map(|part| (!part.compound).then_some(part.angles)).collect();
        assert_eq!(expected.nests_as.as_ref().unwrap_or(&nests_as), &nests_as, "{name}");
        assert_eq!(job.settings.kerf, expected.kerf.map(length), "{name}");
        assert!(
            job.stock.iter().map(|stock| stock.length).eq(expected.stock.into_iter().map(length)),
            "{name}"
        );
    }
}

/// The options with answers that give the expected pieces and materials, if any do.
fn answers_that_fit(bytes: &[u8], options: &Options, expected: &Expected) -> Option<Options> {
    let reading = read(bytes, options).ok()?;
    let Some(question) = reading.questions.first() else {
        let wanted =
            expected.parts.iter().map(|&(number, count)| (Length::from_number(number, expected.unit), count));
        let fits = pieces(reading.rows().map(|(_, length, count)| (length, count))) == pieces(wanted)
            && expected.materials.is_none_or(|count| count == reading.outcome().materials);
        return fits.then(|| options.clone());
    };
    let mut answered = question.answers.iter().map(|answer| options.clone().with(answer.choice.clone()));
    answered.find_map(|options| answers_that_fit(bytes, &options, expected))
}

fn pieces(parts: impl Iterator<Item = (Length, u32)>) -> Vec<Length> {
    let mut pieces: Vec<Length> = parts.flat_map(|(length, count)| vec![length; count as usize]).collect();
    pieces.sort();
    pieces
}
