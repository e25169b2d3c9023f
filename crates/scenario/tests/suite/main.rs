//! Tests of the format, links and answers. They run natively and, compiled to WebAssembly, in a
//! browser.

mod advice;
mod amounts;
mod beyond;
#[path = "../../../catalogue/tests/support/bypasses.rs"]
mod bypasses;
mod catch_options;
mod choices;
mod describing;
mod editing;
mod epidemic;
mod error_kinds;
mod every_language;
mod faults;
mod frontier;
mod frozen;
mod game;
mod glossary;
mod imported_stocks;
mod kernel;
mod languages;
mod lesson_steps;
mod links;
mod nan;
mod quoted;
mod reading_aloud;
mod rule_editing;
mod short_links;
mod spanish_and_french;
mod support;
mod tabs;
mod teaching;
mod text;
mod truth;
mod typing;
mod work;
