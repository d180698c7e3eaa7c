//! Finds the resources under a folder of locales.

use crate::limits;
use rustc_hash::FxHashSet;
use serde::Serialize;
use std::path::Path;
use std::{fs, io};
use walkdir::{DirEntry, WalkDir};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Folder {
    pub name: String,
    /// Then it is one resource, such as `de.ftl`, that lies in the root.
    pub is_file: bool,
    /// Sorted paths below the folder, with `/` on every platform.
    pub resources: Vec<String>,
    pub skipped: Vec<Skipped>,
}

/// A path that could not be followed: a broken link, a loop, a folder without permission.
#[derive(Serialize)]
pub struct Skipped {
    pub path: String,
    pub reason: String,
}

/// The folders in `root` that hold resources, sorted by name.
pub fn scan(root: &Path) -> io::Result<Vec<Folder>> {
    let mut folders = Vec::new();
    for entry in fs::read_dir(root)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let path = entry.path();
        if is_ignored(&name) {
            continue;
        }
        if path.is_dir() {
            folders.push(scan_locale(name, &path, root));
        } else if has_extension(&path) && path.is_file() {
            let stem = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            folders.push(Folder {
                name: stem,
                is_file: true,
                resources: vec![name],
                skipped: Vec::new(),
            });
        }
    }
    folders.retain(|folder| !folder.resources.is_empty());
    folders.sort_by(|a, b| (&a.name, a.is_file).cmp(&(&b.name, b.is_file)));
    Ok(folders)
}

fn scan_locale(name: String, path: &Path, root: &Path) -> Folder {
    let mut folder = Folder { name, is_file: false, resources: Vec::new(), skipped: Vec::new() };
    // Links can reach one folder by exponentially many paths, or lead back to all the locales.
    let mut visited: FxHashSet<_> = fs::canonicalize(root).into_iter().collect();
    let mut is_new = |entry: &DirEntry| {
        !entry.file_type().is_dir()
            || fs::canonicalize(entry.path()).is_ok_and(|real| visited.insert(real))
    };
    let walk = WalkDir::new(path)
        .follow_links(true)
        .max_depth(limits::FOLDER_DEPTH)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| !is_ignored(&entry.file_name().to_string_lossy()) && is_new(entry));

    for entry in walk {
        match entry {
            Ok(entry) if is_resource(&entry) => {
                let parts = entry.path().strip_prefix(path).unwrap_or(entry.path()).iter();
                let parts: Vec<_> = parts.map(|part| part.to_string_lossy()).collect();
                folder.resources.push(parts.join("/"));
            }
            Ok(_) => {}
            Err(error) => folder.skipped.extend(describe(&error)),
        }
    }
    folder.resources.sort();
    folder
}

fn describe(error: &walkdir::Error) -> Option<Skipped> {
    let path = error.path()?;
    // Emacs locks a file with a dangling link.
    if is_ignored(&path.file_name()?.to_string_lossy()) {
        return None;
    }
    let reason = error.io_error().map_or("it links to a folder above it".into(), |e| e.to_string());
    Some(Skipped { path: path.to_string_lossy().into_owned(), reason })
}

fn is_resource(entry: &DirEntry) -> bool {
    entry.file_type().is_file() && has_extension(entry.path())
}

fn has_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ftl"))
}

fn is_ignored(name: &str) -> bool {
    name.starts_with('.') || name.starts_with("~$") || name == "__MACOSX" || name == "node_modules"
}
