//! The names of a class: one a line, or in a table as a course system exports it.

use super::spreadsheet::BYTE_ORDER_MARK;
use crate::Error;
use crate::table::{Column, Header};
use crate::word::characters::abbreviated;

const LONGEST_NAME: usize = 80;

/// Headers that hold a whole name, or the parts of one, in the order in which they are tried.
const USUAL_COLUMNS: [&[&str]; 9] = [
    &["first name", "last name"],
    &["first name", "surname"],
    &["firstname", "lastname"],
    &["given name", "family name"],
    &["name"],
    &["full name"],
    &["student name"],
    &["student"],
    &["names"],
];

/// `column` is the header or the number of the column that has them, if the user chose one.
pub(crate) fn read(text: &str, column: Option<&str>) -> Result<Vec<String>, Error> {
    let text = text.trim_start_matches(BYTE_ORDER_MARK);
    let usual = |names: &[&str]| {
        Header::find(text, &Vec::from_iter(names.iter().map(|&it| Column::Named(it)))).ok()
    };
    let header = match column {
        Some(column) => Some(Header::find(text, &[Column::new(Some(column))])?),
        None => USUAL_COLUMNS.into_iter().find_map(usual),
    };
    // With no header a comma is part of a name, as in “Noether, Emmy”.
    let lines: Vec<String> = match header {
        Some(header) => {
            let name = |row: csv::StringRecord| {
                Vec::from_iter(header.places.iter().filter_map(|&place| row.get(place))).join(" ")
            };
            header.rows(text).skip(usize::from(header.is_named)).map(name).collect()
        }
        None => text.split(['\n', '\r']).map(unquoted).collect(),
    };
    let tidy = |line: &String| {
        let parts = line.split(|it: char| it.is_whitespace() || it.is_control());
        Vec::from_iter(parts.filter(|part| !part.is_empty())).join(" ")
    };
    let names = Vec::from_iter(lines.iter().map(tidy).filter(|name| !name.is_empty()));
    match names.iter().position(|name| name.chars().count() > LONGEST_NAME) {
        Some(index) => Err(Error::new(format!(
            "name {} has more than {LONGEST_NAME} characters: {}",
            index + 1,
            abbreviated(&names[index], 40)
        ))
        .with_hint("give one name a line, or a table with a column `name`")),
        None => Ok(names),
    }
}

/// A spreadsheet quotes a name with a comma even where it has only one column.
fn unquoted(line: &str) -> String {
    let inside = line.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.map_or(line.into(), |inside| inside.replace("\"\"", "\""))
}
