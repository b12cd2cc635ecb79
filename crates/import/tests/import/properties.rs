//! Seeded properties of the length parser, the table reader and the writers.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use retalho_core::text::Language;
use retalho_core::{Job, Length, Part, Plan, Stock, Unit, limits, parse_length};
use retalho_files::export::{Format, Marks, Report, write_list};
use retalho_import::{Options, Severity, Target, read};
use retalho_testing::longest_first;

use crate::{notes, parts};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() }
}

/// Text made of what lists are made of, which gets further into the reader than random letters do.
fn list_like() -> impl Strategy<Value = String> {
    let words = "Length|Qty|Unit QTY|Total|Total length|Angle|Price/m|Stock|Type|Width|P|S|K|@|x|×|mm|in|pcs|IPE200|é|ß|İ|¾|\
        1|0|720|1.250|4294967295|99999999999999999999|1e308|-|/|.|'|\"|\"\"|~|°|```|sep=|{| |  |,|,|;|\t|\n|\n|\n|\r";
    prop::collection::vec(select(words.split('|').collect::<Vec<_>>()), 0..40)
        .prop_map(|words| words.concat())
}

fn part() -> impl Strategy<Value = Part> {
    let label = "([=+@'\"-]{0,2}[A-Fé][a-f0-9,;\"<& ]{0,8}[a-f\"])?";
    let length = prop_oneof![
        (1..12_000_i64).prop_map(|millimetres| Length::new(millimetres, Unit::Millimetre)),
        (1..9_000_000_i64).prop_map(|micrometres| Length(micrometres * 1_000)),
        (1..20_000_i64).prop_map(|sixty_fourths| Length(sixty_fourths * 396_875)),
    ];
    let material = select(vec!["", "40x40x2", "Tubo Ø25,4", "=Oak"]);
    let angles = prop::array::uniform2(select(vec![0.0, 0.0, 45.0, -22.5, 67.125]));
    (label, material, length, 1..2_000_u32, angles, prop::bool::weighted(0.2)).prop_map(
        |(label, material, length, quantity, angles, compound)| Part {
            label,
            material: material.into(),
            length,
            quantity,
            angles,
            compound,
            fields: Vec::new(),
        },
    )
}

fn job() -> impl Strategy<Value = Job> {
    (select(&Unit::ALL[..]), prop::collection::vec(part(), 1..6)).prop_map(|(unit, parts)| Job {
        unit,
        parts,
        ..Job::default()
    })
}

