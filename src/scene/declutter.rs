//! Keeps texts from overlapping. Layouts keep them apart at rest, but moving ones can cross, and
//! then one of the two fades as they near each other.

use super::RectExt;
use super::easing::{ease, lerp};
use super::shape::Shape;
use kurbo::Rect;

/// Gaps in pixels at which a text has wholly given way, and at which it starts to.
const GONE: f64 = -0.5;
const WHOLE: f64 = 1.0;
/// A text fainter than this is hardly there, and others need not wholly give way to it.
const FAINT: f64 = 0.08;

/// A text gives way to those that insist, and then to those drawn before it.
pub(super) fn give_way(shapes: &mut [Shape]) {
    let mut standing: Vec<(Rect, f64)> = Vec::new();
    for insists in [true, false] {
        for index in 0..shapes.len() {
            let shape = &shapes[index];
            let is_next = shape.insists == insists && shape.is_visible();
            let Some(rect) = is_next.then(|| shape.text_box()).flatten() else { continue };
            let (key, mut share) = (shape.key, 1.0);
            for &(other, presence) in &standing {
                share *= lerp(1.0, ease(rect.gap_to(other), GONE, WHOLE), presence);
            }
            standing.push((rect, shape.opacity * share / FAINT));
            if share < 1.0 {
                for shape in &mut *shapes {
                    if shape.key == key || shape.holds == Some(key) {
                        shape.fade(share);
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::scene::{DiscLook, Key, Role, Scene};
    use kurbo::Point;

    fn survivors(gap: f64, insisted: &str) -> usize {
        let mut scene = Scene::default();
        scene.write(Key::of("first"), Point::new(0.0, 0.0), 12.0, Role::Text, "1");
        scene.disc(
            Key::of("second"),
            Point::new(0.0, 12.0 + gap),
            10.0,
            DiscLook::filled(Role::Text),
            "2",
        );
        scene.insist_on(Key::of(insisted));
        scene.finished().shapes.len()
    }

    #[test]
    fn of_two_texts_that_meet_the_later_goes_with_its_disc_unless_it_insists() {
        assert_eq!([survivors(2.0, ""), survivors(-2.0, ""), survivors(-2.0, "second")], [3, 1, 2]);
    }
}
