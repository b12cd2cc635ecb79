## The frame
page-tagline = Cut-list optimiser
page-views = Views
page-view-plan = Plan
page-view-rack = Rack
page-view-jobs = Jobs
page-language = Language
page-language-failed = { $language } could not be loaded. Check the connection, and choose it again.
page-close = Close
page-dismiss = Dismiss
page-undo = Undo
page-redo = Redo
page-guest = This job came from a link. Your own is set aside, untouched.
page-guest-alone = This job came from a link.
page-guest-keep = Make it my job
page-guest-leave = Back to my job
page-guest-kept = The linked job is now yours.
page-link-damaged = it is damaged or cut short
page-link-refused = This link can't be opened: { $cause }.
page-draft-unsaved = This browser's storage is full or blocked, so this job will be lost when the tab closes.
page-draft-save-file = Save the job as a file
page-draft-unreadable = The job you last worked on is damaged, or from a later Retalho. It is left as it is, and until it is discarded, new work lasts only as long as this tab.
page-draft-download = Download it
page-draft-discard = Discard it

## The job
page-job-name = Job name
page-job-untitled = Untitled job
page-new = New
page-new-empty = Empty job
page-new-opened = Started an empty job.
page-examples = Examples
page-example-opened = The example replaced your job.
page-example-gate = Steel gate
page-example-gate-labels = Rail; Stile; Mid rail; Brace; Post; Picket; Short picket
page-example-aircraft = Aircraft tubes
page-example-aircraft-labels = Longeron; Side diagonal; Floor diagonal; Upright; Cross tube; Engine mount; Seat rail; Tail brace
page-example-timber = Timber frame in inches
page-example-timber-labels = Plate; Stud; Jack stud; Sill; Cripple; Blocking; Header; Rafter
page-parts = Parts
page-pieces = { $count ->
    [one] 1 piece
   *[other] { $count } pieces
}
page-pieces-in-sets = { $pieces } × { $sets } sets
page-parts-hint = Type, or paste from a spreadsheet.
page-angles = Angled ends
page-show-fields = { $count ->
    [one] Show 1 more column
   *[other] Show { $count } more columns
}
page-hide-fields = { $count ->
    [one] Hide 1 column
   *[other] Hide { $count } columns
}
page-stock = Stock
page-stock-hint = bars to cut from
page-column-length = Length
page-column-quantity = Qty
page-column-label = Name
page-column-material = Material
page-column-price = Price
page-column-remnant = Remnant
page-column-own = Your own column
page-part-cell = { $column }, part row { $row }
page-stock-cell = { $column }, stock row { $row }
page-any-material = any
page-remove = Remove
page-remove-row = Remove row { $row }
page-paste-refused = Nothing was pasted: { $cause }.
page-angle-unreadable = “{ $text }” is not an angle; write the degrees away from square, like 45 or 22.5
page-unit = Unit
page-unit-question = What about the lengths already typed?
page-unit-convert = Convert them: { $before } becomes { $after }
page-unit-keep = Keep the numbers: { $before } becomes { $after }

## Settings
page-settings = Settings
page-more-settings = More settings
page-in-setting = { $name }: { $cause }
page-kerf = Kerf
page-kerf-hint = The width that one cut takes.
page-min-remnant = Shortest piece worth keeping
page-min-remnant-hint = Anything shorter is scrap.
page-shortest-part = Use the shortest part
page-shortest = shortest part
page-trim-start = Trim at the start
page-trim-start-hint = Squares the end of a new bar, kerf included.
page-trim-end = Clamp length
page-trim-end-hint = What the saw must hold at the end of each bar.
page-goal = Aim for
page-goal-cost = Least today
page-goal-value = Least over the year
page-goal-value-hint = Counts each remnant for what it will save on later jobs.
page-goal-waste = Least waste
page-cap = New remnants to aim for
page-cap-hint = At most, for each material. More count as waste.
page-no-cap = No limit
page-sets = Sets
page-sets-hint = Multiplies every part's quantity.
page-allowance = Allowance
page-allowance-hint = Added to every part, for machining later.
page-max-pieces = Most pieces from one bar
page-max-pieces-hint = As on a slitter with so many knives.
page-bundle = Bars cut at once
page-bundle-hint = For a saw that cuts bundles.
page-prices = Weight and prices
page-weight = Weight
page-price-per-cut = Price of a cut
page-price-per-metre = Price of a metre
page-price-per-metre-hint = For new bars with no price of their own.
page-price-per-kilogram = Price of a kilogram
page-price-per-kilogram-hint = Or by weight instead.
page-worth = Worth of remnants
page-own-worth = This job came with its own figures for what remnants are worth.
page-own-worth-forget = Use this shop's figures
page-overrides = Only for { $material }
page-overrides-remove = Use the job's settings
page-overrides-add = Different settings for one material
page-overrides-choose = Choose a material…

