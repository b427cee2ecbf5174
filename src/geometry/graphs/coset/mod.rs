//! The coset diagram around one element: its y-triangle, and the triangle across each x-edge.

mod layout;
#[cfg(test)]
mod tests;

use std::ops::Range;

use layout::{Layout, RelativePoint};

use super::edge::EdgeStyle;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label, Paint, Stroke};
use crate::geometry::drawing::path::polyline;
use crate::orbits::{Descent, Landing, Move, Signature};
use crate::text::write;

/// The size of a saved diagram, and of its type.
const SAVED_SIZE: (f64, f64) = (600.0, 440.0);
const SAVED_EM: f64 = 15.0;
/// In em.
const LOOP_RADIUS: f64 = 1.2;
const MARGIN: f64 = 1.1;
/// A box that is narrower or lower than this has no space for all four triangles.
const LEAST_FULL_SIDE: f64 = 19.0;
const ARROWHEAD: f64 = 10.0;
/// A longer signature would run into its neighbours.
const LONGEST_LABEL: usize = 18;

pub struct Vertex {
    /// `None` past the limit.
    pub element: Option<Signature>,
    pub at: Point,
    /// The moves that lead here from the centre, in the order they are made.
    pub moves: Vec<Move>,
}

impl Vertex {
    pub fn is_in_base(&self) -> bool {
        self.element.and_then(Landing::at).is_some()
    }

    /// Its moves, with the first on the right.
    pub fn word(&self) -> String {
        self.moves
            .iter()
            .rev()
            .map(|&step| write::generator(step))
            .collect()
    }
}

/// An x-edge, or a y-arrow. It is a loop if its ends are the same vertex.
pub struct Edge {
    pub step: Move,
    pub from: usize,
    pub to: usize,
    pub is_way_down: bool,
}

/// How an edge looks, in the diagram and in a legend.
pub fn edge_style(em: f64, is_way_down: bool) -> EdgeStyle {
    EdgeStyle {
        width: if is_way_down { 3.5 } else { 1.4 },
        ink: if is_way_down { Ink::Accent } else { Ink::Line },
        arrowhead: ARROWHEAD,
        loop_radius: LOOP_RADIUS * em,
    }
}

/// A thick line with no arrowhead.
pub fn way_down(from: Point, to: Point, em: f64) -> Stroke {
    let EdgeStyle { width, ink, .. } = edge_style(em, true);
    Stroke::new(polyline([from, to]), Paint::Solid(width), ink)
}

pub struct CosetDiagram {
    /// The centre is first.
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    /// Whether the triangles that lead up are each cut down to their first vertex.
    pub is_compact: bool,
    size: (f64, f64),
    em: f64,
}

impl CosetDiagram {
    /// At the size of a saved figure.
    pub fn around(centre: Signature) -> Self {
        Self::filling(SAVED_SIZE, SAVED_EM, centre)
    }

    /// In a box of this `size`, whose type has the size `em`.
    pub fn filling(size: (f64, f64), em: f64, centre: Signature) -> Self {
        let is_compact = size.0.min(size.1) < LEAST_FULL_SIDE * em;
        let layout = Layout::around(centre, is_compact);
        let mut diagram = Self {
            vertices: Vec::new(),
            edges: Vec::new(),
            is_compact,
            size,
            em,
        };
        for corner in diagram.add_triangle(&layout.own_triangle(), Some(centre), &[]) {
            let Vertex { element, moves, .. } = &diagram.vertices[corner];
            if element.is_some() && !diagram.is_fixed_by_x(corner) {
                let across = element.and_then(|element| element.apply(Move::X));
                let moves = [&moves[..], &[Move::X]].concat();
                let places = layout.triangle_across(corner);
                let first = diagram.add_triangle(places, across, &moves).start;
                diagram.connect(Move::X, corner, first);
            }
        }
        for vertex in 0..diagram.vertices.len() {
            if diagram.is_fixed_by_x(vertex) {
                diagram.connect(Move::X, vertex, vertex);
            }
        }
        diagram.mark_way_down();
        diagram.scale_to_box();
        diagram
    }

    /// Whether every signature is short enough to label its vertex.
    pub fn shows_signatures(&self) -> bool {
        self.vertices
            .iter()
            .filter_map(|vertex| vertex.element)
            .all(|element| write::signature(element).chars().count() <= LONGEST_LABEL)
    }

