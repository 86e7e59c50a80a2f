//! What the surrounding script does for a lesson. It is written in `www/host.js`.

use js_sys::Promise;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone, PartialEq)]
    pub type Host;

    /// Whether the lesson is the whole page, and not an element in someone else's.
    #[wasm_bindgen(method, getter = isPage)]
    pub fn is_page(this: &Host) -> bool;

    /// Whether it is the whole page, and in no frame.
    #[wasm_bindgen(method, getter = isAlone)]
    pub fn is_alone(this: &Host) -> bool;

    /// The address of the page that links lead to, with no `#`.
    #[wasm_bindgen(method, getter = pageUrl)]
    pub fn page_url(this: &Host) -> String;

    #[wasm_bindgen(method, getter = scriptUrl)]
    pub fn script_url(this: &Host) -> String;

    /// `is_whole` asks for the module with all the lessons.
    #[wasm_bindgen(method)]
    pub fn connect(this: &Host, is_whole: bool, on_progress: &JsValue) -> Channel;

    #[wasm_bindgen(method, js_name = showAddress)]
    pub fn show_address(this: &Host, link: &str, is_new: bool, title: &str, lang: &str);

    #[wasm_bindgen(method, js_name = showStep)]
    pub fn show_step(this: &Host, step: usize, steps: usize);

    #[wasm_bindgen(method, js_name = endPractice)]
    pub fn end_practice(this: &Host, lesson: &str, score: usize, total: usize, revisit: Vec<String>);

    #[wasm_bindgen(method, js_name = setFullScreen)]
    pub fn set_full_screen(this: &Host, on: bool);

    /// Resolves to a language's `page.txt`.
    #[wasm_bindgen(method, js_name = fetchMessages)]
    pub fn fetch_messages(this: &Host, lang: &str) -> Promise;

    /// Says in place of the lesson that it could not be loaded.
    #[wasm_bindgen(method, js_name = giveUp)]
    pub fn give_up(this: &Host, error: JsValue);

    /// CSS that embeds the fonts.
    #[wasm_bindgen(method, js_name = fontFaces)]
    pub fn font_faces(this: &Host) -> String;

    /// Offers the whole product as one HTML document that opens on this link.
    #[wasm_bindgen(method, js_name = saveOffline)]
    pub fn save_offline(this: &Host, name: &str, link: &str) -> Promise;

    /// Offers a file for download.
    #[wasm_bindgen(method)]
    pub fn save(this: &Host, name: &str, content: Vec<u8>) -> Promise;

    /// Offers an SVG document for download as a PNG.
    #[wasm_bindgen(method, js_name = savePng)]
    pub fn save_png(this: &Host, name: &str, svg: Vec<u8>) -> Promise;

    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &str) -> Promise;

    /// A way to an engine: in a worker, or on this thread where workers are denied.
    #[derive(Clone)]
    pub type Channel;

    #[wasm_bindgen(method)]
    pub fn call(this: &Channel, name: &str, order: Vec<u8>) -> Promise;

    #[wasm_bindgen(method)]
    pub fn close(this: &Channel);
}
