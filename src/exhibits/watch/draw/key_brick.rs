//! The key to the first picture: one brick of the wall itself, clear of the path, with its letters.

use crate::scene::{Align, Clip, Ink, Key, Layer, RectExt, Scene, labels, lerp};
use crate::sheet::{Camera, Joint, Position, SideWalls, bricks, joints};
use kurbo::{Point, Rect, Vec2};

/// Bottom edges are lettered one by one up to this p.
const MOST_EDGES: u32 = 5;
const NOTE_HEIGHT: f64 = 56.0;

pub(super) fn draw(scene: &mut Scene, camera: &Camera, sheet: &Position, side_walls: &SideWalls) {
    let p = camera.p;
    let (relation, remark) =
        (format!("$t a = a^{{{p}}} t$"), format!("One above is worth {p} below."));
    let note_width = scene.set(&remark).width(13.0) + 18.0;
    let Some((brick, note)) = find_room(scene, camera, sheet, side_walls, note_width) else {
        return;
    };

    let key = Key::of("key brick");
    let sides = [brick.x0, brick.x1]
        .map(|x| Joint { top: Point::new(x, brick.y0), bottom: Point::new(x, brick.y1) });
    bricks::draw_bright(scene, camera, key, &sides);
    let size = (brick.width() / 3.4).clamp(13.0, 18.0);
    let (middle, inset) = (brick.center(), (scene.set("$t$").width(size) + size) / 2.0);
    let mut letters = vec![
        (Point::new(middle.x, brick.y0 - 15.0), "$a$".to_owned()),
        (Point::new(brick.x0 + inset, middle.y - 4.0), "$t$".to_owned()),
        (Point::new(brick.x1 - inset, middle.y - 4.0), "$t$".to_owned()),
    ];
    let parts = if p <= MOST_EDGES && brick.width() >= 16.0 * f64::from(p) { p } else { 1 };
    for part in 0..parts {
        let x = lerp(brick.x0, brick.x1, (f64::from(part) + 0.5) / f64::from(parts));
        letters.push((Point::new(x, brick.y1 - 15.0), format!("$a^{{{}}}$", p / parts)));
    }
    for ((at, letter), index) in letters.iter().zip(0..) {
        scene.write(key.nth(index), *at, size, Ink::Text, letter);
    }
    if let Some(note) = note {
        scene.rect(key.part("note"), Layer::Cards, note, 8.0).fill(Ink::Card).fade(0.92);
        for (text, size, y) in [(&relation, 19.0, 18.0), (&remark, 13.0, 41.0)] {
            let at = Point::new(note.x0 + 11.0, note.y0 + y);
            scene.write(key.part(text), at, size, Ink::Text, text).align(Align::Start);
        }
    }
}

/// The free brick that is best in shape and place, with room beside it for a note if any has that.
fn find_room(
    scene: &Scene,
    camera: &Camera,
    sheet: &Position,
    side_walls: &SideWalls,
    note_width: f64,
) -> Option<(Rect, Option<Rect>)> {
    if !camera.is_true_to_scale() || camera.row_height() < 54.0 {
        return None;
    }
    let (bounds, strokes) = (camera.bounds, labels::strokes(scene));
    let is_free = |rect: Rect| {
        [Point::new(rect.x0, rect.y0), Point::new(rect.x1, rect.y1)]
            .iter()
            .all(|&corner| bounds.covers(corner))
            && side_walls.boxes().all(|row| row.gap_to(rect) >= 0.0)
            && strokes.iter().all(|&(from, to)| rect.inset(12.0).clip_segment(from, to).is_none())
    };
    let mut best = (f64::MAX, None);
    for pair in joints(camera, sheet).iter().flat_map(|row| row.windows(2)) {
        let brick = between(pair[0].0, pair[1].0);
        if brick.width() < 33.0 || !is_free(Rect { y0: brick.y0 - 28.0, ..brick }) {
            continue;
        }
        let reach = (brick.width() + note_width) / 2.0 + 10.0;
        let beside = [
            Vec2::new(reach, 0.0),
            Vec2::new(-reach, 0.0),
            Vec2::new(0.0, (brick.height() + NOTE_HEIGHT) / 2.0 + 10.0),
        ];
        let note = beside
            .map(|shift| Rect::from_center_size(brick.center() + shift, (note_width, NOTE_HEIGHT)))
            .into_iter()
            .find(|&note| is_free(note));
        let cost = 3.0 * (brick.width() - 140.0).abs()
            + brick.center().distance(bounds.center())
            + if note.is_some() { 0.0 } else { 2000.0 };
        if cost < best.0 {
            best = (cost, Some((brick, note)));
        }
    }
    best.1
}

fn between(left: Joint, right: Joint) -> Rect {
    Rect { x0: left.top.x, y0: left.top.y, x1: right.top.x, y1: left.bottom.y }
}
