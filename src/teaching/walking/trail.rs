//! A walk through an orbit, as the steps that were taken from its start.

use crate::orbits::{Descent, Matrix, Move, Path, Signature, WideMatrix};

/// The most steps in one walk.
pub const MAX_TRAIL_STEPS: usize = 1000;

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

/// Where `steps` lead from `start`.
pub fn follow(start: Signature, steps: &[Step]) -> Result<Path, Blocked> {
    if steps.len() > MAX_TRAIL_STEPS {
        return Err(Blocked::TooManySteps);
    }
    steps
        .iter()
        .try_fold(Path::at(start), |path, &step| match step {
            Step::Move(step) => path.then(step).ok_or(Blocked::PastLimit(step)),
            Step::Apply(matrix) => {
                let leg = WideMatrix::from(matrix).path_from(path.end());
                leg.and_then(|leg| path.join(leg))
                    .ok_or(Blocked::MatrixPastLimit)
            }
            Step::Down => {
                let run = Descent::from(path.end()).runs().first().copied();
                run.and_then(|run| path.join(run))
                    .ok_or(Blocked::AlreadyLanded)
            }
        })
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
            follow(far, &[Step::Down; MAX_TRAIL_STEPS + 1]),
            Err(Blocked::TooManySteps)
        );
    }
}
