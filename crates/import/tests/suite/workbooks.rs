//! What spreadsheets do to tables: dates, merged cells, charts, errors and entities.

use crate::fixtures::{Files, files, review, xlsx_members, zip};
use crate::quirks::{assert_has_the_ssb, assert_refuses, stock_with};

/// The made-up stock, with a workbook in place of its numbers.
fn with_numbers(members: &Files) -> Files {
    let mut all = stock_with(&[]);
    all.retain(|(name, _)| name != "n.csv");
    all.push(("book".into(), zip(members)));
    all
}

/// A workbook whose first sheet, `n`, has these rows, and `rest` after them. A cell that starts
/// with `@` has a date's format.
fn xlsx(rows: &[&str], rest: &str) -> Files {
    let mut xml = String::from("<worksheet><sheetData>");
    for (line, row) in (1..).zip(rows) {
        xml += &format!("<row r=\"{line}\">");
        for (column, cell) in ('A'..).zip(row.split(',')) {
            let at = format!("r=\"{column}{line}\"");
            xml += &match cell.strip_prefix('@') {
                _ if cell.is_empty() => continue,
                Some(days) => format!("<c {at} s=\"1\"><v>{days}</v></c>"),
                None => format!("<c {at} t=\"inlineStr\"><is><t>{cell}</t></is></c>"),
            };
        }
        xml += "</row>";
    }
    xml += &format!("</sheetData>{rest}</worksheet>");
    let styles = "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/></cellXfs>\
        </styleSheet>";
    let mut members = xlsx_members();
    members.retain(|(path, _)| path != "xl/worksheets/0.xml");
    members.extend(files(&[
        ("xl/worksheets/0.xml", &xml),
        ("xl/styles.xml", styles),
    ]));
    members
}

fn merges(ranges: &[&str]) -> String {
    let cells = ranges.iter().map(|at| format!("<mergeCell ref=\"{at}\"/>"));
    format!("<mergeCells>{}</mergeCells>", cells.collect::<String>())
}

#[test]
fn years_may_be_dates_in_excel() {
    // 1 January 2001, and the number 2002 in a cell with a date's format.
    let rows = ["Year,1,2,3", "@36892,1500,400,100", "@2002,1200,500,150"];
    assert_has_the_ssb(&vec![("book".into(), zip(&xlsx(&rows, "")))]);
}

#[test]
fn merged_cells_stand_for_each_of_their_cells() {
    let two_headers = [
        "Age,Numbers,,Remark",
        ",2001,2002",
        "1,1500,1200,weak",
        "2,400,500",
        "3,100,150",
    ];
    let ranges = merges(&["A1:A2", "B1:C1", "D1:D2", "A9:XFD1048576"]);
    assert_has_the_ssb(&vec![("book".into(), zip(&xlsx(&two_headers, &ranges)))]);
    let long = [
        "year,age,data",
        "2001,1,1500",
        ",2,400",
        ",3,100",
        "2002,1,1200",
        ",2,500",
        ",3,150",
    ];
    let ranges = merges(&["A2:A4", "A5:A7"]);
    assert_has_the_ssb(&vec![("book".into(), zip(&xlsx(&long, &ranges)))]);
}

#[test]
fn a_chart_sheet_is_no_fault() {
    let mut members = xlsx_members();
    for (path, bytes) in &mut members {
        let text = String::from_utf8_lossy(bytes).into_owned();
        let chart = "<sheet name=\"Plot\" sheetId=\"9\" r:id=\"c\"/></sheets>";
        let link = "<Relationship Id=\"c\" Type=\"http://schemas.openxmlformats.org/\
            officeDocument/2006/relationships/chartsheet\" Target=\"chartsheets/1.xml\"/>\
            </Relationships>";
        if path == "xl/workbook.xml" {
            *bytes = text.replace("</sheets>", chart).into();
        } else if path.ends_with("workbook.xml.rels") {
            *bytes = text.replace("</Relationships>", link).into();
        }
    }
    let chart = "<chartsheet><drawing/></chartsheet>";
    members.extend(files(&[("xl/chartsheets/1.xml", chart)]));
    let review = review(&vec![("book".into(), zip(&members))]);
    assert_eq!(review.errors, []);
    assert!(review.ignored.concat().contains("Plot: it is a chart"));
}

/// One sheet. Each cell is its attributes, a bar, and its text, or else only its text.
fn ods(name: &str, rows: &[&str]) -> Files {
    let mut xml = format!("<t:table t:name=\"{name}\">");
    for row in rows {
        xml += "<t:table-row>";
        for cell in row.split(',') {
            let (attributes, text) = cell.split_once('|').unwrap_or(("", cell));
            xml += &format!("<t:table-cell {attributes}><p>{text}</p></t:table-cell>");
        }
        xml += "</t:table-row>";
    }
    files(&[("content.xml", &(xml + "</t:table>"))])
}

#[test]
fn ods_has_dates_entities_and_merged_cells_too() {
    let rows = [
        "A&#241;o,Edad,N",
        "t:number-rows-spanned='3' o:date-value='2001-01-01T00:00:00'|Jan 01,1,1500",
        ",2,400",
        ",3&#x2B;,100",
        // The number 2002, in a cell with a date's format.
        "t:number-rows-spanned='3' o:date-value='1905-06-24'|24/06/05,1,1200",
        ",2,500",
        ",3,o:value='150'|###",
    ];
    let review = assert_has_the_ssb(&with_numbers(&ods("R&amp;D", &rows)));
    assert!(review.tables.contains(&"book: R&D N".into()));
    assert_eq!(review.ssb[1].0, Some(2002));
}

#[test]
fn an_error_in_ods_is_not_taken_for_zero() {
    for error in ["#DIV/0!", "Err:502"] {
        let row = format!("2001,5,o:value='0'|{error}");
        let book = zip(&ods("n", &["Year,1,2", &row]));
        assert_refuses("book", &book, &format!("“{error}” is not a number"));
    }
    let book = zip(&ods("n", &["Year,1,2", "2001,5,&lt;1"]));
    assert_refuses("book", &book, "“<1” is not a number");
}
