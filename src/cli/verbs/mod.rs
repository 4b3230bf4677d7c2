//! The verbs. Each is a struct of arguments with an `execute` method.

mod answers;
mod census;
mod equal;
mod figure;
mod trace;

use clap::Subcommand;

use super::input::Input;
use super::output::{Failure, Output};

#[derive(Subcommand)]
pub(super) enum Verb {
    /// Print a geodesic: a shortest word for the same element
    Shorten(answers::Shorten),
    /// Print the length of a geodesic
    Length(answers::Length),
    /// Say whether the length of a geodesic is less than K
    Within(answers::Within),
    /// Say whether two words are the same element
    Equal(equal::Equal),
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
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        match self {
            Self::Shorten(verb) => verb.execute(input, output),
            Self::Length(verb) => verb.execute(input, output),
            Self::Within(verb) => verb.execute(input, output),
            Self::Equal(verb) => verb.execute(input, output),
            Self::Count(verb) => verb.execute(input, output),
            Self::List(verb) => verb.execute(input, output),
            Self::Growth(verb) => verb.execute(input, output),
            Self::Trace(verb) => verb.execute(input, output),
            Self::Figure(verb) => verb.execute(input, output),
        }
    }
}
