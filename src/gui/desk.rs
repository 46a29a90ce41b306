//! What all panels share.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;

use eframe::egui;

use super::board::BoardLink;
use super::commands::Commands;
use super::dialogs::Dialog;
use super::keeper::Keeper;
use super::notices::Notices;
use super::preferences::Preferences;
use super::tools::{Tool, Tools};
use super::workspace::Workspace;
use crate::chip::Address;
use crate::design::Design;
use crate::edit::{Clip, Spot};
use crate::preview::Preview;
use crate::video::Backdrop;

/// What the computer offers beside a window.
#[derive(Clone, Default)]
pub struct Host {
    /// Whether to try the desktop's file dialogs before our own.
    pub has_file_dialogs: bool,
    /// Where to keep what outlives the window.
    pub data_folder: Option<PathBuf>,
}

/// What the middle of the window is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Room {
    #[default]
    Design,
    Glyphs,
    Play,
}

/// What the pointer is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointed {
    Cell(Spot),
    Strip(usize),
    Byte(Address),
}

type News = Result<String, String>;

pub struct Desk {
    pub ctx: egui::Context,
    pub host: Host,
    pub work: Workspace,
    pub preferences: Preferences,
    pub commands: Commands,
    pub notices: Notices,
    pub board: BoardLink,
    pub keeper: Keeper,
    /// Work on other threads, and how it ended.
    pub jobs: Vec<JoinHandle<()>>,
    pub news: (Sender<News>, Receiver<News>),
    pub room: Room,
    pub tools: Tools,
    /// What was last copied, where there is no file to keep it in.
    pub clip: Option<Clip>,
    /// In the last frame, and so far in this one.
    pub pointed: Option<Pointed>,
    pub pointing: Option<Pointed>,
    pub backdrop: Backdrop,
    pub receiver: super::reception::Receiver,
    /// The last is on top, and only it is shown.
    pub dialogs: Vec<Box<dyn Dialog>>,
    /// Unsaved work has been seen to.
    pub may_close: bool,
}

/// An export that has begun is finished.
impl Drop for Desk {
    fn drop(&mut self) {
        for job in self.jobs.drain(..) {
            // One that panicked has said so already.
            _ = job.join();
        }
    }
}

/// A way for other threads to ask for a frame.
fn waker(ctx: &egui::Context) -> Arc<dyn Fn() + Send + Sync> {
    let ctx = ctx.clone();
    Arc::new(move || ctx.request_repaint())
}

impl Desk {
    pub fn new(ctx: &egui::Context, host: Host, preferences: Preferences, design: Design) -> Self {
        Self {
            ctx: ctx.clone(),
            keeper: Keeper::spawn(host.data_folder.as_deref(), ctx.clone()),
            host,
            tools: Tools::default(),
            jobs: Vec::new(),
            news: mpsc::channel(),
            clip: None,
            pointed: None,
            pointing: None,
            work: Workspace::new(design, None, waker(ctx)),
            preferences,
            commands: Commands::default(),
            notices: Notices::default(),
            board: BoardLink::new(waker(ctx)),
            room: Room::default(),
            backdrop: Backdrop::default(),
            receiver: Default::default(),
            dialogs: Vec::new(),
            may_close: false,
        }
    }

    /// Without asking about unsaved work.
    pub fn replace_design(&mut self, design: Design, path: Option<PathBuf>) {
        self.work = Workspace::new(design, path, waker(&self.ctx));
        self.tools.canvas = Tool::Type;
        self.room = Room::Design;
        self.board.stop_following();
    }

    pub fn ask(&mut self, dialog: impl Dialog + 'static) {
        self.dialogs.push(Box::new(dialog));
    }

    /// The number of the video frame that is being drawn now. It asks for a repaint when the
    /// picture next changes.
    pub fn frame_of(&self, preview: &Preview) -> u64 {
        let rate_hz = preview.screen.frame_rate_hz.clamp(1.0, 240.0);
        let (first_alike, frames_left) = preview.phase((self.ctx.time() * rate_hz) as u64);
        if let Some(frames) = frames_left {
            self.ctx.request_repaint_after_secs((frames as f64 / rate_hz) as f32);
        }
        first_alike
    }
}
