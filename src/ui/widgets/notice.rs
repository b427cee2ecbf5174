//! What is said about input.

use yew::prelude::*;

use super::controls::button;
use super::text::text;

/// The label of a button, and what it does.
type Offer = (String, Callback<MouseEvent>);

/// A refused field names `id` as its description.
pub fn refusal_notice(id: Option<String>, message: &str, offers: Vec<Offer>) -> Html {
    html! {
        <div {id} class="problem row" role="alert" data-testid="problem">
            { message_with_offers(message, offers) }
        </div>
    }
}

/// About input that was taken.
pub fn remark_notice(message: &str, offers: Vec<Offer>) -> Html {
    html! { <div class="reading row" role="status">{ message_with_offers(message, offers) }</div> }
}

fn message_with_offers(message: &str, offers: Vec<Offer>) -> Html {
    let offer = |(label, onclick): Offer| button(label, onclick);
    html! { <>{ text(message) }{ for offers.into_iter().map(offer) }</> }
}
