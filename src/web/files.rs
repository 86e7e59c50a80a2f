//! Reads the files that the user picks or drops.

use gloo::file::futures::read_as_bytes;
use wasm_bindgen_futures::spawn_local;

use super::{
    action::Action,
    app::{App, Notice},
};
use crate::{
    codec::file::{EXTENSION, LARGEST_GROWTH, is_ours},
    lesson::{File, messages},
    message::msg,
    player::engine::Position,
    text::check_size,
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
            return self.notices = vec![Notice { message: error.message, is_fault: true }];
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

    pub fn take_files(&mut self, files: Result<Vec<File>, String>) {
        let (mut desk, mut is_compressed) = (self.desk.clone(), false);
        let opened = files.map_err(|name| msg!("error.file.unread", name = name)).and_then(|files| {
            let File { name, bytes } = &files[0];
            is_compressed = name.ends_with(EXTENSION) || is_ours(bytes);
            let opened = match files.len() {
                _ if is_compressed => desk.open_compressed(name, bytes),
                1 => desk.open_file(name, bytes),
                _ => desk.open_files(&files),
            };
            opened.map_err(|error| error.message)
        });
        let is_fault = opened.is_err();
        if !is_fault {
            self.go_on_to(|old| *old = desk);
            self.position = match is_compressed {
                true if self.desk.kind.name == messages::KIND.name => Position::InPhase("send".to_owned(), 0),
                true => Position::InPhase("file".to_owned(), usize::MAX),
                false => Position::Step(0),
            };
        }
        self.notices = vec![Notice { message: opened.unwrap_or_else(|message| message), is_fault }];
    }
}
