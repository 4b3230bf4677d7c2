//! The state, driven as the page drives it.

mod addresses;
mod advice;
mod captions;
mod clicker;
mod element;
mod equations;
mod figures;
mod history;
mod homework;
mod lessons;
mod pace;
mod predict;
mod print;
mod random;
mod recital;
mod stillness;
mod work;

use super::examples::Example;
use super::shown::Shown;
use super::{Event, Sharing, Source, State};
use crate::exhibits::prose::Say;
use crate::render::palette::Palette;
use crate::render::svg;
use crate::render::theme::Theme;
use crate::settings::{Change, Mode, Name, Parameters, Topic};

const OPENING: &str = "word=a t a t^-1 a^2 t a t^2 a^2 t^-1";
const PAGE: &str = "https://example.org/index.html";

/// A state, and a clock that only moves when it is told to.
#[derive(Clone)]
struct Page {
    state: State,
    now: f64,
}

impl Page {
    fn at(link: &str) -> Self {
        let mut page = Self { state: State::default(), now: 0.0 };
        page.send(Event::Open(Source { link: Some(link.into()), ..Source::default() }));
        page.send(Event::Resize(1232.0, 520.0));
        page
    }

    fn open(hash: &str) -> Self {
        Self::at(&format!("{PAGE}#{hash}"))
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.state = self.state.clone().after(event, self.now);
        self
    }

    /// Each slide is written as a link's hash is.
    fn with_slides(slides: &[&str], more: &str) -> Self {
        Self::open(&(Parameters(vec![("deck".into(), slides.join(";"))]).write() + more))
    }

    /// Lets this many seconds pass, or fewer if nothing is waiting for them.
    fn wait(&mut self, seconds: f64) -> &mut Self {
        let end = self.now + seconds;
        while let Some(due) = self.state.wake().filter(|&due| due.max(self.now) < end) {
            self.now = if due > self.now { due } else { self.now + 1.0 / 60.0 };
            self.send(Event::Tick);
        }
        self
    }

    #[track_caller]
    fn press(&mut self, name: &str) -> &mut Self {
        assert!(self.buttons().iter().any(|own| own == name), "{name} in {:?}", self.buttons());
        self.send(Event::Press(name.into()))
    }

    fn buttons(&self) -> Vec<String> {
        let name = |control| match control {
            super::control::Control::Button(button) => Some(button.name),
            _ => None,
        };
        self.state.offered().into_iter().filter_map(name).collect()
    }

    /// Presses keys, whose names are parted by commas.
    fn keys(&mut self, keys: &str) -> &mut Self {
        keys.split(',').for_each(|key| _ = self.send(Event::Key(key.into(), false)));
        self
    }

    /// Types into a box, long after anything else.
    fn write(&mut self, name: Name, text: &str) -> &mut Self {
        self.now += 10.0;
        self.send(Event::Type(name, text.into()))
    }

    fn go(&mut self, mode: Mode, topic: Option<Topic>) -> &mut Self {
        self.send(Event::Set(Change::Mode(mode)));
        topic.into_iter().for_each(|topic| _ = self.send(Event::Set(Change::Topic(topic))));
        self
    }

    fn example(&mut self, example: Example) -> &mut Self {
        self.send(Event::Example(example))
    }

    fn setting(&self, name: Name) -> String {
        self.state.address()[name].into()
    }

    fn hash(&self) -> String {
        Parameters::from(&self.state.address()).write()
    }

    fn shown(&self) -> Shown {
        Shown::default().follow(&self.state)
    }

    fn words(&self) -> String {
        let caption = self.state.caption();
        format!("{} {}", caption.headline.plain, caption.body.plain)
    }

    fn fault(&self) -> String {
        self.shown().reading.unwrap().fault
    }

    /// The live picture, with the mouse away.
    fn picture(&self) -> String {
        let state = self.state.clone().after(Event::Hover(None), self.now);
        svg::document(&state.draw().0, &state.description(), &light(), None)
    }

    /// The SVG file, without the comment that has its settings.
    fn export(&self, with_caption: bool) -> String {
        let file = self.state.svg(with_caption, &light());
        file.split_inclusive('\n').filter(|line| !line.starts_with("<!--")).collect()
    }

    /// The picture and its headline, once it has been paused and has come to rest.
    fn screen(&self) -> (String, String) {
        let mut page = self.clone();
        page.send(Event::Pause).wait(60.0);
        (page.picture(), page.state.caption().headline.plain)
    }

    /// What someone sees who is sent this page's link.
    fn linked(&self) -> Self {
        let mut page = Self::at(&self.state.link(PAGE, Sharing::Picture).unwrap());
        let viewport = self.state.viewport();
        page.send(Event::Resize(viewport.width, viewport.height));
        page
    }
}

fn light() -> Palette {
    Palette::of(Theme::Light)
}

impl Page {
    /// Whether the caption on the screen has this sentence.
    fn says(&self, id: Say) -> bool {
        self.state.front().beats()[self.state.front().beat()].ids.contains(&id)
    }
}
