//! What the captions of part one claim, in both details.

use super::Claim;
use super::said::{Said, turns};
use crate::Letter::{self, A, T, TInv};
use crate::exhibits::prose::Say::*;
use crate::paper::{Column, Move, Phase};

pub(super) const CLAIMS: &[Claim] = &[
    (&[NothingShorter, EmptyStays], |it| it.input().is_empty()),
    (&[ClimbsMidBrick, RingIsMidBrick], |it| {
        let (word, on_wall) = (it.word(0), it.on_wall(&it.word(0)));
        on_wall.iter().position(|&is_on| !is_on).is_some_and(|off| off > 0 && word[off - 1] == T)
    }),
    (&[RingClimbs], |it| {
        let (word, on_wall) = (it.word(0), it.on_wall(&it.word(0)));
        (0..word.len()).any(|at| word[at] == T && on_wall[at] && !on_wall[at + 1])
    }),
    (&[StartsAtRing, StartsElsewhere, RingComesOff], |it| !it.on_wall(&it.word(0))[0]),
    (&[HasLeftWall, NowOnOtherSheet, EdgesElsewhere, WallInFront], |it| {
        it.on_wall(&it.word(0)).contains(&false)
    }),
    (&[EndsChangePlaces, NegativeExponent], |it| it.search.end(it.input()).level < 0),
    (&[WorksOnInverse], |it| {
        it.search.end(&[it.input(), &it.word(0)].concat()) == Default::default()
    }),
    (&[WrittenAfresh, GapsClose, NothingCancels], |it| {
        it.word(0).windows(2).all(|pair| pair[0] != pair[1].inverse())
    }),
    (
        &[
            OutAndBack,
            LettersCancel,
            WhyCancel,
            MeetAndCancel,
            ThenCancel,
            EmptyPinch,
            EmptyTop,
            WalksOutAndBack,
        ],
        |it| it.saved(0) >= Some(2),
    ),
    (&[TwoCanGo, NeedlessDetour], |it| it.saved(1) == Some(2)),
    (&[Erases, ClimbingSaves, TopSavesLetters], |it| it.saved(0) == Some(it.last())),
    (&[OverTheTop, ShortWayRound, TopIsShorter], |it| it.saved(0) > Some(0)),
    (&[UnderThreeBricks, RunUnderThree], |it| it.last() == 3 * it.p() as i32),
    (&[OnlyFive, FiveLetters], |it| it.saved(0) == Some(3 * it.p() as i32 - 5)),
    (&[BrightFootAndTop, FootAndTop], |it| {
        it.search.end(&[vec![A; it.n(0) as usize], vec![T]].concat()) == it.search.end(&[T, A])
    }),
    (&[DipLeadsUnder], |it| it.saved(0) == Some(2 + it.last() * (it.p() as i32 - 1))),
    (&[RowNotNeeded, UnderWholeBricks], |it| is_lifted(it, 0)),
    (&[DipLifts], |it| is_lifted(it, 1)),
    // A path that keeps above a level adds only multiples of the edge above it to x.
    (&[DipStays], |it| it.search.end(&it.word(0)).x % it.search.edge(lowest(it, 0) + 1) != 0),
    (&[CrossesThrice, StepZigzags], |it| most_crossings(it) >= 3),
    (&[CrossesBetween], |it| crossings(it, it.n(0)) >= 3 && it.n(1) == it.n(0) + 1),
    (&[NoThirdCrossing, StepScanned], |it| most_crossings(it) < 3),
    (&[TurnsTwiceAtMost], |it| {
        most_strikes(it) < 3 && most_crossings(it) < 3 && turns(&it.word(0)).len() <= 3
    }),
    (&[StrikesCanMiss], |it| {
        let zigzag = [T, A, TInv, A, T];
        (0..=1).all(|level| arrivals_in(it, &zigzag, level).len() < 3)
    }),
    (&[OrderByStart], |it| {
        let Move::ThreeStrikes(strikes) = it.watch.step(it.step).action else { return false };
        let lists = it.watch.trace.lists_after(it.step);
        let earlier = lists.a.read().take_while(|&(column, _)| column != strikes.columns[0]);
        earlier.into_iter().all(|(_, letter)| !letter.is_t())
    }),
    (&[StepStrikes], |it| arrivals(it, it.last()).len() >= 3),
    (&[LevelsNote], list_b_holds_each_arrival),
    (&[NotesName], |it| {
        let (lists, levels) = (it.watch.trace.lists_after(it.step), it.levels(&it.word(0)));
        let row = |index| {
            let column = Column(it.n(index) as u32);
            let place = lists.a.read().position(|(own, _)| own == column).unwrap();
            assert!(lists.b.strikes(levels[place + 1]).contains(&column));
            [levels[place].min(levels[place + 1]), levels[place].max(levels[place + 1])]
        };
        row(0)[0] < row(0)[1] && row(0) == row(1) && row(1) == row(2)
    }),
    (
        &[
            EquallyFar,
            StretchEquallyFar,
            RunEquallyFar,
            EitherFirst,
            PieceSlides,
            HalvesChangePlaces,
            OneVisitWillDo,
            WalkedAtCrossing,
        ],
        |it| it.saved(0).is_some(),
    ),
    (&[VisitsAgain, RunEquallyFar], |it| {
        arrivals_in(it, &it.word(-1), it.n(0)).len() + usize::from(it.n(0) == 0) > 1
    }),
    (&[EitherFirst, HalvesChangePlaces], |it| it.search.end(&it.word(0)).level == it.n(0)),
    (&[GathersRuns], |it| {
        let word = it.watch.trace.word_after(it.watch.first_from(Phase::Step7) - 1);
        let climb: Vec<_> = word.iter().skip_while(|&&letter| letter == TInv).collect();
        climb.iter().skip_while(|&&&letter| letter != TInv).all(|&&letter| letter == TInv)
    }),
    (&[NothingLeft, TypeEmpty, PlanNothing], |it| it.word(0).is_empty()),
    (&[StaysLevel, MightClimb, TypeE], |it| turns(&it.word(0)).is_empty()),
    (&[OnlyClimbs, TypeP], |it| turns(&it.word(0)) == "P"),
    (&[TypeP], |it| !it.on_wall(&it.word(0)).contains(&false)),
    (&[ClimbsAndDrops, TypePn], |it| turns(&it.word(0)) == "PN"),
    (&[DipsAndClimbs, TypeNp], |it| turns(&it.word(0)) == "NP"),
    (&[DipsClimbsAndDrops, TypeNpn], |it| turns(&it.word(0)) == "NPN"),
];

