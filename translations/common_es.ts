<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source> and </source>
      <translation> y </translation>
    </message>
    <message>
      <source>%1 (other version %2).pesca</source>
      <translation>%1 (otra versión %2).pesca</translation>
    </message>
    <message>
      <source>%1 already exists. Replace it?</source>
      <translation>%1 ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
      <source>%1 at position %2</source>
      <translation>%1 en la posición %2</translation>
    </message>
    <message>
      <source>%1 could not be saved: %2. Nothing was changed; try another place.</source>
      <translation>No se pudo guardar %1: %2. No se cambió nada; pruebe en otro lugar.</translation>
    </message>
    <message>
      <source>%1 has no effect here.</source>
      <translation>%1 no tiene efecto aquí.</translation>
    </message>
    <message>
      <source>%1 has no environment “%2”. It has: %3.</source>
      <translation>%1 no tiene el ambiente «%2». Tiene: %3.</translation>
    </message>
    <message>
      <source>%1 in row %2, column %3</source>
      <translation>%1 en la fila %2, columna %3</translation>
    </message>
    <message>
      <source>%1 interval: %2</source>
      <translation>intervalo del %1: %2</translation>
    </message>
    <message>
      <source>%1 is a valid scenario of kind %2.</source>
      <translation>%1 es un escenario válido de tipo %2.</translation>
    </message>
    <message>
      <source>%1 is less than is likely here.</source>
      <translation>Un valor de %1 es demasiado bajo para ser probable.</translation>
    </message>
    <message>
      <source>%1 is more than is likely here.</source>
      <translation>Un valor de %1 es demasiado alto para ser probable.</translation>
    </message>
    <message>
      <source>%1 is not allowed. Use %2.</source>
      <translation>%1 no se admite. Use %2.</translation>
    </message>
    <message>
      <source>%1 needs a value: %2.</source>
      <translation>%1 necesita un valor: %2.</translation>
    </message>
    <message>
      <source>%1 or more</source>
      <translation>%1 o más</translation>
    </message>
    <message>
      <source>%1 points</source>
      <translation>%1 puntos</translation>
    </message>
    <message>
      <source>%1 rows by %2 columns, in the scenario file</source>
      <translation>%1 filas por %2 columnas, en el archivo del escenario</translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 a %2</translation>
    </message>
    <message>
      <source>%1 values</source>
      <translation>%1 valores</translation>
    </message>
    <message>
      <source>%1 was not saved: with its tables it would pass the limit of 64 MB or 4 million values, and could not be opened again. Remove a table or make it smaller.</source>
      <translation>No se guardó %1: con sus tablas pasaría el límite de 64 MB o de 4 millones de valores, y no podría abrirse de nuevo. Quite una tabla o redúzcala.</translation>
    </message>
    <message>
      <source>%1 was not written, since someone else or another program changed it meanwhile. Run the command again.</source>
      <translation>No se escribió %1, porque otra persona u otro programa lo cambió mientras tanto. Ejecute el comando de nuevo.</translation>
    </message>
    <message>
      <source>%1 was not written. Add --force to write it all the same.</source>
      <translation>No se escribió %1. Agregue --force para escribirlo de todos modos.</translation>
    </message>
    <message>
      <source>%1% done</source>
      <translation>%1% completado</translation>
    </message>
    <message>
      <source>%1, line %2</source>
      <translation>%1, línea %2</translation>
    </message>
    <message>
      <source>%1, with my data</source>
      <translation>%1, con mis datos</translation>
    </message>
    <message>
      <source>%1: a chart is saved as .png, .svg or .pdf.</source>
      <translation>%1: un gráfico se guarda como .png, .svg o .pdf.</translation>
    </message>
    <message>
      <source>%1: above %2.</source>
      <translation>%1: mayor que %2.</translation>
    </message>
    <message>
      <source>%1: below %2.</source>
      <translation>%1: menor que %2.</translation>
    </message>
    <message>
      <source>%1: cannot read “%2”. %3</source>
      <translation>%1: no se puede leer «%2». %3</translation>
    </message>
    <message>
      <source>%1: from %2 (light) to %3 (dark)</source>
      <translation>%1: de %2 (claro) a %3 (oscuro)</translation>
    </message>
    <message>
      <source>%1: keys or lists are nested deeper than the limit of %2.</source>
      <translation>%1: las claves o listas pasan el límite de %2 niveles de anidamiento.</translation>
    </message>
    <message>
      <source>%1: s.d. of its log</source>
      <translation>%1: d. e. del logaritmo</translation>
    </message>
    <message>
      <source>%1: the file cannot be read. Check that you have permission and that no other program has locked it.</source>
      <translation>%1: no se puede leer el archivo. Compruebe que tiene permiso y que ningún otro programa lo ha bloqueado.</translation>
    </message>
    <message>
      <source>%1: the file does not exist. Check its name and folder.</source>
      <translation>%1: el archivo no existe. Revise su nombre y su carpeta.</translation>
    </message>
    <message>
      <source>%1: the file holds more values than the limit of %2.</source>
      <translation>%1: el archivo supera el límite de %2 valores.</translation>
    </message>
    <message>
      <source>%1: the file is larger than the limit of 64 MB.</source>
      <translation>%1: el archivo supera el límite de 64 MB.</translation>
    </message>
    <message>
      <source>%1: this command needs a scenario of kind %2, and this one is %3.</source>
      <translation>%1: este comando necesita un escenario de tipo %2, y este es de tipo %3.</translation>
    </message>
    <message>
      <source>%1: this is a folder. Choose a file.</source>
      <translation>%1: es una carpeta. Elija un archivo.</translation>
    </message>
    <message>
      <source>%1: this is not a text file, or is UTF-16 with no BOM. Save it as UTF-8.</source>
      <translation>%1: no es un archivo de texto, o es UTF-16 sin BOM. Guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>%1: “%2” is not a span of years. Write the first and the last, as in 1991-2020.</source>
      <translation>%1: «%2» no es un intervalo de años. Escriba el primero y el último, como en 1991-2020.</translation>
    </message>
    <message>
      <source>&amp;About PESCA</source>
      <translation>&amp;Acerca de PESCA</translation>
    </message>
    <message>
      <source>&amp;Compare</source>
      <translation>&amp;Comparar</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Copiar</translation>
    </message>
    <message>
      <source>&amp;Data</source>
      <translation>&amp;Datos</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Edición</translation>
    </message>
    <message>
      <source>&amp;Export all charts…</source>
      <translation>&amp;Exportar todos los gráficos…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <source>&amp;Find a parameter</source>
      <translation>&amp;Buscar un parámetro</translation>
    </message>
    <message>
      <source>&amp;Format:</source>
      <translation>&amp;Formato:</translation>
    </message>
    <message>
      <source>&amp;Height (mm):</source>
      <translation>A&amp;lto (mm):</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Ay&amp;uda</translation>
    </message>
    <message>
      <source>&amp;Import “%1”…</source>
      <translation>&amp;Importar «%1»…</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>&amp;Nuevo…</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <source>&amp;Panel:</source>
      <translation>&amp;Panel:</translation>
    </message>
    <message>
      <source>&amp;Pin this result</source>
      <translation>&amp;Fijar este resultado</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Rehacer</translation>
    </message>
    <message>
      <source>&amp;Resolution (dpi):</source>
      <translation>&amp;Resolución (ppp):</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Guardar</translation>
    </message>
    <message>
      <source>&amp;Show:</source>
      <translation>&amp;Mostrar:</translation>
    </message>
    <message>
      <source>&amp;Take</source>
      <translation>&amp;Tomar</translation>
    </message>
    <message>
      <source>&amp;Title:</source>
      <translation>&amp;Título:</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Deshacer</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <source>&amp;Width (mm):</source>
      <translation>&amp;Ancho (mm):</translation>
    </message>
    <message>
      <source>--%1 cannot be obeyed with this file and these options. Leave it out; --help tells where it applies.</source>
      <translation>No se puede atender --%1 con este archivo y estas opciones. Quítela; --help indica dónde se aplica.</translation>
    </message>
    <message>
      <source>--%1 needs --%2.</source>
      <translation>--%1 necesita --%2.</translation>
    </message>
    <message>
      <source>--%1-id takes one of: %2.</source>
      <translation>--%1-id admite uno de: %2.</translation>
    </message>
    <message>
      <source>--%1: this result has nothing of that kind to write.</source>
      <translation>--%1: este resultado no tiene nada de ese tipo que escribir.</translation>
    </message>
    <message>
      <source>--chart-size takes a width and a height from 8x6 to 42x42 centimetres.</source>
      <translation>--chart-size admite un ancho y un alto de 8x6 a 42x42 centímetros.</translation>
    </message>
    <message>
      <source>--lang takes es or en.</source>
      <translation>--lang admite es o en.</translation>
    </message>
    <message>
      <source>--set %1: write KEY=VALUE, as in --set simulation.replicates=200.</source>
      <translation>--set %1: escriba CLAVE=VALOR, como en --set simulation.replicates=200.</translation>
    </message>
    <message>
      <source>0 when done, 2 for bad input or usage, and 1 for any other failure.</source>
      <translation>0 si termina bien, 2 si los datos o el uso son incorrectos y 1 ante cualquier otra falla.</translation>
    </message>
    <message>
      <source>A figure whose labels need more is made taller.</source>
      <translation>Si sus rótulos necesitan más, la figura se hace más alta.</translation>
    </message>
    <message>
      <source>A gap at position %1</source>
      <translation>Un vacío en la posición %1</translation>
    </message>
    <message>
      <source>A list holds at most %1 entries.</source>
      <translation>Una lista admite como máximo %1 entradas.</translation>
    </message>
    <message>
      <source>A list of length %1</source>
      <translation>Una lista de longitud %1</translation>
    </message>
    <message>
      <source>A tonne would cost %1 to land, and sell at %2. Check that both are per tonne, and in the same currency.</source>
      <translation>Desembarcar una tonelada costaría %1, y se vendería a %2. Revise que ambos sean por tonelada y en la misma moneda.</translation>
    </message>
    <message>
      <source>Accept a value that looks like a slip of unit, or save a fit that is not plausible.</source>
      <translation>Acepta un valor que parece un error de unidad, o guarda un ajuste que no es verosímil.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Agregar</translation>
    </message>
    <message>
      <source>Add at least one [[%1]] section.</source>
      <translation>Agregue al menos una sección [[%1]].</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Todos los archivos (*)</translation>
    </message>
    <message>
      <source>Allowed: %1.</source>
      <translation>Se admite: %1.</translation>
    </message>
    <message>
      <source>Also assumed: fish grow as in the table; recruits do not depend on the spawners; one price for all sizes; the last year keeps %1 of the unfished spawners.</source>
      <translation>También se supuso: los peces crecen como en la tabla; los reclutas no dependen de los desovantes; un solo precio para todas las tallas; el último año conserva el %1 de los desovantes sin pesca.</translation>
    </message>
    <message>
      <source>Also assumed: the same effort in every month; the same natural mortality at every length.</source>
      <translation>También se supuso: el mismo esfuerzo en todos los meses; la misma mortalidad natural en todas las tallas.</translation>
    </message>
    <message>
      <source>An axis must end above its start.</source>
      <translation>El fin de un eje debe ser mayor que su inicio.</translation>
    </message>
    <message>
      <source>An empty value</source>
      <translation>Un valor vacío</translation>
    </message>
    <message>
      <source>Anything that a reader of this scenario should know.</source>
      <translation>Todo lo que deba saber quien lea este escenario.</translation>
    </message>
    <message>
      <source>Apply all the same</source>
      <translation>Aplicar de todos modos</translation>
    </message>
    <message>
      <source>Brief…</source>
      <translation>Resumen ejecutivo…</translation>
    </message>
    <message>
      <source>COMMAND --help shows a command's own options.</source>
      <translation>COMANDO --help muestra las opciones propias de un comando.</translation>
    </message>
    <message>
      <source>COMMAND FILE [options]</source>
      <translation>COMANDO ARCHIVO [opciones]</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelling…</source>
      <translation>Cancelando…</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <source>Central 50%</source>
      <translation>50% central</translation>
    </message>
    <message>
      <source>Central 90%</source>
      <translation>90% central</translation>
    </message>
    <message>
      <source>Change a figure</source>
      <translation>Cambiar una figura</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Check a scenario file.</source>
      <translation>Revisa un archivo de escenario.</translation>
    </message>
    <message>
      <source>Check its digits and its unit.</source>
      <translation>Revise sus cifras y su unidad.</translation>
    </message>
    <message>
      <source>Check its unit: %1 is typed here as %2.</source>
      <translation>Revise la unidad: %1 se escribe aquí como %2.</translation>
    </message>
    <message>
      <source>Choices</source>
      <translation>Opciones elegidas</translation>
    </message>
    <message>
      <source>Choose another chart for --chart.</source>
      <translation>Elige otro gráfico para --chart.</translation>
    </message>
    <message>
      <source>Choose another table for --table.</source>
      <translation>Elige otra tabla para --table.</translation>
    </message>
    <message>
      <source>Climate index</source>
      <translation>Índice climático</translation>
    </message>
    <message>
      <source>Climate index (ICEN, ONI)…</source>
      <translation>Índice climático (ICEN, ONI)…</translation>
    </message>
    <message>
      <source>Commands</source>
      <translation>Comandos</translation>
    </message>
    <message>
      <source>Commands:</source>
      <translation>Comandos:</translation>
    </message>
    <message>
      <source>Compare with a &amp;file…</source>
      <translation>Comparar con un &amp;archivo…</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <source>Compute</source>
      <translation>Calcular</translation>
    </message>
    <message>
      <source>Computing the effects…</source>
      <translation>Calculando los efectos…</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <source>Copies of unsaved work, offered back if the program is killed.</source>
      <translation>Copias del trabajo sin guardar, que se ofrecen si el programa se interrumpe.</translation>
    </message>
    <message>
      <source>Copy chart</source>
      <translation>Copiar gráfico</translation>
    </message>
    <message>
      <source>Copy data</source>
      <translation>Copiar datos</translation>
    </message>
    <message>
      <source>Copy table</source>
      <translation>Copiar tabla</translation>
    </message>
    <message>
      <source>Correct it</source>
      <translation>Corregir</translation>
    </message>
    <message>
      <source>Correct the value marked in red first.</source>
      <translation>Corrija primero el valor marcado en rojo.</translation>
    </message>
    <message>
      <source>Cost of landing a tonne</source>
      <translation>Costo de pescar una tonelada</translation>
    </message>
    <message>
      <source>Create</source>
      <translation>Crear</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Moneda</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Datos</translation>
    </message>
    <message>
      <source>Decimal comma (1,5)</source>
      <translation>Coma decimal (1,5)</translation>
    </message>
    <message>
      <source>Decimal point (1.5)</source>
      <translation>Punto decimal (1.5)</translation>
    </message>
    <message>
      <source>Departs from the fit</source>
      <translation>Se aparta del ajuste</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Descripción</translation>
    </message>
    <message>
      <source>Differences…</source>
      <translation>Diferencias…</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <source>Do you mean %1 or %2? Type one of those.</source>
      <translation>¿Quiere decir %1 o %2? Escriba uno de los dos.</translation>
    </message>
    <message>
      <source>Dots per inch of a PNG; 300 without it.</source>
      <translation>Puntos por pulgada de un PNG; 300 si falta.</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplicar</translation>
    </message>
    <message>
      <source>E&amp;nvironment:</source>
      <translation>A&amp;mbiente:</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>E&amp;jemplos</translation>
    </message>
    <message>
      <source>Each line must be a [section] or key = value, with text in quotes and every quote and bracket closed.</source>
      <translation>Cada línea debe ser una [sección] o clave = valor, con el texto entre comillas y todas las comillas y corchetes cerrados.</translation>
    </message>
    <message>
      <source>Each prior against its posterior</source>
      <translation>Cada distribución previa frente a su posterior</translation>
    </message>
    <message>
      <source>End of the %1 axis</source>
      <translation>Fin del eje %1</translation>
    </message>
    <message>
      <source>Entry %1</source>
      <translation>Entrada %1</translation>
    </message>
    <message>
      <source>Environment in view: %1.</source>
      <translation>Ambiente a la vista: %1.</translation>
    </message>
    <message>
      <source>Environments</source>
      <translation>Ambientes</translation>
    </message>
    <message>
      <source>Every length here is in cm, and not in mm or m.</source>
      <translation>Aquí todas las tallas van en cm, no en mm ni en m.</translation>
    </message>
    <message>
      <source>Exit status</source>
      <translation>Estado de salida</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export chart</source>
      <translation>Exportar gráfico</translation>
    </message>
    <message>
      <source>Export chart…</source>
      <translation>Exportar gráfico…</translation>
    </message>
    <message>
      <source>Export or copy this chart. The wheel zooms, dragging pans, and a double click shows all.</source>
      <translation>Exporte o copie este gráfico. Use la rueda para acercar o alejar, arrastre para desplazarlo y haga doble clic para verlo todo.</translation>
    </message>
    <message>
      <source>Export table…</source>
      <translation>Exportar tabla…</translation>
    </message>
    <message>
      <source>Exported figures</source>
      <translation>Figuras exportadas</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <source>Figure's height</source>
      <translation>Alto de la figura</translation>
    </message>
    <message>
      <source>Figure's resolution</source>
      <translation>Resolución de la figura</translation>
    </message>
    <message>
      <source>Figure's width</source>
      <translation>Ancho de la figura</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Archivos</translation>
    </message>
    <message>
      <source>Fish of age 0 each year, under fixed or random recruitment.</source>
      <translation>Peces de edad 0 cada año, con reclutamiento fijo o aleatorio.</translation>
    </message>
    <message>
      <source>Fitted to compiled public figures</source>
      <translation>Ajustado a cifras públicas recopiladas</translation>
    </message>
    <message>
      <source>Fitted to compiled public figures: not an official assessment.</source>
      <translation>Ajustado a cifras públicas recopiladas: no es una evaluación oficial.</translation>
    </message>
    <message>
      <source>Fitted to public figures; not official</source>
      <translation>Ajustado a cifras públicas; no oficial</translation>
    </message>
    <message>
      <source>For these, you would have to point out the columns:</source>
      <translation>Para estas opciones tendría que indicar las columnas:</translation>
    </message>
    <message>
      <source>Found: %1</source>
      <translation>Se encontró: %1</translation>
    </message>
    <message>
      <source>From one year to the next. 0.5 is 50%. They are normal and never negative, so a larger one would raise their mean.</source>
      <translation>De un año al siguiente. 0.5 es 50%. Son normales y nunca negativos, así que un valor mayor elevaría su media.</translation>
    </message>
    <message>
      <source>From the present stock. It rises as the stock falls.</source>
      <translation>Con el stock actual. Sube cuando el stock baja.</translation>
    </message>
    <message>
      <source>Give a whole number of months.</source>
      <translation>Indique un número entero de meses.</translation>
    </message>
    <message>
      <source>Give either %1 or %2, not both.</source>
      <translation>Indique %1 o %2, no ambos.</translation>
    </message>
    <message>
      <source>Give it a title, such as the stock's name. Charts and reports carry it.</source>
      <translation>Póngale un título, como el nombre del stock. Aparecerá en los gráficos y los informes.</translation>
    </message>
    <message>
      <source>Go on without it</source>
      <translation>Continuar sin ello</translation>
    </message>
    <message>
      <source>Go to the field</source>
      <translation>Ir al campo</translation>
    </message>
    <message>
      <source>Go to the other &amp;pane</source>
      <translation>Ir al otro pane&amp;l</translation>
    </message>
    <message>
      <source>Go to “%1”</source>
      <translation>Ir a «%1»</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Guide to &amp;this analysis</source>
      <translation>Guía de &amp;este análisis</translation>
    </message>
    <message>
      <source>Higher is better.</source>
      <translation>Más alto es mejor.</translation>
    </message>
    <message>
      <source>Horizontal axis:</source>
      <translation>Eje horizontal:</translation>
    </message>
    <message>
      <source>If the value is right, add --force.</source>
      <translation>Si el valor es correcto, agregue --force.</translation>
    </message>
    <message>
      <source>If you apply it all the same, a warning stays with the scenario's results and reports.</source>
      <translation>Si lo aplica de todos modos, una advertencia acompañará a los resultados y los informes del escenario.</translation>
    </message>
    <message>
      <source>If you know them</source>
      <translation>Si los conoce</translation>
    </message>
    <message>
      <source>Illustrative parameters</source>
      <translation>Parámetros ilustrativos</translation>
    </message>
    <message>
      <source>Illustrative parameters: not an official assessment.</source>
      <translation>Parámetros ilustrativos: no es una evaluación oficial.</translation>
    </message>
    <message>
      <source>Import a table…</source>
      <translation>Importar una tabla…</translation>
    </message>
    <message>
      <source>Import abundance indices…</source>
      <translation>Importar índices de abundancia…</translation>
    </message>
    <message>
      <source>Import or paste a table with these columns, and a row for each age from 0.</source>
      <translation>Importe o pegue una tabla con estas columnas y una fila por cada edad desde 0.</translation>
    </message>
    <message>
      <source>In &amp;grey</source>
      <translation>En &amp;grises</translation>
    </message>
    <message>
      <source>In brackets, the comparison.</source>
      <translation>Entre paréntesis, la comparación.</translation>
    </message>
    <message>
      <source>In grey</source>
      <translation>En grises</translation>
    </message>
    <message>
      <source>In the units of this file, such as tonnes or shares of 1. Without it, the axis fits the data.</source>
      <translation>En las unidades de este archivo, como toneladas o fracciones de 1. Si falta, el eje se ajusta a los datos.</translation>
    </message>
    <message>
      <source>Inside quotes, write a backslash twice, or use / in paths.</source>
      <translation>Entre comillas, escriba dos veces la barra invertida, o use / en las rutas.</translation>
    </message>
    <message>
      <source>It is a percentage: type 5 for 5%.</source>
      <translation>Es un porcentaje: escriba 5 para 5%.</translation>
    </message>
    <message>
      <source>It is an instantaneous rate per year, and not a percentage.</source>
      <translation>Es una tasa instantánea anual, no un porcentaje.</translation>
    </message>
    <message>
      <source>It is in millions of fish, as in the table.</source>
      <translation>Va en millones de peces, como en la tabla.</translation>
    </message>
    <message>
      <source>It is per tonne: multiply a figure per kg by 1000.</source>
      <translation>Va por tonelada: multiplique por 1000 una cifra por kg.</translation>
    </message>
    <message>
      <source>It looks a million times too small: was it meant in millions of t?</source>
      <translation>Parece un millón de veces demasiado pequeño: ¿estaba en millones de t?</translation>
    </message>
    <message>
      <source>It looks a thousand times too small: was it meant in thousands of t?</source>
      <translation>Parece mil veces demasiado pequeño: ¿estaba en miles de t?</translation>
    </message>
    <message>
      <source>It must differ from the others in its list.</source>
      <translation>Debe ser distinto de los demás de su lista.</translation>
    </message>
    <message>
      <source>It takes the place of the chart's own.</source>
      <translation>Reemplaza al del gráfico.</translation>
    </message>
    <message>
      <source>Its number or, where a chart can show several quantities, the quantity's id.</source>
      <translation>Su número o, si el gráfico puede mostrar varias magnitudes, el identificador de la magnitud.</translation>
    </message>
    <message>
      <source>Keep it</source>
      <translation>Mantener</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation>Conservar la mía</translation>
    </message>
    <message>
      <source>Key in the file</source>
      <translation>Clave en el archivo</translation>
    </message>
    <message>
      <source>Key in the file: %1</source>
      <translation>Clave en el archivo: %1</translation>
    </message>
    <message>
      <source>Label: %1</source>
      <translation>Rótulo: %1</translation>
    </message>
    <message>
      <source>Labels of the years</source>
      <translation>Rótulos de los años</translation>
    </message>
    <message>
      <source>Language, decimal mark, layout and recent files.</source>
      <translation>Idioma, separador decimal, disposición y archivos recientes.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <source>Left out of a figure</source>
      <translation>Omitido en una figura</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Leyenda</translation>
    </message>
    <message>
      <source>Length at 95% maturity</source>
      <translation>Talla al 95% de madurez</translation>
    </message>
    <message>
      <source>Limits of a figure's axes</source>
      <translation>Límites de los ejes de una figura</translation>
    </message>
    <message>
      <source>Lines then differ by their dashes.</source>
      <translation>Las líneas se distinguen entonces por su trazo.</translation>
    </message>
    <message>
      <source>Load that version</source>
      <translation>Cargar esa versión</translation>
    </message>
    <message>
      <source>Load the version on disk</source>
      <translation>Cargar la versión del disco</translation>
    </message>
    <message>
      <source>Lower is better.</source>
      <translation>Más bajo es mejor.</translation>
    </message>
    <message>
      <source>Made from these answers: %1.</source>
      <translation>Creado con estas respuestas: %1.</translation>
    </message>
    <message>
      <source>Mark: %1</source>
      <translation>Marca: %1</translation>
    </message>
    <message>
      <source>Mean recruits</source>
      <translation>Media de reclutas</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Months from the survey to the spawning</source>
      <translation>Meses del crucero al desove</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Name a command.</source>
      <translation>Indique un comando.</translation>
    </message>
    <message>
      <source>Name of the scenario</source>
      <translation>Nombre del escenario</translation>
    </message>
    <message>
      <source>Natural mortality</source>
      <translation>Mortalidad natural</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nuevo</translation>
    </message>
    <message>
      <source>New analysis: a quota from lengths…</source>
      <translation>Nuevo análisis: una cuota a partir de tallas…</translation>
    </message>
    <message>
      <source>New analysis: the stock's sustainable yield…</source>
      <translation>Nuevo análisis: rendimiento sostenible del stock…</translation>
    </message>
    <message>
      <source>No recovery copy can be kept, so save your work. %1</source>
      <translation>No se puede mantener una copia de recuperación; guarde su trabajo. %1</translation>
    </message>
    <message>
      <source>None yet</source>
      <translation>Aún no hay</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <source>Not answered, and so assumed: %1.</source>
      <translation>Sin respuesta, y por tanto supuesto: %1.</translation>
    </message>
    <message>
      <source>Not found: %1</source>
      <translation>No se encontró: %1</translation>
    </message>
    <message>
      <source>Note under the chart</source>
      <translation>Nota al pie del gráfico</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Notes (%1)</source>
      <translation>Notas (%1)</translation>
    </message>
    <message>
      <source>One of title, legend, caption and credit; the name of a rule or another entry; or an id that the window wrote.</source>
      <translation>Uno de title, legend, caption y credit; el nombre de una regla u otra entrada; o un identificador escrito por la ventana.</translation>
    </message>
    <message>
      <source>Only a number that is set can be multiplied, and only by a number.</source>
      <translation>Solo se puede multiplicar un número ya definido, y solo por un número.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>Abriendo…</translation>
    </message>
    <message>
      <source>Opens a scenario file (*.pesca), or the parameters of PESCA 1.1 (*.m), in a window. Without a file it opens the anchoveta example. The Help menu has the user guide.</source>
      <translation>Abre en una ventana un archivo de escenario (*.pesca) o los parámetros de PESCA 1.1 (*.m). Sin archivo, abre el ejemplo de anchoveta. El menú Ayuda tiene la guía de uso.</translation>
    </message>
    <message>
      <source>Option: %1</source>
      <translation>Opción: %1</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <source>Options of every command:</source>
      <translation>Opciones de todos los comandos:</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Desactualizado</translation>
    </message>
    <message>
      <source>Override a key, as in policy.2.catch_t=1e6. It may be repeated.</source>
      <translation>Reemplaza una clave, como en policy.2.catch_t=1e6. Puede repetirse.</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>Documento PDF</translation>
    </message>
    <message>
      <source>PESCA %1

