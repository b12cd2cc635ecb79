## Where the job on screen stands
cut-so-far = Pieces cut: { $count } of { $all }.
cut-rest-only = This plan is for the rest.
cut-together = It is one plan for { $names }.
cut-outdated = The plan that went to the saw no longer holds.
cut-outdated-revised = The job has changed since its plan went to the saw.
cut-outdated-owed = The plan that went to the saw no longer gives the pieces that are still to cut.
cut-send-again = Print or share this one in its place.
cut-repeat = Cut it again, as a new job
cut-as-another = This is another job
cut-another-job = This is planned as a new job. “{ $name }” stays as it was, under Jobs.
cut-another-job-unnamed = This is planned as a new job. The one before it stays as it was, under Jobs.
cut-as-revision = No, it is that job's new list
cut-withdrawn = The plan is taken back from the saw, and its remnants are free.
page-planned-elsewhere = Planned on another device
revision-title = Since it went to the saw
revision-added = Added
revision-changed = Changed
revision-removed = Removed
revision-in-vain = Cut in vain
history-job-revised = Changed “{ $name }”

## The Jobs view
jobs-count = { $count ->
    [one] 1 job
   *[other] { $count } jobs
}
jobs-state-open = Not begun
jobs-partly-cut = Partly cut
jobs-late = Overdue
jobs-due = Due
jobs-withdraw = Take back from the saw
jobs-tick-hint = Tick several jobs to cut them by one plan.
jobs-release-ticked = Plan these { $count } jobs
jobs-release-title = One plan for these jobs
jobs-together = Together
jobs-together-about = Their pieces share bars, on one sheet. This buys least.
jobs-in-turn = One after another
jobs-in-turn-about = Each has a sheet of its own, and leaves the remnants that the later ones need.
jobs-release = Send to the saw
jobs-released = { $count } jobs have gone to the saw. Open one to print or cut it.
jobs-cut-meanwhile = pieces of this job have just been cut elsewhere

## At the saw
saw-ask-earlier = Piece { $number } comes before it, and has no tick. Was it cut?
saw-was-cut = It was cut
saw-was-not-cut = It was not cut
saw-awaited = This remnant is left by “{ $name }”, which has not got that far.
saw-begun-bar = This is what is left of a bar that was begun.
saw-owed = { $count ->
    [one] 1 piece is still owed
   *[other] { $count } pieces are still owed
}
saw-owed-hint = This plan has no bar for what is owed. Add stock to the job, and only the rest is planned.
saw-measure = Check the remnants
saw-done = Done
saw-plan-replaced = this plan has just been changed or taken back
rack-begun = begun bar
rack-begun-shelved = { $count ->
    [one] What is left of the begun bar is on the rack. Write { $codes } on it.
   *[other] What is left of the begun bars is on the rack. Write these codes on them: { $codes }.
}
rack-write-codes = { $count ->
    [one] Write { $codes } on that remnant.
   *[other] Write these codes on the remnants: { $codes }.
}
rack-longer-than-its-bar = { $code } can't be longer than the bar that it was cut from

## What two devices did, each unaware of the other
conflict-count = { $count ->
    [one] 1 thing needs your decision
   *[other] { $count } things need your decision
}
conflict-coming = { $count ->
    [one] It disagrees with this device on 1 thing. Nothing is dropped, and you will be asked to decide.
   *[other] It disagrees with this device on { $count } things. Nothing is dropped, and you will be asked to decide.
}
conflict-show = Show
conflict-settled = That is settled.
conflict-cut-twice = Two jobs say that they have cut { $remnant }.
conflict-both-cut = Both are cut: one took another bar
conflict-not-cut = “{ $name }” did not cut it, and is owed those pieces
conflict-reserved-twice = Two plans count on { $remnant }. The earlier one has it.
conflict-withdraw = Take “{ $name }” back from the saw
conflict-booked-twice = Pieces of “{ $name }” were marked as cut on two devices. They count once.
conflict-cut-once = They were cut once
conflict-really-twice = They were cut twice: add the second remnants
conflict-revised-twice = “{ $name }” was changed in two places. The later list counts until you choose.
conflict-keep-list = { $count ->
    [one] Keep “{ $name }” of { $date }, with 1 piece
   *[other] Keep “{ $name }” of { $date }, with { $count } pieces
}
conflict-code-twice = More than one remnant bears the code { $code }.
conflict-no-code = { $remnant } is what is left of a begun bar, and has no code.
conflict-new-code = Give a new code to { $remnant }

## Links, receipts, backups and storage
share-with-prices = Include the prices, and the other remnants that suit this job
receipt-applied = The receipt is applied. The rack is up to date.
receipt-keep = Keep it here
backup-reading = Reading the backup
backup-comparing = Working out what would change
backup-writing = Writing the backup
backup-past-limit = this file is past the limit of 400 MB for a backup
backup-was-it-saved = Was the backup file saved? The browser doesn't tell Retalho.
backup-yes = Yes, it is saved
backup-no = No
storage-opening = Opening the rack and the jobs
storage-log-lost = The browser has lost the stored jobs and history. The rack has come back from its second copy. Merge your latest backup to get the rest.
storage-log-damaged = Part of what is stored is damaged, and has been left untouched. Merge your latest backup to fill the gap.
storage-rack-not-copied = Your changes are saved, but this browser has no room for the rack's second copy. Download a backup, under Rack.
storage-later-changes = Some changes come from a later version of Retalho. They are kept, but not shown: update the app.
device-keeping = Keeping the data
device-promised = This browser has promised not to clear Retalho's data by itself.
device-not-promised = This browser has not promised to keep Retalho's data, and may clear it. Keep a backup.
