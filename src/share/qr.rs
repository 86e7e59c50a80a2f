//! A link as a QR code.

use qrcodegen::{QrCode, QrCodeEcc};

/// The blank modules that a reader needs around the code.
const QUIET_ZONE: i32 = 4;

pub struct Qr {
    /// Its width and height, in modules.
    pub size: i32,
    /// The dark modules, as SVG path data.
    pub path: String,
}

/// `None` if the link is too long for a QR code.
pub fn of(link: &str) -> Option<Qr> {
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    let path = dark.map(|(x, y)| format!("M{},{}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    Some(Qr { size: code.size() + 2 * QUIET_ZONE, path })
}
