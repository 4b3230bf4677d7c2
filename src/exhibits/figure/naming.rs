//! The names of a figure's points and paths, and the letters along its paths.

use super::Figure;
use super::layout::Layout;
use super::request::LabelKind;
use crate::exhibits::prose::{Prose, counted};
use crate::scene::diagram::{Item, Naming, Place};
use crate::scene::{Placer, PointExt, RectExt, Text, sort_by_key};
use crate::sheet::lanes::Straight;
use crate::sheet::painting::text_box;
use crate::sheet::power;
use kurbo::{Point, Vec2};

/// Round a vertex, where edges are least in the way first.
pub(super) const SIDES: [(f64, f64); 8] =
    [(1., -1.), (-1., -1.), (1., 1.), (-1., 1.), (0., -1.), (0., 1.), (1., 0.), (-1., 0.)];
/// In pixels, from a path to its name or letter.
const BESIDE_PATH: f64 = 8.0;
/// Any other vertex must be this many times as far from a label as its own is.
const CLEARLY_FARTHER: f64 = 2.0;

/// The two sides of a stretch, of which the first is the nearer to `wanted`.
fn sides_of(heading: Vec2, wanted: Vec2) -> [Vec2; 2] {
    let side = heading.turn_90() * 1.9;
    let side = Vec2::new(side.x.round().clamp(-1.0, 1.0), side.y.round().clamp(-1.0, 1.0));
    if side.dot(wanted) >= 0.0 { [side, -side] } else { [-side, side] }
}

impl Layout {
    /// Those of `tries` at which a text could be taken for that of no other of the `vertices`.
    pub fn plain_places(
        &self,
        (naming, text): (Naming, &Text),
        tries: &[(Place, Vec2, f64)],
        vertices: &[Point],
    ) -> Vec<(Place, Vec2, f64)> {
        let is_plain = |&(at, side, gap): &(Place, Vec2, f64)| {
            let own = self.diagram.basis.show(at);
            let label = text_box(own, side, gap, naming, text);
            // One that is centred is read from its middle, however far it reaches.
            let (label, times) = if side.x == 0.0 {
                (label.inflate(-label.width() / 2.0, 0.0), 1.0)
            } else {
                (label, CLEARLY_FARTHER)
            };
            let away = |vertex: Point| vertex.distance(label.nearest(vertex));
            vertices.iter().all(|&other| other == own || away(other) > times * away(own))
        };
        tries.iter().copied().filter(is_plain).collect()
    }

    pub fn name_points(&mut self, figure: &Figure, dots: &[Place], placer: &mut Placer) {
        self.add(Item::Heading("The names".into()));
        let dots = Vec::from_iter(dots.iter().map(|&dot| self.diagram.basis.show(dot)));
        for (point, at) in figure.points() {
            if Self::shows(figure, at) && point.name.as_ref().is_none_or(|name| !name.is_empty()) {
                let text = figure.title_of(point, self.diagram.size.width / 2.0);
                let all = [6.0, 12.0, 26.0, 46.0]
                    .map(|gap| SIDES.map(|side| (at, side.into(), gap)))
                    .concat();
                let plain = self.plain_places((Naming::Point, &text), &all, &dots);
                let tries = if plain.is_empty() { &all } else { &plain };
                if !self.write(placer, (Naming::Point, &text), tries, true) || plain.is_empty() {
                    self.remarks
                        .push(format!("The name of point {} has no clear place.", point.index + 1));
                }
            }
        }
    }

    /// A name stands where it can be taken for no other path's, or else goes into the legend.
    pub fn name_paths(
        &mut self,
        figure: &Figure,
        straights: &[Straight],
        listed: &[usize],
        placer: &mut Placer,
    ) {
        let (basis, is_behind) = (self.diagram.basis, self.painter.hider());
        let middle = |it: &Straight| basis.show(it.at(0.5)).to_vec2();
        let centre = straights.iter().map(middle).sum::<Vec2>() / straights.len().max(1) as f64;
        for path in figure.request.paths.iter().filter(|path| !listed.contains(&path.index)) {
            let Some(name) = path.name.as_ref().filter(|name| !name.is_empty()) else { continue };
            let is_outermost = |it: &&Straight| it.lane[0] == 0 || it.lane[0] + 1 == it.lane[1];
            let mut own = Vec::from_iter(
                straights.iter().filter(|it| it.path == path.index).filter(is_outermost),
            );
            let length = |it: &Straight| (basis.show(it.ends[0]) - basis.show(it.ends[1])).length();
            sort_by_key(&mut own, |it| (it.lane[1] > 1, -length(it).round()));
            let mut tries = Vec::new();
            for straight in own {
                let is_shared = straight.lane[1] > 1;
                let outward = if is_shared {
                    straight.shift
                } else {
                    middle(straight) - centre - Vec2::new(0.0, 0.01)
                };
                let sides = sides_of(straight.heading(&basis), outward);
                for &side in &sides[..if is_shared { 1 } else { 2 }] {
                    let places = [0.5, 0.35, 0.65, 0.2, 0.8].map(|share| straight.at(share));
                    let is_own = |at: &Place| {
                        let beside = basis.show(*at) + side * (2.0 * BESIDE_PATH);
                        let others = straights
                            .iter()
                            .filter(|it| it.path != path.index && (!is_shared || it.lane[1] == 1));
                        let is_far = |it: &Straight| {
                            beside
                                .distance_to_segment(basis.show(it.at(0.0)), basis.show(it.at(1.0)))
                                > 3.0 * BESIDE_PATH
                        };
                        is_behind([*at; 2]).is_empty() && others.clone().all(is_far)
                    };
                    tries.extend(
                        places.into_iter().filter(is_own).map(|at| (at, side, BESIDE_PATH)),
                    );
                }
                if tries.len() > 60 {
                    break;
                }
            }
            if !self.write(placer, (Naming::Path(path.index), &Text::of_name(name)), &tries, false)
            {
                self.unplaced.push(path.index);
            }
        }
    }

    pub fn letter_paths(&mut self, figure: &Figure, straights: &[Straight], placer: &mut Placer) {
        if !figure.request.labels.contains(&LabelKind::Letters) {
            return;
        }
        self.add(Item::Heading("The letters".into()));
        let (mut left_out, is_behind) = (0, self.painter.hider());
        for straight in straights {
            let heading = straight.heading(&self.diagram.basis);
            // To the walker's left, as in every other picture, unless another lane is there.
            let sides = sides_of(
                heading,
                if straight.lane[1] > 1 { straight.shift } else { -heading.turn_90() },
            );
            // Beside a vertex in the middle of a run, it would pass for the name of that vertex.
            let edges = straight.count as f64;
            let shares = [0.5, 0.3, 0.7, 0.15, 0.85];
            let middles = shares.map(|share| ((share * edges).floor() + 0.5) / edges);
            let tries = [middles, shares].map(|shares| {
                sides.map(|side| shares.map(|share| (straight.at(share), side, BESIDE_PATH - 1.0)))
            });
            let text = figure.set(&format!("${}$", power(straight.letter, straight.count)));
            let naming = (Naming::Letter(straight.path), &text);
            let mut tries = tries.concat().concat();
            // Beside a part that is hidden, a letter would seem to belong to the wall in front.
            sort_by_key(&mut tries, |it| !is_behind([it.0; 2]).is_empty());
            left_out += usize::from(!self.write(placer, naming, &tries, false));
        }
        if left_out > 0 {
            self.remarks.push(format!(
                "The paths have {} with no room for a letter.",
                counted(left_out, "run")
            ));
        }
    }
}
