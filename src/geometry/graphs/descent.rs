//! A walk down to a base, on the coset diagram.
//!
//! The walk runs down one column, a stop to a row. Each turn has its third corner off to the right.

use super::edge::EdgeStyle;
use crate::geometry::Point;
use crate::geometry::drawing::diagram::{Border, Diagram, Ink, Label};
use crate::orbits::{Landing, Move, Signature};
use crate::teaching::lesson::Walk;
use crate::text::write;

/// As shares of the width: the columns of |a|, of the stops, and of the third corners.
const NORM_COLUMN: f64 = 0.14;
const STOP_COLUMN: f64 = 0.42;
const CORNER_COLUMN: f64 = 0.8;
/// In em: the greatest distance between rows, and that from an edge to its letter.
const GREATEST_ROW: f64 = 4.5;
const LETTER_GAP: f64 = 0.75;

/// How much the labels say, from the most to the least.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Signatures,
    OnlyA,
    OnlyAOfStops,
}

/// The move from one row to the next.
#[derive(Clone, Copy)]
struct Leg {
    row: usize,
    from: Signature,
    step: Move,
    is_in_base: bool,
}

struct Layout {
    width: f64,
    first_row: f64,
    row_height: f64,
}

impl Layout {
    fn at(&self, column: f64, row: f64) -> Point {
        Point::new(column * self.width, self.first_row + row * self.row_height)
    }

    fn stop(&self, row: usize) -> Point {
        self.at(STOP_COLUMN, row as f64)
    }

    /// Halfway from `row` to the next.
    fn beside(&self, column: f64, row: usize) -> Point {
        self.at(column, row as f64 + 0.5)
    }
}

/// Draws the walk after so many moves. With `None`, all of it and its base.
pub fn draw_descent(diagram: &mut Diagram, walk: &Walk, made: Option<usize>) {
    let legs = legs(walk);
    let space = diagram.height - 2.0 * diagram.em;
    let row_height = (space / legs.len() as f64).min(GREATEST_ROW * diagram.em);
    let layout = Layout {
        width: diagram.width,
        first_row: (diagram.height - row_height * legs.len() as f64) / 2.0,
        row_height,
    };
    // Chosen for the whole walk, so that no label changes as the walk goes on.
    let detail = [Detail::Signatures, Detail::OnlyA]
        .into_iter()
        .find(|&detail| diagram.can_hold(&labels(walk.start, &legs, &layout, detail)))
        .unwrap_or(Detail::OnlyAOfStops);
    let shown = &legs[..made.unwrap_or(legs.len())];
    for label in labels(walk.start, shown, &layout, detail) {
        diagram.label(label);
    }
    for &leg in shown {
        draw_edges(diagram, leg, &layout);
    }
}

/// The walk's moves, and then one within its base.
fn legs(walk: &Walk) -> Vec<Leg> {
    let within_base = match walk.base() {
        Landing::Triple(_) => Move::Y,
        Landing::Pair(_) => Move::X,
    };
    let steps = walk.moves.iter().map(|&(step, _)| step);
    let leg = |(row, step)| Leg {
        row,
        from: walk.after(row),
        step,
        is_in_base: row == walk.moves.len(),
    };
    steps.chain([within_base]).enumerate().map(leg).collect()
}

impl Leg {
    /// `None` if the move fixes the element.
    fn to(self) -> Option<Signature> {
        self.from.apply(self.step).filter(|&to| to != self.from)
    }

    fn third_corner(self) -> Option<Signature> {
        self.to()?;
        match self.step {
            Move::X => None,
            Move::Y => self.from.apply(Move::YSquared),
            Move::YSquared => self.from.apply(Move::Y),
        }
    }
}

/// The last stop is filled, or else the whole base if that is among the `legs`.
fn labels(start: Signature, legs: &[Leg], layout: &Layout, detail: Detail) -> Vec<Label> {
    let label = |at: Point, element: Signature, is_filled: bool, ink: Ink| {
        let text = match detail {
            Detail::Signatures => write::signature(element),
            _ => format!("𝑎 = {}", write::spaced(element.a())),
        };
        if is_filled {
            Label::new(at, text, Border::Filled, Ink::Accent)
        } else {
            Label::new(at, text, Border::Outlined, ink)
        }
    };
    let mut labels = vec![label(layout.stop(0), start, legs.is_empty(), Ink::Accent)];
    for leg in legs {
        let is_last = legs.get(leg.row + 1).is_none_or(|next| next.is_in_base);
        if let Some(to) = leg.to() {
            labels.push(label(layout.stop(leg.row + 1), to, is_last, Ink::Accent));
        }
        if let Some(corner) = leg.third_corner()
            && detail != Detail::OnlyAOfStops
        {
            let at = layout.beside(CORNER_COLUMN, leg.row);
            labels.push(label(at, corner, leg.is_in_base, Ink::Line));
        }
        if leg.step == Move::X && detail == Detail::Signatures {
            let norm = format!("|𝑎| = {}", write::spaced(leg.from.norm()));
            let at = layout.beside(NORM_COLUMN, leg.row);
            labels.push(Label::new(at, norm, Border::None, Ink::Faint));
        }
    }
    labels
}

