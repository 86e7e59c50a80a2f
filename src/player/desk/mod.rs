//! What the user has typed, opened and chosen, in this lesson and in the others.

mod files;
#[cfg(test)]
mod tests;

use std::{cell::RefCell, rc::Rc, sync::Arc};

use super::looks::Looks;
use crate::{
    codec::deflate::gzip,
    lesson::{
        Kind, LESSONS, Request, deflate, example,
        option::{Accepts, LANG, STEP, SYMBOLS, TEXT, VERSUS},
    },
    message::{Lang, Message, msg},
    share::link::{self, Opened},
    text::file::FileText,
};

#[derive(Clone)]
pub struct Desk {
    pub kind: &'static Kind,
    pub looks: Looks,
    /// With a file that is text, it has both the file and the text. It may have a text beside its alternative.
    request: Request,
    /// Each other lesson as the user left it.
    shelved: [Option<Request>; LESSONS.len()],
    /// What was typed as this lesson's alternative, while the text is in use.
    set_aside: Option<Arc<str>>,
    packed: Rc<RefCell<Option<Packed>>>,
}

/// A request with its [`Desk::link_input`], which is slow to work out for a long text.
type Packed = (Request, Option<String>);

impl PartialEq for Desk {
    fn eq(&self, other: &Self) -> bool {
        (self.looks, &self.request) == (other.looks, &other.request)
    }
}

impl Default for Desk {
    fn default() -> Self {
        let kind = LESSONS[0];
        let request = Request::new(kind.name).or_example(kind);
        Self {
            kind,
            looks: Looks::default(),
            request,
            shelved: Default::default(),
            set_aside: None,
            packed: Rc::default(),
        }
    }
}

impl Desk {
    /// Opens what it can of a link or of an element's attributes. Returns the step, and what was dropped.
    pub fn open(&mut self, Opened { mut request, lacks_input, damage: mut dropped }: Opened) -> (usize, Vec<Message>) {
        let kind = request.kind().unwrap_or_else(|error| {
            dropped.extend(request.get("lesson").map(|_| msg!("link.dropped", reason = error.message)));
            LESSONS[0]
        });
        if let Some(lang) = request.lang() {
            request = request.option(LANG.name, lang.code());
        }
        for (name, error) in request.faults(kind) {
            dropped.push(msg!("link.dropped", reason = error.message));
            request = request.without(&name);
        }
        self.looks = Looks::default();
        request.options.retain(|name, value| !self.looks.set(name, value));
        let mut step = request.options.remove(STEP.name).and_then(|step| step.trim().parse().ok()).unwrap_or(0);

        self.shelved[self.kind.place()] = Some(self.request.clone());
        if lacks_input {
            // Going back to a long text finds it still here.
            match self.shelved[kind.place()]
                .as_ref()
                .filter(|held| link::input(&to_run(kind, held), kind.alternative, link::LONGEST).is_none())
            {
                Some(held) => {
                    request = with_text_of(request, held);
                    request.options.extend(
                        kind.alternative
                            .into_iter()
                            .chain([VERSUS.name])
                            .filter_map(|name| Some((name.to_owned(), held.options.get(name)?.clone()))),
                    );
                }
                None => {
                    dropped.push(msg!("link.left-out"));
                    step = 0;
                }
            }
        }
        if let Some(read) = request.file.as_ref().and_then(|file| FileText::read(&file.name, &file.bytes).ok()) {
            request = request.text(&read.text);
        }
        (self.kind, self.request, self.set_aside) = (kind, request.option("lesson", kind.name).or_example(kind), None);
        (step, dropped)
    }

    /// The request to run. It has one input.
    pub fn request(&self) -> Request {
        to_run(self.kind, &self.request)
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.request.get(name)
    }

