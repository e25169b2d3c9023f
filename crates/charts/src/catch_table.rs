//! The table of catch options: for reading, for pasting and as CSV.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::report::{CatchOptionsReport, OptionRow};
use leeway_scenario::text::{floor_to, heading, round_to, rounded, rounded_down, typed};

use crate::export::{BYTE_ORDER_MARK, csv_separator, guarded, text_cell};

/// The fewest digits of an amount, and the most. Between them it is given to the unit, as advice
/// sheets give tonnes.
const FEWEST_DIGITS: usize = 3;
const MOST_DIGITS: usize = 7;

/// What a cell shows when it has no value.
const NO_VALUE: &str = "–";

/// The table of an advice sheet, with a row for each of the report's options.
#[derive(Debug)]
pub struct CatchTable<'a> {
    report: &'a CatchOptionsReport,
    columns: Vec<Column>,
}

#[derive(Debug)]
struct Column {
    heading: String,
    kind: Kind,
    value: fn(&OptionRow) -> Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    /// An amount that is taken. It is rounded down, since a row may be the most that is allowed.
    Taken,
    Biomass,
    Fbar,
    /// A share of either sign.
    Change,
    Risk,
    /// An end of the risk's interval, which only a spreadsheet has a column for.
    RiskEnd,
}

impl<'a> CatchTable<'a> {
    /// It has only the columns in which some row has a value.
    pub fn new(report: &'a CatchOptionsReport, scenario: &Scenario) -> Self {
        let catch = scenario.quantity("yield");
        let taken = |name: String| heading(&name, &catch.unit);
        let next_ssb = match report.year {
            Some(year) => say!(options_column_ssb_in, year = (year + 1).to_string()),
            None => say!(options_column_next_ssb),
        };
        let mut limits = scenario.thresholds.keys();
        let blim = !limits.any(|name| name.starts_with("ssb") && !scenario.is_blim(name));
        let partial = report.risk.is_some_and(|risk| !risk.start && !risk.advice);

        let mut table = Self {
            report,
            columns: vec![],
        };
        table.add(catch.heading(), Kind::Taken, |row| row.catch);
        table.add(taken(say!(options_column_landings)), Kind::Taken, |row| {
            row.landings
        });
        table.add(taken(say!(options_column_discards)), Kind::Taken, |row| {
            row.discards
        });
        table.add(say!(options_column_fbar), Kind::Fbar, |row| row.fbar);
        let next_ssb = heading(&next_ssb, &report.spawners.unit);
        table.add(next_ssb, Kind::Biomass, |row| row.next_ssb);
        table.add(say!(options_column_ssb_change), Kind::Change, |row| {
            row.ssb_change
        });
        table.add(say!(options_column_catch_change), Kind::Change, |row| {
            row.catch_change
        });
        table.add(
            say!(options_column_risk, blim, partial),
            Kind::Risk,
            |row| row.risk,
        );
        table.add(say!(options_column_risk_low), Kind::RiskEnd, |row| {
            Some(row.risk_interval?[0])
        });
        table.add(say!(options_column_risk_high), Kind::RiskEnd, |row| {
            Some(row.risk_interval?[1])
        });
        table
    }

    fn add(&mut self, heading: String, kind: Kind, value: fn(&OptionRow) -> Option<f64>) {
        if self.report.options.iter().any(|row| value(row).is_some()) {
            self.columns.push(Column {
                heading,
                kind,
                value,
            });
        }
    }

    fn shown_columns(&self) -> impl Iterator<Item = &Column> {
        let columns = self.columns.iter();
        columns.filter(|column| column.kind != Kind::RiskEnd)
    }

    /// The headings of the columns of numbers. The option's name comes before them, and its outlook
    /// after.
    pub fn headings(&self) -> Vec<String> {
        let columns = self.shown_columns();
        columns.map(|column| column.heading.clone()).collect()
    }

