//! The palette, after Okabe and Ito's colours for colour-blind readers, and the sizes.

use plotters::style::RGBColor;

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
}

impl Style {
    /// A style.
    pub fn new(dark: bool, large: bool) -> Self {
        Self { dark, large }
    }

    pub(crate) fn colour(self, ink: Ink) -> RGBColor {
        self.pick(match ink {
            Ink::Safe => [0x0072b2, 0x56b4e9],
            Ink::Limit => [0xc24e00, 0xff8a50],
            Ink::Plain => [0x17232d, 0xeef3f7],
            Ink::Faint => [0x5d6b78, 0xa3b1bd],
            Ink::Other(index) => [
                [0x00875f, 0x3ccf9f],
                [0xb0548b, 0xe69fc7],
                [0xa87400, 0xf0c040],
            ][index % 3],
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
        if self.large { 18.0 } else { 12.5 }
    }

    /// About how wide some text is. Measuring it would cost a page layout for every label.
    pub(crate) fn width(self, text: &str) -> f64 {
        0.54 * self.em() * text.chars().count() as f64
    }

    fn pick(self, light_and_dark: [u32; 2]) -> RGBColor {
        let [_, red, green, blue] = light_and_dark[usize::from(self.dark)].to_be_bytes();
        RGBColor(red, green, blue)
    }
}
