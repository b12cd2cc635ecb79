//! What every output is written from.

use serde::{Deserialize, Serialize};

use crate::draw::{BarView, Line, Measuring, Summary};
use retalho_core::text::{Language, Message};
use retalho_core::{Job, Length, MaterialPlan, Plan, Problem, Rules};
use retalho_shop::rack::{Code, first_codes};

/// What only the shop and the site can add to a plan.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marks {
    /// The first of the codes reserved for the new remnants. With none, blanks are printed.
    pub first_code: Option<u64>,
    /// The page's address, which QR codes lead to.
    pub site: Option<String>,
    /// The fragment that opens this plan there.
    pub link: Option<String>,
    /// Where the remnants to fetch lie, by stock row.
    pub places: Vec<(usize, String)>,
    /// Whether each piece is cut already, in cutting order. Empty for a plan that is not partly cut.
    pub ticks: Vec<bool>,
    /// How the shop finds where to cut.
    pub measuring: Measuring,
}

/// A plan with all that is needed to write it.
pub struct Report<'a> {
    /// What was planned.
    pub job: &'a Job,
    /// The job's.
    pub problems: &'a [Problem],
    /// Checked against those.
    pub plan: &'a Plan,
    /// Of every word and figure.
    pub language: Language,
    /// What the rack and the site add.
    pub marks: Marks,
}

/// One material's patterns.
pub(super) struct Section<'a> {
    pub problem: &'a Problem,
    pub plan: &'a MaterialPlan,
    pub patterns: Vec<Pattern<'a>>,
    /// The longest bar, which is drawn at full width.
    pub scale: Length,
}

pub(super) struct Pattern<'a> {
    /// From 1, through the whole job.
    pub number: usize,
    /// The first of its bars, counted the same way.
    pub first_bar: u32,
    pub view: BarView<'a>,
    pub rules: &'a Rules,
    /// Of the remnant that the first bar leaves.
    pub code: Option<Code>,
}

impl<'a> Report<'a> {
    pub(super) fn sections(&self) -> Vec<Section<'a>> {
        let first = self.marks.first_code.map(Code);
        let codes = first_codes(self.plan, first.unwrap_or_default());
        let (mut sections, mut number, mut first_bar) = (Vec::new(), 0, 1);
        for ((problem, plan), codes) in self.problems.iter().zip(&self.plan.materials).zip(codes) {
            let mut patterns = Vec::new();
            for (bar, code) in plan.bars.iter().zip(codes) {
                number += 1;
                patterns.push(Pattern {
                    number,
                    first_bar,
                    view: BarView::new(self.job, problem, bar),
                    rules: &problem.rules,
                    code: first.and(code),
                });
                first_bar += bar.count;
            }
            if let Some(scale) = patterns.iter().map(|pattern| pattern.view.stock.length).max() {
                sections.push(Section { problem, plan, patterns, scale });
            }
        }
        sections
    }

    pub(super) fn summary(&self) -> Summary {
        Summary::new(self.job, self.problems, self.plan)
    }

    pub(super) fn title(&self) -> String {
        match self.job.name.trim() {
            "" => self.say(&message!("sheet-title")),
            name => name.to_owned(),
        }
    }

    pub(super) fn say(&self, message: &Message) -> String {
        message.text(self.language)
    }

    pub(super) fn shown(&self, length: Length) -> String {
        length.shown(self.job.unit, self.language)
    }

    pub(super) fn place(&self, line: &Line) -> &str {
        self.marks.places.iter().find(|(row, _)| *row == line.stock).map_or("", |(_, place)| place)
    }

    /// `40x40x2 · kerf 3 mm`, with the depth and the allowance where there are any.
    pub(super) fn heading(&self, section: &Section<'_>) -> String {
        let (rules, unit) = (&section.problem.rules, self.job.unit);
        let allowance = Some(rules.allowance).filter(|&allowance| allowance > Length::ZERO);
        let [kerf, depth, allowance, bundle] = [
            Some(message!("sheet-kerf", length = rules.kerf.as_setting(unit))),
            rules.depth.map(|depth| message!("sheet-depth", length = depth.argument(unit))),
            allowance.map(|allowance| message!("sheet-allowance", length = allowance.as_setting(unit))),
            rules.bundle.filter(|&bars| bars > 1).map(|bars| message!("sheet-bundle", count = bars)),
        ]
        .map(|setting| setting.map(|setting| self.say(&setting)).unwrap_or_default());
        joined(&[&section.problem.material, &kerf, &depth, &allowance, &bundle])
    }

    /// `4 saw settings (the fewest possible) · 7 passes · parts unfinished at once: at most 3`, or as much of that
    /// as is not plain to see.
    pub(super) fn saw_work(&self, section: &Section<'_>) -> String {
        let (plan, count) = (section.plan, section.plan.figures.patterns);
        let settings = if plan.has_fewest_patterns() {
            message!("sheet-settings-fewest", count = count)
        } else {
            message!("sheet-settings", count = count, bound = plan.pattern_bound)
        };
        let [settings, passes, stacks] = [
            (count > 1, settings),
            (section.problem.rules.bars_at_once() > 1, message!("sheet-passes", count = plan.figures.passes)),
            (count > 1, message!("sheet-open-stacks", count = plan.figures.open_stacks)),
        ]
        .map(|(is_told, figure)| if is_told { self.say(&figure) } else { String::new() });
        joined(&[&settings, &passes, &stacks])
    }

    /// `Bars 3–7 · 5 × New bar of 6000 mm`, and with bundles `· 2 passes of 2 and 1 of 1`.
    pub(super) fn pattern_title(&self, pattern: &Pattern<'_>) -> String {
        let (first, count) = (pattern.first_bar, pattern.view.bar.count);
        let title = self.say(&message!(
            "sheet-pattern",
            count = count,
            first = first,
            last = first + count - 1,
            bar = pattern.view.title()
        ));
        let bars = pattern.rules.bars_at_once().min(count);
        let (passes, rest) = (message!("sheet-passes", count = count / bars), count % bars);
        let passes = match rest {
            _ if bars == 1 => return title,
            0 => message!("sheet-passes-of", passes = passes, bars = bars),
            _ => message!("sheet-passes-short", passes = passes, bars = bars, rest = rest),
        };
        joined(&[&title, &self.say(&passes)])
    }
}

impl Pattern<'_> {
    /// `R-0042`, or `R-0042 – R-0044` for several bars.
    pub fn codes(&self) -> Option<String> {
        self.code.map(|code| match self.view.bar.count {
            1 => code.to_string(),
            count => format!("{code} – {}", code.after(count - 1)),
        })
    }
}

/// The texts that are not empty, with dots between.
pub(super) fn joined(texts: &[&str]) -> String {
    texts.iter().map(|text| text.trim()).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" · ")
}
