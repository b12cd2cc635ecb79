study-model = Modelo { $number }
study-cap-raised = El modelo 1 no tiene plan con un tope de retales de { $cap }, así que el tope se subió a { $raised }
study-cap-raised-unproven = El modelo 1 no halló plan con un tope de retales de { $cap }, así que el tope se subió a { $raised }
study-model-unsure = { $method } no puede demostrar este plan: los números del trabajo son demasiado finos para su aritmética, o su búsqueda creció demasiado
study-lp-too-large = este trabajo es demasiado grande para un archivo LP: los modelos dan variables propias a cada barra
study-method-ffd = Largas primero (FFD)
study-method-rag = RAG R2
study-method-exact = Exacto
study-method = Método
study-bars = Barras
study-cost = Coste
study-net-cost = Coste neto
study-bought = Comprado
study-loss = Merma
study-scrap = Desecho
study-remnants = Retales
study-patterns = Patrones
study-time = Tiempo
study-result = Resultado
study-cap = Tope de retales
study-no-cap = sin tope
study-not-proven = sin demostrar
study-in-unit = { $title } ({ $unit })
study-list = { $first }, { $second }
study-aside = { $text } ({ $aside })
study-of = { $part } de { $whole }
study-percent = { $figure } %
study-in-job = trabajo { $job }: { $cause }
study-loss-note = El tope es el número de retales nuevos deseado, por material. La merma es el desecho más los retales que lo superan.
study-by-hand = Un operario cuidadoso, a mano
study-uncut-differs = Piezas sin cortar: { $planned }, frente a { $by_hand } de un operario cuidadoso.
study-net-cost-note = Estos planes se comparan por su coste neto: lo comprado, más el valor sacado del estante, menos el valor que entra en él.
study-uncut-note = Algunas piezas quedan sin cortar, por falta de barras en que quepan. Las cifras no las incluyen.
study-unproven-note = Algunos planes son los mejores hallados en el tiempo dado, y no están demostrados.
study-compare-caption = Este trabajo con cada método
study-compare-equal = Todos los métodos dan el mismo resultado en este trabajo.
study-compare-best = El mejor plan viene de: { $methods }.
study-compare-mixed = Ningún método es el mejor para todos los materiales.
study-caps-caption = El mejor plan con cada tope
study-caps-none = Permitir retales no reduce la merma de { $loss } de este trabajo.
study-caps-enough = { $count ->
    [one] Basta un tope de 1 retal: la merma baja de { $before } a { $loss }, y con más ya no baja.
   *[other] Basta un tope de { $count } retales: la merma baja de { $before } a { $loss }, y con más ya no baja.
}
study-caps-all = La merma es mínima sin tope de retales: baja de { $before } a { $loss }.
study-caps-value = Planificar para gastar menos en el año no necesita tope: cada retal se guarda y cuenta por su valor.
study-caps-dearer = Eso requiere { $extra } más en material.
study-patterns-caption = El mejor plan, y luego planes con menos patrones
study-patterns-none = { $count ->
    [one] Este plan tiene 1 patrón, y no puede haber menos.
   *[other] No se halló ningún plan con menos de estos { $count } patrones sin duplicar el coste.
}
study-patterns-trade = { $count ->
    [one] 1 patrón en vez de { $before }, { $price }.
   *[other] { $count } patrones en vez de { $before }, { $price }.
}
study-patterns-free = sin coste adicional
study-patterns-dearer = por { $extra } más
study-patterns-more-bars = { $count ->
    [one] por una barra más (+{ $extra })
   *[other] por { $count } barras más (+{ $extra })
}
study-patterns-scrap = El primer plan cumple el objetivo tan bien como el de un cálculo normal, que tiene { $count } patrones y { $scrap } menos de desecho.
study-patterns-fewest = Ningún plan tan bueno como el primero tiene menos patrones: está demostrado.
study-patterns-note = Un patrón es una forma de cortar una barra. Cada plan es el más barato hallado con tan pocos patrones.
study-book-empty = la cartera de pedidos no tiene trabajos
study-book-uncounted = en una cartera de pedidos, un retal necesita una cantidad
study-book-past-limit = la cartera de pedidos supera el límite de 1 000 000 de piezas, o de otros tantos retales
study-book-no-batch = Los trabajos no se pueden cortar en un solo lote: { $cause }
study-book-way = Forma
study-book-alone = Uno a uno, sin estante
study-book-batch = Todos juntos, en un lote
study-book-ways = Formas de cortar estos trabajos
study-book-in-order = En orden, guardando retales
study-book-ahead = En orden, con previsión
study-book-saves = Planificar estos trabajos en orden ahorra { $saving }, o un { $share }, frente a un operario cuidadoso con las mismas existencias y el mismo estante.
study-book-saves-nothing = Planificar estos trabajos en orden no ahorra nada frente a un operario cuidadoso con las mismas existencias y el mismo estante.
study-book-ahead-saves = Con previsión se ahorra { $saving }, o un { $share }, frente a ese operario.
study-book-batch-saves = Un solo lote ahorraría { $saving }, o un { $share }.
study-book-ahead-note = La previsión empieza barras antes y cuenta con los trabajos siguientes: el estante llega a { $largest }, frente a { $usual } sin ella.
study-book-reserved = Retales reservados
study-book-left-by = Lo deja
study-book-reserved-for = Reservado para
study-book-from-start = Ya en el estante
study-book-keep-for = Guarde { $remnants } para { $job }.
study-book-no-such-job = no existe el trabajo { $job }: los trabajos van del 1 al { $last }
study-book-ahead-job-by-job = Con previsión, trabajo a trabajo
study-book-job-by-job = En orden, trabajo a trabajo
study-book-job = Trabajo
study-book-numbered = { $number }. { $name }
study-book-buy = Comprar
study-book-taken = Del estante
study-book-kept = Al estante
study-book-rack-after = Estante después
study-book-rack-at-end = Estante al final
study-book-rack-at-start = Estante al principio: { $rack }.
study-book-rack-empty = vacío
study-book-rack = { $count ->
    [one] 1 retal, { $length }
   *[other] { $count } retales, { $length }
}
study-book-after-job = Tras el trabajo
study-book-on-rack = Retales en el estante
study-keep-caption = La cartera de pedidos con cada ajuste
study-keep-shortest = Retal mínimo guardado
study-keep-nothing = No guardar nada
study-keep-as-now = Como están los trabajos
study-keep-saved = Ahorro
study-keep-mean-rack = Estante medio
study-keep-largest-rack = Estante máximo
study-keep-mean-rack-axis = Retales en el estante, de media
study-keep-advice = Guarde los sobrantes de { $shortest } o más, con el tope de retales en { $count }.
study-keep-advice-no-cap = Guarde los sobrantes de { $shortest } o más, sin tope de retales.
study-keep-saves = { $count ->
    [one] Eso ahorra { $saving }, o un { $share }, frente a un operario cuidadoso, con 1 retal de media en el estante.
   *[other] Eso ahorra { $saving }, o un { $share }, frente a un operario cuidadoso, con { $count } retales de media en el estante.
}
study-keep-saves-nothing = Así no se compra menos que un operario cuidadoso. El estante medio es de { $rack }, frente a { $by_hand } del operario.
study-keep-rests-on = { $count ->
    [one] Esto se basa en { $jobs } trabajos, de los que 1 usó un retal.
   *[other] Esto se basa en { $jobs } trabajos, de los que { $count } usaron un retal.
}
study-keep-nothing-helps = Ningún ajuste ahorra frente a no guardar nada. Esto se basa en { $count } trabajos.
study-keep-too-few = Hay muy pocos trabajos para saberlo. Hacen falta { $needed } que sigan a otro del mismo material, y esta cartera tiene { $found }.
study-keep-note = Se aconseja el estante más pequeño que dé al menos el { $share } % de lo máximo que se gana guardando. El ahorro es frente al operario cuidadoso. A los retales que quedan al final no se les da valor.
study-paper-caption = Pedidos: { $count }
study-paper-mean-loss = Merma media
study-paper-published = En el artículo
study-paper-proven = Demostrados
study-paper-mean-time = Tiempo medio
study-paper-note = Los pedidos del artículo no son públicos. Estos son otros, así que compare tendencias y no cifras. Su cifra junto a FFD corresponde al corte a mano.
study-stopped = Detenido tras { $done } de { $total } pasos.
study-no-such-row = no existe la fila { $row }: elija una de las filas numeradas
study-example-jobs = Puerta de jardín|Pasamanos|Banco de trabajo|Estantería|Paneles de valla|Chasis de remolque|Rejas de ventana|Cochera|Mesas|Barandilla de balcón|Bancada de máquina|Portón corredero
study-in-line = línea { $line }: { $cause }
study-not-utf8 = no es texto en UTF-8
study-no-orders = el archivo no contiene pedidos
study-choices = Otras formas de cortar este trabajo
study-ask-caps = ¿Cuántos retales?
study-ask-patterns = ¿Menos ajustes de sierra?
study-ask-compare = Comparar métodos
study-ask-experiments = Los experimentos del artículo
study-ask-book = Planificar en orden
study-ask-keeping = ¿Qué vale la pena guardar?
study-working = Calculando…
study-stopped-at-once = Detenido.
study-again = Repetir
study-use = Usar
study-in-use = En uso
study-row-action = { $action }: { $row }
study-settings-taken = El trabajo en pantalla tiene ahora estos ajustes.
study-chart = Gráfico de { $up } frente a { $across }. La tabla da las mismas cifras.
study-book-title = Comparar formas de cortar varios trabajos
study-book-intro = Un estudio de los trabajos marcados, en su orden: qué habría que comprar con cinco formas de cortarlos, y desde qué longitud conviene guardar un sobrante. Su estante real no se toca.
study-book-no-jobs = Marque arriba dos o más trabajos, o pruebe el ejemplo.
study-book-example = Probar el ejemplo
study-book-own = Volver a mis trabajos
study-book-example-note = Un ejemplo: doce trabajos inventados de un pequeño taller metálico, en dos medidas de tubo.
study-book-from-rack = Empezar con los retales de mi estante
study-book-unnamed = Trabajo sin nombre
study-book-earlier = Adelantar { $name }
study-book-later = Retrasar { $name }
study-of-material = { $material }: { $text }
