role-ignored = Ignore
role-length = Length
role-quantity = Quantity
role-label = Name
role-material = Material
role-size = Section size
role-start-angle = Start angle
role-end-angle = End angle
role-compound = Compound cut
role-unit = Unit
role-total-length = Total length
role-price = Price
role-kind = Part, bar or remnant
role-place = Place
role-batch = Batch
role-inches = Inches after the feet
role-enabled = Switched on
import-in-row = Row { $row }: { $cause }
import-in-sheet = Sheet “{ $sheet }”, { $cause }
import-more-notes = and { $count } more
import-empty = the list is empty
import-no-parts = no parts were found
import-no-stock = no bars were found
import-not-a-list = this is not a cut list that Retalho reads; save it as CSV, xlsx, xls or ods
import-damaged = the file is damaged; open it in a spreadsheet and save it again
import-password = the file has a password; save a copy without one
import-unpacks-past-limit = unpacked, the file is past the limit of 20 MB
import-columns-past-limit = there are more columns than the limit of 256
import-reader-stopped = the reader stopped, so the file is probably damaged; open it in a spreadsheet and save it again. If other files fail too, reload the page
import-unknown-encoding = the encoding “{ $name }” is unknown
import-encoding-guessed = the text is not UTF-8 and was read as { $name }
import-stray-bytes = some letters are not valid { $name }; check the names
import-no-such-sheet = there is no sheet “{ $sheet }”; the sheets are { $known }
import-other-sheets = the sheet “{ $sheet }” was read, but not { $others }
import-no-such-column = there is no column “{ $column }”
import-no-length-column = no column of “{ $text }” is known to be the length
import-column-guessed = the column “{ $column }” was taken as: { $role }
import-list = { $first }, { $second }
import-unit-guessed = bare numbers, such as “{ $text }”, were given the unit “{ $unit }”
import-angle-unreadable = “{ $text }” is not an angle
import-one-angle = the one angle, { $text }, was put on one end only
import-title = left out as a title: { $text }
import-above-header = left out, since it is above the header: { $text }
import-repeated-header = left out as a repeated header
import-comment = left out as a comment: { $text }
import-unknown-key = left out, since its key is unknown: { $text }
import-total = left out as a total: { $text }
import-no-length = left out, since it has no length: { $text }
import-none-wanted = left out, since its quantity is 0: { $text }
import-group = taken as the material of the rows below: { $text }
import-extra-cells = it has more cells than the table has columns; a separator inside a number needs quotes: { $text }
import-total-not-whole = the total length “{ $text }” is not a whole number of pieces
import-line-unreadable = “{ $text }” is not a quantity and a length; write it like 4 x 1200
import-either = “{ $text }” was read as { $count } of length { $length }
import-in-file = { $file }: { $cause }
import-files-past-limit = there are more files than the limit of 20,000
import-entry-damaged = it is damaged, or packed in an unusual way; make the zip again
import-model = this is a model in { $format }, not a cut list; export its parts list as CSV or xlsx, or its parts as DSTV
import-drawing = this is a drawing in { $format }, not a cut list; export its parts table as CSV or xlsx
import-pdf = this is a PDF, not a cut list; export the list as CSV or xlsx, or copy its table and paste it
import-job-among-lists = this is a whole job; open it on its own
import-file-is-stock = read as bars, because of its name
import-settings-differ = its kerf or trims differ from an earlier file's, which were kept
import-beside-dstv = left out, since it is not DSTV as the files beside it are
import-hidden-rows = { $count ->
    [one] 1 hidden row was left out
   *[other] { $count } hidden rows were left out
}
import-hidden-sheets = { $count ->
    [one] 1 hidden sheet was left out: { $names }
   *[other] { $count } hidden sheets were left out: { $names }
}
import-formula = a formula was never calculated, so it has no value; open the file in a spreadsheet and save it
import-other-table = left out as a table with no length of a piece: { $text }
import-direction-unread = “{ $column }” was not read; check which way the ends lean before you let them nest
import-mark-assumed = “{ $text }” in row { $row } was read with “{ $mark }” as the decimal mark
import-empty-slot = left out as an unused row of a form
import-switched-off = left out, since it is switched off: { $text }
import-other-unit = left out, since its unit is not one of length: { $text }
import-fastener = left out as a fastener or other hardware: { $text }
import-aside = left out, since it seems to be no part: { $text }
import-length-among-words = the length in “{ $text }” was taken to be { $length }
import-line-total = the parts of “{ $text }” don't add up to its total, { $total }
import-angle-unknown = an angle is “?”, so that end is cut square: { $text }
import-parts-only = this file holds parts, not bars
import-plate = left out as a plate: { $text }
import-compound = “{ $text }” has a compound cut, so it keeps its full length and never nests
import-other-plane = “{ $text }” is cut across its width, and others of its material across their height, so it keeps its full length and never nests
import-dstv-no-start = this DSTV file doesn't start with the line “ST”
import-dstv-short = this DSTV file ends before its header does
import-dstv-several = this DSTV file holds several parts; export one file for each
import-dstv-code = “{ $text }” is no DSTV code of a section; a line of the header may be missing
import-kiss-short = this KISS line ends before its length: { $text }
import-bvbs-no-bar = left out as mesh, or another shape that is no single bar: { $text }
import-bvbs-line = this is no BVBS line: { $text }
import-bvbs-no-checksum = the line has no checksum, so it may be cut short
import-bvbs-checksum = the checksum is “{ $stated }” but should be { $sum }, so the line was changed or damaged
import-count-among-words = the quantity in “{ $text }” was taken to be { $count }
import-files = { $count ->
    [one] 1 file
   *[other] { $count } files
}
import-take-hidden = Take in hidden rows and sheets
import-take-plates = Take in plates, as flat bar
import-forget = Forget that
import-open-file = Open a file…
import-pasted = Pasted list
import-reading = Reading…
import-refused = Nothing was imported: { $cause }.
import-cannot-open = the file could not be opened
import-job-is-no-rack = This is a job, not a list of remnants.
import-opened = Job opened.
import-added = Imported { $contents }.
import-parts = { $count ->
    [one] { $pieces } in 1 row
   *[other] { $pieces } in { $count } rows
}
import-pieces = { $count ->
    [one] 1 piece
   *[other] { $count } pieces
}
import-stock-rows = { $count ->
    [one] 1 row of stock
   *[other] { $count } rows of stock
}
import-remnants = { $count ->
    [one] 1 remnant
   *[other] { $count } remnants
}
import-sheet = Sheet
import-unit = Lengths are in
import-decimal = Decimal mark
import-decimal-open = Automatic
import-decimal-point = Point: 1,234.5
import-decimal-comma = Comma: 1.234,5
import-square = A square end is
import-encoding = Encoding
import-column = Column { $column }
import-notes = Notes on the list
import-fault = Error
import-warning = Check
import-remark = Note
import-to-mend = { $count ->
    [one] 1 row with an error will be marked in the table, to mend there.
   *[other] { $count } rows with errors will be marked in the table, to mend there.
}
import-left-out = { $count ->
    [one] 1 row with an error will be left out.
   *[other] { $count } rows with errors will be left out.
}
import-replace = Replace the table
import-add = Add
cli-remnant-unused = not used, since no part is of its material, “{ $material }”
cli-remnant-unnamed = not used, since it names no material and the job has several
role-field = Keep as a field
role-multiplier = Multiplies the quantity
role-label-and-material = Name and material
import-no-material = left out, since it has no material: { $text }
import-outcome = { $materials }, { $pieces }, { $length } in all
import-materials = { $count ->
    [one] 1 material
   *[other] { $count } materials
}
import-accepted = { $question } Taken: { $answer }
import-corrected = Read as you set it.
import-left-out-by-you = left out, as you said
import-length-outranks = the lengths were taken from “{ $column }”, and not from “{ $rival }”
import-multiplied = “{ $quantity }” was multiplied by “{ $column }”
import-prices-left-out = the prices under “{ $column }” were not kept, since a part's fields travel with its plan
import-same-part = read as more of the part above, whose length it shares
import-foot-sum = the rows above add up to { $sum } pieces, so some are missing or misread
import-shaped-end = an angled end of “{ $text }” is no one straight cut, so it keeps its full length and never nests; cut it to its drawing
import-centre-lines = bent bars are cut to their centre lines, which are shorter than the lengths that the file states
import-unknown-bends = left out, since its bends can't be worked out: { $text }
import-stated-lengths = Cut bent bars to the lengths that the file states
import-take-back = Take it in
import-all-sheets = All sheets
import-likely = likely
import-accept = Take the likely answer to this and the rest
import-answer-first = Answer the question above first.
import-by-material = Pieces by material
import-lengths = { $shortest } to { $longest }

