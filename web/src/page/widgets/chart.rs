//! A figure on the page, with its read-out and its handle.

use leeway_charts::{Figure, Point};
use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::Element;

use super::canvas::{Screen, follow_size, paint};
use super::chart_menu::ChartMenu;

/// A chart that fills its box.
#[component]
pub fn Chart(
    /// What to draw.
    #[prop(into)]
    figure: Signal<Figure>,
    /// What the handle is called, and what to do when it is moved to a point.
    #[prop(optional)]
    handle: Option<(&'static str, Callback<Point>)>,
) -> impl IntoView {
    let screen: Screen = expect_context();
    let (plot, canvas, grip) =
        (NodeRef::<html::Div>::new(), NodeRef::<html::Canvas>::new(), NodeRef::<html::Button>::new());
    let size = RwSignal::new([0.0; 2]);
    let frame = Memo::new(move |_| figure.read().frame(size.get(), screen.style.get()));
    Effect::new(move |_| plot.get().map(|plot| follow_size(plot.into(), size)));
    Effect::new(move || {
        if let Some(canvas) = canvas.get().filter(|_| size.get()[0] > 0.0) {
            paint(&canvas, &figure.read(), &frame.read(), size.get(), screen.style.get(), screen.scale.get());
        }
    });

    let pointer = RwSignal::new(None::<Point>);
    let dragging = RwSignal::new(false);
    let pixel = move |event: &ev::MouseEvent| {
        let corner = plot.get_untracked().map(|plot| plot.get_bounding_client_rect());
        corner.map_or([0.0; 2], |corner| {
            [f64::from(event.client_x()) - corner.left(), f64::from(event.client_y()) - corner.top()]
        })
    };
    let move_to = move |point: Point| {
        let snapped = figure.with_untracked(|figure| [0, 1].map(|axis| figure.axes[axis].snap(point[axis])));
        handle.inspect(|(_, moved)| moved.run(snapped));
    };
    // A finger drags only the handle itself, so that the rest of the chart still scrolls the page. A tap moves it.
    let press = move |event: ev::PointerEvent| {
        let on_grip = event_target::<Element>(&event).class_list().contains("handle");
        let in_plot = frame.read_untracked().holds(pixel(&event)) && event.pointer_type() == "mouse";
        pointer.set(Some(pixel(&event)));
        if handle.is_some() && event.button() == 0 && (on_grip || in_plot) {
            event.prevent_default();
            dragging.set(true);
            plot.get_untracked().map(|plot| plot.set_pointer_capture(event.pointer_id()));
            grip.get_untracked().map(|grip| grip.focus());
            if !on_grip {
                move_to(frame.get_untracked().point(pixel(&event)));
            }
        }
    };
    let glide = move |event: ev::PointerEvent| {
        pointer.set(Some(pixel(&event)));
        if dragging.get_untracked() {
            move_to(frame.get_untracked().point(pixel(&event)));
        }
    };
    let lift = move |event: ev::PointerEvent| {
        if !dragging.get_untracked() && event.pointer_type() != "mouse" && frame.read_untracked().holds(pixel(&event)) {
            move_to(frame.get_untracked().point(pixel(&event)));
        }
        dragging.set(false);
    };
    let leave = move |_: ev::PointerEvent| {
        dragging.set(false);
        pointer.set(None);
    };
    let nudge = move |event: ev::KeyboardEvent| {
        let (axis, direction) = match event.key().as_str() {
            "ArrowLeft" => (0, -1.0),
            "ArrowRight" => (0, 1.0),
            "ArrowDown" => (1, -1.0),
            "ArrowUp" => (1, 1.0),
            _ => return,
        };
        event.prevent_default();
        let (point, scale) = figure.with_untracked(|figure| (figure.handle, figure.axes[axis].clone()));
        if let Some((mut point, (_, moved))) = point.zip(handle) {
            point[axis] =
                scale.snap(point[axis] + direction * scale.grain() * if event.shift_key() { 1.0 } else { 10.0 });
            moved.run(point);
        }
    };
    let grip_at = Memo::new(move |_| {
        figure.read().handle.map(|point| frame.read().pixel(point)).filter(|at| frame.read().holds(*at))
    });
    let grip_view = handle.map(|(name, _)| {
        let place = move || {
            let figure = figure.read();
            let [x, y] = [0, 1].map(|axis| figure.axes[axis].write(figure.handle.unwrap_or_default()[axis]));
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
                on:keydown=nudge
            />
        }
    });
    let readout = move || {
        let [x, y] = pointer.get().filter(|at| !dragging.get() && frame.read().holds(*at))?;
        let lines = figure.read().readout(frame.read().point([x, y]));
        Some(view! {
            <div class="readout" class:left={x > size.get()[0] / 2.0} class:up={y > size.get()[1] / 2.0} style:left=format!("{x}px") style:top=format!("{y}px")>
                {lines.into_iter().map(|line| view! { <div>{line}</div> }).collect_view()}
            </div>
        })
    };
    view! {
        <figure class="chart">
            <div class="plot" node_ref=plot on:pointerdown=press on:pointermove=glide on:pointerup=lift on:pointercancel=leave on:pointerleave=leave>
                <canvas node_ref=canvas role="img" aria-label=move || figure.with(|figure| format!("{}. {}", figure.title, figure.summary)) />
                {grip_view}
                {readout}
            </div>
            <ChartMenu figure />
        </figure>
    }
}
