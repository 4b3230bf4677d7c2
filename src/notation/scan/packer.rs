//! Packs long stretches of single letters into [quads](crate::word::quads), with no branch that
//! depends on which letters they are. `attATaat…` is read sixteen bytes at a time, and
//! `a t^-1 a…` a letter at a time.

use wide::{CmpEq, i8x16};

use crate::word::quads::BATCH;

/// What a byte of text is. A letter also has the bits that it has as the first of a quad.
const LETTER: u8 = 0x80;
const SEPARATOR: u8 = 0x40;
const INVERSE: u8 = 0x10;
const T: u8 = 0x01;

pub(crate) struct Packer {
    /// The byte of each letter.
    pub keys: [u8; 4],
    kinds: [u8; 256],
    quads: [u8; BATCH],
}

impl Packer {
    /// Never inlined, or its arrays would take stack space at every depth of the recursive parser.
    #[inline(never)]
    pub fn new(keys: [u8; 4]) -> Box<Self> {
        let mut kinds = [0; 256];
        for separator in *b" *" {
            kinds[usize::from(separator)] = SEPARATOR;
        }
        for (key, bits) in keys.into_iter().zip([0, INVERSE, T, T | INVERSE]) {
            kinds[usize::from(key)] = LETTER | bits;
        }
        Box::new(Self { keys, kinds, quads: [0; BATCH] })
    }

    /// The quads at the start of `text`, and the bytes that they stand for. A letter always follows
    /// them, so that none of theirs can have a further exponent.
    pub fn pack(&mut self, text: &[u8]) -> (&[u8], usize) {
        let (filled, bytes) = match pack_unspaced(text, self.keys, &mut self.quads) {
            0 => pack_spaced(text, &self.kinds, &mut self.quads),
            filled => (filled, 4 * filled),
        };
        (&self.quads[..filled], bytes)
    }
}

/// Packs letters that may each have a `^-1` and a separator. Returns the quads and bytes done.
fn pack_spaced(text: &[u8], kinds: &[u8; 256], quads: &mut [u8]) -> (usize, usize) {
    const MINUS_ONE: u64 = u64::from_le_bytes(*b"^-1\0\0\0\0\0");
    let (mut filled, mut done) = (0, 0);
    // A short batch, so that the faster unspaced packer soon gets another try.
    while filled < quads.len() / 8 {
        let Some(window) = text[done..].first_chunk::<40>() else { break };
        let (mut quad, mut all, mut bytes) = (0, LETTER, 0);
        let mut kind = kinds[usize::from(window[0])];
        for place in 0..4 {
            let Some(&next) = window[bytes % 32 + 1..].first_chunk::<8>() else { break };
            let next = u64::from_le_bytes(next);
            let is_inverted = next & 0xff_ffff == MINUS_ONE;
            let after = if is_inverted { next >> 24 } else { next };
            let (first, second) = (kinds[after as u8 as usize], kinds[(after >> 8) as u8 as usize]);
            let is_separated = first == SEPARATOR;
            quad |= ((kind ^ u8::from(is_inverted) << 4) & (INVERSE | T)) << place;
            all &= kind;
            bytes += 1 + 3 * usize::from(is_inverted) + usize::from(is_separated);
            kind = if is_separated { second } else { first };
        }
        if all & kind == 0 {
            break;
        }
        quads[filled] = quad;
        (filled, done) = (filled + 1, done + bytes);
    }
    (filled, done)
}

/// Packs letters that have nothing between them. Returns the quads done.
fn pack_unspaced(text: &[u8], keys: [u8; 4], quads: &mut [u8]) -> usize {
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
