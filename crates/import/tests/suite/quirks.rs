//! Tables as R, ADMB and people write them.

use leeway_import::{NumberUnit, Review, Role, Sources, WeightUnit};
use leeway_scenario::format::AtAge;

use crate::fixtures::{Files, QUANTITIES, SSB, files, review};

/// The made-up stock as plain tables, with some of them replaced or added.
pub fn stock_with(others: &[(&str, &str)]) -> Files {
    let mut all = files(others);
    for (name, [first, second]) in QUANTITIES {
        let name = format!("{name}.csv");
        if others.iter().all(|(other, _)| *other != name) {
            let [first, second] = [first, second].map(|row| row.map(|at| at.to_string()).join(","));
            let text = format!("Year,1,2,3+\n2001,{first}\n2002,{second}\n");
            all.push((name, text.into()));
        }
    }
    all
}

#[track_caller]
pub fn assert_has_the_ssb(files: &Files) -> Review {
    let review = review(files);
    let found: Vec<f64> = review.ssb.iter().map(|(_, ssb)| *ssb).collect();
    let text = String::from_utf8_lossy(&files[0].1);
    assert_near(&found, &SSB, &format!("{text}\n{:?}", review.errors));
    assert_eq!(review.ages, [1, 2, 3], "{text}");
    review
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], context: &str) {
    let mut pairs = found.iter().zip(expected);
    let is_near = pairs.all(|(found, expected)| (found - expected).abs() <= 1e-5 * expected);
    assert!(
        is_near && found.len() == expected.len(),
        "{found:?} {context}"
    );
}

#[track_caller]
pub fn assert_notes(review: &Review, words: &str) {
    let notes = &review.notes;
    assert!(notes.iter().any(|note| note.contains(words)), "{notes:#?}");
}

#[track_caller]
pub fn assert_refuses(name: &str, bytes: &[u8], words: &str) {
    let refusal = Sources::read(&[(name.into(), bytes.into())]).unwrap_err();
    assert!(refusal.to_string().contains(words), "{name}: {refusal}");
}

fn table_for(review: &Review, role: Role) -> Option<&str> {
    let assignment = review.assignments.iter().find(|each| each.role == role)?;
    Some(&review.tables[assignment.table?])
}

/// The natural mortality, selectivity and catch weights of the scenario.
fn rates(review: Review) -> [Vec<f64>; 3] {
    let scenario = review.into_scenario().unwrap();
    let stock = &scenario.age_model().unwrap().stocks[0];
    let catch_weight = stock.catch_weight.as_ref().unwrap();
    [&stock.natural_mortality, &stock.exploitation, catch_weight].map(|at: &AtAge| at.list(3))
}

#[test]
fn numbers_are_read_in_every_shape() {
    let shapes = [
        // Row names, and the headings that `data.frame` makes.
        "\"\",\"Year\",\"X1\",\"X2\",\"X3.\"\n\"1\",2001,1500,400,100\n\"2\",2002,1200,500,150\n",
        "\"\",\"Yr\",\"1\",\"2\",\"3\"\n\"1101\",2001,1500,400,100\n\"1102\",2002,1200,500,150\n",
        ",age,X2001,X2002\n7,1,1500,1200\n8,2,400,500\n9,3,100,150\n",
        // No corner cell.
        "\"1\" \"2\" \"3\"\n\"2001\" 1500 400 100\n\"2002\" 1200 500 150\n",
        "1,2,3,\n2001,1500,400,100\n2002,1200,500,150\n",
        "2001\t2002\n1\t1500\t1200\n2\t400\t500\n3\t100\t150\n",
        "Year X1 X2 X3\n1 2001 1500 400 100\n2 2002 1200 500 150\n",
        "age n.2001 n.2002\na 1 1500 1200\nb 2 400 500\nc 3 100 150\n",
        // Melted.
        "Var1,Var2,value\n1,2001,1500\n2,2001,400\n3,2001,100\n1,2002,1200\n2,2002,500\n\
         3,2002,150\n",
        "Year,name,value\n2001,X1,1500\n2001,X2,400\n2001,+gp,100\n2001,Total,2000\n\
         2002,X1,1200\n2002,X2,500\n2002,+gp,150\n",
        "Year,Age,value\n2001,1,1500\n2001,2,400\n2001,3,100\n2002,1,1200\n2002,2,500\n\
         2002,3,150\nTotal,,3850\n",
        // Typed on a Japanese keyboard.
        "Year,１,２,３\n２００１,１５００,400,100\n2002,1200,500,150\n",
        // In pages.
        "Year,1,2,3\n2001,1500,400,100\nYear,1,2,3\n2002,1200,500,150\n",
        "Year,1,2\n2001,1500,400\n2002,1200,500\n\nYear,3+\n2001,100\n2002,150\n",
        // Years as dates and as fishing years, or written once.
        "Year,1,2,3\n2001-01-01,1500,400,100\n31/12/2002,1200,500,150\n",
        "Year,1,2,3\n2001/02,1500,400,100\n2002-2003,1200,500,150\n",
        "Year,Age,N\n2001,1,1500\n,2,400\n,3,100\n2002,1,1200\n,2,500\n,3,150\n",
        // Doubled tabs, in the rows or in the header.
        "Year\t1\t2\t3\n2001\t1500\t\t400\t100\n2002\t1200\t\t500\t150\n",
        "Year\t\t1\t2\t3\n2001\t1500\t400\t100\n2002\t1200\t500\t150\n",
        "Year\t1\t2\t3\n2001\t1500 400 100\n2002\t1200 500 150\n",
    ];
    for shape in shapes {
        assert_has_the_ssb(&stock_with(&[("n.csv", shape)]));
    }
}

