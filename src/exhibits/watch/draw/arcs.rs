//! List A's `to` pointers, as arcs over its tiles. On a long list an older jump is only a tag.

use super::role_of_swing;
use super::slots::Slots;
use crate::exhibits::watch::beats::{Act, Cues};
use crate::exhibits::watch::keys::{key_of_arrow, key_of_tag};
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::spelled::{Side, Spelled};
use crate::paper::Column;
use crate::scene::{
    Align, DiscLook, Key, Layer, Placer, PointExt, Role, Scene, Stroke, ease, lerp, line_width,
    type_size,
};
use kurbo::{CubicBez, ParamCurve, PathEl, Point, Rect, Vec2};

/// The heights of changed arcs as shares of the strip, the widest arc first, so that none merge.
const HEIGHTS: [f64; 3] = [0.97, 0.72, 0.47];
/// The radius of an arc's number, and how far along the arc it may stand, the best first.
const NUMBER: f64 = 11.0;
const NUMBER_PLACES: [f64; 7] = [0.5, 0.36, 0.64, 0.24, 0.76, 0.12, 0.88];
/// The room for the little arrow before a tag's number.
pub(super) const TAG_ARROW: f64 = 12.0;
/// The arc of a tag, while the user or the bead follows it.
pub(super) const FOLLOWED: Stroke = Stroke::solid(Role::Word, line_width::THIN);

/// The strip over the tiles.
pub(super) struct Arcs<'a> {
    pub slots: &'a Slots,
    pub top: f64,
    pub feet: f64,
}

/// A curve from one tile to another, or to the air above one.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    start: Point,
    end: Point,
    /// The height on the screen of the two points that pull it up.
    pull: f64,
}

impl Arc {
    pub fn lerp(self, other: Self, t: f64) -> Self {
        Self {
            start: self.start.lerp(other.start, t),
            end: self.end.lerp(other.end, t),
            pull: lerp(self.pull, other.pull, t),
        }
    }

    fn controls(self) -> [Point; 2] {
        [self.start, self.end].map(|foot| Point::new(foot.x, self.pull))
    }

    /// The point `t` of the way along.
    pub fn at(self, t: f64) -> Point {
        let [first, second] = self.controls();
        CubicBez::new(self.start, first, second, self.end).eval(t)
    }

    pub fn draw(self, scene: &mut Scene, key: Key, stroke: Stroke) {
        let ([first, second], head) = (self.controls(), 4.5 + 2.2 * stroke.width);
        let heading = self.at(0.94).towards(self.end);
        let curve = vec![
            PathEl::MoveTo(self.start),
            PathEl::CurveTo(first, second, self.end - heading * (head * 0.7)),
        ];
        let layer = if stroke.width > 2.0 { Layer::Piece } else { Layer::Under };
        scene.path(key, layer, curve).stroke(stroke);
        if stroke.dashes().is_none() {
            scene.arrowhead(key.part("head"), self.end, heading, head).fill(stroke.role);
        }
    }
}

