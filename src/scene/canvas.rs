//! Collects shapes while a picture is drawn.

use super::geometry::{Point, Rect, point};
use super::shape::{Align, Figure, Ink, Key, Layer, Segment, Shape};
use super::text::Text;
use crate::Alphabet;
use std::ops::Range;

/// The smallest type in any picture. Presenting doubles it to 24 px.
pub(crate) const SMALL: f64 = 12.0;

/// A box that stands for some letters of the current word, so pointing at it can light them.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub rect: Rect,
    pub letters: Range<usize>,
}

pub(crate) struct Canvas<'a> {
    pub alphabet: &'a Alphabet,
    pub shapes: Vec<Shape>,
    pub links: Vec<Link>,
}

impl<'a> Canvas<'a> {
    pub fn new(alphabet: &'a Alphabet) -> Self {
        Self { alphabet, shapes: Vec::new(), links: Vec::new() }
    }

    /// Sets `markup` in the user's letters; see [`Text::set`].
    pub fn set(&self, markup: &str) -> Text {
        Text::set(markup, self.alphabet)
    }

    fn add(&mut self, key: Key, layer: Layer, figure: Figure) -> &mut Shape {
        let index = self.shapes.len();
        let shape =
            Shape { key, layer, figure, fill: None, stroke: None, opacity: 1.0, name: None };
        self.shapes.push(shape);
        &mut self.shapes[index]
    }

    pub fn path(&mut self, key: Key, layer: Layer, segments: Vec<Segment>) -> &mut Shape {
        self.add(key, layer, Figure::Path(segments))
    }

    pub fn line(&mut self, key: Key, layer: Layer, from: Point, to: Point) -> &mut Shape {
        self.path(key, layer, vec![Segment::Move(from), Segment::Line(to)])
    }

    pub fn circle(&mut self, key: Key, layer: Layer, centre: Point, radius: f64) -> &mut Shape {
        self.add(key, layer, Figure::Circle { centre, radius })
    }

    pub fn rect(&mut self, key: Key, layer: Layer, rect: Rect, radius: f64) -> &mut Shape {
        self.add(key, layer, Figure::Box { rect, radius })
    }

    /// Text centred on `at`, unless [`Shape::align`] says otherwise.
    pub fn text(&mut self, key: Key, at: Point, size: f64, ink: Ink, text: Text) -> &mut Shape {
        let baseline = point(at.x, at.y + size * 0.34);
        let figure = Figure::Text { baseline, align: Align::Middle, size, bold: false, text };
        self.add(key, Layer::Labels, figure).fill(ink)
    }

    pub fn write(&mut self, key: Key, at: Point, size: f64, ink: Ink, markup: &str) -> &mut Shape {
        self.text(key, at, size, ink, self.set(markup))
    }

    /// A small grey remark.
    pub fn note(&mut self, key: Key, at: Point, markup: &str) -> &mut Shape {
        self.write(key, at, SMALL, Ink::Muted, markup)
    }

    /// A filled arrowhead with its tip at `tip`.
    pub fn arrowhead(&mut self, key: Key, tip: Point, heading: Point, size: f64) -> &mut Shape {
        self.path(key, Layer::Marks, arrowhead(tip, heading, size))
    }

    /// Draws with `draw`, then fades all that it drew.
    pub fn faded(&mut self, opacity: f64, draw: &mut dyn FnMut(&mut Self)) {
        let first = self.shapes.len();
        draw(self);
        for shape in &mut self.shapes[first..] {
            shape.fade(opacity);
        }
    }
}

pub(crate) fn polygon(corners: &[Point]) -> Vec<Segment> {
    let Some((&first, rest)) = corners.split_first() else { return Vec::new() };
    let mut segments = vec![Segment::Move(first)];
    segments.extend(rest.iter().map(|&corner| Segment::Line(corner)));
    segments.push(Segment::Close);
    segments
}

pub(crate) fn arrowhead(tip: Point, heading: Point, size: f64) -> Vec<Segment> {
    let (base, side) = (tip - heading * size, heading.quarter_turn() * (size * 0.48));
    polygon(&[tip, base + side, base - side])
}
