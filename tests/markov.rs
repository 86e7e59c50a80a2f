//! The Markov lesson against the published figures, and at its limits.

use bitwalk::Request;
use serde_json::{Value, json};

const TERNARY: &str = "0 22: .2 .3 .5; 1: .4 .3 .3; 12 002: .4 .1 .5; 102: .1 .4 .5; 202: .3 .5 .2";

fn markov() -> Request {
    Request::new("markov")
}

fn result(request: &Request) -> Value {
    serde_json::to_value(bitwalk::run(request).unwrap()).unwrap()
}

/// Each class as its sorted states, in order.
fn classes(result: &Value) -> Vec<String> {
    let states = |class: &Value| {
        let mut states: Vec<String> = serde_json::from_value(class["states"].clone()).unwrap();
        states.sort();
        states.join(" ")
    };
    let mut classes: Vec<String> = result["classes"].as_array().unwrap().iter().map(states).collect();
    classes.sort();
    classes
}

#[test]
fn a_long_sample_gives_the_five_classes_at_their_published_prices() {
    let result = result(&markov().option("source", TERNARY).option("length", 100_000));
    let expected = [
        "000 010 020 022 100 110 120 122 200 210 220 222",
        "001 011 021 101 111 121 201 211 221",
        "002 012 112 212",
        "102",
        "202",
    ];
    assert_eq!(classes(&result), expected);
    assert_eq!(result["formulaBits"], json!({ "full": 1728.0, "tree": 469.0, "minimal": 362.0 }));
    assert_eq!((&result["contexts"], &result["found"]), (&json!(7), &json!(true)));
}

#[test]
fn blocks_close_in_on_the_entropy_rate() {
    for (block, published) in [(1, 1.5293), (3, 1.4988)] {
        let result = result(&markov().option("source", TERNARY).option("length", 200_000).option("block", block));
        assert!((result["payloadBits"].as_f64().unwrap() / 200_000.0 - published).abs() < 0.004, "{block}");
    }
}

#[test]
fn a_block_takes_under_a_bit_a_symbol() {
    let payload = |block| {
        result(&markov().text(&"ab".repeat(40)).option("block", block).option("order", 1))["payloadBits"].clone()
    };
    // One fixed code, nine blocks, and seven symbols that are left over.
    assert_eq!([payload(1), payload(8)], [80.0, 17.0]);
}

#[test]
fn short_texts_and_rare_states_round_trip() {
    for text in ["", "a", "ab", "abc", "abcabd abcabd abe"] {
        for model in ["minimal", "tree", "full"] {
            let request =
                markov().text(text).option("order", 3).option("alpha", 2).option("block", 2).option("model", model);
            let file = bitwalk::compress(&request).unwrap();
            assert_eq!(
                (bitwalk::decompress(&file).unwrap(), json!(file.len())),
                (text.into(), result(&request)["fileBytes"].clone())
            );
        }
    }
}

#[test]
fn a_text_is_no_distance_from_itself_and_some_from_another() {
    let distances = |other: String| {
        let request = markov().text(&"aab".repeat(50)).option("order", 0).option("versus", other);
        serde_json::from_value::<[f64; 2]>(result(&request)["distances"].clone())
            .unwrap()
            .map(|bits| format!("{bits:.4}"))
    };
    assert_eq!(distances("aab".repeat(50)), ["0.0000"; 2]);
    assert_eq!(distances("ab".repeat(50)), ["0.0817", "0.0850"]);
}

#[test]
fn too_many_states_or_blocks_are_refused_with_advice() {
    let even = markov().option("source", "?: .1 .1 .1 .1 .1 .1 .1 .1 .1 .1");
    for (request, advice) in [
        (even.clone().option("order", 8).option("length", 110_000), "Lower order"),
        (even.option("block", 4), "Lower block"),
    ] {
        let error = bitwalk::run(&request).unwrap_err();
        assert!(error.code() == "too-large" && error.to_string().contains(advice), "{error}");
    }
}
