//! Exact elements, and the direct route to their geodesics.

mod digits;
mod direct;
mod element;
mod evaluate;
mod forms;
mod presentation;
mod reading;
mod strides;
mod tally;

pub use element::Element;
pub use presentation::Group;
pub use reading::Reading;
