## The frame
page-tagline = Optimizador de cortes
page-views = Vistas
page-view-plan = Plan
page-view-rack = Retales
page-view-jobs = Trabajos
page-language = Idioma
page-language-failed = No se pudo cargar el idioma { $language }. Compruebe la conexión y elíjalo de nuevo.
page-close = Cerrar
page-dismiss = Descartar
page-undo = Deshacer
page-redo = Rehacer
page-guest = Este trabajo viene de un enlace. El suyo queda aparte, intacto.
page-guest-alone = Este trabajo viene de un enlace.
page-guest-keep = Hacerlo mi trabajo
page-guest-leave = Volver a mi trabajo
page-guest-kept = El trabajo del enlace es ahora suyo.
page-link-damaged = está dañado o incompleto
page-link-refused = No se puede abrir este enlace: { $cause }.
page-draft-unsaved = El almacenamiento de este navegador está lleno o bloqueado, así que este trabajo se perderá al cerrar la pestaña.
page-draft-save-file = Guardar el trabajo como archivo
page-draft-unreadable = Su último trabajo está dañado, o es de un Retalho posterior. Se deja como está y, hasta que lo descarte, lo nuevo solo dura lo que esta pestaña.
page-draft-download = Descargarlo
page-draft-discard = Descartarlo

## The job
page-job-name = Nombre del trabajo
page-job-untitled = Trabajo sin nombre
page-new = Nuevo
page-new-empty = Trabajo vacío
page-new-opened = Se empezó un trabajo vacío.
page-examples = Ejemplos
page-example-opened = El ejemplo reemplazó su trabajo.
page-example-gate = Portón de acero
page-example-gate-labels = Travesaño; Larguero; Travesaño central; Tornapunta; Poste; Barrote; Barrote corto
page-example-aircraft = Tubos de avión
page-example-aircraft-labels = Larguero; Diagonal lateral; Diagonal del piso; Montante; Travesaño; Bancada del motor; Riel del asiento; Riostra de cola
page-example-timber = Entramado de madera en pulgadas
page-example-timber-labels = Solera; Montante; Jamba; Alféizar; Montante corto; Cortafuego; Dintel; Cabio
page-parts = Piezas
page-pieces = { $count ->
    [one] 1 pieza
   *[other] { $count } piezas
}
page-pieces-in-sets = { $pieces } × { $sets } juegos
page-parts-hint = Escriba, o pegue desde una hoja de cálculo.
page-angles = Cortes en ángulo
page-show-fields = { $count ->
    [one] Mostrar 1 columna más
   *[other] Mostrar { $count } columnas más
}
page-hide-fields = { $count ->
    [one] Ocultar 1 columna
   *[other] Ocultar { $count } columnas
}
page-stock = Existencias
page-stock-hint = barras de las que cortar
page-column-length = Longitud
page-column-quantity = Cant.
page-column-label = Nombre
page-column-material = Material
page-column-price = Precio
page-column-remnant = Retal
page-column-own = Columna propia
page-part-cell = { $column }, fila { $row } de piezas
page-stock-cell = { $column }, fila { $row } de existencias
page-any-material = todos
page-remove = Quitar
page-remove-row = Quitar la fila { $row }
page-paste-refused = No se pegó nada: { $cause }.
page-angle-unreadable = «{ $text }» no es un ángulo; escriba los grados desde el corte recto, como 45 o 22,5
page-unit = Unidad
page-unit-question = ¿Qué hacer con las longitudes ya escritas?
page-unit-convert = Convertirlas: { $before } pasa a { $after }
page-unit-keep = Conservar los números: { $before } pasa a { $after }

## Settings
page-settings = Ajustes
page-more-settings = Más ajustes
page-in-setting = { $name }: { $cause }
page-kerf = Ancho de corte
page-kerf-hint = Lo que se lleva cada corte.
page-min-remnant = Retal mínimo que guardar
page-min-remnant-hint = Lo que sea más corto es desecho.
page-shortest-part = Usar la pieza más corta
page-shortest = pieza más corta
page-trim-start = Despunte inicial
page-trim-start-hint = Escuadra el extremo de una barra nueva, ancho de corte incluido.
page-trim-end = Longitud de mordaza
page-trim-end-hint = Lo que la sierra debe sujetar al final de cada barra.
page-goal = Objetivo
page-goal-cost = Gastar menos hoy
page-goal-value = Gastar menos en el año
page-goal-value-hint = Cuenta cada retal por lo que ahorrará en trabajos futuros.
page-goal-waste = Menor merma
page-cap = Retales nuevos deseados
page-cap-hint = Como máximo, por material. Los demás cuentan como merma.
page-no-cap = Sin límite
page-sets = Juegos
page-sets-hint = Multiplica la cantidad de cada pieza.
page-allowance = Sobremedida
page-allowance-hint = Se suma a cada pieza, para mecanizarla después.
page-max-pieces = Máximo de piezas por barra
page-max-pieces-hint = Como en una cortadora con cierto número de cuchillas.
page-bundle = Barras cortadas a la vez
page-bundle-hint = Para una sierra que corta paquetes.
page-prices = Peso y precios
page-weight = Peso
page-price-per-cut = Precio por corte
page-price-per-metre = Precio por metro
page-price-per-metre-hint = Para barras nuevas sin precio propio.
page-price-per-kilogram = Precio por kilo
page-price-per-kilogram-hint = O bien por peso.
page-worth = Valor de los retales
page-own-worth = Este trabajo trae sus propias cifras del valor de los retales.
page-own-worth-forget = Usar las cifras de este taller
page-overrides = Solo para { $material }
page-overrides-remove = Usar los ajustes del trabajo
page-overrides-add = Otros ajustes para un material
page-overrides-choose = Elija un material…

