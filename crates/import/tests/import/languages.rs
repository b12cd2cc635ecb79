//! Random jobs, written in random layouts, languages, separators and encodings, read back as they were.

use encoding_rs::Encoding;
use proptest::prelude::*;
use proptest::sample::select;
use retalho_core::text::Language;
use retalho_core::{Length, Part, Unit};
use retalho_import::{Options, Severity, read};

use crate::notes;
use crate::properties::seeded;

/// The usual encoding; the headings of name, profile, length, quantity, number and weight; the words for a
/// total and for centimetres; a part's name.
const LANGUAGES: [&str; 16] = [
    "windows-1252|Name|Profile|Length|Qty|No.|Weight|Total|cm|Brace",
    "windows-1252|Peça|Perfil|Comprimento|Qtde|Nº|Peso|Total|cm|Mão-francesa",
    "windows-1252|Pieza|Sección|Longitud|Cantidad|Pos.|Peso|Total|cm|Travesaño",
    "windows-1252|Repère|Profilé|Longueur|Qté|N°|Poids|Total|cm|Équerre",
    "windows-1252|Bauteil|Profil|Länge|Stückzahl|Pos.|Gewicht|Summe|cm|Stütze",
    "windows-1252|Nome|Profilo|Lunghezza|Q.tà|Pos.|Peso|Totale|centimetri|Montante",
    "windows-1252|Onderdeel|Profiel|Zaaglengte|Aantal|Nr.|Gewicht|Totaal|cm|Staander",
    "windows-1252|Benämning|Profil|Längd|Antal|Nr|Vikt|Summa|cm|Sträva",
    "windows-1250|Nazwa|Profil|Długość|Ilość|Lp.|Masa|Razem|cm|Słupek",
    "windows-1250|Název|Profil|Délka|Počet ks|Poz.|Hmotnost|Celkem|cm|Příčka",
    "windows-1254|Parça|Kesit|Uzunluk|Adet|Sıra|Ağırlık|Toplam|cm|Kiriş",
    "windows-1251|Деталь|Профиль|Длина|Кол-во|№|Масса|Итого|см|Стойка",
    "gbk|名称|规格|长度|数量|序号|重量|合计|厘米|立柱",
    "big5|名稱|規格|長度|數量|序號|重量|合計|公分|橫樑",
    "shift_jis|部材名|断面|長さ|本数|番号|重量|合計|センチ|柱",
    "euc-kr|품명|규격|길이|수량|번호|중량|합계|센티|기둥",
];

#[derive(Clone, Debug)]
struct List {
    language: &'static str,
    /// Each part's section, length in tenths of a millimetre, and quantity.
    rows: Vec<(&'static str, i64, u32)>,
    /// The first four columns are always there.
    order: Vec<usize>,
    separator: &'static str,
    /// A code page, a decimal comma, centimetres, a total, the header below, a row's number, a weight.
    habits: [bool; 7],
}

fn list() -> impl Strategy<Value = List> {
    let rows = prop::collection::vec(
        (select(&["40x40x2", "IPE200", "2040"][..]), 300..60_000_i64, 1..300_u32),
        1..8,
    );
    let order = Just(vec![0, 1, 2, 3, 5]).prop_shuffle();
    (select(&LANGUAGES[..]), rows, order, select(&[",", ";", "\t", "|"][..]), any::<[bool; 7]>()).prop_map(
        |(language, rows, order, separator, habits)| List { language, rows, order, separator, habits },
    )
}

impl List {
    fn words(&self) -> Vec<&'static str> {
        self.language.split('|').collect()
    }

    fn parts(&self) -> Vec<Part> {
        let part = |&(material, tenths, quantity): &(&str, i64, u32)| Part {
            label: self.words()[9].into(),
            material: material.into(),
            ..Part::new(Length(tenths * 100_000), quantity)
        };
        self.rows.iter().map(part).collect()
    }

    fn bytes(&self) -> Vec<u8> {
        let [in_code_page, has_comma, in_centimetres, has_total, header_is_below, is_numbered, has_weight] =
            self.habits;
        let words = self.words();
        let mut header: Vec<String> = words[1..7].iter().map(|&word| word.into()).collect();
        let unit = if in_centimetres { Unit::Centimetre } else { Unit::Millimetre };
        if in_centimetres {
            header[2] += &format!(" ({})", words[8]);
        }
        let language = if has_comma { Language::Portuguese } else { Language::English };
        let row = |(part, number): (Part, u32)| {
            let weight = language.decimal_mark().apply(&format!("{}.5", number * 7));
            vec![
                part.label,
                part.material,
                part.length.bare(unit, language),
                part.quantity.to_string(),
                number.to_string(),
                weight,
            ]
        };
        let mut rows: Vec<Vec<String>> = self.parts().into_iter().zip(1..).map(row).collect();
        if has_total {
            let pieces: u32 = self.rows.iter().map(|&(.., quantity)| quantity).sum();
            rows.push([words[7], "", "", &pieces.to_string(), "", ""].map(str::to_owned).into());
        }
        rows.insert(if header_is_below { rows.len() } else { 0 }, header);
        let columns = || {
            is_numbered
                .then_some(4)
                .into_iter()
                .chain(self.order.iter().copied().filter(|&column| column < 5 || has_weight))
        };
        let cell =
            |text: &String| if text.contains(self.separator) { format!("\"{text}\"") } else { text.clone() };
        let line = |row: &Vec<String>| {
            columns().map(|column| cell(&row[column])).collect::<Vec<_>>().join(self.separator)
        };
        let text = rows.iter().map(line).collect::<Vec<_>>().join("\r\n");
        let encoding = Encoding::for_label(if in_code_page { words[0] } else { "utf-8" }.as_bytes()).unwrap();
        encoding.encode(&text).0.into_owned()
    }
}

proptest! {
    #![proptest_config(seeded(1_500))]

    #[test]
    fn any_job_in_any_layout_and_language_reads_back(list in list()) {
        let reading = read(&list.bytes(), &Options::default()).unwrap();
        let parts = reading.job.parts.iter().map(|part| Part { fields: Vec::new(), ..part.clone() });
        prop_assert_eq!(parts.collect::<Vec<_>>(), list.parts(), "{}", notes(&reading));
        prop_assert_eq!(reading.count(Severity::Fault), 0, "{}", notes(&reading));
        prop_assert!(reading.questions.is_empty(), "{}", notes(&reading));
    }
}
