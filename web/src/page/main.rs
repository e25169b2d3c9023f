//! The page. Data flows one way: input → scenario → worker → report → charts.

mod address;
mod app;
mod editors;
mod files;
mod import;
mod notices;
mod solver;
mod store;
mod teach;
mod toolbar;
mod views;
mod widgets;

fn main() {
    console_error_panic_hook::set_once();
    if let Some(placeholder) = leptos::prelude::document().get_element_by_id("loading") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(app::App);
}
