//! The script API, and what else only the engine's module can do.

use js_sys::{Array, ArrayBuffer, Object, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{
    error::{Code, Error},
    lesson::{File, Request, api, restore::Restoration},
    message::{Lang, msg},
    practice::Errand,
    text::base64,
};

/// Opens a compressed file for the page. It takes a language and the file, and gives what it holds or why not.
#[wasm_bindgen]
pub fn restore(order: &[u8]) -> Option<Vec<u8>> {
    let (lang, file): (Lang, &[u8]) = postcard::from_bytes(order).ok()?;
    postcard::to_allocvec(&Restoration::of(file).map_err(|error| lang.say(&error.message))).ok()
}

/// Makes an exercise, or checks homework, for the page.
#[wasm_bindgen]
pub fn errand(order: &[u8]) -> Option<Vec<u8>> {
    let (lang, errand): (Lang, Errand) = postcard::from_bytes(order).ok()?;
    postcard::to_allocvec(&errand.run(lang)).ok()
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
