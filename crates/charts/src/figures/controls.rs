//! The viable controls in a start.

use leeway_catalogue::say;
use leeway_scenario::report::{KernelReport, ViableControls};
use leeway_scenario::text::semicolon_list;

use super::looks::SHADED;
use super::states::standing;
use crate::layer::Role;
use crate::{Axis, Figure, Ink, Marker, Shape, Stroke};

/// The viable controls in the chosen start.
pub fn viable_controls(report: &KernelReport) -> Option<Figure> {
    let controls = report.controls.as_ref()?;
    let is_line = controls.axes.len() == 1;
    let x = Axis::padded(&controls.axes[0], controls.window[0]);
    let y = if is_line {
        Axis::blank(&say!(legend_viable_now))
    } else {
        Axis::padded(&controls.axes[1], controls.window[1])
    };
    let rings = if is_line {
        standing(&controls.region.rings, y.range)
    } else {
        controls.region.rings.clone()
    };
    let middle = [x.middle(), y.middle()];
    let mut figure = Figure::new(say!(chart_controls), x, y);
    figure.is_map = true;
    figure.add(
        say!(legend_viable_now),
        Ink::Safe,
        Shape::Area(rings.clone(), SHADED),
    );
    if is_line {
        figure.set_role(Role::Unlisted);
    }
    figure.add("", Ink::Safe, Shape::Lines(rings, Stroke::Thin));
    if let Some(formula) = report
        .closed_form
        .as_ref()
        .and_then(|form| form.controls.as_ref())
    {
        figure.add(
            say!(legend_formula),
            Ink::Faint,
            Shape::Lines(formula.rings.clone(), Stroke::Dotted),
        );
    }
    if let Some(safest) = &controls.safest {
        // A mark within the region would be read as advice, so it only stands in for a region that
        // is too small to draw.
        if controls.region.rings.is_empty() {
            let height = if is_line { middle[1] } else { safest[1] };
            figure.mark(
                say!(legend_viable_now),
                Ink::Safe,
                Marker::Dot,
                [safest[0], height],
            );
        }
        figure.summary = summary(controls, safest);
    } else {
        figure.summary = say!(summary_no_controls);
        figure.note = figure.summary.clone();
    }
    Some(figure)
}

fn summary(controls: &ViableControls, safest: &[f64]) -> String {
    let mut ranges = vec![];
    for (axis, control) in controls.axes.iter().enumerate() {
        // A region too small to draw still has its safest point.
        let values = controls
            .region
            .rings
            .iter()
            .flatten()
            .map(|point| point[axis]);
        let low = values.clone().fold(safest[axis], f64::min);
        let high = values.fold(safest[axis], f64::max);
        ranges.push(say!(
            summary_control_range,
            control = control.label,
            low = control.amount(low),
            high = control.amount(high)
        ));
    }
    say!(summary_controls, ranges = semicolon_list(&ranges))
}
