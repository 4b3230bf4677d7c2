//! Marks a table of answers, and gives it back as it came with four more columns.

use std::fmt;

use csv::{QuoteStyle, StringRecord, Terminator};

use super::mark::unreadable;
use super::spreadsheet::{BYTE_ORDER_MARK, Dialect};
use super::{Mark, Verdict};
use crate::table::{Column, Header};
use crate::word::characters::abbreviated;
use crate::word::limits::{MAX_MARKED_BYTES, MAX_MARKED_CELLS, grouped};
use crate::{BigUint, Error, Group};

const ADDED: [&str; 4] = ["verdict", "letters", "length", "why"];

/// Where most answers are wrong, so many are tried in each of these groups, both ways up.
const SAMPLE: usize = 12;
const USUAL_P: std::ops::RangeInclusive<u32> = 2..=10;

/// A table with its marks.
pub(crate) struct Marking<'a> {
    group: &'a Group,
    /// Those of the words and of the answers.
    places: Vec<usize>,

    /// Titles and anything else that stands above the header.
    above: &'a str,
    dialect: Dialect,
    header: Option<StringRecord>,
    /// Where the added columns go, and how many there are already from an earlier marking.
    width: usize,
    stale: usize,
    pub rows: Vec<Row>,
}

pub(crate) struct Row {
    pub cells: StringRecord,
    /// A row that is empty, or only a comment, has none.
    pub outcome: Option<Outcome>,
}

/// A [`Mark`], or why the row has none: then there is no length either.
pub(crate) struct Outcome {
    pub verdict: Verdict,
    pub letters: Option<BigUint>,
    pub length: Option<BigUint>,
    pub why: String,
}

impl<'a> Marking<'a> {
    /// `columns` are those of the words and of the answers.
    pub fn new(group: &'a Group, whole: &'a str, columns: [Column; 2]) -> Result<Self, Error> {
        if whole.len() > MAX_MARKED_BYTES {
            return Err(Error::new(format!(
                "the table is larger than {} MB",
                MAX_MARKED_BYTES / 1_000_000
            )));
        }
        let text = whole.trim_start_matches(BYTE_ORDER_MARK);
        let found = Header::find(text, &columns)?;
        let mut rows = found.rows(text).peekable();
        let first = rows.peek().cloned().unwrap_or_default();
        let has_header = found.is_named || !group.reader.is_word(&first[found.places[0]]);
        let header = rows.next_if(|_| has_header);
        let stale = if first.iter().rev().take(4).eq(ADDED.into_iter().rev()) { 4 } else { 0 };
        let mut marked = Vec::new();
        for cells in rows {
            if (marked.len() + 1) * first.len() > MAX_MARKED_CELLS {
                let limit = grouped(MAX_MARKED_CELLS);
                return Err(Error::new(format!("the table has more than {limit} cells"))
                    .with_hint("mark it in parts"));
            }
            marked.push(Row { outcome: judge(group, &cells, &found.places, first.len()), cells });
        }
        let table = &text[found.start..];
        let ending = match text.find(['\r', '\n']).map(|at| &text.as_bytes()[at..]) {
            Some([b'\r', b'\n', ..]) => Terminator::CRLF,
            Some([b'\r', ..]) => Terminator::Any(b'\r'),
            _ => Dialect::PLAIN.ending,
        };
        let is_all_quoted =
            table.starts_with(&format!("\"{}\"{}\"", &first[0], found.separator as char));
        let quotes = if is_all_quoted { QuoteStyle::Always } else { QuoteStyle::Necessary };
        Ok(Self {
            group,
            above: &whole[..whole.len() - table.len()],
            dialect: Dialect { separator: found.separator, ending, quotes },
            header,
            width: first.len() - stale,
            stale,
            rows: marked,
            places: found.places,
        })
    }

    pub fn separator(&self) -> u8 {
        self.dialect.separator
    }

    pub fn write(&self) -> String {
        let line = |cells: &StringRecord, added: [String; 4]| {
            let own = (0..self.width).map(|place| cells.get(place).unwrap_or_default().into());
            let extra = cells.iter().skip(self.width + self.stale).map(String::from);
            own.chain(added).chain(extra).collect()
        };
        let header = self.header.iter().map(|cells| line(cells, ADDED.map(String::from)));
        let rows = self.rows.iter().map(|row| {
            line(&row.cells, row.outcome.as_ref().map(Outcome::cells).unwrap_or_default())
        });
        self.above.to_owned() + &self.dialect.write(header.chain(rows))
    }

