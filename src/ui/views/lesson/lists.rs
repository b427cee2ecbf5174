//! The slides that list bases: the triangles, the pairs and their mirrors.

use yew::prelude::*;

use super::material::Material;
use crate::teaching::theorem::listing::lit_first;
use crate::text::write::counted;
use crate::ui::figures::orbit::chip::Highlights;
use crate::ui::figures::orbit::cycle::zero_pair;
use crate::ui::figures::orbit::y_orbits::YOrbits;
use crate::ui::widgets::*;

/// For triangles that share a slide with their mirrors, or with a term's products.
const MOST_IF_SHARING: usize = 4;

/// As many as fit. If `term` is given, those that it lights come first.
pub fn triangles(material: &Material, term: Option<u64>, has_mirrors: bool) -> Html {
    let Some(page) = material.first_page.answer() else {
        return Html::default();
    };
    let worked = material.worked.answer();
    let worked = worked.filter(|worked| Some(worked.term.i) == term);
    let survivors = worked.map_or(&[][..], |worked| &worked.survivors);
    let mut orbits: Vec<_> = page.orbits.iter().copied().enumerate().collect();
    let mut most = material.most_listed;
    // "And 1 more" would take the room of the one that it stands for.
    if has_mirrors || term.is_some() && page.total > MOST_IF_SHARING + 1 {
        most = most.min(MOST_IF_SHARING);
    }
    if page.total > most {
        orbits = lit_first(None, survivors, &orbits, most);
    }
    let left_out = page.total - orbits.len();
    let highlights = Highlights {
        term,
        ..Highlights::default()
    };
    html! {
        <YOrbits
            {orbits}
            {highlights}
            {has_mirrors}
            {left_out}
            follows=false
            are_rows={has_mirrors}
        />
    }
}

/// The first triangle with its mirror, or the first pair if there is no triangle.
pub fn one_mirror(material: &Material) -> Html {
    let Some(page) = material.first_page.answer() else {
        return Html::default();
    };
    let Some(&orbit) = page.orbits.first() else {
        return first_pairs(material, 1, 0, true);
    };
    html! {
        <YOrbits
            orbits={vec![(0, orbit)]}
            highlights={Highlights::default()}
            has_mirrors=true
            are_rows=true
        />
    }
}

pub fn pairs(material: &Material, has_mirrors: bool) -> Html {
    let total = material.radicand.zero_pairs().len();
    let shown = total.min(material.most_listed);
    first_pairs(material, shown, total - shown, has_mirrors)
}

fn first_pairs(material: &Material, shown: usize, left_out: usize, has_mirrors: bool) -> Html {
    let Some(count) = material.count else {
        return Html::default();
    };
    let pairs = material.radicand.zero_pairs();
    let pair = |index: usize, is_mirror: bool| {
        let numbered = (count.y_orbits() as usize + index, pairs[index]);
        let colour = palette::of_pair_at(index);
        zero_pair(&Highlights::default(), numbered, colour, is_mirror)
    };
    let item = |index: usize| {
        html! {
            <li>
                { pair(index, false) }
                if has_mirrors {
                    { pair(index, true) }
                }
            </li>
        }
    };
    let each = if has_mirrors {
        ", each with its mirror"
    } else {
        ""
    };
    html! {
        <ul class="pair-list">
            { for (0..shown).map(item) }
            if left_out > 0 {
                <li class="rest">
                    { text(format!("and {}{each}", counted(left_out as u64, "more pair"))) }
                </li>
            }
        </ul>
    }
}
