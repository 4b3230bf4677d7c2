//! What the moves of part one cost with pointers, and what they would cost in a plain array.
//!
//! The array is treated generously: an erased letter leaves a blank at no cost, so that it pays
//! only where a stretch trades places with its neighbours.

use crate::paper::{Column, ListA, Move, Trace};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Effort {
    /// The `to` pointers that change. Each has a twin in the `from` row.
    pub pointers: u64,
    /// The letters that change cells in the array.
    pub shifted: u64,
}

/// The totals after each step, from a replay of the trace's writes.
pub(crate) fn efforts(trace: &Trace) -> Vec<Effort> {
    let (mut lists, mut total, mut totals) = (trace.lists_after(0), Effort::default(), Vec::new());
    for (index, step) in trace.steps().iter().enumerate() {
        let to = |list: &ListA, column: Column| list.entries()[column.index()].to();
        let writes = trace.pointer_writes(index);
        total.shifted += match (step.action, &writes[..]) {
            (Move::Carry { .. }, _) => 2,
            // A slide closes its gap, and then joins its two ends.
            (_, &[_, (anchor, first), (last, _), ref erasure @ ..]) => {
                let passed = passed_over(&lists.a, first, last, anchor);
                let passed = passed.saturating_sub(erasure.len() as u64);
                if passed == 0 { 0 } else { passed + passed_over(&lists.a, first, first, last) + 1 }
            }
            _ => 0,
        };
        let is_last_write = |&nth: &usize| writes[nth + 1..].iter().all(|it| it.0 != writes[nth].0);
        let written = (0..writes.len()).filter(is_last_write).map(|nth| writes[nth].0);
        let before = Vec::from_iter(written.map(|from| (from, to(&lists.a, from))));
        trace.replay(index, &mut lists);
        let has_changed =
            |&&(from, was): &&(Column, _)| to(&lists.a, from).is_some_and(|now| Some(now) != was);
        total.pointers += before.iter().filter(has_changed).count() as u64;
        totals.push(total);
    }
    totals
}

/// How many letters the stretch from `first` to `last` passes on its way behind `anchor`.
fn passed_over(list: &ListA, first: Column, last: Column, anchor: Column) -> u64 {
    let entry = |column: Column| list.entries()[column.index()];
    let (mut ahead, mut behind, mut count) = (Some(last), entry(first).from(), 0);
    while ahead != Some(anchor) && behind != Some(anchor) {
        ahead = ahead.and_then(|column| entry(column).to());
        behind = behind.and_then(|column| entry(column).from());
        count += 1;
    }
    count
}
