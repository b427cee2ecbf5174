//! Small services of the browser.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, Document, Element, HtmlAnchorElement, HtmlElement, Url, Window,
};

/// Long enough for any browser to have begun the download.
const DOWNLOAD_URL_LIFE_MS: u32 = 30_000;

pub fn window() -> Window {
    web_sys::window().expect("the page runs in a window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

/// The query and the fragment, each with its mark. A saved copy has a fragment of its own, for
/// when the browser has none.
pub fn address_tail() -> String {
    let location = window().location();
    let saved = || {
        document()
            .get_element_by_id("app")?
            .get_attribute("data-address")
    };
    let fragment = location
        .hash()
        .ok()
        .filter(|hash| !hash.is_empty())
        .or_else(saved);
    location.search().unwrap_or_default() + &fragment.unwrap_or_default()
}

/// The whole address of this page, with `fragment` in place of its own. `None` unless the page is
/// on a web server: nobody else can open a path on a disk, and it may hold the reader's account
/// name.
pub fn url_of(fragment: &str) -> Option<String> {
    let current = window().location().href().ok()?;
    let page = current
        .split('#')
        .next()
        .filter(|page| page.starts_with("http"))?;
    Some(format!("{page}{fragment}"))
}

/// Opens the browser's dialog, once the page has been drawn again.
pub fn print() {
    Timeout::new(0, || drop(window().print())).forget();
}

/// Whether the page is in another's frame, whose scrolling and history are not ours to take.
pub fn is_embedded() -> bool {
    window()
        .parent()
        .ok()
        .flatten()
        .is_some_and(|parent| !js_sys::Object::is(&parent, &window()))
}

pub fn create<Kind: JsCast>(tag: &str) -> Result<Kind, JsValue> {
    Ok(document().create_element(tag)?.unchecked_into())
}

pub fn blob(parts: &Array, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_blob_sequence_and_options(parts, &options)
}

pub fn save(file: &Blob, name: &str) -> Result<(), JsValue> {
    let link = create::<HtmlAnchorElement>("a")?;
    let url = Url::create_object_url_with_blob(file)?;
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(DOWNLOAD_URL_LIFE_MS, move || {
        drop(Url::revoke_object_url(&url))
    })
    .forget();
    Ok(())
}

/// Whether the text reached the clipboard. Insecure pages have none, and frames may be denied it.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

#[wasm_bindgen]
extern "C" {
    /// In `static/boot.js`.
    #[wasm_bindgen(js_name = offlineCopyAt)]
    fn offline_copy_at(href: &str) -> Promise;
}

/// Saves the whole app as one file that opens at `href`.
pub async fn save_offline_copy(href: &str, name: &str) -> Result<(), JsValue> {
    let page = JsFuture::from(offline_copy_at(href)).await?;
    save(&blob(&Array::of1(&page), "text/html")?, name)
}

/// The value of a CSS custom property, for drawing where styles do not reach.
pub fn css_colour(name: &str) -> String {
    let style = document()
        .document_element()
        .and_then(|root| window().get_computed_style(&root).ok().flatten());
    style
        .and_then(|style| style.get_property_value(name).ok())
        .unwrap_or_default()
}

pub fn all_in(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else {
        return Vec::new();
    };
    (0..found.length())
        .filter_map(|index| found.get(index)?.dyn_into().ok())
        .collect()
}

pub fn matches_media(query: &str) -> bool {
    window()
        .match_media(query)
        .ok()
        .flatten()
        .is_some_and(|list| list.matches())
}

pub fn prefers_reduced_motion() -> bool {
    matches_media("(prefers-reduced-motion: reduce)")
}

/// Takes the focus from whatever has it.
pub fn blur() {
    if let Some(focused) = document().active_element() {
        drop(focused.unchecked_into::<HtmlElement>().blur());
    }
}
