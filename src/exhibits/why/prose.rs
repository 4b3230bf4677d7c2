//! What each reason says: a question, two or three sentences, and its place in the paper.

use super::corners::TwoWaysUp;
use super::heights::Heights;
use super::shifting::Shifting;
use super::{Reason, Why};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, grouped, wording};
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::Move;

impl Why {
    fn question(&self, reason: &Reason) -> &'static str {
        match (reason, self.watch.step(self.step).action) {
            (Reason::Climbing(_), _) | (Reason::ShortCut(_), Move::Fold { .. }) => {
                "Why is climbing shorter?"
            }
            (Reason::ShortCut(_), Move::Cancel { .. }) => "Why do these letters cancel?",
            (Reason::ShortCut(_), Move::Carry { .. } | Move::Pinch { .. }) => {
                "Why go along the top of a brick?"
            }
            (Reason::ShortCut(_), _) => "Why is a third crossing a waste?",
            (Reason::TwoOrders(_), _) => "Why may a stretch be walked elsewhere?",
            (Reason::Backwards(_), _) => "Why may the word be turned round?",
            (Reason::LeavesSheet(_), _) => "Why does a path sometimes leave the wall?",
            (Reason::OneSheet(_), _) => "Why is one wall enough?",
            (Reason::Shifting(_), _) => "Why move arrows instead of letters?",
            (Reason::Corners(_), Move::Discard { .. }) => "Why can this corner be forgotten?",
            (Reason::Corners(_), _) => "Why are two corners enough?",
            (Reason::Heights(_), Move::Result) => "Why is nothing shorter?",
            (Reason::Heights(_), _) => "Why try only these heights?",
            (Reason::Ball(_), _) => "Does a search agree?",
            (Reason::Linear(_), _) => "Why is the time linear?",
        }
    }

    /// The sentences, and the part of the paper that says the same.
    fn answer(&self, reason: &Reason) -> (String, &'static str) {
        let (p, action) = (grouped(&self.watch.p().to_string()), self.watch.step(self.step).action);
        match reason {
            Reason::Climbing(pair) | Reason::ShortCut(pair) => {
                let [long, short] = [0, 1].map(|index| counted(pair.words[index].len(), "step"));
                let (cause, source) = match action {
                    Move::Start | Move::Fold { .. } => (
                        format!("One edge on the next level up passes {p} edges here. Going up and down costs 2 steps, so it pays on a long walk."),
                        "Subroutine 2",
                    ),
                    Move::Carry { .. } | Move::Pinch { .. } => {
                        (format!("A brick has {p} edges along its bottom, but only one along its top."), "the group’s relation")
                    }
                    Move::Cancel { .. } => ("A letter and its inverse walk one edge there and back.".to_owned(), "Subroutine 1"),
                    _ => (
                        "The path crosses a row of bricks three times. What it does on its side trip can be done on the other visit, for the same gain.".to_owned(),
                        "the Geodesics corollary",
                    ),
                };
                (format!("{cause} Both paths end at one vertex, in {long} and in {short}."), source)
            }
            Reason::TwoOrders(pair) => {
                let [orange, blue, both] = pair.shifts(self.watch.p()).unwrap_or_default();
                let text = format!(
                    "Each stretch ends on the level where it starts, so it shifts the walker a fixed way along that level: \
                     orange {orange}, blue {blue}. Either order makes {both}, and lands on the same vertex."
                );
                (text, "the Commutation lemma")
            }
            Reason::Backwards(pair) => (
                format!(
                    "The inverse walks the same {} from the other end. So a shortest path one way is a shortest path back, \
                     and the algorithm need only handle words that end no lower than they start.",
                    counted(pair.words[0].len(), "edge")
                ),
                "the section on the $t$-exponent sum",
            ),
            Reason::LeavesSheet(_) => (
                format!(
                    "Every vertex has an edge going up, but on one wall only 1 in {p} has mortar above it. \
                     From the others the edge climbs another wall. Seen from the side, the walls branch like a tree."
                ),
                "the Preliminaries",
            ),
            Reason::OneSheet([word, tidy]) => (
                format!(
                    "Going up from the middle of a brick starts another wall, so walls branch like a tree, and every path must cover the branch from $S$ to $E$. \
A side trip gains nothing, since an edge goes equally far on every wall of its level. \
Blue takes one and needs {}; orange keeps to one wall and needs {}.",
                    counted(word.len(), "step"),
                    grouped(&tidy.len().to_string())
                ),
                "the corollary on pushing $a$s",
            ),
            Reason::Shifting(Shifting { effort, is_borrowed, .. }) => (
                format!(
                    "{} an array shifts the orange stretch and every letter that it passes: {}. \
                     List A moves {}, and never more than 3, however far the stretch goes. That saves little on a short word, but in a long one a single slide can pass thousands of letters.",
                    if *is_borrowed {
                        "This word needs no slide, but for another’s"
                    } else {
                        "For this slide,"
                    },
                    counted(effort.shifted, "letter"),
                    counted(effort.pointers, "arrow")
                ),
                "the pointers of part one",
            ),
            Reason::Corners(TwoWaysUp { row, by_corner, from_below, .. }) => {
                let text = if self.watch.trace.climb().rows[*row].beside_u.is_none() {
                    format!(
                        "The word goes straight up to $U$ from the one best corner below, so here one corner is enough. \
One edge up here passes {p} below, so walking below and climbing later costs more: {from_below} against {by_corner}."
                    )
                } else if matches!(action, Move::Discard { .. }) {
                    format!(
                        "Up its own side it costs {from_below}, but by way of the other corner only {by_corner}. \
                         Any path through it can go that way instead, so the cheaper corner speaks for both."
                    )
                } else {
                    format!(
                        "The word reaches this level at $U$, by the bright brick, which stands on the best corners below. \
One edge up here passes {p} below, so walking below and climbing later costs more: {from_below} against {by_corner}. \
Unless a path climbs higher, then, its best way to any vertex here is through one of this brick’s two top corners."
                    )
                };
                (text, "the proof for type P")
            }
            Reason::Heights(Heights { shown, .. }) => {
                let legs = if self.watch.is_turned_round(self.step) {
                    "straight up, across, and down one wall"
                } else {
                    "up this wall, across, and straight down"
                };
                let shape = format!(
                    "Tidying never lengthens a path, so some shortest path is tidy: {legs}. "
                );
                let shape = if action == Move::Result { &shape[..] } else { "" };
                let lower = if shown.iter().all(|height| height.is_measured) {
                    "It must reach the levels of $S$ and $E$".to_owned()
                } else {
                    format!(
                        "Lower down, it has {} or more edges in a row, which climbing shortens",
                        3 * self.watch.p()
                    )
                };
                let text = format!(
                    "{shape}Only the height at which it turns is unknown, and each bar tries one. \
{lower}; higher up, too few edges are left to pay for the climb."
                );
                (text, "the proof for type PN")
            }
            Reason::Ball(_) => (
                format!(
                    "Each number is a distance from $S$, found without this algorithm. \
                     The ball grows one step at a time, and first touches $E$ at {}: the length of our answer.",
                    self.watch.geodesic.len()
                ),
                "",
            ),
            Reason::Linear(chart) => {
                let cost = chart.cost();
                let [tenth, whole] = [
                    cost.measured.iter().find(|work| 10 * work.length == cost.last().length),
                    Some(cost.last()),
                ]
                .map(|work| grouped(&work.map_or(0, |work| work.machine).to_string()));
                let text = format!(
                    "A move changes at most 3 arrows, and moves soon run out, because each shortens the word, apart from about one slide for each level. \
Part two then measures only two corners on each level. \
So 1,000 letters of these words touch {tenth} cells of memory, and ten times as many touch {whole}."
                );
                (text, "the propositions of parts one and two")
            }
        }
    }
}

impl Prose for Why {
    fn alphabet(&self) -> &Alphabet {
        &self.watch.alphabet
    }

    fn tell(&self, step: usize, viewport: &Viewport) -> Wording {
        let (mut body, source) = self.answer(&self.reasons[step]);
        if viewport.detail == Detail::Paper && !source.is_empty() {
            body += &format!(" In the paper: {source}.");
        }
        wording(self.describe(step), body)
    }

    fn describe(&self, step: usize) -> String {
        self.question(&self.reasons[step]).to_owned()
    }
}
