//! The figures that the script can name.

use super::walks::Example;
use crate::orbits::Move;

/// So many rings of triangles show how a tree goes on.
pub const FAR_RINGS: usize = 4;

/// The figure of a click.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scene {
    /// The slide's own formulas and tables.
    Written,
    /// The plane, with nothing given away.
    Points,
    /// The same, with one orbit in colour.
    SomeOrbit,
    /// The plane, with α after so many of one move.
    Moved(Move, usize),
    Orbit,
    /// The main walk after so many moves.
    Down(usize),
    /// A whole walk, and the base that it ends in.
    Bottom(Example),
    /// The tree on that base, so many rings of triangles deep. `has_signs` marks each a < 0.
    Tree {
        example: Example,
        rings: usize,
        has_signs: bool,
    },
    /// A⁺ in the half-plane.
    APlus {
        is_shaded: bool,
    },
    /// The same in the disk, as y turns it.
    Disk,
    Triangles {
        has_mirrors: bool,
    },
    /// One base and its mirror.
    Mirror,
    Pairs {
        has_mirrors: bool,
    },
    Theorem,
    Ask(u64),
    Answer(u64),
    /// A run of terms that are all 0.
    Zeros {
        first: u64,
        last: u64,
    },
    /// The sum as far as this i.
    Sum(u64),
    Count,
    /// The bases in the disk, with the line that swapping b and c reflects in.
    Swaps,
    /// The same, for just the bases that stay put.
    Staying,
    Fours,
    /// Links to Practice and Count.
    Onward,
}

impl Scene {
    /// The latest term that it shows.
    pub fn term(self) -> Option<u64> {
        match self {
            Self::Ask(i) | Self::Answer(i) | Self::Sum(i) | Self::Zeros { last: i, .. } => Some(i),
            _ => None,
        }
    }

    /// Whether this shows all that the `earlier` figure does.
    pub(super) fn completes(self, earlier: Self) -> bool {
        use Scene::*;
        match (earlier, self) {
            (Down(_), Down(_) | Bottom(Example::Main)) => true,
            (Moved(step, 1..), Moved(later_step, _)) => step == later_step,
            (Tree { example, .. }, Tree { example: later, .. }) => example == later,
            (APlus { .. }, APlus { .. }) | (Pairs { .. }, Pairs { .. }) => true,
            (Points, Points | SomeOrbit) | (Mirror, Triangles { .. }) | (Sum(_), Sum(_)) => true,
            (Ask(i), Answer(answered)) => i == answered,
            _ => false,
        }
    }

    /// What tells apart the clicks of a slide that is repeated.
    pub(super) fn number(self) -> Option<u64> {
        match self {
            Self::Down(made @ 1..) => Some(made as u64),
            Self::Ask(i) | Self::Answer(i) | Self::Zeros { first: i, .. } => Some(i),
            _ => None,
        }
    }
}

/// A figure that is not repeated, for a sum of `last` terms. `None` for one that is unknown.
pub fn named(figure: &str, last: u64) -> Option<Scene> {
    let tree = |example, rings, has_signs| Scene::Tree {
        example,
        rings,
        has_signs,
    };
    Some(match figure {
        "written" => Scene::Written,
        "points" => Scene::Points,
        "some-orbit" => Scene::SomeOrbit,
        "alpha" => Scene::Moved(Move::X, 0),
        "x" => Scene::Moved(Move::X, 1),
        "y" => Scene::Moved(Move::Y, 1),
        "y-thrice" => Scene::Moved(Move::Y, 3),
        "orbit" => Scene::Orbit,
        "top" => Scene::Down(0),
        "bottom" => Scene::Bottom(Example::Main),
        "bottom-at-pair" => Scene::Bottom(Example::ToPair),
        "tree-base" => tree(Example::Main, 0, false),
        "tree-near" => tree(Example::Main, 1, false),
        "tree-far" => tree(Example::Main, FAR_RINGS, false),
        "tree-rings" => tree(Example::Main, FAR_RINGS, true),
        "pair-near" => tree(Example::ToPair, 1, false),
        "pair-rings" => tree(Example::ToPair, FAR_RINGS, true),
        "a-plus" => Scene::APlus { is_shaded: false },
        "region" => Scene::APlus { is_shaded: true },
        "disk" => Scene::Disk,
        "triangles" => Scene::Triangles { has_mirrors: false },
        "mirror" => Scene::Mirror,
        "mirrors" => Scene::Triangles { has_mirrors: true },
        "pairs" => Scene::Pairs { has_mirrors: false },
        "mirrored-pairs" => Scene::Pairs { has_mirrors: true },
        "theorem" => Scene::Theorem,
        "first-ask" => Scene::Ask(1),
        "first-answer" => Scene::Answer(1),
        "sum" => Scene::Sum(last),
        "count" => Scene::Count,
        "swaps" => Scene::Swaps,
        "staying" => Scene::Staying,
        "fours" => Scene::Fours,
        "onward" => Scene::Onward,
        _ => return None,
    })
}

/// What a run of slides is repeated for.
#[derive(PartialEq)]
pub enum Repeat {
    EachMove,
    EachLaterTerm,
}

impl Repeat {
    pub fn of(figure: &str) -> Option<Self> {
        match figure {
            "down-x" | "down-y" => Some(Self::EachMove),
            "ask" | "answer" | "zeros" | "sweep" => Some(Self::EachLaterTerm),
            _ => None,
        }
    }
}

pub fn is_of_a_term(figure: &str) -> bool {
    matches!(figure, "first-ask" | "first-answer" | "ask" | "answer")
}

/// The script's name for the figure after a move of the main walk.
pub fn of_move(step: Move) -> &'static str {
    if step == Move::X { "down-x" } else { "down-y" }
}

/// The script's name for a scene that comes after the first term.
pub fn of_later_term(scene: Scene) -> &'static str {
    match scene {
        Scene::Ask(_) => "ask",
        Scene::Answer(_) => "answer",
        Scene::Zeros { .. } => "zeros",
        _ => "sweep",
    }
}
