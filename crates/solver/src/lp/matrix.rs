//! Sparse columns in groups of four entries. Multiplying them all by one vector is most of a pivot's work,
//! and with equal groups it takes no branch that depends on a column's length.

const WIDTH: usize = 4;

/// Spare entries are zeros in row 0.
#[derive(Clone, Copy, Default)]
struct Group {
    values: [f64; WIDTH],
    rows: [u16; WIDTH],
    column: u32,
}

#[derive(Clone)]
pub struct Matrix {
    groups: Vec<Group>,
    /// Where each column's groups start, and where the last one's end.
    starts: Vec<u32>,
}

impl Group {
    #[inline(always)]
    fn times(&self, vector: &[f64]) -> f64 {
        self.times_by_row(|row| vector[usize::from(row)])
    }

    #[inline(always)]
    fn times_by_row(&self, factor: impl Fn(u16) -> f64) -> f64 {
        let term = |slot: usize| self.values[slot] * factor(self.rows[slot]);
        (term(0) + term(1)) + (term(2) + term(3))
    }
}

impl Matrix {
    pub fn new() -> Self {
        Self { groups: Vec::new(), starts: vec![0] }
    }

    /// Rows must be below 65,536.
    pub fn push(&mut self, entries: impl IntoIterator<Item = (u32, f64)>) {
        let column = self.starts.len() as u32 - 1;
        for (index, (row, value)) in entries.into_iter().enumerate() {
            if index % WIDTH == 0 {
                self.groups.push(Group { column, ..Group::default() });
            }
            let last = self.groups.len() - 1;
            (self.groups[last].rows[index % WIDTH], self.groups[last].values[index % WIDTH]) =
                (row as u16, value);
        }
        self.starts.push(self.groups.len() as u32);
    }

    pub fn retain(&mut self, keep: &[bool]) {
        let (mut columns, mut groups) = (0, 0);
        for old in (0..keep.len()).filter(|&old| keep[old]) {
            let range = self.starts[old] as usize..self.starts[old + 1] as usize;
            self.starts[columns] = groups as u32;
            for group in range {
                self.groups[groups] = Group { column: columns as u32, ..self.groups[group] };
                groups += 1;
            }
            columns += 1;
        }
        self.groups.truncate(groups);
        self.starts.truncate(columns);
        self.starts.push(groups as u32);
    }

    /// What [`Self::times_all`] costs, in units of effort.
    pub fn work(&self) -> usize {
        3 * self.groups.len()
    }

    pub fn bytes(&self) -> usize {
        size_of::<Group>() * self.groups.capacity()
    }

    fn groups(&self, column: usize) -> &[Group] {
        &self.groups[self.starts[column] as usize..self.starts[column + 1] as usize]
    }

    pub fn entries(&self, column: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let slots = self.groups(column).iter().flat_map(|group| group.rows.into_iter().zip(group.values));
        slots.filter(|&(_, value)| value != 0.0).map(|(row, value)| (row.into(), value))
    }

    pub fn times(&self, column: usize, vector: &[f64]) -> f64 {
        self.groups(column).iter().fold(0.0, |sum, group| sum + group.times(vector))
    }

    /// Multiplies one column by each row of a square matrix.
    pub fn times_rows(&self, column: usize, square: &[f64], products: &mut [f64]) {
        products.fill(0.0);
        let rows = square.chunks_exact(products.len());
        for group in self.groups(column) {
            products.iter_mut().zip(rows.clone()).for_each(|(product, row)| *product += group.times(row));
        }
    }

    pub fn times_all(&self, vector: &[f64], products: &mut Vec<f64>) {
        products.clear();
        products.resize(self.starts.len() - 1, 0.0);
        let products = &mut products[..];
        // Where a row's number fits a byte, no look-up needs a bounds check.
        let mut padded = [0.0; 1 << u8::BITS];
        if let Some(start) = padded.get_mut(..vector.len()) {
            start.copy_from_slice(vector);
            for group in &self.groups {
                products[group.column as usize] += group.times_by_row(|row| padded[usize::from(row as u8)]);
            }
        } else {
            self.groups.iter().for_each(|group| products[group.column as usize] += group.times(vector));
        }
    }
}
