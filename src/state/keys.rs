//! What each key does.

use super::{Request, State};
use crate::Letter;
use crate::settings::{Controls, Listed, Name, View};
use crate::sheet::Hover;

/// The share of the picture that one press pans by.
const PAN: f64 = 0.15;

/// The letter that an arrow key walks.
pub(super) fn arrow_letter(key: &str) -> Option<Letter> {
    let place =
        ["ArrowRight", "ArrowLeft", "ArrowUp", "ArrowDown"].iter().position(|&it| it == key);
    place.map(|place| Letter::ALL[place])
}

/// 1 or −1 for the keys that go on and back, a clicker's among them.
pub(super) fn step_of(key: &str) -> Option<i32> {
    match key {
        "ArrowRight" | "PageDown" => Some(1),
        "ArrowLeft" | "PageUp" => Some(-1),
        _ => None,
    }
}

impl State {
    pub(super) fn press_key(&mut self, key: &str, has_shift: bool) {
        let key = if key.len() == 1 { key.to_ascii_lowercase() } else { key.to_owned() };
        let request = match (arrow_letter(&key), step_of(&key)) {
            _ if self.settings.controls() == Controls::None => Some(Request::PassKey),
            (Some(letter), _) if has_shift => {
                let by = PAN * f64::from(letter.sign());
                self.pan(if letter.is_t() { (0.0, by) } else { (-by, 0.0) });
                None
            }
            _ if key == " " && self.recital.has_begun => {
                if self.is_reciting() {
                    self.pause()
                } else {
                    self.start_recital()
                }
                None
            }
            _ if key == "Enter" && self.is_in_lesson() && self.behaviour().walks(self) => {
                self.walks_by_keys ^= true;
                None
            }
            // Some clickers send → and ←, and some ↓ and ↑.
            (Some(letter), _) if self.is_in_lesson() && !self.is_walking_by_keys() => {
                self.click_or_hand_over(if letter.is_t() { -letter.sign() } else { letter.sign() })
            }
            (_, Some(by)) if key.starts_with("Page") => self.click_or_hand_over(by),
            _ if self.behaviour().key(self, &key) => None,
            (_, Some(by)) => self.click_or_hand_over(by),
            _ => self.press_common_key(&key),
        };
        self.outcome.request = request;
    }

    pub(super) fn is_walking_by_keys(&self) -> bool {
        self.walks_by_keys && self.behaviour().walks(self)
    }

    /// What a clicker does: a beat on or back, or else a slide. Returns false at either end.
    pub(super) fn click(&mut self, by: i32) -> bool {
        self.behaviour().key(self, if by > 0 { "PageDown" } else { "PageUp" })
            || (self.has_steps() && self.advance(by))
            || self.turn_slide(by)
    }

    fn click_or_hand_over(&mut self, by: i32) -> Option<Request> {
        (!self.click(by)).then_some(if by > 0 { Request::HandOn } else { Request::HandBack })
    }

    fn press_common_key(&mut self, key: &str) -> Option<Request> {
        let (is_full, has_steps) = (self.settings.controls() == Controls::Full, self.has_steps());
        let (first, last) = (self.run.first as f64, self.run.last as f64);
        match key {
            " " if self.plays() => self.toggle(),
            " " if has_steps || self.is_in_lesson() => _ = self.click(1),
            "Home" if has_steps => self.moved_run().go_to(first),
            "End" if has_steps => self.moved_run().go_to(last),
            "+" | "=" => self.zoom(1),
            "-" => self.zoom(-1),
            "0" => self.zoom(0),
            "[" => self.hover_along(-1),
            "]" => self.hover_along(1),
            "v" => {
                let next = View::NAMES[(self.settings.view() as usize + 1) % View::ALL.len()];
                self.change(&[(Name::View, next)]);
            }
            "r" => self.replay(),
            "w" => self.toggle_why(),
            "o" => self.is_outline_open ^= is_full && self.has_named_steps(),
            "f" => return is_full.then_some(Request::TogglePresenting),
            "?" => return is_full.then_some(Request::ToggleHelp),
            "Escape" => return self.escape(),
            " " | "Home" | "End" => {}
            _ => return Some(Request::PassKey),
        }
        None
    }

    /// Closes whatever is in front.
    fn escape(&mut self) -> Option<Request> {
        self.set_hover(None);
        if self.reason().is_some() {
            self.toggle_why();
        } else if self.shows_outline() {
            self.is_outline_open = false;
        } else {
            return Some(Request::StopPresenting);
        }
        None
    }

    fn hover_along(&mut self, by: isize) {
        let walked = self.settings.moves().unwrap_or_default().len();
        let geodesic = || self.problem.length().and_then(|length| length.try_into().ok());
        let length = match self.plays() {
            true => self.run.exhibit().word_length(self.run.step()),
            false => geodesic().max(Some(walked)),
        };
        let Some(length @ 1..) = length.and_then(|length| isize::try_from(length).ok()) else {
            return;
        };
        let from = self.viewport().hovered_letter().map_or(-by.max(0), |letter| letter as isize);
        self.set_hover(Some(Hover::Letter((from + by).rem_euclid(length) as usize)));
    }
}
