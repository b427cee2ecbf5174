//! A box that scrolls when its contents do not fit, and then says so.

use web_sys::Element;
use yew::prelude::*;

use super::text::text;
use crate::ui::platform::browser::all_in;
use crate::ui::platform::size::SizeWatch;

#[derive(PartialEq, Properties)]
pub struct ScrollBoxProps {
    /// The styles of this class give the box its height.
    pub class: &'static str,
    /// A selector for the contents that must be in sight.
    #[prop_or_default]
    pub wanted: Option<&'static str>,
    /// Names what is on show. When it changes, the box scrolls to the wanted contents again.
    #[prop_or_default]
    pub subject: String,
    /// What it says while it scrolls, if not just that.
    #[prop_or_default]
    pub sign: Option<&'static str>,
    pub children: Html,
}

/// The styles see `data-overflows` on the box while its contents do not fit.
#[component]
pub fn ScrollBox(props: &ScrollBoxProps) -> Html {
    let outer = use_node_ref();
    let scrolled = use_node_ref();
    let contents = use_node_ref();

    let nodes = [outer.clone(), scrolled.clone(), contents.clone()];
    use_effect_with(
        (props.wanted, props.subject.clone()),
        move |&(wanted, _)| {
            let [outer, _, contents] = nodes.clone();
            let watch = SizeWatch::new(&[&outer, &contents], move || {
                if let [Some(outer), Some(scrolled), Some(contents)] =
                    nodes.each_ref().map(NodeRef::cast)
                {
                    mark_overflow(&outer, &scrolled, &contents);
                    scrolled.set_scroll_top(top_that_shows(wanted, &scrolled, &contents));
                }
            });
            move || drop(watch)
        },
    );

    html! {
        <div class={classes!("scroll-box", props.class)} ref={outer}>
            <div class="scrolled" ref={scrolled}>
                <div class="contents" ref={contents}>{ props.children.clone() }</div>
            </div>
            <p class="scroll-sign" aria-hidden="true">
                { text(props.sign.unwrap_or("Scroll for more ↓")) }
            </p>
        </div>
    }
}

fn mark_overflow(outer: &Element, scrolled: &Element, contents: &Element) {
    let overflows = contents.client_height() > outer.client_height() + 1;
    drop(outer.toggle_attribute_with_force("data-overflows", overflows));
    // What scrolls must be reachable by keyboard.
    drop(if overflows {
        scrolled.set_attribute("tabindex", "0")
    } else {
        scrolled.remove_attribute("tabindex")
    });
}

/// The nearest scroll that shows all that is wanted, or else the one that shows the start of it.
fn top_that_shows(wanted: Option<&str>, scrolled: &Element, contents: &Element) -> i32 {
    let origin = contents.get_bounding_client_rect().top();
    let mut first_top = f64::INFINITY;
    let mut last_bottom = 0.0_f64;
    for element in wanted.map_or(Vec::new(), |selector| all_in(contents, selector)) {
        let bounds = element.get_bounding_client_rect();
        first_top = first_top.min(bounds.top() - origin);
        last_bottom = last_bottom.max(bounds.bottom() - origin);
    }
    let hidden_below = last_bottom - f64::from(scrolled.client_height());
    let current = if first_top.is_finite() {
        scrolled.scroll_top()
    } else {
        0
    };
    hidden_below.ceil().max(current.into()).min(first_top) as i32
}
