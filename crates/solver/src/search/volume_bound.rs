//! Bounds from total length, and from counting pieces. They need no linear program, and often they are enough.

use super::fewest_bars::fewest_bars;
use crate::columns::level::Level;
use crate::kernel::gcd;
use crate::model::Instance;
use crate::sorting::Sorting;
use retalho_core::rules::objective::FIRST_FIGURE;

/// No plan within the level's limits has a smaller figure in the ranking.
pub fn by_volume(level: &Level<'_>) -> i128 {
    let (instance, figure) = (level.instance, level.objective());
    let total: i64 = instance.items.iter().map(|item| item.size * i64::from(item.demand)).sum();
    let to_cut = (total - level.most_uncut.1).max(0);
    let least = match level.position {
        0 => fewest_uncut(instance, total),
        1 => shortest_uncut(level),
        _ if !figure.counts_remnants => least_price(level, to_cut),
        _ if instance.bins.len() == 1 && figure.kept[0] >= 0 => least_consumed_of_one(level, to_cut),
        _ => least_consumed(level, to_cut),
    };
    // A first figure is a price, a loss or a net cost, and the floor holds for it as it stands.
    let floor = figure.floor + if level.position == FIRST_FIGURE { 0 } else { figure.offset };
    (least + figure.offset).max(floor)
}

/// The longest pieces go until the rest would fit, if it could be poured.
fn fewest_uncut(instance: &Instance, total: i64) -> i128 {
    let room: i128 = instance.bins.iter().map(|bin| i128::from(bin.room) * i128::from(bin.available)).sum();
    let (mut excess, mut uncut) = (i128::from(total) - room, 0);
    for item in &instance.items {
        let size = i128::from(item.size);
        let count = ((excess.max(0) + size - 1) / size).min(item.demand.into());
        (excess, uncut) = (excess - count * size, uncut + count);
    }
    uncut
}

fn shortest_uncut(level: &Level<'_>) -> i128 {
    i128::from(level.most_uncut.0.min(1))
        * i128::from(level.instance.items.iter().map(|item| item.length).min().unwrap_or(0))
}

struct Offer {
    price: i128,
    room: i64,
    available: i64,
}

fn plain_offers<'a>(level: &'a Level<'_>) -> impl Iterator<Item = Offer> + 'a {
    let bins = level.instance.bins.iter().zip(&level.objective().plain);
    bins.map(|(bin, &price)| Offer { price, room: bin.room, available: bin.available.into() })
}

/// Fills the offers that give the most room for their price, and pays only for the room that it uses.
fn pour(mut offers: Vec<Offer>, mut to_cut: i64) -> i128 {
    offers.order_by(|one, other| {
        (one.price * i128::from(other.room)).cmp(&(other.price * i128::from(one.room)))
    });
    let mut total = 0;
    for Offer { price, room, available } in offers {
        let (whole, part) = (to_cut / room, to_cut % room);
        if whole < available {
            let share = (price * i128::from(part) + i128::from(room) - 1) / i128::from(room);
            return total + price * i128::from(whole) + share;
        }
        total += price * i128::from(available);
        to_cut -= room * available;
    }
    total
}

/// The bars that counting pieces asks for, where there is one kind and every piece is cut.
fn least_bars(level: &Level<'_>) -> i64 {
    match &level.instance.bins[..] {
        [bin] if level.most_uncut.0 == 0 => fewest_bars(&level.instance.items, bin.room),
        _ => 0,
    }
}

/// Rounded up to what whole bars can cost.
fn least_price(level: &Level<'_>, to_cut: i64) -> i128 {
    let grain = level.objective().plain.iter().copied().fold(0, gcd).max(1);
    let price = pour(plain_offers(level).collect(), to_cut)
        .max(level.objective().plain[0] * i128::from(least_bars(level)));
    (price + grain - 1) / grain * grain
}

/// The pieces themselves, less what bars give back: the last kerf, and credit for clearing the rack.
fn least_consumed(level: &Level<'_>, to_cut: i64) -> i128 {
    let figure = level.objective();
    let exactly = Offer { price: figure.per_step, room: 1, available: to_cut };
    let bins = level.instance.bins.iter().zip(&figure.kept);
    let credit: i128 = bins.map(|(bin, &kept)| kept.min(0) * i128::from(bin.available)).sum();
    pour(plain_offers(level).chain([exactly]).collect(), to_cut) + credit
}

/// With one kind of bar: each number of plain bars, filled, with the rest on as few kept ones as hold it.
fn least_consumed_of_one(level: &Level<'_>, to_cut: i64) -> i128 {
    let (instance, figure) = (level.instance, level.objective());
    let bin = &instance.bins[0];
    let (mut fewest, mut most) = (least_bars(level), i64::from(bin.available));
    if level.position > FIRST_FIGURE && bin.plain[0] > 0 {
        most = (level.given[FIRST_FIGURE] / bin.plain[0]) as i64;
        fewest = most;
    }
    let shortest = instance.items.last().map_or(0, |item| item.size);
    let consumed = |plain: i64| {
        let rest = to_cut - plain * bin.room;
        let kept = match rest {
            ..=0 => 0,
            _ if bin.room_keeping < shortest => return None,
            _ => (rest - 1) / bin.room_keeping + 1,
        };
        let kept = kept.max(fewest - plain);
        let load = rest.max(kept * shortest);
        (kept <= instance.cap.into() && plain + kept <= most).then(|| {
            figure.plain[0] * i128::from(plain)
                + figure.kept[0] * i128::from(kept)
                + figure.per_step * i128::from(load)
        })
    };
    (0..=fewest.max(to_cut / bin.room + 1)).filter_map(consumed).min().unwrap_or(0)
}
