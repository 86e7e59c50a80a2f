//! A clock, and a way for long work to say how far it is. Whoever runs the work supplies both.

use std::cell::RefCell;

pub struct Meter {
    /// In milliseconds from any moment.
    pub now: fn() -> f64,
    /// Takes the share of the work that is done.
    pub report: Box<dyn Fn(f64)>,
}

thread_local! {
    static METER: RefCell<Meter> = RefCell::new(Meter { now: system_time, report: Box::new(|_| {}) });
}

/// WebAssembly has no clock of its own.
fn system_time() -> f64 {
    if cfg!(target_family = "wasm") {
        0.0
    } else {
        std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs_f64() * 1e3
    }
}

pub fn install(meter: Meter) {
    METER.set(meter);
}

/// Does some work, and gives its result and the milliseconds that it took.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let now = METER.with_borrow(|meter| meter.now);
    let start = now();
    (work(), now() - start)
}

/// Counts the parts of some work as they are done.
pub struct Progress {
    done: usize,
    parts: usize,
}

impl Progress {
    pub fn new(parts: usize) -> Self {
        Self { done: 0, parts }
    }

    pub fn advance(&mut self, parts: usize) {
        self.done += parts;
        METER.with_borrow(|meter| (meter.report)(self.done as f64 / self.parts as f64));
    }
}
