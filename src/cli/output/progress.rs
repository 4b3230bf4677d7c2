//! A line on the terminal that shows how far through a long file, list or family the command is.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::word::limits::grouped;

/// Work that is over sooner than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);

#[derive(Default)]
pub(crate) struct Progress {
    /// How much of a file has been answered.
    pub bytes_read: u64,
    pub words_answered: usize,
    total_bytes: Option<u64>,
    total_words: Option<usize>,
    /// When to start drawing; never, if `None`.
    due: Option<Instant>,
    /// The width of what is on the screen.
    drawn: usize,
}

impl Progress {
    /// Shown only if standard error is a terminal, and the answers go elsewhere.
    fn if_wanted() -> Self {
        let is_wanted = io::stderr().is_terminal() && !io::stdout().is_terminal();
        Self { due: is_wanted.then(|| Instant::now() + PATIENCE), ..Self::default() }
    }

    /// Nothing is shown while somebody is typing the words.
    pub fn through_file(total_bytes: Option<u64>) -> Self {
        let is_typed = total_bytes.is_none() && io::stdin().is_terminal();
        if is_typed { Self::default() } else { Self { total_bytes, ..Self::if_wanted() } }
    }

    pub fn through_words(total: usize) -> Self {
        if total > 1 {
            Self { total_words: Some(total), ..Self::if_wanted() }
        } else {
            Self::default()
        }
    }

    pub fn draw(&mut self) {
        if self.due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let words = grouped(self.words_answered);
        let text = match (self.total_bytes, self.total_words) {
            (Some(total), _) => {
                format!("{:3}%  {words} words", (100 * self.bytes_read / total.max(1)).min(100))
            }
            (_, Some(total)) => format!("{words} of {} words", grouped(total)),
            _ => format!("{words} words"),
        };
        // Progress that cannot be shown is no reason to stop.
        let _ = write!(io::stderr(), "\r{text}");
        self.drawn = text.len();
    }

    /// Makes way for other output.
    pub fn clear(&mut self) {
        if self.drawn > 0 {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(std::mem::take(&mut self.drawn)));
        }
    }
}
