//! Each example makes the point that its title promises.

use serde_json::Value;

use crate::{
    lesson::{Kind, Request, example, run},
    message::plain_text,
    scene::View,
};

fn example(name: &str) -> Request {
    let kind = Kind::named(name.split('/').next().unwrap()).unwrap();
    let title = format!("example.{}", name.replace('/', "."));
    example::all(kind).into_iter().find(|example| example.title == title).unwrap().request
}

fn result(request: &Request) -> Value {
    serde_json::to_value(run(request).unwrap()).unwrap()
}

#[test]
fn the_narration_points_out_what_an_example_is_about() {
    let promises = [
        ("huffman/tie", "A tie"),
        ("huffman/grows", "the text grew"),
        ("huffman/shrinks", "% of the original"),
        ("lz77/overlap", "That is how an overlap works"),
        ("lz77/tie", "That ties at length"),
        ("lz77/window", "slid out of the window"),
        ("lz77/grows", "the text grew"),
        ("lz77/shrinks", "% of the original"),
        ("lz78/ending", "ends inside a known phrase"),
        ("lz78/grows", "the text grew"),
        ("lz78/shrinks", "% of the original"),
        ("huffman/spaceless", "Words do not pay here"),
        ("huffman/refrain", "Words win here"),
        ("lz78/compact", "its label is extended"),
        ("lz78/compact", "the label splits"),
        ("lzw/early", "that entry is not finished"),
        ("lzw/shrinks", "% of the original"),
        ("adaptive/overtake", "from the root down, the leaf"),
        ("adaptive/english", "smallest for this text: Static"),
        ("adaptive/foreign", "smallest for this text: Adaptive"),
        ("search/first", "It is a false hit"),
        ("search/phrase", "found 2 matches"),
        ("search/part", "is not in the table"),
        ("entropy/halves", "reaches the entropy exactly"),
        ("entropy/ambiguous", "has two readings"),
        ("entropy/decodable", "though not prefix-free"),
        ("entropy/crowded", "more than there is"),
        ("partition/first", "adjusted Rand index is 1.00"),
        ("partition/first", "beat a shuffle, for 5 of the 5"),
        ("partition/alike", "Clustering does not help here"),
        ("messages/first", "the message grows"),
        ("messages/first", "Moving medoid"),
        ("messages/first", "Clusters beat one global model"),
        ("messages/unseen", "in training. Its count of 0.01"),
        ("messages/many", "Clusters do not beat"),
        ("arithmetic/middle", "is owed"),
        ("arithmetic/skewed", "far more"),
        ("arithmetic/halves", "loses nothing"),
        ("deflate/first", "Dynamic is the shortest"),
        ("deflate/fixed", "Fixed is the shortest"),
        ("deflate/lazy", "lazy matching"),
        ("deflate/stored", "as they are"),
        ("compare/first", "the winner changes"),
        ("compare/short", "No file is smaller"),
        ("markov/first", "have the very same chances"),
        ("markov/ternary", "It is the source’s true partition"),
        ("markov/scarce", "It is not the source’s true partition"),
        ("markov/blocks", "a tree of whole blocks"),
        ("markov/quaternary", "The pruned tree has 64 leaves, each a class. The partition has 5"),
        ("markov/verse", "of the guesses are wrong"),
        ("markov/prosodic", "leans on its verb"),
        ("kmeans/bad-start", "It is stuck"),
        ("kmeans/emptied", "is left empty"),
        ("kmeans/tie", "A tie"),
    ];
    let is_said = |name: &str, words: &str| {
        let lesson = super::open(&example(name));
        (0..lesson.phases().steps())
            .any(|step| plain_text(&lesson.scene(step, &View::STANDARD).narration).contains(words))
    };
    assert_eq!(promises.into_iter().filter(|(name, words)| !is_said(name, words)).collect::<Vec<_>>(), []);
}

#[test]
fn halving_weights_reach_the_entropy() {
    let result = result(&example("huffman/skewed"));
    assert_eq!(result["averageLength"], result["entropy"]);
}

#[test]
fn a_bad_start_ends_far_above_a_good_one() {
    let bad = example("kmeans/bad-start");
    let [bad, good] =
        [bad.clone(), bad.without("centres")].map(|request| result(&request)["inertia"].as_f64().unwrap());
    assert!(bad > 3.0 * good);
}

/// The documents of these examples take their topics in turn.
fn finds_topics(request: &Request, topics: usize, documents: usize) -> bool {
    let labels: Vec<usize> = serde_json::from_value(result(request)["labels"].clone()).unwrap();
    (0..documents).all(|a| (0..documents).all(|b| (labels[a] == labels[b]) == (a % topics == b % topics)))
}

#[test]
fn topics_are_found_in_each_language_unless_stop_words_hide_them() {
    for name in ["kmeans/first", "kmeans/portuguese", "kmeans/spanish"] {
        assert!(finds_topics(&example(name), 3, 12), "{name}");
    }
    assert!(!finds_topics(&example("kmeans/stop-words"), 2, 6));
    assert!(finds_topics(&example("kmeans/stop-words").without("stopwords"), 2, 6));
}
