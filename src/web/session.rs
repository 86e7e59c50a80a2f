//! The page's side of the engine. One order is in flight at a time, and only the latest wish waits behind it.

use gloo::timers::callback::Timeout;
use js_sys::{Reflect, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::{JsValue, closure::Closure};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

use super::{
    action::Action,
    host::{Channel, Host},
};
use crate::{
    lesson::{File, Inquiry, Request},
    message::Lang,
    player::engine::{Export, Order, Position, Reply},
    practice::{Errand, Findings, Move},
    scene::View,
};

/// After this many milliseconds the page says that it is working, and newer input cancels the work.
const SLOW: u32 = 250;

#[derive(Clone, PartialEq)]
pub struct Wish {
    pub request: Request,
    pub position: Position,
    pub view: View,
    pub moves: Option<Vec<Move>>,
}

/// Why the engine did not reply.
pub enum Silence {
    Died,
    NotLoaded,
}

pub struct Session {
    host: Host,
    act: Callback<Action>,
    channel: Option<Channel>,
    /// Whether a request has needed the engine's module. Until then, the page's own does the work.
    is_whole: bool,
    /// The request that the engine holds or is starting on.
    held: Option<Request>,
    /// The language of the latest order on this channel, whose messages need not be sent again.
    taught: Option<Lang>,
    /// The number of the latest order, and its timer while it is in flight.
    number: u32,
    in_flight: Option<Timeout>,
    waiting: Option<Wish>,
    pub is_slow: bool,
    /// The share of the work that is done, if the engine says.
    pub progress: Option<f64>,
    on_progress: Closure<dyn Fn(f64)>,
}

impl Session {
    pub fn new(host: Host, act: Callback<Action>) -> Self {
        let reports = act.clone();
        let on_progress = Closure::<dyn Fn(f64)>::new(move |share| reports.emit(Action::Progress(share)));
        Self {
            channel: None,
            is_whole: false,
            on_progress,
            progress: None,
            host,
            act,
            held: None,
            taught: None,
            number: 0,
            in_flight: None,
            waiting: None,
            is_slow: false,
        }
    }

    pub fn wish(&mut self, wish: Wish) {
        self.waiting = Some(wish);
        self.proceed();
    }

    /// Ends the work in flight, whose reply will then be passed over.
    pub fn cancel(&mut self) {
        self.disconnect();
        (self.number, self.waiting, self.is_slow) = (self.number + 1, None, false);
    }

    pub fn slow_down(&mut self) {
        self.is_slow = true;
        self.proceed();
    }

    /// Notes a reply. Returns `None` if it is to an order that was cancelled, and else whether it is the last word.
    pub fn receive(&mut self, number: u32, has_died: bool) -> Option<bool> {
        if number != self.number {
            return None;
        }
        (self.in_flight, self.is_slow) = (None, false);
        if has_died {
            self.disconnect();
        }
        let is_last = self.waiting.is_none();
        self.proceed();
        Some(is_last)
    }

    /// Has the engine write a file, and offers it for download.
    pub fn export(&self, name: String, export: Export, position: Position, view: View) {
        let (Some(channel), Some(request)) = (&self.channel, &self.held) else { return };
        // The page's own module writes no files.
        let own = (!self.is_whole).then(|| self.host.connect(true, &JsValue::UNDEFINED));
        let (channel, start) = (own.as_ref().unwrap_or(channel), own.as_ref().map(|_| request.into()));
        let is_png = matches!(export, Export::Picture { .. }) && name.ends_with(".png");
        let save = if is_png { Host::save_png } else { Host::save };
        let (reply, host, act) = (
            ask(channel, "answer", &Order { start, position, view, export: Some(export), moves: None, messages: None }),
            self.host.clone(),
            self.act.clone(),
        );
        spawn_local(async move {
            let is_saved = match reply.await {
                Ok(Reply::Exported(content)) => JsFuture::from(save(&host, &name, content)).await.is_ok(),
                _ => false,
            };
            own.inspect(Channel::close);
            if !is_saved {
                act.emit(Action::Failed("share.failed"));
            }
        });
    }

    /// Has an engine of its own open a compressed file.
    pub fn restore(&self, file: File, lang: Lang) {
        let (channel, act) = (self.host.connect(true, &JsValue::UNDEFINED), self.act.clone());
        let reply = ask(&channel, "restore", &(lang, file.bytes.clone()));
        spawn_local(async move {
            let restored = reply.await.unwrap_or_else(|silence| {
                let key = if matches!(silence, Silence::Died) { "error.stopped" } else { "error.engine" };
                Err(lang.word(key).to_owned())
            });
            channel.close();
            act.emit(Action::Restored(file, restored));
        });
    }

    /// Has an engine of its own make an exercise or check homework.
    pub fn send_on(&self, errand: Errand, lang: Lang, then: fn(Findings) -> Action) {
        let (channel, act) = (self.host.connect(true, &JsValue::UNDEFINED), self.act.clone());
        let reply = ask(&channel, "errand", &(lang, errand));
        spawn_local(async move {
            act.emit(reply.await.map_or(Action::Failed("error.engine"), then));
            channel.close();
        });
    }

    fn proceed(&mut self) {
        let Some(wish) = &self.waiting else { return };
        let outgrows_page = !self.is_whole && (wish.moves.is_some() || !wish.request.is_light());
        if outgrows_page || (self.is_slow && self.held.as_ref() != Some(&wish.request)) {
            self.is_whole |= outgrows_page;
            self.disconnect();
        }
        let Some(Wish { request, position, view, moves }) = self.waiting.take_if(|_| self.in_flight.is_none()) else {
            return;
        };
        let start = (self.held.as_ref() != Some(&request)).then(|| Inquiry::from(&request));
        let lacks_messages = self.taught.replace(view.lang) != Some(view.lang) && !self.is_whole;
        let messages = lacks_messages.then(|| view.lang.page_file().to_owned());
        self.held = Some(request);
        (self.number, self.progress) = (self.number + 1, None);
        let reply = ask(
            self.channel.get_or_insert_with(|| self.host.connect(self.is_whole, self.on_progress.as_ref())),
            "answer",
            &Order { start, position, view, export: None, moves, messages },
        );
        let (number, act, act_later) = (self.number, self.act.clone(), self.act.clone());
        self.in_flight = Some(Timeout::new(SLOW, move || act_later.emit(Action::Slow)));
        spawn_local(async move { act.emit(Action::Replied(number, reply.await)) });
    }

    fn disconnect(&mut self) {
        self.channel.take().inspect(|channel| channel.close());
        (self.held, self.taught, self.in_flight) = (None, None, None);
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.disconnect();
    }
}

fn ask<Q: Serialize, A: DeserializeOwned>(
    channel: &Channel,
    call: &str,
    question: &Q,
) -> impl Future<Output = Result<A, Silence>> + use<Q, A> {
    let promise = channel.call(call, postcard::to_allocvec(question).unwrap_or_default());
    let silence = |error: JsValue| match Reflect::get(&error, &"code".into()).is_ok_and(|code| code == "not-loaded") {
        true => Silence::NotLoaded,
        false => Silence::Died,
    };
    async move {
        let answer = Uint8Array::new(&JsFuture::from(promise).await.map_err(silence)?).to_vec();
        postcard::from_bytes(&answer).map_err(|_| Silence::Died)
    }
}
