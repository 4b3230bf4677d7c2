//! Says so whenever a picture is not at true scale.

use crate::scene::{Ink, Key, Layer, SMALL, Scene, ease};
use crate::sheet::Camera;
use kurbo::{Point, Rect};

pub(crate) fn note_scale(scene: &mut Scene, camera: &Camera) {
    let (bounds, key) = (camera.bounds, Key::of("scale"));
    let text = scene.set("each level at its own scale");
    let (width, opacity) = (text.width(SMALL) + 14.0, ease(camera.share_of_all_levels(), 0.5, 1.0));
    let tag = Rect::from_center_size(
        Point::new(bounds.x0 + width / 2.0 + 4.0, bounds.y0 + 13.0),
        (width, 18.0),
    );
    if bounds.width() > 2.0 * width {
        scene
            .rect(key.part("tag"), Layer::Cards, tag, 9.0)
            .fill(Ink::Card)
            .holding(key)
            .fade(0.85 * opacity);
        scene.text(key, tag.center(), SMALL, Ink::Muted, text).fade(opacity);
    }
}
