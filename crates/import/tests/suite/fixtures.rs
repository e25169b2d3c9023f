//! One made-up stock, with ages 1 to 3 in 2001 and 2002, in every format.

use std::io::{Cursor, Write};

use leeway_import::{Choices, Review, Sources};

pub type Files = Vec<(String, Vec<u8>)>;

/// Numbers × maturity × stock weight.
pub const SSB: [f64; 2] = [
    1500.0 * 0.1 * 0.25 + 400.0 * 0.5 * 1.5 + 100.0 * 3.125,
    1200.0 * 0.1 * 0.25 + 500.0 * 0.5 * 1.5 + 150.0 * 3.125,
];

/// Each quantity's short name, and its values in the two years.
pub const QUANTITIES: [(&str, [[f64; 3]; 2]); 6] = [
    ("n", [[1500.0, 400.0, 100.0], [1200.0, 500.0, 150.0]]),
    ("f", [[0.1, 0.4, 0.4], [0.05, 0.2, 0.2]]),
    ("m", [[0.5, 0.2, 0.2]; 2]),
    ("mat", [[0.1, 0.5, 1.0]; 2]),
    ("sw", [[0.25, 1.5, 3.125]; 2]),
    ("cw", [[0.5, 1.75, 3.5]; 2]),
];

/// Files that could be read wrongly, each with the cause that its refusal gives.
pub const MISREADABLE: [(&str, &str); 9] = [
    (
        "Year;1;2\n2001;1.500;400\n",
        "line 2: “1.500” could mean 1.5 or 1500",
    ),
    ("Year\t1\t2\n2001\t1,500\t400\n", "could mean 1500 or 1.5"),
    (
        "Age,N,M\n1,100,0,2\n",
        "line 2 has 4 cells, but the header has 3",
    ),
    ("Year,I,2,3\n2001,5,4,3\n", "line 1: “I” is not an age"),
    ("Year,1,2\n2001,5,x\n", "line 2: “x” is not a number"),
    (
        "Year,1,2\n2001,5,4\n2001,5,4\n",
        "line 3: age 1 in 2001 is given twice",
    ),
    (
        "N\n1 1\n2001 2003\n1 2\n1\n5 4\n5 4\n",
        "it has 2 rows, but its header calls for 3",
    ),
    (
        "N\n1 1\n2001 2002\n1 2\n1\n5 4 3\n5\n",
        "line 6 has 3 values",
    ),
    (
        "age,year,season,data\n1,2001,1,5\n1,2001,1,5\n",
        "line 3: age 1 in 2001 is given twice",
    ),
];

pub fn files(texts: &[(&str, &str)]) -> Files {
    texts
        .iter()
        .map(|(name, text)| ((*name).into(), text.as_bytes().into()))
        .collect()
}

pub fn review(files: &Files) -> Review {
    Sources::read(files).unwrap().review(&Choices::default())
}

fn joined(values: [f64; 3], gap: &str) -> String {
    values.map(|value| value.to_string()).join(gap)
}

/// Fishing mortality has an extra year, with the same selectivity.
pub fn taf() -> Files {
    files(&[
        (
            "output/natage.csv",
            "Year,1,2,3+,Total\n2001,1500,400,100,2000\n2002,1200,500,150,1850\n\
             Mean,1350,450,125,1925\n",
        ),
        (
            "output/fatage.csv",
            "Year,Age 1,Age 2,Age3,Fbar 2-3\n2000,2,8,8,8\n2001,0.1,0.4,0.4,0.4\n\
             2002,0.05,0.2,0.2,0.2\n",
        ),
        (
            "data/natmort.csv",
            "Year,1,2,3+\n2001,0.5,0.2,0.2\n2002,0.5,0.2,NA\n",
        ),
        (
            "data/maturity.csv",
            "Year,0,1,2,3+\n2001,0,0.1,0.5,1\n2002,0,0.1,-1,1\n",
        ),
        (
            "data/wstock.csv",
            "Age,2001,2002\n1,0.25,0.25\n2,1.5,1.5\n+gp,3.125,0\n",
        ),
        ("data/wcatch.csv", "Year,1,2,3+\n2001,0.5,1.75,3.5\n"),
        ("data/wdiscards.csv", "Year,1,2,3+\n2001,9,9,9\n"),
        (
            "output/summary.csv",
            "Year,Rec,SSB (tons),SSB_lo\n2001,1500,650,1\n2002,1200,873.75,1\n",
        ),
    ])
}

