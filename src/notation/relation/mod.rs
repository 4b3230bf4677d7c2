//! Reading a relation, to learn from it the letters, the exponents and which way is up.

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
use crate::word::Exponents;
use crate::word::limits::MAX_P;
use crate::{Alphabet, BigInt, Error};
use generators::generator_names;
use outline::{Outline, outline};
pub(crate) use relator::Scope;
use relator::{classify, cyclically_reduced, push_reduced, unsupported};

/// Room for any way of writing the relation with the largest exponents.
const MAX_SIDE_LETTERS: usize = 4 * MAX_P as usize;

pub(super) struct Relation {
    pub exponents: Exponents,
    /// For the group's words.
    pub dialect: Dialect,
    /// How the text was read.
    pub notes: Vec<String>,
}

/// Reads an equation, a relator, a presentation `<a, t | …>` or a name `BS(1,3)`.
/// A letter such as p or n in an exponent has its own value among `values`, or else stands for `p`,
/// unless the name gives another value.
pub(super) fn read_relation(
    text: &str,
    p: u32,
    values: &[(char, BigInt)],
    scope: Scope,
) -> Result<Relation, Error> {
    // A commutator has two readings, and one that gives BS(1,p) comes before any other.
    match read_within(text, p, values, Scope::Elder) {
        Err(_) if scope == Scope::Any => read_within(text, p, values, scope),
        outcome => outcome,
    }
}

fn read_within(
    text: &str,
    p: u32,
    values: &[(char, BigInt)],
    scope: Scope,
) -> Result<Relation, Error> {
    let blame = |error: Error| error.at(text, 0..text.len());
    let given = Dialect { values: values.into(), ..Dialect::default() };
    let any_p = |p| Dialect {
        p: given.given('p').is_none().then_some(p),
        fallback: Some(p),
        ..given.clone()
    };
    let name_in = |bytes| group_name::find(Scanner::new(text, bytes), &any_p(p));
    let named = |name: &group_name::GroupName| {
        classify(name.exponents, scope, |_| false)
            .map_err(|error| error.at(text, name.bytes.clone()))
    };
    let is_only_punctuation = |bytes: Range<usize>| {
        Scanner::new(text, bytes).plain_rest().bytes().all(|byte| b" .,;=>}".contains(&byte))
    };
    let mut notes = Vec::new();

    let (exponents, mut dialect, parameters) = match name_in(0..text.len()) {
        Some(name)
            if is_only_punctuation(name.bytes.end..text.len())
                && !Scanner::new(text, 0..name.bytes.start)
                    .plain_rest()
                    .contains(['|', '<', '^']) =>
        {
            let (exponents, flipped) = named(&name)?;
            // A name gives no letters, so a word may still bring its own.
            let alphabet = flipped.then(|| Alphabet::new("a", "t", true));
            (exponents, Dialect { alphabet, ..Dialect::default() }, name.parameters)
        }
        _ => {
            let outline = outline(text)?;
            let [before, after] = outline.outside.clone();
            let name = name_in(before).or_else(|| name_in(after.clone()));
            let named = name.as_ref().map(named).transpose()?.map(|(exponents, _)| exponents);
            let mut given = any_p(named.and_then(Exponents::p).unwrap_or(p));
            let (exponents, conventions) = equation(text, &outline, &mut given, scope, named)
                .or_else(|error| {
                    given.commutes_forwards = true;
                    equation(text, &outline, &mut given, scope, named).map_err(|_| error)
                })?;
            let parameters =
                conventions.exponents + name.as_ref().map_or("", |name| &name.parameters);
            if let Some(named) = named.filter(|&named| named != exponents) {
                let message =
                    format!("the name is {named}, but the relation is that of {exponents}");
                return Err(blame(
                    Error::new(message).with_hint("make them agree, or give only one"),
                ));
            }
            conventions.applied.note(&mut notes);
            let name_end = name.as_ref().map_or(0, |name| name.bytes.end);
            if !is_only_punctuation(after.start.max(name_end)..after.end) {
                notes.push("What follows the presentation is passed over.".into());
            }
            (exponents, given, parameters)
        }
    };
    (dialect.p, dialect.fallback, dialect.values) = (exponents.p(), None, Vec::new());
    for name in parameters.chars() {
        if let Some(value) = given.given(name) {
            dialect.values.push((name, value.clone()));
            continue;
        }
        let Some(p) = dialect.p else {
            let error = Error::new(format!("`{name}` in the relation has no value"));
            return Err(blame(error.with_hint(
                "give it one, or write both numbers, as in BS(2,3); only in BS(1,p) does a letter stand for p",
            )));
        };
        if name != 'p' && dialect.given(name).is_none() {
            notes.push(format!("{name} in the relation is read as p, which is {p}."));
            dialect.values.push((name, p.into()));
        }
    }
    Ok(Relation { exponents, dialect, notes })
}

/// Reads the relation itself. `given` is the dialect for its sides, and gets their alphabet.
fn equation(
    text: &str,
    outline: &Outline,
    given: &mut Dialect,
    scope: Scope,
    named: Option<Exponents>,
) -> Result<(Exponents, Conventions), Error> {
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
            return Err(blame(Exponents::too_large()));
        }
        if sign < 0 {
            spelt.letters.reverse();
        }
        for letter in spelt.letters {
            push_reduced(&mut relator, (letter.is_t(), i64::from(sign * letter.sign())));
        }
    }
    let typed = relator.clone();
    let relator = cyclically_reduced(&mut relator);
    // Look for s bᵐ s⁻¹ b⁻ⁿ, starting anywhere. In Z² either letter could be s, so take the later.
    let turns = (0..4).filter(|_| relator.len() == 4);
    let turns = turns.map(|start| [0, 1, 2, 3].map(|offset| relator[(start + offset) % 4]));
    let name = |generator| if generator { &second } else { &first };
    let conjugations = turns.filter(|[up, _, down, _]| (up.1, down.1) == (1, -1));
    if let Some([up, m, _, n]) = conjugations.max_by_key(|[up, ..]| name(up.0)) {
        // Whoever writes t⁻¹ a² t = a³ means BS(2,3), and not BS(3,2).
        let starts_down = typed.iter().find(|power| power.0 == up.0).is_some_and(|it| it.1 < 0);
        let is_wanted = |turned: Exponents| {
            named.map_or(starts_down && turned.m < turned.n.abs(), |named| named == turned)
        };
        let (exponents, flipped) = classify([m.1, -n.1], scope, is_wanted).map_err(blame)?;
        let alphabet = Alphabet::new(name(!up.0), name(up.0), flipped);
        given.alphabet =
            Some(if declared.is_some() { alphabet.declared_from(&first) } else { alphabet });
        return Ok((exponents, found));
    }
    Err(blame(unsupported(match relator.len() {
        0 => "this relation always holds, so it defines a free group",
        1 => "once it is reduced, this relation involves only one letter",
        _ => {
            "this relation does not say that one letter conjugates a power of the other to a power"
        }
    })))
}
