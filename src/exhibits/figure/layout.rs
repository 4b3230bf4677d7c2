//! Fits a figure to its viewport, and makes its diagram and its scene together.

use super::Figure;
use super::request::LabelKind;
use super::vertex_labels::STAGGER;
use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Viewport;
use crate::scene::diagram::{
    Basis, BricksKind, DOT_RADIUS, Diagram, Item, LEGEND_ROW, Naming, Place, RING_RADIUS,
};
use crate::scene::{Clip, Placer, RectExt, Scene, Text, breakpoint, gap, signed};
use crate::sheet::branching::OVERHANG;
use crate::sheet::numbering_interval;
use crate::sheet::painting::{Painter, entry_width, text_box};
use kurbo::{Rect, Size, Vec2};

/// In pixels: the room round the ground for what is written beside it, and the room for a long text.
const MARGIN: f64 = 30.0;
const WIDE_MARGIN: f64 = 52.0;

pub(super) struct Layout {
    pub diagram: Diagram,
    pub scene: Scene,
    pub painter: Painter,
    pub remarks: Vec<String>,
    /// The named paths beside which their names would be unclear.
    pub unplaced: Vec<usize>,
}

type Legend = Vec<Vec<(Option<usize>, Text)>>;

impl Layout {
    pub fn of(figure: &Figure, viewport: &Viewport) -> Self {
        // A name that goes into the legend takes room from the rest, and so may displace another.
        let mut listed = Vec::new();
        loop {
            let layout = Self::with_listed(figure, viewport, &listed);
            if layout.unplaced.is_empty() {
                return layout;
            }
            listed.extend(layout.unplaced);
        }
    }

    /// The names of the paths that are `listed` stand in the legend.
    fn with_listed(figure: &Figure, viewport: &Viewport, listed: &[usize]) -> Self {
        let legend = legend(figure, listed, viewport.width - gap::GUTTER);
        let turn = if figure.cutting().is_some() { viewport.turn } else { 0.0 };
        let (basis, ground, size) = frame(figure, viewport, &legend, turn);
        let mut scene = viewport.blank_scene(figure.alphabet());
        (scene.width, scene.height) = (size.width, size.height);
        let mut layout = Self {
            diagram: Diagram { basis, size, ..Diagram::default() },
            scene,
            painter: Painter::new(basis, size.to_rect(), turn),
            remarks: Vec::new(),
            unplaced: Vec::new(),
        };
        layout.diagram.items = figure.ground().items(&basis);
        // Vertices come last, when it is known which of them a wall hides.
        for are_vertices in [false, true] {
            let items = layout
                .diagram
                .items
                .iter()
                .filter(|it| matches!(it, Item::Vertices(..)) == are_vertices);
            items.for_each(|item| layout.painter.paint(&mut layout.scene, item));
        }
        layout.remark_on_ground(figure, turn);
        let rings = layout.draw_ball(figure);
        let straights = layout.draw_paths(figure);
        let before_dots = layout.diagram.items.len();
        let dots = layout.draw_dots(figure);
        let after_dots = layout.diagram.items.len();
        layout.number_levels(figure, ground);
        let bounds = Rect { y1: ground.y1 + MARGIN, ..size.to_rect() };
        let placer = &mut Placer::around(&layout.scene, bounds);
        dots.iter().for_each(|&dot| placer.take_disc(basis.show(dot), DOT_RADIUS * 0.6));
        rings.iter().for_each(|&ring| placer.take_disc(basis.show(ring), RING_RADIUS * 0.8));
        layout.name_points(figure, &dots, placer);
        layout.name_paths(figure, &straights, listed, placer);
        layout.letter_paths(figure, &straights, placer);
        layout.label_vertices(figure, placer);
        layout.number_bricks(figure, placer);
        // TikZ has no layers, and the clearing under a label must not cover a dot.
        layout.diagram.items[before_dots..].rotate_left(after_dots - before_dots);
        if !legend.is_empty() {
            let left = (ground.x0 - OVERHANG).min(size.width - width_of(&legend)).max(gap::TIGHT);
            let corner = figure.ground().frame();
            let corner = Place::new(corner.x0, corner.y0, 0.0);
            let aside = kurbo::Point::new(left, bounds.y1 + LEGEND_ROW / 2.0) - basis.show(corner);
            layout.add(Item::Heading("The legend".into()));
            layout.add(Item::Legend(Place { aside, ..corner }, legend));
        }
        layout
    }

    pub fn add(&mut self, item: Item) {
        self.painter.paint(&mut self.scene, &item);
        self.diagram.items.push(item);
    }

    /// Writes a text at the first of these places and sides that is clear. Returns whether one is.
    /// One that is `needed` takes the best that there is.
    pub fn write(
        &mut self,
        placer: &mut Placer,
        (naming, text): (Naming, &Text),
        tries: &[(Place, Vec2, f64)],
        is_needed: bool,
    ) -> bool {
        let basis = self.diagram.basis;
        let rect = |(at, side, gap)| text_box(basis.show(at), side, gap, naming, text);
        // A vertex's label keeps its side, which says whose it is. Any other keeps off the joints if it can.
        let may_move = matches!(naming, Naming::Point | Naming::Path(_) | Naming::Letter(_));
        let is_on_joint = |it| {
            self.painter
                .joints
                .iter()
                .any(|joint| rect(it).clip_segment(joint.top, joint.bottom).is_some())
        };
        let clear = tries.iter().copied().filter(|&it| may_move && !is_on_joint(it));
        let best = placer.choose(clear.chain(tries.iter().copied()), |it| (rect(it), 0));
        let Some(((at, side, gap), cost)) = best.filter(|best| is_needed || best.1 == 0) else {
            return false;
        };
        placer.take(rect((at, side, gap)));
        let is_on_line = |item: &Item| {
            let Item::Line([from, to], _) = item else { return false };
            rect((at, side, gap)).clip_segment(basis.show(*from), basis.show(*to)).is_some()
        };
        let is_crossed = is_on_joint((at, side, gap)) || self.diagram.items.iter().any(is_on_line);
        self.add(Item::Text { at, side, gap, naming, text: text.clone(), is_crossed });
        cost == 0
    }

