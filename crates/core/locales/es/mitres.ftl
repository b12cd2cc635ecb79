## A part's ends
ends-column = Cortes
ends-hint = Elija la forma de cada pieza en Cortes.
ends-title = Extremos de «{ $name }»
ends-title-row = Extremos de la pieza de la fila { $row }
ends-shape = Forma
ends-square = Rectos
ends-frame = Lado de marco
ends-parallel = Extremos paralelos
ends-one = Un inglete
ends-front = canto delantero
ends-first = Extremo izquierdo
ends-second = Extremo derecho
ends-long-front = Punta delante
ends-long-back = Punta detrás
ends-degrees = ° desde el corte recto
ends-compound = Corte compuesto: la pieza conserva toda su longitud
ends-spread = Usar en las { $count } piezas de este material
ends-done = Listo

## A material's mitres
mitres-title = Ingletes
mitres-unanswered = se planifica con cortes rectos hasta que tenga un fondo
mitres-depth = Fondo del perfil
mitres-depth-hint = Del canto delantero al trasero, tal como se apoya en la sierra.
mitres-from-name = Usar { $depth }, como sugiere su nombre
mitres-as-before = Usar { $depth }, como la última vez
mitres-turn = ¿Se puede girar una pieza?
mitres-turn-none = Nunca
mitres-turn-none-hint = Perfiles de ventana, molduras
mitres-turn-flat = Invertir extremos
mitres-turn-flat-hint = La misma cara queda arriba
mitres-turn-any = De cualquier modo
mitres-turn-any-hint = Tubo, pletina, madera lisa

## Splicing
splice-offer = Una pieza más larga que todas las barras se puede formar empalmando tramos.
splice-open = Empalmar…
splice-title = Empalmar las piezas largas
splice-about = Cada pieza que no cabe en ninguna barra nueva se divide en el menor número de tramos. Un solape de 0 es una unión a tope.
splice-lap = Solape en cada unión ({ $unit })
splice-shortest = Tramo más corto ({ $unit }); si se deja vacío, el doble del solape
splice-apply = Reemplazar por tramos
splice-done = Las piezas largas son ahora tramos.

## How to cut a bar
steps-by = Medir en la sierra
steps-by-pieces = Cada pieza por separado
steps-by-marks = Marcas desde el extremo
steps-lay = Coloque la barra cara arriba, con el canto delantero en el lado lejano. Corte desde la izquierda y no la gire nunca.
steps-depth = Debe medir { $depth } del canto cercano al lejano.
steps-square-remnant = Si el extremo izquierdo está sesgado, escuádrelo por la punta corta.
steps-trim = Primero escuadre el extremo, quitando { $length } con el ancho de corte.
steps-trim-mitre = Primero corte el extremo izquierdo: { $end }, a { $length } del extremo.
steps-first-mitre = Primero corte el extremo izquierdo: { $end }, justo en el extremo.
steps-long-points = Cada longitud es entre las puntas largas, medida a lo largo de la barra.
steps-mark-first = Haga todas las marcas antes de cortar una pieza. Mida a lo largo de la barra, desde la punta de su extremo izquierdo.
steps-square = recto
steps-far = { $angle }, punta larga en el canto lejano
steps-near = { $angle }, punta larga en el canto cercano
steps-far-brief = { $angle } lejos
steps-near-brief = { $angle } cerca
steps-left-is-cut = Extremo izquierdo, ya cortado: { $end }
steps-left = Extremo izquierdo: { $end }. Quite lo menos posible
steps-right = Extremo derecho: { $end }
steps-mark = Marca en { $mark }; hoja a la derecha de la marca
steps-left-mark = Extremo izquierdo: { $end }, en { $mark }; hoja a la izquierda de la marca
steps-right-mark = Extremo derecho: { $end }, en { $mark }; hoja a la derecha de la marca
sheet-how-square = Mida cada pieza desde el extremo recién cortado y deje la hoja fuera de ella.
sheet-how-square-marks = Las marcas incluyen los anchos de corte: la hoja va a la derecha de cada una.
sheet-how-edges = Los ángulos se cuentan desde el corte recto. «Lejos» y «cerca» indican el canto que tiene la punta larga; el lejano está arriba en cada dibujo.
sheet-how-ends = Corte un extremo izquierdo solo si el corte anterior no lo dejó así, y quite lo menos posible.
sheet-how-marks = Cada marca va en el canto indicado, en la punta larga. La hoja va a la izquierda de una marca izquierda y a la derecha de una derecha. Sin marca izquierda, sirve el corte anterior.
column-left-mark = Marca izq.
column-right-mark = Marca der.
column-note = Nota
ends-measure = Vista desde arriba, con el canto delantero en el lado lejano. La longitud se mide entre las puntas largas.
