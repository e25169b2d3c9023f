//! Leeway's charts. A report becomes a [`Figure`], which is drawn on any plotters back end or read as a table.

mod clip;
mod draw;
mod export;
mod figure;
pub mod figures;
mod frame;
mod readout;
mod style;

pub use draw::SUBPIXELS;
pub use figure::{Axis, Figure, Layer, Marker, Point, Shape, Stroke};
pub use frame::Frame;
pub use style::{Ink, Style};
