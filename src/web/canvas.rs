//! Paints a scene on a canvas, as its exported SVG would look. A browser takes many times longer to
//! load that file as an image, which a GIF would pay for each frame.

use crate::render::palette::Palette;
use crate::render::svg::{MARGIN, SANS, SERIF, path_data};
use crate::render::theme::Inked;
use crate::scene::{Align, Face, Primitive, Role, Shape, Span, Text};
use js_sys::Array;
use kurbo::{Affine, Circle, PathEl, Point, Rect, Shape as _, Vec2};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d as Context, Path2d};

/// In pixels: how closely curves follow a circle.
const TOLERANCE: f64 = 0.02;

/// One scene, with the margin of an exported picture round it.
#[wasm_bindgen]
pub struct Frame(pub(super) Inked, pub(super) Palette);

#[wasm_bindgen]
impl Frame {
    /// In pixels.
    #[wasm_bindgen(getter)]
    pub fn width(&self) -> f64 {
        self.0.width + f64::from(2 * MARGIN)
    }

    /// In pixels.
    #[wasm_bindgen(getter)]
    pub fn height(&self) -> f64 {
        self.0.height + f64::from(2 * MARGIN)
    }

    /// Covers the whole canvas, whatever its size.
    pub fn paint(&self, context: &Context, scale: f64) -> Result<(), JsValue> {
        paint(context, self, scale, Rect::new(-1e5, -1e5, 1e5, 1e5))
    }

    /// As [`Self::paint`], on a canvas that shows `earlier`, and only where the two differ.
    #[wasm_bindgen(js_name = paintOver)]
    pub fn paint_over(&self, earlier: &Self, context: &Context, scale: f64) -> Result<(), JsValue> {
        let damage = self.0.damage_since(&earlier.0);
        damage.map_or(Ok(()), |area| paint(context, self, scale, area))
    }
}

fn paint(
    context: &Context,
    Frame(scene, palette): &Frame,
    scale: f64,
    area: Rect,
) -> Result<(), JsValue> {
    let colour = |role: Role| palette.colour(role);
    let to_canvas = Affine::scale(scale) * Affine::translate(Vec2::splat(MARGIN.into()));
    // In whole pixels, so that the edge of the area leaves no seam.
    let pixels = to_canvas.transform_rect_bbox(area).expand();
    context.save();
    context.begin_path();
    context.rect(pixels.x0, pixels.y0, pixels.width(), pixels.height());
    context.clip();
    context.set_fill_style_str(&colour(Role::Paper));
    context.fill();
    let [a, b, c, d, e, f] = to_canvas.as_coeffs();
    context.set_transform(a, b, c, d, e, f)?;
    context.set_line_cap("round");
    context.set_line_join("round");
    let area = to_canvas.inverse().transform_rect_bbox(pixels);
    for shape in scene.shapes.iter().filter(|shape| shape.reach().overlaps(area)) {
        let Shape { primitive, fill, stroke, opacity, .. } = shape;
        context.set_global_alpha(*opacity);
        if let Some(role) = fill {
            context.set_fill_style_str(&colour(*role));
        }
        let data = match primitive {
            Primitive::Path(segments) => path_data(&with_long_dots(segments)),
            Primitive::Circle { centre, radius } => {
                path_data(Circle::new(*centre, *radius).to_path(TOLERANCE).elements())
            }
            Primitive::Box { rect, .. } if rect.width().min(rect.height()) <= 0.0 => continue,
            Primitive::Box { rect, radius } => {
                path_data(rect.to_rounded_rect(radius.max(0.0)).to_path(TOLERANCE).elements())
            }
            Primitive::Text { baseline, align, size, bold, text } => {
                write(context, text, *baseline, *align, *size, *bold)?;
                continue;
            }
        };
        let path = Path2d::new_with_path_string(&data)?;
        if fill.is_some() {
            context.fill_with_path_2d(&path);
        }
        if let Some(stroke) = stroke {
            context.set_stroke_style_str(&colour(stroke.role));
            context.set_line_width(stroke.width);
            context.set_line_dash(
                &stroke.dashes().into_iter().flatten().map(JsValue::from).collect::<Array>(),
            )?;
            context.stroke_with_path(&path);
        }
    }
    context.restore();
    Ok(())
}

/// A dot is a stroke of no length, which Firefox's canvas drops, so it gets the least that is written.
fn with_long_dots(segments: &[PathEl]) -> Vec<PathEl> {
    let mut segments = segments.to_vec();
    for index in 1..segments.len() {
        if let [PathEl::MoveTo(from), PathEl::LineTo(to)] = &mut segments[index - 1..=index] {
            to.x += if from == to { 0.1 } else { 0.0 };
        }
    }
    segments
}

fn write(
    context: &Context,
    text: &Text,
    baseline: Point,
    align: Align,
    size: f64,
    bold: bool,
) -> Result<(), JsValue> {
    let use_font = |span: &Span| {
        let style = if span.face == Face::Variable { "italic" } else { "normal" };
        let family = if span.face == Face::Prose { SANS } else { SERIF };
        let (weight, size) = (if bold { 600 } else { 400 }, size * span.script.scale());
        context.set_font(&format!("{style} {weight} {size:.2}px {family}"));
    };
    let mut widths = Vec::with_capacity(text.spans.len());
    for span in &text.spans {
        use_font(span);
        widths.push(context.measure_text(&span.text)?.width());
    }
    let share_before = match align {
        Align::Start => 0.0,
        Align::Middle => 0.5,
        Align::End => 1.0,
    };
    let mut x = baseline.x - share_before * widths.iter().sum::<f64>();
    for (span, width) in text.spans.iter().zip(widths) {
        if text.spans.len() > 1 {
            use_font(span);
        }
        context.fill_text(&span.text, x, baseline.y + size * span.script.drop())?;
        x += width;
    }
    Ok(())
}
