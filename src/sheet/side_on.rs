//! The small side-on tree: which sheets the word visits.

use super::camera::Camera;
use super::level::Level;
use super::tree::Tree;
use crate::scene::{DiscLook, Ink, Key, Layer, Pen, RectExt, Scene, lerp};
use kurbo::{Point, Rect, Vec2};

/// Up to this many branches, each is a shape of its own and can slide.
const MOST_BRANCHES: usize = 90;

/// Draws `tree`, in which `ends` are the nodes of S and E.
pub(crate) fn draw(
    scene: &mut Scene,
    area: Rect,
    camera: &Camera,
    mut tree: Tree,
    ends: [u32; 2],
    title: &str,
) {
    let inner = Rect { y0: area.y0 + 22.0, y1: area.y1 - 8.0, ..area };
    // A word that never climbs would be a single dot, so show the branches that it passes by.
    while tree.levels.rows() < 2 && camera.y(tree.levels.high + 1) >= inner.y0 {
        tree.levels.high += 1;
    }
    let levels = tree.levels;
    let is_small = tree.nodes.len() <= MOST_BRANCHES / 3 && levels.rows() <= 12;
    if is_small {
        tree.add_neighbours(if area.width() > 110.0 { 27 } else { 9 });
    }
    let [start, end] = ends.map(|node| node as usize);

    // Level with the sheet where that shows the whole tree; else a map with the window marked.
    let is_level = camera.y(levels.high) >= inner.y0 - 4.0 && camera.y(levels.low) <= inner.y1;
    let map_y = |level: f64| {
        lerp(
            inner.y1,
            inner.y0,
            ((level - levels.low.height()) / f64::from(levels.rows().max(1))).max(0.0),
        )
    };
    let y = |level: Level| if is_level { camera.y(level) } else { map_y(level.height()) };
    let window = Rect { y0: map_y(camera.top) - 3.0, y1: map_y(camera.bottom) + 3.0, ..area };
    let window = scene.rect(Key::of("window"), Layer::Ground, window, 5.0);
    window.fill(Ink::Sheet).fade(if is_level { 0.0 } else { 0.4 });
    scene.note(Key::of("side-on"), Point::new(area.center().x, area.y0 + 8.0), title);

    // Twigs are dropped from a large tree, the smallest first.
    let sizes = tree.sizes();
    let least = (tree.nodes.len() / MOST_BRANCHES) as u32;
    let keeps = |index: usize| sizes[index] > least || tree.nodes[index].on_sheet;
    let places = tree.spread(keeps);
    let place = |index: usize| {
        Point::new(lerp(area.x0 + 4.0, area.x1 - 4.0, places[index]), y(tree.nodes[index].level))
    };

    let is_few = tree.nodes.len() <= MOST_BRANCHES;
    let keys = if is_few { tree.keys() } else { Vec::new() };
    let looks = [
        (Ink::OtherSheet, 4.0, Layer::Grid),
        (Ink::Brick, 8.0, Layer::Bricks),
        (Ink::Word, 3.0, Layer::Path),
    ];
    let mut pens = [0; 3].map(|_| Pen::new(area));
    for (index, node) in tree.nodes.iter().enumerate().skip(1).filter(|&(index, _)| keeps(index)) {
        let is_walked = node.visited && tree.nodes[node.parent].visited;
        // A branch is a row of bricks seen from its end, and has that row's colour under the path.
        for look in [Some(usize::from(node.on_sheet)), is_walked.then_some(2)].into_iter().flatten()
        {
            let (ink, width, layer) = looks[look];
            if is_few {
                let key = keys[index].nth(look as i64);
                scene.line(key, layer, place(node.parent), place(index)).outline(ink, width);
            } else {
                pens[look].stroke(place(node.parent), place(index));
            }
        }
    }
    for ((pen, (ink, width, layer)), index) in pens.into_iter().zip(looks).zip(0..) {
        scene.path(Key::of("branches").nth(index), layer, pen.segments).outline(ink, width * 0.6);
    }
    // Discs carry their own ground, which they need while branches slide under them.
    let apart = (10.0 - place(start).distance(place(end)) / 2.0).max(0.0);
    let apart = if place(start).x <= place(end).x { apart } else { -apart };
    for (name, node, aside) in [("$S$", start, -apart), ("$E$", end, apart)] {
        let at = area.inset(-9.0).nearest(place(node)) + Vec2::new(aside, 0.0);
        scene.disc(
            Key::of("tree").part(name),
            at,
            9.0,
            DiscLook::hollow(Ink::Text, Ink::Text),
            name,
        );
    }
}
