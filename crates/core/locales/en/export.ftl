draw-new-bar = New bar of { $length }
draw-named-new-bar = New bar of { $length } ({ $label })
draw-rack-bar = Remnant of { $length }
draw-named-rack-bar = Remnant { $label } of { $length }
draw-nothing-left = Nothing left
draw-keep = Keep { $length }
draw-scrap = Scrap { $length }
draw-remnant-word = remnant
draw-scrap-word = scrap
draw-finished = finished { $length }
draw-compound = compound
draw-more-pieces = { $count ->
    [one] and 1 more piece
   *[other] and { $count } more pieces
}
summary-uncut-part = Not cut: { $count } × { $length } { $name }: { $reason }
summary-buy-nothing = Nothing to buy
summary-buy = Buy { $bars }
summary-and = { $first } + { $second }
summary-bars = { $count } × { $length }
summary-buy-bars = Buy { $count } bars
summary-use-remnants = { $count ->
    [one] use 1 remnant
   *[other] use { $count } remnants
}
summary-cost = cost { $cost }
summary-used = material used { $cost }
summary-shares = { $parts }% parts, { $scrap }% scrap
summary-shares-rack = { $count ->
    [one] { $parts }% parts, { $rack }% to the rack as 1 remnant, { $scrap }% scrap
   *[other] { $parts }% parts, { $rack }% to the rack as { $count } remnants, { $scrap }% scrap
}
summary-pieces = { $count ->
    [one] 1 piece
   *[other] { $count } pieces
}
summary-sets = { $pieces } in { $sets } sets
summary-cuts = { $count ->
    [one] 1 cut
   *[other] { $count } cuts
}
summary-weight = { $bought } bought, { $parts } in parts
summary-cutting = cutting { $cost }
summary-total = total { $cost }
summary-uncut = { $count ->
    [one] 1 piece not cut
   *[other] { $count } pieces not cut
}
summary-proven = proven best
summary-not-proven = best found, not proven
cli-warning = warning: { $text }
cli-error = error: { $text }
cli-cannot-read = can't read { $file }: { $cause }
cli-cannot-write = can't write { $file }: { $cause }
cli-progress = bars { $count } · scrap { $scrap }% · gap { $gap }% · Ctrl-C keeps this plan · { $material }
cli-remark = note: { $text }
cli-in-file = { $file }: { $cause }
cli-with-flag = { $text } (see { $flag })
cli-bad-rows = { $text } (--skip-bad-rows goes on without such rows)
cli-no-stock = the list has no stock; give a bar length, as in --stock 6000
cli-remnant-material = the job has several materials; name the remnant's, as in --remnant IPE200=1850
cli-slip = { $flag }: did you mean { $meant }? Write the unit: { $meant } or { $typed }
cli-bundle = a bundle is a whole number of bars above zero
cli-no-such-material = no part is of the material “{ $material }”
cli-worth-point = write each point as LENGTH:WORTH, as in 300:0,6000:5900
cli-statistics = { $material }: { $seconds } s, work { $work }, nodes { $nodes }, pricing rounds { $rounds }, columns { $columns }, dives { $dives }, neighbourhoods { $neighbourhoods }, improvements { $improvements }
cli-no-material = (no material)
splice-lap-too-long = no bar can hold a lap of { $lap }: the longest segment is { $longest }
splice-too-short = it can't be spliced from segments of at least { $shortest } and at most { $longest }
cli-workbook-to-terminal = a workbook can't be shown here; name a file with --output
cli-output-is-input = the output would replace the input, { $file }
export-workbook-failed = the workbook could not be written: { $cause }
sheet-title = Cutting plan
sheet-buy = To buy
sheet-fetch = To fetch from the rack
sheet-kerf = kerf { $length }
sheet-depth = depth { $length }
sheet-allowance = allowance { $length }
sheet-bundle = bundles of { $count }
sheet-passes = { $count ->
    [one] 1 pass
   *[other] { $count } passes
}
sheet-passes-of = { $passes } of { $bars }
sheet-passes-short = { $passes } of { $bars } and 1 of { $rest }
sheet-settings = { $count } saw settings (lower bound { $bound })
sheet-settings-fewest = { $count } saw settings (the fewest possible)
sheet-open-stacks = parts unfinished at once: at most { $count }
sheet-pattern = { $count ->
    [one] Bar { $first } · { $bar }
   *[other] Bars { $first }–{ $last } · { $count } × { $bar }
}
sheet-scan = Scan to open this plan
sheet-no-qr = This job is too large for a QR code.
sheet-mark = mark it
sheet-positions = { $first }, then every { $step } up to { $last }
column-with-unit = { $heading } ({ $unit })
column-done = Done
column-part = Part
column-cut-length = To cut
column-finished = Finished
column-with-allowance = With allowance
column-turn = Turn
column-weight = Weight
column-bought = Bought
column-cuts = Cuts
column-cutting = Cutting
column-used = Material used
column-material = Material
column-label = Name
column-length = Length
column-quantity = Quantity
column-start-angle = Start angle
column-end-angle = End angle
column-price = Price
column-total = Total
column-remnant = Remnant
column-pattern = Pattern
column-bars = Bars
column-per-bar = Per bar
column-bar-length = Bar length
column-source = Source
column-leftover = Leftover
column-new-bars = New bars
column-from-rack = From the rack
column-cost = Cost
column-scrap = Scrap
column-scrap-percent = Scrap %
column-new-remnants = Remnants to keep
column-uncut = Not cut
column-status = Plan
column-action = What to do
column-code = Code
column-place = Place
table-summary = Summary
table-purchases = Purchases
table-cuts = Cuts
table-remnants = Remnants
table-parts = Parts
table-stock = Stock
table-uncut = Not cut: { $reason }
table-fetch = Fetch
table-keep = Keep
labels-a4-21 = A4, 21 of 63.5 × 38.1 mm (Avery L7160)
labels-a4-14 = A4, 14 of 99.1 × 38.1 mm (Avery L7163)
labels-letter-30 = Letter, 30 of 2⅝" × 1" (Avery 5160)
labels-letter-10 = Letter, 10 of 4" × 2" (Avery 5163)
labels-roll-62 = Roll, 62 × 29 mm
labels-roll-89 = Roll, 89 × 36 mm
labels-bar = Bar { $number }
labels-ordinal = { $number } of { $of }
labels-none = the plan cuts nothing, so there are no labels
labels-past-limit = { $count } labels are past the limit of 10,000
export-print = Print
export-sheet = Cutting sheet
export-labels = Labels…
export-download = Download
export-xlsx = Workbook (xlsx)
export-csv = Cuts (CSV)
export-svg = Drawing (SVG)
export-html = Cutting sheet (HTML)
export-job = Job (JSON)
export-plan = Plan (JSON)
export-job-file = job
export-plan-file = plan
export-failed = Nothing was written: { $cause }
export-labels-title = Labels for pieces and remnants
export-labels-paper = Paper
export-labels-used = Labels already used on the first sheet
export-labels-hint = Print at 100%, with no margins and no headers.
saw-open = Cut at the saw
saw-bar = Bar { $number } of { $of }
saw-progress = { $cut } of { $all } cut
saw-keep = { $keep } and mark it { $code }
saw-back = Back
saw-next = Next bar
saw-finish = Finish
saw-tick-all = Tick all
saw-spoil = Spoiled a piece
saw-cancel = Cancel
saw-which = Touch the piece that was spoiled.
saw-confirm = It will be cut again, and what is not ticked is planned afresh.
saw-replan = Plan again
saw-replan-one = One is spoiled
saw-replan-all = All { $count } are spoiled
saw-replanning = Planning what remains…
saw-replanned = { $count ->
    [one] Planned again: what remains takes 1 bar. Sheets and labels printed earlier are out of date.
   *[other] Planned again: what remains takes { $count } bars. Sheets and labels printed earlier are out of date.
}
saw-short-of-stock = The stock does not cover every piece; the plan lists those not cut.
saw-not-saved = This browser is not saving the ticks: a reload would lose them.
saw-finished = Every bar is cut
saw-finished-hint = Each bar was booked as it was finished, so the rack is up to date.
table-reversed = lies end for end
table-rolled = lies face down
table-reversed-and-rolled = lies end for end and face down
summary-proven-incomplete = no plan cuts more
summary-list = { $first }, { $second }
summary-unpriced = { $sum } without { $names } (no price)
summary-more-unpriced = { $sum } without { $names } and { $count } more (no price)
saw-ticks-cleared = The ticks are cleared, and the rack is as it was before them.
column-kerf = Kerf