#[test]
fn a_melted_table_names_its_quantities_in_any_usual_column() {
    for heading in ["variable", "name", "slot", "qname"] {
        let mut text = format!("year,age,{heading},value\n");
        for (name, years) in QUANTITIES {
            for (year, values) in (2001..).zip(years) {
                for (age, value) in (1..).zip(values) {
                    text += &format!("{year},{age},{name},{value}\n");
                }
            }
        }
        assert_has_the_ssb(&files(&[("a.csv", &text)]));
    }
}

#[test]
fn what_cannot_be_added_up_is_refused_by_its_column() {
    let text = b"Sex,Year,1,2\nF,2001,5,4\nM,2001,5,4\n";
    assert_refuses("n.csv", text, "the column “Sex” has several values");
}

#[test]
fn tables_are_known_by_their_names() {
    let by_age = [
        ("ntable", Role::Numbers),
        ("tab_fay", Role::FishingMortality),
        ("faytable", Role::FishingMortality),
        ("maa", Role::Maturity),
        ("waa.catch", Role::CatchWeight),
        ("wlandings", Role::LandingsWeight),
        ("landings.wt", Role::LandingsWeight),
        ("Mean weight of discards", Role::DiscardWeight),
        ("catage", Role::CatchNumbers),
        ("Catch at age", Role::CatchNumbers),
        ("stk_landings.n", Role::LandedNumbers),
        ("datage", Role::DiscardedNumbers),
        ("landFrac", Role::LandedShare),
    ];
    for (name, role) in by_age {
        let name = format!("{name}.csv");
        let review = review(&files(&[(&name, "Year,1,2\n2001,0.5,0.9\n")]));
        let assigned = review.assignments.iter().filter(|it| it.table.is_some());
        let roles: Vec<Role> = assigned.map(|assignment| assignment.role).collect();
        assert_eq!(roles, [role], "{name}");
    }
    // In WHAM this is M at age.
    let falling = review(&files(&[("MAA.csv", "Year,1,2\n2001,0.5,0.2\n")]));
    assert_eq!(table_for(&falling, Role::NaturalMortality), Some("MAA.csv"));
    // Typed values of the landings stand for the catch.
    assert_eq!(Role::named("wlandings"), Some(Role::CatchWeight));
    assert_eq!(Role::named("landings"), Some(Role::Catch));
    assert_eq!(Role::named("catch at age"), Some(Role::Catch));
}

