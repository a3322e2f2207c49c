<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 does not exist: without natural mortality, the plus group has no equilibrium.</source>
      <translation>%1 no existe: sin mortalidad natural, el grupo plus no tiene equilibrio.</translation>
    </message>
    <message>
      <source>%1 ends below the floor on spawning biomass.</source>
      <translation>%1 termina bajo el piso de biomasa desovante.</translation>
    </message>
    <message>
      <source>%1 is %2 per year, above the highest fishing mortality allowed, %3.</source>
      <translation>%1 es %2 por año, más que la mortalidad por pesca máxima permitida, %3.</translation>
    </message>
    <message>
      <source>%1 million recruits a year</source>
      <translation>%1 millones de reclutas al año</translation>
    </message>
    <message>
      <source>%1, on average over %2 paths</source>
      <translation>%1, promedio de %2 trayectorias</translation>
    </message>
    <message>
      <source>%1: the number of values (%2) differs from the stock's number of ages (%3). Give one value for each age.</source>
      <translation>%1: el número de valores (%2) no coincide con el de edades del stock (%3). Indique un valor por edad.</translation>
    </message>
    <message>
      <source>A constant fishing mortality of %1 per year</source>
      <translation>Una mortalidad por pesca constante de %1 por año</translation>
    </message>
    <message>
      <source>A deviation of %1 million recruits does not suit a mean of %2 million. Give both in millions of fish.</source>
      <translation>Una desviación de %1 millones de reclutas no corresponde a una media de %2 millones. Indique ambas en millones de peces.</translation>
    </message>
    <message>
      <source>A floor of %1 t does not suit a stock of about %2.</source>
      <translation>Un piso de %1 t no corresponde a un stock de cerca de %2.</translation>
    </message>
    <message>
      <source>A kilogram sells for the base price, plus the price by weight times the weight of the fish.</source>
      <translation>Un kilogramo se vende al precio base más el precio por peso multiplicado por el peso del pez.</translation>
    </message>
    <message>
      <source>A plus group: its survivors stay in it, at their weight. Without it they die at the end of the year.</source>
      <translation>Un grupo plus: sus sobrevivientes permanecen en él, con su peso. Sin él, mueren al final del año.</translation>
    </message>
    <message>
      <source>A price of %1 is %2 times the scenario's own. Give both per kg.</source>
      <translation>Un precio de %1 es %2 veces el del escenario. Indique ambos por kg.</translation>
    </message>
    <message>
      <source>A yearly gain of %1 kg does not suit fish of up to %2 kg.</source>
      <translation>Una ganancia anual de %1 kg no corresponde a peces de hasta %2 kg.</translation>
    </message>
    <message>
      <source>Across the combinations</source>
      <translation>Entre las combinaciones</translation>
    </message>
    <message>
      <source>Age %1 weighs %2 kg, and the middle age %3 kg.</source>
      <translation>La edad %1 pesa %2 kg, y la edad intermedia %3 kg.</translation>
    </message>
    <message>
      <source>Age-structured harvest</source>
      <translation>Captura por edades</translation>
    </message>
    <message>
      <source>Another would pay more, but the constraints rule it out.</source>
      <translation>Otra rendiría más, pero las restricciones la descartan.</translation>
    </message>
    <message>
      <source>As in the table of weights</source>
      <translation>Según la tabla de pesos</translation>
    </message>
    <message>
      <source>At F0.1, yield per recruit rises a tenth as steeply as without fishing. F40% leaves 40% of the unfished spawning biomass per recruit.</source>
      <translation>En F0.1, el rendimiento por recluta sube con un décimo de su pendiente sin pesca. F40% deja el 40% de la biomasa desovante por recluta sin pesca.</translation>
    </message>
    <message>
      <source>At a price of %1 the fishable stock is worth %2 million, and a year at F = 1 costs %3 million. Is the price per t and not per kg, or the cost not in millions?</source>
      <translation>Con un precio de %1 el stock explotable vale %2 millones, y un año con F = 1 cuesta %3 millones. ¿Es el precio por t y no por kg, o el costo no está en millones?</translation>
    </message>
    <message>
      <source>Base price</source>
      <translation>Precio base</translation>
    </message>
    <message>
      <source>Best constant F</source>
      <translation>Mejor F constante</translation>
    </message>
    <message>
      <source>Best in %1</source>
      <translation>La mejor en %1</translation>
    </message>
    <message>
      <source>Both use the selectivity that starts in year %1.</source>
      <translation>Ambas usan la selectividad que empieza en el año %1.</translation>
    </message>
    <message>
      <source>Catch at a constant fishing mortality</source>
      <translation>Captura con mortalidad por pesca constante</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Combinaciones</translation>
    </message>
    <message>
      <source>Constant F</source>
      <translation>F constante</translation>
    </message>
    <message>
      <source>Constant fishing mortality</source>
      <translation>Mortalidad por pesca constante</translation>
    </message>
    <message>
      <source>Constant m</source>
      <translation>m constante</translation>
    </message>
    <message>
      <source>Constant natural mortality</source>
      <translation>Mortalidad natural constante</translation>
    </message>
    <message>
      <source>Constant price</source>
      <translation>Precio constante</translation>
    </message>
    <message>
      <source>Constraints</source>
      <translation>Restricciones</translation>
    </message>
    <message>
      <source>Cost to revenue</source>
      <translation>Costo/ingresos</translation>
    </message>
    <message>
      <source>Counted from 1, the first year of the simulation.</source>
      <translation>Se cuenta desde 1, el primer año de la simulación.</translation>
    </message>
    <message>
      <source>Counted from 1. Means may leave out the first and last years, in which the stock adjusts. Empty leaves none out.</source>
      <translation>Se cuenta desde 1. Las medias pueden omitir los primeros y los últimos años, en que el stock se ajusta. Si se deja vacío, no se omite ninguno.</translation>
    </message>
    <message>
      <source>Distribution of net present value</source>
      <translation>Distribución del valor actual neto</translation>
    </message>
    <message>
      <source>Each constant fishing mortality in %1</source>
      <translation>Cada mortalidad por pesca constante en %1</translation>
    </message>
    <message>
      <source>Each figure is the mean of the paths.</source>
      <translation>Cada cifra es la media de las trayectorias.</translation>
    </message>
    <message>
      <source>Each period holds from its first year until the next.</source>
      <translation>Cada periodo rige desde su primer año hasta el siguiente periodo.</translation>
    </message>
    <message>
      <source>Each random path is optimised with full knowledge of its future, so the optimum's value is a ceiling, not a rule that can be applied.</source>
      <translation>Cada trayectoria aleatoria se optimiza conociendo todo su futuro, así que el valor del óptimo es un techo y no una regla aplicable.</translation>
    </message>
    <message>
      <source>F0.1 does not exist: no F brings the slope of yield per recruit down to a tenth.</source>
      <translation>F0.1 no existe: ninguna F reduce a un décimo la pendiente del rendimiento por recluta.</translation>
    </message>
    <message>
      <source>F40% does not exist: no F brings the spawners per recruit down to 40%.</source>
      <translation>F40% no existe: ninguna F reduce al 40% la biomasa desovante por recluta.</translation>
    </message>
    <message>
      <source>Final spawning biomass</source>
      <translation>Biomasa desovante final</translation>
    </message>
    <message>
      <source>Find the most profitable fishing mortality for each year of an age-structured stock.</source>
      <translation>Halla la mortalidad por pesca más rentable de cada año para un stock estructurado por edades.</translation>
    </message>
    <message>
      <source>Fish grow by</source>
      <translation>Crecimiento</translation>
    </message>
    <message>
      <source>Fish of each age at the start of year 1, from age 0.</source>
      <translation>Peces de cada edad al inicio del año 1, desde la edad 0.</translation>
    </message>
    <message>
      <source>Fish that are left after the last year count for nothing, so the last years fish harder.</source>
      <translation>Los peces que quedan tras el último año no tienen valor, así que en los últimos años se pesca más.</translation>
    </message>
    <message>
      <source>Fishing</source>
      <translation>Pesca</translation>
    </message>
    <message>
      <source>Fishing brings no profit even without limits, so they have no shadow cost to show.</source>
      <translation>La pesca no da beneficio ni siquiera sin límites, así que no hay costo sombra que mostrar.</translation>
    </message>
    <message>
      <source>Fishing mortality up to</source>
      <translation>Mortalidad por pesca hasta</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Fijo</translation>
    </message>
    <message>
      <source>Fixed recruitment needs the mean recruits (mean_millions). Set them first.</source>
      <translation>El reclutamiento fijo necesita la media de reclutas (mean_millions). Ingrésela primero.</translation>
    </message>
    <message>
      <source>Fixed uses the mean, and random the mean and the standard deviation. Only Ricker's curve depends on the spawners. A curve that you have not given starts with its peak at the mean recruits and the spawners of year 1.</source>
      <translation>El fijo usa la media, y el aleatorio, la media y la desviación estándar. Solo la curva de Ricker depende de los desovantes. Si usted no ha dado la curva, esta parte con su máximo en la media de reclutas y en los desovantes del año 1.</translation>
    </message>
    <message>
      <source>Floor for the last year</source>
      <translation>Piso del último año</translation>
    </message>
    <message>
      <source>Floor on final spawning biomass</source>
      <translation>Piso de biomasa desovante final</translation>
    </message>
    <message>
      <source>From year</source>
      <translation>Desde el año</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <source>Highest fishing mortality</source>
      <translation>Mortalidad por pesca máxima</translation>
    </message>
    <message>
      <source>Highest net present value</source>
      <translation>Mayor valor actual neto</translation>
    </message>
    <message>
      <source>Highest ratio to the year before</source>
      <translation>Razón interanual máxima</translation>
    </message>
    <message>
      <source>Historical</source>
      <translation>Histórica</translation>
    </message>
    <message>
      <source>Historical fishing</source>
      <translation>Pesca histórica</translation>
    </message>
    <message>
      <source>History against the optimum</source>
      <translation>La historia frente al óptimo</translation>
    </message>
    <message>
      <source>How far fishing mortality may rise or fall from one year to the next. The scenario's own limits are added.</source>
      <translation>Cuánto puede subir o bajar la mortalidad por pesca de un año al siguiente. Se añaden los límites del propio escenario.</translation>
    </message>
    <message>
      <source>How hard should a stock of many ages be fished, year by year?</source>
      <translation>¿Con qué intensidad conviene pescar, año a año, un stock de muchas edades?</translation>
    </message>
    <message>
      <source>How many futures are drawn. Without randomness there is one, whatever this says.</source>
      <translation>Cuántos futuros se simulan. Si nada es aleatorio, hay uno solo, sea cual sea este valor.</translation>
    </message>
    <message>
      <source>If not set, the mean of the scenario's ages.</source>
      <translation>Si no se indica, la media de las edades del escenario.</translation>
    </message>
    <message>
      <source>If not set, the scenario's mean price for the fish that the gear selects in year 1.</source>
      <translation>Si no se indica, el precio medio del escenario para los peces que el arte selecciona en el año 1.</translation>
    </message>
    <message>
      <source>If not set, the scenario's own or, if its price is constant, the one that gives the same mean price in year 1.</source>
      <translation>Si no se indica, el del escenario o, si su precio es constante, el que da el mismo precio medio en el año 1.</translation>
    </message>
    <message>
      <source>In %1 of the %2 combinations solved, the optimum closes at least half of the years.</source>
      <translation>En %1 de las %2 combinaciones resueltas, el óptimo veda al menos la mitad de los años.</translation>
    </message>
    <message>
      <source>Is one of them in g, and not in kg?</source>
      <translation>¿Está uno de ellos en g, y no en kg?</translation>
    </message>
    <message>
      <source>It fishes as hard as is allowed in every year.</source>
      <translation>Pesca todos los años con la mayor intensidad permitida.</translation>
    </message>
    <message>
      <source>It is best not to fish at all.</source>
      <translation>Lo mejor es no pescar.</translation>
    </message>
    <message>
      <source>It meets the floor on average, but ends below it on %1 of the paths.</source>
      <translation>Cumple el piso en promedio, pero termina por debajo en el %1 de las trayectorias.</translation>
    </message>
    <message>
      <source>Knife-edge</source>
      <translation>Filo de cuchillo</translation>
    </message>
    <message>
      <source>Knife-edge age</source>
      <translation>Edad del filo de cuchillo</translation>
    </message>
    <message>
      <source>Knife-edge selectivity takes this age and all older ones in full, and no younger fish.</source>
      <translation>La selectividad en filo de cuchillo toma por completo esta edad y las mayores, y ningún pez más joven.</translation>
    </message>
    <message>
      <source>Left out for lack of recruitment parameters: %1. Give them all to have the six scenarios.</source>
      <translation>Se omiten por falta de parámetros de reclutamiento: %1. Indíquelos todos para tener los seis escenarios.</translation>
    </message>
    <message>
      <source>Limit on yearly change</source>
      <translation>Límite al cambio anual</translation>
    </message>
    <message>
      <source>Limits on yearly change</source>
      <translation>Límites al cambio anual</translation>
    </message>
    <message>
      <source>Lost if fishing changes by at most %1 a year</source>
      <translation>Pérdida si la pesca cambia como máximo %1 al año</translation>
    </message>
    <message>
      <source>Lowest net present value</source>
      <translation>Menor valor actual neto</translation>
    </message>
    <message>
      <source>Lowest ratio to the year before</source>
      <translation>Razón interanual mínima</translation>
    </message>
    <message>
      <source>Mackerel: history against the optimum</source>
      <translation>Caballa: la historia frente al óptimo</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Mean fishing mortality</source>
      <translation>Mortalidad por pesca media</translation>
    </message>
    <message>
      <source>Mean spawning biomass</source>
      <translation>Biomasa desovante media</translation>
    </message>
    <message>
      <source>Means are over the years %1 to %2; present values are over all years.</source>
      <translation>Las medias abarcan los años %1 a %2; los valores actuales, todos los años.</translation>
    </message>
    <message>
      <source>Means from year</source>
      <translation>Medias desde el año</translation>
    </message>
    <message>
      <source>Means of the paths, each known in advance.</source>
      <translation>Medias de las trayectorias, cada una conocida de antemano.</translation>
    </message>
    <message>
      <source>Means to year</source>
      <translation>Medias hasta el año</translation>
    </message>
    <message>
      <source>Means, with the central 90% of the paths.</source>
      <translation>Medias, con el 90% central de las trayectorias.</translation>
    </message>
    <message>
      <source>Mortality by age runs in a straight line from the first age to the last. If neither is set, it is the scenario's own or, if that is constant, from twice it to half of it.</source>
      <translation>La mortalidad varía linealmente de la primera edad a la última. Si no se indica ninguna, se usa la del escenario o, si esta es constante, va del doble a la mitad de su valor.</translation>
    </message>
    <message>
      <source>Mortality of the first age</source>
      <translation>Mortalidad de la primera edad</translation>
    </message>
    <message>
      <source>Mortality of the last age</source>
      <translation>Mortalidad de la última edad</translation>
    </message>
    <message>
      <source>Name the currency in at most 20 characters.</source>
      <translation>Use como máximo 20 caracteres para la moneda.</translation>
    </message>
    <message>
      <source>No constant F, not even zero, meets the floor on final spawning biomass.</source>
      <translation>Ninguna F constante, ni siquiera cero, alcanza el piso de biomasa desovante final.</translation>
    </message>
    <message>
      <source>No fishing is possible.</source>
      <translation>No es posible pescar.</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Sin resultado</translation>
    </message>
    <message>
      <source>North-east Atlantic mackerel</source>
      <translation>Caballa del Atlántico nororiental</translation>
    </message>
    <message>
      <source>Numbers at age</source>
      <translation>Número por edad</translation>
    </message>
    <message>
      <source>Numbers at age, mean of the paths</source>
      <translation>Número por edad, media de las trayectorias</translation>
    </message>
    <message>
      <source>One age has %1 million fish, and no other over %2 million. Is it in thousands?</source>
      <translation>Una edad tiene %1 millones de peces, y ninguna otra más de %2 millones. ¿Está en miles?</translation>
    </message>
    <message>
      <source>One path</source>
      <translation>Una trayectoria</translation>
    </message>
    <message>
      <source>One value for each year from year 1. The last one holds for any years that remain.</source>
      <translation>Un valor por año desde el año 1. El último se mantiene en los años que falten.</translation>
    </message>
    <message>
      <source>Optimal</source>
      <translation>Óptima</translation>
    </message>
    <message>
      <source>Optimal fishing mortality under each combination</source>
      <translation>Mortalidad por pesca óptima en cada combinación</translation>
    </message>
    <message>
      <source>Optimal fishing mortality under each limit</source>
      <translation>Mortalidad por pesca óptima con cada límite</translation>
    </message>
    <message>
      <source>Optimal fishing mortality under each scenario</source>
      <translation>Mortalidad por pesca óptima en cada escenario</translation>
    </message>
    <message>
      <source>Optimum</source>
      <translation>Óptimo</translation>
    </message>
    <message>
      <source>Own selectivity</source>
      <translation>Selectividad propia</translation>
    </message>
    <message>
      <source>Paths</source>
      <translation>Trayectorias</translation>
    </message>
    <message>
      <source>Paths below the floor</source>
      <translation>Trayectorias bajo el piso</translation>
    </message>
    <message>
      <source>Patience of the search</source>
      <translation>Intentos sin mejora</translation>
    </message>
    <message>
      <source>Present value of cost</source>
      <translation>Valor actual del costo</translation>
    </message>
    <message>
      <source>Price by weight</source>
      <translation>Precio por peso</translation>
    </message>
    <message>
      <source>Price: %1 or %2 × weight in kg, in %3/kg. Selectivity: the scenario's own, or knife-edge from age %4. Natural mortality m: %5, or from %6 at the first age to %7 at the last.</source>
      <translation>Precio: %1 o %2 × peso en kg, en %3/kg. Selectividad: la del escenario, o en filo de cuchillo desde la edad %4. Mortalidad natural m: %5, o de %6 en la primera edad a %7 en la última.</translation>
    </message>
    <message>
      <source>Profit after the last year counts for nothing.</source>
      <translation>El beneficio posterior al último año no cuenta.</translation>
    </message>
    <message>
      <source>Profit and catch when fishing mortality never changes.</source>
      <translation>Beneficio y captura cuando la mortalidad por pesca nunca cambia.</translation>
    </message>
    <message>
      <source>Profit at a constant fishing mortality</source>
      <translation>Beneficio con mortalidad por pesca constante</translation>
    </message>
    <message>
      <source>Random</source>
      <translation>Aleatorio</translation>
    </message>
    <message>
      <source>Random paths</source>
      <translation>Trayectorias aleatorias</translation>
    </message>
    <message>
      <source>Random recruitment is normal, and never below zero.</source>
      <translation>El reclutamiento aleatorio es normal, y nunca menor que cero.</translation>
    </message>
    <message>
      <source>Random recruitment needs a mean and a standard deviation (mean_millions and sd_millions). Set them first.</source>
      <translation>El reclutamiento aleatorio necesita una media y una desviación estándar (mean_millions y sd_millions). Ingréselas primero.</translation>
    </message>
    <message>
      <source>Recruitment peaks at a spawning biomass of 1/β.</source>
      <translation>El reclutamiento es máximo con una biomasa desovante de 1/β.</translation>
    </message>
    <message>
      <source>Recruits do not depend on the spawners here, so no plan can overfish them.</source>
      <translation>Aquí los reclutas no dependen de los desovantes, así que ningún plan los reduce.</translation>
    </message>
    <message>
      <source>Recruits per tonne of spawners in a small stock, which is the same as millions per million tonnes.</source>
      <translation>Reclutas por tonelada de desovantes en un stock pequeño; equivale a millones por millón de toneladas.</translation>
    </message>
    <message>
      <source>Ricker curve</source>
      <translation>Curva de Ricker</translation>
    </message>
    <message>
      <source>Ricker density dependence</source>
      <translation>Densodependencia de Ricker</translation>
    </message>
    <message>
      <source>Ricker productivity</source>
      <translation>Productividad de Ricker</translation>
    </message>
    <message>
      <source>Ricker recruitment</source>
      <translation>reclutamiento de Ricker</translation>
    </message>
    <message>
      <source>Ricker recruitment needs α and β (ricker_alpha_millions_per_million_t and ricker_beta_per_million_t). Set them first.</source>
      <translation>El reclutamiento de Ricker necesita α y β (ricker_alpha_millions_per_million_t y ricker_beta_per_million_t). Ingréselos primero.</translation>
    </message>
    <message>
      <source>Ricker's curve with α = %1 and β = %2</source>
      <translation>la curva de Ricker de α = %1 y β = %2</translation>
    </message>
    <message>
      <source>Run one of these studies: %1.</source>
      <translation>Ejecuta uno de estos estudios: %1.</translation>
    </message>
    <message>
      <source>S.d. of cost</source>
      <translation>D. e. del costo</translation>
    </message>
    <message>
      <source>S.d. of value</source>
      <translation>D. e. del valor</translation>
    </message>
    <message>
      <source>Selectivity from year %1</source>
      <translation>Selectividad desde el año %1</translation>
    </message>
    <message>
      <source>Selectivity periods</source>
      <translation>Periodos de selectividad</translation>
    </message>
    <message>
      <source>Sensitivity to zooplankton</source>
      <translation>Sensibilidad al zooplancton</translation>
    </message>
    <message>
      <source>Shadow cost</source>
      <translation>Costo sombra</translation>
    </message>
    <message>
      <source>Shadow cost of each limit</source>
      <translation>Costo sombra de cada límite</translation>
    </message>
    <message>
      <source>Share of the optimum</source>
      <translation>Parte del óptimo</translation>
    </message>
    <message>
      <source>Simulate this fishing mortality every year, without optimising.</source>
      <translation>Simula esta mortalidad por pesca todos los años, sin optimizar.</translation>
    </message>
    <message>
      <source>Six scenarios</source>
      <translation>Seis escenarios</translation>
    </message>
    <message>
      <source>So far: %1 of %2 paths.</source>
      <translation>Hasta ahora: %1 de %2 trayectorias.</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Error estándar</translation>
    </message>
    <message>
      <source>Stock by age</source>
      <translation>Stock por edades</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <source>That F earns</source>
      <translation>Esa F rinde</translation>
    </message>
    <message>
      <source>That is so on %1 of %2 paths.</source>
      <translation>Así ocurre en %1 de %2 trayectorias.</translation>
    </message>
    <message>
      <source>The best constant fishing mortality under each scenario</source>
      <translation>La mejor mortalidad por pesca constante en cada escenario</translation>
    </message>
    <message>
      <source>The best is the most profitable of those whose mean final spawning biomass meets the floor.</source>
      <translation>La mejor es la más rentable entre aquellas cuya biomasa desovante final media cumple el piso.</translation>
    </message>
    <message>
      <source>The cost of a year at a fishing mortality of 1. Cost is proportional to fishing mortality.</source>
      <translation>El costo de un año con una mortalidad por pesca de 1. El costo es proporcional a la mortalidad por pesca.</translation>
    </message>
    <message>
      <source>The eight combinations</source>
      <translation>Las ocho combinaciones</translation>
    </message>
    <message>
      <source>The final spawning biomass is below the floor.</source>
      <translation>La biomasa desovante final queda bajo el piso.</translation>
    </message>
    <message>
      <source>The first selectivity period must start in year 1.</source>
      <translation>El primer periodo de selectividad debe empezar en el año 1.</translation>
    </message>
    <message>
      <source>The fishing mortality of each year that maximises net present value, beside the best constant F, F0.1 and F40%.</source>
      <translation>La mortalidad por pesca de cada año que maximiza el valor actual neto, junto a la mejor F constante, F0.1 y F40%.</translation>
    </message>
    <message>
      <source>The floor on final spawning biomass binds: it holds fishing back.</source>
      <translation>El piso de biomasa desovante final está activo: frena la pesca.</translation>
    </message>
    <message>
      <source>The floor on final spawning biomass cannot be met on %1 of %2 paths. They count as unfished.</source>
      <translation>El piso de biomasa desovante final no se alcanza en %1 de %2 trayectorias. Cuentan como sin pesca.</translation>
    </message>
    <message>
      <source>The floor on final spawning biomass does not bind.</source>
      <translation>El piso de biomasa desovante final no llega a frenar la pesca.</translation>
    </message>
    <message>
      <source>The floor on final spawning biomass, %1 t, cannot be met: the most that any plan was found to leave is %2 t. Lower the floor.</source>
      <translation>No se puede cumplir el piso de biomasa desovante final, %1 t: ningún plan hallado deja más de %2 t. Baje el piso.</translation>
    </message>
    <message>
      <source>The historical fishing breaks limits that the optimum must keep, on fishing mortality or on its yearly change.</source>
      <translation>La pesca histórica rebasa límites que el óptimo debe respetar, de mortalidad por pesca o de su cambio anual.</translation>
    </message>
    <message>
      <source>The historical fishing collapses the stock.</source>
      <translation>La pesca histórica hace colapsar el stock.</translation>
    </message>
    <message>
      <source>The historical fishing ends below the floor on spawning biomass, which the optimum must meet.</source>
      <translation>La pesca histórica termina bajo el piso de biomasa desovante, que el óptimo debe cumplir.</translation>
    </message>
    <message>
      <source>The historical fishing is already optimal.</source>
      <translation>La pesca histórica ya es óptima.</translation>
    </message>
    <message>
      <source>The historical fishing mortality against the optimum, on the same random paths.</source>
      <translation>La mortalidad por pesca histórica frente al óptimo, en las mismas trayectorias aleatorias.</translation>
    </message>
    <message>
      <source>The history ends in year %1, and its last value is held from there.</source>
      <translation>La historia termina en el año %1, y desde allí se mantiene su último valor.</translation>
    </message>
    <message>
      <source>The history has %1 years, and only the first %2 are simulated.</source>
      <translation>La historia tiene %1 años, y solo se simulan los primeros %2.</translation>
    </message>
    <message>
      <source>The instantaneous rate per year: one value for all ages, or one for each.</source>
      <translation>La tasa instantánea anual: un valor para todas las edades, o uno por cada una.</translation>
    </message>
    <message>
      <source>The knife-edge age, %1, is past the stock's last age, %2. Lower it.</source>
      <translation>La edad de filo de cuchillo, %1, supera la última edad del stock, %2. Redúzcala.</translation>
    </message>
    <message>
      <source>The last age holds %1 of the biomass, and dies within a year. If it includes older fish, make it a plus group.</source>
      <translation>La última edad tiene el %1 de la biomasa, y muere en un año. Si incluye peces mayores, márquela como grupo plus.</translation>
    </message>
    <message>
      <source>The last age includes all older fish</source>
      <translation>La última edad incluye a todos los peces mayores</translation>
    </message>
    <message>
      <source>The least spawning biomass at the start of the last year. It does not protect the years before.</source>
      <translation>La biomasa desovante mínima al inicio del último año. No protege los años anteriores.</translation>
    </message>
    <message>
      <source>The lowest and the highest net present value</source>
      <translation>El menor y el mayor valor actual neto</translation>
    </message>
    <message>
      <source>The mean weight of each age in year 1.</source>
      <translation>El peso medio de cada edad en el año 1.</translation>
    </message>
    <message>
      <source>The means end in year %1, but the simulation ends in year %2. End them earlier.</source>
      <translation>Las medias terminan en el año %1, pero la simulación termina en el año %2. Elija un año anterior.</translation>
    </message>
    <message>
      <source>The means start in year %1, after they end in year %2. Start them earlier.</source>
      <translation>Las medias empiezan en el año %1, pero terminan en el año %2. Adelante el año inicial.</translation>
    </message>
    <message>
      <source>The name shown with prices and values. Changing it converts nothing.</source>
      <translation>El nombre que acompaña a precios y valores. Cambiarlo no convierte nada.</translation>
    </message>
    <message>
      <source>The optimal plan</source>
      <translation>El plan óptimo</translation>
    </message>
    <message>
      <source>The optimum beside constant fishing</source>
      <translation>El óptimo frente a la pesca constante</translation>
    </message>
    <message>
      <source>The optimum closes at least half of the years; limits on the yearly ratio, under Constraints, give a steadier plan.</source>
      <translation>El óptimo veda al menos la mitad de los años; limitar la razón interanual, en Restricciones, da un plan más estable.</translation>
    </message>
    <message>
      <source>The optimum is already steady, so these limits cost nothing.</source>
      <translation>El óptimo ya es estable, así que estos límites no cuestan nada.</translation>
    </message>
    <message>
      <source>The optimum is the best found from %1 starting plans per path, and passed a test of optimality. The other local optima were at most %2 lower.</source>
      <translation>El óptimo es el mejor hallado desde %1 planes de partida por trayectoria, y pasó una prueba de optimalidad. Los demás óptimos locales fueron a lo sumo %2 menores.</translation>
    </message>
    <message>
      <source>The optimum knows each path in advance.</source>
      <translation>El óptimo conoce cada trayectoria de antemano.</translation>
    </message>
    <message>
      <source>The optimum passed a test of optimality, but was sought from only one starting plan.</source>
      <translation>El óptimo pasó una prueba de optimalidad, pero se buscó desde un solo plan de partida.</translation>
    </message>
    <message>
      <source>The optimum under each scenario</source>
      <translation>El óptimo en cada escenario</translation>
    </message>
    <message>
      <source>The optimum under the eight combinations of price, selectivity and natural mortality.</source>
      <translation>El óptimo en las ocho combinaciones de precio, selectividad y mortalidad natural.</translation>
    </message>
    <message>
      <source>The optimum with steady or stochastic zooplankton, and fixed, Ricker or random recruitment. Four of the six are solved on every random path.</source>
      <translation>El óptimo con zooplancton estable o estocástico, y reclutamiento fijo, de Ricker o aleatorio. Cuatro de los seis se resuelven en cada trayectoria aleatoria.</translation>
    </message>
    <message>
      <source>The profit of year t is divided by (1 + r) to the power t.</source>
      <translation>El beneficio del año t se divide entre (1 + r) elevado a t.</translation>
    </message>
    <message>
      <source>The same gain every year</source>
      <translation>La misma ganancia cada año</translation>
    </message>
    <message>
      <source>The search did not converge on %1 of %2 paths. They count with the best plan found.</source>
      <translation>La búsqueda no convergió en %1 de %2 trayectorias. Cuentan con el mejor plan hallado.</translation>
    </message>
    <message>
      <source>The search ends after this many starting plans in a row find nothing better. More is slower, and surer to find the best of the local optima.</source>
      <translation>La búsqueda termina cuando esta cantidad de planes de partida seguidos no halla nada mejor. Con más, es más lenta y halla con más seguridad el mejor de los óptimos locales.</translation>
    </message>
    <message>
      <source>The search for the optimum did not converge, so there is no result. Try fewer years, a lower floor or narrower limits on yearly change.</source>
      <translation>La búsqueda del óptimo no convergió, así que no hay resultado. Pruebe con menos años, un piso más bajo o límites más estrechos al cambio anual.</translation>
    </message>
    <message>
      <source>The shadow cost is the share of the net present value without limits that a limit gives up.</source>
      <translation>El costo sombra es la parte del valor actual neto sin límites que se pierde al imponer un límite.</translation>
    </message>
    <message>
      <source>The share of each age that spawns, from 0 to 1.</source>
      <translation>La proporción de cada edad que desova, de 0 a 1.</translation>
    </message>
    <message>
      <source>The share of the fishing mortality that each age suffers: 1 for ages that are fully fished, and 0 for those that the gear misses.</source>
      <translation>La parte de la mortalidad por pesca que sufre cada edad: 1 en las edades plenamente explotadas y 0 en las que el arte no captura.</translation>
    </message>
    <message>
      <source>The standard deviation across paths.</source>
      <translation>La desviación estándar entre trayectorias.</translation>
    </message>
    <message>
      <source>The standard deviation of the yearly step of the zooplankton index, in hundredths. The index starts at 1 and moves growth and Ricker recruitment. 0 keeps it steady.</source>
      <translation>La desviación estándar del paso anual del índice de zooplancton, en centésimas. El índice empieza en 1 y afecta al crecimiento y al reclutamiento de Ricker. Con 0 se mantiene estable.</translation>
    </message>
    <message>
      <source>The stock collapses: its spawning biomass falls under a hundredth of its start.</source>
      <translation>El stock colapsa: su biomasa desovante cae a menos de la centésima parte de la inicial.</translation>
    </message>
    <message>
      <source>The stock grows past any number that can be computed. Check the recruitment parameters and their units.</source>
      <translation>El stock crece más allá de cualquier número calculable. Revise los parámetros de reclutamiento y sus unidades.</translation>
    </message>
    <message>
      <source>The value given up by limiting how far fishing mortality may change from year to year.</source>
      <translation>El valor que se pierde al limitar cuánto puede cambiar la mortalidad por pesca de un año a otro.</translation>
    </message>
    <message>
      <source>This fishing mortality is above the scenario's highest, %1.</source>
      <translation>Esta mortalidad por pesca supera la máxima del escenario, %1.</translation>
    </message>
    <message>
      <source>This scenario has no historical fishing mortality. Type or paste one value for each year, or open the historical example.</source>
      <translation>Este escenario no tiene mortalidad por pesca histórica. Escriba o pegue un valor por año, o abra el ejemplo histórico.</translation>
    </message>
    <message>
      <source>This selectivity period must start after year %1, in which the one before it starts.</source>
      <translation>Este periodo de selectividad debe empezar después del año %1, en que empieza el anterior.</translation>
    </message>
    <message>
      <source>This study leaves out the scenario's randomness.</source>
      <translation>Este estudio omite la aleatoriedad del escenario.</translation>
    </message>
    <message>
      <source>Used if the scenario's own zooplankton is steady. Otherwise SF, SC and SR take the scenario's volatility.</source>
      <translation>Se usa si el zooplancton del escenario es estable. Si no, SF, SC y SR toman la volatilidad del escenario.</translation>
    </message>
    <message>
      <source>Value lost</source>
      <translation>Valor perdido</translation>
    </message>
    <message>
      <source>Value lost, of the %1 without limits</source>
      <translation>Valor perdido, de los %1 sin límites</translation>
    </message>
    <message>
      <source>Volatility</source>
      <translation>Volatilidad</translation>
    </message>
    <message>
      <source>Volatility of SF, SC and SR</source>
      <translation>Volatilidad de SF, SC y SR</translation>
    </message>
    <message>
      <source>What a fish gains in a year of normal zooplankton.</source>
      <translation>Lo que gana un pez en un año de zooplancton normal.</translation>
    </message>
    <message>
      <source>What the fleet can exert in one year.</source>
      <translation>Lo que la flota puede ejercer en un año.</translation>
    </message>
    <message>
      <source>What the price of a kilogram rises by for each kilogram that the fish weighs. With 0, all sizes sell for the same.</source>
      <translation>Cuánto sube el precio del kilogramo por cada kilogramo que pesa el pez. Con 0, todas las tallas valen igual.</translation>
    </message>
    <message>
      <source>What the yearly gain rises by for each unit of the zooplankton index above 1.</source>
      <translation>Cuánto sube la ganancia anual por cada unidad del índice de zooplancton por encima de 1.</translation>
    </message>
    <message>
      <source>Where the curves end. If not set, at a few times the most profitable.</source>
      <translation>Dónde terminan las curvas. Si no se indica, en unas pocas veces la más rentable.</translation>
    </message>
    <message>
      <source>With 0.75, fishing mortality falls by at most 25% a year. Leave it empty for no limit.</source>
      <translation>Con 0.75, la mortalidad por pesca baja a lo sumo 25% al año. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <source>With 1.25, fishing mortality rises by at most 25% a year. Leave it empty for no limit.</source>
      <translation>Con 1.25, la mortalidad por pesca sube a lo sumo 25% al año. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <source>With 95% intervals.</source>
      <translation>Con intervalos del 95%.</translation>
    </message>
    <message>
      <source>With full knowledge of each path: a ceiling, not a rule.</source>
      <translation>Conociendo toda la trayectoria: es un techo, no una regla.</translation>
    </message>
    <message>
      <source>With it, results show calendar years. It changes no figure.</source>
      <translation>Con él, los resultados muestran años calendario. No cambia ninguna cifra.</translation>
    </message>
    <message>
      <source>With the same gain every year, recruits weigh nothing and grow in a straight line. With the table, each cohort follows the weights of year 1, which suits fish whose growth slows.</source>
      <translation>Con la misma ganancia cada año, los reclutas no pesan nada y crecen en línea recta. Con la tabla, cada cohorte sigue los pesos del año 1, lo que conviene a peces cuyo crecimiento se frena.</translation>
    </message>
    <message>
      <source>Year 1 has %1, but %2 would give an unfished stock of %3. Is one of them in thousands or billions of fish, and not in millions?</source>
      <translation>El año 1 tiene %1, pero con %2 el stock sin pesca sería de %3. ¿Está uno de ellos en miles o en miles de millones de peces, y no en millones?</translation>
    </message>
    <message>
      <source>Year 1 has %1, more than any stock. Are the weights in g, or the numbers in thousands?</source>
      <translation>El año 1 tiene %1, más que cualquier stock. ¿Están los pesos en g, o los números en miles?</translation>
    </message>
    <message>
      <source>Year by year</source>
      <translation>Año por año</translation>
    </message>
    <message>
      <source>Yearly discount rate</source>
      <translation>Tasa de descuento anual</translation>
    </message>
    <message>
      <source>Yearly gain in weight</source>
      <translation>Ganancia anual de peso</translation>
    </message>
    <message>
      <source>Years closed</source>
      <translation>Años de veda</translation>
    </message>
    <message>
      <source>Years with under a hundredth of the plan's mean fishing mortality.</source>
      <translation>Años con menos de una centésima de la mortalidad por pesca media del plan.</translation>
    </message>
    <message>
      <source>Zooplankton</source>
      <translation>Zooplancton</translation>
    </message>
    <message>
      <source>Zooplankton is steady (D) or stochastic (S); recruitment is fixed (F), on Ricker's curve (C) or random (R).</source>
      <translation>El zooplancton es estable (D) o estocástico (S); el reclutamiento es fijo (F), según la curva de Ricker (C) o aleatorio (R).</translation>
    </message>
    <message>
      <source>does not exist</source>
      <translation>no existe</translation>
    </message>
    <message>
      <source>fixed recruitment</source>
      <translation>reclutamiento fijo</translation>
    </message>
    <message>
      <source>m by age</source>
      <translation>m por edad</translation>
    </message>
    <message>
      <source>million %1</source>
      <translation>millones de %1</translation>
    </message>
    <message>
      <source>of %1</source>
      <translation>de %1</translation>
    </message>
    <message>
      <source>of the optimum's value</source>
      <translation>del valor del óptimo</translation>
    </message>
    <message>
      <source>over the highest F</source>
      <translation>supera la F máxima</translation>
    </message>
    <message>
      <source>random recruitment</source>
      <translation>reclutamiento aleatorio</translation>
    </message>
    <message>
      <source>standard deviation %1</source>
      <translation>desviación estándar %1</translation>
    </message>
    <message>
      <source>steady zooplankton</source>
      <translation>zooplancton estable</translation>
    </message>
    <message>
      <source>stochastic zooplankton</source>
      <translation>zooplancton estocástico</translation>
    </message>
    <message>
      <source>the optimum wins on %1 of %2 paths</source>
      <translation>el óptimo gana en el %1 de las %2 trayectorias</translation>
    </message>
    <message>
      <source>years %1 to %2</source>
      <translation>años %1 a %2</translation>
    </message>
  </context>
</TS>
