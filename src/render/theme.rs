//! A theme turns roles into ink. In colour the graph is the mortar between the bricks. In print it
//! is thin lines on bare paper, side walls are hatched, and
//! paths are told apart by weight and dashes.

use crate::scene::{Pattern, Primitive, Role, Scene, Shape, Stroke, line_width, sort_by_key};
use kurbo::{ParamCurve, PathEl};
use std::ops::Deref;

/// The width of an edge of the graph.
const EDGE: f64 = 0.7;
const HATCH_PITCH: f64 = 9.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theme {
    Light,
    Dark,
    Print,
}

/// A scene with only what its theme shows. The writers take nothing else.
pub(crate) struct Inked(Scene);

impl Deref for Inked {
    type Target = Scene;

    fn deref(&self) -> &Scene {
        &self.0
    }
}

impl Inked {
    pub fn new(mut scene: Scene, is_print: bool) -> Self {
        if is_print {
            scene.shapes = scene.shapes.into_iter().flat_map(printed).flatten().collect();
        } else {
            let is_edge = |shape: &Shape| shape.stroke.is_some_and(|it| it.role == Role::Edge);
            scene.shapes.retain(|shape| !is_edge(shape) && shape.fill != Some(Role::Clearing));
        }
        Self(scene)
    }

    #[cfg(feature = "web")]
    pub fn into_shapes(self) -> Vec<Shape> {
        self.0.shapes
    }
}

/// A shape in print, after a strip of paper to go under it if it needs one.
fn printed(mut shape: Shape) -> [Option<Shape>; 2] {
    let is_box = matches!(shape.primitive, Primitive::Box { .. });
    let is_line = match &shape.primitive {
        Primitive::Path(path) => {
            !matches!(path[..], [PathEl::MoveTo(from), PathEl::LineTo(to), ..] if from == to)
        }
        _ => is_box,
    };
    shape.stroke = shape.stroke.and_then(|stroke| printed_stroke(stroke, is_line));
    match shape.fill {
        Some(Role::OtherSheet) => {
            if let Primitive::Path(outline) = &mut shape.primitive {
                *outline = hatch(outline);
            }
            (shape.fill, shape.stroke) = (None, Some(Stroke::solid(Role::Rule, 0.7 * EDGE)));
        }
        Some(Role::Sheet | Role::Clay | Role::OtherClay | Role::Shadow) => shape.fill = None,

        // A bar, or the wash on a tile. A pill holds white text, and so stays black.
        Some(role @ (Role::Word | Role::Moving | Role::Cancel | Role::Geodesic))
            if is_box && shape.holds.is_none() =>
        {
            let width = if role == Role::Geodesic { line_width::MEDIUM } else { line_width::HAIR };
            shape.fill(Role::Brick).solid(role, width);
        }
        Some(Role::Moving) if matches!(shape.primitive, Primitive::Text { .. }) => {
            _ = shape.bold(true)
        }
        _ => {}
    }
    // Black dashes would be lost on a black line.
    let under = shape
        .stroke
        .filter(|it| it.role == Role::Cancel && it.pattern == Pattern::Dashed)
        .map(|it| {
            let stroke = Some(Stroke::solid(Role::Paper, it.width + line_width::HAIR));
            Shape { key: shape.key.part("paper"), fill: None, stroke, ..shape.clone() }
        });
    [under, Some(shape).filter(|shape| shape.fill.is_some() || shape.stroke.is_some())]
}

/// Slanting lines that fill some outlines. They keep their places on the paper as the outlines move.
fn hatch(outlines: &[PathEl]) -> Vec<PathEl> {
    let mut crossings = Vec::new();
    for side in kurbo::segments(outlines.iter().copied()) {
        // A line of the hatch is where x + y is a whole number of pitches.
        let [from, to] = [side.start(), side.end()].map(|at| (at.x + at.y) / HATCH_PITCH);
        let lines = from.min(to).ceil() as i32..from.max(to).ceil() as i32;
        crossings.extend(lines.map(|line| {
            (line, side.start().lerp(side.end(), (f64::from(line) - from) / (to - from)))
        }));
    }
    sort_by_key(&mut crossings, |&(line, at)| (line, at.x));
    crossings
        .chunks_exact(2)
        .flat_map(|ends| [PathEl::MoveTo(ends[0].1), PathEl::LineTo(ends[1].1)])
        .collect()
}

/// A line that is no path, such as a leader or the rim of a pill, is thin already and stays as it is.
fn printed_stroke(stroke: Stroke, is_line: bool) -> Option<Stroke> {
    let is_path = is_line && stroke.width > line_width::THIN;
    let (width, pattern) = match stroke.role {
        Role::Shade | Role::Mortar => return None,
        Role::Edge => (EDGE, stroke.pattern),
        Role::Vertex | Role::OtherVertex => (0.8 * stroke.width, stroke.pattern),
        Role::OtherSheet => (line_width::THIN, stroke.pattern),
        Role::Word if is_path => ((0.45 * stroke.width).max(line_width::THIN), stroke.pattern),
        Role::Moving | Role::Geodesic if is_path => {
            (stroke.width.clamp(line_width::THICK, line_width::DOT), stroke.pattern)
        }
        Role::Cancel if is_path && stroke.pattern != Pattern::Dotted => {
            (line_width::MEDIUM, Pattern::Dashed)
        }
        _ => (stroke.width, stroke.pattern),
    };
    Some(Stroke { width, pattern, ..stroke })
}
