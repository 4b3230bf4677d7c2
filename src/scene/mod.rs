//! Resolved shapes and text, and how they are placed and moved. Nothing here knows of groups.

mod advances;
mod caption;
mod clip;
mod damage;
mod declutter;
pub(crate) mod diagram;
mod easing;
mod geometry;
pub(crate) mod handout;
pub(crate) mod labels;
mod memo;
mod name;
mod order;
mod pen;
mod placer;
pub(crate) mod scale;
mod shape;
mod text;
pub(crate) mod tween;

pub(crate) use caption::Caption;
pub(crate) use clip::Clip;
pub(crate) use easing::{ease, lerp};
pub(crate) use geometry::{PointExt, RectExt};
pub(crate) use labels::{Label, Look, Places};
pub(crate) use memo::Memo;
pub(crate) use order::sort_by_key;
pub(crate) use pen::{Pen, partway};
pub(crate) use placer::Placer;
pub(crate) use scale::{breakpoint, gap, line_width, type_size};
pub(crate) use shape::{
    Align, Key, Layer, Pattern, PointName, Primitive, Role, Shape, Stroke, arrowhead, polygon,
    rounded_polygon,
};
pub(crate) use text::{Face, Script, Span, Text, Variables, signed};

use kurbo::{PathEl, Point, Rect, Vec2};
use std::ops::Range;

#[derive(Clone, Copy)]
pub(crate) struct DiscLook {
    pub fill: Role,
    pub rim: Stroke,
    pub text: Role,
}

impl DiscLook {
    pub const fn filled(role: Role) -> Self {
        Self { fill: role, rim: Stroke::solid(Role::Card, line_width::MEDIUM), text: Role::Card }
    }

    pub const fn hollow(rim: Role, text: Role) -> Self {
        Self { fill: Role::Card, rim: Stroke::solid(rim, line_width::THIN), text }
    }
}

/// Everything that is to be seen at one moment.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub width: f64,
    pub height: f64,
    /// In painting order, once the scene is [finished](Self::finished).
    pub shapes: Vec<Shape>,
    /// Boxes that stand for a range of items, so that hovering over one can light them.
    pub links: Vec<(Rect, Range<usize>)>,
    /// Other boxes in which a hover changes the picture.
    pub hover_zones: Vec<Rect>,
    /// Boxes that labels keep off, as they keep off text.
    pub reserved: Vec<Rect>,
    /// Notes on the whole picture, which wait to be placed with its labels.
    pub corner_notes: Vec<Label>,
    /// The line of words that gives the answer.
    pub answer: Option<Rect>,
    variables: Variables,
}

impl Scene {
    pub fn new(width: f64, height: f64, variables: Variables) -> Self {
        Self { width, height, variables, ..Self::default() }
    }

    /// Fades texts that meet, drops what cannot be seen, and puts the rest in painting order.
    pub fn finished(mut self) -> Self {
        declutter::give_way(&mut self.shapes);
        self.shapes.retain(Shape::is_visible);
        sort_by_key(&mut self.shapes, |shape| shape.layer);
        self
    }

    /// Sets `markup` in this scene's variables; see [`Text::set`].
    pub fn set(&self, markup: &str) -> Text {
        Text::set(markup, &self.variables)
    }

    fn add(&mut self, key: Key, layer: Layer, primitive: Primitive) -> &mut Shape {
        let index = self.shapes.len();
        let shape = Shape {
            key,
            layer,
            primitive,
            fill: None,
            stroke: None,
            opacity: 1.0,
            name: None,
            holds: None,
            insists: false,
        };
        self.shapes.push(shape);
        &mut self.shapes[index]
    }

    pub fn path(&mut self, key: Key, layer: Layer, segments: Vec<PathEl>) -> &mut Shape {
        self.add(key, layer, Primitive::Path(segments))
    }

    pub fn line(&mut self, key: Key, layer: Layer, from: Point, to: Point) -> &mut Shape {
        self.path(key, layer, vec![PathEl::MoveTo(from), PathEl::LineTo(to)])
    }

    /// The part of the path through `points` that is inside `bounds`.
    pub fn polyline(
        &mut self,
        name: &str,
        layer: Layer,
        bounds: Rect,
        points: &[Point],
    ) -> &mut Shape {
        self.path(Key::of(name), layer, Pen::through(bounds, points))
    }

