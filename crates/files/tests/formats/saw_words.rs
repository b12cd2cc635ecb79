//! An operator who has nothing but the English words of the saw's screen, and a bar that is a polygon.

use retalho_core::text::Language::English;
use retalho_core::text::Message;
use retalho_core::{Unit, parse_length};
use retalho_files::draw::{BarView, Guide, Measuring};
use retalho_solver::random::Random;
use serde_json::{Value, json};

use crate::planned;

const FAR: usize = 0;
const NEAR: usize = 1;

/// A straight line across the bar: where it meets the far edge and the near edge, in millimetres.
type Line = [f64; 2];

/// What is left of the bar lies to the right of `left`, which is where the blade last left it.
struct Operator {
    left: Line,
    length: f64,
    depth: f64,
    kerf: f64,
    /// Where the tape was hooked when the bar was marked.
    datum: f64,
    /// The left end of the piece in hand.
    piece_start: Line,
    /// What a tape can't tell apart.
    slack: f64,
}

fn millimetres(text: &str) -> f64 {
    parse_length(text, Unit::Millimetre, Some(English.decimal_mark())).unwrap().to_number(Unit::Millimetre)
}

fn between<'a>(words: &'a str, before: &str, after: &str) -> Option<&'a str> {
    Some(words.rsplit_once(before)?.1.split_once(after)?.0)
}

fn leftmost(line: Line) -> f64 {
    line[FAR].min(line[NEAR])
}

impl Operator {
    /// The end that the words describe, with its long point at `place`. The piece lies towards `inward`.
    fn face(&self, words: &str, place: f64, inward: f64) -> Line {
        let Some(degrees) = between(words, ": ", "°") else {
            assert!(words.contains("square") || words.starts_with("Mark at"), "{words}");
            return [place; 2];
        };
        let short = place + inward * self.depth * degrees.parse::<f64>().unwrap().to_radians().tan();
        match between(words, "long point on the ", " edge") {
            Some("far") => [place, short],
            Some("near") => [short, place],
            _ => panic!("which edge? {words}"),
        }
    }

    /// Cuts with the blade to the left of a face, which must be whole.
    fn cut_left_end(&mut self, face: Line) {
        assert!(
            (0..2).all(|edge| face[edge] >= self.left[edge] - self.slack),
            "{face:?} is off {:?}",
            self.left
        );
        (self.left, self.piece_start) = (face, face);
    }

    /// Cuts the left end that the words describe, as far left as it is whole.
    fn take_off_least(&mut self, words: &str) {
        assert!(words.starts_with("Left end") && words.ends_with("as little as you can"), "{words}");
        let shape = self.face(words, 0.0, 1.0);
        let least = (self.left[FAR] - shape[FAR]).max(self.left[NEAR] - shape[NEAR]);
        self.cut_left_end(self.face(words, least, 1.0));
    }

    /// Cuts with the blade to the right of a face, and gives the piece.
    fn cut_right_end(&mut self, face: Line) -> [Line; 2] {
        assert!(face.iter().all(|&place| place <= self.length + self.slack), "the bar is too short");
        let width = self.kerf * (face[FAR] - face[NEAR]).hypot(self.depth) / self.depth;
        let start = self.piece_start;
        self.left = face.map(|place| place + width);
        self.piece_start = self.left;
        [start, face]
    }

    fn prepare(&mut self, words: &str) {
        let end = leftmost(self.left);
        if let Some(depth) = between(words, "It must measure ", " from the near edge") {
            assert!((millimetres(depth) - self.depth).abs() < 1e-6);
        } else if words.contains("square it at the short point") {
            self.cut_left_end([self.left[FAR].max(self.left[NEAR]); 2]);
        } else if let Some(trim) = between(words, "taking off ", " with the kerf") {
            self.cut_left_end([end + millimetres(trim); 2]);
        } else if words.starts_with("First cut the left end") {
            let trim = between(words, "edge, ", " from the end").map_or(0.0, millimetres);
            self.cut_left_end(self.face(words, end + trim, 1.0));
        } else {
            assert!(words.starts_with("Lay the bar face up") && words.contains("never turn it"), "{words}");
        }
        self.datum = leftmost(self.left);
    }

