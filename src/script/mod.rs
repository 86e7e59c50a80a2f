//! What a worker's script can call, in either module.

#[cfg(feature = "engine")]
mod api;

use wasm_bindgen::prelude::*;

use crate::{
    meter::{self, Meter},
    player::engine,
};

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
