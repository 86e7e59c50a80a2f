//! The page: Yew components, and the bindings that the scripts in `www` call.

mod action;
mod address;
mod app;
mod bindings;
mod controls;
mod course;
mod dialog;
mod dom;
mod figure;
mod files;
mod header;
mod homework;
mod host;
mod input;
mod keys;
mod language;
mod layout;
mod marks;
mod options;
mod panels;
mod popup;
mod practice;
mod session;
mod share;
