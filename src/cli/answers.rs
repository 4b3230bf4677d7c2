//! The verbs `shorten`, `length`, `within` and `equal`.

use std::ops::Range;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use num_bigint::BigInt;

use super::json::Text;
use super::session::{Failure, Session};
use super::words::Words;
use crate::notation::lists::Kind;
use crate::notation::read_number;
use crate::render::answer_format::AnswerFormat;
use crate::word::limits::grouped;
use crate::{Alphabet, Element, Error, Word, paper};

#[derive(Args)]
pub(super) struct Shorten {
    #[command(flatten)]
    words: Words,
    /// How to find it
    #[arg(long, value_enum, default_value_t = Method::Direct)]
    method: Method,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// Sum each level, then choose digits: for words of any size, and a normal form
    Direct,
    /// Elder's algorithm, on the word written out
    Paper,
}

impl Shorten {
    pub fn run(&self, session: &mut Session) -> Result<(), Failure> {
        session.for_each_word(&self.words, |session, text| {
            let AnswerFormat::Word(format) = session.notation else {
                let (element, alphabet) = session.read(text)?;
                let form = session.notation.write(&element, || element.geodesic(), &alphabet)?;
                return session
                    .answer(&form, &[("geodesic", &Text(&form)), ("length", &element.length())]);
            };
            let (geodesic, alphabet) = match self.method {
                Method::Direct => {
                    let (element, alphabet) = session.read(text)?;
                    (element.geodesic(), alphabet)
                }
                Method::Paper => by_the_paper(session, text)?,
            };
            let written = geodesic.display(format, &alphabet)?;
            session.answer(&written, &[("geodesic", &Text(&written)), ("length", &geodesic.len())])
        })
    }
}

fn by_the_paper(session: &mut Session, text: &str) -> Result<(Word, Alphabet), Error> {
    let (letters, conventions) = session.group.spell(text, paper::MAX_LETTERS)?;
    session.note(session.group.notes_with(&conventions));
    let letters = letters.ok_or_else(|| {
        let limit = grouped(paper::MAX_LETTERS);
        Error::new(format!(
            "the paper's method takes at most {limit} letters, with powers written out"
        ))
        .with_hint("use --method direct")
    })?;
    let geodesic = paper::shorten(session.group.p(), &letters);
    Ok((Word::from_letters(&geodesic), conventions.alphabet))
}

#[derive(Args)]
pub(super) struct Length {
    #[command(flatten)]
    words: Words,
}

impl Length {
    pub fn run(&self, session: &mut Session) -> Result<(), Failure> {
        session.for_each_word(&self.words, |session, text| {
            let length = session.read(text)?.0.length();
            session.answer(&length, &[("length", &length)])
        })
    }
}

#[derive(Args)]
pub(super) struct Within {
    /// The bound: a whole number, such as 12 or 10^50
    #[arg(value_parser = read_bound, allow_negative_numbers = true)]
    k: BigInt,
    #[command(flatten)]
    words: Words,
}

fn read_bound(text: &str) -> Result<BigInt, &'static str> {
    read_number(text).ok_or("K is a whole number, and comes before the word")
}

impl Within {
    pub fn run(&self, session: &mut Session) -> Result<(), Failure> {
        session.for_each_word(&self.words, |session, text| {
            let length = BigInt::from(session.read(text)?.0.length());
            let is_within = length < self.k;
            session.verdict(is_within, &[("within", &is_within), ("length", &length)])
        })
    }
}

#[derive(Args)]
pub(super) struct Equal {
    /// The first word, or an equation. Without it, the first that is read takes its place
    #[arg(value_name = "W1")]
    first: Option<String>,
    /// The second word. Without it, words are read one a line, and each is compared with the first
    #[arg(value_name = "W2")]
    second: Option<String>,
    /// Read words from this file instead of standard input
    #[arg(short, long, conflicts_with = "second")]
    file: Option<PathBuf>,
}

impl Equal {
    pub fn run(&self, session: &mut Session) -> Result<(), Failure> {
        // The first word's element, for each of the values of `--let`.
        let mut firsts: Vec<Element> = Vec::new();
        let (mut answers, mut has_equation, members) = (0, false, session.family.len());
        let mut compare = |session: &mut Session, text: &str| {
            if let Some(sides) = session.group.split(text)?.filter(|it| it.kind == Kind::Equation) {
                has_equation = true;
                let read = |side: Range<usize>| {
                    session
                        .read(&text[side.clone()])
                        .map_err(|error| error.after(&text[..side.start]))
                };
                let sides: Vec<_> = sides.parts.into_iter().map(read).collect::<Result<_, _>>()?;
                let is_equal = sides.iter().all(|side| side.0 == sides[0].0);
                return session.verdict(is_equal, &[("equal", &is_equal)]);
            }
            answers += 1;
            let (element, _) = session.read(text)?;
            // A later word must not stand in for a first one that was refused.
            if answers == firsts.len() + 1 && answers <= members {
                firsts.push(element);
            } else if firsts.len() == members {
                let is_equal = firsts[session.member] == element;
                return session.verdict(is_equal, &[("equal", &is_equal)]);
            }
            Ok(())
        };
        for text in [&self.first, &self.second].into_iter().flatten() {
            session.for_each_item(text, None, &mut compare)?;
        }
        let is_several = |text: &String| {
            session.group.split(text).is_ok_and(|it| {
                it.is_some_and(|it| it.kind != Kind::Commutator || session.reads_lists)
            })
        };
        if self.second.is_none()
            && (self.file.is_some() || !self.first.as_ref().is_some_and(is_several))
        {
            session.for_each_line(self.file.as_deref(), &mut compare)?;
        }
        if answers <= firsts.len().max(1) && (answers > 0 || !has_equation) {
            let error = Error::new("there are not two words to compare");
            return Err(error
                .with_hint("give both, as in: bs-geodesic equal 't a' 'a^2 t'")
                .into());
        }
        Ok(())
    }
}
