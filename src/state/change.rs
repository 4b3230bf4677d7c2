//! A change of settings: which word it reads, which other settings it ends, and which it brings back.

use super::memory::Work;
use super::problem::READ;
use super::stage::Arrival;
use super::{AnyProblem, State};
use crate::settings::{Ends, Mode, Name, Settings, Topic};
use std::rc::Rc;

#[derive(Clone, Copy)]
pub(super) enum Cause<'a> {
    User,
    /// An attribute has changed. A setting that ends takes its value from these attributes, so
    /// that they can be set in any order.
    Host(&'a Settings),
    /// A link, a slide or an entry of the history gives every setting.
    Visit,
}

impl State {
    /// The user changes these settings together.
    pub fn change(&mut self, changes: &[(Name, &str)]) {
        let given = Vec::from_iter(changes.iter().map(|&(name, _)| name));
        self.apply(self.current().with(changes), &given, Cause::User);
    }

    /// The user chooses one setting from a control.
    pub(super) fn choose(&mut self, name: Name, text: &str) {
        match name {
            Name::Relation => self.change_relation(text),
            Name::Mode => self.go_to_mode(Settings::default().with(&[(name, text)]).mode()),
            _ => self.change(&[(name, text)]),
        }
    }

    /// A mode opens on the topic at which it was left.
    pub(super) fn go_to_mode(&mut self, mode: Mode) {
        if mode != self.settings.mode() {
            let topic = self.memory.latest_topic(mode).map(|topic| topic.to_string());
            self.change(&[
                (Name::Mode, &mode.to_string()),
                (Name::Topic, &topic.unwrap_or_default()),
            ]);
        }
    }

    pub(super) fn type_into(&mut self, name: Name, text: &str) {
        match name {
            Name::Word => {
                // Another text starts at its first word, and one that comes back keeps its choice.
                let earlier = Some(&self.problem.source).filter(|it| it[name] == *text);
                let earlier = earlier.or_else(|| self.memory.settings_with_text(text));
                let item = earlier.map_or("".into(), |settings| settings.text(Name::Item));
                self.change(&[(name, text), (Name::Item, &item)]);
            }
            Name::P => self.change_p(text),
            Name::Moves => self.type_moves(text),
            Name::Relation => self.type_relation(text),
            _ => self.change(&[(name, text)]),
        }
    }

    /// Goes to the settings `next`, of which those that are `given` were asked for.
    pub(super) fn apply(&mut self, mut next: Settings, given: &[Name], cause: Cause) {
        let (was, left) = (self.current(), self.has_word.then(|| Work::of(self)));
        let old = self.has_word.then(|| self.problem.clone());
        self.read(&mut next, cause);
        let identity = self.has_word.then_some(self.problem.identity);
        let is_new_word = identity != old.as_ref().map(|old| old.identity);
        let is_new_text = old.as_ref().is_some_and(|old| old.source.differs(&next, &[Name::Word]));
        let is_visit = matches!(cause, Cause::Visit);
        // An equation waits, as it stands, while the word is not read.
        let stays_read = next.mode().reads_word() && was.mode().reads_word();
        if (is_new_word && stays_read) || is_visit {
            self.follow_equation(&mut next, old.as_deref(), given, cause);
        }
        let is_new_activity = next.activity() != was.activity();
        let is_fresh = is_new_word || is_new_activity;

        if let Some(left) = left.filter(|_| is_fresh) {
            self.memory.keep(left);
        }
        let blank = Settings::default();
        let standing = if let Cause::Host(standing) = cause { standing } else { &blank };
        let ends = |name: &Name| name.declaration().ends;
        // The host's word outranks what the user did before it.
        if matches!(cause, Cause::Host(_)) && (is_new_word || ends(&given[0]) != Ends::Never) {
            self.memory.forget();
        }
        let kept = self.memory.work(self.problem.identity, next.activity()).filter(|_| is_fresh);
        let restored = kept.as_ref().filter(|_| !given.contains(&Name::At));
        // Watch and Predict each have their own place in the run.
        let has_own_place = restored.is_some() || next.activity().1 == Some(Topic::Predict);
        let source = restored.map_or(standing, |work| &work.settings);
        let end = |next: &mut Settings, which: Ends, has_ended: bool| {
            let ended = Name::ALL.iter().filter(|name| has_ended && ends(name) == which);
            ended.filter(|name| !given.contains(name)).for_each(|&name| next.copy(name, source));
        };
        end(&mut next, Ends::Word, is_new_word || (is_new_activity && has_own_place));
        end(&mut next, Ends::Typing, is_new_word && (is_new_text || restored.is_some()));
        end(&mut next, Ends::Activity, is_new_activity);
        end(&mut next, Ends::Either, is_fresh);
        self.read_moves(&mut next);
        // The user has turned to something else, and the lesson waits.
        if is_fresh && matches!(cause, Cause::User) && self.is_reciting() {
            next.set(Name::Autoplay, "");
        }
        // A beat that the host gave may only now have come into range.
        let is_placed = |name: Name| name == Name::Detail || ends(&name) == Ends::Step;
        let is_new_step = next.differs(&was, &[Name::At, Name::Why])
            || (matches!(cause, Cause::Host(_)) && is_placed(given[0]));
        end(&mut next, Ends::Step, is_fresh || is_new_step);

        if is_fresh {
            self.answers = kept.as_ref().map(|work| work.answers.clone()).unwrap_or_default();
        }
        self.letters.note_given(given);
        self.is_welcoming &= !is_new_activity;
        let is_refused = self.faults.word.is_some();
        let arrival = Arrival {
            is_fresh: is_fresh || is_visit || old.is_none(),
            is_from_outside: !matches!(cause, Cause::User),
            is_reread: old.is_none_or(|old| !Rc::ptr_eq(&old, &self.problem)),
            must_seek: given.contains(&Name::At) && !is_refused,
            drops_missing_range: is_new_word
                && matches!(cause, Cause::User)
                && !given.contains(&Name::From)
                && !given.contains(&Name::To),
            place: restored.map(|work| work.place),
        };
        self.stage(next, &was, arrival);
    }

