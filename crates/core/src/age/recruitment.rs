//! Stock-recruitment curves.
//!
//! Whatever the solvers need to know about the shape of a curve, they ask here. Every answer names
//! every curve, so a new one does not compile until each has been thought about.

/// Steepness is measured at this share of the unfished spawning biomass.
const STEEPNESS_DEPLETION: f64 = 0.2;

/// `exp(−800)` is 0 in floating point, so Ricker's curve is too, this many times `1 / beta` out.
const RICKER_TAIL: f64 = 800.0;

/// Recruits `φ(B)` as a function of the spawning biomass `B`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's formula names its fields")]
pub enum Recruitment {
    /// `recruits`, whatever the biomass.
    Constant { recruits: f64 },
    /// `slope × B`.
    Linear { slope: f64 },
    /// `B / (alpha + beta × B)`.
    BevertonHolt { alpha: f64, beta: f64 },
    /// `alpha × B × exp(−beta × B)`. It falls beyond `B = 1 / beta`.
    Ricker { alpha: f64, beta: f64 },
    /// Ricker's curve up to its peak, and level from there: the least rising curve above it.
    LevelledRicker { alpha: f64, beta: f64 },
    /// `slope × min(B, breakpoint)`.
    HockeyStick { slope: f64, breakpoint: f64 },
}

/// The spawning biomasses over which a dome-shaped curve falls.
#[derive(Clone, Copy, Debug)]
pub(super) struct Dome {
    /// The biomass that gives the most recruits.
    pub peak: f64,
    /// How much more biomass it takes for the curve to stop changing.
    pub tail: f64,
}

impl Recruitment {
    /// `φ(ssb)`.
    pub fn recruits(self, ssb: f64) -> f64 {
        match self {
            Self::Constant { recruits } => recruits,
            Self::Linear { slope } => slope * ssb,
            Self::BevertonHolt { alpha: 0.0, beta } => 1.0 / beta,
            Self::BevertonHolt { alpha, beta } => ssb / (alpha + beta * ssb),
            Self::Ricker { alpha, beta } => alpha * ssb * libm::exp(-beta * ssb),
            Self::LevelledRicker { alpha, beta } => {
                Self::Ricker { alpha, beta }.recruits(ssb.min(1.0 / beta))
            }
            Self::HockeyStick { slope, breakpoint } => slope * ssb.min(breakpoint),
        }
    }

    /// `φ′(ssb)`, from the right.
    pub fn slope(self, ssb: f64) -> f64 {
        match self {
            Self::Constant { .. } | Self::BevertonHolt { alpha: 0.0, .. } => 0.0,
            Self::Linear { slope } => slope,
            Self::BevertonHolt { alpha, beta } => {
                alpha / (alpha + beta * ssb) / (alpha + beta * ssb)
            }
            Self::Ricker { alpha, beta } => alpha * (1.0 - beta * ssb) * libm::exp(-beta * ssb),
            Self::LevelledRicker { alpha, beta } => {
                Self::Ricker { alpha, beta }.slope(ssb).max(0.0)
            }
            Self::HockeyStick { slope, breakpoint } if ssb < breakpoint => slope,
            Self::HockeyStick { .. } => 0.0,
        }
    }

    /// The curve times a positive `share`.
    #[must_use]
    pub fn scaled(self, share: f64) -> Self {
        match self {
            Self::Constant { recruits } => Self::Constant {
                recruits: share * recruits,
            },
            Self::Linear { slope } => Self::Linear {
                slope: share * slope,
            },
            Self::BevertonHolt { alpha, beta } => Self::BevertonHolt {
                alpha: alpha / share,
                beta: beta / share,
            },
            Self::Ricker { alpha, beta } => Self::Ricker {
                alpha: share * alpha,
                beta,
            },
            Self::LevelledRicker { alpha, beta } => Self::LevelledRicker {
                alpha: share * alpha,
                beta,
            },
            Self::HockeyStick { slope, breakpoint } => Self::HockeyStick {
                slope: share * slope,
                breakpoint,
            },
        }
    }

    /// Whether more spawners never give fewer recruits.
    pub fn is_rising(self) -> bool {
        self.dome().is_none()
    }

    /// Where the curve falls, unless it never does. The proofs of the monotone solvers rest on this
    /// answer.
    pub(super) fn dome(self) -> Option<Dome> {
        match self {
            Self::Ricker { alpha, beta } if alpha > 0.0 && beta > 0.0 => Some(Dome {
                peak: 1.0 / beta,
                tail: RICKER_TAIL / beta,
            }),
            // With either parameter at 0, Ricker's curve is a straight line.
            Self::Ricker { .. } => None,
            Self::Constant { .. }
            | Self::Linear { .. }
            | Self::BevertonHolt { .. }
            | Self::LevelledRicker { .. }
            | Self::HockeyStick { .. } => None,
        }
    }