/// The index alone says what the lettered files are, and the type codes mislead.
pub fn lowestoft() -> Files {
    files(&[
        (
            "index.dat",
            "Index\n1\n./a.dat\n****\nC.DAT\nd.dat\ne.dat\ng.dat\nh.dat\ni.dat\n",
        ),
        ("a.dat", "A stock\n1 1\n2001 2002\n1 3\n5\n372\n254\n"),
        (
            "c.dat",
            "A stock\n1 12\n2001 2002\n1 3\n2\n0.5,\t1.75,\t3.5,\n",
        ),
        (
            "d.dat",
            "A stock\t\t\n1\t12\t\n2001\t2002\t\n1\t3\t\n2\t\t\n0.25\t1.5\t3.125\n\
             0.25\t1.5\t3.125\n",
        ),
        ("e.dat", "A stock\n1,12\n2001,2002\n1,3\n2\n.5,.2,.2,\n"),
        (
            "g.dat",
            "A stock\n1 12\n2001 2002\n1 4\n1\n0.1 0.5 1 1\n0.1 0.5 1 1\nRevised in May\n",
        ),
        ("h.dat", "A stock\n1 7\n2001 2002\n1 3\n3\n0\n"),
        (
            "x.txt",
            "A stock: Stock numbers (thousands)\n1 12\n2001 2002\n1 3\n1\n1.5e+03 400 100\n\
             1200 500 150\n",
        ),
        (
            "stk-F.txt",
            "A stock\n1 2\n2001 2002\n1 3\n1\n0.1 0.4 0.4\n0.05 0.2 0.2\n",
        ),
    ])
}

pub fn mfdp() -> Files {
    let header = "\"Age\",\"N\",\"M\",\"Mat\",\"PF\",\"PM\",\"SWt\",\"Sel\",\"CWt\"";
    let block = |year: i32, [a, b, c]: [&str; 3]| {
        format!(
            "{year}\n{header}\n1,{a},.5,.1,0,0,.25,.075,.5\n2,{b},.2,.5,0,0,1.5,.3,1.75\n\
             3,{c},.2,1,0,0,3.125,.3,3.5\n\"\"\n"
        )
    };
    let blocks = [
        block(2001, ["1500", "400", "100"]),
        block(2002, ["1200", "500", "150"]),
        block(2003, ["900", "\".\"", "\".\""]),
    ];
    files(&[(
        "run.csv",
        &format!(
            "\"MFDP version 1a\"\n\"Fbar age range: 2-3\"\n\"\"\n\
             {}\"Input units are thousands and kg\"\n",
            blocks.concat()
        ),
    )])
}

pub fn flr() -> Files {
    let mut text = String::from(
        "\"slot\",\"age\",\"year\",\"unit\",\"season\",\"area\",\"iter\",\"data\"\n\
         \"catch\",\"all\",2001,\"unique\",\"all\",\"unique\",1,372\n",
    );
    for (slot, (_, years)) in ["stock.n", "harvest", "m", "mat", "stock.wt", "catch.wt"]
        .into_iter()
        .zip(QUANTITIES)
    {
        for (iteration, year, age) in (0..12).map(|index| (1 + index / 6, index / 3 % 2, index % 3))
        {
            let value = years[year][age] / iteration as f64;
            text += &format!(
                "\"{slot}\",{},{},\"unique\",\"all\",\"unique\",{iteration},{value}\n",
                age + 1,
                2001 + year
            );
        }
    }
    files(&[("stock.csv", &text)])
}

