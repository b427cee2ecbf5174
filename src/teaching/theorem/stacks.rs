//! A⁺ sorted by a: for each term of Theorem 2, a stack of the signatures that it counts.

use super::runs::runs;
use crate::orbits::{Signature, YOrbit, last_term};

/// A shorter run of zeros has an empty stack for each term.
const LEAST_FOLDED: u64 = 3;

/// One term, or a run of zeros.
#[derive(Clone, Debug, PartialEq)]
pub struct Stack {
    pub first: u64,
    pub last: u64,
    /// By increasing b, each with the index of its y-orbit.
    pub signatures: Vec<(Signature, usize)>,
}

/// The stacks from the first term to the last, given all the y-orbits of n.
pub fn stacks(n: u64, orbits: &[YOrbit]) -> Vec<Stack> {
    let mut all = Vec::new();
    for (index, orbit) in orbits.iter().enumerate() {
        all.extend(orbit.members().into_iter().map(|member| (member, index)));
    }
    all.sort_unstable();
    let terms = all.chunk_by(|(one, _), (next, _)| one.a() == next.a());
    let nonzero = terms.map(|term| (term[0].0.norm(), term.len() as u64));
    let start_of = |i: u64| all.partition_point(|(member, _)| member.norm() < i);
    let stack = |first, last| Stack {
        first,
        last,
        signatures: all[start_of(first)..start_of(last + 1)].to_vec(),
    };
    let mut stacks = Vec::new();
    for run in runs(nonzero, last_term(n)) {
        if run.length() >= LEAST_FOLDED {
            stacks.push(stack(run.first, run.last));
        } else {
            stacks.extend((run.first..=run.last).map(|i| stack(i, i)));
        }
    }
    stacks
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbits::{TermWorking, YOrbitList};

    fn stacks_of(n: u64) -> Vec<Stack> {
        let list = YOrbitList::new(n, &mut |_| ()).unwrap();
        stacks(n, &list.iter().collect::<Vec<_>>())
    }

    #[test]
    fn each_term_is_in_one_stack_which_holds_its_survivors() {
        for n in 1..200 {
            let mut terms = Vec::new();
            for stack in stacks_of(n) {
                let stacked: Vec<_> = stack.signatures.iter().map(|&(one, _)| one).collect();
                for i in stack.first..=stack.last {
                    assert_eq!(stacked, TermWorking::new(n, i).unwrap().survivors());
                    terms.push(i);
                }
            }
            assert!(terms.into_iter().eq(1..=last_term(n)));
        }
    }

    #[test]
    fn a_run_of_zeros_is_one_stack() {
        let ends: Vec<u64> = stacks_of(163).iter().map(|stack| stack.last).collect();
        assert_eq!(ends, [1, 2, 3, 39, 40, 80, 81]);
    }
}
