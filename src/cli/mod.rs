//! The command. Each verb is a struct of arguments with a `run` method, listed in `Verb`.

mod answers;
mod census;
mod family;
mod figure;
mod json;
mod lines;
mod progress;
mod report;
mod session;
mod table;
mod trace;
mod words;

use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

use crate::render::answer_format::AnswerFormat;
use session::{Failure, Session};

const AFTER_HELP: &str = "\
Examples:
  bs-geodesic shorten 't^3 a t^-3'                     t a^4 t^-1
  bs-geodesic length -p 3 'a^(10^1000)'
  bs-geodesic shorten -r 'b a b^-1 = a^5' 'a^25'       b^2 a b^-2
  bs-geodesic equal 't a t^-1' aa                      yes
  bs-geodesic shorten --format gap --file words.txt
  bs-geodesic length --let n=1..10 'a^(2^n)'

Words may be written as in GAP, Magma, Sage, SymPy or LaTeX, with superscripts,
or as plain letters with capitals for inverses. Quote them for the shell.

Exit status: 0 done or yes, 1 no, 2 bad input.";

#[derive(Parser)]
#[command(
    name = "bs-geodesic",
    version,
    about = "Shortest words in the Baumslag-Solitar group BS(1,p) = <a, t | t a t^-1 = a^p>",
    after_help = AFTER_HELP,
    subcommand_value_name = "VERB",
    subcommand_help_heading = "Verbs"
)]
struct Command {
    #[command(subcommand)]
    verb: Verb,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Subcommand)]
enum Verb {
    /// Print a geodesic: a shortest word for the same element
    Shorten(answers::Shorten),
    /// Print the length of a geodesic
    Length(answers::Length),
    /// Say whether the length of a geodesic is less than K
    Within(answers::Within),
    /// Say whether two words are the same element
    Equal(answers::Equal),
    /// Print how many geodesics there are
    Count(census::Count),
    /// Print every geodesic, in the order a < a^-1 < t < t^-1
    List(census::List),
    /// Print how many elements lie at each distance from 0 to RADIUS
    Growth(census::Growth),
    /// Print each step of the paper's algorithm
    Trace(trace::Trace),
    /// Draw a step as SVG or TikZ, or a range of steps as Beamer frames
    Figure(figure::Figure),
}

impl Verb {
    fn run(&self, session: &mut Session) -> Result<(), Failure> {
        match self {
            Self::Shorten(verb) => verb.run(session),
            Self::Length(verb) => verb.run(session),
            Self::Within(verb) => verb.run(session),
            Self::Equal(verb) => verb.run(session),
            Self::Count(verb) => verb.run(session),
            Self::List(verb) => verb.run(session),
            Self::Growth(verb) => verb.run(session),
            Self::Trace(verb) => verb.run(session),
            Self::Figure(verb) => verb.run(session),
        }
    }
}

/// The options that every verb takes.
#[derive(Args)]
#[command(next_help_heading = "Common options", next_display_order = 100)]
struct Settings {
    /// The p of t a t^-1 = a^p, from 2 to 1000000 [default: 2]
    #[arg(short, long, global = true, value_name = "N", allow_negative_numbers = true)]
    p: Option<String>,
    /// A relation that gives the letters, p and which way is up, such as 't^-1 a t = a^3'
    #[arg(short, long, global = true, value_name = "R")]
    relation: Option<String>,
    /// How to write words; `matrix` and `britton` write the element
    #[arg(long, global = true, default_value = "power", value_parser = format_parser())]
    format: AnswerFormat,
    /// A value for a named exponent, as n=3, or a range for a family of words, as n=1..10
    #[arg(long = "let", global = true, value_name = "N=V", value_delimiter = ',')]
    values: Vec<String>,
    /// Read [u, v] and u, v as lists of words
    #[arg(long, global = true)]
    list: bool,
    /// Read a CSV or TSV table, and take the column with this header or number [default: word]
    #[arg(long, global = true, value_name = "NAME|N")]
    column: Option<String>,
    /// Print a JSON object on each line
    #[arg(long, global = true)]
    json: bool,
}

fn format_parser() -> impl TypedValueParser<Value = AnswerFormat> {
    PossibleValuesParser::new(["power", "letters", "gap", "latex", "unicode", "matrix", "britton"])
        .try_map(|name| name.parse::<AnswerFormat>())
}

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let Command { verb, settings } = Command::parse();
    match Session::new(&settings) {
        Ok(mut session) => {
            let outcome = verb.run(&mut session);
            session.finish(outcome)
        }
        Err(error) => {
            report::error(&error, settings.relation.as_deref().unwrap_or_default(), None);
            session::BAD_INPUT.into()
        }
    }
}
