//! The verb `solve`.

use clap::Args;
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use crate::Word;
use crate::cli::input::{Input, Words};
use crate::cli::output::{Failure, Output};
use crate::exercises::solution::Solution;
use crate::exhibits::homework::Working;
use crate::scene::Text;
use crate::scene::handout::Block;
use crate::word::limits::MAX_SOLVED_LETTERS;

#[derive(Args)]
pub(crate) struct Solve {
    #[command(flatten)]
    words: Words,
}

#[derive(Serialize)]
struct SolveFields<'a> {
    geodesic: &'a str,
    length: usize,
    lines: &'a [String],
}

impl Solve {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        let (format, mut is_first) = (output.format.for_words()?, true);
        input.for_each_word(&self.words, output, |query, output| {
            let group = query.group.elder("`solve`")?;
            let (letters, conventions) = group.reader.spell(query.text, MAX_SOLVED_LETTERS)?;
            output.note(group.reader.notes_with(&conventions));
            let (solution, alphabet) =
                (Solution::of_spelt(group.p(), letters)?, &conventions.alphabet);
            let written = |letters| Word::from_letters(letters).format(format, alphabet);
            let (geodesic, length) = (written(&solution.answer)?, solution.answer.len());
            // The word and the answer are in the format that was asked for, so that they can be pasted.
            let mut formulas = [
                format!("{} = {}", alphabet.name_of_word(), written(&solution.word)?),
                format!("{geodesic}, length {length}"),
            ]
            .into_iter();
            let mut lines = Vec::new();
            for block in Working::new(&solution, alphabet).parts.iter().flatten() {
                match block {
                    Block::Formula(_) => lines.extend(formulas.next()),
                    Block::Step(number, text) => lines.push(format!("{number}. {text}")),
                    Block::Aside(text) | Block::Prose(text) => lines.push(format!("   {text}")),
                    Block::Table(rows) => lines.extend(table(rows)),
                    Block::Blanks(_) | Block::Wall(..) => unreachable!("only a sheet has these"),
                }
            }
            if !std::mem::take(&mut is_first) && !output.is_json {
                output.line("")?;
            }
            output.answer(
                lines.join("\n"),
                SolveFields { geodesic: &geodesic, length, lines: &lines },
            )
        })
    }
}

/// With its columns aligned on the right, and a star beside the best row.
fn table(rows: &[(Vec<Text>, bool)]) -> impl Iterator<Item = String> {
    let width = |column: usize| rows.iter().map(|row| row.0[column].to_string().width()).max();
    let widths = Vec::from_iter((0..rows[0].0.len()).filter_map(width));
    rows.iter().map(move |(cells, is_best)| {
        let cells = cells
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("   {:>width$}", cell.to_string()));
        String::from_iter(cells) + if *is_best { " *" } else { "" }
    })
}
