//! The word that the settings give, once it has been read in whichever group they name.

use super::rich_text::RichText;
use crate::britton::{AnyElement, AnyGroup, only_with_p};
use crate::exhibits::MOST_ANIMATED;
use crate::exhibits::answer::Answer;
use crate::exhibits::bare_wall::BareWall;
use crate::exhibits::britton::{OtherProblem, Pinches};
use crate::exhibits::equation::Equation;
use crate::exhibits::interactive::Interactive;
use crate::exhibits::problem::{Problem, Refusal, Typed, group};
use crate::notation::WordText;
use crate::render::answer_format::AnswerFormat;
use crate::scene::Text;
use crate::settings::{Name, Settings};
use crate::word::Exponents;
use crate::word::characters::abbreviated;
use crate::{Alphabet, BigUint, Error, Format, Letter, Word};
use serde::Serialize;
use std::cell::OnceCell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

/// The settings that decide which word is read.
pub(super) const READ: [Name; 5] = [Name::Word, Name::P, Name::Relation, Name::Let, Name::Item];

enum Either {
    Elder(Box<Problem>),
    Other(Rc<OtherProblem>),
}

pub(crate) struct AnyProblem {
    problem: Either,
    /// The settings that it was read from.
    pub(super) source: Settings,
    /// Equal for two that have the same path in the same group, in whatever letters or notation.
    pub(super) identity: u64,
    pub(super) equation: Option<Equation>,
    /// The first few words of a list, or sides of an equation, in brief; otherwise none.
    pub(super) words: Vec<String>,
    pub(super) word_count: usize,
    parting_notes: Vec<String>,
    /// These are kept because a drag asks for them at every frame.
    length: OnceCell<Option<BigUint>>,
    as_read: OnceCell<String>,
    brief_geodesic: OnceCell<String>,
    brief_normal_form: OnceCell<String>,
}

/// One element, written in several ways.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Forms {
    /// The top row of its matrix, and its affine map. Only BS(1,p) has these.
    affine: Option<(String, String, String)>,
    /// The names and the values of the others.
    rows: Vec<(&'static str, String)>,
}

impl AnyProblem {
    pub(super) fn empty() -> Self {
        Self::read(&Settings::default().with(&[(Name::Word, "")])).expect("it is the empty word")
    }

    pub(super) fn read(settings: &Settings) -> Result<Self, Refusal> {
        let group = group(&settings[Name::P], &settings[Name::Relation], &settings[Name::Let])?;
        let typed = Typed::new(group.reader(), &settings[Name::Word])?;
        let item = settings.item().map(|number| number as usize - 1);
        let equation = Equation::judge(&group, &typed, item)?;
        let item = item.unwrap_or(0);
        let problem = match group {
            AnyGroup::Elder(group) => Either::Elder(Box::new(Problem::new(group, &typed, item)?)),
            AnyGroup::Other(group) => {
                Either::Other(Rc::new(OtherProblem::new(group, &typed, item, equation.clone())?))
            }
        };
        let mut read = Self {
            problem,
            source: settings.clone(),
            identity: 0,
            equation,
            words: typed.words().iter().map(|word| abbreviated(word.trim(), 40)).collect(),
            word_count: typed.word_count(),
            parting_notes: typed.notes(),
            length: OnceCell::new(),
            as_read: OnceCell::new(),
            brief_geodesic: OnceCell::new(),
            brief_normal_form: OnceCell::new(),
        };
        read.identity = read.fingerprint();
        Ok(read)
    }

    fn fingerprint(&self) -> u64 {
        let (text, mut hasher) = (self.text(), DefaultHasher::new());
        let spelt = |side: &str| text.reader.spell(side, MOST_ANIMATED).ok()?.0;
        let own = text.letters(MOST_ANIMATED);
        let other = self.equation.as_ref().map(|equation| spelt(&equation.other_side));
        // A word that is too long to write out is known by its text.
        if own.is_none() || other == Some(None) {
            [Name::Word, Name::Let, Name::Item].map(|name| &self.source[name]).hash(&mut hasher);
        }
        (self.exponents(), own, other).hash(&mut hasher);
        hasher.finish()
    }

    /// The problem, for an exhibit that only BS(1,p) has.
    pub(super) fn elder(&self) -> Result<&Problem, Error> {
        match &self.problem {
            Either::Elder(problem) => Ok(problem),
            Either::Other(problem) => Err(only_with_p("this picture", problem.exponents())),
        }
    }

    pub(super) fn text(&self) -> &WordText {
        match &self.problem {
            Either::Elder(problem) => &problem.reading.text,
            Either::Other(problem) => &problem.text,
        }
    }

    pub(super) fn alphabet(&self) -> &Alphabet {
        self.text().alphabet()
    }

    pub(super) fn exponents(&self) -> Exponents {
        self.text().reader.exponents
    }

