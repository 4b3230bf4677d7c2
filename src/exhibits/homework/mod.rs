//! A student's sheet and its solution, on paper and at the end of Watch.

pub(crate) mod by_hand;
mod wall;
mod working;

pub(crate) use working::Working;

use crate::exercises::solution::{Solution, turns_of};
use crate::scene::Text;
use crate::scene::handout::{Block, Handout};
use crate::{Alphabet, Letter};

const IN_FRONT: &str = " Here $S$ stands in front, and its edge down leads to the wall.";

/// The page that a student gets, which holds no answer.
pub(crate) fn sheet(
    p: u32,
    word: &[Letter],
    alphabet: &Alphabet,
    corner: String,
    name: &str,
) -> Handout {
    let set = |markup: &str| working::set(markup, alphabet);
    let task = format!("With $t a t^{{-1}} = a^{{{p}}}$, find a shortest word that equals");
    let advice = format!(
        "On the wall, $a$ goes one edge right and $t$ one level up. $S$ is at ${} = 0$, and an edge of \
         level 0 has length 1. Mark the end $E$ of the word, and draw your path to it.{}",
        alphabet.name_of_position(),
        if turns_of(p, word).bottom < 0 { IN_FRONT } else { "" }
    );
    let blocks = vec![
        Block::Blanks(vec![("Name", name.into())]),
        Block::Prose(set(&task)),
        Block::Formula(working::statement(word, alphabet)),
        Block::Wall(
            wall::printed(p, word, None, alphabet),
            set("A blank wall of bricks, with $S$."),
        ),
        Block::Aside(set(&advice)),
        Block::Blanks(vec![("Answer", String::new()), ("Length", String::new())]),
    ];
    let mut title = set("Shortest words in ");
    title.spans.extend(Text::of_name(&format!("BS(1,{p})")).spans);
    Handout { title, corner, blocks }
}

/// The page that goes with that sheet.
pub(crate) fn solution(
    solution: &Solution,
    alphabet: &Alphabet,
    corner: String,
    name: &str,
) -> Handout {
    let set = |markup: &str| working::set(markup, alphabet);
    let mut blocks =
        Vec::from_iter((!name.is_empty()).then(|| Block::Blanks(vec![("Name", name.into())])));
    blocks.extend(Working::new(solution, alphabet).parts.into_iter().flatten());
    let wall = wall::printed(solution.end.p(), &solution.word, Some(&solution.answer), alphabet);
    blocks.push(Block::Wall(wall, set("The answer, as a path from $S$ to $E$.")));
    blocks.extend((solution.turns.bottom < 0).then(|| Block::Aside(set(IN_FRONT.trim()))));
    Handout { title: set("Solution"), corner, blocks }
}
