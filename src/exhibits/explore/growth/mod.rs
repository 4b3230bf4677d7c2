//! How many elements lie at each distance, and the ratio of each count to the one before.

mod prose;

use crate::exhibits::interactive::{Interactive, TableRow};
use crate::exhibits::parts::chart::{draw_axis, log10, powers_of_ten};
use crate::exhibits::problem::{Problem, Refusal};
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment, Shot};
use crate::scene::{Key, Layer, Role, Scene, lerp, line_width};
use crate::{Alphabet, BigUint};
use kurbo::{Point, Rect};

/// Ratios are worked out in whole numbers, to this many parts of 1.
const PARTS: u32 = 10_000;

pub(crate) struct Growth {
    alphabet: Alphabet,
    counts: Vec<BigUint>,
}

impl Growth {
    pub fn open(problem: &Problem, radius: u32) -> Result<Self, Refusal> {
        let counts = crate::growth(problem.group.p(), radius.max(1) as _);
        Ok(Self {
            alphabet: problem.reading.alphabet().clone(),
            counts: counts.map_err(Refusal::of("radius", ""))?,
        })
    }

    /// Rounded to the nearest part.
    fn ratio(&self, radius: usize) -> u32 {
        let doubled = &self.counts[radius] * (2 * PARTS) / &self.counts[radius - 1];
        u32::try_from(doubled).unwrap_or(0).div_ceil(2)
    }

    fn ratio_text(&self, radius: usize) -> String {
        format!("{}.{:04}", self.ratio(radius) / PARTS, self.ratio(radius) % PARTS)
    }

    fn x(&self, area: Rect, radius: usize) -> f64 {
        lerp(area.x0, area.x1, (radius as f64 + 0.5) / self.counts.len() as f64)
    }

    fn draw_counts(&self, scene: &mut Scene, area: Rect) {
        let top = log10(&self.counts[self.counts.len() - 1]).ceil().max(1.0);
        let y = |power: f64| lerp(area.y1 - 4.0, area.y0, power / top);
        let ticks = powers_of_ten(Rect { y1: area.y1 - 4.0, ..area }, top);
        draw_axis(scene, area, "elements at each distance", &ticks);
        let half = area.width() / self.counts.len() as f64 * 0.38;
        for (radius, count) in self.counts.iter().enumerate() {
            let x = self.x(area, radius);
            let bar = Rect { x0: x - half, x1: x + half, y0: y(log10(count)), y1: area.y1 };
            scene
                .rect(Key::of("bar").nth(radius as i64), Layer::Path, bar, half.min(2.0))
                .fill(Role::Word);
        }
    }

    fn draw_ratios(&self, scene: &mut Scene, area: Rect) {
        let y = |ratio: f64| lerp(area.y1, area.y0, (ratio - 1.0) / 3.0);
        let ticks = (1..=4)
            .step_by(if area.height() < 60.0 { 3 } else { 1 })
            .map(|ratio| (y(ratio.into()), format!("${ratio}$")));
        draw_axis(scene, area, "ratio to the count before", &ticks.collect::<Vec<_>>());
        let at = |radius: usize| {
            Point::new(self.x(area, radius), y(f64::from(self.ratio(radius)) / f64::from(PARTS)))
        };
        let points: Vec<Point> = (1..self.counts.len()).map(at).collect();
        scene
            .polyline("ratios", Layer::Path, area.inset(4.0), &points)
            .solid(Role::Moving, line_width::MEDIUM);
        scene
            .dots(Key::of("ratio dots"), Layer::Marks, area.inset(4.0), &points)
            .solid(Role::Moving, (area.width() / points.len() as f64 * 0.6).min(7.0));

        let room = area.width() / self.counts.len() as f64;
        let every = [1, 2, 5, 10, 20, 50]
            .into_iter()
            .find(|&every| every as f64 * room >= 30.0)
            .unwrap_or(100);
        for radius in (0..self.counts.len()).step_by(every) {
            scene.note(
                Key::of("radius").nth(radius as i64),
                Point::new(self.x(area, radius), area.y1 + 12.0),
                &radius.to_string(),
            );
        }
    }
}

impl Interactive for Growth {
    fn table(&self) -> Vec<TableRow> {
        let row = |(radius, count): (usize, &BigUint)| TableRow {
            count: count.clone(),
            ratio: (radius > 0).then(|| self.ratio_text(radius)),
        };
        self.counts.iter().enumerate().map(row).collect()
    }
}

impl Exhibit for Growth {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        let mut scene = viewport.blank_scene(&self.alphabet);
        let whole =
            Rect { x0: 44.0, y0: 26.0, x1: viewport.width - 14.0, y1: viewport.height - 22.0 };
        let split = whole.y0 + (whole.height() - 36.0) * 0.62;
        self.draw_counts(&mut scene, Rect { y1: split, ..whole });
        self.draw_ratios(&mut scene, Rect { y0: split + 36.0, ..whole });
        Shot::new(scene, None)
    }
}
