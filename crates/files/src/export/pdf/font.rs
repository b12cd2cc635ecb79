//! Text as glyphs, and the glyphs that a document has used.
//!
//! The type is DejaVu Sans Condensed. Chinese, Japanese and Korean letters come from Droid Sans Fallback.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;
use std::sync::Arc;

use harfrust::{
    Buffer, BufferFlags, ClusterLevel, Direction, Feature, ShapeOptions, ShapePlan, ShaperFont, Tag,
};
use itertools::Itertools;
use subsetter::GlyphRemapper;
use unicode_bidi::ParagraphBidiInfo;
use unicode_normalization::UnicodeNormalization;

/// The glyph of every letter that a face lacks: an empty box.
const MISSING: u16 = 0;
/// What stands between the items of a line.
const DOT: &str = " · ";
/// Places in [`Font::faces`].
const USUAL: usize = 0;
const CJK: usize = 1;

/// A TrueType file.
pub type FontFile = Cow<'static, [u8]>;

pub struct Font {
    /// The usual one, and then that for Chinese, Japanese and Korean if it is at hand.
    pub faces: Vec<Face>,
    /// Whether some text needed the second, and it was not there.
    pub lacked_cjk: Cell<bool>,
    shaped: RefCell<HashMap<String, Rc<Glyphs>>>,
}

/// One font file.
pub struct Face {
    pub name: &'static str,
    pub file: Arc<FontFile>,
    tables: harfrust::Font,
    plans: RefCell<Vec<ShapePlan>>,
    pub subset: RefCell<Subset>,
}

/// The glyphs used so far, numbered afresh.
pub struct Subset {
    pub numbers: GlyphRemapper,
    /// Each one's own width in ems, and the text that it stands for.
    pub glyphs: BTreeMap<u16, (f32, String)>,
}

/// A line from left to right, in ems.
#[derive(Default)]
pub struct Glyphs {
    pub glyphs: Vec<Glyph>,
    pub width: f32,
}

pub struct Glyph {
    /// A place in [`Font::faces`].
    pub face: usize,
    /// In that face's subset.
    pub number: u16,
    pub x: f32,
    pub rise: f32,
    pub own_width: f32,
}

/// The file for Chinese, Japanese and Korean. A browser has none built in, and fetches it when a name needs it.
pub fn built_in_cjk() -> Option<FontFile> {
    #[cfg(target_arch = "wasm32")]
    return None;
    #[cfg(not(target_arch = "wasm32"))]
    mupdf_fonts_droid::cjk_font(0, false).map(|font| font.data.into())
}

/// The letters of those languages, their punctuation and wide forms, and signs such as `⑫` and `㎜`.
fn is_cjk(letter: char) -> bool {
    matches!(letter, '\u{2100}'..='\u{24ff}' | '\u{2e80}'..='\u{d7af}' | '\u{f900}'..='\u{faff}' | '\u{fe10}'..='\u{fe6f}' | '\u{ff00}'..='\u{ffef}')
}

impl Font {
    pub fn new(cjk: Option<FontFile>) -> Self {
        let usual = Face::new("DejaVuSansCondensed", dejavu::sans_condensed::regular().into());
        let mut faces = vec![usual.expect("the font is compiled in")];
        faces.extend(cjk.and_then(|file| Face::new("DroidSansFallback", file)));
        Self { faces, lacked_cjk: Cell::default(), shaped: RefCell::default() }
    }

    pub fn can_print(&self, text: &str) -> bool {
        self.glyphs(text).glyphs.iter().all(|glyph| glyph.number != MISSING)
    }

    pub fn has_cjk(&self, text: &str) -> bool {
        self.glyphs(text).glyphs.iter().any(|glyph| glyph.face == CJK)
    }

