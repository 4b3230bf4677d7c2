//! Sorting, through one copy of the standard library's sort.
//!
//! That takes about 10 kB of WebAssembly for each type and comparison that it is used with, and
//! the page starts later for every one of them.

use std::cmp::Ordering;

/// A stable sort. Keys that cannot be compared count as equal.
pub(crate) fn sort_by_key<T, K: PartialOrd>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    let compare = |one: usize, other: usize| key(&items[one]).partial_cmp(&key(&items[other]));
    let order = order(items.len(), &compare);
    let mut unsorted = Vec::from_iter(items.drain(..).map(Some));
    items.extend(order.into_iter().filter_map(|index| unsorted[index].take()));
}

fn order(count: usize, compare: &dyn Fn(usize, usize) -> Option<Ordering>) -> Vec<usize> {
    let mut order = Vec::from_iter(0..count);
    order.sort_by(|&one, &other| compare(one, other).unwrap_or(Ordering::Equal));
    order
}

#[test]
fn equal_keys_keep_their_order() {
    let mut items = vec![(2.0, 'a'), (1.0, 'b'), (2.0, 'c'), (-1.0, 'd')];
    sort_by_key(&mut items, |item| item.0);
    assert_eq!(String::from_iter(items.iter().map(|item| item.1)), "dbac");
}
