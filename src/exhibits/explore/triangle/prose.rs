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
        let [first, apart] = [0, 2].map(|side| self.side(side).len());
        if let Some(equation) = &self.equation {
            let [one, other] = equation.compared.map(|side| side + 1);
            let sides = match equation.is_chain() {
                true => format!("Sides {one} and {other}, drawn here,"),
                false => "Its two sides".to_owned(),
            };
            let body = match apart {
                0 => format!("{sides} are the same element, {} from $S$.", counted(first, "step")),
                _ => format!("{sides} end {} apart.", counted(apart, "step")),
            };
            return wording(equation.verdict(), body);
        }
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
            Some((.., 0)) => {
                "Their triangle is as thin as can be: each side lies along the other two."
                    .to_owned()
            }
            Some((.., gap)) => format!(
                "Fatness $δ={gap}$ means that the marked vertex is at least {gap} from both other sides, and none is farther."
            ),
            None => {
                format!("Their triangle’s fatness is measured up to perimeter {MOST_MEASURED}.")
            }
        };
        let headline = format!("The ends are {} apart.", counted(apart, "step"));
        wording(headline, fatness)
    }

    fn describe(&self, _: usize) -> String {
        "A triangle of geodesics on the branching walls, with corners $S$, $E$ and $E′$.".to_owned()
    }
}
