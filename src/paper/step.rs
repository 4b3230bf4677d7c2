//! The vocabulary of a trace: what each step did, and where the paper describes it.

use super::Column;

/// One move of the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The part of the paper that makes the move.
    pub phase: Phase,
    /// What happened.
    pub action: Move,
    /// The gap in the paper's text that this move mends, if any.
    pub repair: Option<Repair>,
    /// The paper's cursor, after the move.
    pub cursor: Column,
}

impl Step {
    pub(super) fn plain(phase: Phase, action: Move) -> Self {
        Self { phase, action, repair: None, cursor: Column::START }
    }
}

/// A part of the algorithm. Step ids count within one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Phase {
    /// The input, untouched.
    Start,
    /// A negative t-exponent: work on the inverse.
    Invert,
    /// Free reduction.
    Step1,
    /// Runs of 3p letters.
    Step2,
    /// Three strikes.
    Step3,
    /// PNP becomes NPN.
    Step4,
    /// The word's type, and pinches.
    Step5,
    /// Push the `a`s onto one sheet.
    Step6,
    /// `aᵖ t` becomes `t a`.
    Step7,
    /// The top run.
    Step8,
    /// Part two takes over u.
    PartTwo,
    /// Lay a brick.
    Level,
    /// Discard a corner.
    Discard,
    /// Begin to store rows.
    Store,
    /// The top level.
    Top,
    /// Measure a candidate vₛ.
    Candidate,
    /// Invert the answer.
    Restore,
    /// The geodesic.
    Result,
}

impl Phase {
    /// The first part of a step id. Links depend on these names.
    ///
    /// ```
    /// assert_eq!(bs_geodesic::paper::Phase::PartTwo.name(), "part2");
    /// ```
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Invert => "invert",
            Self::Step1 => "step1",
            Self::Step2 => "step2",
            Self::Step3 => "step3",
            Self::Step4 => "step4",
            Self::Step5 => "step5",
            Self::Step6 => "step6",
            Self::Step7 => "step7",
            Self::Step8 => "step8",
            Self::PartTwo => "part2",
            Self::Level => "level",
            Self::Discard => "discard",
            Self::Store => "store",
            Self::Top => "top",
            Self::Candidate => "candidate",
            Self::Restore => "restore",
            Self::Result => "result",
        }
    }

    /// Which of the paper's Steps 1 to 8 this is, if any.
    pub(crate) fn step_number(self) -> Option<u8> {
        match self {
            Self::Step1 => Some(1),
            Self::Step2 => Some(2),
            Self::Step3 => Some(3),
            Self::Step4 => Some(4),
            Self::Step5 => Some(5),
            Self::Step6 => Some(6),
            Self::Step7 => Some(7),
            Self::Step8 => Some(8),
            Self::Start
            | Self::Invert
            | Self::PartTwo
            | Self::Level
            | Self::Discard
            | Self::Store
            | Self::Top
            | Self::Candidate
            | Self::Restore
            | Self::Result => None,
        }
    }

    /// Whether Lists A and B hold the word.
    pub fn is_part_one(self) -> bool {
        self.step_number().is_some() || matches!(self, Self::Start | Self::Invert)
    }

    /// Whether a trace can have several such steps, so that their ids carry a count.
    pub(super) fn repeats(self) -> bool {
        self.step_number().is_some()
            || matches!(self, Self::Level | Self::Discard | Self::Candidate)
    }
}

/// What a step did. Columns name letters of the word as it stood before the step, and a `row`
/// is an index into [`Climb::rows`](super::Climb::rows).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Move {
    /// Nothing yet.
    Start,
    /// Row 2 is overwritten with the inverse word.
    Invert,
    /// Subroutine 1 erased `pairs` nested pairs, from `first` on.
    Cancel { first: Column, pairs: u32 },
    /// The reduced word is written in consecutive columns, `cancelled` letters shorter.
    WriteOut { cancelled: u32 },
    /// Subroutine 2 turned the 3p letters from `first` into `t a³ t⁻¹`.
    Fold { first: Column },
    /// The cursor read on until a level had three strikes.
    ThreeStrikes(Strikes),
    /// The cursor read on until the row above `level` was crossed three times.
    ThirdCrossing { level: i32, detour: Detour },
    /// A detour moved to its target and lost its ends; `case` is Step 3's, where there is one.
    Commute { detour: Detour, case: Option<u8> },
    /// List B took in what is left of a new `t a³ t⁻¹` that stands on `level`.
    Register { level: i32, up: Option<Column>, down: Option<Column> },
    /// The cursor reached F.
    Scanned,
    /// The letters from `first` to the end moved to the front.
    Rotate { first: Column },
    /// The word's type was read from its first and last `t` letter.
    Classify(WordType),
    /// `t⁻¹ a^(xp) t`, from `down` to `up`, became `aˣ`.
    Pinch { down: Column, up: Column, x: i32 },
    /// The run from `first` to `last`, on `level`, moved behind `target`.
    Push { first: Column, last: Column, target: Column, level: i32 },
    /// `aᵖ t`, from `first` to `up`, became `t a`.
    Carry { first: Column, up: Column },
    /// Part one handed over u.
    StandardForm,
    /// A brick was laid and the corners of `row` measured.
    Brick { row: usize },
    /// The farther corner of `row` was dropped.
    Discard { row: usize },
    /// Rows are stored from `row` up.
    Store { row: usize },
    /// The best way to the end of u's top run was found.
    Top,
    /// The path at `index` in [`Climb::candidates`](super::Climb::candidates) was measured
    /// against the one at `rival`, the best before it.
    Candidate { index: usize, rival: usize },
    /// The line of `t⁻¹` edges left the stored diagram at `row`, `offset` edges to the right of U.
    LeaveDiagram { row: usize, offset: i64 },
    /// The geodesic of the inverse was inverted.
    Restore,
    /// The algorithm has finished.
    Result,
}

