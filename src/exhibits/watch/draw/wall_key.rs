//! The key to the first picture: one brick of the wall itself, clear of the path, with its letters.

use crate::exhibits::parts::key_brick;
use crate::scene::{Align, Key, Layer, Placer, RectExt, Role, Scene, type_size};
use crate::sheet::{Camera, Joint, Position, SideWalls, bricks, joints};
use crate::word::Exponents;
use kurbo::{Point, Rect, Size, Vec2};

/// A lower brick has no room for letters.
const LOWEST_ROW: f64 = 54.0;
/// The room that the note at the ring would like.
const ROOM_OF_RING: f64 = 240.0;

/// `ring` is the vertex that has a note of its own, if any has.
pub(super) fn draw(
    scene: &mut Scene,
    camera: &Camera,
    sheet: &Position,
    side_walls: &SideWalls,
    ring: Option<Point>,
) {
    let p = camera.p;
    if !camera.is_true_to_scale() || camera.row_height() < LOWEST_ROW {
        return;
    }
    let mut room = Placer::around(scene, camera.bounds);
    room.clearance = 12.0;
    side_walls.boxes().for_each(|row| room.take(row));
    let whole = [
        (format!("$t a = a^{{{p}}} t$"), type_size::WORD),
        (format!("One above is worth {p} below."), type_size::LABEL),
    ];
    let narrow = [
        ("One above is".to_owned(), type_size::LABEL),
        (format!("worth {p} below."), type_size::LABEL),
    ];
    let size_of = |lines: &[(String, f64); 2]| {
        let widths = lines.iter().map(|(text, size)| scene.measure(text, *size));
        Size::new(widths.fold(0.0, f64::max) + 18.0, lines[0].1 + lines[1].1 + 24.0)
    };
    let Some((brick, beside)) = free_brick(&room, camera, sheet, size_of(&whole), ring) else {
        return;
    };
    let nearest = |lines| Some((nearest_to(&room, brick, size_of(lines))?, lines));
    let note =
        beside.map(|card| (card, &whole)).or_else(|| nearest(&whole)).or_else(|| nearest(&narrow));

    scene.reserved.push(brick);
    scene.reserved.extend(note.map(|(card, _)| card));

    let key = Key::of("key brick");
    let sides = [brick.x0, brick.x1]
        .map(|x| Joint { top: Point::new(x, brick.y0), bottom: Point::new(x, brick.y1) });
    bricks::draw_bright(scene, camera, key, &sides);
    key_brick::label(scene, brick, Exponents { m: 1, n: p as i32 }, -1.0);
    if let Some((card, lines)) = note {
        scene.rect(key.part("note"), Layer::Cards, card, 8.0).fill(Role::Card).fade(0.92);
        let middles = [card.y0 + 8.5 + lines[0].1 / 2.0, card.y1 - 15.0];
        for ((text, size), y) in lines.iter().zip(middles) {
            let at = Point::new(card.x0 + 11.0, y);
            scene.write(key.part(text), at, *size, Role::Text, text).align(Align::Start);
        }
    }
}

/// The free brick that is best in shape and place, with room beside it for a note if any has that.
fn free_brick(
    room: &Placer,
    camera: &Camera,
    sheet: &Position,
    note: Size,
    ring: Option<Point>,
) -> Option<(Rect, Option<Rect>)> {
    let mut best = (f64::MAX, None);
    for pair in joints(camera, sheet).iter().flat_map(|row| row.windows(2)) {
        let brick = between(pair[0].0, pair[1].0);
        if brick.width() < 33.0 || !room.is_clear(with_top_letter(brick)) {
            continue;
        }
        let reach = (brick.size() + note).to_vec2() / 2.0 + Vec2::new(10.0, 10.0);
        let note = [(reach.x, 0.0), (-reach.x, 0.0), (0.0, reach.y)]
            .map(|shift| Rect::from_center_size(brick.center() + Vec2::from(shift), note))
            .into_iter()
            .find(|&note| room.is_clear(note));
        let whole = note.map_or(brick, |note| note.union(brick));
        let crowding = ring.map_or(0.0, |at| ROOM_OF_RING - at.distance(whole.nearest(at)));
        let cost = 3.0 * (brick.width() - 140.0).abs()
            + 3.0 * crowding.max(0.0)
            + brick.center().distance(room.bounds.center())
            + if note.is_some() { 0.0 } else { 2000.0 };
        if cost < best.0 {
            best = (cost, Some((brick, note)));
        }
    }
    best.1
}

/// A free place for a note, near enough to the brick to be read as its own.
fn nearest_to(room: &Placer, brick: Rect, note: Size) -> Option<Rect> {
    let shifts = (-24..=24).flat_map(|x| (-24..=24).map(move |y| Vec2::new(x.into(), y.into())));
    shifts
        .map(|shift| Rect::from_center_size(brick.center() + shift * 8.0, note))
        .filter(|&card| {
            (6.0..30.0).contains(&card.gap_to(with_top_letter(brick))) && room.is_clear(card)
        })
        .min_by_key(|card| card.center().distance(brick.center()) as i64)
}

fn with_top_letter(brick: Rect) -> Rect {
    Rect { y0: brick.y0 - 28.0, ..brick }
}

fn between(left: Joint, right: Joint) -> Rect {
    Rect { x0: left.top.x, y0: left.top.y, x1: right.top.x, y1: left.bottom.y }
}
