//! The picture of [`Heights`]: each height's path on the wall, and its length as a bar.

use super::cue::Cue;
use super::heights::{Fate, Height, Heights};
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::scale_note::note_scale;
use crate::exhibits::prose::grouped;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::Watch;
use crate::paper::{Move, StandardForm};
use crate::scene::{
    Align, Key, Layer, Role, Scene, Stroke, ease, labels, lerp, line_width, partway, signed,
    type_size,
};
use crate::sheet::{Camera, Extent, Framing, Levels, Plot, Relief, Scale, Wall, path};
use kurbo::{Point, Rect};

/// Heights that are farther apart need a scale for each level.
const MOST_TRUE_ROWS: i32 = 7;
/// A bar and the words under it.
const BAR_ROOM: f64 = 36.0;

impl Heights {
    /// The last three beats draw every height, mark those that are tried, and pick the winner. Two
    /// before them tidy the input.
    pub(super) fn draw(&self, scene: &mut Scene, watch: &Watch, cue: Cue, viewport: &Viewport) {
        let whole = Bands::with_lines(viewport, 0).sheet;
        let bounds = Rect { x1: whole.x1 - (whole.width() * 0.36).max(150.0), ..whole };
        let camera = self.camera(watch, viewport.framing(watch.p(), bounds));
        Wall { renumbering: watch.renumbering(self.step), ..Wall::WHOLE }
            .draw(scene, &camera, &watch.end);
        note_scale(scene, &camera);
        let [tidy, input] = Relief::plots(&camera, &watch.end, [&watch.u, &watch.input]);
        tidy.draw_walls(scene, &camera, "tidy");
        if watch.step(self.step).action == Move::Result {
            scene.faded(1.0 - ease(cue.steady(2), 0.0, 0.15), |scene| {
                draw_tidying(scene, watch, &camera, [&tidy, &input], cue)
            });
        }

        let (cue, count) = (cue.last(3), self.shown.len() as f64);
        let bars = Rect { x0: bounds.x1 + 14.0, x1: whole.x1 - 44.0, ..bounds };
        let is_level = camera.row_height() >= BAR_ROOM && camera.y(self.shown[0].level) >= 30.0;
        let pitch = if is_level { camera.row_height() } else { (bars.height() - 22.0) / count };
        let y = |height: &Height, index: f64| {
            if is_level { camera.y(height.level) } else { bars.y0 + 22.0 + (index + 0.3) * pitch }
        };
        for (height, index) in self.shown.iter().zip(0..) {
            let share = (cue.steady(0) * count - f64::from(index)).clamp(0.0, 1.0);
            self.draw_path(scene, &camera, &tidy, height, share, cue.of(2));
            let middle = y(height, index.into());
            let bar = Rect::from_center_size(
                (bars.center().x, middle),
                (bars.width(), (pitch * 0.32).min(22.0)),
            );
            self.draw_bar(scene, bar, whole.x1, height, share);
            // The second beat is about the heights that are tried, and the third about the rest.
            let due = if height.fate == Fate::TooHigh {
                cue.steady(2) * 3.0
            } else {
                cue.steady(1) * count - f64::from(index)
            };
            let is_winning = height.level == self.best && cue.steady(2) > 0.4;
            let words = if is_winning {
                if self.is_partial { "best so far" } else { "shortest" }.to_owned()
            } else {
                verdict(height.fate, bars.width() > 160.0)
            };
            let level = format!("level {}", signed(height.level.0 + watch.renumbering(self.step)));
            let (note, opacity) = match (is_level, due > 0.0) {
                (true, _) => (words, due.clamp(0.0, 1.0)),
                (false, true) => (format!("{level}: {words}"), share),
                (false, false) => (level, share),
            };
            if pitch >= 24.0 {
                let (key, at) =
                    (Key::of("verdict").nth(index.into()), Point::new(bars.x0, bar.y1 + 9.0));
                scene.note(key, at, &note).align(Align::Start).bold(is_winning).fade(opacity);
            }
        }
        let at = Point::new(
            bars.x0,
            (y(&self.shown[0], 0.0) - (pitch * 0.16).min(11.0) - 14.0).max(8.0),
        );
        scene
            .note(Key::of("bars"), at, "steps if it turns here")
            .align(Align::Start)
            .bold(true)
            .fade(ease(cue.steady(0), 0.0, 0.15));

        let mut ends = [tidy[0], tidy.end()];
        if watch.is_turned_round(self.step) {
            ends.reverse();
        }
        // No path passes on this side, so the names do not hop as the paths come.
        let names = path::ends_of(&ends).into_iter().map(|name| name.beside((-1.0, -1.0)));
        labels::draw(scene, bounds, &names.collect::<Vec<_>>());
    }

