//! Parts that know nothing of any one view.

mod binding;
mod canvas;
mod chart;
mod chart_menu;
mod dialog;
mod gestures;
mod groups;
mod inputs;
mod player;
mod slider;
mod text;

pub use binding::{Binding, Number};
pub use canvas::provide_chart_style;
pub use chart::{Chart, inset_chart};
pub use chart_menu::chart_data;
pub use dialog::Dialog;
pub use gestures::{Handle, Zoom};
pub use groups::{each, folded_section, governed, open_section, section, shown_while};
pub use inputs::{
    Options, number_box, number_field, numbered, options, select, text_area, text_box, text_field,
    toggle,
};
pub use player::player;
pub use slider::{Span, slider};
pub use text::{NO_VALUE, TABLE_DIGITS, hint, note, table};
