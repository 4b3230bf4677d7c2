//! The picture on the screen, a range of steps or a whole lesson, as files.

use super::playback::{Beat, Player, Reel};
use super::{Event, State};
use crate::Error;
use crate::exhibits::Moment;
use crate::exhibits::viewport::Viewport;
use crate::render::palette::Palette;
use crate::render::svg;
use crate::render::theme::Inked;
use crate::render::tikz::{ARTICLE_SIZE, BEAMER_SIZE, Beamer, Picture};
use crate::scene::{Caption, Text};
use std::rc::Rc;

/// One moment of an exhibit, and the beat whose caption goes with it.
#[derive(Clone)]
pub(super) struct Pose {
    pub reel: Rc<Reel>,
    pub moment: Moment,
    /// One that is beyond the step's last means the last.
    pub beat: usize,
}

impl Pose {
    pub fn of(player: &Player) -> Self {
        Self { reel: player.reel.clone(), moment: player.resting_moment(), beat: player.beat() }
    }

    pub fn at_rest(player: &Player, step: usize) -> Self {
        Self { reel: player.reel.clone(), moment: Moment::at_rest(step), beat: usize::MAX }
    }

    /// The same step, `share` of the way through one of its `count` beats.
    pub fn in_beat(&self, beat: usize, share: f64, count: usize) -> Self {
        let progress = (beat as f64 + share) / count as f64;
        Self { reel: self.reel.clone(), moment: Moment { progress, ..self.moment }, beat }
    }

    pub fn beats(&self, viewport: &Viewport) -> Rc<[Beat]> {
        self.reel.beats(self.moment.step, self.moment.slowly, viewport)
    }

    pub fn caption(&self, viewport: &Viewport) -> Caption {
        let beats = self.beats(viewport);
        beats[self.beat.min(beats.len() - 1)].caption.clone()
    }

    pub fn scene(&self, viewport: &Viewport, with_caption: bool) -> Inked {
        let scene = self.reel.exhibit.draw(self.moment, viewport).scene;
        let scene = if with_caption && self.reel.exhibit.figure().is_none() {
            self.caption(viewport).set_under(scene)
        } else {
            scene
        };
        Inked::new(scene, viewport.is_print)
    }
}

impl State {
    /// The picture that the address names: the one on the screen, once any motion has ended.
    pub fn picture(&self, with_caption: bool) -> Inked {
        Pose::of(self.front()).scene(&self.export_viewport(), with_caption)
    }

    fn export_viewport(&self) -> Viewport {
        Viewport { is_trimmed: self.figure().is_some(), ..self.resting_viewport() }
    }

    /// A figure is written as source to work on, and has no caption.
    pub fn tikz(&self, with_caption: bool, palette: &Palette) -> Picture {
        let comment = self.comment();
        match self.figure() {
            Some(it) => Picture::of_diagram(
                &it.diagram(&self.export_viewport()),
                palette,
                comment.as_deref(),
            ),
            None => Picture::of_scene(&self.picture(with_caption), palette, comment.as_deref()),
        }
    }

    /// The same, but that a figure has the size that fits a line of LaTeX.
    pub fn sized_for_tex(&self) -> Self {
        let (width, height) = ARTICLE_SIZE;
        let mut state = self.clone();
        self.figure().inspect(|_| state.resize(width, height));
        state
    }

    /// The picture in words.
    pub fn description(&self) -> Text {
        self.front().exhibit().description(self.front().step())
    }

    pub fn svg(&self, with_caption: bool, palette: &Palette) -> String {
        svg::document(
            &self.picture(with_caption),
            &self.description(),
            palette,
            self.comment().as_deref(),
        )
    }

    /// That of a step of the run, at rest.
    pub fn headline_of(&self, step: usize) -> Text {
        let step = step.min(self.run.exhibit().step_count() - 1);
        Pose::at_rest(&self.run, step).caption(self.viewport()).headline
    }

    /// The first and last step that are shown.
    pub fn range(&self) -> (usize, usize) {
        (self.run.first, self.run.last)
    }

    pub fn step_named(&self, id: &str) -> Option<usize> {
        self.run.exhibit().find(id)
    }

    /// Where an export of steps starts: with the picture on the screen, if that is in this step.
    pub(super) fn opening_pose(&self, step: usize) -> Pose {
        if step == self.run.step() {
            Pose::of(self.front())
        } else {
            Pose::at_rest(&self.run, step)
        }
    }

    /// A frame for each step of a range, or for each beat of the reason that is open.
    pub fn beamer(&self, range: (usize, usize), palette: Palette) -> Result<Beamer, Error> {
        let poses = match &self.interlude {
            Some(interlude) => {
                let (pose, count) = (Pose::of(&interlude.player), interlude.player.beats().len());
                (0..count).map(|beat| pose.in_beat(beat, 1.0, count)).collect()
            }
            None => self.poses(range),
        };
        let mut beamer = Beamer::new(palette);
        self.add_frames(&mut beamer, &poses)?;
        Ok(beamer)
    }

    /// A section for each slide, and a frame for each of its steps.
    pub fn lesson_as_beamer(&self, palette: Palette) -> Result<Beamer, Error> {
        let mut beamer = Beamer::new(palette);
        for (index, slide) in self.lesson.slides.iter().enumerate() {
            let (settings, lesson) = (self.settings.clone(), self.lesson.clone());
            let mut state = Self { settings, lesson, ..Self::default() };
            state.open_slide(index);
            let mut state = state.after(Event::Finish, 0.0);
            // One file has one theme, whatever a slide asks for.
            state.conditions.viewport.is_print = self.is_print();
            if let Some(fault) = state.fault() {
                return Err(Error::new(format!("in slide {}, {}", index + 1, fault.error)));
            }
            let first = state.run.step();
            beamer.section(slide.title());
            let poses =
                state.poses((first, if state.has_steps() { state.run.last } else { first }));
            state.add_frames(&mut beamer, &poses)?;
        }
        Ok(beamer)
    }

    fn poses(&self, (first, last): (usize, usize)) -> Vec<Pose> {
        let opening = self.opening_pose(first);
        // A step that the range opens part-way through is also shown at rest.
        let is_part_way = self.interlude.is_none() && opening.moment.progress < 1.0 && first < last;
        let steps = first + usize::from(!is_part_way)..=last;
        [opening].into_iter().chain(steps.map(|step| Pose::at_rest(&self.run, step))).collect()
    }

    fn add_frames(&self, beamer: &mut Beamer, poses: &[Pose]) -> Result<(), Error> {
        let (width, height) = BEAMER_SIZE;
        let viewport = &Viewport { width, height, ..self.resting_viewport() };
        let frame = |index: usize| {
            // A figure has no words of ours. On a slide it has its author's title.
            let caption = self.figure().is_none().then(|| poses[index].caption(viewport));
            (caption, poses[index].scene(viewport, false))
        };
        let title = self.current_slide().map_or("", |it| self.lesson.slides[it].title());
        beamer.add(0..=poses.len() - 1, title, frame)
    }
}
