<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source> and </source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 already exists. Replace it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 at position %2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 could not be saved: %2. Nothing was changed; try another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 has no environment «%2». It has: %3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 in row %2, column %3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 is a valid scenario of kind %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 is not allowed. Use %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 needs a value: %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 was not saved: with its tables it would pass the limit of 64 MB or 4 million values, and could not be opened again. Remove a table or make it smaller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1% done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1, line %2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: a chart is saved as .png, .svg or .pdf.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: cannot read «%2». %3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: from %2 (light) to %3 (dark)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: keys or lists are nested deeper than the limit of %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: the file cannot be read. Check that you have permission and that no other program has locked it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: the file does not exist. Check its name and folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: the file holds more values than the limit of %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: the file is larger than the limit of 64 MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: this command needs a scenario of kind %2, and this one is %3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: this is a folder. Choose a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: this is not a text file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;About PESCA</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Format:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Height (mm):</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;New from an example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Resolution (dpi):</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Width (mm):</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--%1 %2: the name must end in .%3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--%1 %2: this would overwrite the input. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--%1-id takes one of: %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--%1: this result has nothing of that kind to write.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--chart-size takes a width and a height from 8x6 to 42x42 centimetres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--lang takes es or en.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--set %1: write KEY=VALUE, as in --set simulation.replicates=200.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A gap at position %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A list holds at most %1 entries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A list of length %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add at least one [[%1]] section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files (*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed: %1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An empty value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anything that a reader of this scenario should know.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>COMMAND --help shows a command's own options.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Central 50%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Central 90%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check a scenario file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose another chart for --chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose another table for --table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Commands:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computing…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy to notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal comma (1,5)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal point (1.5)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Description</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Do you mean %1 or %2? Type one of those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drop them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Duplicate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>E&amp;nvironment:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each line must be a [section] or key = value, with text in quotes and every quote and bracket closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Entry %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export chart…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export or copy this chart. The wheel zooms, dragging pans, and a double click shows all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export table…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give either %1 or %2, not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Higher is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Illustrative parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Illustrative parameters: not an official assessment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inside quotes, write a backslash twice, or use / in paths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Key in the file: %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Median</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name a command.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No recent files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Opening…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Options of every command:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out of date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Override a key, as in policy.2.catch_t=1e6. It may be repeated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PDF document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PESCA %1

The tradeoff between profit and biomass in Peru's anchoveta fishery, after the model of Costello, Rassweiler and Gaines (2010).

Free software under the GNU GPL, version 3 or later. It comes with no warranty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PESCA scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PNG image</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Print one JSON object in place of the tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Provisional</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace the curly quotes with straight ones (").</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SVG drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show the version.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show this help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shown on charts and reports.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start each entry with [[%1]], in double brackets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart could not be drawn at this size. Choose a smaller one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart's size in centimetres, as in 17x11.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The data and the method that gave them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file that you opened has comments (after #), which saving does not keep in place. They can be copied to the scenario's notes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The language; the system's by default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last entry cannot be removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line holds a special space or dash, as word processors write. Type it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output could not be written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parameters that came from this source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The previous value is still in use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The resolution of a PNG chart; 300 by default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results below are not final for the scenario as it is now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed gives the same random numbers, and so the same results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value must be %1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are %1 columns, and the limit is %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are %1 rows, and the limit is %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no results yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no command «%1». The nearest is %2; --help lists them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no option %1 here. The nearest is %2; --help lists them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory. Close other programs or use fewer replicates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These results rest on illustrative parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This file has format %1, from a newer PESCA; this one reads up to format %2. Install the newer version.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This key is missing. Add it, with %1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This key is unknown. The nearest known one is %1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This key or section appears twice. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This must be a section that starts with [%1].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This run would need %1 GB of memory, and the limit is 4 GB. Use fewer replicates or a shorter simulation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This scenario has no parameter %1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unexpected failure: %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unnamed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Untitled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Usage: pesca [FILE] [--lang es|en]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Usage: pesca-cli %1 [options]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use N threads; every core by default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use only this environment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warning: %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>While this is on, results and exports say that they rest on illustrative parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write numbers with a decimal comma, except in JSON.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write numbers with a decimal point and no thousands separator, as in 0.25 or 1200000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the first chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the first table as CSV, or all of them as a workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zoom in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zoom out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list of %1 numbers %2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list of numbers %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list with any of: %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>above %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>and %1 more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>below %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from %1 to %2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>million US$</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>million US$ per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>million t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>million t per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not above %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not below %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one of: %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rows of equal length with numbers %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>seasons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text in quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the disk may be full, or the file open in another program</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the file or its folder is read-only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>thousand t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>true or false</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>«%1» has unsaved changes. Save them?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>«%1» is not a clear number. Put a semicolon between numbers, and no thousands separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>«%1» is not a number.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
