//! Letters packed four to a byte, in which form long words are read and summed.

use super::Letter;

/// The most quads that are handed on at once. They stay in the fastest cache.
pub(crate) const BATCH: usize = 2048;

/// The four letters packed in a quad: bit i says whether letter i is a `t`, and bit 4 + i whether
/// it is an inverse.
pub(crate) const fn unpack(quad: u8) -> [Letter; 4] {
    const fn letter(bits: u8) -> Letter {
        Letter::ALL[((bits & 1) << 1 | (bits >> 4) & 1) as usize]
    }
    [letter(quad), letter(quad >> 1), letter(quad >> 2), letter(quad >> 3)]
}

/// Whether any of these quads has a `t` or its inverse.
pub(crate) fn climbs(quads: &[u8]) -> bool {
    quads.iter().any(|quad| quad & 0x0f != 0)
}
