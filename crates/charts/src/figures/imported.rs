//! The checks on an import.

use leeway_catalogue::say;
use leeway_import::Review;
use leeway_scenario::text::{capitalised, exact};

use super::looks;
use crate::axis::HEADROOM;
use crate::{Axis, Figure, Ink, Marker, Stroke};

fn from_zero(name: String, unit: &str, values: impl Iterator<Item = f64>) -> Axis {
    Axis::named(
        capitalised(&name),
        unit,
        [0.0, HEADROOM * values.fold(0.0, f64::max)],
    )
}

/// Our spawning biomass by year over the assessment's own, if there are several years.
pub fn imported_ssb(review: &Review) -> Option<Figure> {
    let [ours, theirs] = &review.ssb_series;
    let &[[first, _], .., [last, _]] = ours.as_slice() else {
        return None;
    };
    let heights = from_zero(
        say!(quantity_ssb),
        &review.ssb_unit,
        ours.iter().chain(theirs).map(|&[_, ssb]| ssb),
    );
    let mut figure = Figure::new(
        say!(chart_imported_ssb),
        Axis::counting(&say!(axis_year), [first, last]),
        heights,
    );
    if !theirs.is_empty() {
        figure.dots(say!(legend_assessment), Ink::Plain, Marker::Ring, theirs);
    }
    figure.line(
        say!(legend_from_data),
        Ink::Safe,
        Stroke::Bold,
        ours.clone(),
    );
    figure.summary = say!(
        summary_imported_ssb,
        first = exact(first),
        last = exact(last)
    );
    Some(figure)
}

/// Recruits against spawning biomass, with the fitted curves.
pub fn imported_recruitment(review: &Review) -> Option<Figure> {
    let chosen = review
        .fits
        .iter()
        .position(|fit| fit.curve == review.settings.curve)?;
    let shown = review.recruits.iter().chain(&review.fits[chosen].points);
    let x = from_zero(
        say!(quantity_ssb),
        &review.ssb_unit,
        shown.clone().map(|&[ssb, _]| ssb),
    );
    let y = from_zero(
        say!(axis_recruits),
        "thousands",
        shown.map(|&[_, recruits]| recruits),
    );
    let mut figure = Figure::new(say!(chart_imported_recruitment), x, y);
    for (index, fit) in review.fits.iter().enumerate() {
        let (ink, stroke) = looks::among(index, chosen);
        figure.line(fit.curve.name(), ink, stroke, fit.points.clone());
    }
    figure.dots(
        say!(legend_years),
        Ink::Plain,
        Marker::Dot,
        &review.recruits,
    );
    figure.summary = say!(summary_imported_recruitment, years = review.recruits.len());
    Some(figure)
}
