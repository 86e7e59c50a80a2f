//! The worked examples in `tests/cases`. An expected object lists only the fields that matter,
//! an expected array has its exact length, and numbers hold to four decimals.

use bitwalk::Request;
use serde_json::Value;

fn agrees(actual: &Value, expected: &Value) -> bool {
    match (actual, expected) {
        (Value::Object(actual), Value::Object(expected)) => {
            expected.iter().all(|(name, field)| actual.get(name).is_some_and(|own| agrees(own, field)))
        }
        (Value::Array(actual), Value::Array(expected)) => {
            actual.len() == expected.len() && actual.iter().zip(expected).all(|(own, item)| agrees(own, item))
        }
        (Value::Number(actual), Value::Number(expected)) => {
            (actual.as_f64().unwrap() - expected.as_f64().unwrap()).abs() < 1e-4
        }
        _ => actual == expected,
    }
}

fn check(cases: &str) {
    let cases: Vec<Value> = serde_json::from_str(cases).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let request = case["request"].as_object().unwrap().iter().fold(Request::new(""), |request, (name, value)| {
            request.option(name, value.as_str().map_or(value.to_string(), str::to_owned))
        });
        let result = serde_json::to_value(bitwalk::run(&request).unwrap()).unwrap();
        assert!(agrees(&result, &case["expect"]), "{}\ngave {result}\nand not {}", case["name"], case["expect"]);
    }
}

#[test]
fn huffman() {
    check(include_str!("cases/huffman.json"));
}

#[test]
fn lz77() {
    check(include_str!("cases/lz77.json"));
}

#[test]
fn lz78() {
    check(include_str!("cases/lz78.json"));
}

#[test]
fn kmeans() {
    check(include_str!("cases/kmeans.json"));
}

#[test]
fn words() {
    check(include_str!("cases/words.json"));
}

#[test]
fn entropy() {
    check(include_str!("cases/entropy.json"));
}

#[test]
fn markov() {
    check(include_str!("cases/markov.json"));
}
