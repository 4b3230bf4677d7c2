//! Part one for a reader of the paper: its steps, cases and subroutines, in this word's numbers.

use super::Narrator;
use crate::Letter;
use crate::exhibits::prose::{Wording, say};
use crate::paper::{Column, Detour, Move, Order, Phase, Repair, Strikes, WordType};
use crate::sheet::{Level, power};

impl Narrator<'_> {
    /// The caption of the step as a whole.
    pub(super) fn paper(&self) -> Wording {
        let (p, repair) = (u64::from(self.watch.p()), self.step.repair);
        let step = &*format!(
            "{}{}",
            self.step.phase.step_number().unwrap_or_default(),
            self.repair_mark()
        );
        let saving = || self.step.action.letters_saved(self.watch.p()) as u64;
        match self.step.action {
            Move::Start => self.start(),
            Move::Invert => {
                say!(TurnWordRound).then(say!(NegativeExponent)).then(say!(WorksOnInverse))
            }
            Move::Cancel { first, pairs } => {
                let [there, back] =
                    [self.letter(first), self.letter(first).inverse()].map(|it| power(it, pairs));
                let cause = match repair {
                    Some(Repair::FarSeam) => say!(FarSeam),
                    Some(Repair::EmptyPinch) => say!(EmptyPinch),
                    Some(_) => say!(EmptyTop),
                    None if self.step.phase == Phase::Step1 => say!(WalksOutAndBack),
                    None => say!(BroughtTogether),
                };
                say!(StepCancels, step, there, back).then(cause).then(say!(Erases, saving()))
            }
            Move::WriteOut { cancelled } => {
                let cause = if cancelled == 0 { say!(NothingCancels) } else { say!(GapsClose) };
                say!(StepWrites, step)
                    .then(cause)
                    .then(say!(ColumnAndArc))
                    .then(say!(OnlyPointersMove))
            }
            Move::Fold { first } => {
                let is_top = self.step.phase == Phase::Step8;
                let cause =
                    repair.map(|_| say!(RunsHaveJoined)).or(is_top.then(|| say!(TopTooLong)));
                let [long, short] = [3 * p, 3].map(|count| power(self.letter(first), count));
                let under = say!(RunUnderThree, self.level_before(first), 3 * p);
                say!(StepFolds, step, long, short).then(cause).then(under).then(say!(FiveLetters))
            }
            Move::ThreeStrikes(Strikes { level, columns: [p1, _, p2, _, p3], order, .. }) => {
                let clue = match order {
                    Order::NextToStart => say!(OrderByStart),
                    Order::SignOfQ => say!(OrderByQ),
                    Order::SignOfP => say!(OrderByP),
                };
                let body = say!(WhatAStrikeIs).then(say!(NeedlessDetour, p1, p2, p3)).then(clue);
                say!(StepStrikes, step, Level(level)).then(body)
            }
            Move::ThirdCrossing { level, .. } => say!(StepZigzags, step)
                .then(say!(CrossesBetween, Level(level), Level(level + 1)))
                .then(say!(StrikesCanMiss)),
            Move::Commute { detour, case } => self.commute(step, detour, case),
            Move::Register { .. } => {
                say!(StepRegisters, step).then(say!(FoldWasBehind)).then(say!(StraightIntoListB))
            }
            Move::Scanned => say!(StepScanned, step)
                .then(say!(CursorAtEnd, self.step.cursor))
                .then(say!(TurnsTwiceAtMost)),
            Move::Rotate { .. } => say!(StepSwaps, step)
                .then(say!(TypePnp))
                .then(say!(HalvesChangePlaces, Level::GROUND)),
            Move::Classify(word_type) => {
                let shape = match word_type {
                    WordType::E if self.state().after.letters.is_empty() => say!(TypeEmpty),
                    WordType::E => say!(TypeE).then(say!(FiniteList)),
                    WordType::P => say!(TypeP),
                    WordType::PN => say!(TypePn),
                    WordType::NP => say!(TypeNp),
                    WordType::NPN => say!(TypeNpn),
                };
                say!(StepClassifies, step, word_type.name()).then(shape).then(self.dip(word_type))
            }
            Move::Pinch { down, x, .. } => {
                let (letter, x) = (Letter::along(x), u64::from(x.unsigned_abs()));
                let body = say!(DipLeadsUnder, self.level_before(down), x)
                    .then(say!(TopSavesLetters, saving()));
                say!(StepPinches, step, power(letter, x * p), power(letter, x))
                    .then(body)
                    .then(repair.map(|_| say!(MoreThanTwoBricks)))
            }
            Move::Push { first, level, .. } => {
                let run = power(self.letter(first), self.rewrite().piece.len() as u64);
                let body = say!(RunEquallyFar, Level(level)).then(say!(GathersRuns));
                say!(StepPushes, step, run).then(body).then(repair.map(|_| say!(WithoutHalves)))
            }
            Move::Carry { first, .. } => {
                let [foot, top] = [p, 1].map(|count| power(self.letter(first), count));
                let saves = say!(ClimbingSaves, self.level_before(first) + 1, saving());
                say!(StepCarries, step, foot, top).then(say!(TwoWaysRound)).then(saves)
            }
            part_two_move!() => self.paper_part_two(),
        }
    }

    /// What follows the number of a step that mends a gap in the paper.
    pub(super) fn repair_mark(&self) -> &'static str {
        if self.step.repair.is_some_and(Repair::mends_a_gap) { ", repair" } else { "" }
    }

    fn commute(&self, step: &str, Detour { open, close, .. }: Detour, case: Option<u8>) -> Wording {
        let slides = say!(PieceSlides, self.level_before(close));
        let opening = match (case, self.step.repair) {
            (Some(case), _) if self.letter(open) == Letter::TInv => {
                say!(StepMirroredCase, step, case).then(slides)
            }
            (Some(case), _) => say!(StepCase, step, case).then(slides),
            (_, Some(Repair::NewStrikes)) => {
                say!(StepNewHill, step).then(say!(FoldInCrossedRow)).then(say!(WalkedAtCrossing))
            }
            (_, Some(Repair::LateThirdStrike)) => {
                say!(StepLateStrike, step).then(say!(OneVisitWillDo))
            }
            _ => say!(StepSlidesZigzag, step).then(slides),
        };
        let letter = |column: Column| power(self.letter(column), 1);
        opening.then(say!(ThenCancel, letter(open), open, letter(close), close))
    }
}
