role-ignored = Ignorar
role-length = Longitud
role-quantity = Cantidad
role-label = Nombre
role-material = Material
role-size = Medida de la sección
role-start-angle = Ángulo inicial
role-end-angle = Ángulo final
role-compound = Corte compuesto
role-unit = Unidad
role-total-length = Longitud total
role-price = Precio
role-kind = Pieza, barra o retal
role-place = Ubicación
role-batch = Lote
role-inches = Pulgadas tras los pies
role-enabled = Activo
import-in-row = Fila { $row }: { $cause }
import-in-sheet = Hoja «{ $sheet }», { $cause }
import-more-notes = y { $count } más
import-empty = la lista está vacía
import-no-parts = no se encontraron piezas
import-no-stock = no se encontraron barras
import-not-a-list = no es una lista de corte que Retalho sepa leer; guárdela como CSV, xlsx, xls u ods
import-damaged = el archivo está dañado; ábralo en una hoja de cálculo y guárdelo de nuevo
import-password = el archivo tiene contraseña; guarde una copia sin ella
import-unpacks-past-limit = descomprimido, el archivo supera el límite de 20 MB
import-columns-past-limit = hay más columnas que el límite de 256
import-reader-stopped = la lectura se detuvo, así que el archivo debe de estar dañado; ábralo en una hoja de cálculo y guárdelo de nuevo. Si otros archivos también fallan, recargue la página
import-unknown-encoding = la codificación «{ $name }» es desconocida
import-encoding-guessed = el texto no es UTF-8 y se leyó como { $name }
import-stray-bytes = algunas letras no son válidas en { $name }; revise los nombres
import-no-such-sheet = no existe la hoja «{ $sheet }»; las hojas son { $known }
import-other-sheets = se leyó la hoja «{ $sheet }», pero no { $others }
import-no-such-column = no existe la columna «{ $column }»
import-no-length-column = ninguna columna de «{ $text }» se reconoce como la longitud
import-column-guessed = la columna «{ $column }» se tomó como: { $role }
import-list = { $first }, { $second }
import-unit-guessed = a los números sin unidad, como «{ $text }», se les dio la unidad «{ $unit }»
import-angle-unreadable = «{ $text }» no es un ángulo
import-one-angle = el único ángulo, { $text }, se puso en un solo extremo
import-title = omitida por ser un título: { $text }
import-above-header = omitida por estar sobre el encabezado: { $text }
import-repeated-header = omitida por ser un encabezado repetido
import-comment = omitida por ser un comentario: { $text }
import-unknown-key = omitida porque su clave es desconocida: { $text }
import-total = omitida por ser un total: { $text }
import-no-length = omitida porque no tiene longitud: { $text }
import-none-wanted = omitida porque su cantidad es 0: { $text }
import-group = tomada como el material de las filas siguientes: { $text }
import-extra-cells = tiene más celdas que columnas la tabla; un separador dentro de un número necesita comillas: { $text }
import-total-not-whole = la longitud total «{ $text }» no da un número entero de piezas
import-line-unreadable = «{ $text }» no es una cantidad y una longitud; escríbalo como 4 x 1200
import-either = «{ $text }» se leyó como { $count } de longitud { $length }
import-in-file = { $file }: { $cause }
import-files-past-limit = hay más archivos que el límite de 20 000
import-entry-damaged = está dañado, o comprimido de forma inusual; cree el zip de nuevo
import-model = es un modelo en { $format }, no una lista de corte; exporte su lista de piezas como CSV o xlsx, o sus piezas como DSTV
import-drawing = es un plano en { $format }, no una lista de corte; exporte su tabla de piezas como CSV o xlsx
import-pdf = es un PDF, no una lista de corte; exporte la lista como CSV o xlsx, o copie su tabla y péguela
import-job-among-lists = es un trabajo completo; ábralo por separado
import-file-is-stock = leído como barras, por su nombre
import-settings-differ = su ancho de corte o sus despuntes difieren de los de un archivo anterior, que se conservaron
import-beside-dstv = omitido porque no es DSTV, como los archivos que lo acompañan
import-hidden-rows = { $count ->
    [one] se omitió 1 fila oculta
   *[other] se omitieron { $count } filas ocultas
}
import-hidden-sheets = { $count ->
    [one] se omitió 1 hoja oculta: { $names }
   *[other] se omitieron { $count } hojas ocultas: { $names }
}
import-formula = una fórmula nunca se calculó, así que no tiene valor; abra el archivo en una hoja de cálculo y guárdelo
import-other-table = omitida por ser una tabla sin longitud de pieza: { $text }
import-direction-unread = «{ $column }» no se leyó; compruebe hacia dónde se inclinan los extremos antes de dejar que se encajen
import-mark-assumed = «{ $text }», en la fila { $row }, se leyó con «{ $mark }» como separador decimal
import-empty-slot = omitida por ser una fila sin usar de un formulario
import-switched-off = omitida porque está desactivada: { $text }
import-other-unit = omitida porque su unidad no es de longitud: { $text }
import-fastener = omitida por ser tornillería u otro herraje: { $text }
import-aside = omitida porque no parece una pieza: { $text }
import-length-among-words = la longitud de «{ $text }» se tomó como { $length }
import-line-total = las piezas de «{ $text }» no suman su total, { $total }
import-angle-unknown = un ángulo es «?», así que ese extremo se corta recto: { $text }
import-parts-only = este archivo contiene piezas, no barras
import-plate = omitida por ser una chapa: { $text }
import-compound = «{ $text }» tiene un corte compuesto, así que conserva toda su longitud y nunca se encaja
import-other-plane = «{ $text }» se corta a lo ancho, y otras de su material a lo alto, así que conserva toda su longitud y nunca se encaja
import-dstv-no-start = este archivo DSTV no empieza con la línea «ST»
import-dstv-short = este archivo DSTV termina antes que su cabecera
import-dstv-several = este archivo DSTV contiene varias piezas; exporte un archivo por pieza
import-dstv-code = «{ $text }» no es un código DSTV de perfil; puede faltar una línea de la cabecera
import-kiss-short = esta línea KISS termina antes de su longitud: { $text }
import-bvbs-no-bar = omitida por ser malla u otra forma que no es una sola barra: { $text }
import-bvbs-line = no es una línea BVBS: { $text }
import-bvbs-no-checksum = la línea no tiene suma de control, así que puede estar incompleta
import-bvbs-checksum = la suma de control es «{ $stated }» y debería ser { $sum }, así que la línea se modificó o se dañó
import-count-among-words = la cantidad de «{ $text }» se tomó como { $count }
import-files = { $count ->
    [one] 1 archivo
   *[other] { $count } archivos
}
import-take-hidden = Incluir filas y hojas ocultas
import-take-plates = Incluir las chapas, como pletina
import-forget = Olvidarlo
import-open-file = Abrir un archivo…
import-pasted = Lista pegada
import-reading = Leyendo…
import-refused = No se importó nada: { $cause }.
import-cannot-open = no se pudo abrir el archivo
import-job-is-no-rack = Esto es un trabajo, no una lista de retales.
import-opened = Trabajo abierto.
import-added = Importado: { $contents }.
import-parts = { $count ->
    [one] { $pieces } en 1 fila
   *[other] { $pieces } en { $count } filas
}
import-pieces = { $count ->
    [one] 1 pieza
   *[other] { $count } piezas
}
import-stock-rows = { $count ->
    [one] 1 fila de existencias
   *[other] { $count } filas de existencias
}
import-remnants = { $count ->
    [one] 1 retal
   *[other] { $count } retales
}
import-sheet = Hoja
import-unit = Longitudes en
import-decimal = Separador decimal
import-decimal-open = Automático
import-decimal-point = Punto: 1,234.5
import-decimal-comma = Coma: 1.234,5
import-square = Un corte recto es
import-encoding = Codificación
import-column = Columna { $column }
import-notes = Notas sobre la lista
import-fault = Error
import-warning = Revisar
import-remark = Nota
import-to-mend = { $count ->
    [one] 1 fila con error quedará señalada en la tabla, para corregirla allí.
   *[other] { $count } filas con errores quedarán señaladas en la tabla, para corregirlas allí.
}
import-left-out = { $count ->
    [one] Se omitirá 1 fila con error.
   *[other] Se omitirán { $count } filas con errores.
}
import-replace = Reemplazar la tabla
import-add = Añadir
cli-remnant-unused = no se usa, porque ninguna pieza es de su material, «{ $material }»
cli-remnant-unnamed = no se usa, porque no indica material y el trabajo tiene varios
role-field = Guardar como campo
role-multiplier = Multiplica la cantidad
role-label-and-material = Nombre y material
import-no-material = omitida, porque no tiene material: { $text }
import-outcome = { $materials }, { $pieces }, { $length } en total
import-materials = { $count ->
    [one] 1 material
   *[other] { $count } materiales
}
import-accepted = { $question } Se tomó: { $answer }
import-corrected = Leída como usted la ajustó.
import-left-out-by-you = omitida, como indicó
import-length-outranks = las longitudes se tomaron de «{ $column }» y no de «{ $rival }»
import-multiplied = «{ $quantity }» se multiplicó por «{ $column }»
import-prices-left-out = los precios de «{ $column }» no se guardaron, porque los campos de una pieza viajan con su plan
import-same-part = leída como continuación de la pieza de arriba, cuya longitud comparte
import-foot-sum = las filas de arriba suman { $sum } piezas, así que faltan algunas o se leyeron mal
import-shaped-end = un extremo en ángulo de «{ $text }» no es un solo corte recto, así que conserva toda su longitud y nunca se encaja; córtela según su plano
import-centre-lines = las barras dobladas se cortan por su eje, que es más corto que la longitud que da el archivo
import-unknown-bends = omitida, porque no se pueden calcular sus dobleces: { $text }
import-stated-lengths = Cortar las barras dobladas a las longitudes del archivo
import-take-back = Incluirla
import-all-sheets = Todas las hojas
import-likely = probable
import-accept = Tomar la respuesta probable en esta y las demás
import-answer-first = Responda antes a la pregunta de arriba.
import-by-material = Piezas por material
import-lengths = de { $shortest } a { $longest }