/// The pattern of every move up to the end of Step 8. Unlike a wildcard, it lets no new move by.
macro_rules! part_one_move {
    () => {
        Move::Start
            | Move::Invert
            | Move::Cancel { .. }
            | Move::WriteOut { .. }
            | Move::Fold { .. }
            | Move::ThreeStrikes(_)
            | Move::ThirdCrossing { .. }
            | Move::Commute { .. }
            | Move::Register { .. }
            | Move::Scanned
            | Move::Rotate { .. }
            | Move::Classify(_)
            | Move::Pinch { .. }
            | Move::Push { .. }
            | Move::Carry { .. }
    };
}

/// The pattern of every later move.
macro_rules! part_two_move {
    () => {
        Move::StandardForm
            | Move::Brick { .. }
            | Move::Discard { .. }
            | Move::Store { .. }
            | Move::Top
            | Move::Candidate { .. }
            | Move::LeaveDiagram { .. }
            | Move::Restore
            | Move::Result
    };
}

impl Move {
    /// How much shorter this move of part one makes the word.
    ///
    /// ```
    /// use bs_geodesic::paper::{Column, Move};
    /// assert_eq!(Move::Fold { first: Column(1) }.letters_saved(4), 12 - 5);
    /// ```
    pub fn letters_saved(self, p: u32) -> u32 {
        match self {
            Self::Cancel { pairs, .. } => 2 * pairs,
            Self::Fold { .. } => 3 * p - 5,
            Self::Commute { .. } => 2,
            Self::Pinch { x, .. } => 2 + x.unsigned_abs() * (p - 1),
            Self::Carry { .. } => p - 1,
            Self::Start
            | Self::Invert
            | Self::WriteOut { .. }
            | Self::ThreeStrikes(_)
            | Self::ThirdCrossing { .. }
            | Self::Register { .. }
            | Self::Scanned
            | Self::Rotate { .. }
            | Self::Classify(_)
            | Self::Push { .. }
            | part_two_move!() => 0,
        }
    }
}

/// A subword that crosses a row of bricks at `open` and comes back at `close`, with another
/// crossing of that row. It has t-exponent 0, so it commutes along to `target`, where it needs
/// neither crossing of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Detour {
    /// The letter that crosses.
    pub open: Column,
    /// The letter that crosses back.
    pub close: Column,
    /// The other crossing.
    pub target: Column,
}

/// Three strikes of one level, in the order p₁ q₁ p₂ q₂ p₃.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strikes {
    /// The level struck.
    pub level: i32,
    /// The columns p₁, q₁, p₂, q₂ and p₃.
    pub columns: [Column; 5],
    /// How Subroutine 3 told p₁ from p₂.
    pub order: Order,
    /// The paper's Case 1 or 2, or Case 3 or 4, which it leaves to the reader.
    pub case: u8,
    /// Whether `t` and `t⁻¹` are swapped throughout.
    pub mirrored: bool,
    /// The move that the case calls for.
    pub detour: Detour,
}

/// The test of Subroutine 3 that settled the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Scanning back from p₁ reached S.
    NextToStart,
    /// q₁ has the sign of p₃.
    SignOfQ,
    /// p₁ has the sign opposite to p₃.
    SignOfP,
}

/// The paper's types: P is a stretch that only climbs, N one that only descends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, clippy::upper_case_acronyms, reason = "these are the paper's names")]
pub enum WordType {
    E,
    P,
    PN,
    NP,
    NPN,
}

impl WordType {
    /// The paper's name for the type.
    pub fn name(self) -> &'static str {
        match self {
            Self::E => "E",
            Self::P => "P",
            Self::PN => "PN",
            Self::NP => "NP",
            Self::NPN => "NPN",
        }
    }
}

/// A place where the code does something that the paper's text does not spell out. Most mend a gap.
/// Three only choose among ways that the paper allows. `docs/algorithm.md` has a word for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repair {
    /// Steps 2 and 3: joined runs make a^(3p) again.
    JoinedRun,
    /// Steps 3 and 4: letters cancel at a seam that the paper does not visit.
    FarSeam,
    /// Step 3: a fold behind the cursor adds letters that List B lacks.
    NewStrikes,
    /// Step 3: those letters are a level's third strike.
    LateThirdStrike,
    /// Step 3: a row is crossed three times though no level has three strikes.
    Zigzag,
    /// Step 5: x is not ±1 or ±2.
    WidePinch,
    /// Step 5: x is 0.
    EmptyPinch,
    /// A choice in Step 5: a power of `a` goes through part two, and not through a finite list.
    PowerOfA,
    /// Step 6: an NPN word does not split into halves of t-exponent 0.
    UnevenHalves,
    /// Step 7: the top run cancels away.
    EmptyTop,
    /// A choice in part two: of the two bricks at the `t` edge, the one on both labels is laid.
    TwoBricks,
    /// A choice in part two: a best suffix that climbs above u is worked out, and not looked up.
    ClimbingSuffix,
}

impl Repair {
    /// Whether the paper's text needs this, as opposed to leaving the way open.
    pub(crate) fn mends_a_gap(self) -> bool {
        !matches!(self, Self::PowerOfA | Self::TwoBricks | Self::ClimbingSuffix)
    }
}
