//! The palette, after Okabe and Ito's colours for colour-blind readers, and the sizes.

use plotters::style::RGBColor;

/// The height of type in CSS pixels: as a rule, and on a projector.
const TYPE: f64 = 12.5;
const LARGE_TYPE: f64 = 18.0;

/// The mean width of a character of sans-serif type, in its heights.
const CHARACTER_WIDTH: f64 = 0.54;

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
    /// For print: the height of type in CSS pixels.
    printed_type: Option<f64>,
}

impl Style {
    /// A style.
    pub fn new(dark: bool, large: bool) -> Self {
        Self {
            dark,
            large,
            printed_type: None,
        }
    }

    /// The style for print, with type of this height in CSS pixels.
    pub(crate) fn on_paper(em: f64) -> Self {
        Self {
            printed_type: Some(em),
            ..Self::default()
        }
    }

    /// On paper nothing can be dragged or pointed at, and the vertical axis's heading is turned.
    pub(crate) fn is_printed(self) -> bool {
        self.printed_type.is_some()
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
        self.printed_type.unwrap_or(on_screen)
    }

    /// About how wide some text is. Measuring it would cost a page layout for every label.
    pub(crate) fn width(self, text: &str) -> f64 {
        CHARACTER_WIDTH * self.em() * text.chars().count() as f64
    }

    fn pick(self, [light, dark]: [u32; 2]) -> RGBColor {
        let colour = if self.dark { dark } else { light };
        let [_, red, green, blue] = colour.to_be_bytes();
        RGBColor(red, green, blue)
    }
}
