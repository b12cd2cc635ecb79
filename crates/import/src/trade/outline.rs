//! The angles of a DSTV part's ends, from the outline of one of its faces.

use std::f64::consts::PI;

/// A corner may be this far from an edge or from a cut, in millimetres, and still lie on it.
const TOLERANCE: f64 = 1.0;

/// One face, as its block `AK` draws it. The front edge is the one from which it is measured.
pub struct Outline {
    /// Along the bar, and across the face.
    corners: Vec<[f64; 2]>,
    /// From the front edge to the back edge.
    depth: f64,
    /// The face is a tube's whole surface, unrolled, so that the back edge lies half way across it.
    is_unrolled: bool,
}

impl Outline {
    /// The first outline of one of these faces, if the file's blocks have one.
    pub fn find(blocks: &[&str], faces: &str, depth: f64, is_round: bool) -> Option<Self> {
        let opens_block =
            |line: &str| line.len() == 2 && line.starts_with(|letter: char| letter.is_ascii_uppercase());
        let start = blocks
            .windows(2)
            .position(|pair| pair[0] == "AK" && pair[1].starts_with(|face| faces.contains(face)))?;
        let corner = |line: &&str| {
            let mut numbers = line
                .split(|letter: char| letter.is_alphabetic() || letter.is_whitespace())
                .filter_map(number);
            Some([numbers.next()?, numbers.next()?])
        };
        let corners: Vec<[f64; 2]> =
            blocks[start + 1..].iter().take_while(|line| !opens_block(line)).filter_map(corner).collect();
        let is_unrolled = is_round && corners.iter().any(|[_, across]| *across > 2.0 * depth);
        (corners.len() > 2 && depth > 0.0).then_some(Self { corners, depth, is_unrolled })
    }

    /// The start's angle for `outwards` of -1, and the end's for 1, to 0.1°. `None` if that end is no one straight
    /// cut, as where it is notched or is shaped to fit a pipe.
    pub fn angle(&self, outwards: f64) -> Option<f64> {
        let along = || self.corners.iter().map(|[along, _]| along * outwards);
        let middle = f64::midpoint(along().reduce(f64::min)?, along().reduce(f64::max)?);
        // Each corner as its reach outwards, and its distance from the front edge.
        let corners = self.corners.iter().map(|&[along, across]| (along * outwards, self.depth_at(across)));
        let reach = |edge: f64| {
            let nearest = corners
                .clone()
                .map(|(_, depth)| (depth - edge).abs())
                .reduce(f64::min)
                .filter(|&gap| gap < TOLERANCE)?;
            let on_edge = corners.clone().filter(|(_, depth)| (depth - edge).abs() < nearest + 0.01);
            on_edge.map(|(reach, _)| reach).reduce(f64::max)
        };
        let (front, back) = (reach(0.0)?, reach(self.depth)?);
        let is_on_cut = |(reach, depth): (f64, f64)| {
            (front + (back - front) * depth / self.depth - reach).abs() < TOLERANCE
        };
        let is_inside = |&(reach, depth): &(f64, f64)| {
            reach > middle && (TOLERANCE..self.depth - TOLERANCE).contains(&depth)
        };
        let degrees = ((front - back).atan2(self.depth).to_degrees() * 10.0).round() / 10.0 + 0.0;
        (corners.clone().filter(is_inside).all(is_on_cut) && degrees.abs() < 90.0).then_some(degrees)
    }

    fn depth_at(&self, across: f64) -> f64 {
        let turn = 2.0 * PI * across / (PI * self.depth);
        if self.is_unrolled { self.depth * (1.0 - turn.cos()) / 2.0 } else { across }
    }
}

/// With either decimal mark.
pub fn number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}
