//! An orbit as it grows from its base: y-triangles joined by x-edges.
//!
//! The base is in the middle while a walk's number is near it. Further out the number's own
//! triangle is, with the way to the base leading downwards.

mod layout;
#[cfg(test)]
mod tests;

use layout::Tree;

use super::edge::EdgeStyle;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Bounds, Diagram, Ink, Label, Paint};
use crate::geometry::drawing::path::{Curve, circle, polygon, polyline};
use crate::geometry::plane::trail::TRAIL_MOVES;
use crate::orbits::{Descent, Landing, Move, Signature};
use crate::teaching::lesson::FAR_RINGS;
use crate::teaching::orbit::facts::base_of;
use crate::teaching::walking::walk::Walk;
use crate::text::write;

#[derive(Clone, Copy, PartialEq)]
pub struct TreeStyle {
    pub rings: usize,
    /// Whether each a < 0 is ringed.
    pub has_signs: bool,
    /// Whether the walk's number is marked, with its trail and its way to the base.
    pub has_number: bool,
    /// Whether a sign points to a base that is far from the number.
    pub names_base: bool,
    pub ink: Ink,
}

impl TreeStyle {
    pub fn of_walk(ink: Ink) -> Self {
        Self {
            rings: FAR_RINGS,
            has_signs: false,
            has_number: true,
            names_base: true,
            ink,
        }
    }
}

/// A corner that is large enough to see and to touch.
pub struct Vertex {
    pub element: Signature,
    /// Its text is empty if there is room only for a dot.
    pub label: Label,
    /// The way to it from the walk's number.
    pub moves: Vec<Move>,
}

pub struct TreePicture {
    /// All but the vertices.
    pub diagram: Diagram,
    /// In the order of their signatures.
    pub vertices: Vec<Vertex>,
    /// A member of the middle triangle or pair. It changes when the view moves.
    pub centre: Signature,
}

impl TreePicture {
    /// Fills `diagram`, which is empty.
    pub fn new(mut diagram: Diagram, walk: &Walk, style: TreeStyle) -> Self {
        let here = walk.end();
        let base = base_of(here);
        let number = style.has_number.then_some(here);
        let (centre, tree) =
            tree_round(&base, number, style.rings, (diagram.width, diagram.height));
        let place_of = |element| Some(tree.corners[tree.index_of(element)?].at);
        if let Some(corners) = base
            .iter()
            .copied()
            .map(place_of)
            .collect::<Option<Vec<_>>>()
        {
            diagram.draw(polygon(corners), Paint::Tint, style.ink);
        }
        let way_down = number.map_or(Vec::new(), |number| way_down(&tree, number));
        if style.has_number {
            let line = |from, to| Some(polyline([place_of(from)?, place_of(to)?]));
            let legs = walk
                .latest_legs(TRAIL_MOVES)
                .into_iter()
                .filter(|leg| leg.step.is_some());
            let trail = legs.filter_map(|leg| line(leg.from, leg.to)).collect();
            diagram.draw(trail, Paint::Solid(0.5 * diagram.em), Ink::Rule);
        }
        draw_edges(&mut diagram, &tree, &way_down, style.ink);
        let vertices = vertices(&diagram, &tree, number, style);
        if style.has_signs {
            draw_small_rings(&mut diagram, &tree);
        }
        if centre != base[0] && style.names_base {
            // The way leads downwards, also where its numbers are too large to be drawn.
            let last = way_down.last().map(|&last| &tree.corners[last]);
            let foot = Point::new(diagram.width / 2.0, diagram.height);
            let at = last
                .filter(|last| !last.has_room)
                .map_or(foot, |last| last.at);
            let text = if place_of(base[0]).is_some() {
                "base"
            } else {
                "to base"
            };
            let at = at.shifted(0.0, 0.6 * diagram.em);
            let sign = diagram.moved_inside(Label::new(at, text, Border::Filled, style.ink));
            let labels: Vec<Label> = vertices.iter().map(|vertex| vertex.label.clone()).collect();
            if diagram.has_space_for(&sign, &labels) {
                diagram.label(sign);
            }
        }
        Self {
            diagram,
            vertices,
            centre,
        }
    }

