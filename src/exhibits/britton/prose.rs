//! What is said at each step.

use super::{Pinches, Reduction, Step};
use crate::britton::{Group, Pinch};
use crate::exhibits::prose::{Prose, Say, Slot, Wording, say, spelled, spelled_briefly};
use crate::exhibits::viewport::Viewport;
use crate::limits::MAX_SEARCHED;
use crate::sheet::side_on::MOST_TWIGS;
use crate::word::Exponents;
use crate::{Alphabet, BigUint, Letter, Word};

/// A power of `a`, as markup without its dollar signs.
fn along(exponent: i32) -> String {
    if exponent == 0 { "1".into() } else { format!("a^{{{exponent}}}") }
}

impl Pinches {
    pub(super) fn outline_lines(&self) -> [(Step, &'static str); 4] {
        let last = if self.steps.contains(&Step::Hopf) {
            "Not Hopfian"
        } else {
            "Search for a shortest path"
        };
        [
            (Step::Start, "The word as a path"),
            (Step::Cancel, "Remove pinches"),
            (Step::Plane, "Britton’s lemma"),
            (Step::Geodesic, last),
        ]
    }

    /// One for each beat.
    pub(super) fn wordings(&self, step: Step, viewport: &Viewport) -> Vec<Wording> {
        match (step, &self.reduction) {
            (Step::Start, _) => vec![self.start()],
            (Step::Geodesic, _) => vec![self.geodesic()],
            (_, None) => vec![self.verdict_unseen()],
            (Step::Walls, _) => self.walls(viewport),
            (Step::Cancel, _) => vec![say!(InversesCancel)],
            (Step::Pinch(index), Some(Reduction { trace, .. })) => {
                pinch(&trace.pinches[index], trace.exponents)
            }
            (Step::Plane, Some(Reduction { reduced, .. })) => {
                let rows = say!(RowsAway, reduced.iter().filter(|letter| letter.is_t()).count());
                vec![
                    say!(PressedFlat).then(say!(LoopInElder)).then(say!(CommuteThere)),
                    say!(EndOnOtherWall).then(say!(LowerSinceInFront)).then(rows),
                    say!(MoveBreaks).then(say!(ElsewhereFails)),
                ]
            }
            (Step::Turn, _) => vec![self.turn(viewport)],
            (Step::Verdict, Some(reduction)) => vec![self.verdict(reduction)],
            (Step::Hopf, _) => {
                let n = self.problem.exponents().n;
                vec![
                    say!(HalveEach).then(say!(DoublingLoops)),
                    say!(Homomorphism).then(say!(RespectsRelation, along(2 * n))),
                    say!(DoublingIsOnto).then(say!(ReachesA, along(n), along(1 - n))),
                    say!(NotHopfian, self.group()).then(say!(NotOneToOne)),
                ]
            }
        }
    }

    /// The element at the end of these letters. Here x and the level do not name it.
    pub(super) fn name_of_vertex(&self, letters: &[Letter]) -> String {
        let level: i32 = letters.iter().map(|letter| letter.rise()).sum();
        let Exponents { m, n } = self.problem.exponents();
        let element =
            Group::new(m, n).and_then(|it| it.element(&Word::from_letters(letters).to_string()));
        format!(
            "{}, level ${level}$",
            element.map_or(spelled(letters), |it| spelled_briefly(&it.normal_form(), 3))
        )
    }

    fn group(&self) -> String {
        self.problem.exponents().to_string().replace('-', "−")
    }

    /// One of three sentences: for a lone word, for an equation, and for a link of a chain. Their
    /// slots are the number of each side that is compared, after `first` if there is one.
    fn about_sides(&self, ids: [Say; 3], first: Option<BigUint>) -> Wording {
        let equation = self.problem.comparison.as_ref().map(|it| &it.equation);
        let sides = equation.map_or([0; 2], |it| it.compared.map(|side| side + 1));
        let first = first.iter().map(|it| it as &dyn Slot);
        let slots = Vec::from_iter(first.chain(sides.iter().map(|it| it as &dyn Slot)));
        ids[equation.map_or(0, |it| 1 + usize::from(it.is_chain() || it.compared[0] > 0))]
            .with(&slots)
    }

    fn outcome(&self, is_equal: bool) -> Wording {
        let equal = [Say::WordIsIdentity, Say::SidesEqual, Say::LinkEqual];
        let unequal = [Say::WordIsNotIdentity, Say::SidesUnequal, Say::LinkUnequal];
        self.about_sides(if is_equal { equal } else { unequal }, None)
    }

    fn bricks(&self) -> Wording {
        let Exponents { m, n } = self.problem.exponents();
        say!(BrickSides, n.abs(), m).then((n < 0).then(|| say!(DirectionFlips)))
    }

    fn start(&self) -> Wording {
        let walk =
            self.about_sides([Say::WalkBothSides, Say::WalkBothSides, Say::WalkTwoOfChain], None);
        match (&self.reduction, &self.problem.comparison) {
            (None, None) => say!(GetsTooLong).then(self.bricks()),
            (None, Some(it)) => it.equation.verdict().then(say!(GetsTooLong)),
            (_, None) => {
                let has_room = self.problem.exponents().n > 0;
                say!(IsItALoop, self.group())
                    .then(self.bricks())
                    .then(has_room.then(|| say!(TypeEquals)))
            }
            (_, Some(it)) => it.equation.verdict().then(walk).then(say!(OnlyEqualLoop)),
        }
    }

    fn walls(&self, viewport: &Viewport) -> Vec<Wording> {
        let (layout, Exponents { m, n }) =
            (self.layout(Step::Walls, viewport), self.problem.exponents());
        let opening = self
            .problem
            .comparison
            .as_ref()
            .map(|_| say!(WallOfGroup, self.group()).then(self.bricks()));
        let mut beats = Vec::from_iter(opening);
        let departures =
            layout.stage.lines.departures(layout.word.as_ref().map_or(0, |shown| shown.path));
        if !departures.is_empty() {
            let goes_down = n.abs() > 1 && departures.iter().any(|&(_, goes_down)| goes_down);
            beats.push(
                say!(RingMarksChange)
                    .then(say!(NoMortarItsWay))
                    .then(goes_down.then(|| say!(BranchDownwards))),
            );
            beats.push(say!(DrawnInFront).then(layout.hides_path().then(|| say!(HiddenIsDotted))));
        }
        let unused = match m.max(n.abs()).unsigned_abs() {
            1 => None,
            ..=MOST_TWIGS => Some(say!(StubsUnused)),
            _ => Some(say!(SomeDrawn)),
        };
        beats.push(say!(LineIsDot).then(say!(DotBranches, n.abs(), m)).then(unused));
        beats
    }

    fn turn(&self, viewport: &Viewport) -> Wording {
        let layout = self.layout(Step::Turn, viewport);
        let turn = layout.word.as_ref().map_or(&[][..], |shown| &shown.word[shown.marked.clone()]);
        let Some(&closing) = turn.last() else {
            return say!(NeverTurnsBack).then(say!(WhatAPinchIs));
        };
        say!(NotAPinch, spelled(turn))
            .then(say!(NeedsMultiple, self.problem.exponents().passing(closing).0.abs()))
    }

    fn verdict(&self, Reduction { reduced, trace, .. }: &Reduction) -> Wording {
        let outcome = self.outcome(reduced.is_empty());
        if reduced.is_empty() {
            say!(AllGone).and(outcome).then(say!(IsALoop))
        } else if !reduced.iter().any(|letter| letter.is_t()) {
            outcome.then(say!(NeverReturns, spelled(reduced)))
        } else {
            let no_pinch = if trace.pinches.is_empty() { say!(NoPinch) } else { say!(NoPinchLeft) };
            no_pinch.and(outcome).then(say!(NeverLoops))
        }
    }

    fn verdict_unseen(&self) -> Wording {
        let element = &self.problem.element;
        let (is_equal, body) = match &self.problem.comparison {
            Some(it) => (it.holds, say!(SameNormalForm)),
            None if element.is_identity() => (true, say!(PinchesAllGone)),
            None => (false, say!(NormalForm, spelled_briefly(&element.normal_form(), 3))),
        };
        say!(LemmaDecides).and(self.outcome(is_equal)).then(body)
    }

    /// An equation's last words are its verdict.
    fn geodesic(&self) -> Wording {
        let verdict = self.problem.comparison.as_ref().map(|it| it.equation.verdict());
        let Exponents { m, n } = self.problem.exponents();
        let found = [Say::SearchTakes, Say::SearchForLeftTakes, Say::SearchForSideTakes];
        let beyond = [Say::BeyondSearch, Say::LeftBeyondSearch, Say::SideBeyondSearch];
        match self.problem.shortest() {
            Ok(geodesic) => {
                self.about_sides(found, Some(geodesic.len()))
                    .then(verdict.is_none().then(|| {
                        if m.min(n.abs()) > 1 { say!(NotElsewhere) } else { say!(NotElders) }
                    }))
                    .then(if self.problem.exponents().is_flat() {
                        say!(GridIsFlat)
                    } else {
                        say!(FoundNoShorter)
                    })
                    .then(verdict)
            }
            Err(_) => self
                .about_sides(beyond, Some(MAX_SEARCHED.into()))
                .then(say!(SearchIsSlow))
                .then(verdict.unwrap_or_else(|| say!(SearchStops))),
        }
    }
}

fn pinch(pinch: &Pinch, exponents: Exponents) -> Vec<Wording> {
    let Pinch { opening, inner, outer, before, after, .. } = *pinch;
    let (first, last, follows, instead) = match opening {
        Letter::T => ("t", "t^{-1}", Say::FollowsTop, Say::TakeBottom),
        _ => ("t^{-1}", "t", Say::FollowsBottom, Say::TakeTop),
    };
    let sum = before + outer + after;
    if inner == 0 {
        let word = format!("{first} {last}");
        let joined =
            if sum == 0 { say!(NeighboursCancel) } else { say!(NeighboursJoin, along(sum)) };
        return vec![
            say!(IsAPinch, word).then(say!(ComesStraightBack)),
            say!(PinchCancels, word).then((before != 0 && after != 0).then_some(joined)),
        ];
    }
    let joined = if sum == 0 { say!(CancelsNeighbours) } else { say!(WithNeighbours, along(sum)) };
    let grows = sum.abs() > before.abs() + inner.abs() + after.abs() + 2;
    let word = format!("{first} {} {last}", along(inner));
    let bricks = (inner / exponents.passing(opening.inverse()).0).abs();
    vec![
        say!(IsAPinch, word).then(follows.with(&[&bricks])),
        instead
            .with(&[&word, &along(outer)])
            .then((before != 0 || after != 0).then_some(joined))
            .then(grows.then(|| say!(WordGrows))),
    ]
}

impl Prose for Pinches {
    fn alphabet(&self) -> &Alphabet {
        self.problem.text.alphabet()
    }

    fn tell(&self, step: usize, viewport: &Viewport) -> Wording {
        self.wordings(self.steps[step], viewport).pop().expect("a step has a beat")
    }

    fn describe(&self, step: usize) -> String {
        let what = match self.steps[step] {
            Step::Geodesic if self.problem.geodesic().is_ok() => "a geodesic from $S$ to $E$",
            _ if self.reduction.is_none() => {
                return format!("A wall of {} with no path on it.", self.group());
            }
            Step::Pinch(_) => "a path, and a pinch picked out on it",
            _ => "a path from $S$ to $E$",
        };
        format!(
            "Walls of {} with {what}. Beside them is the tree of the lines that it visits.",
            self.group()
        )
    }
}
