//! The captions that both details share: the first picture's, and those of the beats within a step.

use super::Narrator;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::{Say, Wording, say};
use crate::exhibits::viewport::Detail;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::keys::{key_of_arrow, key_of_joint};
use crate::exhibits::watch::layout::Layout;
use crate::exhibits::watch::rewrite::Rewrite;
use crate::sheet::Scale;

impl Narrator<'_> {
    pub(super) fn tell(&self, act: Act) -> Wording {
        let is_paper = self.detail == Detail::Paper;
        let whole = || if is_paper { self.paper() } else { self.plain() };
        match act {
            Act::Spread if !is_paper && self.is_brick(0) => {
                say!(TwoAreEnough).then(say!(FartherOut))
            }
            Act::Whole | Act::Rewire | Act::Read | Act::Spread => whole(),
            Act::ListAppears if self.state().rewrite.is_none() => whole(),
            Act::Corners | Act::Sum(1) if self.row().discarded().is_some() => whole(),
            Act::ListAppears => self.list_appears(),
            Act::Pick if is_paper => whole(),
            // The step's headline stands through these beats.
            Act::Pick => whole().headline_alone().then(self.pick()),
            Act::Overwrite => {
                let columns = &self.rewrite().overwritten;
                whole().headline_alone().then(say!(ColumnsRewritten, columns[0], columns[1]))
            }
            Act::Swing(index) if is_paper => whole().headline_alone().then(self.paper_swing(index)),
            Act::Swing(index) => self.plain_swing(index),
            Act::OtherSheet if is_paper => whole().then(say!(NowOnOtherSheet)),
            Act::OtherSheet => say!(HasLeftWall).then(self.other_sheet()),
            Act::Scan => say!(ReadsAlong).then(say!(LevelsNote)),
            Act::Tidy => say!(IsTidy).then(self.legs().with(&[&(self.watch.p() - 1)])),
            Act::TidySuffices => say!(SomeShortestIsTidy).then(say!(OnlyTidyCompete)),
            Act::Lay => say!(WallRises, self.row_level()).then(say!(UMarks)),
            Act::Straddle => say!(WhyNotStraightUp).then(say!(MidBrickMisses)),
            Act::ClimbLater => {
                let (cost, p) = (self.row().at_u.distance, self.watch.p());
                say!(WhyNotLater).then(say!(LaterAgainstFirst, cost + p, cost + 1))
            }
            Act::Corners => match (self.cost(self.row().at_u), self.row().beside_u) {
                (near, None) => say!(CallCorner).then(say!(CornerCost, near)),
                (near, Some(other)) => {
                    say!(CallCorners).then(say!(SidesCost, near, self.cost(other)))
                }
            },
            Act::Sum(index) => {
                let corner = self.row().corners(true)[index];
                let (steps, name) = (corner.run.unsigned_abs() + 1, self.corner(corner));
                say!(CostBuilds).then(say!(
                    CornerSum,
                    corner.distance - steps,
                    steps,
                    name,
                    corner.distance
                ))
            }
            Act::Worth | Act::Change | Act::OneCorner => self.second_corner(act),
        }
    }

    pub(super) fn start(&self) -> Wording {
        if self.watch.input.is_empty() {
            return say!(EmptyStays).then(say!(NothingShorter)).then(say!(TypeAWord));
        }
        let headline =
            say!(PathTakes, self.edges("word", self.watch.input.len())).and(say!(HowFew));
        let (scale, brief) = match self.layout().camera.scale {
            Scale::True { .. } if self.state().leaves_sheet(self.watch) => {
                return headline.then(self.other_sheet());
            }
            Scale::True { .. } => return headline.then(say!(WalkTheMortar)),
            Scale::AllLevels { .. } => (say!(OwnScales), say!(OwnScalesBriefly)),
            Scale::Elastic(_) => (say!(NotToScale), say!(NotToScaleBriefly)),
        };
        let Layout { camera, relief, .. } = self.layout();
        let walls =
            match self.layout().departure(self.watch).filter(|_| camera.share_of_elastic() > 0.0) {
                Some(ring) if ring.is_arrival => Say::RingComesOff,
                Some(_) => Say::RingClimbs,
                None if relief.plot(camera, 0).walls.stand_out() => Say::WallInFront,
                None if self.state().leaves_sheet(self.watch) => Say::EdgesElsewhere,
                None => return headline.then(scale),
            };
        headline.then(brief).then(walls.with(&[&self.sheet()]))
    }

    fn other_sheet(&self) -> Wording {
        let branches = self.state().after.branches(self.watch.p(), &self.watch.end);
        let starts_on_sheet =
            self.watch.is_turned_round(self.index) || branches.vertices_on_sheet()[0];
        // The caption names the ring, whose own note is left out where there is no room.
        let has_ring = self
            .layout()
            .departure(self.watch)
            .is_some_and(|ring| ring.is_arrival != starts_on_sheet);
        let id = match (starts_on_sheet, has_ring) {
            (true, true) => Say::RingIsMidBrick,
            (true, false) => Say::ClimbsMidBrick,
            (false, true) => Say::StartsAtRing,
            (false, false) => Say::StartsElsewhere,
        };
        id.with(&[&self.sheet()])
    }

    pub(super) fn rewrite(&self) -> &Rewrite {
        self.state().rewrite.as_ref().expect("the step moves pointers")
    }

    pub(super) fn list_appears(&self) -> Wording {
        let columns = self.state().before.list_a().entries().len() as u32;
        let is_joined =
            self.layout().areas.list_a.is_some_and(|list| self.layout().joins_tiles(list, columns));
        say!(WriteListA).then(say!(ColumnAndArrow)).then(if is_joined {
            say!(ShareATile)
        } else {
            say!(ArrowsWalk)
        })
    }

    fn paper_swing(&self, index: usize) -> Wording {
        let (swings, [arrow, joint]) = (&self.rewrite().swings, numbers_of_swing(index));
        let effect = match (index, swings.len() - 1 - index) {
            (0, 0) => say!(Skipped),
            (_, 0) => say!(WholeAgain),
            (0, _) => say!(InPieces),
            _ => say!(NumberMarksJoin),
        };
        say!(PointsTo, arrow, swings[index].from, swings[index].to).pointing_at(joint).then(effect)
    }

    fn plain_swing(&self, index: usize) -> Wording {
        let [arrow, joint] = numbers_of_swing(index);
        let marks = say!(NumberMarksArrow, arrow).pointing_at(joint);
        match (index, self.rewrite().swings.len() - 1 - index) {
            (0, 0) => say!(ArrowsSwing).then(marks).then(say!(Skipped)),
            (0, _) => say!(ArrowsSwing).then(marks),
            (_, 0) => say!(ThreeArrows).then(say!(SoLinear)),
            _ => say!(InPieces).then(marks),
        }
    }

    /// Whether this step lays the first row with two corners (0), or the second (1).
    pub(super) fn is_brick(&self, nth: usize) -> bool {
        self.watch.slow_steps.bricks[nth] == Some(self.index)
    }

    /// A tidy word that drops at either end also climbs, and crosses the top before its last drop.
    fn legs(&self) -> Say {
        let u = &self.watch.trace.climb().u;
        match (u.k > 0, u.exponents[u.exponents.len() - 1] != 0, u.m > 0) {
            _ if u.exponents.len() == 1 => Say::LegsCross,
            (false, false, _) => Say::LegsClimb,
            (false, true, false) => Say::LegsClimbCross,
            (false, true, true) => Say::LegsClimbCrossDrop,
            (true, false, _) => Say::LegsDropClimb,
            (true, true, false) => Say::LegsDropClimbCross,
            (true, true, true) => Say::LegsAll,
        }
    }

    /// The last beats, where the second corner wins.
    fn second_corner(&self, act: Act) -> Wording {
        let win = self.watch.second_corner().expect("these beats are played only where it wins");
        match (act, &win.change) {
            (Act::Worth, _) => {
                say!(CountDistance).then(say!(EdgesAddUp, win.total, win.place_of_end()))
            }
            (Act::Change, Some([paid, change])) => {
                let walks_away = win.terms[0][0].start == 0 && win.is_change(&win.terms[0][0]);
                let headline = if walks_away { say!(WalksAway) } else { say!(LeftAndRight) };
                headline.then(say!(
                    PayingWithChange,
                    win.total.trim_start_matches('−'),
                    *paid,
                    *change
                ))
            }
            _ => {
                let ours = self.edges("geodesic", self.watch.geodesic.len());
                say!(SecondCornerWins, ours, self.edges("one corner", win.rival.len()))
                    .then(say!(BestByOneCorner))
            }
        }
    }
}

/// The number of a swing stands on its arrow, and on the joint that it makes.
fn numbers_of_swing(index: usize) -> [Mention; 2] {
    [key_of_arrow(index), key_of_joint(index)].map(|key| Mention::Number(key, index as u64 + 1))
}
