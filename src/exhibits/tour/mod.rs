//! A short tour of BS(1,2): a brick, a sheet, a path, why climbing pays, the tree, the algorithm,
//! and what an element is.

mod prose;

use super::explore::element::Ruler;
use super::interactive::Interactive;
use super::parts::backdrop::Backdrop;
use super::parts::bands::Bands;
use super::parts::departure::{Departure, note_hidden};
use super::parts::key_brick;
use super::parts::word_line::{WordLine, draw_lines};
use super::problem::{Problem, Refusal};
use super::viewport::{Detail, Viewport};
use super::watch::{OPENING, Watch};
use super::{Exhibit, Moment, Shot};
use crate::Letter::{A, AInv, T, TInv};
use crate::paper::{self, Phase};
use crate::scene::{
    Key, Label, Layer, Role, Scene, Stroke, ease, lerp, line_width, partway, tween,
};
use crate::sheet::{
    Branches, Camera, Extent, Joint, Level, Levels, Plot, Position, Relief, Scale, View, bricks,
    lettering, path, powers,
};
use crate::word::Exponents;
use crate::{Alphabet, Letter};
use kurbo::{Point, Rect};
use prose::PICTURES;

/// Followed by its number from 1, it names a picture as a step id does a step.
pub(crate) const PICTURE_ID: &str = "picture.";

const P: u32 = 2;
const FLAT: [Letter; 8] = [A; 8];
const STROLL: [Letter; 8] = [A, A, T, A, T, A, TInv, TInv];
const CARRIED: [Letter; 4] = [A, A, A, T];
pub(super) const SIDE_TRIP: [Letter; 10] = [A, T, T, A, TInv, TInv, AInv, T, A, T];

pub(crate) struct Tour {
    alphabet: Alphabet,
    watch: Watch,
}

impl Tour {
    /// The tour is in BS(1,2), whatever the problem, but in its letters.
    pub fn open(problem: &Problem) -> Result<Self, Refusal> {
        let alphabet = problem.reading.alphabet().clone();
        Ok(Self { watch: Watch::new(P, &OPENING, &alphabet), alphabet })
    }

    fn picture(&self, index: usize, motion: f64, viewport: &Viewport) -> Shot {
        let viewport = &Viewport { view: View::Auto, detail: Detail::Plain, ..*viewport };
        match index {
            0 => self.one_brick(motion, viewport),
            1 => self.a_sheet(motion, viewport),
            2 | 3 => self.a_path(index == 3, motion, viewport),
            4 => self.a_side_trip(motion, viewport),
            6 => Ruler::new(P, &CARRIED, &self.alphabet).picture(
                motion * CARRIED.len() as f64,
                0.0,
                viewport,
            ),
            _ => self.watch.compose(
                Moment {
                    progress: lerp(0.2, 1.0, motion),
                    ..Moment::at_rest(self.watch.first_from(Phase::Step3) + 1)
                },
                viewport,
            ),
        }
    }

    fn one_brick(&self, motion: f64, viewport: &Viewport) -> Shot {
        let mut scene = viewport.blank_scene(&self.alphabet);
        let bands = Bands::with_lines(viewport, 2);
        let area = Rect { x0: 0.0, ..bands.sheet };
        let height = (area.height() - 90.0).min(area.width() * 0.32).clamp(20.0, 230.0);
        let brick = Rect::from_center_size(area.center(), (2.0 * height, height));
        key_brick::draw(&mut scene, brick, Exponents { m: 1, n: P as i32 });
        let (start, end) = (Point::new(brick.x0, brick.y1), Point::new(brick.x1, brick.y0));
        let ways = [
            (
                "over",
                Point::new(brick.x0, brick.y0),
                Stroke::solid(Role::Geodesic, line_width::THICK),
                &[T, A][..],
            ),
            (
                "under",
                Point::new(brick.x1, brick.y1),
                Stroke::dashed(Role::Word, line_width::THICK),
                &[A, A, T],
            ),
        ];
        let mut lines = Vec::new();
        for (name, corner, stroke, word) in ways {
            scene
                .polyline(name, Layer::Path, area, &partway(&[start, corner, end], motion, area))
                .stroke(stroke);
            lines.push(WordLine {
                swatch: Some(stroke),
                ..WordLine::new(name, name, powers(word, &[]), stroke.role)
            });
        }
        draw_lines(&mut scene, &bands, &lines);
        Shot::new(scene, None)
    }

    fn a_sheet(&self, motion: f64, viewport: &Viewport) -> Shot {
        let origin = Position::identity();
        let framing = viewport.framing(P, Bands::with_lines(viewport, 0).sheet);
        let shot = |left, right, low, high| {
            framing.fit(
                Scale::True { anchor: origin.clone(), unit: Level::GROUND },
                Extent { left, right, levels: Levels { low: Level(low), high: Level(high) } },
            )
        };
        let far = shot(-8.0, 16.0, -1, 4);
        let camera = shot(-1.0, 3.0, 0, 1).glide(&far, motion).unwrap_or(far);
        let mut sheet = Backdrop::new(&self.alphabet, viewport, camera, &origin);
        let round = sheet.camera.plot(&[T, A, TInv]);
        let sides =
            [(1, 0), (2, 3)].map(|(top, bottom)| Joint { top: round[top], bottom: round[bottom] });
        bricks::draw_bright(&mut sheet.scene, &sheet.camera, Key::of("first brick"), &sides);
        sheet.finish_with_word(&[], &[], &round[..1])
    }

