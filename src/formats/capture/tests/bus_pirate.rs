use super::*;

/// Prints a byte, given its place in the frame and whether it is acknowledged.
type Spelling = fn(usize, u8, bool) -> String;

fn sign(is_acked: bool) -> char {
    if is_acked { '+' } else { '-' }
}

fn nak(is_acked: bool) -> &'static str {
    if is_acked { "" } else { "-" }
}

const OLD: Spelling = |_, byte, ack| format!("0x{byte:02X}{}", sign(ack));
const SPACED: Spelling = |_, byte, ack| format!(" 0x{byte:02X}{}", sign(ack));
const QUIET: Spelling = |_, byte, ack| format!(" 0x{byte:02X}{}", nak(ack));
const NEW: Spelling = |_, byte, ack| format!(" [0x{byte:02X}]{}", sign(ack));
const NEW_QUIET: Spelling = |_, byte, ack| format!(" 0x[{byte:02X}{}]", nak(ack));
const SEVEN_BITS: Spelling = |place, byte, ack| match place {
    0 => format!(" {}[0x{:02X}]{}", ["W", "R"][usize::from(byte & 1)], byte >> 1, sign(ack)),
    _ => NEW(place, byte, ack),
};

fn sniffed(spelling: Spelling, start: &str, stop: &str) -> String {
    let frame = |sent: &Sent| {
        let bytes = acked(sent).enumerate().map(|(place, (byte, ack))| spelling(place, byte, ack));
        format!("{start}{}{stop}", bytes.collect::<String>())
    };
    traffic().iter().map(frame).collect()
}

#[test]
fn every_firmwares_form_gives_the_same_writes() {
    let old = sniffed(OLD, "[", "]");
    let wrapped: Vec<_> = old.as_bytes().chunks(79).flat_map(str::from_utf8).collect();
    for traffic in [
        wrapped.join("\r\n"),
        old.to_lowercase(),
        old.replace("][0xBB", "[0xBB"),
        old,
        sniffed(SPACED, "[", "]\r\n"),
        sniffed(SPACED, "[12:30:05.120] \x1B[38;2;1;2;3m[", "]\x1B[0m\x1B7\x1B[?25l\n"),
        sniffed(QUIET, "[", "]\n"),
        sniffed(NEW, "[", "]\n"),
        sniffed(SEVEN_BITS, "[", "]\n"),
        sniffed(NEW_QUIET, "[", "]\n"),
        sniffed(SPACED, "", "\n"),
        sniffed(NEW, "", "\n"),
    ] {
        let log = format!(
            "HiZ> m\nI2C> [0xBA 0x00 0x00 0x55]\nWRITE: 0xBA ACK\nI2C> sniff\nPress x to exit\n\
             {traffic}\nI2C>"
        );
        for text in [log, traffic] {
            assert_eq!(read(&text).map(|dump| dump.writes), Ok(writes()), "{text}");
        }
    }
}

#[test]
fn a_read_after_an_unseen_repeated_start_is_no_write() {
    let dump =
        read(" 0xBA+ 0x10+ 0x00+ 0xBB+ 0x01+\n 0xBA+ 0x20+ 0x00+ 0xBB+ 0x41+ 0x42-").unwrap();
    assert_eq!(dump.writes, [Run { address: 0x10, bytes: vec![0xBB, 0x01] }]);
}

#[test]
fn a_log_may_start_and_stop_within_a_frame_but_a_garbled_byte_is_refused() {
    let dump = read("Sniffer\n0xBA+0x01+0x00+0x01+][0xBA+0x10+0x00+0x41+0x4").unwrap();
    assert_eq!(dump.writes, [Run { address: 0x10, bytes: vec![0x41] }]);
    assert!(refusal("Sniffer\n[0xBA+0x10+0x0+0x41+]").starts_with("line 2: \"0x0+0x41+]\" is not"));
}
