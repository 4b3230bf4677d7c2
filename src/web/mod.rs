//! The WebAssembly boundary.

mod answers;
