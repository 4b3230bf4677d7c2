//! Where things are in the group, the cameras that bring them to the screen, and the painters of
//! bricks, paths and the tree. Nothing here knows the paper's steps, or writes a sentence.

mod branches;
pub(crate) mod branching;
pub(crate) mod bricks;
mod camera;
mod course;
mod depths;
mod elastic;
mod framing;
mod glide;
mod hover;
mod lens;
pub(crate) mod lettering;
mod level;
mod markup;
mod odometer;
pub(crate) mod path;
mod plot;
mod position;
mod relief;
mod row;
pub(crate) mod side_on;
mod side_walls;
mod stretch;
mod tree;
pub(crate) mod turn;
mod walker;
mod wall;

pub(crate) use crate::settings::View;
pub(crate) use branches::Branches;
pub(crate) use bricks::Joint;
pub(crate) use camera::{Camera, Scale};
pub(crate) use course::Course;
pub(crate) use framing::{Extent, Framing};
pub(crate) use hover::{Hover, Hoverable, Hovered, Spot, nearest_vertex};
pub(crate) use lens::Lens;
pub(crate) use level::{Level, Levels};
pub(crate) use markup::{Power, power, powers};
pub(crate) use odometer::Odometer;
pub(crate) use plot::{Outline, Plot};
pub(crate) use position::Position;
pub(crate) use relief::Relief;
pub(crate) use side_walls::SideWalls;
pub(crate) use walker::Walker;
pub(crate) use wall::{Masonry, Wall, joints};
