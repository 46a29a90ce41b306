//! Gives the programs for Windows their icon, version and manifest, and as much stack as elsewhere.

use std::env;

/// The main thread's stack on Linux and macOS. Windows gives it an eighth of that.
const STACK_BYTES: usize = 8 << 20;

fn main() {
    println!("cargo::rerun-if-changed=assets/windows");
    let target = |part| env::var(format!("CARGO_CFG_TARGET_{part}")).unwrap_or_default();
    if target("OS") != "windows" {
        return;
    }
    let flag = if target("ENV") == "msvc" { "/STACK:" } else { "-Wl,--stack," };
    println!("cargo::rustc-link-arg-bins={flag}{STACK_BYTES}");
    let compiled = winresource::WindowsResource::new()
        .set_icon("assets/windows/icon.ico")
        .set_manifest_file("assets/windows/manifest.xml")
        .set("FileDescription", "osd-designer")
        .compile();
    if let Err(error) = compiled {
        println!("cargo::warning=The program gets no icon, version or manifest: {error}");
    }
}
