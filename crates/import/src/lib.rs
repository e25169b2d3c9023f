//! Reads the output of a stock assessment into a scenario.
//!
//! [`Sources::read`] turns files into tables, recognising each format by its content.
//! [`Sources::review`] then decides which table is which quantity, lists every assumption, and
//! builds the scenario; [`Choices`] override its guesses.
//!
//! ```
//! use leeway_import::{Choices, Sources, TEMPLATE};
//!
//! let sources = Sources::read(&[("stock.csv".into(), TEMPLATE.into())])?;
//! let review = sources.review(&Choices::default());
//! assert_eq!(review.ages, [1, 2, 3, 4, 5]);
//! assert!(review.scenario.is_some());
//! # Ok::<(), leeway_scenario::Error>(())
//! ```

mod assess;
mod assessment;
mod assign;
mod build;
mod choices;
mod customs;
mod discards;
mod divisions;
mod facts;
mod fit;
mod forecast;
pub mod limits;
mod lists;
mod names;
mod oddities;
mod read;
mod review;
mod role;
mod sources;
mod stocks;
mod table;

use leeway_catalogue::say;
use leeway_scenario::text::DecimalMark;

pub use choices::{Choices, Curve, NumberUnit, WeightUnit};
pub use review::{Assignment, Comparison, Fit, Review, Settings, YearsOnOffer};
pub use role::Role;
pub use sources::Sources;

/// A plain table for people to fill in. Its figures are an example.
pub const TEMPLATE: &str = "\
Age,Numbers,Natural mortality,Maturity,Stock weight,Catch weight,Selectivity
1,1000,0.3,0,0.2,0.3,0.1
2,650,0.2,0.4,0.7,0.8,0.5
3,380,0.2,0.9,1.4,1.5,1
4,190,0.2,1,2.3,2.4,1
5+,160,0.2,1,3.6,3.7,1
";

/// [`TEMPLATE`] in the current language. With a decimal comma it has semicolons between its cells,
/// as a spreadsheet in that language expects.
pub fn template() -> String {
    let (_, rows) = TEMPLATE.split_once('\n').unwrap_or_default();
    let headers = say!(import_template_headers);
    match DecimalMark::of_language() {
        DecimalMark::Point => format!("{headers}\n{rows}"),
        DecimalMark::Comma => {
            let rows = rows.replace(',', ";").replace('.', ",");
            format!("{}\n{rows}", headers.replace(',', ";"))
        }
    }
}
