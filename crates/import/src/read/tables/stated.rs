//! What tables state besides their values.

use super::blocks::Block;
use super::layout::Layout;
use super::references;
use super::row::Row;
use crate::facts::Facts;
use crate::names::{has_any, words};
use crate::read::{fbar, units};
use crate::role::Role;
use crate::table::Table;

/// Takes what the titles, headings and remarks of a block say, once its `tables` are read.
pub(super) fn read_block(block: &Block, tables: &mut [Table], facts: &mut Facts) {
    let mut remarks = block.above.clone();
    if !matches!(block.layout, Layout::Series { .. }) {
        remarks.extend(block.below.iter().filter(|row| !block.has_label(row)));
    }
    facts.fbar_ages = facts
        .fbar_ages
        .or_else(|| fbar_ages(block, &remarks, tables));

    // MFDP ends with `Input units are thousands and kg`.
    let of_units = remarks
        .iter()
        .map(|row| row.wording())
        .find(|remark| has_any(&words(remark), "units unidades unites"));
    for table in tables {
        let is_measured = |role: Role| role == Role::Numbers || role.is_weight();
        if let Some(remark) = &of_units
            && table.role().is_some_and(is_measured)
            && units::of_weight(&table.words).is_none()
            && units::of_numbers(&table.words).is_none()
        {
            table.words = format!("{} {remark}", table.words);
        }
        facts.is_collapsed |= !table.divisions.is_empty();
        references::read_series(table, facts);
    }
}

fn fbar_ages(block: &Block, remarks: &[&Row], tables: &[Table]) -> Option<[i32; 2]> {
    let is_of_fishing = matches!(tables, [only] if only.role() == Some(Role::FishingMortality));
    let read = if is_of_fishing {
        fbar::ages_of_mean
    } else {
        fbar::ages
    };
    let labels = remarks.iter().flat_map(|row| row.texts());
    let names = tables.iter().map(|table| table.words.as_str());
    let in_cell = block
        .header
        .texts()
        .chain(labels)
        .chain(names)
        .find_map(read);
    // Spaces may have split a title into cells.
    in_cell.or_else(|| {
        let mut titles = block.above.iter();
        titles.find_map(|row| fbar::ages(&row.wording()))
    })
}

/// Takes the units of a file that has both numbers and weights. Those of other files stay with
/// their tables, since a copy in another file may be in other units.
pub(super) fn read_units(tables: &[&Table], facts: &mut Facts) {
    let find = |role| tables.iter().find(|table| table.role() == Some(role));
    let (Some(numbers), Some(weights)) = (find(Role::Numbers), find(Role::StockWeight)) else {
        return;
    };
    facts.number_unit = facts.number_unit.or(units::of_numbers(&numbers.words));
    facts.weight_unit = facts.weight_unit.or(units::of_weight(&weights.words));
}
