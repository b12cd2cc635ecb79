//! The templates in `locales/`: one `key = text` a line, with `{name}` for an argument.
//! Both languages share one plural rule, so Fluent would only add weight to the page's first load.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::Language;

macro_rules! sources {
    ($tag:literal) => {
        sources!($tag: "model" "solve" "page" "rack" "import" "export" "study")
    };
    ($tag:literal: $($area:literal)*) => {
        &[$(include_str!(concat!("../../locales/", $tag, "/", $area, ".properties"))),*]
    };
}

type Templates = BTreeMap<&'static str, &'static str>;

fn templates(language: Language) -> &'static Templates {
    static PARSED: [OnceLock<Templates>; 2] = [OnceLock::new(), OnceLock::new()];
    let sources: &[&str] = match language {
        Language::English => sources!("en"),
        Language::Portuguese => sources!("pt-BR"),
    };
    PARSED[language as usize].get_or_init(|| {
        let mut templates = Templates::new();
        for line in sources.iter().flat_map(|source| source.lines()).filter(|line| !line.starts_with('#')) {
            if let Some((key, template)) = line.split_once(" = ") {
                templates.insert(key, template);
            }
        }
        templates
    })
}

pub fn template(language: Language, key: &str, singular: bool) -> Option<&'static str> {
    let templates = templates(language);
    let form = if singular { "one" } else { "other" };
    templates.get(key).or_else(|| templates.get(format!("{key}.{form}").as_str())).copied()
}
