//! The labels as markup for sheet.css and papers.css.

use maud::{Markup, PreEscaped, html};

use super::{Label, LabelPaper};
use crate::draw::shape_svg;

pub fn write(labels: &[Label], paper: LabelPaper, used: u32) -> Markup {
    let mut cells = vec![html! { div {} }; (used % paper.per_page()) as usize];
    cells.extend(labels.iter().map(label));
    html! {
        article.paper.paper-labels.(paper.name()) {
            @for page in cells.chunks(paper.per_page() as usize) {
                div.page { @for cell in page { (cell) } }
            }
        }
    }
}

fn label(label: &Label) -> Markup {
    html! {
        div.label.noted[!label.notes.is_empty()].coded[label.qr.is_some()] {
            div {
                b { (label.name) @if label.has_blank { " " i.blank {} } }
                strong { (label.length) @if let Some(angles) = label.angles { " " (PreEscaped(shape_svg(angles))) } }
                @if !label.notes.is_empty() { span.notes { (label.notes) } }
                span { (label.material) }
                small { (label.foot) }
            }
            @if let Some(qr) = &label.qr { (PreEscaped(qr.svg())) }
        }
    }
}

/// The page may take its styles only from files, so papers.css is committed, and written here.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::labels::Geometry;

    fn rules(paper: LabelPaper) -> String {
        let Geometry {
            page: [across, down],
            label,
            grid: [columns, _],
            corner: [left, top],
            gap,
            padding,
            type_size,
        } = paper.geometry();
        // A little short of a roll's label, so that rounding never starts a blank one.
        let short = if paper.per_page() == 1 { 0.5 } else { 0.0 };
        let [width, height] = label.map(|side| side - short);
        let padding =
            [padding.top_and_bottom, padding.right - short, padding.top_and_bottom - short, padding.left];
        let padding = padding.map(|side| format!("{side:.2}mm")).join(" ");
        let name = paper.name();
        format!(
            "\n@page labels-{name} {{ size: {across}mm {down}mm; margin: 0; }}\n.paper-labels.{name} {{ \
             --columns: repeat({columns}, {width:.2}mm); --height: {height:.2}mm; --gap: {gap:.2}mm; \
             --margin: {top:.2}mm 0 0 {left:.2}mm; --padding: {padding}; \
             font-size: {type_size}pt; page: labels-{name}; }}\n"
        )
    }

    #[test]
    fn the_style_sheet_has_each_paper_s_geometry() {
        let command = "UPDATE_PAPERS=1 cargo test -p retalho-files --lib";
        let current =
            format!("/* Written from paper.rs by `{command}`. */\n") + &LabelPaper::ALL.map(rules).concat();
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/export/labels/papers.css");
        if std::env::var_os("UPDATE_PAPERS").is_some() {
            std::fs::write(path, &current).unwrap();
        }
        assert_eq!(std::fs::read_to_string(path).unwrap().replace("\r\n", "\n"), current, "run `{command}`");
    }
}
