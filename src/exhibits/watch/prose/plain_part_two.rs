//! Part two for a student. Every length is counted from S, as in the picture.

use super::Narrator;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::{Say, Slot, Wording, say};
use crate::exhibits::watch::climbing::Way;
use crate::exhibits::watch::keys::{key_of_across, key_of_loser};
use crate::paper::{Corner, Move, Row};
use std::cmp::Ordering;

impl Narrator<'_> {
    pub(super) fn plain_part_two(&self) -> Wording {
        let u = &self.watch.trace.climb().u;
        match self.step.action {
            Move::StandardForm if self.watch.u.is_empty() => {
                say!(NothingToImprove).then(say!(TidyIsEmpty))
            }
            Move::StandardForm => {
                let plan = match (u.k, u.exponents.len()) {
                    (0, 1) => say!(MightClimb),
                    (0, _) => say!(Rebuild),
                    _ => say!(DropsAsFar),
                };
                say!(IsTidyShortest).then(say!(CallItU)).then(plan)
            }
            Move::Brick { .. } => self.plain_row(self.row()),
            Move::Discard { .. } => {
                say!(ForgetCorner).then(self.discarding(Say::SideOrTop)).then(self.survivor())
            }
            Move::Store { .. } => say!(UClimbsHigher, self.row_level()).then(say!(SaveCosts)),
            Move::Top | Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
                match self.watch.ways(self.step.action).expect("these steps measure a way") {
                    _ if self.watch.u.is_empty() => say!(NowhereToGo).then(say!(NoStepsNeeded)),
                    (best, Some(rival)) => self.plain_rival(best, rival),
                    (best, None) => self.plain_top(best),
                }
            }
            Move::Restore => say!(TurnAnswerRound).then(say!(EndsChangeBack)),
            Move::Result => self.plain_result(),
            part_one_move!() => self.plain(),
        }
    }

    fn plain_row(&self, row: Row) -> Wording {
        let (level, near) = (self.row_level(), self.cost_as_sum(row.at_u));
        match row.beside_u.map(|other| self.cost_as_sum(other)) {
            None => say!(LevelLaid, level)
                .and(say!(RememberOne))
                .then(say!(StraightUpCosts, near))
                .then((self.watch.row_of(self.step.action) == 1).then(|| say!(FartherOut))),
            Some(far) if row.discarded().is_some() => {
                say!(LaidWithCorners, level).then(say!(OwnSidesCost, near, far))
            }
            Some(_) if self.is_brick(1) => say!(LevelLaid, level).then(say!(TwoSumsALevel)),
            Some(far) => {
                say!(LevelLaid, level).and(say!(RememberTwo)).then(say!(CornersCost, near, far))
            }
        }
    }

    fn cost_as_sum(&self, corner: Corner) -> Sum {
        Sum(corner, self.cost(corner))
    }

    /// A sentence on the dropped corner's cost by its own side, and by the top.
    pub(super) fn discarding(&self, id: Say) -> Wording {
        let lost = self.row().discarded().expect("a corner is dropped");
        let own = Mention::Number(key_of_loser().part("text"), lost.distance.into());
        id.with(&[&own, &(self.row().label(0).distance + 1)])
    }

    pub(super) fn survivor(&self) -> Wording {
        let kept = self.row().label(0);
        let keeps_name = kept.offset == 0 || self.name_of(kept) == "d2";
        if keeps_name {
            say!(CornerStays, self.corner(kept))
        } else {
            say!(CornerRenamed, self.corner(kept))
        }
    }

    fn plain_top(&self, way: Way) -> Wording {
        let from = if way.row == 0 { Mention::Point("S") } else { self.corner(way.corner) };
        let climbs = way.measured.is_some_and(|way| way.hill != 0);
        let headline = match (climbs, way.across, self.watch.trace.climb().u.m > 0) {
            (true, ..) => Say::OverOneMoreRow,
            (false, 0, false) => Say::EndIsCorner,
            (false, 0, true) => Say::StraightDown,
            (false, _, false) => Say::AlongLevel,
            (false, _, true) => Say::CrossAndDown,
        };
        let higher = self.watch.length_over_top(1 + usize::from(climbs));
        headline.with(&[&from]).then(say!(BestTakes, self.length("best", way))).then(say!(
            HigherCosts,
            self.watch.length_of_way(way) + 2 - higher,
            higher
        ))
    }

    fn plain_rival(&self, best: Way, rival: Way) -> Wording {
        let (theirs, ours) = (self.length("rival", rival), self.length("best", best));
        let headline = say!(WhatIfLower, self.row_level());
        if rival.measured.is_none() {
            let lower =
                (rival.row > self.watch.trace.climb().end_row()).then(|| say!(LowerIsWorse));
            return headline.then(say!(RivalAcross, across(rival), theirs, ours)).then(lower);
        }
        let verdict = match self.watch.length_of_way(rival).cmp(&self.watch.length_of_way(best)) {
            Ordering::Less => say!(RivalWins),
            Ordering::Equal => say!(RivalTies),
            Ordering::Greater => say!(RivalLoses),
        };
        let is_last = rival.row == self.watch.trace.climb().end_row();
        headline
            .then(say!(RivalTakes, theirs, ours))
            .then(verdict)
            .then(is_last.then(|| say!(NoHeightLeft)))
    }

    fn plain_result(&self) -> Wording {
        let (given, length, k) =
            (self.watch.input.len(), self.watch.geodesic.len(), self.watch.trace.climb().u.k);
        let is_turned = self.watch.is_turned_round(self.index);
        let drop =
            if is_turned { say!(UpLast, length - k, k) } else { say!(DownFirst, k, length - k) };
        let input = if given == length {
            say!(AlreadyShort)
        } else {
            say!(InputTook, self.edges("input path", given))
        };
        say!(GeodesicTakes, self.edges("geodesic", length))
            .then(if k > 0 {
                Some(drop)
            } else {
                (!is_turned && length > 0).then(|| say!(NoTidyShorter))
            })
            .then(input)
    }
}

pub(super) fn across(rival: Way) -> Mention {
    Mention::Number(key_of_across().part("text"), rival.across)
}

/// A corner's cost. Above the first row, it is written as a cost below plus the steps from there.
struct Sum(Corner, Mention);

impl Slot for Sum {
    fn markup(&self) -> String {
        let (cost, steps) = (self.0.distance, self.0.run.unsigned_abs() + 1);
        if cost == steps { self.1.markup() } else { format!("${}+{steps}={cost}$", cost - steps) }
    }

    fn mention(&self) -> Option<Mention> {
        Some(self.1)
    }
}
