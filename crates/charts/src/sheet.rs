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
        let least = Self::POINTS[0];
        let most = largest_type(width, height);
        if !(least..=most).contains(&points) {
            let message = say!(sheet_type_range, least = exact(least), most = exact(most));
            let value = points;
            return Err(ErrorKind::OutOfRange { value, least, most }.at("font", message));
        }
        Ok(Self {
            width,
            height,
            points,
        })
    }

    /// The sheet that a `size` names: `column`, `page`, `slide`, or millimetres such as `170x105`.
    /// With no `points`, the type is that of the named sheet, or else that of a page or as near to
    /// it as fits.
    pub fn named(size: &str, points: Option<f64>) -> Result<Self, Error> {
        let usual = match size {
            "column" => Self::COLUMN,
            "page" => Self::PAGE,
            "slide" => Self::SLIDE,
            _ => {
                let (width, height) = size.split_once(['x', 'X', '×']).unwrap_or_default();
                let (Ok(width), Ok(height)) = (width.trim().parse(), height.trim().parse()) else {
                    let message = say!(
                        sheet_unknown_size,
                        names = "column, page, slide",
                        example = "170x105"
                    );
                    return Err(ErrorKind::WrongType.at("size", message));
                };
                let points = Self::PAGE.points.min(largest_type(width, height));
                Self {
                    width,
                    height,
                    points,
                }
            }
        };
        Self::new(usual.width, usual.height, points.unwrap_or(usual.points))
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

/// The largest type, in whole points, for a sheet of this size.
fn largest_type(width: f64, height: f64) -> f64 {
    let millimetres = (width / LEAST_IN_TYPE[0]).min(height / LEAST_IN_TYPE[1]);
    let points = millimetres * PIXELS_PER_MILLIMETRE / PIXELS_PER_POINT;
    points.floor().min(Sheet::POINTS[1])
}
