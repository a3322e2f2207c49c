<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 (rows: %2; columns: %3)</source>
      <translation>%1 (filas: %2; columnas: %3)</translation>
    </message>
    <message>
      <source>%1 by season</source>
      <translation>%1 por temporada</translation>
    </message>
    <message>
      <source>%1 has more than the limit of %2 blocks. Save the one that you need by itself.</source>
      <translation>%1 supera el límite de %2 bloques. Guarde por separado el que necesita.</translation>
    </message>
    <message>
      <source>%1 has no sheet “%2”. It has: %3.</source>
      <translation>%1 no tiene la hoja «%2». Tiene: %3.</translation>
    </message>
    <message>
      <source>%1 is a text file, and has no sheets.</source>
      <translation>%1 es un archivo de texto y no tiene hojas.</translation>
    </message>
    <message>
      <source>%1 is left out, since the table covers only part of it.</source>
      <translation>Se omite %1, porque la tabla solo cubre una parte de ese periodo.</translation>
    </message>
    <message>
      <source>%1 lacks some of the months or seasons that the others have, so its sum of “%2” is unknown. Add their rows, with 0 for a closure.</source>
      <translation>A %1 le faltan meses o temporadas que los demás sí tienen, así que se desconoce su suma de «%2». Agregue esas filas, con 0 si hubo veda.</translation>
    </message>
    <message>
      <source>%1 seasons, from %2 to %3, with a CV of %4</source>
      <translation>%1 temporadas, de %2 a %3, con un CV de %4</translation>
    </message>
    <message>
      <source>%1. Correct it.</source>
      <translation>%1. Corrija la celda.</translation>
    </message>
    <message>
      <source>%1: index %2, Q %3</source>
      <translation>%1: índice %2, Q %3</translation>
    </message>
    <message>
      <source>%1: the table has more than the limit of %2 cells.</source>
      <translation>%1: la tabla supera el límite de %2 celdas.</translation>
    </message>
    <message>
      <source>%1: the table has more than the limit of %2 rows.</source>
      <translation>%1: la tabla supera el límite de %2 filas.</translation>
    </message>
    <message>
      <source>%1: the text is larger than the limit of 64 MB.</source>
      <translation>%1: el texto supera el límite de 64 MB.</translation>
    </message>
    <message>
      <source>%1: the workbook has more than the limit of %2 sheets.</source>
      <translation>%1: el libro supera el límite de %2 hojas.</translation>
    </message>
    <message>
      <source>%1: the workbook is damaged or incomplete. Open it in Excel and save it again.</source>
      <translation>%1: el libro está dañado o incompleto. Ábralo en Excel y vuelva a guardarlo.</translation>
    </message>
    <message>
      <source>%1: this file has a password, or is not a workbook. Save the table as .xlsx without a password, or as CSV.</source>
      <translation>%1: este archivo tiene contraseña, o no es un libro de cálculo. Guarde la tabla como .xlsx sin contraseña, o como CSV.</translation>
    </message>
    <message>
      <source>%1: this is a web page or a document. Copy its table and paste it, or save it as plain text, CSV or .xlsx.</source>
      <translation>%1: es una página web o un documento. Copie su tabla y péguela, o guárdela como texto simple, CSV o .xlsx.</translation>
    </message>
    <message>
      <source>%1: this is not an Excel workbook. Save the table as .xlsx or CSV.</source>
      <translation>%1: no es un libro de Excel. Guarde la tabla como .xlsx o CSV.</translation>
    </message>
    <message>
      <source>%1: unpacked, the sheets are larger than the limit of 256 MB. Save the sheet that you need by itself.</source>
      <translation>%1: descomprimidas, las hojas superan el límite de 256 MB. Guarde por separado la hoja que necesita.</translation>
    </message>
    <message>
      <source>%1: unpacked, the workbook is larger than the limit of 64 MB. Save the sheet that you need by itself.</source>
      <translation>%1: descomprimido, el libro supera el límite de 64 MB. Guarde por separado la hoja que necesita.</translation>
    </message>
    <message>
      <source>(all)</source>
      <translation>(todas)</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(ninguna)</translation>
    </message>
    <message>
      <source>--%1 %2: write KEY=VALUE, as in --%1 %3.</source>
      <translation>--%1 %2: escriba CLAVE=VALOR, como en --%1 %3.</translation>
    </message>
    <message>
      <source>--%1: “%2” is given twice.</source>
      <translation>--%1: «%2» se indicó dos veces.</translation>
    </message>
    <message>
      <source>--scenario and --output go together: the scenario to read, and the one to save.</source>
      <translation>--scenario y --output van juntas: el escenario que se lee y el que se guarda.</translation>
    </message>
    <message>
      <source>A history keeps the real El Niño events. A replay gives every replicate the same climate.</source>
      <translation>Una historia conserva los eventos El Niño reales. Si se repite en orden, todas las réplicas tienen el mismo clima.</translation>
    </message>
    <message>
      <source>A new name adds an environment. The name of an existing one replaces it.</source>
      <translation>Un nombre nuevo agrega un ambiente. El nombre de uno existente lo reemplaza.</translation>
    </message>
    <message>
      <source>A row of “%1” is missing, so the total of %2 is unknown. Add it, with 0 if there was no catch.</source>
      <translation>Falta una fila de «%1», así que se desconoce el total de %2. Agréguela, con 0 si no hubo captura.</translation>
    </message>
    <message>
      <source>A workbook has its own cells, so the choice of separator has no effect.</source>
      <translation>Un libro tiene sus propias celdas, así que elegir un separador no tiene efecto.</translation>
    </message>
    <message>
      <source>Abundance indices</source>
      <translation>Índices de abundancia</translation>
    </message>
    <message>
      <source>Add the environment to this scenario; --environment names it.</source>
      <translation>Agrega el ambiente a este escenario; --environment le da nombre.</translation>
    </message>
    <message>
      <source>Add: different areas</source>
      <translation>Sumar: áreas distintas</translation>
    </message>
    <message>
      <source>Also use it in place of ICEN, for episodes and new environments</source>
      <translation>Usarlo también en lugar del ICEN, para episodios y ambientes nuevos</translation>
    </message>
    <message>
      <source>Anomalies</source>
      <translation>Anomalías</translation>
    </message>
    <message>
      <source>Another stock</source>
      <translation>Otro stock</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply replaces the environment “%1”.</source>
      <translation>Al aplicar se reemplaza el ambiente «%1».</translation>
    </message>
    <message>
      <source>As --%1, for the table of --%2.</source>
      <translation>Como --%1, para la tabla de --%2.</translation>
    </message>
    <message>
      <source>As in the Southern Oscillation Index. Its sign is reversed.</source>
      <translation>Como en el Índice de Oscilación del Sur. Se invierte su signo.</translation>
    </message>
    <message>
      <source>At least two seasons are needed, each with four months of data or more. The file runs from %1 to %2.</source>
      <translation>Se necesitan al menos dos temporadas, cada una con cuatro meses de datos o más. El archivo va de %1 a %2.</translation>
    </message>
    <message>
      <source>Average: repeats</source>
      <translation>Promediar: repeticiones</translation>
    </message>
    <message>
      <source>Bars</source>
      <translation>Barras</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Periodo base</translation>
    </message>
    <message>
      <source>Between the cells: comma, semicolon, tab, bar or spaces.</source>
      <translation>El separador de celdas: comma, semicolon, tab, bar o spaces.</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Bloque</translation>
    </message>
    <message>
      <source>CPUE</source>
      <translation>CPUE</translation>
    </message>
    <message>
      <source>Cells copied with their headers replace the table. Others go in from the selected cell on.</source>
      <translation>Las celdas copiadas con sus encabezados reemplazan la tabla. Las demás se pegan a partir de la celda seleccionada.</translation>
    </message>
    <message>
      <source>Choose one of the scenario's tables…</source>
      <translation>Elija una de las tablas del escenario…</translation>
    </message>
    <message>
      <source>Clear the cells</source>
      <translation>Borrar las celdas</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Cold</source>
      <translation>Frío</translation>
    </message>
    <message>
      <source>Column %1 has: %2.</source>
      <translation>La columna %1 tiene: %2.</translation>
    </message>
    <message>
      <source>Column %1 is not in US$. Give the exchange rate: how many of its currency make one US dollar.</source>
      <translation>La columna %1 no está en US$. Indique el tipo de cambio: cuántas unidades de su moneda hacen un dólar.</translation>
    </message>
    <message>
      <source>Column %1 is read as “%2”.</source>
      <translation>La columna %1 se lee como «%2».</translation>
    </message>
    <message>
      <source>Column %1 is shown in thousands or millions, and its header does not say so. Choose the unit that it is shown in.</source>
      <translation>La columna %1 se muestra en miles o millones, y su encabezado no lo dice. Elija la unidad en que se muestra.</translation>
    </message>
    <message>
      <source>Column %1 labels the rows, and is not read.</source>
      <translation>La columna %1 rotula las filas y no se lee.</translation>
    </message>
    <message>
      <source>Column %1 names no currency, and the table has exchange rates. Write S/ or US$ in its header, or give a rate of 1 for US$.</source>
      <translation>La columna %1 no indica su moneda, y la tabla tiene tipos de cambio. Escriba S/ o US$ en su encabezado, o indique un tipo de cambio de 1 si está en US$.</translation>
    </message>
    <message>
      <source>Column %1 stands among the periods, and is none. Correct its header.</source>
      <translation>La columna %1 está entre los periodos, pero no es un periodo. Corrija su encabezado.</translation>
    </message>
    <message>
      <source>Column %1 states no unit, and a note says “%2”. Choose its unit.</source>
      <translation>La columna %1 no indica su unidad, y una nota dice «%2». Elija la unidad.</translation>
    </message>
    <message>
      <source>Column %1 states no unit, and is read in %2.</source>
      <translation>La columna %1 no indica su unidad y se lee en %2.</translation>
    </message>
    <message>
      <source>Columns recognised: %1.</source>
      <translation>Columnas reconocidas: %1.</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <translation>Coma: 1.234,5</translation>
    </message>
    <message>
      <source>Commas</source>
      <translation>Comas</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Data: %1</source>
      <translation>Datos: %1</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Fechas</translation>
    </message>
    <message>
      <source>Day first: 31/01/97</source>
      <translation>Primero el día: 31/01/97</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <source>Decimal years: 1997.5</source>
      <translation>Años decimales: 1997.5</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Discard these changes</source>
      <translation>Descartar estos cambios</translation>
    </message>
    <message>
      <source>Do not reverse an index that is recognised as the SOI.</source>
      <translation>No invierte un índice que se reconoce como el IOS.</translation>
    </message>
    <message>
      <source>Each index must be a measure of its own. Choose “(none)” for a total beside its parts, or for anything that is no index.</source>
      <translation>Cada índice debe ser una medida independiente. Elija «(ninguna)» para un total junto a sus partes, o para lo que no sea un índice.</translation>
    </message>
    <message>
      <source>Each line may be two numbers, or one with a decimal comma. Choose the decimal mark.</source>
      <translation>Cada línea puede ser dos números, o uno con coma decimal. Elija el separador decimal.</translation>
    </message>
    <message>
      <source>Enlarge…</source>
      <translation>Ampliar…</translation>
    </message>
    <message>
      <source>Exchange rate</source>
      <translation>Tipo de cambio</translation>
    </message>
    <message>
      <source>Exchange rate, to one US dollar</source>
      <translation>Tipo de cambio, por dólar</translation>
    </message>
    <message>
      <source>Fewer than ten years say little about how often El Niño comes.</source>
      <translation>Menos de diez años dicen poco sobre la frecuencia de El Niño.</translation>
    </message>
    <message>
      <source>Fishing mortality</source>
      <translation>Mortalidad por pesca</translation>
    </message>
    <message>
      <source>For prices in another currency: how many make one US dollar.</source>
      <translation>Para precios en otra moneda: cuántas unidades hacen un dólar estadounidense.</translation>
    </message>
    <message>
      <source>Hidden columns are not read: %1.</source>
      <translation>Las columnas ocultas no se leen: %1.</translation>
    </message>
    <message>
      <source>History, replayed in order</source>
      <translation>Historia, repetida en orden</translation>
    </message>
    <message>
      <source>History, resampled in blocks</source>
      <translation>Historia, remuestreada en bloques</translation>
    </message>
    <message>
      <source>How to read ambiguous times: %1.</source>
      <translation>Cómo leer las fechas ambiguas: %1.</translation>
    </message>
    <message>
      <source>Import from a file…</source>
      <translation>Importar de un archivo…</translation>
    </message>
    <message>
      <source>Imported from %1 (rows: %2).</source>
      <translation>Importado de %1 (filas: %2).</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>Importar…</translation>
    </message>
    <message>
      <source>In column %1, %2 is read as a missing value.</source>
      <translation>En la columna %1, %2 se lee como dato faltante.</translation>
    </message>
    <message>
      <source>In this index warm is low. Open it with Data &gt; Climate index, which reverses its sign.</source>
      <translation>En este índice lo cálido es bajo. Ábralo con Datos &gt; Índice climático, que invierte su signo.</translation>
    </message>
    <message>
      <source>Index</source>
      <translation>Índice</translation>
    </message>
    <message>
      <source>Insert a row</source>
      <translation>Insertar fila</translation>
    </message>
    <message>
      <source>Insert a row above</source>
      <translation>Insertar una fila arriba</translation>
    </message>
    <message>
      <source>Is this table of the same stock as “%1”?

