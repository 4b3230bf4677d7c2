//! Where things are: exact positions in the group, and the cameras that bring them to the screen.

mod camera;
mod framing;
mod lens;
mod odometer;
mod position;
mod tree;

pub(crate) use camera::{Camera, Scale, Walker};
pub(crate) use framing::{Extent, Framing};
pub(crate) use lens::Lens;
pub(crate) use odometer::{Odometer, Wide};
pub(crate) use position::{Levels, Position};
pub(crate) use tree::Tree;
