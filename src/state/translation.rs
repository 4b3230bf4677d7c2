//! Writing relations and words in other letters.

use super::ready_lessons::translated_caption;
use crate::Alphabet;
use crate::Letter::{A, T};
use crate::britton::AnyGroup;
use crate::exhibits::problem::group;
use crate::settings::{Name, Settings, entries};

/// That of BS(1,p) in these letters, for any p unless a letter is called p.
pub(super) fn general_relation(alphabet: &Alphabet, p: u32) -> String {
    let is_taken = [A, T].iter().any(|&letter| alphabet.spell(letter).0 == "p");
    alphabet.relation(1, &if is_taken { p.to_string() } else { "p".into() })
}

pub(super) fn are_same_letters(one: &Alphabet, other: &Alphabet) -> bool {
    [A, T].iter().all(|&letter| one.spell(letter) == other.spell(letter))
}

/// The p that goes with a relation: `usual`, unless the relation names its own or has none. The
/// outer `None` means that it cannot be read.
pub(super) fn p_of(relation: &str, usual: &str) -> Option<Option<u32>> {
    let group = |given| AnyGroup::from_settings(given, Some(relation), "").ok();
    Some(group(Some(usual)).or_else(|| group(None))?.reader().exponents.p())
}

/// The group in which these settings' words were written. Their p may already suit another relation.
pub(super) fn group_of(settings: &Settings) -> Option<AnyGroup> {
    let read = |p| group(p, &settings[Name::Relation], &settings[Name::Let]).ok();
    read(&settings[Name::P]).or_else(|| read(""))
}

/// The settings with this relation, and their words in its letters. What cannot be read stays as it
/// was. A word that comes back to the letters of `typed` gets its own notation back.
pub(super) fn translated(
    settings: &Settings,
    relation: &str,
    typed: Option<&Settings>,
) -> Settings {
    let mut next = settings.clone().with(&[(Name::Relation, relation)]);
    let groups = group_of(settings).zip(group_of(&next));
    let Some((from, to)) = groups.filter(|_| settings[Name::Relation] != *relation) else {
        return next;
    };
    let (from, to) = (from.reader(), to.reader());
    next.set(
        Name::Caption,
        &translated_caption(&settings[Name::Caption], &from.alphabet, &to.alphabet),
    );
    let is_in_new_letters = |it: &&Settings| {
        group_of(it).is_some_and(|group| are_same_letters(&group.reader().alphabet, &to.alphabet))
    };
    let originals = [typed, Some(settings)].map(|original| original.filter(is_in_new_letters));
    for name in [Name::Word, Name::Word2].into_iter().filter(|&name| settings.has(name)) {
        let Ok(word) = from.translate(&settings[name], to) else { continue };
        let means_that = |text: &&str| {
            // A word in `b` is also read where the relation is in `t`, and must still be translated.
            let keeps_letters = to.words(text).is_ok_and(|words| {
                words.iter().all(|word| {
                    to.count_letters(word)
                        .is_ok_and(|it| are_same_letters(&it.1.alphabet, &to.alphabet))
                })
            });
            keeps_letters && to.translate(text, to) == to.translate(&word, to)
        };
        next.set(
            name,
            originals.iter().flatten().map(|it| &it[name]).find(means_that).unwrap_or(&word),
        );
    }
    for name in [Name::Paths, Name::Points]
        .into_iter()
        .filter(|_| !are_same_letters(&from.alphabet, &to.alphabet))
    {
        let translate = |entry: &str| {
            let parts = entries::Parts::of(entry);
            let new = |text: &str| {
                from.translate(text, to)
                    .ok()
                    .filter(|_| !text.trim().is_empty())
                    .unwrap_or(text.into())
            };
            let (word, start) = (new(parts.word), parts.start.map(new));
            entries::Parts { word: &word, start: start.as_deref(), ..parts }.write()
        };
        let all = Vec::from_iter(entries::split(&settings[name]).into_iter().map(translate));
        match originals[0] {
            Some(typed) => next.copy(name, typed),
            None => next.set(name, &entries::join(&all)),
        }
    }
    next
}
