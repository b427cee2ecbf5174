//! The page. The address and one reducer hold the state; each view is drawn from a [`model::Model`].

mod address;
mod app;
mod browser;
mod count;
mod frame;
mod hooks;
mod jobs;
mod model;
mod paper;
mod picture;
mod state;
mod table;
mod teach;
mod walk;
mod widgets;

/// Draws the page into the element `#app`.
pub fn run() {
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
