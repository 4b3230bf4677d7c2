//! What a scene is made of: resolved shapes that a writer need only spell out.

use super::geometry::{Point, Rect};
use super::text::Text;

/// A colour, by what it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Paper,
    Card,
    Text,
    Muted,
    Rule,
    Sheet,
    Mortar,
    Brick,
    BrickEdge,
    Word,
    WordPale,
    Moving,
    Cancel,
    Geodesic,
    GeodesicPale,
    Focus,
}

/// Shapes are painted layer by layer, and in order within one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layer {
    Ground,
    Bricks,
    Grid,
    Glow,
    Under,
    Path,
    Piece,
    Marks,
    Cards,
    Labels,
}

/// Names a shape from one frame to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key(u64);

impl Key {
    pub fn of(name: &str) -> Self {
        // The terminator keeps "levels" apart from "level" number 115.
        name.bytes().fold(Self(0), |key, byte| key.nth(byte.into())).nth(i64::MIN)
    }

    pub fn nth(self, index: i64) -> Self {
        Self((self.0.rotate_left(23) ^ index as u64 ^ 0x51).wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }

    pub fn part(self, name: &str) -> Self {
        self.nth(Self::of(name).0 as i64)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Segment {
    Move(Point),
    Line(Point),
    Curve(Point, Point, Point),
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Figure {
    Path(Vec<Segment>),
    Circle { centre: Point, radius: f64 },
    Box { rect: Rect, radius: f64 },
    Text { baseline: Point, align: Align, size: f64, bold: bool, text: Text },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    pub const fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashed: false }
    }

    pub const fn dashed(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashed: true }
    }

    /// The lengths of a dash and of a gap.
    pub fn dashes(self) -> (f64, f64) {
        (2.0 + self.width, 2.0 + 1.8 * self.width)
    }
}

/// The name of a point in the paper, for `data-label`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PointName {
    pub name: &'static str,
    /// The shape is a marker at the edge, not the point itself.
    pub out_of_view: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shape {
    pub key: Key,
    pub layer: Layer,
    pub figure: Figure,
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
    pub opacity: f64,
    pub name: Option<PointName>,
}

impl Shape {
    pub fn fill(&mut self, ink: Ink) -> &mut Self {
        self.fill = Some(ink);
        self
    }

    pub fn stroke(&mut self, stroke: Stroke) -> &mut Self {
        self.stroke = Some(stroke);
        self
    }

    pub fn outline(&mut self, ink: Ink, width: f64) -> &mut Self {
        self.stroke(Stroke::solid(ink, width))
    }

    pub fn fade(&mut self, opacity: f64) -> &mut Self {
        self.opacity *= opacity;
        self
    }

    pub fn align(&mut self, to: Align) -> &mut Self {
        if let Figure::Text { align, .. } = &mut self.figure {
            *align = to;
        }
        self
    }

    pub fn bold(&mut self, on: bool) -> &mut Self {
        if let Figure::Text { bold, .. } = &mut self.figure {
            *bold = on;
        }
        self
    }

    pub fn is_visible(&self) -> bool {
        self.opacity > 0.004 && !matches!(&self.figure, Figure::Path(path) if path.is_empty())
    }
}

/// Finds `key` among `keys`, looking first from `hint`, as frames keep most of their order.
pub(crate) fn find_key(keys: &[Key], key: Key, hint: usize) -> Option<usize> {
    let (earlier, later) = keys.split_at(hint.min(keys.len()));
    let position = |keys: &[Key]| keys.iter().position(|&other| other == key);
    position(later).map(|index| index + earlier.len()).or_else(|| position(earlier))
}
