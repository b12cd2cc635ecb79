## A part's ends
ends-column = Enden
ends-hint = Wählen Sie die Form eines Teils unter Enden.
ends-title = Enden von „{ $name }“
ends-title-row = Enden des Teils in Zeile { $row }
ends-shape = Form
ends-square = Gerade
ends-frame = Rahmen
ends-parallel = Parallele Enden
ends-one = Eine Gehrung
ends-front = Vorderkante
ends-first = Linkes Ende
ends-second = Rechtes Ende
ends-long-front = Spitze vorn
ends-long-back = Spitze hinten
ends-degrees = ° vom geraden Schnitt
ends-compound = Schifterschnitt: Das Teil behält seine volle Länge
ends-spread = Für alle { $count } Teile dieses Materials übernehmen
ends-done = Fertig

## A material's mitres
mitres-title = Gehrungen
mitres-unanswered = ohne Tiefe mit geraden Schnitten geplant
mitres-depth = Tiefe des Profils
mitres-depth-hint = Von der Vorder- zur Hinterkante, wie es auf der Säge liegt.
mitres-from-name = { $depth } übernehmen, wie der Name nahelegt
mitres-as-before = { $depth } übernehmen, wie beim letzten Mal
mitres-turn = Darf ein Stück gedreht werden?
mitres-turn-none = Nie
mitres-turn-none-hint = Fensterprofile, Zierleisten
mitres-turn-flat = Enden tauschen
mitres-turn-flat-hint = Dieselbe Seite bleibt oben
mitres-turn-any = Beliebig
mitres-turn-any-hint = Rohr, Flachstahl, Kantholz

## Splicing
splice-offer = Ein Teil, das länger als jede Stange ist, lässt sich aus Abschnitten stoßen.
splice-open = Stoßen…
splice-title = Lange Teile stoßen
splice-about = Jedes Teil, das in keine neue Stange passt, wird in möglichst wenige Abschnitte geteilt. Überlappung 0 ist ein Stumpfstoß.
splice-lap = Überlappung je Stoß ({ $unit })
splice-shortest = Kürzester Abschnitt ({ $unit }); wenn leer, die doppelte Überlappung
splice-apply = Durch Abschnitte ersetzen
splice-done = Die langen Teile sind jetzt Abschnitte.

## How to cut a bar
steps-by = An der Säge messen
steps-by-pieces = Jedes Stück für sich
steps-by-marks = Anrisse ab Stangenende
steps-lay = Stange mit der Sichtseite nach oben legen, die Vorderkante auf der fernen Seite. Von links sägen und nie wenden.
steps-depth = Von der nahen zur fernen Kante muss sie { $depth } messen.
steps-square-remnant = Ist das linke Ende schräg, an der kurzen Ecke gerade schneiden.
steps-trim = Zuerst das Ende gerade anschneiden: { $length } samt Schnittbreite.
steps-trim-mitre = Zuerst das linke Ende sägen: { $end }, { $length } vom Ende.
steps-first-mitre = Zuerst das linke Ende sägen: { $end }, ganz am Ende.
steps-long-points = Jede Länge gilt von Spitze zu Spitze, längs der Stange gemessen.
steps-mark-first = Alles anreißen, bevor ein Stück abgesägt wird. Längs der Stange messen, ab der Spitze des linken Endes.
steps-square = gerade
steps-far = { $angle }, Spitze an der fernen Kante
steps-near = { $angle }, Spitze an der nahen Kante
steps-far-brief = { $angle } fern
steps-near-brief = { $angle } nah
steps-left-is-cut = Linkes Ende, schon gesägt: { $end }
steps-left = Linkes Ende: { $end }. So wenig wie möglich abnehmen
steps-right = Rechtes Ende: { $end }
steps-mark = Anriss bei { $mark }; Blatt rechts vom Anriss
steps-left-mark = Linkes Ende: { $end }, bei { $mark }; Blatt links vom Anriss
steps-right-mark = Rechtes Ende: { $end }, bei { $mark }; Blatt rechts vom Anriss
sheet-how-square = Jedes Stück ab dem frisch gesägten Ende messen; das Blatt bleibt außerhalb des Stücks.
sheet-how-square-marks = Die Anrisse berücksichtigen die Schnittbreiten: Das Blatt steht jeweils rechts davon.
sheet-how-edges = Winkel zählen ab dem geraden Schnitt. „Fern“ und „nah“ nennen die Kante mit der Spitze; die ferne Kante ist in jeder Zeichnung oben.
sheet-how-ends = Ein linkes Ende nur sägen, wenn der vorige Schnitt es nicht schon so hinterlässt, und so wenig wie möglich abnehmen.
sheet-how-marks = Jeder Anriss liegt auf der genannten Kante, an der Spitze. Das Blatt steht links vom linken und rechts vom rechten Anriss. Ohne linken Anriss gilt der vorige Schnitt.
column-left-mark = Anriss links
column-right-mark = Anriss rechts
column-note = Hinweis
ends-measure = Von oben gesehen, die Vorderkante auf der fernen Seite. Die Länge gilt von Spitze zu Spitze.
