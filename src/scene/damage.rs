//! The part of a picture that has to be painted again.

use super::{Key, Primitive, Scene, Shape};
use kurbo::{Rect, Shape as _};
use std::collections::HashMap;

impl Shape {
    /// A box that holds all that it paints.
    pub fn reach(&self) -> Rect {
        let outline = match &self.primitive {
            Primitive::Path(segments) => segments.as_slice().bounding_box(),
            Primitive::Circle { centre, radius } => {
                Rect::from_center_size(*centre, (2.0 * radius, 2.0 * radius))
            }
            Primitive::Box { rect, .. } => rect.abs(),
            // Another font may stand in for ours, and scripts stand out above and below.
            Primitive::Text { size, .. } => {
                let rect = self.text_box().unwrap_or_default();
                rect.inflate(size + rect.width() / 4.0, *size)
            }
        };
        outline.inset(2.0 + self.stroke.map_or(0.0, |stroke| stroke.width))
    }
}

impl Scene {
    /// A box round every shape that only one of the two scenes has, or that they order differently.
    pub fn damage_since(&self, earlier: &Self) -> Option<Rect> {
        let places: HashMap<Key, usize> =
            earlier.shapes.iter().map(|shape| shape.key).zip(0..).collect();
        let (mut is_kept, mut next, mut changed) =
            (vec![false; earlier.shapes.len()], 0, Vec::new());
        for shape in &self.shapes {
            match places.get(&shape.key).filter(|&&at| at >= next && earlier.shapes[at] == *shape) {
                Some(&at) => (is_kept[at], next) = (true, at + 1),
                None => changed.push(shape),
            }
        }
        changed.extend(
            earlier
                .shapes
                .iter()
                .zip(is_kept)
                .filter_map(|(shape, is_kept)| (!is_kept).then_some(shape)),
        );
        changed.into_iter().map(Shape::reach).reduce(|all, reach| all.union(reach))
    }
}

#[test]
fn damage_covers_what_moved_came_or_went_and_no_more() {
    let scene = |dots: &[(&str, f64)]| {
        let mut scene = Scene::default();
        for &(name, x) in dots {
            scene.circle(Key::of(name), super::Layer::Path, (x, 0.0).into(), 3.0);
        }
        scene
    };
    let across = |dots| {
        scene(dots).damage_since(&scene(&[("one", 0.0), ("other", 100.0)])).map(|it| (it.x0, it.x1))
    };
    assert_eq!(across(&[("one", 0.0), ("other", 100.0)]), None);
    assert_eq!(across(&[("one", 0.0), ("other", 120.0)]), Some((95.0, 125.0)));
    assert_eq!(across(&[("other", 100.0), ("new", 20.0)]), Some((-5.0, 25.0)));
    assert_eq!(across(&[("other", 100.0), ("one", 0.0)]), Some((-5.0, 5.0)));
}
