//! The verbs. Each is a struct of arguments with an `execute` method.

mod answers;
mod census;
mod equal;
mod figure;
mod homework;
mod reopening;
mod setting_flags;
mod solve;
mod trace;

use clap::Subcommand;

use super::input::Input;
use super::output::{Failure, Output};
use crate::render::answer_format::AnswerFormat;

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
    /// Print how many bricks a loop encloses, counted with multiplicity
    Area(census::Area),
    /// Print each step of the paper's algorithm
    Trace(trace::Trace),
    /// Draw your own paths, a step, or whatever a link shows, as SVG, TikZ or Beamer frames
    #[command(after_help = figure::LIMITS)]
    Figure(figure::Figure),
    /// Print a short worked solution, as a student could write it
    Solve(solve::Solve),
    /// Set a different word for each student, as CSV, or as sheets in HTML or LaTeX
    Exercises(homework::Exercises),
    /// Add a verdict and its reason to each row of a table of answers
    Mark(homework::Mark),
}

impl Verb {
    pub fn execute(
        &self,
        common: &super::Settings,
        input: &Input,
        output: &mut Output,
    ) -> Result<(), Failure> {
        if let Some(what) = self.part_that_needs_p(output.format) {
            input.group.elder(what)?;
        }
        match self {
            Self::Shorten(verb) => verb.execute(input, output),
            Self::Length(verb) => verb.execute(input, output),
            Self::Within(verb) => verb.execute(input, output),
            Self::Equal(verb) => verb.execute(input, output),
            Self::Count(verb) => verb.execute(input, output),
            Self::List(verb) => verb.execute(input, output),
            Self::Growth(verb) => verb.execute(input, output),
            Self::Area(verb) => verb.execute(input, output),
            Self::Trace(verb) => verb.execute(input, output),
            Self::Figure(verb) => verb.execute(common, input, output),
            Self::Solve(verb) => verb.execute(input, output),
            Self::Exercises(verb) => verb.execute(input, output),
            Self::Mark(verb) => verb.execute(input, output),
        }
    }

    /// What is asked for that only BS(1,p) has, so that it is refused once and not for each word.
    fn part_that_needs_p(&self, format: AnswerFormat) -> Option<&'static str> {
        match self {
            Self::Shorten(verb) => verb.part_that_needs_p(format),
            Self::Length(_) | Self::Within(_) | Self::Equal(_) | Self::Figure(_) => None,
            Self::Exercises(_) | Self::Mark(_) => None,
            Self::Solve(_) => Some("`solve`"),
            Self::Count(_) => Some("`count`"),
            Self::List(_) => Some("`list`"),
            Self::Growth(_) => Some("`growth`"),
            Self::Area(_) => Some("`area`"),
            Self::Trace(_) => Some("`trace`"),
        }
    }
}
