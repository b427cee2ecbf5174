//! The card that a marked word or a signature opens, in any view.

mod chosen;
mod hooks;

use yew::prelude::*;

use crate::teaching::meanings::{Facts, Meaning, words};
use crate::teaching::prose::markdown::{Block, BlockContent};
use crate::teaching::walking::walk::Step;
use crate::ui::state::explaining::{Action, OpenMeanings};
use crate::ui::state::{Dispatch, Links};
use crate::ui::widgets::*;

#[derive(PartialEq, Properties)]
pub struct MeaningsProps {
    pub open: OpenMeanings,
    pub facts: Facts,
    /// The moves that have been made on the card's tree.
    pub tried: Vec<Step>,
    pub links: Links,
    pub dispatch: Dispatch,
}

#[component]
pub fn Meanings(props: &MeaningsProps) -> Html {
    let MeaningsProps {
        facts, dispatch, ..
    } = props;
    let meaning = props.open.on_show();
    let card = use_node_ref();
    hooks::use_marked_words(&card, meaning.is_some(), dispatch);
    let dock = use_node_ref();
    hooks::use_card(&dock, &card, meaning);
    let orbit = chosen::use_orbit(meaning, facts, &props.tried, &props.links, dispatch);
    let worked = meaning.map(|meaning| meaning.worked(facts));
    let back = button("←", dispatch.on(Action::Back)).named("Back to the last meaning");
    html! {
        <aside class="dock" aria-label="Meanings" ref={dock}>
            if let Some((meaning, worked)) = meaning.zip(worked.as_ref()) {
                // Not a dialog: Orca would read all of that out, without its marked words.
                <section
                    class={classes!("meaning", orbit.tree.is_some().then_some("with-tree"))}
                    ref={card}
                    tabindex="-1"
                    aria-label={speech(&worked.title)}
                    data-testid="meaning"
                    data-value={meaning.name()}
                >
                    <div class="title">
                        if props.open.has_way_back() {
                            { back }
                        }
                        <h2>
                            { prose(&worked.title) }
                        </h2>
                        { button("×", dispatch.on(Action::Close)).named("Close") }
                    </div>
                    <ScrollBox class="explanation" subject={meaning.name()}>
                        { for worked.blocks.iter().map(block) }
                        { orbit.tree.unwrap_or_default() }
                        { orbit.onward.unwrap_or_else(|| way_to_proof(meaning, &props.links)) }
                    </ScrollBox>
                    { orbit.moves.unwrap_or_default() }
                </section>
            }
            { spoken(worked.map(|worked| worked.announcement())) }
        </aside>
    }
}

fn block(block: &Block) -> Html {
    let class = match block.content {
        BlockContent::Formula(_) => Some("displayed"),
        _ => block.is_quoted.then_some("instance"),
    };
    html! { <p {class}>{ prose(words(block)) }</p> }
}

fn way_to_proof(meaning: Meaning, links: &Links) -> Html {
    html! {
        if let Some(href) = meaning.slide().and_then(|slide| links.to_slide(slide)) {
            <p class="onward">{ link("See it in the lesson", href) }</p>
        }
    }
}
