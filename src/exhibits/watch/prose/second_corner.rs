//! The last captions where the second corner wins. Both details share them.

use super::{Telling, Words};
use crate::exhibits::watch::second_corner::SecondCorner;

impl Telling<'_> {
    fn win(&self) -> &SecondCorner {
        self.watch.second_corner().expect("these beats are played only where it wins")
    }

    pub(super) fn worth(&self) -> Words {
        let (win, end) = (self.win(), self.said.point("E"));
        (
            "Now count distance: higher edges are worth more.".to_owned(),
            format!(
                "This path’s edges add up to ${}$, and {end} is {}.",
                win.total,
                win.place_of_end()
            ),
        )
    }

    pub(super) fn change(&self) -> Words {
        let win = self.win();
        let [paid, change] = win.change.as_ref().expect("this beat is played only with change");
        let first = &win.terms[0][0];
        let headline = if first.start == 0 && win.is_change(first) {
            format!("It starts by walking away from {}.", self.said.point("E"))
        } else {
            "It goes both left and right.".to_owned()
        };
        let due = win.total.trim_start_matches('−');
        (
            headline,
            format!("That is like paying ${due}$ with ${paid}$, and taking ${change}$ in change."),
        )
    }

    pub(super) fn one_corner(&self) -> Words {
        let said = &self.said;
        let ours = said.count(self.edges("geodesic", self.watch.geodesic.len()), "step");
        let theirs = said.say(self.edges("one corner", self.win().rival.len()));
        (
            format!("That is what the second corner is for: {ours}, not {theirs}."),
            "Following the tidy word upwards, the best is the dashed path.".to_owned(),
        )
    }
}
