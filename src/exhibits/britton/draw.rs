//! The picture at one moment.

use super::layout::{Layout, Shown};
use super::{Pinches, Step, key_brick};
use crate::exhibits::parts::scale_note::{NOT_TO_SCALE, tag_corner};
use crate::exhibits::parts::word_line::{WordLine, draw_lines};
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Moment, Shot};
use crate::limits::grouped;
use crate::scene::{
    Ink, Key, Label, Layer, Pen, Places, Scene, Stroke, ease, labels, sort_by_key, tween,
};
use crate::sheet::branching::{Lit, Pose};
use crate::sheet::{Camera, Plot, lettering, path, powers};
use kurbo::{Point, Rect};

/// Shares of a step: by when it has faded in, and from when a pinch's new word does.
const ARRIVED: f64 = 0.2;
const SLID: f64 = 0.82;

pub(super) fn moment(
    pinches: &Pinches,
    Moment { step, progress, .. }: Moment,
    viewport: &Viewport,
) -> Shot {
    let scene = |step: usize, progress: f64| {
        let layout = pinches.layout(pinches.steps[step], viewport);
        let camera = viewport.lens.over(layout.stage.camera.clone());
        (Painter { pinches, layout: &layout, camera: &camera, progress }.paint(), camera)
    };
    let (mut now, camera) = scene(step, progress);
    let is_pinch = matches!(pinches.steps[step], Step::Pinch(_));
    let arrived = if matches!(pinches.steps[step], Step::Pinch(_) | Step::Plane | Step::Hopf) {
        ARRIVED
    } else {
        0.45
    };
    let before = match progress {
        _ if progress < arrived && step > 0 => {
            Some((scene(step - 1, 1.0).0, ease(progress, 0.0, arrived)))
        }
        SLID..1.0 if is_pinch => Some((scene(step, SLID - 1e-9).0, ease(progress, SLID, 1.0))),
        _ => None,
    };
    if let Some((before, share)) = before {
        now.shapes = tween::dissolve(before.shapes, now.shapes, share);
    }
    Shot::new(now, Some(camera))
}

struct Painter<'a> {
    pinches: &'a Pinches,
    layout: &'a Layout,
    /// With the user's lens.
    camera: &'a Camera,
    progress: f64,
}

