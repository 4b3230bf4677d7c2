//! What the topic “Two words” says.

use super::{MOST_MEASURED, Triangle};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, counted, wording};
use crate::exhibits::viewport::Viewport;

impl Prose for Triangle {
    fn alphabet(&self) -> &Alphabet {
        &self.target.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let [first, second, apart] = [0, 1, 2].map(|side| self.side(side).len());
        if self.is_blank {
            let body = "See whether the two are one element, and their triangle of shortest paths. Or try the fat triangle.";
            return wording("Type a second word below.", body);
        }
        if apart == 0 {
            let body =
                format!("Both paths end at the same vertex, {} from $S$.", counted(first, "step"));
            return wording("The two words are the same element.", body);
        }
        let fatness = match self.fattest {
            Some((.., 0)) => "It is as thin as can be.".to_owned(),
            Some((.., gap)) => format!("The marked vertex lies {gap} from both other sides."),
            None => format!("Fatness is measured up to perimeter {MOST_MEASURED}."),
        };
        let headline = format!("The words end {} apart.", counted(apart, "step"));
        wording(
            headline,
            format!("Their triangle has sides {first}, {second} and {apart}. {fatness}"),
        )
    }

    fn describe(&self, _: usize) -> String {
        "A triangle of geodesics on the branching sheets, with corners $S$, $E$ and $E′$."
            .to_owned()
    }
}
