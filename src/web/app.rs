//! One lesson on the page: its state, and what each action does to it.

use std::rc::Rc;

use gloo::{events::EventListener, timers::callback::Timeout};
use web_sys::Element;
use yew::prelude::*;

use super::{
    action::{Action, Popup},
    address::Address,
    host::Host,
    keys,
    language::Language,
    practice::Practice,
    session::{Session, Silence, Wish},
};
use crate::{
    lesson::{
        File, Request,
        option::{LANG, MODE, TEXT},
    },
    message::{Lang, Message, msg, plain_text},
    player::{
        desk::Desk,
        engine::{Position, Refusal, Reply, Shown},
    },
    scene::{Edit, Link, Topic, View},
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub root: Element,
    pub host: Host,
}

/// Something that the page tells the user above the stage.
pub struct Notice {
    pub message: Message,
    pub is_fault: bool,
    /// The file that it is about and the encoding that was used, if the user may pick another.
    pub reading: Option<(File, &'static str)>,
}

impl Notice {
    fn fault(message: Message) -> Self {
        Self { message, is_fault: true, reading: None }
    }
}

pub struct App {
    pub desk: Desk,
    pub act: Callback<Action>,
    pub session: Session,
    /// The latest step that came back. It stays in view, dimmed, while the input is refused.
    pub shown: Option<Rc<Shown>>,
    pub refusal: Option<Box<Refusal>>,
    pub notices: Vec<Notice>,
    pub popup: Option<Popup>,
    pub focus: Option<Topic>,
    pub practice: Practice,
    pub shows_panels: bool,
    pub playing: bool,
    pub speed: f64,
    /// The step that the user wants, which may not have come back yet.
    pub position: Position,
    /// The stage's size in pixels, once it has one.
    stage: Option<(f64, f64)>,
    language: Language,
    address: Address,
    next_tick: Option<Timeout>,
    /// The request whose work the user stopped, or that ended the engine. It is not run again unasked.
    cancelled: Option<Request>,
    /// Whether the engine has been started again, and has not answered since.
    is_revived: bool,
    _keys: EventListener,
}

impl Component for App {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (Props { root, host }, act) = (context.props(), context.link().callback(|action| action));
        Self {
            desk: Desk::default(),
            session: Session::new(host.clone(), act.clone()),
            shown: None,
            refusal: None,
            notices: Vec::new(),
            popup: None,
            focus: None,
            practice: Practice::default(),
            shows_panels: false,
            playing: false,
            speed: 1.0,
            position: Position::Step(0),
            stage: None,
            language: Language::new(),
            address: Address::new(host.clone(), act.clone()),
            next_tick: None,
            cancelled: None,
            is_revived: false,
            _keys: keys::listen(root, host.is_page(), act.clone()),
            act,
        }
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let (before, host) = (self.wish(), &context.props().host);
        // A reply settles the position, and asks for nothing new.
        let is_reply = matches!(action, Action::Replied(..));
        let exercise = (self.desk.request(), self.desk.is_practice());
        match self.in_practice(action) {
            Action::Open(opened) => {
                self.practice.restart();
                let (step, dropped) = self.desk.open(opened);
                self.restart(step);
                self.notices = dropped.into_iter().map(Notice::fault).collect();
                self.address.reset();
            }
            Action::Switch(kind) => self.go_on_to(|desk| desk.switch(kind)),
            Action::TakeExample(request) => {
                self.go_on_to(|desk| desk.take_example(request));
                let given = self.desk.kind.options.iter().filter(|spec| self.desk.get(spec.name).is_some());
                if let Some(phase) = given.filter_map(|spec| spec.shown_in).next() {
                    self.position = Position::InPhase(phase.to_owned(), 0);
                }
            }
            Action::Set(name, value) => {
                let phase = self
                    .desk
                    .kind
                    .option(name)
                    .and_then(|spec| spec.shown_in)
                    .filter(|_| self.desk.get(name).is_none());
                self.set(name, &value, phase.map(str::to_owned));
            }
            Action::Place { option, value, resume_at } => {
                // Back undoes the first drag, and so all of them.
                let is_first = self.desk.get(&option).is_none();
                self.set(&option, &value, resume_at);
                if is_first {
                    self.address.write(&self.desk, self.step(), self.lang(), true);
                }
            }
            Action::Edit(name) => {
                self.desk.edit(name);
                // Weights and points are best typed with their picture in view.
                self.restart(usize::from(name != TEXT.name));
            }
            Action::SetLook(name, value) => {
                // Practice starts from the top, and so does the lesson after it.
                let was_practice = self.desk.is_practice();
                if self.desk.looks.set(&name, &value) && self.desk.is_practice() != was_practice {
                    self.restart(0);
                }
            }
            Action::LanguageFetched(lang) if !lang.is_installed() => {
                self.desk.looks.set(LANG.name, self.lang().code());
                self.tell(Err(msg!("error.language", language = lang.own_name())));
            }
            Action::LanguageFetched(_) => {}
            Action::PickFiles(files) => self.pick_files(files),
            Action::FilesRead(files) => self.take_files(files),
            Action::Reread(file, encoding) => self.reread(file, encoding),
            Action::Restored(file, restored) => self.take_restored(&file, restored),

            Action::Seek(step) => self.seek(step),
            Action::Move(by) => self.seek(self.step().saturating_add_signed(by)),
            Action::SetPlaying(playing) => self.set_playing(playing),
            Action::TogglePlaying => self.set_playing(!self.playing),
            Action::SetSpeed(speed) => (self.speed, self.next_tick) = (speed, None),
            Action::Tick => (self.position, self.next_tick) = (Position::Step(self.step() + 1), None),
            Action::Point(topic) => self.focus = topic,
            Action::Choose(link) => self.choose(link),
            Action::Resize(width, height) => self.stage = Some((width, height)),

            Action::Show(popup) => {
                self.popup = popup;
                self.playing &= matches!(popup, None | Some(Popup::Examples | Popup::Options));
            }
            Action::Present(on) => self.present(host, on),
            Action::TogglePanels => self.shows_panels ^= true,
            Action::DismissNotices => self.notices.clear(),
            Action::Export(name, export) => self.session.export(name, export, self.position.clone(), self.stage_view()),
            Action::Failed(key) => (self.popup, self.notices) = (None, vec![Notice::fault(msg!(key))]),

            Action::Replied(number, reply) => self.receive(host, number, reply),
            Action::Slow => self.session.slow_down(),
            Action::Progress(share) => self.session.progress = Some(share),
            Action::Cancel => {
                self.session.cancel();
                self.halt("page.cancelled", false);
            }
            Action::RunAgain => self.cancelled = None,
            Action::AddressDue => self.address.resume(),
            action => self.practise(action),
        }
        if exercise != (self.desk.request(), self.desk.is_practice()) {
            self.practice.restart();
        }
        self.language.want(self.desk.lang(self.language.of_browser), host, &self.act);
        if let Some(wish) = self.wish().filter(|wish| !is_reply && Some(wish) != before.as_ref()) {
            self.cancelled = None;
            self.session.wish(wish);
        }
        self.schedule_tick();
        if self.shown.is_some() || self.refusal.is_some() {
            self.address.update(&self.desk, self.step(), self.lang());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.language.spoken.map(|_| self.layout(&context.props().host)).unwrap_or_default()
    }
}

impl App {
    pub fn lang(&self) -> Lang {
        self.language.spoken.unwrap_or_default()
    }

