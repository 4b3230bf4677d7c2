//! Reading a relation, to learn from it the letters, p and which way is up.

use std::ops::Range;

use super::Alphabet;
use super::characters::{is_letter, other_case};
use super::limits::{MAX_P, grouped};
use super::names::read_index;
use super::parser::parse;
use super::scanner::Scanner;
use super::spelling::Spelling;
use crate::Error;

/// Room for any way of writing the relation with the largest p.
const MAX_SIDE_LETTERS: usize = 4 * MAX_P as usize;

/// Reads an equation, a relator, a presentation `<a, t | …>` or a name `BS(1,3)`. The letter p in
/// an exponent stands for `p`.
pub(crate) fn read_relation(text: &str, p: u32) -> Result<(u32, Alphabet), Error> {
    let blame = |error: Error| error.at(text, 0..text.len());
    if let Some((m, n)) = group_name(text) {
        return classify(m, n, "a", "t").map_err(blame);
    }
    let sides = sides(text)?;
    let [first, second] = generator_names(text, sides[0].start..sides[1].end)?;
    let provisional = Alphabet::new(&first, &second, false);
    let mut relator = Vec::new();
    for (side, sign) in sides.into_iter().zip([1, -1]) {
        let spelling = Spelling::up_to(MAX_SIDE_LETTERS);
        let (mut spelt, _) = parse(Scanner::new(text, side), p, Some(&provisional), spelling)?;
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
            return classify(m.1, -n.1, base, stable).map_err(blame);
        }
    }
    Err(blame(unsupported(match relator.len() {
        0 => "this relation always holds, so it defines a free group",
        1 => "once it is reduced, this relation involves only one letter",
        _ => "this relation does not say that one letter conjugates the other to a power",
    })))
}

/// Whether `stable` baseᵐ `stable`⁻¹ = baseⁿ is supported, and with which p and alphabet.
fn classify(m: i64, n: i64, base: &str, stable: &str) -> Result<(u32, Alphabet), Error> {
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

fn unsupported(what: &str) -> Error {
    Error::new(what).with_hint("only BS(1,p) with p at least 2 is supported, as in t a t^-1 = a^2")
}

fn p_too_large() -> Error {
    let limit = grouped(MAX_P as usize);
    Error::new("this relation's exponents are too large")
        .with_hint(format!("p can be up to {limit}"))
}

/// The m and n of `BS(m,n)`.
fn group_name(text: &str) -> Option<(i64, i64)> {
    let mut scanner = Scanner::new(text, 0..text.len());
    let mut number_after = |before: &str| {
        scanner.eat_all(before).then_some(())?;
        let sign = if scanner.eat('-') { -1 } else { 1 };
        Some(sign * i64::from(read_index(&mut scanner)?.parse::<u32>().ok()?))
    };
    let pair = (number_after(" BS ( ")?, number_after(" , ")?);
    (scanner.eat_all(" ) ") && scanner.peek().is_none()).then_some(pair)
}

/// The bytes on the two sides of the equals sign. A relator has nothing on its right.
fn sides(text: &str) -> Result<[Range<usize>; 2], Error> {
    let mut scanner = Scanner::new(text, 0..text.len());
    let (mut start, mut end, mut depth) = (0, text.len(), 0isize);
    let (mut equals, mut second_relation) = (None, None);
    while let Some(c) = scanner.peek() {
        let before = scanner;
        scanner.advance();
        match c {
            // The bar of a presentation: what came before it only names things.
            '|' | ':' => (start, equals, second_relation) = (scanner.position, None, None),
            '>' if start > 0 => {
                end = before.position;
                break;
            }
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            '=' if equals.is_none() => {
                scanner.eat('=');
                equals = Some(before.position..scanner.position);
            }
            '=' | ',' if depth == 0 => second_relation = second_relation.or(Some(before)),
            _ => {}
        }
    }
    if let Some(separator) = second_relation {
        return Err(separator.blame_next(unsupported("there is more than one relation here")));
    }
    let equals = equals.unwrap_or(end..end);
    Ok([start..equals.start, equals.end..end])
}

/// The two names used in these bytes of `text`: two letters, or one letter with two indices.
fn generator_names(text: &str, bytes: Range<usize>) -> Result<[String; 2], Error> {
    let mut scanner = Scanner::new(text, bytes.clone());
    let (mut letters, mut indexed) = (Vec::<String>::new(), Vec::<String>::new());
    while let Some(c) = scanner.peek() {
        if scanner.eat_all("Comm") {
            continue;
        }
        scanner.advance();
        if is_letter(c) && letters.len() <= 3 {
            note_name(&mut letters, c.into());
            if let Some(index) = read_index(&mut scanner).filter(|_| indexed.len() <= 2) {
                note_name(&mut indexed, format!("{c}{index}"));
            }
        }
    }
    // A letter too many may be an exponent.
    for exponent in ["p", "n", "m", "k"] {
        if letters.len() > 2 || (letters.len() == 2 && indexed.len() == 2 && exponent == "p") {
            letters.retain(|name| name != exponent);
        }
    }
    let names = if letters.len() == 1 && indexed.len() > 1 { indexed } else { letters };
    names.try_into().map_err(|names: Vec<String>| {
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

/// A power of the first generator (false) or the second (true).
type Syllable = (bool, i64);

fn push_reduced(word: &mut Vec<Syllable>, (generator, exponent): Syllable) {
    match word.last_mut() {
        Some(last) if *last == (generator, -exponent) => drop(word.pop()),
        Some(last) if last.0 == generator => last.1 += exponent,
        _ => word.push((generator, exponent)),
    }
}

fn cyclically_reduced(mut word: &mut [Syllable]) -> &[Syllable] {
    while word.len() > 1 && word[0].0 == word[word.len() - 1].0 {
        let last = word.len() - 1;
        word[0].1 += word[last].1;
        let first = usize::from(word[0].1 == 0);
        word = &mut word[first..last];
    }
    word
}
