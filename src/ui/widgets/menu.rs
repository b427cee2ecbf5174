//! A button that opens a small panel.

use web_sys::Node;
use yew::prelude::*;

use super::text::text;
use crate::ui::platform::browser::document;
use crate::ui::platform::card::{focus_in_place, keep_in_window};
use crate::ui::platform::listeners::{happened_in, use_document_listener};

/// The label of the one menu that is open, which the root hands down as a context.
#[derive(Clone, Default, PartialEq)]
pub struct OpenMenu {
    pub label: Option<&'static str>,
    pub set: Callback<Option<&'static str>>,
}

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
    let panel = use_node_ref();
    let label = *label;
    let menus = use_context::<OpenMenu>().unwrap_or_default();
    let is_open = menus.label == Some(label);
    // The panel is drawn when it is first opened, and then kept, so that a download goes on after
    // the menu is closed.
    let was_opened = use_mut_ref(|| false);
    *was_opened.borrow_mut() |= is_open;
    let close = menus.set.reform(|()| None);
    use_outside_events(&root, is_open.then(|| close.clone()));
    use_panel(&panel, &opener, is_open);

    let on_enter = close.filter_reform(|event: KeyboardEvent| {
        (event.key() == "Enter" && event.default_prevented() && happened_in(&event, ".field"))
            .then_some(())
    });
    let onclick =
        close.filter_reform(|event: MouseEvent| happened_in(&event, "a, .closes").then_some(()));
    // The second half of a double click leaves the menu open.
    let toggle = menus
        .set
        .reform(move |click: MouseEvent| (!is_open || click.detail() == 2).then_some(label));
    html! {
        <div
            class={classes!("menu", *class)}
            ref={root}
            onkeydown={move |event| _ = on_enter.emit(event)}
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
                    hidden={!is_open}
                    onclick={move |event| _ = onclick.emit(event)}
                >
                    { children.clone() }
                </div>
            }
        </div>
    }
}

/// Keeps an open panel in the window. When it closes, any focus within it goes back to `opener`.
#[hook]
fn use_panel(panel: &NodeRef, opener: &NodeRef, is_open: bool) {
    // This is read before the panel is hidden, which takes the focus from it.
    let had_focus = panel
        .get()
        .is_some_and(|panel| panel.contains(document().active_element().as_deref()));
    let (panel, opener) = (panel.clone(), opener.clone());
    use_effect_with(is_open, move |&is_open| {
        if let Some(panel) = panel.cast().filter(|_| is_open) {
            keep_in_window(&panel);
        }
        if let Some(opener) = opener.cast().filter(|_| had_focus && !is_open) {
            focus_in_place(&opener);
        }
    });
}

/// Calls `close` when the pointer or the focus goes anywhere outside `root`.
#[hook]
fn use_outside_events(root: &NodeRef, close: Option<Callback<()>>) {
    let root = root.clone();
    let on_event = Callback::from(move |event: Event| {
        let target = event.target_dyn_into::<Node>();
        let is_inside = root
            .get()
            .is_some_and(|root| root.contains(target.as_ref()));
        if let Some(close) = close.as_ref().filter(|_| !is_inside) {
            close.emit(());
        }
    });
    use_document_listener("pointerdown", on_event.clone());
    use_document_listener("focusin", on_event);
}
