//! The PDFs, as Poppler renders and reads them and as ZBar scans them.

use std::io::Write;
use std::process::{Command, Stdio};

use retalho_core::text::Language;
use retalho_files::export::{Format, LabelPaper, Marks, Report, Written};
use retalho_shop::Shop;
use retalho_shop::rack::Code;
use retalho_store::link::{Link, read_link, write_link_without_shop};
use serde_json::{Value, json};

use crate::exports::with_windows;
use crate::planned;

const SITE: &str = "https://saw.example/shop/tools/";
/// Pixels to a millimetre.
const FINENESS: f64 = 10.0;

/// Each paper's page, first corner, label and pitch in millimetres, and its grid, from the makers' templates.
const PUBLISHED: [(LabelPaper, [[f64; 2]; 4], [u32; 2]); 6] = [
    (LabelPaper::A4By21, [[210.0, 297.0], [7.2, 15.15], [63.5, 38.1], [66.04, 38.1]], [3, 7]),
    (LabelPaper::A4By14, [[210.0, 297.0], [4.65, 15.15], [99.1, 38.1], [101.6, 38.1]], [2, 7]),
    (LabelPaper::LetterBy30, [[215.9, 279.4], [4.76, 12.7], [66.68, 25.4], [69.85, 25.4]], [3, 10]),
    (LabelPaper::LetterBy10, [[215.9, 279.4], [3.97, 12.7], [101.6, 50.8], [106.36, 50.8]], [2, 5]),
    (LabelPaper::Roll62, [[62.0, 29.0], [0.0; 2], [62.0, 29.0], [0.0; 2]], [1, 1]),
    (LabelPaper::Roll89, [[89.0, 36.0], [0.0; 2], [89.0, 36.0], [0.0; 2]], [1, 1]),
];

fn job(parts: impl IntoIterator<Item = Value>) -> Value {
    let parts = Vec::from_iter(parts);
    json!({"version": 1, "unit": "mm", "settings": {"min_remnant": 300}, "parts": parts, "stock": [{"length": 6000}]})
}

/// A device's own, which is the longer kind.
fn first_code() -> Code {
    Code::parse("R-WMW-0001").unwrap()
}

fn write(job: &Value, format: Format) -> Written {
    with_report(job, |report| report.write(format).unwrap())
}

fn with_report(job: &Value, write: impl FnOnce(Report<'_>) -> Written) -> Written {
    let (job, problems, plan) = planned(&job.to_string());
    let link = write_link_without_shop(&job, &plan, 1, 0).ok();
    let marks = Marks { first_code: Some(first_code().0), site: Some(SITE.into()), link, ..Marks::default() };
    write(Report { job: &job, problems: &problems, plan: &plan, language: Language::English, marks })
}

/// A reader that complains of its input fails the test.
fn run(line: &str, input: &[u8]) -> Vec<u8> {
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap());
    command.args(words).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|fault| panic!("{line}: {fault}; see `make test-tools`"));
    child.stdin.take().unwrap().write_all(input).unwrap();
    let done = child.wait_with_output().unwrap();
    assert!(
        done.status.success() && done.stderr.is_empty(),
        "{line}: {}",
        String::from_utf8_lossy(&done.stderr)
    );
    done.stdout
}

/// The text of each page, with single spaces.
fn pages(pdf: &[u8]) -> Vec<String> {
    let text = String::from_utf8(run("pdftotext -raw - -", pdf)).unwrap();
    text.split_terminator('\u{c}').map(|page| Vec::from_iter(page.split_whitespace()).join(" ")).collect()
}

fn warnings(written: &Written) -> Vec<String> {
    written.warnings.iter().map(ToString::to_string).collect()
}

/// One rendered page, in grey.
struct Picture {
    file: Vec<u8>,
    size: [usize; 2],
}

impl Picture {
    fn new(pdf: &[u8], page: u32) -> Self {
        let file = run(&format!("pdftoppm -gray -r 254 -f {page} -l {page} -"), pdf);
        let header = String::from_utf8_lossy(&file[..20]).into_owned();
        Self { size: [1, 2].map(|word| header.split_whitespace().nth(word).unwrap().parse().unwrap()), file }
    }

