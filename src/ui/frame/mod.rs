//! What surrounds every view: choosing n, the answer, the tabs and the footer.

mod answer;
mod footer;
mod handout;
mod header;
mod key_list;
mod more;
mod tour;

pub use answer::answer;
pub use footer::footer;
pub use handout::Handout;
pub use header::Header;
pub use key_list::{KeyList, label};
pub use tour::Tour;
use yew::prelude::*;

use crate::ui::platform::jobs::{retry, use_failure};
use crate::ui::widgets::*;

#[component]
pub fn WorkerFailure() -> Html {
    let Some(cause) = use_failure() else { return placeholder() };
    html! {
        <div class="problem failure row" role="alert">
            { text(format!("The background worker that does the computing {cause}.")) }
            { button("Retry", Callback::from(|_| retry())) }
        </div>
    }
}
