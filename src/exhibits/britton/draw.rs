//! The picture at one moment.

use super::layout::{Layout, Shown};
use super::{Pinches, Step};
use crate::exhibits::parts::key_brick;
use crate::exhibits::parts::scale_note::{NOT_TO_SCALE, tag_corner};
use crate::exhibits::parts::word_line::{WordLine, draw_lines};
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Moment, Shot};
use crate::limits::grouped;
use crate::scene::{
    Key, Label, Layer, RectExt, Role, Scene, Stroke, ease, gap, labels, line_width, sort_by_key,
    tween,
};
use crate::sheet::branching::{Lit, Pose};
use crate::sheet::{Hover, HoverMap, Plot, Spot, Window, lettering, path, powers};
use kurbo::{Point, Rect, Vec2};
use num_integer::Integer;

/// Shares of a step: by when it has faded in, and from when a pinch's new word does.
const ARRIVED: f64 = 0.2;
const SLID: f64 = 0.82;

pub(super) fn moment(
    pinches: &Pinches,
    Moment { step, progress, .. }: Moment,
    viewport: &Viewport,
) -> Shot {
    let scene = |step: usize, progress: f64, hover| {
        let layout = pinches.layout(pinches.steps[step], viewport);
        let window = &viewport.lens.over(layout.stage.window);
        Painter { pinches, layout: &layout, window, progress, hover }.paint()
    };
    let mut now = scene(step, progress, viewport.hover.filter(|_| progress >= 1.0 || step == 0));
    let is_pinch = matches!(pinches.steps[step], Step::Pinch(_));
    let arrived = match pinches.steps[step] {
        Step::Plane => 0.14,
        Step::Pinch(_) | Step::Hopf => ARRIVED,
        _ => 0.45,
    };
    let before = match progress {
        _ if progress < arrived && step > 0 => {
            Some((scene(step - 1, 1.0, None).scene, ease(progress, 0.0, arrived)))
        }
        SLID..1.0 if is_pinch => {
            Some((scene(step, SLID - 1e-9, None).scene, ease(progress, SLID, 1.0)))
        }
        _ => None,
    };
    if let Some((before, share)) = before {
        now.scene.shapes = tween::dissolve(before.shapes, now.scene.shapes, share);
    }
    now
}

struct Painter<'a> {
    pinches: &'a Pinches,
    layout: &'a Layout,
    /// With the user's lens.
    window: &'a Window,
    progress: f64,
    hover: Option<Hover>,
}

