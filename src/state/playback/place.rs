//! A place in an exhibit, as the settings name it.

use crate::settings::{Name, Settings};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Place {
    pub step: usize,
    /// From 0. Nothing means the last.
    pub beat: Option<usize>,
    /// Whether the step has all its beats, even if its kind has been seen before.
    pub slowly: bool,
    /// How far the beat's motion has come, in percent, unless it has ended.
    pub paused: Option<u32>,
}

impl Place {
    /// The settings that say where in a step it is.
    pub const SETTINGS: [Name; 3] = [Name::Beat, Name::Slowly, Name::Paused];

    pub fn at_rest(step: usize) -> Self {
        Self { step, ..Self::default() }
    }

    pub fn read(step: usize, settings: &Settings) -> Self {
        let beat = settings.beat().map(|number| number as usize - 1);
        Self { step, beat, slowly: settings.slowly(), paused: settings.paused() }
    }

    pub fn write(self, settings: &mut Settings) {
        let text = |number: Option<usize>| number.map(|it| it.to_string()).unwrap_or_default();
        settings.set(Name::Beat, &text(self.beat.map(|beat| beat + 1)));
        settings.set(Name::Slowly, if self.slowly { "true" } else { "" });
        settings.set(Name::Paused, &text(self.paused.map(|percent| percent as usize)));
    }
}
