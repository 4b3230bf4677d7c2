//! The captions that both details share: the first picture's, and those of the beats within a step.

use super::{Telling, Words};
use crate::exhibits::mention::{Mention, Mentions};
use crate::exhibits::viewport::Detail;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::keys::{key_of_arrow, key_of_joint};
use crate::exhibits::watch::part_one::other_bricks;
use crate::exhibits::watch::rewrite::Rewrite;
use crate::scene::Ink;

impl Telling<'_> {
    pub(super) fn tell(&self, act: Act) -> Words {
        let is_paper = self.layout.viewport.detail == Detail::Paper;
        let is_last = match act {
            Act::Whole | Act::Read | Act::Spread => true,
            Act::ListAppears => self.state().rewrite.is_none(),
            Act::Corners => self.watch.trace.climb().rows[self.watch.row_of(self.step.action)]
                .discarded()
                .is_some(),
            Act::Pick | Act::Overwrite | Act::Swing(_) | Act::OtherSheet | Act::Lay => false,
        };
        let whole = |telling: &Self| if is_paper { telling.paper() } else { telling.plain() };
        if is_last {
            return whole(self);
        }
        // The step's headline stands through its beats, without the mentions of its body.
        let headline = || whole(&Self { said: Mentions::default(), ..*self }).0;
        match act {
            Act::ListAppears => list_appears(),
            Act::Pick if is_paper => whole(self),
            Act::Pick => (headline(), self.pick()),
            Act::Overwrite => (headline(), self.overwrite()),
            Act::Swing(index) => (headline(), self.swing(index)),
            Act::OtherSheet if is_paper => {
                let (headline, body) = whole(self);
                (headline, format!("{body} The path is now on another sheet."))
            }
            Act::OtherSheet => ("The path has left this wall.".to_owned(), self.other_sheet()),
            Act::Lay => self.lay(),
            Act::Corners => self.corners(),
            Act::Whole | Act::Read | Act::Spread => whole(self),
        }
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
        let body = match (self.layout.camera.share_of_all_levels() > 0.0, self.state().leaves_sheet)
        {
            (false, false) => {
                "Walk the mortar: $a$ goes right, $t$ up a level, $t^{-1}$ down.".to_owned()
            }
            (true, false) => {
                "To fit everything in, each level is drawn at its own scale.".to_owned()
            }
            (false, true) => self.other_sheet(),
            (true, true) if self.shows_other_sheet() => {
                format!(
                    "Each level has its own scale. The {} bricks are another sheet.",
                    said.colour(Ink::OtherSheet)
                )
            }
            (true, true) => {
                "Each level has its own scale. Some edges lie on other sheets.".to_owned()
            }
        };
        (headline, body)
    }

    fn shows_other_sheet(&self) -> bool {
        !other_bricks(self.watch, &self.layout.camera, &self.state().after).is_empty()
    }

    fn other_sheet(&self) -> String {
        if self.shows_other_sheet() {
            format!(
                "Climbing from the middle of a brick starts another sheet, drawn {}.",
                self.said.colour(Ink::OtherSheet)
            )
        } else {
            "Climbing from the middle of a brick takes it onto another sheet.".to_owned()
        }
    }

    fn rewrite(&self) -> &Rewrite {
        self.state().rewrite.as_ref().expect("the step moves pointers")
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
        let number = said.say(Mention::Number(key_of_arrow(index), index as u64 + 1));
        said.say(Mention::Number(key_of_joint(index), index as u64 + 1));
        format!(
            "Arrow {number}: column {} now points to column {}. {effect}",
            said.column(swing.from),
            said.column(swing.to)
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
        let (said, row) =
            (&self.said, self.watch.trace.climb().rows[self.watch.row_of(self.step.action)]);
        let (first, near) = (said.point("d1"), self.cost(0, row.at_u));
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
                said.say(self.cost(1, other))
            ),
        )
    }
}

pub(super) fn list_appears() -> Words {
    (
        "Part one: write the word on List A.".to_owned(),
        "Each letter gets a column, and an arrow to the next. Following the arrows walks the path."
            .to_owned(),
    )
}
