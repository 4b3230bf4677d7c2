//! Shortest words in the Baumslag-Solitar group BS(1,p) = ⟨a, t | t a t⁻¹ = aᵖ⟩.

pub mod paper;
mod word;

pub use word::Letter;
