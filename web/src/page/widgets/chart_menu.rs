//! A chart's numbers as a table, and the chart as a file.

use leeway_charts::{Figure, Style};
use leeway_scenario::text::rounded;
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlCanvasElement};

use super::canvas::paint;
use crate::files;
use crate::notices::notices;
use crate::rest::later;

/// The size of a saved picture, in CSS pixels.
const PICTURE: [u32; 2] = [900, 560];
/// The most rows shown on the page. The CSV file has them all.
const MOST_ROWS: usize = 700;

/// A button that opens a chart's summary, table and downloads.
#[component]
pub fn ChartMenu(
    /// The chart.
    figure: Signal<Figure>,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let is_open = RwSignal::new(false);
    let contents = move || later(move |rest| (rest.chart_data)(figure, dialog));
    Effect::new(move |_| {
        dialog
            .get()
            .filter(|_| is_open.get())
            .map(|dialog| dialog.show_modal().is_ok())
    });
    let name = move || format!("Data of “{}”: table and downloads", figure.read().title);
    view! {
        <button class="chart-menu" aria-label=name title="Table and downloads" on:click=move |_| is_open.set(true)>"Data"</button>
        <dialog node_ref=dialog aria-label=name on:close=move |_| is_open.set(false)>{move || is_open.get().then(contents)}</dialog>
    }
}

/// What that dialog holds.
pub fn chart_data(figure: Signal<Figure>, dialog: NodeRef<html::Dialog>) -> AnyView {
    let notices = notices();
    let download = move |name: &'static str, save: fn(&Figure) -> Result<(), JsValue>| {
        let save = move |_| {
            save(&figure.read())
                .unwrap_or_else(|_| notices.warn("The browser did not allow the file to be saved."))
        };
        view! { <button on:click=save>"Save " {name}</button> }
    };
    let contents = move || {
        let figure = figure.get();
        let rows = figure.rows();
        let more = (rows.len() > MOST_ROWS).then(|| {
            format!(
                "The first {MOST_ROWS} of {} rows. The CSV file has them all.",
                rows.len()
            )
        });
        let row = |(name, values): (String, [Option<f64>; 2])| {
            let [x, y] = values.map(|value| value.map(|value| rounded(value, 5)));
            view! { <tr><td>{name}</td><td>{x}</td><td>{y}</td></tr> }
        };
        view! {
            <h2>{figure.title.clone()}</h2>
            <p>{figure.summary.clone()}</p>
            <div class="buttons">
                {download("SVG", |figure| files::save_text(&figure.title, "svg", "image/svg+xml", &figure.svg(PICTURE, Style::default())))}
                {download("PNG", save_png)}
                {download("CSV", |figure| files::save_text(&figure.title, "csv", "text/csv", &figure.csv()))}
                <button class="primary" on:click=move |_| dialog.get().iter().for_each(|dialog| dialog.close())>"Close"</button>
            </div>
            <div class="scroll" tabindex="0" role="group" aria-label="The chart's numbers">
                <table>
                    <thead><tr>{figure.headers().map(|header| view! { <th>{header.to_owned()}</th> })}</tr></thead>
                    <tbody>{rows.into_iter().take(MOST_ROWS).map(row).collect_view()}</tbody>
                </table>
            </div>
            <p class="hint">{more}</p>
        }
    };
    contents.into_any()
}

fn save_png(figure: &Figure) -> Result<(), JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let (size, style, title) = (
        PICTURE.map(f64::from),
        Style::default(),
        figure.title.clone(),
    );
    paint(
        &canvas,
        figure,
        &figure.frame(size, style),
        size,
        style,
        2.0,
    );
    canvas.to_blob(
        Closure::once_into_js(move |picture: Blob| files::save(&title, "png", &picture))
            .unchecked_ref(),
    )
}