    pub fn glyphs(&self, text: &str) -> Rc<Glyphs> {
        if let Some(known) = self.shaped.borrow().get(text) {
            return known.clone();
        }
        let is_break = |letter: char| letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}');
        let plain: String = text.nfc().map(|letter| if is_break(letter) { ' ' } else { letter }).collect();
        let mut line = Glyphs::default();
        // Each item has a direction of its own, or a Hebrew name would draw the figure after it to its other side.
        for item in itertools::intersperse(plain.split(DOT), DOT).filter(|item| !item.is_empty()) {
            let paragraph = ParagraphBidiInfo::new(item, None);
            let (levels, runs) = paragraph.visual_runs(0..item.len());
            for run in runs {
                let is_leftward = levels[run.start].is_rtl();
                let direction = if is_leftward { Direction::RightToLeft } else { Direction::LeftToRight };
                let by_face = item[run].chars().chunk_by(|&letter| self.face_of(letter));
                let mut stretches = by_face
                    .into_iter()
                    .map(|(face, letters)| (face, String::from_iter(letters)))
                    .collect_vec();
                if is_leftward {
                    stretches.reverse();
                }
                for (face, letters) in stretches {
                    self.shape(face, &letters, direction, &mut line);
                }
            }
        }
        self.shaped.borrow_mut().entry(text.to_owned()).or_insert(Rc::new(line)).clone()
    }

    fn face_of(&self, letter: char) -> usize {
        if !is_cjk(letter) || self.faces[USUAL].has(letter) {
            return USUAL;
        }
        self.lacked_cjk.set(self.faces.get(CJK).is_none());
        if self.faces.get(CJK).is_some_and(|face| face.has(letter)) { CJK } else { USUAL }
    }

    /// Adds a run of one direction and one face to the line.
    fn shape(&self, face: usize, run: &str, direction: Direction, line: &mut Glyphs) {
        let Face { tables, plans, subset, .. } = &self.faces[face];
        let mut buffer = Buffer::new();
        buffer.push_str(run);
        buffer.set_direction(direction);
        buffer.set_cluster_level(ClusterLevel::MonotoneCharacters);
        buffer.set_flags(BufferFlags::REMOVE_DEFAULT_IGNORABLES);
        buffer.guess_segment_properties();
        let (mut plans, key) = (plans.borrow_mut(), (direction, buffer.script()));
        let known =
            plans.iter().position(|plan| (plan.direction(), plan.script()) == key).unwrap_or_else(|| {
                // A mark such as `fl12` should keep its letters apart.
                let features = [Feature::new(Tag::new(b"liga"), 0, ..)];
                plans.push(ShapePlan::new(tables, direction, key.1, None, &features));
                plans.len() - 1
            });
        let font = ShaperFont::new(tables);
        harfrust::shape(&font, &mut buffer, ShapeOptions::new().plan(Some(&plans[known])))
            .expect("the plan is of this buffer");

        let ems = |units: i32| units as f32 / f32::from(tables.units_per_em());
        let mut subset = subset.borrow_mut();
        for (glyph, place) in buffer.glyph_infos().iter().zip(buffer.glyph_positions()) {
            let number = subset.numbers.remap(glyph.glyph_id as u16);
            let &mut (own_width, _) = subset.glyphs.entry(number).or_insert_with(|| {
                let later =
                    buffer.glyph_infos().iter().map(|it| it.cluster).filter(|&start| start > glyph.cluster);
                let text = &run[glyph.cluster as usize..later.min().map_or(run.len(), |end| end as usize)];
                let text = if number == MISSING { "\u{fffd}" } else { text };
                (ems(font.glyph_h_advance(glyph.glyph_id.into())), text.to_owned())
            });
            line.glyphs.push(Glyph {
                face,
                number,
                x: line.width + ems(place.x_offset),
                rise: ems(place.y_offset),
                own_width,
            });
            line.width += ems(place.x_advance);
        }
    }
}

impl Face {
    /// `None` if the file is no font.
    fn new(name: &'static str, file: FontFile) -> Option<Self> {
        let file = Arc::new(file);
        let tables = harfrust::Font::new(file.clone() as Arc<dyn AsRef<[u8]> + Send + Sync>, 0)?;
        let subset = RefCell::new(Subset { numbers: GlyphRemapper::new(), glyphs: BTreeMap::new() });
        Some(Self { name, file, tables, plans: RefCell::default(), subset })
    }

    fn has(&self, letter: char) -> bool {
        ShaperFont::new(&self.tables).nominal_glyph(letter.into()).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arabic_joins_and_a_leftward_name_leaves_the_next_item_in_its_place() {
        let font = Font::new(None);
        let numbers = |text| font.glyphs(text).glyphs.iter().map(|glyph| glyph.number).collect_vec();
        assert!(numbers("ععع").iter().all_unique());
        assert_eq!(numbers("1 · אב · 23"), ["1", DOT, "ב", "א", DOT, "23"].map(numbers).concat());
    }
}
