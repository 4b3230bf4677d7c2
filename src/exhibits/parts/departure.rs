//! Marks the vertex at which a path first changes walls, and says why it does.

use crate::scene::{Key, Label, Layer, Look, RectExt, Role, Scene, breakpoint, line_width};
use crate::sheet::{Plot, Window};
use kurbo::Vec2;

pub(crate) fn key_of_departure() -> Key {
    Key::of("departure")
}

/// The first edge between the main wall and a side wall that stands out.
#[derive(Clone, Copy)]
pub(crate) struct Departure {
    /// The vertex of the path at its foot.
    pub hinge: usize,
    /// Whether the path started on the side wall, and only now comes down from it.
    pub is_arrival: bool,
}

impl Departure {
    /// From the depth of each vertex of a path, and whether it is on the main wall.
    pub fn find(depths: &[f64], is_on: &[bool]) -> Option<Self> {
        let hinge = is_on.iter().position(|&is_on| is_on)?;
        if hinge > 0 && depths[hinge - 1] > 0.0 {
            return Some(Self { hinge, is_arrival: true });
        }
        let leaves = |&vertex: &usize| is_on[vertex] && depths[vertex + 1] > 0.0;
        Some(Self { hinge: (hinge..depths.len() - 1).find(leaves)?, is_arrival: false })
    }

    /// Rings the vertex, and returns its note. `wall` is what a sheet is called.
    pub fn mark(
        self,
        scene: &mut Scene,
        window: &Window,
        plot: &Plot,
        wall: &str,
        opacity: f64,
    ) -> Option<Label> {
        let (key, at) = (key_of_departure(), plot[self.hinge]);
        if !window.bounds.covers(at) {
            return None;
        }
        scene.circle(key.part("disc"), Layer::Marks, at, 10.0).fill(Role::Card).fade(opacity);
        scene
            .circle(key.part("ring"), Layer::Labels, at, 10.0)
            .solid(Role::Word, line_width::THICK)
            .fade(opacity);
        let text = if self.is_arrival {
            format!(
                "$S$ is not on the {wall} of $E$, but\non one drawn lower, in front.\nHere the path comes off it."
            )
        } else if plot.is_hidden(self.hinge, 0.0) {
            format!(
                "Behind here, the main {wall}\nhas no mortar above the ring.\nSo $t$ climbs another {wall}."
            )
        } else {
            format!(
                "This {wall} has no mortar above\nthis point. So $t$ climbs another\n{wall}, drawn lower, in front."
            )
        };
        let is_roomy = window.bounds.width() > breakpoint::PHONE && window.bounds.height() > 240.0;
        Some(Label {
            side: Vec2::new(1.0, -1.0),
            slack: Vec2::new(64.0, 0.0),
            scale: if is_roomy { 1.0 } else { 0.86 },
            opacity,
            ..Label::new(key, at, Look::Note, Role::Text, &text)
        })
    }
}

/// Says what dots mean, beside the longest edge that is behind a wall.
pub(crate) fn note_hidden(window: &Window, plot: &Plot, wall: &str, opacity: f64) -> Option<Label> {
    let middle = |edge: usize| plot[edge].midpoint(plot[edge + 1]);
    let length = |&edge: &usize| plot[edge].distance(plot[edge + 1]);
    let hidden = (0..plot.len() - 1).filter(|edge| {
        let is_hidden = plot.is_hidden(*edge, 0.4) && plot.is_hidden(*edge, 0.6);
        length(edge) >= 30.0 && window.bounds.covers(middle(*edge)) && is_hidden
    });
    // Whole pixels, so that rounding does not decide between equal edges.
    let edge = hidden.max_by_key(|edge| length(edge).round() as i64)?;
    let text = format!("dotted: behind a {wall}");
    Some(Label::new(Key::of("dotted"), middle(edge), Look::Tag, Role::Text, &text).faded(opacity))
}
