//! The group around the path: its sheets, its distances, all its geodesics, its growth, and the
//! cost of finding a geodesic.

pub(crate) mod cost;
pub(crate) mod distance;
pub(crate) mod element;
pub(crate) mod every_geodesic;
pub(crate) mod growth;
pub(crate) mod sheets;
pub(crate) mod triangle;
