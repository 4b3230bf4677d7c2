//! An equation takes over Two words, and gives back what it displaced when it ends.

use super::change::Cause;
use super::{AnyProblem, State};
use crate::settings::{Activity, Mode, Name, Settings, Topic};

const TWO_WORDS: Activity = (Mode::Explore, Some(Topic::TwoWords));
const WATCH: Activity = (Mode::Watch, None);

impl State {
    /// Suits `next` to the word that has just been read in place of `old`.
    pub(super) fn follow_equation(
        &mut self,
        next: &mut Settings,
        old: Option<&AnyProblem>,
        given: &[Name],
        cause: Cause,
    ) {
        let mode_is_given = match cause {
            Cause::User => given.contains(&Name::Mode),
            Cause::Host(standing) => standing.has(Name::Mode),
            Cause::Visit => next.has(Name::Mode),
        };
        let is_visit = matches!(cause, Cause::Visit);
        let compared = old.filter(|old| !is_visit && old.has_sides_to_compare());
        match (compared, self.problem.has_sides_to_compare()) {
            (Some(old), true) if !old.source.differs(next, &[Name::Word]) => {}
            (_, true) => {
                let was_away = old.is_some_and(|old| !is_visit && old.equation.is_some())
                    && self.memory.before_equation.is_some();
                self.enter_equation(
                    next,
                    given,
                    mode_is_given,
                    is_visit,
                    compared.is_some() || was_away,
                )
            }
            (Some(_), false) => self.leave_equation(next, mode_is_given),
            (None, false) => {}
        }
    }

    /// An equation opens Two words, which takes both of its words from the equation.
    fn enter_equation(
        &mut self,
        next: &mut Settings,
        given: &[Name],
        mode_is_given: bool,
        is_visit: bool,
        was_one: bool,
    ) {
        // Released links repeat the second side as `word2`.
        if next[Name::Word].split('=').any(|side| side.trim() == next[Name::Word2].trim()) {
            next.set(Name::Word2, "");
        }
        if !was_one {
            self.memory.before_equation =
                (!is_visit).then(|| (self.settings.activity(), next.text(Name::Word2)));
        }
        if !was_one && !given.contains(&Name::Word2) {
            next.set(Name::Word2, "");
        }
        if !mode_is_given {
            let earlier = self.memory.latest_activity(self.problem.identity).filter(|_| !is_visit);
            next.set_activity(earlier.unwrap_or(TWO_WORDS));
        }
    }

    /// Gives back the activity and the second word that the equation took the place of.
    fn leave_equation(&mut self, next: &mut Settings, mode_is_given: bool) {
        let (before, word2) = self.memory.before_equation.take().unwrap_or((WATCH, "".into()));
        if next.has(Name::Word2) {
            // It was given beside the equation, which may only be away in another group.
            self.memory.before_equation = self.problem.equation.as_ref().map(|_| (before, word2));
            return;
        }
        next.set(Name::Word2, &word2);
        if next.activity() == TWO_WORDS && !mode_is_given {
            // In another group, Watch compares the sides.
            next.set_activity(if self.problem.equation.is_some() { WATCH } else { before });
        }
    }
}

impl AnyProblem {
    /// Whether it is an equation that Two words can draw.
    fn has_sides_to_compare(&self) -> bool {
        self.equation.is_some() && self.p().is_some()
    }
}
