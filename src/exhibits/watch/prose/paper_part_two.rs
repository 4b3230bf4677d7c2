//! Part two for a reader of the paper. Every length is counted from S, as in the picture.

use super::{Telling, Words};
use crate::Letter;
use crate::exhibits::mention::Mention;
use crate::exhibits::prose::{counted, spelled};
use crate::exhibits::watch::climbing::Way;
use crate::exhibits::watch::keys::key_of_across;
use crate::limits::grouped;
use crate::paper::{Move, Repair, Row};
use crate::sheet::power;
use std::cmp::Ordering;

impl Telling<'_> {
    pub(super) fn paper_part_two(&self) -> Words {
        let climb = self.watch.trace.climb();
        let (what, why) = match self.step.action {
            Move::StandardForm => return self.hand_over(),
            Move::Brick { row } => self.brick(climb.rows[row], climb.u.exponents[row - 1]),
            Move::Discard { row } => {
                let (own, by_top, survivor) = self.discarding(climb.rows[row]);
                let body = format!(
                    "Climbing its own side takes {own}, but by way of the other corner it takes {by_top}. No shortest path needs that side. {survivor}"
                );
                ("discard the farther corner.".to_owned(), body)
            }
            Move::Store { .. } => (
                "start storing rows.".to_owned(),
                format!(
                    "{} is on this level. $u$ climbs {} higher, but a shortest path may turn back \
                     sooner. So remember each row, {} to either side of its kept corners.",
                    self.said.point("E"),
                    counted(climb.u.m, "level"),
                    counted(3 * self.watch.p() - 1, "edge")
                ),
            ),
            Move::Top | Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
                match self.watch.ways(self.step.action) {
                    Some((best, Some(rival))) => self.candidate(best, rival),
                    ways => self.top(ways.expect("these steps measure a way").0),
                }
            }
            Move::Restore => return self.restore(),
            Move::Result => return self.result(),
            part_one_move!() => return self.paper(),
        };
        let repair =
            if self.step.repair.is_some_and(Repair::mends_a_gap) { ", repair" } else { "" };
        (format!("Part two, level {}{repair}: {what}", self.row_level()), why)
    }

    fn hand_over(&self) -> Words {
        let (u, start) = (&self.watch.trace.climb().u, || self.said.point("S"));
        let plan = match (u.k, u.exponents.len()) {
            _ if self.watch.u.is_empty() => "Nothing is left of it, so part two has nothing to improve.".to_owned(),
            (0, 1) => "It may not be shortest, so part two asks whether going over the top would be quicker.".to_owned(),
            (0, _) => format!("It may not be shortest, so part two follows it upwards and measures the distance from {} to each brick on the way.", start()),
            (k, _) => format!(
                "Some shortest path also starts with ${}$, so {} moves to the end of that and part two measures from there.",
                power(Letter::TInv, k as u64),
                start()
            ),
        };
        let letters = self.said.count(self.edges("word", self.watch.u.len()), "letter");
        (
            format!("Part one is done: $u$ has {letters} and type {}.", u.word_type().name()),
            format!(
                "The tidy word is called $u$, as in the paper’s proposition on part one. {plan}"
            ),
        )
    }

    fn brick(&self, row: Row, exponent: i32) -> Words {
        let (said, near) = (&self.said, self.cost(row.at_u));
        let Some(other) = row.beside_u else {
            let body = format!(
                "$u$ climbs from the nearest point, so no brick is needed. It has now reached {}, \
                 which is {}, {} from {} along the path $g_1$.",
                said.point("U"),
                said.point("d1"),
                said.count(near, "step"),
                said.point("S")
            );
            return ("go straight up.".to_owned(), body);
        };
        let verdict = if row.discarded().is_some() {
            "These costs by each side differ by more than one, so a corner will go."
        } else {
            "These differ by at most one, so either may lie on a shortest path: keep both."
        };
        let what = match exponent {
            0 => "lay the brick over the corners below.".to_owned(),
            _ => format!("lay the brick that holds ${} t$.", run(exponent)),
        };
        let body = format!(
            "From {}, $g_1$ and $g_2$ climb its two sides, and reach {} and {} in {} and {} steps. {verdict}",
            said.point("S"),
            said.point("d1"),
            said.point("d2"),
            said.say(near),
            said.say(self.cost(other))
        );
        (what, body)
    }

    fn name(&self, way: Way) -> String {
        format!("$v_{{{}}}$", way.row - self.watch.trace.climb().end_row())
    }

    fn top(&self, way: Way) -> Words {
        let (said, m, end) = (&self.said, self.watch.trace.climb().u.m, self.said.point("E"));
        if self.watch.u.is_empty() {
            return (
                "there is nowhere to go.".to_owned(),
                format!("{end} is {} itself, so the geodesic is the empty word.", said.point("S")),
            );
        }
        let goal = if m == 0 { end.clone() } else { format!("$E_{{{m}}}$, above {end},") };
        let corner = format!("the corner {}", said.point(self.name_of(way.corner)));
        let (hill, along) = way.measured.map_or((0, 0), |top| (top.hill, top.run));
        let (what, how) = match (hill, along) {
            (0, 0) => ("$u$ climbs no higher.", format!("is {corner} itself")),
            (0, _) => {
                ("go along the top.", format!("is best reached from {corner} by ${}$", run(along)))
            }
            _ => {
                let lead = if along == 0 { String::new() } else { run(along) + " " };
                (
                    "go over the top.",
                    format!(
                        "is best reached from {corner} by ${lead}t {} t^{{-1}}$, one of the paper’s finitely many suffixes",
                        run(hill)
                    ),
                )
            }
        };
        let steps = said.count(self.length("best", way), "step");
        (
            what.to_owned(),
            format!(
                "{goal} {how}. The path from {} to {end} is called {}, and takes {steps}.",
                said.point("S"),
                self.name(way)
            ),
        )
    }

    fn candidate(&self, best: Way, rival: Way) -> Words {
        let (said, best_name) = (&self.said, self.name(best));
        let across = said.say(Mention::Number(key_of_across().part("text"), rival.across));
        if rival.measured.is_none() {
            let body = format!(
                "Turning here would mean {across} edges across, and {} or more are always quicker one level \
                 up. Lower levels are worse still, so {best_name} wins.",
                grouped(3 * u64::from(self.watch.p()))
            );
            return ("the way down leaves the stored rows.".to_owned(), body);
        }
        let ours = said.say(self.length("best", best));
        let verdict = match self.watch.length_of_way(rival).cmp(&self.watch.length_of_way(best)) {
            Ordering::Less => format!("That beats the {ours} of {best_name}."),
            Ordering::Equal => format!("That only ties with {best_name}, which stays."),
            Ordering::Greater => format!("{best_name} takes only {ours} and stays."),
        };
        let down = rival.row - self.watch.trace.climb().end_row();
        let body = format!(
            "{} takes {} from {} to {}, {across} across and {} down to {}: {} in all. {verdict}",
            self.name(rival),
            said.count(self.cost(rival.corner), "step"),
            said.point("S"),
            said.point(self.name_of(rival.corner)),
            grouped(down as u64),
            said.point("E"),
            said.say(self.length("rival", rival)),
        );
        ("is it shorter to turn here?".to_owned(), body)
    }

    fn result(&self) -> Words {
        let (said, watch) = (&self.said, self.watch);
        let (geodesic, word) = (watch.trace.geodesic(), spelled(watch.trace.geodesic()));
        let body = match watch.input.len() - geodesic.len() {
            _ if geodesic.is_empty() => "The path ends where it starts, so the word is the identity. Its geodesic is the empty word, written $1$.".to_owned(),
            0 => format!("No word for this element is shorter than {word}. The input was as short already."),
            saved => {
                let credit = match watch.u.len() - geodesic.len() {
                    0 => "Part two proved that no word is shorter.".to_owned(),
                    more => format!("Part two saved {} of them, and no word is shorter.", grouped(more as u64)),
                };
                let given = said.say(self.edges("input path", watch.input.len()));
                format!("{word} reaches the same point {} with {} fewer than the input’s {given}. {credit}", said.point("E"), counted(saved, "letter"))
            }
        };
        (
            format!(
                "Result: a geodesic of {}.",
                said.count(self.edges("geodesic", geodesic.len()), "letter")
            ),
            body,
        )
    }
}

fn run(exponent: i32) -> String {
    power(Letter::along(exponent), exponent.unsigned_abs().into())
}