impl Painter<'_> {
    fn paint(&self) -> Scene {
        let Self { pinches, layout, camera, progress } = *self;
        let Layout { step, stage, .. } = layout;
        let mut scene = layout.viewport.blank_scene(pinches.alphabet());
        let pinched = layout.earlier.as_ref().filter(|_| matches!(step, Step::Pinch(_)));
        let shown = pinched.filter(|_| progress < SLID).or(layout.word.as_ref());
        // A pinch keeps its row of bricks until the next step.
        let paths: Vec<usize> =
            layout.earlier.iter().chain(shown).map(|shown| shown.path).collect();
        let flat = ease(progress, ARRIVED, 0.48) - ease(progress, 0.55, 0.9);
        let pose = Pose {
            camera,
            paths: &paths,
            spread: if *step == Step::Plane { 1.0 - flat } else { 1.0 },
            lit: pinched.map(|before| Lit {
                path: before.path,
                edges: before.marked_edges(),
                opacity: ease(progress, ARRIVED, 0.42),
            }),
        };
        let walls = stage.draw_walls(&mut scene, &pose);
        let exponents = pinches.problem.exponents();
        if exponents.n < 0 {
            key_brick::draw_directions(&mut scene, camera);
        }
        if let Some(area) = layout.key {
            key_brick::draw(&mut scene, area, exponents);
        }
        let Some(shown) = shown else { return scene };

        if let Some(earlier) = layout.earlier.as_ref().filter(|earlier| earlier.path != shown.path)
        {
            self.draw_earlier(&mut scene, earlier, &stage.plot(&pose, earlier.path, 0.0, &walls));
        }
        let slid = ease(progress, 0.52, SLID);
        let plot = stage.plot(&pose, shown.path, slid, &walls);
        let is_proved = *step == Step::Geodesic && pinches.problem.geodesic().is_ok();
        let ink = if is_proved { Ink::Geodesic } else { Ink::Word };
        let mut letters = self.draw_path(&mut scene, shown, &plot, ink, pose.spread);
        // On the other side of its bricks, a pinch is another power.
        for letter in letters.iter_mut().filter(|letter| letter.ink == Ink::Moving) {
            letter.opacity *=
                if pinched.is_some() && progress < SLID { 1.0 - ease(slid, 0.1, 0.6) } else { 1.0 };
        }
        match step {
            Step::Walls => self.ring_departures(&mut scene, shown, &plot),
            Step::Plane => self.join_ends(&mut scene, &plot),
            _ => {}
        }
        self.note_part(&mut scene, shown);

        let has_end = [shown.part.start == 0, shown.part.end == shown.word.len()];
        let ends =
            path::ends_of(&plot).into_iter().zip(has_end).filter_map(|(end, is)| is.then_some(end));
        labels::draw(
            &mut scene,
            camera.bounds,
            &Vec::from_iter(ends.chain(letters)),
            &Places::new(),
        );
        let names = [has_end[0].then_some("S"), has_end[1].then_some("E")];
        self.head_tree(&mut scene);
        stage.draw_tree(
            &mut scene,
            Rect { y0: layout.tree.y0 + 20.0, ..layout.tree },
            &paths,
            ink,
            names,
        );
        draw_lines(&mut scene, &layout.bands, &self.word_lines(shown, is_proved));
        scene
    }

    /// The tree's title, and a tint behind it while the caption speaks of it.
    fn head_tree(&self, scene: &mut Scene) {
        let (key, Layout { tree, step, .. }) = (Key::of("side-on"), self.layout);
        scene.note(key, Point::new(tree.center().x, tree.y0 + 11.0), "from the side");
        let tint = if matches!(step, Step::Walls | Step::Plane) {
            ease(self.progress, 0.8, 1.0)
        } else {
            0.0
        };
        scene.rect(key.part("tint"), Layer::Ground, *tree, 8.0).fill(Ink::Focus).fade(0.16 * tint);
    }

    /// The way that a pinch went, or the word that a geodesic beats.
    fn draw_earlier(&self, scene: &mut Scene, earlier: &Shown, plot: &Plot) {
        let (key, bounds, weight) =
            (Key::of("earlier"), self.camera.bounds, path::weight(self.camera));
        let edges = earlier.marked_edges();
        if edges.is_empty() {
            plot.draw(scene, bounds, key, Layer::Under, Stroke::solid(Ink::WordPale, weight));
        } else {
            let stroke = Stroke::dashed(Ink::Moving, weight / 2.0);
            path::draw(
                scene,
                bounds,
                "earlier",
                Layer::Under,
                &plot[edges.start..=edges.end],
                stroke,
            );
        }
    }

    /// Returns the labels of its letters.
    fn draw_path(
        &self,
        scene: &mut Scene,
        shown: &Shown,
        plot: &Plot,
        ink: Ink,
        spread: f64,
    ) -> Vec<Label> {
        let (camera, marked) = (self.camera, shown.marked_edges());
        let stroke = |ink| Stroke::solid(ink, path::weight(camera));
        path::draw_in_mortar(scene, camera, "word", plot, stroke(ink));
        // As the walls fade, they stop hiding it.
        path::draw(scene, camera.bounds, "flat", Layer::Path, plot, stroke(ink)).fade(1.0 - spread);
        let plot = &if spread < 0.5 { Plot::in_front(plot.to_vec()) } else { plot.clone() };
        let piece = plot.part(marked.start..=marked.end);
        piece.draw(scene, camera.bounds, Key::of("piece"), Layer::Piece, stroke(Ink::Moving));
        let ink_of = |edge: usize| if marked.contains(&edge) { Ink::Moving } else { ink };
        path::draw_vertices(scene, camera, "word", plot, ink);
        path::draw_vertices(scene, camera, "piece", &piece, Ink::Moving);
        lettering::draw_chevrons(scene, camera, Key::of("word"), plot, ink_of);
        let runs = lettering::by_runs(camera, shown.letters(), plot, |_, _| true).into_iter();
        let mut letters: Vec<Label> = runs
            .map(|(run, label)| Label {
                key: label.key.nth(run.start as i64),
                ink: ink_of(run.start),
                ..label
            })
            .collect();
        sort_by_key(&mut letters, |label| label.ink != Ink::Moving);
        letters
    }

    /// A thin line from S to E, which runs straight towards the viewer.
    fn join_ends(&self, scene: &mut Scene, plot: &Plot) {
        let stroke = Stroke::dashed(Ink::Text, 1.5);
        path::draw(scene, self.camera.bounds, "gap", Layer::Piece, &[plot[0], plot.end()], stroke);
    }

    fn ring_departures(&self, scene: &mut Scene, shown: &Shown, plot: &Plot) {
        let mut rings = Pen::new(self.camera.bounds);
        self.layout
            .stage
            .lines
            .departures(shown.path)
            .into_iter()
            .for_each(|(vertex, _)| rings.dot(plot[vertex]));
        let (key, size) = (Key::of("rings"), (self.camera.row_height() / 3.0).clamp(14.0, 23.0));
        scene.path(key, Layer::Marks, rings.segments.clone()).outline(Ink::Word, size);
        scene.path(key.nth(0), Layer::Marks, rings.segments).outline(Ink::Card, size - 6.0);
    }

    /// Says so if only part of the word is drawn, or if it is not to scale.
    fn note_part(&self, scene: &mut Scene, shown: &Shown) {
        let [first, last, all] =
            [shown.part.start + 1, shown.part.end, shown.word.len()].map(grouped);
        let part = (!shown.is_whole()).then(|| format!("letters {first} to {last} of {all}"));
        let notes: Vec<String> = part
            .into_iter()
            .chain((!self.layout.stage.is_to_scale()).then(|| NOT_TO_SCALE.into()))
            .collect();
        if !notes.is_empty() {
            tag_corner(scene, self.camera.bounds, &notes.join(", "), 1.0);
        }
    }

    fn word_lines(&self, shown: &Shown, is_proved: bool) -> Vec<WordLine> {
        let cuts = [shown.marked.start, shown.marked.end];
        let line = |key, name, word: &[_]| WordLine::new(key, name, powers(word, &cuts), Ink::Word);
        let name = match self.layout.step {
            Step::Start | Step::Walls => "path",
            Step::Hopf => "halved",
            Step::Cancel | Step::Pinch(_) => "now",
            Step::Plane | Step::Turn | Step::Verdict | Step::Geodesic => "reduced",
        };
        let own = WordLine {
            focus: shown.marked.start,
            marked: Some((shown.marked.clone(), Ink::Moving)),
            ..line("word", name, &shown.word)
        };
        if is_proved {
            let beaten = self.layout.earlier.iter().map(|earlier| WordLine {
                swatch: Some(Stroke::solid(Ink::WordPale, 4.0)),
                ..line("earlier", name, &earlier.word)
            });
            return beaten.chain([WordLine::geodesic(&shown.word)]).collect();
        }
        vec![own]
    }
}
