//! Painting a figure on a canvas at the screen's own resolution, and the style that all charts
//! share.

use leeway_charts::{Figure, Frame, SUBPIXELS, Style};
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ResizeObserver};

/// How charts look, and the screen's pixels to each CSS pixel.
#[derive(Clone, Copy)]
pub struct Screen {
    pub style: Signal<Style>,
    pub scale: RwSignal<f64>,
}

/// Makes charts follow the system's colours and the screen's resolution.
pub fn provide_chart_style(large: Signal<bool>) {
    let dark = RwSignal::new(false);
    let scale = RwSignal::new(1.0);
    if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
        dark.set(query.matches());
        let watched = query.clone();
        let changed = Closure::<dyn Fn()>::new(move || dark.set(watched.matches()));
        query.set_onchange(Some(changed.into_js_value().unchecked_ref()));
    }
    follow_resolution(scale);
    provide_context(Screen {
        style: Signal::derive(move || Style::new(dark.get(), large.get())),
        scale,
    });
}

/// A window changes resolution when it is zoomed or moved to another screen.
fn follow_resolution(scale: RwSignal<f64>) {
    let now = window().device_pixel_ratio();
    scale.set(now);
    if let Ok(Some(query)) = window().match_media(&format!("(resolution: {now}dppx)")) {
        let watched = query.clone();
        let changed = Closure::once_into_js(move || {
            watched.set_onchange(None);
            follow_resolution(scale);
        });
        query.set_onchange(Some(changed.unchecked_ref()));
    }
}

/// Keeps `size` equal to an element's, for as long as the current owner lives.
pub fn follow_size(element: Element, size: RwSignal<[f64; 2]>) {
    let watched = element.clone();
    let measure = Closure::<dyn Fn()>::new(move || {
        size.try_set([watched.client_width(), watched.client_height()].map(f64::from));
    });
    if let Ok(observer) = ResizeObserver::new(measure.as_ref().unchecked_ref()) {
        observer.observe(&element);
        let kept = StoredValue::new_local((observer, measure));
        on_cleanup(move || kept.with_value(|(observer, _)| observer.disconnect()));
    }
}

/// Paints a figure of `size` CSS pixels, with `scale` canvas pixels to each.
pub(super) fn paint(
    canvas: &HtmlCanvasElement,
    figure: &Figure,
    frame: &Frame,
    size: [f64; 2],
    style: Style,
    scale: f64,
) {
    let [width, height] = size.map(|side| (side * scale).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    if let Ok(Some(context)) = canvas.get_context("2d") {
        let context: CanvasRenderingContext2d = context.unchecked_into();
        context.set_line_join("round");
        // Plotters draws at whole coordinates, so figures are drawn large and scaled down here.
        let _ = context.set_transform(1.0 / SUBPIXELS, 0.0, 0.0, 1.0 / SUBPIXELS, 0.0, 0.0);
    }
    if let Some(mut backend) = CanvasBackend::with_canvas_object(canvas.clone()) {
        // A canvas refuses only shapes with no size, which there is no need to draw.
        let _ = figure.draw(&mut backend, frame, style, scale);
    }
}
