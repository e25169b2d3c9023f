//! A figure on the page, with its read-out and its handle.

use leeway_catalogue::say;
use leeway_charts::Figure;
use leptos::html;
use leptos::prelude::*;

use super::canvas::{Screen, follow_size, paint};
use super::chart_menu::ChartMenu;
use super::gestures::{Gestures, Handle, Zoom};

/// How much one press of a button zooms.
const ZOOM_STEP: f64 = 2.0;

/// A chart that fills its box.
#[component]
pub fn Chart(
    /// What to draw.
    #[prop(into)]
    figure: Signal<Figure>,
    /// The point that can be dragged, if there is one.
    #[prop(optional_no_strip)]
    handle: Option<Handle>,
    /// Where the zoom is kept, if the chart can be zoomed.
    #[prop(optional_no_strip)]
    zoom: Option<Zoom>,
) -> impl IntoView {
    let Screen { style, scale } = expect_context();
    let canvas = NodeRef::<html::Canvas>::new();
    let size = RwSignal::new([0.0; 2]);
    let frame = Memo::new(move |_| figure.read().frame(size.get(), style.get()));
    let gestures = Gestures::new(figure, frame, handle, zoom);
    let plot = gestures.plot;
    Effect::new(move || {
        if let Some(plot) = plot.get() {
            follow_size(plot.into(), size);
        }
    });
    Effect::new(move || {
        let size = size.get();
        // A chart has no width until it is laid out, or while it is hidden.
        if let Some(canvas) = canvas.get().filter(|_| size[0] > 0.0) {
            let figure = figure.read();
            paint(
                &canvas,
                &figure,
                &frame.read(),
                size,
                style.get(),
                scale.get(),
            );
        }
    });
    let is_map = move || figure.with(|figure| figure.is_map && !figure.axes[1].is_blank);
    let description = move || {
        let figure = figure.read();
        say!(
            plot_description,
            title = figure.title,
            summary = figure.summary
        )
    };
    view! {
        <figure class="chart" class:map=is_map>
            <div
                class="plot"
                class:zoomed=move || gestures.is_zoomed()
                node_ref=plot
                on:pointerdown=move |event| gestures.press(event)
                on:pointermove=move |event| gestures.glide(event)
                on:pointerup=move |_| gestures.lift()
                on:pointercancel=move |_| gestures.leave()
                on:pointerleave=move |_| gestures.leave()
                on:wheel=move |event| gestures.wheel(event)
            >
                <canvas node_ref=canvas role="img" aria-label=description />
                {handle.map(|handle| grip(handle, gestures))}
                {move || readout(gestures, size)}
            </div>
            {zoom.map(|zoom| zoom_buttons(zoom, gestures))}
            <ChartMenu figure />
        </figure>
    }
}

/// A small chart among controls.
pub fn inset_chart(figure: Memo<Option<Figure>>) -> AnyView {
    let figure = Signal::derive(move || figure.get().unwrap_or_default());
    view! { <div class="inset"><Chart figure /></div> }.into_any()
}

/// The button that lies over the handle, so that it can take the focus and be moved by keys.
fn grip(handle: Handle, gestures: Gestures) -> AnyView {
    let Gestures { figure, frame, .. } = gestures;
    let pixel = Memo::new(move |_| {
        let frame = frame.read();
        let pixel = frame.pixel(figure.read().handle?);
        frame.holds(pixel).then_some(pixel)
    });
    let label = move || {
        let figure = figure.read();
        let point = figure.handle.unwrap_or_default();
        let [x, y] = [0, 1].map(|axis| figure.axes[axis].write(point[axis]));
        say!(plot_handle, name = (handle.name)(), x, y)
    };
    view! {
        <button
            class="handle"
            node_ref=gestures.grip
            aria-label=label
            hidden=move || pixel.read().is_none()
            style:left=move || format!("{}px", pixel.get().unwrap_or_default()[0])
            style:top=move || format!("{}px", pixel.get().unwrap_or_default()[1])
            on:keydown=move |event| gestures.nudge(event)
        />
    }
    .into_any()
}

/// The values under the pointer, on the side of it that has more room.
fn readout(gestures: Gestures, size: RwSignal<[f64; 2]>) -> Option<AnyView> {
    let [x, y] = gestures.hovered()?;
    let [width, height] = size.get();
    let point = gestures.frame.read().point([x, y]);
    let lines = gestures.figure.read().readout(point);
    let readout = view! {
        <div
            class="readout"
            class:left={x > width / 2.0}
            class:up={y > height / 2.0}
            style:left=format!("{x}px")
            style:top=format!("{y}px")
        >
            {lines.into_iter().map(|line| view! { <div>{line}</div> }).collect_view()}
        </div>
    };
    Some(readout.into_any())
}

fn zoom_buttons(zoom: Zoom, gestures: Gestures) -> AnyView {
    view! {
        <div class="zoom">
            <button aria-label=say!(plot_zoom_in) on:click=move |_| gestures.zoom_by(ZOOM_STEP)>
                "+"
            </button>
            <button
                aria-label=say!(plot_zoom_out)
                disabled=move || !gestures.is_zoomed()
                on:click=move |_| gestures.zoom_by(1.0 / ZOOM_STEP)
            >
                "−"
            </button>
            <button hidden=move || !gestures.is_zoomed() on:click=move |_| drop(zoom.set(None))>
                {say!(plot_zoom_all)}
            </button>
        </div>
    }
    .into_any()
}
