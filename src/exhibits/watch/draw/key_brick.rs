//! The key to the first picture: one brick of the wall itself, clear of the path, with its letters.

use crate::scene::{Align, Ink, Key, Layer, Rect, Scene, clamp, labels, lerp, point, vector};
use crate::sheet::{Camera, Joint, Position, bricks, joints};

/// Bottom edges are lettered one by one up to this p.
const MOST_EDGES: u32 = 5;
const NOTE_HEIGHT: f64 = 56.0;

pub(super) fn draw(
    scene: &mut Scene,
    camera: &Camera,
    sheet: &Position,
    other_sheets: &[[Joint; 2]],
) {
    let p = camera.p;
    let (relation, remark) =
        (format!("$t a = a^{{{p}}} t$"), format!("One above is worth {p} below."));
    let note_width = scene.set(&remark).width(13.0) + 18.0;
    let Some((brick, note)) = find_room(scene, camera, sheet, other_sheets, note_width) else {
        return;
    };

    let key = Key::of("key brick");
    let sides = [brick.left, brick.right]
        .map(|x| Joint { top: point(x, brick.top), bottom: point(x, brick.bottom) });
    bricks::draw_bright(scene, camera, key, &sides);
    let size = clamp(brick.width() / 3.4, 13.0, 18.0);
    let (middle, inset) = (brick.centre(), (scene.set("$t$").width(size) + size) / 2.0);
    let mut letters = vec![
        (point(middle.x, brick.top - 15.0), "$a$".to_owned()),
        (point(brick.left + inset, middle.y - 4.0), "$t$".to_owned()),
        (point(brick.right - inset, middle.y - 4.0), "$t$".to_owned()),
    ];
    let parts = if p <= MOST_EDGES && brick.width() >= 16.0 * f64::from(p) { p } else { 1 };
    for part in 0..parts {
        let x = lerp(brick.left, brick.right, (f64::from(part) + 0.5) / f64::from(parts));
        letters.push((point(x, brick.bottom - 15.0), format!("$a^{{{}}}$", p / parts)));
    }
    for ((at, letter), index) in letters.iter().zip(0..) {
        scene.write(key.nth(index), *at, size, Ink::Text, letter);
    }
    if let Some(note) = note {
        scene.rect(key.part("note"), Layer::Cards, note, 8.0).fill(Ink::Card).fade(0.92);
        for (text, size, y) in [(&relation, 19.0, 18.0), (&remark, 13.0, 41.0)] {
            let at = point(note.left + 11.0, note.top + y);
            scene.write(key.part(text), at, size, Ink::Text, text).align(Align::Start);
        }
    }
}

/// The free brick that is best in shape and place, with room beside it for a note if any has that.
fn find_room(
    scene: &Scene,
    camera: &Camera,
    sheet: &Position,
    other_sheets: &[[Joint; 2]],
    note_width: f64,
) -> Option<(Rect, Option<Rect>)> {
    if camera.share_of_all_levels() > 0.0 || camera.row_height() < 54.0 {
        return None;
    }
    let (bounds, strokes) = (camera.bounds, labels::strokes(scene));
    let is_free = |rect: Rect| {
        [point(rect.left, rect.top), point(rect.right, rect.bottom)]
            .iter()
            .all(|&corner| bounds.contains(corner))
            && other_sheets.iter().all(|&[left, right]| !between(left, right).overlaps(rect))
            && strokes.iter().all(|&(from, to)| rect.grow(12.0).clip_segment(from, to).is_none())
    };
    let mut best = (f64::MAX, None);
    for pair in joints(camera, sheet).iter().flat_map(|row| row.windows(2)) {
        let brick = between(pair[0].0, pair[1].0);
        if brick.width() < 33.0 || !is_free(Rect { top: brick.top - 28.0, ..brick }) {
            continue;
        }
        let reach = (brick.width() + note_width) / 2.0 + 10.0;
        let beside = [
            vector(reach, 0.0),
            vector(-reach, 0.0),
            vector(0.0, (brick.height() + NOTE_HEIGHT) / 2.0 + 10.0),
        ];
        let note = beside
            .map(|shift| Rect::around(brick.centre() + shift, note_width, NOTE_HEIGHT))
            .into_iter()
            .find(|&note| is_free(note));
        let cost = 3.0 * (brick.width() - 140.0).abs()
            + brick.centre().distance(bounds.centre())
            + if note.is_some() { 0.0 } else { 2000.0 };
        if cost < best.0 {
            best = (cost, Some((brick, note)));
        }
    }
    best.1
}

fn between(left: Joint, right: Joint) -> Rect {
    Rect { left: left.top.x, top: left.top.y, right: right.top.x, bottom: left.bottom.y }
}
