//! What is said at each step.

use super::{Pinches, Reduction, Step};
use crate::britton::Pinch;
use crate::exhibits::prose::{Prose, Wording, counted, grouped, spelled, wording};
use crate::exhibits::viewport::Viewport;
use crate::limits::MAX_SEARCHED;
use crate::sheet::branching::Stage;
use crate::word::Exponents;
use crate::word::characters::abbreviated;
use crate::{Alphabet, Letter, Word};

/// A power of `a`, as markup without its dollar signs.
fn along(exponent: i32) -> String {
    if exponent == 0 { "1".into() } else { format!("a^{{{exponent}}}") }
}

/// As [`spelled`], for a word whose exponents may be of any size.
fn spelled_briefly(word: &Word) -> String {
    const KEPT: usize = 6;
    let power = |(letter, count): (Letter, crate::BigUint)| {
        let (name, sign) =
            (if letter.is_t() { 't' } else { 'a' }, if letter.sign() < 0 { "-" } else { "" });
        format!("{name}^{{{sign}{}}}", abbreviated(&count.to_string(), 15))
    };
    let mut powers: Vec<String> = word.runs().take(KEPT).map(power).collect();
    powers.extend(word.runs().nth(KEPT).map(|_| "…".to_owned()));
    format!("${}$", powers.join(" "))
}

