//! A figure on paper. It is the one that is saved as SVG, above its caption.

use web_sys::Element;
use yew::prelude::*;

use crate::geometry::files::{Figure, svg};
use crate::ui::platform::printing::use_printing;

/// The place of the figure, which is empty on screen. `figure` is called when printing starts.
#[hook]
pub fn use_printed_figure(figure: impl Fn() -> Figure + 'static) -> Html {
    let node = use_node_ref();
    let place = node.clone();
    use_printing(Callback::from(move |is_printing: bool| {
        if let Some(place) = place.cast::<Element>() {
            let drawing = is_printing.then(&figure).map(|figure| {
                format!(
                    "{}<figcaption>{}</figcaption>",
                    svg(&figure),
                    figure.description()
                )
            });
            place.set_inner_html(&drawing.unwrap_or_default());
        }
    }));
    html! { <figure class="on-paper printed-figure" ref={node} /> }
}
