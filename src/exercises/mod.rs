//! Homework: setting it, solving it and marking it. Nothing here draws.

#[cfg(any(feature = "cli", feature = "web"))]
pub(crate) mod class_list;
#[cfg(any(feature = "cli", feature = "web"))]
mod kind;
mod mark;
#[cfg(any(feature = "cli", feature = "web"))]
pub(crate) mod marking;
#[cfg(any(feature = "cli", feature = "web"))]
mod plan;
#[cfg(any(feature = "cli", feature = "web"))]
pub(crate) mod solution;
#[cfg(any(feature = "cli", feature = "web"))]
pub(crate) mod spreadsheet;

#[cfg(any(feature = "cli", feature = "web"))]
mod wandering;

pub use mark::{Mark, Verdict};
#[cfg(any(feature = "cli", feature = "web"))]
pub(crate) use {kind::Kind, plan::Plan};
