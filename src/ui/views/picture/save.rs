//! The picture as a file, in the colours on screen.

use std::rc::Rc;

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, HtmlCanvasElement, HtmlImageElement, Url};
use yew::prelude::*;

use super::Shared;
use crate::geometry::path::Px;
use crate::geometry::scene::Scene;
use crate::ui::figures::plane::{layers, outlines};
use crate::ui::platform::browser::{blob, create, css_colour, save};
use crate::ui::widgets::*;

const PNG_DENSITY: f64 = 2.0;

#[derive(PartialEq, Properties)]
pub struct SaveButtonsProps {
    pub n: u64,
    pub scene: Shared<Scene>,
}

#[component]
pub fn SaveButtons(props: &SaveButtonsProps) -> Html {
    let has_failed = use_state_eq(|| false);
    let saver = |as_png: bool| {
        let (n, scene, has_failed) = (props.n, props.scene.0.clone(), has_failed.setter());
        Callback::from(move |_| {
            let (scene, has_failed) = (scene.clone(), has_failed.clone());
            wasm_bindgen_futures::spawn_local(async move {
                has_failed.set(download(n, scene, as_png).await.is_err())
            });
        })
    };
    html! {
        <div class="row">
            { button("Save as SVG", saver(false)) }
            { button("Save as PNG", saver(true)) }
            if *has_failed { <span role="alert">{ text("This browser would not make the file.") }</span> }
        </div>
    }
}

async fn download(n: u64, scene: Rc<Scene>, as_png: bool) -> Result<(), JsValue> {
    let svg = blob(&Array::of1(&svg_text(n, &scene).into()), "image/svg+xml")?;
    if as_png {
        save(&png(&svg, &scene).await?, &format!("orbits-{n}.png"))
    } else {
        save(&svg, &format!("orbits-{n}.svg"))
    }
}

async fn png(svg: &Blob, scene: &Scene) -> Result<Blob, JsValue> {
    let (image, url) = (create::<HtmlImageElement>("img")?, Url::create_object_url_with_blob(svg)?);
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url)?;
    decoded?;
    let canvas = create::<HtmlCanvasElement>("canvas")?;
    let context =
        context_at(&canvas, scene.view.width, scene.view.height, PNG_DENSITY).ok_or(JsValue::NULL)?;
    context.draw_image_with_html_image_element(&image, 0.0, 0.0)?;
    JsFuture::from(Promise::new(&mut |resolve, reject| {
        canvas.to_blob(&resolve).unwrap_or_else(|cause| drop(reject.call1(&JsValue::NULL, &cause)));
    }))
    .await?
    .dyn_into()
}

/// A file has no style worked, so each layer carries its own paint.
fn svg_text(n: u64, scene: &Scene) -> String {
    let [paper, ink, line, rule, accent, wash] =
        ["--card", "--ink", "--line", "--rule", "--accent", "--wash"].map(css_colour);
    let (width, height) = (Px(scene.view.width), Px(scene.view.height));
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="{}">"#,
        scene.view_box()
    );
    svg += &format!(
        r#"<title>Orbits of the modular group for n = {n}</title><rect width="100%" height="100%" fill="{paper}"/>"#
    );
    for (layer, path) in layers(scene) {
        let (fill, stroke, more) = match layer {
            "inside" => (wash.as_str(), "none", ""),
            "crossings" => ("none", rule.as_str(), ""),
            "squeeze" => ("none", line.as_str(), r#" stroke-dasharray="5 5""#),
            "sides" => ("none", accent.as_str(), r#" stroke-width="2""#),
            _ => ("none", line.as_str(), ""),
        };
        svg += &format!(r#"<path fill="{fill}" stroke="{stroke}"{more} d="{path}"/>"#);
    }
    let colours = palette::resolved();
    for (colour, path) in outlines(scene) {
        svg += &format!(r#"<path fill="none" stroke="{}" d="{path}"/>"#, colours[colour]);
    }
    for (colour, fill) in colours.iter().enumerate() {
        let dots = scene.dots.iter().filter(|dot| dot.colour == colour);
        let shapes: String = dots.map(|dot| dot.mark().path()).collect();
        svg += &format!(r#"<path fill="{fill}" d="{shapes}"/>"#);
    }
    for (at, name) in &scene.labels {
        let (x, y) = (Px(at.x), Px(at.y + 6.0));
        svg += &format!(
            r#"<text x="{x}" y="{y}" fill="{ink}" font-family="serif" font-size="18" text-anchor="middle">{name}</text>"#
        );
    }
    svg + "</svg>\n"
}
