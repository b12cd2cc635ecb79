//! Writes the backup of a busy shop, for `benches/page-shop.mjs`.
//!
//!     cargo run --release -p retalho-app --example busy_shop -- JOBS BARS bar|piece > backup.json
//!
//! Each job has 300 rows, and is ticked bar by bar or piece by piece. Of the bars, the latest 15,000 are on the rack.

use retalho_core::text::Message;
use retalho_core::{Job, Length, MinRemnant, Part, Price, Stock, Unit};
use retalho_shop::actions::rack::{self, Arrival};
use retalho_shop::actions::{Author, Writer, jobs};
use retalho_shop::log::{Change, Subject};
use retalho_shop::rack::{BarDetails, Series};
use retalho_shop::remainder::{JobList, Remainder};
use retalho_shop::{Id, Shop, Time};
use retalho_solver::random::Random;
use retalho_solver::{Control, Method, solve};
use retalho_store::backup::{BackupWriter, Contents};

const MATERIALS: [&str; 5] = ["40x40x2", "50x30x2", "Flat 50x8", "IPE 200", "Pine 45x45"];
const NAMES: [&str; 6] = ["Top rail", "Post", "Brace", "Tread support", "Stringer", "Cleat"];
const ROWS: usize = 300;
const MOST_ON_THE_RACK: usize = 15_000;
const START: Time = 1_700_000_000_000;
const THREE_YEARS: Time = 3 * 365 * 86_400_000;

fn length(random: &mut Random, least: usize, most: usize) -> Length {
    Length::new((least + random.below(most - least)) as i64, Unit::Millimetre)
}

fn job(number: usize, random: &mut Random) -> Job {
    let part = |row| Part {
        label: format!("{} {number}-{row}", NAMES[random.below(NAMES.len())]),
        material: MATERIALS[random.below(MATERIALS.len())].into(),
        ..Part::new(length(random, 150, 2_400), 1 + random.below(3) as u32)
    };
    let stock = Stock { price: Some(Price(42_500_000)), ..Stock::new(Length::new(6_000, Unit::Millimetre)) };
    let mut job = Job { parts: (0..ROWS).map(part).collect(), stock: vec![stock], ..Job::default() };
    job.name = format!("Order {number}");
    // The rack is filled by hand instead, so that its size is known.
    job.settings.min_remnant = Some(MinRemnant::Fixed(Length::new(6_000, Unit::Millimetre)));
    job
}

/// Releases a job and ticks all of it.
fn cut(writer: &mut Writer<'_>, job: &Job, id: Id, is_by_piece: bool) -> Result<(), Message> {
    let listed = JobList::typed(writer.shop(), id, None, job, id.child(0));
    let remainder = Remainder::new(writer.shop(), vec![listed], false)?;
    let plan = |problem| Ok(solve(problem, Method::Ffd.solver(), Control::until(&|| false))?.cuts());
    let cuts: Vec<_> = remainder.job.problems()?.iter().map(plan).collect::<Result<_, Message>>()?;
    let cutting = jobs::release(writer, &remainder, &cuts)?;
    for station in cutting.release.stations.iter() {
        let (first, end) = (station.pieces.start as u32, station.pieces.end as u32);
        let step = if is_by_piece { 1 } else { end - first };
        for piece in (first..end).step_by(step as usize) {
            writer.end_action();
            let pieces = std::iter::once(piece..piece + step).collect();
            writer.write(Subject::Release(cutting.id()), &Change::Ticked { pieces, is_cut: true });
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [jobs, bars, ticking] = &arguments[..] else { return Err("give JOBS BARS bar|piece".into()) };
    let (jobs, bars): (usize, usize) = (jobs.parse()?, bars.parse()?);
    let (mut shop, mut random, mut added) = (Shop::default(), Random(7), 0);
    let mut author = Author::new(1, Id(1), Series::default());
    for number in 1..=jobs {
        let (id, now) = (author.draw(), START + THREE_YEARS * number as Time / jobs as Time);
        let writer = &mut Writer::new(&mut shop, &mut author, now);
        cut(writer, &job(number, &mut random), id, ticking == "piece").map_err(|cause| cause.to_string())?;
        while added < bars * number / jobs {
            let details = BarDetails {
                material: MATERIALS[added % MATERIALS.len()].into(),
                length: length(&mut random, 300, 5_000),
                place: format!("Bay {}", random.below(40)),
                ..BarDetails::default()
            };
            writer.end_action();
            let codes =
                rack::add(writer, &[Arrival { details, quantity: 1 }]).map_err(|it| it.to_string())?;
            added += 1;
            let is_used_up = added + MOST_ON_THE_RACK <= bars;
            let used_up = writer.shop().bars_with_code(&codes[0]).find(|_| is_used_up).cloned();
            if let Some(bar) = used_up {
                writer.end_action();
                rack::scrap(writer, &bar).map_err(|cause| cause.to_string())?;
            }
        }
    }
    println!("{}", BackupWriter::new(Contents::default(), shop.log().operations().to_vec()).finish());
    eprintln!("{} operations", shop.log().operations().len());
    Ok(())
}
