//! Play, pause and step, each of which goes to an open reason or question before the run.

use super::State;
use super::interlude::{Interlude, InterludeKind};
use super::playback::{Conditions, Player};

/// A drag of the track that ends this near to a step, in steps, settles on it.
const SNAP: f64 = 0.08;
/// With more steps than this, any drag does.
const MOST_SCRUBBED_FINELY: usize = 200;

impl State {
    /// The run, for something that moves it and so ends any interlude.
    pub(super) fn moved_run(&mut self) -> &mut Player {
        self.outcome.is_cut |= self.interlude.take().is_some();
        &mut self.run
    }

    /// The open reason, which the user is about to take over from its timer.
    fn held_reason(&mut self) -> Option<&mut Player> {
        let Interlude { player, kind } = self.interlude.as_mut()?;
        let InterludeKind::Reason { is_held } = kind else { return None };
        *is_held = true;
        Some(player)
    }

    pub(super) fn play(&mut self) {
        // Pause stopped the whole lesson, so Play goes on with it.
        if self.recital.has_begun {
            self.start_recital();
        }
        if let Some(Interlude {
            kind: InterludeKind::Question { guess, resumes, was_urged }, ..
        }) = &mut self.interlude
        {
            (*resumes, *was_urged) = (true, true);
            if guess.is_some() {
                self.leave_question();
            }
        } else if self.run.can_play() {
            self.moved_run().play();
        }
    }

    pub(super) fn pause(&mut self) {
        self.stop_recital();
        // Only steps that have names can be linked to part-way.
        self.run.seek(if self.plays() { self.run.position() } else { self.run.target() });
        if self.reason().is_some_and(Player::is_playing) {
            self.held_reason().into_iter().for_each(Player::pause);
        }
    }

    /// What Space does.
    pub(super) fn toggle(&mut self) {
        match self.reason() {
            _ if self.front().is_playing() => self.pause(),
            Some(reason) if reason.can_play() => {
                self.held_reason().into_iter().for_each(Player::play)
            }
            Some(_) => self.replay(),
            None => self.play(),
        }
    }

    /// What a button beside the track, or beside a reason's pips, does.
    pub(super) fn press_step(&mut self, by: i32) {
        if self.reason().is_some() {
            self.advance_reason(by);
        } else if self.has_steps() {
            self.advance(by);
        }
    }

    /// Goes one beat on or back, through a reason and then the run. Returns false at either end.
    pub(super) fn advance(&mut self, by: i32) -> bool {
        if by > 0 && self.question().is_some() && self.run.can_advance(by) {
            self.leave_question();
            return true;
        }
        self.advance_reason(by) || (self.run.can_advance(by) && self.moved_run().advance(by))
    }

    fn advance_reason(&mut self, by: i32) -> bool {
        let Some(reason) = self.held_reason() else { return false };
        // The timer may have just brought the last beat, and the press must not skip its motion.
        let is_unfinished = by > 0 && reason.is_playing();
        reason.advance(by) || is_unfinished
    }

    pub(super) fn replay(&mut self) {
        let Conditions { prefers_stillness, is_read, .. } = self.conditions;
        let has_motion = self.has_named_steps() && self.run.step() > 0;
        match &mut self.interlude {
            Some(Interlude { player, kind: InterludeKind::Reason { is_held } }) => {
                *is_held = false;
                // With no motion to see and no words to read, only the end is worth showing.
                if prefers_stillness && !is_read { player.seek(f64::MAX) } else { player.replay() }
            }
            _ if has_motion => self.moved_run().replay(),
            _ => {}
        }
    }

    pub(super) fn toggle_why(&mut self) {
        if self.reason().is_some() {
            self.moved_run();
        } else {
            self.open_reason(0, None);
        }
    }

    /// After the step's last reason comes its first.
    pub(super) fn next_reason(&self) -> Option<usize> {
        self.reason().map(|reason| (reason.step() + 1) % reason.exhibit().step_count())
    }

    pub(super) fn open_next_reason(&mut self) {
        if let Some(index) = self.next_reason() {
            self.open_reason(index, None);
        }
    }

    pub(super) fn finish_interlude(&mut self) {
        match &mut self.interlude {
            None | Some(Interlude { kind: InterludeKind::Reason { is_held: true }, .. }) => {}
            Some(Interlude { player, .. }) => player.seek(f64::MAX),
        }
    }

    pub(super) fn set_visible(&mut self, is_visible: bool) {
        self.set_conditions(Conditions { is_visible, ..self.conditions });
        match self.interlude {
            _ if !is_visible => self.finish_interlude(),
            Some(Interlude { kind: InterludeKind::Reason { is_held: false }, .. }) => self.replay(),
            _ => {}
        }
    }

    pub(super) fn settle(&mut self, has_dragged: bool) {
        let run = self.moved_run();
        let nearest = run.position().round();
        if !has_dragged {
            run.settle();
        } else if (nearest - run.position()).abs() < SNAP || run.last > MOST_SCRUBBED_FINELY {
            run.go_to(nearest);
        }
    }
}
