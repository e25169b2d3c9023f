//! From the keys of an `age-structured` model to the model that the solvers use.

use std::ops::Range;

use leeway_catalogue::say;
use leeway_core::age::{self, Fishery, Indicator, Measure, ModelError};

use super::age::{AgeModel, AtAge, Class, Stock};
use super::recruitment::Recruitment;
use crate::error::{Error, ErrorKind};
use crate::text::typed;
use crate::{limits, require};

const MEASURES: [&str; 6] = ["ssb", "yield", "biomass", "cpue", "profit", "fbar"];

/// The measure that only a model with discards has.
pub(crate) const LANDINGS: &str = "landings";

impl AgeModel {
    /// Checks the model and prepares it for computing.
    pub fn fishery(&self) -> Result<Fishery, Error> {
        require::at_most(self.stocks.len(), limits::STOCKS, "model.stocks", "stocks")?;
        require::at_most(self.dimension(), limits::AGES, "model.stocks", "ages")?;
        require::at_least(self.price.unwrap_or_default(), 0.0, "model.price")?;
        require::at_least(self.cost.unwrap_or_default(), 0.0, "model.cost")?;
        let stocks = (0..self.stocks.len()).map(|index| self.stock(index));
        Fishery::new(
            stocks.collect::<Result<_, _>>()?,
            self.effort.min,
            self.effort.max,
        )
        .map_err(|error| self.explain(&error))
    }

    /// The length of a state.
    pub fn dimension(&self) -> usize {
        self.stocks.iter().map(Stock::dimension).sum()
    }

    /// Where the stock at a position lies in a state, with its classes on their way.
    pub fn span(&self, stock: usize) -> Option<Range<usize>> {
        let length = self.stocks.get(stock)?.dimension();
        let first = self.stocks[..stock].iter().map(Stock::dimension).sum();
        Some(first..first + length)
    }

    /// For each number of a state, its stock and what it counts.
    pub fn classes(&self) -> Vec<(&Stock, Class)> {
        let mut classes = vec![];
        for stock in &self.stocks {
            classes.extend((0..stock.dimension()).map(|position| (stock, stock.class(position))));
        }
        classes
    }

    /// Whether any stock keeps its landings apart from its dead catch.
    pub fn has_discards(&self) -> bool {
        self.stocks.iter().any(Stock::has_discards)
    }

    /// Each stock with the position of each of its ages. A state may also hold year classes on
    /// their way, which [`classes`](Self::classes) includes.
    pub fn ages(&self) -> Vec<(&Stock, usize)> {
        let mut ages = vec![];
        for stock in &self.stocks {
            ages.extend((0..stock.weight.len()).map(|age| (stock, age)));
        }
        ages
    }

    /// The model with every recruitment curve multiplied by `share`.
    pub(crate) fn with_recruits(&self, share: f64) -> Self {
        let mut model = self.clone();
        for stock in &mut model.stocks {
            if let Some(scaled) = Recruitment::from_curve(stock.recruitment.curve().scaled(share)) {
                stock.recruitment = scaled;
            }
        }
        model
    }

    /// The names of the indicators: the totals and, if there are several stocks, each stock's.
    pub fn indicator_names(&self) -> Vec<String> {
        let measures = self.measures();
        let mut names: Vec<String> = measures.iter().map(|&measure| measure.into()).collect();
        if self.stocks.len() > 1 {
            for stock in &self.stocks {
                for measure in &measures {
                    names.push(format!("{measure}:{}", stock.name));
                }
            }
        }
        names
    }