## The plan
page-welcome = Your cutting plan appears here
page-welcome-how = Enter the parts you need and the bars you can buy. Retalho finds the plan that buys least, and proves it.
page-welcome-examples = Or try an example:
page-welcome-private = Everything stays on this device.
page-ask-stock = How long are your bars?
page-ask-stock-how = Type their length under Stock, or pick a usual one.
page-try-example = New here? See an example
page-ask-bars = Next: the length of your bars
page-fault = The plan waits for a correction. { $fault }.
page-show-fault = Show me
page-try-again = Try again
page-worker-failed = The part of Retalho that calculates stopped, or could not load. Your job is safe. If it happens again, reload the page.
page-adopted = This is now the job's plan.
page-searching = searching
page-searching-for = searching · { $seconds } s
page-stop = Stop
page-stopped = stopped, with no plan for this job
page-search-longer = Search longer
page-out-of-date = out of date
page-gap = No plan can be more than { $percent }% better.
page-gap-closed = Only the leftovers might still improve.
page-beaten = These bars are kept as they were planned; for this job alone, a better plan exists.
page-saves-money = Costs { $money } less than a careful plan by hand.
page-saves-stock = Buys { $length } less than a careful plan by hand.
page-saves-scrap = Scraps { $length } less than a careful plan by hand.
page-saves-year = Should save { $amount } over the year against a careful plan by hand.
page-saves-pieces = { $count ->
    [one] Cuts 1 more piece than a careful plan by hand.
   *[other] Cuts { $count } more pieces than a careful plan by hand.
}
page-today-chosen = This job now buys least today. “Aim for”, under More settings, changes it back.
page-fewer-same-bars = { $count ->
    [one] Same bars, 1 setting fewer.
   *[other] Same bars, { $count } settings fewer.
}
page-fewer-other-bars = { $count ->
    [one] Other bars for no more, and 1 setting fewer.
   *[other] Other bars for no more, and { $count } settings fewer.
}
page-fewer-take = Use that plan
page-to-buy = To buy
page-to-fetch = Remnants to fetch
page-more-lines = and { $count } more
page-how-to-cut = How to cut
page-no-material = No material named
page-bars = { $count ->
    [one] 1 bar
   *[other] { $count } bars
}
page-details = Details
page-method = Method
page-method-exact = Exact (recommended)
page-method-ffd = Longest first (FFD)
page-method-rag = Greedy rounding (RAG R2)
page-method-model = Published Model { $number }
page-share = { $length } ({ $percent }%)
page-figure-status = Status
page-figure-bars = Bars
page-figure-patterns = Saw settings
page-settings-fewest = { $settings }, proven fewest
page-settings-at-least = { $settings }; as good a plan needs at least { $fewest }
page-figure-open-stacks = Most parts unfinished at once
page-figure-passes = Passes through the saw
page-figure-remnants = New remnants
page-figure-scrap = Scrap
page-figure-loss = Loss, counting remnants past the limit
page-figure-cost = Cost
page-figure-cost-bound = No plan costs less than
page-figure-loss-bound = No plan loses less than
page-figure-net-cost = Net cost, counting remnants' worth
page-figure-net-cost-bound = No plan's net cost is below

## Bundles at the saw
saw-bars = Bars { $first }–{ $last } of { $of }
saw-pass = { $count ->
    [one] Pass { $number } of { $of }: 1 bar
   *[other] Pass { $number } of { $of }: { $count } bars together
}
saw-keep-each = { $keep } of each bar, and mark them { $first } to { $last }

## Questions about what was typed
slip-question = Did you mean { $length }?
slip-as-typed = as it is typed, this is { $length }.
slip-keep = No, { $length }
slip-write-unit = Did you mean { $meant }? Write the unit: { $meant } or { $typed }.
near-names = “{ $name }” and “{ $other }” count as two materials, and never share a bar.
near-names-merge = Both are “{ $name }”
page-unit-of-list = The list is in { $list }, and this job in { $job }
page-unit-stay = Stay in { $unit }: a part of { $before } shows as { $after }
page-unit-follow = Change the stock and the kerf to { $unit }: { $before } shows as { $after }