fn lowest(it: &Said, ahead: isize) -> i32 {
    it.levels(&it.word(ahead)).into_iter().min().unwrap()
}

fn is_lifted(it: &Said, ahead: isize) -> bool {
    it.saved(ahead) > Some(0) && lowest(it, ahead) == lowest(it, ahead - 1) + 1
}

/// Of the row above `level`.
fn crossings(it: &Said, level: i32) -> usize {
    let levels = it.levels(&it.word(0));
    levels.windows(2).filter(|pair| pair[0] != pair[1] && pair[0].min(pair[1]) == level).count()
}

fn most_crossings(it: &Said) -> usize {
    it.levels(&it.word(0)).into_iter().map(|level| crossings(it, level)).max().unwrap()
}

/// The places of the letters that arrive on `level`.
fn arrivals_in(it: &Said, word: &[Letter], level: i32) -> Vec<usize> {
    let levels = it.levels(word);
    (0..word.len()).filter(|&place| word[place].is_t() && levels[place + 1] == level).collect()
}

fn arrivals(it: &Said, level: i32) -> Vec<usize> {
    arrivals_in(it, &it.word(0), level)
}

fn most_strikes(it: &Said) -> usize {
    it.levels(&it.word(0)).into_iter().map(|level| arrivals(it, level).len()).max().unwrap()
}

fn list_b_holds_each_arrival(it: &Said) -> bool {
    let (lists, cursor) = (it.watch.trace.lists_after(it.step), it.watch.step(it.step).cursor);
    let columns: Vec<_> = lists.a.read().map(|(column, _)| column).collect();
    let read = columns.iter().position(|&column| column == cursor).unwrap();
    it.levels(&it.word(0)).into_iter().all(|level| {
        let (noted, mut due) = (lists.b.strikes(level), arrivals(it, level));
        due.retain(|&place| place <= read);
        noted.len() == due.len() && due.iter().all(|&place| noted.contains(&columns[place]))
    })
}
