//! Every language has every message, and the code asks for none that is missing.

use std::{collections::BTreeSet, fs, path::Path};

use crate::{
    lesson::{
        LESSONS, example,
        option::{Accepts, Spec},
    },
    message::Lang,
};

fn placeholders(template: &str) -> BTreeSet<&str> {
    template.split('{').skip(1).filter_map(|rest| rest.split([':', '|', '}']).next()).collect()
}

#[test]
fn every_language_has_the_same_messages_with_the_same_parts() {
    let shapes = |lang: Lang| -> BTreeSet<_> {
        let shape = |(key, template): (&&'static str, &&'static str)| {
            (*key, placeholders(template), template.split(" | ").count())
        };
        lang.catalogue().iter().map(shape).collect()
    };
    for lang in Lang::ALL {
        let (own, english) = (shapes(lang), shapes(Lang::En));
        let different: Vec<_> = own.symmetric_difference(&english).collect();
        assert!(different.is_empty(), "{lang:?}: {different:?}");
    }
}

fn option_keys(spec: &Spec) -> Vec<String> {
    let parts = match spec.accepts {
        Accepts::Choice(choices) => choices,
        Accepts::Whole { .. } => &[],
        Accepts::Text | Accepts::Passage => &["hint"],
        Accepts::Column => &["none"],
    };
    parts.iter().map(|part| format!("option.{}.{part}", spec.name)).chain([format!("option.{}", spec.name)]).collect()
}

#[test]
fn every_lesson_option_example_and_phase_has_its_words() {
    let mut keys = Vec::new();
    for kind in LESSONS {
        keys.extend(["name", "title", "intro"].map(|part| format!("{}.{part}", kind.name)));
        keys.extend(kind.options.iter().filter(|spec| Some(spec.name) != kind.alternative).flat_map(option_keys));
        keys.extend(
            kind.alternative.iter().flat_map(|name| ["", ".hint", ".kind"].map(|end| format!("input.{name}{end}"))),
        );
        for example in example::all(kind) {
            let lesson = super::open(&example.request);
            keys.extend(lesson.phases().all().iter().map(|(phase, _)| format!("phase.{phase}")));
            keys.push(example.title);
        }
    }
    keys.retain(|key| !Lang::En.catalogue().contains_key(key.as_str()));
    assert_eq!(keys, [""; 0]);
}

fn sources(folder: &Path) -> Vec<String> {
    let read = |path: &Path| if path.is_dir() { sources(path) } else { vec![fs::read_to_string(path).unwrap()] };
    fs::read_dir(folder).unwrap().flat_map(|entry| read(&entry.unwrap().path())).collect()
}

/// This reaches the page's code too, which the other tests do not run.
#[test]
fn every_key_in_the_source_is_in_the_catalogue() {
    let catalogue = Lang::En.catalogue();
    let sections: BTreeSet<&str> = catalogue.keys().filter_map(|key| Some(key.split_once('.')?.0)).collect();
    let is_key = |text: &&str| {
        text.split_once('.').is_some_and(|(section, rest)| sections.contains(section) && !rest.is_empty())
            && text.chars().all(|letter| letter.is_ascii_lowercase() || ".-0123456789".contains(letter))
    };
    let sources = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let keys: Vec<&str> = sources.iter().flat_map(|source| source.split('"')).filter(is_key).collect();
    assert!(keys.contains(&"player.play"));
    let is_stem =
        |key: &str| catalogue.keys().any(|whole| whole.strip_prefix(key).is_some_and(|end| end.starts_with('.')));
    assert_eq!(
        keys.into_iter().filter(|key| !catalogue.contains_key(key) && !is_stem(key)).collect::<Vec<_>>(),
        [""; 0]
    );
}
