//! What some processors cannot hold of a program.

use crate::menu::Program;

/// A sentence for each limit that the program passes.
pub fn warnings(program: &Program) -> Vec<String> {
    const LONGEST_AVR_ARRAY: usize = i16::MAX as usize;
    const CODE_SPACE_OF_8051: usize = 0x1_0000;
    let bytes = program.table_bytes();
    let of_tables = (bytes > LONGEST_AVR_ARRAY).then(|| {
        let of_8051 = if bytes < CODE_SPACE_OF_8051 { "" } else { ", and the 64 KB of an 8051" };
        format!(
            "The tables take {bytes} bytes, which is more than the 32 KB that one array can have \
             on an AVR{of_8051}. For such a processor, use fewer pages, languages or modes."
        )
    });
    let unsaved = program.needs.left_unsaved;
    let of_settings = (unsaved > 0).then(|| {
        format!(
            "Settings can have 65,535 bytes, so osd_save leaves out {unsaved} values or texts. \
             Choose which with `saved: false`."
        )
    });
    of_tables.into_iter().chain(of_settings).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chip::Chip;
    use crate::compile::Compiled;
    use crate::design::samples::{design, text};

    fn warnings_with(values: usize) -> String {
        let values: String = (0..values).map(|name| format!(r#"(name: "{name}"),"#)).collect();
        let design = design(Chip::Stv9421, &format!("values: [{values}],"), &[&text("a")]);
        warnings(&Program::new(&Compiled::new(&design)).unwrap()).concat()
    }

    #[test]
    fn each_limit_is_named_once_it_is_passed() {
        let said = [2_000, 3_000, 9_400].map(warnings_with);
        let has = |part| said.each_ref().map(|said| said.contains(part));
        assert_eq!(has("AVR"), [false, true, true]);
        assert_eq!(has("8051"), [false, false, true]);
        assert_eq!(has("leaves out 39 values"), [false, false, true]);
    }
}
