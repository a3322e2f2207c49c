<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 needs a scenario of kind length-survey.</source>
      <translation>%1 requiere un escenario de tipo length-survey.</translation>
    </message>
    <message>
      <source>%1 needs a scenario of kind tradeoff. In a length survey, the climate is in each environment's growth and mortality.</source>
      <translation>%1 requiere un escenario de tipo tradeoff. En un crucero por tallas, el clima está en el crecimiento y la mortalidad de cada ambiente.</translation>
    </message>
    <message>
      <source>%1 t does not suit a survey of %2.</source>
      <translation>%1 t no corresponde a un crucero de %2.</translation>
    </message>
    <message>
      <source>A fish of %1 cm</source>
      <translation>Un pez de %1 cm</translation>
    </message>
    <message>
      <source>A fish of l cm weighs a·l^b grams.</source>
      <translation>Un pez de l cm pesa a·l^b gramos.</translation>
    </message>
    <message>
      <source>A length of %1 cm does not suit classes that end at %2 cm. Is it in %3?</source>
      <translation>Una talla de %1 cm no corresponde a clases que terminan en %2 cm. ¿Está en %3?</translation>
    </message>
    <message>
      <source>A scenario that is fitted to its history</source>
      <translation>Un escenario ajustado a su historia</translation>
    </message>
    <message>
      <source>A size group starts at each of them.</source>
      <translation>En cada una empieza un grupo de tallas.</translation>
    </message>
    <message>
      <source>A unit is given for a quantity that is not read. Choose its column too.</source>
      <translation>Se indicó la unidad de una cantidad que no se lee. Elija también su columna.</translation>
    </message>
    <message>
      <source>Accepted risk</source>
      <translation>Riesgo aceptado</translation>
    </message>
    <message>
      <source>Across the environments the advice runs from %1 to %2.</source>
      <translation>Según el ambiente, la recomendación va de %1 a %2.</translation>
    </message>
    <message>
      <source>Across the environments the advice runs from %1 to %2; for their weighted mixture it is %3.</source>
      <translation>Según el ambiente, la recomendación va de %1 a %2; para su mezcla ponderada es %3.</translation>
    </message>
    <message>
      <source>Adds this survey's total and spawners to the history of a fitted scenario.</source>
      <translation>Agrega la biomasa total y la desovante de este crucero a la historia de un escenario ajustado.</translation>
    </message>
    <message>
      <source>Adults</source>
      <translation>Adultos</translation>
    </message>
    <message>
      <source>Advice in each environment</source>
      <translation>Recomendación en cada ambiente</translation>
    </message>
    <message>
      <source>Advised quota</source>
      <translation>Cuota recomendada</translation>
    </message>
    <message>
      <source>Anchoveta, a survey at length</source>
      <translation>Anchoveta, un crucero por tallas</translation>
    </message>
    <message>
      <source>Are they of one survey, and both in millions?</source>
      <translation>¿Son de un mismo crucero, y ambos están en millones?</translation>
    </message>
    <message>
      <source>As planned</source>
      <translation>Según lo previsto</translation>
    </message>
    <message>
      <source>Asymptotic length</source>
      <translation>Talla asintótica</translation>
    </message>
    <message>
      <source>At least one month must have some effort.</source>
      <translation>Al menos un mes debe tener algo de esfuerzo.</translation>
    </message>
    <message>
      <source>At spawning</source>
      <translation>En el desove</translation>
    </message>
    <message>
      <source>At the survey</source>
      <translation>En el crucero</translation>
    </message>
    <message>
      <source>Below target</source>
      <translation>Bajo el objetivo</translation>
    </message>
    <message>
      <source>Below the limit</source>
      <translation>Bajo el límite</translation>
    </message>
    <message>
      <source>Below the target</source>
      <translation>Bajo el objetivo</translation>
    </message>
    <message>
      <source>Between the rows of the table.</source>
      <translation>Entre las filas de la tabla.</translation>
    </message>
    <message>
      <source>Biology</source>
      <translation>Biología</translation>
    </message>
    <message>
      <source>Bootstrap replicates</source>
      <translation>Réplicas bootstrap</translation>
    </message>
    <message>
      <source>Cannot be landed</source>
      <translation>No se alcanza a pescar</translation>
    </message>
    <message>
      <source>Caught</source>
      <translation>Capturados</translation>
    </message>
    <message>
      <source>Choose the column of numbers or of biomass: %1.</source>
      <translation>Elija la columna de números o de biomasa: %1.</translation>
    </message>
    <message>
      <source>Classes under %1 cm became %2 of juveniles, which the model counts as fish of %3 g. The others became %4 of adults, in %5 million fish.</source>
      <translation>Las clases menores de %1 cm pasaron a ser %2 de juveniles, que el modelo cuenta como peces de %3 g. Las demás pasaron a ser %4 de adultos, en %5 millones de peces.</translation>
    </message>
    <message>
      <source>Classes whose mark is under this length count as juveniles.</source>
      <translation>Las clases cuya marca es menor que esta talla cuentan como juveniles.</translation>
    </message>
    <message>
      <source>Closure</source>
      <translation>Veda</translation>
    </message>
    <message>
      <source>Columns %1 and %2 differ in their quantity or unit. Choose one.</source>
      <translation>Las columnas %1 y %2 difieren en su magnitud o su unidad. Elija una.</translation>
    </message>
    <message>
      <source>Columns read: %1.</source>
      <translation>Columnas leídas: %1.</translation>
    </message>
    <message>
      <source>Condition that binds</source>
      <translation>Condición limitante</translation>
    </message>
    <message>
      <source>Decision</source>
      <translation>Decisión</translation>
    </message>
    <message>
      <source>Decision table</source>
      <translation>Tabla de decisión</translation>
    </message>
    <message>
      <source>Each row seems to be one fish. Give the numbers by length class.</source>
      <translation>Cada fila parece ser un pez. Indique los números por clase de talla.</translation>
    </message>
    <message>
      <source>Effort</source>
      <translation>Esfuerzo</translation>
    </message>
    <message>
      <source>Environment</source>
      <translation>Ambiente</translation>
    </message>
    <message>
      <source>Error of the survey (CV)</source>
      <translation>Error del crucero (CV)</translation>
    </message>
    <message>
      <source>Exponent of weight</source>
      <translation>Exponente del peso</translation>
    </message>
    <message>
      <source>Fish by length class</source>
      <translation>Peces por clase de talla</translation>
    </message>
    <message>
      <source>For a length survey: read its numbers or biomass at length from this table.</source>
      <translation>Para un crucero por tallas: lee de esta tabla sus números o su biomasa por talla.</translation>
    </message>
    <message>
      <source>From a survey of %1</source>
      <translation>Con un crucero de %1</translation>
    </message>
    <message>
      <source>From the smallest fish up.</source>
      <translation>Desde los peces más pequeños.</translation>
    </message>
    <message>
      <source>Give either --lengths or --set %1, not both.</source>
      <translation>Indique --lengths o --set %1, pero no ambos.</translation>
    </message>
    <message>
      <source>Give one mortality for each size group: one more than there are lengths between groups.</source>
      <translation>Indique una mortalidad por grupo de tallas: una más que las tallas entre grupos.</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>Crecimiento</translation>
    </message>
    <message>
      <source>Growth in each environment</source>
      <translation>Crecimiento en cada ambiente</translation>
    </message>
    <message>
      <source>HEADER</source>
      <translation>ENCABEZADO</translation>
    </message>
    <message>
      <source>Half the fish of this length spawn.</source>
      <translation>Desova la mitad de los peces de esta talla.</translation>
    </message>
    <message>
      <source>How likely it is, against the other environments.</source>
      <translation>Cuán probable es, frente a los demás ambientes.</translation>
    </message>
    <message>
      <source>If given, all the numbers are scaled so that the survey weighs this much.</source>
      <translation>Si se indica, todos los números se escalan para que el crucero pese esta cantidad.</translation>
    </message>
    <message>
      <source>Import or paste numbers or biomass at length, with the lengths down or across.</source>
      <translation>Importe o pegue números o biomasa por talla, con las tallas en filas o en columnas.</translation>
    </message>
    <message>
      <source>Import: %1</source>
      <translation>Importar: %1</translation>
    </message>
    <message>
      <source>In millions: a row for each length, and a column for each replicate.</source>
      <translation>En millones: una fila por talla y una columna por réplica.</translation>
    </message>
    <message>
      <source>In this environment the advice is to keep the fishery closed this season.</source>
      <translation>En este ambiente se recomienda mantener cerrada la pesquería esta temporada.</translation>
    </message>
    <message>
      <source>Into a season…</source>
      <translation>Pasar a una temporada…</translation>
    </message>
    <message>
      <source>Juveniles are under</source>
      <translation>Juveniles: menores de</translation>
    </message>
    <message>
      <source>Juveniles at spawning</source>
      <translation>Juveniles en el desove</translation>
    </message>
    <message>
      <source>Juveniles at the survey</source>
      <translation>Juveniles en el crucero</translation>
    </message>
    <message>
      <source>Juveniles in the catch</source>
      <translation>Juveniles en la captura</translation>
    </message>
    <message>
      <source>Juveniles in the catch, by number</source>
      <translation>Juveniles en la captura, en número</translation>
    </message>
    <message>
      <source>Juveniles, by number</source>
      <translation>Juveniles, en número</translation>
    </message>
    <message>
      <source>Juveniles, by weight</source>
      <translation>Juveniles, en peso</translation>
    </message>
    <message>
      <source>Juveniles, under %1 cm</source>
      <translation>Juveniles, menores de %1 cm</translation>
    </message>
    <message>
      <source>Landing the advised quota takes an F of %1, which catches nearly all the fish that the nets select.</source>
      <translation>Pescar la cuota recomendada exige una F de %1, que captura casi todos los peces que las redes seleccionan.</translation>
    </message>
    <message>
      <source>Largest rate</source>
      <translation>Tasa máxima</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Talla</translation>
    </message>
    <message>
      <source>Length at 50% maturity</source>
      <translation>Talla al 50% de madurez</translation>
    </message>
    <message>
      <source>Length at 50% selection</source>
      <translation>Talla al 50% de selección</translation>
    </message>
    <message>
      <source>Length at 75% selection</source>
      <translation>Talla al 75% de selección</translation>
    </message>
    <message>
      <source>Lengths</source>
      <translation>Tallas</translation>
    </message>
    <message>
      <source>Lengths between size groups</source>
      <translation>Tallas entre grupos</translation>
    </message>
    <message>
      <source>Limit biomass</source>
      <translation>Biomasa límite</translation>
    </message>
    <message>
      <source>Limits on the advice</source>
      <translation>Límites de la recomendación</translation>
    </message>
    <message>
      <source>Line %1: “%2” in column %3 is not a number of fish.</source>
      <translation>Línea %1: «%2», en la columna %3, no es un número de peces.</translation>
    </message>
    <message>
      <source>Makes this survey the starting stock of a scenario of profit and biomass.</source>
      <translation>Convierte este crucero en el stock inicial de un escenario de beneficio y biomasa.</translation>
    </message>
    <message>
      <source>Maturity</source>
      <translation>Madurez</translation>
    </message>
    <message>
      <source>Maturity and selectivity</source>
      <translation>Madurez y selectividad</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <source>Months of waiting</source>
      <translation>Meses de espera</translation>
    </message>
    <message>
      <source>Natural mortality by size group</source>
      <translation>Mortalidad natural por grupo de tallas</translation>
    </message>
    <message>
      <source>Natural mortality in each environment</source>
      <translation>Mortalidad natural en cada ambiente</translation>
    </message>
    <message>
      <source>No recruits are added between the two.</source>
      <translation>No se agregan reclutas entre ambos.</translation>
    </message>
    <message>
      <source>Not IMARPE's official protocol. Drag the quota's line on a chart to try your own.</source>
      <translation>No es el protocolo oficial de IMARPE. Arrastre la línea de la cuota en un gráfico para probar la suya.</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <source>Of the logistic curve.</source>
      <translation>De la curva logística.</translation>
    </message>
    <message>
      <source>Of von Bertalanffy's curve of growth.</source>
      <translation>De la curva de crecimiento de von Bertalanffy.</translation>
    </message>
    <message>
      <source>Official total</source>
      <translation>Total oficial</translation>
    </message>
    <message>
      <source>On to the frontier…</source>
      <translation>Pasar a la frontera…</translation>
    </message>
    <message>
      <source>One class does not show how wide the classes are. Add the next, with 0 fish.</source>
      <translation>Una sola clase no indica el ancho de las clases. Agregue la siguiente, con 0 peces.</translation>
    </message>
    <message>
      <source>One month later</source>
      <translation>Un mes después</translation>
    </message>
    <message>
      <source>One value for each month from the survey to the spawning. Only the proportions count.</source>
      <translation>Un valor por cada mes desde el crucero hasta el desove. Solo cuentan las proporciones.</translation>
    </message>
    <message>
      <source>Opening</source>
      <translation>Apertura</translation>
    </message>
    <message>
      <source>Opening later</source>
      <translation>Abrir más tarde</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <source>Quota</source>
      <translation>Cuota</translation>
    </message>
    <message>
      <source>Quota from lengths</source>
      <translation>Cuota por tallas</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Tasa</translation>
    </message>
    <message>
      <source>Rate of growth</source>
      <translation>Tasa de crecimiento</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Observación</translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>Riesgo</translation>
    </message>
    <message>
      <source>Risk against quota</source>
      <translation>Riesgo según la cuota</translation>
    </message>
    <message>
      <source>Save a tradeoff scenario that starts from the length survey.</source>
      <translation>Guarda un escenario de beneficio y biomasa que parte del crucero por tallas.</translation>
    </message>
    <message>
      <source>Save the length survey's scenario, with that table.</source>
      <translation>Guarda el escenario del crucero por tallas, con esa tabla.</translation>
    </message>
    <message>
      <source>Selectivity</source>
      <translation>Selectividad</translation>
    </message>
    <message>
      <source>Selectivity and season</source>
      <translation>Selectividad y temporada</translation>
    </message>
    <message>
      <source>Share of the fish</source>
      <translation>Proporción de los peces</translation>
    </message>
    <message>
      <source>Size group</source>
      <translation>Grupo de tallas</translation>
    </message>
    <message>
      <source>Slope of maturity</source>
      <translation>Pendiente de la madurez</translation>
    </message>
    <message>
      <source>Spawners against quota</source>
      <translation>Desovantes según la cuota</translation>
    </message>
    <message>
      <source>Spawners left</source>
      <translation>Desovantes que quedan</translation>
    </message>
    <message>
      <source>Step of the rate</source>
      <translation>Paso de la tasa</translation>
    </message>
    <message>
      <source>Survey at length</source>
      <translation>Crucero por tallas</translation>
    </message>
    <message>
      <source>Surveyed biomass</source>
      <translation>Biomasa del crucero</translation>
    </message>
    <message>
      <source>Take every column of numbers as a bootstrap replicate</source>
      <translation>Tomar cada columna de números como una réplica bootstrap</translation>
    </message>
    <message>
      <source>Target biomass</source>
      <translation>Biomasa objetivo</translation>
    </message>
    <message>
      <source>That column holds no fish. Choose another.</source>
      <translation>Esa columna no tiene peces. Elija otra.</translation>
    </message>
    <message>
      <source>That suits a sample. For a whole survey, check its column and unit.</source>
      <translation>Eso corresponde a una muestra. Si es un crucero completo, revise su columna y su unidad.</translation>
    </message>
    <message>
      <source>The advice for each opening</source>
      <translation>Recomendación para cada apertura</translation>
    </message>
    <message>
      <source>The advice is the same in every environment.</source>
      <translation>La recomendación es la misma en todos los ambientes.</translation>
    </message>
    <message>
      <source>The advice is to keep the fishery closed this season.</source>
      <translation>Se recomienda mantener cerrada la pesquería esta temporada.</translation>
    </message>
    <message>
      <source>The advice keeps the risk within it.</source>
      <translation>La recomendación mantiene el riesgo dentro de este valor.</translation>
    </message>
    <message>
      <source>The advice leaves the median of the spawners at or above it.</source>
      <translation>La recomendación deja la mediana de los desovantes en este valor o por encima.</translation>
    </message>
    <message>
      <source>The advised quota, by when the season opens</source>
      <translation>La cuota recomendada, según cuándo abre la temporada</translation>
    </message>
    <message>
      <source>The base is the fitted anchoveta example. Open the new scenario?</source>
      <translation>La base es el ejemplo ajustado de anchoveta. ¿Abrir el nuevo escenario?</translation>
    </message>
    <message>
      <source>The bootstrap needs a row for each length, and from 2 to %1 replicates. Import it again, or drop it.</source>
      <translation>El bootstrap necesita una fila por talla, y de 2 a %1 réplicas. Impórtelo de nuevo, o quítelo.</translation>
    </message>
    <message>
      <source>The catch at length</source>
      <translation>La captura por tallas</translation>
    </message>
    <message>
      <source>The chance that the spawners end below the limit.</source>
      <translation>La probabilidad de que los desovantes terminen bajo el límite.</translation>
    </message>
    <message>
      <source>The chance that the spawners end below the target.</source>
      <translation>La probabilidad de que los desovantes terminen bajo el objetivo.</translation>
    </message>
    <message>
      <source>The class of %1 cm has no value in column %2, though it lies among the fish. Give its value, or 0 if it is empty.</source>
      <translation>La clase de %1 cm no tiene valor en la columna %2, aunque está entre clases con peces. Indique su valor, o 0 si está vacía.</translation>
    </message>
    <message>
      <source>The class of %1 cm is repeated. Give one survey, whole or by zones.</source>
      <translation>La clase de %1 cm está repetida. Indique un solo crucero, entero o por zonas.</translation>
    </message>
    <message>
      <source>The class of %1 cm, in row %2, is repeated or out of order. Give each length once, from the smallest up.</source>
      <translation>La clase de %1 cm, en la fila %2, está repetida o fuera de orden. Indique cada talla una sola vez, de menor a mayor.</translation>
    </message>
    <message>
      <source>The classes are too narrow to reach the asymptotic length. Check the units of both.</source>
      <translation>Las clases son demasiado estrechas para llegar a la talla asintótica. Revise las unidades de ambas.</translation>
    </message>
    <message>
      <source>The classes must be of equal width, but %1 cm, in row %2, is %3 cm after the one before, and not %4. Give 0 for an empty class.</source>
      <translation>Las clases deben tener el mismo ancho, pero %1 cm, en la fila %2, está a %3 cm de la anterior, y no a %4. Ponga 0 en una clase vacía.</translation>
    </message>
    <message>
      <source>The columns add up to %1, so they are zones.</source>
      <translation>Las columnas suman %1, así que son zonas.</translation>
    </message>
    <message>
      <source>The fish of each class at the time of the survey.</source>
      <translation>Los peces de cada clase al momento del crucero.</translation>
    </message>
    <message>
      <source>The fishing mortality of fully selected fish, over the whole season.</source>
      <translation>La mortalidad por pesca de los peces plenamente seleccionados, en toda la temporada.</translation>
    </message>
    <message>
      <source>The fleet's selectivity is the logistic curve through these two lengths.</source>
      <translation>La selectividad de la flota es la curva logística que pasa por estas dos tallas.</translation>
    </message>
    <message>
      <source>The last survey's official total is cleared.</source>
      <translation>Se borra el total oficial del crucero anterior.</translation>
    </message>
    <message>
      <source>The length at 75% selection must be above that at 50%.</source>
      <translation>La talla al 75% de selección debe ser mayor que la del 50%.</translation>
    </message>
    <message>
      <source>The lengths between size groups must increase.</source>
      <translation>Las tallas entre grupos deben ir en aumento.</translation>
    </message>
    <message>
      <source>The marks of classes of equal width.</source>
      <translation>Las marcas de clases de igual ancho.</translation>
    </message>
    <message>
      <source>The mean length is %1 cm, though fish grow to about %2 cm. If the lengths are in mm, import them as mm; otherwise correct the asymptotic length.</source>
      <translation>La talla media es de %1 cm, aunque los peces crecen hasta unos %2 cm. Si las tallas están en mm, impórtelas como mm; si no, corrija la talla asintótica.</translation>
    </message>
    <message>
      <source>The median at the next spawning.</source>
      <translation>La mediana en el próximo desove.</translation>
    </message>
    <message>
      <source>The method is rebuilt from public sources. It is not IMARPE's official protocol.</source>
      <translation>El método se reconstruyó de fuentes públicas. No es el protocolo oficial de IMARPE.</translation>
    </message>
    <message>
      <source>The most that the quota may be, over the surveyed biomass.</source>
      <translation>Lo máximo que puede ser la cuota, sobre la biomasa del crucero.</translation>
    </message>
    <message>
      <source>The quota over the surveyed biomass.</source>
      <translation>La cuota sobre la biomasa del crucero.</translation>
    </message>
    <message>
      <source>The rate is the quota over the surveyed biomass. F is the season's fishing mortality of fully selected fish. The risk is the chance of ending below the limit.</source>
      <translation>La tasa es la cuota sobre la biomasa del crucero. F es la mortalidad por pesca de la temporada en los peces plenamente seleccionados. El riesgo es la probabilidad de terminar bajo el límite.</translation>
    </message>
    <message>
      <source>The replicates weigh %1 on average, and the survey %2. The spawners and the risks come from the replicates.</source>
      <translation>Las réplicas pesan %1 en promedio, y el crucero %2. Los desovantes y los riesgos salen de las réplicas.</translation>
    </message>
    <message>
      <source>The risk is the chance that the spawners end below it.</source>
      <translation>El riesgo es la probabilidad de que los desovantes terminen por debajo de este valor.</translation>
    </message>
    <message>
      <source>The spawning date stays fixed. Effort that would fall after it is dropped, and the months that remain must land the whole quota.</source>
      <translation>La fecha del desove no cambia. Se descarta el esfuerzo que caería después de ella, y los meses que quedan deben pescar toda la cuota.</translation>
    </message>
    <message>
      <source>The stock at length</source>
      <translation>El stock por tallas</translation>
    </message>
    <message>
      <source>The stock cannot yield %1: the fleet could land %2 at most.</source>
      <translation>El stock no puede rendir %1: la flota podría desembarcar %2 como máximo.</translation>
    </message>
    <message>
      <source>The survey is empty. Import or paste its numbers at length.</source>
      <translation>El crucero está vacío. Importe o pegue sus números por talla.</translation>
    </message>
    <message>
      <source>The survey is taken as exact, so each risk is all or nothing.</source>
      <translation>El crucero se toma como exacto, así que cada riesgo es todo o nada.</translation>
    </message>
    <message>
      <source>The survey weighs %1, against a target of %2.</source>
      <translation>El crucero pesa %1, frente a un objetivo de %2.</translation>
    </message>
    <message>
      <source>The survey weighs %1.</source>
      <translation>El crucero pesa %1.</translation>
    </message>
    <message>
      <source>The survey's numbers are multiplied by %1, to weigh the official total.</source>
      <translation>Los números del crucero se multiplican por %1, para que pesen el total oficial.</translation>
    </message>
    <message>
      <source>The target biomass must not be below the limit biomass.</source>
      <translation>La biomasa objetivo no debe ser menor que la biomasa límite.</translation>
    </message>
    <message>
      <source>The target, the limit and the accepted risk go with it. All else, with the starting season, is from the base scenario. The starting stock shapes the decision and the first years, and the long-run frontier very little.</source>
      <translation>Con él pasan el objetivo, el límite y el riesgo aceptado. Todo lo demás, incluida la temporada inicial, viene del escenario base. El stock inicial influye en la decisión y en los primeros años, y muy poco en la frontera de largo plazo.</translation>
    </message>
    <message>
      <source>The tradeoff scenario that gives it all else; the fitted example by default.</source>
      <translation>El escenario de beneficio y biomasa que le da todo lo demás; por defecto, el ejemplo ajustado.</translation>
    </message>
    <message>
      <source>The true stock is the survey times a lognormal factor of median 1. Bootstrap replicates take its place.</source>
      <translation>El stock verdadero es el del crucero por un factor lognormal de mediana 1. Las réplicas bootstrap lo reemplazan.</translation>
    </message>
    <message>
      <source>Their share of the catch.</source>
      <translation>Su proporción en la captura.</translation>
    </message>
    <message>
      <source>There are %1 lengths and %2 numbers. Give one number for each length.</source>
      <translation>Hay %1 tallas y %2 números. Indique un número por cada talla.</translation>
    </message>
    <message>
      <source>These are zones.</source>
      <translation>Son zonas.</translation>
    </message>
    <message>
      <source>This scenario has no history to add a survey to. Fit it to its catches and surveys first.</source>
      <translation>Este escenario no tiene una historia a la que agregar un crucero. Ajústelo primero a sus capturas y cruceros.</translation>
    </message>
    <message>
      <source>Two months later</source>
      <translation>Dos meses después</translation>
    </message>
    <message>
      <source>Type it, or drag its line on a chart.</source>
      <translation>Escríbala, o arrastre su línea en un gráfico.</translation>
    </message>
    <message>
      <source>Untick it to drop them, and use a CV.</source>
      <translation>Desmárquela para quitarlas y usar un CV.</translation>
    </message>
    <message>
      <source>Use the %1 bootstrap replicates</source>
      <translation>Usar las %1 réplicas bootstrap</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weight and maturity</source>
      <translation>Peso y madurez</translation>
    </message>
    <message>
      <source>Weight at 1 cm</source>
      <translation>Peso a 1 cm</translation>
    </message>
    <message>
      <source>Weight at length</source>
      <translation>Peso por talla</translation>
    </message>
    <message>
      <source>Weight in the mixture</source>
      <translation>Peso en la mezcla</translation>
    </message>
    <message>
      <source>Weighted mixture</source>
      <translation>Mezcla ponderada</translation>
    </message>
    <message>
      <source>Were billions, or percentages, taken for millions? A sample needs the official total.</source>
      <translation>¿Se tomaron miles de millones, o porcentajes, por millones? Una muestra necesita el total oficial.</translation>
    </message>
    <message>
      <source>Were numbers in thousands, or tonnes, taken for millions of fish?</source>
      <translation>¿Se tomaron por millones de peces unos números en miles, o toneladas?</translation>
    </message>
    <message>
      <source>What quota does this survey's length structure allow?</source>
      <translation>¿Qué cuota permite la estructura por tallas de este crucero?</translation>
    </message>
    <message>
      <source>What waiting buys</source>
      <translation>Qué se gana con esperar</translation>
    </message>
    <message>
      <source>With a = %1 and b = %2, a fish of %3 cm would weigh %4 g. The curve must take cm and give grams, not mm or kg.</source>
      <translation>Con a = %1 y b = %2, un pez de %3 cm pesaría %4 g. La curva debe tomar cm y dar gramos, no mm ni kg.</translation>
    </message>
    <message>
      <source>With a catch of %1, under your own quota</source>
      <translation>Con una captura de %1, bajo su propia cuota</translation>
    </message>
    <message>
      <source>With no fishing</source>
      <translation>Sin pesca</translation>
    </message>
    <message>
      <source>With only %1 replicates the risks are rough. Different cruises are not replicates of one.</source>
      <translation>Con solo %1 réplicas los riesgos son imprecisos. Cruceros distintos no son réplicas de uno mismo.</translation>
    </message>
    <message>
      <source>With the advised quota of %1</source>
      <translation>Con la cuota recomendada de %1</translation>
    </message>
    <message>
      <source>Your own quota has a risk of %1, above the accepted one.</source>
      <translation>Su propia cuota tiene un riesgo de %1, mayor que el aceptado.</translation>
    </message>
    <message>
      <source>Your quota of %1 (rate %2, F %3) leaves %4 of spawners, with a risk of %5 and %6 of juveniles by number.</source>
      <translation>Su cuota de %1 (tasa %2, F %3) deja %4 de desovantes, con un riesgo de %5 y %6 de juveniles en número.</translation>
    </message>
    <message>
      <source>all that the fleet can land</source>
      <translation>todo lo que la flota puede pescar</translation>
    </message>
    <message>
      <source>an adult mortality of %1 a year, a survey CV of %2, %3 months to the spawning, and a target of %4</source>
      <translation>una mortalidad adulta de %1 al año, un CV del crucero de %2, %3 meses hasta el desove y un objetivo de %4</translation>
    </message>
    <message>
      <source>as advised</source>
      <translation>la recomendada</translation>
    </message>
    <message>
      <source>as surveyed</source>
      <translation>sin escalar</translation>
    </message>
    <message>
      <source>by number; %1 by weight</source>
      <translation>en número; %1 en peso</translation>
    </message>
    <message>
      <source>closure</source>
      <translation>veda</translation>
    </message>
    <message>
      <source>cm a month</source>
      <translation>cm al mes</translation>
    </message>
    <message>
      <source>juveniles: %1 by number, %2 by weight</source>
      <translation>juveniles: %1 en número, %2 en peso</translation>
    </message>
    <message>
      <source>limited by the accepted risk</source>
      <translation>la limita el riesgo aceptado</translation>
    </message>
    <message>
      <source>limited by the largest rate</source>
      <translation>la limita el tope de la tasa</translation>
    </message>
    <message>
      <source>limited by the target</source>
      <translation>la limita el objetivo</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sin límite</translation>
    </message>
    <message>
      <source>no month of fishing is left before the spawning</source>
      <translation>no queda ningún mes de pesca antes del desove</translation>
    </message>
    <message>
      <source>of ending below %1</source>
      <translation>de terminar bajo %1</translation>
    </message>
    <message>
      <source>per cm</source>
      <translation>por cm</translation>
    </message>
    <message>
      <source>rate %1, F %2; %3</source>
      <translation>tasa %1, F %2; %3</translation>
    </message>
    <message>
      <source>the risk is too high even unfished</source>
      <translation>el riesgo es excesivo aun sin pesca</translation>
    </message>
    <message>
      <source>the target is missed even unfished</source>
      <translation>el objetivo no se alcanza ni sin pesca</translation>
    </message>
  </context>
</TS>
