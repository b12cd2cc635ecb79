//! Lists in which each row starts with a key that says what it is, as optiCutter writes them.

use super::block::Block;
use super::layout::Layout;
use crate::cells;
use crate::options::{Options, Role, Target};
use crate::outline::{SETTING_KEYS, key};
use crate::reading::{Reading, Severity};
use crate::sheet::{Row, Sheet};

const PART: [Role; 5] = [Role::Ignored, Role::Length, Role::Quantity, Role::Label, Role::Material];
const STOCK: [Role; 5] = [Role::Ignored, Role::Length, Role::Quantity, Role::Material, Role::Price];

/// The parts with the settings, and the stock.
pub fn blocks(sheet: Sheet, options: &Options, reading: &mut Reading) -> Vec<Block> {
    let mut parts =
        Block::new(Layout::fixed(Target::Parts, &PART, reading.address("")), Vec::new(), sheet.form);
    let target = if options.target == Target::Rack { Target::Rack } else { Target::Stock };
    let mut stock = Block::new(Layout::fixed(target, &STOCK, String::new()), Vec::new(), sheet.form);
    parts.layout.impose(options, reading);
    for row in sheet.rows {
        match key(&row).as_str() {
            "P" => parts.rows.push(row),
            "S" => stock.rows.push(row),
            key if SETTING_KEYS.contains(&key) => parts.settings.push(row),
            key => {
                let (severity, cause) = match key {
                    "@" => (Severity::Remark, message!("import-comment", text = row.excerpt())),
                    _ => (Severity::Warning, message!("import-unknown-key", text = row.excerpt())),
                };
                if !reading.leaves_out(options, severity, row.number, cause) {
                    parts.rows.push(row);
                }
            }
        }
    }
    vec![parts, stock]
}

/// Puts a row of [`Block::settings`] into the job.
pub fn apply(row: &Row, reading: &mut Reading) {
    let settings = &mut reading.job.settings;
    let setting = match key(row).as_str() {
        "K" => &mut settings.kerf,
        "LT" => &mut settings.trim_start,
        "RT" => &mut settings.trim_end,
        _ => return reading.job.name = row.cell(1).to_owned(),
    };
    let mark = row.mark(1, reading.decimal);
    match cells::length(row.cell(1), reading.list_unit, mark) {
        _ if row.cell(1).is_empty() => {}
        _ if cells::is_length(row.cell(2)) => {
            reading.fault(row.number, message!("import-extra-cells", text = row.excerpt()))
        }
        Ok(length) => *setting = Some(length),
        Err(cause) => reading.fault(row.number, cause),
    }
}
