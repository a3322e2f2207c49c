<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1, line %2: expected %3 numbers separated by commas.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
