//! A chart's numbers as a table, and the chart as a file.

use leeway_catalogue::say;
use leeway_charts::{Figure, Style};
use leeway_scenario::text::rounded;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlCanvasElement};

use super::canvas::paint;
use super::dialog::Dialog;
use super::text::named_table;
use crate::deferred::later;
use crate::files;
use crate::notices::notices;

/// The size of a saved picture, in CSS pixels.
const PICTURE: [u32; 2] = [900, 560];
/// A PNG's pixels to each CSS pixel, so that it is sharp in print.
const PNG_SCALE: f64 = 2.0;
/// The most rows shown on the page. The CSV file has them all.
const MOST_ROWS: usize = 700;
const DIGITS: usize = 5;

type Save = fn(&Figure) -> Result<(), JsValue>;

/// A button that opens a chart's summary, table and downloads.
#[component]
pub fn ChartMenu(
    /// The chart.
    figure: Signal<Figure>,
) -> impl IntoView {
    let dialog = Dialog::default();
    let name = Signal::derive(move || say!(data_of_chart, title = figure.read().title));
    let contents = move || later(move |deferred| (deferred.chart_data)(figure, dialog));
    view! {
        <button
            class="chart-menu"
            aria-label=name
            title=say!(data_tooltip)
            on:click=move |_| dialog.open()
        >
            {say!(data_button)}
        </button>
        {dialog.view(name, contents)}
    }
}

/// What that dialog holds.
pub fn chart_data(figure: Signal<Figure>, dialog: Dialog) -> AnyView {
    view! {
        <h2>{move || figure.read().title.clone()}</h2>
        <p>{move || figure.read().summary.clone()}</p>
        <div class="buttons">
            {save_button(figure, "SVG", save_svg)}
            {save_button(figure, "PNG", save_png)}
            {save_button(figure, "CSV", save_csv)}
            {dialog.close_button()}
        </div>
        {move || numbers(&figure.read())}
    }
    .into_any()
}

fn numbers(figure: &Figure) -> AnyView {
    let all = figure.rows();
    let count = all.len();
    let more = (count > MOST_ROWS).then(|| say!(data_more_rows, shown = MOST_ROWS, count));
    let rows = all.into_iter().take(MOST_ROWS).map(|(series, values)| {
        let [x, y] = values.map(|value| value.map(|value| rounded(value, DIGITS)));
        vec![series, x.unwrap_or_default(), y.unwrap_or_default()]
    });
    view! {
        {named_table(say!(data_table), &figure.column_names(), rows.collect())}
        <p class="hint">{more}</p>
    }
    .into_any()
}

fn save_button(figure: Signal<Figure>, format: &str, save: Save) -> AnyView {
    let notices = notices();
    let download = move |_| {
        if save(&figure.read()).is_err() {
            notices.warn(say!(file_not_saved));
        }
    };
    view! { <button on:click=download>{say!(data_save_as, format)}</button> }.into_any()
}

fn save_svg(figure: &Figure) -> Result<(), JsValue> {
    let svg = figure.svg(PICTURE, Style::default());
    files::save_text(&figure.title, "svg", "image/svg+xml", &svg)
}

fn save_csv(figure: &Figure) -> Result<(), JsValue> {
    files::save_text(&figure.title, "csv", "text/csv", &figure.csv())
}

fn save_png(figure: &Figure) -> Result<(), JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let size = PICTURE.map(f64::from);
    let style = Style::default();
    let frame = figure.frame(size, style);
    paint(&canvas, figure, &frame, size, style, PNG_SCALE);
    let title = figure.title.clone();
    let save = Closure::once_into_js(move |picture: Blob| files::save(&title, "png", &picture));
    canvas.to_blob(save.unchecked_ref())
}