    fn cut(&mut self, length: f64, steps: &[String]) -> [Line; 2] {
        let own_length = |this: &Self| leftmost(this.piece_start) + length;
        for words in steps {
            let mark = between(words, "at ", "; blade").map(|mark| self.datum + millimetres(mark));
            if words.starts_with("Left end, cut already") {
                let told = self.face(words, leftmost(self.left), 1.0);
                assert!((0..2).all(|edge| (told[edge] - self.left[edge]).abs() < 0.05), "{words}");
            } else if words.starts_with("Left end") {
                assert!(words.ends_with(if mark.is_some() {
                    "blade left of the mark"
                } else {
                    "as you can"
                }));
                match mark {
                    Some(mark) => self.cut_left_end(self.face(words, mark, 1.0)),
                    None => self.take_off_least(words),
                }
            } else {
                assert_eq!(mark.is_some(), words.ends_with("blade right of the mark"), "{words}");
                return self.cut_right_end(self.face(words, mark.unwrap_or(own_length(self)), -1.0));
            }
        }
        self.cut_right_end([own_length(self); 2])
    }

    /// A piece's length between its long points, and its angles as a job gives them.
    fn measure(&self, [start, end]: [Line; 2]) -> (f64, [f64; 2]) {
        let angle = |setback: f64| (setback / self.depth).atan().to_degrees();
        let angles = [angle(start[NEAR] - start[FAR]), angle(end[FAR] - end[NEAR])];
        (end[FAR].max(end[NEAR]) - leftmost(start), angles)
    }
}

fn random_job(random: &mut Random) -> Value {
    let angles = [0.0, 45.0, -45.0, 45.0, 30.0, -22.5, 60.0];
    let mut pick = |count: usize| random.below(count);
    let mm = |count: usize| format!("{count} mm");
    let parts: Vec<Value> = (0..=pick(4))
        .map(|_| json!({"length": mm(400 + pick(1200)), "quantity": 1 + pick(4), "angles": [angles[pick(7)], angles[pick(7)]]}))
        .collect();
    json!({
        "version": 1, "unit": (["mm", "in", "m", "ft"][pick(4)]), "parts": parts,
        "stock": [{"length": mm(2500 + pick(3000))}, {"length": mm(900 + pick(2000)), "remnant": true}],
        // Multiples of 12.7 mm are whole on both tapes.
        "settings": {"turn": (["none", "flat", "any"][pick(3)]), "depth": format!("{} in", 1 + pick(4)),
            "kerf": mm(pick(6)), "trim_start": (["0", "12.7 mm"][pick(2)]), "trim_end": mm(pick(30))},
    })
}

#[test]
fn the_words_alone_give_the_ordered_pieces_in_both_ways_of_measuring() {
    let mut turned = 0;
    for (seed, measuring) in itertools::iproduct!(0..150, Measuring::ALL) {
        let given = random_job(&mut Random(seed));
        let (job, problems, plan) = planned(&given.to_string());
        let setting = |key: &str| millimetres(given["settings"][key].as_str().unwrap());
        let step = job.unit.tape_step().to_number(Unit::Millimetre);
        for bar in &plan.materials[0].bars {
            let view = BarView::new(&job, &problems[0], bar);
            // A remnant may still have the mitre of an earlier cut, beyond the length that it counts for.
            let has_stub = view.stock.remnant && job.parts.iter().any(|part| part.angles != [0.0; 2]);
            let left = [if has_stub { -setting("depth") } else { 0.0 }, 0.0];
            let mut operator = Operator {
                left,
                length: view.stock.length.to_number(Unit::Millimetre) - setting("trim_end"),
                depth: setting("depth"),
                kerf: setting("kerf"),
                datum: 0.0,
                piece_start: left,
                slack: step * if measuring == Measuring::Marks { 1.2 } else { bar.parts.len() as f64 },
            };
            view.preparation().iter().for_each(|step| operator.prepare(&step.text(English)));
            for piece in view.pieces() {
                let steps: Vec<String> =
                    view.steps(&piece, measuring).iter().map(|it| it.text(English)).collect();
                assert!(!steps.concat().contains("turn") && !steps.concat().contains("roll"));
                let cut = operator.cut(millimetres(&piece.length().shown(job.unit, English)), &steps);
                let ((length, angles), part) = (operator.measure(cut), &job.parts[piece.part]);
                assert!(
                    (length - part.length.to_number(Unit::Millimetre)).abs() <= 1.2 * step,
                    "{seed} {steps:?}"
                );

                let [start, end] = part.angles;
                let ways = [[start, end], [-end, -start], [end, start], [-start, -end]];
                let allowed = match given["settings"]["turn"].as_str().unwrap() {
                    "none" => &ways[..1],
                    "flat" => &ways[..2],
                    _ => &ways[..],
                };
                let is_it = |way: &[f64; 2]| (0..2).all(|side| (way[side] - angles[side]).abs() < 0.01);
                assert!(allowed.iter().any(is_it), "{seed}: {angles:?} from {steps:?}");
                turned += usize::from(!is_it(&ways[0]));
            }
            let left_over =
                operator.length + setting("trim_end") - operator.left[FAR].max(operator.left[NEAR]);
            let promised = bar.leftover.to_number(Unit::Millimetre);
            assert!(promised == 0.0 || left_over >= promised - operator.slack, "{seed}");
        }
    }
    assert!(turned > 100, "only {turned} pieces lie turned");
}

