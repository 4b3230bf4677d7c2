//! A class's homework as files, for the command and for the page.

use super::State;
use crate::britton::AnyGroup;
use crate::exercises::Plan;
use crate::exercises::class_list::{ClassList, Student};
use crate::exercises::solution::Solution;
use crate::exercises::spreadsheet::{BYTE_ORDER_MARK, Dialect};
use crate::exhibits::homework;
use crate::exhibits::prose::counted;
use crate::render::{handout_html, handout_tex};
use crate::scene::handout::Handout;
use crate::settings::Name;
use crate::word::characters::abbreviated;
use crate::{Alphabet, Error, Format, Group, Letter, Word};
use serde::{Deserialize, Serialize};

/// What a lecturer asks for. Each is as it was typed, and blank if it was not.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Order {
    pub count: String,
    pub kind: String,
    pub letters: String,
    pub length: String,
    pub seed: String,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum FileKind {
    Csv,
    Html,
    Tex,
}

/// A row of the table that is handed out, and comes back with its answers.
#[derive(Serialize)]
pub(crate) struct Entry {
    sheet: usize,
    name: String,
    word: String,
    answer: String,
}

pub(crate) struct Homework {
    plan: Plan,
    seed: u64,
    alphabet: Alphabet,
    /// The headers of the class list's columns that the table keeps.
    keys: Vec<String>,
    /// Each sheet's student, who may have no name, and its word.
    sheets: Vec<(Student, Vec<Letter>)>,
}

impl Homework {
    /// There is a sheet for each name, and any more that were asked for have none.
    pub fn set(group: &Group, order: &Order, class: ClassList) -> Result<Self, Error> {
        let ClassList { keys, students: mut names } = class;
        let kind =
            Some(order.kind.trim()).filter(|it| !it.is_empty()).map(str::parse).transpose()?;
        let [letters, length, count] = [
            ("the number of letters", &order.letters),
            ("the length", &order.length),
            ("the number of sheets", &order.count),
        ]
        .map(|(what, text)| {
            number(what, text).map(|it| it.map(|it| it.try_into().unwrap_or(usize::MAX)))
        });
        let plan = Plan::new(group.p(), kind, letters?, length?)?;
        let (count, seed) =
            (count?.unwrap_or(names.len()), number("the seed", &order.seed)?.unwrap_or(1));
        if order.count.trim().is_empty() && names.is_empty() {
            return Err(
                Error::new("there are no names").with_hint("give some, or a number of sheets")
            );
        }
        if count < names.len() {
            return Err(Error::new(format!(
                "there are {} names, and sheets for only {count}",
                names.len()
            ))
            .with_hint("leave out the number of sheets, to get one for each name"));
        }
        let words = plan.words(count, seed)?;
        names
            .resize(count, Student { keys: vec![String::new(); keys.len()], ..Student::default() });
        let sheets = names.into_iter().zip(words).collect();
        Ok(Self { plan, seed, alphabet: group.alphabet().clone(), keys, sheets })
    }

    /// What was set, in a sentence.
    pub fn summary(&self) -> String {
        let Plan { p, kind, letters, length } = self.plan;
        let names =
            Vec::from_iter(self.sheets.iter().map(|it| &*it.0.name).filter(|it| !it.is_empty()));
        let named = match names[..] {
            [] => String::new(),
            [only] => format!(" The one name is {only}."),
            [first, .., last] => format!(" The {} names run from {first} to {last}.", names.len()),
        };
        format!(
            "{} with {}: kind {kind}, {letters} letters, length {length}, seed {}.{named}",
            counted(self.sheets.len(), "sheet"),
            self.alphabet.relation(1, &p.to_string()),
            self.seed
        )
    }

    pub fn entries(&self, has_answers: bool, format: Format) -> Result<Vec<Entry>, Error> {
        let written =
            |letters: &[Letter]| Word::from_letters(letters).format(format, &self.alphabet);
        let entry = |((student, word), sheet): (&(Student, Vec<Letter>), usize)| {
            let answer = has_answers.then(|| written(&self.solve(word).answer)).transpose()?;
            Ok(Entry {
                sheet,
                name: student.name.clone(),
                word: written(word)?,
                answer: answer.unwrap_or_default(),
            })
        };
        self.sheets.iter().zip(1..).map(entry).collect()
    }

