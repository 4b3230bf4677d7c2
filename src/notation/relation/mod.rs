//! Reading a relation, to learn from it the letters, p and which way is up.

mod generators;
mod group_name;
mod outline;
mod relator;

use std::ops::Range;

use super::conventions::{Convention, Conventions};
use super::dialect::Dialect;
use super::lists::read_word;
use super::meaning::Spelling;
use super::scan::Scanner;
use crate::word::limits::MAX_P;
use crate::{Alphabet, Error};
use generators::generator_names;
use outline::{Outline, outline};
use relator::{classify, cyclically_reduced, p_too_large, push_reduced, unsupported};

/// Room for any way of writing the relation with the largest p.
const MAX_SIDE_LETTERS: usize = 4 * MAX_P as usize;

/// Reads an equation, a relator, a presentation `<a, t | …>` or a name `BS(1,3)`. Returns the
/// dialect for words, and notes on how the text was read.
/// A letter such as p or n in an exponent stands for `p`, unless the name gives another value.
pub(super) fn read_relation(text: &str, p: u32) -> Result<(Dialect, Vec<String>), Error> {
    let blame = |error: Error| error.at(text, 0..text.len());
    let any_p = |p| Dialect { fallback: Some(p), ..Dialect::new(p) };
    let name_in = |bytes| group_name::find(Scanner::new(text, bytes), &any_p(p));
    let named = |name: &group_name::GroupName| {
        let [m, n] = name.exponents;
        classify(m, n, "a", "t").map_err(|error| error.at(text, name.bytes.clone()))
    };
    let is_only_punctuation = |bytes: Range<usize>| {
        Scanner::new(text, bytes).plain_rest().bytes().all(|byte| b" .,;=>}".contains(&byte))
    };
    let mut notes = Vec::new();

    let (mut dialect, parameters) = match name_in(0..text.len()) {
        Some(name)
            if is_only_punctuation(name.bytes.end..text.len())
                && !Scanner::new(text, 0..name.bytes.start)
                    .plain_rest()
                    .contains(['|', '<', '^']) =>
        {
            let (p, alphabet) = named(&name)?;
            // A name gives no letters, so a word may still bring its own.
            let alphabet = Some(alphabet).filter(|alphabet| *alphabet != Alphabet::default());
            (Dialect { alphabet, ..Dialect::new(p) }, name.parameters)
        }
        _ => {
            let outline = outline(text)?;
            let [before, after] = outline.outside.clone();
            let name = name_in(before).or_else(|| name_in(after.clone()));
            let named_p = name.as_ref().map(named).transpose()?.map(|(p, _)| p);
            let mut given = any_p(named_p.unwrap_or(p));
            let (dialect, conventions) = equation(text, &outline, &mut given).or_else(|error| {
                given.commutes_forwards = true;
                equation(text, &outline, &mut given).map_err(|_| error)
            })?;
            if let Some(named_p) = named_p.filter(|&named_p| named_p != dialect.p) {
                let message =
                    format!("the name has p = {named_p}, but the relation has p = {}", dialect.p);
                return Err(blame(
                    Error::new(message).with_hint("make them agree, or give only one"),
                ));
            }
            conventions.applied.note(&mut notes);
            let name_end = name.as_ref().map_or(0, |name| name.bytes.end);
            if !is_only_punctuation(after.start.max(name_end)..after.end) {
                notes.push("What follows the presentation is passed over.".into());
            }
            (dialect, conventions.exponents + &name.map(|name| name.parameters).unwrap_or_default())
        }
    };
    dialect.fallback = None;
    for name in parameters.chars() {
        if dialect.given(name).is_none() {
            notes.push(format!("{name} in the relation is read as p, which is {}.", dialect.p));
            dialect.values.push((name, dialect.p.into()));
        }
    }
    Ok((dialect, notes))
}

/// Reads the relation itself. `given` is the dialect for its sides, and gets their alphabet.
fn equation(
    text: &str,
    outline: &Outline,
    given: &mut Dialect,
) -> Result<(Dialect, Conventions), Error> {
    let blame = |error: Error| error.at(text, 0..text.len());
    let Outline { declared, sides, .. } = outline;
    let [first, second] =
        generator_names(text, declared.clone().unwrap_or(sides[0].start..sides[1].end))?;
    given.alphabet = Some(
        Alphabet::new(&first, &second, false)
            .declared_from(if declared.is_some() || first < second { &first } else { &second }),
    );
    let mut found = Conventions::default();
    let mut relator = Vec::new();
    for (side, sign) in sides.iter().zip([1, -1]) {
        let spelling = Spelling::up_to(MAX_SIDE_LETTERS);
        let (mut spelt, conventions) =
            read_word(Scanner::new(text, side.clone()), given, spelling)?;
        found.applied = found.applied.and(conventions.applied.without(Convention::NotAList));
        found.exponents += &conventions.exponents;
        if spelt.count > MAX_SIDE_LETTERS.into() {
            return Err(blame(p_too_large()));
        }
        if sign < 0 {
            spelt.letters.reverse();
        }
        for letter in spelt.letters {
            push_reduced(&mut relator, (letter.is_t(), i64::from(sign * letter.sign())));
        }
    }
    let relator = cyclically_reduced(&mut relator);
    // Look for s bᵐ s⁻¹ b⁻ⁿ, starting anywhere.
    for start in (0..4).filter(|_| relator.len() == 4) {
        let [up, m, down, n] = [0, 1, 2, 3].map(|offset| relator[(start + offset) % 4]);
        if (up.1, down.1) == (1, -1) {
            let (base, stable) = if up.0 { (&first, &second) } else { (&second, &first) };
            let (p, alphabet) = classify(m.1, -n.1, base, stable).map_err(blame)?;
            let alphabet =
                Some(if declared.is_some() { alphabet.declared_from(&first) } else { alphabet });
            return Ok((Dialect { p, alphabet, ..given.clone() }, found));
        }
    }
    Err(blame(unsupported(match relator.len() {
        0 => "this relation always holds, so it defines a free group",
        1 => "once it is reduced, this relation involves only one letter",
        _ => "this relation does not say that one letter conjugates the other to a power",
    })))
}
