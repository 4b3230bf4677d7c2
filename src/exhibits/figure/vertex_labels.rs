//! Words, positions and distances at a figure's vertices, thinned evenly where they do not all fit.

use super::layout::Layout;
use super::naming::SIDES;
use super::request::LabelKind;
use super::{Figure, MOST_LABELLED};
use crate::exhibits::prose::Prose;
use crate::scene::diagram::{Item, Naming, Place};
use crate::scene::{Placer, Text, gap, sort_by_key};
use crate::sheet::branching::Stop;
use crate::sheet::painting::text_box;
use crate::word::limits::grouped;
use crate::{BigUint, Letter, Word};
use kurbo::{Point, Vec2};

/// In pixels: what the narrowest label needs beside the next, and the lowest row above it.
const LEAST_PITCH: f64 = 16.0;
const LEAST_ROW: f64 = 26.0;
/// In pixels: from a leaf of the tree to a label in the upper of two rows.
pub(super) const STAGGER: f64 = 32.0;
/// In pixels: a vertex that is farther from a label's own cannot be taken for that.
const NEIGHBOURHOOD: f64 = 300.0;

/// How the labels of a row stand.
#[derive(Clone, Copy, PartialEq)]
enum Stance {
    /// Each is in a corner of its vertex.
    Cornered,
    /// In a corner, one would reach the next vertex. So all are centred, even on an edge.
    Centred,
    /// Those of the tree's leaves take two rows.
    Staggered,
}

impl Figure {
    /// Whether it is on the tree's top level, where labels can stand in two rows.
    fn is_leaf(&self, at: Place) -> bool {
        self.cutting().is_none() && at.level == self.ground().frame().y1
    }

    /// A geodesic to a vertex of a wall, or the normal form of a coset in the tree. In another
    /// group, where a geodesic would take a search, it is any word.
    pub(super) fn word_to(&self, vertex: &Stop) -> Word {
        let lines = self.ground().lines();
        if self.cutting().is_none() {
            return lines.coset(vertex.line).0;
        }
        let way = lines.route(&Stop::default(), vertex);
        match self.request.group.elder("a geodesic") {
            Ok(group) => group.element(&self.spelt(&way)).expect("it is a short word").geodesic(),
            Err(_) => way,
        }
    }

    /// How far the coset of the tree's last leaf, which is the longest, reaches to either side of it.
    pub(super) fn reach_of_last_leaf(&self) -> f64 {
        if self.cutting().is_some() || !self.request.labels.contains(&LabelKind::Words) {
            return 0.0;
        }
        let leaf = self.ground().vertices(MOST_LABELLED).concat().pop().unwrap_or_default();
        text_box(Point::ZERO, Vec2::ZERO, 0.0, Naming::Word, &self.label(Naming::Word, &leaf)).x1
            + gap::RIM
    }

    /// From S, or in the tree from its line.
    fn distance_to(&self, vertex: &Stop) -> BigUint {
        let is_step = |run: &(Letter, BigUint)| self.cutting().is_some() || run.0.is_t();
        self.word_to(vertex).runs().filter(is_step).map(|run| run.1).sum()
    }

    /// With no radius, every vertex is.
    pub(super) fn is_in_ball(&self, vertex: &Stop) -> bool {
        self.request.radius.is_none_or(|radius| self.distance_to(vertex) <= radius.into())
    }

    fn label(&self, naming: Naming, vertex: &Stop) -> Text {
        self.set(&match naming {
            // Two bare numbers at a vertex could be taken for each other.
            Naming::Position if self.request.labels.contains(&LabelKind::Distances) => {
                format!("$x$ = {}", self.ground().lines().position(vertex))
            }
            Naming::Position => self.ground().lines().position(vertex),
            Naming::Distance => self.distance_to(vertex).to_string(),
            _ => self.markup_of(&self.word_to(vertex)),
        })
    }