#[test]
fn a_summary_from_sam_gives_its_series_and_the_ages_of_fbar() {
    let rows = "2001,1500,1,9,650,1,9,0.3,0,1\n2002,1200,1,9,873.75,1,9,0.3,0,1\n";
    let headers = [
        ",R(age 1),Low,High,SSB,Low,High,Fbar(1-2),Low,High",
        "X,R.age.1.,Low,High,SSB,Low.1,High.1,Fbar.1.2.,Low.2,High.2",
        "R(age 1),Low,High,SSB,Low,High,Fbar(1-2),Low,High",
        "Year,Recruitment,Rec_lo,Rec_hi,SSB,SSB_lo,SSB_hi,Mean F1-2,F0.1,F 0.2-0.3",
    ];
    for header in headers {
        let review = review(&stock_with(&[("s.csv", &format!("{header}\n{rows}"))]));
        assert_eq!(table_for(&review, Role::Ssb), Some("s.csv: SSB"));
        assert!(table_for(&review, Role::Recruits).is_some(), "{header}");
        assert_eq!(review.settings.fbar_ages, "1-2", "{header}");
    }
}

#[test]
fn values_of_f_are_not_taken_for_ages() {
    for heading in ["F0.1", "Fbar 0.2", "Fbar=1.2", "Fbar 0,2", "F 0.1-0.2"] {
        let text = format!("Year;SSB;{heading}\n2001;650;1\n");
        let review = review(&stock_with(&[("s.csv", &text)]));
        assert_eq!(review.settings.fbar_ages, "2-3", "{heading}");
    }
}

/// The made-up stock as titled tables, with weights in grams.
fn stacked(first_line: &str) -> String {
    let titles = [
        "numbers at age",
        "fishing mortality at age",
        "M at age",
        "maturity at age",
        "weight at age for biomass calculation",
        "weight at age for catch calculation",
    ];
    let mut text = format!("{first_line}\n");
    for (title, (name, [first, second])) in titles.into_iter().zip(QUANTITIES) {
        let scale = if name.ends_with('w') { 1000.0 } else { 1.0 };
        text += &format!("\n# {title}\n,2001,2002\n");
        for age in 0..3 {
            text += &format!(
                "{},{},{}\n",
                age + 1,
                first[age] * scale,
                second[age] * scale
            );
        }
        if name == "f" {
            text += "\n# Current F\n0.1\n1\n0.4\n";
        }
    }
    text + "\n# total and spawning biomass\n,2001,2002\nSpawning biomass,650000,873750\n\
        Total biomass,9,9\nCatch biomass,300000,200000\n"
}

#[test]
fn stacked_tables_are_known_by_their_titles() {
    let frasyr = stacked("# RVPA outputs at noon");
    for text in [
        &frasyr,
        &frasyr.replace("# ", ""),
        &frasyr.replace("\n\n", "\n"),
    ] {
        let review = review(&files(&[("vpa.csv", text)]));
        assert_eq!(review.errors, []);
        assert_near(&[review.ssb[0].1], &[1000.0 * SSB[0]], text);
        assert!(
            table_for(&review, Role::Ssb)
                .unwrap()
                .ends_with("Spawning biomass")
        );
        assert!(
            table_for(&review, Role::Catch)
                .unwrap()
                .ends_with("Catch biomass")
        );
        assert_eq!(review.settings.number_unit, NumberUnit::Millions);
        assert_near(&rates(review)[2], &[0.5, 1.75, 3.5], text);
    }
}

#[test]
fn frasyr_may_move_its_plus_group() {
    let text = stacked("# RVPA outputs").replace("2,400,500\n3,100,150", "2,400,650\n3,100,NA");
    let review = review(&files(&[("vpa.csv", &text)]));
    let expected = 1200.0 * 0.1 * 250.0 + 650.0 * 0.5 * 1500.0;
    assert_near(&[review.ssb[1].1], &[expected], "SSB");
    assert_notes(&review, "younger in 2002");
}

#[test]
fn a_table_that_only_comes_first_is_noted() {
    let rows = "Year,1,2,3\n2001,1500,400,100\n2002,1200,500,150\n";
    let text = format!("Females\n{rows}\nMales\n{rows}");
    let review = assert_has_the_ssb(&stock_with(&[("n.csv", &text)]));
    assert_notes(&review, "(n.csv: Males), and was not added");
}

#[test]
fn quantities_may_be_in_rows() {
    let text = "Age,1,2,3\nN 2001,1500,400,100\nN 2002,1200,500,150\nMaturity,0.1,0.5,1\n\
        Weight,0.25,1.5,3.125\nM,0.5,0.2,0.2\nF,0.1,0.4,0.4\n";
    assert_has_the_ssb(&files(&[("a.csv", text)]));
}

