//! Tests of the numerics. They run natively and, compiled to WebAssembly, in a browser.

mod advice;
mod age_model;
mod expressions;
mod fisheries;
mod kernels;
mod own_model;
mod proofs;
mod recruitment;
mod systems;
mod thresholds;