## Questions, and their answers
ask-which-length = ¿Qué columna tiene la longitud de corte?
ask-which-quantity = ¿Qué columna dice cuántas son?
ask-what-column = ¿Qué contiene la columna «{ $column }» ({ $cells })?
ask-which-sheet = ¿Qué hoja tiene la lista?
ask-which-unit = ¿En qué unidad están las longitudes como «{ $text }»?
ask-which-number = ¿Qué número es «{ $text }»?
ask-comma = ¿«{ $text }» es un número o son dos?
ask-square = ¿Qué ángulo es un extremo recto en esta lista?
ask-line = ¿«{ $text }» significa { $count } de longitud { $length }?
ask-length-among-words = ¿Es { $length } la longitud en «{ $text }»?
ask-blank-quantity = ¿Una fila sin cantidad, como «{ $text }», es una pieza?
ask-bracketed-count = ¿«{ $text }» significa { $count } piezas?
ask-title-count = ¿Hay que cortar { $count } veces las filas bajo «{ $text }»?
ask-title-or-part = ¿Es «{ $text }» una pieza, aunque esté sobre el encabezado?
ask-total-or-part = ¿Es «{ $text }» una pieza, y no un total?
ask-merged-length = ¿Es «{ $text }» una pieza aparte, aunque comparta la longitud con la fila de arriba?
ask-repeated-material = ¿Una celda vacía bajo «{ $column }» repite la de arriba?
ask-unnamed-row = ¿Las filas sin material, como «{ $text }», son piezas que cortar?
ask-alike-materials = ¿«{ $first }» y «{ $second }» se cortan de las mismas barras?
ask-quantities = «{ $total }» no es la longitud por «{ $column }». ¿Son correctas las cantidades de todos modos?
ask-foot-sum = Las filas sobre «{ $text }» suman { $sum } piezas. ¿Están todas?
ask-file-twice = Otro archivo también da la pieza «{ $text }». ¿Hay que cortar esta además?
ask-flat-bar = ¿Las chapas largas y estrechas, como «{ $text }», se cortan de pletina?
ask-unknown-bends = No se pueden calcular los dobleces de «{ $text }». ¿Se cortan esas barras a su longitud indicada, aquí { $length } mm?
answer-yes = Sí
answer-no = No
answer-keep = Sí, cortarla
answer-leave-out = No, omitirla
answer-column = «{ $column }» ({ $cells })
answer-other = Nada que afecte al corte
answer-sheet = «{ $name }»
answer-all-sheets = Las { $count } juntas
answer-number = { $number }
answer-one-number = Una longitud, con decimales
answer-two-numbers = Una longitud y una cantidad
cli-answer = { "  " }{ $flag }  { $answer } → { $outcome }
cli-question = responda con una de estas opciones, o tome la primera con --accept
cli-question-aside = tome la primera respuesta con --accept, o guarde una lista simple con «retalho import --as { $kind } --format csv» y una de estas opciones
ask-sawn = ¿«{ $material }» ({ $pieces }) se corta de barras? Si se compra a medida o se corta de un tablero, se omite.
import-not-sawn = omitido, como indicó: «{ $material }» ({ $pieces })
ask-plates = ¿Las chapas como «{ $material }» se cortan de pletina? Si no, se omiten.
import-as-before = esta lista se leyó como ajustó la última parecida
ask-as-before = ¿Hay que leer esta lista como ajustó la última parecida? Su pieza más larga mediría { $longest }.
ask-sheet-material = ¿Cada hoja, como «{ $name }», es un material distinto?
ask-short-part = ¿De verdad «{ $text }» mide menos de 10 mm? Si no, omítala o escriba su unidad en la lista.
import-unlimited = sin límite
ask-pairs = ¿Cada par de «{ $text }» son dos piezas?
role-more-quantity = Se suma a la cantidad
answer-both = Las dos, sumadas
