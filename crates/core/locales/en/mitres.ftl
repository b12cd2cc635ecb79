## A part's ends
ends-column = Ends
ends-hint = Pick a part's shape under Ends.
ends-title = Ends of “{ $name }”
ends-title-row = Ends of the part in row { $row }
ends-shape = Shape
ends-square = Square
ends-frame = Frame side
ends-parallel = Parallel ends
ends-one = One mitre
ends-front = front edge
ends-first = Left end
ends-second = Right end
ends-long-front = Long at the front
ends-long-back = Long at the back
ends-degrees = ° from square
ends-compound = Compound cut: the part keeps its full length
ends-spread = Use for all { $count } parts of this material
ends-done = Done

## A material's mitres
mitres-title = Mitres
mitres-unanswered = planned as square until it has a depth
mitres-depth = Depth of the section
mitres-depth-hint = From front edge to back edge, as it lies on the saw.
mitres-from-name = Use { $depth }, as its name suggests
mitres-as-before = Use { $depth }, as last time
mitres-turn = May a piece be turned?
mitres-turn-none = Never
mitres-turn-none-hint = Window profiles, mouldings
mitres-turn-flat = End for end
mitres-turn-flat-hint = The same face stays up
mitres-turn-any = Any way
mitres-turn-any-hint = Tube, flat bar, plain timber

## Splicing
splice-offer = A part that is longer than every bar can be joined from segments.
splice-open = Splice…
splice-title = Splice the long parts
splice-about = Each part that no new bar holds becomes the fewest segments that make it up. A lap of 0 is a butt joint.
splice-lap = Lap at each joint ({ $unit })
splice-shortest = Shortest segment ({ $unit }); twice the lap if empty
splice-apply = Replace with segments
splice-done = The long parts are now segments.

## How to cut a bar
steps-by = Measure at the saw
steps-by-pieces = Each piece by itself
steps-by-marks = Marks from the bar's end
steps-lay = Lay the bar face up, with its front edge on the far side. Cut from the left, and never turn it.
steps-depth = It must measure { $depth } from the near edge to the far edge.
steps-square-remnant = If its left end is slanted, square it at the short point.
steps-trim = First square the end, taking off { $length } with the kerf.
steps-trim-mitre = First cut the left end: { $end }, { $length } from the end.
steps-first-mitre = First cut the left end: { $end }, at the very end.
steps-long-points = Each length is between the long points, measured along the bar.
steps-mark-first = Make all the marks before you cut a piece off. Measure along the bar, from the tip of its left end.
steps-square = square
steps-far = { $angle }, long point on the far edge
steps-near = { $angle }, long point on the near edge
steps-far-brief = { $angle } far
steps-near-brief = { $angle } near
steps-left-is-cut = Left end, cut already: { $end }
steps-left = Left end: { $end }. Take off as little as you can
steps-right = Right end: { $end }
steps-mark = Mark at { $mark }; blade right of the mark
steps-left-mark = Left end: { $end }, at { $mark }; blade left of the mark
steps-right-mark = Right end: { $end }, at { $mark }; blade right of the mark
sheet-how-square = Measure each piece from the freshly cut end, and keep the blade outside it.
sheet-how-square-marks = The marks allow for the kerfs: the blade goes right of each.
sheet-how-edges = Angles are from square. “Far” and “near” name the edge that has an end's long point; the far edge is at the top of each drawing.
sheet-how-ends = Cut a left end only if the cut before has not left it so, and take off as little as you can.
sheet-how-marks = Each mark is at a long point, on the edge named. The blade goes left of a left mark and right of a right mark. With no left mark, the cut before serves.
column-left-mark = Left mark
column-right-mark = Right mark
column-note = Note
ends-measure = Seen from above, with the front edge away from you. The length is between the long points.
