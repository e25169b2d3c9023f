//! The page. Data flows one way: input → scenario → worker → report → charts.
//!
//! The solver's worker runs this same module, so that what both need is downloaded and compiled
//! once.

mod address;
mod app;
mod charts;
mod deferred;
mod dialogs;
mod editors;
mod files;
mod import;
mod language;
mod notices;
mod printed;
mod solver;
mod split;
mod store;
mod teach;
mod toolbar;
mod views;
mod widgets;
mod worker;

use wasm_bindgen::prelude::*;

fn main() -> Result<(), JsValue> {
    console_error_panic_hook::set_once();
    if let Some(scope) = js_sys::global().dyn_ref() {
        leeway_web::follow_page_language();
        return worker::start(scope);
    }
    language::settle();
    if let Some(placeholder) = leptos::prelude::document().get_element_by_id("loading") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(app::App);
    Ok(())
}
