//! What the pictures of several exhibits are put together from.

#[cfg(feature = "web")]
pub(super) mod backdrop;
pub(super) mod bands;
#[cfg(feature = "web")]
pub(super) mod chart;
pub(super) mod effort;
#[cfg(feature = "web")]
pub(super) mod legend;
pub(super) mod scale_note;
#[cfg(feature = "web")]
pub(super) mod tip;
pub(super) mod word_line;
