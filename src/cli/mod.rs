//! The command. A verb takes its words from an [`Input`], and gives its answers to an [`Output`].

mod input;
mod output;
mod verbs;

use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};

use crate::Error;
use crate::britton::AnyGroup;
use crate::render::answer_format::AnswerFormat;
use input::Input;
use output::{BAD_INPUT, Output, report};
use verbs::Verb;

const AFTER_HELP: &str = "\
Examples:
  bs-geodesic shorten 't^3 a t^-3'                     t a^4 t^-1
  bs-geodesic length -p 3 'a^(10^1000)'
  bs-geodesic shorten -r 'b a b^-1 = a^5' 'a^25'       b^2 a b^-2
  bs-geodesic equal 't a t^-1' aa                      yes
  bs-geodesic equal -r 'BS(2,3)' '[t a t^-1, a]' 1     no
  bs-geodesic shorten --format gap --file words.txt
  bs-geodesic length --let n=1..10 'a^(2^n)'
  bs-geodesic exercises --names class.txt -o sheets.html
  bs-geodesic mark answers.csv > marks.csv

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

/// The options that every verb takes.
#[derive(Args)]
#[command(next_help_heading = "Common options", next_display_order = 100)]
struct Settings {
    /// The p of t a t^-1 = a^p, from 2 to 1000000 [default: 2]
    #[arg(short, long, global = true, value_name = "N", allow_negative_numbers = true)]
    p: Option<String>,
    /// A relation that gives the letters, p and which way is up, such as 't^-1 a t = a^3'; or
    /// any other Baumslag-Solitar group, such as 'BS(2,3)'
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

impl Settings {
    fn open(&self) -> Result<(Input, Output), Error> {
        let group = AnyGroup::from_settings(
            self.p.as_deref(),
            self.relation.as_deref(),
            &self.values.join(","),
        )?;
        let mut output = Output::new(self.format, self.json);
        output.note(group.reader().notes.clone());
        Ok((Input::new(group, &self.values, self.list, self.column.clone())?, output))
    }
}

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let Command { verb, settings } = Command::parse();
    match settings.open() {
        Ok((input, mut output)) => {
            let outcome = verb.execute(&settings, &input, &mut output);
            output.finish(outcome)
        }
        Err(error) => {
            report::error(&error, settings.relation.as_deref().unwrap_or_default(), None);
            BAD_INPUT.into()
        }
    }
}
