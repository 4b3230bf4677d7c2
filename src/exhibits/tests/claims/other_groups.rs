//! What is said of a word in another group. Here every sentence needs a claim, general or not.

#[path = "../../../../tests/common/plain_search.rs"]
mod plain_search;

use super::{numbers_of, sentences};
use crate::Letter::{self, A, T, TInv};
use crate::exhibits::britton::{Pinches, Step};
use crate::exhibits::interactive::Interactive;
use crate::exhibits::prose::Prose;
use crate::exhibits::prose::Say::{self, *};
use crate::exhibits::tests::captions::assert_plain;
use crate::exhibits::tests::pinches::{COMMUTATOR, DOUBLED, pinchable, pinches};
use crate::exhibits::tests::viewport;
use crate::exhibits::viewport::Viewport;
use crate::exhibits::{Exhibit, Moment};
use crate::paper::inverse;
use crate::scene::{Face, Pattern, Role, Span};
use crate::sheet::View;
use crate::{Group, Word};
use plain_search::{LeftForm, ball};
use std::collections::{HashMap, HashSet};

const RADIUS: usize = 8;

struct Said<'a> {
    exponents: (i32, i32),
    ball: &'a HashMap<LeftForm, Vec<Letter>>,
    pinches: &'a Pinches,
    /// The word, and what it is compared with.
    sides: &'a [Vec<Letter>; 2],
    step: Step,
    id: Say,
    sentence: &'a str,
    numbers: &'a [f64],
}

fn letters(text: &str) -> Vec<Letter> {
    Group::new(2).unwrap().letters(text, usize::MAX).unwrap().unwrap()
}

fn crossings(word: &[Letter]) -> usize {
    word.iter().filter(|letter| letter.is_t()).count()
}

impl Said<'_> {
    fn equal(&self, one: &[Letter], other: &[Letter]) -> bool {
        LeftForm::of(one, self.exponents) == LeftForm::of(other, self.exponents)
    }

    fn holds(&self) -> bool {
        self.equal(&self.sides[0], &self.sides[1])
    }

    fn path(&self) -> Vec<Letter> {
        [self.sides[0].clone(), inverse(&self.sides[1])].concat()
    }

    fn after(&self, pinches: usize) -> Vec<Letter> {
        self.pinches.reduction.as_ref().unwrap().trace.word_after(pinches)
    }

    fn reduced(&self) -> &[Letter] {
        &self.pinches.reduction.as_ref().unwrap().reduced
    }

    /// The formula that follows `phrase`, or each side of it if it is an equation.
    fn formula(&self, phrase: &str) -> Vec<Vec<Letter>> {
        let rest = self.sentence.split_once(phrase).unwrap().1;
        rest.split([',', '.']).next().unwrap().split('=').map(letters).collect()
    }

    /// The words before and after this step's pinch.
    fn pinched(&self) -> [Vec<Letter>; 2] {
        let Step::Pinch(index) = self.step else { panic!() };
        [self.after(index), self.after(index + 1)]
    }

    /// The run of `a` that is left where the pinch was.
    fn merged(&self) -> Vec<Letter> {
        let Step::Pinch(index) = self.step else { panic!() };
        let place = self.pinches.reduction.as_ref().unwrap().trace.pinches[index].place;
        self.after(index + 1).split(|letter| letter.is_t()).nth(place).unwrap().to_vec()
    }

    fn pinch(&self) -> crate::britton::Pinch {
        let Step::Pinch(index) = self.step else { panic!() };
        self.pinches.reduction.as_ref().unwrap().trace.pinches[index]
    }

    fn keeps_the_element(&self) -> bool {
        self.pinched().iter().all(|word| self.equal(word, &self.path()))
    }

    /// Whether two words end on one line.
    fn share_a_line(&self, one: &[Letter], other: &[Letter]) -> bool {
        LeftForm::of(&[inverse(one), other.to_vec()].concat(), self.exponents).crossings() == 0
    }

    /// How many lines the line of the identity has next to it, in one direction.
    fn neighbours(&self, crossing: Letter) -> f64 {
        let way = |edges| [vec![A; edges], vec![crossing]].concat();
        (0..30)
            .filter(|&edges| (0..edges).all(|fewer| !self.share_a_line(&way(fewer), &way(edges))))
            .count() as f64
    }

    /// The x and the level of a word's end.
    fn place(&self, word: &[Letter]) -> (f64, i32) {
        let ratio = f64::from(self.exponents.1) / f64::from(self.exponents.0);
        word.iter().fold((0.0, 0), |(x, level), letter| match letter.is_t() {
            true => (x, level + letter.rise()),
            false => (x + f64::from(letter.sign()) * ratio.powi(level), level),
        })
    }

    fn closes_in_the_plane(&self) -> bool {
        let (x, level) = self.place(&self.path());
        x.abs() < 1e-9 && level == 0
    }

    /// Whether the lines that the path visits do not lie one above another, as those of a wall do.
    fn leaves_a_wall(&self, way: Option<Letter>) -> bool {
        let path = self.path();
        let arrivals = (1..=path.len()).filter(|&end| way.is_none_or(|way| path[end - 1] == way));
        arrivals.into_iter().any(|end| {
            let (own, level) = (&path[..end], self.place(&path[..end]).1);
            (0..=path.len()).any(|other| {
                self.place(&path[..other]).1 == level && !self.share_a_line(&path[..other], own)
            })
        })
    }

    fn half(&self) -> Vec<Letter> {
        self.pinches.reduction.as_ref().unwrap().half().unwrap()
    }

    fn doubling_loses_the_half(&self) -> bool {
        !self.equal(&self.half(), &[]) && self.equal(&doubled(&self.half()), &[])
    }

    /// Doubling respects the relation, and some element near the identity doubles to `a`.
    fn doubling_is_onto(&self) -> bool {
        let relator = letters(&format!("t a^{} T a^{}", self.exponents.0, -self.exponents.1));
        self.equal(&doubled(&relator), &[])
            && self.ball.values().any(|word| self.equal(&doubled(word), &[A]))
    }

    /// The length of the word's element, as far as the ball sees.
    fn length(&self) -> usize {
        self.ball.get(&LeftForm::of(&self.sides[0], self.exponents)).map_or(RADIUS + 1, Vec::len)
    }
}

