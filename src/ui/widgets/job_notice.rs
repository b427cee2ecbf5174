//! What a panel says while it has no answer.

use yew::prelude::*;

use super::{button, para};
use crate::text::write::round_limit;
use crate::ui::jobs::{Status, cancel, resume};

/// Progress and Cancel for slow work, or a way to resume. `doing` is, say, "Counting the orbits".
pub fn job_notice(doing: &'static str, statuses: &[Status]) -> Html {
    match statuses.iter().find(|&&status| status != Status::Quiet) {
        Some(&Status::Starting) => html! {
            <div class="row job"><span role="status">{ "Loading…" }</span></div>
        },
        Some(&Status::Slow(lane, done)) => html! {
            <div class="row job">
                <span role="status">{ doing }{ "…" }</span>
                <progress aria-label={doing} max="1000" value={done.map(|done| done.to_string())} />
                <button type="button" data-testid="cancel" onclick={move |_| cancel(lane)}>
                    { "Cancel" }
                </button>
            </div>
        },
        Some(&Status::Cancelled(lane)) => html! {
            <div class="row job">
                <span role="status">{ doing }{ " was cancelled." }</span>
                { button("", "Start again", Callback::from(move |_| resume(Some(lane)))) }
            </div>
        },
        _ => Html::default(),
    }
}

/// `job` is the start of a sentence, such as "The y-orbits are listed".
pub fn past_limit(job: &str, limit: u64) -> Html {
    para("note", &format!("{job} for $n$ up to {}, and this $n$ is past that limit.", round_limit(limit)))
}
