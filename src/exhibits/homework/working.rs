//! A solution in the few lines that a student could write.

use crate::exercises::solution::{Solution, Turn, totals_of};
use crate::exhibits::prose::{self, counted};
use crate::scene::handout::Block;
use crate::scene::{Text, signed};
use crate::sheet::power;
use crate::word::limits::grouped;
use crate::{Alphabet, Element, Letter, Word};

/// A line may break after this many powers of a word.
const UNBROKEN: usize = 6;
/// A sum of up to this many edges has a term for each.
const MOST_REPEATED: u32 = 6;
const HEADER: [&str; 6] = ["turn on level", "climb to", "costs", "cross", "drop", "steps"];

pub(crate) struct Working {
    /// The word and its totals; where E is; the heights; and the answer.
    pub parts: [Vec<Block>; 4],
}

struct Writer<'a> {
    solution: &'a Solution,
    alphabet: &'a Alphabet,
    /// What the word and the position are called.
    w: &'static str,
    x: &'static str,
    steps: usize,
}

impl Working {
    pub fn new(solution: &Solution, alphabet: &Alphabet) -> Self {
        let (w, x) = (alphabet.name_of_word(), alphabet.name_of_position());
        let mut writer = Writer { solution, alphabet, w, x, steps: 0 };
        Self { parts: [writer.totals(), writer.end(), writer.heights(), writer.answer()] }
    }
}

impl Writer<'_> {
    fn set(&self, markup: &str) -> Text {
        set(markup, self.alphabet)
    }

    fn step(&mut self, markup: &str) -> Block {
        self.steps += 1;
        Block::Step(self.steps, self.set(markup))
    }

    fn totals(&mut self) -> Vec<Block> {
        let totals = totals_of(&self.solution.word).into_iter();
        let totals =
            totals.map(|(level, total)| format!("{} on level {}", signed(total), signed(level)));
        let up =
            if self.alphabet.spell(Letter::T).1 < 0 { "Here $t$ goes up a level. " } else { "" };
        let line = match Vec::from_iter(totals).join(", ") {
            none if none.is_empty() => "There is no $a$ on any level.".into(),
            totals => format!("Total the powers of $a$ on each level: {totals}."),
        };
        vec![
            Block::Formula(statement(&self.solution.word, self.alphabet)),
            self.step(&(up.to_owned() + &line)),
        ]
    }

    fn end(&mut self) -> Vec<Block> {
        let Self { solution: Solution { word, end, .. }, w, x, .. } = *self;
        let terms = Vec::from_iter(totals_of(word).into_iter().filter(|term| term.1 != 0));
        let products = terms.iter().map(|&(level, total)| (total, product(end.p(), level, total)));
        let sum = if terms.is_empty() {
            "$0$".into()
        } else {
            format!("{} $= {}$", sum(products), x_of(end))
        };
        let level = end.level().to_string().replace('-', "−");
        vec![self.step(&format!("So ${w}$ ends at $E$, on level {level}, with ${x} =$ {sum}."))]
    }

    fn heights(&mut self) -> Vec<Block> {
        let Self { solution, w, x, .. } = *self;
        let Solution { end, turns, answer, .. } = solution;
        if is_straight(solution) {
            return vec![self.step(match (answer.is_empty(), solution.is_turned()) {
                (true, _) => "$E$ is $S$ itself, so the empty word will do.",
                (_, false) => "$E$ is straight above $S$, and each level up takes a step.",
                (_, true) => "$E$ is straight below $S$, and each level down takes a step.",
            })];
        }
        let mut blocks = Vec::new();
        if solution.is_turned() {
            let (level, at, own) = (turns.all[0].level, x_of(&end.inverse()), x_of(end));
            let (sign, size) = own.strip_prefix('−').map_or(("-", &*own), |size| ("", size));
            let scaled = format!("{sign}{}·{size}", worth(end.p(), level));
            blocks.push(self.step(&format!(
                "That is below $S$, so solve ${w}^{{-1}}$ instead. It ends on level {level}, with ${x} = {scaled}$ $= {at}$."
            )));
        }
        let dip = match turns.bottom {
            0 => String::new(),
            bottom => {
                format!("That fraction needs level {}, so go down there first. ", signed(bottom))
            }
        };
        blocks
            .push(self.step(&(dip + "Try each height at which to turn, from the better corner:")));
        let row = |turn: &Turn| {
            let cells = [
                signed(turn.level),
                format!("${x} = {}$", x_of(&turns.corner(turn))),
                grouped(turn.cost),
                grouped(turn.cross.magnitude()),
                grouped(turn.drop),
                grouped(turn.steps()),
            ];
            (cells.map(|cell| self.set(&cell)).into(), turn.level == turns.winner().level)
        };
        let header = (HEADER.map(|name| self.set(name)).into(), false);
        blocks.push(Block::Table(
            [header].into_iter().chain(solution.tried().iter().map(row)).collect(),
        ));
        let lower = (solution.tried().len() < turns.all.len()).then(|| {
            format!(" Lower down, the crossing alone takes over {}.", counted(answer.len(), "step"))
        });
        blocks.push(Block::Aside(self.set(&format!(
            "A corner is where the crossing starts: less than an edge of that level from ${x} = 0$. It costs the fewest steps that reach it from $S$ and go no higher. Any higher turn takes longer.{}",
            lower.unwrap_or_default()
        ))));
        blocks
    }

    fn answer(&mut self) -> Vec<Block> {
        let Solution { answer, count, tidy_length, .. } = self.solution;
        let mut blocks = Vec::from_iter((!is_straight(self.solution)).then(|| self.winner()));
        blocks.push(Block::Formula(self.set(&format!(
            "{}, length {}",
            spelled(answer),
            grouped(answer.len())
        ))));
        let letters = counted(answer.len(), "letter");
        let others = match count.try_into() {
            Ok(1) => format!("No other word of {letters} will do."),
            _ => format!("It is one of {} words of {letters} that will do.", grouped(count)),
        };
        let tidy = (*tidy_length > answer.len())
            .then(|| format!(" Tidying alone gives {}.", grouped(tidy_length)));
        blocks.extend(
            (!answer.is_empty())
                .then(|| Block::Aside(self.set(&(others + &tidy.unwrap_or_default())))),
        );
        blocks
    }

    fn winner(&mut self) -> Block {
        let Solution { end, turns, .. } = self.solution;
        let (p, winner) = (end.p(), turns.winner());
        let terms = Vec::from_iter(totals_of(&turns.geodesic()));
        let is_short = terms.iter().map(|term| term.1.unsigned_abs()).sum::<u32>() <= MOST_REPEATED;
        let parts = terms.iter().flat_map(|&(level, run)| match is_short || run.abs() == 1 {
            true => vec![(run, worth(p, level)); run.unsigned_abs() as usize],
            false => vec![(run, product(p, level, run))],
        });
        let is_tied = turns.all[turns.best + 1].steps() == winner.steps();
        let (goal, ending) = match self.solution.is_turned() {
            true => (end.inverse(), " Walk that path backwards."),
            false => (end.clone(), ""),
        };
        let verdict = if is_tied { "is as good as any" } else { "wins" };
        let parts = Vec::from_iter(parts);
        let sum =
            (parts.len() > 1).then(|| format!(": ${} =$ {}", x_of(&goal), sum(parts.into_iter())));
        self.step(&format!("Level {} {verdict}{}.{ending}", winner.level, sum.unwrap_or_default()))
    }
}

