//! Part one for a student: at most 25 words a caption, and none from the paper.

use super::Narrator;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::{Wording, say};
use crate::exhibits::watch::keys::key_of_length;
use crate::paper::{Move, Phase, Strikes, WordType};
use crate::sheet::Level;

impl Narrator<'_> {
    /// The caption of the step as a whole.
    pub(super) fn plain(&self) -> Wording {
        let moved = match self.step.action {
            Move::Start => return self.start(),
            Move::Invert => return say!(WalkBackwards).then(say!(EndsChangePlaces)),
            Move::WriteOut { cancelled: 0 } => return self.list_appears(),
            Move::WriteOut { .. } => {
                return say!(CloseGaps).then(say!(WrittenAfresh)).then(say!(ColumnsStayPut));
            }
            Move::ThreeStrikes(Strikes { detour, .. }) | Move::ThirdCrossing { detour, .. } => {
                return say!(CrossesThrice)
                    .then(say!(NotesName, detour.open, detour.close, detour.target))
                    .then(say!(TwoCanGo));
            }
            Move::Register { .. } => return say!(TakeNote).then(say!(NotedUnderLevel)),
            Move::Scanned => return say!(NoThirdCrossing),
            Move::Classify(word_type) => return self.shape(word_type),
            part_two_move!() => return self.plain_part_two(),
            Move::Commute { .. } if !self.rewrite().piece.is_empty() => {
                say!(WalkElsewhere).then(say!(MeetAndCancel))
            }
            Move::Cancel { .. } | Move::Commute { .. } => {
                say!(DoubledBack).then(say!(LettersCancel))
            }
            Move::Fold { .. } => say!(OverTheTop).then(say!(UpAcrossDown)),
            Move::Rotate { .. } => say!(HillAndValley).then(say!(ValleyFirst)),
            Move::Pinch { .. } => say!(RowNotNeeded).then(say!(RunsAlongTop)),
            Move::Push { .. } => say!(AcrossOnTheWayUp).then(say!(StandTogether)),
            Move::Carry { .. } => say!(ShortWayRound).then(say!(UpFirst)),
        };
        let [before, after] =
            [&self.state().before, &self.state().after].map(|word| word.letters.len());
        let length = Mention::Number(key_of_length(), after as u64);
        moved.then(if before == after { say!(StillSpell, length) } else { say!(NowSpell, length) })
    }

    /// Why the move that is about to be made is allowed, or pays.
    pub(super) fn pick(&self) -> Wording {
        match self.step.action {
            Move::Fold { .. } => say!(UnderThreeBricks, 3 * self.watch.p()).then(say!(OnlyFive)),
            Move::Commute { detour, .. } if !self.rewrite().piece.is_empty() => {
                say!(EquallyFar, self.level_before(detour.close))
            }
            Move::Cancel { .. } | Move::Commute { .. } => say!(OutAndBack),
            Move::Rotate { .. } => say!(EitherFirst, Level::GROUND),
            Move::Pinch { .. } => say!(UnderWholeBricks).then(say!(TopIsShorter)),
            Move::Push { level, .. } => {
                say!(VisitsAgain, Level(level)).then(say!(StretchEquallyFar))
            }
            Move::Carry { .. } => say!(BrightFootAndTop, self.watch.p()),
            Move::Start
            | Move::Invert
            | Move::WriteOut { .. }
            | Move::ThreeStrikes(_)
            | Move::ThirdCrossing { .. }
            | Move::Register { .. }
            | Move::Scanned
            | Move::Classify(_)
            | part_two_move!() => unreachable!("these move no pointer"),
        }
    }

    fn shape(&self, word_type: WordType) -> Wording {
        let headline = match word_type {
            _ if self.state().after.letters.is_empty() => say!(NothingLeft).then(say!(EndsAtStart)),
            WordType::E => say!(StaysLevel),
            WordType::P => say!(OnlyClimbs),
            WordType::PN => say!(ClimbsAndDrops),
            WordType::NP => say!(DipsAndClimbs),
            WordType::NPN => say!(DipsClimbsAndDrops),
        };
        headline.then(self.dip(word_type))
    }

    /// Whether the word's dip can be lifted, if it has one.
    pub(super) fn dip(&self, word_type: WordType) -> Option<Wording> {
        let lifts_next = self.watch.step(self.index + 1).phase == Phase::Step5;
        matches!(word_type, WordType::NP | WordType::NPN)
            .then(|| if lifts_next { say!(DipLifts) } else { say!(DipStays) })
    }
}
