//! Letters and words, and the notations in which people read and write them.

mod letter;

pub use letter::Letter;
