//! Moves through an exhibit. A position of 2.4 is 40% of the way through step 3, whose beats share
//! it equally.

use super::reading_time::{Seen, Timing, time_to_read};
use super::span::{INSTANT, Span};
use super::{Beat, Conditions, Place, Reel};
use crate::exhibits::Moment;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::predict::questions::question;
use std::rc::Rc;

/// In seconds: the rest after each beat where no caption is shown.
const PLAIN_REST: f64 = 0.9;
/// In seconds: a press that brings new words shows them this long before anything moves.
const GLANCE: f64 = 0.45;

#[derive(Clone)]
pub(crate) struct Player {
    pub reel: Rc<Reel>,
    pub first: usize,
    pub last: usize,
    pub loops: bool,
    /// Stretches each motion, for exhibits that are quicker or slower than the trace.
    pub pace: f64,
    /// Whether it stops before each step that has a question.
    pub asks: bool,
    /// Set when it has so stopped.
    pub hold: Option<Hold>,
    /// Whether the question before the next step has been dealt with.
    pub may_pass: bool,
    conditions: Conditions,
    position: f64,
    /// Where the motion is heading. The caption describes that place.
    target: f64,
    is_playing: bool,
    wait: Wait,
    /// The step that is being replayed in all its beats.
    slow_step: Option<usize>,
    /// A range shows its first step only at rest, unless it was opened at one of that step's beats.
    entered_step: Option<usize>,
    stops_at: Option<f64>,
    seen: Seen,
    has_cut: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Hold {
    pub was_playing: bool,
}

#[derive(Clone, Copy)]
enum Wait {
    Nothing,
    /// Until this time, and then it plays on.
    Rest(f64),
    /// Until this time, and then it moves.
    Reading(f64, Timing),
    Moving {
        from: f64,
        timing: Timing,
        done: f64,
        last_frame: Option<f64>,
    },
}

impl Player {
    pub fn new(exhibit: Rc<dyn Interactive>, conditions: Conditions) -> Self {
        Self {
            first: 0,
            last: exhibit.step_count() - 1,
            reel: Rc::new(Reel::new(exhibit)),
            loops: false,
            pace: 1.0,
            asks: false,
            hold: None,
            may_pass: false,
            conditions,
            position: 0.0,
            target: 0.0,
            is_playing: false,
            wait: Wait::Nothing,
            slow_step: None,
            entered_step: None,
            stops_at: None,
            seen: Seen::default(),
            has_cut: false,
        }
    }

    /// Plays the beats of one step alone, and starts at their end.
    pub fn of_step(exhibit: Rc<dyn Interactive>, step: usize, conditions: Conditions) -> Self {
        let whole = Self::new(exhibit, conditions);
        let mut player = Self { first: step, last: step, entered_step: Some(step), ..whole };
        player.seek(step as f64);
        player
    }

    pub fn exhibit(&self) -> &Rc<dyn Interactive> {
        &self.reel.exhibit
    }

    pub fn position(&self) -> f64 {
        self.position
    }

