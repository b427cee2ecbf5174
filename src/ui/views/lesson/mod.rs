//! The lesson: one large figure and a few words, a click at a time.

mod bar;
mod fit;
mod lists;
mod material;
mod notes;
mod plane;
mod stage;
mod sum;
mod swipes;
mod terms;
mod theorems;
mod written;

use gloo_timers::callback::Timeout;
use material::{Sources, use_material};
use web_sys::Element;
use yew::prelude::*;

use crate::orbits::Count;
use crate::teaching::Audience;
use crate::teaching::lesson::{Scene, clicks};
use crate::teaching::walking::walk::Step;
use crate::ui::figures::hidden::hidden;
use crate::ui::inputs::Inputs;
use crate::ui::platform::browser::print;
use crate::ui::platform::full_screen::{set_full_screen, use_is_presenting};
use crate::ui::platform::jobs::Job;
use crate::ui::platform::pinch::use_is_pinched;
use crate::ui::platform::theme::Theme;
use crate::ui::platform::wake_lock::keep_awake;
use crate::ui::state::lesson::{Action, Place};
use crate::ui::state::{self, Input, Links, Listed, printing};
use crate::ui::widgets::*;

const LENGTHS: [&str; 2] = ["Whole lesson", "Ten-minute talk"];

#[derive(PartialEq, Properties)]
pub struct LessonProps {
    pub listed: Listed,
    /// `None` while it is secret.
    pub count: Option<Job<Count>>,
    /// Whether a room is guessing the answer.
    pub is_hidden: bool,
    pub place: Place,
    pub is_blank: bool,
    /// The moves that have been made on this slide.
    pub tried: Vec<Step>,
    /// If not, a set of worksheets is printed.
    pub prints_notes: bool,
    pub audience: Audience,
    pub theme: Theme,
    pub links: Links,
    pub inputs: Inputs,
    pub slide: NodeRef,
    pub n_input: NodeRef,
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
    let slide = props.slide.clone();
    let stage = use_node_ref();
    let clicks = use_memo((n, place.term, audience), |_| {
        clicks(radicand, place.term, audience)
    });
    let position = place.position_in(&clicks);
    let click = clicks[position];

    let most_listed = fit::use_most_listed(&root, &stage, (n, click.name()));
    let sources = Sources {
        listed: listed.clone(),
        count: props.count.clone(),
        tried: Some((props.tried.clone(), dispatch.with(state::Action::Try))),
    };
    let material = use_material(&sources, click.scene, most_listed);
    use_effect_with((slide.clone(), click.name()), |(slide, _)| {
        if let Some(slide) = slide.cast::<Element>() {
            slide.set_scroll_top(0);
        }
    });

    // On a page that a pinch has enlarged, one finger pans.
    let is_pinched = use_is_pinched();
    let swipes = swipes::use_swipes(dispatch.with(Action::Step));
    let swipes = (!is_pinched).then_some(swipes);
    use_presenting();

    let on_print = dispatch.with(|_| {
        // By then the notes have taken the place of any set of sheets.
        Timeout::new(0, print).forget();
        printing::Action::CloseSet
    });

    let findings = material.findings();
    let is_hidden = props.is_hidden && click.gives_answers();
    let mut caption = click.caption(&findings);
    if is_hidden {
        caption.title = click.chapter().title().to_owned();
        caption.blocks.clear();
        caption.description = None;
    }
    let printed = use_memo((clicks.clone(), props.is_hidden), |(clicks, is_hidden)| {
        let allowed = clicks
            .iter()
            .filter(|click| !(*is_hidden && click.gives_answers()));
        allowed.copied().collect()
    });
    let announcement = caption.announcement();
    let bar = bar::bar(&bar::BarProps {
        n: n.get(),
        clicks: clicks.clone(),
        position,
        theme: props.theme,
        href: props.links.here(),
        inputs: inputs.clone(),
        n_input: props.n_input.clone(),
        on_print: on_print.clone(),
    });
    let set_short = dispatch.with(Action::SetShort);
    let class = classes!(
        "slide",
        stage::is_wide(click.scene).then_some("wide"),
        is_pinched.then_some("pinched")
    );
    html! {
        <>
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
                    <div class="words">
                        <h1>{ prose(&caption.title) }</h1>
                        { written::words(&caption.blocks) }
                        if position == 0 && audience != Audience::Practising {
                            { switch("Length", LENGTHS, place.is_short, set_short) }
                        }
                    </div>
                    <div class="stage" ref={stage}>
                        if is_hidden {
                            { hidden(inputs.on_show_answer()) }
                        } else if click.scene == Scene::Onward {
                            { stage::onward(props.count.is_none(), &props.links, on_print) }
                        } else {
                            { stage::figure(click.scene, &caption.blocks, &material) }
                        }
                        <p class="unseen">
                            { text(speech(caption.description.unwrap_or_default())) }
                        </p>
                        { job_notice("Working", &material.statuses()) }
                    </div>
                </section>
                { inputs.notice(Input::N) }
                { inputs.notice(Input::Address) }
                { bar }
                { spoken(announcement) }
            </main>
            if props.prints_notes {
                <notes::Notes {sources} clicks={printed} />
            }
        </>
    }
}

/// Keeps the screen awake in full screen, and ends full screen when the lesson is left.
#[hook]
fn use_presenting() {
    let is_presenting = use_is_presenting();
    use_effect_with(is_presenting, |&is_presenting| {
        if is_presenting {
            keep_awake(true);
        }
        move || {
            if is_presenting {
                keep_awake(false);
            }
        }
    });
    use_effect_with((), |()| {
        || {
            keep_awake(false);
            set_full_screen(false);
        }
    });
}
