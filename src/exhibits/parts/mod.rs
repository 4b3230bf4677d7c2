//! What the pictures of several exhibits are put together from.

pub(super) mod backdrop;
pub(super) mod bands;
pub(super) mod chart;
pub(super) mod departure;
pub(super) mod effort;
pub(super) mod key_brick;
pub(super) mod scale_note;
pub(super) mod tip;
pub(super) mod word_line;
