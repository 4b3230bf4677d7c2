//! Shortest words in the Baumslag-Solitar group BS(1,p) = ⟨a, t | t a t⁻¹ = aᵖ⟩.

mod word;

pub use word::Letter;