    fn number_levels(&mut self, figure: &Figure, ground: Rect) {
        let (basis, left) = (self.diagram.basis, figure.ground().frame().x0);
        let every = numbering_interval(basis.level.length());
        let margin = side_margin(figure, self.diagram.size.width);
        self.add(Item::Heading("The levels".into()));
        for level in figure.ground().levels().iter().filter(|level| level.0 % every == 0) {
            let at = Place::new(left, level.height(), 0.0);
            let gap = basis.show(at).x - ground.x0 + margin - gap::TIGHT;
            let text = self.scene.set(&signed(level.0));
            self.add(Item::Text {
                at,
                side: Vec2::new(-1.0, 0.0),
                gap,
                naming: Naming::Level,
                text,
                is_crossed: false,
            });
        }
    }

    fn remark_on_ground(&mut self, figure: &Figure, turn: f64) {
        let is_too_fine = |item: &Item| matches!(item, Item::Bricks(it) if it.kind == BricksKind::Main && it.joints.step == 0.0);
        let rows = self.diagram.items.iter().filter(|item| is_too_fine(item)).count();
        if rows > 0 && turn < 1.0 {
            let rows = crate::exhibits::prose::counted(rows, "row");
            self.remarks.push(format!(
                "In {rows}, the bricks are too narrow to draw. A narrower span would show them."
            ));
        }
        if figure.cutting().is_none() {
            let has_positions = figure.request.labels.contains(&LabelKind::Positions);
            self.remarks.extend(has_positions.then(|| "The tree has no positions to show.".into()));
            self.remarks
                .extend(figure.wants_fill.then(|| "The tree has no bricks to fill.".into()));
        }
    }

    /// Whether a place is within the levels and the span.
    pub fn shows(figure: &Figure, place: Place) -> bool {
        figure.ground().frame().covers((place.x, place.level).into())
    }
}

/// The room on either side of the ground.
fn side_margin(figure: &Figure, width: f64) -> f64 {
    let has = |kind| figure.request.labels.contains(&kind);
    // Beside a distance, a position is written as “x = 18”.
    let has_long_texts = has(LabelKind::Words)
        || (has(LabelKind::Positions) && has(LabelKind::Distances))
        || !figure.request.points.is_empty();
    let usual = if has_long_texts && width >= breakpoint::SLIM { WIDE_MARGIN } else { MARGIN };
    usual.max(figure.reach_of_last_leaf().min(width / 8.0))
}

/// The basis, the box that the ground takes, and the size of the whole.
fn frame(figure: &Figure, viewport: &Viewport, legend: &Legend, turn: f64) -> (Basis, Rect, Size) {
    let (side, under) = (side_margin(figure, viewport.width), LEGEND_ROW * legend.len() as f64);
    let has_cosets =
        figure.cutting().is_none() && figure.request.labels.contains(&LabelKind::Words);
    let over = if has_cosets { STAGGER + gap::WIDE + gap::NEAR } else { MARGIN };
    let around = Size::new(2.0 * side + gap::GUTTER - gap::WIDE, over + MARGIN + under);
    let whole = Size::new(viewport.width, viewport.height);
    let room = Size::new(whole.width - around.width, (whole.height - around.height).max(gap::LINE));
    let (mut basis, ground) = figure.ground().fit(room, turn);
    let used = ground.size() + around;
    let trimmed =
        Size::new(used.width.max(width_of(legend) + gap::TIGHT).ceil(), used.height.ceil());
    let size = if viewport.is_trimmed { trimmed } else { whole };
    let spare = (size - used).to_vec2() / 2.0;
    let shift = Vec2::new(around.width - side, over) + spare - ground.origin().to_vec2();
    basis.origin += shift;
    (basis, ground + shift, size)
}

fn width_of(legend: &Legend) -> f64 {
    let row = |row: &Vec<(_, Text)>| row.iter().map(|entry| entry_width(&entry.1)).sum::<f64>();
    legend.iter().map(row).fold(0.0, f64::max) - gap::WIDE
}

/// Each path with no name beside it, and the shading, in rows no wider than `width`.
fn legend(figure: &Figure, listed: &[usize], width: f64) -> Legend {
    let paths =
        figure.request.paths.iter().filter(|it| it.name.is_none() || listed.contains(&it.index));
    let entries = paths.map(|path| (Some(path.index), figure.title_of(path, width)));
    let (mut rows, mut used): (Legend, f64) = (Vec::new(), f64::MAX);
    for entry in entries.chain(figure.count_of_bricks(width).map(|text| (None, text))) {
        if used + entry_width(&entry.1) > width {
            rows.push(Vec::new());
            used = 0.0;
        }
        used += entry_width(&entry.1);
        rows.last_mut().expect("one was just added").push(entry);
    }
    rows
}
