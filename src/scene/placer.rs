//! Finds room for a label, a number or a button, clear of the paths and of what is already there.

use super::{Clip, Layer, PointExt, Primitive, RectExt, Scene};
use kurbo::{PathEl, Point, Rect};

/// What a place costs, against 1 for each stroke that it covers. Each fault outweighs any number
/// of lesser ones.
const COST_OF_LEAVING_THE_BOUNDS: usize = 1000;
const COST_OF_COVERING_TEXT: usize = 100;
const MOST_STROKES_COUNTED: usize = 9;

pub(crate) struct Placer {
    pub bounds: Rect,
    /// How far a place keeps from any path.
    pub clearance: f64,
    taken: Vec<Rect>,
    strokes: Vec<(Point, Point)>,
}

impl Placer {
    /// With nothing in the way yet.
    pub fn within(bounds: Rect) -> Self {
        Self { bounds, clearance: 3.0, taken: Vec::new(), strokes: Vec::new() }
    }

    /// With the scene's paths, texts, discs and reserved boxes in the way.
    pub fn around(scene: &Scene, bounds: Rect) -> Self {
        let mut placer = Self { taken: scene.reserved.clone(), ..Self::within(bounds) };
        for shape in scene.shapes.iter().filter(|shape| shape.is_visible()) {
            match (&shape.primitive, shape.layer) {
                (&Primitive::Circle { centre, radius }, Layer::Labels) => {
                    placer.take_disc(centre, radius * 0.8);
                }
                (Primitive::Path(path), Layer::Under | Layer::Path | Layer::Piece) => {
                    let pairs = path.windows(2).filter(|_| shape.stroke.is_some());
                    placer.strokes.extend(pairs.filter_map(|pair| match *pair {
                        [PathEl::MoveTo(from) | PathEl::LineTo(from), PathEl::LineTo(to)] => {
                            Some((from, to))
                        }
                        _ => None,
                    }));
                }
                _ => placer.taken.extend(shape.text_box()),
            }
        }
        placer
    }

    pub fn take(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    pub fn take_disc(&mut self, centre: Point, radius: f64) {
        self.take(square(centre, radius));
    }

    pub fn is_clear(&self, rect: Rect) -> bool {
        self.cost(rect, 1) == 0
    }

    fn is_taken(&self, rect: Rect) -> bool {
        self.taken.iter().any(|other| other.gap_to(rect) < 0.0)
    }

    /// The first of `places` that covers nothing, or failing that the one that covers least, with
    /// its cost. `judge` gives a place's box, and what it costs for reasons of the caller's own.
    pub fn choose<T: Copy>(
        &self,
        places: impl IntoIterator<Item = T>,
        judge: impl Fn(T) -> (Rect, usize),
    ) -> Option<(T, usize)> {
        let mut best = None;
        for place in places {
            let ((rect, own), least) = (judge(place), best.map_or(usize::MAX, |(_, cost)| cost));
            let cost = own + self.cost(rect, least);
            if cost == 0 {
                return Some((place, 0));
            } else if cost < least {
                best = Some((place, cost));
            }
        }
        best
    }

    /// Takes the best of `places` for a disc, and returns it. `centre` says where each one is.
    pub fn place_disc<T: Copy>(
        &mut self,
        radius: f64,
        places: &[T],
        centre: impl Fn(T) -> Point,
    ) -> T {
        // Where discs must overlap, the numbers in their middles still should not.
        let hides_middle = |place| usize::from(self.is_taken(square(centre(place), radius / 4.0)));
        let best = self.choose(places.iter().copied(), |it| {
            (square(centre(it), radius), COST_OF_LEAVING_THE_BOUNDS * hides_middle(it))
        });
        let (place, _) = best.expect("there is a place to try");
        self.take_disc(centre(place), radius);
        place
    }

    /// Strokes are slow to count, so they are skipped once the cost has reached `limit`.
    fn cost(&self, rect: Rect, limit: usize) -> usize {
        let covered = self.taken.iter().filter(|other| other.gap_to(rect) < 0.0).count();
        let cost = COST_OF_LEAVING_THE_BOUNDS * usize::from(!self.bounds.contains_rect(rect))
            + COST_OF_COVERING_TEXT * covered;
        if cost < limit { cost + self.crossings(rect.inset(self.clearance)) } else { cost }
    }

    /// How many strokes pass through a box, up to a few.
    pub(super) fn crossings(&self, rect: Rect) -> usize {
        let crossing =
            self.strokes.iter().filter(|(from, to)| rect.clip_segment(*from, *to).is_some());
        crossing.take(MOST_STROKES_COUNTED).count()
    }

    /// Whether a leader lies under a stroke for some way, and so seems to point at the stroke's end.
    pub(super) fn runs_along_a_path(&self, from: Point, to: Point) -> bool {
        let way = from.towards(to);
        // Every edge at the point touches the leader there, so the first few pixels do not count.
        let samples =
            (12..from.distance(to) as u32).step_by(4).map(|px| from + way * f64::from(px));
        self.strokes.iter().any(|&(one, other)| {
            let is_parallel = way.cross(one.towards(other)).abs() < 0.5;
            is_parallel && samples.clone().any(|at| at.distance_to_segment(one, other) < 3.0)
        })
    }
}

fn square(centre: Point, reach: f64) -> Rect {
    Rect::from_center_size(centre, (2.0 * reach, 2.0 * reach))
}
