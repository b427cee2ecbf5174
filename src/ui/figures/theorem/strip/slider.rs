//! Choosing a term on the strip: by pointer, or through a slider that only the keyboard reaches.

use std::cmp::Ordering;

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::text::write::grouped;

/// A finger that has moved this many pixels is dragging, and no longer tapping.
const TAP_SLIP: i32 = 8;

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub columns: usize,
    /// The current column, from 0, and its term.
    pub here: usize,
    pub i: u64,
    pub on_column: Callback<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Press {
    /// A finger came down here, and may yet mean to scroll the page.
    Undecided {
        x: i32,
        y: i32,
    },
    Seeking,
}

impl Press {
    /// `None` once the finger has gone up or down the page.
    fn moved_to(self, event: &PointerEvent) -> Option<Self> {
        let Self::Undecided { x, y } = self else {
            return Some(self);
        };
        let across = (event.client_x() - x).abs();
        let down = (event.client_y() - y).abs();
        match across.cmp(&down) {
            _ if across.max(down) < TAP_SLIP => Some(self),
            Ordering::Greater => Some(Self::Seeking),
            Ordering::Less | Ordering::Equal => None,
        }
    }
}

/// What a press has become after `event`, and whether the event chooses a term.
fn follow(press: Option<Press>, event: &PointerEvent) -> (Option<Press>, bool) {
    let next = match event.type_().as_str() {
        "pointerdown" if event.button() != 0 => None,
        "pointerdown" if event.pointer_type() == "mouse" => Some(Press::Seeking),
        "pointerdown" => Some(Press::Undecided {
            x: event.client_x(),
            y: event.client_y(),
        }),
        "pointermove" if event.buttons() != 0 => press.and_then(|press| press.moved_to(event)),
        "pointerup" => return (None, press.is_some()),
        _ => None,
    };
    (next, next == Some(Press::Seeking))
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let area = use_node_ref();
    let press = use_mut_ref(|| None);
    let on_pointer = {
        let area = area.clone();
        let columns = props.columns;
        let on_column = props.on_column.clone();
        Callback::from(move |event: PointerEvent| {
            let (next, is_choosing) = follow(press.take(), &event);
            press.replace(next);
            if let Some(area) = area.cast().filter(|_| is_choosing) {
                on_column.emit(column_under(&event, &area, columns));
            }
        })
    };
    let oninput = props.on_column.reform(|event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        (input.value_as_number() as usize).saturating_sub(1)
    });
    html! {
        <div
            class="slider"
            ref={area}
            onpointerdown={&on_pointer}
            onpointermove={&on_pointer}
            onpointerup={&on_pointer}
            onpointercancel={on_pointer}
        >
            <input
                type="range"
                aria-label="Term"
                aria-valuetext={format!("i = {}", grouped(props.i))}
                key={props.columns}
                min="1"
                max={props.columns.to_string()}
                value={(props.here + 1).to_string()}
                {oninput}
            />
        </div>
    }
}

fn column_under(event: &PointerEvent, area: &Element, columns: usize) -> usize {
    let bounds = area.get_bounding_client_rect();
    let share = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
    (share * columns as f64) as usize
}