    pub fn vertex_of(&self, element: Signature) -> Option<&Vertex> {
        self.vertices
            .iter()
            .find(|vertex| vertex.element == element)
    }

    /// With the vertices in it, for a file.
    pub fn whole(mut self) -> Diagram {
        for Vertex { label, .. } in self.vertices {
            if label.text.is_empty() {
                let radius = if label.border == Border::Filled {
                    0.45
                } else {
                    0.25
                };
                self.diagram.draw(
                    circle(label.at, radius * self.diagram.em),
                    Paint::Fill,
                    label.ink,
                );
            } else {
                self.diagram.labels.push(label);
            }
        }
        self.diagram
    }
}

/// The tree on `base` with no labels, in lines that are thick for its size. A mirror's is upside
/// down, and its base is hollow.
pub fn small_tree(base: &[Signature], side: f64, ink: Ink) -> Diagram {
    let mut diagram = Diagram::new((side, side), side / 4.0);
    let is_mirror = base[0].c() < 0;
    let tree = Tree::grow(&known(base), 2, is_mirror, (side, side));
    let at = |corner: usize| tree.corners[corner].at;
    let edges = tree
        .edges
        .iter()
        .map(|edge| polyline([at(edge.from), at(edge.to)]));
    diagram.draw(edges.collect(), Paint::Solid(side / 45.0), ink);
    let mark: Curve = match base.len() {
        3 => polygon((0..3).map(at)),
        members => (0..members)
            .map(|member| circle(at(member), side / 16.0))
            .collect(),
    };
    diagram.draw(
        mark.clone(),
        Paint::Fill,
        if is_mirror { Ink::Card } else { ink },
    );
    diagram.draw(mark, Paint::Solid(side / 25.0), ink);
    diagram
}

/// The tree round the base if that has room for `number`, and else round the number's triangle.
fn tree_round(
    base: &[Signature],
    number: Option<Signature>,
    rings: usize,
    size: (f64, f64),
) -> (Signature, Tree) {
    let tree = Tree::grow(&known(base), rings, false, size);
    let has_room = |number| {
        tree.index_of(number)
            .is_some_and(|index| tree.corners[index].has_room)
    };
    let Some(number) = number.filter(|&number| !has_room(number)) else {
        return (base[0], tree);
    };
    // The way down leaves a triangle by x, from the corner that it turns to.
    let mut triangle = [
        Some(number),
        number.apply(Move::Y),
        number.apply(Move::YSquared),
    ];
    match Descent::from(number).first_move() {
        Some(Move::Y) => triangle.rotate_left(1),
        Some(Move::YSquared) => triangle.rotate_left(2),
        _ => {}
    }
    (
        triangle[0].unwrap_or(number),
        Tree::grow(&triangle, rings, true, size),
    )
}

fn known(members: &[Signature]) -> Vec<Option<Signature>> {
    members.iter().copied().map(Some).collect()
}

/// The corners from `number` towards the base, for as far as they are in the tree.
fn way_down(tree: &Tree, number: Signature) -> Vec<usize> {
    let next = |&element: &Signature| element.apply(Descent::from(element).first_move()?);
    let way = std::iter::successors(Some(number), next);
    way.map_while(|element| tree.index_of(element)).collect()
}

/// Edges grow thinner outwards, but those on the `way_down` are heavy.
fn draw_edges(diagram: &mut Diagram, tree: &Tree, way_down: &[usize], ink: Ink) {
    let em = diagram.em;
    for edge in &tree.edges {
        let [from, to] = [edge.from, edge.to].map(|end| &tree.corners[end]);
        let is_way_down =
            edge.from != edge.to && way_down.contains(&edge.from) && way_down.contains(&edge.to);
        let rings_out = from.level.max(to.level).saturating_sub(1) / 2;
        let width = if is_way_down {
            em / 5.0
        } else {
            em / 11.0 / (1.0 + 0.3 * rings_out as f64)
        };
        let mut style = EdgeStyle::new(em, width, ink);
        if edge.from != edge.to {
            style.arrowhead = style.arrowhead.min(from.at.distance(to.at) / 4.0);
        } else if !from.has_room {
            style.loop_radius /= 3.0;
        }
        diagram.merge(style.edge(edge.step, from.at, to.at));
    }
}

