//! From the keys of an `age-structured` model to the model that the solvers use.

use leeway_core::age::{self, Fishery, Indicator, Measure, ModelError};

use super::check::{label, number};
use super::{AgeModel, AtAge, Stock};
use crate::error::{at_most, require};
use crate::text::unknown;
use crate::{Error, limits};

const MEASURES: [&str; 6] = ["ssb", "yield", "biomass", "cpue", "profit", "fbar"];

impl AgeModel {
    /// Checks the model and prepares it for computing.
    pub fn fishery(&self) -> Result<Fishery, Error> {
        at_most(self.stocks.len(), limits::STOCKS, "model.stocks", "stocks")?;
        at_most(
            self.dimension(),
            limits::AGES,
            "model.stocks",
            "ages in all",
        )?;
        for (place, value) in [("model.price", self.price), ("model.cost", self.cost)] {
            value.map_or(Ok(()), |value| number(value, 0.0, place))?;
        }
        let stocks = (0..self.stocks.len())
            .map(|index| self.stock(index))
            .collect::<Result<_, _>>()?;
        Fishery::new(stocks, self.effort.min, self.effort.max).map_err(|error| self.explain(&error))
    }

    /// The length of a state.
    pub fn dimension(&self) -> usize {
        self.stocks.iter().map(|stock| stock.weight.len()).sum()
    }

    /// The names of the indicators: the totals and, if there are several stocks, each stock's.
    pub fn indicator_names(&self) -> Vec<String> {
        let stocks = self.stocks.iter().filter(|_| self.stocks.len() > 1);
        let each =
            stocks.flat_map(|stock| MEASURES.map(|measure| format!("{measure}:{}", stock.name)));
        MEASURES.into_iter().map(String::from).chain(each).collect()
    }

    /// The indicator called `name`, such as `ssb` or `yield:females`.
    pub fn indicator(&self, name: &str) -> Result<Indicator, String> {
        let (measure, stock) = name
            .split_once(':')
            .map_or((name, None), |(measure, stock)| (measure, Some(stock)));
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
            other => return Err(unknown("indicator", other, &MEASURES)),
        };
        Ok(Indicator {
            measure,
            stock: stock.map(|stock| self.position(stock)).transpose()?,
        })
    }

    fn position(&self, name: &str) -> Result<usize, String> {
        let names: Vec<&str> = self
            .stocks
            .iter()
            .map(|stock| stock.name.as_str())
            .collect();
        names
            .iter()
            .position(|known| *known == name)
            .ok_or_else(|| unknown("stock", name, &names))
    }

    fn stock(&self, index: usize) -> Result<age::Stock, Error> {
        let given = &self.stocks[index];
        let place = |key: &str| format!("model.stocks[{index}].{key}");
        label(&given.name, &place("name"))?;
        require(
            self.position(&given.name) == Ok(index),
            &place("name"),
            || "is the name of another stock".into(),
        )?;
        at_most(
            given.alternatives.len(),
            12,
            &place("alternatives"),
            "curves",
        )?;
        for (other, alternative) in given.alternatives.iter().enumerate() {
            let place = place(&format!("alternatives[{other}]"));
            label(&alternative.label, &place)?;
            alternative
                .recruitment
                .clone()
                .parameters_mut()
                .into_iter()
                .try_for_each(|(_, value)| number(*value, 0.0, &place))?;
        }
        let ages = given.weight.len();
        let mut stock = age::Stock::new(given.weight.clone(), 0.0, given.recruitment.curve());
        if let Some(weights) = &given.catch_weight {
            stock.catch_weight = weights.list(ages);
        }
        stock.natural_mortality = given.natural_mortality.list(ages);
        stock.exploitation = given.exploitation.list(ages);
        stock.maturity = given.maturity.list(ages);
        stock.plus_group = given.plus_group;
        stock.f_before_spawning = given.f_before_spawning;
        stock.m_before_spawning = given.m_before_spawning;
        if let Some([from, to]) = given.fbar_ages {
            let position = |age: u32| {
                age.checked_sub(given.first_age.unwrap_or(1))
                    .map(|position| position as usize)
            };
            stock.fbar_ages = position(from)
                .zip(position(to))
                .map_or(0..0, |(from, to)| from..to.saturating_add(1));
        }
        let spawners = given
            .spawners
            .as_deref()
            .map(|name| self.position(name))
            .transpose();
        stock.spawners = spawners.map_err(|message| Error::new(place("spawners"), message))?;
        Ok(stock)
    }

    fn explain(&self, error: &ModelError) -> Error {
        let mut message = error.to_string();
        let (stock, key) = match *error {
            ModelError::NoAges { stock } => (stock, "weight".into()),
            ModelError::Range {
                stock,
                field,
                age: Some(age),
                ..
            } if is_list(&self.stocks[stock], field) => {
                message = format!("{message} (age {})", self.stocks[stock].age_label(age));
                (stock, format!("{field}[{age}]"))
            }
            ModelError::Length { stock, field, .. } | ModelError::Range { stock, field, .. } => {
                (stock, field.into())
            }
            ModelError::FbarAges { stock } => (stock, "fbar_ages".into()),
            ModelError::EndlessRecruits { stock } => (stock, "recruitment".into()),
            ModelError::Spawners { stock } => (stock, "spawners".into()),
            ModelError::Effort { .. } => return Error::new("model.effort", message),
            _ => return Error::new("model.stocks", message),
        };
        Error::new(format!("model.stocks[{stock}].{key}"), message)
    }
}

fn is_list(stock: &Stock, field: &str) -> bool {
    let given = match field {
        "natural_mortality" => Some(&stock.natural_mortality),
        "exploitation" => Some(&stock.exploitation),
        "maturity" => Some(&stock.maturity),
        "catch_weight" => stock.catch_weight.as_ref(),
        _ => None,
    };
    !matches!(given, Some(AtAge::All(_)))
}
