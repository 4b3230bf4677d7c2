//! What each step of part two does, and why, in this word's own numbers.

use super::Watch;
use super::captions_part_one::Words;
use crate::Letter;
use crate::paper::{Move, Row};
use crate::scene::draw::word_line::markup;
use crate::scene::text::{counted, power, signed};
use std::cmp::Ordering;

fn run(exponent: i32) -> String {
    power(if exponent < 0 { Letter::AInv } else { Letter::A }, exponent.unsigned_abs().into())
}

impl Watch {
    pub(super) fn explain_part_two(&self, index: usize) -> Words {
        let (step, climb) = (self.step(index), self.trace.climb());
        let row = self.row_of(step.action);
        let level = signed(row as i32 - climb.u.k as i32);
        let total = |index: usize| climb.candidates[index].length as usize + climb.u.k;
        let name =
            |index: usize| format!("$v_{{{}}}$", climb.candidates[index].row - climb.end_row());
        let head = |what: &str| {
            format!(
                "Part two, level {level}{}: {what}.",
                if step.repair.is_some() { ", repair" } else { "" }
            )
        };
        match step.action {
            Move::StandardForm => self.hand_over(),
            Move::Brick { .. } => {
                let exponent = climb.u.exponents[row - 1];
                let (what, why) = brick(&climb.rows[row], exponent);
                (head(&what), why)
            }
            Move::Discard { .. } => {
                let [kept, lost] = [climb.rows[row].labels().next(), climb.rows[row].discarded()].map(|corner| corner.map_or(0, |corner| corner.distance));
                (
                    head("discard the farther corner"),
                    format!("Up its own side it takes {lost} steps, but the other corner takes {kept} and is one edge away. No shortest path needs that side, so only $d_1 = {kept}$ goes on."),
                )
            }
            Move::Store { .. } => (
                head("start storing rows"),
                format!("$E$ is on this level, but $u$ climbs {} more and a shortest path may turn back sooner. So keep each row, {} to either side of the labels.", climb.u.m, counted(3 * self.p() - 1, "edge")),
            ),
            Move::Top => {
                let top = climb.candidates[0];
                let goal = if climb.u.m == 0 { "$E$".to_owned() } else { format!("$E_{{{}}}$, above $E$,", climb.u.m) };
                let way = match (top.hill, top.run) {
                    (0, 0) => format!("is $d_{}$ itself", top.label + 1),
                    (0, _) => format!("is best reached from $d_{}$ by ${}$", top.label + 1, run(top.run)),
                    (hill, 0) => format!("is best reached from $d_{}$ over the next level, by $t {} t^{{-1}}$", top.label + 1, run(hill)),
                    (hill, _) => format!("is best reached from $d_{}$ over the next level, by ${} t {} t^{{-1}}$", top.label + 1, run(top.run), run(hill)),
                };
                let rest = if climb.u.m == 0 { "" } else { "With the way down, " };
                let that = if climb.u.m == 0 { "That" } else { "that" };
                (head("cross the top"), format!("{goal} {way}. {rest}{that} makes the path {}, of {}.", name(0), counted(total(0), "letter")))
            }
            Move::Candidate { index, rival } => {
                let verdict = match total(index).cmp(&total(rival)) {
                    Ordering::Less => format!("That beats {}, which takes {}.", name(rival), total(rival)),
                    Ordering::Equal => format!("That only ties with {}, which stays.", name(rival)),
                    Ordering::Greater => format!("{} takes only {} and stays.", name(rival), total(rival)),
                };
                let candidate = climb.candidates[index];
                let across = counted(candidate.run.unsigned_abs(), "edge");
                (
                    head("would turning here be shorter"). replace("shorter.", "shorter?"),
                    format!("{} goes to $d_{}$, {across} across to the vertical through $E$, and down it: {}. {verdict}", name(index), candidate.label + 1, counted(total(index), "letter")),
                )
            }
            Move::LeaveDiagram { .. } => (
                head("the way down leaves the stored rows"),
                format!("Here it is at least {} from the labels, and a run that long is never shortest. Lower levels are worse still, so {} wins.", counted(3 * self.p(), "edge"), name(climb.best)),
            ),
            Move::Restore => (
                "Turn the answer round.".to_owned(),
                "The algorithm worked on the inverse. Its shortest path, walked backwards, is a shortest path for the word that you gave.".to_owned(),
            ),
            _ => self.result(),
        }
    }

    fn hand_over(&self) -> Words {
        let u = &self.trace.climb().u;
        let plan = match (u.k, u.exponents.len()) {
            (0, 1) => "Part two asks whether going over the top would be quicker.".to_owned(),
            (0, _) => "Part two follows it up its sheet, measuring the distance from $S$ to each brick on the way.".to_owned(),
            (k, _) => format!("Some shortest path also starts with ${}$, so $S$ moves to the end of that and part two measures from there.", power(Letter::TInv, k as u64)),
        };
        (
            format!(
                "Part one is done: $u$ has {} and type {}.",
                counted(self.u.len(), "letter"),
                u.word_type().name()
            ),
            format!("It is tidy, as Proposition 1 promises, but may not be shortest. {plan}"),
        )
    }

    fn result(&self) -> Words {
        let (geodesic, given) = (self.trace.geodesic(), self.input.len());
        let body = match given - geodesic.len() {
            _ if geodesic.is_empty() => "The path ends where it starts, so the word is the identity and needs no letters at all.".to_owned(),
            0 => "The input was already as short as a word for this element can be.".to_owned(),
            saved => format!("It reaches the same point $E$ with {} fewer than the input’s {given}, and no word is shorter.", counted(saved, "letter")),
        };
        (
            format!("Result: a geodesic of {}.", counted(geodesic.len(), "letter")),
            format!("{}. {body}", markup(geodesic)),
        )
    }
}

fn brick(row: &Row, exponent: i32) -> Words {
    let near = row.at_u.distance;
    let Some(far) = row.beside_u.map(|corner| corner.distance) else {
        return (
            "go straight up".to_owned(),
            format!(
                "$u$ climbs by $t$ from the only label, so no brick is needed. The new point $U$ is {} from $S$.",
                counted(near, "step")
            ),
        );
    };
    let verdict = if row.discarded().is_some() {
        "They differ by more than 1, so one will go."
    } else {
        "They differ by at most 1, so either may lie on a shortest path: keep both."
    };
    let what = match exponent {
        0 => "of two bricks beside $t$, lay the one on the labels".to_owned(),
        _ => format!("lay the brick that holds ${} t$", run(exponent)),
    };
    (what, format!("Up its sides, its top corners are {near} and {far} steps from $S$. {verdict}"))
}