    fn a_path(&self, is_race: bool, motion: f64, viewport: &Viewport) -> Shot {
        let (geodesic, end) = (&paper::shorten(P, &FLAT)[..], Position::of(&FLAT));
        let bands = Bands::with_lines(viewport, 2);
        let camera = viewport.framing(P, bands.sheet).overview(&[&STROLL], &end);
        let mut sheet = Backdrop::new(&self.alphabet, viewport, camera, &end);
        let Backdrop { scene, camera, .. } = &mut sheet;
        let (word, role) =
            if is_race { (geodesic, Role::Geodesic) } else { (&STROLL[..], Role::Word) };
        let points = Plot::in_front(camera.plot(word));
        // Both words take one edge in the same time, so the shorter arrives first.
        let edges = motion * FLAT.len() as f64;
        let mut labels = path::ends_of(&points);
        labels.extend(walk(scene, camera, word, &points, edges, role));
        let mut lines = Vec::new();
        if is_race {
            let flat = Plot::in_front(camera.plot(&FLAT));
            let stroke = Stroke::solid(Role::WordPale, line_width::THICK);
            scene.polyline("flat", Layer::Path, camera.bounds, &flat.walked(edges)).stroke(stroke);
            path::draw_marks(scene, camera, "flat", &flat.walked(edges.floor()), Role::WordPale);
            lines.push(WordLine::input(&FLAT));
        }
        let name = if is_race { "shortest" } else { "word" };
        lines.push(WordLine {
            is_linked: true,
            ..WordLine::new(name, name, powers(word, &[]), role)
        });
        draw_lines(scene, &bands, &lines);
        sheet.finish_with_word(&labels, word, &points)
    }

    fn a_side_trip(&self, motion: f64, viewport: &Viewport) -> Shot {
        let (end, bands) = (Position::of(&SIDE_TRIP), Bands::with_lines(viewport, 1));
        let tree = Rect {
            x0: bands.sheet.x1 - (bands.sheet.width() * 0.2).clamp(84.0, 190.0),
            ..bands.sheet
        };
        let bounds = Rect { x1: tree.x0 - 10.0, ..bands.sheet };
        let camera = viewport.framing(P, bounds).overview(&[&SIDE_TRIP], &end);
        let mut sheet = Backdrop::new(&self.alphabet, viewport, camera, &end);
        let Backdrop { scene, camera, .. } = &mut sheet;
        let (relief, branches) =
            (Relief::new(camera, &end, &[&SIDE_TRIP]), Branches::of(P, &end, &SIDE_TRIP));
        let (points, edges) = (relief.plot(camera, 0), motion * SIDE_TRIP.len() as f64);
        scene.faded(ease(edges, 1.0, 1.5), |scene| points.draw_walls(scene, camera, "tour"));
        let mut labels = path::ends_of(&points);
        labels.extend(walk(scene, camera, &SIDE_TRIP, &points, edges, Role::Word));
        if let Some(departure) =
            Departure::find(&relief.depths_of(0), &branches.vertices_on_sheet())
        {
            // The caption says what the note would.
            departure.mark(scene, camera, &points, "wall", ease(edges, 0.6, 1.0));
        }
        let dots = note_hidden(camera, &points, "wall", ease(motion, 0.9, 1.0));
        labels.extend(dots.filter(|_| !viewport.is_unexplained));
        let ends = [branches.path[0], branches.path[SIDE_TRIP.len()]];
        branches.tree.side_view(tree, camera, ends).draw(
            scene,
            tree,
            camera,
            "walls, side-on",
            Role::Word,
        );
        let line = WordLine::new("word", "word", powers(&SIDE_TRIP, &[]), Role::Word);
        draw_lines(scene, &bands, &[WordLine { is_linked: true, ..line }]);
        sheet.finish_with_word(&labels, &SIDE_TRIP, &points)
    }
}

/// Draws a word's path as far as `edges` edges, and returns the letters so far.
fn walk(
    scene: &mut Scene,
    camera: &Camera,
    word: &[Letter],
    plot: &Plot,
    edges: f64,
    role: Role,
) -> Vec<Label> {
    path::draw_in_mortar(
        scene,
        camera,
        "tour",
        &plot.walked(edges),
        Stroke::solid(role, line_width::THICK),
    );
    path::draw_marks(scene, camera, "tour", &plot.walked(edges.floor()), role);
    lettering::letters_so_far(camera, word, plot, role, edges)
}

impl Interactive for Tour {
    fn id(&self, picture: usize) -> Option<String> {
        Some(format!("{PICTURE_ID}{}", picture + 1))
    }

    fn find(&self, id: &str) -> Option<usize> {
        id.strip_prefix(PICTURE_ID)?
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
            .filter(|&picture| picture < PICTURES.len())
    }

    fn paths(&self, picture: usize) -> Vec<Vec<Letter>> {
        match picture {
            0 | 1 => vec![vec![T, A], vec![A, A, T]],
            2 => vec![STROLL.into()],
            3 => vec![paper::shorten(P, &FLAT), FLAT.into()],
            4 => vec![SIDE_TRIP.into()],
            6 => vec![CARRIED.into()],
            _ => self.watch.paths(self.watch.first_from(Phase::Step3) + 1),
        }
    }
}

impl Exhibit for Tour {
    fn step_count(&self) -> usize {
        PICTURES.len()
    }

    fn compose(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Shot {
        const LEAD: f64 = 0.15;
        let mut shot = self.picture(step, ease(progress, LEAD, 1.0), viewport);
        if progress < LEAD && step > 0 {
            let leaving = self.picture(step - 1, 1.0, viewport).scene.shapes;
            shot.scene.shapes = tween::dissolve(leaving, shot.scene.shapes, progress / LEAD);
        }
        Shot::new(shot.scene, shot.camera)
    }
}
