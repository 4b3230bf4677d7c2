//! What each reason says: a question, a sentence or two for each beat, and its place in the paper.
//! With the question, a beat has at most 25 words.

use super::corners::TwoWaysUp;
use super::heights::Heights;
use super::leaving::Leaving;
use super::linear::Linear;
use super::pair::Pair;
use super::shifting::Shifting;
use super::side_trip::SideTrip;
use super::wider::Wider;
use super::{Reason, Why};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, wording};
use crate::exhibits::viewport::{Detail, Viewport};
use crate::limits::grouped;
use crate::paper::Move;
use crate::scene::signed;

/// The body of each beat, and the part of the paper that says the same.
type Answer = (Vec<String>, &'static str);

impl Why {
    pub(super) fn wordings(&self, reason: usize, detail: Detail) -> Vec<Wording> {
        let (mut bodies, source) = self.answer(&self.reasons[reason]);
        if let Some(last) =
            bodies.last_mut().filter(|_| detail == Detail::Paper && !source.is_empty())
        {
            *last += &format!(" In the paper: {source}.");
        }
        bodies.into_iter().map(|body| wording(self.describe(reason), body)).collect()
    }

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
            (Reason::LeavesSheet(_), _) => "Why does a path leave the wall?",
            (Reason::OneSheet(_), _) => "Why is one wall enough?",
            (Reason::Wider(_), _) => "What changes when $p$ grows?",
            (Reason::Shifting(_), _) => "Why move arrows instead of letters?",
            (Reason::Corners(_), Move::Discard { .. }) => "Why can this corner be forgotten?",
            (Reason::Corners(ways), _)
                if self.watch.trace.climb().rows[ways.row].beside_u.is_none() =>
            {
                "Why is one corner enough here?"
            }
            (Reason::Corners(_), _) => "Why are two corners enough?",
            (Reason::Heights(_), Move::Result) => "Why is nothing shorter?",
            (Reason::Heights(_), _) => "Why try only these heights?",
            (Reason::Ball(_), _) => "Does a search agree?",
            (Reason::Linear(_), _) => "Why is the time linear?",
        }
    }

    fn answer(&self, reason: &Reason) -> Answer {
        match reason {
            Reason::Climbing(pair) | Reason::ShortCut(pair) => self.short_cut(pair),
            Reason::TwoOrders(pair) => self.two_orders(pair),
            Reason::Backwards(backwards) => self.backwards(backwards.inverse.len()),
            Reason::LeavesSheet(leaving) => self.leaves_sheet(leaving),
            Reason::OneSheet(trip) => self.one_sheet(trip),
            Reason::Wider(wider) => Self::wider(wider),
            Reason::Shifting(shifting) => Self::shifting(shifting),
            Reason::Corners(ways) => self.corners(ways),
            Reason::Heights(heights) => self.heights(heights),
            Reason::Ball(_) => self.ball(),
            Reason::Linear(linear) => self.linear(linear),
        }
    }

    fn p(&self) -> String {
        grouped(self.watch.p())
    }

    fn short_cut(&self, pair: &Pair) -> Answer {
        let p = self.p();
        let (cause, source) = match self.watch.step(self.step).action {
            Move::Start | Move::Fold { .. } => (
                format!("An edge one level up spans {p} edges here. Going up and down costs 2 steps, which a long walk repays."),
                "Subroutine 2",
            ),
            Move::Carry { .. } | Move::Pinch { .. } => {
                (format!("A brick has {p} edges along its foot, but only one along its top."), "the group’s relation")
            }
            Move::Cancel { .. } => ("A letter and its inverse walk one edge there and back.".to_owned(), "Subroutine 1"),
            _ => (
                "One crossing can do the work of three, since edges on one level all go equally far.".to_owned(),
                "the Commutation lemma",
            ),
        };
        let [long, short] = [0, 1].map(|index| counted(pair.words[index].len(), "step"));
        (vec![cause, format!("Both paths end at one vertex, in {long} and in {short}.")], source)
    }

    fn two_orders(&self, pair: &Pair) -> Answer {
        let [orange, blue, both] = pair.shifts(self.watch.p()).unwrap_or_default();
        let beats = vec![
            "Each stretch ends on the level where it starts, so it only shifts the walker sideways.".to_owned(),
            format!("Counted in edges of that level, orange goes {orange} and blue goes {blue}."),
            format!("Either order makes {both}, and lands on the same vertex."),
        ];
        (beats, "the Commutation lemma, from Miller and Groves")
    }

    fn backwards(&self, edges: usize) -> Answer {
        let rise = self.watch.end.level.0;
        let beats = vec![
            format!(
                "This path ends {} below $S$, but tidying is for paths that end no lower.",
                counted(rise, "level")
            ),
            format!(
                "Its inverse walks the same {} backwards. So a shortest path back is a shortest path there.",
                counted(edges, "edge")
            ),
            format!(
                "Count the levels from the new $S$. Now the path ends on level {rise}, and can be tidied."
            ),
        ];
        (beats, "the section on the $t$-exponent sum")
    }

    fn leaves_sheet(&self, Leaving { word, geodesic, is_borrowed }: &Leaving) -> Answer {
        let beats = vec![
            format!(
                "Every vertex has an edge up, but on one wall only 1 in {} has mortar above it.",
                self.p()
            ),
            format!(
                "In {}, the ringed one has none. So there, $t$ climbs another wall, in front.",
                if *is_borrowed { "this example" } else { "your word" }
            ),
            format!(
                "A waste: the path gets this high anyway, and could cross then. Green takes {}, not {}.",
                counted(geodesic.len(), "step"),
                word.len()
            ),
            "More walls branch off every level, cut short here. From the side, they make a tree."
                .to_owned(),
        ];
        (beats, "the Preliminaries")
    }

    fn one_sheet(&self, SideTrip { word, tidy, .. }: &SideTrip) -> Answer {
        let is_turned = self.watch.is_turned_round(self.step);
        let keeping = match (self.watch.trace.climb().u.k, is_turned) {
            (0, _) => "Orange keeps to one wall",
            (_, false) => "After its first straight drop, orange keeps to one wall",
            (_, true) => "Until its last straight climb, orange keeps to one wall",
        };
        let beats = vec![
            "Walls branch like a tree, so every path covers the one branch from $S$ to $E$.".to_owned(),
            "Blue also takes a side trip. Only its height matters, since edges on one level all go equally far.".to_owned(),
            format!("So all side trips merge into at most one, straight above ${}$, as orange shows.", if is_turned { "S" } else { "E" }),
            format!("{keeping}. It takes {}, and blue takes {}.", counted(tidy.len(), "step"), grouped(word.len())),
        ];
        (beats, "the corollary on pushing $a$s")
    }

    fn wider(Wider { outcomes: [narrow, wide], .. }: &Wider) -> Answer {
        let beats = vec![
            format!(
                "Here is one word on two walls. A brick’s foot has {} edges on one, and {} on the other.",
                narrow.p,
                grouped(wide.p)
            ),
            format!(
                "An edge is worth $p$ times one below it, so $E$ moves from $x={}$ to $x={}$.",
                narrow.x, wide.x
            ),
            format!(
                "The method is the same, with two corners a level. The shortest paths take {} and {}.",
                grouped(narrow.geodesic.len()),
                counted(wide.geodesic.len(), "step")
            ),
        ];
        (beats, "the Introduction, which fixes any $p$ from 2 up")
    }

    fn shifting(Shifting { effort, is_borrowed, .. }: &Shifting) -> Answer {
        let opening = if *is_borrowed {
            "This word needs no slide, so here is another’s"
        } else {
            "The orange stretch slides along the word"
        };
        let beats = vec![
            format!("{opening}. In a long word, one can pass thousands of letters."),
            format!(
                "An array shifts the stretch and each letter that it passes: {} here.",
                counted(effort.shifted, "letter")
            ),
            format!(
                "List A moves {}, and never more than 3, however far the stretch goes.",
                counted(effort.pointers, "arrow")
            ),
        ];
        (beats, "the pointers of part one")
    }

    fn corners(&self, &TwoWaysUp { row, by_corner, from_below, .. }: &TwoWaysUp) -> Answer {
        let [by_corner, from_below] = [by_corner, from_below].map(grouped);
        if let Move::Discard { .. } = self.watch.step(self.step).action {
            let beats = vec![
                format!("Up its own side, the dearer corner costs {from_below}."),
                format!("By way of the other corner, it costs only {by_corner}."),
                "Any path through it can go that way instead, so the cheaper corner speaks for both.".to_owned(),
            ];
            return (beats, "the proof for type P");
        }
        let (opening, through) = match self.watch.trace.climb().rows[row].beside_u {
            Some(_) => (
                format!(
                    "With under {} steps across on each level, $U$ stays within one edge of the vertical through $S$.",
                    self.p()
                ),
                "one of the two corners",
            ),
            None => (
                "The word goes straight up to $U$ from the one best corner below.".to_owned(),
                "$U$",
            ),
        };
        let beats = vec![
            opening,
            format!(
                "To get farther out, walk below and climb later. That costs {from_below}, as each brick’s foot takes {} steps.",
                self.p()
            ),
            format!("Climbing first costs only {by_corner}, as each brick’s top takes one step."),
            format!(
                "So, without climbing higher, each vertex here is best reached through {through}."
            ),
        ];
        (beats, "the proof for type P")
    }

    fn heights(&self, heights: &Heights) -> Answer {
        let (watch, is_turned) = (&self.watch, self.watch.is_turned_round(self.step));
        let mut beats = Vec::new();
        if watch.step(self.step).action == Move::Result {
            let (tidying, legs) = match (is_turned, watch.trace.climb().u.k > 0) {
                (false, false) => (
                    TIDYING,
                    "A tidy path can only climb this wall, cross, and drop straight to $E$.",
                ),
                (false, true) => (
                    TIDYING,
                    "Here a tidy path first drops onto this wall. Then it can only climb, cross, and drop straight to $E$.",
                ),
                (true, false) => (
                    TIDYING_BACKWARDS,
                    "Walked forwards, such a path can only rise straight from $S$, cross, and come down this wall.",
                ),
                (true, true) => (
                    TIDYING_BACKWARDS,
                    "Walked forwards, it can only rise straight, cross, come down this wall, and then climb straight to $E$.",
                ),
            };
            beats.extend([tidying, legs].map(str::to_owned));
        }
        let [highest, best] = [heights.highest_tried, heights.best]
            .map(|level| signed(level.0 + watch.renumbering(self.step)));
        let downwards = if heights.stops_early {
            format!(
                "Heights are tried downwards, until the crossing has {} or more edges in a row, which climbing shortens.",
                grouped(3 * watch.p())
            )
        } else {
            format!(
                "Heights are tried downwards, as far as the level of ${}$, which every path reaches.",
                if is_turned { "S" } else { "E" }
            )
        };
        beats.extend([
            "The corners give the best climbs, leaving only the height of the turn. Each bar is one height’s best.".to_owned(),
            downwards,
            format!("Above level {highest}, climbing saves no more than it costs. So nothing beats level {best}, with {}.", counted(watch.geodesic.len(), "step")),
        ]);
        (beats, "the proof for type PN")
    }

    fn ball(&self) -> Answer {
        let beats = vec![
            "Without this algorithm, mark the vertices 1 step from $S$, then 2 steps, and so on."
                .to_owned(),
            format!(
                "This ball first touches $E$ at {}: the length of our answer.",
                self.watch.geodesic.len()
            ),
        ];
        (beats, "")
    }

    fn linear(&self, linear: &Linear) -> Answer {
        let cost = linear.cost();
        let tenth = cost.measured.iter().find(|work| 10 * work.length == cost.last().length);
        let [tenth, whole] =
            [tenth.expect("it is charted"), cost.last()].map(|work| grouped(work.machine));
        let beats = vec![
            "Each move shortens the word, apart from about one a level. So $n$ letters need at most $2n$ moves."
                .to_owned(),
            "Finding a move needs no search. Each level notes its visits, and long walks along a level are shortened first.".to_owned(),
            "Following an arrow is one step, and part two measures only two corners a level."
                .to_owned(),
            format!(
                "Ten times the letters take about ten times the work: {tenth} memory cells for 1,000 letters, {whole} for 10,000."
            ),
        ];
        (beats, "the propositions of parts one and two, for a random access machine")
    }
}

const TIDYING: &str = "Tidying never lengthens a path to this $E$, so some shortest path is tidy.";
const TIDYING_BACKWARDS: &str = "Tidying never lengthens a path back from this $E$, so some shortest path is tidy when walked backwards.";

impl Prose for Why {
    fn alphabet(&self) -> &Alphabet {
        &self.watch.alphabet
    }

    fn tell(&self, step: usize, viewport: &Viewport) -> Wording {
        self.wordings(step, viewport.detail).pop().expect("a reason has a beat")
    }

    fn describe(&self, step: usize) -> String {
        self.question(&self.reasons[step]).to_owned()
    }
}