The tradeoff between profit and biomass in Peru's anchoveta fishery, after the model of Costello, Rassweiler and Gaines (2010).

Free software under the GNU GPL, version 3 or later. It comes with no warranty.</source>
      <translation>PESCA %1

El compromiso entre beneficio y biomasa en la pesquería peruana de anchoveta, según el modelo de Costello, Rassweiler y Gaines (2010).

Software libre bajo la GNU GPL, versión 3 o posterior. Se entrega sin garantía.</translation>
    </message>
    <message>
      <source>PESCA scenarios</source>
      <translation>Escenarios de PESCA</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>Imagen PNG</translation>
    </message>
    <message>
      <source>Panel</source>
      <translation>Panel</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <source>Paste a table…</source>
      <translation>Pegar una tabla…</translation>
    </message>
    <message>
      <source>Pin to compare</source>
      <translation>Fijar para comparar</translation>
    </message>
    <message>
      <source>Present fishing mortality</source>
      <translation>Mortalidad por pesca actual</translation>
    </message>
    <message>
      <source>Price at landing</source>
      <translation>Precio en playa</translation>
    </message>
    <message>
      <source>Print one JSON object in place of the tables.</source>
      <translation>Imprime un objeto JSON en lugar de las tablas.</translation>
    </message>
    <message>
      <source>Prior</source>
      <translation>Distribución previa</translation>
    </message>
    <message>
      <source>Provisional</source>
      <translation>Provisional</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <source>Re&amp;port…</source>
      <translation>&amp;Informe…</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Remove %1</source>
      <translation>Quitar %1</translation>
    </message>
    <message>
      <source>Remove a saved table</source>
      <translation>Quitar una tabla guardada</translation>
    </message>
    <message>
      <source>Replace it</source>
      <translation>Reemplazarlo</translation>
    </message>
    <message>
      <source>Replace the curly quotes with straight ones (").</source>
      <translation>Cambie las comillas curvas por comillas rectas (").</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Fila</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Dibujo SVG</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Guardar &amp;como…</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Guardar como</translation>
    </message>
    <message>
      <source>Save elsewhere…</source>
      <translation>Guardar en otro lugar…</translation>
    </message>
    <message>
      <source>Save under another name…</source>
      <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
      <source>Save without it</source>
      <translation>Guardar sin ello</translation>
    </message>
    <message>
      <source>Saved %1.</source>
      <translation>Se guardó %1.</translation>
    </message>
    <message>
      <source>Saved, without what is marked in red.</source>
      <translation>Guardado, sin lo marcado en rojo.</translation>
    </message>
    <message>
      <source>Saved.</source>
      <translation>Guardado.</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Guardando…</translation>
    </message>
    <message>
      <source>Scenarios, tables and PESCA 1.1 parameters</source>
      <translation>Escenarios, tablas y parámetros de PESCA 1.1</translation>
    </message>
    <message>
      <source>Search for a parameter</source>
      <translation>Buscar un parámetro</translation>
    </message>
    <message>
      <source>See %1.</source>
      <translation>Vea %1.</translation>
    </message>
    <message>
      <source>See also</source>
      <translation>Véase también</translation>
    </message>
    <message>
      <source>Select a row, and Take brings it into this scenario.</source>
      <translation>Seleccione una fila, y Tomar la trae a este escenario.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Mostrar todo</translation>
    </message>
    <message>
      <source>Show all %1 rows</source>
      <translation>Mostrar las %1 filas</translation>
    </message>
    <message>
      <source>Show fewer rows</source>
      <translation>Mostrar menos filas</translation>
    </message>
    <message>
      <source>Show the version.</source>
      <translation>Muestra la versión.</translation>
    </message>
    <message>
      <source>Show this help.</source>
      <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
      <source>Shown on charts and reports.</source>
      <translation>Aparece en los gráficos y los informes.</translation>
    </message>
    <message>
      <source>Size:</source>
      <translation>Tamaño:</translation>
    </message>
    <message>
      <source>Some parameters were applied in spite of this warning: %1</source>
      <translation>Algunos parámetros se aplicaron a pesar de esta advertencia: %1</translation>
    </message>
    <message>
      <source>Someone else, or another program, has changed “%1” since you opened it. If you replace it, that version is kept beside it as a copy.</source>
      <translation>Otra persona u otro programa cambió «%1» desde que usted lo abrió. Si lo reemplaza, esa versión se conserva al lado como copia.</translation>
    </message>
    <message>
      <source>Someone else, or another program, has changed “%1”. If you load that version, Undo brings yours back.</source>
      <translation>Otra persona u otro programa cambió «%1». Si carga esa versión, Deshacer le devuelve la suya.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Fuentes</translation>
    </message>
    <message>
      <source>Start each entry with [[%1]], in double brackets.</source>
      <translation>Empiece cada entrada con [[%1]], entre corchetes dobles.</translation>
    </message>
    <message>
      <source>Start of the %1 axis</source>
      <translation>Inicio del eje %1</translation>
    </message>
    <message>
      <source>Start over</source>
      <translation>Restablecer</translation>
    </message>
    <message>
      <source>Still to answer: %1.</source>
      <translation>Falta responder: %1.</translation>
    </message>
    <message>
      <source>Stop comparing</source>
      <translation>Dejar de comparar</translation>
    </message>
    <message>
      <source>Synopsis</source>
      <translation>Sinopsis</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tablas</translation>
    </message>
    <message>
      <source>Take “%1”</source>
      <translation>Tomar «%1»</translation>
    </message>
    <message>
      <source>The chart could not be drawn at this size. Choose a smaller one.</source>
      <translation>No se pudo dibujar el gráfico con este tamaño. Elija uno menor.</translation>
    </message>
    <message>
      <source>The chart's size in centimetres, as in 17x11.</source>
      <translation>El tamaño del gráfico en centímetros, como en 17x11.</translation>
    </message>
    <message>
      <source>The columns, units and marks that were chosen in the preview.</source>
      <translation>Las columnas, unidades y separadores elegidos en la vista previa.</translation>
    </message>
    <message>
      <source>The curve must take cm and give grams, not mm or kg.</source>
      <translation>La curva debe tomar cm y dar gramos, no mm ni kg.</translation>
    </message>
    <message>
      <source>The data and the method that gave them.</source>
      <translation>Los datos y el método con que se obtuvieron.</translation>
    </message>
    <message>
      <source>The figure “%1” is %2 cm tall, so that its labels stay legible. It needs less if it is wider, or has fewer layers.</source>
      <translation>La figura «%1» mide %2 cm de alto, para que sus rótulos se lean. Necesita menos si es más ancha o tiene menos capas.</translation>
    </message>
    <message>
      <source>The file that it came from.</source>
      <translation>El archivo del que proviene.</translation>
    </message>
    <message>
      <source>The file “%1” has been replaced or removed, so this version is only in the window. Save it?</source>
      <translation>El archivo «%1» fue reemplazado o eliminado, así que esta versión solo está en la ventana. ¿Desea guardarla?</translation>
    </message>
    <message>
      <source>The id of the chart, such as frontier.</source>
      <translation>El identificador del gráfico, como frontier.</translation>
    </message>
    <message>
      <source>The inputs that it rests on</source>
      <translation>Datos en los que se basa</translation>
    </message>
    <message>
      <source>The language for this run; by default, the one last chosen in the window, or the system's.</source>
      <translation>El idioma de esta ejecución; por defecto, el último elegido en la ventana o el del sistema.</translation>
    </message>
    <message>
      <source>The language; the system's by default.</source>
      <translation>El idioma; por defecto, el del sistema.</translation>
    </message>
    <message>
      <source>The last entry cannot be removed.</source>
      <translation>No se puede quitar la última entrada.</translation>
    </message>
    <message>
      <source>The length at 95% maturity must be above that at 50%.</source>
      <translation>La talla al 95% de madurez debe ser mayor que la talla al 50%.</translation>
    </message>
    <message>
      <source>The limits set for the axes of the figure “%1” leave out some of its data.</source>
      <translation>Los límites fijados para los ejes de la figura «%1» dejan fuera parte de sus datos.</translation>
    </message>
    <message>
      <source>The line holds a special space or dash, as word processors write. Type it again.</source>
      <translation>La línea tiene un espacio o un guion especial, de los que ponen los procesadores de texto. Escríbala de nuevo.</translation>
    </message>
    <message>
      <source>The median of its prior.</source>
      <translation>La mediana de su distribución previa.</translation>
    </message>
    <message>
      <source>The model is being fitted to the new data. Until then, any figures are provisional.</source>
      <translation>El modelo se está ajustando a los datos nuevos. Mientras tanto, las cifras son provisionales.</translation>
    </message>
    <message>
      <source>The name is empty. Give it one.</source>
      <translation>El nombre está vacío. Escriba uno.</translation>
    </message>
    <message>
      <source>The name “%1” is used twice. Change one of them.</source>
      <translation>El nombre «%1» se usa dos veces. Cambie uno de ellos.</translation>
    </message>
    <message>
      <source>The output could not be written.</source>
      <translation>No se pudo escribir la salida.</translation>
    </message>
    <message>
      <source>The parameters that came from this source.</source>
      <translation>Los parámetros que provienen de esta fuente.</translation>
    </message>
    <message>
      <source>The previous value is still in use.</source>
      <translation>Sigue en uso el valor anterior.</translation>
    </message>
    <message>
      <source>The resolution of a PNG chart; 300 by default.</source>
      <translation>La resolución de un gráfico PNG; por defecto, 300.</translation>
    </message>
    <message>
      <source>The results below are not final for the scenario as it is now.</source>
      <translation>Los resultados de abajo no son los definitivos del escenario actual.</translation>
    </message>
    <message>
      <source>The results rest on a value that seems to be in the wrong unit.</source>
      <translation>Los resultados se basan en un valor que parece estar en otra unidad.</translation>
    </message>
    <message>
      <source>The rows that were read, with tabs between cells and an apostrophe before each text.</source>
      <translation>Las filas leídas, con tabulaciones entre las celdas y un apóstrofo antes de cada texto.</translation>
    </message>
    <message>
      <source>The same seed gives the same random numbers, and so the same results.</source>
      <translation>La misma semilla da los mismos números aleatorios y, por tanto, los mismos resultados.</translation>
    </message>
    <message>
      <source>The scenario remembers this figure, for later exports and for reports.</source>
      <translation>El escenario recuerda esta figura para las próximas exportaciones y los informes.</translation>
    </message>
    <message>
      <source>The scenario was saved as %1.</source>
      <translation>El escenario se guardó como %1.</translation>
    </message>
    <message>
      <source>The sheet that it came from, or the file's name. Without it, the cells are the text of a file.</source>
      <translation>La hoja de la que procede, o el nombre del archivo. Sin ella, las celdas son el texto de un archivo.</translation>
    </message>
    <message>
      <source>The survey's table comes next. For the anchoveta you can instead open the example, and import your survey into it.</source>
      <translation>La tabla del crucero viene después. Para la anchoveta también puede abrir el ejemplo e importar allí su crucero.</translation>
    </message>
    <message>
      <source>The table has too few fish of age 0 to stand for a year's recruits. Give the mean recruits.</source>
      <translation>La tabla tiene muy pocos peces de edad 0 para representar los reclutas de un año. Indique la media de reclutas.</translation>
    </message>
    <message>
      <source>The table needs “%1” for each age. Import, paste or type it.</source>
      <translation>La tabla necesita «%1» para cada edad. Importe, pegue o escriba esa columna.</translation>
    </message>
    <message>
      <source>The value must be %1.</source>
      <translation>El valor debe ser %1.</translation>
    </message>
    <message>
      <source>There are %1 columns, and the limit is %2.</source>
      <translation>Hay %1 columnas, y el límite es %2.</translation>
    </message>
    <message>
      <source>There are %1 rows, and the limit is %2.</source>
      <translation>Hay %1 filas, y el límite es %2.</translation>
    </message>
    <message>
      <source>There are %1 values for %2 years. Give one for each year, with nan for a gap.</source>
      <translation>Hay %1 valores para %2 años. Dé uno por año, con nan donde falte el dato.</translation>
    </message>
    <message>
      <source>There are no results yet.</source>
      <translation>Aún no hay resultados.</translation>
    </message>
    <message>
      <source>There is no command “%1”. The nearest is %2; --help lists them all.</source>
      <translation>No existe el comando «%1». El más parecido es %2; --help los muestra todos.</translation>
    </message>
    <message>
      <source>There is no option %1 here. The nearest is %2; --help lists them all.</source>
      <translation>Aquí no existe la opción %1. La más parecida es %2; --help las muestra todas.</translation>
    </message>
    <message>
      <source>There is not enough memory. Close other programs or use fewer replicates.</source>
      <translation>No hay memoria suficiente. Cierre otros programas o use menos réplicas.</translation>
    </message>
    <message>
      <source>These values came from an example of another stock: %1.</source>
      <translation>Estos valores vienen de un ejemplo de otro stock: %1.</translation>
    </message>
    <message>
      <source>This file has format %1, from a newer PESCA; this one reads up to format %2. Install the newer version.</source>
      <translation>Este archivo tiene el formato %1, de una versión más reciente de PESCA; esta lee hasta el formato %2. Instale la nueva versión.</translation>
    </message>
    <message>
      <source>This has not been entered yet.</source>
      <translation>Esto aún no se ha ingresado.</translation>
    </message>
    <message>
      <source>This key is missing. Add it, with %1.</source>
      <translation>Falta esta clave. Agréguela, con %1.</translation>
    </message>
    <message>
      <source>This key is unknown. The nearest known one is %1.</source>
      <translation>Esta clave es desconocida. La más parecida es %1.</translation>
    </message>
    <message>
      <source>This key or section appears twice. Keep one of them.</source>
      <translation>Esta clave o sección aparece dos veces. Conserve una sola.</translation>
    </message>
    <message>
      <source>This must be a section that starts with [%1].</source>
      <translation>Esto debe ser una sección que empiece con [%1].</translation>
    </message>
    <message>
      <source>This run would need %1 GB of memory, and the limit is 4 GB. Use fewer replicates or a shorter simulation.</source>
      <translation>Este cálculo necesitaría %1 GB de memoria, y el límite es 4 GB. Use menos réplicas o una simulación más corta.</translation>
    </message>
    <message>
      <source>This scenario has no parameter %1.</source>
      <translation>Este escenario no tiene el parámetro %1.</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Too few columns were recognised</source>
      <translation>Se reconocieron muy pocas columnas</translation>
    </message>
    <message>
      <source>US$/t per million t</source>
      <translation>US$/t por millón de t</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <source>Unexpected failure: %1</source>
      <translation>Falla inesperada: %1</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Unnamed</source>
      <translation>Sin nombre</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <source>Usage: pesca %1</source>
      <translation>Uso: pesca %1</translation>
    </message>
    <message>
      <source>Usage: pesca-cli %1 [options]</source>
      <translation>Uso: pesca-cli %1 [opciones]</translation>
    </message>
    <message>
      <source>Use --%1 or --%2, and not both.</source>
      <translation>Use --%1 o --%2, pero no ambos.</translation>
    </message>
    <message>
      <source>Use N threads; every core by default.</source>
      <translation>Usa N hilos; por defecto, todos los núcleos.</translation>
    </message>
    <message>
      <source>Use a saved table</source>
      <translation>Usar una tabla guardada</translation>
    </message>
    <message>
      <source>Use a table</source>
      <translation>Usar una tabla</translation>
    </message>
    <message>
      <source>Use only this environment.</source>
      <translation>Usa solo este ambiente.</translation>
    </message>
    <message>
      <source>User &amp;guide</source>
      <translation>&amp;Guía de uso</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Variability of recruits (CV)</source>
      <translation>Variabilidad de los reclutas (CV)</translation>
    </message>
    <message>
      <source>Vertical axis:</source>
      <translation>Eje vertical:</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Advertencia</translation>
    </message>
    <message>
      <source>Warning: %1</source>
      <translation>Advertencia: %1</translation>
    </message>
    <message>
      <source>Was a figure in t typed where millions of t are asked for?</source>
      <translation>¿Se escribió una cifra en t donde se piden millones de t?</translation>
    </message>
    <message>
      <source>Was a figure in thousands of t typed where millions are asked for, or one in kg where t are?</source>
      <translation>¿Se escribió una cifra en miles de t donde se piden millones, o una en kg donde se piden t?</translation>
    </message>
    <message>
      <source>What do you want to do with “%1”?</source>
      <translation>¿Qué quiere hacer con «%1»?</translation>
    </message>
    <message>
      <source>What do you want to find out?</source>
      <translation>¿Qué quiere averiguar?</translation>
    </message>
    <message>
      <source>What the fleet is paid for a tonne.</source>
      <translation>Lo que recibe la flota por una tonelada.</translation>
    </message>
    <message>
      <source>What you know of the stock</source>
      <translation>Lo que sabe del stock</translation>
    </message>
    <message>
      <source>What you leave empty is assumed as shown in grey, and the scenario's notes say so.</source>
      <translation>Lo que deje vacío se supone como aparece en gris, y las notas del escenario lo dicen.</translation>
    </message>
    <message>
      <source>What you typed here is not in the scenario yet, and would be left out:</source>
      <translation>Lo que escribió aquí aún no está en el escenario, y quedaría fuera:</translation>
    </message>
    <message>
      <source>Where a posterior lies on its prior, the data say little of that parameter. Each curve is the density of the logarithm.</source>
      <translation>Donde una posterior coincide con su previa, los datos dicen poco de ese parámetro. Cada curva es la densidad del logaritmo.</translation>
    </message>
    <message>
      <source>Whether the fits offer this table as a climate index.</source>
      <translation>Si los ajustes ofrecen la tabla como índice climático.</translation>
    </message>
    <message>
      <source>While this is on, results and exports say so, and that they are no official assessment.</source>
      <translation>Mientras esté marcado, los resultados y lo exportado lo indican, y aclaran que no son una evaluación oficial.</translation>
    </message>
    <message>
      <source>While this is on, results and exports say that they rest on illustrative parameters.</source>
      <translation>Mientras esté marcado, los resultados y lo exportado indican que se basan en parámetros ilustrativos.</translation>
    </message>
    <message>
      <source>Why these parameters were not plausible. Every result repeats it, until they are fitted again or changed, or it is deleted.</source>
      <translation>Por qué estos parámetros no eran verosímiles. Cada resultado lo repite, hasta que se ajusten de nuevo o se cambien, o se borre el texto.</translation>
    </message>
    <message>
      <source>With 0.1 the prior spans about 20% each way, and with 1 a factor of five.</source>
      <translation>Con 0.1, la distribución abarca cerca de un 20% hacia cada lado, y con 1, un factor de cinco.</translation>
    </message>
    <message>
      <source>With an example</source>
      <translation>Con un ejemplo</translation>
    </message>
    <message>
      <source>With my data</source>
      <translation>Con mis datos</translation>
    </message>
    <message>
      <source>With the cost of a tonne, it gives the cost of effort.</source>
      <translation>Con el costo de una tonelada, da el costo del esfuerzo.</translation>
    </message>
    <message>
      <source>Without it, 17 cm.</source>
      <translation>Si falta, 17 cm.</translation>
    </message>
    <message>
      <source>Write numbers with a decimal comma, except in JSON.</source>
      <translation>Escribe los números con coma decimal, salvo en JSON.</translation>
    </message>
    <message>
      <source>Write numbers with a decimal point and no thousands separator, as in 0.25 or 1200000.</source>
      <translation>Escriba los números con punto decimal y sin separador de miles, como en 0.25 o 1200000.</translation>
    </message>
    <message>
      <source>Write the first chart.</source>
      <translation>Escribe el primer gráfico.</translation>
    </message>
    <message>
      <source>Write the first table as CSV, or all of them as a workbook.</source>
      <translation>Escribe la primera tabla como CSV, o todas como libro de Excel.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <source>Your own quota</source>
      <translation>Su propia cuota</translation>
    </message>
    <message>
      <source>Your work is still open in the window.</source>
      <translation>Su trabajo sigue abierto en la ventana.</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <source>[FILE] [--lang es|en]</source>
      <translation>[ARCHIVO] [--lang es|en]</translation>
    </message>
    <message>
      <source>a list of %1 numbers %2</source>
      <translation>una lista de %1 números %2</translation>
    </message>
    <message>
      <source>a list of at most %1 names in quotes</source>
      <translation>una lista de hasta %1 nombres entre comillas</translation>
    </message>
    <message>
      <source>a list of numbers %1</source>
      <translation>una lista de números %1</translation>
    </message>
    <message>
      <source>a list with any of: %1</source>
      <translation>una lista con cualquiera de: %1</translation>
    </message>
    <message>
      <source>a number %1</source>
      <translation>un número %1</translation>
    </message>
    <message>
      <source>a whole number %1</source>
      <translation>un número entero %1</translation>
    </message>
    <message>
      <source>above %1</source>
      <translation>mayor que %1</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>y %1 más</translation>
    </message>
    <message>
      <source>before: %1</source>
      <translation>antes: %1</translation>
    </message>
    <message>
      <source>below %1</source>
      <translation>menor que %1</translation>
    </message>
    <message>
      <source>billions of fish</source>
      <translation>miles de millones de peces</translation>
    </message>
    <message>
      <source>fish</source>
      <translation>peces</translation>
    </message>
    <message>
      <source>fishery analyses from the command line</source>
      <translation>análisis pesqueros desde la línea de comandos</translation>
    </message>
    <message>
      <source>fraction (0–1)</source>
      <translation>fracción (0–1)</translation>
    </message>
    <message>
      <source>from %1 to %2</source>
      <translation>de %1 a %2</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>su carpeta no existe</translation>
    </message>
    <message>
      <source>its folder does not exist. Create it, or choose another.</source>
      <translation>su carpeta no existe. Créela o elija otra.</translation>
    </message>
    <message>
      <source>maturity's L50</source>
      <translation>L50 de madurez</translation>
    </message>
    <message>
      <source>million US$</source>
      <translation>millones de US$</translation>
    </message>
    <message>
      <source>million US$ per season</source>
      <translation>millones de US$ por temporada</translation>
    </message>
    <message>
      <source>million t</source>
      <translation>millones de t</translation>
    </message>
    <message>
      <source>million t per season</source>
      <translation>millones de t por temporada</translation>
    </message>
    <message>
      <source>millions</source>
      <translation>millones</translation>
    </message>
    <message>
      <source>millions of fish</source>
      <translation>millones de peces</translation>
    </message>
    <message>
      <source>months</source>
      <translation>meses</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>not above %1</source>
      <translation>no mayor que %1</translation>
    </message>
    <message>
      <source>not below %1</source>
      <translation>no menor que %1</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>sin definir</translation>
    </message>
    <message>
      <source>one of: %1</source>
      <translation>uno de: %1</translation>
    </message>
    <message>
      <source>other file: %1</source>
      <translation>otro archivo: %1</translation>
    </message>
    <message>
      <source>over %1</source>
      <translation>más de %1</translation>
    </message>
    <message>
      <source>per million t</source>
      <translation>por millón de t</translation>
    </message>
    <message>
      <source>per year</source>
      <translation>por año</translation>
    </message>
    <message>
      <source>range: %1</source>
      <translation>rango: %1</translation>
    </message>
    <message>
      <source>required</source>
      <translation>obligatorio</translation>
    </message>
    <message>
      <source>rows of equal length with numbers %1</source>
      <translation>filas de igual longitud con números %1</translation>
    </message>
    <message>
      <source>seasons</source>
      <translation>temporadas</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>un texto entre comillas</translation>
    </message>
    <message>
      <source>the disk may be full, or the file open in another program</source>
      <translation>el disco puede estar lleno, o el archivo abierto en otro programa</translation>
    </message>
    <message>
      <source>the file or its folder is read-only</source>
      <translation>el archivo o su carpeta son de solo lectura</translation>
    </message>
    <message>
      <source>the name must end in .%1.</source>
      <translation>el nombre debe terminar en .%1.</translation>
    </message>
    <message>
      <source>this is a folder. Choose another name.</source>
      <translation>es una carpeta. Elija otro nombre.</translation>
    </message>
    <message>
      <source>this would overwrite an input, or another output. Choose another name.</source>
      <translation>esto reemplazaría un archivo de entrada u otra salida. Elija otro nombre.</translation>
    </message>
    <message>
      <source>those of age 0</source>
      <translation>los de edad 0</translation>
    </message>
    <message>
      <source>thousand t</source>
      <translation>mil t</translation>
    </message>
    <message>
      <source>thousands of fish</source>
      <translation>miles de peces</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true o false</translation>
    </message>
    <message>
      <source>under %1</source>
      <translation>menos de %1</translation>
    </message>
    <message>
      <source>undetermined</source>
      <translation>indeterminado</translation>
    </message>
    <message>
      <source>weigh a fishery's profit against its biomass</source>
      <translation>compara el beneficio de una pesquería con su biomasa</translation>
    </message>
    <message>
      <source>years</source>
      <translation>años</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>«%1»</translation>
    </message>
    <message>
      <source>“%1” has unsaved changes. Save them?</source>
      <translation>«%1» tiene cambios sin guardar. ¿Desea guardarlos?</translation>
    </message>
    <message>
      <source>“%1” is not a clear number. Put a semicolon between numbers, and no thousands separator.</source>
      <translation>«%1» es un número ambiguo. Ponga punto y coma entre los números, sin separador de miles.</translation>
    </message>
    <message>
      <source>“%1” is not a number.</source>
      <translation>«%1» no es un número.</translation>
    </message>
    <message>
      <source>“%1” is used by: %2. Remove that too?</source>
      <translation>«%1» se usa en: %2. ¿Desea quitar eso también?</translation>
    </message>
    <message>
      <source>“%1” now holds another kind of analysis. Save your work under another name, and then open it.</source>
      <translation>«%1» contiene ahora otro tipo de análisis. Guarde su trabajo con otro nombre y luego ábralo.</translation>
    </message>
  </context>
</TS>
