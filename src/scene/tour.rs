//! A short tour of BS(1,2): a brick, a sheet, a path, why climbing pays, the tree, the algorithm.

use super::canvas::Canvas;
use super::draw::backdrop::Backdrop;
use super::draw::labels::{Label, Look};
use super::draw::pen::partway;
use super::draw::word_line::{WordLine, draw_lines, powers};
use super::draw::{bricks, legend, route};
use super::explore::turn::{Strand, Turned};
use super::geometry::{Rect, clamp, ease, lerp, point};
use super::layout::Layout;
use super::shape::{Ink, Key, Layer, Stroke};
use super::space::{Extent, Levels, Position, Scale};
use super::text::{Text, power};
use super::watch::Watch;
use super::{Caption, Moment, Scene, Subject, View, Viewport, tween};
use crate::Letter::{A, T, TInv};
use crate::paper::Phase;
use crate::{Alphabet, Letter};

const P: u32 = 2;
const FLAT: [Letter; 8] = [A; 8];
const STROLL: [Letter; 8] = [A, A, T, A, T, A, TInv, TInv];
const BRANCHING: [Letter; 11] = [A, T, T, A, TInv, TInv, A, T, T, T, A];

const SLIDES: [(&str, &str); 6] = [
    (
        "One brick is the whole rule.",
        "Going up and then one edge across, $t a$, ends at the same corner as \
         going two edges across and then up, $a^2 t$. That is the relation $t a \
         t^{-1} = a^2$.",
    ),
    (
        "Bricks stack into a sheet.",
        "Each row’s bricks are twice as wide as those below. Every corner is an \
         element of the group, and every edge counts as one step, however long \
         it looks.",
    ),
    (
        "A word is a path.",
        "Read it from $S$: $a$ goes right, $t$ goes up, and their inverses go \
         back. Two words are the same element exactly when they end at the same \
         point $E$.",
    ),
    (
        "Climbing is a short cut.",
        "Along the ground, $a^8$ takes 8 steps. One level up each step goes \
         twice as far, so $t a^4 t^{-1}$ takes only 6. A shortest word is called \
         a geodesic.",
    ),
    (
        "There is more than one sheet.",
        "You can go up from any vertex, not only up the side of a brick, and \
         that leads onto another sheet. Seen from the side, the sheets branch \
         like a tree.",
    ),
    (
        "The algorithm finds the short cut.",
        "Part one tidies the word by moving pointers. Part two lays bricks along \
         what is left and keeps the nearest corners. Next you can watch it work \
         on any word.",
    ),
];

pub(crate) struct Tour {
    alphabet: Alphabet,
    run: Watch,
}

impl Tour {
    pub fn new() -> Self {
        let alphabet = Alphabet::default();
        Self { run: Watch::new(P, &FLAT, &alphabet), alphabet }
    }

    fn slide(&self, index: usize, motion: f64, viewport: &Viewport) -> Scene {
        let viewport = &Viewport { view: View::Auto, ..*viewport };
        match index {
            0 => self.one_brick(motion, viewport),
            1 => self.a_sheet(motion, viewport),
            2 | 3 => self.a_path(index == 3, motion, viewport),
            4 => {
                let strand =
                    Strand { letters: &BRANCHING, from: 0, stroke: Stroke::solid(Ink::Word, 4.0) };
                let turned = Turned {
                    p: P,
                    sheet: &Position::of(&BRANCHING),
                    strands: &[strand],
                    ends: &["E"],
                    marks: &[],
                };
                turned.scene(
                    Canvas::new(&self.alphabet),
                    &Viewport { turn: 0.62 * motion, ..*viewport },
                    &[],
                )
            }
            _ => self.run.scene(
                Moment {
                    step: self.run.first_from(Phase::Step2),
                    progress: lerp(0.25, 1.0, motion),
                    masked: false,
                },
                viewport,
            ),
        }
    }

