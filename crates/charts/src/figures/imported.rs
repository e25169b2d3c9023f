//! The checks on an import.

use leeway_import::Review;

use crate::{Axis, Figure, Ink, Marker, Point, Shape, Stroke};

fn from_zero<'a>(
    heading: &str,
    unit: &str,
    points: impl Iterator<Item = &'a Point>,
    axis: usize,
) -> Axis {
    Axis::new(
        format!("{heading} ({unit})"),
        unit,
        [
            0.0,
            1.1 * points.map(|point| point[axis]).fold(0.0, f64::max),
        ],
    )
}

fn dots(points: &[Point]) -> Vec<(Point, String)> {
    points.iter().map(|point| (*point, String::new())).collect()
}

/// Our spawning biomass by year over the assessment's own, if there are several years.
pub fn imported_ssb(review: &Review) -> Option<Figure> {
    let [ours, theirs] = &review.ssb_series;
    let [first, .., last] = ours.as_slice() else {
        return None;
    };
    let heights = from_zero("Spawning stock", "t", ours.iter().chain(theirs), 1);
    let mut figure = Figure::new(
        "Spawning stock by year",
        Axis::counting("Year", [first[0], last[0]]),
        heights,
    );
    if !theirs.is_empty() {
        figure.add(
            "The assessment's own",
            Ink::Plain,
            Shape::Dots(dots(theirs), Marker::Ring),
        );
    }
    figure.line(
        "From the data at age",
        Ink::Safe,
        Stroke::Bold,
        ours.clone(),
    );
    figure.summary = format!(
        "The spawning stock from {} to {}, worked out from the data at age.",
        first[0], last[0]
    );
    Some(figure)
}

/// Recruits against spawning biomass, with the fitted curves.
pub fn imported_recruitment(review: &Review) -> Option<Figure> {
    let chosen = review
        .fits
        .iter()
        .find(|fit| fit.curve == review.settings.curve)?;
    let shown = || review.recruits.iter().chain(&chosen.points);
    let mut figure = Figure::new(
        "Stock and recruitment",
        from_zero("Spawning stock", "t", shown(), 0),
        from_zero("Recruits", "thousands", shown(), 1),
    );
    for (index, fit) in review.fits.iter().enumerate() {
        let (ink, stroke) = if fit == chosen {
            (Ink::Safe, Stroke::Bold)
        } else {
            (Ink::Other(index), Stroke::other(index))
        };
        figure.line(fit.curve.words(), ink, stroke, fit.points.clone());
    }
    figure.add(
        "Years",
        Ink::Plain,
        Shape::Dots(dots(&review.recruits), Marker::Dot),
    );
    figure.summary = format!(
        "{} years of recruits against the spawning stock that bred them, with the fitted curves.",
        review.recruits.len()
    );
    Some(figure)
}
