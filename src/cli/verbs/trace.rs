//! The verb `trace`.

use clap::Args;
use clap::builder::PossibleValuesParser;
use serde::Serialize;

use crate::cli::input::{Input, Query, Words};
use crate::cli::output::{Failure, Output};
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::exhibits::watch::Watch;
use crate::exhibits::{Exhibit, MOST_ANIMATED};
use crate::paper::{Column, Entry, Move, Phase};
use crate::scene::Caption;
use crate::settings::Listed;
use crate::word::limits::grouped;
use crate::{Alphabet, Error, Format, Word};

pub(super) fn too_long_for_steps() -> Error {
    let limit = grouped(MOST_ANIMATED);
    Error::new(format!("steps are shown for at most {limit} letters, with powers written out"))
        .with_hint("use `shorten` for the answer alone")
}

/// Runs the paper's algorithm on the word, keeping its steps.
fn record(query: Query, output: &mut Output) -> Result<(Watch, Alphabet), Error> {
    let reading = query.group.elder("the paper's algorithm")?.read(query.text)?;
    output.note(reading.notes());
    let letters = reading.letters(MOST_ANIMATED).ok_or_else(too_long_for_steps)?;
    Ok((
        Watch::new(reading.element().p(), &letters, reading.alphabet()),
        reading.alphabet().clone(),
    ))
}

#[derive(Args)]
pub(crate) struct Trace {
    #[command(flatten)]
    words: Words,
    /// Captions for a reader of the paper, or plain ones for a student
    #[arg(long, default_value = "paper", value_parser = PossibleValuesParser::new(Detail::NAMES))]
    detail: String,
}

impl Trace {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        // Captions speak of the picture that `figure` draws by default.
        let viewport = Viewport {
            width: 900.0,
            height: 460.0,
            detail: Detail::named(&self.detail).unwrap_or_default(),
            ..Viewport::default()
        };
        input.for_each_word(&self.words, output, |query, output| {
            let (watch, alphabet) = record(query, output)?;
            let (trace, mut word) = (&watch.trace, Word::default());
            for step in 0..watch.step_count() {
                // Laying a row leaves the word as it is, and spelling it takes as long as it has letters.
                if !matches!(watch.step(step).phase, Phase::Level | Phase::Discard | Phase::Store) {
                    word = Word::from_letters(&trace.word_after(step));
                }
                print_step(output, &watch, &word, &alphabet, &viewport, step)?;
            }
            Ok(())
        })
    }
}

#[derive(Serialize)]
struct StepFields {
    id: String,
    caption: String,
    inverted: bool,
    word: String,
    #[serde(flatten)]
    memory: Option<Memory>,
}

/// What the machine holds after a step.
#[derive(Serialize)]
#[serde(untagged)]
enum Memory {
    ListA { to: Vec<Option<u32>>, from: Vec<Option<u32>> },
    Row { level: i64, distances: Vec<u32> },
}

impl Memory {
    fn after(watch: &Watch, index: usize) -> Option<Self> {
        let (trace, step) = (&watch.trace, watch.trace.steps()[index]);
        if step.phase.is_part_one() {
            let lists = trace.lists_after(index);
            let row = |pointer: fn(Entry) -> Option<Column>| {
                lists
                    .a
                    .entries()
                    .iter()
                    .map(|&entry| pointer(entry).map(|column| column.0))
                    .collect()
            };
            return Some(Self::ListA { to: row(Entry::to), from: row(Entry::from) });
        }
        (step.phase < Phase::Restore).then(|| {
            let (climb, row) = (trace.climb(), watch.row_of(step.action));
            let corners = climb.rows[row].corners(matches!(step.action, Move::Brick { .. }));
            let distances = corners.iter().map(|corner| corner.distance).collect();
            Self::Row { level: row as i64 - climb.u.k as i64, distances }
        })
    }
}

fn print_step(
    output: &mut Output,
    watch: &Watch,
    word: &Word,
    alphabet: &Alphabet,
    viewport: &Viewport,
    index: usize,
) -> Result<(), Failure> {
    let (trace, Caption { headline, body }) = (&watch.trace, watch.caption(index, viewport));
    let id = trace.id(index);
    if !output.is_json {
        let word = word.display(output.format.for_words()?, alphabet)?;
        return output
            .line(format_args!("{id:<12} {headline}\n{:12} {body}\n{:12} {word}", "", ""));
    }
    output.record(StepFields {
        id,
        caption: format!("{headline} {body}"),
        inverted: trace.is_inverted(index),
        word: word.format(Format::Letters, alphabet)?,
        memory: Memory::after(watch, index),
    })
}
