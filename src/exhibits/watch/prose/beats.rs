//! The captions that both details share: the first picture's, and those of the beats within a step.

use super::{Telling, Words};
use crate::exhibits::mention::{Mention, Mentions};
use crate::exhibits::prose::counted;
use crate::exhibits::viewport::Detail;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::keys::{key_of_arrow, key_of_joint};
use crate::exhibits::watch::rewrite::Rewrite;
use crate::paper::Row;
use crate::scene::Ink;
use crate::sheet::Scale;

impl Telling<'_> {
    pub(super) fn tell(&self, act: Act) -> Words {
        let is_paper = self.layout.viewport.detail == Detail::Paper;
        let whole = |telling: &Self| if is_paper { telling.paper() } else { telling.plain() };
        // The step's headline stands through its beats, without the mentions of its body.
        let headline = || whole(&Self { said: Mentions::default(), ..*self }).0;
        match act {
            Act::Whole | Act::Read | Act::Spread => whole(self),
            Act::ListAppears if self.state().rewrite.is_none() => whole(self),
            Act::Corners | Act::Sum(1) if self.row().discarded().is_some() => whole(self),
            Act::ListAppears => self.list_appears(),
            Act::Pick if is_paper => whole(self),
            Act::Pick => (headline(), self.pick()),
            Act::Overwrite => (headline(), self.overwrite()),
            Act::Swing(index) if is_paper => (headline(), self.swing(index)),
            Act::Swing(index) => self.plain_swing(index),
            Act::OtherSheet if is_paper => {
                let (headline, body) = whole(self);
                (headline, format!("{body} The path is now on another sheet."))
            }
            Act::OtherSheet => ("The path has left this wall.".to_owned(), self.other_sheet()),
            Act::Scan => self.scan(),
            Act::Tidy => self.tidy(),
            Act::Lay => self.lay(),
            Act::Straddle => self.straddle(),
            Act::Corners => self.corners(),
            Act::Sum(index) => self.sum(index),
            Act::Worth => self.worth(),
            Act::Change => self.change(),
            Act::OneCorner => self.one_corner(),
        }
    }

    /// The row of part two at work.
    fn row(&self) -> Row {
        self.watch.trace.climb().rows[self.watch.row_of(self.step.action)]
    }

    pub(super) fn start(&self) -> Words {
        let (said, watch) = (&self.said, self.watch);
        if watch.input.is_empty() {
            let headline = format!("The empty word stays at {}.", said.point("S"));
            return (headline, "Nothing is shorter. Type a word, or choose an example.".to_owned());
        }
        let steps = said.count(self.edges("word", watch.input.len()), "step");
        let headline = format!(
            "This path from {} to {} takes {steps}. How few will do?",
            said.point("S"),
            said.point("E")
        );
        let (alone, brief) = match self.layout.camera.scale {
            Scale::True { .. } if self.state().leaves_sheet => {
                return (headline, self.other_sheet());
            }
            Scale::True { .. } => {
                ("Walk the mortar: $a$ goes right, $t$ up a level, $t^{-1}$ down.", "")
            }
            Scale::AllLevels { .. } => (
                "To fit everything in, each level is drawn at its own scale.",
                "Each level has its own scale.",
            ),
            Scale::Elastic(_) => {
                ("To make room for the short steps, bricks are not to scale.", "Not to scale.")
            }
        };
        let is_elastic = self.layout.camera.share_of_elastic() > 0.0;
        let body = if let Some(departure) = self.layout.departure(watch).filter(|_| is_elastic) {
            let change = if departure.is_arrival { "it comes off" } else { "$t$ climbs" };
            format!("{brief} At the ring, {change} another {}.", self.sheet())
        } else if self.shows_side_wall() {
            format!("{brief} Another {} stands in front.", self.sheet())
        } else if self.state().leaves_sheet {
            format!("{brief} Some edges lie on other {}s.", self.sheet())
        } else {
            alone.to_owned()
        };
        (headline, body)
    }

    fn shows_side_wall(&self) -> bool {
        self.layout.relief.plot(&self.layout.camera, 0).walls.stand_out()
    }

    fn other_sheet(&self) -> String {
        let branches = self.state().after.branches(self.watch.p(), &self.watch.end);
        let (sheet, place) = (self.sheet(), if self.shows_side_wall() { ", in front" } else { "" });
        let starts_on_sheet =
            self.watch.is_turned_round(self.layout.step) || branches.vertices_on_sheet()[0];
        // The caption names the ring, whose own note is left out where there is no room.
        let has_ring = self
            .layout
            .departure(self.watch)
            .is_some_and(|ring| ring.is_arrival != starts_on_sheet);
        match (starts_on_sheet, has_ring) {
            (true, true) => {
                format!("The ring is mid-brick, so $t$ climbs another {sheet}{place}.")
            }
            (true, false) => {
                format!("Climbing from the middle of a brick starts another {sheet}{place}.")
            }
            (false, true) => {
                format!("It starts on another {sheet}{place}, branching off at the ring.")
            }
            (false, false) => {
                format!("It starts on another {sheet}{place}, which branches off below.")
            }
        }
    }

    fn rewrite(&self) -> &Rewrite {
        self.state().rewrite.as_ref().expect("the step moves pointers")
    }

    pub(super) fn list_appears(&self) -> Words {
        let columns = self.state().before.list_a().entries().len() as u32;
        let list = self.layout.areas.list_a;
        let body = if list.is_some_and(|list| self.layout.joins_tiles(list, columns)) {
            "Each letter gets a column, and an arrow to the next. Here, neighbours share a tile."
        } else {
            "Each letter gets a column, and an arrow to the next. Following the arrows walks the path."
        };
        ("Part one: write the word on List A.".to_owned(), body.to_owned())
    }

    fn scan(&self) -> Words {
        let column = self.said.column(self.step.cursor);
        (
            "Part one reads along, looking for a detour.".to_owned(),
            format!(
                "Each level notes the columns that reach it. So column {column} reveals one, without any searching back."
            ),
        )
    }

    fn overwrite(&self) -> String {
        let columns: Vec<String> =
            self.rewrite().overwritten.iter().map(|&column| self.said.column(column)).collect();
        format!("Columns {} are rewritten, to go up and to come down.", columns.join(" and "))
    }

    fn swing(&self, index: usize) -> String {
        let (said, swing) = (&self.said, self.rewrite().swings[index]);
        let effect = match (index, self.rewrite().swings.len() - 1 - index) {
            (0, 0) => format!("Whatever is {} is skipped.", said.colour(Ink::Cancel)),
            (_, 0) => "The path is whole again.".to_owned(),
            (0, _) => "For a moment the path is in pieces.".to_owned(),
            _ => "Its number marks the new join on the wall.".to_owned(),
        };
        format!(
            "Arrow {}: column {} now points to column {}. {effect}",
            self.number_of_swing(index),
            said.column(swing.from),
            said.column(swing.to)
        )
    }

    /// After the first, swings read alike, so that Play need not wait for each to be read.
    fn plain_swing(&self, index: usize) -> Words {
        let headline = "Arrows swing, and letters stay put.".to_owned();
        if index == 0 && self.rewrite().swings.len() > 1 {
            let body = "No move changes more than three arrows, however long the word. That keeps the method fast.";
            return (headline, body.to_owned());
        }
        let effect = match self.rewrite().swings.len() {
            1 => format!("Whatever is {} is skipped.", self.said.colour(Ink::Cancel)),
            _ => "The path is in pieces until the last one lands.".to_owned(),
        };
        let body = format!(
            "Number {} marks this arrow and its new join. {effect}",
            self.number_of_swing(index)
        );
        (headline, body)
    }

    fn number_of_swing(&self, index: usize) -> String {
        self.said.say(Mention::Number(key_of_joint(index), index as u64 + 1));
        self.said.say(Mention::Number(key_of_arrow(index), index as u64 + 1))
    }

    fn tidy(&self) -> Words {
        let u = &self.watch.trace.climb().u;
        let top = u.exponents.len() - 1;
        let climbs = format!(
            "climbs with at most {} across on each level",
            counted(self.watch.p() - 1, "step")
        );
        let legs = [
            (u.k > 0, "drops straight"),
            (top > 0, &*climbs),
            (u.exponents[top] != 0, if top > 0 { "crosses the top" } else { "only crosses" }),
            (u.m > 0, "drops straight"),
        ];
        let legs: Vec<&str> = legs.into_iter().filter(|leg| leg.0).map(|leg| leg.1).collect();
        ("This word is tidy.".to_owned(), format!("It {}.", legs.join(", then ")))
    }

    fn straddle(&self) -> Words {
        let (said, start) = (&self.said, self.said.point("S"));
        (
            format!("Why is this brick {}?", said.colour(Ink::Brick)),
            format!(
                "Its top corners flank the vertical through {start}. So, along the wall’s top, one of them takes fewest steps."
            ),
        )
    }

    /// The cost of the corner at U, or of the other.
    fn sum(&self, index: usize) -> Words {
        let corner = self.row().corners(true)[index];
        let steps = corner.run.unsigned_abs() + 1;
        let (name, below) = (self.said.point(self.name_of(corner)), corner.distance - steps);
        (
            ["Each cost builds on one below.", "The other corner is measured likewise."][index]
                .to_owned(),
            format!(
                "From a corner that costs {below}, walk {} to {name}: ${below}+{steps}={}$.",
                counted(steps, "step"),
                corner.distance
            ),
        )
    }

    fn lay(&self) -> Words {
        let headline = format!("The wall rises to level {}.", self.row_level());
        (
            headline,
            format!(
                "{} marks where the tidy word $u$ arrives on this level.",
                self.said.point("U")
            ),
        )
    }

    fn corners(&self) -> Words {
        let (said, row) = (&self.said, self.row());
        let (first, near) = (said.point("d1"), self.cost(row.at_u));
        let Some(other) = row.beside_u else {
            let body = format!(
                "Its cost is the shortest way there from {}: {}.",
                said.point("S"),
                said.count(near, "step")
            );
            return (format!("Call this corner {first}."), body);
        };
        (
            format!(
                "Call the {} brick’s top corners {first} and {}.",
                said.colour(Ink::Brick),
                said.point("d2")
            ),
            format!(
                "From {}, climbing its two sides costs {} and {} steps.",
                said.point("S"),
                said.say(near),
                said.say(self.cost(other))
            ),
        )
    }
}
