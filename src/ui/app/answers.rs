//! What the workers find for n itself, whatever the view.

use yew::prelude::*;

use crate::orbits::{Count, Radicand};
use crate::ui::platform::jobs::{Job, Status, use_job};
use crate::ui::state::Subject;
use crate::ui::state::count::{Player, WholeSum};
use crate::worker::queries::{CountOf, Start, SumOf, Total, TotalOf, WarmUp};
use crate::worker::route::Lane;

pub struct Answers {
    /// Not asked for an n that is too large to have signatures, and nor is the sum.
    pub count: Job<Count>,
    pub sum: Job<u64>,
    /// The count, for an n of any size.
    pub total: Option<Total>,
    /// Of the job behind the total.
    pub status: Status,
}

#[hook]
pub fn use_answers(subject: &Subject, player: Player) -> Answers {
    let radicand = subject.radicand();
    let small_n = radicand.as_deref().map(Radicand::n);
    let count = use_job(small_n.map(|n| CountOf { n }));
    let large = use_job(small_n.is_none().then_some(TotalOf { n: subject.n() }));
    let summed_n = small_n.filter(|&n| player.whole_sum(n) == WholeSum::Runs);
    let sum = use_job(summed_n.map(|n| SumOf { n }));
    use_warm_up(count.answer().is_some() && sum.answer().is_some());

    let (total, status) = match &radicand {
        Some(radicand) => (
            count.answer().map(|&count| total_of(count, radicand)),
            count.status,
        ),
        None => (large.answer().copied(), large.status),
    };
    Answers {
        count,
        sum,
        total,
        status,
    }
}

/// Runs [`WarmUp`] once, when the page is first idle, and then starts the other workers of Count.
#[hook]
fn use_warm_up(is_idle: bool) {
    let is_warm = use_mut_ref(|| false);
    let warm_up = use_job((is_idle && !*is_warm.borrow()).then_some(WarmUp));
    *is_warm.borrow_mut() |= warm_up.answer().is_some();
    use_job(is_warm.borrow().then_some(Start(Lane::Count)));
    use_job(is_warm.borrow().then_some(Start(Lane::List)));
}

fn total_of(count: Count, radicand: &Radicand) -> Total {
    Total {
        n: count.n().into(),
        d: count.d(),
        orbits: count.orbits(),
        a_plus: count.a_plus(),
        is_square_free: radicand.factors().is_square_free(),
        is_conditional: false,
    }
}
