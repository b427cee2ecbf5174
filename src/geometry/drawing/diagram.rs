//! A figure as strokes and labels, in pixels with y running down.
//!
//! Each figure is described once, as a [`Diagram`]. The screen, SVG files and TikZ files write it.

use super::path::Curve;
use crate::geometry::Point;

/// In em: an upper bound on the mean width of a character, in a signature or a sentence.
const CHARACTER_WIDTH: f64 = 0.5;
/// In em: what a label's box adds to the width of its text, and the box's height.
const LABEL_PADDING: f64 = 0.6;
const LABEL_HEIGHT: f64 = 1.35;

/// A colour of `theme.css`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Text,
    Faint,
    Line,
    Rule,
    Accent,
    Wash,
    /// The background.
    Card,
    /// The points of the orbits that are not chosen.
    Faded,
    /// The fundamental domain: its inside, where that overlaps a wash, and its edge.
    Domain,
    DomainOnWash,
    DomainEdge,
    /// One of the orbits' colours.
    Orbit(usize),
}

/// Whether a curve is filled, or drawn at some width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Paint {
    Fill,
    /// A pale fill.
    Tint,
    Solid(f64),
    Dashed(f64),
}

impl Paint {
    /// `None` for a fill.
    pub fn width(self) -> Option<f64> {
        match self {
            Self::Fill | Self::Tint => None,
            Self::Solid(width) | Self::Dashed(width) => Some(width),
        }
    }

    /// The length of each dash, and of each gap.
    pub fn dash(self) -> Option<f64> {
        match self {
            Self::Dashed(width) => Some(1.5 + 1.5 * width),
            Self::Fill | Self::Tint | Self::Solid(_) => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    pub curve: Curve,
    pub paint: Paint,
    pub ink: Ink,
}

impl Stroke {
    pub fn new(curve: Curve, paint: Paint, ink: Ink) -> Self {
        Self { curve, paint, ink }
    }
}

/// What surrounds a label's text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Border {
    None,
    Outlined,
    /// For a base, or the current element.
    Filled,
    /// For an orbit's number.
    Circled,
    /// Outlined, inside a heavy ring that points it out.
    Ringed,
}

/// Symbols, centred on a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub at: Point,
    pub text: String,
    pub border: Border,
    pub ink: Ink,
}

impl Label {
    pub fn new(at: Point, text: impl Into<String>, border: Border, ink: Ink) -> Self {
        Self {
            at,
            text: text.into(),
            border,
            ink,
        }
    }
}

/// The rectangle that a label takes up, or that is kept clear around a point.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub middle: Point,
    pub size: Point,
}

impl Bounds {
    pub fn overlaps(self, other: Self) -> bool {
        let least = self.size.towards(other.size, 0.5);
        (self.middle.x - other.middle.x).abs() < least.x
            && (self.middle.y - other.middle.y).abs() < least.y
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub width: f64,
    pub height: f64,
    /// The size of the labels' type.
    pub em: f64,
    /// Back to front.
    pub strokes: Vec<Stroke>,
    /// In front of every stroke.
    pub labels: Vec<Label>,
}

impl Diagram {
    pub fn new((width, height): (f64, f64), em: f64) -> Self {
        Self {
            width,
            height,
            em,
            strokes: Vec::new(),
            labels: Vec::new(),
        }
    }

    pub fn draw(&mut self, curve: Curve, paint: Paint, ink: Ink) {
        self.strokes.push(Stroke::new(curve, paint, ink));
    }

    /// Adds `stroke` to an earlier one that looks the same, if there is one, so that strokes are
    /// few.
    pub fn merge(&mut self, stroke: Stroke) {
        let is_alike = |own: &&mut Stroke| (own.paint, own.ink) == (stroke.paint, stroke.ink);
        match self.strokes.iter_mut().find(is_alike) {
            Some(own) => own.curve.segments.extend(stroke.curve.segments),
            None => self.strokes.push(stroke),
        }
    }

    /// Adds a label, moved as far as it must be to lie within the figure.
    pub fn label(&mut self, label: Label) {
        self.labels.push(self.moved_inside(label));
    }

    /// Adds a label that the figure can do without, unless it could touch another.
    pub fn label_if_clear(&mut self, label: Label) {
        let label = self.moved_inside(label);
        if self.has_space_for(&label, &self.labels) {
            self.labels.push(label);
        }
    }

    /// Whether `label`, just where it is, lies within the figure and clear of the `others`.
    pub fn has_space_for(&self, label: &Label, others: &[Label]) -> bool {
        let bounds = self.bounds_of(label);
        let (middle, half) = (bounds.middle, bounds.size.scaled(0.5));
        let is_inside = (half.x..=self.width - half.x).contains(&middle.x)
            && (half.y..=self.height - half.y).contains(&middle.y);
        is_inside
            && !others
                .iter()
                .any(|other| bounds.overlaps(self.bounds_of(other)))
    }

    /// A box that is sure to hold `text`. A file draws this box; on screen the browser sizes it.
    pub fn box_for(&self, text: &str) -> Point {
        let width = width_in_em(text) + LABEL_PADDING;
        Point::new(width.max(LABEL_HEIGHT), LABEL_HEIGHT).scaled(self.em)
    }

    /// A label with no border takes only the space of its text.
    pub fn bounds_of(&self, label: &Label) -> Bounds {
        let size = match label.border {
            Border::None => Point::new(width_in_em(&label.text), 1.0).scaled(self.em),
            _ => self.box_for(&label.text),
        };
        let middle = label.at;
        Bounds { middle, size }
    }

    pub fn moved_inside(&self, label: Label) -> Label {
        let bound = self.box_for(&label.text);
        let keep_inside = |middle: f64, extent: f64, whole: f64| {
            let margin = (extent / 2.0 + 1.0).min(whole / 2.0);
            middle.clamp(margin, whole - margin)
        };
        let at = Point {
            x: keep_inside(label.at.x, bound.x, self.width),
            y: keep_inside(label.at.y, bound.y, self.height),
        };
        Label { at, ..label }
    }
}

fn width_in_em(text: &str) -> f64 {
    CHARACTER_WIDTH * text.chars().count() as f64
}
