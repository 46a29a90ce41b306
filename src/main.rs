fn main() -> std::process::ExitCode {
    osd_designer::run()
}
