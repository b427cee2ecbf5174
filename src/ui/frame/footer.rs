//! The credit, and what is wanted only now and then.

use yew::prelude::*;

use crate::ui::platform::browser::{document, window};
use crate::ui::widgets::*;

#[derive(PartialEq, Properties)]
pub struct FooterProps {
    pub on_keys: Callback<bool>,
}

#[component]
pub fn Footer(FooterProps { on_keys }: &FooterProps) -> Html {
    // Only the hosted build has a one-file copy beside it.
    let offline_copy =
        document().get_element_by_id("app").and_then(|root| root.get_attribute("data-offline-copy"));
    html! {
        <footer>
            <p>
                { text("After M. Aslam and A. Deajim, ") }
                <cite>
                    { text("On the number of orbits arising from the action of PSL(2,Z) on imaginary quadratic number fields") }
                </cite>
                { text(". Computed in your browser; nothing is sent or stored.") }
            </p>
            <div class="row">
                { button("Print handout", Callback::from(|_| drop(window().print()))) }
                { button("Keys", on_keys.reform(|_| true)) }
                if let Some(file) = offline_copy {
                    <a class="button" href={file.clone()} download={file}>
                        { text("Download for offline use") }
                    </a>
                }
            </div>
        </footer>
    }
}
