//! Says so whenever a picture is not at true scale.

use crate::scene::{Key, Label, Look, Role, Scene, breakpoint, ease};
use crate::sheet::Camera;
use kurbo::Point;

pub(crate) const NOT_TO_SCALE: &str = "not to scale";

pub(crate) fn note_scale(scene: &mut Scene, camera: &Camera) {
    let (all_levels, elastic) = (camera.share_of_all_levels(), camera.share_of_elastic());
    let is_brief = elastic > all_levels || camera.bounds.width() < breakpoint::SLIM;
    let note = if is_brief { NOT_TO_SCALE } else { "each level at its own scale" };
    tag_corner(scene, note, ease(all_levels.max(elastic), 0.5, 1.0));
}

/// A remark for whichever corner of the wall is clear once the labels are drawn.
pub(crate) fn tag_corner(scene: &mut Scene, markup: &str, opacity: f64) {
    let tag = Label::new(
        Key::of("scale").nth(scene.corner_notes.len() as i64),
        Point::ZERO,
        Look::Tag,
        Role::Muted,
        markup,
    );
    scene.corner_notes.extend((opacity > 0.0).then(|| tag.faded(opacity)));
}
