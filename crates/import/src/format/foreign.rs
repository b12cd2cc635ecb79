//! Names the formats that people bring though they are not lists, and says what to export instead.

use retalho_core::text::Message;

/// Fails if the bytes are a model, a drawing or a PDF.
pub fn refuse(bytes: &[u8]) -> Result<(), Message> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4_000)]);
    let start = start.trim_start_matches(['\u{feff}', ' ', '\t', '\r', '\n']);
    let mut lines = start.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty());
    let opens_section =
        ["0", "999"].contains(&lines.next().unwrap_or_default()) && lines.any(|line| line == "SECTION");
    if start.starts_with("%PDF") {
        Err(message!("import-pdf"))
    } else if start.starts_with("ISO-10303") {
        let schema = start.split_once("FILE_SCHEMA").and_then(|(_, rest)| rest.split(';').next());
        let format = if schema.is_some_and(|schema| schema.contains("IFC")) { "IFC" } else { "STEP" };
        Err(message!("import-model", format = format))
    } else if start.starts_with("<?xml") && start.contains("ifcXML") {
        Err(message!("import-model", format = "IFC"))
    } else if opens_section || start.starts_with("AutoCAD Binary DXF") {
        Err(message!("import-drawing", format = "DXF"))
    } else if start.starts_with("AC10") && start.contains('\0') {
        Err(message!("import-drawing", format = "DWG"))
    } else {
        Ok(())
    }
}

/// Fails if a text is markup, or is a binary file's bytes.
pub fn refuse_text(text: &str) -> Result<(), Message> {
    const MARKUP: [&str; 5] = ["{\\rtf", "<?xml", "<html", "<!DOCTYPE", "<table"];
    /// Of the letters of a text, fewer than one in so many is a control code.
    const RARITY: usize = 50;
    let sample = || text.chars().take(1000);
    let is_control = |letter: &char| matches!(letter, '\0'..='\u{8}' | '\u{e}'..='\u{19}');
    let is_binary = sample().filter(is_control).count() * RARITY > sample().count();
    let is_markup = MARKUP.iter().any(|start| text.trim_start().starts_with(start));
    if is_binary || is_markup { Err(message!("import-not-a-list")) } else { Ok(()) }
}
