//! Reading words and relations, in the notations that people and programs use.
//!
//! Each layer calls only those that are listed after it.
//!
//! | layer | reads |
//! |---|---|
//! | `reader` | anything, on behalf of [`Group`] or of another group |
//! | `relation` | a relation, a presentation or a group's name |
//! | `lists` | what stands round a word: prompts, names, quotes, lists and equations |
//! | `grammar` | one word, which it reports to a meaning |
//! | `meaning` | those reports, to build an element, the letters or an echo |
//! | `scan` | characters and the names of generators |
//! | `conventions`, `dialect`, `advice` | nothing: they hold the choices that were made, the settings, and shared hints |

pub(crate) mod advice;
mod conventions;
mod dialect;
mod grammar;
pub(crate) mod lists;
mod meaning;
mod reader;
mod relation;
mod scan;

pub(crate) use conventions::{Convention, Conventions};
pub(crate) use grammar::{end_of_number, read_number};
pub(crate) use meaning::Meaning;
pub(crate) use reader::bindings::{read_binding, read_value};
pub use reader::{Group, Reading};
pub(crate) use reader::{Reader, WordText};
pub(crate) use relation::Scope;
pub(crate) use scan::{is_blank, may_hold, second_column};
