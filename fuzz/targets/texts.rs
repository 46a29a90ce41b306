#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = osd_designer::internals::fuzz::run("texts", bytes);
});