    /// The step in view, unless the input is refused.
    pub fn live(&self) -> Option<&Rc<Shown>> {
        self.shown.as_ref().filter(|_| self.refusal.is_none())
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.as_ref().is_some_and(|request| *request == self.desk.request())
    }

    fn step(&self) -> usize {
        match self.position {
            Position::Step(step) => step,
            Position::InPhase(..) => self.shown.as_ref().map_or(0, |shown| shown.step),
        }
    }

    fn stage_view(&self) -> View {
        let view = View { lang: self.lang(), focus: self.focus, ..View::STANDARD };
        self.stage
            .filter(|&(width, height)| width > 0.0 && height > 0.0)
            .map_or(view, |(width, height)| view.on_stage(width, height))
    }

    fn wish(&self) -> Option<Wish> {
        self.stage.filter(|_| !self.is_cancelled()).map(|_| Wish {
            request: self.desk.request(),
            position: self.position.clone(),
            view: self.stage_view(),
            moves: self.desk.is_practice().then(|| self.practice.moves.clone()),
        })
    }

    fn restart(&mut self, step: usize) {
        (self.position, self.playing, self.focus, self.popup) = (Position::Step(step), false, None, None);
        self.notices.clear();
    }

    /// Makes a change that Back can undo.
    pub fn go_on_to(&mut self, change: impl FnOnce(&mut Desk)) {
        self.address.write(&self.desk, self.step(), self.lang(), false);
        change(&mut self.desk);
        self.restart(0);
        self.address.write(&self.desk, 0, self.lang(), true);
    }

