//! Small questions to the browser.

use gloo::utils::window;
use js_sys::Reflect;
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, Event, File, FileList, FocusOptions, HtmlElement, ResizeObserver, TextDecoder, TextDecoderOptions,
};
use yew::Callback;

use crate::message::Lang;

/// The first of the user's languages that there is a catalogue for.
pub fn browser_lang() -> Lang {
    window().navigator().languages().iter().find_map(|tag| Lang::from_tag(&tag.as_string()?)).unwrap_or_default()
}

pub fn prefers(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// The value of the input, text area or menu that an event came from.
pub fn value_of(event: &Event) -> String {
    event.target().and_then(|target| Reflect::get(&target, &"value".into()).ok()?.as_string()).unwrap_or_default()
}

/// The nearest element around an event's target that matches a selector.
pub fn around(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// `None` if the bytes are not in this encoding.
pub fn decode(encoding: &str, bytes: &[u8]) -> Option<String> {
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    TextDecoder::new_with_label_and_options(encoding, &options).ok()?.decode_with_u8_array(bytes).ok()
}

/// The values of the boxes in the form that an event came from.
pub fn fields_of_form(event: &Event) -> Vec<String> {
    let fields = around(event, ".form").and_then(|form| form.query_selector_all("input, textarea").ok());
    let value = |field: web_sys::Node| Reflect::get(&field, &"value".into()).ok()?.as_string();
    fields.iter().flat_map(|fields| (0..fields.length()).filter_map(|index| value(fields.item(index)?))).collect()
}

pub fn files_in(list: &FileList) -> Vec<File> {
    (0..list.length()).filter_map(|index| list.get(index)).collect()
}

/// Moves the focus from an event's target to its lesson as a whole, where Space plays.
pub fn focus_lesson(event: &Event) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let lesson = around(event, ".bitwalk").and_then(|lesson| lesson.dyn_into::<HtmlElement>().ok());
    drop(lesson.map(|lesson| lesson.focus_with_options(&options)));
}

/// Reports an element's size, now and whenever it changes, until this is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _report: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: Element, report: impl Fn(f64, f64) + 'static) -> Option<Self> {
        let watched = element.clone();
        let measure = move || report(element.client_width().into(), element.client_height().into());
        measure();
        let report = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).ok()?;
        observer.observe(&watched);
        Some(Self { observer, _report: report })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

pub trait Maybe<Out> {
    /// Like `Callback::reform`, for events of which only some lead to something.
    fn maybe<In>(&self, convert: impl Fn(In) -> Option<Out> + 'static) -> Callback<In>;
}

impl<Out: 'static> Maybe<Out> for Callback<Out> {
    fn maybe<In>(&self, convert: impl Fn(In) -> Option<Out> + 'static) -> Callback<In> {
        let callback = self.clone();
        Callback::from(move |event| convert(event).into_iter().for_each(|out| callback.emit(out)))
    }
}