/// How one list of three parts might be saved.
#[derive(Clone, Debug)]
struct Saving {
    separator: &'static str,
    line_end: &'static str,
    lengths: [&'static str; 3],
    order: Vec<usize>,
    encoding: &'static str,
    /// Quotes on every cell, a title, empty rows, a total.
    habits: [bool; 4],
}

fn saving() -> impl Strategy<Value = Saving> {
    let lengths = vec![
        ["1250.5", "2400", "410"],
        ["1,250.50", "2,400.00", "410.00"],
        ["1250,5", "2400", "410"],
        ["1.250,5", "2.400", "410"],
        ["1\u{a0}250,5", "2\u{a0}400", "410"],
        ["1,2505 m", "2,4 m", "41 cm"],
        ["1.2505E+03", "2.4E+03", "410 mm"],
    ];
    let encodings = vec!["utf-8", "utf-8 marked", "utf-16le marked", "utf-16be marked", "windows-1252"];
    let layout = (
        select(vec![",", ";", "\t", "|", "; "]),
        select(vec!["\n", "\r\n", "\r"]),
        Just(vec![0, 1, 2, 3]).prop_shuffle(),
    );
    (layout, select(lengths), select(encodings), any::<[bool; 4]>()).prop_map(
        |((separator, line_end, order), lengths, encoding, habits)| Saving {
            separator,
            line_end,
            lengths,
            order,
            encoding,
            habits,
        },
    )
}

impl Saving {
    fn bytes(&self) -> Vec<u8> {
        let [quoted, titled, spaced, totalled] = self.habits;
        let [first, second, third] = self.lengths;
        let mut rows = vec![
            ["Peça", "Perfil", "Comprimento", "Qtde"],
            ["Pé", "Tubo Ø25,4", first, "2"],
            ["Mão-francesa", "Tubo Ø25,4", second, "6"],
            ["Travessa", "40x40", third, "8"],
        ];
        rows.extend(totalled.then_some(["Total", "", "", "16"]));
        if spaced {
            rows.insert(2, [""; 4]);
        }
        let cell = |text: &str| {
            if quoted || text.contains(self.separator) { format!("\"{text}\"") } else { text.to_owned() }
        };
        let line = |row: &[&str; 4]| {
            self.order.iter().map(|&column| cell(row[column])).collect::<Vec<_>>().join(self.separator)
        };
        let title = ["Lista de corte, portão nº 2".to_owned(), String::new()].into_iter().filter(|_| titled);
        let text = title.chain(rows.iter().map(line)).collect::<Vec<_>>().join(self.line_end);
        let text = if self.encoding.ends_with("marked") { format!("\u{feff}{text}") } else { text };
        match self.encoding.trim_end_matches(" marked") {
            "utf-8" => text.into_bytes(),
            "utf-16le" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            "utf-16be" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        }
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn the_length_parser_never_panics(text in prop_oneof![".{0,12}", "[0-9 .,/'\"¾mfint-]{0,30}"], unit in select(&Unit::ALL[..])) {
        if let Ok(length) = parse_length(&text, unit, None) {
            prop_assert!((Length::ZERO..=limits::LENGTH).contains(&length));
        }
    }

    #[test]
    fn a_length_reads_back_as_written(nanometres in 1..=limits::LENGTH.0, unit in select(&Unit::ALL[..]), language in select(&Language::ALL[..])) {
        for text in [Length(nanometres).bare(unit, language), Length(nanometres).exactly(unit).text(language)] {
            prop_assert_eq!(parse_length(&text, unit, Some(language.decimal_mark())), Ok(Length(nanometres)));
        }
    }

    #[test]
    fn the_reader_never_panics_and_never_gives_nothing_in_silence(
        bytes in prop_oneof![4 => list_like().prop_map(String::into_bytes), 1 => any::<Vec<u8>>()],
        target in select(vec![Target::Parts, Target::Stock, Target::Rack]),
    ) {
        if let Ok(reading) = read(&bytes, &Options { target, ..Options::default() }) {
            prop_assert_eq!(reading.job.validate(), Ok(()));
            prop_assert!(reading.json.is_some() || reading.job.parts.len() + reading.job.stock.len() + reading.count(Severity::Fault) > 0);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_list_saved_any_way_is_the_same_job(saving in saving()) {
        let reading = read(&saving.bytes(), &Options::default()).unwrap();
        let expected = "2×1250.5 Pé [Tubo Ø25,4]; 6×2400 Mão-francesa [Tubo Ø25,4]; 8×410 Travessa [40x40]";
        prop_assert_eq!(parts(&reading.job), expected, "{}", notes(&reading));
        prop_assert_eq!(reading.count(Severity::Fault) + reading.count(Severity::Warning), 0, "{}", notes(&reading));
    }

    #[test]
    fn an_exported_list_imports_again_unchanged(job in job(), language in select(&Language::ALL[..])) {
        let list = write_list(&job, language);
        let reading = read(list.as_bytes(), &Options::default()).unwrap();
        prop_assert_eq!(&reading.job.parts, &job.parts, "{}\n{}", list, notes(&reading));
        prop_assert!(reading.is_usable(), "{}\n{}", list, notes(&reading));
    }

    #[test]
    fn a_damaged_workbook_never_panics(changes in prop::collection::vec((0..5_000_usize, any::<u8>()), 1..4), is_ods: bool) {
        let mut bytes = if is_ods { include_bytes!("../lists/french.ods").to_vec() } else { include_bytes!("../lists/inventor.xlsx").to_vec() };
        let whole = read(&bytes, &Options::default()).unwrap().job;
        for (at, byte) in changes {
            let at = at % bytes.len();
            bytes[at] = byte;
        }
        if let Ok(reading) = read(&bytes, &Options::default()) {
            prop_assert!(reading.job == whole || reading.count(Severity::Fault) > 0);
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn an_exported_plan_imports_as_its_job(mut job in job(), language in select(&Language::ALL[..])) {
        job.parts.iter_mut().for_each(|part| part.quantity = part.quantity % 9 + 1);
        job.stock = vec![Stock::new(Length::new(6, Unit::Metre))];
        let problems = job.problems().unwrap();
        let plan = Plan { materials: problems.iter().map(longest_first).collect() };
        let report = Report { job: &job, problems: &problems, plan: &plan, language, marks: Marks::default() };
        let again = |format| {
            let reading = read(&report.write(format).unwrap().bytes, &Options::default()).unwrap();
            assert!(reading.is_usable(), "{}", notes(&reading));
            reading.job
        };

        let workbook = again(Format::Xlsx);
        prop_assert_eq!((&workbook.parts, &workbook.stock), (&job.parts, &job.stock));
        let pieces = |job: &Job| {
            let each = |part: &Part| vec![format!("{:?}", Part { quantity: 1, length: part.length.as_typed(job.unit), fields: Vec::new(), ..part.clone() }); part.quantity as usize];
            let mut pieces: Vec<String> = job.parts.iter().flat_map(each).collect();
            pieces.sort();
            pieces
        };
        prop_assert_eq!(pieces(&again(Format::Csv)), pieces(&job));
    }
}