pub fn plain() -> Files {
    let header = "Edad;N 2001;N 2002;Mortalidad natural;Madurez;Peso (kg);Peso en la captura;\
        Selectividad;Comentario";
    files(&[(
        "merluza.csv",
        &format!(
            "Merluza\n\n{header}\n1;1.500;1.200;0,5;10%;0,25;0,5;0,25;año débil\n\
             2;400;500;0,2;50%;1,5;1,75;1;\n3+;100;150;0,2;100%;3,125;3,5;1;\n"
        ),
    )])
}

/// Version 3.24, with two sexes and no F_AT_AGE. It has no fish of age 0.
pub fn synthesis() -> Files {
    let text = "#V3.24O\nKeyWords_of_tables_available_in_report_sso\nNUMBERS_AT_AGE\n\
        TIME_SERIES\n\nPARAMETERS\nNum Label Value\n\
        1 SR_LN(R0) 8 1 _\n2 SR_BH_steep 0.7 _ -1.#IND\n\n\
        TIME_SERIES Bio-Smry_age:_1\nArea Yr Era Seas Bio_all SpawnBio dead(B):_1 dead(B):_2\n\
        1 2000 INIT 1 9 9 0 0\n1 2001 TIME 1 9 650 150 400\n\
        1 2002 TIME 1 9 873.75 100 250\n1 2003 FORE 1 9 9 0 0\n\n\
        AGE_SELEX\nfactor fleet year seas gender morph label 0 1 2 3\n\
        Fecund NA 2001 NA 1 NA 2001_Fecund 0 0.025 0.75 3.125\n\n\
        \x20NUMBERS_AT_AGE\n\
        Area Bio_Pattern Gender BirthSeas SubMorph Morph Yr Seas Time Beg/Mid Era 0 1 2 3\n\
        1 1 1 1 1 1 1999 1 1999 B VIRG 0 1490.48 900 800\n\
        1 1 1 1 1 1 2001 1 2001 B TIME 0 1500 400 100\n\
        1 1 1 1 1 1 2001 1 2001.5 M TIME 0 1 1 1\n\
        1 1 1 1 1 1 2002 1 2002 B TIME 0 1200 500 150\n1 1 1 1 1 1 2003 1 2003 B FORE 0 1 1 1\n\
        1 1 2 1 1 2 1999 1 1999 B VIRG 0 1490.48 800 700\n\
        1 1 2 1 1 2 2001 1 2001 B TIME 0 1500 300 50\n\
        1 1 2 1 1 2 2002 1 2002 B TIME 0 1200 400 90\n\n\
        Biology_at_age_in_endyr_with_CV=f(LAA)\nSeas Morph Gender age M Wt_Beg Wt_Mid Mat*Fecund\n\
        1 1 1 0 0.5 0.1 0.1 0\n1 1 1 1 0.5 0.25 0.5 0.025\n1 1 1 2 0.2 1.5 1.75 0.75\n\
        1 1 1 3 0.2 3.125 3.5 3.125\n1 2 2 0 0.5 0.1 0.1 -1\n1 2 2 1 0.5 0.2 0.4 -1\n\
        1 2 2 2 0.3 1 1.2 -1\n1 2 2 3 0.3 2 2.2 -1\n\n\
        Z_AT_AGE_Annual_2 With_fishery\nBio_Pattern Gender Year 0 1 2 3\n\
        1 1 2001 -1.#INF 0.6 0.6 _\n1 1 2002 -inf 0.55 0.4 _\n\
        1 2 2001 -1.#INF 0.6 0.7 _\n1 2 2002 -inf 0.55 0.5 _\n";
    files(&[("Report.sso", text)])
}