    /// Takes the settings, but leaves their word unread until something changes.
    pub(super) fn withhold_word(&mut self, settings: Settings) {
        self.stage(
            settings,
            &Settings::default(),
            Arrival { is_fresh: true, ..Arrival::default() },
        );
    }

    /// Reads the word that `next` gives. If an edit is refused, the last word stays on show.
    fn read(&mut self, next: &mut Settings, cause: Cause) {
        if self.has_word && !to_read(next).differs(&self.problem.source, &READ) {
            self.faults.word = None;
            return;
        }
        if self.faults.word.is_some() && !to_read(next).differs(&to_read(&self.settings), &READ) {
            return;
        }
        let mut read = AnyProblem::read(&to_read(next));
        // A value that an earlier word left behind has no control, and must not block this one.
        let is_left_over =
            matches!(cause, Cause::User) && !next.differs(&self.settings, &[Name::Let]);
        let blamed = read.as_ref().err().and_then(|refusal| refusal.setting);
        if self.has_word && is_left_over && matches!(blamed, Some("let" | "relation")) {
            let without = next.clone().with(&[(Name::Let, "")]);
            let again = AnyProblem::read(&to_read(&without));
            // A relation that is refused either way is no reason to lose the value.
            if blamed == Some("let") || again.is_ok() {
                (*next, read) = (without, again);
            }
        }
        match read {
            Ok(problem) => {
                if next.mode().reads_word() {
                    self.memory.set_aside = None;
                } else if self.has_word && self.settings.mode().reads_word() {
                    self.memory.set_aside = Some(self.problem.clone());
                }
                self.letters.follow(&problem);
                (self.problem, self.has_word, self.faults.word) = (Rc::new(problem), true, None);
            }
            Err(refusal) => {
                let is_of_word = refusal.setting == Some("word");
                self.faults.word = Some(Rc::new(refusal));
                // A visit looks the same wherever it comes from: the bare wall of its own group.
                if matches!(cause, Cause::Visit) || !self.has_word {
                    let bare = AnyProblem::read(&next.clone().with(&[(Name::Word, "")]));
                    self.problem = Rc::new(bare.unwrap_or_else(|_| AnyProblem::empty()));
                    self.has_word = false;
                } else if let Some(last) = self.memory.set_aside.take_if(|_| is_of_word) {
                    self.problem = last;
                }
            }
        }
    }
}

/// The settings, without the word if their mode does not read it.
fn to_read(settings: &Settings) -> Settings {
    let unread = [(Name::Word, ""), (Name::Item, "")];
    settings.clone().with(if settings.mode().reads_word() { &[] } else { &unread })
}