fn doubled(word: &[Letter]) -> Vec<Letter> {
    word.iter().flat_map(|&letter| vec![letter; if letter.is_t() { 1 } else { 2 }]).collect()
}

type Claim = (&'static [Say], fn(&Said) -> bool);

const CLAIMS: &[Claim] = &[
    (&[BrickSides], |said| {
        let [below, above] = [0, 1].map(|at| vec![A; said.numbers[at] as usize]);
        let over = [&[T], &above[..], &[TInv]].concat();
        said.equal(&over, &below) || said.equal(&over, &inverse(&below))
    }),
    (&[DirectionFlips], |said| said.place(&[T, A]).0 < 0.0 && said.place(&[T, T, A]).0 > 0.0),
    (&[OnlyEqualLoop], |said| {
        said.holds() == said.equal(&said.pinches.reduction.as_ref().unwrap().input, &[])
    }),
    (&[RingMarksChange, NoMortarItsWay, DrawnInFront], |said| said.leaves_a_wall(None)),
    (&[BranchDownwards], |said| {
        said.leaves_a_wall(Some(TInv)) && said.neighbours(T).min(said.neighbours(TInv)) > 1.0
    }),
    (&[DotBranches], |said| said.numbers == [said.neighbours(T), said.neighbours(TInv)]),
    (&[InversesCancel], |said| {
        said.after(0).len() < said.path().len() && said.equal(&said.after(0), &said.path())
    }),
    (&[IsAPinch], |said| {
        let part = &said.formula("part, ")[0];
        said.pinched()[0].windows(part.len()).any(|it| it == part) && said.share_a_line(&[], part)
    }),
    (&[ComesStraightBack, PinchCancels], |said| {
        said.pinch().inner == 0 && said.keeps_the_element()
    }),
    (&[FollowsTop, FollowsBottom], |said| {
        let side = if said.id == FollowsTop { said.exponents.0 } else { said.exponents.1 };
        let is_hill = (said.id == FollowsTop) == (said.pinch().opening == T);
        is_hill && said.pinch().inner.abs() == side.abs() * said.numbers[0] as i32
    }),
    (&[TakeBottom, TakeTop], |said| {
        let sides = said.formula("instead: ");
        said.equal(&sides[0], &sides[1]) && said.keeps_the_element()
    }),
    (&[NeighboursJoin, WithNeighbours], |said| {
        said.formula(if said.id == WithNeighbours { "makes" } else { "make" })[0] == said.merged()
    }),
    (&[CancelsNeighbours, NeighboursCancel], |said| said.merged().is_empty()),
    (&[PressedFlat], |said| said.closes_in_the_plane()),
    (&[LoopInElder], |said| {
        [2, 3].into_iter().all(|p| {
            let (there, near) = (Said { exponents: (1, p), ..*said }, ball((1, p), 6));
            let places = near
                .values()
                .map(|word| there.place(word))
                .map(|(x, level)| ((x * 1e6).round() as i64, level));
            places.collect::<HashSet<_>>().len() == near.len()
        })
    }),
    (&[RespectsRelation], |said| {
        let (sides, (m, n)) = (said.formula("since"), said.exponents);
        sides == [format!("t a^{m} T"), format!("a^{n}")].map(|side| doubled(&letters(&side)))
            && said.equal(&sides[0], &sides[1])
    }),
    (&[CommuteThere], |_| {
        (2..6).all(|p| LeftForm::of(&letters(COMMUTATOR), (1, p)) == LeftForm::default())
    }),
    (&[MoveBreaks, ElsewhereFails, NotElsewhere], |said| {
        let [one, other] = ["t a T a", "a t a T"].map(letters);
        !said.equal(&one, &other) && !said.share_a_line(&one, &other)
    }),
    (&[HiddenIsDotted], |said| {
        let at_walls = Moment::at_rest(1);
        let scene = said.pinches.draw(at_walls, &viewport(1232.0, 520.0, View::Auto)).scene;
        scene.shapes.iter().any(|it| {
            it.stroke.is_some_and(|it| it.pattern == Pattern::Dotted && it.role == Role::Word)
        })
    }),
    (&[WordGrows], |said| {
        let [before, after] = said.pinched();
        after.len() > before.len() && crossings(&after) < crossings(&before)
    }),
    (&[NeverTurnsBack], |said| !(said.reduced().contains(&T) && said.reduced().contains(&TInv))),
    (&[NotAPinch], |said| {
        let turn = &said.formula("turn, ")[0];
        said.reduced().windows(turn.len()).any(|it| it == turn) && !said.share_a_line(&[], turn)
    }),
    (&[NeedsMultiple], |said| {
        let first = *said.reduced().iter().find(|letter| letter.is_t()).unwrap();
        (0..20).all(|edges| {
            let turn = [vec![first], vec![A; edges], vec![first.inverse()]].concat();
            said.share_a_line(&[], &turn) == (edges as f64 % said.numbers[0] == 0.0)
        })
    }),
    (&[EndOnOtherWall, LowerSinceInFront], |said| {
        said.closes_in_the_plane() && !said.share_a_line(&[], &said.path())
    }),
    (&[RowsAway], |said| {
        said.closes_in_the_plane()
            && LeftForm::of(&said.path(), said.exponents).crossings() as f64 == said.numbers[0]
    }),
    (
        &[
            WordIsIdentity,
            SidesEqual,
            LinkEqual,
            IsALoop,
            PinchesAllGone,
            EquationTrue,
            EquationTrueFor,
            AllGone,
        ],
        |said| said.holds(),
    ),
    (
        &[
            WordIsNotIdentity,
            SidesUnequal,
            LinkUnequal,
            EquationFalse,
            EquationFalseFor,
            ChainFalse,
            ChainFalseFor,
        ],
        |said| !said.holds(),
    ),
    (&[NeverLoops, NoPinch, NoPinchLeft], |said| {
        let fewest = LeftForm::of(&said.path(), said.exponents).crossings();
        fewest > 0 && crossings(said.reduced()) == fewest
    }),
    (&[NeverReturns], |said| {
        let power = &said.formula("comes to")[0];
        said.equal(power, &said.path()) && !said.equal(power, &[])
    }),
    (&[SearchTakes, SearchForLeftTakes, SearchForSideTakes], |said| {
        let geodesic = said.pinches.problem.shortest().unwrap().letters(usize::MAX).unwrap();
        said.equal(&geodesic, &said.sides[0])
            && geodesic.len() as f64 == said.numbers[0]
            && geodesic.len().min(RADIUS + 1) == said.length()
    }),
    (&[GridIsFlat], |said| {
        let shortest = said.pinches.problem.shortest().unwrap().len();
        said.exponents.0 * said.exponents.1.abs() == 1
            && shortest.min((RADIUS + 1).into()) == said.length().into()
    }),
    (&[FoundNoShorter], |said| {
        said.pinches.problem.geodesic().unwrap().len().min(RADIUS + 1) == said.length()
    }),
    (&[BeyondSearch, LeftBeyondSearch, SideBeyondSearch], |said| {
        said.length() > RADIUS && said.sides[0].len() as f64 > said.numbers[0]
    }),
    (&[DoublingLoops], |said| said.doubling_loses_the_half()),
    (&[Homomorphism, DoublingIsOnto], |said| said.doubling_is_onto()),
    (&[ReachesA], |said| {
        let equations = [
            said.formula("and so "),
            said.formula(&format!("{}, and ", said.sentence.split(", and ").nth(1).unwrap())),
        ];
        equations.iter().all(|sides| said.equal(&sides[0], &sides[1]))
    }),
    (&[NotHopfian, NotOneToOne], |said| said.doubling_is_onto() && said.doubling_loses_the_half()),
    (&[NormalForm], |said| {
        said.sentence.contains('…') || said.equal(&said.formula("form is")[0], &said.path())
    }),
    (&[SameNormalForm], |said| {
        let group = crate::britton::Group::new(said.exponents.0, said.exponents.1).unwrap();
        let [one, other] = said.sides.each_ref().map(|side| {
            group.element(&Word::from_letters(side).to_string()).unwrap().normal_form()
        });
        (one == other) == said.holds()
    }),
];

/// Questions, instructions, definitions, and what is said of the picture or the program.
const NO_CLAIM: &[Say] = &[
    GetsTooLong,
    IsItALoop,
    WalkBothSides,
    WalkTwoOfChain,
    WallOfGroup,
    TypeEquals,
    LineIsDot,
    StubsUnused,
    SomeDrawn,
    WhatAPinchIs,
    LemmaDecides,
    NotElders,
    SearchIsSlow,
    SearchStops,
    HalveEach,
];

/// Judges all that is said of a word or an equation, and notes the claims that were tried.
fn hear(
    exponents: (i32, i32),
    ball: &HashMap<LeftForm, Vec<Letter>>,
    text: &str,
    tried: &mut HashSet<Say>,
) {
    let (left, right) = text.split_once('=').unwrap_or((text, ""));
    let (pinches, sides) = (&pinches(exponents, text), &[left, right].map(letters));
    for (index, &step) in pinches.steps.iter().enumerate() {
        for beat in pinches.beats(index, true, &viewport(1232.0, 520.0, View::Auto)) {
            let caption = pinches.set_caption(&beat.wording, &Viewport::default());

            // A formula counts as one word.
            let spans = caption.headline.spans.iter().chain(&caption.body.spans);
            let word =
                |span: &Span| if span.face == Face::Prose { span.text.clone() } else { "x".into() };
            assert_plain(&spans.map(word).collect::<String>().replace('.', ". "));
            for (id, sentence) in &sentences(pinches, &beat.wording) {
                let (id, numbers) = (*id, &numbers_of(sentence));
                let made = CLAIMS.iter().filter(|claim| claim.0.contains(&id));
                assert!(NO_CLAIM.contains(&id) || made.clone().count() > 0, "no claim for {id:?}");
                for (ids, holds) in made {
                    let said =
                        Said { exponents, ball, pinches, sides, step, id, sentence, numbers };
                    assert!(holds(&said), "“{sentence}” is false of {text} in BS{exponents:?}");
                    tried.insert(ids[0]);
                }
            }
        }
    }
}

#[test]
fn every_sentence_is_true_wherever_it_is_shown() {
    let (mut rng, mut tried) = (fastrand::Rng::with_seed(23), HashSet::new());
    for exponents @ (m, n) in
        [(2, 3), (3, 2), (2, -3), (2, 5), (2, 4), (2, 2), (3, 5), (1, -2), (2, -1), (1, -1), (1, 1)]
    {
        let ball = ball(exponents, RADIUS);
        let near = ball
            .values()
            .filter(|word| word.len() <= 4)
            .map(|word| Word::from_letters(word).to_string());
        let mut texts: Vec<String> = near.collect();
        texts.extend((0..80).map(|size| pinchable(exponents, size % 9, &mut rng)));
        for _ in 0..20 {
            let [u, v] = [2, 2].map(|size| pinchable(exponents, size, &mut rng));
            texts.extend([
                format!("{u} = {v}"),
                format!("{u} t a^{m} T {v} = {u} a^{n} {v}"),
                format!("[{u}, {v}]"),
            ]);
        }
        texts.extend(
            [COMMUTATOR, DOUBLED, "[T a t, a]", "a A t", "t^26 a T^3 a t^2", "(a t)^15", "a^20000"]
                .map(String::from),
        );
        texts.extend(["a^20000 = a", "a^20000 = a^20000", "a^20000 A^20000"].map(String::from));
        texts.iter().for_each(|text| hear(exponents, &ball, text, &mut tried));
    }
    let unmade: Vec<_> =
        CLAIMS.iter().map(|claim| claim.0[0]).filter(|it| !tried.contains(it)).collect();
    assert!(unmade.is_empty(), "no sentence says {unmade:?}");
}
