//! The records of a program's values.

use super::Builder;
use crate::design::menu::{Drive, Range, Value};
use crate::menu::outline::Feature;
use crate::menu::tables::constants::{
    CHOOSES_LANGUAGE, CONFIRMS, HAS_CHOICES, LONG_RANGE_STEPS, STEPS_AT_OK, WRAPS,
};
use crate::menu::tables::{NO_REF, Ref, flags, records};

impl Builder<'_> {
    pub(super) fn values(&mut self) -> Ref {
        let records: Vec<_> = self.design.menu.values.iter().map(|own| self.value(own)).collect();
        self.tables.add_records(&records, &[])
    }

    fn value(&mut self, value: &Value) -> records::Value {
        let Range { min, max, step } = value.limits();
        let span = max.abs_diff(min);
        let step = step.unsigned_abs().min(span.max(1));
        let has_choices = !value.choices.is_empty();
        let chooses_language = value.drives == Some(Drive::Language);
        self.needs.add_if(Feature::LongRanges, step <= span / u32::from(LONG_RANGE_STEPS));
        self.needs.add_if(Feature::LanguageValue, chooses_language);
        self.needs.add_if(Feature::Confirm, value.confirm);
        self.needs.add_if(Feature::Editing, value.confirm);
        records::Value {
            min,
            max,
            step: step.cast_signed(),
            start: value.start(),
            flags: flags([
                (WRAPS, has_choices || value.wraps),
                (HAS_CHOICES, has_choices),
                (STEPS_AT_OK, has_choices && !value.confirm),
                (CONFIRMS, value.confirm),
                (CHOOSES_LANGUAGE, chooses_language),
            ]),
            keys: if value.saved { self.value_keys(value) } else { NO_REF },
        }
    }
}
