//! The setting `moves` may be any word in the user's letters. Once it is read, it is kept as a
//! [`Path`], which means the same in all letters.

use super::State;
use crate::Error;
use crate::exhibits::problem::Refusal;
use crate::exhibits::walk::MOST_MOVES;
use crate::settings::kinds::Path;
use crate::settings::{Name, Settings};
use crate::word::limits::grouped;

impl State {
    fn path_of(&self, word: &str) -> Result<String, Error> {
        let letters = self.problem.text().reader.spell(word, MOST_MOVES)?.0;
        let too_long =
            || Error::new(format!("a walk can have at most {} moves", grouped(MOST_MOVES)));
        Ok(Path::write(&letters.ok_or_else(too_long)?))
    }

    /// Leaves a text that is no word as it is.
    pub(super) fn read_moves(&self, settings: &mut Settings) {
        if settings.has(Name::Moves)
            && settings.moves().is_none()
            && let Ok(path) = self.path_of(&settings[Name::Moves])
        {
            settings.set(Name::Moves, if path.is_empty() { "1" } else { &path });
        }
    }

    pub(super) fn fault_in_moves(&self) -> Option<Refusal> {
        let text = Some(&self.settings[Name::Moves]).filter(|_| self.settings.moves().is_none())?;
        self.path_of(text).err().map(Refusal::of("moves", text))
    }

    /// What is typed is in the user's letters, even if it looks like a [`Path`].
    pub(super) fn type_moves(&mut self, text: &str) {
        self.stop_recital();
        let moves = self.path_of(text).unwrap_or_else(|_| match Path::is_one(text) {
            true => format!("({text})"),
            false => text.into(),
        });
        self.change(&[(Name::Moves, &moves), (Name::Hint, "")]);
    }
}