    fn camera(&self, watch: &Watch, framing: Framing) -> Camera {
        let (high, low) = (self.shown[0].level, self.shown[self.shown.len() - 1].level);
        let mut anchor = watch.end.clone();
        anchor.level = low;
        // A short climb is shown from its foot, so that both ends of every path are in view.
        let foot = watch.level_of(0);
        let levels = Levels { low: if high - foot <= 5 { foot } else { low - 1 }, high };
        let is_true = high - low <= MOST_TRUE_ROWS;
        let scale = if is_true {
            Scale::True { anchor: anchor.clone(), unit: low }
        } else {
            Scale::AllLevels { end: watch.end.clone() }
        };
        let turns = self.shown.iter().map(|height| &height.turn).chain([&anchor]);
        let extent = turns.map(|turn| framing.extent_at(&scale, turn)).reduce(Extent::union);
        // The winner may start away from E or overshoot it, so all of it on these levels is needed.
        let best = self
            .shown
            .iter()
            .find(|height| height.level == self.best)
            .expect("the winner is shown");
        let letters = best.path.letters();
        let climbed = (levels.low - foot).max(0) as usize;
        let runs = best.path.exponents[..climbed].iter().map(|run| run.unsigned_abs() as usize + 1);
        let skipped = if climbed == 0 { 0 } else { best.path.k + runs.sum::<usize>() };
        let winner = framing.extent(&scale, &letters, skipped..letters.len());
        let levels = if skipped == 0 { levels.union(winner.levels) } else { levels };
        let extent = Extent { levels, ..extent.expect("there is a height").union(winner) };
        if is_true {
            framing.fit(
                scale,
                extent.at_least(
                    framing.bounds.width()
                        / 90.0
                        / f64::from(watch.p()).powi(low - levels.low).max(1.0),
                ),
            )
        } else {
            framing.fit_all_levels(&watch.end, extent)
        }
    }

    /// `decided` is how far the winner has been picked out.
    fn draw_path(
        &self,
        scene: &mut Scene,
        camera: &Camera,
        tidy: &[Point],
        height: &Height,
        share: f64,
        decided: f64,
    ) {
        let (StandardForm { k, exponents, m }, is_best) = (&height.path, height.level == self.best);
        // Every path drops from S as the tidy word does, down a side wall.
        let points = [&tidy[..*k], &camera.plot_climb(*k, exponents, *m)[*k..]].concat();
        let points = path::in_lane(camera, &points, if is_best { 0.0 } else { -1.0 });
        let (layer, stroke) = if is_best {
            (Layer::Piece, Stroke::solid(Role::Geodesic, lerp(3.0, 5.0, decided)))
        } else {
            (Layer::Path, Stroke::dashed(Role::Cancel, line_width::MEDIUM))
        };
        // A path that has had its turn steps back, unless the step is about it.
        let stays = is_best || height.level == self.focus;
        let opacity = if stays { 1.0 } else { 1.0 - 0.5 * ease(share, 0.9, 1.0) - 0.2 * decided };
        let (name, drawn) =
            (format!("height {}", height.level.0), partway(&points, share, camera.bounds));
        scene
            .polyline(&name, layer, camera.bounds, &drawn)
            .stroke(stroke)
            .fade(opacity * ease(share, 0.0, 0.05));
    }

