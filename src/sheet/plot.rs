//! A path on the screen, with the depth of each vertex and the side walls that may hide it.

use super::path;
use super::side_walls::SideWalls;
use super::window::Window;
use crate::scene::{Clip, Key, Layer, Pen, PointExt, Scene, Stroke, lerp, partway};
use kurbo::{PathEl, Point, Rect, Vec2};
use std::ops::{Deref, RangeInclusive};
use std::rc::Rc;

/// A path shows for this many pixels in the mortar between two rows that both hide it.
const SLIVER: f64 = 3.0;
const GAP: f64 = 8.0;

/// It dereferences to its vertices.
#[derive(Clone)]
pub(crate) struct Plot {
    points: Vec<Point>,
    depths: Vec<f64>,
    pub walls: Rc<SideWalls>,
}

/// What is drawn of a path: the parts in view, and those behind a wall.
#[derive(Clone)]
pub(crate) struct Strokes {
    pub seen: Vec<PathEl>,
    pub hidden: Vec<PathEl>,
}

impl Deref for Plot {
    type Target = [Point];

    fn deref(&self) -> &[Point] {
        &self.points
    }
}

impl Plot {
    pub fn new(points: Vec<Point>, depths: Vec<f64>, walls: Rc<SideWalls>) -> Self {
        Self { points, depths, walls }
    }

    /// A path that no wall hides.
    pub fn in_front(points: Vec<Point>) -> Self {
        Self { depths: vec![0.0; points.len()], points, walls: Rc::default() }
    }

    pub fn depth(&self, vertex: usize) -> f64 {
        self.depths[vertex]
    }

    pub fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    /// The same path, hidden by these walls instead of its own.
    pub fn behind(&self, walls: &Rc<SideWalls>) -> Self {
        Self { walls: walls.clone(), ..self.clone() }
    }

    pub fn part(&self, vertices: RangeInclusive<usize>) -> Self {
        let (points, depths) = (&self.points[vertices.clone()], &self.depths[vertices]);
        Self::new(points.to_vec(), depths.to_vec(), self.walls.clone())
    }

    pub fn moved(mut self, shift: Vec2) -> Self {
        self.points.iter_mut().for_each(|at| *at += shift);
        self
    }

    pub fn reverse(&mut self) {
        self.points.reverse();
        self.depths.reverse();
    }

    /// As far as `edges` edges, which need not be whole.
    pub fn walked(&self, edges: f64) -> Self {
        let whole = (edges as usize).min(self.len() - 1);
        let mut walked = self.part(0..=(edges.ceil() as usize).min(self.len() - 1));
        if whole + 1 < walked.len() {
            walked.points[whole + 1] = self[whole].lerp(self[whole + 1], edges.fract());
            walked.depths[whole + 1] =
                lerp(self.depth(whole), self.depth(whole + 1), edges.fract());
        }
        walked
    }

    /// The first `share` of it, by length within `bounds`.
    pub fn partway(&self, share: f64, bounds: Rect) -> Self {
        let points = partway(self, share, bounds);
        let [.., from, to] = points[..] else { return self.clone() };
        let whole = points.len() - 2;
        let along = from.distance(to) / from.distance(self[whole + 1]).max(1e-9);
        Self { points, ..self.walked(whole as f64 + along.clamp(1e-9, 1.0 - 1e-9)) }
    }

    /// See [`path::beside`].
    pub fn beside(&self, window: &Window, other: &[Point]) -> Self {
        Self { points: path::beside(window, self, other), ..self.clone() }
    }

    /// Whether the place `along` an edge is behind a wall.
    pub fn is_hidden(&self, edge: usize, along: f64) -> bool {
        let next = (edge + 1).min(self.len() - 1);
        let spot =
            (self[edge].lerp(self[next], along), lerp(self.depth(edge), self.depth(next), along));
        !self.walls.hidden([spot; 2]).is_empty()
    }

    pub fn is_partly_hidden(&self, bounds: Rect) -> bool {
        let (mut seen, mut hidden) = (Pen::new(bounds), Pen::new(bounds));
        self.trace(bounds, &mut seen, &mut hidden);
        !hidden.segments.is_empty()
    }

    pub fn strokes(&self, bounds: Rect) -> Strokes {
        Strokes::of(bounds, std::slice::from_ref(self))
    }

    fn trace(&self, bounds: Rect, seen: &mut Pen, hidden: &mut Pen) {
        if !self.walls.stand_out() {
            return self.windows(2).for_each(|ends| seen.stroke(ends[0], ends[1]));
        }
        for (ends, depths) in self.windows(2).zip(self.depths.windows(2)) {
            let Some((from, to)) = bounds.clip_segment(ends[0], ends[1]) else { continue };
            let length = ends[0].distance(ends[1]).max(1e-9);
            let spot = |at: Point| (at, lerp(depths[0], depths[1], ends[0].distance(at) / length));
            // The path stops short of a wall that it passes behind, or it would seem to join the
            // path along that wall's rim.
            let (mut reached, gap) = (from, from.towards(to) * GAP);
            let mut show = |start: Point, end: Point| {
                let start = if start == from { start } else { start + gap };
                let end = if end == to { end } else { end - gap };
                if (end - start).dot(gap) > 0.0 {
                    seen.stroke(start, end);
                }
            };
            for part in self.walls.hidden([spot(from), spot(to)]) {
                let [start, end] = [part.start, part.end].map(|share| {
                    let at = from.lerp(to, share);
                    [reached, to].into_iter().find(|end| end.distance(at) < SLIVER).unwrap_or(at)
                });
                show(reached, start);
                hidden.stroke(start, end);
                reached = end;
            }
            show(reached, to);
        }
    }

    pub fn draw(&self, scene: &mut Scene, bounds: Rect, key: Key, layer: Layer, stroke: Stroke) {
        self.strokes(bounds).draw(scene, key, layer, stroke);
    }

    pub fn draw_walls(&self, scene: &mut Scene, window: &Window, name: &str) {
        self.walls.draw(scene, window, Key::of(name).part("walls"));
    }

    /// Its walls are solid if they hide none of the path `chief`, and otherwise wire.
    pub fn draw_walls_sparing(&self, scene: &mut Scene, window: &Window, name: &str, chief: &Self) {
        if chief.behind(&self.walls).strokes(window.bounds).hidden.is_empty() {
            self.draw_walls(scene, window, name);
        } else {
            self.walls.draw_as_wire(scene, window, Key::of(name));
        }
    }
}

impl Strokes {
    pub fn of(bounds: Rect, plots: &[Plot]) -> Self {
        let (mut seen, mut hidden) = (Pen::new(bounds), Pen::new(bounds));
        plots.iter().for_each(|plot| plot.trace(bounds, &mut seen, &mut hidden));
        Self { seen: seen.segments, hidden: hidden.segments }
    }

    /// What is hidden is dotted.
    pub fn draw(self, scene: &mut Scene, key: Key, layer: Layer, stroke: Stroke) {
        let dotted =
            Stroke::dotted(stroke.role, (stroke.width * 0.72).clamp(2.0, 5.0).min(stroke.width));
        scene.path(key.part("hidden"), layer, self.hidden).stroke(dotted);
        scene.path(key, layer, self.seen).stroke(stroke);
    }
}
