<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 cannot be imported without these values:</source>
      <translation>%1 no puede importarse sin estos valores:</translation>
    </message>
    <message>
      <source>%1 draws random numbers, which the file does not hold.</source>
      <translation>%1 genera números aleatorios, que el archivo no contiene.</translation>
    </message>
    <message>
      <source>%1 is not read with these arguments.</source>
      <translation>%1 no se lee con estos argumentos.</translation>
    </message>
    <message>
      <source>%1 is not set above this line, and is not a function that PESCA reads.</source>
      <translation>%1 no se define antes de esta línea, ni es una función que PESCA lea.</translation>
    </message>
    <message>
      <source>%1 needs --%2.</source>
      <translation>%1 necesita --%2.</translation>
    </message>
    <message>
      <source>%1 reads another file, which is not opened.</source>
      <translation>%1 lee otro archivo, que no se abre.</translation>
    </message>
    <message>
      <source>%1 sets none of the parameters of PESCA 1.1, such as T, Bstart and Q. Choose the file PESCA_params.m.</source>
      <translation>%1 no define ningún parámetro de PESCA 1.1, como T, Bstart o Q. Elija el archivo PESCA_params.m.</translation>
    </message>
    <message>
      <source>%1 was not written.</source>
      <translation>No se escribió %1.</translation>
    </message>
    <message>
      <source>%1, 90%</source>
      <translation>%1, 90%</translation>
    </message>
    <message>
      <source>%1, as last fitted</source>
      <translation>%1, como en el último ajuste</translation>
    </message>
    <message>
      <source>%1, line %2: %3</source>
      <translation>%1, línea %2: %3</translation>
    </message>
    <message>
      <source>%1, median</source>
      <translation>%1, mediana</translation>
    </message>
    <message>
      <source>%1: season_start must be 0 or 1. Correct it in the file.</source>
      <translation>%1: season_start debe ser 0 o 1. Corríjalo en el archivo.</translation>
    </message>
    <message>
      <source>--%1 %2: write the first and the last, as in %3.</source>
      <translation>--%1 %2: escriba el primero y el último, como en %3.</translation>
    </message>
    <message>
      <source>--%1 does not apply to this fit; --help tells where it does.</source>
      <translation>--%1 no corresponde a este ajuste; --help indica dónde se usa.</translation>
    </message>
    <message>
      <source>--value %1: write NAME=VALUE, with one of these names: %2.</source>
      <translation>--value %1: escriba NOMBRE=VALOR, con uno de estos nombres: %2.</translation>
    </message>
    <message>
      <source>1 effort, 2 escapement, 3 catch or 4 adaptive</source>
      <translation>1 esfuerzo, 2 escape, 3 cuota o 4 adaptativa</translation>
    </message>
    <message>
      <source>1 to start in the season that a1 applies to, or else 0</source>
      <translation>1 para empezar en la temporada a la que se aplica a1; si no, 0</translation>
    </message>
    <message>
      <source>95% interval of one recruitment</source>
      <translation>Intervalo del 95% de un reclutamiento</translation>
    </message>
    <message>
      <source>95% interval of the curve</source>
      <translation>Intervalo del 95% de la curva</translation>
    </message>
    <message>
      <source>95% interval, from</source>
      <translation>Intervalo del 95%, desde</translation>
    </message>
    <message>
      <source>95% interval, to</source>
      <translation>Intervalo del 95%, hasta</translation>
    </message>
    <message>
      <source>A P1 of %1 recruits per t is far from the scenario's %2. Check whether the recruits are in thousands or in millions.</source>
      <translation>Un P1 de %1 reclutas por t está lejos del valor del escenario, %2. Revise si los reclutas están en miles o en millones.</translation>
    </message>
    <message>
      <source>A curve is not a sample, so there are no intervals.</source>
      <translation>Una curva no es una muestra, así que no hay intervalos.</translation>
    </message>
    <message>
      <source>A high Q is good in PESCA 1.1, and bad here. So each value becomes 2 − Q, and the model reads it the other way round: the results are the same.</source>
      <translation>Un Q alto es bueno en PESCA 1.1 y malo aquí. Por eso cada valor pasa a ser 2 − Q y el modelo lo lee al revés: los resultados son los mismos.</translation>
    </message>
    <message>
      <source>A largest weight of %1 is far from the %2 of the scenario's adults. Check that the weights are in grams.</source>
      <translation>Un peso máximo de %1 está lejos de los %2 de los adultos del escenario. Revise que los pesos estén en gramos.</translation>
    </message>
    <message>
      <source>A margin needs the mean biomass and the mean catch.</source>
      <translation>El margen necesita la biomasa media y la captura media.</translation>
    </message>
    <message>
      <source>A matrix has more values than the limit of %1.</source>
      <translation>Una matriz supera el límite de %1 valores.</translation>
    </message>
    <message>
      <source>A position lies outside the matrix.</source>
      <translation>Una posición cae fuera de la matriz.</translation>
    </message>
    <message>
      <source>A price of %1 is far from the scenario's %2. Check the currency, and whether the prices are per kg or per t.</source>
      <translation>Un precio de %1 está lejos de los %2 del escenario. Revise la moneda, y si los precios son por kg o por t.</translation>
    </message>
    <message>
      <source>A table saved from MATLAB…</source>
      <translation>Una tabla guardada desde MATLAB…</translation>
    </message>
    <message>
      <source>A von Bertalanffy curve</source>
      <translation>Una curva de von Bertalanffy</translation>
    </message>
    <message>
      <source>Add and fit</source>
      <translation>Agregar y ajustar</translation>
    </message>
    <message>
      <source>Adult biomass at the start (t)</source>
      <translation>Biomasa adulta inicial (t)</translation>
    </message>
    <message>
      <source>Adults and juveniles together.</source>
      <translation>Adultos y juveniles juntos.</translation>
    </message>
    <message>
      <source>Adults and juveniles. If not set, the run starts at the first survey, or else from the scenario's stock.</source>
      <translation>Adultos y juveniles. Si no se indica, se parte del primer crucero o, a falta de él, del stock del escenario.</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Después</translation>
    </message>
    <message>
      <source>After a catch that was not reached</source>
      <translation>Tras una captura no alcanzada</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Edad</translation>
    </message>
    <message>
      <source>Also estimates the spawning success of season 1 against that of season 2.</source>
      <translation>Estima también el éxito del desove de la temporada 1 respecto del de la temporada 2.</translation>
    </message>
    <message>
      <source>Also fit without the last N seasons, and predict them.</source>
      <translation>Ajusta también sin las últimas N temporadas, y las predice.</translation>
    </message>
    <message>
      <source>Also predict each later survey from a fit to the seasons before it alone.</source>
      <translation>Predice además cada crucero posterior con un ajuste solo a las temporadas anteriores.</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Monto</translation>
    </message>
    <message>
      <source>An error is the root mean square of ln(survey / prediction). The error in sample uses the data that were fitted, so it flatters every row.</source>
      <translation>El error es la raíz cuadrática media de ln(crucero / predicción). El error en la muestra usa los mismos datos del ajuste, así que favorece a todas las filas.</translation>
    </message>
    <message>
      <source>Apply the noise σ too</source>
      <translation>Aplicar también el ruido σ</translation>
    </message>
    <message>
      <source>Apply to the scenario</source>
      <translation>Aplicar al escenario</translation>
    </message>
    <message>
      <source>Applying the fit adds the environment “%1”. The others keep their own CV.</source>
      <translation>Al aplicar el ajuste se añade el ambiente «%1». Los demás conservan su CV.</translation>
    </message>
    <message>
      <source>Applying this erases the draws of the fit to history, and leaves one recruitment curve with no uncertainty.</source>
      <translation>Aplicar esto borra las muestras del ajuste a la historia, y deja una sola curva de reclutamiento, sin incertidumbre.</translation>
    </message>
    <message>
      <source>At every survey</source>
      <translation>En cada crucero</translation>
    </message>
    <message>
      <source>At the mean catch</source>
      <translation>Con la captura media</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Biomass and catch</source>
      <translation>Biomasa y captura</translation>
    </message>
    <message>
      <source>Blocks are nested deeper than the limit of %1.</source>
      <translation>Los bloques se anidan más allá del límite de %1.</translation>
    </message>
    <message>
      <source>By default, the one that the scenario's history holds, if any.</source>
      <translation>Por defecto, el que tenga la historia del escenario.</translation>
    </message>
    <message>
      <source>By default, the one that the scenario's history holds, if any. That one, or an environment's, brings its own CV.</source>
      <translation>Por defecto, el que guarda la historia del escenario, si lo hay. Ese, o el de un ambiente, trae su propio CV.</translation>
    </message>
    <message>
      <source>By default: %1.</source>
      <translation>Por defecto: %1.</translation>
    </message>
    <message>
      <source>Catch not reached</source>
      <translation>Captura no alcanzada</translation>
    </message>
    <message>
      <source>Catch of %1</source>
      <translation>Captura de %1</translation>
    </message>
    <message>
      <source>Catches</source>
      <translation>Capturas</translation>
    </message>
    <message>
      <source>Catches and surveys</source>
      <translation>Capturas y cruceros</translation>
    </message>
    <message>
      <source>Catches by season, with surveys of the total or the spawning biomass. By default, the scenario's own history.</source>
      <translation>Capturas por temporada, con cruceros de biomasa total o desovante. Por defecto, la historia del propio escenario.</translation>
    </message>
    <message>
      <source>Catches by year or season, and surveys if it has them.</source>
      <translation>Capturas por año o por temporada, y cruceros si los incluye.</translation>
    </message>
    <message>
      <source>Changes to the scenario</source>
      <translation>Cambios en el escenario</translation>
    </message>
    <message>
      <source>Check the data of %1: a survey is below the catch, or over three times off the fitted stock. The fit takes that as the survey's error.</source>
      <translation>Revise los datos de %1: un crucero está por debajo de la captura, o se aparta más de tres veces del stock ajustado. El ajuste lo toma como error del crucero.</translation>
    </message>
    <message>
      <source>Check the unit of the recruits, and that of any mean biomass.</source>
      <translation>Revise la unidad de los reclutas y, si la dio, la de la biomasa media.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Elija…</translation>
    </message>
    <message>
      <source>Columns…</source>
      <translation>Columnas…</translation>
    </message>
    <message>
      <source>Conditions and loops are not run, so what they set is not known.</source>
      <translation>Las condiciones y los bucles no se ejecutan, así que se desconoce lo que asignan.</translation>
    </message>
    <message>
      <source>Convergence and skill</source>
      <translation>Convergencia y capacidad de predicción</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <source>Cost of effort (US$)</source>
      <translation>Costo del esfuerzo (US$)</translation>
    </message>
    <message>
      <source>Dividing by a matrix and powers of a matrix are not read. Element by element, they are written ./ and .^</source>
      <translation>No se leen la división entre una matriz ni las potencias de una matriz. Elemento a elemento se escriben ./ y .^</translation>
    </message>
    <message>
      <source>Each row is a season</source>
      <translation>Cada fila es una temporada</translation>
    </message>
    <message>
      <source>Each survey against its prediction from the seasons before.</source>
      <translation>Cada crucero frente a su predicción con las temporadas anteriores.</translation>
    </message>
    <message>
      <source>Error in sample</source>
      <translation>Error en la muestra</translation>
    </message>
    <message>
      <source>Error in sample, %1</source>
      <translation>Error en la muestra, %1</translation>
    </message>
    <message>
      <source>Error in the held-out seasons</source>
      <translation>Error en las temporadas reservadas</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>Estimación</translation>
    </message>
    <message>
      <source>Estimates</source>
      <translation>Estimaciones</translation>
    </message>
    <message>
      <source>Even when fitted, the model cannot follow these surveys under these catches. Check the units of both, the growth and the priors.</source>
      <translation>Ni siquiera ajustado el modelo logra seguir estos cruceros con estas capturas. Revise las unidades de ambos, el crecimiento y las distribuciones previas.</translation>
    </message>
    <message>
      <source>Fall in price (US$/t per t)</source>
      <translation>Caída del precio (US$/t por t)</translation>
    </message>
    <message>
      <source>Fewest effective draws</source>
      <translation>Muestras efectivas (mínimo)</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Fit by season</source>
      <translation>Ajustar por temporada</translation>
    </message>
    <message>
      <source>Fit growth</source>
      <translation>Ajustar el crecimiento</translation>
    </message>
    <message>
      <source>Fit price and cost</source>
      <translation>Ajustar precio y costo</translation>
    </message>
    <message>
      <source>Fit recruitment</source>
      <translation>Ajustar el reclutamiento</translation>
    </message>
    <message>
      <source>Fit recruitment, growth or price to a table. Also: fit growth von-bertalanffy, and fit cost SCENARIO.</source>
      <translation>Ajusta a una tabla el reclutamiento (recruitment), el crecimiento (growth) o el precio (price). También: fit growth von-bertalanffy y fit cost ESCENARIO.</translation>
    </message>
    <message>
      <source>Fit the model to its history, under two recruitment curves.</source>
      <translation>Ajusta el modelo a su historia, con dos curvas de reclutamiento.</translation>
    </message>
    <message>
      <source>Fits recruitment and natural mortality to real catches and surveys, under two recruitment curves. Once applied, its uncertainty enters every analysis.</source>
      <translation>Ajusta el reclutamiento y la mortalidad natural a capturas y cruceros reales, con dos curvas de reclutamiento. Una vez aplicado, su incertidumbre entra en todos los análisis.</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>Ajustado</translation>
    </message>
    <message>
      <source>Fitted biomass, %1</source>
      <translation>Biomasa ajustada, %1</translation>
    </message>
    <message>
      <source>Fitted line</source>
      <translation>Recta ajustada</translation>
    </message>
    <message>
      <source>Fitted stock at the start of %1</source>
      <translation>Stock ajustado al inicio de %1</translation>
    </message>
    <message>
      <source>Fitted to %1, from %2 to %3</source>
      <translation>Ajustado a %1, de %2 a %3</translation>
    </message>
    <message>
      <source>Fitted with its own Q</source>
      <translation>Ajustado con su propio Q</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>For %1 the model expects %2, and from %3 to %4 with a chance of 90%.</source>
      <translation>Para %1 el modelo espera %2, y entre %3 y %4 con 90% de probabilidad.</translation>
    </message>
    <message>
      <source>For a table by season that has no column of seasons.</source>
      <translation>Para una tabla por temporada que no tiene columna de temporadas.</translation>
    </message>
    <message>
      <source>For some values of Q, z0 − z1·Q is not from 0 to 1. PESCA keeps it in that range, and MATLAB does not.</source>
      <translation>Para algunos valores de Q, z0 − z1·Q no está entre 0 y 1. PESCA lo mantiene en ese rango y MATLAB no.</translation>
    </message>
    <message>
      <source>Ford growth</source>
      <translation>Crecimiento de Ford</translation>
    </message>
    <message>
      <source>Ford intercept (t)</source>
      <translation>Intercepto de Ford (t)</translation>
    </message>
    <message>
      <source>From %1 ages</source>
      <translation>Con %1 edades</translation>
    </message>
    <message>
      <source>From %1 observations</source>
      <translation>Con %1 observaciones</translation>
    </message>
    <message>
      <source>From %1 to %2, starting at %3, under %4</source>
      <translation>De %1 a %2, partiendo de %3, con %4</translation>
    </message>
    <message>
      <source>From the age</source>
      <translation>Desde la edad</translation>
    </message>
    <message>
      <source>From the year</source>
      <translation>Desde el año</translation>
    </message>
    <message>
      <source>Give Q as a table, as MATLAB has it: high is good.</source>
      <translation>Da Q como tabla, tal como está en MATLAB: alto es bueno.</translation>
    </message>
    <message>
      <source>Give a table with --q-table DATA, or a random Q with --q-cv CV.</source>
      <translation>Indique una tabla con --q-table DATOS, o un Q aleatorio con --q-cv CV.</translation>
    </message>
    <message>
      <source>Give a variable of the file, as in z0=0.45. It may be repeated.</source>
      <translation>Da una variable del archivo, como en z0=0.45. Puede repetirse.</translation>
    </message>
    <message>
      <source>Give both the mean biomass and the mean catch.</source>
      <translation>Indique tanto la biomasa media como la captura media.</translation>
    </message>
    <message>
      <source>Give it with --value %1=VALUE.</source>
      <translation>Indíquelo con --value %1=VALOR.</translation>
    </message>
    <message>
      <source>Give the total biomass that the survey found.</source>
      <translation>Indique la biomasa total que halló el crucero.</translation>
    </message>
    <message>
      <source>Give these values, in the units of the file:</source>
      <translation>Indique estos valores, en las unidades del archivo:</translation>
    </message>
    <message>
      <source>Given during the import, and not read from that file.</source>
      <translation>Indicado durante la importación, y no leído de ese archivo.</translation>
    </message>
    <message>
      <source>Growth and the sensitivities to Q are the scenario's, and are taken as known.</source>
      <translation>El crecimiento y las sensibilidades a Q son los del escenario, y se toman como conocidos.</translation>
    </message>
    <message>
      <source>Growth from</source>
      <translation>Crecimiento a partir de</translation>
    </message>
    <message>
      <source>Half of the mean yearly catch.</source>
      <translation>La mitad de la captura anual media.</translation>
    </message>
    <message>
      <source>Hindcast</source>
      <translation>Simulación histórica</translation>
    </message>
    <message>
      <source>Hindcast by season</source>
      <translation>Simulación histórica por temporada</translation>
    </message>
    <message>
      <source>How strongly the index moves Q. Warm is high, and bad for the stock.</source>
      <translation>Cuánto influye el índice en Q. Un valor alto es cálido y perjudica al stock.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>Import %1</source>
      <translation>Importar %1</translation>
    </message>
    <message>
      <source>Imported from %1, a parameter file of PESCA 1.1. It has no reference points, so those are PESCA's defaults.</source>
      <translation>Importado de %1, un archivo de parámetros de PESCA 1.1. No tiene puntos de referencia, así que estos son los predeterminados de PESCA.</translation>
    </message>
    <message>
      <source>Imported parameters</source>
      <translation>Parámetros importados</translation>
    </message>
    <message>
      <source>In the held-out seasons, %1 errs by %2 and the seasonal mean by %3.</source>
      <translation>En las temporadas reservadas, el error de %1 es %2 y el de la media estacional, %3.</translation>
    </message>
    <message>
      <source>It could not be read.</source>
      <translation>No pudo leerse.</translation>
    </message>
    <message>
      <source>It holds text, and only numbers are read.</source>
      <translation>Contiene texto, y solo se leen números.</translation>
    </message>
    <message>
      <source>It is near 1 where the chains agree.</source>
      <translation>Es cercano a 1 cuando las cadenas coinciden.</translation>
    </message>
    <message>
      <source>It is no new season: correct the survey of %1</source>
      <translation>No es otra temporada: corregir el crucero de %1</translation>
    </message>
    <message>
      <source>It is not an assignment, and is not run. Check that it changes no parameter.</source>
      <translation>No es una asignación y no se ejecuta. Compruebe que no cambie ningún parámetro.</translation>
    </message>
    <message>
      <source>It is unfinished: a bracket or a value is missing.</source>
      <translation>Está incompleta: falta un paréntesis, un corchete o un valor.</translation>
    </message>
    <message>
      <source>It must be 1, 2, 3 or 4.</source>
      <translation>Debe ser 1, 2, 3 o 4.</translation>
    </message>
    <message>
      <source>It must be a single number.</source>
      <translation>Debe ser un solo número.</translation>
    </message>
    <message>
      <source>It needs %1, which could not be read on line %2.</source>
      <translation>Necesita %1, que no pudo leerse en la línea %2.</translation>
    </message>
    <message>
      <source>It needs a row for each of the %1 seasons, and has %2.</source>
      <translation>Necesita una fila para cada una de las %1 temporadas, y tiene %2.</translation>
    </message>
    <message>
      <source>Its values must be %1.</source>
      <translation>Sus valores deben ser %1.</translation>
    </message>
    <message>
      <source>Juvenile biomass at the start (t)</source>
      <translation>Biomasa juvenil inicial (t)</translation>
    </message>
    <message>
      <source>Juvenile weight (t)</source>
      <translation>Peso del juvenil (t)</translation>
    </message>
    <message>
      <source>Juveniles next season</source>
      <translation>Juveniles la próxima temporada</translation>
    </message>
    <message>
      <source>Lag of the recruits</source>
      <translation>Desfase de los reclutas</translation>
    </message>
    <message>
      <source>Landed in season 1</source>
      <translation>Desembarcado en la temporada 1</translation>
    </message>
    <message>
      <source>Landings</source>
      <translation>Desembarques</translation>
    </message>
    <message>
      <source>Landings, if in another table</source>
      <translation>Desembarques, si están en otra tabla</translation>
    </message>
    <message>
      <source>Largest R-hat</source>
      <translation>Mayor R-hat</translation>
    </message>
    <message>
      <source>Line %1: %2</source>
      <translation>Línea %1: %2</translation>
    </message>
    <message>
      <source>Mean biomass</source>
      <translation>Biomasa media</translation>
    </message>
    <message>
      <source>Mean model/survey ratio</source>
      <translation>Razón media modelo/cruceros</translation>
    </message>
    <message>
      <source>Mean of like seasons</source>
      <translation>Media de temporadas equivalentes</translation>
    </message>
    <message>
      <source>Model 4 takes three numbers, and the others take one.</source>
      <translation>El modelo 4 lleva tres números, y los demás, uno.</translation>
    </message>
    <message>
      <source>More than %1 statements cannot be read. Check that this is a file of parameters.</source>
      <translation>Hay más de %1 instrucciones que no pueden leerse. Compruebe que sea un archivo de parámetros.</translation>
    </message>
    <message>
      <source>Natural mortality is z0 − z1·Q</source>
      <translation>La mortalidad natural es z0 − z1·Q</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>Nunca</translation>
    </message>
    <message>
      <source>No index: Q is 1</source>
      <translation>Sin índice: Q es 1</translation>
    </message>
    <message>
      <source>No table</source>
      <translation>Ninguna tabla</translation>
    </message>
    <message>
      <source>Nothing was saved. Add --output OUT.pesca to save it.</source>
      <translation>No se guardó nada. Añada --output SALIDA.pesca para guardarlo.</translation>
    </message>
    <message>
      <source>Number of adults at the start</source>
      <translation>Número inicial de adultos</translation>
    </message>
    <message>
      <source>Number of seasons</source>
      <translation>Número de temporadas</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <source>Observed in season %1</source>
      <translation>Observado en la temporada %1</translation>
    </message>
    <message>
      <source>Of a von Bertalanffy curve.</source>
      <translation>De una curva de von Bertalanffy.</translation>
    </message>
    <message>
      <source>Oldest age</source>
      <translation>Edad máxima</translation>
    </message>
    <message>
      <source>Open an index…</source>
      <translation>Abrir un índice…</translation>
    </message>
    <message>
      <source>Open or paste a table of ages and weights, or type all the parameters of a von Bertalanffy curve and of its length-weight relation. PESCA finds Ford's α and ρ for a season, and the weight of a juvenile.</source>
      <translation>Abra o pegue una tabla de edades y pesos, o escriba todos los parámetros de una curva de von Bertalanffy y de su relación talla-peso. PESCA obtiene α y ρ de Ford para una temporada, y el peso de un juvenil.</translation>
    </message>
    <message>
      <source>Open or paste a table of catches by year or season, with the surveyed biomass if you have it. PESCA runs this scenario's stock through that history, and draws it over the surveys.</source>
      <translation>Abra o pegue una tabla de capturas por año o por temporada, con la biomasa de los cruceros si la tiene. PESCA simula el stock de este escenario con esas capturas y lo grafica junto a los cruceros.</translation>
    </message>
    <message>
      <source>Open or paste a table of prices and landings to estimate C1 and C2. Give a profit margin, with the mean biomass and catch, to set the cost θ. You can do either, or both.</source>
      <translation>Abra o pegue una tabla de precios y desembarques para estimar C1 y C2. Indique un margen de beneficio, con la biomasa y la captura medias, para fijar el costo θ. Puede hacer una de las dos cosas, o ambas.</translation>
    </message>
    <message>
      <source>Open or paste a table with the catch of each season, and the surveys of total or spawning biomass that you have. PESCA fits the model under two recruitment curves, which takes a few seconds, and shows how far to believe it.</source>
      <translation>Abra o pegue una tabla con la captura de cada temporada y los cruceros de biomasa total o desovante que tenga. PESCA ajusta el modelo con dos curvas de reclutamiento, lo que toma unos segundos, y muestra hasta dónde confiar en él.</translation>
    </message>
    <message>
      <source>Open or paste a table with the spawning biomass and the recruits of each year or season. PESCA fits the scenario's curve, and shows what it would change before you apply it.</source>
      <translation>Abra o pegue una tabla con la biomasa desovante y los reclutas de cada año o temporada. PESCA ajusta la curva del escenario y muestra qué cambiaría antes de que usted lo aplique.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>P1 of a whole year, the median</source>
      <translation>P1 de un año entero, la mediana</translation>
    </message>
    <message>
      <source>P1, scaled</source>
      <translation>P1, escalado</translation>
    </message>
    <message>
      <source>P1, the mean</source>
      <translation>P1, la media</translation>
    </message>
    <message>
      <source>P1, the median</source>
      <translation>P1, la mediana</translation>
    </message>
    <message>
      <source>PESCA 1.1 has no reference points, so a limit of %1 and a target of %2 are assumed. Check them.</source>
      <translation>PESCA 1.1 no tiene puntos de referencia, así que se suponen un límite de %1 y un objetivo de %2. Revíselos.</translation>
    </message>
    <message>
      <source>PESCA draws its own lognormal Q, of mean 1 and with high values bad, so results will not match MATLAB's exactly.</source>
      <translation>PESCA genera su propio Q lognormal, de media 1 y con valores altos desfavorables, así que los resultados no coincidirán exactamente con los de MATLAB.</translation>
    </message>
    <message>
      <source>PESCA reads the file and runs none of it. These lines could not be read:</source>
      <translation>PESCA lee el archivo sin ejecutar nada. Estas líneas no pudieron leerse:</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <source>Prediction error, %1</source>
      <translation>Error de predicción, %1</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <source>Price and landings</source>
      <translation>Precio y desembarques</translation>
    </message>
    <message>
      <source>Price residual</source>
      <translation>Residuo del precio</translation>
    </message>
    <message>
      <source>Price with no landings (US$/t)</source>
      <translation>Precio sin desembarques (US$/t)</translation>
    </message>
    <message>
      <source>Prices</source>
      <translation>Precios</translation>
    </message>
    <message>
      <source>Prior median</source>
      <translation>Mediana previa</translation>
    </message>
    <message>
      <source>Priors and posteriors</source>
      <translation>Distribuciones previas y posteriores</translation>
    </message>
    <message>
      <source>Profit margin</source>
      <translation>Margen de beneficio</translation>
    </message>
    <message>
      <source>Profit over revenue, at the mean catch. It sets θ.</source>
      <translation>Beneficio sobre ingresos, con la captura media. Fija θ.</translation>
    </message>
    <message>
      <source>Q averages %1, and the model expects about 1.</source>
      <translation>Q promedia %1, y el modelo espera alrededor de 1.</translation>
    </message>
    <message>
      <source>Random values drawn by PESCA</source>
      <translation>Valores aleatorios sorteados por PESCA</translation>
    </message>
    <message>
      <source>Recorded catch</source>
      <translation>Captura registrada</translation>
    </message>
    <message>
      <source>Recruitment over the range that was seen</source>
      <translation>Reclutamiento en el rango observado</translation>
    </message>
    <message>
      <source>Recruits</source>
      <translation>Reclutas</translation>
    </message>
    <message>
      <source>Replace Q by a lognormal environment with this CV.</source>
      <translation>Reemplaza Q por un ambiente lognormal con este CV.</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <source>Restart</source>
      <translation>Reinicio</translation>
    </message>
    <message>
      <source>Restart from a survey</source>
      <translation>Reiniciar desde un crucero</translation>
    </message>
    <message>
      <source>Restarts from a survey: %1. Without them, the model would stray further from the surveys.</source>
      <translation>Reinicios desde un crucero: %1. Sin ellos, el modelo se alejaría más de los cruceros.</translation>
    </message>
    <message>
      <source>Revenue</source>
      <translation>Ingresos</translation>
    </message>
    <message>
      <source>Revenue, cost and profit</source>
      <translation>Ingresos, costo y beneficio</translation>
    </message>
    <message>
      <source>Ricker's P1 (recruits per t)</source>
      <translation>P1 de Ricker (reclutas por t)</translation>
    </message>
    <message>
      <source>Ricker's P2 (per t)</source>
      <translation>P2 de Ricker (por t)</translation>
    </message>
    <message>
      <source>Rolling error</source>
      <translation>Error paso a paso</translation>
    </message>
    <message>
      <source>Run a scenario's stock through real catches and climate.</source>
      <translation>Simula el stock de un escenario con las capturas y el clima reales.</translation>
    </message>
    <message>
      <source>R² of ln(R/S)</source>
      <translation>R² de ln(R/S)</translation>
    </message>
    <message>
      <source>S.d. of its log</source>
      <translation>D. e. del logaritmo</translation>
    </message>
    <message>
      <source>Save that scenario with the fit applied.</source>
      <translation>Guarda ese escenario con el ajuste aplicado.</translation>
    </message>
    <message>
      <source>Save the scenario with the fit applied.</source>
      <translation>Guarda el escenario con el ajuste aplicado.</translation>
    </message>
    <message>
      <source>Save the scenario, starting from the last survey and the catches after it.</source>
      <translation>Guarda el escenario, partiendo del último crucero y de las capturas posteriores.</translation>
    </message>
    <message>
      <source>Start the scenario from the final stock</source>
      <translation>Iniciar el escenario con el stock final</translation>
    </message>
    <message>
      <source>Starting biomass</source>
      <translation>Biomasa inicial</translation>
    </message>
    <message>
      <source>Stock and recruitment</source>
      <translation>Stock y reclutamiento</translation>
    </message>
    <message>
      <source>Stock at the start of %1</source>
      <translation>Stock al inicio de %1</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>Crucero</translation>
    </message>
    <message>
      <source>Survey below the catch</source>
      <translation>Crucero menor que la captura</translation>
    </message>
    <message>
      <source>Survey of %1</source>
      <translation>Crucero de %1</translation>
    </message>
    <message>
      <source>Survey of spawners</source>
      <translation>Crucero de desovantes</translation>
    </message>
    <message>
      <source>Surveys, if in another table</source>
      <translation>Cruceros, si están en otra tabla</translation>
    </message>
    <message>
      <source>The climate index is the one that the scenario holds, %1.</source>
      <translation>El índice climático es el que tiene el escenario, %1.</translation>
    </message>
    <message>
      <source>The cost of effort θ stays as it is. With another price, set it again from a profit margin.</source>
      <translation>El costo del esfuerzo θ queda como está. Con otro precio, vuelva a fijarlo a partir de un margen de beneficio.</translation>
    </message>
    <message>
      <source>The curve is for Q = 1.</source>
      <translation>La curva corresponde a Q = 1.</translation>
    </message>
    <message>
      <source>The data contradict the prior of “%1”. Check it, and the units of the data.</source>
      <translation>Los datos contradicen la distribución previa de «%1». Revísela, y también las unidades de los datos.</translation>
    </message>
    <message>
      <source>The effect of the climate is that of these years, and says little about an El Niño stronger than any in them.</source>
      <translation>El efecto del clima es el de estos años, y dice poco de un El Niño más fuerte que los ocurridos en ellos.</translation>
    </message>
    <message>
      <source>The ends and the step of a range must be single numbers.</source>
      <translation>Los extremos y el paso de un rango deben ser escalares.</translation>
    </message>
    <message>
      <source>The environment, by season and replicate; high is good</source>
      <translation>El ambiente, por temporada y réplica; alto es bueno</translation>
    </message>
    <message>
      <source>The file does not set it.</source>
      <translation>El archivo no lo define.</translation>
    </message>
    <message>
      <source>The file needs more than the limit of %1 steps of arithmetic. Keep only the parameters in it.</source>
      <translation>El archivo supera el límite de %1 pasos de cálculo. Deje en él solo los parámetros.</translation>
    </message>
    <message>
      <source>The fit did not converge for %1, so no estimate is shown. Check the catches and the surveys for wrong values. Fitting fewer years, or narrower priors, may also help.</source>
      <translation>El ajuste no convergió para %1, por lo que no se muestra ninguna estimación. Revise si hay valores erróneos en las capturas y los cruceros. También puede ayudar ajustar menos años, o estrechar las distribuciones previas.</translation>
    </message>
    <message>
      <source>The fit's σ of %1 holds the climate's effect, which “%2” adds by itself. The scenario gets the rest: %3.</source>
      <translation>El σ del ajuste, %1, incluye el efecto del clima, que «%2» ya añade por sí mismo. El escenario recibe el resto: %3.</translation>
    </message>
    <message>
      <source>The fitted price of %1 is far from the scenario's %2. Check the currency, and whether the prices are per kg or per t.</source>
      <translation>El precio ajustado, %1, está lejos del precio del escenario, %2. Revise la moneda, y si los precios son por kg o por t.</translation>
    </message>
    <message>
      <source>The fitted stock and the surveys</source>
      <translation>El stock ajustado y los cruceros</translation>
    </message>
    <message>
      <source>The history by season</source>
      <translation>La historia por temporada</translation>
    </message>
    <message>
      <source>The index %1 gives Q a CV of %2.</source>
      <translation>El índice %1 da a Q un CV de %2.</translation>
    </message>
    <message>
      <source>The last seasons, predicted without their surveys</source>
      <translation>Las últimas temporadas, predichas sin sus cruceros</translation>
    </message>
    <message>
      <source>The last survey, of %1, found %2 where the model expected %3. The fit takes that partly as the survey's error, so its final stock may be wrong.</source>
      <translation>El último crucero, de %1, halló %2 donde el modelo esperaba %3. El ajuste lo atribuye en parte al error del crucero, así que su stock final puede estar equivocado.</translation>
    </message>
    <message>
      <source>The mean biomass and catch are used only with a profit margin. Give one, or clear them.</source>
      <translation>La biomasa y la captura medias solo sirven con un margen de beneficio. Indique uno, o bórrelas.</translation>
    </message>
    <message>
      <source>The mean from a second season's spawning, where Q is 1.</source>
      <translation>Media del desove de una segunda temporada, con Q igual a 1.</translation>
    </message>
    <message>
      <source>The model through the real history</source>
      <translation>El modelo frente a la historia real</translation>
    </message>
    <message>
      <source>The model works by season, so yearly landings are split in two.</source>
      <translation>El modelo trabaja por temporada, así que los desembarques anuales se reparten en dos.</translation>
    </message>
    <message>
      <source>The most the model could take</source>
      <translation>Lo máximo que el modelo pudo capturar</translation>
    </message>
    <message>
      <source>The policy's setting; for model 4, three numbers in [ ]</source>
      <translation>El valor de la regla; para el modelo 4, tres números entre [ ]</translation>
    </message>
    <message>
      <source>The recruits may be younger than the model's juveniles, or in another unit. Scale P1 to an observed mean biomass and catch.</source>
      <translation>Los reclutas pueden ser más jóvenes que los juveniles del modelo, o estar en otra unidad. Escale P1 a una biomasa y una captura medias observadas.</translation>
    </message>
    <message>
      <source>The result is not a finite real number.</source>
      <translation>El resultado no es un número real finito.</translation>
    </message>
    <message>
      <source>The rolling error predicts each survey from %1 on with the earlier seasons alone.</source>
      <translation>El error paso a paso predice cada crucero desde %1 solo con las temporadas anteriores.</translation>
    </message>
    <message>
      <source>The same season a year before</source>
      <translation>La misma temporada un año antes</translation>
    </message>
    <message>
      <source>The scenario gets σ, and P1 is raised by exp(σ²/2). Without a climate index, σ leaves out what the environment in view adds through Q.</source>
      <translation>El escenario recibe σ, y P1 se multiplica por exp(σ²/2). Sin índice climático, σ excluye lo que el ambiente mostrado añade mediante Q.</translation>
    </message>
    <message>
      <source>The scenario to which the fit would be applied.</source>
      <translation>El escenario al que se aplicaría el ajuste.</translation>
    </message>
    <message>
      <source>The season's value, in the index's own units.</source>
      <translation>El valor de la temporada, en las unidades propias del índice.</translation>
    </message>
    <message>
      <source>The size of a matrix must be a whole number.</source>
      <translation>El tamaño de una matriz debe ser un número entero.</translation>
    </message>
    <message>
      <source>The sizes of its rows or matrices do not match.</source>
      <translation>Los tamaños de sus filas o matrices no coinciden.</translation>
    </message>
    <message>
      <source>The value is right</source>
      <translation>El valor es correcto</translation>
    </message>
    <message>
      <source>The weight tends to %1.</source>
      <translation>El peso tiende a %1.</translation>
    </message>
    <message>
      <source>The years of --means.</source>
      <translation>Los años de --means.</translation>
    </message>
    <message>
      <source>Their observed means scale P1, or go with a profit margin.</source>
      <translation>Sus medias observadas escalan P1, o acompañan a un margen de beneficio.</translation>
    </message>
    <message>
      <source>There are no surveys to compare it with.</source>
      <translation>No hay cruceros con los que compararlo.</translation>
    </message>
    <message>
      <source>These lines could not be read:</source>
      <translation>Estas líneas no pudieron leerse:</translation>
    </message>
    <message>
      <source>These stay close to their priors, since the data say little of them: %1.</source>
      <translation>Estos quedan cerca de su distribución previa, porque los datos dicen poco de ellos: %1.</translation>
    </message>
    <message>
      <source>These years show too little crowding to set the size of the stock. Choose the years of one regime.</source>
      <translation>Estos años no muestran densodependencia suficiente para fijar el tamaño del stock. Elija los años de un mismo régimen.</translation>
    </message>
    <message>
      <source>This looks like a decimal comma, which MATLAB reads as two numbers. Write a decimal point.</source>
      <translation>Parece una coma decimal, que MATLAB lee como dos números. Escriba un punto decimal.</translation>
    </message>
    <message>
      <source>This scenario has no history yet. Give a table of catches and surveys.</source>
      <translation>Este escenario aún no tiene historia. Indique una tabla de capturas y cruceros.</translation>
    </message>
    <message>
      <source>This scenario is fitted to its history: simulations start from the fit's stock, and quotas from a survey. To bring it up to date, fit it again.</source>
      <translation>Este escenario está ajustado a su historia: las simulaciones parten del stock del ajuste, y las cuotas de un crucero. Para ponerlo al día, vuelva a ajustarlo.</translation>
    </message>
    <message>
      <source>This turns an adult of %1 into one of %2, since the growth is that of another fish. Fit the growth first, or correct the mean adult weight.</source>
      <translation>Esto convierte un adulto de %1 en uno de %2, porque el crecimiento es el de otro pez. Ajuste primero el crecimiento, o corrija el peso medio del adulto.</translation>
    </message>
    <message>
      <source>To the age</source>
      <translation>Hasta la edad</translation>
    </message>
    <message>
      <source>To the year</source>
      <translation>Hasta el año</translation>
    </message>
    <message>
      <source>Total biomass</source>
      <translation>Biomasa total</translation>
    </message>
    <message>
      <source>Turn the parameters of the MATLAB model PESCA 1.1 into a scenario.</source>
      <translation>Convierte en escenario los parámetros del modelo en MATLAB PESCA 1.1.</translation>
    </message>
    <message>
      <source>Typical miss, as a factor</source>
      <translation>Error típico, como factor</translation>
    </message>
    <message>
      <source>Use %1.</source>
      <translation>Use %1.</translation>
    </message>
    <message>
      <source>Use only these ages, in years.</source>
      <translation>Usa solo estas edades, en años.</translation>
    </message>
    <message>
      <source>Use only these years.</source>
      <translation>Usa solo estos años.</translation>
    </message>
    <message>
      <source>Weight at age</source>
      <translation>Peso por edad</translation>
    </message>
    <message>
      <source>Weight residual</source>
      <translation>Residuo del peso</translation>
    </message>
    <message>
      <source>Weights at age</source>
      <translation>Pesos por edad</translation>
    </message>
    <message>
      <source>Where to save the scenario.</source>
      <translation>Dónde guardar el escenario.</translation>
    </message>
    <message>
      <source>With a margin of %1, a catch of %2 and a biomass of %3</source>
      <translation>Con un margen del %1, una captura de %2 y una biomasa de %3</translation>
    </message>
    <message>
      <source>With the catch of %1, the model says what the survey of %2 is expected to find.</source>
      <translation>Con la captura de %1, el modelo dice qué se espera del crucero de %2.</translation>
    </message>
    <message>
      <source>With this applied: %1</source>
      <translation>Si se aplica: %1</translation>
    </message>
    <message>
      <source>With this fit the model holds %1 of adults unfished, and the data reach %2.</source>
      <translation>Con este ajuste, el modelo mantiene sin pesca %1 de adultos, y los datos llegan a %2.</translation>
    </message>
    <message>
      <source>Without a climate index, Q is 1 throughout.</source>
      <translation>Sin índice climático, Q es siempre 1.</translation>
    </message>
    <message>
      <source>Without the last seasons, the fit of %1 did not converge, so it predicts nothing.</source>
      <translation>Sin las últimas temporadas, el ajuste de %1 no convergió, así que no predice nada.</translation>
    </message>
    <message>
      <source>Years from spawning to the count of recruits, or seasons in a table by season. With 0, the values of each row go together.</source>
      <translation>Años entre el desove y el conteo de reclutas, o temporadas si la tabla está por temporada. Con 0, se emparejan los valores de cada fila.</translation>
    </message>
    <message>
      <source>a, in weight = a·L^b (g, cm)</source>
      <translation>a, en peso = a·L^b (g, cm)</translation>
    </message>
    <message>
      <source>all, or as in 1991-2020</source>
      <translation>todos, o como en 1991-2020</translation>
    </message>
    <message>
      <source>b, in weight = a·L^b</source>
      <translation>b, en peso = a·L^b</translation>
    </message>
    <message>
      <source>better than the seasonal mean's %1</source>
      <translation>mejor que el %1 de la media estacional</translation>
    </message>
    <message>
      <source>estimate</source>
      <translation>estimar</translation>
    </message>
    <message>
      <source>from the survey of %1</source>
      <translation>a partir del crucero de %1</translation>
    </message>
    <message>
      <source>it gives the observed %1 in “%2”, and not %3</source>
      <translation>da en «%2» lo observado, %1, en vez de %3</translation>
    </message>
    <message>
      <source>ln(observed / fitted)</source>
      <translation>ln(observado / ajustado)</translation>
    </message>
    <message>
      <source>ln(survey / model)</source>
      <translation>ln(crucero / modelo)</translation>
    </message>
    <message>
      <source>ln(survey / prediction)</source>
      <translation>ln(crucero / predicción)</translation>
    </message>
    <message>
      <source>mgt is not used, because the file does not set model.</source>
      <translation>mgt no se usa, porque el archivo no define model.</translation>
    </message>
    <message>
      <source>million</source>
      <translation>millones</translation>
    </message>
    <message>
      <source>now follows from the file</source>
      <translation>ya se deduce del archivo</translation>
    </message>
    <message>
      <source>only level with the seasonal mean's %1</source>
      <translation>solo iguala el %1 de la media por temporada</translation>
    </message>
    <message>
      <source>rows read: %1</source>
      <translation>filas leídas: %1</translation>
    </message>
    <message>
      <source>survey</source>
      <translation>crucero</translation>
    </message>
    <message>
      <source>surveys compared: %1</source>
      <translation>cruceros comparados: %1</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>el primero</translation>
    </message>
    <message>
      <source>the last</source>
      <translation>el último</translation>
    </message>
    <message>
      <source>the open season</source>
      <translation>la temporada abierta</translation>
    </message>
    <message>
      <source>thousand million</source>
      <translation>miles de millones</translation>
    </message>
    <message>
      <source>worse than the seasonal mean's %1</source>
      <translation>peor que el %1 de la media por temporada</translation>
    </message>
    <message>
      <source>z0 − z1 is a fraction, and must be from 0 to 1.</source>
      <translation>z0 − z1 es una fracción, y debe estar entre 0 y 1.</translation>
    </message>
    <message>
      <source>“%1” alone makes recruitment vary more than the data do, so the scenario gets a σ of 0. Consider a lower CV of Q.</source>
      <translation>«%1» por sí solo hace variar el reclutamiento más que los datos, así que el escenario recibe un σ de 0. Considere un CV de Q menor.</translation>
    </message>
    <message>
      <source>“%1” cannot be fitted. Use recruitment, growth, price or cost.</source>
      <translation>«%1» no puede ajustarse. Use recruitment, growth, price o cost.</translation>
    </message>
    <message>
      <source>“%1” is not a climate history with a first year, so it cannot drive a hindcast. Use --climate.</source>
      <translation>«%1» no es una historia climática con año inicial, así que no sirve para una simulación histórica. Use --climate.</translation>
    </message>
  </context>
</TS>
