//! The smallest inputs give right results, and bad ones a message that names the cause.

use bitwalk::Request;
use serde_json::{Value, json};

fn result(request: &Request) -> Value {
    serde_json::to_value(bitwalk::run(request).unwrap()).unwrap()
}

#[test]
fn one_symbol_is_coded() {
    let of = |lesson| result(&Request::new(lesson).text("👩‍👩‍👧"));
    assert_eq!(of("huffman")["codes"], json!([{ "symbol": "👩‍👩‍👧", "count": 1.0, "code": "0" }]));
    assert_eq!(of("lz77")["tokens"], json!([{ "distance": 0, "length": 0, "symbol": "👩‍👩‍👧" }]));
    assert_eq!(of("lz78")["tokens"], json!([{ "index": 0, "symbol": "👩‍👩‍👧" }]));
}

#[test]
fn an_empty_text_takes_no_bits() {
    for lesson in ["huffman", "lz77", "lz78", "lzw", "adaptive", "arithmetic"] {
        let result = result(&Request::new(lesson).text(""));
        assert_eq!([&result["payloadBits"], &result["modelBits"]], [&json!(0.0), &json!(0)]);
    }
}

#[test]
fn identical_documents_have_no_inertia() {
    let result = result(&Request::new("kmeans").text("red fox\nred fox\nred fox").option("k", 2));
    assert_eq!(result["inertia"], 0.0);
    assert_eq!(result["points"], json!([[0.0, 0.0], [0.0, 0.0], [0.0, 0.0]]));
}

#[test]
fn each_search_makes_the_comparisons_counted_by_hand() {
    // The tokens are a, b, (2,1,c) and (4,2,d). Linear: 0 + 1 + 3 + 6. Lists: 2 + 4. Hash: 2 + 2.
    let count = |search| result(&Request::new("lz77").text("abacabd").option("search", search))["comparisons"].as_f64();
    let [linear, lists, hash] = ["linear", "lists", "hash"].map(|search| count(search).unwrap());
    assert_eq!([linear, lists, hash], [10.0, 6.0, 4.0]);
}

#[test]
fn search_gives_byte_offsets_and_reads_nothing_for_an_unknown_word() {
    let find = |query| result(&Request::new("search").text("  é é é, É").option("query", query));
    assert_eq!(find(" é é,")["matches"], json!([2, 5]));
    assert_eq!(find("e")["bitsRead"], 0);
}

#[test]
fn an_alphabet_takes_a_blank_as_its_glyph() {
    let request = Request::new("lzw").text("a b").option("alphabet", "ba␣");
    assert_eq!(result(&request)["tokens"], json!([{ "index": 1 }, { "index": 2 }, { "index": 0 }]));
}

#[test]
fn a_csv_file_gives_its_wordiest_column_with_no_terms_from_markup() {
    let csv = b"id,kind,body\r\n1,pet,\"<p>cat\r\ncat purr</p>\"\r\n2,car,bus wheel\r\n3,pet,cat purr\r\n4,car,\"wheel, bus\"\r\n";
    let result = result(&Request::new("kmeans").file("a.csv", csv).option("k", 2).option("topic", "kind"));
    assert_eq!(result["agreement"], 1.0);
    assert_eq!(result["terms"][result["labels"][0].as_u64().unwrap() as usize], json!(["cat", "purr"]));
}

#[test]
fn a_split_pays_for_the_order_and_no_split_does_not() {
    let rows =
        result(&Request::new("partition").text("cat nap\nbus lane\ncat flap\nbus stop").option("k", 2))["rows"].clone();
    let of_lz78 = rows.as_array().unwrap().iter().filter(|row| row["codec"] == "lz78");
    let models: Vec<(&str, u64)> =
        of_lz78.map(|row| (row["split"].as_str().unwrap(), row["modelBits"].as_u64().unwrap())).collect();
    assert_eq!(models, [("whole", 0), ("shuffled", 8), ("random", 4), ("clusters", 4)]);
}

