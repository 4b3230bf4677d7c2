//! Finding the names of the two generators in a relation.

use std::ops::Range;

use super::relator::unsupported;
use crate::Error;
use crate::notation::dialect::USUAL_EXPONENTS;
use crate::notation::scan::Scanner;
use crate::notation::scan::characters::is_letter;
use crate::notation::scan::names::{eat_identity, read_index};
use crate::word::characters::{lowered, other_case};

/// The two names used in these bytes of `text`: two letters, or one letter with two indices.
pub(super) fn generator_names(text: &str, bytes: Range<usize>) -> Result<[String; 2], Error> {
    let mut scanner = Scanner::new(text, bytes.clone());
    let (mut letters, mut indexed) = (Vec::<String>::new(), Vec::<String>::new());
    let (mut on_the_line, mut is_raised) = (String::new(), false);
    let mut foreign = None;
    while let Some(c) = scanner.peek() {
        if c.is_alphabetic() && !is_letter(c) && lowered(c).is_none() {
            foreign.get_or_insert(scanner);
        }
        if ["Comm", "comm(", "inv(", ".inverse(", "Inverse("]
            .iter()
            .any(|call| scanner.eat_all(call))
            || eat_identity(&mut scanner)
        {
            continue;
        }
        is_raised =
            c == '^' || { scanner }.eat_all("**") || (is_raised && !matches!(c, '=' | ')' | '}'));
        scanner.advance();
        if is_letter(c) && letters.len() <= 5 {
            if !std::mem::take(&mut is_raised) && !on_the_line.contains(c) {
                on_the_line.push(c);
            }
            note_name(&mut letters, c.into());
            if let Some(index) = read_index(&mut scanner).filter(|_| indexed.len() <= 2) {
                note_name(&mut indexed, format!("{c}{index}"));
            }
        }
    }
    // While there are more than two letters, drop those that may be exponents or the identity.
    let exponents =
        "p".chars().chain(USUAL_EXPONENTS.chars()).filter(|&c| !on_the_line.contains(c));
    for spare in exponents.chain(['p', 'e', 'ε']) {
        if letters.len() > 2
            || (letters.len() == 2
                && indexed.len() == 2
                && !indexed[0].starts_with(spare)
                && !indexed[1].starts_with(spare))
        {
            letters.retain(|name| !name.starts_with(spare));
        }
    }
    let names = if letters.len() == 1 && indexed.len() > 1 { indexed } else { letters };
    names.try_into().map_err(|names: Vec<String>| {
        if let Some(place) = foreign.filter(|_| names.len() < 2) {
            let error = Error::new(format!("`{}` cannot name a generator", place.typed()));
            return place
                .blame_next(error.with_hint("use Latin or Greek letters, with no accents"));
        }
        let how_many = if names.len() < 2 { "fewer" } else { "more" };
        unsupported(&format!("this relation has {how_many} than two letters")).at(text, bytes)
    })
}

/// Adds a name unless it is known. Of a name and its other case, the small one is the generator.
fn note_name(names: &mut Vec<String>, name: String) {
    let inverse: String = name.chars().map(other_case).collect();
    match names.iter_mut().find(|known| **known == name || **known == inverse) {
        Some(known) if name > *known => *known = name,
        Some(_) => {}
        None => names.push(name),
    }
}
