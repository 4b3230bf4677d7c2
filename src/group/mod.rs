//! Exact elements, and the direct route to their geodesics.

mod carrier;
mod digits;
mod direct;
mod element;
mod evaluate;
mod forms;
mod geodesics;
mod growth;
mod presentation;
mod reading;
mod strides;
mod tally;

pub use element::Element;
pub use geodesics::Geodesics;
pub use growth::growth;
pub use presentation::Group;
pub use reading::Reading;
