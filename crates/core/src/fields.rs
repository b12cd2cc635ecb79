//! The user's own columns on a table of parts or of stock.

use std::collections::{BTreeMap, BTreeSet};

/// Headings and their cells, such as `Order` and `J2401`, in the order of the columns and with no empty cell.
/// They never change a plan.
pub type Fields = Vec<(String, String)>;

/// The headings of a table's rows, in an order that agrees with every row's, if there is one.
pub fn field_headings<'a>(rows: impl IntoIterator<Item = &'a Fields>) -> Vec<&'a str> {
    let mut places = BTreeMap::<&str, usize>::new();
    // Each heading as it is first met, with the places of those that stand just before it in some row.
    let mut met = Vec::<(&str, BTreeSet<usize>)>::new();
    for fields in rows {
        let mut before = None;
        for (heading, _) in fields {
            let place = *places.entry(heading).or_insert_with(|| {
                met.push((heading, BTreeSet::new()));
                met.len() - 1
            });
            met[place].1.extend(before.replace(place));
        }
    }
    let (mut headings, mut is_placed) = (Vec::new(), vec![false; met.len()]);
    loop {
        let mut waiting = (0..met.len()).filter(|&place| !is_placed[place]);
        let ready = waiting.clone().find(|&place| met[place].1.iter().all(|&before| is_placed[before]));
        let Some(next) = ready.or(waiting.next()) else { return headings };
        is_placed[next] = true;
        headings.push(met[next].0);
    }
}

/// A row's cell under a heading, which may be empty.
pub fn field_cell<'a>(fields: &'a Fields, heading: &str) -> &'a str {
    fields.iter().find(|(own, _)| own == heading).map_or("", |(_, cell)| cell)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each letter of a row is a heading.
    fn merged(rows: &[&str]) -> String {
        let row = |row: &&str| row.chars().map(|heading| (heading.into(), "x".into())).collect();
        field_headings(&rows.iter().map(row).collect::<Vec<Fields>>()).concat()
    }

    #[test]
    fn a_column_keeps_its_place_though_its_first_cells_are_empty() {
        assert_eq!(merged(&["C", "", "A", "BC", "AB"]), "ABC");
        assert_eq!(merged(&["B", "A"]), "BA");
    }

    #[test]
    fn rows_that_disagree_on_the_order_lose_no_heading() {
        assert_eq!(merged(&["AB", "BAC"]), "ABC");
    }
}