impl Arcs<'_> {
    /// An arc that rises to `share` of the strip, or as high as suits its width.
    pub fn arc(&self, from: Column, to: Column, share: f64) -> Arc {
        let (pitch, room) = (self.slots.pitch, self.feet - self.top - NUMBER);
        let (start, end) = (self.slots.x(from) + pitch * 0.16, self.slots.x(to) - pitch * 0.13);
        let height =
            (room * share).min(12.0 + (end - start).abs() * 0.5 + room * (share - 0.4).max(0.0));
        // A cubic reaches three quarters of the way to the points that pull it.
        Arc {
            start: Point::new(start, self.feet),
            end: Point::new(end, self.feet),
            pull: self.feet - height / 0.75,
        }
    }

    fn quiet(&self, from: Column, to: Column) -> Arc {
        let span = (self.slots.x(to) - self.slots.x(from)).abs() / self.slots.pitch;
        // Arcs that point back run lower, so that they do not merge with the one that they answer.
        let highest = if to > from { 0.97 } else { 0.55 };
        self.arc(from, to, lerp(0.27, highest, (span - 1.0).max(0.0) / (span + 2.5)))
    }

    /// The arc from a column as it stands once the step is done.
    pub fn finished(&self, state: &PartOne, from: Column, to: Column) -> Arc {
        let swings = state.rewrite.as_ref().map_or(&[][..], |rewrite| &rewrite.swings);
        let Some(index) = swings.iter().position(|swing| swing.from == from && swing.to == to)
        else {
            return self.quiet(from, to);
        };
        let span = |index: usize| {
            ((self.slots.x(swings[index].to) - self.slots.x(swings[index].from)).abs(), index)
        };
        let wider = (0..swings.len()).filter(|&other| span(other) > span(index)).count();
        self.arc(from, to, HEIGHTS[wider.min(HEIGHTS.len() - 1)])
    }

    /// Whether a pointer is shown as a tag: on a long list, a jump that the step leaves alone.
    pub fn is_tagged(&self, state: &PartOne, word: &Spelled, from: Column, to: Column) -> bool {
        let swings = state.rewrite.as_ref().map_or(&[][..], |rewrite| &rewrite.swings);
        self.slots.is_joined
            && word.jump(from) == Some(to)
            && swings.iter().all(|swing| swing.from != from)
    }

    /// Tags stand at the height `tags`. That of the column `followed` also gets its arc.
    pub fn draw(
        &self,
        scene: &mut Scene,
        state: &PartOne,
        side: Side,
        cues: &Cues,
        tags: f64,
        followed: Option<Column>,
    ) {
        let quiet = Stroke::solid(Role::Muted, line_width::THIN);
        let key = |from: Column| Key::of("arc").nth(from.0.into());
        let word = state.listed(side);
        let (swings, passing) = state
            .rewrite
            .as_ref()
            .map_or((&[][..], &[][..]), |rewrite| (&rewrite.swings, &rewrite.passing));
        for slot in &self.slots.shown {
            let column = slot.last();
            let Some(entry) = word.entry(column) else { continue };
            let is_folded = |&from: &Column| !self.slots.is_joined && !self.slots.shows(from);
            let arriving = entry.from().filter(is_folded).map(|from| (from, column));
            for (from, to) in entry.to().map(|to| (column, to)).into_iter().chain(arriving) {
                if swings.iter().any(|swing| swing.from == from) {
                    continue;
                }
                let last = (state.role(from) == Some(Role::Cancel)).then(|| swings.len() - 1);
                let goes_with =
                    passing.iter().find(|lost| lost.0 == from).map(|lost| lost.1).or(last);
                let opacity = 1.0 - goes_with.map_or(0.0, |swing| cues.of(Act::Swing(swing)));
                let arc = self.quiet(from, to);
                if !self.is_tagged(state, word, from, to) {
                    scene.faded(0.7 * opacity, |scene| arc.draw(scene, key(from), quiet));
                    continue;
                }
                let role = if followed == Some(from) { FOLLOWED.role } else { Role::Muted };
                scene.faded(opacity, |scene| {
                    draw_tag(scene, key_of_tag(from), Point::new(slot.middle(), tags), to, role);
                    if followed == Some(from) {
                        arc.draw(scene, key(from), FOLLOWED);
                    }
                });
            }
        }

        let mut placer = Placer::within(Rect::new(0.0, self.top, scene.width, self.feet + NUMBER));
        for (index, &swing) in swings.iter().enumerate() {
            let (old, new) =
                (self.quiet(swing.from, swing.was), self.finished(state, swing.from, swing.to));
            let (t, role) = (cues.of(Act::Swing(index)), role_of_swing(state, swing));
            let mut arc = old.lerp(new, t);
            // The head lifts off its old tile and comes down on the new one.
            arc.end.y = lerp(arc.end.y, arc.pull, 1.6 * t * (1.0 - t));
            let (key, begun) = (key(swing.from), ease(cues.steady(Act::Swing(index)), 0.0, 0.2));
            scene.faded(0.7 * (1.0 - begun), |scene| arc.draw(scene, key, quiet));
            scene.faded(0.55 * begun, |scene| {
                old.draw(scene, key.part("ghost"), Stroke::dashed(role, line_width::HAIR))
            });

            let along = placer.place_disc(NUMBER, &NUMBER_PLACES, |along| new.at(along));
            scene.faded(begun, |scene| {
                arc.draw(scene, key.part("changed"), Stroke::solid(role, line_width::MEDIUM));
                scene.disc(
                    key_of_arrow(index),
                    arc.at(along),
                    NUMBER,
                    DiscLook::filled(role),
                    &(index + 1).to_string(),
                );
            });
        }
    }
}

/// The arrow is drawn, since neither the page's fonts nor plain LaTeX text has one.
fn draw_tag(scene: &mut Scene, key: Key, middle: Point, to: Column, role: Role) {
    let text = scene.set(&to.0.to_string());
    let start = middle - Vec2::new((text.width(type_size::SMALL) + TAG_ARROW) / 2.0, 0.0);
    let along = |x: f64| start + Vec2::new(x, 0.0);
    scene
        .line(key.part("shaft"), Layer::Marks, along(1.0), along(6.0))
        .solid(role, line_width::HAIR)
        .holding(key);
    scene
        .arrowhead(key.part("head"), along(TAG_ARROW - 2.0), Vec2::new(1.0, 0.0), 5.5)
        .fill(role)
        .holding(key);
    scene.text(key, along(TAG_ARROW), type_size::SMALL, role, text).align(Align::Start);
}
