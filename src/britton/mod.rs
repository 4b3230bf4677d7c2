//! Every Baumslag-Solitar group BS(m,n) = ⟨a, t | t aᵐ t⁻¹ = aⁿ⟩, by Britton's lemma.
//!
//! A *pinch* is t aᵏᵐ t⁻¹, which equals aᵏⁿ, or t⁻¹ aᵏⁿ t, which equals aᵏᵐ. The lemma says that a
//! word which has a t, and no pinch, is not the identity. So removing pinches decides equality.
//! Geodesics are found by search, and only as far as
//! [`MAX_SEARCHED`](crate::limits::MAX_SEARCHED) letters.
//!
//! ```
//! use bs_geodesic::britton::Group;
//!
//! let group = Group::new(2, 3)?;
//! assert!(!group.element("[t a t^-1, a]")?.is_identity());
//! assert!(group.element("[t a^2 t^-1, a^2]")?.is_identity());
//! assert_eq!(group.element("t^300 a^(2^300) t^-300")?, group.element("a^(3^300)")?);
//! assert_eq!(group.element("a^12")?.geodesic()?.len(), 10u32.into());
//! # Ok::<(), bs_geodesic::Error>(())
//! ```

#[cfg(any(feature = "cli", feature = "web"))]
mod any_group;
mod element;
mod group;
mod reduction;
mod search;
#[cfg(any(feature = "cli", feature = "web"))]
mod trace;

pub use element::Element;
pub use group::Group;
#[cfg(any(feature = "cli", feature = "web"))]
pub(crate) use {
    any_group::{AnyElement, AnyGroup, Comparable, only_with_p},
    trace::{Pinch, Trace},
};
