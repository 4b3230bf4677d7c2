//! Lights what the user hovers over. A letter, its column and its edge light together, and a
//! vertex says which element it is.

use crate::exhibits::Shot;
use crate::exhibits::prose::spelled;
use crate::scene::{Key, Layer, RectExt, Role, Scene, Stroke, Text, type_size};
use crate::sheet::{Camera, Hover, HoverMap, Position, Spot};
use crate::{Element, Letter};
use kurbo::{Point, Rect};
use std::ops::Range;

/// Finishes a picture of BS(1,p). `origin` is the element at the camera's origin, if that is not
/// the identity.
pub(crate) fn shot(
    scene: Scene,
    (camera, sheet): (&Camera, &Position),
    (letters, points): (&[Letter], &[Point]),
    origin: Option<Element>,
    hover: Option<Hover>,
) -> Shot {
    let name = |spot: &Spot| {
        let element = match spot {
            Spot::Sheet(vertex, _) => {
                origin.iter().fold(vertex.element(camera.p), |it, origin| origin.times(&it))
            }
            Spot::Vertex(index) | Spot::Edge(index) => {
                Element::from_letters(camera.p, &letters[..*index])
            }
        };
        format!("$x = {}$, level ${}$", element.x_text(24), element.level())
    };
    let map = HoverMap {
        bounds: camera.bounds,
        points: points.to_vec(),
        sheet: Some((camera.clone(), sheet.clone())),
    };
    Shot::new(scene, Some(camera.clone())).hovered(map, letters, &name, hover)
}

impl Shot {
    /// Lets the user hover over the path of `letters`. `name` gives a vertex's name as markup.
    pub(in crate::exhibits) fn hovered(
        mut self,
        map: HoverMap,
        letters: &[Letter],
        name: &dyn Fn(&Spot) -> String,
        hover: Option<Hover>,
    ) -> Self {
        self.hovered = hover.and_then(|hover| light(&mut self.scene, &map, letters, name, hover));
        Self { hover_map: Some(map), ..self }
    }
}

/// Returns what is lit, in words.
fn light(
    scene: &mut Scene,
    map: &HoverMap,
    word: &[Letter],
    name: &dyn Fn(&Spot) -> String,
    hover: Hover,
) -> Option<Text> {
    let (letters, vertex) = match hover {
        Hover::Letter(index) => {
            let index = index.min(word.len().checked_sub(1)?);
            (Some(index..index + 1), Some(Spot::Vertex(index + 1)))
        }
        Hover::At(at) => match scene.links.iter().find(|(rect, _)| rect.covers(at)) {
            Some((_, letters)) => (Some(letters.clone()), None),
            None => match map.spot(at)? {
                Spot::Edge(index) => (Some(index..index + 1), None),
                vertex => (None, Some(vertex)),
            },
        },
    };
    let mut said = Vec::new();
    if let Some(letters) = letters {
        said.push(format!(
            "Letter {} of {}: {}",
            letters.start + 1,
            word.len(),
            spelled(&word[letters.clone()])
        ));
        light_letters(scene, map, letters);
    }
    if let Some(vertex) = vertex {
        let at = match vertex {
            Spot::Sheet(_, at) => at,
            Spot::Vertex(index) | Spot::Edge(index) => map.points[index],
        };
        said.push(name(&vertex));
        light_vertex(scene, map.bounds, at, &said[said.len() - 1]);
    }
    Some(scene.set(&said.join(", to ")))
}

fn light_letters(scene: &mut Scene, map: &HoverMap, letters: Range<usize>) {
    let (points, glow) =
        (&map.points[letters.start..=letters.end], Stroke::solid(Role::Focus, 15.0));
    scene.polyline("lit edge", Layer::Glow, map.bounds, points).stroke(glow);
    for ((rect, items), index) in scene.links.clone().iter().zip(0..) {
        if items.start < letters.end && letters.start < items.end {
            scene
                .rect(Key::of("lit").nth(index), Layer::Glow, rect.inset(2.0), 7.0)
                .fill(Role::Focus);
        }
    }
}

/// A tip is there only for a moment, and so may cover anything.
fn light_vertex(scene: &mut Scene, bounds: Rect, at: Point, markup: &str) {
    let (key, width) = (Key::of("tip"), scene.measure(markup, type_size::FORMULA) + 18.0);
    if bounds.covers(at) {
        let x = at.x.min(bounds.x1 - width / 2.0).max(bounds.x0 + width / 2.0);
        let centre = Point::new(x, at.y + if at.y - bounds.y0 > 42.0 { -26.0 } else { 26.0 });
        let card = Rect::from_center_size(centre, (width, 26.0));
        scene.circle(key.nth(0), Layer::Glow, at, 11.0).fill(Role::Focus);
        scene.rect(key.nth(1), Layer::Labels, card, 6.0).fill(Role::Text);
        scene.write(key, centre, type_size::FORMULA, Role::Paper, markup).insists = true;
    }
}
