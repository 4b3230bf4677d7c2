//! Shortest words in the Baumslag-Solitar group BS(1,p) = ⟨a, t | t a t⁻¹ = aᵖ⟩.
//!
//! Many words stand for one element of the group, and a shortest one is called a *geodesic*. This
//! crate finds one in linear time, exactly, for any p from 2 to a million.
//!
//! # Shortening a word
//!
//! A [`Group`] reads text. It takes words as they are written in GAP, Magma, Sage, SymPy or LaTeX,
//! and plain letters with capitals for inverses.
//!
//! ```
//! use bs_geodesic::{Format, Group};
//!
//! let group = Group::new(2)?;
//! assert_eq!(group.shorten("a^8", Format::Power)?, "t a^4 t^-1");
//! assert_eq!(group.shorten(r"t^{3} a t^{-3}", Format::Letters)?, "taaaaT");
//!
//! // A relation gives p, the letters, and which way is up.
//! let theirs = Group::from_relation("y^-1 x y = x^3")?;
//! assert_eq!(theirs.shorten("x^9", Format::Gap)?, "y^-1*x^3*y");
//! # Ok::<(), bs_geodesic::Error>(())
//! ```
//!
//! # Elements
//!
//! An [`Element`] is exact, and powers are not written out, so it can be very far from the identity.
//!
//! ```
//! use bs_geodesic::Group;
//!
//! let group = Group::new(2)?;
//! let far = group.element("a^(2^100)")?;
//! assert_eq!(far, group.element("t^100 a t^-100")?);
//! assert_eq!(far.length(), 200u32.into());
//! assert!(far.times(&far.inverse()).is_identity());
//! # Ok::<(), bs_geodesic::Error>(())
//! ```
//!
//! [`Geodesics`] counts or lists all the geodesics of an element, and [`growth`] counts the
//! elements at each distance.
//!
//! ```
//! use bs_geodesic::{Geodesics, Group, growth};
//!
//! // t a⁴ t⁻¹ and t² a² t⁻²
//! let geodesics = Geodesics::of(&Group::new(2)?.element("a^8")?)?;
//! assert_eq!(geodesics.count(), 2u32.into());
//! assert_eq!(growth(2, 3)?, [1u32, 4, 12, 26].map(Into::into));
//! # Ok::<(), bs_geodesic::Error>(())
//! ```
//!
//! # Elder's algorithm
//!
//! The methods above take a direct route, by the digits of the element. The module [`paper`] is
//! Murray Elder's algorithm as published, with its lists and pointers. A [`paper::Trace`] records
//! each of its steps. The two routes find words of the same length, but not always the same word.
//!
//! ```
//! use bs_geodesic::Letter::{A, T, TInv};
//! use bs_geodesic::paper::Trace;
//!
//! let trace = Trace::record(2, &[A; 8]);
//! assert_eq!(trace.geodesic(), [T, A, A, A, A, TInv]);
//! assert_eq!(trace.id(0), "start");
//! ```
//!
//! # Other groups
//!
//! The module [`britton`] decides equality in every BS(m,n), such as BS(2,3), and finds short
//! geodesics there by search.
//!
//! # Errors and limits
//!
//! An [`Error`] says what is wrong, where in the text, and what to do about it. Input beyond the
//! [`limits`] is refused in the same way.
//!
//! ```
//! let error = bs_geodesic::Group::new(2)?.element("a t q").unwrap_err();
//! assert_eq!(error.to_string(), "`q` is not a generator");
//! assert_eq!(error.span(), Some(4..5));
//! # Ok::<(), bs_geodesic::Error>(())
//! ```
//!
//! # Features
//!
//! `cli`, which is on by default, builds the command. `web` builds the WebAssembly behind the page.
//! Neither adds to this API, so a library can depend on the crate with `default-features = false`.

// Each front end uses only some of the shared code. A build with both still reports what is unused.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

#[macro_use]
pub mod paper;

pub mod britton;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod error;
mod exercises;
#[cfg(any(feature = "cli", feature = "web"))]
mod exhibits;
mod group;
mod notation;
#[cfg(any(feature = "cli", feature = "web"))]
mod render;
#[cfg(any(feature = "cli", feature = "web"))]
mod scene;
#[cfg(any(feature = "cli", feature = "web"))]
mod settings;
#[cfg(any(feature = "cli", feature = "web"))]
mod sheet;
#[cfg(any(feature = "cli", feature = "web"))]
mod state;
#[cfg(any(feature = "cli", feature = "web"))]
mod table;
#[cfg(feature = "web")]
mod web;
mod word;

pub use error::Error;
pub use exercises::{Mark, Verdict};
pub use group::{Element, Geodesics, growth};
pub use notation::{Group, Reading};
pub use num_bigint::{BigInt, BigUint};
pub use word::{Alphabet, Format, Letter, Word, limits};