impl Painter<'_> {
    fn paint(&self) -> Shot {
        let Self { pinches, layout, window, progress, hover } = *self;
        let Layout { step, stage, .. } = layout;
        let mut scene = layout.viewport.blank_scene(pinches.alphabet());
        let pinched = layout.earlier.as_ref().filter(|_| matches!(step, Step::Pinch(_)));
        let shown = pinched.filter(|_| progress < SLID).or(layout.word.as_ref());
        // A pinch keeps its row of bricks until the next step.
        let paths: Vec<usize> =
            layout.earlier.iter().chain(shown).map(|shown| shown.path).collect();
        // The step that presses the walls flat does so in the first of three beats, and undoes it in the next.
        let flat = ease(progress, 0.16, 0.32) - ease(progress, 0.37, 0.6);
        let pose = Pose {
            window,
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
            draw_directions(&mut scene, window);
        }
        if let Some(area) = layout.key {
            let size = ((area.width() - gap::WIDE).min(126.0), 46.0);
            key_brick::draw(&mut scene, Rect::from_center_size(area.center(), size), exponents);
        }
        let shot = |scene| Shot { window: Some(*window), ..Shot::new(scene, None) };
        let Some(shown) = shown else { return shot(scene) };

        if let Some(earlier) = layout.earlier.as_ref().filter(|earlier| earlier.path != shown.path)
        {
            self.draw_earlier(&mut scene, earlier, &stage.plot(&pose, earlier.path, 0.0, &walls));
        }
        let slid = ease(progress, 0.52, SLID);
        let plot = stage.plot(&pose, shown.path, slid, &walls);
        let is_proved = *step == Step::Geodesic && pinches.problem.geodesic().is_ok();
        let role = if is_proved { Role::Geodesic } else { Role::Word };
        let mut letters = self.draw_path(&mut scene, shown, &plot, role, pose.spread);
        // On the other side of its bricks, a pinch is another power.
        for letter in letters.iter_mut().filter(|letter| letter.role == Role::Moving) {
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
        labels::draw(&mut scene, window.bounds, &Vec::from_iter(ends.chain(letters)));
        let mut tree = stage.lines.side_view(&paths);
        tree.ends = [0, 1].map(|end| tree.ends[end].filter(|_| has_end[end]));
        tree.draw(&mut scene, layout.tree, window, "walls, side-on", role);
        self.tint_tree(&mut scene);
        draw_lines(&mut scene, &layout.bands, &self.word_lines(shown, is_proved));
        let name = |spot: &Spot| match *spot {
            Spot::Vertex(index) => pinches.name_of_vertex(&shown.word[..shown.part.start + index]),
            Spot::Edge(_) | Spot::Sheet(..) => {
                unreachable!("only the path's vertices have names here")
            }
        };
        let map = HoverMap { bounds: window.bounds, points: plot.to_vec(), sheet: None };
        shot(scene).hovered(map, shown.letters(), &name, hover)
    }

    /// While the caption speaks of it.
    fn tint_tree(&self, scene: &mut Scene) {
        let (key, Layout { tree, step, .. }) = (Key::of("side-on"), self.layout);
        let tint = match step {
            Step::Walls => ease(self.progress, 0.8, 1.0),
            Step::Plane => ease(self.progress, 0.53, 0.66),
            _ => 0.0,
        };
        scene.rect(key.part("tint"), Layer::Ground, *tree, 8.0).fill(Role::Focus).fade(0.16 * tint);
    }

    /// The way that a pinch went, or the word that a geodesic beats.
    fn draw_earlier(&self, scene: &mut Scene, earlier: &Shown, plot: &Plot) {
        let (key, bounds, weight) =
            (Key::of("earlier"), self.window.bounds, path::weight(self.window));
        let edges = earlier.marked_edges();
        if edges.is_empty() {
            plot.draw(scene, bounds, key, Layer::Under, Stroke::solid(Role::WordPale, weight));
        } else {
            let stroke = Stroke::dashed(Role::Moving, weight / 2.0);
            scene
                .polyline("earlier", Layer::Under, bounds, &plot[edges.start..=edges.end])
                .stroke(stroke);
        }
    }

    /// Returns the labels of its letters.
    fn draw_path(
        &self,
        scene: &mut Scene,
        shown: &Shown,
        plot: &Plot,
        role: Role,
        spread: f64,
    ) -> Vec<Label> {
        let (window, marked) = (self.window, shown.marked_edges());
        let stroke = |role| Stroke::solid(role, path::weight(window));
        path::draw_in_mortar(scene, window, "word", plot, stroke(role));
        // As the walls fade, they stop hiding it.
        scene
            .polyline("flat", Layer::Path, window.bounds, plot)
            .stroke(stroke(role))
            .fade(1.0 - spread);
        let plot = &if spread < 0.5 { Plot::in_front(plot.to_vec()) } else { plot.clone() };
        let piece = plot.part(marked.start..=marked.end);
        piece.draw(scene, window.bounds, Key::of("piece"), Layer::Piece, stroke(Role::Moving));
        let role_of = |edge: usize| if marked.contains(&edge) { Role::Moving } else { role };
        path::draw_vertices(scene, window, "word", plot, role);
        path::draw_vertices(scene, window, "piece", &piece, Role::Moving);
        lettering::draw_chevrons(scene, window, Key::of("word"), plot, role_of);
        let runs = lettering::by_runs(window, shown.letters(), plot, |_, _| true).into_iter();
        let mut letters: Vec<Label> = runs
            .map(|(run, label)| Label {
                key: label.key.nth(run.start as i64),
                role: role_of(run.start),
                ..label
            })
            .collect();
        sort_by_key(&mut letters, |label| label.role != Role::Moving);
        letters
    }

    /// A thin line from S to E, which runs straight towards the viewer.
    fn join_ends(&self, scene: &mut Scene, plot: &Plot) {
        let stroke = Stroke::dashed(Role::Text, line_width::THIN);
        scene
            .polyline("gap", Layer::Piece, self.window.bounds, &[plot[0], plot.end()])
            .stroke(stroke);
    }

    fn ring_departures(&self, scene: &mut Scene, shown: &Shown, plot: &Plot) {
        let departures = self.layout.stage.lines.departures(shown.path);
        let points = Vec::from_iter(departures.into_iter().map(|(vertex, _)| plot[vertex]));
        let size = (self.window.row_height() / 3.0).clamp(14.0, 23.0);
        scene.rings(Key::of("rings"), self.window.bounds, &points, (size, 3.0), Role::Word);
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
            tag_corner(scene, &notes.join(", "), 1.0);
        }
    }

    fn word_lines(&self, shown: &Shown, is_proved: bool) -> Vec<WordLine> {
        let cuts = [shown.marked.start, shown.marked.end];
        let line =
            |key, name, word: &[_]| WordLine::new(key, name, powers(word, &cuts), Role::Word);
        let name = match self.layout.step {
            Step::Start | Step::Walls => "path",
            Step::Hopf => "halved",
            Step::Cancel | Step::Pinch(_) => "now",
            Step::Plane | Step::Turn | Step::Verdict | Step::Geodesic => "reduced",
        };
        let own = WordLine {
            focus: shown.marked.start,
            is_linked: shown.is_whole(),
            marked: Some((shown.marked.clone(), Role::Moving)),
            ..line("word", name, &shown.word)
        };
        if is_proved {
            let beaten = self.layout.earlier.iter().map(|earlier| WordLine {
                swatch: Some(Stroke::solid(Role::WordPale, line_width::THICK)),
                ..line("earlier", name, &earlier.word)
            });
            return beaten
                .chain([WordLine { is_linked: shown.is_whole(), ..WordLine::answer(&shown.word) }])
                .collect();
        }
        vec![own]
    }
}

/// An arrow at the left end of each level, for a group in which `a` points both ways.
fn draw_directions(scene: &mut Scene, window: &Window) {
    let (bounds, key) = (window.bounds, Key::of("direction"));
    for level in window.levels().iter().filter(|_| window.row_height() >= 16.0) {
        let (at, key) = (Point::new(bounds.x0 + 13.0, window.y(level)), key.nth(level.0.into()));
        if bounds.inset(-6.0).covers(at) {
            let heading = Vec2::new(if level.0.is_odd() { -1.0 } else { 1.0 }, 0.0);
            scene
                .line(key, Layer::Marks, at - heading * 10.0, at + heading * 3.0)
                .solid(Role::Text, line_width::THIN);
            scene.arrowhead(key.part("head"), at + heading * 10.0, heading, 9.0).fill(Role::Text);
            scene.reserved.push(Rect::from_center_size(at, (22.0, 10.0)));
        }
    }
}
