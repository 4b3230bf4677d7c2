//! Lights what the user hovers over, and says what it is.

use crate::exhibits::prose::spelled;
use crate::scene::{Scene, Text};
use crate::sheet::{Hover, Hoverable, Hovered};

pub(crate) fn light(scene: &mut Scene, word: &Hoverable, hover: Option<Hover>) -> Option<Text> {
    let Hovered { letters, vertex } = word.find(scene, hover?)?;
    let mut said = Vec::new();
    if let Some(letters) = letters {
        let name = spelled(&word.letters[letters.clone()]);
        said.push(format!("Letter {} of {}: {name}", letters.start + 1, word.letters.len()));
        word.light_letters(scene, letters);
    }
    if let Some((at, element)) = vertex {
        let markup = format!("$x = {}$, level ${}$", element.x_text(24), element.level());
        word.light_vertex(scene, at, &markup);
        said.push(markup);
    }
    Some(scene.set(&said.join(", to ")))
}
