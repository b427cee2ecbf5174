//! Walk's part of the address and of the reducer.

use super::fragment::{Reader, Writer, name_of, named};
use super::{Address, Input, Offer, Problem, View};
use crate::orbits::example_element;
use crate::orbits::limits::MAX_COORDINATE;
use crate::orbits::{Move, Radicand, Signature, WideMatrix};
use crate::teaching::walking::walk::{Blocked, MOST_STEPS, Step, follow};
use crate::text::read::{as_map_of_its_letter, read_word};
use crate::text::{Refusal, read_element, write};

const STEP_KEYS: [(Step, &str); 4] = [
    (Step::Move(Move::X), "x"),
    (Step::Move(Move::Y), "y"),
    (Step::Move(Move::YSquared), "y2"),
    (Step::Down, "d"),
];
/// Between the entries of a matrix in `moves`, where commas part the steps.
const ENTRY_SEPARATOR: &str = ":";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    /// Without one, the walk starts from the chosen element, or else from an example.
    pub alpha: Option<Signature>,
    pub beta: Option<Signature>,
    /// What has been done to α.
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    StartAt(Signature),
    CompareWith(Option<Signature>),
    Take(Vec<Step>),
    Undo,
}

/// The action for a word or a matrix that is typed at the element `here`. Where the text has two
/// readings, the reader is asked.
pub fn read_typed_word(typed: &str, here: Signature) -> Result<Action, Problem> {
    let read = |text: &str| {
        let path =
            read_word(text, here).map_err(|refusal| Problem::new(Input::Word, refusal.message))?;
        Ok(Action::Take(vec![Step::Apply(path.matrix())]))
    };
    let as_word = read(typed);
    let Some((name, map)) = as_map_of_its_letter(typed) else {
        return as_word;
    };
    let as_map = read(&map);
    if as_word == as_map || as_word.is_err() && as_map.is_err() {
        return as_word;
    }
    let offers = [
        (format!("Apply the map {}", map.replace('-', "−")), as_map),
        (format!("Apply it as a word in {name}"), as_word),
    ];
    let offers = offers
        .into_iter()
        .filter_map(|(label, action)| Some(Offer::new(label, action.ok()?.into())));
    let message = format!(
        "Is the letter a variable, or the move {name}? In a word, dividing by {name} undoes it, \
         and a minus sign changes nothing."
    );
    Err(Problem {
        offers: offers.collect(),
        ..Problem::new(Input::Word, message)
    })
}

pub(super) fn apply(address: &mut Address, action: Action) -> Result<(), Problem> {
    let Some(radicand) = address.subject.radicand() else {
        return Ok(());
    };
    // Picture moves its chosen point, even if a link has also brought a walk in another orbit.
    if address.view == View::Picture
        && let Some(pick) = address.pick
    {
        address.choose(pick);
    }
    // The start is written into the address, so that the link outlives a change of examples.
    let alpha = address.walk.start(address.pick, &radicand);
    let walk = &mut address.walk;
    match action {
        Action::StartAt(alpha) => {
            address.walk_from(alpha);
            return Ok(());
        }
        Action::CompareWith(beta) => walk.beta = beta,
        Action::Take(more) => {
            let steps = [&walk.steps[..], &more].concat();
            follow(alpha, &steps)
                .map_err(|blocked| Problem::new(Input::Moves, why_blocked(blocked)))?;
            walk.steps = steps;
        }
        Action::Undo => drop(walk.steps.pop()),
    }
    walk.alpha = Some(alpha);
    Ok(())
}

fn why_blocked(blocked: Blocked) -> String {
    let past_limit = |name: &str| {
        let limit = write::round_limit(MAX_COORDINATE);
        format!("{name} would take |a| or |c| past the limit of {limit}, so that move is not made.")
    };
    match blocked {
        Blocked::PastLimit(step) => past_limit(write::generator(step)),
        Blocked::MatrixPastLimit => past_limit("That matrix"),
        Blocked::AlreadyLanded => "This is the base already: there is no further down.".to_owned(),
        Blocked::TooManySteps => {
            format!("A walk holds up to {MOST_STEPS} steps. Undo some, or enter this element as α.")
        }
    }
}

impl Place {
    /// Where the walk starts.
    pub fn start(&self, pick: Option<Signature>, radicand: &Radicand) -> Signature {
        self.alpha
            .or(pick)
            .unwrap_or_else(|| example_element(radicand))
    }