#[test]
fn a_refusal_names_its_cause() {
    let (huffman, lz77, kmeans) = (|| Request::new("huffman"), || Request::new("lz77"), || Request::new("kmeans"));
    let refusals = [
        (Request::new("zip"), "unknown-lesson", "“zip”"),
        (huffman().option("window", 3), "unknown-option", "“window”"),
        (huffman().option("zero", "left"), "bad-option", "first, second"),
        (huffman().option("weights", "a:1 b"), "bad-option", "“b” has no weight"),
        (huffman().option("weights", "a:-1"), "bad-option", "above zero"),
        (huffman().option("weights", "a:1 a:2"), "bad-option", "twice"),
        (huffman().text("a").option("step", 99), "bad-option", "step"),
        (huffman().file("paper.pdf", b"%PDF-1.7"), "not-text", "paper.pdf is a PDF"),
        (huffman().text("a").file("a.txt", b"a"), "bad-request", "text or file"),
        (huffman().text(&"a".repeat((16 << 20) + 1)), "too-large", "16 MiB"),
        (lz77().option("window", 0), "bad-option", "window cannot be “0”"),
        (lz77().text("ab").option("primed", 3), "bad-option", "only 2 symbols"),
        (kmeans().text("cat\ndog"), "too-few-documents", "k is 3, but the text has only 2 documents"),
        (kmeans().text("!\n?\n."), "no-terms", "no words"),
        (kmeans().option("points", "1,2 3"), "bad-option", "“3” is not a point"),
        (
            Request::new("lzw").text("abc").option("alphabet", "ab"),
            "bad-option",
            "“c”, which the option alphabet lacks",
        ),
        (Request::new("entropy").option("code", "0 12"), "bad-option", "“12” is not a codeword"),
        (Request::new("entropy").text("ab").option("against", "a:1"), "bad-option", "no weight to “b”"),
        (Request::new("entropy").option("against", "a:x"), "bad-option", "In against"),
        (Request::new("search").option("query", "a ".repeat(101)), "bad-option", "limit is 100"),
        (kmeans().text("id,body\n1,red fox").option("column", "text"), "bad-option", "Its columns are id, body"),
        (
            kmeans().text("id,body,note\n1,red fox,\n2,owl,").option("column", "note"),
            "too-few-documents",
            "“note” is empty",
        ),
        (Request::new("partition").text("cat\ndog"), "too-few-documents", "only 2 documents"),
        (Request::new("messages").text("hello"), "too-few-documents", "At least two"),
        (
            Request::new("messages").text("a\nb\nc").option("models", 2),
            "too-few-documents",
            "only 1 of the 3 messages is",
        ),
        (Request::new("messages").option("train", 1), "bad-option", "above 0 and below 1"),
        (Request::new("messages").option("trained", "?"), "bad-option", "a file of models"),
        (lz77().option("window", 0).option("lang", "pt"), "bad-option", "número inteiro"),
    ];
    for (request, code, words) in refusals {
        let error = bitwalk::run(&request).unwrap_err();
        assert!(error.code() == code && error.to_string().contains(words), "{}: {error}", error.code());
    }
}

#[test]
fn each_limit_is_named_when_it_is_passed() {
    let many = |entry: &dyn Fn(usize) -> String, count: usize| (0..count).map(entry).collect::<String>();
    let past = [
        (Request::new("lz78").text(&"a".repeat((16 << 20) + 1)), "16 MiB"),
        (Request::new("kmeans").text(&"a\n".repeat(500_001)), "500,000"),
        (Request::new("kmeans").option("points", "1,2 ".repeat(500_001)), "500,000"),
        (Request::new("huffman").option("weights", many(&|name| format!("s{name}:1 "), 100_001)), "100,000"),
        (Request::new("messages").text(&format!("a\n{}", "b".repeat(4097))), "4,096"),
        (Request::new("lz77").option("window", 1_048_577), "1,048,576"),
        (Request::new("lz77").option("lookahead", 65_537), "65,536"),
        (Request::new("kmeans").option("k", 65), "64"),
        (Request::new("kmeans").option("restarts", 101), "100"),
        (Request::new("kmeans").option("elbow", 31), "30"),
        (Request::new("messages").option("models", 257), "256"),
        (Request::new("markov").option("order", 13), "12"),
        (Request::new("markov").option("length", u32::MAX), "16,777,216"),
        (Request::new("search").option("query", "a ".repeat(101)), "100"),
        (Request::new("entropy").option("code", "0 ".repeat(257)), "256"),
    ];
    for (request, limit) in past {
        let error = bitwalk::run(&request).unwrap_err().to_string();
        assert!(error.contains(limit), "{error}");
    }
}

#[test]
fn compare_gives_the_sizes_of_each_lessons_own_file() {
    let text = "to and fro, to and fro";
    for row in result(&Request::new("compare").text(text))["rows"].as_array().unwrap() {
        let request = match row["codec"].as_str().unwrap() {
            "huffword" => Request::new("huffman").option("symbols", "words"),
            "canonical" | "spaceless" | "lzss" | "wlz77" => continue,
            lesson => Request::new(lesson),
        };
        let (own, file) = (result(&request.clone().text(text)), bitwalk::compress(&request.text(text)).unwrap());
        assert_eq!(
            [&row["payloadBits"], &row["modelBits"], &row["fileBytes"]],
            [&own["payloadBits"], &own["modelBits"], &json!(file.len())]
        );
    }
}