/// Two seasons in 2001 and 2002, with these values in each.
fn seasonal(first: &str, second: &str) -> String {
    format!("Year,Step,1,2,3\n2001,1,{first}\n2001,2,{second}\n2002,1,{first}\n2002,2,{second}\n")
}

#[test]
fn seasons_are_merged_into_years() {
    let numbers = "Year,Step,1,2,3\n2001,1,0,400,100\n2001,2,1500,300,70\n\
        2002,1,0,500,150\n,2,1200,400,90\n";
    // Age 1 is not there in the first season, and the last year has no second.
    let natural = seasonal("9,0.15,0.1", "0.5,0.05,0.1") + "2003,1,9,0.15,0.1\n";
    let mut all = stock_with(&[
        ("n.csv", numbers),
        ("m.csv", &natural),
        ("f.csv", &seasonal("0,0.1,0.3", "0.1,0.3,0.1")),
        ("cw.csv", &seasonal("0.25,1.5,3.125", "0.5,2.5,4.125")),
    ]);
    all.retain(|(name, _)| name != "sw.csv");
    let review = assert_has_the_ssb(&all);
    assert_notes(&review, "catch weights of season 1 stand in");
    assert_notes(&review, "lack a season were left out: 2003");
    let [natural, selectivity, catch_weight] = rates(review);
    assert_near(&natural, &[0.5, 0.2, 0.2], "M");
    assert_near(&selectivity, &[0.25, 1.0, 1.0], "selectivity");
    assert_near(&catch_weight, &[0.5, 2.25, 3.375], "weighted by F");

    all.extend(files(&[("catage.csv", &seasonal("0,1,1", "1,1,0"))]));
    let [.., catch_weight] = rates(assert_has_the_ssb(&all));
    assert_near(&catch_weight, &[0.5, 2.0, 3.125], "weighted by catch");
}

#[test]
fn seasons_may_be_in_the_headings() {
    let text = "Year,\"Age 1, 2nd half\",\"Age 2, 1st half\",\"Age 2, 2nd half\",\
        \"Age 3+, 1st half\",\"Age 3+, 2nd half\"\n2001,0.5,0.1,0.1,0.15,0.05\n";
    let [natural, ..] = rates(review(&stock_with(&[("m.csv", text)])));
    assert_near(&natural, &[0.5, 0.2, 0.2], "M");
}

#[test]
fn spawning_in_a_later_season_follows_the_deaths_before_it() {
    let review = review(&stock_with(&[
        ("mat.csv", &seasonal("0,0,0", "0,0,1")),
        ("m.csv", &seasonal("0.1,0.1,0.1", "0.2,0.2,0.2")),
        ("pm.csv", &seasonal("0,0,0", "0.5,0.5,0.5")),
    ]));
    let expected = 100.0 * 3.125 * (-0.2_f64).exp();
    assert_near(&[review.ssb[0].1], &[expected], "SSB");
}

#[test]
fn areas_are_merged_so_that_their_spawners_add_up() {
    let mut text = String::from("slot,age,year,area,data\n");
    let slots = [
        ("stock.n", 300.0, 100.0),
        ("stock.wt", 1.0, 2.0),
        ("mat", 0.5, 1.0),
    ];
    for (slot, north, south) in slots {
        for age in 1..=2 {
            text += &format!("{slot},{age},2001,N,{north}\n{slot},{age},2001,S,{south}\n");
            text += &format!("{slot},{age},2001,all,0.75\n");
        }
    }
    let review = review(&files(&[("stock.csv", &text)]));
    assert_near(&[review.ssb[0].1], &[2.0 * (150.0 + 200.0)], "SSB");
}

