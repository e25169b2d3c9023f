//! Parts that know nothing of any one view.

mod binding;
mod canvas;
mod chart;
mod chart_menu;
mod gestures;
mod inputs;
mod player;
mod slider;

pub use binding::{Binding, Number};
pub use canvas::provide_chart_style;
pub use chart::Chart;
pub use chart_menu::chart_data;
pub use inputs::{
    each, governed, number_box, number_field, options, section, select, text_area, text_box,
    text_field, toggle,
};
pub use player::player;
pub use slider::{Span, slider};
