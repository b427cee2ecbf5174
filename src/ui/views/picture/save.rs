//! The picture as a file.

use std::rc::Rc;

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, HtmlCanvasElement, HtmlImageElement, Url};
use yew::prelude::*;

use crate::geometry::files::Figure;
use crate::geometry::files::picture::{MOST_TIKZ_DOTS, figure};
use crate::geometry::plane::emphasis::OrbitPicture;
use crate::teaching::walking::walk::Walk;
use crate::ui::figures::drawing::save::{FigureFormat, save_figure, svg_blob};
use crate::ui::platform::browser::{create, save};
use crate::ui::widgets::*;

const PNG_DENSITY: f64 = 2.0;

#[derive(Clone, Copy, PartialEq)]
enum PictureFormat {
    Svg,
    Png,
    Tikz,
}

#[derive(Clone, PartialEq, Properties)]
pub struct SavePictureProps {
    pub n: u64,
    pub picture: Shared<OrbitPicture>,
    /// Whether the picture has only some of the orbits.
    pub is_sample: bool,
    /// Whether the picture has all its points, and is at rest.
    pub is_ready: bool,
    pub walk: Option<Rc<Walk>>,
}

#[component]
pub fn SavePicture(props: &SavePictureProps) -> Html {
    let has_failed = use_state_eq(|| false);
    let (saved, setter) = (props.clone(), has_failed.setter());
    let save = move |format| spawn_local(save_as(format, saved.clone(), setter.clone()));
    let on_save = use_saving(props.is_ready, save.into());
    let offer = |label: &str, format: PictureFormat| {
        let onclick = on_save
            .as_ref()
            .map(|on_save| on_save.reform(move |_| format));
        let is_first = format == PictureFormat::Svg;
        format_button("Save this picture", label, is_first, onclick)
    };
    html! {
        <div class="downloads">
            <div class="row">
                { offer("SVG", PictureFormat::Svg) }
                { offer("PNG", PictureFormat::Png) }
                { offer("TikZ", PictureFormat::Tikz) }
            </div>
            if *has_failed {
                <span role="alert">{ text("This browser would not make the file.") }</span>
            }
        </div>
    }
}

async fn save_as(format: PictureFormat, props: SavePictureProps, has_failed: UseStateSetter<bool>) {
    let most_dots = if format == PictureFormat::Tikz {
        MOST_TIKZ_DOTS
    } else {
        usize::MAX
    };
    let figure = figure(
        props.n,
        &props.picture,
        props.walk.as_deref(),
        props.is_sample,
        most_dots,
    );
    let outcome = match format {
        PictureFormat::Svg => save_figure(&figure, FigureFormat::Svg),
        PictureFormat::Tikz => save_figure(&figure, FigureFormat::Tikz),
        PictureFormat::Png => {
            let name = format!("{}.png", figure.name);
            png(&figure).await.and_then(|file| save(&file, &name))
        }
    };
    has_failed.set(outcome.is_err());
}

async fn png(figure: &Figure) -> Result<Blob, JsValue> {
    let image = create::<HtmlImageElement>("img")?;
    let url = Url::create_object_url_with_blob(&svg_blob(figure)?)?;
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url)?;
    decoded?;
    let canvas = create::<HtmlCanvasElement>("canvas")?;
    let context = context_at(
        &canvas,
        figure.width().ceil(),
        figure.height().ceil(),
        PNG_DENSITY,
    )
    .ok_or(JsValue::NULL)?;
    context.draw_image_with_html_image_element(&image, 0.0, 0.0)?;
    JsFuture::from(Promise::new(&mut |resolve, reject| {
        canvas
            .to_blob(&resolve)
            .unwrap_or_else(|cause| drop(reject.call1(&JsValue::NULL, &cause)));
    }))
    .await?
    .dyn_into()
}