    fn measures(&self) -> Vec<&'static str> {
        let mut measures = MEASURES.to_vec();
        if self.has_discards() {
            // It follows the yield.
            measures.insert(2, LANDINGS);
        }
        measures
    }

    /// The indicator called `name`, such as `ssb` or `yield:females`.
    pub fn indicator(&self, name: &str) -> Result<Indicator, String> {
        self.indicator_at(name, "").map_err(|error| error.message)
    }

    /// Like [`indicator`](Self::indicator), for a name that is given at `place`.
    pub(crate) fn indicator_at(&self, name: &str, place: &str) -> Result<Indicator, Error> {
        let (measure, stock) = match name.split_once(':') {
            Some((measure, stock)) => (measure, Some(stock)),
            None => (name, None),
        };
        let measure = match measure {
            "ssb" => Measure::Ssb,
            "yield" => Measure::Yield,
            "biomass" => Measure::Biomass,
            "cpue" => Measure::Cpue,
            "profit" => Measure::Profit {
                price: self.price.unwrap_or(1.0),
                cost: self.cost.unwrap_or(0.0),
            },
            "fbar" => Measure::Fbar,
            LANDINGS if self.has_discards() => Measure::Landings,
            LANDINGS => return Err(ErrorKind::Inconsistent.at(place, say!(error_no_discards))),
            other => {
                return Err(require::unknown(
                    other,
                    &self.measures(),
                    place,
                    "indicator",
                ));
            }
        };
        let stock = stock.map(|stock| self.position(stock, place)).transpose()?;
        Ok(Indicator { measure, stock })
    }

    /// The position of the first stock with this name.
    fn position(&self, name: &str, place: &str) -> Result<usize, Error> {
        let names: Vec<&str> = self
            .stocks
            .iter()
            .map(|stock| stock.name.as_str())
            .collect();
        require::one_of(name, &names, place, "stock")
    }

    fn stock(&self, index: usize) -> Result<age::Stock, Error> {
        let given = &self.stocks[index];
        let name_place = place(index, "name");
        require::label(&given.name, &name_place)?;
        if self.position(&given.name, &name_place)? != index {
            return Err(ErrorKind::Repeated.at(&name_place, say!(error_stock_name_taken)));
        }
        check_alternatives(given, &place(index, "alternatives"))?;

        let ages = given.weight.len();
        let mut stock = age::Stock::new(given.weight.clone(), 0.0, given.recruitment.curve());
        if let Some(weights) = &given.catch_weight {
            stock.catch_weight = weights.list(ages);
        }
        stock.landed_share = given.landed_share.as_ref().map(|shares| shares.list(ages));
        stock.landings_weight = given
            .landings_weight
            .as_ref()
            .map(|weights| weights.list(ages));
        require::count(
            given.lag(),
            0..=limits::RECRUIT_LAG,
            &place(index, "recruit_lag"),
        )?;
        stock.recruit_lag = given.lag();
        stock.natural_mortality = given.natural_mortality.list(ages);
        stock.exploitation = given.exploitation.list(ages);
        stock.maturity = given.maturity.list(ages);
        stock.plus_group = given.plus_group;
        stock.f_before_spawning = given.f_before_spawning;
        stock.m_before_spawning = given.m_before_spawning;
        if let Some(labels) = given.fbar_ages {
            stock.fbar_ages = match labels.map(|age| age.checked_sub(given.youngest_age())) {
                [Some(from), Some(to)] => from as usize..(to as usize).saturating_add(1),
                // An empty range, which the fishery refuses.
                _ => 0..0,
            };
        }
        if let Some(name) = &given.spawners {
            stock.spawners = Some(self.position(name, &place(index, "spawners"))?);
        }
        Ok(stock)
    }

    /// The core's refusal, at the key that caused it.
    fn explain(&self, error: &ModelError) -> Error {
        match *error {
            ModelError::NoStock => ErrorKind::Missing.at("model.stocks", say!(error_no_stock)),
            ModelError::NoAges { stock } => {
                ErrorKind::Missing.at(&place(stock, "weight"), say!(error_no_ages))
            }
            ModelError::Length {
                stock,
                field,
                found,
                ages,
            } => {
                let message = say!(error_length, per = "weight", found, expected = ages);
                ErrorKind::WrongLength {
                    found,
                    expected: ages,
                }
                .at(&place(stock, field), message)
            }
            ModelError::Range {
                stock,
                field,
                age,
                value,
                most,
            } => {
                let error = out_of_range(value, most, &place(stock, field));
                match age.filter(|_| is_list(&self.stocks[stock], field)) {
                    Some(age) => {
                        let message = say!(
                            error_at_age,
                            fault = error.message,
                            age = self.stocks[stock].age_label(age)
                        );
                        error.kind.at(&format!("{}[{age}]", error.place), message)
                    }
                    None => error,
                }
            }
            ModelError::FbarAges { stock } => {
                ErrorKind::Inconsistent.at(&place(stock, "fbar_ages"), say!(error_fbar_ages))
            }
            ModelError::EndlessRecruits { stock } => ErrorKind::Inconsistent
                .at(&place(stock, "recruitment"), say!(error_endless_recruits)),
            ModelError::Spawners { stock } => {
                ErrorKind::Inconsistent.at(&place(stock, "spawners"), say!(error_spawners_loop))
            }
            ModelError::RecruitsSpawn { stock } => {
                ErrorKind::Inconsistent.at(&place(stock, "recruit_lag"), say!(error_recruits_spawn))
            }
            ModelError::Effort { min, max } => {
                let message = say!(error_effort_range, min = typed(min), max = typed(max));
                ErrorKind::BadRange { min, max }.at("model.effort", message)
            }
            _ => Error::new("model.stocks", error.to_string()),
        }
    }
}

/// The path of one of a stock's keys.
fn place(stock: usize, key: &str) -> String {
    format!("model.stocks[{stock}].{key}")
}

fn check_alternatives(stock: &Stock, place: &str) -> Result<(), Error> {
    require::at_most(
        stock.alternatives.len(),
        limits::OTHER_CURVES,
        place,
        "curves",
    )?;
    for (index, alternative) in stock.alternatives.iter().enumerate() {
        let place = format!("{place}[{index}]");
        require::label(&alternative.label, &place)?;
        for (_, value) in alternative.recruitment.clone().parameters_mut() {
            require::at_least(*value, 0.0, &place)?;
        }
    }
    Ok(())
}

/// The refusal of a value that is not between 0 and `most`.
fn out_of_range(value: f64, most: f64, place: &str) -> Error {
    let given = format!("{value:?}");
    let message = if most == 1.0 {
        say!(error_count_not_between, least = 0, most = 1, given)
    } else if value > most {
        say!(error_above_most, most = typed(most), given)
    } else {
        say!(error_below_least, least = 0, given)
    };
    ErrorKind::OutOfRange {
        value,
        least: 0.0,
        most,
    }
    .at(place, message)
}

/// Whether a key is written with a value for each age, so that a fault can point at one of them.
fn is_list(stock: &Stock, key: &str) -> bool {
    let given = match key {
        "natural_mortality" => Some(&stock.natural_mortality),
        "exploitation" => Some(&stock.exploitation),
        "maturity" => Some(&stock.maturity),
        "catch_weight" => stock.catch_weight.as_ref(),
        "landed_share" => stock.landed_share.as_ref(),
        "landings_weight" => stock.landings_weight.as_ref(),
        _ => None,
    };
    !matches!(given, Some(AtAge::All(_)))
}
