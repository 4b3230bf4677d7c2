//! An author's figure: what was asked for, and nothing else.

mod dots;
mod entry;
mod layout;
mod naming;
mod paths;
mod prose;
mod request;
mod shading;
mod vertex_labels;

pub(crate) use request::LabelKind;

use super::interactive::Interactive;
use super::problem::Refusal;
use super::viewport::Viewport;
use super::{Exhibit, Moment, Shot};
use crate::britton::AnyGroup;
use crate::scene::Memo;
use crate::scene::diagram::{Diagram, Place};
use crate::settings::{Name, Settings, Show};
use crate::sheet::branching::{Cutting, FullTree, Ground, Lines, Stop};
use crate::sheet::{Level, Levels};
use crate::word::Exponents;
use crate::word::limits::grouped;
use crate::{Error, Word};
use entry::Entry;
use kurbo::Point;
use layout::Layout;
use request::{FARTHEST_LEVEL, FARTHEST_X, Request, refusal};
use std::rc::Rc;

/// The most vertices on a wall that has labels, before they are thinned.
const MOST_LABELLED: usize = 5_000;
/// The most vertices and stubs in the tree.
const LARGEST_TREE: usize = 600;
/// Unless the paths need more, the levels are as many as keep a brick this narrow, in edges of the
/// lowest level.
const USUAL_WIDTH: f64 = 10.0;
/// In pixels: how near to a vertex a click must be, and the most vertices that a row can offer.
const REACH: f64 = 30.0;
const MOST_CLICKABLE: usize = 400;

enum Subject {
    Wall(Cutting),
    Tree(FullTree),
}

pub(crate) struct Figure {
    request: Request,
    subject: Subject,
    /// The loop, or the two paths with one end, whose bricks are shaded.
    shaded: Vec<usize>,
    wants_fill: bool,
    layouts: Memo<Viewport, Rc<Layout>, 2>,
}

impl Figure {
    pub fn open(group: AnyGroup, settings: &Settings) -> Result<Self, Refusal> {
        let request = Request::read(group, settings)?;
        let (exponents, is_tree) =
            (request.group.reader().exponents, settings.show() == Show::Tree);
        let entries = || request.paths.iter().chain(&request.points);
        let visited = entries().fold(Levels::only(Level::GROUND), |all, it| all.union(it.levels));
        let is_blank = request.paths.is_empty() && visited.rows() == 0;
        let levels =
            request.levels.unwrap_or_else(|| usual_levels(exponents, visited, is_blank, is_tree));
        let words = Vec::from_iter(entries().map(|entry| [&entry.start, &entry.walked]));
        let lines = Lines::by_runs(exponents, visited.union(levels), &words);
        let (mut shaded, wants_fill) = (Vec::new(), settings.fill());
        let subject = if is_tree {
            check_tree(exponents, levels)?;
            Subject::Tree(FullTree::new(lines, levels))
        } else {
            let mut cutting = Cutting::new(lines, levels, request.span, request.paths.len());
            check_labels(&request, &cutting)?;
            if wants_fill {
                shaded = shading::enclosing(cutting.lines(), request.paths.len());
                cutting.wound = cutting.lines().wound(&shaded);
            }
            Subject::Wall(cutting)
        };
        Ok(Self { request, subject, shaded, wants_fill, layouts: Memo::default() })
    }

    fn ground(&self) -> &dyn Ground {
        match &self.subject {
            Subject::Wall(cutting) => cutting,
            Subject::Tree(tree) => tree,
        }
    }

    fn cutting(&self) -> Option<&Cutting> {
        if let Subject::Wall(cutting) = &self.subject { Some(cutting) } else { None }
    }

    /// Each point, and where it is.
    fn points(&self) -> impl Iterator<Item = (&Entry, Place)> {
        let place = |order| self.ground().place(self.ground().lines().ends(order)[1]);
        self.request.points.iter().zip((self.request.paths.len()..).map(place))
    }

    fn layout(&self, viewport: &Viewport) -> Rc<Layout> {
        self.layouts.get(viewport.settled(), || Rc::new(Layout::of(self, viewport)))
    }

    pub fn diagram(&self, viewport: &Viewport) -> Diagram {
        self.layout(viewport).diagram.clone()
    }

    /// What the author should know, and a reader need not: what could not be shown at this size.
    pub fn remarks(&self, viewport: &Viewport) -> Vec<String> {
        self.layout(viewport).remarks.clone()
    }

    /// The conventions that were applied in reading it.
    pub fn notes(&self) -> &[String] {
        &self.request.notes
    }

    /// Its named exponents, as `n=3`.
    pub fn values(&self) -> &[String] {
        &self.request.values
    }

    /// The picture stands without its shading, so that a loop can be drawn click by click.
    pub fn fault(&self) -> Option<Refusal> {
        let error =
            Error::new("there is nothing to fill: no path is a loop, and no two have the same end");
        let is_faulty = self.wants_fill && self.shaded.is_empty() && self.cutting().is_some();
        is_faulty
            .then(|| refusal(Name::Fill, error.with_hint("close a path, or leave out the fill")))
    }

