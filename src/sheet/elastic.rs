//! An elastic axis for some short paths in BS(1,p), pinned at each x that they reach.

use super::axis::Axis;
use super::level::{Level, Levels};
use super::odometer::Odometer;
use super::position::Position;
use crate::Letter;
use crate::scene::sort_by_key;
use std::ops::Range;

/// With less than this even when all gaps are equal, the scale is of no use.
const LEAST_GAP: f64 = 7.0;
/// Up to here a float counts edges exactly, with some bits left for the levels below.
const MOST_EDGES: f64 = 1e14;

#[derive(Debug, PartialEq)]
pub(crate) struct Elastic {
    /// x is counted in edges of this level.
    pub(super) unit: Level,
    pub(super) axis: Axis<f64>,
    /// A vertex at each pin.
    pub(super) landmarks: Vec<Position>,
}

impl Elastic {
    /// For these letters of some words, on an axis of `width` pixels.
    pub(super) fn of(p: u32, parts: &[(&[Letter], Range<usize>)], width: f64) -> Option<Self> {
        let levels = parts.iter().map(|(word, _)| Levels::of(word)).reduce(Levels::union)?;
        let mut vertices: Vec<(f64, &[Letter])> = Vec::new();
        for (word, part) in parts {
            let mut odometer = Odometer::new(p, &Position::identity(), levels);
            for vertex in 0..=part.end {
                if vertex >= part.start {
                    vertices.push((odometer.offset_in(levels.low), &word[..vertex]));
                }
                if let Some(letter) = word.get(vertex) {
                    odometer.walk(letter.sign() - letter.rise());
                    odometer.climb(letter.rise());
                }
            }
        }
        sort_by_key(&mut vertices, |vertex| vertex.0);
        vertices.dedup_by_key(|vertex| vertex.0);
        let gaps = vertices.len() - 1;
        let is_exact = vertices.iter().all(|vertex| vertex.0.abs() < MOST_EDGES);
        if !is_exact || gaps == 0 || gaps as f64 * LEAST_GAP > width {
            return None;
        }

        let axis = Axis::elastic(vertices.iter().map(|vertex| vertex.0).collect(), width);
        let landmarks = vertices.iter().map(|(_, way)| Position::of(way)).collect();
        Some(Self { unit: levels.low, axis, landmarks })
    }
}
