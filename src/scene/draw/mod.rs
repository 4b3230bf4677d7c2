//! The pieces that every picture shares.

pub(crate) mod backdrop;
pub(crate) mod bricks;
pub(crate) mod labels;
pub(crate) mod legend;
pub(crate) mod pen;
pub(crate) mod pointer;
pub(crate) mod route;
pub(crate) mod side_on;
pub(crate) mod word_line;
