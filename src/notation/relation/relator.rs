//! Reducing a relator, and deciding which Baumslag-Solitar group it defines.

use crate::word::limits::{MAX_P, grouped};
use crate::{Alphabet, Error};

/// A power of the first generator (false) or the second (true).
pub(super) type Syllable = (bool, i64);

pub(super) fn push_reduced(word: &mut Vec<Syllable>, (generator, exponent): Syllable) {
    match word.last_mut() {
        Some(last) if *last == (generator, -exponent) => drop(word.pop()),
        Some(last) if last.0 == generator => last.1 += exponent,
        _ => word.push((generator, exponent)),
    }
}

pub(super) fn cyclically_reduced(mut word: &mut [Syllable]) -> &[Syllable] {
    while word.len() > 1 && word[0].0 == word[word.len() - 1].0 {
        let last = word.len() - 1;
        word[0].1 += word[last].1;
        let first = usize::from(word[0].1 == 0);
        word = &mut word[first..last];
    }
    word
}

/// Whether `stable` baseᵐ `stable`⁻¹ = baseⁿ is supported, and with which p and alphabet.
pub(super) fn classify(m: i64, n: i64, base: &str, stable: &str) -> Result<(u32, Alphabet), Error> {
    let (m, n) = if m < 0 { (-m, -n) } else { (m, n) };
    let (p, flipped) = match (m, n) {
        (1, _) => (n, false),
        (_, 1 | -1) => (m * n, true),
        (0, _) | (_, 0) => return Err(unsupported("a Baumslag-Solitar group has no exponent 0")),
        _ => return Err(unsupported(&format!("this is BS({m},{n}), which is not solvable"))),
    };
    match p {
        1 => Err(unsupported("this is BS(1,1), the free abelian group Z²")),
        -1 => Err(unsupported("this is BS(1,-1), the group of the Klein bottle")),
        ..=0 => Err(unsupported(&format!("this is BS(1,{p}), whose p is not positive"))),
        _ if p > i64::from(MAX_P) => Err(p_too_large()),
        _ => Ok((p as u32, Alphabet::new(base, stable, flipped))),
    }
}

pub(super) fn unsupported(what: &str) -> Error {
    Error::new(what).with_hint("only BS(1,p) with p at least 2 is supported, as in t a t^-1 = a^2")
}

pub(super) fn p_too_large() -> Error {
    let limit = grouped(MAX_P as usize);
    Error::new("this relation's exponents are too large")
        .with_hint(format!("p can be up to {limit}"))
}
