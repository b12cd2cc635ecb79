//! Pages and their fonts as one file. It holds no date, so that equal plans give equal bytes.

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::types::{CidFontType, FontFlags, LineJoinStyle, SystemInfo, UnicodeCmap};
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};

use super::drawing::{Drawing, FACES, Point};
use super::font::{Face, Font};
use super::text::POINT;
use crate::export::Report;
use retalho_core::text::Message;

const COMPRESSION: u8 = 4;
const GLYPH_ORDER: SystemInfo<'static> =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub fn write(report: &Report<'_>, font: &Font, size: Point, pages: &[Drawing]) -> Result<Vec<u8>, Message> {
    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let [catalog, tree, information] = [(); 3].map(|()| next.bump());
    let mut faces = Vec::new();
    for (name, face) in FACES.into_iter().zip(&font.faces) {
        if !face.subset.borrow().glyphs.is_empty() {
            faces.push((name, embed(face, &mut pdf, &mut next)?));
        }
    }
    let [width, height] = size.map(|side| side / POINT);
    let mut opening = Content::new();
    opening
        .transform([1.0 / POINT, 0.0, 0.0, -1.0 / POINT, 0.0, height])
        .set_line_join(LineJoinStyle::RoundJoin);
    let opening = opening.finish();
    let mut kids = Vec::new();
    for drawing in pages {
        let [page, contents] = [(); 2].map(|()| next.bump());
        stream(&mut pdf, contents, &[opening.as_slice(), b"\n", &drawing.operators].concat());
        let mut written = pdf.page(page);
        written.parent(tree).media_box(Rect::new(0.0, 0.0, width, height)).contents(contents);
        written.resources().fonts().pairs(faces.iter().copied());
        kids.push(page);
    }
    pdf.pages(tree).count(kids.len() as i32).kids(kids);
    pdf.document_info(information).title(TextStr(&report.title())).producer(TextStr("Retalho"));
    let mut catalog = pdf.catalog(catalog);
    catalog.pages(tree).lang(TextStr(report.language.tag()));
    // Asks the viewer to print at actual size.
    catalog.viewer_preferences().pair(Name(b"PrintScaling"), Name(b"None"));
    catalog.finish();
    Ok(pdf.finish())
}

fn stream(pdf: &mut Pdf, id: Ref, bytes: &[u8]) {
    pdf.stream(id, &compress_to_vec_zlib(bytes, COMPRESSION)).filter(Filter::FlateDecode);
}

/// Only the glyphs that were used, with the texts that let a viewer search and copy them.
fn embed(face: &Face, pdf: &mut Pdf, next: &mut Ref) -> Result<Ref, Message> {
    let [whole, descendant, descriptor, file, texts] = [(); 5].map(|()| next.bump());
    // The six capitals mark it as a subset.
    let name = format!("RETALH+{}", face.name);
    let (name, subset) = (Name(name.as_bytes()), face.subset.borrow());
    let outlines = subsetter::subset(&face.file, 0, &subset.numbers);
    stream(pdf, file, &outlines.map_err(|fault| message!("pdf-failed", cause = fault.to_string()))?);

    pdf.type0_font(whole)
        .base_font(name)
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(descendant)
        .to_unicode(texts);
    // A viewer needs these figures only to pick a stand-in for a font that is not embedded.
    pdf.font_descriptor(descriptor)
        .name(name)
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(-920.0, -465.0, 1615.0, 1235.0))
        .italic_angle(0.0)
        .ascent(760.0)
        .descent(-240.0)
        .cap_height(730.0)
        .stem_v(85.0)
        .font_file2(file);
    let mut glyphs = pdf.cid_font(descendant);
    glyphs
        .subtype(CidFontType::Type2)
        .base_font(name)
        .system_info(GLYPH_ORDER)
        .font_descriptor(descriptor)
        .cid_to_gid_map_predefined(Name(b"Identity"));
    let (mut widths, mut map) = (glyphs.widths(), UnicodeCmap::new(Name(b"Texts"), GLYPH_ORDER));
    for (&number, (width, text)) in &subset.glyphs {
        widths.consecutive(number, [width * 1000.0]);
        map.pair_with_multiple(number, text.chars());
    }
    widths.finish();
    glyphs.finish();
    stream(pdf, texts, map.finish().as_slice());
    Ok(whole)
}
