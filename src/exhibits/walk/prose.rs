//! What the walk says: its challenge, its hints and its verdict.

use super::{MOST_MOVES, Walk};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, spelled, wording};
use crate::exhibits::target::Target;
use crate::exhibits::viewport::Viewport;
use crate::scene::signed;
use crate::sheet::Position;

impl Prose for Walk {
    fn alphabet(&self) -> &Alphabet {
        &self.target.alphabet
    }

    fn tell(&self, step: usize, _: &Viewport) -> Wording {
        let best = self.remaining[0];
        let (headline, body) = match (self.remaining[step], self.first_wrong(step)) {
            (0, _) if step == 0 => (
                "$E$ is $S$ itself.".to_owned(),
                "This word is the identity, so there is nowhere to walk. Type another word."
                    .to_owned(),
            ),
            (0, None) => (
                format!("You arrived in {}. No path is shorter!", counted(step, "move")),
                "Every move took you closer to $E$. A shortest path is called a geodesic."
                    .to_owned(),
            ),
            (0, Some(index)) => {
                let (before, after) = (self.remaining[index], self.remaining[index + 1]);
                (
                    format!("You arrived in {}. The best is {best}.", counted(step, "move")),
                    format!(
                        "You first went wrong at move {}, {}: $E$ was {} away, then {}{after}.",
                        index + 1,
                        spelled(&self.moves[index..=index]),
                        counted(before, "move"),
                        if before == after { "still " } else { "" }
                    ),
                )
            }
            (left, _) if !self.hints.is_empty() => {
                let hints: Vec<String> =
                    self.hints.iter().map(|&letter| spelled(&[letter])).collect();
                (
                    format!("Hint: {} gets you closer.", hints.join(" or ")),
                    format!("From here $E$ is {} away.", counted(left, "move")),
                )
            }
            _ if step == 0 => (
                "Walk from $S$ to $E$ in as few moves as you can.".to_owned(),
                "Tap a letter, or use the arrow keys. Higher edges reach farther.".to_owned(),
            ),
            _ if step >= MOST_MOVES => (
                format!("A walk can have at most {}.", counted(MOST_MOVES, "move")),
                "Undo some, or start again.".to_owned(),
            ),
            _ => (
                format!(
                    "{} so far. You are on level {}.",
                    counted(step, "move"),
                    signed(Position::of(&self.moves[..step]).level.0)
                ),
                format!(
                    "$E$ is on level {}.{}",
                    signed(self.target.end.level.0),
                    if self.on_sheet(step)[step] { "" } else { " You are on another wall." }
                ),
            ),
        };
        wording(headline, body)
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