    /// The middle of each dark pixel, in millimetres.
    fn ink(&self) -> Vec<[f64; 2]> {
        let [width, height] = self.size;
        let pixels = self.file[self.file.len() - width * height..].iter().enumerate();
        let place =
            |(index, _)| [index % width, index / width].map(|pixels: usize| (pixels as f64 + 0.5) / FINENESS);
        pixels.filter(|(_, grey)| **grey < 128).map(place).collect()
    }

    fn codes(&self) -> Vec<String> {
        let text = run("zbarimg --quiet --raw --nodbus -Sdisable -Sqrcode.enable pgm:-", &self.file);
        let mut codes: Vec<String> = String::from_utf8(text).unwrap().lines().map(Into::into).collect();
        codes.sort();
        codes
    }
}

/// The least and the greatest corner of the ink within two corners.
fn extent(ink: &[[f64; 2]], from: [f64; 2], to: [f64; 2]) -> [[f64; 2]; 2] {
    let within = ink.iter().filter(|dot| (0..2).all(|axis| (from[axis]..to[axis]).contains(&dot[axis])));
    within.fold([to, from], |[low, high], dot| {
        [[0, 1].map(|axis| low[axis].min(dot[axis])), [0, 1].map(|axis| high[axis].max(dot[axis]))]
    })
}

/// A label has no outline, so its QR code marks it: that is centred on its height, 11 mm from its right padding.
#[test]
fn labels_lie_within_0_3_mm_of_the_published_geometry_and_every_code_scans() {
    let job = job([json!({"label": "Post", "length": 4000, "quantity": 16})]);
    let mut worst: f64 = 0.0;
    for ((paper, [size, corner, label, pitch], [columns, rows]), padding) in
        PUBLISHED.into_iter().zip([2.0, 2.2, 2.09, 2.88, 2.0, 6.2])
    {
        // Pieces and remnants alternate, so these two put a code in every place.
        for used in 0..2.min(columns * rows) {
            let (first, page) = if rows == 1 { (0, 2) } else { (used + 1, 1) };
            let pdf = write(&job, Format::PdfLabels { paper, used }).bytes;
            assert!(pages(&pdf).concat().contains("R-WMW-0001 1997 mm"), "{paper:?}");
            let picture = Picture::new(&pdf, page);
            assert!(
                (0..2).all(|axis| (picture.size[axis] as f64 / FINENESS - size[axis]).abs() < 0.15),
                "{paper:?}"
            );
            let (ink, mut codes) = (picture.ink(), Vec::new());
            for place in (first..columns * rows).step_by(2) {
                let left = corner[0] + f64::from(place % columns) * pitch[0];
                let top = corner[1] + f64::from(place / columns) * pitch[1];
                let (right, bottom) = (left + label[0], top + label[1]);
                let [low, high] = extent(&ink, [right - padding - 22.0, top], [right, bottom]);
                let errors =
                    [low[0] + high[0] - 2.0 * (right - padding - 11.0), low[1] + high[1] - top - bottom];
                worst = errors.iter().fold(worst, |worst, error| worst.max(error.abs() / 2.0));
                assert!(worst <= 0.3 && high[0] - low[0] > 16.0, "{paper:?}, label {place}: {worst} mm");
                codes.push(format!("{SITE}#remnant=R-WMW-{:04}", codes.len() + 1));
            }
            assert_eq!(picture.codes(), codes, "{paper:?}");
        }
    }
    println!("the worst label is {worst:.3} mm out");
}

#[test]
fn the_longest_names_stay_within_their_labels_and_are_told_to_be_cut_short() {
    let [name, material] = ["Wide ", "M"].map(|text| text.repeat(500 / text.len()));
    let mut job =
        job([json!({"label": name, "material": material, "length": 3456.78, "angles": [22.5, -45]})]);
    (job["name"], job["settings"]["allowance"]) = (json!("Job ".repeat(100)), json!(2));
    for (paper, [_, corner, label, pitch], [columns, _]) in PUBLISHED {
        let written = write(&job, Format::PdfLabels { paper, used: 0 });
        let ink = Picture::new(&written.bytes, 1).ink();
        let is_within = |dot: &[f64; 2], column: u32| {
            let start = [corner[0] + f64::from(column) * pitch[0], corner[1]];
            (0..2).all(|axis| (1.0..label[axis] - 1.0).contains(&(dot[axis] - start[axis])))
        };
        assert!(ink.iter().all(|dot| (0..columns).any(|column| is_within(dot, column))), "{paper:?}");
        let text = &pages(&written.bytes)[0];
        assert!(
            ["#1 Wide", "3458.78 mm", "3456.78 mm", "45° near", "Bar 1"].iter().all(|it| text.contains(it)),
            "{text}"
        );
        assert!(
            warnings(&written)[0].starts_with("the labels have no room for all of “Wide Wide"),
            "{paper:?}"
        );
    }
}

