//! An author's figure in the wall's own units. The screen and the TikZ source are both made from
//! it, so they show the same things on the same sides.

use super::{Pattern, Role, Stroke, Text, line_width, type_size};
use kurbo::{Point, Size, Vec2};

/// A place among the walls, and a small step aside from it in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Place {
    pub x: f64,
    pub level: f64,
    /// How far in front of the main wall.
    pub depth: f64,
    pub aside: Vec2,
}

impl Place {
    pub fn new(x: f64, level: f64, depth: f64) -> Self {
        Self { x, level, depth, aside: Vec2::ZERO }
    }

    pub fn lerp(self, to: Self, share: f64) -> Self {
        // The ends come out exactly, so that they can still be told to be one vertex.
        let mix = |from: f64, to: f64| if share == 1.0 { to } else { from + (to - from) * share };
        Self {
            aside: self.aside.lerp(to.aside, share),
            ..Self::new(mix(self.x, to.x), mix(self.level, to.level), mix(self.depth, to.depth))
        }
    }
}

/// Where S is on the screen, and how far one unit of each coordinate moves a place.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Basis {
    pub origin: Point,
    pub x: Vec2,
    pub level: Vec2,
    pub depth: Vec2,
}

impl Basis {
    /// The pixels in one unit of x. That can be 10⁻²⁴⁰, which must not be squared.
    pub fn x_scale(&self) -> f64 {
        self.x.x.hypot(self.x.y)
    }

    pub fn show(&self, Place { x, level, depth, aside }: Place) -> Point {
        self.origin + self.x * x + self.level * level + self.depth * depth + aside
    }
}

/// Evenly spaced values of x.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Series {
    pub first: f64,
    pub step: f64,
    pub count: usize,
}

impl Series {
    pub fn iter(self) -> impl Iterator<Item = f64> {
        (0..self.count).map(move |index| self.first + self.step * index as f64)
    }
}

/// A row of bricks.
#[derive(Clone, Debug)]
pub(crate) struct Bricks {
    /// Its left end, at its foot and at its top.
    pub left: [Place; 2],
    /// The x of its right end.
    pub right: f64,
    /// Whether each end is cut through a brick, and so is no edge.
    pub is_cut: [bool; 2],
    /// Its step is 0 if they are too close together to draw.
    pub joints: Series,
    pub kind: BricksKind,
    /// The stretches of x that are shaded.
    pub shaded: Vec<[f64; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BricksKind {
    Main,
    Side,
    /// The start of the next row beyond the levels on show. It has no edges, and so is not printed.
    Fringe,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LineKind {
    /// The mortar between two rows.
    Bed,
    /// An edge with no brick beside it, as in the tree.
    Bare,
    /// The start of an edge whose other end is not shown.
    Stub,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Point,
    /// One that is behind a wall. It is hollow.
    HiddenPoint,
    /// A ring round a vertex.
    InBall,
}

/// A corner of a path, and perhaps an arrowhead at that share of the way to it.
pub(crate) type Corner = (Place, Option<f64>);

/// What a text names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Naming {
    Level,
    Brick,
    Word,
    Position,
    Distance,
    Point,
    /// These two have the number of their path, from 0.
    Path(usize),
    Letter(usize),
}

impl Naming {
    pub fn size(self) -> f64 {
        match self {
            Self::Level | Self::Position => type_size::LABEL,
            Self::Brick | Self::Distance => type_size::BODY,
            Self::Word | Self::Letter(_) => type_size::FORMULA,
            Self::Point | Self::Path(_) => type_size::WORD,
        }
    }

    pub fn role(self) -> Role {
        match self {
            Self::Level | Self::Position => Role::Muted,
            Self::Brick | Self::Word | Self::Distance | Self::Point => Role::Text,
            Self::Path(path) | Self::Letter(path) => stroke_of_path(path).role,
        }
    }
}

/// In the order in which they are painted.
#[derive(Clone, Debug)]
pub(crate) enum Item {
    /// Says what the next items are, in source that someone will read.
    Heading(String),
    Bricks(Bricks),
    Line([Place; 2], LineKind),
    /// On the line through this place.
    Vertices(Place, Series),
    /// Part of the path with this number.
    Path {
        path: usize,
        is_hidden: bool,
        corners: Vec<Corner>,
    },
    Dot(Place, Mark),
    /// It stands `gap` pixels from its place, on the `side` whose parts are each −1, 0 or 1.
    Text {
        at: Place,
        side: Vec2,
        gap: f64,
        naming: Naming,
        text: Text,
        /// Whether an edge would run through it.
        is_crossed: bool,
    },
    /// Rows of entries, under and to the right of a place. An entry with no path is for shading.
    Legend(Place, Vec<Vec<(Option<usize>, Text)>>),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Diagram {
    pub basis: Basis,
    pub size: Size,
    pub items: Vec<Item>,
    /// Places that an author may want to draw from, each with its name in TikZ.
    pub landmarks: Vec<(String, Place)>,
}

pub(crate) const MOST_PATHS: usize = 8;
/// In pixels.
pub(crate) const DOT_RADIUS: f64 = 5.0;
pub(crate) const RING_RADIUS: f64 = 7.5;
/// In pixels: the sample in a legend's entry, and from one row of entries to the next.
pub(crate) const SAMPLE: f64 = 44.0;
pub(crate) const LEGEND_ROW: f64 = 26.0;

/// No two are alike in both weight and dashes, and none is dotted, which means hidden.
pub(crate) fn stroke_of_path(path: usize) -> Stroke {
    const ROLES: [Role; 4] = [Role::First, Role::Second, Role::Third, Role::Fourth];
    let pattern = [Pattern::Solid, Pattern::Dashed, Pattern::DashDotted, Pattern::LongDashed];
    let width = if path < 4 { line_width::THICK - 0.3 } else { line_width::THIN + 0.2 };
    Stroke { role: ROLES[(path + path / 4 * 2) % 4], width, pattern: pattern[path % 4] }
}

/// What a path is drawn with behind a wall.
pub(crate) fn stroke_of_hidden(path: usize) -> Stroke {
    Stroke::dotted(stroke_of_path(path).role, line_width::MEDIUM)
}

pub(crate) fn arrow_size(path: usize) -> f64 {
    7.0 + 1.5 * stroke_of_path(path).width
}
