//! Setting and marking homework, in the group and the letters that are on the screen.

#![allow(private_interfaces, reason = "wasm-bindgen exports only what is `pub`")]

use super::fault::unplaced;
use super::plain_data::plain;
use super::state::{JsState, read};
use crate::exercises::class_list::ClassList;
use crate::exercises::marking::Marking;
use crate::state::homework::{FileKind, Homework, Order, for_excel};
use crate::table::Column;
use crate::{Error, Format};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const MOST_LISTED: usize = 300;

/// A file, and what to tell whoever asked for it.
#[derive(Serialize, Tsify)]
pub(crate) struct Made {
    contents: String,
    ending: &'static str,
    report: String,
    /// Of marks: the first rows that are not right.
    faults: Vec<String>,
}

#[wasm_bindgen(js_class = State)]
impl JsState {
    /// The sheets of the class with these names, or else their solutions.
    pub fn homework(
        &self,
        order: Ts<Order>,
        names: &str,
        kind: Ts<FileKind>,
        has_answers: bool,
    ) -> Result<Ts<Made>, JsValue> {
        let (order, kind) = (read(order)?, read(kind)?);
        let make = || -> Result<Made, Error> {
            let names = ClassList::read(names, None)?;
            let homework = Homework::set(&self.state().class_group()?, &order, names)?;
            let (contents, warning) = homework.file(kind, has_answers, Format::Power)?;
            let report = Vec::from_iter([homework.summary()].into_iter().chain(warning)).join(" ");
            let (contents, ending) = match kind {
                FileKind::Csv => (for_excel(contents), "csv"),
                FileKind::Html => (contents, "html"),
                FileKind::Tex => (contents, "tex"),
            };
            Ok(Made { contents, ending, report, faults: Vec::new() })
        };
        Ok(plain(&make().map_err(unplaced)?))
    }

    /// This table of answers, with its marks.
    pub fn marks(&self, table: &str) -> Result<Ts<Made>, JsValue> {
        let group = self.state().class_group().map_err(unplaced)?;
        let marking = Marking::new(&group, table, ["word", "answer"].map(Column::Named));
        let marking =
            marking.map_err(|error| unplaced(error.or_hint("call its columns word and answer")))?;
        let ending = if marking.separator() == b'\t' { "tsv" } else { "csv" };
        Ok(plain(&Made {
            contents: for_excel(marking.write()),
            ending,
            report: marking.to_string(),
            faults: marking.faults().take(MOST_LISTED).collect(),
        }))
    }
}
