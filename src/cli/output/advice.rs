//! What the command adds to the hints and notes that it shares with the page.

use crate::notation::advice::*;

const ADDED: [(&str, &str); 9] = [
    (SEVERAL, "; the command takes a list with --list, and a table with --column"),
    (TOO_MANY, ", or put the words in a file, one a line"),
    (EQUATION, "; `equal` compares its sides"),
    (NO_VALUE, "; a value is given as with --let n=3"),
    (NOT_A_LIST, " The command also takes --list."),
    (LETTERS, " The command also takes --list."),
    (COLUMNS, " The command also takes a file and --column."),
    (NO_SEARCH, ": use `equal`, or the format `britton`"),
    (OTHER_GROUP, ": use `equal`, `shorten`, `length`, `within` or the format `britton`"),
];

pub(super) fn with_options(advice: &str) -> String {
    advice.to_owned() + ADDED.iter().find(|it| it.0 == advice).map_or("", |it| it.1)
}