#[test]
fn no_label_has_ink_where_its_printer_can_t_print() {
    let part = json!({"label": "W".repeat(300), "material": "M".repeat(300), "length": 4000, "quantity": 16, "angles": [45, 45]});
    let job = job([part]);
    for (paper, [size, ..], _) in PUBLISHED {
        let unprintable = match paper {
            LabelPaper::Roll62 => [1.5, 3.0],
            LabelPaper::Roll89 => [5.7, 1.5],
            _ => [6.35, 6.35],
        };
        let pdf = write(&job, Format::PdfLabels { paper, used: 0 }).bytes;
        // On a roll these are a piece's label and a remnant's.
        for page in 1..=2 {
            let [low, high] = extent(&Picture::new(&pdf, page).ink(), [0.0; 2], size);
            let is_clear = |axis: usize| {
                unprintable[axis] < low[axis]
                    && low[axis] < high[axis]
                    && high[axis] < size[axis] - unprintable[axis]
            };
            assert!(is_clear(0) && is_clear(1), "{paper:?}, page {page}: {low:?} to {high:?}");
        }
    }
}

const SHEET_AND_LABELS: [Format; 2] = [Format::Pdf, Format::PdfLabels { paper: LabelPaper::A4By21, used: 0 }];

fn one_part_of_each(materials: &[&str]) -> Value {
    job(materials.iter().map(|material| json!({"label": "Post", "material": material, "length": 900})))
}

#[test]
fn chinese_japanese_and_korean_are_printed_with_only_the_letters_that_they_use() {
    let names =
        ["角パイプ40×40", "丸パイプ（黒）", "ｱﾝｸﾞﾙ⑫㎜", "镀锌方管", "鍍鋅圓管", "각파이프", "ひのき材"];
    for format in SHEET_AND_LABELS {
        let written = write(&one_part_of_each(&names), format);
        let text = pages(&written.bytes).concat().replace(' ', "");
        assert!(names.iter().all(|name| text.contains(name)) && !text.contains(['\u{fffd}', '[']), "{text}");
        assert!(written.warnings.is_empty() && !written.lacks_cjk_font && written.bytes.len() < 100_000);
        let [square, round] =
            ["角", "丸"].map(|name| Picture::new(&write(&one_part_of_each(&[name]), format).bytes, 1).ink());
        assert!(square != round);
    }
}

#[test]
fn only_those_scripts_ask_for_their_font_and_others_give_the_same_file_without_it() {
    for format in SHEET_AND_LABELS {
        let without = |job: &Value| with_report(job, |report| report.write_with_font(format, None).unwrap());
        let others = one_part_of_each(&["Стойка ⅝″ №2 ①", "เสา ✅"]);
        assert!(!without(&others).lacks_cjk_font && without(&others).bytes == write(&others, format).bytes);

        let japanese = one_part_of_each(&["角"]);
        let no_font = b"<!doctype html>".as_slice();
        let damaged =
            with_report(&japanese, |report| report.write_with_font(format, Some(no_font.into())).unwrap());
        for written in [without(&japanese), damaged] {
            assert!(written.lacks_cjk_font && warnings(&written)[0].contains("“[1] 角”"));
        }
    }
}

#[test]
fn two_materials_that_are_the_same_boxes_have_their_numbers_wherever_they_stand() {
    for format in SHEET_AND_LABELS {
        let written = write(&one_part_of_each(&["กลม", "Oak", "แบน"]), format);
        let (text, told) = (pages(&written.bytes).join(" "), warnings(&written).concat());
        let boxes = "\u{fffd}".repeat(3);
        let count = |name: &str| text.matches(name).count();
        let number_of =
            |name: &str| told.split_once(name).map(|(before, _)| &before[before.len() - 4..]).unwrap();
        let [round, flat] = ["กลม", "แบน"].map(|name| count(&format!("{}{boxes}", number_of(name))));
        assert!(number_of("กลม") != number_of("แบน") && !text.contains("] Oak"), "{told}");
        assert!(round > 0 && round == flat && round + flat == count(&boxes), "{text}");
    }
}

