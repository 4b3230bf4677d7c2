//! What each reason says: a question, a sentence or two for each beat, and its place in the paper.
//! With the question, a beat has at most 25 words.

use super::corners::TwoWaysUp;
use super::heights::Heights;
use super::leaving::Leaving;
use super::pair::Pair;
use super::shifting::Shifting;
use super::side_trip::SideTrip;
use super::wider::Wider;
use super::{Reason, Why};
use crate::Alphabet;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::{Prose, Say, Wording, say};
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::Move;
use crate::sheet::{Level, Levels, Position};

/// The question, the body of each beat, and the part of the paper that says the same.
type Answer = (Say, Vec<Wording>, &'static str);

impl Why {
    pub(super) fn wordings(&self, reason: usize, detail: Detail) -> Vec<Wording> {
        let (question, bodies, source) = self.answer(&self.reasons[reason]);
        let cited = (detail == Detail::Paper && !source.is_empty()).then_some(bodies.len() - 1);
        let beat = |(index, body)| {
            question
                .with(&[])
                .then(body)
                .then((Some(index) == cited).then(|| say!(InThePaper, source)))
        };
        bodies.into_iter().enumerate().map(beat).collect()
    }

    fn answer(&self, reason: &Reason) -> Answer {
        match reason {
            Reason::Climbing(pair) | Reason::ShortCut(pair) => self.short_cut(pair),
            Reason::TwoOrders(pair) => {
                let [orange, blue, both] = pair.shifts(self.watch.p()).unwrap_or_default();
                let beats = vec![
                    say!(OnlySideways),
                    say!(StretchesGo, orange, blue),
                    say!(EitherOrder, both),
                ];
                (Say::WhyElsewhere, beats, "the Commutation lemma, from Miller and Groves")
            }
            Reason::Backwards(backwards) => {
                let rise = self.watch.end.level.0;
                let back =
                    say!(SameEdgesBackwards, backwards.inverse.len()).then(say!(ShortestBack));
                let beats = vec![
                    say!(EndsBelow, rise),
                    back,
                    say!(CountAfresh).then(say!(CanBeTidied, rise)),
                ];
                (Say::WhyTurnRound, beats, "the section on the $t$-exponent sum")
            }
            Reason::ByHand(by_hand) => (Say::HowByHand, by_hand.beats(), ""),
            Reason::LeavesSheet(leaving) => self.leaves_sheet(leaving),
            Reason::OneSheet(trip) => self.one_sheet(trip),
            Reason::Wider(Wider { outcomes: [narrow, wide], .. }) => {
                let beats = vec![
                    say!(TwoWalls).then(say!(TwoFeet, narrow.p, wide.p)),
                    say!(EndMoves, narrow.x, wide.x),
                    say!(SameMethod).then(say!(
                        BothShortest,
                        narrow.geodesic.len(),
                        wide.geodesic.len()
                    )),
                ];
                (Say::WhatIfWider, beats, "the Introduction, which fixes any $p$ from 2 up")
            }
            Reason::Shifting(Shifting { effort, is_borrowed, .. }) => {
                let opening = if *is_borrowed { say!(BorrowedSlide) } else { say!(StretchSlides) };
                let beats = vec![
                    opening.then(say!(PassesThousands)),
                    say!(ArrayShifts, effort.shifted),
                    say!(ListMoves, effort.pointers),
                ];
                (Say::WhyArrows, beats, "the pointers of part one")
            }
            Reason::Corners(ways) => self.corners(ways),
            Reason::Heights(heights) => self.heights(heights),
            Reason::Ball(_) => (
                Say::DoesSearchAgree,
                vec![say!(GrowBall), say!(BallTouches, self.watch.geodesic.len())],
                "",
            ),
            Reason::Linear(linear) => {
                let cost = linear.cost();
                let tenth =
                    cost.measured.iter().find(|work| 10 * work.length == cost.last().length);
                let beats = vec![
                    say!(MovesShorten).then(say!(TwoNMoves)),
                    say!(NoSearch).then(say!(VisitsNoted)),
                    say!(TwoCornersALevel),
                    say!(TenTimesCells, tenth.expect("it is charted").machine, cost.last().machine),
                ];
                (
                    Say::WhyLinear,
                    beats,
                    "the propositions of parts one and two, for a random access machine",
                )
            }
        }
    }

    fn short_cut(&self, pair: &Pair) -> Answer {
        let p = self.watch.p();
        let (question, cause, source) = match self.watch.step(self.step).action {
            Move::Start | Move::Fold { .. } => {
                (Say::WhyClimb, say!(EdgeSpans, p).then(say!(LongWalkRepays)), "Subroutine 2")
            }
            Move::Carry { .. } | Move::Pinch { .. } => {
                (Say::WhyTop, say!(FootAndTop, p), "the group’s relation")
            }
            Move::Cancel { .. } => (Say::WhyCancel, say!(ThereAndBack), "Subroutine 1"),
            _ => (Say::WhyThirdCrossing, say!(OneCrossingWillDo), "the Commutation lemma"),
        };
        (
            question,
            vec![cause, say!(BothEndTogether, pair.words[0].len(), pair.words[1].len())],
            source,
        )
    }

    fn leaves_sheet(&self, Leaving { word, geodesic, is_borrowed }: &Leaving) -> Answer {
        let ringed = if *is_borrowed { say!(ExampleHasNone) } else { say!(YoursHasNone) };
        let beats = vec![
            say!(OneInP, self.watch.p()),
            ringed.then(say!(SoClimbsAnother)),
            say!(AWaste).then(say!(ShortestTakes, geodesic.len(), word.len())),
            say!(MoreWalls).then(say!(MakeATree)),
        ];
        (Say::WhyLeave, beats, "the Preliminaries")
    }

    fn one_sheet(&self, SideTrip { word, tidy, .. }: &SideTrip) -> Answer {
        let keeping = match (self.watch.trace.climb().u.k, self.watch.is_turned_round(self.step)) {
            (0, _) => say!(KeepsToWall),
            (_, false) => say!(KeepsAfterDrop),
            (_, true) => say!(KeepsUntilClimb),
        };
        let [lower, higher] = self.ends();
        let merging = if Levels::of(word).low < Position::of(word).level.min(Level::GROUND) {
            say!(TripsUpMerge, higher).then(say!(TripsDownMerge, lower))
        } else {
            say!(TripsMerge, higher)
        };
        let beats = vec![
            say!(OneBranch),
            say!(TakesSideTrip).then(say!(OnlyHeightMatters)),
            merging,
            keeping.then(say!(TakesAgainst, tidy.len(), word.len())),
        ];
        (Say::WhyOneWall, beats, "the corollary on pushing $a$s")
    }

    /// The ends of the path that the machine calls S and E: the lower, and then the higher.
    fn ends(&self) -> [Mention; 2] {
        (if self.watch.is_turned_round(self.step) { ["E", "S"] } else { ["S", "E"] })
            .map(Mention::Point)
    }

    fn corners(&self, &TwoWaysUp { row, by_corner, from_below, .. }: &TwoWaysUp) -> Answer {
        let (p, source) = (self.watch.p(), "the proof for type P");
        if let Move::Discard { .. } = self.watch.step(self.step).action {
            let beats = vec![
                say!(DearerCosts, from_below),
                say!(ByOtherCorner, by_corner),
                say!(SpeaksForBoth),
            ];
            return (Say::WhyForget, beats, source);
        }
        let (question, opening, ending) = match self.watch.trace.climb().rows[row].beside_u {
            Some(_) => (Say::WhyTwoCorners, say!(NearTheVertical, p), say!(ThroughCorners)),
            None => (Say::WhyOneCorner, say!(StraightUpToU), say!(ThroughU)),
        };
        let later = say!(ClimbLater).then(say!(LaterCosts, from_below, p));
        (question, vec![opening, later, say!(FirstCosts, by_corner), ending], source)
    }

    fn heights(&self, heights: &Heights) -> Answer {
        let (watch, is_result) = (&self.watch, self.watch.step(self.step).action == Move::Result);
        let mut beats = match (watch.is_turned_round(self.step), watch.trace.climb().u.k > 0) {
            _ if !is_result => Vec::new(),
            (false, false) => vec![say!(SomeIsTidy), say!(TidyClimbs)],
            (false, true) => {
                vec![say!(SomeIsTidy), say!(TidyDropsFirst).then(say!(TidyThenClimbs))]
            }
            (true, false) => vec![say!(SomeIsTidyBackwards), say!(TidyForwards)],
            (true, true) => vec![say!(SomeIsTidyBackwards), say!(TidyForwardsClimbs)],
        };
        let [highest, best] = [heights.highest_tried, heights.best]
            .map(|level| level.0 + watch.renumbering(self.step));
        beats.extend([
            say!(OnlyHeightLeft).then(say!(EachBar)),
            if heights.stops_early {
                say!(TriedUntil, 3 * watch.p())
            } else {
                say!(TriedDownTo, self.ends()[1])
            },
            say!(AboveSavesNothing, highest).then(say!(NothingBeats, best, watch.geodesic.len())),
        ]);
        let question = if is_result { Say::WhyNothingShorter } else { Say::WhyTheseHeights };
        (question, beats, "the proof for type PN")
    }
}

impl Prose for Why {
    fn alphabet(&self) -> &Alphabet {
        &self.watch.alphabet
    }

    fn tell(&self, step: usize, viewport: &Viewport) -> Wording {
        self.wordings(step, viewport.detail).pop().expect("a reason has a beat")
    }

    fn describe(&self, step: usize) -> String {
        match &self.reasons[step] {
            // Its answer would trace words of 10,000 letters.
            Reason::Linear(_) => Say::WhyLinear,
            reason => self.answer(reason).0,
        }
        .template()
        .to_owned()
    }
}
