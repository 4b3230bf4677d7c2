//! The frames of a GIF, timed as Play times them.

use super::State;
use super::export::Pose;
use super::playback::reading_time::{Seen, Timing, time_to_read};
use crate::Error;
use crate::exhibits::viewport::Viewport;
use crate::render::theme::Inked;
use crate::scene::Scene;

const MOST_STEPS: usize = 100;
/// In seconds.
const FRAME_TIME: f64 = 0.08;

/// It keeps its own exhibit and size, so the screen may change while it is made.
pub(crate) struct Film {
    viewport: Viewport,
    /// Steps that are still to be planned, from the last, each with its first beat to play.
    unplanned: Vec<(Pose, usize)>,
    seen: Seen,
    /// Each with the seconds for which it is shown.
    frames: Vec<(Pose, f64)>,
    /// Captions differ in length, and every frame must hold the longest.
    height: f64,
}

impl State {
    /// The first step of a range as it stands, and then every later beat; or the open reason.
    pub fn film(&self, (first, last): (usize, usize)) -> Result<Film, Error> {
        let viewport = self.resting_viewport();
        let mut film = Film {
            viewport,
            unplanned: vec![],
            seen: Seen::default(),
            frames: vec![],
            height: 0.0,
        };
        if self.interlude.is_some() {
            film.unplanned.push((self.pose(), 0));
            return Ok(film);
        }
        if last.saturating_sub(first) >= MOST_STEPS {
            return Err(Error::new(format!("a GIF holds at most {MOST_STEPS} steps")));
        }
        let opening = self.opening_pose(first);
        film.unplanned.extend((first + 1..=last).rev().map(|step| (self.pose_at(step), 0)));
        film.unplanned.push((opening.clone(), opening.beat.saturating_add(1)));
        film.make_room_for(&opening);
        film.frames.push((opening.clone(), time_to_read(&opening.caption(&viewport))));
        Ok(film)
    }
}

impl Film {
    /// Plans one more step, so that no call takes long. Returns false once all are planned.
    pub fn plan_more(&mut self) -> bool {
        let Some((step, first_beat)) = self.unplanned.pop() else { return false };
        let beats = step.beats(&self.viewport);
        for (index, beat) in beats.iter().enumerate().skip(first_beat) {
            let Timing { before, motion, after } = self.seen.read(beat);
            let count = (motion / FRAME_TIME).ceil().max(1.0) as usize;
            self.make_room_for(&step.in_beat(index, 1.0, beats.len()));
            for frame in 0..=count {
                let share = (frame as f64 / count as f64).max(1e-4);
                let rest = if frame == 0 {
                    before
                } else if frame == count {
                    after
                } else {
                    0.0
                };
                self.frames.push((step.in_beat(index, share, beats.len()), rest + FRAME_TIME));
            }
        }
        true
    }

    /// Without the margin of an exported picture.
    pub fn size(&self) -> [f64; 2] {
        [self.viewport.width, self.height]
    }

    pub fn seconds(&self) -> Vec<f64> {
        self.frames.iter().map(|&(_, seconds)| seconds).collect()
    }

    pub fn frame(&self, index: usize) -> Inked {
        self.frames[index].0.scene(&self.viewport, true)
    }

    fn make_room_for(&mut self, pose: &Pose) {
        let blank = Scene::new(self.viewport.width, self.viewport.height, Default::default());
        self.height = self.height.max(pose.caption(&self.viewport).set_under(blank).height);
    }
}
