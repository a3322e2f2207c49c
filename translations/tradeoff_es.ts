<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source> or </source>
      <translation> o </translation>
    </message>
    <message>
      <source>%1 %2 per season</source>
      <translation>%1 %2 por temporada</translation>
    </message>
    <message>
      <source>%1 %2 per season under the Ricker curve, and %3 under Beverton-Holt.</source>
      <translation>%1 %2 por temporada con la curva de Ricker, y %3 con la de Beverton-Holt.</translation>
    </message>
    <message>
      <source>%1 (assumed)</source>
      <translation>%1 (supuesto)</translation>
    </message>
    <message>
      <source>%1 (present rule)</source>
      <translation>%1 (regla vigente)</translation>
    </message>
    <message>
      <source>%1 and %2 more</source>
      <translation>%1 y %2 más</translation>
    </message>
    <message>
      <source>%1 counts as a parameter. Did you mean %2?</source>
      <translation>%1 cuenta como parámetro. ¿Quiso escribir %2?</translation>
    </message>
    <message>
      <source>%1 depends most on “%2”: as this parameter goes from %3 to %4, the result goes from %5 to %6.</source>
      <translation>%1 depende sobre todo de «%2»: si este parámetro pasa de %3 a %4, el resultado va de %5 a %6.</translation>
    </message>
    <message>
      <source>%1 gives %2 pairs of price and landings, and this fit needs at least 3. Check the years and the columns.</source>
      <translation>%1 da %2 pares de precio y desembarques, y este ajuste necesita al menos 3. Revise los años y las columnas.</translation>
    </message>
    <message>
      <source>%1 gives %2 pairs of spawning biomass and recruits, and this fit needs at least %3. Check the years and the columns.</source>
      <translation>%1 da %2 pares de biomasa desovante y reclutas, y este ajuste necesita al menos %3. Revise los años y las columnas.</translation>
    </message>
    <message>
      <source>%1 gives weights at %2 ages, and Ford's line needs at least 3.</source>
      <translation>%1 da pesos para %2 edades, y la recta de Ford necesita al menos 3.</translation>
    </message>
    <message>
      <source>%1 has more different ages than the limit of %2.</source>
      <translation>%1 supera el límite de %2 edades distintas.</translation>
    </message>
    <message>
      <source>%1 has more than two rows for %2, so its rows cannot be seasons. Add a column of seasons or months.</source>
      <translation>%1 tiene más de dos filas para %2, así que sus filas no pueden ser temporadas. Añada una columna de temporadas o de meses.</translation>
    </message>
    <message>
      <source>%1 has no catch for %2. Every catch is needed: give 0 for a closure, or choose other years.</source>
      <translation>%1 no tiene la captura de %2. Se necesitan todas las capturas: escriba 0 si hubo veda, o elija otros años.</translation>
    </message>
    <message>
      <source>%1 has no catch. Give it, or 0 for a closure: only the last season may be open, once it has had its survey.</source>
      <translation>%1 no tiene captura. Indíquela, o 0 si hubo veda: solo la última temporada puede estar abierta, y solo si ya tiene crucero.</translation>
    </message>
    <message>
      <source>%1 has no catches in those years.</source>
      <translation>%1 no tiene capturas en esos años.</translation>
    </message>
    <message>
      <source>%1 has no column of landings. Choose that column, or a second table with the landings.</source>
      <translation>%1 no tiene una columna de desembarques. Elija esa columna, o una segunda tabla con los desembarques.</translation>
    </message>
    <message>
      <source>%1 has no column of seasons, so it cannot be fitted by season.</source>
      <translation>%1 no tiene columna de temporadas, así que no puede ajustarse por temporada.</translation>
    </message>
    <message>
      <source>%1 has no column of years, so years cannot be chosen.</source>
      <translation>%1 no tiene columna de años, así que no pueden elegirse años.</translation>
    </message>
    <message>
      <source>%1 has no year with both biomass and catch among those chosen.</source>
      <translation>Entre los años elegidos, %1 no tiene ninguno con biomasa y captura a la vez.</translation>
    </message>
    <message>
      <source>%1 has several rows for %2. Add up those that are parts of one stock, such as zones, or give a column of seasons.</source>
      <translation>%1 tiene varias filas para %2. Sume las que sean partes de un mismo stock, como las zonas, o agregue una columna de temporadas.</translation>
    </message>
    <message>
      <source>%1 in the advice</source>
      <translation>%1 al recomendar</translation>
    </message>
    <message>
      <source>%1 is a function. Put its values in brackets after it.</source>
      <translation>%1 es una función. Escriba sus valores a continuación, entre paréntesis.</translation>
    </message>
    <message>
      <source>%1 is beyond any setting of this rule.</source>
      <translation>%1 no es posible con ninguna configuración de esta regla.</translation>
    </message>
    <message>
      <source>%1 is far beyond any value of %2. Give the index, and not a temperature.</source>
      <translation>%1 está muy lejos de cualquier valor de %2. Indique el índice, no una temperatura.</translation>
    </message>
    <message>
      <source>%1 is far from the %2 that would be usual for this stock.</source>
      <translation>Un valor de %1 está lejos de lo normal para este stock, que es de %2.</translation>
    </message>
    <message>
      <source>%1 is still open. Give its catch, or 0 if it was closed.</source>
      <translation>%1 sigue abierta. Indique su captura, o 0 si hubo veda.</translation>
    </message>
    <message>
      <source>%1 juveniles</source>
      <translation>%1 de juveniles</translation>
    </message>
    <message>
      <source>%1 needs a column of years for that.</source>
      <translation>Para eso, %1 necesita una columna de años.</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <translation>%1 de %2</translation>
    </message>
    <message>
      <source>%1 of %2 characters</source>
      <translation>%1 de %2 caracteres</translation>
    </message>
    <message>
      <source>%1 of B₀</source>
      <translation>%1 de B₀</translation>
    </message>
    <message>
      <source>%1 of the seasons are lean for “%2”.</source>
      <translation>El %1 de las temporadas son de escasez para «%2».</translation>
    </message>
    <message>
      <source>%1 runs from %2 to %3, and lacks some seasons of the years %4 to %5. Choose other years.</source>
      <translation>%1 va de %2 a %3, y le faltan temporadas de los años %4 a %5. Elija otros años.</translation>
    </message>
    <message>
      <source>%1 seasons of the Q that was typed</source>
      <translation>%1 temporadas con el Q ingresado</translation>
    </message>
    <message>
      <source>%1 spans more seasons than the limit of %2. Choose fewer years.</source>
      <translation>%1 supera el límite de %2 temporadas. Elija menos años.</translation>
    </message>
    <message>
      <source>%1 stands where a share is expected.</source>
      <translation>%1 está donde se espera una fracción.</translation>
    </message>
    <message>
      <source>%1 under %2, %3</source>
      <translation>%1 ante %2, %3</translation>
    </message>
    <message>
      <source>%1 × present</source>
      <translation>%1 × la actual</translation>
    </message>
    <message>
      <source>%1, at its nearest</source>
      <translation>%1, lo más cerca posible</translation>
    </message>
    <message>
      <source>%1, if high</source>
      <translation>%1, si sube</translation>
    </message>
    <message>
      <source>%1, if low</source>
      <translation>%1, si baja</translation>
    </message>
    <message>
      <source>%1, in each situation</source>
      <translation>%1, en cada situación</translation>
    </message>
    <message>
      <source>%1, line %2,</source>
      <translation>%1, línea %2,</translation>
    </message>
    <message>
      <source>%1, line %2: the season or month is missing. Give it.</source>
      <translation>%1, línea %2: falta la temporada o el mes. Indíquelo.</translation>
    </message>
    <message>
      <source>%1, the same in every season.</source>
      <translation>%1, igual en todas las temporadas.</translation>
    </message>
    <message>
      <source>%1, which varies by %2 from season to season.</source>
      <translation>%1, que varía %2 de una temporada a otra.</translation>
    </message>
    <message>
      <source>%1, with %2</source>
      <translation>%1, con %2</translation>
    </message>
    <message>
      <source>%1: a limit binds in %2 of the seasons (%3).</source>
      <translation>%1: un límite actúa en el %2 de las temporadas (%3).</translation>
    </message>
    <message>
      <source>%1: at least %2</source>
      <translation>%1: como mínimo %2</translation>
    </message>
    <message>
      <source>%1: at most %2</source>
      <translation>%1: como máximo %2</translation>
    </message>
    <message>
      <source>%1: drag across the years</source>
      <translation>%1: arrastre sobre los años</translation>
    </message>
    <message>
      <source>%1: lines %2 and %3 give two surveys for %4. Give their months, or say how to combine them.</source>
      <translation>%1: las líneas %2 y %3 dan dos cruceros para %4. Indique sus meses o cómo combinarlos.</translation>
    </message>
    <message>
      <source>%1: what moves it most</source>
      <translation>%1: lo que más influye</translation>
    </message>
    <message>
      <source>(tuned)</source>
      <translation>(afinada)</translation>
    </message>
    <message>
      <source>(under Ricker it %1; under Beverton-Holt it %2)</source>
      <translation>(con Ricker %1; con Beverton-Holt %2)</translation>
    </message>
    <message>
      <source>1 for January to June, and 2 for July to December</source>
      <translation>1 de enero a junio, y 2 de julio a diciembre</translation>
    </message>
    <message>
      <source>1 is January to June, and 2 is July to December.</source>
      <translation>1 es de enero a junio y 2, de julio a diciembre.</translation>
    </message>
    <message>
      <source>1 is normal, and higher is warmer. If not set, each environment draws its own.</source>
      <translation>1 es normal; más alto, más cálido. Si no se indica, cada ambiente sortea el suyo.</translation>
    </message>
    <message>
      <source>1 is normal. Higher is warmer, and worse for the stock.</source>
      <translation>1 es normal. Más alto es más cálido, y peor para el stock.</translation>
    </message>
    <message>
      <source>1 means that the fleet lands exactly its quota.</source>
      <translation>1 significa que la flota desembarca exactamente su cuota.</translation>
    </message>
    <message>
      <source>6 and 12 months ahead</source>
      <translation>A 6 y 12 meses</translation>
    </message>
    <message>
      <source>6 months ahead</source>
      <translation>A 6 meses</translation>
    </message>
    <message>
      <source>90% interval, from</source>
      <translation>Intervalo del 90%, desde</translation>
    </message>
    <message>
      <source>90% interval, to</source>
      <translation>Intervalo del 90%, hasta</translation>
    </message>
    <message>
      <source>90% of the futures</source>
      <translation>90% de los futuros</translation>
    </message>
    <message>
      <source>A Q of %1 is far beyond any El Niño. Q is 1 in a normal season, and is not a temperature.</source>
      <translation>Un Q de %1 supera con mucho a cualquier El Niño. Q vale 1 en una temporada normal, y no es una temperatura.</translation>
    </message>
    <message>
      <source>A biomass of %1 is far above the %2 that this model holds unfished.</source>
      <translation>Una biomasa de %1 está muy por encima de la de este modelo sin pesca, que es de %2.</translation>
    </message>
    <message>
      <source>A biomass of %1 is far from the range of this model, which holds %2 unfished.</source>
      <translation>Una biomasa de %1 está lejos del rango de este modelo, que sin pesca mantiene %2.</translation>
    </message>
    <message>
      <source>A brake in warm seasons</source>
      <translation>Un freno en temporadas cálidas</translation>
    </message>
    <message>
      <source>A brake on juveniles</source>
      <translation>Un freno por juveniles</translation>
    </message>
    <message>
      <source>A catch of %1 a season is next to nothing for a stock of %2.</source>
      <translation>Una captura de %1 por temporada es casi nada para un stock de %2.</translation>
    </message>
    <message>
      <source>A climate history needs at least two seasons.</source>
      <translation>Una historia climática necesita al menos dos temporadas.</translation>
    </message>
    <message>
      <source>A climate index. By default, the one that the scenario's history holds, if any.</source>
      <translation>Un índice climático. Por defecto, el que tenga la historia del escenario.</translation>
    </message>
    <message>
      <source>A cold regime</source>
      <translation>Un régimen frío</translation>
    </message>
    <message>
      <source>A cold sea (Q is %1 below normal)</source>
      <translation>Un mar frío (Q está %1 bajo lo normal)</translation>
    </message>
    <message>
      <source>A cold spell every %1 years, which lasts %2 years.</source>
      <translation>Un periodo frío cada %1 años, de %2 años.</translation>
    </message>
    <message>
      <source>A different rate in each season</source>
      <translation>Una tasa distinta en cada temporada</translation>
    </message>
    <message>
      <source>A fit of the %1 curve to %2, with %3 observations.</source>
      <translation>Ajuste de la curva de %1 a %2, con %3 observaciones.</translation>
    </message>
    <message>
      <source>A forecast's correlation with the part of ln Q that today's Q does not predict. 0 is useless, and 1 is perfect.</source>
      <translation>La correlación del pronóstico con la parte de ln Q que el Q de hoy no predice. 0 es inútil y 1, perfecto.</translation>
    </message>
    <message>
      <source>A formula cannot see forecasts.</source>
      <translation>Una fórmula no puede ver los pronósticos.</translation>
    </message>
    <message>
      <source>A goal has one of these two bounds.</source>
      <translation>Una meta tiene uno de estos dos umbrales.</translation>
    </message>
    <message>
      <source>A goal's cost is the profit that the recommended rule would gain if tuned without it. A goal that another one already secures costs nothing.</source>
      <translation>El costo de una meta es el beneficio adicional que daría la regla recomendada si se afinara sin ella. Una meta que otra ya asegura no cuesta nada.</translation>
    </message>
    <message>
      <source>A juvenile must weigh less than an adult. Check that both are in grams.</source>
      <translation>Un juvenil debe pesar menos que un adulto. Revise que ambos estén en gramos.</translation>
    </message>
    <message>
      <source>A juvenile of %1 does not suit a Ford intercept α of %2. Check that both are in grams.</source>
      <translation>Un juvenil de %1 no concuerda con un intercepto de Ford α de %2. Revise que ambos estén en gramos.</translation>
    </message>
    <message>
      <source>A moderate El Niño every %1 years, which lasts %2 years.</source>
      <translation>Un El Niño moderado cada %1 años, de %2 años.</translation>
    </message>
    <message>
      <source>A normal sea</source>
      <translation>Un mar normal</translation>
    </message>
    <message>
      <source>A physical limit, whatever the quota.</source>
      <translation>Un límite físico, sea cual sea la cuota.</translation>
    </message>
    <message>
      <source>A profit margin of %1, at a catch of %2 from a biomass of %3.</source>
      <translation>Margen de beneficio de %1, con una captura de %2 sobre una biomasa de %3.</translation>
    </message>
    <message>
      <source>A replay starts again when the index ends. Blocks start at random years.</source>
      <translation>La repetición vuelve a empezar cuando el índice termina. Los bloques empiezan en años al azar.</translation>
    </message>
    <message>
      <source>A row per draw.</source>
      <translation>Una fila por muestra.</translation>
    </message>
    <message>
      <source>A row per season and a column per replicate.</source>
      <translation>Una fila por temporada y una columna por réplica.</translation>
    </message>
    <message>
      <source>A season is half a year. Also assumed: the stock is at rest under today's fishing; Beverton-Holt recruitment, alike in both seasons; an environment that acts only on recruitment; a constant price; a survey CV of %1; an accepted risk of %2; a cap of %3 on a season's quota; a fleet that can catch %4 of the stock in a season.</source>
      <translation>Una temporada es medio año. También se supuso: el stock está en equilibrio con la pesca actual; reclutamiento de Beverton-Holt, igual en ambas temporadas; un ambiente que solo actúa sobre el reclutamiento; un precio constante; un CV del crucero de %1; un riesgo aceptado de %2; un tope de %3 a la cuota de una temporada; una flota que puede capturar el %4 del stock en una temporada.</translation>
    </message>
    <message>
      <source>A season that leaves less total biomass after the catch is lean. It is your threshold: PESCA does not predict the predator's numbers.</source>
      <translation>Una temporada que deja menos biomasa total tras la captura es de escasez. El umbral lo fija usted: PESCA no predice la abundancia del depredador.</translation>
    </message>
    <message>
      <source>A season's cost is θ times the fraction harvested.</source>
      <translation>El costo de una temporada es θ multiplicado por la tasa de explotación.</translation>
    </message>
    <message>
      <source>A share of the unfished stock is the mean of each future's own share, and not a ratio of two means.</source>
      <translation>La proporción del stock sin pesca es la media de la de cada futuro, y no el cociente de dos medias.</translation>
    </message>
    <message>
      <source>A state-space fit to %1, from %2 to %3.</source>
      <translation>Un ajuste de espacio de estados a %1, de %2 a %3.</translation>
    </message>
    <message>
      <source>A stress test judges only the goals that have a bound under stress, by that bound.</source>
      <translation>Una prueba de estrés solo evalúa las metas que tienen umbral bajo estrés, y con ese umbral.</translation>
    </message>
    <message>
      <source>A strong El Niño every %1 years, which lasts %2 years.</source>
      <translation>Un El Niño fuerte cada %1 años, de %2 años.</translation>
    </message>
    <message>
      <source>A survey of %1 is far from the %2 that is usual for this stock.</source>
      <translation>Un crucero de %1 está lejos de lo habitual en este stock, que es %2.</translation>
    </message>
    <message>
      <source>A tenth more than the quota is landed</source>
      <translation>Se desembarca 10% más que la cuota</translation>
    </message>
    <message>
      <source>A tonne costs %1 to catch, and sells at %2. Check that the price C1 is per t, and not per kg, and the digits of the cost of effort θ.</source>
      <translation>Capturar una tonelada cuesta %1, y se vende a %2. Revise que el precio C1 sea por t y no por kg, y las cifras del costo del esfuerzo θ.</translation>
    </message>
    <message>
      <source>A typical survey finds %1 of spawners and %2 in all, which cannot be one stock. Check the units of those two columns.</source>
      <translation>Un crucero típico halla %1 de desovantes y %2 en total, que no pueden ser de un mismo stock. Revise las unidades de esas dos columnas.</translation>
    </message>
    <message>
      <source>A warm sea (Q is %1 above normal)</source>
      <translation>Un mar cálido (Q está %1 sobre lo normal)</translation>
    </message>
    <message>
      <source>A warmer sea</source>
      <translation>Un mar más cálido</translation>
    </message>
    <message>
      <source>A weak stock in a warm year</source>
      <translation>Un stock débil en un año cálido</translation>
    </message>
    <message>
      <source>A year's recruits are shared between the seasons by their factors.</source>
      <translation>Los reclutas de un año se reparten entre las temporadas según sus factores.</translation>
    </message>
    <message>
      <source>Above the accepted risk in</source>
      <translation>Supera el riesgo aceptado en</translation>
    </message>
    <message>
      <source>Across environments</source>
      <translation>Entre ambientes</translation>
    </message>
    <message>
      <source>Adaptive</source>
      <translation>Adaptativa</translation>
    </message>
    <message>
      <source>Add brackets to say which power comes first.</source>
      <translation>Agregue paréntesis para indicar qué potencia va primero.</translation>
    </message>
    <message>
      <source>Add the next season's survey, fit again, and give the quotas.</source>
      <translation>Agrega el crucero de la próxima temporada, vuelve a ajustar y da las cuotas.</translation>
    </message>
    <message>
      <source>Adopt</source>
      <translation>Adoptar</translation>
    </message>
    <message>
      <source>Adopt the selected row</source>
      <translation>Adoptar la fila elegida</translation>
    </message>
    <message>
      <source>Adult biomass</source>
      <translation>Biomasa adulta</translation>
    </message>
    <message>
      <source>Adult biomass that the survey sees, in tonnes</source>
      <translation>Biomasa adulta que ve el crucero, en toneladas</translation>
    </message>
    <message>
      <source>Adults and juveniles landed.</source>
      <translation>Adultos y juveniles desembarcados.</translation>
    </message>
    <message>
      <source>Adults and juveniles. It is needed where b is below 1.</source>
      <translation>Adultos y juveniles. Hace falta cuando b es menor que 1.</translation>
    </message>
    <message>
      <source>Adults that the survey sees, in number of fish</source>
      <translation>Adultos que ve el crucero, en número de peces</translation>
    </message>
    <message>
      <source>Advice</source>
      <translation>Recomendación</translation>
    </message>
    <message>
      <source>Advice of the survey by length</source>
      <translation>Recomendación del crucero por tallas</translation>
    </message>
    <message>
      <source>After %1</source>
      <translation>Tras %1</translation>
    </message>
    <message>
      <source>After a fit to history: the frontier of each recruitment curve, the setting that loses least whichever is true, and the chance that one rule beats another.</source>
      <translation>Después de un ajuste a datos: la frontera de cada curva de reclutamiento, la configuración de cada regla que menos pierde sea cual sea la curva verdadera, y la probabilidad de que una regla supere a otra.</translation>
    </message>
    <message>
      <source>Against the present rule</source>
      <translation>Frente a la regla vigente</translation>
    </message>
    <message>
      <source>Against the same season a year before. It never blocks a closure or the reopening after one.</source>
      <translation>Respecto de la misma temporada del año anterior. Nunca impide una veda ni la reapertura que la sigue.</translation>
    </message>
    <message>
      <source>Also assess this quota, in tonnes.</source>
      <translation>Evalúa también esta cuota, en toneladas.</translation>
    </message>
    <message>
      <source>An assumed El Niño</source>
      <translation>Un El Niño supuesto</translation>
    </message>
    <message>
      <source>An episode is of one kind: a strength and a length, or years, or values of Q. Keep one of them.</source>
      <translation>Un episodio es de un solo tipo: intensidad y duración, años o valores de Q. Conserve solo uno.</translation>
    </message>
    <message>
      <source>An event lasts</source>
      <translation>Un evento dura</translation>
    </message>
    <message>
      <source>An operator, such as *, is missing before “%1”.</source>
      <translation>Falta un operador, como *, antes de «%1».</translation>
    </message>
    <message>
      <source>Anchoveta with El Niño events</source>
      <translation>Anchoveta con eventos El Niño</translation>
    </message>
    <message>
      <source>Anchoveta, fitted to 2000-2026</source>
      <translation>Anchoveta, ajustada a 2000-2026</translation>
    </message>
    <message>
      <source>Anchoveta, with rules as formulas</source>
      <translation>Anchoveta, con reglas como fórmulas</translation>
    </message>
    <message>
      <source>Anomalies from the means of %1–%2.</source>
      <translation>Anomalías respecto de las medias de %1–%2.</translation>
    </message>
    <message>
      <source>Another stress test</source>
      <translation>Otra prueba de estrés</translation>
    </message>
    <message>
      <source>Apply the fit</source>
      <translation>Aplicar el ajuste</translation>
    </message>
    <message>
      <source>As in 1997-1998. Q is then that of the climate index in those years, at the environment's CV.</source>
      <translation>Por ejemplo, 1997-1998. Q es entonces el del índice climático en esos años, con el CV del ambiente.</translation>
    </message>
    <message>
      <source>As in history (%1)</source>
      <translation>Como en la historia (%1)</translation>
    </message>
    <message>
      <source>As set</source>
      <translation>Como está</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>Assumptions of that advice</source>
      <translation>Supuestos de esa recomendación</translation>
    </message>
    <message>
      <source>At 0.8, a second season's survey sees a fifth less of the same stock than a first season's. No rule corrects for it.</source>
      <translation>Con 0.8, el crucero de una segunda temporada ve una quinta parte menos del mismo stock que el de una primera. Ninguna regla lo corrige.</translation>
    </message>
    <message>
      <source>At 1, a tonne costs twice as much from half the stock. At 0 it costs the same, as for schools that stay easy to find.</source>
      <translation>Con 1, una tonelada cuesta el doble si el stock es la mitad. Con 0 cuesta lo mismo, como con cardúmenes que siguen siendo fáciles de hallar.</translation>
    </message>
    <message>
      <source>At 1.25, surveys overstate the stock by a quarter. No rule corrects for it.</source>
      <translation>Con 1.25, los cruceros exageran el stock en una cuarta parte. Ninguna regla lo corrige.</translation>
    </message>
    <message>
      <source>At an adult biomass of 1/P2, Ricker's recruitment peaks and Beverton-Holt's is half its most.</source>
      <translation>Con una biomasa adulta de 1/P2, el reclutamiento de Ricker es máximo y el de Beverton-Holt llega a la mitad de su máximo.</translation>
    </message>
    <message>
      <source>At character %1 (%2): %3</source>
      <translation>En el carácter %1 (%2): %3</translation>
    </message>
    <message>
      <source>At its best</source>
      <translation>La mejor</translation>
    </message>
    <message>
      <source>At least</source>
      <translation>Como mínimo</translation>
    </message>
    <message>
      <source>At most</source>
      <translation>Como máximo</translation>
    </message>
    <message>
      <source>At some points of its frontier in “%1”, the formula of “%2” gives no number in some seasons, and those are closed.</source>
      <translation>En algunos puntos de su frontera en «%1», la fórmula de «%2» no da un número en algunas temporadas, y esas se cierran.</translation>
    </message>
    <message>
      <source>At the present adult biomass, the recommended rule closes the fishery until the stock has grown.</source>
      <translation>Con la biomasa adulta actual, la regla recomendada veda la pesca hasta que el stock crezca.</translation>
    </message>
    <message>
      <source>At the start of a season, before the catch.</source>
      <translation>Al inicio de la temporada, antes de la captura.</translation>
    </message>
    <message>
      <source>At the start of each season, with nan where there was no survey.</source>
      <translation>Al inicio de cada temporada, con nan donde no hubo crucero.</translation>
    </message>
    <message>
      <source>At the time of the fit: w, α, ρ, the sensitivities of α, ρ and mortality, and 1 for an exponential response.</source>
      <translation>Al momento del ajuste: w, α, ρ, las sensibilidades de α, ρ y la mortalidad, y 1 si la respuesta es exponencial.</translation>
    </message>
    <message>
      <source>Autocorrelation</source>
      <translation>Autocorrelación</translation>
    </message>
    <message>
      <source>Below the limit at least once</source>
      <translation>Bajo el límite al menos una vez</translation>
    </message>
    <message>
      <source>Below the limit, a season later</source>
      <translation>Bajo el límite, una temporada después</translation>
    </message>
    <message>
      <source>Below the limit, next season</source>
      <translation>Bajo el límite, próxima temporada</translation>
    </message>
    <message>
      <source>Below the target, a season later</source>
      <translation>Bajo el objetivo, una temporada después</translation>
    </message>
    <message>
      <source>Below the target, next season</source>
      <translation>Bajo el objetivo, próxima temporada</translation>
    </message>
    <message>
      <source>Below this adult biomass the fraction starts to fall.</source>
      <translation>Por debajo de esta biomasa adulta, la tasa empieza a bajar.</translation>
    </message>
    <message>
      <source>Below this adult biomass the season is closed.</source>
      <translation>Por debajo de esta biomasa adulta hay veda.</translation>
    </message>
    <message>
      <source>Best setting: %1</source>
      <translation>Mejor configuración: %1</translation>
    </message>
    <message>
      <source>Best settings</source>
      <translation>Mejores configuraciones</translation>
    </message>
    <message>
      <source>Best settings for all environments</source>
      <translation>Mejores configuraciones para todos los ambientes</translation>
    </message>
    <message>
      <source>Bias of the survey</source>
      <translation>Sesgo del crucero</translation>
    </message>
    <message>
      <source>Biomass</source>
      <translation>Biomasa</translation>
    </message>
    <message>
      <source>Biomass at which θ holds</source>
      <translation>Biomasa a la que rige θ</translation>
    </message>
    <message>
      <source>Biomass left to spawn</source>
      <translation>Biomasa que queda para desovar</translation>
    </message>
    <message>
      <source>Biomass on fresh replicates</source>
      <translation>Biomasa en réplicas nuevas</translation>
    </message>
    <message>
      <source>Biomass term</source>
      <translation>Término de biomasa</translation>
    </message>
    <message>
      <source>Biomass variability</source>
      <translation>Variabilidad de la biomasa</translation>
    </message>
    <message>
      <source>Both curves need at least two draws, with a value in each column. Fit the model to its history again.</source>
      <translation>Ambas curvas necesitan al menos dos muestras, con un valor en cada columna. Ajuste de nuevo el modelo a su historia.</translation>
    </message>
    <message>
      <source>Both seasons take each value.</source>
      <translation>Ambas temporadas toman cada valor.</translation>
    </message>
    <message>
      <source>Bound</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <source>Brackets are nested deeper than the limit of %1.</source>
      <translation>Los paréntesis o corchetes se anidan más allá del límite de %1.</translation>
    </message>
    <message>
      <source>Brief</source>
      <translation>Resumen ejecutivo</translation>
    </message>
    <message>
      <source>Cap on the fraction harvested</source>
      <translation>Tope de la tasa de explotación</translation>
    </message>
    <message>
      <source>Catch</source>
      <translation>Captura</translation>
    </message>
    <message>
      <source>Catch per season</source>
      <translation>Cuota por temporada</translation>
    </message>
    <message>
      <source>Catch variability</source>
      <translation>Variabilidad de la captura</translation>
    </message>
    <message>
      <source>Chance of an event per quiet season</source>
      <translation>Probabilidad de un evento por temporada normal</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <source>Change a parameter</source>
      <translation>Cambiar un parámetro</translation>
    </message>
    <message>
      <source>Change of each parameter</source>
      <translation>Cambio de cada parámetro</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Cambios</translation>
    </message>
    <message>
      <source>Check its digits, and that it is the catch of that season alone.</source>
      <translation>Revise sus cifras, y que sea la captura de esa sola temporada.</translation>
    </message>
    <message>
      <source>Check the units of the catches and the surveys, and the recruitment.</source>
      <translation>Revise las unidades de las capturas y de los cruceros, y el reclutamiento.</translation>
    </message>
    <message>
      <source>Choice of a rule</source>
      <translation>Elección de la regla</translation>
    </message>
    <message>
      <source>Choose a rule</source>
      <translation>Elegir regla</translation>
    </message>
    <message>
      <source>Choose the column of %1 that holds the biomass. It has: %2.</source>
      <translation>Elija la columna de %1 que contiene la biomasa. Columnas: %2.</translation>
    </message>
    <message>
      <source>Choose the data…</source>
      <translation>Elegir los datos…</translation>
    </message>
    <message>
      <source>Climate history</source>
      <translation>Historia climática</translation>
    </message>
    <message>
      <source>Climate index %1, with a CV of Q of %2.</source>
      <translation>Índice climático %1, con un CV de Q de %2.</translation>
    </message>
    <message>
      <source>Climate index by season</source>
      <translation>Índice climático por temporada</translation>
    </message>
    <message>
      <source>Climate of the fit</source>
      <translation>Clima del ajuste</translation>
    </message>
    <message>
      <source>Climate slopes</source>
      <translation>Pendientes climáticas</translation>
    </message>
    <message>
      <source>Climate-adaptive</source>
      <translation>Adaptativa al clima</translation>
    </message>
    <message>
      <source>Close above this share of juveniles</source>
      <translation>Veda si los juveniles superan</translation>
    </message>
    <message>
      <source>Closed seasons</source>
      <translation>Temporadas en veda</translation>
    </message>
    <message>
      <source>Closing biomass</source>
      <translation>Biomasa de veda</translation>
    </message>
    <message>
      <source>Collapse</source>
      <translation>Colapso</translation>
    </message>
    <message>
      <source>Columns of the draws</source>
      <translation>Columnas de las muestras</translation>
    </message>
    <message>
      <source>Compare policies across environments, and optimise each for all of them.</source>
      <translation>Compara las reglas entre ambientes y optimiza cada una para todos ellos.</translation>
    </message>
    <message>
      <source>Compare the two recruitment curves of a fit, and find the settings of least regret.</source>
      <translation>Compara las dos curvas de reclutamiento de un ajuste, y halla para cada regla los valores de menor pérdida.</translation>
    </message>
    <message>
      <source>Consecutive seasons of an index such as ICEN, with nan for a gap. Warm is high, and bad for the stock.</source>
      <translation>Temporadas consecutivas de un índice como el ICEN, con nan en los vacíos. Un valor alto es cálido, y malo para el stock.</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>Constante</translation>
    </message>
    <message>
      <source>Constant catch</source>
      <translation>Cuota constante</translation>
    </message>
    <message>
      <source>Constant effort</source>
      <translation>Esfuerzo constante</translation>
    </message>
    <message>
      <source>Constant effort is worth more than constant escapement, and the adaptive rule more than both.</source>
      <translation>El esfuerzo constante vale más que el escape constante, y la regla adaptativa, más que ambos.</translation>
    </message>
    <message>
      <source>Constant escapement</source>
      <translation>Escape constante</translation>
    </message>
    <message>
      <source>Cost of effort</source>
      <translation>Costo del esfuerzo</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <source>Curve whose medians are shown</source>
      <translation>Curva cuyas medianas se muestran</translation>
    </message>
    <message>
      <source>Density dependence</source>
      <translation>Densodependencia</translation>
    </message>
    <message>
      <source>Density dependence, P2</source>
      <translation>Densodependencia, P2</translation>
    </message>
    <message>
      <source>Digest of the fitted data</source>
      <translation>Huella de los datos ajustados</translation>
    </message>
    <message>
      <source>Discount factor per season</source>
      <translation>Factor de descuento por temporada</translation>
    </message>
    <message>
      <source>Draw the fresh replicates and the band of a fit on the chart of one environment.</source>
      <translation>Dibuja las réplicas nuevas y la banda del ajuste en el gráfico de un ambiente.</translation>
    </message>
    <message>
      <source>Draws that no longer match their history are not used.</source>
      <translation>No se usan las muestras que ya no corresponden a su historia.</translation>
    </message>
    <message>
      <source>Draws under %1</source>
      <translation>Muestras con %1</translation>
    </message>
    <message>
      <source>Each gets its lean seasons and long spells.</source>
      <translation>Para cada uno se cuentan las temporadas de escasez y las rachas largas.</translation>
    </message>
    <message>
      <source>Each is KEY=VALUE or KEY*=FACTOR, as for --set.</source>
      <translation>Cada uno es CLAVE=VALOR o CLAVE*=FACTOR, como en --set.</translation>
    </message>
    <message>
      <source>Each parameter lowered and raised</source>
      <translation>Efecto de bajar y subir cada parámetro</translation>
    </message>
    <message>
      <source>Each recruitment curve</source>
      <translation>Cada curva de reclutamiento</translation>
    </message>
    <message>
      <source>Each replicate's mean adult biomass over its own without fishing. It says what fishing takes, and does not compare environments.</source>
      <translation>La biomasa adulta media de cada réplica, dividida entre la que tendría sin pesca. Indica cuánto quita la pesca, y no sirve para comparar ambientes.</translation>
    </message>
    <message>
      <source>Each replicate's total biomass after the catch, over its own without fishing.</source>
      <translation>La biomasa total de cada réplica tras la captura, dividida entre la que tendría sin pesca.</translation>
    </message>
    <message>
      <source>Each rule as set, and at its best for β = %1</source>
      <translation>Cada regla como está, y con su mejor configuración para β = %1</translation>
    </message>
    <message>
      <source>Each rule's best quota against biomass</source>
      <translation>Mejor cuota de cada regla según la biomasa</translation>
    </message>
    <message>
      <source>Each rule's best setting under each curve</source>
      <translation>Mejor configuración de cada regla con cada curva</translation>
    </message>
    <message>
      <source>Each rule's quota against biomass</source>
      <translation>Cuota de cada regla según la biomasa</translation>
    </message>
    <message>
      <source>Each rule's setting of least regret</source>
      <translation>Configuración de menor pérdida de cada regla</translation>
    </message>
    <message>
      <source>Economy</source>
      <translation>Economía</translation>
    </message>
    <message>
      <source>Edit as a formula</source>
      <translation>Editar como fórmula</translation>
    </message>
    <message>
      <source>Edit the priors</source>
      <translation>Editar las distribuciones previas</translation>
    </message>
    <message>
      <source>Effect of the stock on the cost</source>
      <translation>Efecto del stock en el costo</translation>
    </message>
    <message>
      <source>El Niño</source>
      <translation>El Niño</translation>
    </message>
    <message>
      <source>El Niño events</source>
      <translation>Eventos El Niño</translation>
    </message>
    <message>
      <source>El Niño of %1</source>
      <translation>El Niño de %1</translation>
    </message>
    <message>
      <source>El Niño twice as often</source>
      <translation>El Niño el doble de frecuente</translation>
    </message>
    <message>
      <source>Environment Q</source>
      <translation>Ambiente Q</translation>
    </message>
    <message>
      <source>Error of spawner surveys</source>
      <translation>Error de los cruceros de desovantes</translation>
    </message>
    <message>
      <source>Error of total surveys</source>
      <translation>Error de los cruceros totales</translation>
    </message>
    <message>
      <source>Escapement</source>
      <translation>Escape</translation>
    </message>
    <message>
      <source>Even from the unfished stock a tonne costs %1 to catch, which is more than its price. Check the cost of effort θ and the price C1.</source>
      <translation>Aun con el stock sin explotar, capturar una tonelada cuesta %1, más que su precio. Revise el costo del esfuerzo θ y el precio C1.</translation>
    </message>
    <message>
      <source>Even without fishing it would fail, with %1.</source>
      <translation>Aun sin pesca se incumpliría, con %1.</translation>
    </message>
    <message>
      <source>Every environment has a weight of 0. Give at least one a larger weight.</source>
      <translation>Todos los ambientes tienen peso 0. Dé un peso mayor al menos a uno.</translation>
    </message>
    <message>
      <source>Every rule in the episode</source>
      <translation>Cada regla en el episodio</translation>
    </message>
    <message>
      <source>Expected for this season, undiscounted.</source>
      <translation>Esperado para esta temporada, sin descontar.</translation>
    </message>
    <message>
      <source>Expected survey</source>
      <translation>Crucero esperado</translation>
    </message>
    <message>
      <source>Exponential: exp(Q − 1)</source>
      <translation>Exponencial: exp(Q − 1)</translation>
    </message>
    <message>
      <source>Fall in price</source>
      <translation>Caída del precio</translation>
    </message>
    <message>
      <source>Falls not recovered</source>
      <translation>Caídas sin recuperar</translation>
    </message>
    <message>
      <source>File of the values</source>
      <translation>Archivo de los valores</translation>
    </message>
    <message>
      <source>Find each policy's best setting for the objective.</source>
      <translation>Busca la mejor configuración de cada regla para el objetivo.</translation>
    </message>
    <message>
      <source>Find each policy's frontier, from the most profit to no fishing.</source>
      <translation>Busca la frontera de cada regla, desde el mayor beneficio hasta no pescar.</translation>
    </message>
    <message>
      <source>Finds which parameters move the best profit and biomass most, and sweeps one of them. The policy is optimised again for every value, so a rule with several parameters takes longer.</source>
      <translation>Halla qué parámetros influyen más en el mejor beneficio y su biomasa, y hace un barrido de uno de ellos. La regla se optimiza de nuevo para cada valor, así que una regla de varios parámetros tarda más.</translation>
    </message>
    <message>
      <source>First season</source>
      <translation>Primera temporada</translation>
    </message>
    <message>
      <source>First year</source>
      <translation>Primer año</translation>
    </message>
    <message>
      <source>Fish of 12 months and older, which spawn, as the last survey found them.</source>
      <translation>Peces de 12 meses o más, que desovan, según el último crucero de evaluación.</translation>
    </message>
    <message>
      <source>Fish of 6 to 12 months. They are fished, but do not spawn yet.</source>
      <translation>Peces de 6 a 12 meses. Se pescan, pero aún no desovan.</translation>
    </message>
    <message>
      <source>Fit to history</source>
      <translation>Ajuste a datos</translation>
    </message>
    <message>
      <source>Fitted error of the surveys</source>
      <translation>Error ajustado de los cruceros</translation>
    </message>
    <message>
      <source>Fleet</source>
      <translation>Flota</translation>
    </message>
    <message>
      <source>For Q = 1, and a stock with the mean weight and share of juveniles of the starting one. Any cap applies, but no limit on the change of quota.</source>
      <translation>Para Q = 1 y un stock con el peso medio y la proporción de juveniles del inicial. Se aplica el tope, si lo hay, pero no el límite al cambio de cuota.</translation>
    </message>
    <message>
      <source>For both of two conditions write (a &lt; b) * (b &lt; c), and for either of them max(a &lt; b, b &lt; c).</source>
      <translation>Para exigir dos condiciones escriba (a &lt; b) * (b &lt; c), y para cualquiera de ellas max(a &lt; b, b &lt; c).</translation>
    </message>
    <message>
      <source>For lean seasons and long spells: the name of one of the predators.</source>
      <translation>Para temporadas de escasez y rachas largas: el nombre de uno de los depredadores.</translation>
    </message>
    <message>
      <source>For “%1”, a season that leaves under %2 is lean.</source>
      <translation>Para «%1», una temporada que deja menos de %2 es de escasez.</translation>
    </message>
    <message>
      <source>Ford growth fitted to the weights of %1, at ages %2 to %3.</source>
      <translation>Crecimiento de Ford ajustado a los pesos de %1, en las edades %2 a %3.</translation>
    </message>
    <message>
      <source>Ford intercept</source>
      <translation>Intercepto de Ford</translation>
    </message>
    <message>
      <source>Ford line through ages %1 to %2 of a von Bertalanffy curve: L∞ %3 cm, K %4, t₀ %5, and weight %6·L^%7 g.</source>
      <translation>Recta de Ford por las edades %1 a %2 de una curva de von Bertalanffy: L∞ %3 cm, K %4, t₀ %5 y peso %6·L^%7 g.</translation>
    </message>
    <message>
      <source>Ford slope</source>
      <translation>Pendiente de Ford</translation>
    </message>
    <message>
      <source>Forecast skill</source>
      <translation>Destreza del pronóstico</translation>
    </message>
    <message>
      <source>Forecasts</source>
      <translation>Pronósticos</translation>
    </message>
    <message>
      <source>Forecasts work on ln Q, and in “%1” Q is sometimes 0 or less. Use another environment, or a rule without forecasts.</source>
      <translation>Los pronósticos trabajan con ln Q, y en «%1» Q es a veces 0 o menor. Use otro ambiente o una regla sin pronósticos.</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Fórmula</translation>
    </message>
    <message>
      <source>Formulas are drawn for season %1, with no quota a year before.</source>
      <translation>Las fórmulas se dibujan para la temporada %1, sin cuota un año antes.</translation>
    </message>
    <message>
      <source>Fraction</source>
      <translation>Tasa</translation>
    </message>
    <message>
      <source>Fraction harvested</source>
      <translation>Tasa de explotación</translation>
    </message>
    <message>
      <source>Fraction harvested, F =</source>
      <translation>Tasa de explotación, F =</translation>
    </message>
    <message>
      <source>Fraction that dies per season</source>
      <translation>Fracción que muere por temporada</translation>
    </message>
    <message>
      <source>Fresh replicates, 95% intervals</source>
      <translation>Réplicas nuevas, intervalos del 95%</translation>
    </message>
    <message>
      <source>From %1 to %2.</source>
      <translation>De %1 a %2.</translation>
    </message>
    <message>
      <source>From a typical stock</source>
      <translation>Con un stock típico</translation>
    </message>
    <message>
      <source>From an index of your own…</source>
      <translation>De un índice propio…</translation>
    </message>
    <message>
      <source>From natural causes, when Q is 1. A yearly rate M gives m = 1 − exp(−M/2).</source>
      <translation>Por causas naturales, cuando Q es 1. Una tasa anual M da m = 1 − exp(−M/2).</translation>
    </message>
    <message>
      <source>From one year to the next. 0.5 is 50%.</source>
      <translation>De un año a otro. 0.5 es 50%.</translation>
    </message>
    <message>
      <source>From profit to biomass</source>
      <translation>Del beneficio a la biomasa</translation>
    </message>
    <message>
      <source>From the fit's stock, the present rule's risk is %1.</source>
      <translation>Con el stock del ajuste, el riesgo de la regla vigente es de %1.</translation>
    </message>
    <message>
      <source>Frontier</source>
      <translation>Frontera</translation>
    </message>
    <message>
      <source>Gain from a 6-month forecast</source>
      <translation>Ganancia con un pronóstico a 6 meses</translation>
    </message>
    <message>
      <source>Gain in V</source>
      <translation>Ganancia en V</translation>
    </message>
    <message>
      <source>Give one number for each parameter: %1, and not %2.</source>
      <translation>Dé un número por cada parámetro: %1, y no %2.</translation>
    </message>
    <message>
      <source>Give only each rule as set and at its best, as is done on a terminal.</source>
      <translation>Dar solo cada regla como está y con su mejor configuración, como se hace en una terminal.</translation>
    </message>
    <message>
      <source>Give this season's decision table and advice.</source>
      <translation>Da la tabla de decisión y la recomendación de esta temporada.</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Meta</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>Metas</translation>
    </message>
    <message>
      <source>Good and bad recruitments come in runs (autocorrelation %1), which widens the intervals. Consider the years of one regime.</source>
      <translation>Los reclutamientos buenos y malos vienen en rachas (autocorrelación de %1), lo que ensancha los intervalos. Considere usar los años de un solo régimen.</translation>
    </message>
    <message>
      <source>Halving “%1”, to %2,</source>
      <translation>Reducir «%1» a la mitad, hasta %2,</translation>
    </message>
    <message>
      <source>High</source>
      <translation>Alto</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Historia</translation>
    </message>
    <message>
      <source>Hockey stick</source>
      <translation>Palo de hockey</translation>
    </message>
    <message>
      <source>Hold each rule against the goals, tune it to them, and recommend one.</source>
      <translation>Contrasta cada regla con las metas, la afina para cumplirlas y recomienda una.</translation>
    </message>
    <message>
      <source>Holds each rule against the goals in every situation, and tunes it to meet them.</source>
      <translation>Contrasta cada regla con las metas en cada situación, y la afina para cumplirlas.</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Horizonte</translation>
    </message>
    <message>
      <source>How Q changes from season to season.</source>
      <translation>Cómo cambia Q de una temporada a otra.</translation>
    </message>
    <message>
      <source>How much an ordinary situation counts in a rule's profit.</source>
      <translation>Cuánto pesa una situación ordinaria en el beneficio de una regla.</translation>
    </message>
    <message>
      <source>How much it counts when one policy is optimised for the mean of all environments.</source>
      <translation>Cuánto cuenta cuando se optimiza una regla para la media de todos los ambientes.</translation>
    </message>
    <message>
      <source>How much value it gives up against the best setting of any policy for that environment alone.</source>
      <translation>Cuánto valor pierde frente a la mejor configuración de cualquier regla para ese solo ambiente.</translation>
    </message>
    <message>
      <source>How the quota follows the state of the stock.</source>
      <translation>Cómo varía la cuota con el estado del stock.</translation>
    </message>
    <message>
      <source>IMARPE's rule (approximation)</source>
      <translation>Regla de IMARPE (aproximación)</translation>
    </message>
    <message>
      <source>IMARPE's rule is an approximation from public descriptions.</source>
      <translation>La regla de IMARPE es una aproximación a partir de descripciones públicas.</translation>
    </message>
    <message>
      <source>If it does not, results say so.</source>
      <translation>Si no lo hace, los resultados lo dicen.</translation>
    </message>
    <message>
      <source>If not set, half the value in the scenario.</source>
      <translation>Si no se define, la mitad del valor del escenario.</translation>
    </message>
    <message>
      <source>If not set, it is drawn like any other.</source>
      <translation>Si no se indica, se sortea como cualquier otro.</translation>
    </message>
    <message>
      <source>If not set, one and a half times the value in the scenario.</source>
      <translation>Si no se define, una vez y media el valor del escenario.</translation>
    </message>
    <message>
      <source>If not set, the share under Management.</source>
      <translation>Si no se define, la indicada en Manejo.</translation>
    </message>
    <message>
      <source>In a normal environment this stock dies out even without fishing. Check the recruitment P1, the growth and the natural mortality.</source>
      <translation>En un ambiente normal este stock se extingue aun sin pesca. Revise el reclutamiento P1, el crecimiento y la mortalidad natural.</translation>
    </message>
    <message>
      <source>In every ordinary situation, and under each curve.</source>
      <translation>En cada situación ordinaria y con cada curva.</translation>
    </message>
    <message>
      <source>In its own units.</source>
      <translation>En sus propias unidades.</translation>
    </message>
    <message>
      <source>In the data, the catch reaches or exceeds the biomass in %1. The stock renews itself within a year, and surveys have errors, so the run goes on.</source>
      <translation>En los datos, la captura alcanza o supera la biomasa en %1. El stock se renueva dentro del año y los cruceros tienen error, así que la simulación continúa.</translation>
    </message>
    <message>
      <source>In the first counted season, or in the first of all.</source>
      <translation>En la primera temporada contada, o en la primera de todas.</translation>
    </message>
    <message>
      <source>In the present stock.</source>
      <translation>En el stock actual.</translation>
    </message>
    <message>
      <source>In the table of “%1”, Q is not above 0 in row %2, column %3. Only the exponential response allows that.</source>
      <translation>En la tabla de «%1», Q no es mayor que 0 en la fila %2, columna %3. Solo la respuesta exponencial lo permite.</translation>
    </message>
    <message>
      <source>In the window it follows the adult biomass and the mean adult weight.</source>
      <translation>En la ventana se deduce de la biomasa adulta y del peso medio de los adultos.</translation>
    </message>
    <message>
      <source>In these data the price rises with the landings, and the model needs it to fall. The fit is not applied: something else, such as inflation or demand, moved the price.</source>
      <translation>En estos datos el precio sube con los desembarques, y el modelo necesita que baje. El ajuste no se aplica: otra causa, como la inflación o la demanda, movió el precio.</translation>
    </message>
    <message>
      <source>In those %1 years the rule earns %2 million US$ per season.</source>
      <translation>En esos %1 años la regla gana %2 millones de US$ por temporada.</translation>
    </message>
    <message>
      <source>In words</source>
      <translation>En palabras</translation>
    </message>
    <message>
      <source>In “%1”</source>
      <translation>En «%1»</translation>
    </message>
    <message>
      <source>In “%1” every replicate meets the same climate, so risks and intervals leave out its uncertainty.</source>
      <translation>En «%1» todas las réplicas enfrentan el mismo clima, así que los riesgos y los intervalos omiten su incertidumbre.</translation>
    </message>
    <message>
      <source>In “%1” nothing is random, so every replicate is the same path. It gives no risk, interval or standard error, and the share of its seasons below the limit is no probability.</source>
      <translation>En «%1» nada es aleatorio, así que todas las réplicas son la misma trayectoria. No da riesgo, intervalo ni error estándar, y la proporción de sus temporadas bajo el límite no es una probabilidad.</translation>
    </message>
    <message>
      <source>In “%1” nothing that decides next season's biomass is random, so it has no interval and no risk. Give the survey's error to have them.</source>
      <translation>En «%1» nada de lo que decide la biomasa de la próxima temporada es aleatorio, así que no tiene intervalo ni riesgo. Indique el error del crucero para obtenerlos.</translation>
    </message>
    <message>
      <source>In “%1” there is one replicate, so its own figures have no risk, interval or standard error. Simulate more of them.</source>
      <translation>En «%1» hay una sola réplica, así que sus propias cifras no tienen riesgo, intervalo ni error estándar. Simule más réplicas.</translation>
    </message>
    <message>
      <source>In “%1”, %2 of %3 replicates die out without fishing. They have no share of the unfished stock.</source>
      <translation>En «%1», %2 de %3 réplicas se extinguen sin pesca. Para ellas no hay proporción del stock sin pesca.</translation>
    </message>
    <message>
      <source>In “%1”, a forecast's value says little: even the best rule closes the fishery or collapses the stock.</source>
      <translation>En «%1», el valor de un pronóstico dice poco: incluso la mejor regla cierra la pesquería o hace colapsar el stock.</translation>
    </message>
    <message>
      <source>In “%1”, the formula of “%2” gave no number in %3 of the %4 seasons simulated, and those were closed. Look for a division by zero, or the logarithm or root of a negative number.</source>
      <translation>En «%1», la fórmula de «%2» no dio un número en %3 de las %4 temporadas simuladas, y esas se cerraron. Busque una división entre cero, o el logaritmo o la raíz de un número negativo.</translation>
    </message>
    <message>
      <source>In “%1”, the optimum of “%2” does clearly worse on fresh replicates: its value falls from %3 to %4. Use more replicates.</source>
      <translation>En «%1», el óptimo de «%2» rinde claramente menos en réplicas nuevas: su valor baja de %3 a %4. Use más réplicas.</translation>
    </message>
    <message>
      <source>In “%1”, the rule fitted to forecasts does worse on fresh replicates, so their value is not known. Use more replicates.</source>
      <translation>En «%1», la regla ajustada a los pronósticos rinde menos en réplicas nuevas, así que no se conoce su valor. Use más réplicas.</translation>
    </message>
    <message>
      <source>In “%1”, this season is the first of those replayed.</source>
      <translation>En «%1», esta temporada es la primera de las que se repiten.</translation>
    </message>
    <message>
      <source>In “%1”, with skill %2</source>
      <translation>En «%1», con destreza %2</translation>
    </message>
    <message>
      <source>In “%1”, with skill %2, a forecast tells nothing new, and adds nothing.</source>
      <translation>En «%1», con destreza %2, un pronóstico no dice nada nuevo y no añade nada.</translation>
    </message>
    <message>
      <source>Indicator</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <source>Indicators</source>
      <translation>Indicadores</translation>
    </message>
    <message>
      <source>Indicators at their best</source>
      <translation>Indicadores con la mejor configuración</translation>
    </message>
    <message>
      <source>Intercept</source>
      <translation>Intercepto</translation>
    </message>
    <message>
      <source>It counts only where the decision takes the survey at face value. All else starts from the fit.</source>
      <translation>Solo cuenta cuando la decisión toma el crucero tal cual. Todo lo demás parte del ajuste.</translation>
    </message>
    <message>
      <source>It depends as much on %1.</source>
      <translation>Depende en igual medida de %1.</translation>
    </message>
    <message>
      <source>It earns %1 less per season than the present rule.</source>
      <translation>Rinde %1 menos por temporada que la regla vigente.</translation>
    </message>
    <message>
      <source>It earns %1 more per season than the present rule.</source>
      <translation>Rinde %1 más por temporada que la regla vigente.</translation>
    </message>
    <message>
      <source>It earns about the same as the present rule.</source>
      <translation>Rinde casi lo mismo que la regla vigente.</translation>
    </message>
    <message>
      <source>It gives the number of adults where the history starts.</source>
      <translation>Da el número de adultos al inicio de la historia.</translation>
    </message>
    <message>
      <source>It gives the range in which the next survey is expected.</source>
      <translation>Da el rango en el que se espera el próximo crucero.</translation>
    </message>
    <message>
      <source>It is in grams: multiply a weight in kg by 1000.</source>
      <translation>Va en gramos: multiplique por 1000 un peso en kg.</translation>
    </message>
    <message>
      <source>It is judged beside those of the rules.</source>
      <translation>Se evalúa junto a las de las reglas.</translation>
    </message>
    <message>
      <source>It meets every goal.</source>
      <translation>Cumple todas las metas.</translation>
    </message>
    <message>
      <source>It met every goal in tuning, but on fresh futures it misses “%1” in “%2”.</source>
      <translation>Cumplió todas las metas al afinarla, pero en futuros nuevos incumple «%1» en «%2».</translation>
    </message>
    <message>
      <source>It must be</source>
      <translation>Debe ser</translation>
    </message>
    <message>
      <source>It must be the scenario's recruitment curve.</source>
      <translation>Debe ser la curva de reclutamiento del escenario.</translation>
    </message>
    <message>
      <source>It places the index against a catch history.</source>
      <translation>Permite alinear el índice con una serie de capturas.</translation>
    </message>
    <message>
      <source>It sets %1 against a biomass, and biomasses are in tonnes. Write 5 million t as 5e6.</source>
      <translation>Usa %1 frente a una biomasa, y las biomasas van en toneladas. Escriba 5 millones de t como 5e6.</translation>
    </message>
    <message>
      <source>It stands on the first page of the brief.</source>
      <translation>Aparece en la primera página del resumen ejecutivo.</translation>
    </message>
    <message>
      <source>It starts</source>
      <translation>Empieza</translation>
    </message>
    <message>
      <source>It takes evenly spaced values, while the others stay as they are. A file names it by its key.</source>
      <translation>Toma valores a intervalos iguales, mientras los demás quedan como están. En un archivo se nombra por su clave.</translation>
    </message>
    <message>
      <source>Its cost</source>
      <translation>Su costo</translation>
    </message>
    <message>
      <source>Its risk of spawners under the limit</source>
      <translation>Su riesgo de desovantes bajo el límite</translation>
    </message>
    <message>
      <source>Its standard error</source>
      <translation>Su error estándar</translation>
    </message>
    <message>
      <source>Juvenile biomass</source>
      <translation>Biomasa juvenil</translation>
    </message>
    <message>
      <source>Juvenile biomass that the survey sees, in tonnes</source>
      <translation>Biomasa juvenil que ve el crucero, en toneladas</translation>
    </message>
    <message>
      <source>Juvenile slope</source>
      <translation>Pendiente de juveniles</translation>
    </message>
    <message>
      <source>Juvenile weight</source>
      <translation>Peso de un juvenil</translation>
    </message>
    <message>
      <source>Juveniles per tonne of adults and season, in a small stock.</source>
      <translation>Juveniles por tonelada de adultos y por temporada, en un stock pequeño.</translation>
    </message>
    <message>
      <source>Keys of the priors, and of the stock after the data. A parameter without a column keeps its own key's value.</source>
      <translation>Claves de las distribuciones previas y del stock al final de los datos. Un parámetro sin columna conserva el valor de su clave.</translation>
    </message>
    <message>
      <source>Lag: %1.</source>
      <translation>Desfase: %1.</translation>
    </message>
    <message>
      <source>Largest accepted risk</source>
      <translation>Riesgo máximo aceptado</translation>
    </message>
    <message>
      <source>Largest change of quota</source>
      <translation>Cambio máximo de la cuota</translation>
    </message>
    <message>
      <source>Largest fraction</source>
      <translation>Tope de la tasa</translation>
    </message>
    <message>
      <source>Largest fraction that it can catch</source>
      <translation>Mayor fracción que puede capturar</translation>
    </message>
    <message>
      <source>Largest quota within a risk of %1</source>
      <translation>Mayor cuota con riesgo de hasta %1</translation>
    </message>
    <message>
      <source>Largest regret</source>
      <translation>Mayor pérdida</translation>
    </message>
    <message>
      <source>Largest within the risk</source>
      <translation>La mayor dentro del riesgo</translation>
    </message>
    <message>
      <source>Last seasons to predict, as a test</source>
      <translation>Últimas temporadas a predecir, como prueba</translation>
    </message>
    <message>
      <source>Last survey</source>
      <translation>Último crucero</translation>
    </message>
    <message>
      <source>Lean seasons</source>
      <translation>Temporadas de escasez</translation>
    </message>
    <message>
      <source>Least regret of the present rule</source>
      <translation>Menor pérdida de la regla vigente</translation>
    </message>
    <message>
      <source>Leaving %1 more in the sea</source>
      <translation>Dejar %1 más en el mar</translation>
    </message>
    <message>
      <source>Leaving 10 points more of the stock</source>
      <translation>Dejar 10 puntos más del stock</translation>
    </message>
    <message>
      <source>Left for predators</source>
      <translation>Queda para los depredadores</translation>
    </message>
    <message>
      <source>Left in the sea</source>
      <translation>Queda en el mar</translation>
    </message>
    <message>
      <source>Left of the unfished stock</source>
      <translation>Queda del stock sin pesca</translation>
    </message>
    <message>
      <source>Left out for being zero: %1.</source>
      <translation>Quedan fuera por valer cero: %1.</translation>
    </message>
    <message>
      <source>Left out, because zero has no logarithm: %1.</source>
      <translation>Se omite, porque el cero no tiene logaritmo: %1.</translation>
    </message>
    <message>
      <source>Left out, for lack of a price or of landings: %1.</source>
      <translation>Se omite, por falta de precio o de desembarques: %1.</translation>
    </message>
    <message>
      <source>Left out, for lack of spawning biomass or of recruits: %1.</source>
      <translation>Se omite, por falta de biomasa desovante o de reclutas: %1.</translation>
    </message>
    <message>
      <source>Left out, for lack of the climate index: %1.</source>
      <translation>Se omite, por falta del índice climático: %1.</translation>
    </message>
    <message>
      <source>Length of a bad spell</source>
      <translation>Duración de una mala racha</translation>
    </message>
    <message>
      <source>Length of a block</source>
      <translation>Duración de un bloque</translation>
    </message>
    <message>
      <source>Length of the episode</source>
      <translation>Duración del episodio</translation>
    </message>
    <message>
      <source>Lengths follow a geometric distribution.</source>
      <translation>Las duraciones siguen una distribución geométrica.</translation>
    </message>
    <message>
      <source>Limit, as a share of the unfished stock</source>
      <translation>Límite, como proporción del stock sin pesca</translation>
    </message>
    <message>
      <source>Linear: Q</source>
      <translation>Lineal: Q</translation>
    </message>
    <message>
      <source>List every point, as is done when the output goes to a file or a pipe.</source>
      <translation>Listar todos los puntos, como se hace cuando la salida va a un archivo o a una tubería.</translation>
    </message>
    <message>
      <source>Locked</source>
      <translation>Fijo</translation>
    </message>
    <message>
      <source>Locked against optimisation</source>
      <translation>Fijos al optimizar</translation>
    </message>
    <message>
      <source>Long spells</source>
      <translation>Rachas largas</translation>
    </message>
    <message>
      <source>Longer blocks keep more of the history's warm and cold spells.</source>
      <translation>Los bloques más largos conservan mejor las rachas cálidas y frías de la historia.</translation>
    </message>
    <message>
      <source>Low</source>
      <translation>Bajo</translation>
    </message>
    <message>
      <source>Lowest median</source>
      <translation>Mediana mínima</translation>
    </message>
    <message>
      <source>Lowest median of the spawners</source>
      <translation>Mediana mínima de desovantes</translation>
    </message>
    <message>
      <source>M US$/season</source>
      <translation>mill. US$/temp.</translation>
    </message>
    <message>
      <source>M t</source>
      <translation>mill. t</translation>
    </message>
    <message>
      <source>Makes “%1” the present rule. It can be undone.</source>
      <translation>Convierte «%1» en la regla vigente. Se puede deshacer.</translation>
    </message>
    <message>
      <source>Management</source>
      <translation>Manejo</translation>
    </message>
    <message>
      <source>Mean adult biomass</source>
      <translation>Biomasa adulta media</translation>
    </message>
    <message>
      <source>Mean adult weight</source>
      <translation>Peso medio de un adulto</translation>
    </message>
    <message>
      <source>Mean adult weight in the first season</source>
      <translation>Peso medio de un adulto en la primera temporada</translation>
    </message>
    <message>
      <source>Mean adults left</source>
      <translation>Adultos que quedan</translation>
    </message>
    <message>
      <source>Mean catch</source>
      <translation>Captura media</translation>
    </message>
    <message>
      <source>Mean discounted profit</source>
      <translation>Beneficio medio descontado</translation>
    </message>
    <message>
      <source>Mean length of an event</source>
      <translation>Duración media de un evento</translation>
    </message>
    <message>
      <source>Mean of Q</source>
      <translation>Media de Q</translation>
    </message>
    <message>
      <source>Mean of the index</source>
      <translation>Media del índice</translation>
    </message>
    <message>
      <source>Mean profit</source>
      <translation>Beneficio medio</translation>
    </message>
    <message>
      <source>Measure of biomass</source>
      <translation>Medida de la biomasa</translation>
    </message>
    <message>
      <source>Median adults next season</source>
      <translation>Adultos la próxima temporada (mediana)</translation>
    </message>
    <message>
      <source>Median spawners under %1</source>
      <translation>Mediana de desovantes ante %1</translation>
    </message>
    <message>
      <source>More biomass</source>
      <translation>Más biomasa</translation>
    </message>
    <message>
      <source>More panels and years</source>
      <translation>Más paneles y años</translation>
    </message>
    <message>
      <source>More profit</source>
      <translation>Más beneficio</translation>
    </message>
    <message>
      <source>More than any survey saw</source>
      <translation>Más de lo visto en cualquier crucero</translation>
    </message>
    <message>
      <source>Most adults seen</source>
      <translation>Máximo de adultos observado</translation>
    </message>
    <message>
      <source>Most profitable rate, %1</source>
      <translation>Tasa más rentable, %1</translation>
    </message>
    <message>
      <source>Most that it can land</source>
      <translation>Lo máximo que puede desembarcar</translation>
    </message>
    <message>
      <source>Move the rule along its frontier</source>
      <translation>Mover la regla por su frontera</translation>
    </message>
    <message>
      <source>Moves the selected rule along its line, as a click or a drag on the line does. It can be undone.</source>
      <translation>Mueve la regla elegida por su línea, igual que al hacer clic o arrastrar sobre ella. Se puede deshacer.</translation>
    </message>
    <message>
      <source>Multiplies the recruits that each season's spawning gives.</source>
      <translation>Multiplica los reclutas que da el desove de cada temporada.</translation>
    </message>
    <message>
      <source>Natural mortality, M</source>
      <translation>Mortalidad natural, M</translation>
    </message>
    <message>
      <source>Needs in the sea</source>
      <translation>Necesita en el mar</translation>
    </message>
    <message>
      <source>Net present value</source>
      <translation>Valor actual neto</translation>
    </message>
    <message>
      <source>New survey…</source>
      <translation>Nuevo crucero…</translation>
    </message>
    <message>
      <source>Next season's adult biomass with no fishing and Q = 1, in tonnes</source>
      <translation>Biomasa adulta de la próxima temporada sin pesca y con Q = 1, en toneladas</translation>
    </message>
    <message>
      <source>Next season's biomass</source>
      <translation>Biomasa de la próxima temporada</translation>
    </message>
    <message>
      <source>Next season's weight is α plus ρ times this season's.</source>
      <translation>El peso de la próxima temporada es α + ρ × el peso de la actual.</translation>
    </message>
    <message>
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <source>No P1 gives a mean biomass of %1 at that catch. Check both, and that the scenario simulates enough seasons.</source>
      <translation>Ningún P1 da una biomasa media de %1 con esa captura. Revise ambas, y que el escenario simule suficientes temporadas.</translation>
    </message>
    <message>
      <source>No appreciable gain</source>
      <translation>Sin ganancia apreciable</translation>
    </message>
    <message>
      <source>No best setting was found after a change of these parameters, so they may matter more than shown: %1.</source>
      <translation>No se encontró una mejor configuración después de cambiar estos parámetros, así que pueden pesar más de lo que se muestra: %1.</translation>
    </message>
    <message>
      <source>No best setting was found for %1 of the sweep's values, which are left blank.</source>
      <translation>No se encontró una mejor configuración para %1 de los valores del barrido, que quedan en blanco.</translation>
    </message>
    <message>
      <source>No fall</source>
      <translation>No cae</translation>
    </message>
    <message>
      <source>No fishing</source>
      <translation>Sin pesca</translation>
    </message>
    <message>
      <source>No parameter leaves its allowed range. A pair of values, one for each season, changes together and is shown as its mean.</source>
      <translation>Ningún parámetro sale de su rango permitido. Un par de valores, uno por temporada, cambia a la vez y se muestra como su media.</translation>
    </message>
    <message>
      <source>No rule is recommended: the goals are met only by not fishing, or at a loss.</source>
      <translation>No se recomienda ninguna regla: las metas solo se cumplen sin pescar o con pérdidas.</translation>
    </message>
    <message>
      <source>No rule meets the goals. “%1” blocks in “%2”: the nearest is “%3”, with %4.</source>
      <translation>Ninguna regla cumple las metas. Lo impide «%1» en «%2»: la que más se acerca es «%3», con %4.</translation>
    </message>
    <message>
      <source>No setting meets “%1” in “%2”</source>
      <translation>Ninguna configuración cumple «%1» en «%2»</translation>
    </message>
    <message>
      <source>No setting of “%1” keeps the risk within the largest accepted one.</source>
      <translation>Ninguna configuración de «%1» mantiene el riesgo dentro del máximo aceptado.</translation>
    </message>
    <message>
      <source>No stock could yield the catch of %1: it is more than twice what the surveys around it found. Check that catch and those surveys.</source>
      <translation>Ningún stock pudo rendir la captura de %1: es más del doble de lo que hallaron los cruceros cercanos. Revise esa captura y esos cruceros.</translation>
    </message>
    <message>
      <source>No stock could yield these catches: most are as large as the survey of their season, or larger.</source>
      <translation>Ningún stock podría dar estas capturas: la mayoría iguala o supera al crucero de su temporada.</translation>
    </message>
    <message>
      <source>No survey checks this run, so its final stock rests on the model alone.</source>
      <translation>No hay cruceros para contrastar esta simulación, así que su stock final depende solo del modelo.</translation>
    </message>
    <message>
      <source>Nothing in this model limits the size of the stock. Check the density dependence P2, the Ford slope ρ and the natural mortality.</source>
      <translation>Nada en este modelo limita el tamaño del stock. Revise la densodependencia P2, la pendiente de Ford ρ y la mortalidad natural.</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Ahora</translation>
    </message>
    <message>
      <source>Number of adults</source>
      <translation>Número de adultos</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Of each season. The last is nan while that season is open: it has had its survey, and not yet its catch.</source>
      <translation>De cada temporada. La última es nan mientras esa temporada siga abierta: ya tiene crucero, pero aún no captura.</translation>
    </message>
    <message>
      <source>Of its whole record, in its own units.</source>
      <translation>De todo su registro, en sus propias unidades.</translation>
    </message>
    <message>
      <source>Of ln Q, from one season to the next. Near 1, good and bad spells last long.</source>
      <translation>De ln Q, entre una temporada y la siguiente. Cerca de 1, las rachas buenas y malas duran mucho.</translation>
    </message>
    <message>
      <source>Of several surveys in a season, the earliest is used: %1.</source>
      <translation>De varios cruceros de una temporada se usa el primero: %1.</translation>
    </message>
    <message>
      <source>Of that record, from one season to the next.</source>
      <translation>De ese registro, de una temporada a la siguiente.</translation>
    </message>
    <message>
      <source>Of the climate index.</source>
      <translation>Del índice climático.</translation>
    </message>
    <message>
      <source>Of the first catch.</source>
      <translation>De la primera captura.</translation>
    </message>
    <message>
      <source>Of the first value.</source>
      <translation>Del primer valor.</translation>
    </message>
    <message>
      <source>Of the open season or the one after the data, where simulations start.</source>
      <translation>De la temporada abierta o de la que sigue a los datos, donde empiezan las simulaciones.</translation>
    </message>
    <message>
      <source>Of the true stock, in one season. A physical limit, whatever the quota.</source>
      <translation>Del stock real, en una temporada. Un límite físico, sea cual sea la cuota.</translation>
    </message>
    <message>
      <source>On average, from the start of one to the start of the next.</source>
      <translation>En promedio, del inicio de uno al inicio del siguiente.</translation>
    </message>
    <message>
      <source>On futures that the optimiser never saw.</source>
      <translation>En futuros que el optimizador nunca vio.</translation>
    </message>
    <message>
      <source>One El Niño</source>
      <translation>Un evento El Niño</translation>
    </message>
    <message>
      <source>One event every</source>
      <translation>Un evento cada</translation>
    </message>
    <message>
      <source>One for each parameter, within its range.</source>
      <translation>Uno por cada parámetro, dentro de su rango.</translation>
    </message>
    <message>
      <source>One for each parameter. The optimiser goes no higher.</source>
      <translation>Uno por cada parámetro. La optimización no sube de él.</translation>
    </message>
    <message>
      <source>One for each parameter. The optimiser goes no lower.</source>
      <translation>Uno por cada parámetro. La optimización no baja de él.</translation>
    </message>
    <message>
      <source>Only goals with a bound under stress are judged there, and its profit does not count.</source>
      <translation>En ella solo se evalúan las metas con umbral bajo estrés, y su beneficio no cuenta.</translation>
    </message>
    <message>
      <source>Only one of the tables is by season, so the fit is by year.</source>
      <translation>Solo una de las tablas está por temporada, así que el ajuste es por año.</translation>
    </message>
    <message>
      <source>Only settings with a risk of at most %1 are drawn.</source>
      <translation>Solo se dibujan las configuraciones con un riesgo de %1 como máximo.</translation>
    </message>
    <message>
      <source>Open season</source>
      <translation>Temporada abierta</translation>
    </message>
    <message>
      <source>Optimise one setting for</source>
      <translation>Optimizar una sola configuración para</translation>
    </message>
    <message>
      <source>Optimum by environment</source>
      <translation>Óptimo por ambiente</translation>
    </message>
    <message>
      <source>Other years</source>
      <translation>Otros años</translation>
    </message>
    <message>
      <source>Over %1</source>
      <translation>Más de %1</translation>
    </message>
    <message>
      <source>Over %1 of seasons below the limit</source>
      <translation>Más del %1 de las temporadas bajo el límite</translation>
    </message>
    <message>
      <source>Over the best climate-adaptive rule that knows only today's Q. Any bars are 95% intervals.</source>
      <translation>Frente a la mejor regla adaptativa al clima que solo conoce el Q actual. Las barras, si las hay, son intervalos del 95%.</translation>
    </message>
    <message>
      <source>Over time</source>
      <translation>En el tiempo</translation>
    </message>
    <message>
      <source>P1 is the regression's times exp(σ²/2).</source>
      <translation>P1 es el de la regresión multiplicado por exp(σ²/2).</translation>
    </message>
    <message>
      <source>Parameter %1 higher</source>
      <translation>Parámetro %1 más alto</translation>
    </message>
    <message>
      <source>Parameter %1 lower</source>
      <translation>Parámetro %1 más bajo</translation>
    </message>
    <message>
      <source>Parameter to sweep</source>
      <translation>Parámetro del barrido</translation>
    </message>
    <message>
      <source>Parameters were edited after the fit (%1), so this result departs from the fit.</source>
      <translation>Se editaron parámetros después del ajuste (%1), así que este resultado se aparta de él.</translation>
    </message>
    <message>
      <source>Points of the frontier</source>
      <translation>Puntos de la frontera</translation>
    </message>
    <message>
      <source>Policies</source>
      <translation>Reglas de captura</translation>
    </message>
    <message>
      <source>Policies as set, in each environment</source>
      <translation>Reglas con su ajuste actual, en cada ambiente</translation>
    </message>
    <message>
      <source>Policy</source>
      <translation>Regla</translation>
    </message>
    <message>
      <source>Policy to optimise</source>
      <translation>Regla que se optimiza</translation>
    </message>
    <message>
      <source>Predator</source>
      <translation>Depredador</translation>
    </message>
    <message>
      <source>Predators</source>
      <translation>Depredadores</translation>
    </message>
    <message>
      <source>Predicts better than the seasonal mean</source>
      <translation>Predice mejor que la media estacional</translation>
    </message>
    <message>
      <source>Present adult biomass</source>
      <translation>Biomasa adulta actual</translation>
    </message>
    <message>
      <source>Present rule</source>
      <translation>Regla vigente</translation>
    </message>
    <message>
      <source>Price with no landings</source>
      <translation>Precio sin desembarques</translation>
    </message>
    <message>
      <source>Priors of the fit to history</source>
      <translation>Distribuciones previas del ajuste</translation>
    </message>
    <message>
      <source>Productivity</source>
      <translation>Productividad</translation>
    </message>
    <message>
      <source>Productivity, P1</source>
      <translation>Productividad, P1</translation>
    </message>
    <message>
      <source>Profit</source>
      <translation>Beneficio</translation>
    </message>
    <message>
      <source>Profit and biomass</source>
      <translation>Beneficio y biomasa</translation>
    </message>
    <message>
      <source>Profit gained in %1 years</source>
      <translation>Beneficio ganado en %1 años</translation>
    </message>
    <message>
      <source>Profit in the worst tenth</source>
      <translation>Beneficio en el peor 10%</translation>
    </message>
    <message>
      <source>Profit is not discounted here.</source>
      <translation>Aquí el beneficio no está descontado.</translation>
    </message>
    <message>
      <source>Profit is the mean over the ordinary situations and the recruitment curves, and a goal shows its worst value among them. ✓ meets, ✗ fails, ≈ fails by less than the simulation's noise.</source>
      <translation>El beneficio es el promedio de las situaciones ordinarias y las curvas de reclutamiento, y cada meta muestra su peor valor entre ellas. ✓ cumple, ✗ no cumple, ≈ no cumple por menos que el ruido de la simulación.</translation>
    </message>
    <message>
      <source>Profit lost</source>
      <translation>Beneficio perdido</translation>
    </message>
    <message>
      <source>Profit lost in %1 years</source>
      <translation>Beneficio perdido en %1 años</translation>
    </message>
    <message>
      <source>Profit on fresh replicates</source>
      <translation>Beneficio en réplicas nuevas</translation>
    </message>
    <message>
      <source>Profit, catch and biomass</source>
      <translation>Beneficio, captura y biomasa</translation>
    </message>
    <message>
      <source>Profit: 90% of the draws</source>
      <translation>Beneficio: 90% de las muestras</translation>
    </message>
    <message>
      <source>Put commas between values, and write decimals with a point.</source>
      <translation>Separe los valores con comas, y escriba los decimales con punto.</translation>
    </message>
    <message>
      <source>Put every rule through one El Niño, beside no fishing.</source>
      <translation>Somete cada regla a un evento El Niño, y la compara con no pescar.</translation>
    </message>
    <message>
      <source>Puts biomass on the scale of profit. If not set, it is the best undiscounted constant-effort profit over the unfished biomass.</source>
      <translation>Pone la biomasa en la escala del beneficio. Si no se indica, es el mejor beneficio sin descuento con esfuerzo constante, dividido entre la biomasa sin pesca.</translation>
    </message>
    <message>
      <source>Q is multiplied by this while an event lasts.</source>
      <translation>Q se multiplica por este valor mientras dura un evento.</translation>
    </message>
    <message>
      <source>Q is multiplied by this while it lasts. It is an assumption.</source>
      <translation>Q se multiplica por este valor mientras dura. Es un supuesto.</translation>
    </message>
    <message>
      <source>Q of each season</source>
      <translation>Q de cada temporada</translation>
    </message>
    <message>
      <source>Q of the first season</source>
      <translation>Q de la primera temporada</translation>
    </message>
    <message>
      <source>Q: high is warm</source>
      <translation>Q: alto es cálido</translation>
    </message>
    <message>
      <source>Quota of</source>
      <translation>Cuota según</translation>
    </message>
    <message>
      <source>Quota of the present rule</source>
      <translation>Cuota de la regla vigente</translation>
    </message>
    <message>
      <source>Quotas</source>
      <translation>Cuotas</translation>
    </message>
    <message>
      <source>Random (lognormal)</source>
      <translation>Aleatorio (lognormal)</translation>
    </message>
    <message>
      <source>Rank the parameters by their effect on the best result, and sweep one.</source>
      <translation>Ordena los parámetros por su efecto en el mejor resultado, y hace un barrido de uno.</translation>
    </message>
    <message>
      <source>Recommendation: %1.</source>
      <translation>Recomendación: %1.</translation>
    </message>
    <message>
      <source>Recommendation: keep “%1”. No other rule that meets the goals earns clearly more.</source>
      <translation>Recomendación: mantener «%1». Ninguna otra regla que cumpla las metas rinde claramente más.</translation>
    </message>
    <message>
      <source>Recovery, if it falls under the limit</source>
      <translation>Recuperación, si cae bajo el límite</translation>
    </message>
    <message>
      <source>Recruitment</source>
      <translation>Reclutamiento</translation>
    </message>
    <message>
      <source>Recruitment curve</source>
      <translation>Curva de reclutamiento</translation>
    </message>
    <message>
      <source>Recruitment noise</source>
      <translation>Ruido del reclutamiento</translation>
    </message>
    <message>
      <source>Recruitment noise, σ</source>
      <translation>Ruido del reclutamiento, σ</translation>
    </message>
    <message>
      <source>Recruits do not rise with the stock in these data, so they do not determine P1 and P2 of this curve. Add years of a small stock.</source>
      <translation>En estos datos los reclutas no aumentan con el stock, así que no determinan P1 y P2 de esta curva. Agregue años con un stock pequeño.</translation>
    </message>
    <message>
      <source>Recruits per tonne do not fall as the stock grows, so P2 is not positive and the model's stock would have no ceiling. Try other years.</source>
      <translation>Los reclutas por tonelada no bajan al crecer el stock, así que P2 no es positivo y el stock del modelo no tendría techo. Pruebe con otros años.</translation>
    </message>
    <message>
      <source>Reference points</source>
      <translation>Puntos de referencia</translation>
    </message>
    <message>
      <source>Regression of price on landings in %1, with %2 observations.</source>
      <translation>Regresión del precio sobre los desembarques de %1, con %2 observaciones.</translation>
    </message>
    <message>
      <source>Regret</source>
      <translation>Pérdida</translation>
    </message>
    <message>
      <source>Regret in %1</source>
      <translation>Pérdida en %1</translation>
    </message>
    <message>
      <source>Regret is measured from the best setting within the accepted risk, where there is one. A setting above that risk may show no regret, and is still not allowed.</source>
      <translation>La pérdida se mide desde la mejor configuración dentro del riesgo aceptado, si lo hay. Una configuración que supera ese riesgo puede no mostrar pérdida, y aun así no está permitida.</translation>
    </message>
    <message>
      <source>Regret is the value V lost against the best of all rules, if that curve is the true one.</source>
      <translation>La pérdida es el valor V que se cede frente a la mejor de todas las reglas, si esa curva es la verdadera.</translation>
    </message>
    <message>
      <source>Replaces the fitted parameters, the survey's error and the last survey. It can be undone.</source>
      <translation>Reemplaza los parámetros ajustados, el error del crucero y el último crucero. Se puede deshacer.</translation>
    </message>
    <message>
      <source>Replay it in order</source>
      <translation>Repetirla en orden</translation>
    </message>
    <message>
      <source>Replicates</source>
      <translation>Réplicas</translation>
    </message>
    <message>
      <source>Resample it in blocks</source>
      <translation>Remuestrearla en bloques</translation>
    </message>
    <message>
      <source>Response to the environment</source>
      <translation>Respuesta al ambiente</translation>
    </message>
    <message>
      <source>Revenue less the cost of effort, over all replicates and the seasons counted.</source>
      <translation>Ingresos menos el costo del esfuerzo, en todas las réplicas y las temporadas que cuentan.</translation>
    </message>
    <message>
      <source>Ricker's recruitment falls again in a large stock, and Beverton-Holt's levels off. Under a fit, both are simulated, and this chooses whose medians are shown.</source>
      <translation>El reclutamiento de Ricker vuelve a caer en un stock grande, y el de Beverton-Holt se estabiliza. Con un ajuste a datos se simulan ambas, y aquí se elige de cuál se muestran las medianas.</translation>
    </message>
    <message>
      <source>Risk above %1</source>
      <translation>Riesgo mayor que %1</translation>
    </message>
    <message>
      <source>Risk below the limit</source>
      <translation>Riesgo bajo el límite</translation>
    </message>
    <message>
      <source>Risk in the first years</source>
      <translation>Riesgo en los primeros años</translation>
    </message>
    <message>
      <source>Risk in the long run</source>
      <translation>Riesgo a largo plazo</translation>
    </message>
    <message>
      <source>Risk is the chance that the adult biomass is below this.</source>
      <translation>El riesgo es la probabilidad de que la biomasa adulta esté por debajo de este valor.</translation>
    </message>
    <message>
      <source>Risk per season</source>
      <translation>Riesgo por temporada</translation>
    </message>
    <message>
      <source>Risk with it</source>
      <translation>Riesgo con él</translation>
    </message>
    <message>
      <source>Risk without it</source>
      <translation>Riesgo sin él</translation>
    </message>
    <message>
      <source>Risk, %1</source>
      <translation>Riesgo, %1</translation>
    </message>
    <message>
      <source>Risks</source>
      <translation>Riesgos</translation>
    </message>
    <message>
      <source>Rows of the same age were averaged.</source>
      <translation>Se promediaron las filas de la misma edad.</translation>
    </message>
    <message>
      <source>Rules against goals, %1</source>
      <translation>Reglas frente a las metas, %1</translation>
    </message>
    <message>
      <source>Runs of lean seasons that are at least as long as the predator's bad spell.</source>
      <translation>Series de temporadas de escasez que duran al menos lo que una mala racha del depredador.</translation>
    </message>
    <message>
      <source>Save as PDF or Word…</source>
      <translation>Guardar como PDF o Word…</translation>
    </message>
    <message>
      <source>Save the scenario with the survey and the new fit.</source>
      <translation>Guarda el escenario con el crucero y el nuevo ajuste.</translation>
    </message>
    <message>
      <source>Scaled so that the model has a mean biomass of %1 at a mean catch of %2, in the environment “%3”.</source>
      <translation>Escalado para que el modelo tenga una biomasa media de %1 con una captura media de %2, en el ambiente «%3».</translation>
    </message>
    <message>
      <source>Season</source>
      <translation>Temporada</translation>
    </message>
    <message>
      <source>Season %1</source>
      <translation>Temporada %1</translation>
    </message>
    <message>
      <source>Season (1 or 2)</source>
      <translation>Temporada (1 o 2)</translation>
    </message>
    <message>
      <source>Season of the first value</source>
      <translation>Temporada del primer valor</translation>
    </message>
    <message>
      <source>Seasonal means of %1, from %2 to %3, read from %4.</source>
      <translation>Medias por temporada de %1, de %2 a %3, leídas de %4.</translation>
    </message>
    <message>
      <source>Seasons</source>
      <translation>Temporadas</translation>
    </message>
    <message>
      <source>Seasons below the limit</source>
      <translation>Temporadas bajo el límite</translation>
    </message>
    <message>
      <source>Seasons left out of the means</source>
      <translation>Temporadas excluidas de las medias</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensibilidad</translation>
    </message>
    <message>
      <source>Sensitivity of α to the environment</source>
      <translation>Sensibilidad de α al ambiente</translation>
    </message>
    <message>
      <source>Sensitivity of ρ to the environment</source>
      <translation>Sensibilidad de ρ al ambiente</translation>
    </message>
    <message>
      <source>Sensitivity to the environment</source>
      <translation>Sensibilidad al ambiente</translation>
    </message>
    <message>
      <source>Set when a survey by length becomes this season's.</source>
      <translation>Se define cuando un crucero por tallas pasa a ser el de esta temporada.</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <source>Several rows were combined for %1: landings are added, and prices averaged.</source>
      <translation>Se combinaron varias filas para %1: los desembarques se suman y los precios se promedian.</translation>
    </message>
    <message>
      <source>Share of the quota landed in seasons 1 and 2</source>
      <translation>Fracción desembarcada de la cuota en las temporadas 1 y 2</translation>
    </message>
    <message>
      <source>Share of the unfished stock</source>
      <translation>Proporción del stock sin pesca</translation>
    </message>
    <message>
      <source>Share of this quota that is landed</source>
      <translation>Parte de esta cuota que se desembarca</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <source>Simulate each policy as set, with its indicators.</source>
      <translation>Simula cada regla con su ajuste actual y da sus indicadores.</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Simulación</translation>
    </message>
    <message>
      <source>Single runs</source>
      <translation>Réplicas sueltas</translation>
    </message>
    <message>
      <source>Situation</source>
      <translation>Situación</translation>
    </message>
    <message>
      <source>Situations</source>
      <translation>Situaciones</translation>
    </message>
    <message>
      <source>So many lean seasons in a row count as a long spell.</source>
      <translation>Este número de temporadas de escasez seguidas cuenta como una racha larga.</translation>
    </message>
    <message>
      <source>Some years of the index…</source>
      <translation>Algunos años del índice…</translation>
    </message>
    <message>
      <source>Source of the stock: %1</source>
      <translation>Fuente del stock: %1</translation>
    </message>
    <message>
      <source>Spawning biomass</source>
      <translation>Biomasa desovante</translation>
    </message>
    <message>
      <source>Spawning success in season 1</source>
      <translation>Éxito del desove en la temporada 1</translation>
    </message>
    <message>
      <source>Spawning success in seasons 1 and 2</source>
      <translation>Éxito del desove en las temporadas 1 y 2</translation>
    </message>
    <message>
      <source>Standard deviation of the index</source>
      <translation>Desviación estándar del índice</translation>
    </message>
    <message>
      <source>Standardised index</source>
      <translation>Índice estandarizado</translation>
    </message>
    <message>
      <source>Standardised over its whole record.</source>
      <translation>Estandarizado con todo su registro.</translation>
    </message>
    <message>
      <source>Start year</source>
      <translation>Año de inicio</translation>
    </message>
    <message>
      <source>Steepness of recruitment</source>
      <translation>Escarpamiento del reclutamiento</translation>
    </message>
    <message>
      <source>Stock at the start</source>
      <translation>Stock inicial</translation>
    </message>
    <message>
      <source>Stock noise</source>
      <translation>Ruido del stock</translation>
    </message>
    <message>
      <source>Stock noise, τ</source>
      <translation>Ruido del stock, τ</translation>
    </message>
    <message>
      <source>Strength of an event</source>
      <translation>Intensidad de un evento</translation>
    </message>
    <message>
      <source>Strength of the episode</source>
      <translation>Intensidad del episodio</translation>
    </message>
    <message>
      <source>Stress test</source>
      <translation>Prueba de estrés</translation>
    </message>
    <message>
      <source>Stress tests passed</source>
      <translation>Pruebas de estrés superadas</translation>
    </message>
    <message>
      <source>Stress: %1</source>
      <translation>Estrés: %1</translation>
    </message>
    <message>
      <source>Strong El Niño events</source>
      <translation>Eventos El Niño fuertes</translation>
    </message>
    <message>
      <source>Survey error (CV) in seasons 1 and 2</source>
      <translation>Error del crucero (CV) en las temporadas 1 y 2</translation>
    </message>
    <message>
      <source>Survey factor in season 2</source>
      <translation>Factor del crucero en la temporada 2</translation>
    </message>
    <message>
      <source>Surveys overstate by a quarter</source>
      <translation>El crucero exagera un 25%</translation>
    </message>
    <message>
      <source>Sweep from</source>
      <translation>Barrer desde</translation>
    </message>
    <message>
      <source>Sweep of “%1”</source>
      <translation>Barrido de «%1»</translation>
    </message>
    <message>
      <source>Sweep of “%1”: %2</source>
      <translation>Barrido de «%1»: %2</translation>
    </message>
    <message>
      <source>Sweep to</source>
      <translation>Barrer hasta</translation>
    </message>
    <message>
      <source>Table of values</source>
      <translation>Tabla de valores</translation>
    </message>
    <message>
      <source>Take --survey and --ssb from this length survey, and show its advice too.</source>
      <translation>Toma --survey y --ssb de este crucero por tallas, y muestra también su recomendación.</translation>
    </message>
    <message>
      <source>Templates</source>
      <translation>Plantillas</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Prueba</translation>
    </message>
    <message>
      <source>That need is an assumption.</source>
      <translation>Esa necesidad es un supuesto.</translation>
    </message>
    <message>
      <source>The 5%, 50% and 95% points of the open season's survey, as the earlier seasons predicted it.</source>
      <translation>Los percentiles 5, 50 y 95 del crucero de la temporada abierta, según lo predecían las temporadas anteriores.</translation>
    </message>
    <message>
      <source>The CV of Q is assumed.</source>
      <translation>El CV de Q es un supuesto.</translation>
    </message>
    <message>
      <source>The CV of Q is that of the fit to history.</source>
      <translation>El CV de Q es el del ajuste a datos.</translation>
    </message>
    <message>
      <source>The CV, autocorrelation and first Q that it gave to that environment. Another fit keeps what differs from them.</source>
      <translation>El CV, la autocorrelación y el primer Q que dio a ese ambiente. Otro ajuste conserva lo que difiera de ellos.</translation>
    </message>
    <message>
      <source>The JSON key of any indicator.</source>
      <translation>La clave JSON de cualquier indicador.</translation>
    </message>
    <message>
      <source>The Marine Stewardship Council's standard uses 20%.</source>
      <translation>El estándar del Marine Stewardship Council usa 20%.</translation>
    </message>
    <message>
      <source>The adaptive rule leaves more biomass than constant effort for the same profit (%1).</source>
      <translation>La regla adaptativa deja más biomasa que el esfuerzo constante con el mismo beneficio (%1).</translation>
    </message>
    <message>
      <source>The adult biomass that the advice keeps, and at which a stock counts as recovered.</source>
      <translation>La biomasa adulta que la recomendación conserva, y con la que un stock se da por recuperado.</translation>
    </message>
    <message>
      <source>The advice does not apply the largest change of quota, since last year's quota is not known.</source>
      <translation>La recomendación no aplica el cambio máximo de cuota, porque no se conoce la cuota del año pasado.</translation>
    </message>
    <message>
      <source>The ages do not span 0.75 years, so the juvenile weight is not estimated.</source>
      <translation>Las edades no abarcan los 0.75 años, así que no se estima el peso del juvenil.</translation>
    </message>
    <message>
      <source>The best profits are alike (%1 to %2), but for a constant catch (%3).</source>
      <translation>Los mejores beneficios son parecidos (de %1 a %2), salvo con cuota constante (%3).</translation>
    </message>
    <message>
      <source>The best setting of “%1” is at an end of the range of %2. A wider range may hold a better one.</source>
      <translation>La mejor configuración de «%1» está en un extremo del rango de %2. Un rango más amplio podría contener una mejor.</translation>
    </message>
    <message>
      <source>The biomass</source>
      <translation>La biomasa</translation>
    </message>
    <message>
      <source>The bound in stress situations. If not set, they do not judge this goal.</source>
      <translation>El umbral en las situaciones de estrés. Si no se define, en ellas no se evalúa esta meta.</translation>
    </message>
    <message>
      <source>The case of Costello, Rassweiler and Gaines (2010)</source>
      <translation>El caso de Costello, Rassweiler y Gaines (2010)</translation>
    </message>
    <message>
      <source>The catch of %1 is already in the history. Leave it out, or correct it there.</source>
      <translation>La captura de %1 ya está en la historia. Omítala, o corríjala allí.</translation>
    </message>
    <message>
      <source>The catch of %1 is given as %2, and its survey found %3.</source>
      <translation>Se indicó para %1 una captura de %2, y su crucero halló %3.</translation>
    </message>
    <message>
      <source>The catches drop about a thousandfold from %1 on. Check that they are all in one unit.</source>
      <translation>Las capturas bajan unas mil veces desde %1. Revise que todas estén en la misma unidad.</translation>
    </message>
    <message>
      <source>The catches rise about a thousandfold from %1 on. Check that they are all in one unit.</source>
      <translation>Las capturas suben unas mil veces desde %1. Revise que todas estén en la misma unidad.</translation>
    </message>
    <message>
      <source>The chance that one rule beats another, as they are set</source>
      <translation>Probabilidad de que una regla supere a otra, tal como están</translation>
    </message>
    <message>
      <source>The chance that the adult biomass is below it at the start of next season.</source>
      <translation>La probabilidad de que la biomasa adulta esté por debajo al inicio de la próxima temporada.</translation>
    </message>
    <message>
      <source>The climate index lacks %1. Q is taken as 1 there.</source>
      <translation>El índice climático no tiene datos para %1. Allí Q se toma como 1.</translation>
    </message>
    <message>
      <source>The climate index “%1” covers none of the seasons of the catches. Choose another.</source>
      <translation>El índice climático «%1» no cubre ninguna de las temporadas de las capturas. Elija otro.</translation>
    </message>
    <message>
      <source>The climate index “%1” does not vary. Choose another.</source>
      <translation>El índice climático «%1» no varía. Elija otro.</translation>
    </message>
    <message>
      <source>The climate of %1, in its order, over and over.</source>
      <translation>El clima de %1, en su orden, una y otra vez.</translation>
    </message>
    <message>
      <source>The climate of %1, shuffled in stretches of %2 years.</source>
      <translation>El clima de %1, mezclado en tramos de %2 años.</translation>
    </message>
    <message>
      <source>The column “%1” of the draws is missing, repeated or unknown. Fit the model to its history again.</source>
      <translation>La columna «%1» de las muestras falta, se repite o no se conoce. Ajuste de nuevo el modelo a su historia.</translation>
    </message>
    <message>
      <source>The data have changed since the fit. Fit the model to its history again.</source>
      <translation>Los datos cambiaron después del ajuste. Vuelva a ajustar el modelo a su historia.</translation>
    </message>
    <message>
      <source>The data of %1 do not determine this curve. They need different spawning biomasses, and both seasons for a fit by season.</source>
      <translation>Los datos de %1 no determinan esta curva. Se necesitan biomasas desovantes distintas, y ambas temporadas para un ajuste por temporada.</translation>
    </message>
    <message>
      <source>The decision table starts from the survey of %1, but the history runs to %2, with %3 landed since. Enter this season's survey before advising a quota.</source>
      <translation>La tabla de decisión parte del crucero de %1, pero la historia llega a %2, con %3 desembarcadas desde entonces. Ingrese el crucero de esta temporada antes de recomendar una cuota.</translation>
    </message>
    <message>
      <source>The effect of the climate is not clear: the interval of its CV reaches zero.</source>
      <translation>El efecto del clima no es claro: el intervalo de su CV llega a cero.</translation>
    </message>
    <message>
      <source>The episode</source>
      <translation>El episodio</translation>
    </message>
    <message>
      <source>The factor by which the environment multiplies P2.</source>
      <translation>El factor por el que el ambiente multiplica P2.</translation>
    </message>
    <message>
      <source>The figures count %1.</source>
      <translation>Las cifras abarcan %1.</translation>
    </message>
    <message>
      <source>The first and the last, as in 1991-2020.</source>
      <translation>El primero y el último, como en 1991-2020.</translation>
    </message>
    <message>
      <source>The first seasons depend on the starting stock more than on the policy.</source>
      <translation>Las primeras temporadas dependen más del stock inicial que de la regla.</translation>
    </message>
    <message>
      <source>The first years are %1.</source>
      <translation>Los primeros años son %1.</translation>
    </message>
    <message>
      <source>The fit</source>
      <translation>El ajuste</translation>
    </message>
    <message>
      <source>The fit did not converge, so it cannot be applied.</source>
      <translation>El ajuste no convergió, así que no se puede aplicar.</translation>
    </message>
    <message>
      <source>The fit needs surveys in at least %1 seasons, and there are %2. Add surveys of the total or the spawning biomass, or check that their column was recognised.</source>
      <translation>El ajuste necesita cruceros en al menos %1 temporadas, y hay %2. Agregue cruceros de biomasa total o desovante, o revise que se haya reconocido su columna.</translation>
    </message>
    <message>
      <source>The fit needs surveys of the total or the spawning biomass. Choose their column.</source>
      <translation>El ajuste necesita cruceros de la biomasa total o de la desovante. Elija su columna.</translation>
    </message>
    <message>
      <source>The fit weighs the last survey against all earlier seasons, and simulations start there too. Without a fit it is always the survey.</source>
      <translation>El ajuste pondera el último crucero con todas las temporadas anteriores, y de él parten también las simulaciones. Sin ajuste, siempre se usa el crucero.</translation>
    </message>
    <message>
      <source>The fitted link to the climate is weak, so real years look milder here than they were.</source>
      <translation>La relación ajustada con el clima es débil, así que aquí los años reales parecen más leves de lo que fueron.</translation>
    </message>
    <message>
      <source>The fleet is set to land none of this season's quota, so no quota has any effect.</source>
      <translation>Se indicó que la flota no desembarca nada de la cuota de esta temporada, así que ninguna cuota tiene efecto.</translation>
    </message>
    <message>
      <source>The fleet's capacity</source>
      <translation>La capacidad de la flota</translation>
    </message>
    <message>
      <source>The fleet's largest fraction</source>
      <translation>La mayor fracción de la flota</translation>
    </message>
    <message>
      <source>The forecasts' skill, from 0 to 1.</source>
      <translation>La destreza de los pronósticos, de 0 a 1.</translation>
    </message>
    <message>
      <source>The formula does not use its parameter %1.</source>
      <translation>La fórmula no usa su parámetro %1.</translation>
    </message>
    <message>
      <source>The formula is empty. Write the fraction to harvest, such as 0.25.</source>
      <translation>La fórmula está vacía. Escriba la tasa de explotación, por ejemplo 0.25.</translation>
    </message>
    <message>
      <source>The formula is longer than the limit of %1 characters.</source>
      <translation>La fórmula supera el límite de %1 caracteres.</translation>
    </message>
    <message>
      <source>The formula is unfinished: a value or a closing bracket is missing.</source>
      <translation>La fórmula está incompleta: falta un valor o cerrar un paréntesis.</translation>
    </message>
    <message>
      <source>The formula's names that are no variable.</source>
      <translation>Los nombres de la fórmula que no son variables.</translation>
    </message>
    <message>
      <source>The fraction harvested in a season when the stock is abundant.</source>
      <translation>La tasa de explotación de una temporada cuando el stock es abundante.</translation>
    </message>
    <message>
      <source>The fraction harvested is the intercept, plus the juvenile slope times J, plus the biomass term over B + J.</source>
      <translation>La tasa de explotación es el intercepto, más la pendiente de juveniles por J, más el término de biomasa dividido entre B + J.</translation>
    </message>
    <message>
      <source>The fraction of the surveyed biomass to harvest. It may use %1, its parameters, + - * / ^, comparisons, and if, min, max, clamp, abs, exp and log, in at most %2 characters.</source>
      <translation>La fracción de la biomasa del crucero que se pesca. Puede usar %1, sus parámetros, + - * / ^, comparaciones, e if, min, max, clamp, abs, exp y log, en no más de %2 caracteres.</translation>
    </message>
    <message>
      <source>The frontier and the optimum keep these parameters as you set them.</source>
      <translation>La frontera y el óptimo dejan estos parámetros como usted los fijó.</translation>
    </message>
    <message>
      <source>The frontier is shaded beyond it.</source>
      <translation>Más allá de ese valor, la frontera se sombrea.</translation>
    </message>
    <message>
      <source>The frontier under each recruitment curve</source>
      <translation>La frontera con cada curva de reclutamiento</translation>
    </message>
    <message>
      <source>The goal “%1” is on a share of the unfished stock, which needs at least 20 seasons left out and 40 counted. Simulate more seasons.</source>
      <translation>La meta «%1» se refiere a una proporción del stock sin pesca, lo que exige al menos 20 temporadas excluidas y 40 contadas. Simule más temporadas.</translation>
    </message>
    <message>
      <source>The goal “%1” names the indicator “%2”, and there is none.</source>
      <translation>La meta «%1» nombra el indicador «%2», que no existe.</translation>
    </message>
    <message>
      <source>The goal “%1” needs a predator. Name one of the scenario's, or add one.</source>
      <translation>La meta «%1» necesita un depredador. Indique uno del escenario, o agregue uno.</translation>
    </message>
    <message>
      <source>The goal “%1” needs one bound: at most, or at least.</source>
      <translation>La meta «%1» necesita un solo umbral: como máximo o como mínimo.</translation>
    </message>
    <message>
      <source>The goal “%1” needs the predator “%2”. Keep that predator, or change the goal.</source>
      <translation>La meta «%1» necesita el depredador «%2». Conserve ese depredador o cambie la meta.</translation>
    </message>
    <message>
      <source>The highest value, for the slider and the optimiser</source>
      <translation>El valor máximo, para el deslizador y la optimización</translation>
    </message>
    <message>
      <source>The hindcast fits poorly: it typically misses the surveys by a factor of %1.</source>
      <translation>La simulación histórica falló: suele apartarse de los cruceros por un factor de %1.</translation>
    </message>
    <message>
      <source>The history lacks the mean and deviation of its climate index, so it cannot place a new value. Give the index's file, or leave the value out.</source>
      <translation>A la historia le faltan la media y la desviación de su índice climático, así que no puede ubicar un valor nuevo. Indique el archivo del índice, u omita el valor.</translation>
    </message>
    <message>
      <source>The index ends in %1. After that it is taken to fade towards normal.</source>
      <translation>El índice termina en %1. Se supone que después vuelve poco a poco a lo normal.</translation>
    </message>
    <message>
      <source>The index of %1 is the mean of the months that it has so far.</source>
      <translation>El índice de %1 es la media de los meses que tiene hasta ahora.</translation>
    </message>
    <message>
      <source>The interval of C2 includes zero: these data do not show that landings move the price.</source>
      <translation>El intervalo de C2 incluye el cero: estos datos no muestran que los desembarques afecten al precio.</translation>
    </message>
    <message>
      <source>The interval of P2 includes zero: these data say little about how large the stock can grow.</source>
      <translation>El intervalo de P2 incluye el cero: estos datos dicen poco sobre cuánto puede crecer el stock.</translation>
    </message>
    <message>
      <source>The landings are by season, so the share given for season 1 is not used.</source>
      <translation>Los desembarques están por temporada, así que no se usa la proporción indicada para la temporada 1.</translation>
    </message>
    <message>
      <source>The landings of %1 do not vary, so they cannot explain the price.</source>
      <translation>Los desembarques de %1 no varían, así que no pueden explicar el precio.</translation>
    </message>
    <message>
      <source>The largest of two or more values</source>
      <translation>El mayor de dos o más valores</translation>
    </message>
    <message>
      <source>The last survey is of %1, so the stock of %2 rests on the model alone. End the run earlier, or add a later survey.</source>
      <translation>El último crucero es de %1, así que el stock de %2 depende solo del modelo. Termine antes la simulación, o añada un crucero posterior.</translation>
    </message>
    <message>
      <source>The later season is not fished.</source>
      <translation>En la temporada posterior no se pesca.</translation>
    </message>
    <message>
      <source>The lowest value of “%1” is above its highest. Swap them.</source>
      <translation>El valor mínimo de «%1» supera a su máximo. Intercámbielos.</translation>
    </message>
    <message>
      <source>The lowest value, for the slider and the optimiser</source>
      <translation>El valor mínimo, para el deslizador y la optimización</translation>
    </message>
    <message>
      <source>The mean catch earns nothing at this price, so a margin gives no cost. Check the catch and its unit.</source>
      <translation>La captura media no genera ingresos a este precio, así que el margen no da un costo. Revise la captura y su unidad.</translation>
    </message>
    <message>
      <source>The mean catch of a season (%1) must be below the mean biomass (%2). Check their units.</source>
      <translation>La captura media de una temporada (%1) debe ser menor que la biomasa media (%2). Revise sus unidades.</translation>
    </message>
    <message>
      <source>The mean difference on the same fresh replicates.</source>
      <translation>La diferencia media en las mismas réplicas nuevas.</translation>
    </message>
    <message>
      <source>The mean of the lowest tenth of yearly profits, undiscounted.</source>
      <translation>La media de la décima parte más baja de los beneficios anuales, sin descontar.</translation>
    </message>
    <message>
      <source>The mean profit with δ = 1.</source>
      <translation>El beneficio medio con δ = 1.</translation>
    </message>
    <message>
      <source>The mean time from falling under the limit to regaining the target, for the falls that recover. Empty if there were none.</source>
      <translation>El tiempo medio desde que cae bajo el límite hasta que recupera el objetivo, en las caídas que se recuperan. Vacío si no hubo ninguna.</translation>
    </message>
    <message>
      <source>The mean total biomass after the catch.</source>
      <translation>La biomasa total media tras la captura.</translation>
    </message>
    <message>
      <source>The mean weight of a fish of 6 to 12 months.</source>
      <translation>El peso medio de un pez de 6 a 12 meses.</translation>
    </message>
    <message>
      <source>The model is fitted again without them, and must predict their surveys.</source>
      <translation>El modelo se ajusta de nuevo sin ellas, y debe predecir sus cruceros.</translation>
    </message>
    <message>
      <source>The model predicts the next survey no better than the mean of like seasons does. Use it to compare rules over many years, and not to forecast a season.</source>
      <translation>El modelo no predice el próximo crucero mejor que la media de temporadas equivalentes. Úselo para comparar reglas a largo plazo, y no para pronosticar una temporada.</translation>
    </message>
    <message>
      <source>The model's stock at the end of a hindcast through %1, from %2 to %3.</source>
      <translation>El stock del modelo al final de una simulación histórica con %1, de %2 a %3.</translation>
    </message>
    <message>
      <source>The model's stock could not supply the catch in %1. There it gave %2 of its biomass.</source>
      <translation>El stock del modelo no alcanzó para la captura en %1. Allí se extrajo el %2 de su biomasa.</translation>
    </message>
    <message>
      <source>The name of one of the environments; the first by default.</source>
      <translation>El nombre de uno de los ambientes; por defecto, el primero.</translation>
    </message>
    <message>
      <source>The name of one of the scenario's policies; the first by default.</source>
      <translation>El nombre de una de las reglas del escenario; por defecto, la primera.</translation>
    </message>
    <message>
      <source>The name of the file that the values came from. It is read again only by Reload, in the window.</source>
      <translation>El nombre del archivo del que vienen los valores. Solo se vuelve a leer con Recargar, en la ventana.</translation>
    </message>
    <message>
      <source>The name of the rule whose tuned setting was adopted as this one. The brief compares the two.</source>
      <translation>El nombre de la regla cuyo ajuste afinado se adoptó como esta. El resumen ejecutivo compara ambas.</translation>
    </message>
    <message>
      <source>The natural logarithm</source>
      <translation>El logaritmo natural</translation>
    </message>
    <message>
      <source>The nearest known one is %1.</source>
      <translation>El más parecido es %1.</translation>
    </message>
    <message>
      <source>The number of random futures. A table environment has at least as many as it has columns.</source>
      <translation>El número de futuros aleatorios. Un ambiente de tabla tiene al menos tantos como columnas.</translation>
    </message>
    <message>
      <source>The objective loses this amount times the variability of the adult biomass.</source>
      <translation>El objetivo pierde este monto multiplicado por la variabilidad de la biomasa adulta.</translation>
    </message>
    <message>
      <source>The objective loses this amount times the variability of the yearly catch.</source>
      <translation>El objetivo pierde este monto multiplicado por la variabilidad de la captura anual.</translation>
    </message>
    <message>
      <source>The objective: profit and biomass weighted by β, less any weights of variability.</source>
      <translation>El objetivo: beneficio y biomasa ponderados por β, menos los pesos de la variabilidad, si los hay.</translation>
    </message>
    <message>
      <source>The one that the fit gave, and that another fit replaces.</source>
      <translation>El que dio el ajuste, y que otro ajuste reemplaza.</translation>
    </message>
    <message>
      <source>The optima, the frontier and the advice keep the risk below the limit biomass within this.</source>
      <translation>Los óptimos, la frontera y la recomendación mantienen dentro de este valor el riesgo de caer bajo la biomasa límite.</translation>
    </message>
    <message>
      <source>The paper's four results, checked here:</source>
      <translation>Los cuatro resultados del artículo, comprobados aquí:</translation>
    </message>
    <message>
      <source>The parameter to sweep, as in economy.effort_cost_usd.</source>
      <translation>El parámetro del barrido, como en economy.effort_cost_usd.</translation>
    </message>
    <message>
      <source>The policy is optimised again for each.</source>
      <translation>La regla se optimiza de nuevo para cada uno.</translation>
    </message>
    <message>
      <source>The policy to optimise.</source>
      <translation>La regla que se optimiza.</translation>
    </message>
    <message>
      <source>The present rule is “%1”. Keep that rule, or make another the present one.</source>
      <translation>La regla vigente es «%1». Consérvela, o elija otra como vigente.</translation>
    </message>
    <message>
      <source>The price drifts over time for reasons other than landings (autocorrelation %1), which widens the intervals. Use prices corrected for inflation.</source>
      <translation>El precio deriva con el tiempo por causas ajenas a los desembarques (autocorrelación de %1), lo que ensancha los intervalos. Use precios corregidos por la inflación.</translation>
    </message>
    <message>
      <source>The price falls to zero at a catch of only %1 a season. Check the unit of the fall in price C2.</source>
      <translation>El precio cae a cero con una captura de apenas %1 por temporada. Revise la unidad de la caída del precio C2.</translation>
    </message>
    <message>
      <source>The price is C1 less C2 times the season's catch, and never below 0.</source>
      <translation>El precio es C1 menos C2 por la captura de la temporada, y nunca baja de 0.</translation>
    </message>
    <message>
      <source>The prior of natural mortality is the scenario's, which must be above 0 and below 1.</source>
      <translation>La distribución previa de la mortalidad natural parte de la del escenario, que debe ser mayor que 0 y menor que 1.</translation>
    </message>
    <message>
      <source>The profit</source>
      <translation>El beneficio</translation>
    </message>
    <message>
      <source>The profit is discounted by each value of the factor.</source>
      <translation>El beneficio se descuenta con cada valor del factor.</translation>
    </message>
    <message>
      <source>The profit of season t is multiplied by δ to the power t. With 1, nothing is discounted.</source>
      <translation>El beneficio de la temporada t se multiplica por δ elevado a t. Con 1 no se descuenta nada.</translation>
    </message>
    <message>
      <source>The protocol's advice</source>
      <translation>Recomendación del protocolo</translation>
    </message>
    <message>
      <source>The protocol's advice in each environment</source>
      <translation>Recomendación del protocolo en cada ambiente</translation>
    </message>
    <message>
      <source>The protocol's advice is bound by %1.</source>
      <translation>Lo que limita la recomendación del protocolo: %1.</translation>
    </message>
    <message>
      <source>The quota leaves this adult biomass for next season, if the environment is normal.</source>
      <translation>La cuota deja esta biomasa adulta para la próxima temporada, si el ambiente es normal.</translation>
    </message>
    <message>
      <source>The quota never passes this share of the surveyed biomass. If not set, the season's advice uses 0.35, and simulations have no cap.</source>
      <translation>La cuota nunca supera esta fracción de la biomasa del crucero. Si no se indica, la recomendación de la temporada usa 0.35, y las simulaciones no tienen tope.</translation>
    </message>
    <message>
      <source>The quota of the same season a year before, in tonnes; 0 in the first year</source>
      <translation>La cuota de la misma temporada un año antes, en toneladas; 0 el primer año</translation>
    </message>
    <message>
      <source>The quota over the surveyed total biomass.</source>
      <translation>La cuota dividida entre la biomasa total del crucero.</translation>
    </message>
    <message>
      <source>The risks count the 3 years after the onset, and the rest %1 years. Profit is undiscounted, and lost against the same futures without the episode.</source>
      <translation>Los riesgos abarcan los 3 años que siguen al inicio, y lo demás, %1 años. El beneficio no se descuenta, y su pérdida se mide frente a los mismos futuros sin el episodio.</translation>
    </message>
    <message>
      <source>The rule in force, against which the others are compared; the first by default.</source>
      <translation>La regla en vigor, con la que se comparan las demás; por defecto, la primera.</translation>
    </message>
    <message>
      <source>The rule sees the stock times a lognormal error of mean 1 and this coefficient of variation. If not set, the season's advice uses 0.15, and simulations take the survey as exact.</source>
      <translation>La regla ve el stock multiplicado por un error lognormal de media 1 y este coeficiente de variación. Si no se indica, la recomendación de la temporada usa 0.15 y las simulaciones toman el crucero como exacto.</translation>
    </message>
    <message>
      <source>The rules as set</source>
      <translation>Las reglas como están</translation>
    </message>
    <message>
      <source>The run ends with a stock that could not supply the catch, so it is no starting point for the scenario.</source>
      <translation>La simulación termina con un stock que no alcanzó para la captura, así que no sirve de punto de partida para el escenario.</translation>
    </message>
    <message>
      <source>The same a season later, with no more fishing. A failed recruitment shows only then.</source>
      <translation>Lo mismo una temporada después, sin más pesca. Un reclutamiento fallido solo se nota entonces.</translation>
    </message>
    <message>
      <source>The same quota every season, while the stock lasts.</source>
      <translation>La misma cuota cada temporada, mientras el stock alcance.</translation>
    </message>
    <message>
      <source>The sampling error</source>
      <translation>El error de muestreo</translation>
    </message>
    <message>
      <source>The scenario as it is</source>
      <translation>El escenario tal como está</translation>
    </message>
    <message>
      <source>The scenario has no policy “%1”. Choose one of its policies.</source>
      <translation>El escenario no tiene la regla «%1». Elija una de sus reglas.</translation>
    </message>
    <message>
      <source>The scenario starts with no adults. Give it an adult biomass.</source>
      <translation>El escenario empieza sin adultos. Indique una biomasa adulta.</translation>
    </message>
    <message>
      <source>The scenario's limit biomass, in tonnes</source>
      <translation>La biomasa límite del escenario, en toneladas</translation>
    </message>
    <message>
      <source>The scenario's parameters do not explain this history.</source>
      <translation>Los parámetros del escenario no explican esta historia.</translation>
    </message>
    <message>
      <source>The scenario's stock, %1 of adults and %2 of juveniles, is taken as this season's survey, with an error (CV) of %3. The fleet lands %4 of the quota.</source>
      <translation>El stock del escenario, %1 de adultos y %2 de juveniles, se toma como el crucero de esta temporada, con un error (CV) de %3. La flota desembarca el %4 de la cuota.</translation>
    </message>
    <message>
      <source>The scenario's target biomass, in tonnes</source>
      <translation>La biomasa objetivo del escenario, en toneladas</translation>
    </message>
    <message>
      <source>The search for the best setting of “%1” did not converge, so it is not shown. Try more replicates, or lock a parameter.</source>
      <translation>La búsqueda de la mejor configuración de «%1» no convergió, por lo que no se muestra. Pruebe con más réplicas o fije un parámetro.</translation>
    </message>
    <message>
      <source>The search stopped at a bound, so α and ρ are unknown: these weights follow no Ford line with ρ below 2. Add older ages, or leave out the youngest.</source>
      <translation>La búsqueda se detuvo en un límite, así que se desconocen α y ρ: estos pesos no siguen ninguna recta de Ford con ρ menor que 2. Agregue edades mayores, u omita las menores.</translation>
    </message>
    <message>
      <source>The season is closed while juveniles are more than this share of the total biomass.</source>
      <translation>Hay veda mientras los juveniles superen esta proporción de la biomasa total.</translation>
    </message>
    <message>
      <source>The seasons left out (%1) must be fewer than those simulated (%2).</source>
      <translation>Las temporadas excluidas (%1) deben ser menos que las simuladas (%2).</translation>
    </message>
    <message>
      <source>The seasons left out of the means take over 99% of the discounted profit. Leave out fewer, or discount less.</source>
      <translation>Las temporadas excluidas de las medias concentran más del 99% del beneficio descontado. Excluya menos temporadas o reduzca el descuento.</translation>
    </message>
    <message>
      <source>The share of falls under the limit that had not regained the target by the last season.</source>
      <translation>La proporción de caídas bajo el límite que no habían recuperado el objetivo en la última temporada.</translation>
    </message>
    <message>
      <source>The share of replicates that take a Ricker draw. The others take a Beverton-Holt one.</source>
      <translation>La proporción de réplicas que toman una muestra de Ricker. Las demás toman una de Beverton-Holt.</translation>
    </message>
    <message>
      <source>The share of replicates whose adult biomass is below the limit in some counted season.</source>
      <translation>La proporción de réplicas cuya biomasa adulta está bajo el límite en alguna de las temporadas que cuentan.</translation>
    </message>
    <message>
      <source>The share of replicates whose adult biomass is ever under a tenth of the limit.</source>
      <translation>La proporción de réplicas cuya biomasa adulta cae alguna vez bajo la décima parte del límite.</translation>
    </message>
    <message>
      <source>The share of seasons in which this limit sets the quota or the catch.</source>
      <translation>La proporción de temporadas en que este límite fija la cuota o la captura.</translation>
    </message>
    <message>
      <source>The share of seasons that leave less in the sea than the predator needs.</source>
      <translation>La proporción de temporadas que dejan en el mar menos de lo que necesita el depredador.</translation>
    </message>
    <message>
      <source>The share of seasons with no catch.</source>
      <translation>La proporción de temporadas sin captura.</translation>
    </message>
    <message>
      <source>The share of seasons with the adult biomass below the limit.</source>
      <translation>La proporción de temporadas con la biomasa adulta bajo el límite.</translation>
    </message>
    <message>
      <source>The share of seasons with the adult biomass under the limit that is set as a share of the unfished stock.</source>
      <translation>La proporción de temporadas con la biomasa adulta bajo el límite definido como proporción del stock sin pesca.</translation>
    </message>
    <message>
      <source>The share of the fit's draws in which the row's rule has a higher value V than the column's.</source>
      <translation>La proporción de muestras del ajuste en que la regla de la fila tiene un valor V mayor que la de la columna.</translation>
    </message>
    <message>
      <source>The share of the seasons left out of the means that have the adult biomass below the limit.</source>
      <translation>De las temporadas excluidas de las medias, la proporción con la biomasa adulta bajo el límite.</translation>
    </message>
    <message>
      <source>The share of the total biomass that is caught each season.</source>
      <translation>La fracción de la biomasa total que se captura cada temporada.</translation>
    </message>
    <message>
      <source>The share of the unfished recruitment that a fifth of B₀ gives.</source>
      <translation>En inglés, steepness: la fracción del reclutamiento sin pesca que da un quinto de B₀.</translation>
    </message>
    <message>
      <source>The share of α that is lost for each unit of Q above 1.</source>
      <translation>La fracción de α que se pierde por cada unidad de Q sobre 1.</translation>
    </message>
    <message>
      <source>The share of ρ that is lost for each unit of Q above 1.</source>
      <translation>La fracción de ρ que se pierde por cada unidad de Q sobre 1.</translation>
    </message>
    <message>
      <source>The sign is reversed.</source>
      <translation>Se invirtió el signo.</translation>
    </message>
    <message>
      <source>The situation “%1” changes %2. A situation may not touch a rule, a goal, another situation, a name or a file.</source>
      <translation>La situación «%1» cambia %2. Una situación no puede modificar una regla, una meta, otra situación, un nombre ni un archivo.</translation>
    </message>
    <message>
      <source>The situation “%1” has the change “%2”. Write it as KEY=VALUE.</source>
      <translation>La situación «%1» tiene el cambio «%2». Escríbalo como CLAVE=VALOR.</translation>
    </message>
    <message>
      <source>The situation “%1” needs the environment “%2”. Keep that environment, or change the situation.</source>
      <translation>La situación «%1» necesita el ambiente «%2». Conserve ese ambiente o cambie la situación.</translation>
    </message>
    <message>
      <source>The smallest of two or more values</source>
      <translation>El menor de dos o más valores</translation>
    </message>
    <message>
      <source>The spawners (%1) exceed the total biomass (%2). Are the two swapped?</source>
      <translation>Los desovantes (%1) superan la biomasa total (%2). ¿Están intercambiados?</translation>
    </message>
    <message>
      <source>The spawners exceed the total biomass in %1 of the %2 seasons that have both. Are the two columns swapped?</source>
      <translation>Los desovantes superan la biomasa total en %1 de las %2 temporadas que tienen ambos datos. ¿Están intercambiadas las dos columnas?</translation>
    </message>
    <message>
      <source>The standard deviation of Q over its mean.</source>
      <translation>La desviación estándar de Q dividida entre su media.</translation>
    </message>
    <message>
      <source>The standard deviation of log recruitment, beyond the effect of Q.</source>
      <translation>La desviación estándar del logaritmo del reclutamiento, aparte del efecto de Q.</translation>
    </message>
    <message>
      <source>The standard deviation of the adult biomass within a replicate, over its mean.</source>
      <translation>La desviación estándar de la biomasa adulta dentro de una réplica, dividida entre su media.</translation>
    </message>
    <message>
      <source>The standard deviation of the log of a factor on each season's survival. It stands for unexplained gains and losses, movement included.</source>
      <translation>La desviación estándar del logaritmo de un factor sobre la supervivencia de cada temporada. Representa ganancias y pérdidas sin explicar, incluidos los desplazamientos.</translation>
    </message>
    <message>
      <source>The standard deviation of the yearly catch within a replicate, over its mean.</source>
      <translation>La desviación estándar de la captura anual dentro de una réplica, dividida entre su media.</translation>
    </message>
    <message>
      <source>The starting stock has a mean adult weight of %1, which the growth parameters cannot give. Check the adult biomass and number.</source>
      <translation>El stock inicial tiene un peso medio por adulto de %1, que los parámetros de crecimiento no pueden dar. Revise la biomasa y el número de adultos.</translation>
    </message>
    <message>
      <source>The starting stock has an adult biomass, but no adults.</source>
      <translation>El stock inicial tiene biomasa adulta, pero no tiene adultos.</translation>
    </message>
    <message>
      <source>The stock collapses even without fishing.</source>
      <translation>El stock colapsa aun sin pesca.</translation>
    </message>
    <message>
      <source>The stock is taken from</source>
      <translation>El stock se toma de</translation>
    </message>
    <message>
      <source>The stock is that of the fit to history, from which the simulations start too. The fleet lands %1 of the quota.</source>
      <translation>El stock es el del ajuste a datos, del que también parten las simulaciones. La flota desembarca el %1 de la cuota.</translation>
    </message>
    <message>
      <source>The stock starts under a tenth of the limit, so every replicate counts as a collapse, and each variability is at least 100% whatever the rule.</source>
      <translation>El stock empieza bajo la décima parte del límite, así que toda réplica cuenta como un colapso, y cada variabilidad es de al menos 100% con cualquier regla.</translation>
    </message>
    <message>
      <source>The sum of the discounted profits of all seasons, from the first.</source>
      <translation>La suma de los beneficios descontados de todas las temporadas, desde la primera.</translation>
    </message>
    <message>
      <source>The survey at face value</source>
      <translation>El crucero tal cual</translation>
    </message>
    <message>
      <source>The survey by length advises %1. It follows the surveyed fish to the spawning, with %2. Here the fit weighs the survey against the history, with an adult mortality of %3 a year, and the risk is that of next season's start.</source>
      <translation>El crucero por tallas recomienda %1. Sigue a los peces evaluados hasta el desove, con %2. Aquí el ajuste pondera el crucero con la historia, con una mortalidad adulta de %3 al año, y el riesgo es el del inicio de la próxima temporada.</translation>
    </message>
    <message>
      <source>The survey of %1 in %2, carried by the model to %3.</source>
      <translation>El crucero de %1 en %2, proyectado con el modelo hasta %3.</translation>
    </message>
    <message>
      <source>The survey of %1 is far lower than expected. The fit takes that partly for a failed cruise, so its stock may be too high. This season's quotas and risks are the more cautious of the fit's and the survey's at face value. The other results start from the fit, and may look too safe in the first years.</source>
      <translation>El crucero de %1 es mucho más bajo de lo esperado. El ajuste lo atribuye en parte a una falla del crucero, así que su stock puede ser demasiado alto. Las cuotas y los riesgos de esta temporada son los más precautorios entre los del ajuste y los del crucero tal cual. Los demás resultados parten del ajuste, y pueden parecer demasiado seguros en los primeros años.</translation>
    </message>
    <message>
      <source>The survey of %1. What it does not give of the juveniles' share and the mean weight comes from the fit.</source>
      <translation>El crucero de %1. Lo que no indica de la proporción de juveniles y del peso medio viene del ajuste.</translation>
    </message>
    <message>
      <source>The surveys of %1 are left out, since catches are missing between them and the rest.</source>
      <translation>Se omiten los cruceros de %1, porque faltan capturas entre ellos y los demás.</translation>
    </message>
    <message>
      <source>The surveys of %1 are zero, and are left out.</source>
      <translation>Los cruceros de %1 valen cero, y se omiten.</translation>
    </message>
    <message>
      <source>The surveys of %1 are zero, and are taken as missing.</source>
      <translation>Los cruceros de %1 valen cero, y se toman como faltantes.</translation>
    </message>
    <message>
      <source>The sweep starts and ends at the same value. Change one of them.</source>
      <translation>El barrido empieza y termina en el mismo valor. Cambie uno de los dos.</translation>
    </message>
    <message>
      <source>The sweep's first value, in the unit of the file.</source>
      <translation>El primer valor del barrido, en la unidad del archivo.</translation>
    </message>
    <message>
      <source>The sweep's last value.</source>
      <translation>El último valor del barrido.</translation>
    </message>
    <message>
      <source>The table is by year, so each catch is halved between the seasons, and each survey stands at the start of its year.</source>
      <translation>La tabla es anual, así que cada captura se reparte por igual entre las dos temporadas, y cada crucero se sitúa al inicio de su año.</translation>
    </message>
    <message>
      <source>The table of “%1” has %2 rows, and the simulation has %3 seasons. Add rows or simulate fewer seasons.</source>
      <translation>La tabla de «%1» tiene %2 filas y la simulación, %3 temporadas. Agregue filas o simule menos temporadas.</translation>
    </message>
    <message>
      <source>The table of “%1” has %2 rows, and this episode with its aftermath needs %3. Add rows, or choose another environment.</source>
      <translation>La tabla de «%1» tiene %2 filas, y este episodio con sus secuelas necesita %3. Agregue filas o elija otro ambiente.</translation>
    </message>
    <message>
      <source>The target biomass must be below the unfished one, of %1.</source>
      <translation>La biomasa objetivo debe ser menor que la biomasa sin pesca, de %1.</translation>
    </message>
    <message>
      <source>The tornado lowers and raises each parameter in turn by this share of its value.</source>
      <translation>El gráfico de tornado baja y sube cada parámetro, uno por uno, en esta proporción de su valor.</translation>
    </message>
    <message>
      <source>The total biomass left in the sea. All above it is caught.</source>
      <translation>La biomasa total que se deja en el mar. Se captura todo lo que la excede.</translation>
    </message>
    <message>
      <source>The trigger biomass must be above the closing biomass.</source>
      <translation>La biomasa umbral debe ser mayor que la biomasa de veda.</translation>
    </message>
    <message>
      <source>The uncertainty of the fit</source>
      <translation>La incertidumbre del ajuste</translation>
    </message>
    <message>
      <source>The value of forecasts</source>
      <translation>El valor de los pronósticos</translation>
    </message>
    <message>
      <source>The weighted mean</source>
      <translation>La media ponderada</translation>
    </message>
    <message>
      <source>The weights of %1 do not rise with age, so they give no Ford line. Check the columns.</source>
      <translation>Los pesos de %1 no aumentan con la edad, así que no dan una recta de Ford. Revise las columnas.</translation>
    </message>
    <message>
      <source>The worst case</source>
      <translation>El peor caso</translation>
    </message>
    <message>
      <source>Their highest values</source>
      <translation>Sus valores máximos</translation>
    </message>
    <message>
      <source>Their lowest values</source>
      <translation>Sus valores mínimos</translation>
    </message>
    <message>
      <source>Their share of all the catch, by weight.</source>
      <translation>Su proporción en toda la captura, en peso.</translation>
    </message>
    <message>
      <source>Their values</source>
      <translation>Sus valores</translation>
    </message>
    <message>
      <source>There are %1 values for %2 seasons. Give one for each season, with nan for a gap.</source>
      <translation>Hay %1 valores para %2 temporadas. Indique uno por temporada, con nan donde falte.</translation>
    </message>
    <message>
      <source>There is no catch in any season, so the fit cannot tell what fishing does. Check the column of catches.</source>
      <translation>No hay captura en ninguna temporada, así que el ajuste no puede saber qué hace la pesca. Revise la columna de capturas.</translation>
    </message>
    <message>
      <source>There is no function “%1”. The nearest is %2. To multiply, write * before the bracket.</source>
      <translation>No existe la función «%1». La más parecida es %2. Para multiplicar, escriba * antes del paréntesis.</translation>
    </message>
    <message>
      <source>There is no ordinary situation with a weight above 0, so no profit can be counted. Add one, or make a stress test ordinary.</source>
      <translation>No hay ninguna situación ordinaria con peso mayor que 0, así que no se puede calcular el beneficio. Agregue una, o convierta en ordinaria una prueba de estrés.</translation>
    </message>
    <message>
      <source>There is no stock to fish.</source>
      <translation>No hay stock que pescar.</translation>
    </message>
    <message>
      <source>These are the rules as set. Tuning them to the goals…</source>
      <translation>Estas son las reglas como están. Afinándolas según las metas…</translation>
    </message>
    <message>
      <source>These data do not determine the CV of Q. Give it a value.</source>
      <translation>Estos datos no determinan el CV de Q. Indique un valor.</translation>
    </message>
    <message>
      <source>These data fit best if a high index favours recruitment, and the model takes high as bad. Fit without the index, try a lag, or give the CV.</source>
      <translation>Estos datos se ajustan mejor si un índice alto favorece el reclutamiento, pero el modelo supone lo contrario. Ajuste sin el índice, pruebe un desfase o indique el CV.</translation>
    </message>
    <message>
      <source>These tie, since their values differ by under 0.5% or by no more than their noise: %1.</source>
      <translation>Estas empatan, pues sus valores difieren en menos de 0.5% o en no más que su ruido: %1.</translation>
    </message>
    <message>
      <source>These values replace Q. 1 is normal, and higher is warmer.</source>
      <translation>Estos valores reemplazan a Q. 1 es normal, y más alto es más cálido.</translation>
    </message>
    <message>
      <source>These weights do not follow a Ford line that the model can use: they must rise with age, with α not below 0 and ρ below 2.</source>
      <translation>Estos pesos no siguen una recta de Ford que el modelo pueda usar: deben aumentar con la edad, con α no menor que 0 y ρ menor que 2.</translation>
    </message>
    <message>
      <source>These years come back all through the simulation. For an episode that comes once, use the tab El Niño.</source>
      <translation>Estos años se repiten durante toda la simulación. Para un episodio que ocurre una sola vez, use la pestaña El Niño.</translation>
    </message>
    <message>
      <source>They take the place of ICEN for episodes and new environments.</source>
      <translation>Reemplazan al ICEN en los episodios y los ambientes nuevos.</translation>
    </message>
    <message>
      <source>This environment's table has too few futures to tell the parameters from the weather. Choose another environment.</source>
      <translation>La tabla de este ambiente tiene muy pocos futuros para separar los parámetros del azar. Elija otro ambiente.</translation>
    </message>
    <message>
      <source>This fit cannot be applied.</source>
      <translation>Este ajuste no puede aplicarse.</translation>
    </message>
    <message>
      <source>This gives tonnes; a formula gives a rate, from 0 to 1. Divide a quota by X.</source>
      <translation>Esto da toneladas; una fórmula da una tasa, de 0 a 1. Divida una cuota entre X.</translation>
    </message>
    <message>
      <source>This looks like a decimal comma. Write decimals with a point, as in 0.35, with no thousands separator, and put a space after a comma between values.</source>
      <translation>Parece una coma decimal. Escriba los decimales con punto, como en 0.35, sin separador de miles, y deje un espacio tras la coma que separa valores.</translation>
    </message>
    <message>
      <source>This scenario has adopted it.</source>
      <translation>Este escenario ya la adoptó.</translation>
    </message>
    <message>
      <source>This scenario has no history yet. The fit needs a table with the catch of each season, and surveys of the total or the spawning biomass.</source>
      <translation>Este escenario aún no tiene historia. El ajuste necesita una tabla con la captura de cada temporada y cruceros de biomasa total o desovante.</translation>
    </message>
    <message>
      <source>This scenario has one recruitment curve. To compare two, fit the model to its history and apply the fit.</source>
      <translation>Este escenario tiene una sola curva de reclutamiento. Para comparar dos, haga el ajuste a datos y aplíquelo.</translation>
    </message>
    <message>
      <source>This season</source>
      <translation>Esta temporada</translation>
    </message>
    <message>
      <source>This season's Q is %1.</source>
      <translation>El Q de esta temporada es %1.</translation>
    </message>
    <message>
      <source>This season's Q, if known</source>
      <translation>Q de esta temporada, si se conoce</translation>
    </message>
    <message>
      <source>This season's Q, if known.</source>
      <translation>El Q de esta temporada, si se conoce.</translation>
    </message>
    <message>
      <source>This season's decision</source>
      <translation>Decisión de esta temporada</translation>
    </message>
    <message>
      <source>This season's environment: 1 is normal, and higher is warmer</source>
      <translation>El ambiente de esta temporada: 1 es normal, y más alto es más cálido</translation>
    </message>
    <message>
      <source>This season's quota</source>
      <translation>Cuota de esta temporada</translation>
    </message>
    <message>
      <source>This survey is surprising: %1 was expected, and from %2 to %3 with a chance of 90%.</source>
      <translation>Este crucero es inesperado: se preveía %1, y entre %2 y %3 con 90% de probabilidad.</translation>
    </message>
    <message>
      <source>Those in which every goal that has a bound under stress is met.</source>
      <translation>Aquellas en que se cumplen todas las metas que tienen un umbral bajo estrés.</translation>
    </message>
    <message>
      <source>Three ages fix the line exactly, so it has no intervals.</source>
      <translation>Tres edades fijan la recta exactamente, así que no tiene intervalos.</translation>
    </message>
    <message>
      <source>Time to recover</source>
      <translation>Tiempo de recuperación</translation>
    </message>
    <message>
      <source>Tonnes</source>
      <translation>Toneladas</translation>
    </message>
    <message>
      <source>Total biomass that the survey sees, B + J, in tonnes</source>
      <translation>Biomasa total que ve el crucero, B + J, en toneladas</translation>
    </message>
    <message>
      <source>Total biomass, by the fit</source>
      <translation>Biomasa total, según el ajuste</translation>
    </message>
    <message>
      <source>Total biomass, by the survey</source>
      <translation>Biomasa total, según el crucero</translation>
    </message>
    <message>
      <source>Tradeoff frontier</source>
      <translation>Frontera de compromiso</translation>
    </message>
    <message>
      <source>Tradeoff frontier in each environment</source>
      <translation>Frontera de compromiso en cada ambiente</translation>
    </message>
    <message>
      <source>Trigger biomass</source>
      <translation>Biomasa umbral</translation>
    </message>
    <message>
      <source>Tuned from</source>
      <translation>Afinada a partir de</translation>
    </message>
    <message>
      <source>Two pages to sign: the recommendation, the goals, the frontier, one El Niño and this season's quota. Add a paragraph of your own, if you wish:</source>
      <translation>Dos páginas para firmar: la recomendación, las metas, la frontera, un evento El Niño y la cuota de esta temporada. Si lo desea, agregue un párrafo propio:</translation>
    </message>
    <message>
      <source>Two seasons make a year.</source>
      <translation>Un año tiene dos temporadas.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Uncertainty of the fit</source>
      <translation>Incertidumbre del ajuste</translation>
    </message>
    <message>
      <source>Under %1</source>
      <translation>Con %1</translation>
    </message>
    <message>
      <source>Under a fit, both curves are simulated. To simulate one alone, set the weight of the Ricker curve to 1 or 0.</source>
      <translation>Con un ajuste a datos se simulan ambas curvas. Para simular solo una, ponga el peso de la curva de Ricker en 1 o en 0.</translation>
    </message>
    <message>
      <source>Under every rule, the most biomass comes from not fishing.</source>
      <translation>Con cualquier regla, la mayor biomasa se logra sin pescar.</translation>
    </message>
    <message>
      <source>Under stress</source>
      <translation>Bajo estrés</translation>
    </message>
    <message>
      <source>Under the limit within 3 years</source>
      <translation>Bajo el límite en los primeros 3 años</translation>
    </message>
    <message>
      <source>Under the limit's share</source>
      <translation>Bajo el límite relativo</translation>
    </message>
    <message>
      <source>Undiscounted profit</source>
      <translation>Beneficio sin descontar</translation>
    </message>
    <message>
      <source>Unfished adult biomass, B₀</source>
      <translation>Biomasa adulta sin pesca, B₀</translation>
    </message>
    <message>
      <source>Until it is mended, PESCA uses and saves F = %1</source>
      <translation>Hasta que la corrija, PESCA usa y guarda F = %1</translation>
    </message>
    <message>
      <source>Until you add one, each environment is a situation, and those with El Niño events are stress tests.</source>
      <translation>Mientras no agregue una, cada ambiente es una situación, y los que tienen eventos El Niño son pruebas de estrés.</translation>
    </message>
    <message>
      <source>Until you add one, the goal is to keep the spawners above the limit, within the accepted risk.</source>
      <translation>Mientras no agregue una, la meta es mantener a los desovantes sobre el límite, dentro del riesgo aceptado.</translation>
    </message>
    <message>
      <source>Use of the history</source>
      <translation>Uso de la historia</translation>
    </message>
    <message>
      <source>V in %1</source>
      <translation>V en %1</translation>
    </message>
    <message>
      <source>V on fresh replicates</source>
      <translation>V en réplicas nuevas</translation>
    </message>
    <message>
      <source>Value V</source>
      <translation>Valor V</translation>
    </message>
    <message>
      <source>Value and regret of the policies as set</source>
      <translation>Valor y pérdida (arrepentimiento) de las reglas con su ajuste actual</translation>
    </message>
    <message>
      <source>Value and regret with the best setting for all environments</source>
      <translation>Valor y pérdida con la mejor configuración para todos los ambientes</translation>
    </message>
    <message>
      <source>Value forecasts 6 and 12 months ahead.</source>
      <translation>Valora los pronósticos a 6 y 12 meses.</translation>
    </message>
    <message>
      <source>Value of biomass</source>
      <translation>Valor de la biomasa</translation>
    </message>
    <message>
      <source>Value with today's Q alone</source>
      <translation>Valor solo con el Q de hoy</translation>
    </message>
    <message>
      <source>Values in the sweep</source>
      <translation>Valores del barrido</translation>
    </message>
    <message>
      <source>Values of Q</source>
      <translation>Valores de Q</translation>
    </message>
    <message>
      <source>Values of Q, typed</source>
      <translation>Valores de Q ingresados</translation>
    </message>
    <message>
      <source>Values taken as known</source>
      <translation>Valores tomados como conocidos</translation>
    </message>
    <message>
      <source>Variability of Q (CV)</source>
      <translation>Variabilidad de Q (CV)</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>Variables</translation>
    </message>
    <message>
      <source>Weak recruitment</source>
      <translation>Reclutamiento débil</translation>
    </message>
    <message>
      <source>Weight across environments</source>
      <translation>Peso entre ambientes</translation>
    </message>
    <message>
      <source>Weight of a steady biomass</source>
      <translation>Peso de una biomasa estable</translation>
    </message>
    <message>
      <source>Weight of a steady catch</source>
      <translation>Peso de una captura estable</translation>
    </message>
    <message>
      <source>Weight of biomass</source>
      <translation>Peso de la biomasa</translation>
    </message>
    <message>
      <source>Weight of the Ricker curve</source>
      <translation>Peso de la curva de Ricker</translation>
    </message>
    <message>
      <source>Weighted mean of V</source>
      <translation>Media ponderada de V</translation>
    </message>
    <message>
      <source>Weights of zero were left out.</source>
      <translation>Se omitieron los pesos iguales a cero.</translation>
    </message>
    <message>
      <source>What each goal costs</source>
      <translation>Lo que cuesta cada meta</translation>
    </message>
    <message>
      <source>What is believed before the data. Each is lognormal.</source>
      <translation>Lo que se cree antes de ver los datos. Todas son lognormales.</translation>
    </message>
    <message>
      <source>What is left for the sea</source>
      <translation>Lo que queda para el mar</translation>
    </message>
    <message>
      <source>What is maximised, across all environments, when one setting is sought for each policy.</source>
      <translation>Lo que se maximiza, considerando todos los ambientes, al buscar una única configuración para cada regla.</translation>
    </message>
    <message>
      <source>What is set against profit</source>
      <translation>Lo que se contrapone al beneficio</translation>
    </message>
    <message>
      <source>What m gains for each unit of Q above 1.</source>
      <translation>Lo que aumenta m por cada unidad de Q sobre 1.</translation>
    </message>
    <message>
      <source>What the fraction gains per unit of Q above 1: for this season's Q, then optionally for its forecasts 6 and 12 months ahead.</source>
      <translation>Lo que aumenta la tasa por unidad de Q sobre 1: para el Q de esta temporada y, si se desea, para sus pronósticos a 6 y 12 meses.</translation>
    </message>
    <message>
      <source>What the frontier and the objective set against profit. Under a fit, a mean in tonnes mostly speaks for the curve with the larger stock.</source>
      <translation>Lo que la frontera y el objetivo contraponen al beneficio. Con un ajuste, una media en toneladas refleja sobre todo la curva de mayor stock.</translation>
    </message>
    <message>
      <source>Where b is below 1, give the biomass at which the cost θ holds.</source>
      <translation>Si b es menor que 1, indique la biomasa a la que rige el costo θ.</translation>
    </message>
    <message>
      <source>Where the risk is too high</source>
      <translation>Dónde el riesgo es excesivo</translation>
    </message>
    <message>
      <source>Where the stock would settle without fishing.</source>
      <translation>Donde se estabilizaría el stock sin pesca.</translation>
    </message>
    <message>
      <source>Which harvest rule is best, and what quota should this season have?</source>
      <translation>¿Qué regla de captura es la mejor y qué cuota conviene esta temporada?</translation>
    </message>
    <message>
      <source>With 0 only profit counts, and with 1 only biomass.</source>
      <translation>Con 0 solo cuenta el beneficio y con 1, solo la biomasa.</translation>
    </message>
    <message>
      <source>With 10%, a quiet spell lasts five years on average.</source>
      <translation>Con 10%, un periodo normal dura cinco años en promedio.</translation>
    </message>
    <message>
      <source>With a 12-month one too</source>
      <translation>Junto con otro a 12 meses</translation>
    </message>
    <message>
      <source>With a skill of 0 no forecast is issued, so the slopes on forecasts have no effect.</source>
      <translation>Con destreza 0 no se emite ningún pronóstico, así que las pendientes sobre los pronósticos no tienen efecto.</translation>
    </message>
    <message>
      <source>With it, seasons read 2027-I and 2027-II.</source>
      <translation>Con él, las temporadas se llaman 2027-I y 2027-II.</translation>
    </message>
    <message>
      <source>With its aftermath, this episode needs %1 seasons, and the limit is %2. Shorten it.</source>
      <translation>Con sus secuelas, este episodio necesita %1 temporadas, y el límite es %2. Acórtelo.</translation>
    </message>
    <message>
      <source>With the adult biomass, it gives the number of adults, N.</source>
      <translation>Junto con la biomasa adulta, da el número de adultos, N.</translation>
    </message>
    <message>
      <source>With the survey at face value, the present rule's risk is %1.</source>
      <translation>Con el crucero tal cual, el riesgo de la regla vigente es de %1.</translation>
    </message>
    <message>
      <source>With these parameters the model's stock grows without limit. Check the growth and the recruitment.</source>
      <translation>Con estos parámetros el stock del modelo crece sin límite. Revise el crecimiento y el reclutamiento.</translation>
    </message>
    <message>
      <source>With these parameters the stock grows without bound. Check the density dependence P2, the Ford slope ρ and the natural mortality.</source>
      <translation>Con estos parámetros el stock crece sin límite. Revise la densodependencia P2, la pendiente de Ford ρ y la mortalidad natural.</translation>
    </message>
    <message>
      <source>With this CV the index makes the fit worse: without it, σ is %1.</source>
      <translation>Con este CV el índice empeora el ajuste: sin él, σ es %1.</translation>
    </message>
    <message>
      <source>Without fishing it would be %1.</source>
      <translation>Sin pesca sería %1.</translation>
    </message>
    <message>
      <source>Without the last %1 seasons, fewer than %2 have a survey. Predict fewer seasons.</source>
      <translation>Sin las últimas %1 temporadas, menos de %2 tienen crucero. Prediga menos temporadas.</translation>
    </message>
    <message>
      <source>Worst V</source>
      <translation>Peor V</translation>
    </message>
    <message>
      <source>Write a percentage as a share: 35% is 0.35.</source>
      <translation>Escriba el porcentaje como fracción: 35% es 0.35.</translation>
    </message>
    <message>
      <source>Write every season of every replicate.</source>
      <translation>Escribe cada temporada de cada réplica.</translation>
    </message>
    <message>
      <source>Write it as %1. The number of values here is %2.</source>
      <translation>Escríbala como %1. Aquí el número de valores es %2.</translation>
    </message>
    <message>
      <source>Write only what F equals, with no “=” before it.</source>
      <translation>Escriba solo a qué es igual F, sin «=» delante.</translation>
    </message>
    <message>
      <source>Writes this rule as a formula, which you can then change.</source>
      <translation>Escribe esta regla como una fórmula, que luego puede cambiar.</translation>
    </message>
    <message>
      <source>Writing the brief…</source>
      <translation>Escribiendo el resumen ejecutivo…</translation>
    </message>
    <message>
      <source>Yardsticks of the Marine Stewardship Council's standard 3.1. This is no assessment under it.</source>
      <translation>Referencias del estándar 3.1 del Marine Stewardship Council. Esto no es una evaluación según ese estándar.</translation>
    </message>
    <message>
      <source>Year of the first value</source>
      <translation>Año del primer valor</translation>
    </message>
    <message>
      <source>Yearly landings were split, with %1 in the first season.</source>
      <translation>Los desembarques anuales se repartieron, con el %1 en la primera temporada.</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Años</translation>
    </message>
    <message>
      <source>Years from the onset</source>
      <translation>Años desde el inicio</translation>
    </message>
    <message>
      <source>Years of the episode</source>
      <translation>Años del episodio</translation>
    </message>
    <message>
      <source>Years to use</source>
      <translation>Años que se usan</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <source>Your own paragraph</source>
      <translation>Su propio párrafo</translation>
    </message>
    <message>
      <source>Your own values of Q. Seasons: %1; futures: %2.</source>
      <translation>Sus propios valores de Q. Temporadas: %1; futuros: %2.</translation>
    </message>
    <message>
      <source>a fraction of at most %1</source>
      <translation>una tasa de %1 como máximo</translation>
    </message>
    <message>
      <source>a fraction of at most %1, the usual cap</source>
      <translation>una tasa de %1 como máximo, el tope habitual</translation>
    </message>
    <message>
      <source>a median adult biomass of at least %1 next season</source>
      <translation>una biomasa adulta mediana de al menos %1 la próxima temporada</translation>
    </message>
    <message>
      <source>a risk of at most %1 of falling below the limit</source>
      <translation>un riesgo de %1 como máximo de caer bajo el límite</translation>
    </message>
    <message>
      <source>a where the condition c holds, and otherwise b. Compare with &lt;, &lt;=, &gt;, &gt;=, == or !=</source>
      <translation>a si se cumple la condición c, y si no, b. Compare con &lt;, &lt;=, &gt;, &gt;=, == o !=</translation>
    </message>
    <message>
      <source>above the accepted %1</source>
      <translation>supera el %1 aceptado</translation>
    </message>
    <message>
      <source>above the usual %1</source>
      <translation>supera el %1 habitual</translation>
    </message>
    <message>
      <source>adult / %1</source>
      <translation>adulto / %1</translation>
    </message>
    <message>
      <source>an assumed episode, with Q × %1 for %2 seasons</source>
      <translation>un episodio supuesto, con Q × %1 durante %2 temporadas</translation>
    </message>
    <message>
      <source>and %1 under stress</source>
      <translation>y %1 bajo estrés</translation>
    </message>
    <message>
      <source>as usual</source>
      <translation>la habitual</translation>
    </message>
    <message>
      <source>at random</source>
      <translation>al azar</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <source>becomes</source>
      <translation>pasa a ser</translation>
    </message>
    <message>
      <source>costs %1</source>
      <translation>cuesta %1</translation>
    </message>
    <message>
      <source>e to the power x. Other powers are written x^2</source>
      <translation>e elevado a x. Las demás potencias se escriben x^2</translation>
    </message>
    <message>
      <source>even that has a risk of %1</source>
      <translation>aun así, el riesgo es de %1</translation>
    </message>
    <message>
      <source>from %1</source>
      <translation>desde %1</translation>
    </message>
    <message>
      <source>from a typical stock</source>
      <translation>desde un stock típico</translation>
    </message>
    <message>
      <source>from now</source>
      <translation>desde ahora</translation>
    </message>
    <message>
      <source>from the surveys</source>
      <translation>de los cruceros</translation>
    </message>
    <message>
      <source>gains %1</source>
      <translation>hace ganar %1</translation>
    </message>
    <message>
      <source>high is bad</source>
      <translation>alto es malo</translation>
    </message>
    <message>
      <source>if all of it is landed</source>
      <translation>si se desembarca toda</translation>
    </message>
    <message>
      <source>is multiplied by</source>
      <translation>se multiplica por</translation>
    </message>
    <message>
      <source>least target</source>
      <translation>objetivo mínimo</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>límite</translation>
    </message>
    <message>
      <source>million US$ per year</source>
      <translation>millones de US$ por año</translation>
    </message>
    <message>
      <source>never</source>
      <translation>nunca</translation>
    </message>
    <message>
      <source>no survey yet; one of %1 is expected</source>
      <translation>aún sin crucero; se espera uno de %1</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>not judged</source>
      <translation>no se evalúa</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>sin dato</translation>
    </message>
    <message>
      <source>of constant effort, with exact management</source>
      <translation>de esfuerzo constante, con manejo exacto</translation>
    </message>
    <message>
      <source>of these values</source>
      <translation>de estos valores</translation>
    </message>
    <message>
      <source>per century</source>
      <translation>por siglo</translation>
    </message>
    <message>
      <source>per season</source>
      <translation>por temporada</translation>
    </message>
    <message>
      <source>pesca-cli frontier --points lists every point of the frontiers.</source>
      <translation>pesca-cli frontier --points lista todos los puntos de las fronteras.</translation>
    </message>
    <message>
      <source>recruits per t</source>
      <translation>reclutas por t</translation>
    </message>
    <message>
      <source>risk</source>
      <translation>riesgo</translation>
    </message>
    <message>
      <source>simulation error ± %1</source>
      <translation>error de simulación ± %1</translation>
    </message>
    <message>
      <source>target for key prey</source>
      <translation>objetivo para presas clave</translation>
    </message>
    <message>
      <source>the climate of %1</source>
      <translation>el clima de %1</translation>
    </message>
    <message>
      <source>the scenario's</source>
      <translation>del escenario</translation>
    </message>
    <message>
      <source>the von Bertalanffy curve</source>
      <translation>la curva de von Bertalanffy</translation>
    </message>
    <message>
      <source>thousand recruits per t</source>
      <translation>miles de reclutas por t</translation>
    </message>
    <message>
      <source>under the limit</source>
      <translation>bajo el límite</translation>
    </message>
    <message>
      <source>with a better setting</source>
      <translation>con una mejor configuración</translation>
    </message>
    <message>
      <source>with a survey of %1</source>
      <translation>con un crucero de %1</translation>
    </message>
    <message>
      <source>within the accepted %1</source>
      <translation>dentro del %1 aceptado</translation>
    </message>
    <message>
      <source>within the usual %1</source>
      <translation>dentro del %1 habitual</translation>
    </message>
    <message>
      <source>x without its sign</source>
      <translation>x sin su signo</translation>
    </message>
    <message>
      <source>x, but no less than a and no more than b</source>
      <translation>x, pero no menos que a ni más que b</translation>
    </message>
    <message>
      <source>years %1</source>
      <translation>años %1</translation>
    </message>
    <message>
      <source>β is %1, and biomass is valued at %2. Without fishing, the mean adult biomass of the same seasons is %3.</source>
      <translation>β es %1, y la biomasa se valora en %2. Sin pesca, la biomasa adulta media de las mismas temporadas es de %3.</translation>
    </message>
    <message>
      <source>ρ is 1 or more, so growth never slows. Add older ages, or leave out the youngest.</source>
      <translation>ρ es 1 o más, así que el crecimiento nunca se frena. Añada edades mayores, u omita las más jóvenes.</translation>
    </message>
    <message>
      <source>σ leaves out what the environment's Q adds.</source>
      <translation>σ excluye lo que añade el Q del ambiente.</translation>
    </message>
    <message>
      <source>“%1” as set</source>
      <translation>«%1» como está</translation>
    </message>
    <message>
      <source>“%1” at its best</source>
      <translation>«%1» con su mejor configuración</translation>
    </message>
    <message>
      <source>“%1” at its best, in the environment “%2”.</source>
      <translation>«%1» con su mejor configuración, en el ambiente «%2».</translation>
    </message>
    <message>
      <source>“%1” cannot be swept. Choose another parameter; the nearest is %2.</source>
      <translation>No se puede hacer un barrido de «%1». Elija otro parámetro; el más parecido es %2.</translation>
    </message>
    <message>
      <source>“%1” collapses the stock in %2 of the replicates.</source>
      <translation>«%1» hace colapsar el stock en el %2 de las réplicas.</translation>
    </message>
    <message>
      <source>“%1” collapses the stock.</source>
      <translation>«%1» hace colapsar el stock.</translation>
    </message>
    <message>
      <source>“%1” has no variability of Q, which real years need for their size. Choose another environment, or another kind of episode.</source>
      <translation>«%1» no tiene variabilidad de Q, necesaria para dar su magnitud a los años reales. Elija otro ambiente u otro tipo de episodio.</translation>
    </message>
    <message>
      <source>“%1” is %2, and its range is %3. Change the value or the range.</source>
      <translation>«%1» vale %2, y su rango es %3. Cambie el valor o el rango.</translation>
    </message>
    <message>
      <source>“%1” is a table of one future, and nothing else is random, so a rule tuned to it cannot be checked. Add columns or noise, or leave that situation out.</source>
      <translation>«%1» es una tabla de un solo futuro y nada más es aleatorio, así que no se puede comprobar una regla afinada para ella. Agregue columnas o ruido, o quite esa situación.</translation>
    </message>
    <message>
      <source>“%1” is a table, which has no fresh replicates: its optima are not checked on other futures.</source>
      <translation>«%1» es una tabla, que no tiene réplicas nuevas: sus óptimos no se comprueban en otros futuros.</translation>
    </message>
    <message>
      <source>“%1” is a variable. Give the parameter another name.</source>
      <translation>«%1» es una variable. Dé otro nombre al parámetro.</translation>
    </message>
    <message>
      <source>“%1” is neither a variable nor a listed parameter. The nearest name is %2. A new parameter needs an entry in parameter, value, low and high.</source>
      <translation>«%1» no es una variable ni un parámetro de la lista. El nombre más parecido es %2. Un parámetro nuevo necesita una entrada en parameter, value, low y high.</translation>
    </message>
    <message>
      <source>“%1” is not a number. Write numbers as 0.35 or 5e6, and * between a number and a name.</source>
      <translation>«%1» no es un número. Escriba los números como 0.35 o 5e6, y * entre un número y un nombre.</translation>
    </message>
    <message>
      <source>“%1” is not understood here.</source>
      <translation>«%1» no se entiende aquí.</translation>
    </message>
    <message>
      <source>“%1” keeps the fishery closed.</source>
      <translation>«%1» mantiene cerrada la pesquería.</translation>
    </message>
    <message>
      <source>“%1” leaves the stock below the limit in %2 of the seasons, and the accepted risk is %3.</source>
      <translation>«%1» deja el stock bajo el límite en el %2 de las temporadas, y el riesgo aceptado es del %3.</translation>
    </message>
    <message>
      <source>“%1” makes no profit: its mean is %2.</source>
      <translation>«%1» no da beneficio: su media es de %2.</translation>
    </message>
    <message>
      <source>“%1” over time</source>
      <translation>«%1» en el tiempo</translation>
    </message>
    <message>
      <source>“%1” would be one parameter more than the limit of %2. Write a number in place of one.</source>
      <translation>«%1» sería un parámetro más que el límite de %2. Escriba un número en lugar de alguno.</translation>
    </message>
    <message>
      <source>“%1”, with its best setting for all environments</source>
      <translation>«%1», con su mejor configuración para todos los ambientes</translation>
    </message>
  </context>
</TS>
