use super::*;

fn opened(link: &str) -> (Desk, usize, Vec<String>) {
    let mut desk = Desk::default();
    let (step, dropped) = desk.open(link::read(link));
    (desk, step, dropped.iter().map(|message| Lang::En.say(message)).collect())
}

fn switched(mut desk: Desk, lesson: &str) -> Desk {
    desk.switch(Kind::named(lesson).unwrap());
    desk
}

#[test]
fn a_damaged_link_opens_what_it_can() {
    let (desk, step, dropped) = opened("lesson=lz77&text=abab&window=0&colour=red&lookahead=3&step=2&lang=pt-BR");
    assert_eq!(desk.link(desk.looks, step), "lesson=lz77&lookahead=3&lang=pt&step=2&text=abab");
    assert!(dropped.len() == 2 && dropped[0].contains("colour") && dropped[1].contains("window"));
}

#[test]
fn the_users_text_follows_where_it_is_of_use() {
    let desk = switched(opened("lesson=huffman&text=mine").0, "lz78");
    assert_eq!(&*desk.input(), "mine");
    let desk = switched(desk, "kmeans");
    assert!(desk.input().contains('\n'));
    assert_eq!(&*switched(desk, "huffman").input(), "mine");
}

#[test]
fn the_text_and_its_alternative_are_both_kept() {
    let mut desk = opened("lesson=huffman&text=mine").0;
    desk.edit("weights");
    desk.set("weights", "a:1");
    assert_eq!(desk.request(), Request::new("huffman").option("weights", "a:1"));
    desk.edit("text");
    assert_eq!(desk.request(), Request::new("huffman").text("mine"));
    desk.edit("weights");
    assert_eq!(&*desk.input(), "a:1");
}

#[test]
fn choosing_k_drops_the_dragged_centres() {
    let mut desk = opened("lesson=kmeans&points=0,0+1,1&centres=0,0").0;
    desk.set("k", "2");
    assert_eq!(desk.get("centres"), None);
}

#[test]
fn a_file_is_exact_as_bytes_and_a_refused_one_changes_nothing() {
    let mut desk = Desk::default();
    desk.open_file("dos.txt", b"a\r\nb").unwrap();
    assert!(desk.open_file("essay.pdf", b"%PDF-1.7").is_err());
    assert_eq!(desk.request(), Request::new("huffman").text("a\nb"));
    desk.set("symbols", "bytes");
    let exact = Request::new("huffman").option("symbols", "bytes").file("dos.txt", b"a\r\nb");
    assert_eq!(desk.request(), exact);
    assert_eq!(opened(&desk.link(desk.looks, 0)).0.request(), exact);
}

#[test]
fn a_table_keeps_its_column_between_lessons_until_its_text_is_replaced() {
    let mut desk = opened("lesson=kmeans").0;
    desk.open_file("notes.csv", b"id,body\n1,red fox\n2,blue jay\n3,grey owl").unwrap();
    let mut desk = switched(desk, "partition");
    assert_eq!(desk.get("column"), Some("body"));
    desk.set("text", "One. Two. Three.");
    assert_eq!(desk.get("column"), None);
}

fn open_compressed(desk: &mut Desk, bytes: &[u8]) {
    let file = crate::lesson::File { name: "a.bwk".to_owned(), bytes: bytes.into() };
    desk.open_compressed(&file, crate::lesson::restore::Restoration::of(bytes).unwrap()).unwrap();
}

#[test]
fn saved_models_send_a_message_as_they_did_whatever_the_corpus() {
    let trained = Request::new("messages").option("message", "não");
    let mut desk = opened("lesson=messages&text=x%0Ay%0Az&message=n%C3%A3o").0;
    open_compressed(&mut desk, &crate::compress(&trained).unwrap());
    assert_eq!((desk.get("text"), crate::compress(&desk.request())), (Some("x\ny\nz"), crate::compress(&trained)));
}

#[test]
fn a_file_of_points_is_read_as_points() {
    let mut desk = opened("lesson=kmeans&points=").0;
    desk.open_file("plot.csv", b"x,y\r\n1,2\r\n3,4").unwrap();
    assert_eq!(desk.request(), Request::new("kmeans").option("points", "1,2\n3,4"));
}

#[test]
fn a_compressed_file_opens_the_lesson_that_writes_it_again() {
    let codecs = LESSONS.into_iter().flat_map(example::all).map(|example| example.request);
    let awkward =
        ["lesson=lz77&text=a%0D%0Ab%00&overlap=false&prefer=farthest&primed=1", "lesson=lzw&text=ab&alphabet=zba"];
    let binary = Request::new("adaptive").option("symbols", "bytes").file("a.bin", b"\xff\0\r");
    for request in codecs.chain(awkward.map(|link| link::read(link).request)).chain([binary]) {
        let Some(file) =
            crate::compress(&request).ok().filter(|_| request.get("weights").or(request.get("models")).is_none())
        else {
            continue;
        };
        let mut desk = Desk::default();
        open_compressed(&mut desk, &file);
        assert_eq!(crate::compress(&desk.request()).as_ref(), Ok(&file), "{request:?}");
        // Deflate keeps the gzip file as its input, and shows the text.
        let original = if desk.kind.name == "deflate" { desk.input().as_bytes().to_vec() } else { desk.original() };
        assert_eq!(Ok(original), crate::decompress(&file));
    }
}

#[test]
fn a_text_too_long_for_a_link_survives_going_back_but_not_a_new_page() {
    let mut desk = Desk::default();
    desk.set("text", &"long ".repeat(300_000));
    let link = desk.link(desk.looks, 5);
    let mut desk = switched(desk, "kmeans");
    assert_eq!(desk.open(link::read(&link)), (5, vec![]));
    assert_eq!(desk.input().len(), 1_500_000);
    let (_, step, dropped) = opened(&link);
    assert!(step == 0 && dropped[0].contains("too long"));
}
