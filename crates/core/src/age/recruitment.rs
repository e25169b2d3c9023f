//! Stock-recruitment curves.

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
            Self::HockeyStick { slope, breakpoint } => slope * f64::from(ssb < breakpoint),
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
        !matches!(self, Self::Ricker { alpha, beta } if alpha > 0.0 && beta > 0.0)
    }

    /// The least curve above this one that never falls.
    #[must_use]
    pub fn levelled(self) -> Self {
        match self {
            Self::Ricker { alpha, beta } => Self::LevelledRicker { alpha, beta },
            rising => rising,
        }
    }

    /// The greatest `R` with `R = φ(R × spr)`, for `spr` spawners per recruit. Infinite if growth has no bound.
    pub fn steady_recruits(self, spr: f64) -> f64 {
        let linear = |slope: f64| {
            if slope * spr < 1.0 {
                0.0
            } else {
                f64::INFINITY
            }
        };
        match self {
            Self::Constant { .. } | Self::BevertonHolt { alpha: 0.0, .. } => self.recruits(0.0),
            Self::Linear { slope } => linear(slope),
            Self::BevertonHolt { alpha, beta: 0.0 } => linear(1.0 / alpha),
            Self::BevertonHolt { alpha, beta } => (1.0 - alpha / spr).max(0.0) / beta,
            Self::Ricker { alpha, beta } | Self::LevelledRicker { alpha, beta } => {
                let growth = alpha * spr;
                if beta == 0.0 || growth < 1.0 {
                    linear(alpha)
                } else if matches!(self, Self::LevelledRicker { .. })
                    && growth > core::f64::consts::E
                {
                    self.recruits(1.0 / beta)
                } else {
                    libm::log(growth) / (beta * spr)
                }
            }
            Self::HockeyStick { slope, breakpoint } => linear(slope).min(slope * breakpoint),
        }
    }

    /// The Beverton-Holt curve with `r0` recruits unfished and `steepness` of that at a fifth of the unfished biomass.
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
        (r0 > 0.0 && r0.is_finite() && spr.is_finite())
            .then(|| (self.recruits(0.2 * r0 * spr) / r0, r0))
    }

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
