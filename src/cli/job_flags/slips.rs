//! Refuses a bare number that was written with another unit in mind, where the page would ask.

use retalho_core::text::Message;
use retalho_core::{Measure, Unit, message};

use super::JobFlags;
use super::values::{mark, named};

impl JobFlags {
    pub(super) fn refuse_slips(&self, unit: Unit) -> Result<(), Message> {
        let flags = [
            ("--kerf", self.kerf.as_slice(), Measure::Kerf),
            ("--trim-start", self.trim_start.as_slice(), Measure::Trim),
            ("--trim-end", self.trim_end.as_slice(), Measure::Grip),
            ("--allowance", self.allowance.as_slice(), Measure::Trim),
            ("--min-remnant", self.min_remnant.as_slice(), Measure::MinRemnant),
            ("--depth", &self.depth, Measure::Grip),
            ("--stock", &self.stock, Measure::NewBar),
            ("--remnant", &self.remnant, Measure::Remnant),
        ];
        for (flag, texts, measure) in flags {
            for text in texts {
                let number = named(text).1.split(['x', 'X', '×', '@']).next().unwrap_or_default().trim();
                // A bar that is too short shows in the plan, and a program may count in units of its own.
                let is_bar = matches!(measure, Measure::NewBar | Measure::Remnant);
                let does_harm = |meant: &Unit| !is_bar || meant.nanometres() < unit.nanometres();
                if let Some(meant) =
                    measure.units_meant(number, unit, mark(number)).into_iter().find(does_harm)
                {
                    let [meant, typed] = [meant, unit].map(|unit| format!("{number}{}", unit.symbol()));
                    return Err(message!("cli-slip", flag = flag, meant = meant, typed = typed));
                }
            }
        }
        Ok(())
    }
}
