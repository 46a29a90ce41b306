//! Building and running a C program on a simulated processor.

use std::process::{Command, Stdio};

use super::WARNINGS;
use crate::Folder;

#[derive(Clone, Copy, Debug)]
pub enum Processor {
    /// The one that runs the tests.
    Host,
    Atmega328p,
    /// An 8052 with external RAM, and sdcc's flags for it.
    Mcs51(&'static str),
}

impl Processor {
    /// Builds `sources` without a warning, and gives what the program prints for `input`. The
    /// first has `main`, and talks through `console.h`. Headers may also be in `menu`.
    pub fn run(self, folder: &Folder, sources: &[&str], input: &str) -> String {
        folder.write("input", input);
        match self {
            Self::Host => on_host(folder, sources),
            Self::Atmega328p => on_simavr(folder, sources),
            Self::Mcs51(flags) => on_ucsim(folder, sources, flags),
        }
    }
}

fn on_host(folder: &Folder, sources: &[&str]) -> String {
    folder.tool(&format!("gcc -std=c99 {WARNINGS} -Imenu {}", sources.join(" ")));
    simulate(folder, "./a.out < input > output")
}

fn on_simavr(folder: &Folder, sources: &[&str]) -> String {
    let sources = sources.join(" ");
    folder.tool(&format!("avr-gcc -mmcu=atmega328p -std=c99 -Os {WARNINGS} -Imenu {sources}"));
    folder.tool("gcc -O2 simavr.c -lsimavr -o simavr");
    simulate(folder, "./simavr a.out < input > output")
}

fn on_ucsim(folder: &Folder, sources: &[&str], flags: &str) -> String {
    let mut objects = String::new();
    for (index, source) in sources.iter().enumerate() {
        let run = folder.tool(&format!("sdcc -mmcs51 {flags} -Imenu -c {source} -o {index}.rel"));
        assert_eq!(run.stdout + &run.stderr, "", "sdcc {flags} warns");
        objects += &format!(" {index}.rel");
    }
    folder.tool(&format!("sdcc -mmcs51 {flags}{objects} -o a.ihx"));
    folder.write("commands", "run\nquit\n");
    let interface = "'if=xram[0xffff],in=input,out=output'";
    simulate(folder, &format!("timeout 600 s51 -t 8052 -I {interface} a.ihx < commands"))
}

/// Runs a line of the shell, and gives the file `output` that it writes.
fn simulate(folder: &Folder, line: &str) -> String {
    folder.write("output", "");
    let run = folder.execute(Command::new("sh").args(["-c", line]).stdin(Stdio::null()));
    assert_eq!(run.status, 0, "{line}: {}{}", run.stdout, run.stderr);
    String::from_utf8_lossy(&folder.read("output")).into_owned()
}
