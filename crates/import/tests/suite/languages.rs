//! Every word of a review, and of a refusal, comes from the catalogue.

use leeway_catalogue::Language;
use leeway_import::{Choices, Curve, NumberUnit, Review, Role, Sources, WeightUnit, template};

use crate::bypasses::Bypasses;
use crate::fixtures::{
    Files, MISREADABLE, files, ods_members, taf, text_formats, xlsx_members, zip,
};

/// The names and the text of some files, from which the names of tables are taken.
fn all_text(files: &Files) -> String {
    let mut text = String::new();
    for (name, bytes) in files {
        text += &format!("{name} {} ", String::from_utf8_lossy(bytes));
    }
    text
}

fn look_at_review(bypasses: &mut Bypasses, review: Review, files: &Files) {
    for table in &review.tables {
        bypasses.look(table, &all_text(files));
    }
    // The other messages quote nothing but the names of tables and of files.
    let mut names = review.tables.clone();
    names.extend(files.iter().map(|(name, _)| name.clone()));
    let given = &names.join(" ");
    let mut texts = [&review.ignored[..], &review.notes, &review.warnings].concat();
    texts.extend(review.errors.iter().map(ToString::to_string));
    for text in texts {
        bypasses.look(text, given);
    }
    match review.into_scenario() {
        Ok(scenario) => {
            bypasses.look(&scenario.title, given);
            bypasses.look(&scenario.notes, given);
            for start in &scenario.starts {
                bypasses.look(&start.label, "");
            }
            for stock in &scenario.age_model().unwrap().stocks {
                bypasses.look(&stock.name, "");
                for curve in &stock.alternatives {
                    bypasses.look(&curve.label, "");
                }
            }
            if let Some(observed) = &scenario.observed {
                bypasses.look(&observed.source, "");
            }
        }
        Err(reason) => bypasses.look(reason, given),
    }
}

/// Choices that are taken, and choices that are refused.
fn choices() -> Vec<Choices> {
    let changes: [fn(&mut Choices); 12] = [
        |_| {},
        |choices| choices.weight_unit = Some(WeightUnit::Grams),
        |choices| choices.number_unit = Some(NumberUnit::Millions),
        |choices| choices.plus_group = Some(false),
        |choices| choices.curve = Some(Curve::Ricker),
        |choices| choices.fbar_ages = Some("7-9".into()),
        |choices| choices.start_years = Some("1066".into()),
        |choices| choices.tables = vec![(Role::Maturity, None)],
        |choices| choices.tables = vec![(Role::CatchWeight, None)],
        |choices| choices.typed = vec![(Role::NaturalMortality, "0.3".into())],
        |choices| choices.typed = vec![(Role::NaturalMortality, "1 2".into())],
        |choices| choices.typed = vec![(Role::FishingMortality, "0".into())],
    ];
    let mut all = vec![Choices::default(); changes.len()];
    for (choices, change) in all.iter_mut().zip(changes) {
        change(choices);
    }
    all
}

#[test]
fn reviews_come_from_the_catalogue() {
    Language::PSEUDO.make_current();
    let mut sets = text_formats().to_vec();
    sets.push([taf(), files(&[("a", "§"), ("b", "Year,1,2\n2001,5,§\n")])].concat());
    let mut bypasses = Bypasses::default();
    for files in sets {
        let sources = Sources::read(&files).unwrap();
        for choices in choices() {
            look_at_review(&mut bypasses, sources.review(&choices), &files);
        }
    }
    for members in [xlsx_members(), ods_members()] {
        let sources = Sources::read(&[("1".into(), zip(&members))]).unwrap();
        look_at_review(&mut bypasses, sources.review(&Choices::default()), &members);
    }
    bypasses.look(template(), "");
    bypasses.assert_none();
}

#[test]
fn the_translated_template_is_read_as_the_english_one_is() {
    let stock = |text: &str| {
        let sources = Sources::read(&files(&[("a", text)])).unwrap();
        let review = sources.review(&Choices::default());
        let mut stock = review.into_scenario().unwrap().age_model().unwrap().stocks[0].clone();
        stock.name.clear();
        stock.alternatives.clear();
        stock
    };
    let english = stock(&template());
    assert_eq!(Language::PSEUDO.during(|| stock(&template())), english);
    for language in Language::all() {
        let translated = language.during(template);
        assert_eq!(language.during(|| stock(&translated)), english);
        // A colleague may open it on a page in another language.
        assert_eq!(stock(&translated), english, "{translated}");
    }
}

#[test]
fn a_range_of_ages_may_be_written_in_each_language() {
    let sources = Sources::read(&files(&[("a", &template())])).unwrap();
    for range in ["2 to 4", "2 a 4", "2 à 4"] {
        let mut choices = Choices::default();
        choices.fbar_ages = Some(range.into());
        assert_eq!(sources.review(&choices).settings.fbar_ages, "2-4");
    }
}

#[test]
fn refusals_come_from_the_catalogue() {
    Language::PSEUDO.make_current();
    let mut bypasses = Bypasses::default();
    let others = [
        "",
        "Year,1,2,500\n2001,1,1,1\n",
        "N\n1 1\n1000 2000\n1 2\n3\n1\n",
        "N\n1 1\n2001 2002\n1 2\n4\n1\n",
    ];
    for text in MISREADABLE.map(|(text, _)| text).into_iter().chain(others) {
        let refusal = Sources::read(&files(&[("n", text)])).unwrap_err();
        bypasses.look(refusal, "");
    }
    bypasses.assert_none();
}