## The plan
page-welcome = Su plan de corte aparece aquí
page-welcome-how = Escriba las piezas que necesita y las barras que puede comprar. Retalho halla el plan que menos compra, y lo demuestra.
page-welcome-examples = O pruebe un ejemplo:
page-welcome-private = Todo se queda en este dispositivo.
page-ask-stock = ¿Cuánto miden sus barras?
page-ask-stock-how = Escriba su longitud en Existencias, o elija una habitual.
page-try-example = ¿Primera vez? Vea un ejemplo
page-ask-bars = Siguiente: la longitud de sus barras
page-fault = El plan espera una corrección. { $fault }.
page-show-fault = Mostrar
page-try-again = Reintentar
page-worker-failed = La parte de Retalho que calcula se detuvo o no se pudo cargar. Su trabajo está a salvo. Si vuelve a pasar, recargue la página.
page-adopted = Este es ahora el plan del trabajo.
page-searching = buscando
page-searching-for = buscando · { $seconds } s
page-stop = Detener
page-stopped = detenido, sin plan para este trabajo
page-search-longer = Buscar más tiempo
page-out-of-date = desactualizado
page-gap = Ningún plan puede mejorarlo en más de un { $percent } %.
page-gap-closed = Solo los sobrantes podrían mejorar aún.
page-beaten = Estas barras se conservan como se planificaron; para este trabajo por sí solo existe un plan mejor.
page-saves-money = Cuesta { $money } menos que un plan cuidadoso hecho a mano.
page-saves-stock = Compra { $length } menos que un plan cuidadoso hecho a mano.
page-saves-scrap = Desecha { $length } menos que un plan cuidadoso hecho a mano.
page-saves-year = Debería ahorrar { $amount } en el año frente a un plan cuidadoso hecho a mano.
page-saves-pieces = { $count ->
    [one] Corta 1 pieza más que un plan cuidadoso hecho a mano.
   *[other] Corta { $count } piezas más que un plan cuidadoso hecho a mano.
}
page-today-chosen = Este trabajo ahora gasta lo mínimo hoy. Puede volver a cambiarlo en «Objetivo», dentro de Más ajustes.
page-fewer-same-bars = { $count ->
    [one] Las mismas barras, con 1 ajuste menos.
   *[other] Las mismas barras, con { $count } ajustes menos.
}
page-fewer-other-bars = { $count ->
    [one] Otras barras sin gastar más, y 1 ajuste menos.
   *[other] Otras barras sin gastar más, y { $count } ajustes menos.
}
page-fewer-take = Usar ese plan
page-to-buy = Por comprar
page-to-fetch = Retales por sacar
page-more-lines = y { $count } más
page-how-to-cut = Cómo cortar
page-no-material = Material sin indicar
page-bars = { $count ->
    [one] 1 barra
   *[other] { $count } barras
}
page-details = Detalles
page-method = Método
page-method-exact = Exacto (recomendado)
page-method-ffd = Largas primero (FFD)
page-method-rag = Redondeo voraz (RAG R2)
page-method-model = Modelo { $number } publicado
page-share = { $length } ({ $percent } %)
page-figure-status = Estado
page-figure-bars = Barras
page-figure-patterns = Ajustes de sierra
page-settings-fewest = { $settings }, el mínimo demostrado
page-settings-at-least = { $settings }; un plan igual de bueno necesita al menos { $fewest }
page-figure-open-stacks = Máximo de piezas sin terminar a la vez
page-figure-passes = Pasadas por la sierra
page-figure-remnants = Retales nuevos
page-figure-scrap = Desecho
page-figure-loss = Merma, con los retales que pasan del límite
page-figure-cost = Coste
page-figure-cost-bound = Ningún plan cuesta menos de
page-figure-loss-bound = Ningún plan pierde menos de
page-figure-net-cost = Coste neto, con el valor de los retales
page-figure-net-cost-bound = Ningún coste neto baja de

## Bundles at the saw
saw-bars = Barras { $first }–{ $last } de { $of }
saw-pass = { $count ->
    [one] Pasada { $number } de { $of }: 1 barra
   *[other] Pasada { $number } de { $of }: { $count } barras juntas
}
saw-keep-each = { $keep } de cada barra, y marcarlos de { $first } a { $last }

## Questions about what was typed
slip-question = ¿Quiso decir { $length }?
slip-as-typed = tal como está escrito, son { $length }.
slip-keep = No, { $length }
slip-write-unit = ¿Quiso decir { $meant }? Escriba la unidad: { $meant } o { $typed }.
near-names = «{ $name }» y «{ $other }» cuentan como dos materiales y nunca comparten barra.
near-names-merge = Ambos son «{ $name }»
page-unit-of-list = La lista está en { $list } y este trabajo en { $job }
page-unit-stay = Seguir en { $unit }: una pieza de { $before } se muestra como { $after }
page-unit-follow = Pasar las barras y el ancho de corte a { $unit }: { $before } se muestra como { $after }
