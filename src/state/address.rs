//! What is on the screen, as settings; and the screen that given settings ask for.

use super::change::Cause;
use super::problem::READ;
use super::{Source, State};
use crate::exhibits::problem::Refusal;
use crate::exhibits::watch::OPENING;
use crate::settings::{
    FIGURE, Link, Listed, Mode, Name, Parameters, Settings, Show, Topic, is_too_long_to_link,
};
use crate::{Error, Word};
use std::rc::Rc;

/// With [`FIGURE`], all that a link to a figure or to words alone needs.
const ALSO_IN_FIGURE: [Name; 13] = [
    Name::Caption,
    Name::Autoplay,
    Name::Mode,
    Name::P,
    Name::Relation,
    Name::Let,
    Name::Show,
    Name::Angle,
    Name::Radius,
    Name::Theme,
    Name::Controls,
    Name::Deck,
    Name::Slide,
];

#[derive(Clone, Copy, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Sharing {
    Picture,
    /// It opens at its first slide.
    Lesson,
    PlayingLesson,
}

impl State {
    /// The settings, with the place that the run, the reason and the lens have come to.
    pub(super) fn current(&self) -> Settings {
        let mut settings = self.settings.clone();
        if self.has_word {
            self.write_place(&mut settings);
            self.write_zoom(&mut settings);
        }
        settings
    }

    /// The settings that bring this screen back, with any text that was refused. Defaults that a
    /// reader of the link would want to see are spelled out.
    pub fn address(&self) -> Settings {
        self.spelled_out(self.unless_misplaced(self.current()), self.faults.word.is_none())
    }

    /// The address of the picture. It leaves out text that was refused, and so is not pictured.
    pub fn pictured(&self) -> Settings {
        let mut settings = self.unless_misplaced(self.current());
        if self.has_word {
            READ.iter().for_each(|&name| settings.copy(name, &self.problem.source));
        }
        if let Some(name) = self.faults.exhibit.as_ref().and_then(|it| Name::named(it.setting?)) {
            settings.copy(name, &self.opened_with);
        }
        if self.figure().is_some() {
            FIGURE
                .iter()
                .chain(&[Name::Show, Name::Radius])
                .for_each(|&it| settings.copy(it, &self.opened_with));
        } else if settings.mode() != Mode::Figure {
            FIGURE.iter().for_each(|&name| settings.set(name, ""));
            if settings.show() == Show::Tree {
                settings.set(Name::Show, "");
            }
        }
        self.spelled_out(settings, self.has_word)
    }

    fn spelled_out(&self, mut settings: Settings, is_read: bool) -> Settings {
        if is_read {
            settings.set(Name::P, &self.problem.p().map(|p| p.to_string()).unwrap_or_default());
        }
        if !settings.has(Name::At) {
            settings.set(Name::At, "start");
        }
        let (view, mode) = (settings.view().to_string(), settings.mode().to_string());
        settings.with(&[(Name::View, &view), (Name::Mode, &mode)])
    }

    pub fn shared(&self, sharing: Sharing) -> Parameters {
        let (mut given, is_lesson) =
            (Parameters::from(&self.pictured()), sharing != Sharing::Picture);
        given.0.retain(|(name, _)| !is_lesson || name == "deck" || name == "theme");
        given.0.extend(
            (sharing == Sharing::PlayingLesson).then(|| ("autoplay".into(), "lesson".into())),
        );
        if self.run.exhibit().is_an_authors() {
            let is_used = |name| FIGURE.contains(&name) || ALSO_IN_FIGURE.contains(&name);
            given.0.retain(|(name, _)| Name::named(name).is_some_and(is_used));
            // A lesson with no word beside it would open instead.
            given.0.extend(
                (!is_lesson && given.get("deck").is_some()).then(|| ("word".into(), String::new())),
            );
        }
        given
    }

    /// What an exported file says of its settings, so that it can be opened again.
    pub(super) fn comment(&self) -> Option<String> {
        let mut given = self.shared(Sharing::Picture);
        let is_an_authors = self.run.exhibit().is_an_authors();
        let is_needless = |name: &str| is_an_authors && ["word", "controls"].contains(&name);
        given.0.retain(|(name, _)| {
            !["deck", "slide", "autoplay"].contains(&name.as_str()) && !is_needless(name)
        });
        // What a user wrote to themselves beside a word is no part of the picture.
        for (_, text) in given.0.iter_mut().filter(|(name, _)| name.starts_with("word")) {
            *text =
                Vec::from_iter(text.lines().filter_map(|line| line.split('#').next())).join("\n");
        }
        Link::comment(&given)
    }

