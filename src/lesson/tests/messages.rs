//! Every language has every message, and the code asks for none that is missing.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

use crate::{
    lesson::{
        LESSONS, example,
        option::{Accepts, Spec},
    },
    message::Lang,
};

/// Besides the lessons after Huffman's, the code whose messages may be in `lessons.txt`.
const ONLY_IN_ENGINE: [&str; 16] = [
    "codec",
    "model",
    "practice",
    "text/transitions.rs",
    "text/verse.rs",
    "text/points.rs",
    "script/api.rs",
    "lesson/documents.rs",
    "lesson/tokens.rs",
    "lesson/question.rs",
    "lesson/homework.rs",
    "lesson/huffman/quiz.rs",
    "lesson/huffman/homework.rs",
    "scene/figure/cards.rs",
    "scene/figure/lines.rs",
    "scene/figure/shares.rs",
];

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

fn is_in_page_file(key: &str) -> bool {
    Lang::ALL.iter().all(|lang| lang.page_file().contains(&format!("\n{key} = ")))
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
        keys.extend(["name", "title", "question"].map(|part| format!("{}.{part}", kind.name)));
        keys.extend(kind.options.iter().filter(|spec| Some(spec.name) != kind.alternative).flat_map(option_keys));
        keys.extend(
            kind.alternative.iter().flat_map(|name| ["", ".hint", ".kind"].map(|end| format!("input.{name}{end}"))),
        );
        assert!(
            [format!("{}.intro", kind.name), format!("try.{}", kind.name)]
                .iter()
                .all(|key| Lang::En.word(key).len() > 20)
        );
        for example in example::all(kind) {
            let lesson = super::open(&example.request);
            keys.extend(lesson.phases().all().iter().map(|(phase, _)| format!("phase.{phase}")));
            keys.push(example.title);
        }
    }
    keys.extend(Lang::En.catalogue().keys().filter(|key| key.starts_with("huffman.")).map(|key| key.to_string()));
    keys.retain(|key| !is_in_page_file(key));
    assert_eq!(keys, [""; 0]);
}

/// Each file's path and content.
fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let read = |path: &Path| {
        if path.is_dir() { sources(path) } else { vec![(path.into(), fs::read_to_string(path).unwrap())] }
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| read(&entry.unwrap().path())).collect()
}

/// This reaches the page's code too, which the other tests do not run.
#[test]
fn every_key_in_the_source_is_in_the_catalogue() {
    let (catalogue, root) = (Lang::En.catalogue(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let sections: BTreeSet<&str> = catalogue.keys().filter_map(|key| Some(key.split_once('.')?.0)).collect();
    let is_key = |text: &&str| {
        text.split_once('.').is_some_and(|(section, rest)| sections.contains(section) && !rest.is_empty())
            && text.chars().all(|letter| letter.is_ascii_lowercase() || ".-0123456789".contains(letter))
    };
    let sources = sources(&root);
    let keys: Vec<&str> = sources.iter().flat_map(|(_, source)| source.split('"')).filter(is_key).collect();
    let is_of_page = |path: &Path| {
        let folder = path.parent().unwrap();
        let is_other_lesson = folder.parent().unwrap().ends_with("lesson") && !folder.ends_with("huffman");
        !is_other_lesson && !ONLY_IN_ENGINE.iter().any(|own| path.starts_with(root.join(own)))
    };
    let of_page = sources.iter().filter(|(path, _)| is_of_page(path)).flat_map(|(_, source)| source.split('"'));
    let misplaced = of_page.filter(|key| catalogue.contains_key(key) && !is_in_page_file(key));
    assert_eq!(misplaced.collect::<Vec<_>>(), [""; 0]);
    assert!(keys.contains(&"player.play"));
    let is_stem =
        |key: &str| catalogue.keys().any(|whole| whole.strip_prefix(key).is_some_and(|end| end.starts_with('.')));
    assert_eq!(
        keys.into_iter().filter(|key| !catalogue.contains_key(key) && !is_stem(key)).collect::<Vec<_>>(),
        [""; 0]
    );
}
