//! The browser, behind small safe functions. Nothing here draws, or knows of jobs.

pub mod address;
pub mod browser;
pub mod camera;
pub mod database;
pub mod double_click;
pub mod files;
pub mod installation;
pub mod print;
pub mod service_worker;
pub mod site;
pub mod steps;
pub mod storage;
pub mod wake_lock;
pub mod worker;
