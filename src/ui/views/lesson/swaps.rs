//! The slides on swapping b and c: each base, over what the swap makes of it.

use std::rc::Rc;

use yew::prelude::*;

use super::material::Material;
use crate::orbits::{Landing, Radicand, Signature};
use crate::teaching::lesson::swap::{moving, partner, staying, swapped_members};
use crate::text::write::counted;
use crate::ui::figures::orbit::chip::{Highlights, badge, signature_chip};
use crate::ui::platform::jobs::use_job;
use crate::ui::widgets::*;
use crate::worker::queries::IndexOf;

/// Each takes two rows, and more than a few show nothing new.
const MOST_SWAPS: usize = 4;

/// The bases that are matched two by two, and then those that stay put.
pub fn all(material: &Material) -> Html {
    let Some((page, count)) = material.first_page.answer().zip(material.count) else {
        return Html::default();
    };
    let bases = moving(&page.orbits).chain(staying(&material.radicand));
    list(material, bases.collect(), count.orbits() / 2)
}

pub fn only_staying(material: &Material) -> Html {
    let bases = staying(&material.radicand);
    let total = bases.len() as u64;
    list(material, bases, total)
}

/// `total` counts the partners too.
fn list(material: &Material, mut bases: Vec<Landing>, total: u64) -> Html {
    let Some(count) = material.count else {
        return Html::default();
    };
    bases.truncate(material.most_listed.min(MOST_SWAPS));
    let matched = bases.iter().filter(|&&base| partner(base) != base).count();
    let left_out = total - (bases.len() + matched) as u64;
    let triangles = count.y_orbits() as usize;
    let item = |&base| over_its_swap(base, &material.radicand, triangles);
    html! {
        <>
            <p class="rest">{ text("Under each signature is its swap.") }</p>
            <ul class="swaps">{ for bases.iter().map(item) }</ul>
            if left_out > 0 {
                <p class="rest">{ text(format!("and {}", counted(left_out, "more base"))) }</p>
            }
        </>
    }
}

fn over_its_swap(base: Landing, radicand: &Rc<Radicand>, triangles: usize) -> Html {
    let images = swapped_members(base);
    let verdict = if partner(base) == base {
        "stays put"
    } else {
        "these two match"
    };
    html! {
        <li key={format!("{base:?}")} style={format!("--members:{}", images.len())}>
            <Row {radicand} {triangles} {base} members={base.members()} />
            <Row {radicand} {triangles} base={partner(base)} members={images} />
            <p>{ text(verdict) }</p>
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    radicand: Rc<Radicand>,
    /// How many triangles n has. The pairs are numbered after them.
    triangles: usize,
    base: Landing,
    /// The base's members, in the order to show.
    members: Vec<Signature>,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let in_list = use_job(match props.base {
        Landing::Triple(orbit) => Some(IndexOf { orbit }),
        Landing::Pair(_) => None,
    });
    let numbered = match props.base {
        Landing::Triple(_) => {
            let index = in_list.current();
            index.map(|&index| (index, palette::of_y_orbit(index)))
        }
        Landing::Pair(pair) => {
            let index = props.radicand.zero_pairs().binary_search(&pair).ok();
            index.map(|index| (props.triangles + index, palette::of_pair_at(index)))
        }
    };
    // A row that waits for its number is laid out unseen, so that nothing moves when it comes.
    let (index, colour) = numbered.unwrap_or_default();
    let waiting = numbered.is_none().then_some("waiting");
    let chip = |&member: &Signature| signature_chip(&Highlights::default(), member, colour);
    html! {
        <div class={classes!(palette::class(colour), waiting)}>
            { badge(index) }
            { for props.members.iter().map(chip) }
        </div>
    }
}
