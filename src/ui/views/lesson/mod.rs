//! The lesson: one large figure and a few words, a click at a time.

mod bar;
mod descent;
mod fit;
mod keys;
mod lists;
mod material;
mod plane;
mod stage;
mod sum;
mod swaps;
mod terms;
mod theorems;
mod written;

use material::Material;
use web_sys::Element;
use yew::prelude::*;

use crate::orbits::Count;
use crate::teaching::Audience;
use crate::teaching::lesson::{Scene, clicks};
use crate::ui::inputs::Inputs;
use crate::ui::platform::full_screen::{set_full_screen, use_is_presenting};
use crate::ui::platform::jobs::{Job, use_job};
use crate::ui::platform::pinch::use_is_pinched;
use crate::ui::platform::theme::Theme;
use crate::ui::platform::wake_lock::use_wake_lock;
use crate::ui::state::lesson::{Action, Place};
use crate::ui::state::{Input, Links, Listed};
use crate::ui::widgets::*;
use crate::worker::queries::{PageOf, SampleOf, TermAt};

/// More y-orbits than these never fit on a slide.
const MOST_Y_ORBITS: usize = 24;
/// With more y-orbits than these on the plane, the points would overlap.
const MOST_DRAWN: u64 = 15;

#[derive(PartialEq, Properties)]
pub struct LessonProps {
    pub listed: Listed,
    /// Never answered for a student who is practising this n.
    pub count: Job<Count>,
    pub place: Place,
    pub is_blank: bool,
    pub audience: Audience,
    pub theme: Theme,
    pub links: Links,
    pub inputs: Inputs,
    pub on_keys: Callback<bool>,
}

#[component]
pub fn LessonView(props: &LessonProps) -> Html {
    let LessonProps {
        ref listed,
        place,
        audience,
        ref inputs,
        ..
    } = *props;
    let radicand = &listed.radicand;
    let n = listed.n;
    let dispatch = &inputs.dispatch;
    let root = use_node_ref();
    let slide = use_node_ref();
    let stage = use_node_ref();
    let clicks = use_memo((n, place.term, audience), |_| {
        clicks(radicand, place.term, audience)
    });
    let position = place.position_in(&clicks);
    let click = clicks[position];

    let most_listed = fit::use_most_listed(&root, &stage, (n, click.name()));
    let material = use_material(props, click.scene, most_listed);
    use_effect_with((slide.clone(), click.name()), |(slide, _)| {
        if let Some(slide) = slide.cast::<Element>() {
            slide.set_scroll_top(0);
        }
    });

    keys::use_lesson_keys(&root, &slide, dispatch);
    // On a page that a pinch has enlarged, one finger pans.
    let is_pinched = use_is_pinched();
    let swipes = keys::use_swipes(dispatch.with(Action::Step));
    let swipes = (!is_pinched).then_some(swipes);
    use_presenting();

    let caption = click.caption(&material.findings());
    let bar = bar::bar(&bar::BarProps {
        n: n.get(),
        clicks,
        position,
        theme: props.theme,
        href: props.links.here(),
        inputs: inputs.clone(),
        on_keys: props.on_keys.clone(),
    });
    let class = classes!(
        "slide",
        stage::is_wide(click.scene).then_some("wide"),
        is_pinched.then_some("pinched")
    );
    html! {
        <main class="lesson" ref={root}>
            if props.is_blank {
                <button
                    type="button"
                    class="blank"
                    data-testid="blank"
                    aria-label="The screen is blank. Show the slide"
                    onclick={dispatch.on(Action::ToggleBlank)}
                />
            }
            <section
                {class}
                ref={slide}
                data-testid="slide"
                data-value={click.chapter().key()}
                onpointerdown={swipes.clone()}
                onpointerup={swipes}
            >
                <div class="words" aria-live="polite">
                    <h1>{ prose(caption.title) }</h1>
                    { written::words(&caption.blocks) }
                </div>
                <div class="stage" ref={stage}>
                    { stage::figure(click.scene, &caption.blocks, &material) }
                    { job_notice("Working", &material.statuses()) }
                </div>
            </section>
            { inputs.notice(Input::N) }
            { inputs.notice(Input::Address) }
            { bar }
        </main>
    }
}

/// Asks the workers for what `scene` is drawn from.
#[hook]
fn use_material(props: &LessonProps, scene: Scene, most_listed: usize) -> Material {
    let n = props.listed.n;
    let sample = use_job(Some(SampleOf {
        n,
        most: MOST_DRAWN,
    }));
    let first_page = use_job(Some(PageOf::first(n, MOST_Y_ORBITS)));
    let worked = use_job(scene.term().map(|i| TermAt { n, i }));
    Material {
        n,
        radicand: props.listed.radicand.clone(),
        count: props.count.answer().copied(),
        count_status: props.count.status,
        sample,
        first_page,
        worked,
        audience: props.audience,
        links: props.links.clone(),
        most_listed,
    }
}

/// Keeps the screen awake in full screen, and ends full screen when the lesson is left.
#[hook]
fn use_presenting() {
    let is_presenting = use_is_presenting();
    use_wake_lock(is_presenting);
    use_effect_with((), |()| || set_full_screen(false));
}
