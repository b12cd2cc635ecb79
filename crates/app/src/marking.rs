//! "Mark as cut": all that is left of a plan is booked at once, with what was measured of its remnants.

use std::rc::Rc;

use retalho_core::Stock;
use retalho_core::text::Message;
use retalho_shop::actions::jobs;
use retalho_shop::actions::saw::{self, Measured};
use retalho_shop::remainder::Standing;
use retalho_shop::{Cutting, Id, Offcut};

use crate::State;
use crate::command::Shown;
use crate::storing::Done;

/// What marking the plan on screen would do.
pub struct Marking {
    /// Its release, or the one that it would get.
    pub cutting: Cutting,
    /// The bars that would leave the rack, each with where it lies.
    pub leaving: Vec<(Stock, String)>,
    /// Remnants that the job lists itself, and that the rack doesn't hold.
    pub elsewhere: Vec<Stock>,
    /// The remnants that it leaves, as they are or will be, each with the code of the bar that it is cut from.
    pub joining: Vec<(Offcut, String)>,
    shown: Shown,
}

impl State {
    pub(crate) fn begin_marking(&mut self, shown: &Shown) -> Result<Done, Message> {
        // A link settles which codes this device gives out.
        self.take_in_link(shown.linked.clone());
        let shown = Shown { linked: None, ..shown.clone() };
        let cutting = match (shown.open_plan(), shown.standing.as_deref()) {
            (Some((remainder, cuts)), _) => {
                jobs::preview(Id::default(), self.device.next_code, remainder, &cuts)?
            }
            (None, Some(Standing::Released(_) | Standing::Cut(_))) => {
                self.release(&shown)?.cutting.ok_or_else(replaced)?
            }
            (None, _) => return Err(replaced()),
        };
        let (checked, shop) = (&cutting.release, self.shop());
        let (mut leaving, mut elsewhere) = (Vec::new(), Vec::new());
        for station in checked.stations.iter().filter(|station| !cutting.progress.is_begun(station)) {
            let stock = checked.stock(station).clone();
            match checked.source(station) {
                Some(source) => leaving.push((stock, source.place.clone())),
                None => elsewhere.extend(stock.remnant.then_some(stock)),
            }
        }
        let joining = cutting.remnants().filter_map(|mut offcut| {
            let station = &checked.stations[offcut.station];
            if cutting.progress.is_finished(station) {
                offcut.details = shop.on_rack(offcut.id)?.details.clone();
            }
            Some((
                offcut,
                checked.source(station).map(|_| checked.stock(station).label.clone()).unwrap_or_default(),
            ))
        });
        let joining = joining.collect();
        drop(shop);
        self.marking = Some(Rc::new(Marking { cutting, leaving, elsewhere, joining, shown }));
        Ok(Done::default())
    }

    pub(crate) fn mark_as_cut(&mut self, measured: &[Measured]) -> Result<Done, Message> {
        // A second press finds the dialog closed.
        let Some(marking) = self.marking.clone() else { return Ok(Done::default()) };
        saw::check_measured(&marking.cutting, measured)?;
        let cutting = self.release(&marking.shown)?.cutting.ok_or_else(replaced)?;
        // Another tab may have released another plan for this job.
        if cutting.release.release.cuts != marking.cutting.release.release.cuts {
            return Err(replaced());
        }
        let done = self.undoable(|writer| {
            saw::mark_as_cut(writer, cutting.id(), measured)?;
            Ok(message!("cut-marked"))
        })?;
        self.marking = None;
        self.close_saw();
        if self.owes_receipt(&cutting) {
            self.handover = self.receipt(cutting.id()).map(Rc::new);
        }
        Ok(done)
    }
}

fn replaced() -> Message {
    message!("saw-plan-replaced")
}