    /// Such as BS(2,3).
    pub(super) fn group_name(&self) -> String {
        self.exponents().to_string().replace('-', "−")
    }

    /// Only BS(1,p) has one, and with it the trace, its reasons, and Try, Explore and the tour.
    pub(super) fn p(&self) -> Option<u32> {
        self.exponents().p()
    }

    /// Whether the word is short enough to have steps.
    pub fn is_animated(&self) -> bool {
        self.elder().map_or(true, |_| self.text().letter_count <= MOST_ANIMATED.into())
    }

    /// The trace of the algorithm, or the answer alone if the word is too long for that. In another
    /// group, the word's pinches.
    pub(super) fn watch(&self) -> Rc<dyn Interactive> {
        match &self.problem {
            Either::Elder(problem) => match problem.watch() {
                Some(watch) => watch.clone(),
                None => Rc::new(Answer::new(&problem.reading)),
            },
            Either::Other(problem) => Rc::new(Pinches::open(problem)),
        }
    }

    pub(super) fn bare_wall(&self) -> Rc<dyn Interactive> {
        Rc::new(BareWall { alphabet: self.alphabet().clone(), p: self.p() })
    }

    /// Sets markup in the word's letters.
    pub(super) fn set(&self, markup: &str) -> RichText {
        RichText::from(&Text::set(markup, &self.alphabet().into()))
    }

    /// Letters in the user's own alphabet, in power notation.
    pub(super) fn spell(&self, letters: &[Letter]) -> String {
        Word::from_letters(letters).format(Format::Power, self.alphabet()).unwrap_or_default()
    }

    pub(super) fn as_read(&self) -> &str {
        self.as_read.get_or_init(|| self.text().as_read(160))
    }

    /// The conventions that were applied in reading it.
    pub fn notes(&self) -> Vec<String> {
        let own = self.equation.as_ref().map_or_else(|| self.text().notes(), |it| it.notes.clone());
        [own, self.parting_notes.clone()].concat()
    }

    /// The named exponents of the word, or of every side of an equation, as `n=3`.
    pub(super) fn values(&self) -> Vec<String> {
        self.equation.as_ref().map_or_else(|| self.text().values(), |it| it.values.clone())
    }

    /// The length of a geodesic, unless it is beyond search.
    pub fn length(&self) -> Option<&BigUint> {
        let find = || match &self.problem {
            Either::Elder(problem) => Some(problem.reading.element().length()),
            Either::Other(problem) => Some(problem.shortest().ok()?.len()),
        };
        self.length.get_or_init(find).as_ref()
    }

    /// The geodesic that the page shows, whole.
    pub fn geodesic(&self, format: AnswerFormat) -> Result<String, Error> {
        let element = match &self.problem {
            Either::Elder(problem) => AnyElement::Elder(problem.reading.element().clone()),
            Either::Other(problem) => AnyElement::Other(problem.element.clone()),
        };
        let word = || match &self.problem {
            Either::Elder(problem) => problem.watch().map_or_else(
                || element.geodesic(),
                |watch| Ok(Word::from_letters(watch.trace.geodesic())),
            ),
            Either::Other(problem) => problem.shortest(),
        };
        format.write(&element, word, self.alphabet())
    }

    /// In Unicode, and without its middle if it is long.
    pub(super) fn brief_geodesic(&self) -> &str {
        self.brief_geodesic.get_or_init(|| {
            let whole = "unicode".parse().and_then(|format| self.geodesic(format));
            whole.map_or_else(|error| error.to_string(), |whole| abbreviated(&whole, 80))
        })
    }

    pub(super) fn brief_normal_form(&self) -> &str {
        self.brief_normal_form.get_or_init(|| self.normal_form(14))
    }

    /// t⁻ⁱ aʲ tᵏ, or in another group the form that Britton's lemma gives.
    fn normal_form(&self, max_digits: usize) -> String {
        match &self.problem {
            Either::Elder(it) => it.reading.element().britton_form(self.alphabet(), max_digits),
            Either::Other(it) => {
                let whole = it.element.normal_form().format(Format::Unicode, self.alphabet());
                abbreviated(&whole.unwrap_or_else(|error| error.to_string()), 3 * max_digits)
            }
        }
    }

    pub fn forms(&self) -> Forms {
        const MOST_DIGITS: usize = 40;
        let affine = self.elder().ok().map(|problem| {
            let element = problem.reading.element();
            let [[scale, shift], _] = element.matrix(MOST_DIGITS);
            (scale, shift, element.affine_map(MOST_DIGITS))
        });
        let name = if affine.is_some() { "Down, along, up" } else { "Normal form" };
        let mut rows = vec![(name, self.normal_form(MOST_DIGITS))];
        if let Some(length) = self.length() {
            rows.push(("Geodesic", self.brief_geodesic().into()));
            rows.push(("Length", abbreviated(&length.to_string(), 2 * MOST_DIGITS)));
        }
        Forms { affine, rows }
    }
}
