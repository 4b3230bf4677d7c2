//! Part one for a student: at most 25 words a caption, and none from the paper.

use super::{Telling, Words};
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::counted;
use crate::exhibits::watch::keys::key_of_length;
use crate::exhibits::watch::part_one::PartOne;
use crate::paper::{Move, Phase, Strikes, WordType};
use crate::scene::Ink;
use crate::sheet::Level;

impl Telling<'_> {
    /// The caption of the step as a whole.
    pub(super) fn plain(&self) -> Words {
        let said = &self.said;
        let words = |headline: &str, body: String| (headline.to_owned(), body);
        let (orange, purple) = (|| said.colour(Ink::Moving), || said.colour(Ink::Cancel));
        match self.step.action {
            Move::Start => self.start(),
            Move::Invert => words(
                "Walk the path backwards for now.",
                format!("The method needs {} to be no lower than {}, so the two change places.", said.point("E"), said.point("S")),
            ),
            Move::WriteOut { cancelled: 0 } => self.list_appears(),
            Move::WriteOut { .. } => words(
                "Close the gaps.",
                "Nothing more cancels, so List A is written afresh. From now on, columns stay put and arrows move.".to_owned(),
            ),
            Move::Cancel { .. } => words("The path doubled back.", format!("The {} letters cancel. {}", purple(), self.spells())),
            Move::Fold { .. } => words("Going over the top is shorter.", format!("Up, across three bricks, and down. {}", self.spells())),
            Move::ThreeStrikes(Strikes { detour, .. }) | Move::ThirdCrossing { detour, .. } => {
                let levels = [0, self.letter(detour.open).rise()].map(|rise| self.level_before(detour.open) + rise);
                let [low, high] = [levels[0].min(levels[1]), levels[0].max(levels[1])].map(|level| said.level(level));
                words("The path crosses one row three times.", format!("See the {} edges between levels {low} and {high}. Two of them can go.", orange()))
            }
            Move::Commute { .. } if self.state().rewrite.as_ref().is_some_and(|rewrite| rewrite.piece.is_empty()) => {
                words("The path doubled back.", format!("The {} letters cancel. {}", purple(), self.spells()))
            }
            Move::Commute { .. } => words(
                &format!("Walk the {} stretch elsewhere.", orange()),
                format!("The {} letters then meet, and cancel. {}", purple(), self.spells()),
            ),
            Move::Register { .. } => words(
                "Take note of the new letters.",
                format!("Whatever is {} is noted under its level, and the reading goes on.", orange()),
            ),
            Move::Scanned => words("No row is crossed three times.", String::new()),
            Move::Rotate { .. } => words("The hill and the valley change places.", format!("The {} valley now comes first. {}", orange(), self.spells())),
            Move::Classify(_) if self.state().after.letters.is_empty() => {
                words("Nothing is left of the word.", "Its path ends where it starts.".to_owned())
            }
            Move::Classify(word_type) => self.shape(word_type),
            Move::Pinch { .. } => words("The dip’s lowest row is not needed.", format!("The path now runs along the top. {}", self.spells())),
            Move::Push { .. } => words("Go across on the way up.", format!("Steps across on one level then stand together. {}", self.spells())),
            Move::Carry { .. } => words("Take the short way round a brick.", format!("Up first, then along the top. {}", self.spells())),
            part_two_move!() => self.plain_part_two(),
        }
    }

    fn spells(&self) -> String {
        let PartOne { before, after, .. } = self.state();
        let letters =
            self.said.count(Mention::Number(key_of_length(), after.letters.len() as u64), "letter");
        let change = if before.letters.len() == after.letters.len() { "still" } else { "now" };
        format!("The arrows {change} spell {letters}.")
    }

    /// Why the move that is about to be made is allowed, or pays.
    pub(super) fn pick(&self) -> String {
        let (said, p) = (&self.said, self.watch.p());
        let (orange, purple) = (|| said.colour(Ink::Moving), || said.colour(Ink::Cancel));
        let has_piece =
            self.state().rewrite.as_ref().is_some_and(|rewrite| !rewrite.piece.is_empty());
        match self.step.action {
            Move::Fold { .. } => format!(
                "Under these three {} bricks run {}. Up, across and down is only five.",
                said.colour(Ink::Brick),
                counted(3 * p, "edge")
            ),
            Move::Commute { detour, .. } if has_piece => {
                let level = said.level(self.level_before(detour.close));
                format!(
                    "It starts and ends on level {level}, so it goes equally far on any visit to that level."
                )
            }
            Move::Cancel { .. } | Move::Commute { .. } => {
                format!("The {} letters go out and straight back, so they get nowhere.", purple())
            }
            Move::Rotate { .. } => format!(
                "Each starts and ends on level {}, so either may come first.",
                said.level(Level::GROUND)
            ),
            Move::Pinch { .. } => {
                "The path goes down only to walk under whole bricks. Along their top is shorter."
                    .to_owned()
            }
            Move::Push { level, .. } => format!(
                "The path visits level {} more than once. The {} stretch goes equally far on any visit.",
                said.level(Level(level)),
                orange()
            ),
            Move::Carry { .. } => format!(
                "The {} brick has {} along its foot, but only one along its top.",
                said.colour(Ink::Brick),
                counted(p, "edge")
            ),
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

    fn shape(&self, word_type: WordType) -> Words {
        let headline = match word_type {
            WordType::E => "The path stays on one level.",
            WordType::P => "The path only climbs.",
            WordType::PN => "The path climbs, then comes down.",
            WordType::NP => "The path dips, then climbs.",
            WordType::NPN => "The path dips, climbs, then comes down.",
        };
        (headline.to_owned(), self.dip(word_type).unwrap_or_default().to_owned())
    }

    /// Whether the word's dip can be lifted, if it has one.
    pub(super) fn dip(&self, word_type: WordType) -> Option<&'static str> {
        let lifts_next = self.watch.step(self.layout.step + 1).phase == Phase::Step5;
        match word_type {
            WordType::E | WordType::P | WordType::PN => None,
            WordType::NP | WordType::NPN if lifts_next => Some(
                "Its lowest stretch is a whole number of bricks wide, so that stretch can be lifted.",
            ),
            WordType::NP | WordType::NPN => Some(
                "Its lowest stretch is not a whole number of bricks wide, so the dip must stay.",
            ),
        }
    }
}