/// Each gets its signature, or else its a, or else a dot. The number and the base choose first.
fn vertices(
    diagram: &Diagram,
    tree: &Tree,
    number: Option<Signature>,
    style: TreeStyle,
) -> Vec<Vertex> {
    let mut vertices = Vec::new();
    for (index, moves) in ways_from(
        tree,
        number.and_then(|number| tree.index_of(number)).unwrap_or(0),
    ) {
        let corner = &tree.corners[index];
        let is_neighbour = number.is_some() && moves.len() == 1;
        if let Some(element) = corner.element.filter(|_| corner.has_room || is_neighbour) {
            let (border, ink) = match element {
                _ if Some(element) == number => (Border::Filled, Ink::Text),
                _ if Landing::at(element).is_some() => (Border::Filled, style.ink),
                _ if style.has_signs && element.a() < 0 => (Border::Ringed, style.ink),
                _ => (Border::Outlined, style.ink),
            };
            vertices.push((
                corner.has_room,
                Vertex {
                    element,
                    label: Label::new(corner.at, "", border, ink),
                    moves,
                },
            ));
        }
    }
    vertices.sort_by_key(|(_, vertex)| vertex.label.border != Border::Filled);
    let dot = |vertex: &Vertex| Bounds {
        middle: vertex.label.at,
        size: Point::new(0.8, 0.8).scaled(diagram.em),
    };
    let dots: Vec<Bounds> = vertices.iter().map(|(_, vertex)| dot(vertex)).collect();
    let mut placed: Vec<Label> = Vec::new();
    for (_, vertex) in vertices.iter_mut().filter(|(has_room, _)| *has_room) {
        let texts = [
            write::signature(vertex.element),
            format!("𝑎 = {}", write::spaced(vertex.element.a())),
        ];
        let fits = |label: &Label| {
            let covered = dots
                .iter()
                .filter(|&&dot| diagram.bounds_of(label).overlaps(dot));
            covered.count() == 1
                && diagram.box_for(&label.text).x <= tree.room
                && diagram.has_space_for(label, &placed)
        };
        if let Some(label) = texts
            .map(|text| Label {
                text,
                ..vertex.label.clone()
            })
            .into_iter()
            .find(fits)
        {
            placed.push(label.clone());
            vertex.label = label;
        }
    }
    let mut vertices: Vec<Vertex> = vertices.into_iter().map(|(_, vertex)| vertex).collect();
    vertices.sort_by_key(|vertex| vertex.element);
    vertices
}

/// Each corner with the fewest moves that lead to it from the corner `start`, nearest first.
fn ways_from(tree: &Tree, start: usize) -> Vec<(usize, Vec<Move>)> {
    let mut ways = vec![(start, Vec::new())];
    let mut done = 0;
    while let Some((corner, moves)) = ways.get(done).cloned() {
        done += 1;
        for edge in tree.edges.iter().filter(|_| tree.corners[corner].has_room) {
            let (next, step) = match edge.step {
                step if edge.from == corner => (edge.to, step),
                Move::X if edge.to == corner => (edge.from, Move::X),
                _ if edge.to == corner => (edge.from, Move::YSquared),
                _ => continue,
            };
            if ways.iter().all(|&(reached, _)| reached != next) {
                ways.push((next, [&moves[..], &[step]].concat()));
            }
        }
    }
    ways
}

/// Rings each a < 0 that has no label. The edges are blanked out inside the ring.
fn draw_small_rings(diagram: &mut Diagram, tree: &Tree) {
    for side in tree.edges.iter().filter(|edge| edge.step == Move::Y) {
        let [corner, next] = [side.from, side.to].map(|end| &tree.corners[end]);
        if !corner.has_room && corner.element.is_some_and(|element| element.a() < 0) {
            let radius = (corner.at.distance(next.at) / 5.0).min(0.35 * diagram.em);
            let ring = circle(corner.at, radius);
            diagram.draw(ring.clone(), Paint::Fill, Ink::Card);
            diagram.draw(ring, Paint::Solid((radius / 2.5).max(1.0)), Ink::Text);
        }
    }
}