    /// Where a label is tried, the best first. Each kind starts in a corner of its own.
    fn places_for(
        &self,
        naming: Naming,
        at: Place,
        is_first: bool,
        stance: Stance,
    ) -> Vec<(Place, Vec2, f64)> {
        let (frame, is_tree) = (self.ground().frame(), self.cutting().is_none());
        let best = match naming {
            _ if is_first && self.is_leaf(at) => (0.0, -1.0),
            _ if is_first && is_tree && at.level == frame.y0 => (f64::from(at.x == 0.0), 1.0),
            _ if is_first && is_tree => (if at.x < 0.0 { -1.0 } else { 1.0 }, 0.0),
            _ if is_first && at.level == frame.y0 && at.depth == 0.0 => (0.0, 1.0),
            _ if is_first => (1.0, -1.0),
            Naming::Position => (1.0, if at.level == frame.y0 { -1.0 } else { 1.0 }),
            _ => (-1.0, -1.0),
        };
        // On a wall, a label straight above or beside its vertex would lie on an edge.
        let others = &SIDES[..if is_tree { 8 } else { 4 }];
        // A step farther out on its own side is better than another side. In the tree, edges crowd
        // round a vertex and no other vertex is near.
        let gaps = [gap::TIGHT, gap::NEAR, if is_tree { 22.0 } else { 12.0 }];
        let any = gaps.iter().flat_map(|&gap| {
            [best].into_iter().chain(others.iter().copied()).map(move |side| (side, gap))
        });
        let place = |((x, y), gap): ((f64, f64), f64)| {
            (at, Vec2::new(x, y), if x * y == 0.0 { gap + gap::TIGHT } else { gap })
        };
        let usual = Vec::from_iter([(best, gaps[0]), (best, gaps[1])].into_iter().chain(any));
        // A third kind stands beyond one of the first two.
        let centred =
            [gap::TIGHT, gap::NEAR, 22.0].map(|gap| [best.1, -best.1].map(|y| ((0.0, y), gap)));
        let all = match (is_tree, stance == Stance::Centred) {
            (true, _) => usual,
            (false, true) => [centred.as_flattened(), &usual].concat(),
            (false, false) => [&usual, centred.as_flattened()].concat(),
        };
        all.into_iter().map(place).collect()
    }
}

impl Layout {
    pub fn label_vertices(&mut self, figure: &Figure, placer: &mut Placer) {
        let namings = figure.request.labels.iter().filter_map(|kind| match kind {
            LabelKind::Letters => None,
            LabelKind::Words => Some(Naming::Word),
            LabelKind::Positions => figure.cutting().map(|_| Naming::Position),
            LabelKind::Distances => Some(Naming::Distance),
        });
        let (mut namings, ground, basis) =
            (Vec::from_iter(namings), figure.ground(), self.diagram.basis);
        // Positions come last, and so stand under the line if anything else is over it.
        sort_by_key(&mut namings, |&naming| naming == Naming::Position);
        if namings.is_empty() {
            return;
        }
        self.add(Item::Heading("The labels of the vertices".into()));
        let least_row = if namings.len() > 1 { 1.7 * LEAST_ROW } else { LEAST_ROW };
        let every_level = (least_row / basis.level.length()).ceil() as i32;
        let is_behind = self.painter.hider();
        // A point with no name is labelled by its word already.
        let spelt = Vec::from_iter(figure.points().filter(|it| it.0.name.is_none()).map(|it| it.1));
        let (mut labelled, mut seen) = (0, 0);
        let rows = ground.vertices(MOST_LABELLED);
        let places = rows.iter().flatten().map(|vertex| ground.place(vertex));
        let points = Vec::from_iter(
            places.filter(|&at| is_behind([at; 2]).is_empty()).map(|at| basis.show(at)),
        );
        for row in &rows {
            let is_seen = |vertex: &Stop| {
                is_behind([ground.place(vertex); 2]).is_empty() && figure.is_in_ball(vertex)
            };
            seen += row.iter().filter(|vertex| is_seen(vertex)).count();
            if row.first().is_none_or(|first| ground.lines().level(first.line).0 % every_level != 0)
            {
                continue;
            }
            let (kept, stance) = self.thinned(figure, row, &namings);
            for (order, (vertex, texts)) in
                kept.into_iter().enumerate().filter(|(_, it)| is_seen(it.0))
            {
                let (at, mut is_whole) = (ground.place(vertex), true);
                let is_near = |it: &Point| it.distance(basis.show(at)) < NEIGHBOURHOOD;
                let near = Vec::from_iter(points.iter().copied().filter(is_near));
                for (index, (&naming, text)) in namings.iter().zip(&texts).enumerate() {
                    let tries = figure.places_for(naming, at, index == 0, stance);
                    let staggered = (stance == Stance::Staggered && order % 2 == 1)
                        .then_some((at, tries[0].1, STAGGER));
                    let plain = self.plain_places((naming, text), &tries, &near);
                    let tries = Vec::from_iter(staggered.into_iter().chain(plain));
                    let is_spelt = naming == Naming::Word && spelt.contains(&at);
                    is_whole =
                        is_whole && (is_spelt || self.write(placer, (naming, text), &tries, false));
                }
                labelled += usize::from(is_whole);
            }
        }
        if labelled < seen {
            let [labelled, seen] = [labelled, seen].map(grouped);
            self.remarks.push(format!(
                "There is room to label {labelled} of the {seen} vertices. Fewer levels, a narrower span or a larger picture would show more."
            ));
        }
    }