fn in_english(steps: Vec<Message>) -> Vec<String> {
    steps.iter().map(|step| step.text(English)).collect()
}

#[test]
fn a_begun_bar_is_marked_from_the_end_that_it_has_now() {
    let mut readied = 0;
    for (seed, cut) in itertools::iproduct!(0..100, 1..4) {
        let given = random_job(&mut Random(seed));
        let (job, problems, plan) = planned(&given.to_string());
        let setting = |key: &str| millimetres(given["settings"][key].as_str().unwrap());
        let step = job.unit.tape_step().to_number(Unit::Millimetre);
        for bar in plan.materials[0].bars.iter().filter(|bar| bar.parts.len() > cut) {
            let view = BarView::new(&job, &problems[0], bar);
            let mut operator = Operator {
                left: [0.0; 2],
                length: view.stock.length.to_number(Unit::Millimetre) - setting("trim_end"),
                depth: setting("depth"),
                kerf: setting("kerf"),
                datum: 0.0,
                piece_start: [0.0; 2],
                slack: step * (bar.parts.len() + 1) as f64,
            };
            view.preparation().iter().for_each(|step| operator.prepare(&step.text(English)));
            let ticks: Vec<bool> = (0..bar.parts.len()).map(|place| place < cut).collect();
            let guide = Guide::new(&view, Measuring::Marks, &ticks);
            for (place, piece) in view.pieces().enumerate() {
                // The pieces that are cut were measured each by itself, so the bar has no marks.
                let mut steps = in_english(guide.steps(place));
                if place == cut {
                    let rule = in_english(guide.opening()).pop().unwrap();
                    assert!(rule.starts_with("Marks that are on the bar still hold."), "{rule}");
                    if rule.contains("first cut the next piece's left end") {
                        operator.take_off_least(&steps.remove(0));
                        readied += 1;
                    }
                    operator.datum = leftmost(operator.left);
                }
                let length = piece.length().to_number(Unit::Millimetre);
                let ends = operator.cut(length, &steps);
                let (measured, angles) = operator.measure(ends);
                assert!((measured - length).abs() <= 1.2 * step, "{seed}: {measured} from {steps:?}");
                assert!((0..2).all(|side| (angles[side] - piece.angles[side]).abs() < 0.01), "{seed}");
            }
        }
    }
    assert!(readied > 50, "only {readied} left ends were cut");
}

#[test]
fn no_mark_is_from_an_end_that_is_gone() {
    let job = json!({"version": 1, "unit": "mm", "settings": {"trim_start": 10}, "stock": [{"length": 6000}],
        "parts": [{"length": 1000}, {"length": 900}, {"length": 800}]});
    let (job, problems, plan) = planned(&job.to_string());
    let view = BarView::new(&job, &problems[0], &plan.materials[0].bars[0]);
    for (ticks, opening, marks) in [
        ([false; 3], "First square the end", ["1000", "1903", "2706"]),
        ([true, false, false], "Marks that are on the bar still hold", ["", "900", "1703"]),
        ([false, true, false], "Pieces were cut out of order", ["", "", ""]),
    ] {
        let guide = Guide::new(&view, Measuring::Marks, &ticks);
        let words = [0, 1, 2].map(|place| in_english(guide.steps(place)).concat());
        assert_eq!(
            words.each_ref().map(|words| between(words, "Mark at ", " mm").unwrap_or_default()),
            marks
        );
        assert!(in_english(guide.opening())[0].starts_with(opening));
    }
}
