//! Exact elements, and the direct route to their geodesics.

mod area;
mod carrier;
mod digits;
mod direct;
mod element;
mod evaluate;
mod forms;
mod geodesics;
mod growth;
mod parameter;
mod strides;
mod tally;

pub(crate) use area::{Outline, Surveyor};
pub use element::Element;
pub(crate) use evaluate::{BUDGET, Evaluator};
pub use geodesics::Geodesics;
pub use growth::growth;
pub(crate) use parameter::{bad_p, check_p};
pub(crate) use tally::Tally;
