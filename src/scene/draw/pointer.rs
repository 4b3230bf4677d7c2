//! What the user points at. A letter, its column and its edge light together; a vertex shows its
//! element and level.

use super::bricks::nearest_vertex;
use super::route;
use crate::scene::Pointer;
use crate::scene::canvas::Canvas;
use crate::scene::geometry::{Point, Rect, clamp, point};
use crate::scene::shape::{Ink, Key, Layer, Stroke};
use crate::scene::space::{Camera, Position};
use crate::scene::text::power;
use crate::{Element, Letter};
use std::ops::Range;

/// The word under the pointer, and where it is drawn.
pub(crate) struct Pointable<'a> {
    pub camera: &'a Camera,
    pub sheet: &'a Position,
    pub letters: &'a [Letter],
    pub points: &'a [Point],
    /// The element at the camera's origin, if that is not the identity.
    pub origin: Option<Element>,
}

impl Pointable<'_> {
    /// Lights what `pointer` picks out, and returns markup that says what it is.
    pub fn light(&self, canvas: &mut Canvas, pointer: Pointer) -> Option<String> {
        match pointer {
            Pointer::None => None,
            Pointer::Letter(index) => {
                let index = index.min(self.letters.len().checked_sub(1)?);
                let letter = self.light_letters(canvas, index..index + 1);
                Some(format!("{letter}, to {}", self.show_path_vertex(canvas, index + 1)))
            }
            Pointer::At(at) => self.light_at(canvas, at),
        }
    }

    fn light_at(&self, canvas: &mut Canvas, at: Point) -> Option<String> {
        if let Some(link) = canvas.links.iter().find(|link| link.rect.contains(at)) {
            return Some(self.light_letters(canvas, link.letters.clone()));
        }
        if !self.camera.frame.contains(at) {
            return None;
        }
        if let Some(index) =
            nearest(self.points.len(), 7.0, &|index| at.distance(self.points[index]))
        {
            return Some(self.show_path_vertex(canvas, index));
        }
        let to_edge =
            |index: usize| at.distance_to_segment(self.points[index], self.points[index + 1]);
        if let Some(index) = nearest(self.letters.len(), 8.0, &to_edge) {
            return Some(self.light_letters(canvas, index..index + 1));
        }
        let (vertex, place) = nearest_vertex(self.camera, self.sheet, at)?;
        let element = vertex.element(self.camera.p);
        let element =
            self.origin.as_ref().map_or_else(|| element.clone(), |origin| origin.times(&element));
        (at.distance(place) < 10.0).then(|| self.show_vertex(canvas, place, &element))
    }

    fn light_letters(&self, canvas: &mut Canvas, letters: Range<usize>) -> String {
        let points = &self.points[letters.start..=letters.end];
        route::draw(
            canvas,
            self.camera.frame,
            "lit edge",
            Layer::Glow,
            points,
            Stroke::solid(Ink::Focus, 15.0),
        );
        for (link, index) in canvas.links.clone().iter().zip(0..) {
            if link.letters.start < letters.end && letters.start < link.letters.end {
                canvas
                    .rect(Key::of("lit").nth(index), Layer::Glow, link.rect.grow(2.0), 7.0)
                    .fill(Ink::Focus);
            }
        }
        let name = power(self.letters[letters.start], letters.len() as u64);
        format!("Letter {} of {}: ${name}$", letters.start + 1, self.letters.len())
    }

    fn show_path_vertex(&self, canvas: &mut Canvas, index: usize) -> String {
        let element = Element::from_letters(self.camera.p, &self.letters[..index]);
        self.show_vertex(canvas, self.points[index], &element)
    }

    fn show_vertex(&self, canvas: &mut Canvas, at: Point, element: &Element) -> String {
        let markup = format!("$x = {}$, level ${}$", element.x_text(24), element.level());
        let (key, frame, text) = (Key::of("tip"), self.camera.frame, canvas.set(&markup));
        if frame.contains(at) {
            let width = text.width(15.0) + 18.0;
            let x = clamp(at.x, frame.left + width / 2.0, frame.right - width / 2.0);
            let centre = point(x, at.y + if at.y - frame.top > 42.0 { -26.0 } else { 26.0 });
            canvas.circle(key.nth(0), Layer::Glow, at, 11.0).fill(Ink::Focus);
            canvas
                .rect(key.nth(1), Layer::Labels, Rect::around(centre, width, 26.0), 6.0)
                .fill(Ink::Text);
            canvas.text(key, centre, 15.0, Ink::Paper, text);
        }
        markup
    }
}

/// The index below `count` with the least distance, if that is under `reach`.
fn nearest(count: usize, mut reach: f64, distance: &dyn Fn(usize) -> f64) -> Option<usize> {
    let mut best = None;
    for index in 0..count {
        if distance(index) < reach {
            (best, reach) = (Some(index), distance(index));
        }
    }
    best
}
