//! The key to the first picture: one brick of the wall itself, clear of the path, with its letters.

use crate::scene::{Align, Clip, Ink, Key, Layer, RectExt, Scene, labels, lerp};
use crate::sheet::{Camera, Joint, Position, SideWalls, bricks, joints};
use kurbo::{Point, Rect, Size, Vec2};

/// Bottom edges are lettered one by one up to this p.
const MOST_EDGES: u32 = 5;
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
    let Some(room) = Room::of(scene, camera, side_walls) else { return };
    let whole =
        [(format!("$t a = a^{{{p}}} t$"), 19.0), (format!("One above is worth {p} below."), 13.0)];
    let narrow = [("One above is".to_owned(), 13.0), (format!("worth {p} below."), 13.0)];
    let size_of = |lines: &[(String, f64); 2]| {
        let widths = lines.iter().map(|(text, size)| scene.set(text).width(*size));
        Size::new(widths.fold(0.0, f64::max) + 18.0, lines[0].1 + lines[1].1 + 24.0)
    };
    let Some((brick, beside)) = room.for_brick(camera, sheet, size_of(&whole), ring) else {
        return;
    };
    let nearest = |lines| Some((room.nearest_to(brick, size_of(lines))?, lines));
    let note =
        beside.map(|card| (card, &whole)).or_else(|| nearest(&whole)).or_else(|| nearest(&narrow));

    scene.reserved.push(brick);
    scene.reserved.extend(note.map(|(card, _)| card));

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
    if let Some((card, lines)) = note {
        scene.rect(key.part("note"), Layer::Cards, card, 8.0).fill(Ink::Card).fade(0.92);
        let middles = [card.y0 + 8.5 + lines[0].1 / 2.0, card.y1 - 15.0];
        for ((text, size), y) in lines.iter().zip(middles) {
            let at = Point::new(card.x0 + 11.0, y);
            scene.write(key.part(text), at, *size, Ink::Text, text).align(Align::Start);
        }
    }
}

/// The part of the main wall that is in plain view, and clear of the path.
struct Room {
    bounds: Rect,
    strokes: Vec<(Point, Point)>,
    side_walls: Vec<Rect>,
}

impl Room {
    /// `None` where bricks are not to scale, or too low for letters.
    fn of(scene: &Scene, camera: &Camera, side_walls: &SideWalls) -> Option<Self> {
        (camera.is_true_to_scale() && camera.row_height() >= 54.0).then(|| Self {
            bounds: camera.bounds,
            strokes: labels::strokes(scene),
            side_walls: side_walls.boxes().collect(),
        })
    }

    fn holds(&self, rect: Rect) -> bool {
        self.bounds.contains_rect(rect)
            && self.side_walls.iter().all(|row| row.gap_to(rect) >= 0.0)
            && self
                .strokes
                .iter()
                .all(|&(from, to)| rect.inset(12.0).clip_segment(from, to).is_none())
    }

    /// The free brick that is best in shape and place, with room beside it for a note if any has that.
    fn for_brick(
        &self,
        camera: &Camera,
        sheet: &Position,
        note: Size,
        ring: Option<Point>,
    ) -> Option<(Rect, Option<Rect>)> {
        let mut best = (f64::MAX, None);
        for pair in joints(camera, sheet).iter().flat_map(|row| row.windows(2)) {
            let brick = between(pair[0].0, pair[1].0);
            if brick.width() < 33.0 || !self.holds(with_top_letter(brick)) {
                continue;
            }
            let reach = (brick.size() + note).to_vec2() / 2.0 + Vec2::new(10.0, 10.0);
            let note = [(reach.x, 0.0), (-reach.x, 0.0), (0.0, reach.y)]
                .map(|shift| Rect::from_center_size(brick.center() + Vec2::from(shift), note))
                .into_iter()
                .find(|&note| self.holds(note));
            let whole = note.map_or(brick, |note| note.union(brick));
            let crowding = ring.map_or(0.0, |at| ROOM_OF_RING - at.distance(whole.nearest(at)));
            let cost = 3.0 * (brick.width() - 140.0).abs()
                + 3.0 * crowding.max(0.0)
                + brick.center().distance(self.bounds.center())
                + if note.is_some() { 0.0 } else { 2000.0 };
            if cost < best.0 {
                best = (cost, Some((brick, note)));
            }
        }
        best.1
    }

    /// A free place for a note, near enough to the brick to be read as its own.
    fn nearest_to(&self, brick: Rect, note: Size) -> Option<Rect> {
        let shifts =
            (-24..=24).flat_map(|x| (-24..=24).map(move |y| Vec2::new(x.into(), y.into())));
        shifts
            .map(|shift| Rect::from_center_size(brick.center() + shift * 8.0, note))
            .filter(|&card| {
                (6.0..30.0).contains(&card.gap_to(with_top_letter(brick))) && self.holds(card)
            })
            .min_by_key(|card| card.center().distance(brick.center()) as i64)
    }
}

fn with_top_letter(brick: Rect) -> Rect {
    Rect { y0: brick.y0 - 28.0, ..brick }
}

fn between(left: Joint, right: Joint) -> Rect {
    Rect { x0: left.top.x, y0: left.top.y, x1: right.top.x, y1: left.bottom.y }
}