    fn one_brick(&self, motion: f64, viewport: &Viewport) -> Scene {
        let mut canvas = Canvas::new(&self.alphabet);
        let layout = Layout::with_lines(viewport, 2, false);
        let area = Rect { left: 0.0, ..layout.sheet };
        let height = clamp((area.height() - 90.0).min(area.width() * 0.32), 20.0, 230.0);
        let brick = Rect::around(area.centre(), 2.0 * height, height);
        legend::draw_brick(&mut canvas, brick, P);
        let inner = brick.grow(-height * 0.07);
        let (start, end) = (point(inner.left, inner.bottom), point(inner.right, inner.top));
        let ways = [
            ("over", point(inner.left, inner.top), Stroke::solid(Ink::Geodesic, 4.0), &[T, A][..]),
            ("under", point(inner.right, inner.bottom), Stroke::dashed(Ink::Word, 4.0), &[A, A, T]),
        ];
        let mut lines = Vec::new();
        for (name, corner, stroke, word) in ways {
            route::draw(
                &mut canvas,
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
        draw_lines(&mut canvas, &layout, &lines);
        Scene::new(canvas, viewport, None)
    }

    fn a_sheet(&self, motion: f64, viewport: &Viewport) -> Scene {
        let origin = Position::identity();
        let framing = viewport.framing(P, Layout::with_lines(viewport, 0, false).sheet);
        let shot = |left, right, low, high| {
            framing.fit(
                Scale::True { anchor: origin.clone(), unit: 0 },
                Extent { left, right, levels: Levels { low, high } },
            )
        };
        let far = shot(-8.0, 16.0, -1, 4);
        let camera = shot(-1.0, 3.0, 0, 1).glide(&far, motion).unwrap_or(far);
        let mut sheet = Backdrop::new(Canvas::new(&self.alphabet), viewport, camera, &origin);
        let round = sheet.camera.trace(&[T, A, TInv]);
        bricks::draw_laid(
            &mut sheet.canvas,
            &sheet.camera,
            Key::of("first brick"),
            [round[0], round[1], round[2], round[3]],
            1.0,
        );
        sheet.finish_with_word(&[], &[], &round[..1])
    }

    fn a_path(&self, is_race: bool, motion: f64, viewport: &Viewport) -> Scene {
        let (geodesic, end) = (self.run.trace.geodesic(), Position::of(&FLAT));
        let layout = Layout::with_lines(viewport, 2, false);
        let camera = viewport.framing(P, layout.sheet).overview(&[&STROLL], &end);
        let mut sheet = Backdrop::new(Canvas::new(&self.alphabet), viewport, camera, &end);
        let Backdrop { canvas, camera, .. } = &mut sheet;
        let (word, ink) =
            if is_race { (geodesic, Ink::Geodesic) } else { (&STROLL[..], Ink::Word) };
        let points = camera.trace(word);
        // Both words take one edge in the same time, so the shorter arrives first.
        let edges = motion * FLAT.len() as f64;
        let so_far = |points: &[_]| {
            let whole = (edges as usize).min(points.len() - 1);
            let tip =
                partway(&points[whole..points.len().min(whole + 2)], edges.fract(), camera.frame);
            [&points[..whole], &tip].concat()
        };
        route::draw(
            canvas,
            camera.frame,
            "tour",
            Layer::Path,
            &so_far(&points),
            Stroke::solid(ink, 4.0),
        );
        route::draw_beads(
            canvas,
            camera,
            "tour",
            &points[..=(edges as usize).min(word.len())],
            ink,
        );
        let mut labels = Label::ends_of(&points);
        for (index, (letter, ends)) in word.iter().zip(points.windows(2)).enumerate() {
            let (key, name) =
                (Key::of("letter").nth(index as i64), format!("${}$", power(*letter, 1)));
            let label = Label::new(key, ends[0].lerp(ends[1], 0.5), Look::Remark, ink, &name);
            labels.push(Label { opacity: ease(edges, index as f64, index as f64 + 1.0), ..label });
        }
        let mut lines = Vec::new();
        if is_race {
            route::draw_band(canvas, camera, &so_far(&camera.trace(&FLAT)));
            lines.push(WordLine::input(&FLAT));
        }
        let name = if is_race { "geodesic" } else { "word" };
        lines.push(WordLine {
            is_linked: true,
            ..WordLine::new(name, name, powers(word, &[]), ink)
        });
        draw_lines(canvas, &layout, &lines);
        sheet.finish_with_word(&labels, word, &points)
    }
}

impl Subject for Tour {
    fn step_count(&self) -> usize {
        SLIDES.len()
    }

    fn scene(&self, Moment { step, progress, .. }: Moment, viewport: &Viewport) -> Scene {
        const LEAD: f64 = 0.15;
        let mut scene = self.slide(step, ease(progress, LEAD, 1.0), viewport);
        if progress < LEAD && step > 0 {
            let mut canvas = Canvas::new(&self.alphabet);
            canvas.shapes = tween::dissolve(
                self.slide(step - 1, 1.0, viewport).shapes,
                scene.shapes,
                progress / LEAD,
            );
            scene = Scene::new(canvas, viewport, scene.camera);
        }
        scene
    }

    fn caption(&self, step: usize) -> Caption {
        Caption::set(&self.alphabet, SLIDES[step].0, SLIDES[step].1)
    }

    fn description(&self, step: usize) -> Text {
        Text::set(&format!("An illustration. {}", SLIDES[step].0), &self.alphabet)
    }
}
