//! The text of the file that is being read, for finding the line of a fault.

use std::collections::HashSet;

use super::schema::Quoted;
use crate::design::Setup;
use crate::signal::VideoMode;
use crate::util::Fault;
use crate::util::text::did_you_mean;

#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

impl Source<'_> {
    /// A fault on the line where `place` stands.
    pub fn fault(self, place: &Quoted, cause: impl Into<String>) -> Fault {
        let offset = place
            .0
            .as_ptr()
            .addr()
            .checked_sub(self.0.as_ptr().addr())
            .filter(|&offset| offset <= self.0.len());
        let offset = offset.or_else(|| self.0.find(&format!("{:?}", place.0)));
        Fault {
            line: offset.map(|offset| 1 + self.0[..offset].matches('\n').count()),
            cause: cause.into(),
        }
    }

    /// A fault at the last place where `name` stands in quotes after `name:`.
    pub fn named_fault(self, name: &str, cause: String) -> Fault {
        let offset =
            self.0.rfind(&format!("name: {name:?}")).or_else(|| self.0.rfind(&format!("{name:?}")));
        Fault { line: offset.map(|offset| 1 + self.0[..offset].matches('\n').count()), cause }
    }

    pub fn check_distinct<'n>(
        self,
        names: impl Iterator<Item = &'n String>,
        things: &str,
    ) -> Result<(), Fault> {
        let mut seen = HashSet::new();
        for name in names {
            let is_new = seen.insert(name);
            if !is_new {
                return Err(self.named_fault(name, format!("two {things} are named \"{name}\"")));
            }
        }
        Ok(())
    }

    /// The index of the mode that `name` refers to.
    pub fn mode(self, setup: &Setup, name: &Quoted) -> Result<usize, Fault> {
        let position = |name: &str| setup.modes.iter().position(|mode| mode.video.name == name);
        let index = position(&name.0)
            .or_else(|| position(&VideoMode::among(&setup.video_modes(), &name.0).ok()?.name));
        index.ok_or_else(|| {
            let hint =
                did_you_mean(&name.0, setup.modes.iter().map(|mode| mode.video.name.as_str()));
            self.fault(name, format!("\"{}\" is not one of the design's modes.{hint}", name.0))
        })
    }

    /// Like [`Source::mode`], for a place that cannot name the first.
    pub fn later_mode(self, setup: &Setup, name: &Quoted) -> Result<usize, Fault> {
        match self.mode(setup, name)? {
            0 => Err(self.fault(
                name,
                format!("\"{}\" is the first mode, which has nothing to override", name.0),
            )),
            index => Ok(index),
        }
    }
}
