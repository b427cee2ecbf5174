//! Walk's figures on paper and as files.

use std::rc::Rc;

use yew::prelude::*;

use crate::geometry::files::{Figure, picture, tree};
use crate::geometry::plane::seeds::Seed;
use crate::teaching::walking::walk::Walk;
use crate::ui::figures::drawing::printed::use_printed_figure;
use crate::ui::figures::drawing::save::{figure_offer, save_figure};
use crate::ui::figures::walk::tree::ink_of;
use crate::ui::widgets::*;

#[derive(Clone, PartialEq, Properties)]
pub struct FiguresProps {
    pub walk: Rc<Walk>,
    pub seeds: Shared<Vec<Seed>>,
    pub colour: Option<usize>,
    /// Whether the workers have found the seeds and the colour.
    pub is_ready: bool,
}

impl FiguresProps {
    fn plane(&self) -> Figure {
        let chosen = self.colour.map(|colour| Seed {
            element: self.walk.start(),
            colour,
        });
        picture::of_walk(&self.walk, &self.seeds, chosen)
    }

    fn diagram(&self) -> Figure {
        tree::around_number(&self.walk, ink_of(self.colour))
    }

    fn tree(&self) -> Figure {
        tree::around_base(self.walk.end(), ink_of(self.colour))
    }
}

#[component]
pub fn Printed(props: &FiguresProps) -> Html {
    let [for_plane, for_diagram] = [props.clone(), props.clone()];
    let plane = use_printed_figure(move || for_plane.plane());
    let diagram = use_printed_figure(move || for_diagram.diagram());
    html! { <>{ plane }{ diagram }</> }
}

#[component]
pub fn Saved(props: &FiguresProps) -> Html {
    let save = |figure: fn(&FiguresProps) -> Figure| {
        let props = props.clone();
        Callback::from(move |format| drop(save_figure(&figure(&props), format)))
    };
    let on_plane = use_saving(props.is_ready, save(FiguresProps::plane));
    let on_diagram = use_saving(props.is_ready, save(FiguresProps::diagram));
    let on_tree = use_saving(props.is_ready, save(FiguresProps::tree));
    html! {
        <div class="downloads" role="group" aria-label="Figures">
            { figure_offer("Save the plane", on_plane) }
            { figure_offer("Save this diagram", on_diagram) }
            { figure_offer("Save the orbit’s tree", on_tree) }
        </div>
    }
}