    /// `room` is the longest that the bar may be, and its number ends by `right`.
    fn draw_bar(&self, scene: &mut Scene, room: Rect, right: f64, height: &Height, share: f64) {
        let is_tried = |height: &&Height| matches!(height.fate, Fate::Tried | Fate::StillToTry);
        let longest = self.shown.iter().filter(is_tried).map(|height| height.length).max();
        let size = (height.length as f64 / (1.5 * longest.unwrap_or(0).max(1) as f64)).min(1.0);
        let (key, is_best) = (Key::of("bar").nth(height.level.0.into()), height.level == self.best);
        let role = if is_best { Role::Geodesic } else { Role::Cancel };
        let x1 = lerp(room.x0, room.x1, share * size);
        let bar = scene.rect(key, Layer::Path, Rect { x1, ..room }, 3.0).fade(share);
        if is_tried(&height) || matches!(height.fate, Fate::Stopped(_)) {
            bar.fill(role).fade(if is_best { 1.0 } else { 0.45 });
        } else {
            bar.stroke(Stroke::dashed(role, line_width::HAIR));
        }
        let length = grouped(&height.length.to_string());
        let at = Point::new(
            (x1 + 6.0).min(right - scene.measure(&length, type_size::FORMULA)),
            room.center().y,
        );
        scene
            .write(key.part("length"), at, type_size::FORMULA, role, &length)
            .align(Align::Start)
            .bold(true)
            .fade(ease(share, 0.8, 1.0));
    }
}

/// The input gives way to the tidy word, which is then walked.
fn draw_tidying(
    scene: &mut Scene,
    watch: &Watch,
    camera: &Camera,
    [tidy, input]: [&Plot; 2],
    cue: Cue,
) {
    let (weight, tidied) = (path::weight(camera), ease(cue.steady(0), 0.2, 0.9));
    scene.faded(1.0 - tidied, |scene| input.draw_walls(scene, camera, "input"));
    for (name, plot, layer, role, opacity) in [
        ("input", &input.beside(camera, tidy), Layer::Under, Role::WordPale, 1.0 - 0.6 * tidied),
        ("tidy", tidy, Layer::Path, Role::Word, tidied),
    ] {
        let stroke = Stroke::solid(role, weight);
        scene.faded(opacity, |scene| plot.draw(scene, camera.bounds, Key::of(name), layer, stroke));
    }
    let mut tidy = tidy.clone();
    if watch.is_turned_round(0) {
        tidy.reverse();
    }
    let walked = partway(&tidy, cue.of(1), camera.bounds);
    scene
        .polyline("walked", Layer::Glow, camera.bounds, &walked)
        .solid(Role::Focus, weight + 10.0)
        .fade(ease(cue.steady(1), 0.0, 0.1));
}

/// What the algorithm did about a height. The short form is for a narrow picture.
fn verdict(fate: Fate, is_long: bool) -> String {
    let skipped =
        |why: &str| if is_long { format!("not tried: {why}") } else { "not tried".to_owned() };
    match fate {
        Fate::Tried => "tried".to_owned(),
        Fate::StillToTry => "still to try".to_owned(),
        Fate::Stopped(across) if is_long => {
            format!("{} across, so it stops", grouped(&across.to_string()))
        }
        Fate::Stopped(_) => "stops here".to_owned(),
        Fate::TooLow => skipped("lower still"),
        Fate::TooHigh => skipped("too high to pay"),
        Fate::ClimbedOver { ties: true } => skipped("climbing ties"),
        Fate::ClimbedOver { ties: false } => skipped("climbing is shorter"),
    }
}