    /// A row's numbers as people read them, one for each of the [`headings`](Self::headings).
    pub fn cells(&self, row: &OptionRow) -> Vec<String> {
        let columns = self.shown_columns();
        columns.map(|column| column.shown(row)).collect()
    }

    /// The table and its notes as CSV, in the form of [`Figure::csv`](crate::Figure::csv).
    pub fn csv(&self) -> String {
        let lines = self.lines(csv_separator(), text_cell);
        format!("{BYTE_ORDER_MARK}{lines}")
    }

    /// The same with tabs between the cells, as spreadsheets and word processors paste it.
    pub fn tabbed(&self) -> String {
        self.lines("\t", pasted_cell)
    }

    fn lines(&self, separator: &str, text: fn(&str) -> String) -> String {
        let mut headings = vec![text(&say!(options_column_basis))];
        headings.extend(self.columns.iter().map(|column| text(&column.heading)));
        headings.push(text(&say!(options_column_outlook)));
        let mut lines = vec![headings.join(separator)];
        for row in &self.report.options {
            let mut cells = vec![text(&row.label)];
            cells.extend(self.columns.iter().map(|column| column.plain(row)));
            cells.push(text(row.error.as_ref().unwrap_or(&row.outlook)));
            lines.push(cells.join(separator));
        }
        // A table that travels alone must still say what it assumes.
        lines.push(String::new());
        let verdict = &self.report.verdict;
        let notes = [&verdict.sentence, &verdict.detail].into_iter();
        let notes = notes.chain(&self.report.warnings).chain(&self.report.notes);
        lines.extend(notes.map(|note| text(note)));
        lines.join("\r\n") + "\r\n"
    }
}

impl Column {
    fn shown(&self, row: &OptionRow) -> String {
        let Some(value) = (self.value)(row) else {
            return NO_VALUE.into();
        };
        match self.kind {
            Kind::Taken => rounded_down(value, digits(value)),
            Kind::Biomass => rounded(value, digits(value)),
            Kind::Fbar => rounded(value, FEWEST_DIGITS),
            Kind::Change => {
                let points = tenths_of_a_point(value);
                let sign = if points > 0.0 { "+" } else { "" };
                format!("{sign}{}", rounded(points, MOST_DIGITS))
            }
            Kind::Risk | Kind::RiskEnd => {
                let [low, high] = row.risk_interval.unwrap_or([value; 2]);
                let [low, high] = [(1e3 * low).floor(), (1e3 * high).ceil()]
                    .map(|tenths| rounded(tenths / 10.0, MOST_DIGITS));
                let risk = rounded(tenths_of_a_point(value), MOST_DIGITS);
                say!(options_risk_cell, risk, low, high)
            }
        }
    }

    /// The number alone, with no separator of thousands.
    fn plain(&self, row: &OptionRow) -> String {
        let Some(value) = (self.value)(row) else {
            return String::new();
        };
        typed(match self.kind {
            Kind::Taken => floor_to(value, digits(value)),
            Kind::Biomass => round_to(value, digits(value)),
            Kind::Fbar => round_to(value, MOST_DIGITS),
            Kind::Change => tenths_of_a_point(value),
            Kind::Risk | Kind::RiskEnd => round_to(100.0 * value, FEWEST_DIGITS),
        })
    }
}

fn digits(amount: f64) -> usize {
    let whole = libm::log10(amount.abs()).floor() + 1.0;
    (whole as usize).clamp(FEWEST_DIGITS, MOST_DIGITS)
}

/// A share in per cent, to one decimal.
fn tenths_of_a_point(share: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (1e3 * share).round() / 10.0 + 0.0
}

/// Text that stays one cell of text when it is pasted. A quote is used only where a spreadsheet
/// would take one for the end of the cell, since a word processor shows it.
fn pasted_cell(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    if text.contains('"') {
        text_cell(&text)
    } else {
        guarded(&text)
    }
}