fn draw_edges(diagram: &mut Diagram, leg: Leg, layout: &Layout) {
    let em = diagram.em;
    let from = layout.stop(leg.row);
    let bold = EdgeStyle::new(em, em / 9.0, Ink::Accent);
    let thin = EdgeStyle::new(em, em / 18.0, Ink::Line);
    if leg.to().is_none() {
        diagram.strokes.push(bold.edge(leg.step, from, from));
        return letter(diagram, from.shifted(-1.6 * em, 1.5 * em), leg.step);
    }
    let to = layout.stop(leg.row + 1);
    let corner = layout.beside(CORNER_COLUMN, leg.row);
    let left_of_column = from.towards(to, 0.5).shifted(-LETTER_GAP * em, 0.0);
    let mut turn = |from: Point, to: Point, is_taken: bool| {
        let style = if is_taken || leg.is_in_base {
            bold
        } else {
            thin
        };
        diagram.strokes.push(style.edge(Move::Y, from, to));
    };
    match leg.step {
        Move::X => {
            diagram.strokes.push(bold.edge(Move::X, from, to));
            letter(diagram, left_of_column, Move::X);
        }
        Move::Y => {
            turn(from, to, true);
            turn(to, corner, false);
            turn(corner, from, false);
            letter(diagram, left_of_column, Move::Y);
        }
        Move::YSquared => {
            turn(from, corner, true);
            turn(corner, to, true);
            turn(to, from, false);
            for (end, side) in [(from, -1.0), (to, 1.0)] {
                let middle = end.towards(corner, 0.6);
                let at = middle.shifted(0.0, 1.2 * side * LETTER_GAP * em);
                letter(diagram, at, Move::Y);
            }
        }
    }
}

fn letter(diagram: &mut Diagram, at: Point, step: Move) {
    let letter = if step == Move::X { "𝑥" } else { "𝑦" };
    diagram.label_if_clear(Label::new(at, letter, Border::None, Ink::Text));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::Radicand;
    use crate::teaching::lesson::Example;

    fn drawn(n: u64, example: Example, made: Option<usize>) -> Diagram {
        let mut diagram = Diagram::new((650.0, 540.0), 24.0);
        let walk = Walk::of(example, &Radicand::new(n).unwrap());
        draw_descent(&mut diagram, &walk, made);
        diagram
    }

    fn texts(diagram: &Diagram, border: Border) -> Vec<&str> {
        let labels = diagram.labels.iter().filter(|label| label.border == border);
        labels.map(|label| label.text.as_str()).collect()
    }

    #[test]
    fn a_turn_shows_all_three_corners_and_fills_the_one_reached() {
        let diagram = drawn(11, Example::Main, Some(2));
        assert_eq!(texts(&diagram, Border::Filled), ["(−4, 3, 9)"]);
        assert_eq!(
            texts(&diagram, Border::Outlined),
            ["(−13, 20, 9)", "(13, 9, 20)", "(7, 20, 3)"]
        );
    }

    #[test]
    fn at_the_end_just_the_base_is_filled() {
        for (n, example, base) in [
            (11, Example::Main, "(1, 4, 3) (3, 5, 4) (2, 3, 5)"),
            (11, Example::ToPair, "(0, 1, 11) (0, 11, 1)"),
            (3, Example::Main, "(1, 2, 2)"),
            (1, Example::Main, "(0, 1, 1)"),
        ] {
            let diagram = drawn(n, example, None);
            assert_eq!(texts(&diagram, Border::Filled).join(" "), base);
        }
    }

    #[test]
    fn no_label_touches_another_for_any_size_of_n() {
        for n in [26, 58, 2026, 1_000_003, 999_999_999_989] {
            for example in [Example::Main, Example::ToPair] {
                let diagram = drawn(n, example, None);
                assert!(diagram.can_hold(&diagram.labels), "n = {n}");
            }
        }
    }
}
