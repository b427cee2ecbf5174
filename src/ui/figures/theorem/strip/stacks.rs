//! Each term as a stack of its signatures.

use yew::prelude::*;

use super::axis::moving_label;
use crate::orbits::Signature;
use crate::teaching::theorem::stacks::Stack;
use crate::text::write;
use crate::ui::widgets::{palette, prose, symbols};

/// With up to so many stacks, each has its i under it.
const MOST_WITH_NAMES: usize = 7;

/// The terms before `i`, and `i` itself if it `is_worked`.
pub fn draw(stacks: &[Stack], i: u64, is_worked: bool) -> Html {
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
        blocks(signatures, place == here)
    };
    html! {
        <>
            <div
                class={classes!("stacks", has_one_digit_entries.then_some("short"))}
                style={format!("--tallest:{}", heights.fold(1, usize::max))}
            >
                { for stacks.iter().enumerate().map(column) }
            </div>
            if stacks.len() <= MOST_WITH_NAMES {
                <div class="names">{ for stacks.iter().map(|stack| name(stack, i)) }</div>
            } else {
                { moving_label(here, stacks.len(), i, stacks[stacks.len() - 1].last) }
            }
        </>
    }
}

fn blocks(signatures: &[(Signature, usize)], is_current: bool) -> Html {
    let state = if is_current { "lit" } else { "counted" };
    html! {
        <div class={classes!("stack", is_current.then_some("this-term"))}>
            { for signatures.iter().map(|&(signature, index)| block(signature, index, state)) }
        </div>
    }
}

fn block(signature: Signature, index: usize, state: &'static str) -> Html {
    html! {
        <span
            class={classes!("block", state, palette::class(palette::of_y_orbit(index)))}
            data-signature={write::digits(&signature.entries())}
        >
            { symbols(write::signature(signature)) }
        </span>
    }
}

fn name(stack: &Stack, i: u64) -> Html {
    let is_current = (stack.first..=stack.last).contains(&i);
    let label = |i: u64| prose(format!("$i = {i}$"));
    html! {
        <span class={classes!(is_current.then_some("this-term"))}>
            if is_current {
                { label(i) }
            } else if stack.first == stack.last {
                { label(stack.first) }
            } else {
                { symbols("⋯") }
            }
        </span>
    }
}
