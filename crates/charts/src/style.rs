//! The palette, after Okabe and Ito's colours for colour-blind readers, and the sizes.

use plotters::style::RGBColor;

/// The height of type in CSS pixels: as a rule, and on a projector.
const TYPE: f64 = 12.5;
const LARGE_TYPE: f64 = 18.0;

/// A chart on a projector has type no larger than its height over this.
const LEAST_LINES: f64 = 12.0;

/// Text that does not fit may shrink to this share of its size.
const SMALL_TYPE: f64 = 0.84;

/// Lines are this many times as thick on a projector, beyond what its larger type makes them.
const LARGE_WIDTH: f64 = 1.32;

/// Green, purple and orange, each on a light and on a dark ground.
const OTHERS: [[u32; 2]; 3] = [
    [0x00875f, 0x3ccf9f],
    [0xb0548b, 0xe69fc7],
    [0xa87400, 0xf0c040],
];

/// What a colour means. Each has one meaning in every chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// Blue: what can be sustained, and the course that sustains it.
    Safe,
    /// Vermilion: a threshold, and what breaks it.
    Limit,
    /// Black: the reader's own choice, and observations.
    Plain,
    /// Grey: a reference, or what is undecided.
    Faint,
    /// Green, purple, orange: the alternatives that are compared with the blue one.
    Other(usize),
}

/// How charts look.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Style {
    /// Light marks on a dark ground.
    pub dark: bool,
    /// Large type and thick lines.
    pub large: bool,
    /// The height of type in CSS pixels, if it is not the usual one.
    em: Option<f64>,
    is_printed: bool,
}

impl Style {
    /// A style.
    pub fn new(dark: bool, large: bool) -> Self {
        Self {
            dark,
            large,
            ..Self::default()
        }
    }

    /// The style for print, with type of this height in CSS pixels.
    pub(crate) fn on_paper(em: f64) -> Self {
        Self {
            em: Some(em),
            is_printed: true,
            ..Self::default()
        }
    }

    /// On paper nothing can be dragged or pointed at, and the vertical axis's heading is turned.
    pub(crate) fn is_printed(self) -> bool {
        self.is_printed
    }

    /// The style for a chart of this size. A small one has no room for a projector's type.
    pub(crate) fn within(self, [_, height]: [f64; 2]) -> Self {
        let fitting = (height / LEAST_LINES).floor().max(TYPE);
        let em = self.em.unwrap_or(self.em().min(fitting));
        Self {
            em: Some(em),
            ..self
        }
    }

    pub(crate) fn colour(self, ink: Ink) -> RGBColor {
        self.pick(match ink {
            Ink::Safe => [0x0072b2, 0x56b4e9],
            Ink::Limit => [0xc24e00, 0xff8a50],
            Ink::Plain => [0x17232d, 0xeef3f7],
            Ink::Faint => [0x5d6b78, 0xa3b1bd],
            Ink::Other(index) => OTHERS[index % OTHERS.len()],
        })
    }

    pub(crate) fn paper(self) -> RGBColor {
        self.pick([0xffffff, 0x18222b])
    }

    pub(crate) fn grid(self) -> RGBColor {
        self.pick([0xe6ebef, 0x2b3945])
    }

    /// The height of type, in CSS pixels. Every other size is a multiple of it.
    pub(crate) fn em(self) -> f64 {
        let on_screen = if self.large { LARGE_TYPE } else { TYPE };
        self.em.unwrap_or(on_screen)
    }

    /// The least height of type.
    pub(crate) fn small_type(self) -> f64 {
        SMALL_TYPE * self.em()
    }

    /// How many times longer than usual a line's dashes are.
    pub(crate) fn dash_scale(self) -> f64 {
        self.em() / TYPE
    }

    /// How many times thicker than usual a line is.
    pub(crate) fn line_scale(self) -> f64 {
        self.dash_scale() * if self.large { LARGE_WIDTH } else { 1.0 }
    }

    fn pick(self, [light, dark]: [u32; 2]) -> RGBColor {
        let colour = if self.dark { dark } else { light };
        let [_, red, green, blue] = colour.to_be_bytes();
        RGBColor(red, green, blue)
    }
}