    /// Every vertex of a row, or every second, fourth and so on, with its labels. Where a brick has
    /// three edges under it, it is every third or ninth, so that the labels stand at joints.
    fn thinned<'a>(
        &self,
        figure: &Figure,
        row: &'a [Stop],
        namings: &[Naming],
    ) -> (Vec<(&'a Stop, Vec<Text>)>, Stance) {
        let (ground, basis) = (figure.ground(), self.diagram.basis);
        let points = Vec::from_iter(row.iter().map(|vertex| basis.show(ground.place(vertex))));
        let pitch = points.windows(2).map(|pair| pair[1].x - pair[0].x).fold(f64::MAX, f64::min);
        let from_start =
            |&index: &usize| (ground.place(&row[index]).x.abs() * basis.x_scale() * 16.0) as i64;
        // The labels that are kept include the one over S, or in the tree its line and one at
        // which a path ends.
        let ends = || (0..figure.request.paths.len()).map(|path| ground.lines().ends(path)[1].line);
        let anchor = match figure.cutting() {
            Some(_) => (0..row.len()).min_by_key(from_start),
            None => ends().find_map(|end| row.iter().position(|vertex| vertex.line == end)),
        };
        let anchor = anchor.unwrap_or(0);
        let n = figure.request.group.reader().exponents.n;
        let factor = if n % 2 != 0 && n % 3 == 0 { 3 } else { 2 };
        let mut stride = 1;
        loop {
            let (room, is_last) = (pitch * stride as f64, stride >= row.len());
            if room >= LEAST_PITCH || is_last {
                let is_root = |vertex: &Stop| figure.cutting().is_none() && vertex.line == 0;
                let kept = row
                    .iter()
                    .enumerate()
                    .filter(|it| it.0 % stride == anchor % stride || is_root(it.1))
                    .map(|it| it.1);
                let labels =
                    |vertex| Vec::from_iter(namings.iter().map(|&it| figure.label(it, vertex)));
                let kept = Vec::from_iter(kept.map(|vertex| (vertex, labels(vertex))));
                let width = |texts: &[Text]| {
                    texts
                        .iter()
                        .zip(namings)
                        .map(|(text, it)| {
                            text_box(Point::ZERO, Vec2::ZERO, 0.0, *it, text).width() + gap::TIGHT
                        })
                        .fold(0.0, f64::max)
                };
                let share = match namings.len() {
                    1 if stride == 1 && figure.is_leaf(ground.place(&row[0])) => 2.0,
                    // Two kinds stand on either side of one gap.
                    3 => 0.7,
                    _ => 1.0,
                };
                let widest =
                    kept.iter().map(|(_, texts)| width(texts) + gap::TIGHT).fold(0.0, f64::max);
                if is_last || widest <= room * share {
                    // A ring pushes a label farther from its vertex.
                    let spare = if figure.request.radius.is_some() { 22.0 } else { gap::NEAR };
                    let stance = if share > 1.0 && widest > room {
                        Stance::Staggered
                    } else if stride > 1 || widest + spare > pitch {
                        Stance::Centred
                    } else {
                        Stance::Cornered
                    };
                    return (kept, stance);
                }
            }
            stride *= factor;
        }
    }
}
