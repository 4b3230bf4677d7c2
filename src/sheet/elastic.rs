//! A horizontal scale that is made to measure for some short paths. It stretches the wall where
//! their vertices are close and squeezes it where they are far apart, by the same amount on every
//! level, so that each edge can be seen and `t` edges stay upright.

use super::level::{Level, Levels};
use super::odometer::Odometer;
use super::position::Position;
use crate::Letter;
use crate::scene::sort_by_key;
use std::ops::Range;

/// The narrowest gap should be this many pixels, to carry a chevron and a letter.
const WANTED_GAP: f64 = 30.0;
/// With less than this even when all gaps are equal, the scale is of no use.
const LEAST_GAP: f64 = 7.0;
/// Up to here a float counts edges exactly, with some bits left for the levels below.
const MOST_EDGES: f64 = 1e14;

#[derive(Debug, PartialEq)]
pub(crate) struct Elastic {
    /// x is counted in edges of this level.
    pub(super) unit: Level,
    /// Each x that the paths reach, in order, and its place on the axis, from 0 to 1.
    pins: Vec<(f64, f64)>,
    /// A vertex at each of them.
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
        let gaps: Vec<f64> = vertices.windows(2).map(|pair| pair[1].0 - pair[0].0).collect();
        let is_exact = vertices.iter().all(|vertex| vertex.0.abs() < MOST_EDGES);
        if !is_exact || gaps.is_empty() || gaps.len() as f64 * LEAST_GAP > width {
            return None;
        }

        // A longer gap stays the wider, by as much as leaves room for the shortest.
        let shortest = gaps.iter().copied().fold(f64::MAX, f64::min);
        let widths =
            |stress: f64| gaps.iter().map(move |gap| 1.0 + stress * (gap / shortest).log2());
        let extra = widths(1.0).sum::<f64>() - gaps.len() as f64;
        let spare = width / WANTED_GAP - gaps.len() as f64;
        let stress = (spare / extra.max(1e-9)).clamp(0.0, 1.0);
        let (total, mut place) = (widths(stress).sum::<f64>(), 0.0);
        let mut pins = vec![(vertices[0].0, 0.0)];
        for (vertex, width) in vertices[1..].iter().zip(widths(stress)) {
            place += width / total;
            pins.push((vertex.0, place));
        }
        let landmarks = vertices.iter().map(|(_, way)| Position::of(way)).collect();
        Some(Self { unit: levels.low, pins, landmarks })
    }

    pub(super) fn gaps(&self) -> usize {
        self.pins.len() - 1
    }

    /// The place of `x` on the axis. The scale of the outermost gaps goes on beyond them.
    pub(super) fn place(&self, x: f64) -> f64 {
        let next = self.pins.partition_point(|pin| pin.0 < x).clamp(1, self.gaps());
        let [(from, left), (to, right)] = [self.pins[next - 1], self.pins[next]];
        left + (right - left) * (x - from) / (to - from)
    }
}
