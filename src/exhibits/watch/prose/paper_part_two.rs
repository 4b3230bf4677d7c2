//! Part two for a reader of the paper. Every length is counted from S, as in the picture.

use super::Narrator;
use super::plain_part_two::across;
use crate::Letter;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::{Say, Wording, say, spelled};
use crate::exhibits::watch::climbing::Way;
use crate::paper::Move;
use crate::sheet::power;
use std::cmp::Ordering;

impl Narrator<'_> {
    pub(super) fn paper_part_two(&self) -> Wording {
        let u = &self.watch.trace.climb().u;
        match self.step.action {
            Move::StandardForm => {
                let plan = match (u.k, u.exponents.len()) {
                    _ if self.watch.u.is_empty() => say!(PlanNothing),
                    (0, 1) => say!(PlanOverTop),
                    (0, _) => say!(PlanFollow),
                    (k, _) => say!(PlanDrop, power(Letter::TInv, k as u64)),
                };
                let letters = self.edges("word", self.watch.u.len());
                say!(PartOneDone, letters, u.word_type().name()).then(say!(CalledU)).then(plan)
            }
            Move::Brick { row } => self.brick(u.exponents[row - 1]),
            Move::Discard { .. } => {
                let costs = self.discarding(Say::SideOrOtherCorner).then(say!(SideNotNeeded));
                self.on_level(Say::LevelDiscards).then(costs).then(self.survivor())
            }
            Move::Store { .. } => {
                let body = say!(EndOnLevel).then(say!(MayTurnSooner, u.m));
                self.on_level(Say::LevelStores)
                    .then(body)
                    .then(say!(RememberRows, 3 * self.watch.p() - 1))
            }
            Move::Top | Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
                match self.watch.ways(self.step.action).expect("these steps measure a way") {
                    _ if self.watch.u.is_empty() => {
                        self.on_level(Say::LevelNowhere).then(say!(GeodesicIsEmpty))
                    }
                    (best, Some(rival)) => self.candidate(best, rival),
                    (best, None) => self.top(best),
                }
            }
            Move::Restore => self.plain_part_two(),
            Move::Result => self.result(),
            part_one_move!() => self.paper(),
        }
    }

    /// A headline that starts with the level at work.
    fn on_level(&self, id: Say) -> Wording {
        id.with(&[&self.row_level(), &self.repair_mark()])
    }

    fn brick(&self, exponent: i32) -> Wording {
        let (row, near) = (self.row(), self.cost(self.row().at_u));
        let Some(other) = row.beside_u else {
            return self
                .on_level(Say::LevelStraightUp)
                .then(say!(NoBrickNeeded))
                .then(say!(ReachedU, near));
        };
        let headline = match exponent {
            0 => self.on_level(Say::LevelBrickOver),
            _ => say!(LevelBrickHolding, self.row_level(), self.repair_mark(), run(exponent)),
        };
        let verdict = if row.discarded().is_some() { say!(CornerWillGo) } else { say!(KeepBoth) };
        headline.then(say!(PathsClimbSides, near, self.cost(other))).then(verdict)
    }

    /// How many levels above E a way turns down.
    fn height(&self, way: Way) -> usize {
        way.row - self.watch.trace.climb().end_row()
    }

    fn name(&self, way: Way) -> String {
        format!("$v_{{{}}}$", self.height(way))
    }

    fn top(&self, way: Way) -> Wording {
        let goal = match self.height(way) {
            0 => "$E$".to_owned(),
            height => format!("$E_{{{height}}}$, above $E$,"),
        };
        let (headline, how, word) = match way.measured.map_or((0, 0), |top| (top.hill, top.run)) {
            (0, 0) => (Say::LevelNoHigher, Say::GoalIsCorner, String::new()),
            (0, along) => (Say::LevelAlongTop, Say::GoalByRun, run(along)),
            (hill, 0) => {
                (Say::LevelOverTop, Say::GoalBySuffix, format!("t {} t^{{-1}}", run(hill)))
            }
            (hill, along) => (
                Say::LevelOverTop,
                Say::GoalBySuffix,
                format!("{} t {} t^{{-1}}", run(along), run(hill)),
            ),
        };
        let how =
            how.with(&[&goal, &self.corner(way.corner), &word]).pointing_at(Mention::Point("E"));
        self.on_level(headline).then(how).then(say!(
            WayIsCalled,
            self.name(way),
            self.length("best", way)
        ))
    }

    fn candidate(&self, best: Way, rival: Way) -> Wording {
        let (name, ours) = (self.name(best), self.length("best", best));
        if rival.measured.is_none() {
            let too_far = say!(TooFarAcross, across(rival), 3 * self.watch.p());
            return self
                .on_level(Say::LevelLeavesRows)
                .then(too_far)
                .then(say!(LowerLevelsWorse, name));
        }
        let verdict = match self.watch.length_of_way(rival).cmp(&self.watch.length_of_way(best)) {
            Ordering::Less => say!(CandidateBeats, ours, name),
            Ordering::Equal => say!(CandidateTies, name),
            Ordering::Greater => say!(CandidateLoses, name, ours),
        };
        let (cost, corner, total) =
            (self.cost(rival.corner), self.corner(rival.corner), self.length("rival", rival));
        let sum = say!(
            CandidateTakes,
            self.name(rival),
            cost,
            corner,
            across(rival),
            self.height(rival),
            total
        );
        self.on_level(Say::LevelTurnsHere).then(sum).then(verdict)
    }

    fn result(&self) -> Wording {
        let (given, geodesic) = (self.watch.input.len(), self.watch.trace.geodesic());
        let credit = match self.watch.u.len() - geodesic.len() {
            0 => say!(PartTwoProved),
            more => say!(PartTwoSaved, more),
        };
        let body = match given - geodesic.len() {
            _ if geodesic.is_empty() => say!(IsIdentity).then(say!(WrittenOne)),
            0 => say!(NoWordShorter, spelled(geodesic)).then(say!(InputAsShort)),
            saved => {
                say!(FewerThanInput, spelled(geodesic), saved, self.edges("input path", given))
                    .then(credit)
            }
        };
        say!(ResultLength, self.edges("geodesic", geodesic.len())).then(body)
    }
}

fn run(exponent: i32) -> String {
    power(Letter::along(exponent), exponent.unsigned_abs())
}
