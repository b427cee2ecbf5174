//! Each term as a stack of its signatures.

use yew::prelude::*;

use crate::orbits::Signature;
use crate::teaching::theorem::stacks::Stack;
use crate::text::write;
use crate::ui::widgets::{palette, prose, symbols};

/// The terms before `i`, and `i` itself if it `is_worked`.
pub fn draw(stacks: &[Stack], i: u64, is_worked: bool, has_labels: bool) -> Html {
    let here = stacks.partition_point(|stack| stack.last < i);
    let built = here + usize::from(is_worked);
    let heights = stacks.iter().map(|stack| stack.signatures.len());
    let has_one_digit_entries = stacks
        .iter()
        .flat_map(|stack| &stack.signatures)
        .all(|(signature, _)| signature.b().max(signature.c()) < 10);
    let column = |(place, stack): (usize, &Stack)| {
        let signatures = if place < built {
            &stack.signatures[..]
        } else {
            &[]
        };
        blocks(signatures, place == here, has_labels)
    };
    let class = classes!(
        "stacks",
        has_labels.then_some("labelled"),
        has_one_digit_entries.then_some("short")
    );
    html! {
        <>
            <div {class} style={format!("--tallest:{}", heights.fold(1, usize::max))}>
                { for stacks.iter().enumerate().map(column) }
            </div>
            if has_labels {
                <div class="names">{ for stacks.iter().map(name) }</div>
            }
        </>
    }
}

fn blocks(signatures: &[(Signature, usize)], is_current: bool, has_labels: bool) -> Html {
    let state = if is_current { "lit" } else { "counted" };
    let block = |&(signature, index): &(Signature, usize)| {
        html! {
            <span class={classes!("block", state, palette::class(palette::of_y_orbit(index)))}>
                if has_labels {
                    { symbols(write::signature(signature)) }
                }
            </span>
        }
    };
    html! {
        <div class={classes!("stack", is_current.then_some("this-term"))}>
            { for signatures.iter().map(block) }
        </div>
    }
}

fn name(stack: &Stack) -> Html {
    html! {
        <span>
            if stack.first == 1 {
                { prose("$i = 1$") }
            } else if stack.first == stack.last {
                { symbols(stack.first.to_string()) }
            } else {
                { symbols("⋯") }
            }
        </span>
    }
}