    /// Whether recruits per spawner never rise with the biomass.
    ///
    /// The crash effort and the worst case of the usual advice both assume so. A curve with
    /// depensation would need other methods for them.
    pub(super) fn is_compensatory(self) -> bool {
        match self {
            Self::Constant { .. }
            | Self::Linear { .. }
            | Self::BevertonHolt { .. }
            | Self::Ricker { .. }
            | Self::LevelledRicker { .. }
            | Self::HockeyStick { .. } => true,
        }
    }

    /// Whether it is the curve that ignores the spawners.
    pub(super) fn is_constant(self) -> bool {
        match self {
            Self::Constant { .. } => true,
            Self::Linear { .. }
            | Self::BevertonHolt { .. }
            | Self::Ricker { .. }
            | Self::LevelledRicker { .. }
            | Self::HockeyStick { .. } => false,
        }
    }

    /// Whether parameters that are each in range together make the recruits infinite.
    pub(super) fn is_endless(self) -> bool {
        match self {
            Self::BevertonHolt { alpha, beta } => alpha == 0.0 && beta == 0.0,
            Self::Constant { .. }
            | Self::Linear { .. }
            | Self::Ricker { .. }
            | Self::LevelledRicker { .. }
            | Self::HockeyStick { .. } => false,
        }
    }

    /// The least curve above this one that never falls.
    #[must_use]
    pub fn levelled(self) -> Self {
        match self {
            Self::Ricker { alpha, beta } => Self::LevelledRicker { alpha, beta },
            Self::Constant { .. }
            | Self::Linear { .. }
            | Self::BevertonHolt { .. }
            | Self::LevelledRicker { .. }
            | Self::HockeyStick { .. } => self,
        }
    }

    /// The greatest `R` with `R = φ(R × spr)`, for `spr` spawners per recruit. Infinite if growth
    /// has no bound.
    pub fn steady_recruits(self, spr: f64) -> f64 {
        match self {
            Self::Constant { .. } | Self::BevertonHolt { alpha: 0.0, .. } => self.recruits(0.0),
            Self::Linear { slope } => steady_on_a_line(slope, spr),
            Self::BevertonHolt { alpha, beta: 0.0 } => steady_on_a_line(1.0 / alpha, spr),
            Self::BevertonHolt { alpha, beta } => (1.0 - alpha / spr).max(0.0) / beta,
            // Ricker's equilibrium is at B = ln(alpha × spr) / beta, which passes the peak when
            // alpha × spr passes e.
            Self::LevelledRicker { alpha, beta }
                if beta != 0.0 && alpha * spr > core::f64::consts::E =>
            {
                self.recruits(1.0 / beta)
            }
            Self::Ricker { alpha, beta } | Self::LevelledRicker { alpha, beta } => {
                let growth = alpha * spr;
                if beta == 0.0 || growth < 1.0 {
                    steady_on_a_line(alpha, spr)
                } else {
                    libm::log(growth) / (beta * spr)
                }
            }
            Self::HockeyStick { slope, breakpoint } => {
                steady_on_a_line(slope, spr).min(slope * breakpoint)
            }
        }
    }

    /// The Beverton-Holt curve with `r0` recruits unfished and `steepness` of that at a fifth of
    /// the unfished biomass.
    ///
    /// `spr` is the unfished spawners per recruit, and the steepness lies in (0.2, 1].
    pub fn from_steepness(steepness: f64, r0: f64, spr: f64) -> Self {
        Self::BevertonHolt {
            alpha: spr * (1.0 - steepness) / (4.0 * steepness),
            beta: (5.0 * steepness - 1.0) / (4.0 * steepness * r0),
        }
    }

    /// The steepness and unfished recruits, if the stock has a positive unfished equilibrium.
    pub fn steepness(self, spr: f64) -> Option<(f64, f64)> {
        let r0 = self.steady_recruits(spr);
        if r0 > 0.0 && r0.is_finite() && spr.is_finite() {
            let depleted = self.recruits(STEEPNESS_DEPLETION * r0 * spr);
            Some((depleted / r0, r0))
        } else {
            None
        }
    }

    /// The parameters, each with its name in messages. A curve with only one gives it twice.
    pub(super) fn parameters(self) -> [(&'static str, f64); 2] {
        match self {
            Self::Constant { recruits } => [("recruitment.recruits", recruits); 2],
            Self::Linear { slope } => [("recruitment.slope", slope); 2],
            Self::BevertonHolt { alpha, beta }
            | Self::Ricker { alpha, beta }
            | Self::LevelledRicker { alpha, beta } => {
                [("recruitment.alpha", alpha), ("recruitment.beta", beta)]
            }
            Self::HockeyStick { slope, breakpoint } => [
                ("recruitment.slope", slope),
                ("recruitment.breakpoint", breakpoint),
            ],
        }
    }
}

/// The steady recruits under `slope × B`: none if a recruit does not replace itself, and otherwise
/// no bound.
fn steady_on_a_line(slope: f64, spr: f64) -> f64 {
    if slope * spr < 1.0 {
        0.0
    } else {
        f64::INFINITY
    }
}
