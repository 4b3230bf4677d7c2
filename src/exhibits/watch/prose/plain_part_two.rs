//! Part two for a student. Every length is counted from S, as in the picture.

use super::{Telling, Words};
use crate::exhibits::mention::Mention;
use crate::exhibits::watch::climbing::Way;
use crate::exhibits::watch::keys::{key_of_across, key_of_loser};
use crate::limits::grouped;
use crate::paper::{Corner, Move, Row};
use crate::scene::Ink;
use std::cmp::Ordering;

const FARTHER: &str = "Without climbing higher, each point farther out costs one more.";

impl Telling<'_> {
    pub(super) fn plain_part_two(&self) -> Words {
        let (said, climb) = (&self.said, self.watch.trace.climb());
        match self.step.action {
            Move::StandardForm => self.plain_hand_over(),
            Move::Brick { row } => self.plain_row(climb.rows[row]),
            Move::Discard { row } => self.plain_discard(climb.rows[row]),
            Move::Store { .. } => (
                format!(
                    "{} is on level {}, but $u$ climbs higher.",
                    said.point("E"),
                    self.row_level()
                ),
                "A shorter path might turn down sooner, so we save these costs to check later."
                    .to_owned(),
            ),
            Move::Top | Move::Candidate { .. } | Move::LeaveDiagram { .. } => {
                match self.watch.ways(self.step.action) {
                    Some((best, Some(rival))) => self.plain_rival(best, rival),
                    ways => self.plain_top(ways.expect("these steps measure a way").0),
                }
            }
            Move::Restore => self.restore(),
            Move::Result => self.plain_result(),
            part_one_move!() => self.plain(),
        }
    }

    fn plain_hand_over(&self) -> Words {
        let (u, start) = (&self.watch.trace.climb().u, || self.said.point("S"));
        if self.watch.u.is_empty() {
            return (
                "Part two has nothing to improve.".to_owned(),
                "The tidy word is empty.".to_owned(),
            );
        }
        let body = match (u.k, u.exponents.len()) {
            (0, 1) => {
                "Call it $u$. It stays on one level, but climbing might be shorter.".to_owned()
            }
            (0, _) => format!(
                "Call it $u$. To find out, we rebuild the wall from {}, one row at a time.",
                start()
            ),
            _ => format!(
                "Call it $u$. Some shortest path drops just as far first, so {} moves there for now.",
                start()
            ),
        };
        ("Part two: is the tidy word shortest?".to_owned(), body)
    }

    fn plain_row(&self, row: Row) -> Words {
        let (said, level) = (&self.said, self.row_level());
        let (first, near) = (said.point("d1"), self.cost_as_sum(row.at_u));
        let Some(other) = row.beside_u else {
            let body = format!("{first}, straight up, costs {near}. {FARTHER}");
            return (format!("Level {level} is laid. Remember one corner."), body);
        };
        let (second, far) = (said.point("d2"), self.cost_as_sum(other));
        if row.discarded().is_some() {
            let headline = format!("Level {level} is laid, with top corners {first} and {second}.");
            return (
                headline,
                format!("Up their own sides, {first} costs {near} and {second} costs {far}."),
            );
        }
        (
            format!("Level {level} is laid. Remember two corners."),
            format!("{first} costs {near} and {second} costs {far}. {FARTHER}"),
        )
    }

    /// Above the first row, a cost is that of a corner below plus the steps from there.
    fn cost_as_sum(&self, corner: Corner) -> String {
        let (cost, steps) = (self.said.say(self.cost(corner)), corner.run.unsigned_abs() + 1);
        match corner.distance - steps {
            0 => cost,
            below => format!("${below}+{steps}={}$", corner.distance),
        }
    }

    fn plain_discard(&self, row: Row) -> Words {
        let (own, by_top, survivor) = self.discarding(row);
        (
            "Forget the dearer corner.".to_owned(),
            format!("Up the side it costs {own}; along the top, only {by_top}. {survivor}"),
        )
    }

    /// The dropped corner's cost by its own side and by the top, and what becomes of the other.
    pub(super) fn discarding(&self, row: Row) -> (String, String, String) {
        let (said, kept) = (&self.said, row.label(0));
        let lost = row.discarded().expect("a corner is dropped");
        let own =
            said.count(Mention::Number(key_of_loser().part("text"), lost.distance.into()), "step");
        let (by_top, name) = (grouped(kept.distance + 1), self.name_of(kept));
        let survivor = match (kept.offset, name) {
            (0, _) | (_, "d2") => format!("Only {} stays.", said.point(name)),
            _ => format!("The corner that stays is now called {}.", said.point(name)),
        };
        (own, by_top, survivor)
    }

    pub(super) fn length(&self, role: &str, way: Way) -> Mention {
        self.edges(role, self.watch.length_of_way(way))
    }

    fn plain_top(&self, way: Way) -> Words {
        let (said, end) = (&self.said, self.said.point("E"));
        if self.watch.u.is_empty() {
            return (
                "There is nowhere to go.".to_owned(),
                format!("{end} is {} itself, so no steps are needed.", said.point("S")),
            );
        }
        let from = said.point(if way.row == 0 { "S" } else { self.name_of(way.corner) });
        let steps = said.count(self.length("best", way), "step");
        let climbs = way.measured.is_some_and(|way| way.hill != 0);
        let descends = self.watch.trace.climb().u.m > 0;
        let headline = match (climbs, way.across, descends) {
            (true, ..) => format!("From {from}, go over one more row to {end}."),
            (false, 0, false) => format!("{end} is the corner {from} itself."),
            (false, 0, true) => format!("From {from}, go straight down to {end}."),
            (false, _, false) => format!("From {from}, go along this level to {end}."),
            (false, _, true) => format!("From {from}, cross the top and go down to {end}."),
        };
        (
            headline,
            format!("The green path takes {steps}. Climbing higher saves no more than it costs."),
        )
    }

    fn plain_rival(&self, best: Way, rival: Way) -> Words {
        let said = &self.said;
        let headline = format!("What if we climb only to level {}?", self.row_level());
        let verdict = match self.watch.length_of_way(rival).cmp(&self.watch.length_of_way(best)) {
            Ordering::Less => "So the rival wins.",
            Ordering::Equal => "A tie changes nothing.",
            Ordering::Greater => "It loses.",
        };
        let (theirs, ours) =
            (said.count(self.length("rival", rival), "step"), said.say(self.length("best", best)));
        if rival.measured.is_none() {
            let across = said.say(Mention::Number(key_of_across().part("text"), rival.across));
            let lower = if rival.row > self.watch.trace.climb().end_row() {
                " Lower is worse still."
            } else {
                ""
            };
            return (
                headline,
                format!(
                    "Going {across} across, the dashed rival takes {theirs}, against {ours}.{lower}"
                ),
            );
        }
        (headline, format!("The dashed rival takes {theirs}, against {ours}. {verdict}"))
    }

    pub(super) fn restore(&self) -> Words {
        let (start, end) = (self.said.point("S"), self.said.point("E"));
        (
            "Turn the answer round.".to_owned(),
            format!(
                "We worked on the path walked backwards, so {start} and {end} change places again."
            ),
        )
    }

    fn plain_result(&self) -> Words {
        let (said, watch) = (&self.said, self.watch);
        let headline = format!(
            "A shortest path, or geodesic, takes {}.",
            said.count(self.edges("geodesic", watch.geodesic.len()), "step")
        );
        let k = watch.trace.climb().u.k;
        let rest = grouped(watch.geodesic.len() - k);
        let descent = match (k, watch.is_turned_round(self.layout.step)) {
            (0, _) => String::new(),
            (_, false) => format!("That is {} down first, plus {rest}. ", grouped(k)),
            (_, true) => format!("That is {rest}, plus {} up last. ", grouped(k)),
        };
        let body = if watch.input.len() == watch.geodesic.len() {
            format!("{descent}The path we began with was already that short.")
        } else {
            let steps = said.say(self.edges("input path", watch.input.len()));
            format!("{descent}The {} path we began with took {steps}.", said.colour(Ink::WordPale))
        };
        (headline, body)
    }
}
