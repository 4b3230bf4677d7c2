//! Walks the graph and says where on the screen it is.

use super::bricks::Joint;
use super::camera::{Camera, Scale};
use super::level::{Level, Levels};
use super::odometer::{Odometer, Wide};
use super::position::Position;
use crate::Letter;
use crate::scene::lerp;
use kurbo::Point;

pub(crate) struct Walker<'a> {
    camera: &'a Camera,
    from_origin: Odometer,
    /// Only the view of all levels also measures from E.
    from_end: Option<Odometer>,
    /// The same walk under the camera that this one is bending into.
    bent: Option<(Box<Walker<'a>>, f64)>,
}

impl<'a> Walker<'a> {
    pub(super) fn new(camera: &'a Camera, levels: Levels) -> Self {
        let identity = Position::identity();
        let odometer = |origin, levels| Odometer::new(camera.p, origin, levels);
        let (from_origin, from_end) = match &camera.scale {
            Scale::True { anchor, unit } => (odometer(anchor, levels.with(*unit)), None),
            Scale::Elastic(elastic) => (odometer(&identity, levels.with(elastic.unit)), None),
            Scale::AllLevels { end } => (odometer(&identity, levels), Some(odometer(end, levels))),
        };
        let bent = camera.bend.as_ref().map(|bend| (Box::new(Self::new(&bend.0, levels)), bend.1));
        Self { camera, from_origin, from_end, bent }
    }

    pub fn level(&self) -> Level {
        self.from_origin.level()
    }

    #[inline]
    pub fn step(&mut self, letter: Letter) {
        if letter.is_t() { self.climb(letter.sign()) } else { self.walk(letter.sign()) }
    }

    #[inline]
    pub fn walk(&mut self, edges: i32) {
        self.from_origin.walk(edges);
        if let Some(from_end) = &mut self.from_end {
            from_end.walk(edges);
        }
        if let Some((bent, _)) = &mut self.bent {
            bent.walk(edges);
        }
    }

    #[inline]
    pub fn climb(&mut self, rise: i32) {
        self.from_origin.climb(rise);
        if let Some(from_end) = &mut self.from_end {
            from_end.climb(rise);
        }
        if let Some((bent, _)) = &mut self.bent {
            bent.climb(rise);
        }
    }

    /// The place on the camera's horizontal axis.
    pub fn units(&self) -> f64 {
        self.units_beside(0.0, 1.0)
    }

    /// That of the place `edges` to the right, on a level whose edges are `finer` times as fine.
    fn units_beside(&self, edges: f64, finer: f64) -> f64 {
        match &self.camera.scale {
            Scale::True { unit, .. } => self.edges_of(*unit, edges),
            Scale::Elastic(elastic) => elastic.axis.place(&self.edges_of(elastic.unit, edges)),
            Scale::AllLevels { .. } => {
                let share = |from: &Odometer| from.offset().plus(edges).times(finer).asinh();
                share(&self.from_origin) + self.from_end.as_ref().map_or(0.0, share)
            }
        }
    }

    /// How far the place `edges` to the right is from the origin, in edges of level `unit`.
    fn edges_of(&self, unit: Level, edges: f64) -> f64 {
        let edge = || f64::from(self.camera.p).powi(self.level() - unit).min(1e100);
        self.from_origin.offset_in(unit) + if edges == 0.0 { 0.0 } else { edges * edge() }
    }

    fn x_beside(&self, edges: f64, finer: f64) -> f64 {
        let x = self.camera.x(self.units_beside(edges, finer));
        let Some((bent, share)) = &self.bent else { return x };
        // Mixed on a logarithmic scale, what is far outside the bounds comes in at a steady pace.
        let (centre, width) = (self.camera.bounds.center().x, self.camera.bounds.width());
        let squeezed = |x: f64| Wide::new((x - centre) / width).asinh();
        let mixed = lerp(squeezed(x), squeezed(bent.x_beside(edges, finer)), *share);
        centre + width * (mixed.exp() - (-mixed).exp()) / 2.0
    }

    pub fn point(&self) -> Point {
        self.beside(0.0)
    }

    /// The place `edges` to the right.
    pub fn beside(&self, edges: f64) -> Point {
        Point::new(self.x_beside(edges, 1.0), self.camera.y(self.level()))
    }

    /// The `t` edge that comes up to the place `edges` to the right.
    pub fn joint(&self, edges: f64) -> Joint {
        let bottom =
            Point::new(self.x_beside(edges, self.camera.p.into()), self.camera.y(self.level() - 1));
        Joint { top: self.beside(edges), bottom }
    }
}
