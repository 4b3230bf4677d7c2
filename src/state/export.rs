//! The picture on the screen, a range of steps or a whole lesson, as files.

use super::State;
use super::change::Cause;
use super::playback::{Beat, Reel};
use crate::Error;
use crate::exhibits::Moment;
use crate::exhibits::viewport::Viewport;
use crate::render::beamer::{BEAMER_SIZE, Beamer};
use crate::render::palette::Palette;
use crate::render::svg;
use crate::render::theme::Inked;
use crate::render::tikz::{ARTICLE_SIZE, Picture};
use crate::scene::{Caption, Text};
use crate::settings::{Mode, Name};
use std::rc::Rc;

/// One moment of an exhibit, and the beat whose caption goes with it.
#[derive(Clone)]
pub(super) struct Pose {
    pub reel: Rc<Reel>,
    pub moment: Moment,
    /// One that is beyond the step's last means the last.
    pub beat: usize,
    /// An author's words, which take the place of the beat's.
    own: Option<Caption>,
}

impl Pose {
    /// The same step, `share` of the way through one of its `count` beats.
    pub fn in_beat(&self, beat: usize, share: f64, count: usize) -> Self {
        let progress = (beat as f64 + share) / count as f64;
        Self { moment: Moment { progress, ..self.moment }, beat, ..self.clone() }
    }

    pub fn beats(&self, viewport: &Viewport) -> Rc<[Beat]> {
        self.reel.beats(self.moment.step, self.moment.slowly, viewport)
    }

    pub fn caption(&self, viewport: &Viewport) -> Caption {
        let beats = self.beats(viewport);
        self.own.as_ref().unwrap_or(&beats[self.beat.min(beats.len() - 1)].caption).clone()
    }

    /// An author's figure has no words of ours.
    pub fn has_caption(&self) -> bool {
        self.own.is_some() || !self.reel.exhibit.is_an_authors()
    }

    pub fn scene(&self, viewport: &Viewport, with_caption: bool) -> Inked {
        let scene = self.reel.exhibit.draw(self.moment, viewport).scene;
        let scene = if with_caption && self.has_caption() {
            self.caption(viewport).set_under(scene)
        } else {
            scene
        };
        Inked::new(scene, viewport.is_print)
    }
}

impl State {
    pub(super) fn pose(&self) -> Pose {
        let player = self.front();
        // Words alone are their own picture.
        let own = self.own_words().filter(|_| self.settings.mode() != Mode::Text);
        Pose {
            reel: player.reel.clone(),
            moment: player.resting_moment(),
            beat: player.beat(),
            own,
        }
    }

    /// A step of the run, at rest.
    pub(super) fn pose_at(&self, step: usize) -> Pose {
        let (reel, own) = (self.run.reel.clone(), self.own_words_of_step(step));
        Pose { reel, moment: Moment::at_rest(step), beat: usize::MAX, own }
    }

    /// The picture that the address names: the one on the screen, once any motion has ended. An
    /// author's own words always go with it.
    pub fn picture(&self, with_caption: bool) -> Inked {
        let pose = self.pose();
        pose.scene(&self.export_viewport(), with_caption || pose.own.is_some())
    }

    /// Refuses a picture that is not of what the boxes say, so that no file or slide is made of it.
    pub fn check_picture(&self) -> Result<(), Error> {
        let fault = self.faults.word.as_ref().or(self.faults.exhibit.as_ref());
        let too_long =
            self.settings.complaint().filter(|it| it.starts_with(Name::Caption.as_str()));
        match fault.map(|it| it.error.to_string()).or(too_long) {
            Some(fault) => Err(Error::new(format!("mend this first: {fault}"))),
            None => Ok(()),
        }
    }

    fn export_viewport(&self) -> Viewport {
        Viewport { is_trimmed: self.figure().is_some(), ..self.resting_viewport() }
    }

