//! An element written three ways: as a map of the line, in normal form, and as a matrix.

use super::rulers::MOST_DIGITS;
use crate::exhibits::prose::{spelled_briefly, worth};
use crate::scene::{
    Align, Key, Layer, Pen, Role, Scene, Stroke, breakpoint, gap, line_width, type_size,
};
use crate::{Alphabet, Element, Letter};
use kurbo::{Point, Rect, Vec2};

const ROW: f64 = 24.0;
const ARROW: f64 = 30.0;

/// Side by side they take two rows, for the matrix. In a narrow picture the other two share those.
pub(super) const HEIGHT: f64 = 2.0 * ROW + gap::NEAR;

/// The spacing of the ruler's marks and the place of its 0, as formulas.
pub(super) fn two_numbers(element: &Element) -> [String; 2] {
    [worth(element.p(), level(element)), element.x_text(MOST_DIGITS)]
}

fn level(element: &Element) -> i32 {
    element.level().try_into().expect("its word was written out")
}

/// The variable of the map, which is no letter of the group, and its image.
pub(super) fn map(element: &Element, alphabet: &Alphabet) -> [String; 2] {
    let is_free =
        |name: &&str| [Letter::A, Letter::T].iter().all(|&it| alphabet.spell(it).0 != *name);
    let y = ["y", "z", "w"].into_iter().find(is_free).unwrap_or("y");
    let scaled = match level(element) {
        0 => y.to_owned(),
        level @ 1.. => worth(element.p(), level) + y,
        level => format!("{y}/{}", worth(element.p(), -level)),
    };
    let shift = element.x_text(MOST_DIGITS);
    let image = match shift.strip_prefix('−') {
        _ if shift == "0" => scaled,
        Some(size) => format!("{scaled} − {size}"),
        None => format!("{scaled} + {shift}"),
    };
    [y.to_owned(), image].map(|it| format!("${it}$"))
}

/// `swatch` is the stroke of the normal form's path, if that is drawn.
pub(super) fn draw(
    scene: &mut Scene,
    area: Rect,
    element: &Element,
    alphabet: &Alphabet,
    swatch: Option<Stroke>,
) {
    let y = area.center().y;
    let is_wide = area.width() >= breakpoint::ROOMY;
    let size = if is_wide { type_size::NAME } else { type_size::FORMULA };
    let places = match is_wide {
        true => [(0.0, 0.0), (0.36, 0.0), (0.7, 0.0)],
        false => [(0.0, -0.5), (0.0, 0.5), (0.56, 0.0)],
    };
    let [at_map, at_form, at_matrix] =
        places.map(|(across, down)| Point::new(area.x0 + across * area.width(), y + down * ROW));
    // Each returns the place for what follows.
    let write = |scene: &mut Scene, key: &str, at: Point, size, role, markup: &str| {
        scene.write(Key::of(key), at, size, role, markup).align(Align::Start);
        at + Vec2::new(scene.measure(markup, size) + gap::NEAR, 0.0)
    };
    let name = |scene: &mut Scene, at, name: &str| {
        write(scene, name, at, type_size::LABEL, Role::Muted, name)
    };

    let fitting = |scene: &Scene, markup: &str, room: f64| {
        ((room - gap::NEAR) / scene.measure(markup, 1.0)).clamp(type_size::SMALL, size)
    };

    let [variable, image] = map(element, alphabet);
    let at = name(scene, at_map, "the map");
    let at = write(scene, "variable", at, size, Role::Text, &variable);
    let tip = at + Vec2::new(ARROW * size / type_size::NAME - gap::NEAR, 0.0);
    draw_maps_to(scene, at + Vec2::new(0.0, 0.1 * size), tip + Vec2::new(0.0, 0.1 * size), area);
    let at = tip + Vec2::new(gap::NEAR, 0.0);
    let after_map = write(
        scene,
        "image",
        at,
        fitting(scene, &image, if is_wide { at_form.x } else { area.x1 } - at.x),
        Role::Text,
        &image,
    );

    let mut at = name(scene, at_form, "normal form");
    if let Some(stroke) = swatch {
        scene
            .line(Key::of("form swatch"), Layer::Marks, at, at + Vec2::new(18.0, 0.0))
            .stroke(stroke);
        at.x += 18.0 + gap::NEAR;
    }
    let form = element.britton_word().map_or("too long".into(), |word| spelled_briefly(&word, 3));
    let after_form = write(
        scene,
        "form",
        at,
        fitting(scene, &form, if is_wide { at_matrix.x } else { area.x1 } - at.x),
        Role::Text,
        &form,
    );

    // The matrix says what the map does, so it gives way to long numbers.
    let (entries, x) = (
        two_numbers(element).map(|it| format!("${it}$")),
        at_matrix.x.max(after_map.x).max(after_form.x),
    );
    let room =
        area.x1 - x - scene.measure("matrix", type_size::LABEL) - 4.0 * gap::NEAR - gap::TIGHT;
    if scene.measure(&entries.concat(), type_size::SMALL) <= room {
        let (size, at) =
            (fitting(scene, &entries.concat(), room), name(scene, Point::new(x, y), "matrix"));
        draw_matrix(scene, Rect { x0: at.x, ..area }, entries, size.min(type_size::WORD));
    }
}

/// The fonts have no ↦.
fn draw_maps_to(scene: &mut Scene, tail: Point, tip: Point, area: Rect) {
    let mut pen = Pen::new(area);
    let [bar, barb] = [Vec2::new(0.0, 3.5), Vec2::new(-4.5, 0.0)];
    [(tail - bar, tail + bar), (tail, tip), (tip + barb - bar, tip), (tip + barb + bar, tip)]
        .into_iter()
        .for_each(|(from, to)| pen.stroke(from, to));
    scene.path(Key::of("maps to"), Layer::Labels, pen.segments).solid(Role::Text, line_width::THIN);
}

/// At the left of `area`, with this top row.
fn draw_matrix(scene: &mut Scene, area: Rect, top: [String; 2], size: f64) {
    let (key, y) = (Key::of("entries"), area.center().y);
    let mut x = area.x0 + gap::NEAR;
    for (entries, column) in top.iter().map(String::as_str).zip(["$0$", "$1$"]).zip(0..) {
        let width = scene.measure(entries.0, size);
        for (entry, row) in [(entries.0, -1), (entries.1, 1)] {
            let at = Point::new(x + width / 2.0, y + f64::from(row) * ROW / 2.0);
            scene.write(key.nth(column).nth(row.into()), at, size, Role::Text, entry);
        }
        x += width + gap::NEAR + if column == 0 { gap::TIGHT } else { 0.0 };
    }
    let mut brackets = Pen::new(area.inset(1.0));
    for (x, inwards) in [(area.x0, gap::TIGHT), (x, -gap::TIGHT)] {
        let corners = [(x + inwards, y - ROW), (x, y - ROW), (x, y + ROW), (x + inwards, y + ROW)];
        corners.windows(2).for_each(|ends| brackets.stroke(ends[0].into(), ends[1].into()));
    }
    scene.path(key, Layer::Labels, brackets.segments).solid(Role::Text, line_width::THIN);
}
