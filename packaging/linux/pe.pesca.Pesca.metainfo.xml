<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>pe.pesca.Pesca</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>PESCA</name>
  <summary>Weigh a fishery's profit against its biomass</summary>
  <summary xml:lang="es">Compare el beneficio de una pesquería con su biomasa</summary>
  <description>
    <p>
      PESCA shows how much profit each harvest policy gives up for more biomass, under a changing
      climate. It also covers a quota from lengths, surplus production, the viability of a prey and its predator, and the
      harvest of an age-structured stock, and writes reports as PDF, DOCX and xlsx.
    </p>
    <p xml:lang="es">
      PESCA muestra cuánto beneficio cede cada regla de captura a cambio de más biomasa, con un clima
      cambiante. También abarca la cuota a partir de tallas, la producción excedente, la viabilidad de una presa y su depredador y
      la captura de un stock por edades, y escribe informes en PDF, DOCX y xlsx.
    </p>
  </description>
  <launchable type="desktop-id">pesca.desktop</launchable>
  <provides>
    <binary>pesca</binary>
    <binary>pesca-cli</binary>
    <mediatype>application/x-pesca</mediatype>
  </provides>
  <languages>
    <lang>en</lang>
    <lang>es</lang>
  </languages>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="3.0.0" date="2027-01-02"/>
    <release version="2.1.0" date="2026-12-24"/>
    <release version="2.0.0" date="2026-12-21"/>
  </releases>
</component>
