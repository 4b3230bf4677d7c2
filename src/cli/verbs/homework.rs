//! The verbs `exercises` and `mark`.

use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use crate::cli::input::{Input, WholeFile};
use crate::cli::output::json::{Exact, Text};
use crate::cli::output::{Failure, Output, report, write_file};
use crate::exercises::class_list::ClassList;
use crate::exercises::marking::{Marking, Outcome};
use crate::state::homework::{FileKind, Homework, Order, for_excel};
use crate::table::{Column, Header};
use crate::{BigUint, Error, Verdict};

#[derive(Args)]
pub(crate) struct Exercises {
    /// How many sheets, up to 2000 [default: one for each name]
    #[arg(value_name = "N", required_unless_present = "names")]
    count: Option<String>,
    /// The idea that each needs: part one is enough; it pays to go higher; the second corner
    /// strictly wins; E needs a level below S [default: change; tidy if p is over 6]
    #[arg(long, value_parser = ["tidy", "climb", "change", "dip"])]
    kind: Option<String>,
    /// The letters in each word, up to 40 [default: a few more than the length]
    #[arg(long, value_name = "N")]
    letters: Option<String>,
    /// The letters in each answer [default: about 9]
    #[arg(long, value_name = "N")]
    length: Option<String>,
    /// Another number gives other sheets [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<String>,
    /// The class: one name a line, or a table with a column `name` or the one that --column gives
    #[arg(long, value_name = "FILE")]
    names: Option<PathBuf>,
    /// Write the solutions instead of the sheets
    #[arg(long)]
    solutions: bool,
    /// The file to write: `.csv`, `.html` or `.tex`. Without it, CSV is printed
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Exercises {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        let (kind, format) = (self.file_kind()?, output.format.for_words()?);
        let [count, idea, letters, length, seed] =
            [&self.count, &self.kind, &self.letters, &self.length, &self.seed]
                .map(|it| it.clone().unwrap_or_default());
        let order = Order { count, kind: idea, letters, length, seed };
        let homework =
            Homework::set(input.group.elder("`exercises`")?, &order, self.names(input)?)?;
        let Some(path) = &self.output else {
            if output.is_json {
                return homework
                    .entries(self.solutions, format)?
                    .iter()
                    .try_for_each(|it| output.record(it));
            }
            return output.bytes(homework.file(kind, self.solutions, format)?.0.as_bytes());
        };
        let (contents, warning) = homework.file(kind, self.solutions, format)?;
        let contents = if kind == FileKind::Csv { for_excel(contents) } else { contents };
        write_file(path, contents.as_bytes())?;
        output.note([homework.summary()].into_iter().chain(warning).collect());
        Ok(())
    }

    fn file_kind(&self) -> Result<FileKind, Error> {
        let Some(path) = &self.output else { return Ok(FileKind::Csv) };
        let is_list = |list: &PathBuf| {
            list.canonicalize().is_ok_and(|it| path.canonicalize().is_ok_and(|own| own == it))
        };
        if self.names.as_ref().is_some_and(is_list) {
            return Err(Error::new("this would write over the list of names")
                .with_hint("give -o another file"));
        }
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("csv") if !self.solutions && has_answers(path) => {
                Err(Error::new(format!("{} has answers in it", path.display()))
                    .with_hint("give -o another file, or remove that one"))
            }
            Some("csv") => Ok(FileKind::Csv),
            Some("html" | "htm") => Ok(FileKind::Html),
            Some("tex") => Ok(FileKind::Tex),
            _ => Err(Error::new(format!("cannot tell what to write to {}", path.display()))
                .with_hint("end its name with `.csv`, `.html` or `.tex`")),
        }
    }

    fn names(&self, input: &Input) -> Result<ClassList, Error> {
        let Some(path) = &self.names else { return Ok(ClassList::default()) };
        let file = WholeFile::read(path)?;
        let names = ClassList::read(&file.text, input.column.as_deref())
            .map_err(|error| error.led_by(&format!("in {}, ", file.name)))?;
        if names.students.is_empty() {
            Err(Error::new(format!("there is no name in {}", file.name)))
        } else {
            Ok(names)
        }
    }
}

/// Whether a file is a table in which someone has filled in an answer.
fn has_answers(path: &Path) -> bool {
    let Ok(WholeFile { text, .. }) = WholeFile::read(path) else { return false };
    Header::find(&text, &[Column::Named("answer")]).is_ok_and(|header| {
        header
            .rows(&text)
            .skip(1)
            .any(|row| row.get(header.places[0]).is_some_and(|it| !it.is_empty()))
    })
}

#[derive(Args)]
pub(crate) struct Mark {
    /// A CSV or TSV table with the columns `word` and `answer` [default: standard input]
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true)]
    table: PathBuf,
    /// The header or number of the column of answers. --column gives that of the words
    #[arg(long, value_name = "NAME|N", default_value = "answer")]
    answers: String,
    /// Write the table to this file, rather than print it
    #[arg(short, long, value_name = "FILE", conflicts_with = "json")]
    output: Option<PathBuf>,
}

#[derive(Serialize)]
struct MarkFields<'a> {
    cells: Vec<&'a str>,
    verdict: Text<Verdict>,
    letters: Option<Exact<&'a BigUint>>,
    length: Option<Exact<&'a BigUint>>,
    why: &'a str,
}

impl Mark {
    pub fn execute(&self, input: &Input, output: &mut Output) -> Result<(), Failure> {
        let (group, file) = (input.group.elder("`mark`")?, WholeFile::read(&self.table)?);
        let columns = [input.column.as_deref(), Some(&self.answers)].map(Column::new);
        let marking = Marking::new(group, &file.text, columns).map_err(|error| {
            error.led_by(&format!("in {}, ", file.name)).or_hint(
                "name the column of words with --column, and that of answers with --answers",
            )
        })?;
        output.note_verdict(marking.is_all_right());
        if output.is_json {
            for row in &marking.rows {
                let Some(Outcome { verdict, letters, length, why }) = &row.outcome else {
                    continue;
                };
                let [letters, length] = [letters, length].map(|it| it.as_ref().map(Exact));
                let (cells, verdict) = (row.cells.iter().collect(), Text(*verdict));
                output.record(MarkFields { cells, verdict, letters, length, why })?;
            }
        } else if let Some(path) = &self.output {
            write_file(path, &file.encode(&marking.write()))?;
        } else {
            output.bytes(&file.encode(&marking.write()))?;
        }
        output.flush()?;
        report::note(&marking.to_string());
        Ok(())
    }
}
