draw-new-bar = Barra nueva de { $length }
draw-named-new-bar = Barra nueva de { $length } ({ $label })
draw-rack-bar = Retal de { $length }
draw-named-rack-bar = Retal { $label } de { $length }
draw-nothing-left = No sobra nada
draw-keep = Guardar { $length }
draw-scrap = Desecho: { $length }
draw-remnant-word = retal
draw-scrap-word = desecho
draw-finished = acabada a { $length }
draw-compound = compuesto
draw-more-pieces = { $count ->
    [one] y 1 pieza más
   *[other] y { $count } piezas más
}
summary-uncut-part = Sin cortar: { $count } × { $length } { $name }: { $reason }
summary-buy-nothing = Nada que comprar
summary-buy = Comprar { $bars }
summary-and = { $first } + { $second }
summary-bars = { $count } × { $length }
summary-buy-bars = Comprar { $count } barras
summary-use-remnants = { $count ->
    [one] usar 1 retal
   *[other] usar { $count } retales
}
summary-cost = coste { $cost }
summary-used = material usado { $cost }
summary-shares = { $parts } % piezas, { $scrap } % desecho
summary-shares-rack = { $count ->
    [one] { $parts } % piezas, { $rack } % al estante en 1 retal, { $scrap } % desecho
   *[other] { $parts } % piezas, { $rack } % al estante en { $count } retales, { $scrap } % desecho
}
summary-pieces = { $count ->
    [one] 1 pieza
   *[other] { $count } piezas
}
summary-sets = { $pieces } en { $sets } juegos
summary-cuts = { $count ->
    [one] 1 corte
   *[other] { $count } cortes
}
summary-weight = { $bought } comprados, { $parts } en piezas
summary-cutting = corte { $cost }
summary-total = total { $cost }
summary-uncut = { $count ->
    [one] 1 pieza sin cortar
   *[other] { $count } piezas sin cortar
}
summary-proven = óptimo demostrado
summary-not-proven = el mejor hallado, sin demostrar
cli-warning = aviso: { $text }
cli-error = error: { $text }
cli-cannot-read = no se puede leer { $file }: { $cause }
cli-cannot-write = no se puede escribir { $file }: { $cause }
cli-progress = barras { $count } · desecho { $scrap } % · brecha { $gap } % · Ctrl-C conserva este plan · { $material }
cli-remark = nota: { $text }
cli-in-file = { $file }: { $cause }
cli-with-flag = { $text } (véase { $flag })
cli-bad-rows = { $text } (--skip-bad-rows continúa sin esas filas)
cli-no-stock = la lista no tiene existencias; indique una longitud de barra, como en --stock 6000
cli-remnant-material = el trabajo tiene varios materiales; indique el del retal, como en --remnant IPE200=1850
cli-slip = { $flag }: ¿quiso decir { $meant }? Escriba la unidad: { $meant } o { $typed }
cli-bundle = un paquete es un número entero de barras mayor que cero
cli-no-such-material = ninguna pieza es del material «{ $material }»
cli-worth-point = escriba cada punto como LONGITUD:VALOR, como en 300:0,6000:5900
cli-statistics = { $material }: { $seconds } s, trabajo { $work }, nodos { $nodes }, rondas de generación { $rounds }, columnas { $columns }, descensos { $dives }, vecindarios { $neighbourhoods }, mejoras { $improvements }
cli-no-material = (sin material)
splice-lap-too-long = ninguna barra admite un solape de { $lap }: el tramo más largo es de { $longest }
splice-too-short = no se puede empalmar con tramos de { $shortest } como mínimo y { $longest } como máximo
cli-workbook-to-terminal = aquí no se puede mostrar un libro; indique un archivo con --output
cli-output-is-input = la salida reemplazaría la entrada, { $file }
export-workbook-failed = no se pudo escribir el libro: { $cause }
sheet-title = Plan de corte
sheet-buy = Por comprar
sheet-fetch = Por sacar del estante
sheet-kerf = ancho de corte { $length }
sheet-depth = fondo { $length }
sheet-allowance = sobremedida { $length }
sheet-bundle = paquetes de { $count }
sheet-passes = { $count ->
    [one] 1 pasada
   *[other] { $count } pasadas
}
sheet-passes-of = { $passes } de { $bars }
sheet-passes-short = { $passes } de { $bars } y 1 de { $rest }
sheet-settings = { $count ->
    [one] 1 ajuste de sierra (cota inferior: { $bound })
   *[other] { $count } ajustes de sierra (cota inferior: { $bound })
}
sheet-settings-fewest = { $count ->
    [one] 1 ajuste de sierra (el mínimo posible)
   *[other] { $count } ajustes de sierra (el mínimo posible)
}
sheet-open-stacks = piezas sin terminar a la vez: { $count } como máximo
sheet-pattern = { $count ->
    [one] Barra { $first } · { $bar }
   *[other] Barras { $first }–{ $last } · { $count } × { $bar }
}
sheet-scan = Escanee para abrir este plan
sheet-no-qr = Este trabajo es demasiado grande para un código QR.
sheet-mark = márquelo
sheet-positions = { $first }, y luego cada { $step } hasta { $last }
column-with-unit = { $heading } ({ $unit })
column-done = Hecho
column-part = Pieza
column-cut-length = Por cortar
column-finished = Acabada
column-with-allowance = Con sobremedida
column-turn = Giro
column-weight = Peso
column-bought = Comprado
column-cuts = Cortes
column-cutting = Corte
column-used = Material usado
column-material = Material
column-label = Nombre
column-length = Longitud
column-quantity = Cantidad
column-start-angle = Ángulo inicial
column-end-angle = Ángulo final
column-price = Precio
column-total = Total
column-remnant = Retal
column-pattern = Patrón
column-bars = Barras
column-per-bar = Por barra
column-bar-length = Longitud de barra
column-source = Origen
column-leftover = Sobrante
column-new-bars = Barras nuevas
column-from-rack = Del estante
column-cost = Coste
column-scrap = Desecho
column-scrap-percent = Desecho %
column-new-remnants = Retales por guardar
column-uncut = Sin cortar
column-status = Plan
column-action = Qué hacer
column-code = Código
column-place = Ubicación
table-summary = Resumen
table-purchases = Compras
table-cuts = Cortes
table-remnants = Retales
table-parts = Piezas
table-stock = Existencias
table-uncut = Sin cortar: { $reason }
table-fetch = Sacar
table-keep = Guardar
labels-a4-21 = A4, 21 de 63,5 × 38,1 mm (Avery L7160)
labels-a4-14 = A4, 14 de 99,1 × 38,1 mm (Avery L7163)
labels-letter-30 = Carta, 30 de 2⅝" × 1" (Avery 5160)
labels-letter-10 = Carta, 10 de 4" × 2" (Avery 5163)
labels-roll-62 = Rollo, 62 × 29 mm
labels-roll-89 = Rollo, 89 × 36 mm
labels-bar = Barra { $number }
labels-ordinal = { $number } de { $of }
labels-none = el plan no corta nada, así que no hay etiquetas
labels-past-limit = { $count } etiquetas superan el límite de 10 000
export-print = Imprimir
export-sheet = Hoja de corte
export-labels = Etiquetas…
export-download = Descargar
export-xlsx = Libro (xlsx)
export-csv = Cortes (CSV)
export-svg = Dibujo (SVG)
export-html = Hoja de corte (HTML)
export-job = Trabajo (JSON)
export-plan = Plan (JSON)
export-job-file = trabajo
export-plan-file = plan
export-failed = No se escribió nada: { $cause }
export-labels-title = Etiquetas para piezas y retales
export-labels-paper = Papel
export-labels-used = Etiquetas ya usadas en la primera hoja
export-labels-hint = Imprima al 100 %, sin márgenes ni encabezados.
saw-open = Cortar en la sierra
saw-bar = Barra { $number } de { $of }
saw-progress = cortadas: { $cut } de { $all }
saw-keep = { $keep } y marcarlo { $code }
saw-back = Atrás
saw-next = Siguiente barra
saw-finish = Terminar
saw-tick-all = Marcar todas
saw-spoil = Pieza estropeada
saw-cancel = Cancelar
saw-which = Toque la pieza que se estropeó.
saw-confirm = Se cortará de nuevo, y lo que no esté marcado se vuelve a planificar.
saw-replan = Volver a planificar
saw-replan-one = Solo una estropeada
saw-replan-all = Las { $count } estropeadas
saw-replanning = Planificando lo que falta…
saw-replanned = { $count ->
    [one] Planificado de nuevo: lo que falta lleva 1 barra. Las hojas y etiquetas ya impresas dejan de valer.
   *[other] Planificado de nuevo: lo que falta lleva { $count } barras. Las hojas y etiquetas ya impresas dejan de valer.
}
saw-short-of-stock = Las existencias no alcanzan para todas las piezas; el plan indica las que quedan sin cortar.
saw-not-saved = Este navegador no guarda las marcas: se perderían al recargar.
saw-finished = Todas las barras están cortadas
saw-finished-hint = Cada barra se registró al terminarla, así que el estante está al día.
table-reversed = queda invertida
table-rolled = queda cara abajo
table-reversed-and-rolled = queda invertida y cara abajo
summary-proven-incomplete = ningún plan corta más
summary-list = { $first }; { $second }
summary-unpriced = { $sum } sin { $names } (sin precio)
summary-more-unpriced = { $sum } sin { $names } y { $count } más (sin precio)
saw-ticks-cleared = Se quitaron las marcas de corte y los retales quedan como antes.
column-kerf = Kerf