    pub(super) fn read(keys: &mut Reader, pick: Option<Signature>, radicand: &Radicand) -> Self {
        let n = radicand.n();
        let mut place = Self {
            alpha: keys.value("alpha", |typed| read_element(typed, n)),
            beta: keys.value("beta", |typed| read_element(typed, n)),
            steps: Vec::new(),
        };
        let steps = keys.value("moves", |typed| {
            read_steps(typed, place.start(pick, radicand))
        });
        place.steps = steps.unwrap_or_default();
        place
    }

    pub(super) fn write(&self, keys: &mut Writer) {
        let steps: Vec<String> = self.steps.iter().map(|&step| step_key(step)).collect();
        keys.element("alpha", self.alpha);
        keys.element("beta", self.beta);
        keys.text("moves", (!steps.is_empty()).then_some(&steps.join(",")));
    }
}

fn step_key(step: Step) -> String {
    match step {
        Step::Apply(matrix) => matrix
            .entries()
            .map(|entry| entry.to_string())
            .join(ENTRY_SEPARATOR),
        _ => name_of(step, &STEP_KEYS).unwrap_or_default().to_owned(),
    }
}

fn step_of_key(key: &str) -> Option<Step> {
    named(key, &STEP_KEYS).or_else(|| {
        let entries = key.split(ENTRY_SEPARATOR).map(|entry| entry.parse().ok());
        let entries = entries.collect::<Option<Vec<i128>>>()?.try_into().ok()?;
        WideMatrix::new(entries).ok()?.narrowed().map(Step::Apply)
    })
}

fn read_steps(typed: &str, start: Signature) -> Result<Vec<Step>, Refusal<Vec<Step>>> {
    let steps: Option<Vec<Step>> = typed.split_terminator(',').map(step_of_key).collect();
    match steps {
        Some(steps) if follow(start, &steps).is_ok() => Ok(steps),
        _ => Err(Refusal::new(
            "The moves in this address cannot be made: list x, y, y2, d, or a matrix p:q:r:s of \
             determinant 1, within the limits."
                .to_owned(),
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(fragment: &str) -> (Address, Option<Problem>) {
        Address::read(fragment, &Address::default())
    }

    fn reached(address: &Address) -> Signature {
        let start = address
            .walk
            .start(address.pick, &address.subject.radicand().unwrap());
        follow(start, &address.walk.steps).unwrap().end()
    }

    #[test]
    fn a_typed_word_has_an_address_and_is_undone_at_once() {
        let (mut address, _) = read("#view=walk&n=11&alpha=1,3&moves=x,x");
        let before = address.clone();
        apply(
            &mut address,
            read_typed_word("S T", reached(&before)).unwrap(),
        )
        .unwrap();
        assert_eq!(reached(&address).entries(), [-4, 3, 9]);
        assert_eq!(
            address.href(),
            "#view=walk&n=11&alpha=1,3&moves=x,x,0:-1:1:1"
        );
        assert_eq!(read(&address.href()), (address.clone(), None));
        apply(&mut address, Action::Undo).unwrap();
        assert_eq!(address, before);
    }

    #[test]
    fn a_bad_matrix_in_an_address_is_refused() {
        for moves in ["2:0:0:1", "1:1:0", "1:1000000000000000000:0:1", "1:x:0:1"] {
            let (address, problem) = read(&format!("#view=walk&alpha=1,3&moves={moves}"));
            assert!(
                address.walk.steps.is_empty() && problem.is_some(),
                "{moves}"
            );
        }
    }

    #[test]
    fn the_walk_starts_from_alpha_or_else_from_pick() {
        let entries = |fragment| reached(&read(fragment).0).entries();
        assert_eq!(entries("#view=walk&pick=1,4"), [1, 3, 4]);
        assert_eq!(entries("#view=walk&pick=1,4&moves=x"), [-1, 4, 3]);
        assert_eq!(entries("#view=walk&pick=1,4&alpha=1,2"), [1, 6, 2]);
    }

    #[test]
    fn a_typed_start_chooses_its_orbit() {
        let (mut address, _) = read("#view=walk&pick=1,4");
        let start = Signature::new(11, 4, 3).unwrap();
        apply(&mut address, Action::StartAt(start)).unwrap();
        assert_eq!(address.pick, Some(start));
    }
}
