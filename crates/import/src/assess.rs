//! From the tables and the reader's choices to a review.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_scenario::text::{capitalised, read_pasted};
use leeway_scenario::{Error, ErrorKind};

use crate::assessment::{Assessment, ByRole};
use crate::assign::{assign, rival, with_words_of_copies};
use crate::build::{Builder, notes_of};
use crate::choices::Choices;
use crate::facts::Facts;
use crate::lists::typed;
use crate::names::{CERTAIN, POSSIBLE};
use crate::review::{Assignment, Review};
use crate::role::Role;
use crate::sources::Sources;
use crate::table::{ANY_AGE, ANY_YEAR, Table};
use crate::{discards, oddities};

/// The most faulty files that a review warns of.
const MOST_FAULTS: usize = 20;

impl Sources {
    /// Works out what an import with these choices would do.
    pub fn review(&self, choices: &Choices) -> Review {
        let mut review = match self.pick(typed(choices.stock.as_ref())) {
            Ok(stock) => {
                let name = stock.map(|stock| stock.name.clone());
                self.joined_by(stock).review_stock(name, choices)
            }
            Err(error) => Review {
                fault: Some(error.to_string()),
                errors: vec![error],
                ..Review::default()
            },
        };
        review.stocks = self.stock_names();
        review.has_loose_stock = !self.stocks.is_empty() && self.loose_tables_suffice();
        review
    }

    /// The review of sources that hold one stock.
    fn review_stock(&self, name: Option<String>, choices: &Choices) -> Review {
        let chosen = assign(&self.tables, choices);
        let mut review = Review {
            tables: self.tables.iter().map(Table::name).collect(),
            assignments: Role::EVERY
                .iter()
                .map(|&role| Assignment {
                    role,
                    table: chosen.get(&role).copied(),
                })
                .collect(),
            ignored: self.unused(&chosen),
            errors: self.faults.iter().take(MOST_FAULTS).cloned().collect(),
            ..Review::default()
        };
        review.warnings = review
            .errors
            .iter()
            .map(|fault| say!(import_unreadable, name = fault.place, fault = fault.message))
            .collect();
        review.settings.stock = name;
        for (&role, &index) in &chosen {
            let is_chosen = choices.tables.iter().any(|(other, _)| *other == role);
            if role.is_needed()
                && !is_chosen
                && !choices.is_typed(role)
                && let Some(other) = rival(&self.tables, index, role)
            {
                let used = self.tables[index].name();
                review.warnings.push(say!(
                    import_rival_table,
                    role = role.name(),
                    used,
                    other = other.name()
                ));
            }
        }
        let tables = chosen
            .iter()
            .map(|(&role, &index)| (role, with_words_of_copies(&self.tables, index, role)))
            .collect();
        if let Err(error) = self.assess(choices, tables, &mut review) {
            review.fault = Some(error.to_string());
            review.errors.push(error);
        }
        review
    }

    /// Each file and table that is not used, with the reason.
    fn unused(&self, chosen: &BTreeMap<Role, usize>) -> Vec<String> {
        let mut unused: Vec<String> = self
            .ignored
            .iter()
            .map(|(name, why)| say!(import_unused, name, why))
            .collect();
        for (index, table) in self.tables.iter().enumerate() {
            // The males' tables go with the females'.
            if table.males || chosen.values().any(|used| *used == index) {
                continue;
            }
            let why = match table.best_guess() {
                Some(guess) if chosen.contains_key(&guess.role) => {
                    say!(unused_other_taken, role = guess.role.name())
                }
                _ => say!(unused_not_needed),
            };
            unused.push(say!(import_unused, name = table.name(), why));
        }
        unused
    }

    /// The facts of the lead table's file, completed from the other files of the same assessment.
    fn facts_for(&self, lead: &Table, used: &ByRole) -> Facts {
        let own = self.facts.iter().find(|(file, _)| *file == lead.file);
        let mut facts = own.map(|(_, facts)| facts.clone()).unwrap_or_default();
        for (file, other) in &self.facts {
            let is_used = used.values().any(|table| table.file == *file);
            if is_used
                || !self
                    .other_assessments(lead)
                    .any(|other| other.file == *file)
            {
                facts.complete_from(other);
            }
        }
        facts
    }

    /// The numbers at age of other assessments than that of the lead table.
    fn other_assessments(&self, lead: &Table) -> impl Iterator<Item = &Table> {
        self.tables.iter().filter(|table| {
            table.file != lead.file && table.evidence(Role::Numbers) == Some(CERTAIN)
        })
    }

