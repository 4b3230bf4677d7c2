//! One brick with the relation written round it: the key to every other picture.

use crate::scene::{
    Align, Key, Layer, PointExt, Role, Scene, breakpoint, lerp, line_width, type_size,
};
use crate::word::Exponents;
use kurbo::{Point, Rect, Vec2};

/// A side with more edges is drawn as one, and lettered as a power.
const MOST_EDGES: i32 = 7;

/// A brick on its own.
pub(crate) fn draw(scene: &mut Scene, brick: Rect, exponents: Exponents) {
    let key = Key::of("key brick");
    scene.rect(key, Layer::Bricks, brick.inset(-4.0), 6.0).fill(Role::Brick);
    scene.rect(key.part("edges"), Layer::Bricks, brick, 0.0).solid(Role::Edge, line_width::HAIR);
    label(scene, brick, exponents, 1.0);
}

/// Puts an arrow and a letter on each edge. The letters of the foot stand under it if `foot_side` is
/// 1, and inside the brick if that is −1.
pub(crate) fn label(scene: &mut Scene, brick: Rect, Exponents { m, n }: Exponents, foot_side: f64) {
    // Only a brick on its own has room for large letters.
    let size = (brick.width().min(if foot_side < 0.0 { brick.height() } else { f64::MAX }) / 3.4)
        .clamp(type_size::LABEL, type_size::WORD)
        .max(brick.height() * 0.16 * foot_side);
    let (gap, inward) = (size * 0.85, (scene.measure("$t$", size) + size * 1.2) / 2.0);
    let mut edges = Vec::new();
    for (x, inward) in [(brick.x0, inward), (brick.x1, -inward)] {
        let ends = [brick.y1, brick.y0].map(|y| Point::new(x, y));
        edges.push((ends, Vec2::new(inward, (8.0 * foot_side).min(0.0)), "$t$".to_owned()));
    }
    for (y, aside, power) in [(brick.y0, -gap, m), (brick.y1, (gap + 2.0) * foot_side, n)] {
        let room = brick.width() / (scene.measure("$a$", size) + 7.0);
        let count = if power.abs() <= MOST_EDGES.min(room as i32) { power.abs() } else { 1 };
        let vertex =
            |index| Point::new(lerp(brick.x0, brick.x1, f64::from(index) / f64::from(count)), y);
        for edge in 0..count {
            let ends = if power > 0 { [edge, edge + 1] } else { [edge + 1, edge] };
            edges.push((
                ends.map(vertex),
                Vec2::new(0.0, aside),
                format!("$a^{{{}}}$", power.abs() / count),
            ));
        }
    }
    for (([from, to], aside, name), index) in edges.into_iter().zip(0..) {
        let (key, middle, heading) =
            (Key::of("key brick").nth(index), from.midpoint(to), from.towards(to));
        let head = (size * 0.5).min(from.distance(to) / 2.5);
        scene.arrowhead(key, middle + heading * (head / 2.0), heading, head).fill(Role::BrickEdge);
        scene.write(key.part("name"), middle + aside, size, Role::Text, &name);
        for (end, side) in [(from, "from"), (to, "to")] {
            scene.circle(key.part(side), Layer::Marks, end, size * 0.15).fill(Role::BrickEdge);
        }
    }
}

/// A brick of BS(1,p) beside the relation in words, for a picture that has nothing else to show.
pub(crate) fn draw_with_relation(scene: &mut Scene, area: Rect, p: u32) {
    let (key, is_wide) = (Key::of("legend"), area.width() >= breakpoint::ROOMY);
    let (width, whole) = if is_wide { (170.0, 580.0) } else { (90.0, 270.0) };
    let centre = Point::new(area.center().x - (whole - width) / 2.0, area.center().y);
    let brick = Rect::from_center_size(centre, (width, (area.height() - 58.0).min(66.0)));
    draw(scene, brick, Exponents { m: 1, n: p as i32 });
    let (x, y) = (brick.x1 + width / 4.0, brick.center().y);
    let relation = format!("$t a t^{{-1}} = a^{{{p}}}$");
    scene
        .write(key, Point::new(x, y - 30.0), type_size::NAME, Role::Text, &relation)
        .align(Align::Start);
    let lines = match is_wide {
        true => [
            "Both ways round a brick reach the same corner.".into(),
            format!("So one $a$ along the top does the work of {p} below."),
        ],
        false => ["One $a$ along the top".into(), format!("is worth {p} below.")],
    };
    for (line, index) in lines.iter().zip(0..) {
        let at = Point::new(x, y + 4.0 + 22.0 * index as f64);
        scene.write(key.nth(index), at, type_size::BODY, Role::Muted, line).align(Align::Start);
    }
}
