//! Opening a built-in example in the user's letters.

use super::State;
use super::translation::{group_of, translated};
use crate::settings::kinds::{Path, Read};
use crate::settings::{Mode, Name, Settings};
use serde::Deserialize;

/// A built-in word, in `a` and `t`.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Example {
    /// With its p.
    Elder(String, u32),
    /// With the name of its group.
    Other(String, String),
    /// Letters of `aAtT`, for whichever group is open.
    Letters(String),
}

impl State {
    /// Built-in settings, translated from `a` and `t` into the user's letters.
    pub(super) fn in_own_letters(&self, stock: &Settings) -> Settings {
        translated(stock, &self.own_relation(stock[Name::P].parse().unwrap_or(2)), None)
    }

    pub(super) fn open_example(&mut self, example: &Example) {
        let stock = |changes: &[(Name, &str)]| Settings::default().with(changes);
        let mut mode = Some(Mode::Watch).filter(|_| self.settings.mode() == Mode::Tour);
        let settings = match example {
            Example::Elder(word, p) => {
                self.in_own_letters(&stock(&[(Name::Word, word), (Name::P, &p.to_string())]))
            }
            Example::Other(word, name) => {
                let named = stock(&[(Name::Word, word), (Name::Relation, name)]);
                let exponents = group_of(&named).map(|group| group.reader().exponents);
                let own = self.own_letters().zip(exponents);
                let relation = own.map(|(letters, it)| letters.relation(it.m, &it.n.to_string()));
                mode = Some(Mode::Watch);
                translated(&named, relation.as_deref().unwrap_or(name), None)
            }
            Example::Letters(letters) => {
                let word = self.problem.spell(&Path.read(letters).unwrap_or_default());
                self.problem.source.clone().with(&[(Name::Word, &word)])
            }
        };
        let mode = mode.map(|mode| mode.to_string());
        self.start_on(&settings, &Vec::from_iter(mode.as_deref().map(|mode| (Name::Mode, mode))));
    }

    /// Starts afresh on the word and the group of `example`, and says so if that changes p.
    pub(super) fn start_on(&mut self, example: &Settings, more: &[(Name, &str)]) {
        let was = self.problem.p().filter(|_| self.has_word);
        let own = [Name::Word, Name::P, Name::Relation].map(|name| (name, &example[name]));
        let ended =
            [Name::Item, Name::At, Name::From, Name::To, Name::Why, Name::Moves, Name::Zoom];
        self.change(&[&own[..], &ended.map(|name| (name, "")), more].concat());
        if let Some((was, p)) = was.zip(self.problem.p()).filter(|(was, p)| was != p) {
            self.note =
                Some(format!("This example is in BS(1,{p}), so p has changed from {was} to {p}."));
        }
    }
}