    /// The sheets, or else their solutions; and a warning about any names that it leaves out.
    pub fn file(
        &self,
        kind: FileKind,
        has_answers: bool,
        format: Format,
    ) -> Result<(String, Option<String>), Error> {
        // The options would let a student print the solutions.
        let Plan { p, kind: idea, letters, length } = self.plan;
        let remark = match has_answers {
            true => format!(
                "Made by bs-geodesic, with p = {p}, kind {idea}, letters {letters}, length {length} and seed {}",
                self.seed
            ),
            false => "Made by bs-geodesic".into(),
        };
        Ok(match kind {
            FileKind::Csv => {
                let header =
                    [&["sheet", "name", "word", "answer"].map(String::from)[..], &self.keys]
                        .concat();
                let rows = self.entries(has_answers, format)?.into_iter().zip(&self.sheets);
                let rows = rows.map(|(it, (student, _))| {
                    [&[it.sheet.to_string(), it.name, it.word, it.answer][..], &student.keys]
                        .concat()
                });
                (Dialect::PLAIN.write([header].into_iter().chain(rows)), None)
            }
            FileKind::Html => {
                let title = if has_answers { "Solutions" } else { "Shortest words" };
                (handout_html::document(title, &remark, &self.handouts(has_answers)), None)
            }
            FileKind::Tex => {
                let handouts = self.handouts(has_answers);
                let (document, unnamed) = handout_tex::document(&remark, &handouts);
                let warning = (!unnamed.is_empty()).then(|| {
                    let sheets = abbreviated(&unnamed.join(", "), 200);
                    format!("LaTeX cannot set the name on {sheets}, so it is left blank there. HTML has every name.")
                });
                (document, warning)
            }
        })
    }

    fn solve(&self, word: &[Letter]) -> Solution {
        Solution::new(self.plan.p, word.to_vec()).expect("an exercise is within the limits")
    }

    fn handouts(&self, has_answers: bool) -> Vec<Handout> {
        let handout = |((Student { name, .. }, word), number): (&(Student, Vec<Letter>), usize)| {
            match has_answers {
                true => homework::solution(
                    &self.solve(word),
                    &self.alphabet,
                    format!("sheet {number} of seed {}", self.seed),
                    name,
                ),
                false => homework::sheet(
                    self.plan.p,
                    word,
                    &self.alphabet,
                    format!("sheet {number}"),
                    name,
                ),
            }
        };
        self.sheets.iter().zip(1..).map(handout).collect()
    }
}

impl State {
    /// The group on the screen, in its letters. Unlike the word box, it guesses no named exponent.
    pub fn class_group(&self) -> Result<Group, Error> {
        let [p, relation] = [Name::P, Name::Relation].map(|name| Some(&self.problem.source[name]));
        let mut group = AnyGroup::from_settings(p, relation, &self.problem.source[Name::Let])?
            .elder("homework")?
            .clone();
        group.reader.keep_to(self.problem.alphabet());
        Ok(group)
    }
}

/// A table as a file. Excel reads one as UTF-8 only if it starts with a byte-order mark.
pub(crate) fn for_excel(table: String) -> String {
    if table.is_ascii() || table.starts_with(BYTE_ORDER_MARK) {
        table
    } else {
        BYTE_ORDER_MARK.to_owned() + &table
    }
}

fn number(what: &str, text: &str) -> Result<Option<u64>, Error> {
    let read = |text: &str| {
        text.parse().map_err(|_| {
            Error::new(format!("{what} cannot be `{}`", abbreviated(text, 40)))
                .with_hint("give a whole number of up to 19 digits")
        })
    };
    Some(text.trim()).filter(|text| !text.is_empty()).map(read).transpose()
}
