//! A button that opens a small panel.

use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use super::text::text;
use crate::ui::platform::card::keep_in_window;
use crate::ui::platform::listeners::{happened_in, use_document_listener};

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: &'static str,
    pub class: &'static str,
    /// A link, Enter in a field or anything of the class `closes` shuts the panel.
    pub children: Html,
}

#[component]
pub fn Menu(
    MenuProps {
        label,
        class,
        children,
    }: &MenuProps,
) -> Html {
    let root = use_node_ref();
    let opener = use_node_ref();
    let is_open = use_state_eq(|| false);
    // Not drawn until it is wanted; kept after that, so that a download goes on behind a closed
    // menu.
    let was_opened = use_mut_ref(|| false);
    *was_opened.borrow_mut() |= *is_open;

    use_outside_events(&root, is_open.setter());
    let panel = use_node_ref();
    use_effect_with((*is_open, panel.clone()), |(is_open, panel)| {
        if let Some(panel) = panel.cast().filter(|_| *is_open) {
            keep_in_window(&panel);
        }
    });
    let close = {
        let opener = opener.clone();
        let is_open = is_open.setter();
        Callback::from(move |()| {
            is_open.set(false);
            if let Some(opener) = opener.cast::<HtmlElement>() {
                drop(opener.focus());
            }
        })
    };
    let onkeydown = {
        let is_open = *is_open;
        close.filter_reform(move |event: KeyboardEvent| {
            let is_entered = event.key() == "Enter" && event.default_prevented();
            let closes = is_entered && happened_in(&event, ".field") || event.key() == "Escape";
            (is_open && closes).then(|| event.prevent_default())
        })
    };
    let onclick =
        close.filter_reform(|event: MouseEvent| happened_in(&event, "a, .closes").then_some(()));
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div
            class={classes!("menu", *class)}
            ref={root}
            onkeydown={move |event| _ = onkeydown.emit(event)}
        >
            <button
                type="button"
                ref={opener}
                aria-expanded={is_open.to_string()}
                onclick={toggle}
            >
                { text(label) }
            </button>
            if *was_opened.borrow() {
                <div
                    class="menu-panel"
                    ref={panel}
                    hidden={!*is_open}
                    onclick={move |event| _ = onclick.emit(event)}
                >
                    { children.clone() }
                </div>
            }
        </div>
    }
}

/// Closes the menu when the pointer or the focus goes anywhere outside `root`.
#[hook]
fn use_outside_events(root: &NodeRef, is_open: UseStateSetter<bool>) {
    let root = root.clone();
    let on_event = Callback::from(move |event: Event| {
        let target = event.target_dyn_into::<Node>();
        let is_inside = root
            .get()
            .is_some_and(|root| root.contains(target.as_ref()));
        if !is_inside {
            is_open.set(false);
        }
    });
    use_document_listener("pointerdown", on_event.clone());
    use_document_listener("focusin", on_event);
}
