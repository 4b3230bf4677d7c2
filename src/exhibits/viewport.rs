//! How an exhibit is looked at.

use crate::Alphabet;
use crate::scene::Scene;
use crate::sheet::{Framing, Hover, Lens, View};
use kurbo::Rect;

pub(crate) use crate::settings::Detail;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Viewport {
    pub width: f64,
    pub height: f64,
    pub view: View,
    /// While the user's choice of view takes effect: the last one, and how far it has been left.
    pub leaving: Option<(View, f64)>,
    pub detail: Detail,
    /// Leave out the lists and lines of words under the picture.
    pub picture_only: bool,
    /// Leave out the sheet, at any step that has List A.
    pub list_only: bool,
    /// Leave out the notes that explain the picture, since an author has words of their own.
    pub is_unexplained: bool,
    /// A figure takes only as much of the width and height as it needs.
    pub is_trimmed: bool,
    /// Captions name paths by their weight and dashes, and not by their colours.
    pub is_print: bool,
    /// How far the graph is turned: 0 is face-on and 1 side-on.
    pub turn: f64,
    pub lens: Lens,
    pub hover: Option<Hover>,
}

impl Viewport {
    pub fn unhovered(&self) -> Self {
        Self { hover: None, ..*self }
    }

    /// Without what a layout does not depend on.
    pub fn settled(&self) -> Self {
        Self { lens: Lens::default(), leaving: None, ..self.unhovered() }
    }

    /// The letter that the keyboard is on, which must be kept in view.
    pub fn hovered_letter(&self) -> Option<usize> {
        if let Some(Hover::Letter(index)) = self.hover { Some(index) } else { None }
    }

    pub(super) fn framing(&self, p: u32, bounds: Rect) -> Framing {
        Framing { p, bounds, view: self.view }
    }

    pub(super) fn blank_scene(&self, alphabet: &Alphabet) -> Scene {
        Scene::new(self.width, self.height, alphabet.into())
    }
}