    /// A new text starts the lesson again. Any other change keeps the user's place.
    fn set(&mut self, name: &str, value: &str, resume_at: Option<String>) {
        self.desk.set(name, value);
        self.position = match (resume_at, &self.shown) {
            (Some(phase), _) => Position::InPhase(phase, 0),
            _ if name == TEXT.name => Position::Step(0),
            (None, Some(shown)) => Position::InPhase(shown.phase().0.to_owned(), shown.phase().1),
            (None, None) => self.position.clone(),
        };
        (self.playing, self.focus) = (false, None);
        self.notices.clear();
    }

    fn choose(&mut self, Link { topic, jump }: Link) {
        let edit = self.live().and_then(|shown| shown.scene.edits.iter().find(|edit| edit.topic == topic).cloned());
        match edit {
            Some(edit) if edit.option == Edit::LESSON => {
                let mut step = 0;
                self.go_on_to(|desk| step = desk.enter(&edit.value));
                return self.seek(step);
            }
            Some(edit) => self.set(&edit.option, &edit.value, None),
            None => {}
        }
        self.focus = Some(topic);
        jump.into_iter().for_each(|step| self.seek(step));
    }

    pub fn seek(&mut self, step: usize) {
        (self.position, self.playing, self.focus) = (Position::Step(step), false, None);
    }

    fn set_playing(&mut self, playing: bool) {
        if let Some(shown) = self.live().filter(|_| playing && !self.playing) {
            self.seek(if self.step() + 1 >= shown.steps() { 0 } else { self.step() + 1 });
        }
        self.playing = playing && self.refusal.is_none();
    }

    /// While playing, each step stays for a time that suits the length of its narration.
    fn schedule_tick(&mut self) {
        let settled = self.live().filter(|shown| self.position == Position::Step(shown.step)).cloned();
        self.playing &= settled.as_ref().is_none_or(|shown| shown.step + 1 < shown.steps());
        match settled.filter(|_| self.playing) {
            Some(shown) if self.next_tick.is_none() => {
                let stay = (900.0 + 15.0 * plain_text(&shown.scene.narration).chars().count() as f64) / self.speed;
                let act = self.act.clone();
                self.next_tick = Some(Timeout::new(stay as u32, move || act.emit(Action::Tick)));
            }
            Some(_) => {}
            None => self.next_tick = None,
        }
    }

    fn present(&mut self, host: &Host, on: bool) {
        if on || self.desk.looks.mode() == Some("present") {
            // An element keeps the mode that its author gave it.
            if on || host.is_page() {
                self.desk.looks.set(MODE.name, if on { "present" } else { "" });
            }
            host.set_full_screen(on);
        }
    }

    fn receive(&mut self, host: &Host, number: u32, reply: Result<Reply, Silence>) {
        let Some(is_last) = self.session.receive(number, reply.is_err()) else { return };
        let was_revived = std::mem::take(&mut self.is_revived);
        match reply {
            Ok(Reply::Shown(shown)) => {
                if is_last {
                    self.position = Position::Step(shown.step);
                    host.show_step(shown.step, shown.steps());
                    shown.asked.iter().for_each(|asked| self.take_question(host, asked));
                }
                (self.shown, self.refusal) = (Some(shown.into()), None);
            }
            Ok(Reply::Refused(refusal)) => {
                if refusal.draft.is_some() {
                    (self.shown, self.position) = (None, Position::Step(1));
                }
                (self.refusal, self.playing) = (Some(refusal), false);
                host.show_step(0, 0);
            }
            // A newer wish is on its way to a new engine.
            _ if !is_last => {}
            Err(Silence::NotLoaded) => self.halt("error.engine", true),
            _ if was_revived => self.halt("error.stopped", true),
            _ => {
                (self.is_revived, self.playing) = (true, false);
                self.tell(Err(msg!("error.revived")));
                self.wish().into_iter().for_each(|wish| self.session.wish(wish));
            }
        }
    }

    /// Leaves the lesson stopped, with the message of this key and a button to run it again.
    fn halt(&mut self, key: &str, is_fault: bool) {
        let reason = self.lang().word(key).to_owned();
        (self.cancelled, self.playing) = (Some(self.desk.request()), false);
        self.refusal = Some(Box::new(Refusal { reason, is_empty: !is_fault, draft: None }));
        self.notices.clear();
    }

    /// Shows some news, or a fault.
    pub fn tell(&mut self, news: Result<Message, Message>) {
        let is_fault = news.is_err();
        self.notices = vec![Notice { is_fault, ..Notice::fault(news.unwrap_or_else(|fault| fault)) }];
    }
}
