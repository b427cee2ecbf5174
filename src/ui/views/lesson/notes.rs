//! What the lesson prints: its words and figures as notes.
//!
//! They are drawn only while they are printed, so they cost nothing until then, and their test
//! handles do not stand beside those of the slide.

use std::rc::Rc;

use yew::prelude::*;

use super::material::{Sources, use_material};
use super::{stage, terms, written};
use crate::teaching::lesson::notes::{Passage, passages};
use crate::teaching::lesson::{Click, Scene};
use crate::text::write::grouped;
use crate::ui::platform::drawing::draw_now;
use crate::ui::platform::jobs::{AtOnce, use_job};
use crate::ui::platform::printing::use_printing;
use crate::ui::platform::size::Size;
use crate::ui::widgets::*;
use crate::worker::queries::CountOf;

/// The most items of a list.
const MOST_LISTED: usize = 4;

#[derive(Clone, PartialEq, Properties)]
pub struct NotesProps {
    pub sources: Sources,
    pub clicks: Rc<Vec<Click>>,
}

#[component]
pub fn Notes(props: &NotesProps) -> Html {
    let at_once = use_state_eq(|| None);
    let setter = at_once.setter();
    use_printing(Callback::from(move |is_printing: bool| {
        setter.set(is_printing.then(AtOnce::default));
        draw_now();
    }));
    html! {
        <article class="notes">
            if let Some(context) = (*at_once).clone() {
                <ContextProvider<AtOnce> {context}>
                    <Chapters ..props.clone() />
                </ContextProvider<AtOnce>>
            }
        </article>
    }
}

#[component]
fn Chapters(props: &NotesProps) -> Html {
    let Sources { listed, count, .. } = &props.sources;
    let at_once = use_job(count.as_ref().map(|_| CountOf { n: listed.n.get() }));
    let sources = Sources {
        count: count.as_ref().and(Some(at_once)),
        tried: None,
        listed: listed.clone(),
    };
    let n = grouped(listed.n.get());
    let passages = passages(&props.clicks);
    let chapter = |passages: &[Passage]| {
        let titles = passages
            .iter()
            .map(|passage| passage.clicks[0].title_in_script());
        let chapter_title = passages[0].clicks[0].chapter().title();
        let previous_titles = [chapter_title].into_iter().chain(titles);
        let section = |(passage, previous_title): (&Passage, &str)| {
            let click = passage.clicks[0];
            let has_title =
                click.title_in_script() != previous_title || click.scene.term().is_some();
            html! { <Section sources={sources.clone()} passage={passage.clone()} {has_title} /> }
        };
        let mut sections = passages.iter().zip(previous_titles).map(section);
        html! {
            <>
                <div class="opening">
                    <h2>{ prose(chapter_title) }</h2>
                    { sections.next() }
                </div>
                { for sections }
            </>
        }
    };
    let chapters =
        passages.chunk_by(|one, next| one.clicks[0].chapter() == next.clicks[0].chapter());
    html! {
        <>
            <h1>{ prose(format!("The orbits of the modular group: notes for $n = {n}$")) }</h1>
            { for chapters.map(chapter) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SectionProps {
    sources: Sources,
    passage: Passage,
    has_title: bool,
}

#[component]
fn Section(props: &SectionProps) -> Html {
    let Passage { clicks, figure } = &props.passage;
    let material = use_material(&props.sources, clicks[clicks.len() - 1].scene, MOST_LISTED);
    let captions = clicks
        .iter()
        .map(|click| click.caption(&material.findings()));
    let mut captions: Vec<_> = captions.collect();
    // A slide's reminders repeat what the notes have said already.
    for caption in &mut captions {
        caption.blocks.retain(|block| !block.is_quoted);
    }
    let size = figure.and_then(size_on_paper);
    let drawing = figure.map(|scene| match scene {
        // The triangles that these fill in are in the notes already.
        Scene::Ask(i) => terms::products(&material, i, false),
        Scene::Answer(i) => terms::products(&material, i, true),
        _ => stage::figure(scene, &captions[captions.len() - 1].blocks, &material),
    });
    html! {
        <section class={classes!(size.map(|_| "beside"))}>
            <div class="passage">
                if props.has_title {
                    <h3>{ prose(&captions[0].title) }</h3>
                }
                { for captions.iter().map(|caption| written::words(&caption.blocks)) }
            </div>
            if let Some(drawing) = drawing {
                <div class="stage" style={size.map(style_of)}>
                    <ContextProvider<Size> context={size.unwrap_or_default()}>
                        { drawing }
                    </ContextProvider<Size>>
                </div>
            }
        </section>
    }
}

/// For the figures that fill their box.
fn size_on_paper(scene: Scene) -> Option<Size> {
    let (width, height) = match scene {
        Scene::Down(_) | Scene::Bottom(_) | Scene::Tree { .. } => (380.0, 280.0),
        _ if stage::is_wide(scene) => return None,
        _ => (300.0, 210.0),
    };
    Some(Size {
        width,
        height,
        em: 12.0,
    })
}

fn style_of(Size { width, height, .. }: Size) -> String {
    format!("--width:{width}px;--height:{height}px")
}
