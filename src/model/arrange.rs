//! One stable sort for every type. The standard one is compiled anew at each use, which the page pays
//! for in its first load.

use std::cmp::Ordering;

pub trait Arrange<Element> {
    fn arrange_by(&mut self, compare: impl Fn(&Element, &Element) -> Ordering);

    /// Each key is worked out once.
    fn arrange_by_key<Key: Ord>(&mut self, key: impl FnMut(&Element) -> Key);

    fn arrange(&mut self)
    where
        Element: Ord,
    {
        self.arrange_by(Element::cmp);
    }
}

impl<Element> Arrange<Element> for [Element] {
    fn arrange_by(&mut self, compare: impl Fn(&Element, &Element) -> Ordering) {
        let order = order(self.len(), &|one, other| compare(&self[one], &self[other]));
        permute(order, &mut |one, other| self.swap(one, other));
    }

    fn arrange_by_key<Key: Ord>(&mut self, key: impl FnMut(&Element) -> Key) {
        let keys: Vec<Key> = self.iter().map(key).collect();
        let order = order(self.len(), &|one, other| keys[one].cmp(&keys[other]));
        permute(order, &mut |one, other| self.swap(one, other));
    }
}

#[inline(never)]
fn order(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_by(|&one, &other| compare(one, other));
    order
}

/// Brings what was at `order[place]` to each place, one cycle at a time.
#[inline(never)]
fn permute(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut place = start;
        while order[place] != start {
            swap(place, order[place]);
            place = std::mem::replace(&mut order[place], place);
        }
        order[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        for length in 0..60 {
            let mut ours: Vec<(u32, u32)> =
                (0..length).map(|index| (index * index * 7 % 11, index)).collect();
            let mut standard = ours.clone();
            ours.arrange_by_key(|pair| pair.0);
            standard.sort_by_key(|pair| pair.0);
            assert_eq!(ours, standard);
        }
    }
}