    /// Fills in the review as far as it can be, so that a fault still leaves something to show.
    fn assess(
        &self,
        choices: &Choices,
        mut tables: ByRole,
        review: &mut Review,
    ) -> Result<(), Error> {
        review.missing = Role::EVERY.into();
        review.missing.retain(|role| {
            role.is_needed() && !tables.contains_key(role) && !choices.is_typed(*role)
        });
        // The first table by age, in the order of the roles, sets the ages for all.
        let Some(lead) = tables
            .values()
            .find(|table| !table.ages().is_empty())
            .cloned()
        else {
            return Err(ErrorKind::Missing.at("", say!(import_nothing_at_age)));
        };
        set_ages(&lead, review)?;
        let mut facts = self.facts_for(&lead, &tables);
        review.notes.append(&mut facts.notes);
        review.warnings.append(&mut facts.warnings);
        note_tables(&tables, choices, review);
        for (role, text) in choices
            .typed
            .iter()
            .filter(|(_, text)| !text.trim().is_empty())
        {
            let table = typed_table(text, &review.ages).map_err(|error| {
                error.kind.at(
                    "",
                    say!(
                        import_typed_fault,
                        role = capitalised(&role.name()),
                        fault = error.message
                    ),
                )
            })?;
            tables.insert(*role, table);
        }

        let mut of_males = self.tables_of_males(&tables, &lead, choices);
        discards::complete(&mut tables, review);
        let stock = Assessment::new(review.ages.clone(), tables, &facts, &mut review.notes)?;
        // The males' notes would only repeat the females'.
        if let Some(tables) = &mut of_males {
            discards::complete(tables, &mut Review::default());
        }
        let males = of_males
            .map(|tables| Assessment::new(review.ages.clone(), tables, &facts, &mut vec![]))
            .transpose()?;
        oddities::check(&stock, review);
        if facts.first_forecast_year.is_none()
            && let Some(year) = oddities::first_forecast_year(&stock)
        {
            review.notes.push(say!(note_forecast_from, year));
            facts.first_forecast_year = Some(year);
        }
        for year in stock.complete_years(Role::Numbers) {
            let dated = (year != ANY_YEAR).then_some(year);
            review.ssb.extend(stock.ssb(year).map(|ssb| (dated, ssb)));
        }
        let is_complete = review.missing.is_empty();
        let mut builder = Builder::new(&stock, males.as_ref(), facts, choices, review);
        builder.compare_history();
        let built = is_complete.then(|| builder.build(&lead));
        review.notes.extend(stock.fillings());
        if let Some(mut scenario) = built.transpose()? {
            scenario.notes = notes_of(review, &lead);
            review.scenario = Some(scenario);
        }
        Ok(())
    }

    /// The tables of the males, if the lead table's file has any. They share what they lack, and
    /// what is typed, with the females.
    fn tables_of_males(&self, females: &ByRole, lead: &Table, choices: &Choices) -> Option<ByRole> {
        let own: Vec<&Table> = self
            .tables
            .iter()
            .filter(|table| table.males && table.file == lead.file)
            .collect();
        if own.is_empty() {
            return None;
        }
        let mut males = females.clone();
        males.retain(|role, _| role.is_by_age());
        for table in own {
            // Males never count as spawners, whatever maturity is typed.
            if let Some(guess) = table.guesses.first()
                && (!choices.is_typed(guess.role) || guess.role == Role::Maturity)
            {
                males.insert(guess.role, table.clone());
            }
        }
        Some(males)
    }
}

/// Takes the ages from the lead table, which must have a value at each.
fn set_ages(lead: &Table, review: &mut Review) -> Result<(), Error> {
    let table = lead.name();
    review.ages = lead.ages();
    if let Some(gap) = review.ages.windows(2).find(|pair| pair[0] + 1 != pair[1]) {
        return Err(ErrorKind::Missing.at("", say!(import_age_gap, table, age = gap[0] + 1)));
    }
    // An empty youngest or oldest age would otherwise be dropped in silence.
    if let Some(age) = lead
        .labelled
        .into_iter()
        .flatten()
        .find(|age| !review.ages.contains(age))
    {
        review.ages.clear();
        return Err(ErrorKind::Missing.at("", say!(import_age_empty, table, age)));
    }
    Ok(())
}

fn note_tables(tables: &ByRole, choices: &Choices, review: &mut Review) {
    for (&role, table) in tables {
        let name = table.name();
        review.notes.extend(
            table
                .notes
                .iter()
                .map(|note| say!(import_table_note, table = name, note)),
        );
        // Only a Lowestoft type code gives weaker evidence than this.
        let is_unsure = table
            .evidence(role)
            .is_some_and(|evidence| evidence < POSSIBLE);
        let is_chosen = choices.tables.iter().any(|(other, _)| *other == role);
        if is_unsure && !is_chosen {
            review
                .warnings
                .push(say!(import_type_code, table = name, role = role.name()));
        }
    }
}

/// Typed values as a table: one for all ages, or one for each of `ages`.
fn typed_table(text: &str, ages: &[i32]) -> Result<Table, Error> {
    let values: Vec<f64> = read_pasted(text)?
        .rows
        .into_iter()
        .flatten()
        .flatten()
        .collect();
    let mut table = Table::new(&say!(import_typed_values), "", vec![]);
    let found = values.len();
    let expected = ages.len();
    if let [value] = values[..] {
        table.put(ANY_YEAR, ANY_AGE, Some(value))?;
    } else if found == expected {
        for (&age, value) in ages.iter().zip(values) {
            table.put(ANY_YEAR, age, Some(value))?;
        }
    } else {
        return Err(ErrorKind::WrongLength { found, expected }
            .at("", say!(import_typed_count, found, expected)));
    }
    Ok(table)
}
