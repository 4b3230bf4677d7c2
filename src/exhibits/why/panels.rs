//! Two walls in one picture, side by side or one above the other.

use crate::Alphabet;
use crate::exhibits::viewport::Viewport;
use crate::scene::Scene;
use kurbo::{Point, Rect, Vec2};

/// Calls `draw` for each panel with its index, the bounds of its wall, and a line under that.
pub(super) fn draw_both(
    scene: &mut Scene,
    alphabet: &Alphabet,
    viewport: &Viewport,
    draw: impl Fn(&mut Scene, usize, Rect, Rect),
) {
    let Viewport { width, height, .. } = *viewport;
    let size = if width < 1.3 * height {
        Vec2::new(width, height / 2.0)
    } else {
        Vec2::new(width / 2.0, height)
    };
    for index in 0..2 {
        let corner = Point::ZERO + (Vec2::new(width, height) - size) * index as f64;
        let area = Rect::from_center_size(corner + size * 0.5, (size.x - 4.0, size.y - 4.0));
        let bounds = Rect { x0: area.x0 + 34.0, y1: area.y1 - 34.0, ..area };
        let mut panel = viewport.blank_scene(alphabet);
        draw(&mut panel, index, bounds, Rect { y0: bounds.y1 + 2.0, ..area });
        scene.absorb(panel, index as i64);
    }
}
