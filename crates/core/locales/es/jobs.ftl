## Where the job on screen stands
cut-so-far = Piezas cortadas: { $count } de { $all }.
cut-rest-only = Este plan es para las que faltan.
cut-together = Es un solo plan para { $names }.
cut-outdated = El plan que pasó a la sierra ya no vale.
cut-outdated-revised = El trabajo ha cambiado desde que su plan pasó a la sierra.
cut-outdated-owed = El plan que pasó a la sierra ya no da las piezas que faltan por cortar.
cut-send-again = Imprima o comparta este en su lugar.
cut-repeat = Repetir como trabajo nuevo
cut-as-another = Este es otro trabajo
cut-another-job = Esto se planifica como un trabajo nuevo. «{ $name }» sigue como estaba, en Trabajos.
cut-another-job-unnamed = Esto se planifica como un trabajo nuevo. El anterior sigue como estaba, en Trabajos.
cut-as-revision = No, es su nueva lista
cut-withdrawn = El plan se retiró de la sierra, y sus retales quedan libres.
page-planned-elsewhere = Planificado en otro dispositivo
revision-title = Desde que pasó a la sierra
revision-added = Añadido
revision-changed = Cambiado
revision-removed = Quitado
revision-in-vain = Cortado en vano
history-job-revised = Cambio en «{ $name }»

## The Jobs view
jobs-count = { $count ->
    [one] 1 trabajo
   *[other] { $count } trabajos
}
jobs-state-open = Sin empezar
jobs-partly-cut = Cortado en parte
jobs-late = Atrasado
jobs-due = Entrega
jobs-withdraw = Retirar de la sierra
jobs-tick-hint = Marque varios trabajos para cortarlos con un solo plan.
jobs-release-ticked = Planificar estos { $count } trabajos
jobs-release-title = Un plan para estos trabajos
jobs-together = Juntos
jobs-together-about = Sus piezas comparten barras, en una sola hoja de corte. Así se compra lo mínimo.
jobs-in-turn = Uno tras otro
jobs-in-turn-about = Cada uno tiene su propia hoja de corte y deja los retales que necesitan los siguientes.
jobs-release = Enviar a la sierra
jobs-released = { $count } trabajos pasaron a la sierra. Abra uno para imprimirlo o cortarlo.
jobs-cut-meanwhile = se acaban de cortar piezas de este trabajo en otro lugar

## At the saw
saw-ask-earlier = La pieza { $number } va antes y no está marcada. ¿Se cortó?
saw-was-cut = Sí, se cortó
saw-was-not-cut = No se cortó
saw-awaited = Este retal sale de «{ $name }», que aún no ha llegado a ese punto.
saw-begun-bar = Es lo que queda de una barra empezada.
saw-owed = { $count ->
    [one] Aún falta 1 pieza
   *[other] Aún faltan { $count } piezas
}
saw-owed-hint = Este plan no tiene barra para lo que falta. Añada existencias al trabajo, y solo se planificará lo que falta.
saw-measure = Revisar los retales
saw-done = Listo
saw-plan-replaced = este plan se acaba de modificar o retirar
rack-begun = barra empezada
rack-begun-shelved = { $count ->
    [one] Lo que queda de la barra empezada está en el estante. Escriba { $codes } en ese retal.
   *[other] Lo que queda de las barras empezadas está en el estante. Escriba estos códigos en esos retales: { $codes }.
}
rack-write-codes = { $count ->
    [one] Escriba { $codes } en ese retal.
   *[other] Escriba estos códigos en los retales: { $codes }.
}
rack-longer-than-its-bar = { $code } no puede ser más largo que la barra de la que se cortó

## What two devices did, each unaware of the other
conflict-count = { $count ->
    [one] 1 asunto requiere su decisión
   *[other] { $count } asuntos requieren su decisión
}
conflict-coming = { $count ->
    [one] No coincide con este dispositivo en 1 asunto. No se descarta nada, y se le pedirá que decida.
   *[other] No coincide con este dispositivo en { $count } asuntos. No se descarta nada, y se le pedirá que decida.
}
conflict-show = Mostrar
conflict-settled = Queda resuelto.
conflict-cut-twice = Dos trabajos dicen haber cortado { $remnant }.
conflict-both-cut = Ambos cortados: uno usó otra barra
conflict-not-cut = «{ $name }» no lo cortó: le faltan esas piezas
conflict-reserved-twice = Dos planes cuentan con { $remnant }. Se lo queda el más antiguo.
conflict-withdraw = Retirar «{ $name }» de la sierra
conflict-booked-twice = Hay piezas de «{ $name }» marcadas como cortadas en dos dispositivos. Cuentan una sola vez.
conflict-cut-once = Se cortaron una vez
conflict-really-twice = Se cortaron dos veces: añadir los otros retales
conflict-revised-twice = «{ $name }» se modificó en dos lugares. Vale la lista más reciente hasta que usted elija.
conflict-keep-list = { $count ->
    [one] Conservar «{ $name }» del { $date }, con 1 pieza
   *[other] Conservar «{ $name }» del { $date }, con { $count } piezas
}
conflict-code-twice = Más de un retal lleva el código { $code }.
conflict-no-code = { $remnant } es lo que queda de una barra empezada, y no tiene código.
conflict-new-code = Dar un código nuevo a { $remnant }

## Links, receipts, backups and storage
share-with-prices = Incluir los precios y los demás retales que sirven para este trabajo
receipt-applied = El comprobante se aplicó. El estante está al día.
receipt-keep = Guardarlo aquí
backup-reading = Leyendo la copia
backup-comparing = Calculando qué cambiaría
backup-writing = Escribiendo la copia
backup-past-limit = este archivo supera el límite de 400 MB de una copia de seguridad
backup-was-it-saved = ¿Se guardó el archivo de la copia? El navegador no se lo dice a Retalho.
backup-yes = Sí, se guardó
backup-no = No
storage-opening = Abriendo el estante y los trabajos
storage-log-lost = El navegador perdió los trabajos y el historial guardados. El estante se recuperó de su duplicado. Combine su última copia de seguridad para recuperar lo demás.
storage-log-damaged = Parte de lo guardado está dañada, y se dejó intacta. Combine su última copia de seguridad para completar lo que falta.
storage-rack-not-copied = Sus cambios están guardados, pero este navegador no tiene espacio para el duplicado del estante. Descargue una copia de seguridad, en Retales.
storage-later-changes = Algunos cambios son de una versión posterior de Retalho. Se conservan, pero no se muestran: actualice la aplicación.
device-keeping = Conservación
device-promised = Este navegador se ha comprometido a no borrar por su cuenta los datos de Retalho.
device-not-promised = Este navegador no se ha comprometido a conservar los datos de Retalho, y puede borrarlos. Tenga una copia de seguridad.
