//! The wall through the end of a word: blank, or with a path on it.

use crate::exercises::solution::turns_of;
use crate::exhibits::parts::backdrop::Backdrop;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::viewport::Viewport;
use crate::scene::{Key, Layer, Role, Scene, line_width};
use crate::sheet::{Camera, Level, Odometer, Position, Scale, Window, lettering, path};
use crate::{Alphabet, Letter};
use kurbo::Point;

/// In pixels: the width of a page's text, the height of a row of bricks without a path and with one,
/// and the most that all the rows may take.
const WIDTH: f64 = 760.0;
const BLANK_ROW: f64 = 88.0;
const SOLVED_ROW: f64 = 56.0;
const TALLEST: [f64; 2] = [560.0, 300.0];
/// In pixels: vertices that are closer together get no dots.
const FINEST: f64 = 8.0;
/// In rows: how much shows above and below the levels.
const FRINGE: f64 = 0.22;
/// Each end of the wall is at a multiple of this many edges, so that it does not give E away.
const ROUNDED_TO: f64 = 4.0;

/// With no `answer`, it has only S, and room for any good one.
pub(super) fn printed(
    p: u32,
    word: &[Letter],
    answer: Option<&[Letter]>,
    alphabet: &Alphabet,
) -> Scene {
    let (end, turns) = (Position::of(word), turns_of(p, word));
    let (low, high) = (turns.bottom, turns.winner().level + 1);
    let rows = f64::from(high - low) + 2.0 * FRINGE;
    let height = if answer.is_some() {
        (SOLVED_ROW * rows).min(TALLEST[1])
    } else {
        (BLANK_ROW * rows).min(TALLEST[0])
    };
    let viewport = &Viewport { width: WIDTH, height, is_print: true, ..Viewport::default() };
    let framing = viewport.framing(p, Bands::with_lines(viewport, 0).sheet);
    let x = Odometer::between(p, &Position::identity(), &end, Level(low));
    let scale = Scale::True { anchor: Position::identity(), unit: Level(low) };
    let needed = framing.extent_of_all(&scale, &[&turns.geodesic()]);
    let [left, right] =
        [-needed.left, needed.right].map(|reach| (reach / ROUNDED_TO + 1.0).floor() * ROUNDED_TO);
    let overhang = (left + right) / 100.0;
    let [bottom, top] = [f64::from(low) - FRINGE, f64::from(high) + FRINGE];
    let window = Window {
        left: -left - overhang,
        right: right + overhang,
        bottom,
        top,
        bounds: framing.bounds,
    };
    let camera = Camera::new(p, scale, window);
    let mut scene = match answer {
        Some(answer) => with_path(alphabet, viewport, camera, answer, Role::Geodesic),
        None => {
            // Where E needs a lower level, S is on another wall, and only its way down is on this one.
            let mut sheet = Backdrop::new(alphabet, viewport, camera, &end);
            let start =
                sheet.draw_word("start", &vec![Letter::TInv; -low as usize], Role::WordPale);
            sheet.finish(&path::ends_of(&start)[..1]).scene
        }
    };
    // A student counts edges from dot to dot, however small the bricks.
    for level in low..=high {
        let edge = f64::from(p).powi(level - low);
        if edge * window.pixels_per_unit() >= FINEST {
            let counts = ((window.left - x) / edge) as i32..=((window.right - x) / edge) as i32;
            let at =
                |count| Point::new(window.x(x + f64::from(count) * edge), window.y(Level(level)));
            let key = Key::of("dots").nth(level.into());
            scene
                .dots(key, Layer::Grid, window.bounds, &Vec::from_iter(counts.map(at)))
                .solid(Role::Vertex, line_width::DOT);
        }
    }
    scene.finished()
}

pub(super) fn with_path(
    alphabet: &Alphabet,
    viewport: &Viewport,
    camera: Camera,
    letters: &[Letter],
    role: Role,
) -> Scene {
    let end = Position::of(letters);
    let mut sheet = Backdrop::new(alphabet, viewport, camera, &end);
    let points = sheet.draw_word("path", letters, role);
    let mut labels = path::ends_of(&points);
    labels.extend(lettering::letters(&sheet.camera, letters, &points, role));
    sheet.finish(&labels).scene
}
