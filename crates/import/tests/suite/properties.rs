//! Properties of the readers, on generated stocks and damaged files. The seed is fixed, so every
//! run tries the same cases.

use std::ops::Range;

use leeway_import::{Choices, Sources};
use leeway_scenario::format::AtAge;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};

use crate::fixtures::{Files, ods_members, review, taf, text_formats, xlsx_members, zip};
use crate::nan::nan_in;

/// The scenario rounds what it works out to seven digits.
const ROUNDING: f64 = 1e-5;

/// The separators of cells, each with a decimal mark that goes with it.
const SIGNS: &[(&str, &str)] = &[(",", "."), ("\t", "."), (";", ","), ("\t", ",")];

/// A stock whose biology and fishing are the same in every year.
#[derive(Clone, Debug)]
struct Stock {
    first_age: usize,
    first_year: usize,
    /// For each year, at each age.
    numbers: Vec<Vec<f64>>,
    fishing: Vec<f64>,
    natural_mortality: Vec<f64>,
    maturity: Vec<f64>,
    weight: Vec<f64>,
    catch_weight: Vec<f64>,
}

/// Values of two decimals, up to `most`.
fn at_age(ages: usize, most: u32) -> impl Strategy<Value = Vec<f64>> {
    vec(
        (1..=100 * most).prop_map(|hundredths| f64::from(hundredths) / 100.0),
        ages,
    )
}

prop_compose! {
    // Weights are light enough to be taken for kilograms, and alike enough to be in one unit.
    fn stock()(ages in 2..12_usize, years in 2..6_usize)(
        first_age in 0..4_usize,
        first_year in 1950..2030_usize,
        numbers in vec(at_age(ages, 9_000), years),
        fishing in at_age(ages, 2),
        natural_mortality in at_age(ages, 1),
        maturity in at_age(ages, 1),
        weight in at_age(ages, 1),
        catch_weight in at_age(ages, 1),
    ) -> Stock {
        Stock {
            first_age,
            first_year,
            numbers,
            fishing,
            natural_mortality,
            maturity,
            weight,
            catch_weight,
        }
    }
}

fn joined<T: ToString>(cells: impl IntoIterator<Item = T>, gap: &str) -> String {
    let cells: Vec<String> = cells.into_iter().map(|cell| cell.to_string()).collect();
    cells.join(gap)
}

impl Stock {
    fn ages(&self) -> Range<usize> {
        self.first_age..self.first_age + self.weight.len()
    }

    fn years(&self) -> Range<usize> {
        self.first_year..self.first_year + self.numbers.len()
    }

    /// Each quantity's rows, one a year: N, F, M, maturity, stock weight and catch weight.
    fn matrices(&self) -> [Vec<Vec<f64>>; 6] {
        let years = self.numbers.len();
        [
            self.numbers.clone(),
            vec![self.fishing.clone(); years],
            vec![self.natural_mortality.clone(); years],
            vec![self.maturity.clone(); years],
            vec![self.weight.clone(); years],
            vec![self.catch_weight.clone(); years],
        ]
    }

    /// One table with a row for each age.
    fn table(&self, separator: &str, decimal_mark: &str) -> Files {
        let mut headers = vec!["Age".to_owned()];
        headers.extend(self.years().map(|year| format!("N {year}")));
        headers.extend(["F", "M", "Maturity", "Stock weight", "Catch weight"].map(String::from));
        let mut lines = vec![headers.join(separator)];
        let mut columns: Vec<&Vec<f64>> = self.numbers.iter().collect();
        columns.extend([
            &self.fishing,
            &self.natural_mortality,
            &self.maturity,
            &self.weight,
            &self.catch_weight,
        ]);
        for (index, age) in self.ages().enumerate() {
            let values = joined(columns.iter().map(|column| column[index]), separator);
            lines.push(format!(
                "{age}{separator}{}",
                values.replace('.', decimal_mark)
            ));
        }
        vec![("stock.csv".into(), lines.join("\n").into())]
    }

    fn taf(&self) -> Files {
        let names = [
            "natage", "fatage", "natmort", "maturity", "wstock", "wcatch",
        ];
        let mut files = vec![];
        for (name, rows) in names.into_iter().zip(self.matrices()) {
            let mut text = format!("Year,{}\n", joined(self.ages(), ","));
            for (year, row) in self.years().zip(rows) {
                text += &format!("{year},{}\n", joined(row, ","));
            }
            files.push((format!("{name}.csv"), text.into()));
        }
        files
    }

    fn lowestoft(&self) -> Files {
        let names_and_codes = [
            ("n", 13),
            ("f", 12),
            ("nm", 5),
            ("mo", 6),
            ("sw", 4),
            ("cw", 3),
        ];
        let years = joined([self.first_year, self.years().end - 1], " ");
        let ages = joined([self.first_age, self.ages().end - 1], " ");
        let mut files = vec![];
        for ((name, code), rows) in names_and_codes.into_iter().zip(self.matrices()) {
            let rows = joined(rows.into_iter().map(|row| joined(row, "\t")), "\n");
            let text = format!("A stock\n1 {code}\n{years}\n{ages}\n1\n{rows}\n");
            files.push((format!("{name}.dat"), text.into()));
        }
        files
    }

