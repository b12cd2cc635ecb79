study-model = Model { $number }
study-cap-raised = Model 1 has no plan with a cap of { $cap } on remnants, so the cap was raised to { $raised }
study-cap-raised-unproven = Model 1 found no plan with a cap of { $cap } on remnants, so the cap was raised to { $raised }
study-model-unsure = { $method } can't prove this plan: the job's numbers are too fine for its arithmetic, or its search grew too large
study-lp-too-large = this job is too large to write as an LP file: the models give every bar its own variables
study-method-ffd = Longest first (FFD)
study-method-rag = RAG R2
study-method-exact = Exact
study-method = Method
study-bars = Bars
study-cost = Cost
study-net-cost = Net cost
study-bought = Bought
study-loss = Loss
study-scrap = Scrap
study-remnants = Remnants
study-patterns = Patterns
study-time = Time
study-result = Result
study-cap = Remnant cap
study-no-cap = no cap
study-not-proven = not proven
study-in-unit = { $title } ({ $unit })
study-list = { $first }, { $second }
study-aside = { $text } ({ $aside })
study-of = { $part } of { $whole }
study-percent = { $figure }%
study-in-job = job { $job }: { $cause }
study-loss-note = The cap is the number of new remnants to aim for, in each material. Loss is scrap plus any remnants past it.
study-by-hand = A careful operator, by hand
study-uncut-differs = Pieces not cut: { $planned }, against { $by_hand } for a careful operator.
study-net-cost-note = These plans are compared by net cost: what is bought, plus the worth taken from the rack, less the worth put on it.
study-uncut-note = Some pieces are not cut, for lack of stock that fits. The figures leave them out.
study-unproven-note = Some plans are the best found in the time allowed, and not proven.
study-compare-caption = This job by each method
study-compare-equal = Every method does equally well on this job.
study-compare-best = The best plan comes from: { $methods }.
study-compare-mixed = No one method is best for every material.
study-caps-caption = The best plan under each cap
study-caps-none = Allowing remnants does not lower this job's loss of { $loss }.
study-caps-enough = { $count ->
    [one] A cap of 1 remnant is enough: loss falls from { $before } to { $loss }, and no further with more.
   *[other] A cap of { $count } remnants is enough: loss falls from { $before } to { $loss }, and no further with more.
}
study-caps-all = Loss is least with no cap on remnants: it falls from { $before } to { $loss }.
study-caps-value = Planning for the least over the year needs no cap: every remnant is kept, and counts for its worth.
study-caps-dearer = That takes { $extra } more in stock.
study-patterns-caption = The best plan, then plans with fewer patterns
study-patterns-none = { $count ->
    [one] This plan has 1 pattern, and there can be no fewer.
   *[other] No plan was found with fewer than these { $count } patterns, short of doubling the cost.
}
study-patterns-trade = { $count ->
    [one] 1 pattern instead of { $before }, { $price }.
   *[other] { $count } patterns instead of { $before }, { $price }.
}
study-patterns-free = at no extra cost
study-patterns-dearer = for { $extra } more
study-patterns-more-bars = { $count ->
    [one] for one more bar (+{ $extra })
   *[other] for { $count } more bars (+{ $extra })
}
study-patterns-scrap = The first plan is as good on the goal as a plain solve's, which has { $count } patterns and { $scrap } less scrap.
study-patterns-fewest = No plan as good as the first has fewer patterns: that is proven.
study-patterns-note = A pattern is one way to cut a bar. Each plan is the cheapest found with so few patterns.
study-book-empty = the order book has no jobs
study-book-uncounted = in an order book a remnant needs a quantity
study-book-past-limit = the order book is past the limit of 1,000,000 pieces, or of as many remnants
study-book-no-batch = The jobs can't be cut as one batch: { $cause }
study-book-way = Way
study-book-alone = One by one, with no rack
study-book-batch = All together, as one batch
study-book-ways = Ways to cut these jobs
study-book-in-order = In order, keeping remnants
study-book-ahead = In order, looking ahead
study-book-saves = Planning these jobs in order saves { $saving }, or { $share }, over a careful operator with the same stock and rack.
study-book-saves-nothing = Planning these jobs in order saves nothing over a careful operator with the same stock and rack.
study-book-ahead-saves = Looking ahead saves { $saving }, or { $share }, over that operator.
study-book-batch-saves = One batch would save { $saving }, or { $share }.
study-book-ahead-note = Looking ahead starts bars sooner and counts on the later jobs: the rack grows to { $largest }, against { $usual } without it.
study-book-reserved = Reserved remnants
study-book-left-by = Left by
study-book-reserved-for = Reserved for
study-book-from-start = On the rack now
study-book-keep-for = Keep { $remnants } for { $job }.
study-book-no-such-job = there is no job { $job } to take: the jobs are numbered from 1 to { $last }
study-book-ahead-job-by-job = Looking ahead, job by job
study-book-job-by-job = In order, job by job
study-book-job = Job
study-book-numbered = { $number }. { $name }
study-book-buy = Buy
study-book-taken = From the rack
study-book-kept = To the rack
study-book-rack-after = Rack afterwards
study-book-rack-at-end = Rack at the end
study-book-rack-at-start = Rack at the start: { $rack }.
study-book-rack-empty = empty
study-book-rack = { $count ->
    [one] 1 remnant, { $length }
   *[other] { $count } remnants, { $length }
}
study-book-after-job = After job
study-book-on-rack = Remnants on the rack
study-keep-caption = The order book under each setting
study-keep-shortest = Shortest piece kept
study-keep-nothing = Keep nothing
study-keep-as-now = As the jobs are set
study-keep-saved = Saved
study-keep-mean-rack = Mean rack
study-keep-largest-rack = Largest rack
study-keep-mean-rack-axis = Remnants on the rack, on average
study-keep-advice = Keep pieces of { $shortest } or more, with the remnant cap at { $count }.
study-keep-advice-no-cap = Keep pieces of { $shortest } or more, with no cap on remnants.
study-keep-saves = { $count ->
    [one] That saves { $saving }, or { $share }, over a careful operator, with 1 remnant on the rack on average.
   *[other] That saves { $saving }, or { $share }, over a careful operator, with { $count } remnants on the rack on average.
}
study-keep-saves-nothing = That buys no less than a careful operator would. The mean rack is { $rack }, against the operator's { $by_hand }.
study-keep-rests-on = { $count ->
    [one] This rests on { $jobs } jobs, of which 1 used a remnant.
   *[other] This rests on { $jobs } jobs, of which { $count } used a remnant.
}
study-keep-nothing-helps = No setting saves anything over keeping nothing. This rests on { $count } jobs.
study-keep-too-few = Too few jobs to tell. It takes { $needed } that follow an earlier job of the same material, and this order book has { $found }.
study-keep-note = The advice is the smallest rack that gives at least { $share }% of the most that keeping gains. Savings are against the careful operator. Remnants left at the end are given no value.
study-paper-caption = Orders: { $count }
study-paper-mean-loss = Mean loss
study-paper-published = In the paper
study-paper-proven = Proven
study-paper-mean-time = Mean time
study-paper-note = The paper's own orders are not public. These are other orders, so set trends side by side rather than figures. Its figure beside FFD is for cutting by hand.
study-stopped = Stopped after { $done } of { $total } steps.
study-no-such-row = there is no row { $row } to take: choose one of the numbered rows
study-example-jobs = Garden gate|Stair rail|Workbench|Shelving|Fence panels|Trailer frame|Window guards|Carport|Tables|Balcony rail|Machine stand|Sliding gate
study-in-line = line { $line }: { $cause }
study-not-utf8 = it is not text in UTF-8
study-no-orders = the file holds no orders
study-choices = Other ways to cut this job
study-ask-caps = How many remnants?
study-ask-patterns = Fewer saw settings?
study-ask-compare = Compare methods
study-ask-experiments = The paper's experiments
study-ask-book = Plan in order
study-ask-keeping = What is worth keeping?
study-working = Working…
study-stopped-at-once = Stopped.
study-again = Run again
study-use = Use
study-in-use = In use
study-row-action = { $action }: { $row }
study-settings-taken = The job in the planner now has these settings.
study-chart = Chart of { $up } against { $across }. The table gives the same figures.
study-book-title = Compare ways to cut several jobs
study-book-intro = A study of the ticked jobs, in their order: what five ways of cutting them would buy, and how short a piece is worth keeping. Your real rack is not touched.
study-book-no-jobs = Tick two or more jobs above, or try the example.
study-book-example = Try the example
study-book-own = Back to my jobs
study-book-example-note = An example: twelve made-up jobs of a small metal shop, in two sizes of tube.
study-book-from-rack = Start from the remnants on my rack
study-book-unnamed = Unnamed job
study-book-earlier = Move { $name } earlier
study-book-later = Move { $name } later
study-of-material = { $material }: { $text }
