//! Every format in which a shop is stored or travels: its frozen sample, its round trip, and bad input.

mod backup;
mod device;
mod earlier_links;
mod earlier_shops;
mod link;
mod page;
mod rack;

use std::ops::Deref;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use proptest::test_runner::{Config, RngSeed};
use retalho_core::{Claim, Cut, Job, Length, Plan, Unit, Way, check_plan};
use retalho_files::json::read_job;
use retalho_shop::actions::rack::Arrival;
use retalho_shop::actions::{self, Author, Writer};
use retalho_shop::log::{Change, Operation, OperationId, Subject, VERSION};
use retalho_shop::rack::{BarDetails, RackBar, Series};
use retalho_shop::remainder::{JobList, Remainder};
use retalho_shop::{Cutting, Id, SavedJob, Shop, Time};
use retalho_store::Unreadable;
use retalho_store::backup::{Backup, BackupReader};
use retalho_store::link::{Link, read_link};
use retalho_testing::longest_first;

const NOW: Time = 1_790_000_000_000;

fn sample(name: &str) -> String {
    let path = format!("{}/../../tests/samples/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().trim_end().to_owned()
}

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() }
}

fn mm(count: i64) -> Length {
    Length::new(count, Unit::Millimetre)
}

/// Tube of 6000 mm, with no kerf named.
fn job(name: &str, lengths: &[i64]) -> Job {
    let parts: Vec<_> =
        lengths.iter().map(|length| format!(r#"{{"material":"40x40x2","length":{length}}}"#)).collect();
    let rest = r#""unit":"mm","settings":{"min_remnant":300},"stock":[{"length":6000,"price":42.5}]"#;
    read_job(&format!(r#"{{"version":1,"name":"{name}",{rest},"parts":[{}]}}"#, parts.join(","))).unwrap()
}

/// As a job is saved: a kerf that it does not name is 0.
fn with_kerf(mut job: Job) -> Job {
    job.settings.kerf.get_or_insert(Length::ZERO);
    job
}

fn plan(job: &Job) -> Plan {
    Plan { materials: job.problems().unwrap().iter().map(longest_first).collect() }
}

fn cuts(plan: &Plan) -> Vec<Vec<Cut>> {
    plan.materials.iter().map(|plan| plan.cuts()).collect()
}

/// A job with every key, and a plan of it in which pieces are turned.
fn windows() -> (Job, Plan) {
    let job = read_job(&sample("job-1-full.json")).unwrap();
    let frame = Cut { ways: Way::ALL.into(), ..Cut::new(0, 1, vec![0; 4]) };
    let claims = [frame, Cut::new(0, 1, vec![1; 2])].map(|cut| Claim::unproven(vec![cut]));
    let plan = check_plan(&job.problems().unwrap(), claims.into()).unwrap();
    (job, plan)
}

fn remnant(material: &str, length: i64, place: &str, batch: &str) -> BarDetails {
    let [material, place, batch] = [material, place, batch].map(str::to_owned);
    BarDetails { material, length: mm(length), place, batch, ..BarDetails::default() }
}

/// A shop on one device.
struct Desk {
    shop: Shop,
    author: Author,
}

impl Deref for Desk {
    type Target = Shop;

    fn deref(&self) -> &Shop {
        &self.shop
    }
}

impl Desk {
    fn new(seed: u64, operations: Vec<Operation>) -> Self {
        Self { shop: Shop::of(operations), author: Author::new(seed, Id(seed), Series::PLAIN) }
    }

    /// Two remnants, and the job Gate at the saw. Its 1000 and 500 come of R-0001, and its 4000 of a new bar.
    fn with_gate() -> Self {
        let mut desk = Self::new(1, Vec::new());
        desk.add([remnant("40x40x2", 2000, "Bay \"2\"", "H77"), remnant("Aço 20", 1200, "", "")]);
        let (id, fresh) = (desk.author.draw(), desk.author.draw());
        let listed = JobList::typed(&desk, id, None, &job("Gate", &[1000, 500, 4000]), fresh);
        let remainder = Remainder::new(&desk, vec![listed], true).unwrap();
        let cuts = vec![Cut::new(1, 1, vec![0, 1]), Cut::new(0, 1, vec![2])];
        desk.act(|writer| actions::jobs::release(writer, &remainder, &[cuts])).unwrap();
        desk
    }

    fn act<Outcome>(&mut self, action: impl FnOnce(&mut Writer<'_>) -> Outcome) -> Outcome {
        let outcome = action(&mut Writer::new(&mut self.shop, &mut self.author, NOW));
        self.shop.settle();
        outcome
    }

    fn add(&mut self, bars: impl IntoIterator<Item = BarDetails>) {
        let arrivals: Vec<_> = bars.into_iter().map(|details| Arrival { details, quantity: 1 }).collect();
        self.act(|writer| actions::rack::add(writer, &arrivals)).unwrap();
    }

    fn mark_as_cut(&mut self, name: &str) {
        let release = release(self, name).id();
        self.act(|writer| actions::saw::mark_as_cut(writer, release, &[])).unwrap();
    }

    fn operations(&self) -> Vec<Operation> {
        self.log().operations().to_vec()
    }
}

/// A shop once it has these operations too.
fn joined(shop: &Shop, operations: &[Operation]) -> Shop {
    Shop::of([shop.log().operations(), operations].concat())
}

/// Each remnant's code, material, millimetres, place and batch.
fn rack(shop: &Shop) -> Vec<String> {
    let line = |bar: &RackBar| {
        let BarDetails { code, material, length, place, batch, .. } = &bar.details;
        format!("{code}|{material}|{}|{place}|{batch}", length.0 as f64 / 1e6)
    };
    let mut lines: Vec<_> = shop.rack().map(line).collect();
    lines.sort();
    lines
}

/// Each job's name, its pieces cut and in all, and its state.
fn jobs(shop: &Shop) -> Vec<String> {
    let mut lines: Vec<_> =
        shop.jobs().map(|job| format!("{} {}/{} {:?}", job.name, job.cut, job.pieces, job.state())).collect();
    lines.sort();
    lines
}

fn bar<'a>(shop: &'a Shop, code: &str) -> &'a RackBar {
    shop.bars_with_code(code).min_by_key(|bar| bar.fate.is_some()).expect(code)
}

fn saved(shop: &Shop, name: &str) -> SavedJob {
    shop.job(shop.jobs().find(|job| job.name == name).expect(name).id).unwrap()
}

fn release(shop: &Shop, name: &str) -> Cutting {
    shop.cuttings(&saved(shop, name)).pop().expect(name)
}

/// The operations of a plan's link or a receipt, or the words of its refusal.
fn open(fragment: &str, shop: &Shop) -> Result<Vec<Operation>, String> {
    match read_link(fragment, shop).expect("a link of ours") {
        Ok(Link::Plan { operations, .. } | Link::Receipt(operations)) => Ok(operations),
        Ok(other) => panic!("{other:?}"),
        Err(refusal) => Err(refusal.to_string()),
    }
}

fn refusal(fragment: &str) -> String {
    open(fragment, &Shop::default()).unwrap_err()
}

/// The bytes that a link ends in.
fn unwrapped(fragment: &str) -> Vec<u8> {
    let stream = URL_SAFE_NO_PAD.decode(fragment.rsplit('.').next().unwrap()).unwrap();
    miniz_oxide::inflate::decompress_to_vec_zlib(&stream).unwrap()
}

fn wrapped(head: &str, bytes: &[u8]) -> String {
    format!("{head}{}", URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 1)))
}

fn with_wrong_letter(text: &str, index: usize) -> String {
    let other = if &text[index..=index] == "A" { "z" } else { "A" };
    format!("{}{other}{}", &text[..index], &text[index + 1..])
}

/// As [`str::replace`], where a text that is not there would make a test empty.
fn replaced(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "{from}");
    text.replace(from, to)
}

fn beginnings(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices().map(|(end, _)| &text[..end])
}

fn read_backup(text: &str) -> Result<Backup, Unreadable> {
    BackupReader::new(text)?.finish()
}

fn of_later_version() -> Operation {
    let body = postcard::to_allocvec(&(VERSION + 1, "what no release can read yet")).unwrap();
    Operation { id: OperationId { author: Id(9), count: 0 }, clock: NOW + 99, body: body.into() }
}

/// One that can be read, and that Retalho would never write.
fn unsound() -> Operation {
    Operation::recovered(NOW, Subject::Bar(Id(9)), &Change::Added(remnant("Oak", -1, "", "")))
}