    pub fn target(&self) -> f64 {
        self.target
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn is_at_start(&self) -> bool {
        self.target == 0.0 && !self.is_playing
    }

    pub fn step(&self) -> usize {
        self.target.ceil() as usize
    }

    pub fn beats(&self) -> Rc<[Beat]> {
        self.beats_of(self.step())
    }

    /// An index in [`Self::beats`].
    pub fn beat(&self) -> usize {
        self.locate(self.target).index
    }

    /// What is in the picture now.
    pub fn moment(&self) -> Moment {
        self.moment_at(self.position)
    }

    /// What will be in the picture once any motion has ended.
    pub fn resting_moment(&self) -> Moment {
        self.moment_at(self.target)
    }

    /// Where it is, or is heading.
    pub fn place(&self) -> Place {
        let span = self.locate(self.target);
        let (beat, paused) = (Some(span.index), span.percent(self.target));
        let beat = beat.filter(|&beat| beat + 1 < span.beats.len());
        let slowly = self.slow_step == Some(span.step) && self.can_replay_more();
        Place { step: span.step, beat, slowly, paused }
    }

    /// Jumps to a place, or to the nearest that there is.
    pub fn go_to_place(&mut self, place: Place) {
        let step = place.step.clamp(self.first, self.last);
        let place = if step == place.step { place } else { Place::at_rest(step) };
        self.slow_step = place.slowly.then_some(step);
        if place != Place::at_rest(step) {
            self.entered_step = Some(step);
        }
        let span = Span::of(step, place.beat.unwrap_or(usize::MAX), self.beats_of(step));
        self.seek(span.position(place.paused));
    }

    pub fn adopt(&mut self, conditions: Conditions) {
        let was = std::mem::replace(&mut self.conditions, conditions);
        // While the figure is not visible, playback waits and does no work.
        if was.is_visible != conditions.is_visible && self.is_playing {
            self.play_on();
        }
    }

    /// Jumps, and stops playing. It rests on a whole percent of a beat, which a link can name.
    pub fn seek(&mut self, position: f64) {
        self.stop();
        let span = self.locate(self.within(position));
        self.position = span.position(span.percent(self.within(position)));
        self.aim_at(self.position);
    }

    /// Moves smoothly, and stops playing. From afar, only the last beat's motion is shown.
    pub fn go_to(&mut self, position: f64) {
        self.stop();
        let target = self.within(position);
        if (target - self.position).abs() > 2.0 {
            self.leap(self.within(self.locate(target).start));
        }
        self.hurry_to(target, 0.0);
    }

    /// Goes to the end of a step's first beat.
    pub fn enter(&mut self, step: usize) {
        self.go_to(self.locate(step.min(self.last) as f64 - 1.0 + INSTANT).end);
    }

    /// Goes to the end of the beat that it is in.
    pub fn settle(&mut self) {
        self.go_to(self.locate(self.position).end);
    }

    pub fn can_advance(&self, by: i32) -> bool {
        match by {
            1.. => self.target < self.last as f64,
            _ => self.locate(self.target).start >= self.within(-1.0),
        }
    }

    /// Goes one beat on or back. Returns false at either end of the steps.
    pub fn advance(&mut self, by: i32) -> bool {
        let from = self.target;
        if !self.can_advance(by) {
            self.go_to(from);
            return false;
        }
        if by > 0 && self.holds_at(from) {
            return true;
        }
        self.stop();
        let span = self.locate(if by > 0 { from + INSTANT } else { from });
        let is_waiting = by > 0 && self.position == from && self.conditions.is_read;
        let glance = if is_waiting && self.seen.is_news(span.beat()) { GLANCE } else { 0.0 };
        if by > 0 {
            self.seen.read(span.beat());
        }
        self.hurry_to(if by > 0 { span.end } else { self.locate(span.start).end }, glance);
        true
    }

    pub fn play(&mut self) {
        if self.can_play() {
            self.stop();
            self.is_playing = true;
            self.play_on();
        }
    }

    /// As [`Self::play`], once any caption has been read. Until the next tick nothing moves, so a
    /// still shows the place from which it starts.
    pub fn play_after_reading(&mut self) {
        if self.can_play() {
            let time = time_to_read(&self.beats()[self.beat()].caption);
            self.stop();
            self.is_playing = true;
            self.rest(if self.conditions.is_read { time } else { 0.0 });
        }
    }

    pub fn can_play(&self) -> bool {
        self.first < self.last || self.can_advance(1)
    }

    /// Plays the current step again, in all its beats, and stops at its end.
    pub fn replay(&mut self) {
        let step = self.step();
        self.stop();
        (self.slow_step, self.entered_step) = (Some(step), Some(step));
        self.seen = Seen::default();
        self.leap(step as f64 - 1.0 + INSTANT);
        (self.is_playing, self.stops_at) = (true, Some(step as f64));
        self.play_on();
    }

    pub fn pause(&mut self) {
        self.seek(self.position);
    }

    /// Whether it has cut to another step since this was last asked.
    pub fn take_cut(&mut self) -> bool {
        std::mem::take(&mut self.has_cut)
    }

    pub fn wake(&self) -> Option<f64> {
        match self.wait {
            Wait::Nothing => None,
            Wait::Rest(until) | Wait::Reading(until, _) => Some(until),
            Wait::Moving { .. } => Some(0.0),
        }
    }

    /// Lets time pass. Returns whether a motion or a rest has ended.
    pub fn tick(&mut self) -> bool {
        let Conditions { now, speed, .. } = self.conditions;
        match self.wait {
            Wait::Rest(until) if now >= until => self.play_on(),
            Wait::Reading(until, timing) if now >= until => self.begin(timing),
            Wait::Moving { from, timing, done, last_frame } => {
                // The first frame may have been slow to lay out, so it takes none of the time.
                let passed = (now - last_frame.unwrap_or(now)).max(0.0);
                let done = done + passed * speed / (timing.motion * self.pace);
                if done < 1.0 {
                    self.position = from + (self.target - from) * done.max(4.0 * INSTANT);
                    self.wait = Wait::Moving { from, timing, done, last_frame: Some(now) };
                    return false;
                }
                self.arrive(timing.after);
            }
            _ => return false,
        }
        true
    }

    /// Whether playing the current step slowly shows other beats than it has by default.
    fn can_replay_more(&self) -> bool {
        let seconds = |slowly| {
            let beats = self.reel.beats(self.step(), slowly, &self.conditions.viewport);
            Vec::from_iter(beats.iter().map(|beat| beat.seconds))
        };
        seconds(true) != seconds(false)
    }

    fn moment_at(&self, position: f64) -> Moment {
        let step = position.ceil() as usize;
        let (progress, slowly) = (1.0 - (step as f64 - position), self.slow_step == Some(step));
        Moment { step, progress, masked: false, slowly }
    }

    fn beats_of(&self, step: usize) -> Rc<[Beat]> {
        self.reel.beats(step, self.slow_step == Some(step), &self.conditions.viewport)
    }

    /// The beat that a position is in. A beat includes its end, but not its start.
    fn locate(&self, position: f64) -> Span {
        let step = position.ceil() as usize;
        let beats = self.beats_of(step);
        let done = (position - step as f64 + 1.0) * beats.len() as f64 - INSTANT / 10.0;
        Span::of(step, (done.ceil() as usize).saturating_sub(1), beats)
    }

    /// Stops at `position` if it is the end of a step, and the next has a question to ask.
    fn holds_at(&mut self, position: f64) -> bool {
        let is_due = self.asks && !self.may_pass && position.fract() == 0.0;
        let watch = self.exhibit().watch().filter(|_| is_due);
        if watch.and_then(|watch| question(watch, position as usize + 1)).is_none() {
            return false;
        }
        self.hold = Some(Hold { was_playing: self.is_playing });
        self.seek(position);
        true
    }

    fn play_on(&mut self) {
        self.wait = Wait::Nothing;
        if !self.conditions.is_visible {
            return;
        }
        if self.position >= self.last as f64 {
            self.leap(self.first as f64);
            self.rest(PLAIN_REST);
        } else if !self.holds_at(self.position) {
            let span = self.locate(self.position + INSTANT);
            let unread = Timing { before: 0.0, motion: span.beat().seconds, after: PLAIN_REST };
            let timing = if self.conditions.is_read { self.seen.read(span.beat()) } else { unread };
            self.move_to(span.end, timing);
        }
    }

    /// Reaches the target within one beat's time, however many presses have piled up.
    fn hurry_to(&mut self, target: f64, before: f64) {
        let span = self.locate(target.max(self.position));
        let share = ((target - self.position).abs() / (span.end - span.start)).min(1.0);
        let timing = Timing { before, motion: span.beat().seconds * share * 0.85, after: 0.0 };
        let cut = Timing { before: 0.0, motion: 0.0, after: 0.0 };
        self.move_to(target, if self.conditions.prefers_stillness { cut } else { timing });
    }

    fn move_to(&mut self, target: f64, timing: Timing) {
        self.aim_at(target);
        // A cut comes first, so that the words are read beside the picture that they describe.
        if timing.before == 0.0 || self.conditions.prefers_stillness {
            return self.begin(timing);
        }
        // Steps just inside the new beat, so that pausing during the wait keeps its caption.
        self.position += INSTANT;
        self.wait = Wait::Reading(self.later(timing.before), timing);
    }

    fn begin(&mut self, timing: Timing) {
        if self.conditions.prefers_stillness || timing.motion == 0.0 {
            return self.arrive(timing.before + timing.motion + timing.after);
        }
        let from = self.position;
        self.position += (self.target - from) * 4.0 * INSTANT;
        self.wait = Wait::Moving { from, timing, done: 0.0, last_frame: None };
    }

    fn arrive(&mut self, rest: f64) {
        self.position = self.target;
        self.aim_at(self.target);
        self.rest(rest);
    }

    fn rest(&mut self, seconds: f64) {
        let is_at_end = self.position >= self.last as f64 && !self.loops;
        if is_at_end || Some(self.position) == self.stops_at {
            self.stop();
        }
        self.wait = if self.is_playing { Wait::Rest(self.later(seconds)) } else { Wait::Nothing };
    }

    fn later(&self, seconds: f64) -> f64 {
        self.conditions.now + seconds / self.conditions.speed
    }

    fn aim_at(&mut self, target: f64) {
        self.may_pass &= target == self.target;
        self.target = target;
        let in_view = [self.step(), self.position.ceil() as usize];
        self.slow_step.take_if(|step| !in_view.contains(step));
    }

    fn leap(&mut self, position: f64) {
        (self.position, self.has_cut) = (position, true);
        self.aim_at(position);
    }

    fn stop(&mut self) {
        (self.wait, self.is_playing, self.stops_at) = (Wait::Nothing, false, None);
    }

    fn within(&self, position: f64) -> f64 {
        let before = if self.entered_step == Some(self.first) { 1.0 - INSTANT } else { 0.0 };
        position.min(self.last as f64).max(self.first as f64 - before)
    }
}