    /// The levels and the span on show, as their settings would give them. The tree has no span.
    pub fn extent(&self) -> [String; 2] {
        let Levels { low, high } = self.ground().levels();
        let span =
            self.cutting().map(Cutting::span).map(|[left, right]| [left.floor(), right.ceil()]);
        let span = span.filter(|ends| ends.iter().all(|x| x.abs() <= FARTHEST_X as f64));
        let span = span.map(|[left, right]| format!("{}..{}", left as i64, right as i64));
        [format!("{}..{}", low.0, high.0), span.unwrap_or_default()]
    }

    /// The word of the path in this place of the list, if one is there.
    pub fn word_of(&self, index: usize) -> Option<&Word> {
        Some(&self.request.paths.iter().find(|path| path.index == index)?.typed)
    }

    fn vertex_at(&self, at: Point, viewport: &Viewport) -> Option<Stop> {
        let (ground, layout) = (self.ground(), self.layout(viewport));
        let (basis, is_behind) = (layout.diagram.basis, layout.painter.hider());
        let distance = |vertex: &Stop| basis.show(ground.place(vertex)).distance(at);
        let vertices = ground.vertices(MOST_CLICKABLE).into_iter().flatten();
        let near = vertices
            .filter(|it| distance(it) < REACH && is_behind([ground.place(it); 2]).is_empty());
        near.min_by_key(|vertex| (distance(vertex) * 16.0) as i64)
    }

    /// A word for the vertex nearest to `at`, unless a point marks that already.
    pub fn word_at(&self, at: Point, viewport: &Viewport) -> Option<Word> {
        let vertex = self.vertex_at(at, viewport)?;
        let is_new = self.points().all(|(_, marked)| marked != self.ground().place(&vertex));
        is_new.then(|| self.word_to(&vertex))
    }

    /// The way from the end of the path in this place of the list, or else from S, to that vertex.
    pub fn way_to(&self, index: usize, at: Point, viewport: &Viewport) -> Option<Word> {
        let (lines, goal) = (self.ground().lines(), self.vertex_at(at, viewport)?);
        let path = self.request.paths.iter().position(|path| path.index == index);
        let from = path.map(|path| lines.ends(path)[1].clone()).unwrap_or_default();
        let mut runs = Vec::from_iter(lines.route(&from, &goal).runs());
        // In the tree, any vertex of the line will do.
        runs.pop_if(|run| self.cutting().is_none() && !run.0.is_t());
        let mut way = Word::default();
        runs.into_iter().for_each(|(letter, count)| way.push_big(letter, &count.into()));
        (!way.is_empty()).then_some(way)
    }
}

/// Those that are visited, and enough more to show what a wall or the tree is like.
fn usual_levels(
    Exponents { m, n }: Exponents,
    visited: Levels,
    is_blank: bool,
    is_tree: bool,
) -> Levels {
    let [m, n] = [m, n.abs()].map(f64::from);
    let fitting =
        (1..=3).filter(|&rows| m.max(n).powi(rows) / m.min(n).powi(rows - 1) <= USUAL_WIDTH);
    let rows = if is_blank || is_tree { fitting.max().unwrap_or(1) } else { 1 };
    match is_tree && m > 1.0 {
        true => visited.with(Level(-1)).with(Level(1)),
        false => visited.with((visited.low + rows).min(Level(FARTHEST_LEVEL as i32))),
    }
}

fn check_tree(exponents: Exponents, levels: Levels) -> Result<(), Refusal> {
    if FullTree::size(exponents, levels) <= LARGEST_TREE as f64 {
        return Ok(());
    }
    let Levels { low, high } = levels.with(Level::GROUND);
    let message = format!(
        "from level {} to {}, the tree has more than {LARGEST_TREE} branches",
        low.0, high.0
    );
    Err(refusal(Name::Levels, Error::new(message).with_hint("give fewer levels")))
}

fn check_labels(request: &Request, cutting: &Cutting) -> Result<(), Refusal> {
    let has = |kind| request.labels.contains(&kind);
    let (exponents, needs_geodesics) = (
        request.group.reader().exponents,
        has(LabelKind::Words) || has(LabelKind::Distances) || request.radius.is_some(),
    );
    let error = if needs_geodesics && exponents.p().is_none() {
        Error::new(format!(
            "a wall has words, distances or a ball only in BS(1,p), and this is {exponents}"
        ))
        .with_hint("this group has positions, letters and named points, and words on its tree")
    } else if (needs_geodesics || has(LabelKind::Positions))
        && cutting.vertex_count() > MOST_LABELLED as f64
    {
        Error::new(format!(
            "labels and a ball are for up to {} vertices, and this figure has more",
            grouped(MOST_LABELLED)
        ))
        .with_hint("give a narrower span, or leave out the lowest levels")
    } else {
        return Ok(());
    };
    Err(refusal(Name::Labels, error))
}

impl Interactive for Figure {
    fn figure(&self) -> Option<&Figure> {
        Some(self)
    }
}

impl Exhibit for Figure {
    fn compose(&self, _: Moment, viewport: &Viewport) -> Shot {
        Shot::new(self.layout(viewport).scene.clone(), None)
    }
}
