//! What a scene is made of: resolved shapes that a writer need only spell out.

use super::PointExt;
use super::text::{Face, Text};
use kurbo::{PathEl, Point, Rect, Vec2};

/// What a shape stands for. A theme chooses its colour, and in print its weight and dashes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Paper,
    Card,
    Text,
    Muted,
    Rule,
    /// An edge of the graph. Where bricks have faces, the mortar between them shows it instead.
    Edge,
    /// Bare paper behind a name, so that no such edge runs through it.
    Clearing,
    Mortar,
    /// The face of a brick of the main wall, a wash that makes some warmer, and its vertices.
    Sheet,
    Clay,
    Vertex,
    /// The same three on a side wall.
    OtherSheet,
    OtherClay,
    OtherVertex,
    /// Faint lines, under a brick or where one will be; and the shadow of a side wall.
    Shade,
    Shadow,
    /// A brick that is picked out, and the marks round one.
    Brick,
    BrickEdge,
    /// The word at work, and an earlier one.
    Word,
    WordPale,
    /// Letters that a step moves, and those that it removes.
    Moving,
    Cancel,
    /// A shortest path, and others like it.
    Geodesic,
    GeodesicPale,
    /// An author's paths, which stand for nothing of ours. Every theme keeps their dashes.
    First,
    Second,
    Third,
    Fourth,
    /// Whatever the user or the caption points at.
    Focus,
}

impl Role {
    /// For the letters of a path, which must be legible even where the path is pale.
    pub fn in_full(self) -> Self {
        match self {
            Self::WordPale => Self::Word,
            Self::GeodesicPale => Self::Geodesic,
            role => role,
        }
    }
}

/// Shapes are painted layer by layer, and in order within one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    Ground,
    Grid,
    /// Bricks that stand in front of the wall.
    Bricks,
    Glow,
    Under,
    Path,
    Piece,
    Marks,
    Cards,
    Labels,
}

/// Names a shape from one frame to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Primitive {
    Path(Vec<PathEl>),
    Circle { centre: Point, radius: f64 },
    Box { rect: Rect, radius: f64 },
    Text { baseline: Point, align: Align, size: f64, bold: bool, text: Text },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pattern {
    Solid,
    Dashed,
    LongDashed,
    DashDotted,
    Dotted,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub role: Role,
    pub width: f64,
    pub pattern: Pattern,
}

impl Stroke {
    pub const fn solid(role: Role, width: f64) -> Self {
        Self { role, width, pattern: Pattern::Solid }
    }

    pub const fn dashed(role: Role, width: f64) -> Self {
        Self { role, width, pattern: Pattern::Dashed }
    }

    pub const fn dotted(role: Role, width: f64) -> Self {
        Self { role, width, pattern: Pattern::Dotted }
    }

    /// The lengths of dashes and gaps in turn. A dot is the round cap of a very short dash.
    pub fn dashes(self) -> Option<Vec<f64>> {
        match self.pattern {
            Pattern::Solid => None,
            Pattern::Dashed => Some(vec![2.0 + self.width, 2.0 + 1.8 * self.width]),
            Pattern::LongDashed => Some(vec![17.0, 3.0 + 1.5 * self.width]),
            Pattern::DashDotted => Some(vec![11.0, 2.5 + self.width, 0.1, 2.5 + self.width]),
            Pattern::Dotted => Some(vec![0.1, 2.0 + 1.5 * self.width]),
        }
    }
}

/// The name of a point, for `data-label`.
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
    pub primitive: Primitive,
    pub fill: Option<Role>,
    pub stroke: Option<Stroke>,
    pub opacity: f64,
    pub name: Option<PointName>,
    /// The text that this disc or pill surrounds. The two fade together.
    pub holds: Option<Key>,
    /// Where texts meet, this one stays.
    pub insists: bool,
}

impl Shape {
    pub fn fill(&mut self, role: Role) -> &mut Self {
        self.fill = Some(role);
        self
    }

    pub fn stroke(&mut self, stroke: Stroke) -> &mut Self {
        self.stroke = Some(stroke);
        self
    }

    /// Strokes it with an unbroken line.
    pub fn solid(&mut self, role: Role, width: f64) -> &mut Self {
        self.stroke(Stroke::solid(role, width))
    }

    pub fn fade(&mut self, opacity: f64) -> &mut Self {
        self.opacity *= opacity;
        self
    }

    pub fn holding(&mut self, text: Key) -> &mut Self {
        self.holds = Some(text);
        self
    }

    pub fn align(&mut self, to: Align) -> &mut Self {
        if let Primitive::Text { align, .. } = &mut self.primitive {
            *align = to;
        }
        self
    }

    pub fn bold(&mut self, on: bool) -> &mut Self {
        if let Primitive::Text { bold, .. } = &mut self.primitive {
            *bold = on;
        }
        self
    }

    /// The room that a text takes, whichever way it is aligned.
    pub fn text_box(&self) -> Option<Rect> {
        let Primitive::Text { baseline, align, size, bold, text } = &self.primitive else {
            return None;
        };
        let width = text.width_in(*size, *bold);
        let to_centre = match align {
            Align::Start => width / 2.0,
            Align::Middle => 0.0,
            Align::End => -width / 2.0,
        };
        let centre = *baseline + Vec2::new(to_centre, -Text::CENTRE_TO_BASELINE * size);
        // Italic letters lean out of their advances.
        let leans = text.spans.iter().any(|span| span.face == Face::Variable);
        Some(Rect::from_center_size(centre, (width + 0.14 * size * f64::from(leans), *size)))
    }

    pub fn is_visible(&self) -> bool {
        self.opacity > 0.004 && !matches!(&self.primitive, Primitive::Path(path) if path.is_empty())
    }
}

pub(crate) fn polygon(corners: &[Point]) -> Vec<PathEl> {
    let Some((&first, rest)) = corners.split_first() else { return Vec::new() };
    let mut segments = vec![PathEl::MoveTo(first)];
    segments.extend(rest.iter().map(|&corner| PathEl::LineTo(corner)));
    segments.push(PathEl::ClosePath);
    segments
}

pub(crate) fn arrowhead(tip: Point, heading: Vec2, size: f64) -> Vec<PathEl> {
    let (base, side) = (tip - heading * size, heading.turn_90() * (size * 0.48));
    polygon(&[tip, base + side, base - side])
}

/// A polygon whose corners are each rounded by the given radius, as far as its sides allow.
pub(crate) fn rounded_polygon(corners: &[Point], radius: impl Fn(Point) -> f64) -> Vec<PathEl> {
    let mut segments = Vec::with_capacity(2 * corners.len() + 1);
    for (index, &corner) in corners.iter().enumerate() {
        let [from, to] = [corners.len() - 1, 1].map(|step| {
            let neighbour = corners[(index + step) % corners.len()];
            corner
                + corner.towards(neighbour) * radius(corner).min(corner.distance(neighbour) / 2.0)
        });
        segments.push(if index == 0 { PathEl::MoveTo(from) } else { PathEl::LineTo(from) });
        if from != to {
            segments.push(PathEl::CurveTo(from.lerp(corner, 0.55), to.lerp(corner, 0.55), to));
        }
    }
    segments.extend(segments.first().map(|_| PathEl::ClosePath));
    segments
}
