//! The user's own letters: changing the relation or p, and the way back from another group.

use super::change::Cause;
use super::translation::{are_same_letters, general_relation, p_of, translated};
use super::{AnyProblem, State};
use crate::Alphabet;
use crate::exhibits::problem::group;
use crate::settings::{Lesson, Mode, Name, Settings, Slide};
use std::rc::Rc;

#[derive(Clone, Default)]
pub(super) struct Letters {
    /// The last BS(1,p).
    home: Option<Home>,
    /// The settings from which the words on the screen were translated, if they were.
    typed: Option<Settings>,
    /// The relation as it was before p was changed.
    before_p: Option<Rc<str>>,
}

#[derive(Clone)]
struct Home {
    p: u32,
    /// As it was typed.
    relation: String,
    alphabet: Alphabet,
}

impl Letters {
    pub fn follow(&mut self, problem: &AnyProblem) {
        if let Some(p) = problem.p() {
            let (relation, alphabet) =
                (problem.source[Name::Relation].into(), problem.alphabet().clone());
            self.home = Some(Home { p, relation, alphabet });
        }
    }

    /// Text that the user gives is the new original.
    pub fn note_given(&mut self, given: &[Name]) {
        let words = [Name::Word, Name::Word2, Name::Paths, Name::Points];
        self.typed.take_if(|_| words.iter().any(|name| given.contains(name)));
        self.before_p.take_if(|_| given.contains(&Name::Relation));
    }
}

impl State {
    /// The letters that examples and the way back to BS(1,p) are in, unless they are the usual ones.
    pub(super) fn own_letters(&self) -> Option<&Alphabet> {
        let is_own = |alphabet: &&Alphabet| !are_same_letters(alphabet, &Alphabet::default());
        let current = self.problem.source.has(Name::Relation).then(|| self.problem.alphabet());
        // Another group's name says nothing of letters, so there the last ones hold.
        let home = self
            .letters
            .home
            .as_ref()
            .filter(|it| self.problem.p().is_none() && !it.relation.is_empty());
        current.filter(is_own).or(home.map(|home| &home.alphabet).filter(is_own))
    }

    /// That of BS(1,p) in the user's letters; blank for the usual ones.
    pub(super) fn own_relation(&self, p: u32) -> String {
        self.own_letters().map(|alphabet| general_relation(alphabet, p)).unwrap_or_default()
    }

    /// A relation that names another p gives way, and keeps its letters, until its p comes back.
    pub(super) fn change_p(&mut self, text: &str) {
        let typed = self.letters.before_p.take().unwrap_or(self.settings.text(Name::Relation));
        let is_at_odds = p_of(&typed, "").is_some()
            && group(text, &typed, "").is_err_and(|refusal| refusal.setting == Some("relation"));
        let own = || self.own_relation(p_of("", text).flatten().unwrap_or(2)).into();
        let relation = if is_at_odds { own() } else { typed.clone() };
        self.change(&[(Name::P, text), (Name::Relation, &relation)]);
        self.letters.before_p = Some(typed);
    }

    pub(super) fn type_relation(&mut self, relation: &str) {
        let home = self.letters.home.clone();
        self.change_relation(relation);
        // The box is often cleared on the way to another group's name.
        if relation.trim().is_empty() {
            self.letters.home = home;
        }
    }

    pub(super) fn change_relation(&mut self, relation: &str) {
        self.relate(relation, self.letters.home.as_ref().map_or(2, |home| home.p), &[]);
    }

    /// The p that the way back leads to: the user's own, if this word came from there.
    pub(super) fn home_p(&self) -> u32 {
        self.letters.home.as_ref().filter(|_| self.letters.typed.is_some()).map_or(2, |home| home.p)
    }

    /// Takes the word from another group to BS(1,p).
    pub(super) fn go_home(&mut self) {
        let (p, usual) = (self.home_p(), Alphabet::default());
        let letters = self.own_letters().unwrap_or(&usual);
        let home = self
            .letters
            .home
            .as_ref()
            .filter(|it| it.p == p && are_same_letters(&it.alphabet, letters));
        let relation = home.map_or_else(|| self.own_relation(p), |home| home.relation.clone());
        // An equation would open Two words, but someone who asked for Try wants Try.
        let mode =
            Some(self.settings.text(Name::Mode)).filter(|_| self.settings.mode() != Mode::Watch);
        self.relate(&relation, p, &Vec::from_iter(mode.as_deref().map(|mode| (Name::Mode, mode))));
    }

    /// Sets the relation, and translates the words on the screen and in the lesson.
    fn relate(&mut self, relation: &str, usual_p: u32, more: &[(Name, &str)]) {
        let text = |p: Option<u32>| p.map(|p| p.to_string()).unwrap_or_default();
        let p = p_of(relation, &usual_p.to_string());
        // A word that could not be read may already be in the new letters, so it is not translated.
        if p.is_none() || self.fault().is_some_and(|fault| fault.setting == Some("word")) {
            let p = text(p.unwrap_or(self.problem.p()));
            let mut next = self.current().with(&[(Name::Relation, relation), (Name::P, &p)]);
            // What was translated beside it comes back with its own relation.
            if let Some(typed) = self.letters.typed.take_if(|it| it[Name::Relation] == *relation) {
                [Name::Word2, Name::Paths, Name::Points]
                    .iter()
                    .for_each(|&it| next.copy(it, &typed));
            }
            return self.apply(next, &[Name::Relation, Name::P], Cause::User);
        }
        let mut shown = self.settings.clone().with(&[(Name::P, &text(self.problem.p()))]);
        shown.copy(Name::Relation, &self.problem.source);
        let typed = self.letters.typed.take().unwrap_or_else(|| shown.clone());
        let mut next =
            translated(&shown, relation, Some(&typed)).with(&[(Name::P, &text(p.flatten()))]);
        // Back from another group, even a word in `b` under a relation in `t` is as it was.
        if self.problem.p().is_none() && typed[Name::Relation] == *relation {
            [Name::Word, Name::Word2].iter().for_each(|&name| next.copy(name, &typed));
        }
        // Behind a figure, such a word has no fault on show.
        if !shown.mode().reads_word() && AnyProblem::read(&typed).is_err() {
            next.copy(Name::Word, &shown);
        }
        let mut wanted = self.current().with(more);
        [
            Name::Word,
            Name::Word2,
            Name::Paths,
            Name::Points,
            Name::Relation,
            Name::P,
            Name::Caption,
        ]
        .iter()
        .for_each(|&it| wanted.copy(it, &next));
        self.apply(wanted, &Vec::from_iter(more.iter().map(|&(name, _)| name)), Cause::User);
        (self.letters.typed, self.letters.before_p) = (Some(typed), None);
        if self.problem.p().is_some() && !self.lesson.slides.is_empty() {
            let slides =
                self.lesson.slides.iter().map(|slide| self.translated_slide(slide)).collect();
            self.change(&[(Name::Deck, &Lesson { slides }.write())]);
        }
    }

    /// Each slide keeps its own p, and one in another group keeps its relation.
    pub(super) fn translated_slide(&self, slide: &Slide) -> Slide {
        let mut settings = slide.settings();
        let Some(Some(p)) = p_of(&settings[Name::Relation], &settings[Name::P]) else {
            return slide.clone();
        };
        let relation = self.own_relation(p);
        if settings[Name::Relation] == relation {
            return slide.clone();
        }
        if settings.has(Name::Relation) && !settings.has(Name::P) {
            settings.set(Name::P, &p.to_string());
        }
        Slide::new(slide.title(), &translated(&settings, &relation, None))
    }
}
