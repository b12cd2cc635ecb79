rack-past-limit = el estante superaría su límite de 20 000 retales
rack-in-row = Fila { $row }: { $cause }
rack-code-twice = { $code } estaría dos veces en el estante
rack-changed = { $code } ya se usó o se modificó
rack-gone = El plan que pasó a la sierra usa { $code }, que ya salió del estante, se modificó o se destinó a otro trabajo.
rack-undone-already = Eso ya se deshizo.
rack-cannot-undo = No se puede deshacer: { $cause }. Deshaga primero el cambio posterior
link-cut-short = Este enlace está incompleto. Pídalo de nuevo, o pida el plan como archivo.
link-damaged = Este enlace está dañado. Pídalo de nuevo, o pida el plan como archivo.
link-later-version = Este enlace es de una versión posterior de Retalho. Actualice la aplicación y ábralo de nuevo.
link-invalid = No se puede abrir este enlace: { $cause }.
rack-title = Estante de retales
rack-count = { $count ->
    [one] 1 retal
   *[other] { $count } retales
}
rack-found = { $found } de { $all }
rack-total = { $count ->
    [one] 1 retal, { $length }
   *[other] { $count } retales, { $length }
}
rack-empty = El estante está vacío. Los retales entran cuando marca un plan como cortado; también puede añadir los que ya tiene.
rack-no-match = Ningún retal coincide.
rack-not-here = { $code } no está en el estante de este navegador.
rack-fate = { $code } salió del estante el { $date }: { $event }.
rack-no-material = Sin material
rack-search = Buscar en el estante
rack-search-hint = Código, material, ubicación o >1200
rack-sort = Ordenar por
rack-sort-newest = Más recientes
rack-sort-code = Código
rack-sort-longest = Más largos
rack-sort-shortest = Más cortos
rack-material = Material
rack-length = Longitud ({ $unit })
rack-quantity = Cuántos
rack-place = Ubicación
rack-batch = Colada o lote
rack-batch-is = lote { $batch }
rack-add = Añadir un retal
rack-paste = Pegar una lista
rack-paste-label = Retales, uno por línea, de una hoja de cálculo o escritos. Los encabezados pueden indicar longitud, cantidad, material, ubicación, lote y código.
rack-paste-example = Material;Longitud;Ubicación
rack-add-submit = Añadir
rack-added = { $count ->
    [one] Añadido. Escriba { $first } en él.
   *[other] Se añadieron { $count } retales, de { $first } a { $last }.
}
rack-edit = Editar { $code }
rack-edited = { $code } se guardó.
rack-scrap = Desechar { $code }
rack-scrapped = { $code } se desechó.
rack-save = Guardar
rack-cancel = Cancelar
rack-later = Más tarde
rack-show-more = Mostrar más
rack-undone = Deshecho.
rack-refused = No se cambió nada: { $cause }.
rack-use = Usar retales del estante
rack-is-empty = El estante está vacío
rack-suits = { $count ->
    [one] 1 sirve para este trabajo
   *[other] { $count } sirven para este trabajo
}
usual-offer = Añadir las barras habituales de { $material }: { $bars }
usual-offer-unnamed = Añadir las barras habituales: { $bars }
usual-priced = { $length } a { $price }
usual-added = Se añadieron las barras habituales.
usual-added-settings = Se añadieron las barras habituales, con los últimos ajustes usados con ellas.
cut-mark = Marcar como cortado
cut-confirm = Actualizar el estante
cut-marked = Marcado como cortado. El estante está al día.
cut-leaving = Sale del estante ({ $count })
cut-joining = Entra en el estante ({ $count })
cut-none-leaving = Nada: este plan solo usa barras nuevas.
cut-none-joining = Nada: ningún sobrante es lo bastante largo para guardarlo.
cut-elsewhere = { $remnant } figura en el trabajo, y no está en este estante
cut-from = de { $code }
cut-bin = Desechar
cut-measure = Escriba cada código en su retal. Si alguno mide otra cosa, corrija aquí su longitud.
cut-partial = Este plan deja piezas sin cortar. Solo se marcan sus barras.
cut-done = Este trabajo se marcó como cortado el { $date }.
cut-write = { $count ->
    [one] Su retal: { $codes }.
   *[other] Sus retales: { $codes }.
}
cut-held = Este plan pasó a la sierra el { $date }. Se queda como está, aunque cambie el estante.
cut-places = En el estante: { $places }
cut-plan-again = Volver a planificar
history-title = Historial
history-empty = Cada cambio del estante aparece aquí y se puede deshacer.
history-added = Añadido
history-edited = Editado
history-scrapped = Desechado
history-cut = Corte de «{ $name }»
history-cut-unnamed = Corte de un trabajo
history-job-deleted = Eliminación de «{ $name }»
history-restored = Copia de seguridad restaurada
history-undone = Deshecho
history-out = Sale
history-in = Entra
history-job = El trabajo «{ $name }», cortadas: { $cut } de { $all }
history-rest = y { $count } más
jobs-title = Trabajos
jobs-empty = Aún no hay trabajos. Cada uno aparece aquí cuando lo guarda, lo imprime o lo corta.
jobs-no-match = Ningún trabajo coincide.
jobs-search = Buscar por nombre, estado o entrega
jobs-save-title = Guardar este trabajo
jobs-name = Nombre
jobs-unfit = El trabajo aún no se puede guardar: { $cause }.
jobs-saved = Se guardó «{ $name }».
jobs-open = Abrir
jobs-opened = Se abrió «{ $name }».
jobs-duplicate = Duplicar
jobs-duplicated = La copia es un trabajo aparte, del que no se ha cortado nada.
jobs-delete = Eliminar
jobs-deleted = Se eliminó «{ $name }».
jobs-cut = Cortado
jobs-held = En la sierra
storage-blocked = Este navegador no le da a Retalho una base de datos. Puede trabajar como siempre, pero sus trabajos, y quizá el estante, solo duran mientras esta pestaña esté abierta.
storage-full = El almacenamiento de este navegador está lleno, así que sus últimos cambios solo están en esta pestaña. Guárdelos como archivo, libere espacio en este dispositivo y vuelva a intentarlo.
storage-damaged = El estante y los trabajos que guardó una versión anterior están dañados y no se pueden leer. Se dejaron intactos. Restaure una copia de seguridad y apártelos.
storage-later = El estante y los trabajos guardados son de una versión posterior de Retalho. Se dejaron intactos: actualice la aplicación para usarlos.
storage-save-file = Guardar como archivo
storage-retry = Reintentar
storage-reload = Recargar
storage-download = Descargarlos
storage-set-aside = Apartarlos
backup-title = Copia de seguridad
backup-why = El estante y los trabajos solo están en este navegador, y un navegador puede borrar su almacenamiento. Un solo archivo los contiene todos y los lleva a otro dispositivo.
backup-never = Aún no se ha hecho ninguna copia.
backup-last = Última copia: { $date }.
backup-reminder = Aún sin copia de seguridad: { $remnants } y { $jobs }.
backup-download = Descargar una copia
backup-pick = Restaurar desde un archivo
backup-aside = Descargar lo apartado ({ $number })
backup-restore-title = ¿Restaurar esta copia?
backup-made = Se hizo el { $date }.
backup-replaces = El estante, los trabajos y las barras habituales quedarán como en la copia. Se puede deshacer.
backup-same = No cambiaría ningún retal ni trabajo.
backup-with-draft = Abrir también «{ $name }», que estaba en pantalla
backup-with-unnamed-draft = Abrir también el trabajo que estaba en pantalla
backup-restore = Restaurar
backup-restored = La copia se restauró.
backup-damaged = esta copia está dañada o incompleta
backup-later = esta copia es de una versión posterior de Retalho; actualice antes la aplicación
backup-foreign = este archivo no es una copia de seguridad de Retalho
share-button = Compartir
share-title = Compartir este plan
share-about = El propio enlace contiene el trabajo, estas mismas barras y lo que ya se cortó. No se sube nada.
share-link = Enlace
share-qr = Código QR del enlace
share-copy = Copiar el enlace
share-copied = Enlace copiado
share-file = Guardar como archivo
share-open = Abrir este plan en Retalho
share-long = Este enlace es demasiado largo para un chat o un correo. Envíe el archivo, o escanee el código.
share-long-no-qr = Este trabajo es demasiado grande para un código QR, y su enlace demasiado largo para un chat o un correo. Envíe el archivo.
share-too-large = Este trabajo es demasiado grande para un enlace. Envíelo como archivo, y se planificará de nuevo donde se abra.
update-ready = Hay una nueva versión de Retalho. Al actualizar se recarga la página y se conserva su trabajo.
update-now = Actualizar ahora

## Worth and reservations
worth-title = Lo que vale el estante
worth-about = Un retal vale el material nuevo que ahorrará. Retalho lo aprende de los trabajos que usted marca como cortados.
worth-take = Usar { $length } en el trabajo en pantalla
worth-of-remnant = vale { $worth }
worth-not-its-place = no vale el sitio que ocupa
worth-reserved = para { $job }
