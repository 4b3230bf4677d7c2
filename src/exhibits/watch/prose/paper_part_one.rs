//! Part one for a reader of the paper: its steps, cases and subroutines, in this word's numbers.

use super::{Telling, Words};
use crate::Letter;
use crate::exhibits::prose::counted;
use crate::paper::{Column, Detour, Move, Order, Phase, Repair, Strikes, WordType};
use crate::sheet::{Level, power};

impl Telling<'_> {
    /// The caption of the step as a whole.
    pub(super) fn paper(&self) -> Words {
        let (said, p) = (&self.said, u64::from(self.watch.p()));
        let (what, why) = match self.step.action {
            Move::Start => return self.start(),
            Move::Invert => {
                let body = "Its $t$-exponent is negative, and the algorithm needs a word that ends no lower \
                    than it starts. So it works on the inverse: the same path, walked backwards.";
                return ("Before Step 1: turn the word round.".to_owned(), body.to_owned());
            }
            Move::Cancel { first, pairs } => self.cancel(first, pairs),
            Move::WriteOut { cancelled } => {
                let cause = if cancelled == 0 {
                    "Nothing cancels."
                } else {
                    "Nothing more cancels, so the gaps close."
                };
                let body = "Each letter has a column, and the arcs point to the next one to read. \
                    From now on columns stay put and only pointers move.";
                (": write the word on List A".to_owned(), format!("{cause} {body}"))
            }
            Move::Fold { first } => self.fold(first),
            Move::ThreeStrikes(strikes) => self.three_strikes(strikes),
            Move::ThirdCrossing { level, .. } => (
                ": the path zigzags across one row".to_owned(),
                format!(
                    "It crosses between levels {} and {} three times. A count of strikes can miss \
                     such a detour, so the cursor reads the word once more, counting crossings.",
                    said.level(Level(level)),
                    said.level(Level(level + 1))
                ),
            ),
            Move::Commute { detour, case } => self.commute(detour, case),
            Move::Register { .. } => (
                ": List B learns of the new letters".to_owned(),
                "The fold happened behind the cursor. What is left of its $t$ and $t^{-1}$ goes \
                 straight into List B, and the cursor stays where it is."
                    .to_owned(),
            ),
            Move::Scanned => (
                ": no detours are left".to_owned(),
                format!(
                    "The cursor has reached $F$, in column {}. No level has three strikes and no row of \
                     bricks is crossed three times, so the path turns round at most twice.",
                    said.column(self.step.cursor)
                ),
            ),
            Move::Rotate { .. } => (
                ": swap the hill and the valley".to_owned(),
                format!(
                    "Up, down and up again is type PNP. Each half starts and ends on level {}, so the \
                     halves may change places, to go down, up and down.",
                    said.level(Level::GROUND)
                ),
            ),
            Move::Classify(word_type) => self.classify(word_type),
            Move::Pinch { down, x, .. } => {
                let (letter, x) = (Letter::along(x), u64::from(x.unsigned_abs()));
                let aside = if self.step.repair.is_some() {
                    " The paper expects at most two bricks, but runs have joined."
                } else {
                    ""
                };
                (
                    format!(
                        ": $t^{{-1}} {} t$ becomes ${}$",
                        power(letter, x * p),
                        power(letter, x)
                    ),
                    format!(
                        "Dipping below level {} only leads under {}. Along the top is {} shorter.{aside}",
                        said.level(self.level_before(down)),
                        counted(x, "whole brick"),
                        self.saving()
                    ),
                )
            }
            Move::Push { first, level, .. } => {
                let count = self.state().rewrite.as_ref().map_or(0, |rewrite| rewrite.piece.len());
                let aside = if self.step.repair.is_some() {
                    " It works without cutting the word into halves."
                } else {
                    ""
                };
                (
                    format!(": push ${}$ onto the climb", power(self.letter(first), count as u64)),
                    format!(
                        "The path visits level {} more than once, and a run there moves it equally far on any \
                         visit. Step 6 gathers every run on the way up.{aside}",
                        said.level(Level(level))
                    ),
                )
            }
            Move::Carry { first, .. } => (
                format!(
                    ": ${} t$ becomes $t {}$",
                    power(self.letter(first), p),
                    power(self.letter(first), 1)
                ),
                format!(
                    "These are the two ways round one brick. Climbing to level {} first and crossing \
                     its top saves {}.",
                    said.level(self.level_before(first) + 1),
                    self.saving()
                ),
            ),
            part_two_move!() => return self.paper_part_two(),
        };
        let repair =
            if self.step.repair.is_some_and(Repair::mends_a_gap) { ", repair" } else { "" };
        (format!("Step {}{repair}{what}.", self.step.phase.step_number().unwrap_or_default()), why)
    }

    fn saving(&self) -> String {
        counted(self.step.action.letters_saved(self.watch.p()), "letter")
    }

    fn cancel(&self, first: Column, pairs: u32) -> Words {
        let letter = self.letter(first);
        let [there, back] = [letter, letter.inverse()].map(|letter| power(letter, pairs.into()));
        let cause = match self.step.repair {
            Some(Repair::FarSeam) => {
                "The move made a seam that the paper does not check, where the path doubles back."
            }
            Some(Repair::EmptyPinch) => {
                "The lowest run has cancelled away, so the path goes down and straight back up."
            }
            Some(_) => {
                "The carried letter cancelled the top run away, so the path goes up and straight back down."
            }
            None if self.step.phase == Phase::Step1 => {
                "The path walks out and straight back again."
            }
            None => "The last move brought them together, and the path doubles back.",
        };
        (
            format!(": ${there}$ and ${back}$ cancel"),
            format!("{cause} Subroutine 1 erases {} and points past them.", self.saving()),
        )
    }

    fn fold(&self, first: Column) -> Words {
        let (letter, run) = (self.letter(first), 3 * u64::from(self.watch.p()));
        let cause = match (self.step.repair, self.step.phase) {
            (Some(_), _) => "Two runs have joined where the paper does not look. ",
            (_, Phase::Step8) => "The top run is still too long. ",
            _ => "",
        };
        (
            format!(": ${}$ folds into $t {} t^{{-1}}$", power(letter, run), power(letter, 3)),
            format!(
                "{cause}On level {}, {} run under three bricks. Subroutine 2 goes up, over the top \
                 and down: five letters.",
                self.said.level(self.level_before(first)),
                counted(run, "edge"),
            ),
        )
    }

    fn commute(&self, Detour { open, close, .. }: Detour, case: Option<u8>) -> Words {
        let said = &self.said;
        let [there, back] = [open, close].map(|column| {
            format!("${}$ in column {}", power(self.letter(column), 1), said.column(column))
        });
        let ending = format!("The {there} and the {back} then cancel.");
        let slide = || {
            let level = said.level(self.level_before(close));
            format!(
                "Stretches that start and end on one level may change places, so a piece slides along level {level}. {ending}"
            )
        };
        match (case, self.step.repair) {
            (Some(case), _) => {
                let mirrored = if self.letter(open) == Letter::TInv { " mirrored" } else { "" };
                (format!(", Case {case}{mirrored}: slide the detour away"), slide())
            }
            (_, Some(Repair::NewStrikes)) => (
                ": the new hill joins an old crossing".to_owned(),
                format!(
                    "The fold is behind the cursor, in a row that is crossed already. Its top can be walked at that crossing. {ending}"
                ),
            ),
            (_, Some(Repair::LateThirdStrike)) => (
                ": the new letter is a third strike".to_owned(),
                format!(
                    "The path comes up to this level twice, and one visit can do the work of both. {ending}"
                ),
            ),
            _ => (": slide the zigzag away".to_owned(), slide()),
        }
    }

    fn three_strikes(
        &self,
        Strikes { level, columns: [p1, _, p2, _, p3], order, .. }: Strikes,
    ) -> Words {
        let clue = match order {
            Order::NextToStart => "no $t$ comes before $p_1$",
            Order::SignOfQ => "$q_1$ goes the way of $p_3$",
            Order::SignOfP => "$p_1$ goes against $p_3$",
        };
        let [p1, p2, p3] = [p1, p2, p3].map(|column| self.said.column(column));
        (
            format!(": level {} has three strikes", self.said.level(Level(level))),
            format!(
                "Each arrival on a level is a strike. Columns {p1}, {p2} and {p3} all arrive on this \
                 one, so the path makes a needless detour. Subroutine 3 can order them, as {clue}."
            ),
        )
    }

    fn classify(&self, word_type: WordType) -> Words {
        let shape = match word_type {
            WordType::E if self.state().after.letters.is_empty() => "Nothing is left of it.",
            WordType::E => {
                "It never leaves its level. The paper looks such a word up in a finite list; here \
                part two finds its geodesic, which may climb."
            }
            WordType::P => "It only climbs (P for positive), so it already lies in one sheet.",
            WordType::PN => "It climbs (P for positive) and then descends (N for negative).",
            WordType::NP => "It descends (N for negative) and then climbs (P for positive).",
            WordType::NPN => {
                "It descends (N for negative), climbs (P for positive) and descends again."
            }
        };
        let body = Vec::from_iter([shape].into_iter().chain(self.dip(word_type))).join(" ");
        (format!(": the word has type {}", word_type.name()), body)
    }
}
