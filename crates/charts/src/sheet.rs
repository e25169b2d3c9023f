//! The size of a figure on paper.

use leeway_catalogue::say;
use leeway_scenario::text::exact;
use leeway_scenario::{Error, ErrorKind};

use crate::style::Style;

/// CSS has 96 pixels to the inch.
const PIXELS_PER_MILLIMETRE: f64 = 96.0 / 25.4;
const PIXELS_PER_POINT: f64 = 96.0 / 72.0;

/// The least width and height, in heights of type, that leave room for a plot among its labels.
const LEAST_IN_TYPE: [f64; 2] = [18.0, 12.0];

/// The size of a figure and of its type, for [`Figure::on_sheet`](crate::Figure::on_sheet).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sheet {
    /// In millimetres.
    pub width: f64,
    /// In millimetres.
    pub height: f64,
    /// The size of the type, in points.
    pub points: f64,
}

impl Default for Sheet {
    fn default() -> Self {
        Self::PAGE
    }
}

impl Sheet {
    /// One column of a journal.
    pub const COLUMN: Self = Self {
        width: 85.0,
        height: 70.0,
        points: 8.0,
    };

    /// The full width of a journal's text.
    pub const PAGE: Self = Self {
        width: 170.0,
        height: 105.0,
        points: 9.0,
    };

    /// A 16:9 slide.
    pub const SLIDE: Self = Self {
        width: 254.0,
        height: 143.0,
        points: 16.0,
    };

    /// The least and the greatest width or height, in millimetres.
    pub const SIDES: [f64; 2] = [40.0, 1000.0];

    /// The least and the greatest size of type, in points.
    pub const POINTS: [f64; 2] = [5.0, 48.0];

    /// A sheet within [`SIDES`](Self::SIDES) and [`POINTS`](Self::POINTS), which must also be 18
    /// times as wide and 12 times as high as its type. A fault's place is `size` or `font`.
    pub fn new(width: f64, height: f64, points: f64) -> Result<Self, Error> {
        let [least, most] = Self::SIDES;
        for value in [width, height] {
            if !(least..=most).contains(&value) {
                let message = say!(sheet_side_range, least = exact(least), most = exact(most));
                return Err(ErrorKind::OutOfRange { value, least, most }.at("size", message));
            }
        }
        let sheet = Self {
            width,
            height,
            points,
        };
        let [least, greatest] = Self::POINTS;
        let [across, up] = sheet.size();
        let fitting = (across / LEAST_IN_TYPE[0]).min(up / LEAST_IN_TYPE[1]) / PIXELS_PER_POINT;
        let most = fitting.floor().min(greatest);
        if !(least..=most).contains(&points) {
            let message = say!(sheet_type_range, least = exact(least), most = exact(most));
            let value = points;
            return Err(ErrorKind::OutOfRange { value, least, most }.at("font", message));
        }
        Ok(sheet)
    }

    /// The width and the height in CSS pixels.
    pub fn size(&self) -> [f64; 2] {
        [self.width, self.height].map(|side| side * PIXELS_PER_MILLIMETRE)
    }

    /// How a figure looks on it.
    pub fn style(&self) -> Style {
        Style::on_paper(self.points * PIXELS_PER_POINT)
    }
}