    /// The edges, and a label for each vertex in turn: its signature, or failing that its `name`.
    pub fn diagram(&self, ink: Ink, name: impl Fn(&Vertex) -> String) -> Diagram {
        let mut diagram = Diagram::new(self.size, self.em);
        for edge in &self.edges {
            diagram.strokes.extend(self.strokes_of(edge));
        }
        let shows_signatures = self.shows_signatures();
        for vertex in &self.vertices {
            let text = match vertex.element {
                Some(element) if shows_signatures => write::signature(element),
                _ => name(vertex),
            };
            let border = if vertex.is_in_base() {
                Border::Filled
            } else {
                Border::Outlined
            };
            diagram.label(Label::new(vertex.at, text, border, ink));
        }
        diagram
    }

    pub fn has_way_down(&self) -> bool {
        self.edges.iter().any(|edge| edge.is_way_down)
    }

    pub fn has_base(&self) -> bool {
        self.vertices.iter().any(Vertex::is_in_base)
    }

    /// How far down the drawing reaches, with a margin.
    pub fn lowest(&self) -> f64 {
        let loops = self
            .loops()
            .map(|edge| self.vertices[edge.from].at.y + self.loop_height());
        let vertices = self.vertices.iter().map(|vertex| vertex.at.y);
        vertices.chain(loops).fold(0.0, f64::max) + MARGIN * self.em
    }

    fn strokes_of(&self, edge: &Edge) -> Vec<Stroke> {
        let [from, to] = [edge.from, edge.to].map(|end| self.vertices[end].at);
        let stroke = |is_thick| edge_style(self.em, is_thick).edge(edge.step, from, to);
        // Where y² leads down, y's arrow points up, and so its head stays thin.
        if edge.is_way_down && edge.step == Move::Y && to.y < from.y {
            return vec![stroke(false), way_down(from, to, self.em)];
        }
        vec![stroke(edge.is_way_down)]
    }

    fn loops(&self) -> impl Iterator<Item = &Edge> {
        self.edges.iter().filter(|edge| edge.from == edge.to)
    }

    fn loop_height(&self) -> f64 {
        2.0 * LOOP_RADIUS * self.em
    }

    /// Turns the layout's shares into pixels, and leaves space under a vertex for its loop.
    fn scale_to_box(&mut self) {
        let (width, height) = self.size;
        let margin = MARGIN * self.em;
        let whole = height - 2.0 * margin;
        let above_loop = |edge: &Edge| (whole - self.loop_height()) / self.vertices[edge.from].at.y;
        let span = self.loops().map(above_loop).fold(whole, f64::min);
        for vertex in &mut self.vertices {
            vertex.at = Point::new(vertex.at.x * width, margin + vertex.at.y * span);
        }
    }

    fn is_fixed_by_x(&self, vertex: usize) -> bool {
        self.vertices[vertex]
            .element
            .is_some_and(|element| element.apply(Move::X) == Some(element))
    }

    fn connect(&mut self, step: Move, from: usize, to: usize) {
        self.edges.push(Edge {
            step,
            from,
            to,
            is_way_down: false,
        });
    }

    /// Adds three vertices; or one, if y fixes it, it is past the limit, or there is one place.
    fn add_triangle(
        &mut self,
        places: &[RelativePoint],
        first: Option<Signature>,
        moves: &[Move],
    ) -> Range<usize> {
        let start = self.vertices.len();
        let size = if first.is_some_and(|first| first.apply(Move::Y) != Some(first)) {
            3
        } else {
            1
        };
        let turns = [None, Some(Move::Y), Some(Move::YSquared)];
        for (turn, &(x, y)) in turns.into_iter().zip(places).take(size) {
            let element = turn.map_or(first, |turn| first?.apply(turn));
            self.vertices.push(Vertex {
                element,
                at: Point { x, y },
                moves: moves.iter().copied().chain(turn).collect(),
            });
        }
        let is_cycle = first.is_some() && size <= places.len();
        for corner in (0..size).filter(|_| is_cycle) {
            self.connect(Move::Y, start + corner, start + (corner + 1) % size);
        }
        start..self.vertices.len()
    }

    fn mark_way_down(&mut self) {
        let mut here = 0;
        while let Some(step) = self.vertices[here]
            .element
            .and_then(|element| Descent::from(element).first_move())
        {
            let leaves = |edge: &&mut Edge| match step {
                Move::X => edge.step == Move::X && (edge.from == here || edge.to == here),
                Move::Y => edge.step == Move::Y && edge.from == here,
                Move::YSquared => edge.step == Move::Y && edge.to == here,
            };
            let Some(edge) = self.edges.iter_mut().find(leaves) else {
                return;
            };
            edge.is_way_down = true;
            here = if edge.from == here {
                edge.to
            } else {
                edge.from
            };
        }
    }
}
