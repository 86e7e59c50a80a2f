//! Reads the files that the user picks or drops.

use gloo::file::futures::read_as_bytes;
use wasm_bindgen_futures::spawn_local;

use super::{action::Action, app::App, dom};
use crate::{
    codec::deflate::gzip,
    codec::file::{EXTENSION, LARGEST_GROWTH, is_ours},
    error::{Code, Error},
    lesson::{File, deflate, messages, restore::Restoration},
    message::{Message, msg},
    player::{desk::Desk, engine::Position},
    text::{
        check_size,
        file::{FileText, document_format},
    },
};

impl App {
    /// A lesson that takes no corpus takes only the first.
    pub fn pick_files(&mut self, mut picked: Vec<web_sys::File>) {
        picked.truncate(if self.desk.takes_tables() { usize::MAX } else { 1 });
        let Some(first) = picked.first() else { return };
        // A compressed file may be larger than its text.
        let size = picked.iter().map(|file| file.size()).sum::<f64>() as usize;
        let allowance = if first.name().ends_with(EXTENSION) { LARGEST_GROWTH } else { 1 };
        if let Err(error) = check_size(size / allowance).or_else(|_| check_size(size)) {
            return self.tell(Err(error.message));
        }
        let act = self.act.clone();
        spawn_local(async move {
            let mut files = Vec::new();
            for file in picked {
                let name = file.name();
                let Ok(bytes) = read_as_bytes(&file.into()).await else {
                    return act.emit(Action::FilesRead(Err(name)));
                };
                files.push(File { name, bytes: bytes.into() });
            }
            act.emit(Action::FilesRead(Ok(files)));
        });
    }

    /// A gzip file is left as it is for a user who has asked for bytes.
    fn is_compressed(&self, File { name, bytes }: &File) -> bool {
        name.ends_with(EXTENSION) || is_ours(bytes) || (gzip::is_gzip(bytes) && self.desk.reads_text())
    }

    pub fn take_files(&mut self, files: Result<Vec<File>, String>) {
        match files.as_deref() {
            Err(name) => self.tell(Err(msg!("error.file.unread", name = name.as_str()))),
            Ok([file, ..]) if self.is_compressed(file) => {
                self.session.restore(file.clone(), self.lang());
            }
            Ok([file @ File { name, bytes }]) => {
                let has_encoding = self.desk.reads_text() && !bytes.is_empty() && document_format(bytes).is_none();
                self.open(|desk| desk.open_file(name, bytes));
                let encoding = FileText::read(name, bytes).map_or("", |read| read.encoding);
                self.notices[0].reading = has_encoding.then(|| (file.clone(), encoding));
            }
            Ok(files) => _ = self.open(|desk| desk.open_files(files)),
        }
    }

    /// Reads a file again, in the encoding that the user picked.
    pub fn reread(&mut self, file: File, encoding: &'static str) {
        let File { name, bytes } = &file;
        let unfit = || Error::new(Code::NotText, msg!("error.file.unfit", name = name.as_str(), encoding = encoding));
        let read = dom::decode(encoding, bytes).map(|text| FileText::decoded(encoding, &text)).ok_or_else(unfit);
        self.open(|desk| desk.open_file_as(name, bytes, read));
        self.notices[0].reading = Some((file, encoding));
    }

    pub fn take_restored(&mut self, file: &File, restored: Result<Restoration, String>) {
        match restored {
            Err(reason) => self.tell(Err(msg!("verbatim", text = reason))),
            Ok(restored) => {
                if self.open(|desk| desk.open_compressed(file, restored)) {
                    self.position = match self.desk.kind.name {
                        name if name == messages::KIND.name => Position::InPhase("send".to_owned(), 0),
                        name if name == deflate::KIND.name => Position::Step(0),
                        _ => Position::InPhase("file".to_owned(), usize::MAX),
                    };
                }
            }
        }
    }

    /// Tells whether it was opened. If not, nothing changes but the notice.
    fn open(&mut self, open: impl FnOnce(&mut Desk) -> Result<Message, Error>) -> bool {
        let mut desk = self.desk.clone();
        let account = open(&mut desk).map_err(|error| error.message);
        let is_opened = account.is_ok();
        if is_opened {
            self.go_on_to(|old| *old = desk);
        }
        self.tell(account);
        is_opened
    }
}