#[test]
fn a_column_of_units_is_believed() {
    let long = |rate: f64| {
        let mut text = String::from("slot,age,year,data,units\n");
        let slots = [
            ("stock.n", [9.0, 5.0, 2.0], "10^6"),
            ("stock.wt", [10.0, 20.0, 30.0], "g"),
            ("catch.wt", [10.0, 20.0, 30.0], "g"),
            ("harvest", [0.1, rate, rate], "hr"),
            ("m", [0.2; 3], "m"),
            ("mat", [1.0; 3], ""),
        ];
        for (slot, values, unit) in slots {
            for (age, value) in (1..).zip(values) {
                text += &format!("{slot},{age},2001,{value},{unit}\n");
            }
        }
        text
    };
    let review = review(&files(&[("s.csv", &long(0.6))]));
    assert_eq!(review.settings.number_unit, NumberUnit::Millions);
    assert_eq!(review.settings.weight_unit, WeightUnit::Grams);
    assert_notes(&review, "harvest rates");
    let first = 0.9_f64.ln() / 0.4_f64.ln();
    assert_near(&rates(review)[1], &[first, 1.0, 1.0], "selectivity");
    assert_refuses("s.csv", long(1.0).as_bytes(), "must be below 1");
}

#[test]
fn reference_points_are_read_from_a_list_or_a_row() {
    let lists = [
        "name,value\nMSY Btrigger,900\nBlim,700\nFmsy,0.3\nTAC 2003,250\n",
        "Blim (t);Bpa;TAC\n700;900;250\n",
        "\"Blim\" \"TAC\"\n\"1\" 700 250\n",
        "* limits\nF MSY 0.3\nBlim = 700 * from 1996\nTAC 250\n",
        "Year,Blim,TAC\n2001,700,300\n2002,700,250\n",
    ];
    for list in lists {
        let review = assert_has_the_ssb(&stock_with(&[("points.txt", list)]));
        let mut stated = review.notes.clone();
        stated.retain(|note| note.starts_with("points.txt gives"));
        assert_eq!(stated.len(), 2, "{list}: {stated:?}");
        assert_notes(&review, "as 700");
        assert_notes(&review, "as 250");
    }
    let of_two_stocks = "stock,Blim\ncod,700\nhake,900\n";
    let catch_options = "Basis,F,Catch\nMSY,0.3,250\nBlim,0.7,400\n";
    for other in [of_two_stocks, catch_options] {
        let review = review(&stock_with(&[("points.txt", other)]));
        assert!(!review.notes.concat().contains("points.txt gives"));
    }
}

#[test]
fn lowestoft_files_may_have_comments_and_spare_values() {
    const HEADER: &str = "Numbers\n1 13\n2001 2002\n1 3\n1\n";
    let bodies = [
        (
            "# revised\n1500 400 100 # first\n# second\n1200 500 150\n",
            "",
        ),
        (
            "1500 400 100\n1200 500 150\n9 9 9\n",
            "Its last row is beyond",
        ),
        ("1500,400,100,9,9\n1200,500,150,9,9\n", "last 2 columns"),
        ("1500 400 100 0\n1200 500 150\n", "Its last column"),
        ("1 2 3\n2001 1500 400 100\n2002 1200 500 150\n", "labels"),
    ];
    for (body, note) in bodies {
        let text = format!("{HEADER}{body}");
        assert_notes(&assert_has_the_ssb(&stock_with(&[("n.csv", &text)])), note);
    }
    let remarks = "# N\n# by A. Other\n1 13 # sex\n2001 2002 first and last year\n# ages\n1 3\n1\n\
        1500 400\n100\n1200 500\n150\n";
    assert_has_the_ssb(&stock_with(&[("n.csv", remarks)]));

    let faulty = [
        ("1500 400 100\n", "it has 1 rows"),
        ("1 500 400 100\n900 500 150\n", "line 6 has 4 values"),
        ("1,5 0,4\n1,2 0,5\n", "line 6 has 2 values"),
        ("5 4\n5 4\n5 4\n", "line 6 has 2 values"),
        ("", "a header but no rows"),
    ];
    for (body, cause) in faulty {
        assert_refuses("n.dat", format!("{HEADER}{body}").as_bytes(), cause);
    }
}

#[test]
fn an_index_names_its_stock() {
    let mut set = crate::fixtures::lowestoft();
    set[0].1.splice(.."Index".len(), *b"Bay cod: INDEX file");
    assert_eq!(review(&set).settings.name, "Bay cod");
}

#[test]
fn f_of_landings_and_of_discards_gives_the_landed_share() {
    let book = crate::fixtures::zip(&crate::fixtures::xlsx_members());
    let review = review(&vec![("book".into(), book)]);
    let share = table_for(&review, Role::LandedShare);
    assert_eq!(share, Some("book: f_land as a share of the total"));
}
