//! The sum of the `a`s on each level that a walk has visited.

use std::collections::VecDeque;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::Element;
use super::carrier::Carrier;
use super::digits::{Digits, Gap};
use crate::Letter;

/// Levels are kept in pages, so that a walk can leap 10⁵⁰ levels and pay only for where it lands.
pub(super) const PAGE: i64 = 1 << PAGE_BITS;
const PAGE_BITS: u32 = 12;

/// A sum that reaches this size is carried upwards.
const MAX_SUM: i64 = 1 << 29;

/// The level `PAGE * number + place - PAGE / 2` is at `place` on the page `number`, which keeps
/// short words on one page.
#[derive(Default)]
struct Page {
    number: BigInt,
    /// The place of `sums[0]`. A page holds only the stretch that is in use.
    start: i64,
    sums: Vec<i32>,
}

pub(crate) struct Tally {
    p: u32,
    /// The page that was used last. The walk stands at `place` on it, or beyond its ends.
    page: Page,
    place: i64,
    /// The other pages in order, of which `pages_below` come before it.
    others: VecDeque<Page>,
    pages_below: usize,
    footprint: u64,
}

impl Tally {
    pub fn new(p: u32) -> Self {
        let (page, others) = (Page::default(), VecDeque::new());
        Self { p, page, place: PAGE / 2, others, pages_below: 0, footprint: 0 }
    }

    /// A measure of the memory in the pages left behind: their levels, and the bits that number them.
    pub fn footprint(&self) -> u64 {
        self.footprint
    }

    #[inline]
    pub fn push_run(&mut self, letter: Letter, count: u32) {
        let amount = i64::from(letter.sign()) * i64::from(count);
        if letter.is_t() { self.climb(amount) } else { self.add(amount) }
    }

    /// Changes level by an amount of at most 32 bits.
    pub fn climb(&mut self, levels: i64) {
        self.place += levels;
    }

    pub fn leap(&mut self, levels: &BigInt) {
        match levels.to_i32() {
            Some(levels) => self.climb(levels.into()),
            None => {
                let pages = levels >> PAGE_BITS;
                self.place += (levels - (&pages << PAGE_BITS)).to_i64().unwrap_or(0);
                self.turn(&pages);
            }
        }
    }

    /// Adds aⁿ on the present level.
    #[inline]
    pub fn add(&mut self, n: i64) {
        let index = (self.place - self.page.start) as u64;
        if index < self.page.sums.len() as u64 {
            let sum = &mut self.page.sums[index as usize];
            let total = n.wrapping_add(i64::from(*sum));
            if -MAX_SUM < total && total < MAX_SUM {
                *sum = total as i32;
                return;
            }
        }
        self.add_and_carry(n);
    }

    fn add_and_carry(&mut self, mut n: i64) {
        let (p, mut climbed) = (i64::from(self.p), 0);
        while n != 0 {
            let sum = &mut self.sums(1)[0];
            let total = n.saturating_add(i64::from(*sum));
            if -MAX_SUM < total && total < MAX_SUM {
                *sum = total as i32;
                break;
            }
            let rest = n % p + i64::from(*sum);
            (n, *sum) = (n / p + rest / p, (rest % p) as i32);
            self.place += 1;
            climbed += 1;
        }
        self.place -= climbed;
    }

    /// Adds `factor` times a number, shifted up by the present level.
    pub(super) fn add_multiple(&mut self, digits: &Digits, factor: i64) {
        self.leap(&digits.lowest);
        self.add_from_lowest(digits, factor);
        self.leap(&-&digits.highest);
    }

    /// Adds `factor` times the digits, the lowest on the present level, and stays at the highest.
    pub(super) fn add_from_lowest(&mut self, digits: &Digits, factor: i64) {
        for (gap, digit) in digits.iter() {
            match gap {
                Gap::Near(gap) => self.climb(gap.into()),
                Gap::Far(gap) => self.leap(gap),
            }
            self.add(factor * i64::from(digit));
        }
    }

    /// Adds these on consecutive levels, and stands above the last. They are not carried: all the
    /// letters that a word may have could not take a sum from `MAX_SUM` to twice that.
    pub fn add_upwards(&mut self, mut amounts: &[i16]) {
        while !amounts.is_empty() {
            let sums = self.sums(amounts.len());
            let (now, later) = amounts.split_at(sums.len());
            for (sum, &amount) in sums.iter_mut().zip(now) {
                *sum += i32::from(amount);
            }
            self.place += now.len() as i64;
            amounts = later;
        }
    }

    /// The sums on this many levels from the present one, or up to the end of its page.
    fn sums(&mut self, levels: usize) -> &mut [i32] {
        if !(0..PAGE).contains(&self.place) {
            let pages = self.place >> PAGE_BITS;
            self.place &= PAGE - 1;
            self.turn(&pages.into());
        }
        let (from, to) = (self.place, PAGE.min(self.place + levels as i64));
        let Page { start, sums, .. } = &mut self.page;
        if sums.is_empty() {
            *start = from;
        }
        let (len, end) = (sums.len() as i64, *start + sums.len() as i64);
        if from < *start || to > end {
            let slack = 8 + 2 * len;
            let new_start = if from <= *start { (from - slack).max(0) } else { *start };
            let new_end = if to > end { (to + slack).min(PAGE) } else { end };
            let mut grown = vec![0; (new_end - new_start) as usize];
            grown[(*start - new_start) as usize..][..sums.len()].copy_from_slice(sums);
            (*start, *sums) = (new_start, grown);
        }
        &mut sums[(from - *start) as usize..(to - *start) as usize]
    }

    /// Moves on by this many pages.
    fn turn(&mut self, pages: &BigInt) {
        let number = &self.page.number + pages;
        self.shelve();
        match self.others.binary_search_by(|page| page.number.cmp(&number)) {
            Ok(index) => {
                self.page = self.others.remove(index).unwrap_or_default();
                self.footprint -= PAGE as u64 + number.bits();
                self.pages_below = index;
            }
            Err(index) => (self.page.number, self.pages_below) = (number, index),
        }
    }

    fn shelve(&mut self) {
        let page = std::mem::take(&mut self.page);
        if !page.sums.is_empty() {
            self.footprint += PAGE as u64 + page.number.bits();
            self.others.insert(self.pages_below, page);
        }
    }

    /// The element at which the walk stands.
    pub fn finish(mut self) -> Element {
        let level = level_of(&self.page.number, self.place);
        self.shelve();
        // Room that is never written to costs no memory, so a digit a level is a cheap guess.
        let levels = self.others.iter().map(|page| page.sums.len()).sum::<usize>();
        let mut carrier = Carrier::new(self.p, levels);
        while let Some(page) = self.others.pop_front() {
            carrier.push_sums(level_of(&page.number, page.start), &page.sums);
        }
        Element { p: self.p, x: carrier.finish(), level }
    }
}

fn level_of(page: &BigInt, place: i64) -> BigInt {
    (page << PAGE_BITS) + (place - PAGE / 2)
}
