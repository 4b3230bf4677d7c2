//! The lines that `--json` prints.

use std::fmt::Display;

use serde::ser::Error;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::BigInt;

/// A JSON string that is written as it is made, since an answer can be hundreds of megabytes.
pub(crate) struct Text<T>(pub T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

/// A JSON number with all of its digits, however many there are.
pub(crate) struct Exact<T>(pub T);

impl<T: Display> Serialize for Exact<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(S::Error::custom)?.serialize(serializer)
    }
}

/// What is known of the word that is being answered. Every line about that word repeats it.
#[derive(Default)]
pub(crate) struct Subject {
    /// The line on which it starts, unless it was an argument.
    pub line: Option<usize>,
    /// The values that it takes from the ranges of `--let`.
    pub values: Vec<(char, BigInt)>,
    /// How it was read.
    pub notes: Vec<String>,
}

/// One line: a verb's own fields, between those of the subject.
#[derive(Serialize)]
pub(super) struct Record<'a, Fields> {
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    #[serde(rename = "let", skip_serializing_if = "<[_]>::is_empty", serialize_with = "as_object")]
    values: &'a [(char, BigInt)],
    #[serde(flatten)]
    fields: Fields,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
}

impl<'a, Fields> Record<'a, Fields> {
    pub fn new(Subject { line, values, notes }: &'a Subject, fields: Fields) -> Self {
        Self { line: *line, values, fields, notes }
    }
}

fn as_object<S: Serializer>(values: &[(char, BigInt)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(values.iter().map(|(name, value)| (name, Exact(value))))
}