pub fn zip(members: &Files) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(vec![]));
    for (name, bytes) in members {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Each sheet's rows, ages down. Fishing mortality is split into landings and discards.
fn sheets() -> Vec<(String, Vec<Vec<String>>)> {
    let sheet = |name: &str, years: [[f64; 3]; 2], share: f64| {
        let rows = (0..3).map(|age| {
            joined(
                [
                    age as f64 + 1.0,
                    years[0][age] * share,
                    years[1][age] * share,
                ],
                " ",
            )
        });
        (
            name.to_owned(),
            ["kg 2001 2002".into()]
                .into_iter()
                .chain(rows)
                .map(|row| row.split(' ').map(String::from).collect())
                .collect(),
        )
    };
    let whole = QUANTITIES
        .iter()
        .filter(|(name, _)| *name != "f")
        .map(|(name, years)| sheet(name, *years, 1.0));
    whole
        .chain([
            sheet("f_land", QUANTITIES[1].1, 0.75),
            sheet("f_disc", QUANTITIES[1].1, 0.25),
        ])
        .collect()
}

/// The members of a workbook. Labels are text on every other sheet, and each has a stray cell in
/// the far corner.
pub fn xlsx_members() -> Files {
    let (mut listed, mut links, mut members) = (String::new(), String::new(), vec![]);
    for (index, (name, rows)) in sheets().into_iter().enumerate() {
        listed += &format!("<sheet name=\"{name}\" sheetId=\"{index}\" r:id=\"r{index}\"/>");
        links += &format!(
            "<Relationship Id=\"r{index}\" \
             Type=\"http://schemas.openxmlformats.org/officeDocument/2006/\
             relationships/worksheet\" Target=\"worksheets/{index}.xml\"/>"
        );
        let mut xml = String::from("<worksheet><sheetData>");
        for (row, cells) in (1..).zip(rows) {
            let cell = |(column, text): (char, String)| match text.parse::<f64>() {
                Ok(_) if row > 1 || index % 2 == 0 => {
                    format!("<c r=\"{column}{row}\"><v>{text}</v></c>")
                }
                _ => format!("<c r=\"{column}{row}\" t=\"inlineStr\"><is><t>{text}</t></is></c>"),
            };
            xml += &format!(
                "<row r=\"{row}\">{}</row>",
                ('A'..).zip(cells).map(cell).collect::<String>()
            );
        }
        xml += "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData></worksheet>";
        members.push((format!("xl/worksheets/{index}.xml"), xml.into_bytes()));
    }
    let workbook = format!(
        "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">\
         <sheets>{listed}</sheets></workbook>"
    );
    let root = "<Relationships>\
        <Relationship Id=\"r\" \
        Type=\"http://schemas.openxmlformats.org/officeDocument/2006/\
        relationships/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>";
    members.extend(files(&[
        ("_rels/.rels", root),
        ("xl/workbook.xml", &workbook),
        (
            "xl/_rels/workbook.xml.rels",
            &format!("<Relationships>{links}</Relationships>"),
        ),
    ]));
    members
}

pub fn ods_members() -> Files {
    let cell = |text: &String| match text.parse::<f64>() {
        Ok(_) => format!("<t:table-cell o:value=\"{text}\"><p>shown</p></t:table-cell>"),
        _ => format!("<t:table-cell><p>{text}</p></t:table-cell>"),
    };
    let row = |cells: &Vec<String>| {
        format!(
            "<t:table-row>{}<t:table-cell t:number-columns-repeated=\"16000\"/></t:table-row>",
            cells.iter().map(cell).collect::<String>()
        )
    };
    let padding = "<t:table-row t:number-rows-repeated=\"1048000\">\
        <t:table-cell t:number-columns-repeated=\"16384\"/></t:table-row>";
    let sheet = |(name, rows): (String, Vec<Vec<String>>)| {
        format!(
            "<t:table t:name=\"{name}\">{}{padding}</t:table>",
            rows.iter().map(row).collect::<String>()
        )
    };
    files(&[(
        "content.xml",
        &format!(
            "<document>{}</document>",
            sheets().into_iter().map(sheet).collect::<String>()
        ),
    )])
}

pub fn text_formats() -> [Files; 6] {
    [taf(), lowestoft(), mfdp(), flr(), plain(), synthesis()]
}
