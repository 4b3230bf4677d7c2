//! A short tour of BS(1,2): a brick, a sheet, a path, why climbing pays, the tree, the algorithm.

mod prose;

use super::interactive::Interactive;
use super::parts::backdrop::{Backdrop, turned_shot};
use super::parts::bands::Bands;
use super::parts::legend;
use super::parts::word_line::{WordLine, draw_lines};
use super::problem::{Problem, Refusal};
use super::viewport::{Detail, Viewport};
use super::watch::{OPENING, Watch};
use super::{Exhibit, Moment, Shot};
use crate::Letter::{A, T, TInv};
use crate::paper::{self, Phase};
use crate::scene::{Ink, Key, Label, Layer, Stroke, ease, lerp, partway, tween};
use crate::sheet::turn::{Strand, Turned};
use crate::sheet::{Extent, Joint, Level, Levels, Position, Scale, View, bricks, path, powers};
use crate::{Alphabet, Letter};
use kurbo::{Point, Rect};
use prose::PICTURES;

const P: u32 = 2;
const FLAT: [Letter; 8] = [A; 8];
const STROLL: [Letter; 8] = [A, A, T, A, T, A, TInv, TInv];
const BRANCHING: [Letter; 11] = [A, T, T, A, TInv, TInv, A, T, T, T, A];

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
            4 => {
                let strand = Strand::whole(&BRANCHING, Stroke::solid(Ink::Word, 4.0));
                let turned = Turned {
                    p: P,
                    sheet: &Position::of(&BRANCHING),
                    strands: &[strand],
                    ends: &["E"],
                    marks: &[],
                };
                turned_shot(
                    &turned,
                    &self.alphabet,
                    &Viewport { turn: 0.62 * motion, ..*viewport },
                    &[],
                )
            }
            _ => self.watch.draw(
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
        legend::draw_brick(&mut scene, brick, P);
        let (start, end) = (Point::new(brick.x0, brick.y1), Point::new(brick.x1, brick.y0));
        let ways = [
            (
                "over",
                Point::new(brick.x0, brick.y0),
                Stroke::solid(Ink::Geodesic, 4.0),
                &[T, A][..],
            ),
            ("under", Point::new(brick.x1, brick.y1), Stroke::dashed(Ink::Word, 4.0), &[A, A, T]),
        ];
        let mut lines = Vec::new();
        for (name, corner, stroke, word) in ways {
            path::draw(
                &mut scene,
                area,
                name,
                Layer::Path,
                &partway(&[start, corner, end], motion, area),
                stroke,
            );
            lines.push(WordLine {
                swatch: Some(stroke),
                ..WordLine::new(name, name, powers(word, &[]), stroke.ink)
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
        let (word, ink) =
            if is_race { (geodesic, Ink::Geodesic) } else { (&STROLL[..], Ink::Word) };
        let points = camera.plot(word);
        // Both words take one edge in the same time, so the shorter arrives first.
        let edges = motion * FLAT.len() as f64;
        let so_far = |points: &[_]| path::walked(points, edges);
        path::draw(
            scene,
            camera.bounds,
            "tour",
            Layer::Path,
            &so_far(&points),
            Stroke::solid(ink, 4.0),
        );
        path::draw_vertices(
            scene,
            camera,
            "tour",
            &points[..=(edges as usize).min(word.len())],
            ink,
        );
        let mut labels = path::ends_of(&points);
        for (label, index) in path::edge_letters(camera, word, &points, ink).into_iter().zip(0..) {
            labels
                .push(Label { opacity: ease(edges, index.into(), f64::from(index + 1)), ..label });
        }
        let mut lines = Vec::new();
        if is_race {
            let (flat, stroke) = (camera.plot(&FLAT), Stroke::solid(Ink::WordPale, 4.0));
            path::draw(scene, camera.bounds, "flat", Layer::Path, &so_far(&flat), stroke);
            path::draw_vertices(scene, camera, "flat", &flat[..=edges as usize], Ink::WordPale);
            lines.push(WordLine::input(&FLAT));
        }
        let name = if is_race { "shortest" } else { "word" };
        lines.push(WordLine {
            is_linked: true,
            ..WordLine::new(name, name, powers(word, &[]), ink)
        });
        draw_lines(scene, &bands, &lines);
        sheet.finish_with_word(&labels, word, &points)
    }
}

impl Interactive for Tour {}

impl Exhibit for Tour {
    fn step_count(&self) -> usize {
        PICTURES.len()
    }

    fn draw(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Shot {
        const LEAD: f64 = 0.15;
        let mut shot = self.picture(step, ease(progress, LEAD, 1.0), viewport);
        if progress < LEAD && step > 0 {
            let leaving = self.picture(step - 1, 1.0, viewport).scene.shapes;
            shot.scene.shapes = tween::dissolve(leaving, shot.scene.shapes, progress / LEAD);
        }
        Shot::new(shot.scene, shot.camera)
    }
}
