//! Text that is nothing but letters, such as `attATaat…`, read sixteen bytes at a time.

use wide::{CmpEq, i8x16};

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

/// Packs the letters at the start of `text` into `quads`, and says how many quads it filled.
/// `keys` holds the byte of each letter. The letter before anything else is left, since it may
/// have an exponent.
pub(super) fn pack(text: &[u8], keys: [u8; 4], quads: &mut [u8]) -> usize {
    let a = i8x16::splat(keys[0] as i8);
    let a_inv = i8x16::splat(keys[1] as i8);
    let t = i8x16::splat(keys[2] as i8);
    let t_inv = i8x16::splat(keys[3] as i8);
    let (blocks, _) = text.as_chunks::<16>();
    let (slots, _) = quads.as_chunks_mut::<4>();
    let most = blocks.len().min(slots.len());
    let mut filled = 0;
    while filled < most {
        let bytes: i8x16 = bytemuck::must_cast(blocks[filled]);
        let (is_a_inv, is_t_inv) = (bytes.cmp_eq(a_inv), bytes.cmp_eq(t_inv));
        let is_t = bytes.cmp_eq(t) | is_t_inv;
        if (bytes.cmp_eq(a) | is_a_inv | is_t).move_mask() != 0xffff {
            break;
        }
        // Each mask has four nibbles; shuffle the eight so that the masks take turns.
        let masks = is_t.move_mask() as u32 | ((is_a_inv | is_t_inv).move_mask() as u32) << 16;
        let swap = (masks ^ (masks >> 8)) & 0x0000_ff00;
        let masks = masks ^ swap ^ (swap << 8);
        let swap = (masks ^ (masks >> 4)) & 0x00f0_00f0;
        slots[filled] = (masks ^ swap ^ (swap << 4)).to_le_bytes();
        filled += 1;
    }
    let letter_follows = text.get(16 * filled).is_some_and(|byte| keys.contains(byte));
    if letter_follows { 4 * filled } else { (4 * filled).saturating_sub(1) }
}
