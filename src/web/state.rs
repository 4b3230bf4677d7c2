//! The state, as the front end holds it: it sends events, and gets back what has changed.

#![allow(private_interfaces, reason = "wasm-bindgen exports only what is `pub`")]

use super::canvas::Frame;
use super::fault::unplaced;
use super::look::Colours;
use super::plain_data::plain;
use crate::render::palette::Palette;
use crate::render::svg::MARGIN;
use crate::settings::{Link, Name, Parameters};
use crate::state::rich_text::RichText;
use crate::state::shown::Shown;
use crate::state::{Event, Forms, Request, Sharing, State, film};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What came of an event.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Update {
    changed: Shown,
    /// How far the run has come: 2.4 is 40% of the way through step 3.
    position: f64,
    /// When to send `tick`, in seconds. A time that has passed means the next frame.
    wake: Option<f64>,
    is_cut: bool,
    request: Option<Request>,
    /// What to tell someone who edited the lesson, or why the edit was refused.
    report: Option<String>,
    refusal: Option<String>,
}

pub(super) fn read<T: Tsify + DeserializeOwned>(data: Ts<T>) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(data.js_value())?)
}

/// The name of every setting.
#[wasm_bindgen(js_name = settingNames, unchecked_return_type = "Name[]")]
pub fn setting_names() -> Vec<String> {
    Name::ALL.iter().map(|name| name.as_str().into()).collect()
}

/// The address of `page` with these settings.
#[wasm_bindgen(js_name = addressOf)]
pub fn address_of(page: &str, settings: Ts<Parameters>) -> Result<String, JsValue> {
    Ok(Link::write(page, &read(settings)?))
}

/// All that one element has open.
#[wasm_bindgen(js_name = State)]
pub struct JsState {
    /// Absent only while it makes the next.
    state: Option<State>,
    /// What the front end was last told.
    shown: Shown,
}

impl JsState {
    pub(super) fn state(&self) -> &State {
        self.state.as_ref().expect("no event is under way")
    }

    /// The state, if a file may be made of its picture.
    fn pictured(&self) -> Result<&State, JsValue> {
        self.state().check_picture().map(|()| self.state()).map_err(unplaced)
    }
}

#[wasm_bindgen(js_class = State)]
impl JsState {
    /// A bare wall, which waits for `open`.
    #[wasm_bindgen(constructor)]
    pub fn bare() -> Self {
        Self { state: Some(State::default()), shown: Shown::default() }
    }

    /// `now` is in seconds.
    pub fn send(&mut self, event: Ts<Event>, now: f64) -> Result<Ts<Update>, JsValue> {
        let event = read(event)?;
        let next = self.state.take().expect("no event is under way").after(event, now);
        let state = self.state.insert(next);
        let outcome = state.outcome.clone();
        Ok(plain(&Update {
            changed: if outcome.is_only_motion {
                Shown::default()
            } else {
                self.shown.follow(state)
            },
            position: state.position(),
            wake: state.wake(),
            is_cut: outcome.is_cut,
            request: outcome.request,
            refusal: outcome.report.clone().and_then(Result::err),
            report: outcome.report.and_then(Result::ok),
        }))
    }

    /// The length of a geodesic in decimal digits, if a word has been read and search reaches it.
    pub fn length(&self) -> Option<String> {
        Some(self.state().problem()?.length()?.to_string())
    }

    /// The geodesic that the page shows, whole.
    pub fn geodesic(&self, format: &str) -> Result<String, JsValue> {
        let problem = self.state().problem().ok_or_else(|| crate::Error::new("there is no word"));
        problem.and_then(|problem| problem.geodesic(format.parse()?)).map_err(unplaced)
    }

    /// The element in other forms.
    pub fn forms(&self) -> Option<Ts<Forms>> {
        Some(plain(&self.state().problem()?.forms()))
    }

