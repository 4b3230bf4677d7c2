//! What opens beside or over the picture: the outline, a chart's table, and the lesson.

use crate::settings::{Mode, Name};
use crate::state::State;
use crate::state::rich_text::RichText;
use crate::word::limits::grouped;
use serde::Serialize;

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct OutlineRow {
    title: RichText,
    /// Its first step, if this word has any there.
    start: Option<usize>,
    count: String,
    is_current: bool,
}

#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LessonPart {
    pub titles: Vec<String>,
    current: Option<usize>,
    /// Whether the word is no longer the current slide's.
    has_strayed: bool,
    /// Of the slide in the making: the slide that it replaces, its title, and its range.
    replaces: Option<usize>,
    title: String,
    caption: String,
    is_words_alone: bool,
    range: Option<(usize, usize)>,
    can_have_range: bool,
    can_undo: bool,
}

/// How far the lesson has come.
#[derive(Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Progress {
    share: f64,
    is_playing: bool,
    has_played: bool,
    can_go_back: bool,
    can_go_on: bool,
}

impl State {
    pub(in crate::state) fn shows_outline(&self) -> bool {
        self.is_outline_open && self.has_named_steps()
    }

    /// It has no rows while it is closed.
    pub(super) fn outline(&self) -> Vec<OutlineRow> {
        if !self.shows_outline() {
            return Vec::new();
        }
        let (lines, step) = (self.run.reel.outline(self.settings.detail()), self.run.step());
        let rows = lines.iter().map(|(title, steps)| OutlineRow {
            title: title.into(),
            start: steps.clone().next(),
            count: match steps.len() {
                0 => "not needed".into(),
                1 => String::new(),
                count if steps.contains(&step) => format!("{} of {count}", step - steps.start + 1),
                count => count.to_string(),
            },
            is_current: steps.contains(&step),
        });
        rows.collect()
    }

    /// Each row has a count, and its ratio to the one before.
    pub(super) fn table(&self) -> Vec<(String, String)> {
        let rows = self.run.exhibit().table().into_iter();
        rows.map(|row| (grouped(row.count), row.ratio.unwrap_or_default())).collect()
    }

    pub(in crate::state) fn lesson_part(&self) -> LessonPart {
        let (slides, current) = (&self.lesson.slides, self.current_slide());
        let own_word = current
            .filter(|_| self.settings.mode().reads_word())
            .and_then(|index| slides[index].get("word"));
        LessonPart {
            titles: slides.iter().map(|slide| slide.title().into()).collect(),
            current,
            has_strayed: own_word.is_some_and(|word| *word != self.settings[Name::Word]),
            replaces: self.draft.replaces,
            title: self.draft.title.clone(),
            range: self.drafted_range(),
            can_have_range: self.has_named_steps() || (self.has_steps() && !self.plays()),
            caption: self.drafted_caption(),
            is_words_alone: self.settings.mode() == Mode::Text,
            can_undo: self.can_undo_revision(),
        }
    }

    pub(super) fn progress(&self) -> Progress {
        Progress {
            share: self.lesson_progress(),
            is_playing: self.is_reciting(),
            has_played: self.recital.has_begun,
            can_go_back: self.current_slide() > Some(0) || self.is_past_last_slide(),
            can_go_on: !self.is_at_lessons_end(),
        }
    }
}
