rack-past-limit = the rack would pass its limit of 20,000 remnants
rack-in-row = Row { $row }: { $cause }
rack-code-twice = { $code } would be on the rack twice
rack-changed = { $code } has since been used or changed
rack-gone = The plan that went to the saw uses { $code }, which has since left the rack, been changed or gone to another job.
rack-undone-already = That has already been undone.
rack-cannot-undo = That can't be undone: { $cause }. Undo the later change first
link-cut-short = This link is cut short. Ask for it again, or for the plan as a file.
link-damaged = This link is damaged. Ask for it again, or for the plan as a file.
link-later-version = This link was made by a later version of Retalho. Update the app, then open it again.
link-invalid = This link can't be opened: { $cause }.
rack-title = Rack
rack-count = { $count ->
    [one] 1 remnant
   *[other] { $count } remnants
}
rack-found = { $found } of { $all }
rack-total = { $count ->
    [one] 1 remnant, { $length }
   *[other] { $count } remnants, { $length }
}
rack-empty = The rack is empty. Remnants join it when you mark a plan as cut, or you can add those that you already have.
rack-no-match = No remnant matches.
rack-not-here = { $code } is not on this browser's rack.
rack-fate = { $code } left the rack on { $date }: { $event }.
rack-no-material = No material
rack-search = Search the rack
rack-search-hint = Code, material, place, or >1200
rack-sort = Sort by
rack-sort-newest = Newest
rack-sort-code = Code
rack-sort-longest = Longest
rack-sort-shortest = Shortest
rack-material = Material
rack-length = Length ({ $unit })
rack-quantity = How many
rack-place = Place
rack-batch = Heat or batch
rack-batch-is = batch { $batch }
rack-add = Add a remnant
rack-paste = Paste a list
rack-paste-label = Remnants, one a line, from a spreadsheet or typed. Headings may name length, quantity, material, place, batch and code.
rack-paste-example = Material;Length;Place
rack-add-submit = Add
rack-added = { $count ->
    [one] Added. Write { $first } on it.
   *[other] Added { $count } remnants, { $first } to { $last }.
}
rack-edit = Edit { $code }
rack-edited = { $code } is saved.
rack-scrap = Scrap { $code }
rack-scrapped = { $code } is scrapped.
rack-save = Save
rack-cancel = Cancel
rack-later = Later
rack-show-more = Show more
rack-undone = Undone.
rack-refused = Nothing was changed: { $cause }.
rack-use = Use remnants from the rack
rack-is-empty = The rack is empty
rack-suits = { $count ->
    [one] 1 suits this job
   *[other] { $count } suit this job
}
usual-offer = Add the usual stock for { $material }: { $bars }
usual-offer-unnamed = Add the usual stock: { $bars }
usual-priced = { $length } at { $price }
usual-added = Added the usual stock.
usual-added-settings = Added the usual stock, and the settings last used with it.
cut-mark = Mark as cut
cut-confirm = Update the rack
cut-marked = Marked as cut. The rack is up to date.
cut-leaving = Leaves the rack ({ $count })
cut-joining = Joins the rack ({ $count })
cut-none-leaving = Nothing: this plan uses new bars only.
cut-none-joining = Nothing: no leftover is long enough to keep.
cut-elsewhere = { $remnant } is listed in the job, and is not on this rack
cut-from = from { $code }
cut-bin = Bin it
cut-measure = Write each code on its remnant. If one measures otherwise, correct its length here.
cut-partial = This plan leaves some pieces uncut. Only its bars are marked.
cut-done = This job was marked as cut on { $date }.
cut-write = { $count ->
    [one] Its remnant: { $codes }.
   *[other] Its remnants: { $codes }.
}
cut-held = This plan went to the saw on { $date }. It stays as it is, even if the rack changes.
cut-places = On the rack: { $places }
cut-plan-again = Plan again
history-title = History
history-empty = Each change to the rack shows here, and can be undone.
history-added = Added
history-edited = Edited
history-scrapped = Scrapped
history-cut = Cut “{ $name }”
history-cut-unnamed = Cut a job
history-job-deleted = Deleted “{ $name }”
history-restored = Restored a backup
history-undone = Undone
history-out = Out
history-in = In
history-job = The job “{ $name }”, { $cut } of { $all } cut
history-rest = and { $count } more
jobs-title = Jobs
jobs-empty = There is no job yet. One shows here once you save it, print it or cut it.
jobs-no-match = No job matches.
jobs-search = Search by name, state or due date
jobs-save-title = Save this job
jobs-name = Name
jobs-unfit = The job can't be saved yet: { $cause }.
jobs-saved = Saved “{ $name }”.
jobs-open = Open
jobs-opened = Opened “{ $name }”.
jobs-duplicate = Duplicate
jobs-duplicated = The copy is a job of its own, of which nothing is cut.
jobs-delete = Delete
jobs-deleted = Deleted “{ $name }”.
jobs-cut = Cut
jobs-held = At the saw
storage-blocked = This browser gives Retalho no database. You can work as usual, but your jobs, and perhaps the rack, last only while this tab is open.
storage-full = This browser's storage is full, so your latest changes are in this tab alone. Save them as a file, make room on this device, and try again.
storage-damaged = The rack and jobs that an earlier version stored are damaged and can't be read. They have been left untouched. Set them aside, and restore a backup.
storage-later = The stored rack and jobs come from a later version of Retalho. They have been left untouched: update the app to use them.
storage-save-file = Save as a file
storage-retry = Try again
storage-reload = Reload
storage-download = Download them
storage-set-aside = Set them aside
backup-title = Backup
backup-why = The rack and the jobs live in this browser alone, and a browser can clear its storage. One file holds them all, and moves them to another device.
backup-never = No backup has been made yet.
backup-last = Last backup: { $date }.
backup-reminder = Work that is in no backup yet: { $remnants } and { $jobs }.
backup-download = Download a backup
backup-pick = Restore from a file
backup-aside = Download what was set aside ({ $number })
backup-restore-title = Restore this backup?
backup-made = It was made on { $date }.
backup-replaces = The rack, the jobs and the usual stock will be as it has them. You can undo this.
backup-same = No remnant and no job would change.
backup-with-draft = Also open “{ $name }”, which was on screen
backup-with-unnamed-draft = Also open the job that was on screen
backup-restore = Restore
backup-restored = The backup is restored.
backup-damaged = this backup is damaged or cut short
backup-later = this backup comes from a later version of Retalho; update the app first
backup-foreign = this file is not a Retalho backup
share-button = Share
share-title = Share this plan
share-about = The link itself holds the job, these very bars and what has been cut. Nothing is uploaded.
share-link = Link
share-qr = QR code of the link
share-copy = Copy the link
share-copied = Link copied
share-file = Save as a file
share-open = Open this plan in Retalho
share-long = This link is longer than chat and mail carry safely. Send the file, or scan the code.
share-long-no-qr = This job is too large for a QR code, and its link is longer than chat and mail carry safely. Send the file.
share-too-large = This job is too large for any link. Send it as a file, and it is planned again where it is opened.
update-ready = A new version of Retalho is ready. Updating reloads the page, and keeps your work.
update-now = Update now

## Worth and reservations
worth-title = What the rack is worth
worth-about = A remnant is worth the new stock that it will save. Retalho learns that from the jobs that you mark as cut.
worth-take = Use { $length } in the job on screen
worth-of-remnant = worth { $worth }
worth-not-its-place = not worth its place
worth-reserved = for { $job }
