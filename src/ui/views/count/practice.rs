//! Practice: the student predicts the term.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::orbits::Term;
use crate::orbits::limits::MAX_N;
use crate::teaching::mistakes::{Mistake, diagnose};
use crate::text::read::quantity::Quantity;
use crate::text::write::grouped;
use crate::ui::state::count::{Action, Attempt};
use crate::ui::state::{Input, Inputs};
use crate::ui::widgets::*;

const GUESS: Quantity = Quantity { name: "a term", least: 0, most: MAX_N };

#[derive(PartialEq, Properties)]
pub struct QuestionProps {
    pub n: u64,
    pub attempt: Attempt,
    pub inputs: Inputs,
    /// `None` while the term is on its way, and the one before is still on screen.
    pub term: Option<Term>,
    pub next: Option<Action>,
}

#[component]
pub fn Question(props: &QuestionProps) -> Html {
    let QuestionProps { n, attempt, term, next, ref inputs } = *props;
    let root = use_node_ref();
    // Each stage removes the control that had the focus, so the focus is handed to the next one.
    let was_revealed = use_mut_ref(|| attempt.is_revealed);
    use_effect_with((attempt.is_revealed, root.clone()), move |(revealed, root)| {
        if was_revealed.replace(*revealed) != *revealed {
            let control = root
                .cast::<HtmlElement>()
                .and_then(|root| root.query_selector("input, button").ok().flatten());
            if let Some(control) = control {
                drop(control.unchecked_ref::<HtmlElement>().focus());
            }
        }
    });
    let marked = term.zip(attempt.guess);
    let dispatch = inputs.dispatch.clone();
    use_effect_with(marked, move |&marked| {
        if let Some((term, _)) = marked {
            dispatch.send(Action::Mark(term));
        }
    });
    let binding = inputs.number(Input::Guess, GUESS, Action::Guess);
    html! {
        <div class="practice" ref={root}>
            if !attempt.is_revealed {
                <div class="row">
                    <Field label={prose("Predict $d − 2 · d_(≤i)$")} submit="Check" {binding} />
                    { button("Show the working", inputs.dispatch.on(Action::Reveal)) }
                </div>
            }
            { inputs.notice(Input::Guess) }
            <p
                role="status"
            >
                { marked.map(|(term, guess)| prose(feedback(n, term, guess))) }
            </p>
            if let Some(next) = next.filter(|_| attempt.is_revealed) {
                { button("Next question", inputs.dispatch.on(next)) }
            }
        </div>
    }
}

fn feedback(n: u64, term: Term, guess: u64) -> String {
    if guess == term.value() {
        return format!("**Right:** the term is {}.", grouped(guess));
    }
    let (i, product) = (grouped(term.i), grouped(term.product(n) as i128));
    let hint = |mistake: Mistake| match mistake {
        Mistake::ForgotToDouble => {
            "Did you forget to double? A small divisor spoils two pairs: once as $b$, once as $c$.".to_owned()
        }
        Mistake::UsedLessThan => format!("Did you use < for ≤? The divisor {i} itself is discarded too."),
        Mistake::CountedRootTwice => format!(
            "Did you count the square root twice? {product} is a square, and its root is one divisor."
        ),
        Mistake::IgnoredOrder => "Order matters: $b × c$ and $c × b$ are two signatures.".to_owned(),
        Mistake::DiscardedNothing => format!("That is every pair. Now discard those with a factor $≤ {i}$."),
    };
    let mut hints: Vec<String> = diagnose(n, term, guess).into_iter().map(hint).collect();
    if hints.is_empty() {
        hints.push(format!(
            "List the divisors of {product}, then take away two for each that is at most {i}."
        ));
    }
    format!("**Not {}.** {}", grouped(guess), hints.join(" "))
}
