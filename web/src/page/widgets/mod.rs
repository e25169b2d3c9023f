//! Parts that know nothing of any one view.

mod binding;
mod canvas;
mod chart;
mod chart_menu;
mod inputs;
mod slider;

pub use binding::{Binding, Number};
pub use canvas::provide_chart_style;
pub use chart::Chart;
pub use inputs::{number_box, number_field, section, select, text_box, text_field, toggle};
pub use slider::{Span, slider};