    /// The option that the text box edits: `text`, or the lesson's alternative to it.
    pub fn input_name(&self) -> &'static str {
        self.kind.alternative.filter(|name| self.get(name).is_some()).unwrap_or(TEXT.name)
    }

    pub fn input(&self) -> Arc<str> {
        self.request.options.get(self.input_name()).cloned().unwrap_or_default()
    }

    pub fn file_name(&self) -> Option<&str> {
        self.request.file.as_ref().map(|file| file.name.as_str())
    }

    /// Sets an option, and drops any that would override it. An empty value restores the default.
    pub fn set(&mut self, name: &str, value: &str) {
        if name == TEXT.name {
            self.request.file = None;
            self.check_columns(value);
        }
        for spec in self.kind.options.iter().filter(|spec| spec.overrides.contains(&name)) {
            self.request.options.remove(spec.name);
        }
        if value.is_empty() && name != self.input_name() {
            self.request.options.remove(name);
        } else {
            self.request.options.insert(name.to_owned(), value.into());
        }
    }

    /// Makes the text box edit the text or its alternative. Each is as it was left, or else an example.
    pub fn edit(&mut self, name: &str) {
        let Some(alternative) = self.kind.alternative.filter(|_| name != self.input_name()) else { return };
        let held = if name == TEXT.name {
            self.set_aside = self.request.options.remove(alternative);
            self.request.options.get(name).cloned().or(self.request.file.as_ref().map(|_| Arc::default()))
        } else {
            self.set_aside.take()
        };
        // Whatever else was typed, such as centres, belongs to the old input.
        for spec in self.kind.options.iter().filter(|spec| matches!(spec.accepts, Accepts::Text | Accepts::Passage)) {
            self.request.options.remove(spec.name);
        }
        let example =
            || example::all(self.kind).into_iter().find_map(|mut example| example.request.options.remove(name));
        self.request.options.insert(name.to_owned(), held.or_else(example).unwrap_or_default());
    }

    pub fn take_example(&mut self, request: Request) {
        self.request = request;
    }

    /// Goes to another lesson. The user's own text goes along, if it is of use there.
    pub fn switch(&mut self, kind: &'static Kind) {
        let is_example =
            |text| example::all(self.kind).iter().any(|example| example.request.get(TEXT.name) == Some(text));
        let own =
            self.get(TEXT.name).filter(|&text| self.input_name() == TEXT.name && !text.is_empty() && !is_example(text));
        let follows = own.is_some_and(kind.suits);
        let mut next = self.shelved[kind.place()].take().unwrap_or_else(|| Request::new(kind.name));
        if follows && next.get(TEXT.name) != self.get(TEXT.name) {
            next = with_text_of(Request::new(kind.name), &self.request);
            for spec in kind.options.iter().filter(|spec| matches!(spec.accepts, Accepts::Column)) {
                next.options
                    .extend(self.request.options.get(spec.name).map(|column| (spec.name.to_owned(), column.clone())));
            }
        }
        self.shelved[self.kind.place()] = Some(std::mem::replace(&mut self.request, next.or_example(kind)));
        (self.kind, self.set_aside) = (kind, None);
    }

    /// Goes to the lesson and options of a link, with this lesson's text. Returns the link's step.
    pub fn enter(&mut self, link: &str) -> usize {
        let mut request = with_text_of(link::read(link).request, &self.request);
        let step = request.options.remove(STEP.name).and_then(|step| step.parse().ok()).unwrap_or(0);
        if let Some(symbols) = self.request.options.get(SYMBOLS.name) {
            request.options.entry(SYMBOLS.name.to_owned()).or_insert_with(|| symbols.clone());
        }
        self.switch(request.kind().unwrap_or(self.kind));
        self.request = request;
        step
    }

    /// The lesson, its options but for the input, the looks and the step, as names and values.
    pub fn options(&self, looks: Looks, step: usize) -> Vec<(&'static str, String)> {
        let names = self
            .kind
            .options
            .iter()
            .map(|spec| spec.name)
            .filter(|&name| Some(name) != self.kind.alternative && name != VERSUS.name);
        let own = ["lesson"].into_iter().chain(names).filter_map(|name| Some((name, self.get(name)?.to_owned())));
        own.chain(looks.given()).chain([(STEP.name, step.to_string())]).collect()
    }

    /// The input as part of a link, unless it is too long for one.
    pub fn link_input(&self) -> Option<String> {
        let (request, mut packed) = (self.request(), self.packed.borrow_mut());
        packed.take_if(|(of, _)| *of != request);
        let pack = || (request.clone(), link::input(&request, self.kind.alternative, link::LONGEST));
        packed.get_or_insert_with(pack).1.clone()
    }

    pub fn link(&self, looks: Looks, step: usize) -> String {
        link::write(&self.options(looks, step), self.link_input().as_deref())
    }

    /// A link that holds the input however long it is, for a saved page.
    pub fn whole_link(&self, step: usize) -> String {
        let input = link::input(&self.request(), self.kind.alternative, usize::MAX);
        link::write(&self.options(self.looks, step), input.as_deref())
    }

    pub fn is_practice(&self) -> bool {
        self.looks.mode() == Some("practice")
    }

    pub fn lang(&self, of_browser: Lang) -> Lang {
        self.looks.lang().unwrap_or(of_browser)
    }
}

fn reads_bytes(kind: &Kind, request: &Request) -> bool {
    request.get(SYMBOLS.name) == Some("bytes") && kind.options.iter().any(|spec| spec.name == SYMBOLS.name)
}

fn with_text_of(mut request: Request, other: &Request) -> Request {
    request.options.extend(other.options.get(TEXT.name).map(|text| (TEXT.name.to_owned(), text.clone())));
    Request { file: other.file.clone(), ..request }
}

/// The request with only the input that is in use. A file is used only where its exact bytes matter.
fn to_run(kind: &Kind, request: &Request) -> Request {
    let differs =
        |bytes: &[u8]| request.get(TEXT.name).is_none_or(|text| reads_bytes(kind, request) && text.as_bytes() != bytes);
    match &request.file {
        Some(file) if kind.name == deflate::KIND.name && gzip::is_gzip(&file.bytes) => {
            request.clone().without(TEXT.name)
        }
        _ if kind.alternative.is_some_and(|name| request.get(name).is_some()) => {
            Request { file: None, ..request.clone().without(TEXT.name) }
        }
        Some(file) if differs(&file.bytes) => request.clone().without(TEXT.name),
        _ => Request { file: None, ..request.clone() },
    }
}