impl Pinches {
    pub(super) fn outline_lines(&self) -> [(Step, &'static str); 4] {
        let last = if self.steps.contains(&Step::Hopf) {
            "Not Hopfian"
        } else {
            "Search for a shortest path"
        };
        [
            (Step::Start, "The word as a path"),
            (Step::Cancel, "Remove pinches"),
            (Step::Plane, "Britton’s lemma"),
            (Step::Geodesic, last),
        ]
    }

    /// One for each beat.
    pub(super) fn wordings(&self, step: Step, viewport: &Viewport) -> Vec<Wording> {
        match (step, &self.reduction) {
            (Step::Start, _) => vec![self.start()],
            (Step::Geodesic, _) => vec![self.geodesic()],
            (_, None) => vec![self.verdict_unseen()],
            (Step::Walls, _) => self.walls(viewport),
            (Step::Cancel, _) => vec![wording("Where $a$ meets $a^{-1}$, the two cancel.", "")],
            (Step::Pinch(index), Some(reduction)) => {
                pinch(&reduction.trace.pinches[index], reduction.trace.exponents)
            }
            (Step::Plane, Some(reduction)) => plane(reduction),
            (Step::Turn, _) => vec![self.turn(viewport)],
            (Step::Verdict, Some(reduction)) => vec![self.verdict(reduction)],
            (Step::Hopf, _) => self.hopf(),
        }
    }

    fn group(&self) -> String {
        self.problem.exponents().to_string().replace('-', "−")
    }

    /// What the word is called, and the side that it is compared with.
    fn names(&self) -> [String; 2] {
        match &self.problem.comparison {
            None => ["the word".into(), "1".into()],
            Some(it) if !it.equation.is_chain() => {
                it.equation.compared.map(|side| ["the left side", "the right side"][side].into())
            }
            Some(it) => it.equation.compared.map(|side| format!("side {}", side + 1)),
        }
    }

    /// The conclusion, as a clause.
    fn outcome(&self, is_equal: bool) -> String {
        let not = if is_equal { "" } else { "not " };
        match &self.problem.comparison {
            None => format!("the word is {not}the identity"),
            Some(it) if !it.equation.is_chain() => format!("the two sides are {not}equal"),
            Some(it) => {
                let [one, other] = it.equation.compared.map(|side| side + 1);
                format!("sides {one} and {other} are {not}equal")
            }
        }
    }

    fn bricks(&self) -> String {
        let Exponents { m, n } = self.problem.exponents();
        let (below, above) = (counted(n.abs(), "edge"), grouped(&m.to_string()));
        let flips = if n < 0 { " The direction of $a$ flips on each level." } else { "" };
        format!("Each brick has {below} below and {above} above.{flips}")
    }

    fn start(&self) -> Wording {
        let [own, other] = self.names();
        match (&self.reduction, &self.problem.comparison) {
            (None, None) => wording("This gets too long to draw.", self.bricks()),
            (None, Some(it)) => wording(it.equation.verdict(), "It gets too long to draw."),
            (_, None) => {
                wording(format!("In {}, is this path a loop?", self.group()), self.bricks())
            }
            (_, Some(it)) => wording(
                it.equation.verdict(),
                format!("Walk {own}, then {other} backwards. Only equal sides make a loop."),
            ),
        }
    }

    fn walls(&self, viewport: &Viewport) -> Vec<Wording> {
        let (layout, Exponents { m, n }) =
            (self.layout(Step::Walls, viewport), self.problem.exponents());
        let mut beats = Vec::new();
        if self.problem.comparison.is_some() {
            beats.push(wording(format!("This is a wall of {}.", self.group()), self.bricks()));
        }
        let departures =
            layout.stage.lines.departures(layout.word.as_ref().map_or(0, |shown| shown.path));
        if !departures.is_empty() {
            let goes_down = departures.iter().any(|&(_, goes_down)| goes_down);
            let both_ways = if goes_down && n.abs() > 1 {
                " In this group, walls branch downwards too."
            } else {
                ""
            };
            beats.push(wording(
                "A large ring marks a change of walls.",
                format!("There, the path’s wall has no mortar going its way.{both_ways}"),
            ));
            beats.push(wording(
                "Each new wall is drawn in front, and a little lower.",
                "What it hides is dotted.",
            ));
        }
        let down = grouped(&m.to_string());
        let grey = match m.max(n.abs()).unsigned_abs() {
            1 => "",
            ..=Stage::MOST_TWIGS => " Any grey ones are unused.",
            _ => " Only some are drawn.",
        };
        beats.push(wording(
            "From the side, each line is a dot in a tree.",
            format!("Each dot branches {} up and {down} down.{grey}", counted(n.abs(), "way")),
        ));
        beats
    }

    fn turn(&self, viewport: &Viewport) -> Wording {
        let layout = self.layout(Step::Turn, viewport);
        let turn = layout.word.as_ref().map_or(&[][..], |shown| &shown.word[shown.marked.clone()]);
        let Some(&closing) = turn.last() else {
            return wording(
                "The path never turns back, so it has no pinch.",
                "A pinch crosses a row, follows whole bricks, and crosses back.",
            );
        };
        let edges = grouped(&self.problem.exponents().passing(closing).0.abs().to_string());
        wording(
            format!("The orange turn, {}, is not a pinch.", spelled(turn)),
            format!(
                "A pinch follows whole bricks before it turns back: here, a multiple of {edges} edges."
            ),
        )
    }

    fn verdict(&self, Reduction { reduced, trace, .. }: &Reduction) -> Wording {
        let outcome = self.outcome(reduced.is_empty());
        if reduced.is_empty() {
            return wording(
                format!("Nothing is left, so {outcome}."),
                "The path is a loop: $E$ is $S$.",
            );
        }
        if !reduced.iter().any(|letter| letter.is_t()) {
            let power = spelled(reduced);
            return wording(
                format!("So {outcome}."),
                format!("It comes to {power}, and a walk along one line never returns."),
            );
        }
        let no_pinch =
            if trace.pinches.is_empty() { "There is no pinch" } else { "No pinch is left" };
        wording(
            format!("{no_pinch}, so {outcome}."),
            "By Britton’s lemma, a path with a $t$ and no pinch never loops.",
        )
    }

    fn verdict_unseen(&self) -> Wording {
        let element = &self.problem.element;
        let (is_equal, body) = match &self.problem.comparison {
            Some(it) => {
                (it.holds, "Equal words, and only those, have the same normal form.".to_owned())
            }
            None if element.is_identity() => {
                (true, "Once its pinches are gone, nothing is left.".to_owned())
            }
            None => {
                (false, format!("Its normal form is {}.", spelled_briefly(&element.normal_form())))
            }
        };
        wording(format!("By Britton’s lemma, {}.", self.outcome(is_equal)), body)
    }

    fn geodesic(&self) -> Wording {
        let of = self
            .problem
            .comparison
            .as_ref()
            .map_or(String::new(), |_| format!(" for {}", self.names()[0]));
        // An equation's last words are its answer.
        let answer =
            self.problem.comparison.as_ref().map(|it| format!("And {}.", self.outcome(it.holds)));
        match self.problem.geodesic() {
            Ok(geodesic) => wording(
                format!("A shortest path{of} takes {}.", counted(geodesic.len(), "step")),
                match answer {
                    Some(answer) => format!("A search found nothing shorter. {answer}"),
                    None => "Elder’s algorithm is not for this group. A search from both ends found nothing shorter.".into(),
                },
            ),
            Err(_) => wording(
                format!("Every path{of} takes more than {MAX_SEARCHED} steps."),
                match answer {
                    Some(answer) => format!("Search is not a fast method. {answer}"),
                    None => "Here we find shortest paths by search, which is not a fast method. It stops there.".into(),
                },
            ),
        }
    }

    fn hopf(&self) -> Vec<Wording> {
        let n = self.problem.exponents().n;
        vec![
            wording(
                "Go back to the start, and halve each power of $a$.",
                "This path is no loop, yet doubling each $a$ makes it one.",
            ),
            wording(
                "Doubling each $a$ is a homomorphism.",
                format!("It respects the relation, since $t a^4 t^{{-1}} = {}$.", along(2 * n)),
            ),
            wording(
                "Doubling reaches every element.",
                format!(
                    "It reaches $t$ and $a^2$, and so $t a^2 t^{{-1}} = {0}$, and ${0} {1} = a$.",
                    along(n),
                    along(1 - n)
                ),
            ),
            wording(
                format!("So {} is not Hopfian.", self.group()),
                "Doubling maps the group onto itself, but is not one-to-one.",
            ),
        ]
    }
}

fn pinch(pinch: &Pinch, exponents: Exponents) -> Vec<Wording> {
    let Pinch { opening, inner, outer, before, after, .. } = *pinch;
    let (is_hill, bricks) =
        (opening == Letter::T, (inner / exponents.passing(opening.inverse()).0).abs());
    let (first, last) = if is_hill { ("t", "t^{-1}") } else { ("t^{-1}", "t") };
    let joined = if before == 0 && after == 0 {
        String::new()
    } else if before + outer + after == 0 {
        "That cancels with its neighbours.".to_owned()
    } else {
        format!("With its neighbours, that makes ${}$.", along(before + outer + after))
    };
    if inner == 0 {
        let joined = match before + after {
            _ if before == 0 || after == 0 => String::new(),
            0 => "Then its two neighbours cancel too.".to_owned(),
            sum => format!("Its two neighbours join to make ${}$.", along(sum)),
        };
        return vec![
            wording(
                format!("The orange part, ${first} {last}$, is a pinch."),
                "It crosses a row and comes straight back.",
            ),
            wording(format!("So ${first} {last}$ cancels."), joined),
        ];
    }
    let grows = (before + outer + after).abs() > before.abs() + inner.abs() + after.abs() + 2;
    let joined =
        if grows { format!("{joined} The word grows, but has less climbing.") } else { joined };
    let word = format!("{first} {} {last}", along(inner));
    let [side, other] = if is_hill { ["top", "bottom"] } else { ["bottom", "top"] };
    vec![
        wording(
            format!("The orange part, ${word}$, is a pinch."),
            format!(
                "It crosses a row, follows the {side} of {}, and crosses back.",
                counted(bricks, "whole brick")
            ),
        ),
        wording(format!("Take the {other} instead: ${word} = {}$.", along(outer)), joined.trim()),
    ]
}

fn plane(Reduction { reduced, .. }: &Reduction) -> Vec<Wording> {
    let branches = counted(reduced.iter().filter(|letter| letter.is_t()).count(), "row");
    vec![
        wording(
            "Pressed flat, the path closes up.",
            "In BS(1,$p$) that always makes a loop. That is why $t a t^{-1}$ and $a$ commute there.",
        ),
        wording(
            "But here $E$ is on another wall.",
            format!(
                "It is drawn lower only because it stands in front. In the tree it is {branches} away."
            ),
        ),
    ]
}

impl Prose for Pinches {
    fn alphabet(&self) -> &Alphabet {
        self.problem.text.alphabet()
    }

    fn tell(&self, step: usize, viewport: &Viewport) -> Wording {
        self.wordings(self.steps[step], viewport).pop().expect("a step has a beat")
    }

    fn describe(&self, step: usize) -> String {
        let what = match self.steps[step] {
            Step::Geodesic if self.problem.geodesic().is_ok() => "a geodesic from $S$ to $E$",
            _ if self.reduction.is_none() => {
                return format!("A wall of {} with no path on it.", self.group());
            }
            Step::Pinch(_) => "a path, and a pinch picked out on it",
            _ => "a path from $S$ to $E$",
        };
        format!(
            "Walls of {} with {what}. Beside them is the tree of the lines that it visits.",
            self.group()
        )
    }
}
