//! The last picture where the second corner wins: what each edge is worth, the answer as a sum, and
//! the best path through one corner beside it.

use super::Painter;
use super::ways::RIVAL;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::prose::phrase;
use crate::exhibits::prose::worth;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::second_corner::{SecondCorner, Term};
use crate::scene::{
    Key, Label, Layer, Look, RectExt, Role, Scene, Stroke, ease, line_width, partway, type_size,
};
use crate::sheet::lettering::MOST_LETTERED;
use crate::sheet::path;
use kurbo::{Point, Rect, Vec2};

/// A longer run is written as a product.
const MOST_REPEATED: i32 = 3;
/// With more rows than this, only the first U is marked.
const MOST_ROWS_MARKED: usize = 6;

impl Painter<'_> {
    /// `points` are the geodesic's vertices, from the user's S.
    pub(super) fn draw_sums(
        &self,
        scene: &mut Scene,
        win: &SecondCorner,
        points: &[Point],
    ) -> Vec<Label> {
        let Self { watch, camera, cues, .. } = *self;
        let (worth, one_corner) =
            (ease(cues.steady(Act::Worth), 0.2, 0.85), cues.steady(Act::OneCorner));
        let end = Label::pill(
            Key::of("total"),
            points[points.len() - 1],
            Role::Text,
            &win.place_of_end(),
        )
        .or_briefly(&format!("${}$", win.total));
        let mut labels = self.terms_along(0, win, points, worth);
        labels.push(end.with_dot(6.5).beside((-1.0, 1.0)).faded(ease(worth, 0.9, 1.0)));

        let glow = Stroke::solid(Role::Focus, path::weight(camera) + 12.0);
        let lit = cues.of(Act::Change) * (1.0 - ease(one_corner, 0.0, 0.2));
        for term in win.terms[0].iter().filter(|term| win.is_change(term)).take(MOST_LETTERED) {
            let name = format!("change {}", term.start);
            scene
                .polyline(&name, Layer::Glow, camera.bounds, vertices(term, points))
                .stroke(glow)
                .fade(lit);
        }

        let (shown, top) = (ease(one_corner, 0.0, 0.2), watch.trace.climb().rows.len() - 1);
        scene.faded(shown, |scene| self.draw_laid_bricks(scene, top));
        let mut rival = path::beside(camera, &self.relief.plot(camera, 2), points);
        // It follows u from U to U, as far as the row on which it crosses.
        let shared = win.rival.iter().zip(&watch.u).take_while(|(one, other)| one == other).count();
        let at_u: Vec<Point> = (1..=if top <= MOST_ROWS_MARKED { top } else { 1 })
            .map(|row| watch.letters_to_u(row))
            .filter(|&vertex| vertex <= shared)
            .map(|vertex| rival[vertex])
            .collect();
        let mut parting = win.parting;
        if watch.is_turned_round(self.layout.step) {
            rival.reverse();
            parting = points.len() - 1 - parting;
        }
        labels.push(
            Label::pill(Key::of("second corner"), points[parting], Role::Geodesic, "$d_2$")
                .with_dot(4.0)
                .beside((-1.0, -1.0))
                .faded(shown),
        );
        let drawn = ease(one_corner, 0.15, 0.9);
        let walked = partway(&rival, drawn, camera.bounds);
        scene
            .polyline("one corner", Layer::Piece, camera.bounds, &walked)
            .stroke(RIVAL)
            .fade(shown);
        labels.extend(self.terms_along(1, win, &rival, drawn));
        labels.extend(at_u.into_iter().zip(0..).map(|(at, row)| {
            Label::new(Key::of("corner at U").nth(row), at, Look::Remark, Role::Word, "$U$")
                .beside((1.0, 1.0))
                .faded(ease(one_corner, 0.8, 1.0))
        }));
        labels
    }

    /// What the edges of the geodesic (0) or the rival (1) add, as far as `share` of its runs.
    fn terms_along(
        &self,
        which: usize,
        win: &SecondCorner,
        points: &[Point],
        share: f64,
    ) -> Vec<Label> {
        let (role, side) =
            [(Role::Geodesic, Vec2::new(0.0, -1.0)), (Role::Text, Vec2::new(0.0, 1.0))][which];
        let (terms, mut labels) = (&win.terms[which], Vec::new());
        let first_change = terms.iter().find(|term| win.is_change(term)).map(|term| term.start);
        for (term, index) in terms.iter().zip(0..) {
            let (run, parts) = (vertices(term, points), parts(self.watch.p(), term));
            let (from, to) = (run[0], run[run.len() - 1]);
            // The first change is the point of the picture, however short its edge.
            let is_key = which == 0 && parts.len() == 1 && first_change == Some(term.start);
            let is_crowded =
                from.distance(to) < 12.0 * parts.len() as f64 || self.camera.row_height() < 28.0;
            if is_crowded && !is_key {
                continue;
            }
            let (look, side) = if is_key && from.distance(to) < 24.0 {
                (Look::Remark, Vec2::new(f64::from(term.edges.signum()), 1.0))
            } else {
                (Look::Letter, side)
            };
            for (text, part) in parts.iter().zip(0..) {
                let along = (f64::from(part) + 0.5) / parts.len() as f64;
                let at = if parts.len() > 1 {
                    run[part as usize].midpoint(run[part as usize + 1])
                } else {
                    from.midpoint(to)
                };
                let key = Key::of("term").nth(which as i64).nth(index.into()).nth(part.into());
                let label = Label::new(key, at, look, role, &format!("${}{text}$", sign(term)));
                let opacity =
                    ease(share * terms.len() as f64 - f64::from(index), along - 0.15, along + 0.15);
                labels.extend(
                    self.camera.bounds.covers(at).then_some(label.beside(side).faded(opacity)),
                );
            }
        }
        labels.truncate(MOST_LETTERED);
        labels
    }

    /// The column beside the wall.
    pub(super) fn draw_worths(&self, scene: &mut Scene, viewport: &Viewport) {
        let Some(area) = self.layout.areas.worths else { return };
        let (camera, key) = (self.layout.camera.through(viewport.lens), Key::of("worth"));
        let (is_wide, every) = (area.width() > 100.0, (24.0 / camera.row_height()).ceil() as i32);
        scene.faded(ease(self.cues.steady(Act::Worth), 0.0, 0.25), |scene| {
            let title = if is_wide { "one edge is worth" } else { "worth" };
            scene.note(key, Point::new(area.center().x, area.y0 + 8.0), title);
            for level in camera.levels().iter() {
                let at = Point::new(area.center().x, camera.y(level));
                let number = level.0 + self.watch.renumbering(self.layout.step);
                if number % every == 0 && (area.y0 + 27.0..area.y1 - 8.0).contains(&at.y) {
                    let text = format!("${}$", worth(self.watch.p(), number));
                    scene.write(
                        key.nth(number.into()),
                        at,
                        if is_wide { 22.0 } else { 15.0 },
                        Role::Text,
                        &text,
                    );
                }
            }
        });
    }

    /// The geodesic, then its sum in place of the input, then the rival's sum.
    pub(super) fn draw_lines_of_sums(
        &self,
        scene: &mut Scene,
        win: &SecondCorner,
        geodesic: &WordLine,
    ) {
        let (bands, worth) = (&self.layout.areas.lines, self.cues.steady(Act::Worth));
        geodesic.draw(scene, bands.line(0));
        scene.faded(1.0 - ease(worth, 0.0, 0.15), |scene| {
            WordLine::input(self.watch.trace.input()).draw(scene, bands.line(1));
        });
        let by_u = phrase!(StepsByU, win.rival.len());
        let lines = [
            (
                "sum",
                Stroke::solid(Role::Geodesic, line_width::THICK),
                String::new(),
                ease(worth, 0.75, 1.0),
            ),
            ("rival sum", RIVAL, by_u, ease(self.cues.steady(Act::OneCorner), 0.75, 1.0)),
        ];
        let mut taken = Rect::ZERO;
        for (index, (key, stroke, remark, opacity)) in lines.into_iter().enumerate() {
            let Some(mut area) = bands.line(index + 1) else { continue };
            // The longer sum has whatever room the shorter leaves beside it.
            if area.y0 == taken.y0 {
                area.x0 = area.x0.min(taken.x1);
            }
            let room =
                Rect { x1: area.x1 - scene.measure(&remark, type_size::FORMULA) - 56.0, ..area }
                    .width();
            let sum = self.sum(scene, &win.total, &win.terms[index], room);
            taken = Rect { x1: area.x0 + scene.measure(&sum, type_size::WORD) + 80.0, ..area };
            let line = WordLine::new(key, &sum, Vec::new(), stroke.role);
            let line = WordLine { swatch: Some(stroke), remark, is_whole: false, ..line };
            scene.faded(opacity, |scene| line.draw(scene, Some(area)));
        }
    }

    /// The equation as markup, with as many terms from both ends as fit in `room`.
    fn sum(&self, scene: &Scene, total: &str, terms: &[Term], room: f64) -> String {
        const MOST_SHOWN: usize = 12;
        let p = self.watch.p();
        let all: Vec<String> = terms
            .iter()
            .flat_map(|term| {
                parts(p, term).into_iter().map(|part| format!(" {} {part}", sign(term)))
            })
            .collect();
        let equation = |shown: usize| {
            let gap = if shown < all.len() { " + …" } else { "" };
            let sum = [
                all[..shown.div_ceil(2)].concat(),
                gap.to_owned(),
                all[all.len() - shown / 2..].concat(),
            ]
            .concat();
            let sum =
                sum.strip_prefix(" + ").map_or_else(|| sum.replacen(" - ", "-", 1), str::to_owned);
            format!("${total} = {sum}$")
        };
        let fits = |markup: &String| scene.measure(markup, type_size::WORD) <= room;
        (1..=all.len().min(MOST_SHOWN))
            .rev()
            .map(equation)
            .find(fits)
            .unwrap_or_else(|| "$…$".to_owned())
    }
}

fn vertices<'a>(term: &Term, points: &'a [Point]) -> &'a [Point] {
    &points[term.start..=term.start + term.edges.unsigned_abs() as usize]
}

fn sign(term: &Term) -> char {
    if term.edges < 0 { '-' } else { '+' }
}

/// What each edge of a run is worth, or one product for a long run.
fn parts(p: u32, term: &Term) -> Vec<String> {
    match term.edges.abs() {
        edges @ ..=MOST_REPEATED => vec![worth(p, term.level); edges as usize],
        edges => vec![format!("{edges} × {}", worth(p, term.level))],
    }
}
