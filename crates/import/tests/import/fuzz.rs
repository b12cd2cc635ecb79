//! A seeded mutation fuzzer, with one target for each parser. The samples are changed at random and read.
//!
//! As a test, each target makes a few hundred runs. With `FUZZ_SECONDS=600` it goes on for that long, and also
//! fails on a run that hangs. An input that fails is saved in `target/tmp`.

use std::io::{Cursor, Read, Write};
use std::time::{Duration, Instant};
use std::{env, fs, panic};

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use retalho_core::Unit;
use retalho_import::{Options, Severity, Target, read, suggested_depth};

use crate::samples::folder;
use crate::trades::dstv;
use crate::zipped;

const QUICK_RUNS: u64 = 400;
const HANG: Duration = Duration::from_secs(20);
const FRAGMENTS: &str = "0|1|4294967295|99999999999999999999|1e308|-|.|,|;|\t|\n|\n\n|\"|'|/| |x| x |×|х|@|=|+|(|)|**|#|](|¾|mm|in|\
    米|м|é|İ|Ø|L|2020|HFS5-|1.250|Total|Length|Qty|Stock|?|ST\n|AK\n|EN\n|@C|<|>|</|&#0;|A1:XFD1048576| hidden=\"1\"|<f/>|\
     table:number-rows-repeated=\"99999\"| table:number-rows-spanned=\"9\"";

struct Fuzzer(TestRng);

impl Fuzzer {
    fn below(&mut self, count: usize) -> usize {
        self.0.next_u32() as usize % count.max(1)
    }

    /// Binary formats keep their size, since their offsets would all be wrong otherwise.
    fn mutate(&mut self, bytes: &mut Vec<u8>, other: &[u8], keeps_size: bool) {
        let fragments: Vec<&str> = FRAGMENTS.split('|').chain(["|"]).collect();
        for _ in 0..=self.below(6) {
            let start = self.below(bytes.len());
            let end = (start + self.below(12)).min(bytes.len());
            let from = self.below(other.len());
            let new = match self.below(if keeps_size { 1 } else { 6 }) {
                0 => {
                    let byte = [0, 0xff, 0x7f, self.below(256) as u8][self.below(4)];
                    bytes.get_mut(start).into_iter().for_each(|old| *old = byte);
                    continue;
                }
                1 => Vec::new(),
                2 => other[from..(from + self.below(60)).min(other.len())].to_vec(),
                3 => bytes[start..end].repeat(self.below(40)),
                _ => fragments[self.below(fragments.len())].into(),
            };
            let end = if self.below(2) == 0 { start } else { end };
            bytes.splice(start..end, new);
        }
    }

    /// Most changes to a container only break its checksums, so they are made to what it holds.
    fn mutant(&mut self, seed: &[u8], other: &[u8]) -> Vec<u8> {
        let is_container = seed.starts_with(b"PK") || seed.starts_with(b"\xd0\xcf");
        if !is_container || self.below(5) == 0 {
            let mut bytes = seed.to_vec();
            self.mutate(&mut bytes, other, is_container);
            return bytes;
        }
        if let Ok(mut file) = cfb::CompoundFile::open(Cursor::new(seed.to_vec())) {
            let mut records = Vec::new();
            file.open_stream("Workbook").unwrap().read_to_end(&mut records).unwrap();
            self.mutate(&mut records, other, true);
            file.create_stream("Workbook").unwrap().write_all(&records).unwrap();
            return file.into_inner().into_inner();
        }
        let mut archive = zip::ZipArchive::new(Cursor::new(seed)).unwrap();
        let mut entries = Vec::new();
        for index in 0..archive.len() {
            let (mut entry, mut content) = (archive.by_index(index).unwrap(), Vec::new());
            entry.read_to_end(&mut content).unwrap();
            let name = entry.name().unwrap().into_owned();
            if name.contains("sheet") || name.contains("content") || self.below(6) == 0 {
                let own = content.clone();
                self.mutate(&mut content, &own, false);
            }
            entries.push((name, content));
        }
        entries.retain(|(name, _)| !name.contains("theme"));
        zipped(&entries.iter().map(|(name, content)| (name.as_str(), &content[..])).collect::<Vec<_>>())
    }

    fn options(&mut self) -> Options {
        Options {
            target: [Target::Parts, Target::Parts, Target::Stock, Target::Rack][self.below(4)],
            unit: Unit::ALL.get(self.below(10)).copied(),
            hidden: self.below(2) == 0,
            plates: self.below(2) == 0,
            ..Options::default()
        }
    }
}

/// A reading is a valid job, and never nothing in silence.
fn try_input(bytes: &[u8], options: &Options) {
    let Ok(reading) = read(bytes, options) else { return };
    assert_eq!(reading.job.validate(), Ok(()));
    assert!(
        reading.json.is_some()
            || reading.job.parts.len() + reading.job.stock.len() + reading.count(Severity::Fault) > 0
    );
    for part in &reading.job.parts {
        assert!(suggested_depth(&part.material, reading.job.unit).is_none_or(|depth| depth.0 > 0));
    }
}

fn fuzz(target: &str, seeds: &[Vec<u8>]) {
    let seconds = env::var("FUZZ_SECONDS").ok().map(|seconds| Duration::from_secs(seconds.parse().unwrap()));
    let (mut fuzzer, began, mut runs) =
        (Fuzzer(TestRng::deterministic_rng(RngAlgorithm::ChaCha)), Instant::now(), 0);
    while seconds.map_or(runs < QUICK_RUNS, |seconds| began.elapsed() < seconds) {
        let (seed, other) = (fuzzer.below(seeds.len()), fuzzer.below(seeds.len()));
        let (bytes, options, started) =
            (fuzzer.mutant(&seeds[seed], &seeds[other]), fuzzer.options(), Instant::now());
        if panic::catch_unwind(|| try_input(&bytes, &options)).is_err()
            || seconds.is_some() && started.elapsed() > HANG
        {
            let path = format!("{}/fuzz-{target}", env!("CARGO_TARGET_TMPDIR"));
            fs::write(&path, bytes).unwrap();
            panic!("run {runs} failed with {options:?}; its input is {path}");
        }
        runs += 1;
    }
    println!("{target}: {runs} runs");
}

fn samples(endings: &[&str]) -> Vec<Vec<u8>> {
    let mut paths: Vec<_> = fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| endings.iter().any(|ending| path.extension().is_some_and(|own| own == *ending)));
    paths.sort();
    paths.iter().map(|path| fs::read(path).unwrap()).collect()
}

macro_rules! targets {
    ($($name:ident: $seeds:expr,)*) => {$(
        #[test]
        fn $name() {
            fuzz(stringify!($name), &$seeds);
        }
    )*};
}

targets! {
    tables: samples(&["csv", "tsv", "md"]),
    typed_lines: samples(&["txt"]),
    xlsx: samples(&["xlsx"]),
    xls: samples(&["xls"]),
    ods: samples(&["ods"]),
    zips: samples(&["zip"]),
    dstv_files: [dstv("b1", [45, 0, 0, 10], "AK\n  v 0.00u 0.00\n  3000 0\n  3000 200\n  200 200\n").into_bytes()],
    kiss: samples(&["kss"]),
    bvbs: samples(&["abs"]),
}
