//! Patches each scene into a live SVG by key, touching only what changed.

use crate::render::svg::{Attributes, ROOT_ATTRIBUTES, geometry, paint, spans, tag};
use crate::render::theme::Inked;
use crate::scene::{Key, Primitive, Shape};
use std::collections::HashMap;
use wasm_bindgen::JsValue;
use web_sys::{Document, Element};

const NAMESPACE: Option<&str> = Some("http://www.w3.org/2000/svg");

struct Node {
    element: Element,
    shape: Shape,
    geometry: Attributes,
    paint: Attributes,
}

pub(super) struct LiveSvg {
    document: Document,
    root: Element,
    nodes: Vec<Node>,
    size: (f64, f64),
}

impl LiveSvg {
    pub fn new(root: Element) -> Result<Self, JsValue> {
        let document = root.owner_document().ok_or("the picture is in no document")?;
        root.set_text_content(None);
        for (name, value) in ROOT_ATTRIBUTES {
            root.set_attribute(name, value)?;
        }
        Ok(Self { document, root, nodes: Vec::new(), size: (0.0, 0.0) })
    }

    pub fn patch(&mut self, scene: Inked) -> Result<(), JsValue> {
        if self.size != (scene.width, scene.height) {
            self.size = (scene.width, scene.height);
            self.root.set_attribute("viewBox", &format!("0 0 {} {}", scene.width, scene.height))?;
        }
        let indices: HashMap<Key, usize> =
            self.nodes.iter().map(|node| node.shape.key).zip(0..).collect();
        let mut old: Vec<Option<Node>> = self.nodes.drain(..).map(Some).collect();
        // A node is kept only while the order holds, so none that is kept has to move.
        let mut next = 0;
        let mut kept = Vec::with_capacity(scene.shapes.len());
        for shape in &scene.shapes {
            let is_alike = |node: &mut Node| {
                (node.shape.layer, tag(&node.shape.primitive))
                    == (shape.layer, tag(&shape.primitive))
            };
            let found = indices.get(&shape.key).copied().filter(|&index| index >= next);
            let node =
                found.and_then(|index| old[index].take_if(is_alike).inspect(|_| next = index + 1));
            kept.push(node);
        }
        old.into_iter().flatten().for_each(|node| node.element.remove());

        for (shape, node) in scene.into_shapes().into_iter().zip(kept).rev() {
            let node = match node {
                Some(node) if node.shape == shape => node,
                Some(node) => self.update(node, shape)?,
                None => {
                    let node = self.create_node(shape)?;
                    self.root.insert_before(
                        &node.element,
                        self.nodes.last().map(|later| &*later.element),
                    )?;
                    node
                }
            };
            self.nodes.push(node);
        }
        self.nodes.reverse();
        Ok(())
    }

    fn create(&self, tag: &str) -> Result<Element, JsValue> {
        self.document.create_element_ns(NAMESPACE, tag)
    }

    fn create_node(&self, shape: Shape) -> Result<Node, JsValue> {
        let element = self.create(tag(&shape.primitive))?;
        let (geometry, paint) = (geometry(&shape.primitive), paint(&shape, None));
        replace_attributes(&element, &[], &geometry)?;
        replace_attributes(&element, &[], &paint)?;
        if let Primitive::Text { text, size, .. } = &shape.primitive {
            self.fill_text(&element, &spans(text, *size))?;
        }
        Ok(Node { element, shape, geometry, paint })
    }

    fn update(&self, mut node: Node, shape: Shape) -> Result<Node, JsValue> {
        // A long path that only fades is not written out again.
        if node.shape.primitive != shape.primitive {
            let had = std::mem::replace(&mut node.geometry, geometry(&shape.primitive));
            replace_attributes(&node.element, &had, &node.geometry)?;
        }
        let had = std::mem::replace(&mut node.paint, paint(&shape, None));
        replace_attributes(&node.element, &had, &node.paint)?;
        if let (
            Primitive::Text { text: old, size: old_size, .. },
            Primitive::Text { text, size, .. },
        ) = (&node.shape.primitive, &shape.primitive)
            && (old, old_size) != (text, size)
        {
            self.fill_text(&node.element, &spans(text, *size))?;
        }
        Ok(Node { shape, ..node })
    }

    fn fill_text(&self, element: &Element, spans: &[(Attributes, &str)]) -> Result<(), JsValue> {
        if let [(attributes, text)] = spans
            && attributes.is_empty()
        {
            element.set_text_content(Some(text));
            return Ok(());
        }
        element.set_text_content(None);
        for (attributes, text) in spans {
            let span = self.create("tspan")?;
            for (name, value) in attributes {
                span.set_attribute(name, value)?;
            }
            span.set_text_content(Some(text));
            element.append_child(&span)?;
        }
        Ok(())
    }
}

fn replace_attributes(
    element: &Element,
    old: &[(&str, String)],
    new: &[(&str, String)],
) -> Result<(), JsValue> {
    for (name, value) in new.iter().filter(|attribute| !old.contains(attribute)) {
        element.set_attribute(name, value)?;
    }
    for (name, _) in old.iter().filter(|old| !new.iter().any(|new| new.0 == old.0)) {
        element.remove_attribute(name)?;
    }
    Ok(())
}
