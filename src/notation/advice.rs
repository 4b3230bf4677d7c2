//! Hints and notes that are true on the page, in the libraries and on the command line alike. The
//! command adds its own options to these.

pub(crate) const SEVERAL: &str = "give one word at a time";
pub(crate) const TOO_MANY: &str = "give fewer at a time";
pub(crate) const EQUATION: &str = "give one side alone, or give it as the relation";
pub(crate) const NO_VALUE: &str = "give it one, or put a number in its place";
pub(crate) const NOT_A_LIST: &str =
    "For a list of words, put each in quotes. For their product, leave out the commas.";
pub(crate) const LETTERS: &str = "A list of letters in quotes is read as one word, spelt letter by letter. For a word each, give them one at a time.";
pub(crate) const COLUMNS: &str =
    "A tab is read as a space, so the columns are multiplied. For one column, give it alone.";
pub(crate) const NO_SEARCH: &str = "comparing two words needs no search";
pub(crate) const OTHER_GROUP: &str =
    "in this group, words can be compared, and short ones shortened";
