//! Tests of the numerics. They run natively and, compiled to WebAssembly, in a browser.

mod age_model;
mod fisheries;
mod own_model;
mod thresholds;