    /// A figure is written as source to work on.
    pub fn tikz(&self, with_caption: bool, palette: &Palette) -> Picture {
        let comment = self.comment();
        match self.figure() {
            Some(it) => {
                let picture = Picture::of_diagram(
                    &it.diagram(&self.export_viewport()),
                    palette,
                    comment.as_deref(),
                );
                self.own_words().iter().fold(picture, Picture::captioned)
            }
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
        Pose { own: None, ..self.pose_at(step) }.caption(self.viewport()).headline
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
        if step == self.run.step() { self.pose() } else { self.pose_at(step) }
    }

    /// A frame for each step of a range, or for each beat of the reason that is open.
    pub fn beamer(&self, (first, last): (usize, usize), palette: Palette) -> Result<Beamer, Error> {
        let step = self.run.step();
        let poses = self.poses(if self.interlude.is_some() { (step, step) } else { (first, last) });
        Beamer::check_count(poses.len(), "choose a shorter range of steps")?;
        let mut beamer = Beamer::new(palette);
        self.add_frames(
            &mut beamer,
            &poses,
            self.current_slide().map_or("", |it| self.lesson.slides[it].title()),
        );
        Ok(beamer)
    }

    /// A section for each slide, and a frame for each of its steps and each beat of its reason.
    pub fn lesson_as_beamer(&self, palette: Palette) -> Result<Beamer, Error> {
        let open = |index: usize| {
            let slide = &self.lesson.slides[index];
            // Without the deck, which each slide would otherwise read again.
            let mut settings = slide.settings().with(&[(Name::Deck, ""), (Name::Slide, "")]);
            // One file has one theme, whatever a slide asks for.
            settings.set(Name::Theme, if self.is_print() { "print" } else { "" });
            settings.copy(Name::Controls, &self.settings);
            if settings.mode() == Mode::Text && !settings.has(Name::Caption) {
                settings.set(Name::Caption, slide.title());
            }
            let mut state = Self::default();
            state.apply(settings, Name::ALL, Cause::Visit);
            if let Some(fault) = state.fault() {
                return Err(Error::new(format!("in slide {}, {}", index + 1, fault.error)));
            }
            let first = state.run.step();
            let poses =
                state.poses((first, if state.has_steps() { state.run.last } else { first }));
            Ok((state, poses))
        };
        let all = 0..self.lesson.slides.len();
        let counts = all.clone().map(|index| Ok(open(index)?.1.len()));
        Beamer::check_count(
            counts.sum::<Result<_, Error>>()?,
            "remove some slides, or shorten their ranges",
        )?;
        let mut beamer = Beamer::new(palette);
        for index in all {
            let ((state, poses), title) = (open(index)?, self.lesson.slides[index].title());
            beamer.section(title);
            state.add_frames(&mut beamer, &poses, title);
        }
        Ok(beamer)
    }

    fn poses(&self, (first, last): (usize, usize)) -> Vec<Pose> {
        let opening = self.opening_pose(first);
        // A step that the range opens part-way through is also shown at rest.
        let is_part_way = self.interlude.is_none() && opening.moment.progress < 1.0 && first < last;
        let count = self.interlude.as_ref().map(|it| it.player.beats().len());
        let beats = match count {
            Some(count) => (0..count).map(|beat| opening.in_beat(beat, 1.0, count)).collect(),
            None => vec![opening],
        };
        beats
            .into_iter()
            .chain((first + usize::from(!is_part_way)..=last).map(|step| self.pose_at(step)))
            .collect()
    }

    /// A figure with no caption has its author's `title`.
    fn add_frames(&self, beamer: &mut Beamer, poses: &[Pose], title: &str) {
        if let Some(words) = self.own_words().filter(|_| self.settings.mode() == Mode::Text) {
            return beamer.add_words(&words);
        }
        let (width, height) = BEAMER_SIZE;
        let viewport = &Viewport { width, height, ..self.resting_viewport() };
        for pose in poses {
            let caption = pose.has_caption().then(|| pose.caption(viewport));
            beamer.add(&pose.scene(viewport, false), caption, title);
        }
    }
}