/// Whether E is on the vertical through S.
pub(super) fn is_straight(solution: &Solution) -> bool {
    solution.answer.iter().all(|letter| letter.is_t())
}

pub(super) fn set(markup: &str, alphabet: &Alphabet) -> Text {
    Text::set(markup, &alphabet.into())
}

/// `w =` and the word.
pub(super) fn statement(word: &[Letter], alphabet: &Alphabet) -> Text {
    set(&format!("${} =$ {}", alphabet.name_of_word(), spelled(word)), alphabet)
}

/// Whole, in pieces between which a line can break.
fn spelled(word: &[Letter]) -> String {
    let powers =
        Vec::from_iter(Word::from_letters(word).runs().map(|(letter, count)| power(letter, count)));
    let pieces = Vec::from_iter(powers.chunks(UNBROKEN).map(|piece| piece.join(" ")));
    format!("${}$", if word.is_empty() { "1".into() } else { pieces.join("$ $") })
}

fn x_of(element: &Element) -> String {
    element.x_text(usize::MAX)
}

/// A sheet of paper has no p on it, so the number is written however long it is.
fn worth(p: u32, level: i32) -> String {
    prose::worth(p, level).replace('p', &p.to_string())
}

/// What a run adds to x, without its sign.
fn product(p: u32, level: i32, run: i32) -> String {
    format!("{}·{}", run.unsigned_abs(), worth(p, level))
}

/// Each term has the sign of the number beside it. A line can break before any.
fn sum(terms: impl Iterator<Item = (i32, String)>) -> String {
    let signed = terms.enumerate().map(|(index, (sign, size))| match (index, sign < 0) {
        (0, false) => format!("${size}$"),
        (0, true) => format!("$-{size}$"),
        (_, false) => format!("$+ {size}$"),
        (_, true) => format!("$- {size}$"),
    });
    Vec::from_iter(signed).join(" ")
}