    fn assert_is_in(&self, files: &Files) {
        let scenario = review(files).into_scenario().unwrap();
        let read = &scenario.age_model().unwrap().stocks[0];
        assert_eq!(read.youngest_age() as usize, self.first_age);
        assert_eq!(read.weight, self.weight);
        assert_eq!(
            read.catch_weight,
            Some(AtAge::Each(self.catch_weight.clone()))
        );
        assert_eq!(read.maturity, AtAge::Each(self.maturity.clone()));
        assert_eq!(
            read.natural_mortality,
            AtAge::Each(self.natural_mortality.clone())
        );
        // Selectivity is fishing mortality up to a factor.
        let selectivity = read.exploitation.list(self.fishing.len());
        let factor = self.fishing[0] / selectivity[0];
        for (selected, fishing) in selectivity.iter().zip(&self.fishing) {
            assert!(
                (factor * selected / fishing - 1.0).abs() < ROUNDING,
                "{selectivity:?}"
            );
        }
        assert!(scenario.starts.len() >= 2);
        for start in &scenario.starts {
            let year: usize = start.label.parse().unwrap();
            assert_eq!(
                start.state[read.on_their_way()..],
                self.numbers[year - self.first_year]
            );
        }
    }
}

/// What is put into a file to damage it: signs that readers look for, and numbers at their limits.
/// `nan` is in lower case so that a refusal that quotes it is not taken for a NaN.
const PIECES: &[&str] = &[
    "",
    "0",
    "-",
    ".",
    ",",
    ";",
    " ",
    "\n",
    "\"",
    "+",
    "e9",
    "e308",
    "e-320",
    "99999999999",
    "2147483647",
    "-2147483648",
    "nan",
    "inf",
    "é",
    "\0",
    "<",
    "/>",
    "1000",
    "3000",
    "999",
];

const OPENINGS: &[&[u8]] = &[
    b"",
    b"PK\x03\x04",
    b"\xff\xfe",
    b"\xfe\xff",
    b"Year,1,2\n",
    b"N\n1 1\n2001 2002\n1 2\n1\n",
    b"#V3.30\nNUMBERS_AT_AGE\n",
];

/// Some files, with up to three stretches replaced.
fn damaged(clean: impl Strategy<Value = Files>) -> impl Strategy<Value = Files> {
    let removed = select(&[0, 1, 1, 4, 30][..]);
    let damage = (any::<Index>(), any::<Index>(), removed, select(PIECES));
    (clean, vec(damage, 1..4)).prop_map(|(mut files, damages)| {
        for (file, place, removed, piece) in damages {
            let (_, bytes) = file.get_mut(&mut files);
            let start = place.index(bytes.len() + 1);
            let end = bytes.len().min(start + removed);
            bytes.splice(start..end, piece.bytes());
        }
        files
    })
}

fn damaged_text() -> impl Strategy<Value = Files> {
    damaged(select(text_formats().to_vec()))
}

/// Checks that files give a valid scenario or a reason, and never a NaN.
fn assert_sound(files: &Files) {
    let Ok(sources) = Sources::read(files) else {
        return;
    };
    let review = sources.review(&Choices::default());
    assert!(review.ssb.iter().all(|(_, ssb)| ssb.is_finite()));
    match &review.scenario {
        Some(scenario) => scenario.check().unwrap(),
        None => assert!(review.fault.is_some() || !review.missing.is_empty()),
    }
    assert_eq!(nan_in(&review), None);
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn a_stock_is_read_back_from_a_table(
        stock in stock(),
        (separator, decimal_mark) in select(SIGNS),
    ) {
        stock.assert_is_in(&stock.table(separator, decimal_mark));
    }

    #[test]
    fn a_stock_is_read_back_from_taf_files(stock in stock()) {
        stock.assert_is_in(&stock.taf());
    }

    #[test]
    fn a_stock_is_read_back_from_lowestoft_files(stock in stock()) {
        stock.assert_is_in(&stock.lowestoft());
    }
}

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn damaged_workbooks_are_read_or_refused(
        members in damaged(select(vec![xlsx_members(), ods_members()])),
    ) {
        assert_sound(&vec![("book".into(), zip(&members))]);
    }

    #[test]
    fn damaged_archives_are_read_or_refused(
        files in damaged(Just(vec![("all.zip".into(), zip(&taf()))])),
    ) {
        assert_sound(&files);
    }
}

proptest! {
    #![proptest_config(config(1_500))]

    #[test]
    fn damaged_text_is_read_or_refused(files in damaged_text()) {
        assert_sound(&files);
    }

    /// Each opening sends the bytes to another reader or decoder.
    #[test]
    fn any_bytes_are_read_or_refused(
        opening in select(OPENINGS),
        rest in vec(any::<u8>(), 0..200),
    ) {
        assert_sound(&vec![("n.csv".into(), [opening, &rest].concat())]);
    }
}

/// Damage that was always refused would never reach the code that builds a scenario.
#[test]
fn much_of_the_damage_still_gives_a_scenario() {
    const CASES: u32 = 100;
    let mut runner = TestRunner::new(config(CASES));
    let strategy = damaged_text();
    let mut scenarios = 0;
    for _ in 0..CASES {
        let files = strategy.new_tree(&mut runner).unwrap().current();
        if let Ok(sources) = Sources::read(&files)
            && sources.review(&Choices::default()).scenario.is_some()
        {
            scenarios += 1;
        }
    }
    assert!(scenarios > CASES / 10, "{scenarios}");
}
