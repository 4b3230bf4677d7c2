//! The numbers of part two: the corners d₁ and d₂, and the costs that grow outwards from them.

use super::Painter;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::phrase;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::climbing::cost_on;
use crate::exhibits::watch::keys::{key_of_cost, key_of_loser, key_of_vertex};
use crate::paper::{Corner, Move};
use crate::scene::{DiscLook, Key, Label, Look, PointExt, RectExt, Role, Scene, ease, lerp};
use crate::sheet::Walker;
use kurbo::{Point, Vec2};

/// A row has costs on at most this many vertices to either side of U.
const MOST_COSTS: i32 = 40;

impl Painter<'_> {
    /// Adds the corners' labels and U's to `labels`, which hold S and E.
    pub(super) fn draw_corners(&self, scene: &mut Scene, labels: &mut Vec<Label>) {
        let (climb, row, bounds) = (self.watch.trace.climb(), self.row(), self.camera.bounds);
        let walker = self.at_u(row);
        let corners = climb.rows[row].corners(matches!(self.action(), Move::Brick { .. }));
        let radius = if self.camera.row_height() >= 60.0 { 11.5 } else { 9.0 }
            + 3.0 * f64::from(corners[0].distance.max(10).ilog10());
        let is_roomy = self.camera.row_height() >= 1.5 * radius
            && walker.beside(1.0).x - walker.point().x >= 2.0 * radius + 3.0;
        // On its own row S is the only corner, which the student is spared a second name for.
        let is_named = row > 0 || self.is_paper();
        let mut discs = Vec::new();
        if is_roomy && !self.masked {
            let skipped: Vec<i32> =
                corners.iter().filter(|_| is_named).map(|corner| corner.offset).collect();
            discs = self.draw_costs(scene, &walker, radius - 1.5, &skipped);
            self.draw_earlier_corners(scene, radius - 2.5);
        }

        let mut named = Vec::new();
        for (index, corner) in corners.iter().enumerate().filter(|_| is_named) {
            let (name, opacity) =
                (self.name_of(*corner), ease(self.corner_reached(index), 0.8, 1.0));
            let (at, key) = (walker.beside(corner.offset.into()), key_of_cost(name));
            let cost = if self.masked { "?".to_owned() } else { corner.distance.to_string() };
            let mut label =
                Label::pill(Key::of(name), at, Role::Geodesic, &Mention::Point(name).to_string());
            if is_roomy && bounds.inset(-6.0).covers(at) {
                scene.faded(opacity, |scene| {
                    scene.disc(key, at, radius + 1.0, DiscLook::filled(Role::Geodesic), &cost)
                });
                discs.push((at, radius + 1.0, opacity));
                label.dot = radius + 3.0;
            } else {
                (label.markup, label.dot) = (format!("{} $= {cost}$", label.markup), 7.5);
            }
            // Two names that would meet lean apart.
            let lean = corners.iter().map(|other| corner.offset - other.offset).sum::<i32>();
            if walker.beside(1.0).x - walker.point().x < 48.0 {
                (label.side, label.look) =
                    (Vec2::new(lean.into(), -1.0), if is_roomy { Look::Name } else { Look::Pill });
            }
            // It may slide off the dashes of u, which often go straight up from here.
            named.push(Label { name: Some(name), opacity, slack: Vec2::new(24.0, 0.0), ..label });
        }
        if is_named {
            let u = Label::named("U", walker.point(), Role::Word);
            labels.push(u.with_dot(5.0).beside((1.0, 1.0)).faded(ease(
                self.laying(Act::Lay),
                0.8,
                1.0,
            )));
        }
        // A point under a number shows as a ring round it, and a second point as a wider ring.
        for label in labels.iter_mut().rev() {
            if let Some((_, radius, opacity)) =
                discs.iter_mut().find(|(at, ..)| at.distance(label.at) < 1.0)
            {
                *radius += 4.0;
                (label.dot, label.grown_dot) = (lerp(label.dot, *radius, *opacity), *radius);
            }
        }
        named.extend(self.label_of_loser(&walker, radius));
        labels.splice(0..0, named);
    }

    /// Walks the last stretch of a corner's path, a step at a time, under a disc that counts on from
    /// the cost below. `stretch` is its start, the foot of its `t` edge, and the corner twice.
    /// Returns the stretch so far, and a label for each step.
    pub(super) fn walk_to_corner(
        &self,
        scene: &mut Scene,
        index: usize,
        corner: Corner,
        stretch: &[Point],
    ) -> (Vec<Point>, Vec<Label>) {
        let (share, across) =
            (if self.masked { 0.0 } else { self.corner_reached(index) }, corner.run.unsigned_abs());
        let (start, foot, top) = (stretch[0], stretch[1], stretch[2]);
        let (edges, steps) = (f64::from(across), f64::from(across + 1) * ease(share, 0.05, 0.8));
        let walked = if steps < edges {
            vec![start, start.lerp(foot, steps / edges)]
        } else {
            vec![start, foot, foot.lerp(top, steps - edges)]
        };
        let (at, key) = (walked[walked.len() - 1], Key::of("counting").nth(index as i64));
        if self.camera.row_height() < 34.0 {
            return (walked, Vec::new());
        }
        if self.camera.bounds.covers(at) {
            let count = corner.distance - across - 1 + (steps + 0.05) as u32;
            let radius = 11.5 + 3.0 * f64::from(corner.distance.max(10).ilog10());
            scene.faded(ease(share, 0.0, 0.05) * (1.0 - ease(share, 0.8, 0.9)), |scene| {
                scene.disc(key, at, radius, DiscLook::filled(Role::Geodesic), &count.to_string());
            });
        }
        let step = |part, at: Point, count: u32, side: Vec2, due: f64| {
            Label::new(key.part(part), at, Look::Remark, Role::Geodesic, &format!("$+{count}$"))
                .beside(side)
                .faded(ease(steps, due - 0.4, due))
        };
        let other =
            self.watch.trace.climb().rows[self.row()].beside_u.map_or(-1, |other| other.offset);
        let outwards = f64::from(2 * corner.offset - other);
        let mut labels =
            vec![step("up", foot.lerp(top, 0.5), 1, Vec2::new(outwards, 0.0), edges + 1.0)];
        labels.extend(
            (across > 0).then(|| {
                step("across", start.lerp(foot, 0.5), across, Vec2::new(0.0, -1.0), edges)
            }),
        );
        (walked, labels)
    }

    /// Returns the middle, radius and opacity of each disc.
    fn draw_costs(
        &self,
        scene: &mut Scene,
        walker: &Walker,
        radius: f64,
        skipped: &[i32],
    ) -> Vec<(Point, f64, f64)> {
        let row = &self.watch.trace.climb().rows[self.row()];
        let spread = match self.action() {
            Move::Brick { .. } if row.discarded().is_some() => return Vec::new(),
            Move::Discard { .. } => (self.cues.steady(Act::Whole) * 2.0 - 1.0).clamp(0.0, 1.0),
            _ => self.laying(Act::Spread),
        };
        // A number beside the arrow that stands for S or E would seem to be theirs.
        let bounds = self.camera.bounds;
        let ends =
            [self.watch.beside_u(0, 0), self.watch.end.clone()].map(|end| self.camera.locate(&end));
        let is_by_arrow = |at: Point| {
            ends.iter()
                .any(|&end| !bounds.covers(end) && bounds.nearest(end).distance(at) < radius + 26.0)
        };
        let has_room = |edges: i32| {
            let [left, at, right] = [-1, 0, 1].map(|aside| walker.beside((edges + aside).into()));
            bounds.inset(-radius).covers(at)
                && !is_by_arrow(at)
                && (at.x - left.x).min(right.x - at.x) >= 2.0 * radius + 4.0
        };
        let shown: Vec<i32> = (-MOST_COSTS..=MOST_COSTS)
            .filter(|&edges| !skipped.contains(&edges) && has_room(edges))
            .collect();
        let away = |edges: i32| {
            row.labels().map(|corner| edges.abs_diff(corner.offset)).min().unwrap_or(0)
        };
        let farthest = f64::from(shown.iter().map(|&edges| away(edges)).max().unwrap_or(0));
        let disc = |&edges: &i32| {
            let (at, due) = (walker.beside(edges.into()), f64::from(away(edges).max(1)));
            let opacity = ease(spread * farthest.max(1.0), due - 1.0, due);
            let look = DiscLook::hollow(Role::BrickEdge, Role::Text);
            scene.faded(opacity, |scene| {
                scene.disc(key_of_vertex(edges), at, radius, look, &cost_on(row, edges).to_string())
            });
            (at, radius, opacity)
        };
        shown.iter().map(disc).collect()
    }

    /// The corners on the row below, from which this row's were worked out.
    fn draw_earlier_corners(&self, scene: &mut Scene, radius: f64) {
        let below = self.row().saturating_sub(1);
        if below == 0
            || !matches!(self.action(), Move::Brick { .. } | Move::Discard { .. })
            || self.camera.row_height() < 34.0
        {
            return;
        }
        let (walker, end) = (self.at_u(below), self.camera.locate(&self.watch.end));
        let fitting = (walker.beside(1.0).x - walker.point().x - 3.0) / 2.0;
        let (is_roomy, radius) = (fitting >= radius - 4.0, radius.min(fitting));
        for corner in self.watch.trace.climb().rows[below].labels().filter(|_| is_roomy) {
            let (key, at) =
                (Key::of("earlier").nth(corner.offset.into()), walker.beside(corner.offset.into()));
            if self.camera.bounds.inset(-radius).covers(at) && at.distance(end) > radius {
                scene.disc(
                    key,
                    at,
                    radius,
                    DiscLook::hollow(Role::Geodesic, Role::Geodesic),
                    &corner.distance.to_string(),
                );
            }
        }
    }

    fn label_of_loser(&self, walker: &Walker, radius: f64) -> Option<Label> {
        let Move::Discard { row } = self.action() else { return None };
        let loser = self.watch.trace.climb().rows[row].discarded()?;
        let (text, side) =
            (phrase!(StepsUpSide, loser.distance), walker.joint(loser.offset.into()));
        let outwards = loser.offset - self.watch.trace.climb().rows[row].label(0).offset;
        let at = side.top
            + side.top.towards(side.bottom)
                * (side.top.distance(side.bottom) / 2.0).min(radius + 22.0);
        let label = Label::pill(key_of_loser(), at, Role::Cancel, &text)
            .or_briefly(&loser.distance.to_string());
        Some(label.beside((outwards.into(), 0.0)))
    }
}
