//! An exhibit, with what playback asks of it again and again.

use crate::exhibits::interactive::Interactive;
use crate::exhibits::prose::Say;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::scene::{Caption, Memo, Text};
use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

/// A part of a step: a caption, and how many seconds its motion takes.
pub(crate) struct Beat {
    pub caption: Caption,
    /// The ids of its sentences.
    pub ids: Vec<Say>,
    pub seconds: f64,
}

type Outline = Rc<[(Text, Range<usize>)]>;

pub(crate) struct Reel {
    pub exhibit: Rc<dyn Interactive>,
    beats: Memo<(usize, bool, Viewport), Rc<[Beat]>, 8>,
    outlines: [OnceCell<Outline>; 2],
}

impl Reel {
    pub fn new(exhibit: Rc<dyn Interactive>) -> Self {
        Self { exhibit, beats: Memo::default(), outlines: Default::default() }
    }

    /// Captions are true of the picture, so they can change with its size.
    pub fn beats(&self, step: usize, slowly: bool, viewport: &Viewport) -> Rc<[Beat]> {
        let (exhibit, viewport) = (&self.exhibit, viewport.settled());
        self.beats.get((step, slowly, viewport), || {
            let beats = exhibit.beats(step, slowly, &viewport).into_iter();
            beats
                .map(|it| Beat {
                    caption: exhibit.set_caption(&it.wording, &viewport),
                    ids: it.wording.ids(),
                    seconds: it.seconds,
                })
                .collect()
        })
    }

    pub fn outline(&self, detail: Detail) -> &Outline {
        self.outlines[detail as usize].get_or_init(|| self.exhibit.outline(detail).into())
    }
}
