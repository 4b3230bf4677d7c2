//! One labelled brick beside the relation: the key to every other picture.

use crate::scene::{Align, Ink, Key, Layer, PointExt, Scene, lerp};
use kurbo::{Point, Rect, Vec2};

/// Bottom edges are drawn one by one up to this p.
const MOST_EDGES: u32 = 7;

pub(crate) fn draw(scene: &mut Scene, area: Rect, p: u32) {
    let key = Key::of("legend");
    let is_wide = area.width() >= 660.0;
    let width = if is_wide { 170.0 } else { 104.0 };
    let left = area.x0 + ((area.width() - if is_wide { 580.0 } else { 290.0 }) / 2.0).max(30.0);
    let brick = Rect::from_center_size(
        Point::new(left + width / 2.0, area.center().y),
        (width, (area.height() - 58.0).min(66.0)),
    );
    draw_brick(scene, brick, p);

    let (x, y) = (brick.x1 + if is_wide { 56.0 } else { 34.0 }, brick.center().y);
    let relation = format!("$t a t^{{-1}} = a^{{{p}}}$");
    scene
        .write(key.nth(0), Point::new(x, y - 30.0), 23.0, Ink::Text, &relation)
        .align(Align::Start);
    let lines = if is_wide {
        [
            "Both ways round a brick reach the same corner.".to_owned(),
            format!("So one $a$ along the top does the work of {p} below."),
        ]
    } else {
        ["One $a$ along the top".to_owned(), format!("is worth {p} below.")]
    };
    for (line, index) in lines.iter().zip(1..) {
        let at = Point::new(x, y - 18.0 + 22.0 * index as f64);
        scene.write(key.nth(index), at, 14.0, Ink::Muted, line).align(Align::Start);
    }
}

/// A brick with an arrow and a letter on each edge.
pub(crate) fn draw_brick(scene: &mut Scene, brick: Rect, p: u32) {
    let key = Key::of("labelled brick");
    let Rect { x0: left, y0: top, x1: right, y1: bottom } = brick;
    let corners = [
        Point::new(left, top),
        Point::new(right, top),
        Point::new(right, bottom),
        Point::new(left, bottom),
    ];
    scene.rect(key, Layer::Bricks, brick.inset(-5.0), 6.0).fill(Ink::Brick);

    let size = (brick.height() * 0.16).max(18.0);
    let gap = size * 0.85;
    let beside = scene.set("$t$").width(size) / 2.0 + size * 0.65;
    let mut edges = vec![
        (corners[0], corners[1], Vec2::new(0.0, -gap), "$a$".to_owned()),
        (corners[3], corners[0], Vec2::new(-beside, 0.0), "$t$".to_owned()),
        (corners[2], corners[1], Vec2::new(beside, 0.0), "$t$".to_owned()),
    ];
    let parts = if p <= MOST_EDGES && brick.width() >= 20.0 * f64::from(p) { p } else { 1 };
    let along =
        |part: u32| Point::new(lerp(left, right, f64::from(part) / f64::from(parts)), bottom);
    for part in 0..parts {
        edges.push((
            along(part),
            along(part + 1),
            Vec2::new(0.0, gap),
            format!("$a^{{{}}}$", p / parts),
        ));
    }
    for ((from, to, aside, name), index) in edges.into_iter().zip(0..) {
        let (key, middle, heading) = (key.nth(index), from.lerp(to, 0.5), from.towards(to));
        scene
            .arrowhead(key, middle + heading * (size * 0.25), heading, size * 0.5)
            .fill(Ink::BrickEdge);
        scene.write(key.part("name"), middle + aside, size, Ink::Text, &name);
        for (end, side) in [(from, "from"), (to, "to")] {
            scene.circle(key.part(side), Layer::Marks, end, size * 0.17).fill(Ink::BrickEdge);
        }
    }
}
