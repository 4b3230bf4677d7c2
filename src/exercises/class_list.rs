//! The names of a class: one a line, or in a table as a course system exports it.

use csv::StringRecord;

use super::spreadsheet::BYTE_ORDER_MARK;
use crate::Error;
use crate::table::{Column, Header};
use crate::word::characters::abbreviated;

const LONGEST_NAME: usize = 80;

/// Headers that hold a whole name, or the parts of one, in the order in which they are tried.
const USUAL_COLUMNS: [&[&str]; 12] = [
    &["first name", "last name"],
    &["first name", "surname"],
    &["firstname", "lastname"],
    &["given name", "family name"],
    &["forename", "surname"],
    &["given name", "surname"],
    &["first", "last"],
    &["name"],
    &["full name"],
    &["student name"],
    &["student"],
    &["names"],
];

/// A column whose header has one of these words tells students apart, and is kept.
const KEY_WORDS: [&str; 7] = ["id", "email", "mail", "number", "login", "username", "user"];
/// The row under the header of Canvas's gradebook.
const NO_STUDENT: &str = "Points Possible";

#[derive(Default)]
pub(crate) struct ClassList {
    /// The headers of the columns that are kept.
    pub keys: Vec<String>,
    pub students: Vec<Student>,
}

#[derive(Clone, Default)]
pub(crate) struct Student {
    pub name: String,
    pub keys: Vec<String>,
}

impl ClassList {
    /// `column` is the header or the number of the column of names, if the user chose one.
    pub fn read(text: &str, column: Option<&str>) -> Result<Self, Error> {
        let text = text.trim_start_matches(BYTE_ORDER_MARK);
        let usual = |names: &[&str]| {
            Header::find(text, &Vec::from_iter(names.iter().map(|&it| Column::Named(it)))).ok()
        };
        let header = match column {
            Some(column) => Some(Header::find(text, &[Column::new(Some(column))])?),
            None => USUAL_COLUMNS.into_iter().find_map(usual),
        };
        // With no header a comma is part of a name, as in “Noether, Emmy”.
        let student = |line| Student { name: tidy(&unquoted(line)), keys: Vec::new() };
        let mut list = match header {
            Some(header) => Self::of_table(text, &header),
            None => {
                Self { keys: Vec::new(), students: text.split(['\n', '\r']).map(student).collect() }
            }
        };
        list.students.retain(|it| !it.name.is_empty() && it.name != NO_STUDENT);
        match list.students.iter().position(|it| it.name.chars().count() > LONGEST_NAME) {
            Some(index) => Err(Error::new(format!(
                "name {} has more than {LONGEST_NAME} characters: {}",
                index + 1,
                abbreviated(&list.students[index].name, 40)
            ))
            .with_hint("give one name a line, or a table with a column `name`")),
            None => Ok(list),
        }
    }

    fn of_table(text: &str, header: &Header) -> Self {
        let mut rows = header.rows(text).peekable();
        let titles = rows.next_if(|_| header.is_named).unwrap_or_default();
        let is_key = |place: &usize| {
            let title = titles[*place].to_lowercase();
            !header.places.contains(place)
                && title.split(|it: char| !it.is_alphabetic()).any(|it| KEY_WORDS.contains(&it))
        };
        let kept = Vec::from_iter((0..titles.len()).filter(is_key));
        let cells = |row: &StringRecord, places: &[usize]| {
            Vec::from_iter(places.iter().map(|&it| row.get(it).unwrap_or_default().to_owned()))
        };
        let student = |row| Student {
            name: tidy(&cells(&row, &header.places).join(" ")),
            keys: cells(&row, &kept),
        };
        Self { keys: cells(&titles, &kept), students: rows.map(student).collect() }
    }
}

fn tidy(name: &str) -> String {
    let parts = name.split(|it: char| it.is_whitespace() || it.is_control());
    Vec::from_iter(parts.filter(|part| !part.is_empty())).join(" ")
}

/// A spreadsheet quotes a name with a comma even where it has only one column.
fn unquoted(line: &str) -> String {
    let inside = line.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.map_or(line.into(), |inside| inside.replace("\"\"", "\""))
}
