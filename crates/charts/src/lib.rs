//! Leeway's charts. A report becomes a [`Figure`], which is drawn on any plotters back end or read
//! as a table.

mod axis;
mod clip;
mod draw;
mod export;
mod figure;
pub mod figures;
mod frame;
mod labels;
mod layer;
mod pen;
mod readout;
mod sheet;
mod style;
mod svg;
mod ticks;

pub use axis::Axis;
pub use figure::Figure;
pub use frame::Frame;
pub use layer::{Layer, Marker, Point, Shape, Stroke};
pub use pen::SUBPIXELS;
pub use sheet::Sheet;
pub use style::{Ink, Style};
