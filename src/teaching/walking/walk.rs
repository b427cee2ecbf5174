//! A walk through an orbit, as a list of stops. The plane, the tree and the buttons all draw from
//! it.

use crate::orbits::{Descent, Landing, Matrix, Move, Path, Signature, Syllable, WideMatrix};

/// A step of more moves than this is shown as one leap.
const MOST_MOVES_SHOWN: u128 = 8;
/// The most steps in one walk.
pub const MOST_STEPS: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Move(Move),
    /// One run of the descent.
    Down,
    /// A typed word or matrix, all at once.
    Apply(Matrix),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blocked {
    /// The move would take |a| or |c| past the limit.
    PastLimit(Move),
    MatrixPastLimit,
    AlreadyLanded,
    TooManySteps,
}

/// One move, or with no `step` a leap over many.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Leg {
    pub from: Signature,
    pub step: Option<Move>,
    pub to: Signature,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Walk {
    /// From the start to the last stop.
    whole: Path,
    /// The way to each stop from the one before it.
    stops: Vec<Path>,
}

/// Where `steps` lead from `start`.
pub fn follow(start: Signature, steps: &[Step]) -> Result<Walk, Blocked> {
    let mut walk = Walk::at(start);
    steps.iter().try_for_each(|&step| walk.take(step))?;
    Ok(walk)
}

impl Walk {
    pub fn at(start: Signature) -> Self {
        Self {
            whole: Path::at(start),
            stops: Vec::new(),
        }
    }

    /// The same as [`follow`], but a step that cannot be taken is left out.
    pub fn along(start: Signature, steps: &[Step]) -> Self {
        let mut walk = Self::at(start);
        for &step in steps {
            _ = walk.take(step);
        }
        walk
    }

    /// Down from `start`, one move to a stop, as far as the base or for `most` moves.
    pub fn down_from(start: Signature, most: usize) -> Self {
        let mut walk = Self::at(start);
        while walk.stops.len() < most
            && let Some(step) = Descent::from(walk.end()).first_move()
            && walk.take(Step::Move(step)).is_ok()
        {}
        walk
    }

    fn take(&mut self, step: Step) -> Result<(), Blocked> {
        if self.stops.len() == MOST_STEPS {
            return Err(Blocked::TooManySteps);
        }
        let here = self.end();
        let way = match step {
            Step::Move(step) => Path::at(here).then(step).ok_or(Blocked::PastLimit(step)),
            Step::Apply(matrix) => WideMatrix::from(matrix)
                .path_from(here)
                .ok_or(Blocked::MatrixPastLimit),
            Step::Down => Descent::from(here)
                .runs()
                .first()
                .copied()
                .ok_or(Blocked::AlreadyLanded),
        }?;
        self.whole = self
            .whole
            .join(way)
            .expect("the way starts at the last stop");
        self.stops.push(way);
        Ok(())
    }

    pub fn start(&self) -> Signature {
        self.whole.start()
    }

    pub fn end(&self) -> Signature {
        self.whole.end()
    }

    /// All that has been done to the start.
    pub fn matrix(&self) -> Matrix {
        self.whole.matrix()
    }

    /// For an orbit with c < 0, the mirror of its base.
    pub fn base(&self) -> Landing {
        Descent::from(self.start()).landing()
    }

    /// The moves from the start, first to last.
    pub fn legs(&self) -> Vec<Leg> {
        self.stops.iter().copied().flat_map(legs_of).collect()
    }

    /// The last so many of those.
    pub fn latest_legs(&self, most: usize) -> Vec<Leg> {
        let latest = &self.stops[self.stops.len().saturating_sub(most)..];
        let mut legs: Vec<Leg> = latest.iter().copied().flat_map(legs_of).collect();
        legs.split_off(legs.len().saturating_sub(most))
    }

    /// How the number gets here from the end of `earlier`: on through new stops, or back through
    /// those that were undone. Empty if this is another walk altogether.
    pub fn legs_since(&self, earlier: &Self) -> Vec<Leg> {
        let ways: Vec<Path> = if self.start() != earlier.start() {
            Vec::new()
        } else if let Some(added) = self.stops.strip_prefix(&earlier.stops[..]) {
            added.to_vec()
        } else {
            let undone = earlier
                .stops
                .strip_prefix(&self.stops[..])
                .unwrap_or_default();
            undone.iter().rev().map(|way| way.reversed()).collect()
        };
        ways.into_iter().flat_map(legs_of).collect()
    }
}

/// How many moves a matrix stands for, where y² counts as one.
pub fn moves_in(matrix: Matrix) -> u128 {
    let moves = |syllable: &Syllable| match *syllable {
        Syllable::Single(_) => 1,
        Syllable::Yx(times) | Syllable::YSquaredX(times) => 2 * times,
    };
    matrix.word().iter().map(moves).sum()
}

fn legs_of(way: Path) -> Vec<Leg> {
    let leap = vec![Leg {
        from: way.start(),
        step: None,
        to: way.end(),
    }];
    if moves_in(way.matrix()) > MOST_MOVES_SHOWN {
        return leap;
    }
    let moves = |syllable: Syllable| match syllable {
        Syllable::Single(step) => vec![step],
        Syllable::Yx(times) => [Move::X, Move::Y].repeat(times as usize),
        Syllable::YSquaredX(times) => [Move::X, Move::YSquared].repeat(times as usize),
    };
    let mut here = way.start();
    let leg = |step: Move| {
        let to = here.apply(step)?;
        Some(Leg {
            from: std::mem::replace(&mut here, to),
            step: Some(step),
            to,
        })
    };
    // The last letter of a word acts first. A stop on the way may be past the limit.
    let word = way.matrix().word().into_iter().rev();
    word.flat_map(moves)
        .map(leg)
        .collect::<Option<_>>()
        .unwrap_or(leap)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_trail_stops_at_the_limit_and_at_the_landing_place() {
        let far = Signature::new(11, 10_i128.pow(18), 1).unwrap();
        assert_eq!(
            follow(far, &[Step::Move(Move::X)]),
            Err(Blocked::PastLimit(Move::X))
        );
        assert_eq!(
            follow(far, &[Step::Down, Step::Move(Move::X)])
                .unwrap()
                .end()
                .entries(),
            [0, 1, 11]
        );
        assert_eq!(follow(far, &[Step::Down; 2]), Err(Blocked::AlreadyLanded));
        assert_eq!(
            follow(
                far,
                &[&[Step::Down], &[Step::Move(Move::X); MOST_STEPS][..]].concat()
            ),
            Err(Blocked::TooManySteps)
        );
    }

    #[test]
    fn a_step_is_travelled_move_by_move_and_undone_by_the_same_way() {
        let start = Signature::new(11, -13, 9).unwrap();
        let before = follow(start, &[Step::Move(Move::X)]).unwrap();
        let after = follow(start, &[Step::Move(Move::X), Step::Down]).unwrap();
        let steps = |legs: Vec<Leg>| legs.iter().map(|leg| leg.step.unwrap()).collect::<Vec<_>>();
        let legs = after.legs_since(&before);
        assert_eq!(
            (legs[0].from, legs[legs.len() - 1].to),
            (before.end(), after.end())
        );
        assert_eq!(steps(legs), [Move::Y, Move::X]);
        assert_eq!(steps(before.legs_since(&after)), [Move::X, Move::YSquared]);
    }

    #[test]
    fn a_long_step_is_one_leap() {
        let far = follow(Signature::new(11, 1000, 1).unwrap(), &[Step::Down]).unwrap();
        assert!(matches!(far.legs()[..], [Leg { step: None, .. }]));
    }
}