    /// A dot on each of `points` inside `bounds`, as wide as the stroke that it is given.
    pub fn dots(&mut self, key: Key, layer: Layer, bounds: Rect, points: &[Point]) -> &mut Shape {
        let dots = points.iter().filter(|&&at| bounds.covers(at));
        self.path(
            key,
            layer,
            dots.flat_map(|&at| [PathEl::MoveTo(at), PathEl::LineTo(at)]).collect(),
        )
    }

    /// Rings of this `size` and `rim`, hollow in the middle.
    pub fn rings(
        &mut self,
        key: Key,
        bounds: Rect,
        points: &[Point],
        (size, rim): (f64, f64),
        role: Role,
    ) {
        self.dots(key, Layer::Marks, bounds, points).solid(role, size);
        self.dots(key.nth(0), Layer::Marks, bounds, points).solid(Role::Card, size - 2.0 * rim);
    }

    /// The bead that reads a word, or races along it.
    pub fn bead(&mut self, key: Key, at: Point) -> &mut Shape {
        self.circle(key, Layer::Cards, at, 8.0)
            .fill(Role::Focus)
            .solid(Role::Text, line_width::MEDIUM)
    }

    pub fn circle(&mut self, key: Key, layer: Layer, centre: Point, radius: f64) -> &mut Shape {
        self.add(key, layer, Primitive::Circle { centre, radius })
    }

    pub fn rect(&mut self, key: Key, layer: Layer, rect: Rect, radius: f64) -> &mut Shape {
        self.add(key, layer, Primitive::Box { rect, radius })
    }

    /// Text centred on `at`, unless [`Shape::align`] says otherwise.
    pub fn text(&mut self, key: Key, at: Point, size: f64, role: Role, text: Text) -> &mut Shape {
        let baseline = Point::new(at.x, at.y + size * Text::CENTRE_TO_BASELINE);
        let primitive = Primitive::Text { baseline, align: Align::Middle, size, bold: false, text };
        self.add(key, Layer::Labels, primitive).fill(role)
    }

    pub fn write(
        &mut self,
        key: Key,
        at: Point,
        size: f64,
        role: Role,
        markup: &str,
    ) -> &mut Shape {
        self.text(key, at, size, role, self.set(markup))
    }

    /// The width that `markup` would take.
    pub fn measure(&self, markup: &str, size: f64) -> f64 {
        self.set(markup).width(size)
    }

    /// A small grey remark.
    pub fn note(&mut self, key: Key, at: Point, markup: &str) -> &mut Shape {
        self.write(key, at, type_size::SMALL, Role::Muted, markup)
    }

    /// The name of a part of the picture, starting at `at`.
    pub fn title(&mut self, at: Point, markup: &str) -> &mut Shape {
        self.write(Key::of(markup), at, type_size::BODY, Role::Text, markup)
            .align(Align::Start)
            .bold(true)
    }

    /// A filled disc with a short text on it, which has the key `key`.
    pub fn disc(&mut self, key: Key, at: Point, radius: f64, look: DiscLook, text: &str) {
        let disc = self.circle(key.part("disc"), Layer::Labels, at, radius).holding(key);
        disc.fill(look.fill).stroke(look.rim);
        let size =
            (radius * 1.1).min(2.8 * radius / text.len() as f64).clamp(type_size::SMALL, 15.0);
        self.write(key, at, size, look.text, text).bold(look.fill != Role::Card);
    }

    /// Where the text with this key meets another, the other one fades.
    pub fn insist_on(&mut self, key: Key) {
        self.shapes.iter_mut().for_each(|shape| shape.insists |= shape.key == key);
    }

    /// A filled arrowhead with its tip at `tip`.
    pub fn arrowhead(&mut self, key: Key, tip: Point, heading: Vec2, size: f64) -> &mut Shape {
        self.path(key, Layer::Marks, arrowhead(tip, heading, size))
    }

    /// Takes in another scene's shapes, under keys that `tag` keeps apart from any others.
    pub fn absorb(&mut self, other: Self, tag: i64) {
        for shape in other.shapes {
            let (key, holds) = (shape.key.nth(tag), shape.holds.map(|text| text.nth(tag)));
            self.shapes.push(Shape { key, holds, ..shape });
        }
    }

    /// Draws with `draw`, then fades all that it drew.
    pub fn faded(&mut self, opacity: f64, draw: impl FnOnce(&mut Self)) {
        let first = self.shapes.len();
        draw(self);
        for shape in &mut self.shapes[first..] {
            shape.fade(opacity);
        }
    }
}