#[test]
fn a_name_in_any_script_is_printed_or_told() {
    let printed =
        ["Żółć příčka", "Thanh chống", "Çerçeve ığş", "Стойка", "Δοκός", "Սյուն", "ბოძი", "Ø⌀ ⅝″ (a\\b)"];
    let lacking = ["เสา", "खंभा"];
    let names = printed.iter().chain(&lacking).chain(&["עמוד", "عمود", "Cafe\u{301}\tnoir\u{200b}"]);
    let job = job(names.map(|name| json!({"label": name, "length": 900})));
    for format in SHEET_AND_LABELS {
        let written = write(&job, format);
        let text = pages(&written.bytes).join(" ");
        // A part that can't be named has its number.
        for name in printed.iter().chain(&["עמוד", "عمود", "Café noir", "#9 \u{fffd}\u{fffd}"]) {
            assert!(text.contains(name), "{name} in {text}");
        }
        let told = warnings(&written);
        assert!(told.len() == 1 && told[0].matches('“').count() == 2, "{told:?}");
        assert!(lacking.iter().all(|name| told[0].contains(name)), "{told:?}");
    }
}

#[test]
fn the_sheet_has_every_figure_of_a_mitred_plan_and_the_same_bytes_each_time() {
    let [pdf, again] = [(); 2].map(|()| with_windows(|report| report.write(Format::Pdf).unwrap().bytes));
    let text = pages(&pdf).join(" ");
    for words in [
        "6 pieces in 2 sets · 10 cuts",
        "To buy",
        "First cut the left end: 45°, long point on the far edge, 10 mm from the end.",
        "1000 mm 998 mm #1 Side 45° near 45° near",
        "Keep 2173 mm · mark it",
        "1 / 1",
    ] {
        assert!(text.contains(words), "{words} in {text}");
    }
    assert!(pdf == again);
}

#[test]
fn the_font_has_every_letter_of_the_sheet_in_each_language() {
    for language in Language::ALL {
        let pdf = with_windows(|report| Report { language, ..report }.write(Format::Pdf).unwrap().bytes);
        let text = pages(&pdf).concat();
        assert!(text.contains("Side") && !text.contains('\u{fffd}'), "{text}");
    }
}

#[test]
fn the_sheet_s_code_opens_its_plan_whether_small_or_large() {
    for count in [1, 110] {
        let part = |row: u32| json!({"label": format!("P{}", row * 7919 % 1000), "length": 500 + row * 37});
        let codes = Picture::new(&write(&job((0..count).map(part)), Format::Pdf).bytes, 1).codes();
        assert_eq!(codes[0].len() > 400, count > 1);
        let link = read_link(&codes[0][SITE.len() + 1..], &Shop::default());
        let Some(Ok(Link::Plan { job, operations })) = link else { panic!("{link:?}") };
        assert_eq!(Shop::of(operations).summary(job).unwrap().pieces, count);
    }
}

#[test]
fn a_pattern_keeps_to_one_page_if_one_holds_it_and_otherwise_loses_nothing() {
    let parts = |count: u32, name: String, angle: f64| {
        (0..count).map(move |row| {
            let length = 10.0 + f64::from(row) / 4.0;
            json!({"label": format!("{name}{row}."), "material": format!("M{count}"), "length": length, "angles": [angle, 0]})
        })
    };
    let short = job([3, 26, 76, 140].into_iter().flat_map(|count| parts(count, "P".into(), 0.0)));
    let texts = pages(&write(&short, Format::Pdf).bytes);
    for (index, text) in texts.iter().enumerate() {
        assert_eq!(text.matches("New bar of").count(), text.matches("Keep ").count(), "{text}");
        assert!(text.ends_with(&format!("{} / {}", index + 1, texts.len())));
    }
    assert_eq!(texts.concat().matches("Keep ").count(), 4);

    let long = write(&job(parts(76, "Wedge ".repeat(30) + "W", 22.5)), Format::Pdf);
    let texts = pages(&long.bytes);
    assert!((0..76).all(|row| texts.concat().contains(&format!("W{row}."))) && long.warnings.is_empty());
    for (page, text) in (1..).zip(&texts) {
        let [low, high] = extent(&Picture::new(&long.bytes, page).ink(), [0.0; 2], [210.0, 297.0]);
        assert!(text.contains("Bar 1") && low[0] > 13.0 && high[0] < 197.0 && high[1] < 287.0, "page {page}");
    }
}
