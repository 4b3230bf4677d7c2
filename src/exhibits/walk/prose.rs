//! What the walk says: its challenge, its hints and its verdict.

use super::{MOST_MOVES, Walk};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Say, Wording, say, spelled};
use crate::exhibits::target::Target;
use crate::exhibits::viewport::Viewport;
use crate::scene::signed;
use crate::sheet::Position;

impl Prose for Walk {
    fn alphabet(&self) -> &Alphabet {
        &self.target.alphabet
    }

    fn tell(&self, step: usize, _: &Viewport) -> Wording {
        match (self.remaining[step], self.first_wrong(step)) {
            (0, _) if step == 0 => {
                say!(EndIsStart).then(say!(NowhereToWalk)).then(say!(TypeAnother))
            }
            (0, None) => say!(YouArrived, step)
                .and(say!(NoPathShorter))
                .then(say!(AlwaysCloser))
                .then(say!(CalledGeodesic)),
            (0, Some(index)) => {
                let (before, after) = (self.remaining[index], self.remaining[index + 1]);
                let id = if before == after { Say::GotNoCloser } else { Say::WentFarther };
                let wrong =
                    id.with(&[&(index + 1), &spelled(&self.moves[index..=index]), &before, &after]);
                say!(YouArrived, step).and(say!(BestIs, self.remaining[0])).then(wrong)
            }
            (left, _) if !self.hints.is_empty() => {
                let hints = Vec::from_iter(self.hints.iter().map(|&letter| spelled(&[letter])));
                say!(Hint, hints.join(" or ")).then(say!(MovesAway, left))
            }
            _ if step == 0 => say!(WalkThere).then(say!(TapALetter)).then(say!(HigherReachFarther)),
            _ if step >= MOST_MOVES => say!(LongestWalk, MOST_MOVES).then(say!(UndoSome)),
            _ => say!(MovesSoFar, step)
                .and(say!(YourLevel, Position::of(&self.moves[..step]).level.0))
                .then(say!(LevelOfEnd, self.target.end.level.0))
                .then(if self.on_sheet(step)[step] {
                    say!(NotThereYet)
                } else {
                    say!(OnAnotherWall)
                }),
        }
    }

    fn describe(&self, step: usize) -> String {
        let Target { p, end, .. } = &*self.target;
        let here = Position::of(&self.moves[..step]);
        let place = |at: &Position| {
            format!("$x = {}$ on level {}", at.element(*p).x_text(24), signed(at.level.0))
        };
        format!("A wall of bricks. You are at {}, and $E$ is at {}.", place(&here), place(end))
    }
}