For the same stock, only the table changes. For another, a new scenario starts from the table, with nothing of this one.</source>
      <translation>¿Esta tabla es del mismo stock que «%1»?

Si es el mismo, solo cambia la tabla. Si es otro, empieza un escenario nuevo a partir de la tabla, sin nada de este.</translation>
    </message>
    <message>
      <source>Keep as columns</source>
      <translation>Dejar como columnas</translation>
    </message>
    <message>
      <source>Keep each row</source>
      <translation>Conservar cada fila</translation>
    </message>
    <message>
      <source>LABEL</source>
      <translation>ETIQUETA</translation>
    </message>
    <message>
      <source>Line %1 cannot be used: %2. Correct it or remove it.</source>
      <translation>No se puede usar la línea %1: %2. Corríjala o elimínela.</translation>
    </message>
    <message>
      <source>Line %1 is left out: %2.</source>
      <translation>Se omite la línea %1: %2.</translation>
    </message>
    <message>
      <source>Line %1 seems to be the sum of others of its period. Leave such rows out.</source>
      <translation>La línea %1 parece ser la suma de otras de su periodo. Omita esas filas.</translation>
    </message>
    <message>
      <source>Line %1, column %2: the cell is missing or not a number. Every cell of this table needs one.</source>
      <translation>Línea %1, columna %2: la celda está vacía o no es un número. Esta tabla necesita uno en cada celda.</translation>
    </message>
    <message>
      <source>Line %1: the formulas were never calculated. Open the file in a spreadsheet and save it.</source>
      <translation>Línea %1: las fórmulas nunca se calcularon. Abra el archivo en una hoja de cálculo y guárdelo.</translation>
    </message>
    <message>
      <source>Line %1: the total of “%2” is not the sum of its parts. Correct it, or choose the total or the parts.</source>
      <translation>Línea %1: el total de «%2» no es la suma de sus partes. Corríjalo, o elija el total o las partes.</translation>
    </message>
    <message>
      <source>Line %1: “%2” is %3 with a decimal point, and %4 with a decimal comma. Choose the decimal mark.</source>
      <translation>Línea %1: «%2» es %3 con punto decimal y %4 con coma decimal. Elija el separador decimal.</translation>
    </message>
    <message>
      <source>Lines %1 and %2 give different values for the same time. Remove one, or choose the column of the month or season.</source>
      <translation>Las líneas %1 y %2 dan valores distintos para la misma fecha. Elimine una, o elija la columna del mes o de la temporada.</translation>
    </message>
    <message>
      <source>Lines %1 and %2 give the same catch beside two cruises. Write it once, or give each its season or zone in a column.</source>
      <translation>Las líneas %1 y %2 dan la misma captura junto a dos cruceros. Escríbala una sola vez, o indique la temporada o la zona de cada una en una columna.</translation>
    </message>
    <message>
      <source>Lines %1 and %2 give two catches for the same time. Keep one, or say how to combine them.</source>
      <translation>Las líneas %1 y %2 dan dos capturas para el mismo periodo. Deje una, o indique cómo combinarlas.</translation>
    </message>
    <message>
      <source>Lines %1 are left out. In each case, %2.</source>
      <translation>Se omiten las líneas %1. En cada caso, %2.</translation>
    </message>
    <message>
      <source>Month first: 01/31/97</source>
      <translation>Primero el mes: 01/31/97</translation>
    </message>
    <message>
      <source>Months under a year such as 2019/20 may be of either year. Give each its calendar year.</source>
      <translation>Los meses de un año como 2019/20 pueden ser de cualquiera de los dos. Indique el año calendario de cada uno.</translation>
    </message>
    <message>
      <source>NAME</source>
      <translation>NOMBRE</translation>
    </message>
    <message>
      <source>Name of the environment</source>
      <translation>Nombre del ambiente</translation>
    </message>
    <message>
      <source>No column of values was recognised. Choose at least one.</source>
      <translation>No se reconoció ninguna columna de valores. Elija al menos una.</translation>
    </message>
    <message>
      <source>No column was recognised as %1, and these columns of numbers are not used: %2.</source>
      <translation>Ninguna columna se reconoció como %1, y estas columnas de números no se usan: %2.</translation>
    </message>
    <message>
      <source>No column was recognised as “%1”. Choose one of: %2.</source>
      <translation>No se reconoció ninguna columna como «%1». Elija una de estas: %2.</translation>
    </message>
    <message>
      <source>No column “%1” is asked for here. These are: %2.</source>
      <translation>Aquí no se pide la columna «%1». Se piden estas: %2.</translation>
    </message>
    <message>
      <source>No header was recognised. An analysis takes --column KEY=HEADER.</source>
      <translation>No se reconoció ningún encabezado. Los análisis admiten --column CLAVE=ENCABEZADO.</translation>
    </message>
    <message>
      <source>No row can be used. The first, in line %1, is left out because %2.</source>
      <translation>No se puede usar ninguna fila. La primera, en la línea %1, se omite porque %2.</translation>
    </message>
    <message>
      <source>No row has “%1”.</source>
      <translation>Ninguna fila tiene «%1».</translation>
    </message>
    <message>
      <source>Not in the file, and emptied if the years change: %1.</source>
      <translation>No están en el archivo, y se vacían si cambian los años: %1.</translation>
    </message>
    <message>
      <source>Not in the file, so the present values stay: %1.</source>
      <translation>No están en el archivo, así que conservan sus valores actuales: %1.</translation>
    </message>
    <message>
      <source>One of several tables in a file or sheet, by number or title.</source>
      <translation>Una de varias tablas de un archivo u hoja, por número o título.</translation>
    </message>
    <message>
      <source>One value holds for every row. To change it in all, type it in one cell and choose “Use in every row” from the right-click menu.</source>
      <translation>Un solo valor rige para todas las filas. Para cambiarlo en todas, escríbalo en una celda y elija «Usar en todas las filas» con el botón derecho.</translation>
    </message>
    <message>
      <source>Only some cells of column %1 are shown in thousands or millions. Give them all one number format.</source>
      <translation>Solo algunas celdas de la columna %1 se muestran en miles o millones. Deles a todas el mismo formato de número.</translation>
    </message>
    <message>
      <source>Open ICEN (IGP), ONI or sstoi.indices (NOAA), or a table of years by months, as published. Any table of an index by month or season will also do.</source>
      <translation>Abra el ICEN (IGP), el ONI o sstoi.indices (NOAA), o una tabla de años por meses, tal como se publican. También sirve cualquier tabla de un índice por mes o por temporada.</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>Abrir archivo…</translation>
    </message>
    <message>
      <source>Open a text file or a workbook, or paste cells with their headers.</source>
      <translation>Abra un archivo de texto o un libro de cálculo, o pegue celdas con sus encabezados.</translation>
    </message>
    <message>
      <source>Paste cells</source>
      <translation>Pegar celdas</translation>
    </message>
    <message>
      <source>Pasted cells</source>
      <translation>Celdas pegadas</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <source>Periods across the top</source>
      <translation>Periodos en el encabezado</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <translation>Punto: 1,234.5</translation>
    </message>
    <message>
      <source>Q (high is bad)</source>
      <translation>Q (alto es malo)</translation>
    </message>
    <message>
      <source>Q of the coldest season</source>
      <translation>Q de la temporada más fría</translation>
    </message>
    <message>
      <source>Q of the warmest season</source>
      <translation>Q de la temporada más cálida</translation>
    </message>
    <message>
      <source>Random (lognormal), with its autocorrelation</source>
      <translation>Aleatorio (lognormal), con su autocorrelación</translation>
    </message>
    <message>
      <source>Read as rows</source>
      <translation>Leer como filas</translation>
    </message>
    <message>
      <source>Read from “%1”</source>
      <translation>Leídos de «%1»</translation>
    </message>
    <message>
      <source>Read only the rows with this label, as in zona=Norte. It may be repeated.</source>
      <translation>Lee solo las filas con esta etiqueta, como en zona=Norte. Puede repetirse.</translation>
    </message>
    <message>
      <source>Read these</source>
      <translation>Leer estas</translation>
    </message>
    <message>
      <source>Reading the table…</source>
      <translation>Leyendo la tabla…</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>Recargar</translation>
    </message>
    <message>
      <source>Remove rows</source>
      <translation>Eliminar filas</translation>
    </message>
    <message>
      <source>Remove the selected columns</source>
      <translation>Eliminar las columnas seleccionadas</translation>
    </message>
    <message>
      <source>Remove the selected rows</source>
      <translation>Eliminar las filas seleccionadas</translation>
    </message>
    <message>
      <source>Replace the values with those of a CSV, text or Excel file.</source>
      <translation>Reemplazar los valores con los de un archivo CSV, de texto o de Excel.</translation>
    </message>
    <message>
      <source>Rows are given twice: lines %1 repeat lines %2. Remove them.</source>
      <translation>Hay filas duplicadas: las líneas %1 repiten las líneas %2. Elimínelas.</translation>
    </message>
    <message>
      <source>Rows of one period</source>
      <translation>Filas de un mismo periodo</translation>
    </message>
    <message>
      <source>Rows, by %1</source>
      <translation>Filas, por %1</translation>
    </message>
    <message>
      <source>Season 1 is January to June, and 2 is July to December.</source>
      <translation>La temporada 1 va de enero a junio, y la 2, de julio a diciembre.</translation>
    </message>
    <message>
      <source>Seasons with fewer than four months of data are left out: %1.</source>
      <translation>Se omiten las temporadas con menos de cuatro meses de datos: %1.</translation>
    </message>
    <message>
      <source>Semicolons</source>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <source>Several columns may be “%1”. Choose one of: %2.</source>
      <translation>Varias columnas pueden ser «%1». Elija una de estas: %2.</translation>
    </message>
    <message>
      <source>Several rows share a period. Choose some, or say how to combine them.</source>
      <translation>Varias filas comparten un periodo. Elija algunas, o indique cómo combinarlas.</translation>
    </message>
    <message>
      <source>Several sheets may hold the table. Choose one of: %1.</source>
      <translation>Varias hojas pueden contener la tabla. Elija una de estas: %1.</translation>
    </message>
    <message>
      <source>Several surveys share a period. Add them if they cover different areas, average them if they repeat one, or choose one.</source>
      <translation>Varios cruceros comparten un periodo. Súmelos si cubren áreas distintas, promédielos si repiten la misma, o elija uno.</translation>
    </message>
    <message>
      <source>Several…</source>
      <translation>Varias…</translation>
    </message>
    <message>
      <source>Show how a data file is read.</source>
      <translation>Muestra cómo se lee un archivo de datos.</translation>
    </message>
    <message>
      <source>Some values lie too far from the rest (lines: %1). Correct them, or write NA if they stand for missing data.</source>
      <translation>Algunos valores están demasiado lejos de los demás (líneas: %1). Corríjalos, o escriba NA si son datos faltantes.</translation>
    </message>
    <message>
      <source>Spaces</source>
      <translation>Espacios</translation>
    </message>
    <message>
      <source>Split years: 1997/98</source>
      <translation>Años partidos: 1997/98</translation>
    </message>
    <message>
      <source>Tabs</source>
      <translation>Tabulaciones</translation>
    </message>
    <message>
      <source>Temperatures</source>
      <translation>Temperaturas</translation>
    </message>
    <message>
      <source>Temperatures are turned into anomalies: each month less its own mean.</source>
      <translation>Las temperaturas se convierten en anomalías: a cada mes se le resta su propia media.</translation>
    </message>
    <message>
      <source>The ages must run from %1 in steps of one year, and line %2 does not.</source>
      <translation>Las edades deben ir desde %1, de año en año, y la línea %2 no lo cumple.</translation>
    </message>
    <message>
      <source>The baseline does not cover every month. Choose years from %1 to %2.</source>
      <translation>El periodo base no cubre todos los meses. Elija años entre %1 y %2.</translation>
    </message>
    <message>
      <source>The column that holds a quantity, by header or number. It may be repeated.</source>
      <translation>La columna que contiene una magnitud, por encabezado o por número. Puede repetirse.</translation>
    </message>
    <message>
      <source>The decimal mark of the data file.</source>
      <translation>El separador decimal del archivo de datos.</translation>
    </message>
    <message>
      <source>The file has the same years, but lacks these columns: %1. Keep their present values?</source>
      <translation>El archivo tiene los mismos años, pero le faltan estas columnas: %1. ¿Desea conservar sus valores actuales?</translation>
    </message>
    <message>
      <source>The index becomes the environment “%1”.</source>
      <translation>El índice pasa a ser el ambiente «%1».</translation>
    </message>
    <message>
      <source>The index has no values.</source>
      <translation>El índice no tiene valores.</translation>
    </message>
    <message>
      <source>The index is the same in every season. Choose another column or more years.</source>
      <translation>El índice es igual en todas las temporadas. Elija otra columna o más años.</translation>
    </message>
    <message>
      <source>The index is yearly, so both seasons of a year get the same value. This raises its autocorrelation.</source>
      <translation>El índice es anual, por lo que las dos temporadas de un año reciben el mismo valor. Esto eleva su autocorrelación.</translation>
    </message>
    <message>
      <source>The index says when the sea was warm. How much that matters to the stock is your assumption, unless the scenario was fitted to this index.</source>
      <translation>El índice dice cuándo estuvo cálido el mar. Cuánto afecta eso al stock es un supuesto suyo, salvo que el escenario se haya ajustado a este índice.</translation>
    </message>
    <message>
      <source>The pasted cells have %1 columns, and there is room for %2. Copy them with their headers to choose the columns.</source>
      <translation>Las celdas pegadas tienen %1 columnas y hay espacio para %2. Cópielas con sus encabezados para elegir las columnas.</translation>
    </message>
    <message>
      <source>The previous table is still in use.</source>
      <translation>Se sigue usando la tabla anterior.</translation>
    </message>
    <message>
      <source>The reading was cancelled.</source>
      <translation>Se canceló la lectura.</translation>
    </message>
    <message>
      <source>The rows of column %1 are in different units. Choose one.</source>
      <translation>Las filas de la columna %1 están en unidades distintas. Elija una.</translation>
    </message>
    <message>
      <source>The rows that share a period are added up. They differ in: %1.</source>
      <translation>Se suman las filas de un mismo periodo. Difieren en: %1.</translation>
    </message>
    <message>
      <source>The same stock</source>
      <translation>El mismo stock</translation>
    </message>
    <message>
      <source>The scenario no longer has the table “%1”.</source>
      <translation>El escenario ya no tiene la tabla «%1».</translation>
    </message>
    <message>
      <source>The sheet of a workbook, by name or number.</source>
      <translation>La hoja de un libro, por nombre o por número.</translation>
    </message>
    <message>
      <source>The sum of several…</source>
      <translation>La suma de varias…</translation>
    </message>
    <message>
      <source>The table has no column of numbers.</source>
      <translation>La tabla no tiene ninguna columna de números.</translation>
    </message>
    <message>
      <source>The table holds several species or stocks. Choose one.</source>
      <translation>La tabla tiene varias especies o stocks. Elija uno.</translation>
    </message>
    <message>
      <source>The table holds too many series to read at once. Choose its rows.</source>
      <translation>La tabla tiene demasiadas series para leerlas a la vez. Elija sus filas.</translation>
    </message>
    <message>
      <source>The table runs from left to right, so the line numbers of its data count columns.</source>
      <translation>La tabla está dispuesta en horizontal, por lo que los números de línea de sus datos se refieren a columnas.</translation>
    </message>
    <message>
      <source>The times of column %1, such as “%2”, can be read in several ways. Choose one.</source>
      <translation>Las fechas de la columna %1, como «%2», pueden leerse de varias maneras. Elija una.</translation>
    </message>
    <message>
      <source>The unit of a column, as in catch=kt. It may be repeated.</source>
      <translation>La unidad de una columna, como en catch=kt. Puede repetirse.</translation>
    </message>
    <message>
      <source>The unit of column %1 is not clear. Choose it.</source>
      <translation>La unidad de la columna %1 no está clara. Elíjala.</translation>
    </message>
    <message>
      <source>The values are</source>
      <translation>Los valores son</translation>
    </message>
    <message>
      <source>The values are anomalies, which take no baseline. Leave it out, or read them as temperatures.</source>
      <translation>Los valores son anomalías, que no llevan periodo base. Quítelo, o léalos como temperaturas.</translation>
    </message>
    <message>
      <source>The values are read as temperatures, and turned into anomalies from the means of %1–%2 for the same time of year.</source>
      <translation>Los valores se leen como temperaturas y se convierten en anomalías respecto de las medias de %1–%2 para la misma época del año.</translation>
    </message>
    <message>
      <source>The values are read as “%1”.</source>
      <translation>Los valores se leen como «%1».</translation>
    </message>
    <message>
      <source>The workbook is too large to search. Choose one of its sheets: %1.</source>
      <translation>El libro es demasiado grande para buscar en todo él. Elija una de sus hojas: %1.</translation>
    </message>
    <message>
      <source>The years whose monthly means count as normal.</source>
      <translation>Los años cuyas medias mensuales se consideran normales.</translation>
    </message>
    <message>
      <source>There are %1 seasons, and the limit is %2. Choose fewer years.</source>
      <translation>Hay %1 temporadas y el límite es %2. Elija menos años.</translation>
    </message>
    <message>
      <source>There are no cells to paste. Copy them in the spreadsheet first.</source>
      <translation>No hay celdas que pegar. Cópielas primero en la hoja de cálculo.</translation>
    </message>
    <message>
      <source>There are no rows of numbers. The table needs a row of headers with the numbers under it.</source>
      <translation>No hay filas de números. La tabla necesita una fila de encabezados con los números debajo.</translation>
    </message>
    <message>
      <source>There are several blocks of data. Choose one of: %1.</source>
      <translation>Hay varios bloques de datos. Elija uno de estos: %1.</translation>
    </message>
    <message>
      <source>There are two tables side by side: column %1 goes with the times of column %2. Read one at a time: choose its year, and none for the other's columns.</source>
      <translation>Hay dos tablas, una al lado de la otra: la columna %1 va con las fechas de la columna %2. Lea una a la vez: elija su año, y ninguna columna de la otra.</translation>
    </message>
    <message>
      <source>There is no block “%1”: the data are one table.</source>
      <translation>No hay un bloque «%1»: los datos forman una sola tabla.</translation>
    </message>
    <message>
      <source>These columns of “%1” cannot be added. Choose one.</source>
      <translation>Estas columnas de «%1» no se pueden sumar. Elija una.</translation>
    </message>
    <message>
      <source>These rows are dated. Paste cells without their headers, or use “Choose the data…”, which reads the years too.</source>
      <translation>Estas filas tienen fecha. Pegue las celdas sin sus encabezados, o use «Elegir los datos…», que también lee los años.</translation>
    </message>
    <message>
      <source>These seasons are the mean of only four or five months: %1.</source>
      <translation>Estas temporadas son la media de solo cuatro o cinco meses: %1.</translation>
    </message>
    <message>
      <source>This cell needs a value.</source>
      <translation>Esta celda necesita un valor.</translation>
    </message>
    <message>
      <source>This index is monthly, and the table needs seasons. Open it with Data &gt; Climate index.</source>
      <translation>Este índice es mensual y la tabla necesita temporadas. Ábralo con Datos &gt; Índice climático.</translation>
    </message>
    <message>
      <source>This is the Southern Oscillation Index, which is low in El Niño, so its sign is reversed.</source>
      <translation>Este es el Índice de Oscilación del Sur, que es bajo durante El Niño, así que se invierte su signo.</translation>
    </message>
    <message>
      <source>This is the Southern Oscillation Index, which is low in El Niño. With its sign kept, El Niño counts as cold.</source>
      <translation>Este es el Índice de Oscilación del Sur, que es bajo durante El Niño. Sin invertir su signo, El Niño cuenta como frío.</translation>
    </message>
    <message>
      <source>To choose, import the table in the window.</source>
      <translation>Para elegir, importe la tabla en la ventana.</translation>
    </message>
    <message>
      <source>Turn an El Niño index into seasons, and into an environment.</source>
      <translation>Convierte un índice de El Niño en temporadas y en un ambiente.</translation>
    </message>
    <message>
      <source>Type here to add a row.</source>
      <translation>Escriba aquí para agregar una fila.</translation>
    </message>
    <message>
      <source>Unit of “%1” in the file</source>
      <translation>Unidad de «%1» en el archivo</translation>
    </message>
    <message>
      <source>Up to %1 indices are imported at a time. Import the table again for the others.</source>
      <translation>Se importan hasta %1 índices a la vez. Vuelva a importar la tabla para los demás.</translation>
    </message>
    <message>
      <source>Use in every row</source>
      <translation>Usar en todas las filas</translation>
    </message>
    <message>
      <source>Use it as</source>
      <translation>Usarlo como</translation>
    </message>
    <message>
      <source>Warm</source>
      <translation>Cálido</translation>
    </message>
    <message>
      <source>Warm is low in this index</source>
      <translation>Los valores bajos son cálidos</translation>
    </message>
    <message>
      <source>What to do with the rows that share a period.</source>
      <translation>Qué hacer con las filas que comparten un periodo.</translation>
    </message>
    <message>
      <source>What was assumed or left out</source>
      <translation>Lo que se supuso o se omitió</translation>
    </message>
    <message>
      <source>Where to save that scenario.</source>
      <translation>Dónde guardar ese escenario.</translation>
    </message>
    <message>
      <source>Whether years or months across the top become rows.</source>
      <translation>Si los años o meses del encabezado pasan a ser filas.</translation>
    </message>
    <message>
      <source>Which number is “%1”? The other pasted cells are read the same way.</source>
      <translation>¿Qué número es «%1»? Las demás celdas pegadas se leerán igual.</translation>
    </message>
    <message>
      <source>Year and month: 1997-12</source>
      <translation>Año y mes: 1997-12</translation>
    </message>
    <message>
      <source>Year and quarter: 1997-4</source>
      <translation>Año y trimestre: 1997-4</translation>
    </message>
    <message>
      <source>Year and season: 1997-2</source>
      <translation>Año y temporada: 1997-2</translation>
    </message>
    <message>
      <source>Year first: 97-01-31</source>
      <translation>Primero el año: 97-01-31</translation>
    </message>
    <message>
      <source>a cell cannot be read</source>
      <translation>una celda no se puede leer</translation>
    </message>
    <message>
      <source>column %1</source>
      <translation>columna %1</translation>
    </message>
    <message>
      <source>column %1 has no value</source>
      <translation>la columna %1 no tiene valor</translation>
    </message>
    <message>
      <source>column %1 has no value, so the total of %2 is unknown. Give the value, or 0 if there was none.</source>
      <translation>la columna %1 no tiene valor, así que se desconoce el total de %2. Indique el valor, o 0 si no hubo nada.</translation>
    </message>
    <message>
      <source>it belongs to another block</source>
      <translation>pertenece a otro bloque</translation>
    </message>
    <message>
      <source>it has more cells than the table has columns</source>
      <translation>tiene más celdas que columnas la tabla</translation>
    </message>
    <message>
      <source>it has more cells than the table has columns; a number that holds a comma needs quotes</source>
      <translation>tiene más celdas que columnas la tabla; un número con coma debe ir entre comillas</translation>
    </message>
    <message>
      <source>it is a title or a note</source>
      <translation>es un título o una nota</translation>
    </message>
    <message>
      <source>it is a total or an average</source>
      <translation>es un total o un promedio</translation>
    </message>
    <message>
      <source>it is hidden in the workbook</source>
      <translation>está oculta en el libro</translation>
    </message>
    <message>
      <source>it numbers the columns</source>
      <translation>numera las columnas</translation>
    </message>
    <message>
      <source>its cells cannot be read as numbers</source>
      <translation>sus celdas no se pueden leer como números</translation>
    </message>
    <message>
      <source>its cells do not line up with the columns</source>
      <translation>sus celdas no se alinean con las columnas</translation>
    </message>
    <message>
      <source>its label names no quantity that is read</source>
      <translation>su etiqueta no nombra ninguna de las cantidades que se leen</translation>
    </message>
    <message>
      <source>standard error %1</source>
      <translation>error estándar %1</translation>
    </message>
    <message>
      <source>“%1” covers fewer areas in some periods than in others, so its total is unknown there (lines: %2). Give every area, or choose one.</source>
      <translation>«%1» cubre menos áreas en unos periodos que en otros, así que en ellos se desconoce su total (líneas: %2). Indique todas las áreas, o elija una.</translation>
    </message>
    <message>
      <source>“%1” does not name one column. Choose one of: %2.</source>
      <translation>«%1» no designa una sola columna. Elija una de estas: %2.</translation>
    </message>
    <message>
      <source>“%1” in column %2 cannot be read as “%3”</source>
      <translation>«%1», en la columna %2, no se puede leer como «%3»</translation>
    </message>
    <message>
      <source>“%1” in column %2 is not allowed. “%3” must be %4.</source>
      <translation>«%1» en la columna %2 no es válido. «%3» debe ser %4.</translation>
    </message>
    <message>
      <source>“%1” is not a unit of “%2”.</source>
      <translation>«%1» no es una unidad de «%2».</translation>
    </message>
    <message>
      <source>“%1” is not beside the scenario's file. Look for it?</source>
      <translation>«%1» no está junto al archivo del escenario. ¿Desea buscarlo?</translation>
    </message>
    <message>
      <source>“%1” is read as written, in “%2”. Check that the scenario uses that unit.</source>
      <translation>«%1» se lee tal como está escrito, en «%2». Compruebe que el escenario use esa unidad.</translation>
    </message>
  </context>
</TS>
