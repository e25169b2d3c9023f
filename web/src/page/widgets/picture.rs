//! Saving a chart as a picture of a chosen size, or as its numbers.

use leeway_catalogue::say;
use leeway_charts::{Figure, Sheet};
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlCanvasElement};

use super::canvas::paint;
use super::{Binding, Number, number_field, numbered, select};
use crate::files;

/// A PNG's pixels to each CSS pixel: the 300 to the inch that journals ask for.
const PNG_SCALE: f64 = 300.0 / 96.0;
/// The longest side of a PNG. Phones refuse a larger canvas.
const MOST_PIXELS: f64 = 4096.0;
/// The width of the preview's canvas, which is sharp at any size that a dialog has.
const PREVIEW_PIXELS: f64 = 1400.0;
const SHEETS: [Sheet; 3] = [Sheet::COLUMN, Sheet::PAGE, Sheet::SLIDE];

type Save = fn(&Figure, &Sheet) -> Result<(), JsValue>;

/// The choice of size, a preview, and a button for each format.
pub fn picture_export(figure: Signal<Figure>) -> AnyView {
    let sheet = RwSignal::new(Sheet::default());
    let has_failed = RwSignal::new(false);
    let save_button = move |format: &str, save: Save| {
        let download = move |_| has_failed.set(save(&figure.read(), &sheet.read()).is_err());
        view! { <button on:click=download>{say!(data_save_as, format)}</button> }
    };
    view! {
        <div class="sizes">
            {size_menu(sheet)}
            {number_field(say!(picture_width), measure(sheet, 0))}
            {number_field(say!(picture_height), measure(sheet, 1))}
            {number_field(say!(picture_type), measure(sheet, 2))}
        </div>
        <div class="buttons">
            {save_button("SVG", save_svg)} {save_button("PNG", save_png)}
            {save_button("CSV", save_csv)}
            <span class="fault" role="status">
                {move || has_failed.get().then(|| say!(file_not_saved))}
            </span>
        </div>
        {preview(figure, sheet)}
    }
    .into_any()
}

fn size_menu(sheet: RwSignal<Sheet>) -> AnyView {
    let position = Memo::new(move |_| {
        let position = SHEETS.iter().position(|usual| *usual == sheet.get());
        position.unwrap_or(SHEETS.len()).to_string()
    });
    let choose = Callback::new(move |position: String| {
        if let Some(usual) = position.parse().ok().and_then(|at: usize| SHEETS.get(at)) {
            sheet.set(*usual);
        }
        Ok(())
    });
    let names = numbered([
        say!(picture_column),
        say!(picture_page),
        say!(picture_slide),
        say!(picture_custom),
    ]);
    select(
        say!(picture_size),
        Binding::derived(position, choose),
        names,
    )
}

/// The sheet's width (0), height (1) or size of type (2).
fn measure(sheet: RwSignal<Sheet>, index: usize) -> Number {
    let measures = move || sheet.with(|sheet| [sheet.width, sheet.height, sheet.points]);
    let set = Callback::new(move |value: Option<f64>| {
        let mut all = measures();
        all[index] = value.unwrap_or_default();
        sheet.set(Sheet::new(all[0], all[1], all[2])?);
        Ok(())
    });
    Number::derived(Memo::new(move |_| Some(measures()[index])), set)
}

fn preview(figure: Signal<Figure>, sheet: RwSignal<Sheet>) -> AnyView {
    let canvas = NodeRef::<html::Canvas>::new();
    Effect::new(move || {
        let Some(canvas) = canvas.get() else { return };
        let sheet = sheet.get();
        let [width, height] = sheet.size();
        let scale = PREVIEW_PIXELS / width.max(height);
        paint_sheet(&canvas, &figure.read(), &sheet, scale);
    });
    view! { <canvas class="preview" node_ref=canvas role="img" aria-label=say!(picture_preview) /> }
        .into_any()
}

fn paint_sheet(canvas: &HtmlCanvasElement, figure: &Figure, sheet: &Sheet, scale: f64) {
    let frame = figure.frame(sheet.size(), sheet.style());
    paint(canvas, figure, &frame, sheet.size(), sheet.style(), scale);
}

fn save_svg(figure: &Figure, sheet: &Sheet) -> Result<(), JsValue> {
    let svg = figure.on_sheet(sheet);
    files::save_text(&figure.title, "svg", "image/svg+xml", &svg)
}

fn save_csv(figure: &Figure, _: &Sheet) -> Result<(), JsValue> {
    files::save_text(&figure.title, "csv", "text/csv", &figure.csv())
}

fn save_png(figure: &Figure, sheet: &Sheet) -> Result<(), JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let [width, height] = sheet.size();
    let scale = PNG_SCALE.min(MOST_PIXELS / width.max(height));
    paint_sheet(&canvas, figure, sheet, scale);
    let title = figure.title.clone();
    let save = Closure::once_into_js(move |picture: Blob| files::save(&title, "png", &picture));
    canvas.to_blob(save.unchecked_ref())
}
