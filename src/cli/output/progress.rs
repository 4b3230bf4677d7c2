//! A line on the terminal that shows how far through a long file the command is.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Work that is over sooner than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);
const REDRAW: Duration = Duration::from_millis(100);

pub(crate) struct Progress {
    total_bytes: Option<u64>,
    /// When to draw next; never, if `None`.
    due: Option<Instant>,
    /// The width of what is on the screen.
    drawn: usize,
}

impl Progress {
    pub fn hidden() -> Self {
        Self { total_bytes: None, due: None, drawn: 0 }
    }

    /// Shown only if standard error is a terminal, the answers go elsewhere, and nobody is typing.
    pub fn new(total_bytes: Option<u64>) -> Self {
        let is_typed = total_bytes.is_none() && io::stdin().is_terminal();
        let is_wanted = io::stderr().is_terminal() && !io::stdout().is_terminal() && !is_typed;
        Self { total_bytes, due: is_wanted.then(|| Instant::now() + PATIENCE), drawn: 0 }
    }

    pub fn update(&mut self, bytes: u64, lines: usize) {
        if self.due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let lines = crate::word::limits::grouped(lines);
        let text = match self.total_bytes {
            Some(total) => format!("{:3}%  {lines} lines", (100 * bytes / total.max(1)).min(100)),
            None => format!("{lines} lines"),
        };
        // Progress that cannot be shown is no reason to stop.
        let _ = write!(io::stderr(), "\r{text}");
        (self.drawn, self.due) = (text.len(), Some(Instant::now() + REDRAW));
    }

    /// Makes way for other output.
    pub fn clear(&mut self) {
        if self.drawn > 0 {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(std::mem::take(&mut self.drawn)));
        }
    }
}
