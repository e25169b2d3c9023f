//! Tests of the format, links and answers. They run natively and, compiled to WebAssembly, in a
//! browser.

mod advice;
mod beyond;
mod editing;
mod faults;
mod frontier;
mod frozen;
mod kernel;
mod links;
mod support;
mod teaching;
mod text;
mod truth;
mod work;