    /// That of a step of the run.
    pub fn headline(&self, step: usize) -> Ts<RichText> {
        plain(&(&self.state().headline_of(step)).into())
    }

    /// The settings of the picture, or of the lesson alone.
    pub fn shared(&self, sharing: Ts<Sharing>) -> Result<Ts<Parameters>, JsValue> {
        Ok(plain(&self.state().shared(read(sharing)?)))
    }

    /// A link to those on the page at this address.
    pub fn link(&self, page: &str, sharing: Ts<Sharing>) -> Result<String, JsValue> {
        self.state().link(page, read(sharing)?).map_err(unplaced)
    }

    /// The same, for a host's page.
    pub fn embedded(&self, sharing: Ts<Sharing>) -> Result<Ts<Parameters>, JsValue> {
        Ok(plain(&self.state().embedded(read(sharing)?)))
    }

    /// A link to those on the page at this address.
    #[wasm_bindgen(js_name = embeddedLink)]
    pub fn embedded_link(&self, page: &str, sharing: Ts<Sharing>) -> Result<String, JsValue> {
        State::link_to(page, &self.state().embedded(read(sharing)?)).map_err(unplaced)
    }

    /// The picture as a file.
    pub fn svg(&self, colours: Ts<Colours>) -> Result<String, JsValue> {
        Ok(self.pictured()?.svg(false, &read(colours)?.into()))
    }

    /// The picture as a LaTeX document, or as a bare `tikzpicture`.
    pub fn tikz(&self, colours: Ts<Colours>, is_bare: bool) -> Result<String, JsValue> {
        let picture = self.pictured()?.sized_for_tex().tikz(false, &read(colours)?.into());
        Ok(if is_bare { picture.source } else { picture.document() })
    }

    /// The picture, to be painted on a canvas.
    pub fn frame(&self, colours: Ts<Colours>) -> Result<Frame, JsValue> {
        Ok(Frame(self.pictured()?.picture(false), read(colours)?.into()))
    }

    /// A range of steps, or the reason that is open, as Beamer frames.
    pub fn beamer(
        &self,
        first: usize,
        last: usize,
        colours: Ts<Colours>,
    ) -> Result<String, JsValue> {
        Ok(self
            .pictured()?
            .beamer((first, last), read(colours)?.into())
            .map_err(unplaced)?
            .document())
    }

    /// The lesson as Beamer frames, and a warning about its titles, which may be blank.
    #[wasm_bindgen(js_name = lessonAsBeamer, unchecked_return_type = "[string, string]")]
    pub fn lesson_as_beamer(&self, colours: Ts<Colours>) -> Result<Vec<String>, JsValue> {
        let beamer = self.state().lesson_as_beamer(read(colours)?.into()).map_err(unplaced)?;
        Ok(vec![beamer.document(), beamer.warning().unwrap_or_default()])
    }

    /// A range of steps, or the reason that is open, in motion.
    pub fn film(&self, first: usize, last: usize, colours: Ts<Colours>) -> Result<Film, JsValue> {
        Ok(Film(self.pictured()?.film((first, last)).map_err(unplaced)?, read(colours)?.into()))
    }
}

/// The frames of a GIF.
#[wasm_bindgen]
pub struct Film(film::Film, Palette);

#[wasm_bindgen]
impl Film {
    /// Call this until it returns false, before anything else.
    #[wasm_bindgen(js_name = planMore)]
    pub fn plan_more(&mut self) -> bool {
        self.0.plan_more()
    }

    /// The width and the height that hold every frame, in pixels.
    pub fn size(&self) -> Vec<f64> {
        self.0.size().map(|length| length + f64::from(2 * MARGIN)).into()
    }

    /// How long each frame is shown.
    pub fn seconds(&self) -> Vec<f64> {
        self.0.seconds()
    }

    /// One of them, with its caption.
    pub fn frame(&self, index: usize) -> Frame {
        Frame(self.0.frame(index), self.1.clone())
    }
}
