<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pesca">
    <comment>PESCA scenario</comment>
    <comment xml:lang="es">escenario de PESCA</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.pesca"/>
  </mime-type>
</mime-info>