    /// What to put in someone's notes. A figure goes there without its editor.
    pub fn embedded(&self, sharing: Sharing) -> Parameters {
        let mut given = self.shared(sharing);
        if self.settings.mode() == Mode::Figure && given.get("deck").is_none() {
            given.remove("controls");
            given.push("controls", "none");
        }
        given
    }

    /// A link to [`Self::shared`] on the page at this address.
    pub fn link(&self, page: &str, sharing: Sharing) -> Result<String, Error> {
        Self::link_to(page, &self.shared(sharing))
    }

    pub fn link_to(page: &str, given: &Parameters) -> Result<String, Error> {
        if given.0.iter().any(|(_, text)| is_too_long_to_link(text)) {
            return Err(Error::new("this is too long for a link, so save it as HTML instead"));
        }
        // Chat tools end a link at a bare caret.
        Ok(Link::write(page, given).replace('^', "%5E"))
    }

    pub(super) fn open(&mut self, source: &Source) {
        let Link { mut given, warning } = Link::read(source.link.as_deref().unwrap_or_default());
        // With no word or lesson in the link, a saved page's own attributes hold.
        if given.get("word").is_none() && given.get("deck").is_none() {
            let own = source.attributes.0.iter().filter(|(name, _)| Name::named(name).is_some());
            given.0.extend(own.cloned());
        }
        let is_bare = source.link.is_some() && given.0.is_empty();
        if is_bare {
            given.push("word", &Word::from_letters(&OPENING).to_string());
        }
        let (mut settings, traps) = (Settings::given(&given), source.traps.unwrap_or(0));
        if traps > 0 {
            // These start by themselves, and could repeat the trap for ever.
            settings =
                settings.with(&[(Name::Autoplay, ""), (Name::Why, ""), (Name::Question, "")]);
        }
        match traps {
            0 | 1 => self.apply(settings, Name::ALL, Cause::Visit),
            _ => self.withhold_word(settings),
        }
        self.is_welcoming = is_bare;
        let trap = (traps > 0).then(|| {
            Error::new(
                "the program ran out of memory or met a fault of its own, and has started again",
            )
            .with_hint("nothing that you typed is lost")
        });
        if let Some(error) = trap.or(warning.map(Error::new)) {
            self.faults.other = Some(Rc::new(Refusal::from(error)));
        }
    }

    /// The same, but for these settings, which end others as a user's change would.
    pub fn overridden(mut self, asked: &Parameters) -> Self {
        let warning = self.faults.other.clone().filter(|_| self.settings.complaint().is_none());
        let given = |name: Name| Some((name, name.text_of(Some(asked.get(name.as_str())?))));
        let mut changes = Vec::from_iter(Name::ALL.iter().filter_map(|&name| given(name)));
        if changes.is_empty() {
            return self;
        }
        if let Some(number) = asked.get("slide") {
            self.change(&Vec::from_iter(given(Name::Deck)));
            self.open_slide(number.parse::<usize>().unwrap_or(0).wrapping_sub(1));
        }
        // Each of these brings the other, and the link's word, into line with it.
        for (name, text) in [Name::Relation, Name::P].into_iter().filter_map(given) {
            self.type_into(name, text);
        }
        // A step that is asked for may lie outside the link's range, and a topic outside its mode.
        let cleared = [
            (Name::At, Name::From),
            (Name::At, Name::To),
            (Name::At, Name::Why),
            (Name::Mode, Name::Topic),
            (Name::From, Name::At),
        ];
        let cleared =
            cleared.into_iter().filter(|&(by, name)| given(by).is_some() && given(name).is_none());
        changes.extend(cleared.map(|(_, name)| (name, "")));
        let mode = given(Name::Topic).and_then(|(_, topic)| Topic::named(topic)).map(Topic::mode);
        let mode = mode.filter(|_| given(Name::Mode).is_none()).map(|mode| mode.to_string());
        changes.extend(mode.as_deref().map(|mode| (Name::Mode, mode)));
        self.change(&changes);
        self.faults.other = self.faults.other.or(warning);
        self
    }

    pub(super) fn follow_attribute(&mut self, name: Name, attributes: &Parameters) {
        let standing = Settings::given(attributes);
        if matches!(name, Name::Deck | Name::Slide) && attributes.get("word").is_none() {
            return self.apply(standing, Name::ALL, Cause::Visit);
        }
        let mut next = self.current();
        next.set(name, name.text_of(attributes.get(name.as_str())));
        if name == Name::Mode {
            next.copy(Name::Topic, &standing);
        }
        self.apply(next, &[name], Cause::Host(&standing));
    }
}
