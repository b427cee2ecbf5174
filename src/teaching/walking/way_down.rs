//! The descent that Walk shows.

use super::walk::{Step, follow};
use crate::orbits::{Descent, Signature};

/// The descent from where the last free move ended, so that the runs already made stay on show.
pub struct WayDown {
    pub descent: Descent,
    pub runs_made: usize,
}

impl WayDown {
    /// Steps that cannot be followed count as none.
    pub fn after(start: Signature, steps: &[Step]) -> Self {
        let runs_made = steps
            .iter()
            .rev()
            .take_while(|&&step| step == Step::Down)
            .count();
        let top = follow(start, &steps[..steps.len() - runs_made]).map_or(start, |path| path.end());
        Self {
            descent: Descent::from(top),
            runs_made,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::Move;
    use crate::orbits::Radicand;
    use crate::teaching::lesson::Example;
    use crate::teaching::walking::walk::moves_in;

    #[test]
    fn a_free_move_starts_the_way_down_afresh() {
        let start = Signature::new(116_651, 743, -450).unwrap();
        let top_and_runs = |steps: &[Step]| {
            let way = WayDown::after(start, steps);
            (way.descent.path().start(), way.runs_made)
        };
        assert_eq!(top_and_runs(&[Step::Down, Step::Down]), (start, 2));
        let across = start.apply(Move::X).unwrap();
        assert_eq!(
            top_and_runs(&[Step::Move(Move::X), Step::Down]),
            (across, 1)
        );
    }

    #[test]
    fn walk_counts_the_moves_that_the_lesson_shows() {
        for n in 1..200 {
            let walk = Example::Main.walk(&Radicand::new(n).unwrap());
            let moves = moves_in(Descent::from(walk.start()).path().matrix());
            assert_eq!(moves, walk.legs().len() as u128, "n = {n}");
        }
    }
}
