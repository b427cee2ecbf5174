//! The root: the frame around the current view, or the presentation.

use yew::prelude::*;

use super::address::View;
use super::browser::document;
use super::count::CountView;
use super::frame::{Footer, Header, KeyList, WorkerFailure, answer, introduction, tabs};
use super::model::use_model;
use super::paper::PaperView;
use super::picture::PictureView;
use super::table::TableView;
use super::teach::{Handout, Presentation, Tour, spotlight};
use super::walk::WalkView;
use crate::text::write::{counted, grouped};

#[component]
pub fn App() -> Html {
    let model = use_model();
    let view = model.address().view;
    let orbits =
        model.count().map(|count| format!(": {}", counted(count.orbits(), "orbit"))).unwrap_or_default();
    use_effect_with(
        format!("n = {}{orbits} · {} · Modular Orbits", grouped(model.n()), view.name()),
        |title| {
            document().set_title(title);
        },
    );
    let keys_open = use_state_eq(|| false);
    let on_keys = {
        let keys_open = keys_open.setter();
        Callback::from(move |open| keys_open.set(open))
    };

    let contents = match view {
        View::Count => html! { <CountView model={model.clone()} /> },
        View::Picture => html! { <PictureView model={model.clone()} /> },
        View::Walk => html! { <WalkView model={model.clone()} /> },
        View::Table => html! { <TableView model={model.clone()} /> },
        View::Paper => html! { <PaperView model={model.clone()} /> },
        View::Present => html! { <Presentation model={model.clone()} on_keys={on_keys.clone()} /> },
    };
    html! {
        <>
            <WorkerFailure />
            if view == View::Present {
                { contents }
            } else {
                <div class="page" data-spotlight={spotlight(model.address())}>
                    <Header model={model.clone()} />
                    <main>
                        if model.address().tour.is_some() {
                            <Tour model={model.clone()} />
                        } else {
                            { introduction() }
                        }
                        { answer(&model) }
                        { tabs(&model) }
                        { contents }
                    </main>
                    <Footer on_keys={on_keys.clone()} />
                </div>
            }
            <Handout model={model.clone()} />
            <KeyList {model} is_open={*keys_open} {on_keys} />
        </>
    }
}
