//! What the scripts in `www` can call.

use js_sys::{Array, ArrayBuffer, Object, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Renderer};

use super::{
    action::Action,
    app::{App, Props},
    host::Host,
};
use crate::{
    error::{Code, Error},
    lesson::{File, Request, api},
    message::msg,
    meter::{self, Meter},
    player::engine,
    scene::palette,
    share::link::{self, Opened},
    text::base64,
};

/// A lesson on the page.
#[wasm_bindgen]
pub struct Player(AppHandle<App>);

#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, host: Host) -> Self {
        Self(Renderer::<App>::with_root_and_props(root.clone(), Props { root, host }).render())
    }

    /// `saved` is the link inside a saved page, or else empty.
    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, link: &str, saved: &str) {
        self.0.send_message(Action::Open(link::read_in_saved_page(link, saved)));
    }

    /// Opens an element's attributes. Those that are no options of its lesson belong to the host page.
    #[wasm_bindgen(js_name = openAttributes)]
    pub fn open_attributes(&self, names: Vec<String>, values: Vec<String>) {
        let mut request =
            names.iter().zip(values).fold(Request::blank(), |request, (name, value)| request.option(name, value));
        let kind = request.kind().unwrap_or(crate::lesson::LESSONS[0]);
        request.options.retain(|name, _| name == "lesson" || kind.option(name).is_some());
        self.0.send_message(Action::Open(Opened { request, lacks_input: false, damage: Vec::new() }));
    }

    /// Sets `lang`, `theme` or `mode`.
    #[wasm_bindgen(js_name = setLook)]
    pub fn set_look(&self, name: String, value: String) {
        self.0.send_message(Action::SetLook(name, value));
    }

    pub fn seek(&self, step: usize) {
        self.0.send_message(Action::Seek(step));
    }

    #[wasm_bindgen(js_name = setPlaying)]
    pub fn set_playing(&self, playing: bool) {
        self.0.send_message(Action::SetPlaying(playing));
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

/// The worker's side of a player.
#[wasm_bindgen]
#[derive(Default)]
pub struct Engine(engine::Engine);

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn answer(&mut self, order: &[u8]) -> Option<Vec<u8>> {
        postcard::to_allocvec(&self.0.answer(postcard::from_bytes(order).ok()?)).ok()
    }
}

/// Gives the lessons a clock, and a function to tell of their progress.
#[wasm_bindgen(js_name = setMeter)]
pub fn set_meter(on_progress: js_sys::Function) {
    let report = Box::new(move |share: f64| drop(on_progress.call1(&JsValue::NULL, &share.into())));
    meter::install(Meter { now: js_sys::Date::now, report });
}

#[wasm_bindgen(js_name = themeStyles)]
pub fn theme_styles() -> String {
    palette::style_sheet()
}

#[wasm_bindgen]
pub fn run(request: &JsValue) -> Result<JsValue, JsValue> {
    let outcome = api::run(&read_request(request)?)?;
    Ok(outcome.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

#[wasm_bindgen]
pub fn svg(request: &JsValue, font_faces: &str) -> Result<String, JsValue> {
    Ok(api::svg_with_fonts(&read_request(request)?, font_faces)?)
}

#[wasm_bindgen]
pub fn compress(request: &JsValue) -> Result<Vec<u8>, JsValue> {
    Ok(api::compress(&read_request(request)?)?)
}

#[wasm_bindgen]
pub fn decompress(file: &JsValue) -> Result<Vec<u8>, JsValue> {
    if !file.is_instance_of::<Uint8Array>() && !file.is_instance_of::<ArrayBuffer>() {
        return Err(Error::new(Code::BadRequest, msg!("error.type.bytes")).into());
    }
    Ok(api::decompress(&Uint8Array::new(file).to_vec())?)
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        drop(js_sys::Reflect::set(&thrown, &"code".into(), &error.code().into()));
        thrown.into()
    }
}

fn read_files(list: &JsValue) -> Option<Vec<File>> {
    let read = |entry: JsValue| {
        let field = |name: &str| js_sys::Reflect::get(&entry, &name.into()).ok();
        Some(File {
            name: field("name")?.as_string()?,
            bytes: field("file")?.dyn_into::<Uint8Array>().ok()?.to_vec().into(),
        })
    };
    list.dyn_ref::<Array>()?.iter().map(read).collect()
}

fn read_request(object: &JsValue) -> Result<Request, Error> {
    if !object.is_object() || Array::is_array(object) {
        return Err(Error::new(Code::BadRequest, msg!("error.request")));
    }
    let (mut request, mut file, mut files, mut wrong) = (Request::blank(), None, None, None);
    for entry in Object::entries(object.unchecked_ref::<Object>()).iter().map(JsCast::unchecked_into::<Array>) {
        let (name, value) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
        let plain = value.as_f64().map(|number| number.to_string()).or(value.as_bool().map(|flag| flag.to_string()));
        match (name.as_str(), value.as_string().or(plain.filter(|_| name != "text"))) {
            _ if value.is_null_or_undefined() => {}
            ("file", _) if value.is_instance_of::<Uint8Array>() => {
                file = Some(Uint8Array::unchecked_from_js(value).to_vec())
            }
            ("file", _) => wrong = Some(msg!("error.type.file")),
            ("files", _) => {
                files = read_files(&value);
                wrong = wrong.or(files.is_none().then(|| msg!("error.type.files")));
            }
            ("trained", None) if value.is_instance_of::<Uint8Array>() => {
                request = request.option(&name, base64::encode(&Uint8Array::unchecked_from_js(value).to_vec()))
            }
            (_, Some(value)) => request = request.option(&name, value),
            ("text", None) => wrong = Some(msg!("error.type.text")),
            (_, None) => wrong = Some(msg!("error.type", option = name)),
        }
    }
    if let Some(message) = wrong {
        return Err(Error::bad_option(message).in_language(request.lang().unwrap_or_default()));
    }
    if let Some(files) = files {
        let lang = request.lang().unwrap_or_default();
        let is_only_input = file.is_none() && request.get("text").is_none();
        let request = if is_only_input {
            request.files(&files)
        } else {
            Err(Error::new(Code::BadRequest, msg!("error.text-and-file")))
        };
        return request.map_err(|error| error.in_language(lang));
    }
    let name = request.options.remove("name");
    Ok(file.into_iter().fold(request, |request, bytes| request.file(name.as_deref().unwrap_or("file"), &bytes)))
}