    fn verdicts(&self) -> impl Iterator<Item = Verdict> {
        self.rows.iter().filter_map(|row| Some(row.outcome.as_ref()?.verdict))
    }

    /// A table does not say what its group is, and in the wrong one nearly every answer fails.
    fn likelier_relation(&self) -> Option<String> {
        let is_wrong =
            |row: &&Row| row.outcome.as_ref().is_some_and(|it| it.verdict == Verdict::WrongElement);
        let wrong = Vec::from_iter(self.rows.iter().filter(is_wrong));
        let reached = self.verdicts().filter(|it| matches!(it, Verdict::Right | Verdict::TooLong));
        if wrong.len() <= reached.count().max(1) {
            return None;
        }
        let sample = &wrong[..wrong.len().min(SAMPLE)];
        let (own, p) = (self.group.alphabet(), self.group.p());
        let mut relations = [p]
            .into_iter()
            .chain(USUAL_P)
            .flat_map(|p| [own, &own.upside_down()].map(|it| it.relation(1, &p.to_string())));
        relations.find(|relation| {
            let Ok(group) = Group::from_relation(relation) else { return false };
            let reaches = |row: &&&Row| {
                let mark = group.mark(&row.cells[self.places[0]], &row.cells[self.places[1]]);
                mark.is_ok_and(|it| matches!(it.verdict, Verdict::Right | Verdict::TooLong))
            };
            2 * sample.iter().filter(reaches).count() > sample.len()
        })
    }

    /// Each row that is not right, in brief.
    pub fn faults(&self) -> impl Iterator<Item = String> {
        self.rows.iter().filter_map(|row| {
            let outcome = row.outcome.as_ref().filter(|it| it.verdict != Verdict::Right)?;
            let cells = row.cells.iter().take(self.width).enumerate();
            let cells = cells.filter(|(place, cell)| *place != self.places[0] && !cell.is_empty());
            let cells = Vec::from_iter(cells.map(|(_, cell)| abbreviated(cell, 30)));
            Some(format!("{}: {}", outcome.verdict, abbreviated(&cells.join(", "), 120)))
        })
    }

    pub fn is_all_right(&self) -> bool {
        self.verdicts().all(|verdict| verdict == Verdict::Right)
    }
}

/// The count of each verdict, as a sentence.
impl fmt::Display for Marking<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Verdict::{Blank, Right, TooLong, Unreadable, WrongElement};
        let total = self.verdicts().count();
        let relation = self.group.alphabet().relation(1, &self.group.p().to_string());
        write!(
            f,
            "{} row{} marked with {relation}",
            grouped(total),
            if total == 1 { "" } else { "s" }
        )?;
        for verdict in [Right, TooLong, WrongElement, Unreadable, Blank] {
            match self.verdicts().filter(|&own| own == verdict).count() {
                count if verdict == Right => write!(f, ": {} {verdict}", grouped(count))?,
                0 => {}
                count => write!(f, ", {} {verdict}", grouped(count))?,
            }
        }
        match self.likelier_relation() {
            Some(relation) => {
                write!(f, ". Were they set with {relation}? Then most would be the right element.")
            }
            None => f.write_str("."),
        }
    }
}

impl Outcome {
    fn cells(&self) -> [String; 4] {
        let number = |it: &Option<BigUint>| it.as_ref().map(BigUint::to_string).unwrap_or_default();
        [self.verdict.to_string(), number(&self.letters), number(&self.length), self.why.clone()]
    }
}

fn judge(group: &Group, row: &StringRecord, places: &[usize], width: usize) -> Option<Outcome> {
    let [word, answer] = [0, 1].map(|index| row.get(places[index]).unwrap_or_default());
    // Markdown rules off its header with dashes, and may put a fence round the table.
    let is_empty = |cell: &str| cell.trim().chars().all(|it| "-:".contains(it));
    if row.iter().all(|cell| is_empty(cell) || cell.starts_with("```"))
        || (row[0].starts_with("# ") && is_empty(answer))
    {
        return None;
    }
    let why = if !row.iter().skip(width).all(is_empty) {
        "This row has more cells than the header; put quotes round a cell that holds the separator."
            .into()
    } else if crate::notation::is_blank(word) {
        "This row has no word to compare the answer with.".into()
    } else {
        match group.mark(word, answer) {
            Ok(Mark { verdict, letters, length, why }) => {
                return Some(Outcome { verdict, letters, length: Some(length), why });
            }
            Err(error) => unreadable("word that was set", &error),
        }
    };
    Some(Outcome { verdict: Verdict::Unreadable, letters: None, length: None, why })
}