## Questions, and their answers
ask-which-length = Which column holds the length to cut?
ask-which-quantity = Which column says how many?
ask-what-column = What does the column “{ $column }” hold ({ $cells })?
ask-which-sheet = Which sheet holds the list?
ask-which-unit = What unit are lengths such as “{ $text }” in?
ask-which-number = Which number is “{ $text }”?
ask-comma = Is “{ $text }” one number or two?
ask-square = Which angle is a square end in this list?
ask-line = Does “{ $text }” mean { $count } of length { $length }?
ask-length-among-words = Is { $length } the length in “{ $text }”?
ask-blank-quantity = Is a row with no quantity, such as “{ $text }”, one piece?
ask-bracketed-count = Does “{ $text }” mean { $count } pieces?
ask-title-count = Are the rows under “{ $text }” to be cut { $count } times over?
ask-title-or-part = Is “{ $text }” a part, though it stands above the header?
ask-total-or-part = Is “{ $text }” a part, and not a total?
ask-merged-length = Is “{ $text }” a part of its own, though it shares its length with the row above?
ask-repeated-material = Does an empty cell under “{ $column }” repeat the one above?
ask-unnamed-row = Are rows with no material, such as “{ $text }”, parts to cut?
ask-alike-materials = Are “{ $first }” and “{ $second }” cut from the same bars?
ask-quantities = “{ $total }” is not the length times “{ $column }”. Are the quantities right all the same?
ask-foot-sum = The rows above “{ $text }” add up to { $sum } pieces. Are they all there?
ask-file-twice = Another file gives the part “{ $text }” too. Is this one to be cut as well?
ask-flat-bar = Are long, narrow plates, such as “{ $text }”, cut from flat bar?
ask-unknown-bends = The bends of “{ $text }” can't be worked out. Are such bars cut to their stated length, here { $length } mm?
answer-yes = Yes
answer-no = No
answer-keep = Yes, cut it
answer-leave-out = No, leave it out
answer-column = “{ $column }” ({ $cells })
answer-other = Nothing that bears on the cutting
answer-sheet = “{ $name }”
answer-all-sheets = All { $count } together
answer-number = { $number }
answer-one-number = One length, with decimals
answer-two-numbers = A length and a quantity
cli-answer = { "  " }{ $flag }  { $answer } → { $outcome }
cli-question = answer with one of these flags, or take the first with --accept
cli-question-aside = take the first answer with --accept, or save a plain list with “retalho import --as { $kind } --format csv” and one of these flags
ask-sawn = Is “{ $material }” ({ $pieces }) cut from bars? If it is bought to length or cut from a sheet, it is left out.
import-not-sawn = left out, as you said: “{ $material }” ({ $pieces })
ask-plates = Are plates such as “{ $material }” cut from flat bar? If not, they are left out.
import-as-before = this list was read as you set the last one like it
ask-as-before = Is this list to be read as you set the last one like it? Its longest piece would be { $longest }.
ask-sheet-material = Is each sheet, such as “{ $name }”, a material of its own?
ask-short-part = Is “{ $text }” really under 10 mm long? If not, leave it out, or write its unit in the list.
import-unlimited = any number
ask-pairs = Is each pair in “{ $text }” two pieces?
role-more-quantity = Adds to the quantity
answer-both = Both, added together
