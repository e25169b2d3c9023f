//! A figure on the page, with its read-out and its handle.

use leeway_charts::{Figure, Point};
use leptos::html;
use leptos::prelude::*;

use super::canvas::{Screen, follow_size, paint};
use super::chart_menu::ChartMenu;
use super::gestures::{Gestures, Zoom};

/// A chart that fills its box.
#[component]
pub fn Chart(
    /// What to draw.
    #[prop(into)]
    figure: Signal<Figure>,
    /// What the handle is called, and what to do when it is moved to a point.
    #[prop(optional_no_strip)]
    handle: Option<(&'static str, Callback<Point>)>,
    /// Where the zoom is kept, if the chart can be zoomed.
    #[prop(optional_no_strip)]
    zoom: Option<Zoom>,
) -> impl IntoView {
    let screen: Screen = expect_context();
    let canvas = NodeRef::<html::Canvas>::new();
    let size = RwSignal::new([0.0; 2]);
    let frame = Memo::new(move |_| figure.read().frame(size.get(), screen.style.get()));
    let gestures = Gestures::new(figure, frame, handle.map(|(_, moved)| moved), zoom);
    let Gestures { plot, grip, .. } = gestures;
    Effect::new(move |_| plot.get().map(|plot| follow_size(plot.into(), size)));
    Effect::new(move || {
        if let Some(canvas) = canvas.get().filter(|_| size.get()[0] > 0.0) {
            paint(
                &canvas,
                &figure.read(),
                &frame.read(),
                size.get(),
                screen.style.get(),
                screen.scale.get(),
            );
        }
    });

    let grip_at = Memo::new(move |_| {
        figure
            .read()
            .handle
            .map(|point| frame.read().pixel(point))
            .filter(|at| frame.read().holds(*at))
    });
    let grip_view = handle.map(|(name, _)| {
        let place = move || {
            let figure = figure.read();
            let [x, y] =
                [0, 1].map(|axis| figure.axes[axis].write(figure.handle.unwrap_or_default()[axis]));
            format!("{name}: {x}, {y}. Move it with the arrow keys.")
        };
        view! {
            <button
                class="handle"
                node_ref=grip
                aria-label=place
                hidden=move || grip_at.read().is_none()
                style:left=move || format!("{}px", grip_at.get().unwrap_or_default()[0])
                style:top=move || format!("{}px", grip_at.get().unwrap_or_default()[1])
                on:keydown=move |event| gestures.nudge(event)
            />
        }
    });
    let readout = move || {
        let [x, y] = gestures.hovered()?;
        let lines = figure.read().readout(frame.read().point([x, y]));
        Some(view! {
            <div class="readout" class:left={x > size.get()[0] / 2.0} class:up={y > size.get()[1] / 2.0} style:left=format!("{x}px") style:top=format!("{y}px")>
                {lines.into_iter().map(|line| view! { <div>{line}</div> }).collect_view()}
            </div>
        })
    };
    let zoom_buttons = move |zoom: Zoom| {
        view! {
            <div class="zoom">
                <button aria-label="Zoom in" on:click=move |_| gestures.zoom_by(2.0)>"+"</button>
                <button aria-label="Zoom out" disabled=move || !gestures.is_zoomed() on:click=move |_| gestures.zoom_by(0.5)>"−"</button>
                <button hidden=move || !gestures.is_zoomed() on:click=move |_| drop(zoom.set(None))>"All"</button>
            </div>
        }
    };
    view! {
        <figure class="chart" class:map=move || figure.with(|figure| figure.is_map && !figure.axes[1].is_blank)>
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
                <canvas node_ref=canvas role="img" aria-label=move || figure.with(|figure| format!("{}. {}", figure.title, figure.summary)) />
                {grip_view}
                {readout}
            </div>
            {zoom.map(zoom_buttons)}
            <ChartMenu figure />
        </figure>
    }
}
