//! The page. `docs/architecture.md` maps its modules.

mod app;
mod figures;
mod frame;
mod inputs;
mod platform;
mod state;
mod views;
mod widgets;

/// Draws the page into the element `#app`.
pub fn run() {
    if let Some(root) = platform::browser::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}

#[cfg(test)]
mod tests;
