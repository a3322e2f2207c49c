<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 (continued)</source>
      <translation>%1 (continuación)</translation>
    </message>
    <message>
      <source>%1 (outline)</source>
      <translation>%1 (contorno)</translation>
    </message>
    <message>
      <source>%1 (takes longer)</source>
      <translation>%1 (tarda más)</translation>
    </message>
    <message>
      <source>%1 differences</source>
      <translation>%1 diferencias</translation>
    </message>
    <message>
      <source>%1 differences. The largest: %2</source>
      <translation>%1 diferencias. La mayor: %2</translation>
    </message>
    <message>
      <source>%1 has illustrative parameters.</source>
      <translation>%1 tiene parámetros ilustrativos.</translation>
    </message>
    <message>
      <source>%1 is a scenario of “%2”, and cannot be compared with one of “%3”. Choose a file of the same analysis.</source>
      <translation>%1 es un escenario de «%2» y no puede compararse con uno de «%3». Elija un archivo del mismo análisis.</translation>
    </message>
    <message>
      <source>%1: %2 here, and %3 there</source>
      <translation>%1: %2 aquí y %3 allí</translation>
    </message>
    <message>
      <source>%1: %2, with a risk of %3.</source>
      <translation>%1: %2, con un riesgo de %3.</translation>
    </message>
    <message>
      <source>%1: the table “%2” is too large for a sheet. Save it as CSV.</source>
      <translation>%1: la tabla «%2» es demasiado grande para una hoja. Guárdela como CSV.</translation>
    </message>
    <message>
      <source>&amp;Language:</source>
      <translation>&amp;Idioma:</translation>
    </message>
    <message>
      <source>A population model fitted to the catches and surveys of %1 to %2. Ricker and Beverton-Holt are two views of how spawners give young fish, and every goal must hold under both.</source>
      <translation>Un modelo poblacional ajustado a las capturas y los cruceros de %1 a %2. Ricker y Beverton-Holt son dos hipótesis sobre cómo los desovantes producen juveniles, y cada meta debe cumplirse con ambas.</translation>
    </message>
    <message>
      <source>A population model with the scenario's own parameters, which were not fitted to a history.</source>
      <translation>Un modelo poblacional con los parámetros del escenario, que no se ajustaron a datos históricos.</translation>
    </message>
    <message>
      <source>A rule's second row is the setting of most profit that meets every goal.</source>
      <translation>La segunda fila de una regla es la configuración de mayor beneficio que cumple todas las metas.</translation>
    </message>
    <message>
      <source>All rules</source>
      <translation>Todas las reglas</translation>
    </message>
    <message>
      <source>All together</source>
      <translation>Todas juntas</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Análisis</translation>
    </message>
    <message>
      <source>Ask next time</source>
      <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
      <source>Chart: %1</source>
      <translation>Gráfico: %1</translation>
    </message>
    <message>
      <source>Charts and tables to leave out. --json lists their ids.</source>
      <translation>Gráficos y tablas que se omiten. --json muestra sus identificadores.</translation>
    </message>
    <message>
      <source>Compare with that file all the same?</source>
      <translation>¿Comparar con ese archivo de todos modos?</translation>
    </message>
    <message>
      <source>Compared with</source>
      <translation>Comparado con</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <source>Differences, the largest effect first</source>
      <translation>Diferencias, de mayor a menor efecto</translation>
    </message>
    <message>
      <source>Draws every rule pale, and not only the selected one.</source>
      <translation>Dibuja tenues todas las reglas, y no solo la seleccionada.</translation>
    </message>
    <message>
      <source>Each number is how this scenario's figure changes if it takes that difference alone. The figures are those of: %1.</source>
      <translation>Cada número dice cuánto cambia la cifra de este escenario si toma solo esa diferencia. Las cifras son de: %1.</translation>
    </message>
    <message>
      <source>Environment in view</source>
      <translation>Ambiente mostrado</translation>
    </message>
    <message>
      <source>Excel workbook, with the data behind each chart</source>
      <translation>Libro de Excel, con los datos de cada gráfico</translation>
    </message>
    <message>
      <source>Export all charts</source>
      <translation>Exportar todos los gráficos</translation>
    </message>
    <message>
      <source>Folder for the charts</source>
      <translation>Carpeta para los gráficos</translation>
    </message>
    <message>
      <source>For comparison (%1): %2</source>
      <translation>Como comparación (%1): %2</translation>
    </message>
    <message>
      <source>If El Niño comes</source>
      <translation>Si llega El Niño</translation>
    </message>
    <message>
      <source>In at least one situation it fails these goals: %1.</source>
      <translation>En al menos una situación incumple estas metas: %1.</translation>
    </message>
    <message>
      <source>It comes with “%1”.</source>
      <translation>Viene con «%1».</translation>
    </message>
    <message>
      <source>It was tuned from “%1” (%2), which earns %3.</source>
      <translation>Se afinó a partir de «%1» (%2), que gana %3.</translation>
    </message>
    <message>
      <source>Its effects include the sampling noise of a new fit, which by itself can move a quota by a few percent.</source>
      <translation>Sus efectos incluyen el ruido de muestreo de un ajuste nuevo, que por sí solo puede mover una cuota en un pequeño porcentaje.</translation>
    </message>
    <message>
      <source>List what differs in OTHER, with its effect on FILE's key figures. --set changes OTHER.</source>
      <translation>Lista lo que difiere en OTHER, con su efecto en las cifras clave de FILE. --set cambia OTHER.</translation>
    </message>
    <message>
      <source>Name and signature:</source>
      <translation>Nombre y firma:</translation>
    </message>
    <message>
      <source>Name the report with --output, as in --output report.pdf, or a folder for its charts with --charts.</source>
      <translation>Indique el informe con --output, como en --output informe.pdf, o una carpeta para sus gráficos con --charts.</translation>
    </message>
    <message>
      <source>Neither file names its present rule, so “%1” is compared in both. By itself, %2 takes its first rule, “%3”.</source>
      <translation>Ningún archivo indica su regla vigente, así que se compara «%1» en ambos. Por sí solo, %2 toma su primera regla, «%3».</translation>
    </message>
    <message>
      <source>No parameter differs.</source>
      <translation>Ningún parámetro difiere.</translation>
    </message>
    <message>
      <source>No quota keeps the risk within %1.</source>
      <translation>Ninguna cuota mantiene el riesgo dentro del %1.</translation>
    </message>
    <message>
      <source>No stress test was made.</source>
      <translation>No se hizo ninguna prueba de estrés.</translation>
    </message>
    <message>
      <source>Nothing differs yet: change a parameter to see both results.</source>
      <translation>Aún no hay diferencias: cambie un parámetro para ver ambos resultados.</translation>
    </message>
    <message>
      <source>PESCA closed before the changes to “%1” were saved (%2). Recover them?</source>
      <translation>PESCA se cerró antes de que se guardaran los cambios de «%1» (%2). ¿Desea recuperarlos?</translation>
    </message>
    <message>
      <source>PESCA user guide</source>
      <translation>Guía de uso de PESCA</translation>
    </message>
    <message>
      <source>Pale lines: %1. %2</source>
      <translation>Líneas tenues: %1. %2</translation>
    </message>
    <message>
      <source>Pale: %1</source>
      <translation>Tenue: %1</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>Fijado</translation>
    </message>
    <message>
      <source>Profit is revenue less the cost of fishing, without fixed costs. A lean season leaves less in the sea than a predator is assumed to need: %1 for “%2”.</source>
      <translation>El beneficio es el ingreso menos el costo de pescar, sin costos fijos. Una temporada de escasez deja en el mar menos de lo que se supone que necesita un depredador: %1 para «%2».</translation>
    </message>
    <message>
      <source>Profit is revenue less the cost of fishing, without fixed costs. Predators are not assessed.</source>
      <translation>El beneficio es el ingreso menos el costo de pescar, sin costos fijos. No se evalúan los depredadores.</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Programa</translation>
    </message>
    <message>
      <source>Recommended rule</source>
      <translation>Regla recomendada</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <source>Risk is the chance that the spawners (the adult fish) are under the limit of %1. The unfished stock is the one that the same future would have without fishing.</source>
      <translation>El riesgo es la probabilidad de que los desovantes (los peces adultos) estén bajo el límite de %1. El stock sin pesca es el que habría en ese mismo futuro si no se pescara.</translation>
    </message>
    <message>
      <source>Scenario file</source>
      <translation>Archivo del escenario</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Serie</translation>
    </message>
    <message>
      <source>Show a second scenario on the same charts.</source>
      <translation>Muestra un segundo escenario en los mismos gráficos.</translation>
    </message>
    <message>
      <source>Stress tests ask what happens if an assumption fails: %1.</source>
      <translation>Las pruebas de estrés muestran qué pasa si falla un supuesto: %1.</translation>
    </message>
    <message>
      <source>Table %1. %2</source>
      <translation>Tabla %1. %2</translation>
    </message>
    <message>
      <source>Table: %1</source>
      <translation>Tabla: %1</translation>
    </message>
    <message>
      <source>That risk is of next season's spawners falling under the limit, and the accepted one is %1. The goals judge the long run instead.</source>
      <translation>Ese riesgo es el de que los desovantes queden bajo el límite la próxima temporada, y el aceptado es %1. Las metas, en cambio, juzgan el largo plazo.</translation>
    </message>
    <message>
      <source>The brief is a PDF or a DOCX.</source>
      <translation>El resumen ejecutivo es un PDF o un DOCX.</translation>
    </message>
    <message>
      <source>The comparison (%1) is missing. %2</source>
      <translation>Falta la comparación (%1). %2</translation>
    </message>
    <message>
      <source>The figures are means over %1 simulated futures, for %2. They compare rules, and do not forecast a season.</source>
      <translation>Las cifras son medias de %1 futuros simulados, para %2. Sirven para comparar reglas, no para pronosticar una temporada.</translation>
    </message>
    <message>
      <source>The figures are of what it removes.</source>
      <translation>Las cifras son de lo que esta diferencia quita.</translation>
    </message>
    <message>
      <source>The folder already has %1 of these charts. Replace them?</source>
      <translation>La carpeta ya tiene %1 de estos gráficos. ¿Desea reemplazarlos?</translation>
    </message>
    <message>
      <source>The format for --charts; png by default.</source>
      <translation>El formato para --charts; por defecto, png.</translation>
    </message>
    <message>
      <source>The line joins a rule's best settings: the further right, the more fish stay in the sea, and the less is earned.</source>
      <translation>La línea une las mejores configuraciones de una regla: cuanto más a la derecha, más peces quedan en el mar y menos se gana.</translation>
    </message>
    <message>
      <source>The present rule is “%1” (%2). It earns %3.</source>
      <translation>La regla vigente es «%1» (%2). Rinde %3.</translation>
    </message>
    <message>
      <source>The quota proposed here</source>
      <translation>La cuota que aquí se propone</translation>
    </message>
    <message>
      <source>The recommended rule (%1) earns %2.</source>
      <translation>La regla recomendada (%1) rinde %2.</translation>
    </message>
    <message>
      <source>The report to write.</source>
      <translation>El informe que se generará.</translation>
    </message>
    <message>
      <source>The rules that earn least once tuned are left out.</source>
      <translation>Se omiten las reglas que menos rinden una vez afinadas.</translation>
    </message>
    <message>
      <source>The studies to include; by default, all but the slow ones.</source>
      <translation>Los estudios que se incluyen; por defecto, todos menos los lentos.</translation>
    </message>
    <message>
      <source>The table “%1” has %2 rows, and is only in the xlsx report.</source>
      <translation>La tabla «%1» tiene %2 filas, y solo está en el informe xlsx.</translation>
    </message>
    <message>
      <source>This scenario</source>
      <translation>Este escenario</translation>
    </message>
    <message>
      <source>This section has no result. %1</source>
      <translation>Esta sección no tiene resultado. %1</translation>
    </message>
    <message>
      <source>Tick at least one section.</source>
      <translation>Marque al menos una sección.</translation>
    </message>
    <message>
      <source>Tick the sections to include, and open one to choose its charts and tables. Every parameter is always included.</source>
      <translation>Marque las secciones que desea incluir, y abra una para elegir sus gráficos y tablas. Siempre se incluyen todos los parámetros.</translation>
    </message>
    <message>
      <source>Tick the sections to include, and open one to choose its charts.</source>
      <translation>Marque las secciones que desea incluir, y abra una para elegir sus gráficos.</translation>
    </message>
    <message>
      <source>Unnamed series %1</source>
      <translation>Serie sin nombre %1</translation>
    </message>
    <message>
      <source>What differs</source>
      <translation>Qué difiere</translation>
    </message>
    <message>
      <source>What profit costs the sea</source>
      <translation>Lo que el beneficio le cuesta al mar</translation>
    </message>
    <message>
      <source>What this rests on</source>
      <translation>En qué se basa</translation>
    </message>
    <message>
      <source>Which harvest rule to adopt</source>
      <translation>Qué regla de captura adoptar</translation>
    </message>
    <message>
      <source>With %1, the spawners typically fall to %2 under “%3”, and to %4 without fishing. The profit lost is up to %5.</source>
      <translation>Con %1, los desovantes suelen caer a %2 con «%3», y a %4 sin pesca. El beneficio perdido llega hasta %5.</translation>
    </message>
    <message>
      <source>With these parameters, PESCA %1 gives the results of this report again. Their every digit is in the scenario file.</source>
      <translation>Con estos parámetros, PESCA %1 reproduce los resultados de este informe. Todos sus dígitos están en el archivo del escenario.</translation>
    </message>
    <message>
      <source>Word document, to edit further</source>
      <translation>Documento de Word, para seguir editando</translation>
    </message>
    <message>
      <source>Write a report of any kind of scenario, or all its charts.</source>
      <translation>Escribe un informe de cualquier tipo de escenario, o todos sus gráficos.</translation>
    </message>
    <message>
      <source>Write every chart into this folder.</source>
      <translation>Escribe todos los gráficos en esta carpeta.</translation>
    </message>
    <message>
      <source>Write the two-page brief on which rule to adopt, in place of the full report.</source>
      <translation>Escribe el resumen ejecutivo de dos páginas sobre qué regla adoptar, en lugar del informe completo.</translation>
    </message>
    <message>
      <source>Your paragraph has %1 characters, and the brief has room for %2. Shorten it.</source>
      <translation>Su párrafo tiene %1 caracteres, y en el resumen ejecutivo caben %2. Acórtelo.</translation>
    </message>
    <message>
      <source>against %1</source>
      <translation>frente a %1</translation>
    </message>
    <message>
      <source>an assumed El Niño of %1 years</source>
      <translation>un El Niño supuesto de %1 años</translation>
    </message>
    <message>
      <source>has it</source>
      <translation>está</translation>
    </message>
    <message>
      <source>its own</source>
      <translation>sus valores</translation>
    </message>
    <message>
      <source>lacks it</source>
      <translation>no está</translation>
    </message>
    <message>
      <source>no value</source>
      <translation>sin dato</translation>
    </message>
    <message>
      <source>other values</source>
      <translation>otros valores</translation>
    </message>
    <message>
      <source>other: %1</source>
      <translation>otro: %1</translation>
    </message>
    <message>
      <source>pinned result</source>
      <translation>resultado fijado</translation>
    </message>
    <message>
      <source>points</source>
      <translation>puntos</translation>
    </message>
  </context>
</TS>
