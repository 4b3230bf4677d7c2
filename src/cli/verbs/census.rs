//! The verbs `count`, `list`, `growth` and `area`.

use clap::Args;
use serde::Serialize;

use super::answers::print_geodesic;
use crate::cli::input::{Input, Query, Words};
use crate::cli::output::json::Exact;
use crate::cli::output::{Failure, Output};
use crate::{Alphabet, BigUint, Element, Error, Geodesics, Word, growth};

fn read(query: Query, output: &mut Output) -> Result<(Element, Alphabet), Error> {
    let group = query.group.elder("counting geodesics")?;
    let (element, conventions) = group.evaluate(query.text)?;
    output.note(group.reader.notes_with(&conventions));
    Ok((element, conventions.alphabet))
}

#[derive(Args)]
pub(crate) struct Count {
    #[command(flatten)]
    words: Words,
}

#[derive(Serialize)]
struct CountFields<'a> {
    count: Exact<&'a BigUint>,
    length: Exact<BigUint>,
}

impl Count {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        input.for_each_word(&self.words, output, |query, output| {
            let (element, _) = read(query, output)?;
            let count = Geodesics::of(&element)?.count();
            output.answer(
                &count,
                CountFields { count: Exact(&count), length: Exact(element.length()) },
            )
        })
    }
}

#[derive(Args)]
pub(crate) struct List {
    #[command(flatten)]
    words: Words,
    /// Stop after this many geodesics of each word
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
}

impl List {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        let (format, mut is_first) = (output.format.for_words()?, true);
        input.for_each_word(&self.words, output, |query, output| {
            let (element, alphabet) = read(query, output)?;
            let geodesics = Geodesics::of(&element)?;
            if !std::mem::take(&mut is_first) && !output.is_json {
                output.line("")?;
            }
            for letters in geodesics.iter().take(self.limit.unwrap_or(usize::MAX)) {
                let word = Word::from_letters(&letters);
                print_geodesic(
                    output,
                    word.display(format, &alphabet)?,
                    Some(letters.len().into()),
                )?;
            }
            Ok(())
        })
    }
}

#[derive(Args)]
pub(crate) struct Growth {
    /// The greatest distance, up to 1000
    #[arg(allow_negative_numbers = true, value_parser = read_radius)]
    radius: usize,
}

fn read_radius(text: &str) -> Result<usize, &'static str> {
    match text.parse::<usize>() {
        Ok(radius) => Ok(radius),
        // Let `growth` say what its limit is.
        Err(error) if *error.kind() == std::num::IntErrorKind::PosOverflow => Ok(usize::MAX),
        Err(_) => Err("the radius is a whole number, 0 or more"),
    }
}

#[derive(Serialize)]
struct GrowthFields<'a> {
    radius: usize,
    elements: Exact<&'a BigUint>,
}

impl Growth {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        for (radius, elements) in
            growth(input.group.elder("`growth`")?.p(), self.radius)?.iter().enumerate()
        {
            output.answer(elements, GrowthFields { radius, elements: Exact(elements) })?;
        }
        Ok(())
    }
}

#[derive(Args)]
pub(crate) struct Area {
    #[command(flatten)]
    words: Words,
}

#[derive(Serialize)]
struct AreaFields<'a> {
    area: Exact<&'a BigUint>,
}

impl Area {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        input.for_each_word(&self.words, output, |query, output| {
            query.read(output)?;
            let area = query.group.elder("`area`")?.area(query.text)?;
            output.answer(&area, AreaFields { area: Exact(&area) })
        })
    }
}
