//! The experiments in which clustering meets compression. They run real codecs, and yield only figures.

pub mod messages;
pub mod partition;
pub mod senders;
