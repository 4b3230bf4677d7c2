//! Step 3 for a large p. The paper fixes p, and walks a run of up to 3p letters each time that a
//! move passes it. Here a run is walked once, and then stepped over, so the time does not grow with p.
//!
//! The runs are the sets of a union-find. Step 3 cuts the word only beside a `t`, so a run is
//! joined to others and loses letters, but is never split, except by a fold.

use super::machine::Machine;
use super::observer::Observer;
use super::{Column, Symbol};

/// Equal letters that are known to be consecutive. Only at a root do its ends and length hold.
#[derive(Clone, Copy)]
pub(super) struct Run {
    parent: Column,
    pub first: Column,
    pub last: Column,
    pub letters: u32,
}

impl Run {
    const CELLS: usize = 4;

    pub fn of_one(column: Column) -> Self {
        Self { parent: column, first: column, last: column, letters: 1 }
    }
}

impl<O: Observer> Machine<'_, O> {
    pub fn start_tracking_runs(&mut self) {
        if self.p > O::LARGEST_WALKED_P {
            self.runs = (0..=self.finish().0).map(|number| Run::of_one(Column(number))).collect();
            self.observer.access(Run::CELLS * self.runs.len());
        }
    }

    pub fn tracks_runs(&self) -> bool {
        !self.runs.is_empty()
    }

    /// All the equal letters round an `a` or `a⁻¹`.
    #[inline(never)]
    pub fn run_at(&mut self, column: Column) -> Run {
        let (symbol, mut run) = (self.symbol(column), self.root(column));
        while let Some(left) = self.neighbour(symbol, run.first, Self::previous) {
            run = self.join(left, run);
        }
        while let Some(right) = self.neighbour(symbol, run.last, Self::next) {
            run = self.join(run, right);
        }
        run
    }

    fn neighbour(
        &mut self,
        symbol: Symbol,
        end: Column,
        beyond: fn(&mut Self, Column) -> Column,
    ) -> Option<Run> {
        let column = beyond(self, end);
        (self.symbol(column) == symbol).then(|| self.root(column))
    }

    fn root(&mut self, mut column: Column) -> Run {
        loop {
            self.observer.access(Run::CELLS);
            let run = self.runs[column.index()];
            if run.parent == column {
                return run;
            }
            let grandparent = self.runs[run.parent.index()].parent;
            (self.runs[column.index()].parent, column) = (grandparent, grandparent);
        }
    }

    fn join(&mut self, left: Run, right: Run) -> Run {
        let (parent, child) = if left.letters < right.letters {
            (right.parent, left.parent)
        } else {
            (left.parent, right.parent)
        };
        let run = Run {
            parent,
            first: left.first,
            last: right.last,
            letters: left.letters + right.letters,
        };
        self.observer.access(1 + Run::CELLS);
        (self.runs[child.index()].parent, self.runs[parent.index()]) = (parent, run);
        run
    }

    /// Takes out a column that is being erased from between these two.
    pub fn leave_run(&mut self, column: Column, [before, after]: [Column; 2]) {
        let Run { parent, first, last, letters } = self.root(column);
        let (first, last) = (
            if first == column { after } else { first },
            if last == column { before } else { last },
        );
        self.observer.access(Run::CELLS);
        self.runs[parent.index()] = Run { parent, first, last, letters: letters - 1 };
    }

    /// Forgets a run that is about to be folded. The 3p letters that then go pay for this.
    pub fn forget_run(&mut self, column: Column) {
        let Run { first: mut column, letters, .. } = self.root(column);
        for _ in 0..letters {
            self.observer.access(Run::CELLS);
            self.runs[column.index()] = Run::of_one(column);
            column = self.next(column);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Letter;
    use crate::paper::observer::{Change, Observer};
    use crate::paper::{Step, execute};

    #[derive(Default)]
    struct Log<const WALKED: u32>(Vec<Change>, Vec<Step>);

    impl<const WALKED: u32> Observer for Log<WALKED> {
        const LARGEST_WALKED_P: u32 = WALKED;

        fn change(&mut self, change: Change) {
            self.0.push(change);
        }

        fn step(&mut self, step: Step) {
            self.1.push(step);
        }
    }

    #[test]
    fn stepping_over_runs_changes_no_write_and_no_step() {
        let mut rng = fastrand::Rng::with_seed(14);
        for p in [2, 2, 3, 5, 9, 40].into_iter().cycle().take(6000) {
            let mut word = Vec::new();
            for _ in 0..rng.usize(..80) {
                let letter = Letter::ALL[[0, 0, 1, 2, 2, 3, 3][rng.usize(..7)]];
                let most = if letter.is_t() { 2 } else { 3 * p as usize };
                word.resize(word.len() + rng.usize(1..=most), letter);
            }
            let (mut walked, mut stepped) = (Log::<{ u32::MAX }>::default(), Log::<0>::default());
            execute(p, &word, &mut walked);
            execute(p, &word, &mut stepped);
            assert!(walked.0 == stepped.0 && walked.1 == stepped.1, "p = {p}, {word:?}");
        }
    }
}
