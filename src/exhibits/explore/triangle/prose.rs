//! What the topic “Two words” says.

use super::{MOST_MEASURED, Triangle};
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Wording, say};
use crate::exhibits::viewport::Viewport;

impl Prose for Triangle {
    fn alphabet(&self) -> &Alphabet {
        &self.target.alphabet
    }

    fn tell(&self, _: usize, _: &Viewport) -> Wording {
        let [first, apart] = [0, 2].map(|side| self.side(side).len());
        if let Some(equation) = &self.equation {
            let [one, other] = equation.compared.map(|side| side + 1);
            return equation.verdict().then(match (apart, equation.is_chain()) {
                (0, false) => say!(SidesSame, first),
                (0, true) => say!(LinkSame, first, one, other),
                (_, false) => say!(SidesApart, apart),
                (_, true) => say!(LinkApart, apart, one, other),
            });
        }
        match self.fattest {
            _ if self.is_blank => {
                say!(TypeSecond).then(say!(SeeTriangle)).then(say!(TryFatTriangle))
            }
            _ if apart == 0 => say!(SameElement).then(say!(SameVertex, first)),
            Some((.., 0)) => say!(EndsApart, apart).then(say!(ThinTriangle)),
            Some((.., gap)) => say!(EndsApart, apart).then(say!(Fatness, gap)),
            None => say!(EndsApart, apart).then(say!(FatnessLimit, MOST_MEASURED)),
        }
    }

    fn describe(&self, _: usize) -> String {
        "A triangle of geodesics on the branching walls, with corners $S$, $E$ and $E′$.".to_owned()
    }
}
