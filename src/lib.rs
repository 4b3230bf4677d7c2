//! Shortest words in the Baumslag-Solitar group BS(1,p) = ⟨a, t | t a t⁻¹ = aᵖ⟩.

#[macro_use]
pub mod paper;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod error;
#[cfg(any(feature = "cli", feature = "web"))]
mod exhibits;
mod group;
mod notation;
#[cfg(any(feature = "cli", feature = "web"))]
mod render;
#[cfg(any(feature = "cli", feature = "web"))]
mod scene;
#[cfg(any(feature = "cli", feature = "web"))]
mod sheet;
#[cfg(feature = "web")]
mod web;
mod word;

pub use error::Error;
pub use group::{Element, Geodesics, growth};
pub use notation::{Group, Reading};
pub use num_bigint::{BigInt, BigUint};
pub use word::{Alphabet, Format, Letter, Word, limits};
