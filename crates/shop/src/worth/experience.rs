//! What a shop has to teach: the jobs that it has cut, its usual bars, and its rack.

use std::collections::BTreeMap;

use retalho_core::sorting::Sorting;
use retalho_core::{Job, Length, MinRemnant, Part, Price, Supply, Unit, material_key};

use super::lesson::MOST_ORDERS;
use super::{Lesson, Order};
use crate::Shop;
use crate::jobs::Usual;
use crate::log::Clock;

/// What the shop has of one material.
#[derive(Default)]
struct Material<'a> {
    name: &'a str,
    orders: Vec<(Clock, &'a Order)>,
    remnants: Vec<Length>,
}

/// A lesson for each material that has past jobs or remnants, by name. Its advice will be in `unit`.
pub fn lessons(shop: &Shop, unit: Unit) -> Vec<Lesson> {
    // By spelling first, since a key is slow to make.
    let mut spellings = BTreeMap::<&str, Material<'_>>::new();
    for (clock, material, order) in shop.past_orders() {
        spellings.entry(material).or_default().orders.push((clock, order));
    }
    for bar in shop.rack() {
        spellings.entry(&bar.details.material).or_default().remnants.push(bar.details.length);
    }
    let mut materials = BTreeMap::<String, Material<'_>>::new();
    for (name, Material { orders, remnants, .. }) in spellings {
        let material = materials.entry(material_key(name)).or_default();
        material.name = name;
        material.orders.extend(orders);
        material.remnants.extend(remnants);
    }
    materials.into_iter().filter_map(|(key, material)| material.lesson(shop.usual(&key), unit)).collect()
}

impl Material<'_> {
    fn lesson(mut self, usual: Option<&Usual>, unit: Unit) -> Option<Lesson> {
        // A job with a token part turns the usual bars and settings into prices and rules.
        let parts = vec![Part { material: self.name.to_owned(), ..Part::new(Length(1), 1) }];
        let (stock, settings) =
            usual.map(|usual| (usual.stock(), usual.settings.clone())).unwrap_or_default();
        let (is_fixed, rows) = (matches!(settings.min_remnant, Some(MinRemnant::Fixed(_))), stock.len()..);
        let mut now = Job { unit, parts, stock, settings, ..Job::default() }.problems().ok()?.pop()?;
        let supply =
            |(row, length)| Supply { row, length, quantity: Some(1), price: Price(0), from_rack: true };
        self.remnants.order();
        now.stock.extend(rows.zip(self.remnants).map(supply));
        self.orders.order_by_key(|&(clock, _)| clock);
        let latest = &self.orders[self.orders.len().saturating_sub(MOST_ORDERS)..];
        Some(Lesson::new(now, is_fixed, latest.iter().map(|&(_, order)| order.clone()).collect()))
    }
}
