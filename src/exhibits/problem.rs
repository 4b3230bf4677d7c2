//! A word that has been read, and what its exhibits share.

use super::MOST_ANIMATED;
use super::target::Target;
use super::watch::Watch;
use crate::britton::AnyGroup;
use crate::notation::Reader;
use crate::notation::lists::Kind;
use crate::{Error, Group, Letter, Reading};
use std::any::{Any, TypeId};
use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

/// Why an exhibit cannot be opened.
#[derive(Debug)]
pub(crate) struct Refusal {
    pub error: Error,
    /// The name of the setting at fault, if one is.
    pub setting: Option<&'static str>,
    /// Which of that setting's paths or points, from 0.
    pub entry: Option<usize>,
    /// The text of that setting or entry, to which the error's span refers.
    pub text: String,
}

impl Refusal {
    /// Tags each error with the setting that caused it, and with that setting's text.
    pub fn of(setting: &'static str, text: &str) -> impl FnOnce(Error) -> Self {
        move |error| Self { error, setting: Some(setting), entry: None, text: text.to_owned() }
    }

    /// What the text is, unless it is the word.
    pub fn place(&self) -> Option<String> {
        match (self.setting?, self.entry) {
            (list, Some(index)) => Some(format!("{} {}", list.trim_end_matches('s'), index + 1)),
            ("relation", _) => Some("the relation".into()),
            ("word2", _) => Some("the second word".into()),
            ("moves", _) => Some("the answer".into()),
            _ => None,
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, setting: None, entry: None, text: String::new() }
    }
}

/// The page reads words as they are typed, so it takes only what it can answer at once.
const MOST_LETTERS: usize = 12_000_000;

/// The value of a named exponent until the user gives it one.
const FIRST_VALUE: u32 = 3;
/// The most words of a list that are offered to pick from.
const MOST_OFFERED: usize = 500;

/// The group of these settings, each as it was typed and blank if it is not given.
pub(crate) fn group(p: &str, relation: &str, values: &str) -> Result<AnyGroup, Refusal> {
    Group::from_settings(Some(p), None).map_err(Refusal::of("p", p))?;
    let mut group = AnyGroup::from_settings(Some(p), Some(relation), values)
        .map_err(Refusal::of("relation", relation))?;
    if let AnyGroup::Elder(group) = &mut group {
        group.budget = MOST_LETTERS;
    }
    group.reader_mut().fall_back_on(FIRST_VALUE);
    group.reader_mut().bind_all(values).map_err(Refusal::of("let", values))?;
    Ok(group)
}

/// The text in the word box, which may be a list or an equation.
pub(crate) struct Typed<'a> {
    text: &'a str,
    /// The bytes of each word, if there are several.
    parts: Vec<Range<usize>>,
    pub kind: Option<Kind>,
}

impl<'a> Typed<'a> {
    pub fn new(reader: &Reader, text: &'a str) -> Result<Self, Refusal> {
        let passage = reader.split(text).map_err(Refusal::of("word", text))?;
        let (kind, parts) =
            passage.filter(|it| it.kind != Kind::Commutator).map(|it| (it.kind, it.parts)).unzip();
        Ok(Self { text, parts: parts.unwrap_or_default(), kind })
    }

    pub fn word_count(&self) -> usize {
        self.parts.len()
    }

    /// On how it was parted into words.
    pub fn notes(&self) -> Vec<String> {
        let before = &self.text[..self.parts.first().map_or(0, |part| part.start)];
        self.kind.map(|kind| kind.notes(before)).unwrap_or_default()
    }

    /// Its first few words, if it has several.
    pub fn words(&self) -> Vec<String> {
        self.parts.iter().take(MOST_OFFERED).map(|part| self.text[part.clone()].into()).collect()
    }

    /// Reads the word at `item`, or else the last. An error points into the whole text.
    pub fn read<T>(
        &self,
        item: usize,
        read: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<T, Refusal> {
        let Self { text, parts, .. } = self;
        let bytes = parts.get(item).or(parts.last()).cloned().unwrap_or(0..text.len());
        let outcome = read(&text[bytes.clone()]).map_err(|error| error.after(&text[..bytes.start]));
        outcome.map_err(Refusal::of("word", text))
    }
}

/// One word in BS(1,p).
pub(crate) struct Problem {
    pub group: Group,
    pub reading: Reading,
    watch: OnceCell<Option<Rc<Watch>>>,
    shared: RefCell<HashMap<TypeId, Rc<dyn Any>>>,
}

impl Problem {
    #[cfg(test)]
    pub fn read(word: &str, p: &str, relation: &str) -> Result<Self, Refusal> {
        let group = group(p, relation, "")?.elder("a problem")?.clone();
        let typed = Typed::new(&group.reader, word)?;
        Self::new(group, &typed, 0)
    }

    pub fn new(group: Group, typed: &Typed, item: usize) -> Result<Self, Refusal> {
        let reading = typed.read(item, |text| group.read(text))?;
        Ok(Self { group, reading, watch: OnceCell::new(), shared: RefCell::default() })
    }

    /// The trace of the algorithm, unless the word is too long to animate.
    pub fn watch(&self) -> Option<&Rc<Watch>> {
        let record = |letters: Vec<Letter>| {
            Rc::new(Watch::new(self.group.p(), &letters, self.reading.alphabet()))
        };
        self.watch.get_or_init(|| self.reading.letters(MOST_ANIMATED).map(record)).as_ref()
    }

    /// As [`Self::watch`], for an exhibit that cannot do without it.
    pub fn watched(&self) -> Result<Rc<Watch>, Error> {
        self.watch().cloned().ok_or_else(|| Error::new("this word is too long to show its steps"))
    }

    pub fn target(&self) -> Result<Rc<Target>, Error> {
        self.shared(|| Target::new(&self.reading, self.watch().map(|watch| watch.trace.geodesic())))
    }

    /// A cache with one value for each type, filled by `work_out` on first use. An exhibit is opened
    /// again at each change of its settings, so it keeps its costly parts here.
    pub fn shared<T: Any>(
        &self,
        work_out: impl FnOnce() -> Result<T, Error>,
    ) -> Result<Rc<T>, Error> {
        let known = self.shared.borrow().get(&TypeId::of::<T>()).cloned();
        if let Some(known) = known.and_then(|any| any.downcast().ok()) {
            return Ok(known);
        }
        let new = Rc::new(work_out()?);
        self.shared.borrow_mut().insert(TypeId::of::<T>(), new.clone());
        Ok(new)
    }
}
