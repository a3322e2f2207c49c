<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 is far from what the catches suggest, the largest of which is %2.</source>
      <translation>%1 está muy lejos de lo que sugieren las capturas, la mayor de las cuales es %2.</translation>
    </message>
    <message>
      <source>%1 is not a year. Use whole numbers.</source>
      <translation>%1 no es un año. Use números enteros.</translation>
    </message>
    <message>
      <source>%1 of the bootstrap fits did not converge</source>
      <translation>el %1 de los ajustes bootstrap no convergió</translation>
    </message>
    <message>
      <source>%1 per year</source>
      <translation>%1 por año</translation>
    </message>
    <message>
      <source>%1 × top catch</source>
      <translation>%1 × captura máx.</translation>
    </message>
    <message>
      <source>%1, dynamic</source>
      <translation>%1, dinámico</translation>
    </message>
    <message>
      <source>%1, equilibrium</source>
      <translation>%1, en equilibrio</translation>
    </message>
    <message>
      <source>%1, line %2: the year %3 is already in line %4. Give one row for each year, or combine them.</source>
      <translation>%1, línea %2: el año %3 ya está en la línea %4. Dé una fila por año, o combínelas.</translation>
    </message>
    <message>
      <source>%1, state-space</source>
      <translation>%1, espacio de estados</translation>
    </message>
    <message>
      <source>%1: a catch of %2 exhausts the stock before %3.</source>
      <translation>%1: una captura de %2 agota el stock antes de %3.</translation>
    </message>
    <message>
      <source>%1: no shorter series can be fitted, so the result rests on the last year.</source>
      <translation>%1: no se puede ajustar ninguna serie más corta, así que el resultado depende del último año.</translation>
    </message>
    <message>
      <source>%1: several columns may be indices: %2. Name those to fit.</source>
      <translation>%1: varias columnas pueden ser índices: %2. Nombre las que desea ajustar.</translation>
    </message>
    <message>
      <source>%1: two of catch, effort and CPUE are needed beside the year. Head the columns with those names, or choose them.</source>
      <translation>%1: además del año se necesitan dos de estas columnas: captura, esfuerzo y CPUE. Póngales esos nombres, o elíjalas.</translation>
    </message>
    <message>
      <source>1 gives Schaefer's model and 0 gives Fox's. If not set, it is estimated, which the state-space method cannot do. The other two models ignore it.</source>
      <translation>1 da el modelo de Schaefer y 0 el de Fox. Si no se fija, se estima, salvo con el método de espacio de estados. Los otros dos modelos no lo usan.</translation>
    </message>
    <message>
      <source>A CPUE of zero has no logarithm, so it was left out: %1.</source>
      <translation>Una CPUE de cero no tiene logaritmo, así que se dejó fuera: %1.</translation>
    </message>
    <message>
      <source>A catch of %1 is more than the whole world lands. Are the catches in %2?</source>
      <translation>Una captura de %1 es más de lo que desembarca el mundo entero. ¿Están las capturas en %2?</translation>
    </message>
    <message>
      <source>A column to fit as an abundance index by the state-space method, in place of CPUE; or one of a scenario's indices. It may be repeated.</source>
      <translation>Una columna que se ajusta como índice de abundancia con el método de espacio de estados, en lugar de la CPUE; o uno de los índices de un escenario. Puede repetirse.</translation>
    </message>
    <message>
      <source>A line that reaches the edge goes on beyond it.</source>
      <translation>Una línea que llega al borde continúa más allá.</translation>
    </message>
    <message>
      <source>A missing upper end means that the data set no limit.</source>
      <translation>Si falta el extremo superior, los datos no ponen límite.</translation>
    </message>
    <message>
      <source>A revision of more than 20% is a retrospective pattern: expect new data to change the present estimate too.</source>
      <translation>Una revisión de más del 20% es un patrón retrospectivo: es de esperar que nuevos datos cambien también la estimación actual.</translation>
    </message>
    <message>
      <source>A second table, whose indices are added. If it has several, --index names them.</source>
      <translation>Una segunda tabla, cuyos índices se agregan. Si tiene varios, --index los nombra.</translation>
    </message>
    <message>
      <source>A simulated stock with two surveys, by the state-space method</source>
      <translation>Un stock simulado con dos cruceros, por espacio de estados</translation>
    </message>
    <message>
      <source>A simulated stock, by the dynamic method</source>
      <translation>Un stock simulado, con el método dinámico</translation>
    </message>
    <message>
      <source>A year, and any two of catch, effort and CPUE.</source>
      <translation>El año y dos de estos datos: captura, esfuerzo y CPUE.</translation>
    </message>
    <message>
      <source>Across the models and methods</source>
      <translation>Entre los modelos y métodos</translation>
    </message>
    <message>
      <source>Against the full fit</source>
      <translation>Frente al ajuste completo</translation>
    </message>
    <message>
      <source>Also fit every other model and method.</source>
      <translation>Ajusta también los demás modelos y métodos.</translation>
    </message>
    <message>
      <source>Anchoveta, 1960-1971</source>
      <translation>Anchoveta, 1960-1971</translation>
    </message>
    <message>
      <source>B/Bmsy</source>
      <translation>B/Brms</translation>
    </message>
    <message>
      <source>B/Bmsy in %1</source>
      <translation>B/Brms en %1</translation>
    </message>
    <message>
      <source>Best fit</source>
      <translation>Mejor ajuste</translation>
    </message>
    <message>
      <source>Biomass and harvest rate, year by year.</source>
      <translation>Biomasa y tasa de explotación, año por año.</translation>
    </message>
    <message>
      <source>Biomass at MSY</source>
      <translation>Biomasa en el RMS</translation>
    </message>
    <message>
      <source>Biomass at MSY, Bmsy</source>
      <translation>Biomasa en el RMS, Brms</translation>
    </message>
    <message>
      <source>Biomass by year (%1)</source>
      <translation>Biomasa por año (%1)</translation>
    </message>
    <message>
      <source>Biomass in %1</source>
      <translation>Biomasa en %1</translation>
    </message>
    <message>
      <source>Biomass that year</source>
      <translation>Biomasa de ese año</translation>
    </message>
    <message>
      <source>Biomass, B/Bmsy</source>
      <translation>Biomasa, B/Brms</translation>
    </message>
    <message>
      <source>CPUE against effort (%1)</source>
      <translation>CPUE frente al esfuerzo (%1)</translation>
    </message>
    <message>
      <source>CPUE by year (%1)</source>
      <translation>CPUE por año (%1)</translation>
    </message>
    <message>
      <source>CPUE does not fall with effort</source>
      <translation>la CPUE no baja con el esfuerzo</translation>
    </message>
    <message>
      <source>CPUE does not fall with effort, so the catch curve has no maximum and there is no MSY.</source>
      <translation>La CPUE no baja con el esfuerzo, así que la curva de captura no tiene máximo y no hay RMS.</translation>
    </message>
    <message>
      <source>CPUE is not in units of catch per effort, so it was multiplied by %1 to match them.</source>
      <translation>La CPUE no está en unidades de captura por esfuerzo, así que se multiplicó por %1 para que coincida.</translation>
    </message>
    <message>
      <source>CPUE is one of the indices</source>
      <translation>La CPUE es uno de los índices</translation>
    </message>
    <message>
      <source>CPUE not fitted</source>
      <translation>CPUE no ajustada</translation>
    </message>
    <message>
      <source>CPUE rises with effort, so the catch curve has no maximum and there is no MSY. The environment or better gear may hide the effect of fishing.</source>
      <translation>La CPUE sube con el esfuerzo, así que la curva de captura no tiene máximo y no hay RMS. El ambiente o mejores artes de pesca pueden ocultar el efecto de la pesca.</translation>
    </message>
    <message>
      <source>Catch against effort (%1)</source>
      <translation>Captura frente al esfuerzo (%1)</translation>
    </message>
    <message>
      <source>Catch and effort</source>
      <translation>Captura y esfuerzo</translation>
    </message>
    <message>
      <source>Catch by year (%1)</source>
      <translation>Captura por año (%1)</translation>
    </message>
    <message>
      <source>Catch curves by each method</source>
      <translation>Curvas de captura de cada método</translation>
    </message>
    <message>
      <source>Catch per unit of effort, or another index that is proportional to the biomass.</source>
      <translation>Captura por unidad de esfuerzo, u otro índice proporcional a la biomasa.</translation>
    </message>
    <message>
      <source>Catch unit</source>
      <translation>Unidad de captura</translation>
    </message>
    <message>
      <source>Catchability of %1, q</source>
      <translation>Capturabilidad de %1, q</translation>
    </message>
    <message>
      <source>Catchability, q</source>
      <translation>Capturabilidad, q</translation>
    </message>
    <message>
      <source>Click a year's point to switch it off, or back on.</source>
      <translation>Haga clic en el punto de un año para excluirlo o volver a incluirlo.</translation>
    </message>
    <message>
      <source>Data and fit by year</source>
      <translation>Datos y ajuste por año</translation>
    </message>
    <message>
      <source>Data that end in %1 are too few, or their fit did not converge, so those fits are left out.</source>
      <translation>Los datos que terminan en %1 son muy pocos, o su ajuste no convergió, así que esos ajustes se omiten.</translation>
    </message>
    <message>
      <source>Data that end in %1 do not determine MSY, so those fits are left out.</source>
      <translation>Los datos que terminan en %1 no determinan el RMS, así que esos ajustes se dejan fuera.</translation>
    </message>
    <message>
      <source>Data to %1</source>
      <translation>Datos hasta %1</translation>
    </message>
    <message>
      <source>Decimals give the time of year: 2012 is its start, and 2012.75 is October.</source>
      <translation>Los decimales indican el momento del año: 2012 es su inicio y 2012.75 es octubre.</translation>
    </message>
    <message>
      <source>Draw effort up to</source>
      <translation>Dibujar el esfuerzo hasta</translation>
    </message>
    <message>
      <source>Draws in %1</source>
      <translation>Muestras en %1</translation>
    </message>
    <message>
      <source>Dynamic</source>
      <translation>Dinámico</translation>
    </message>
    <message>
      <source>Each estimate is followed by its 90% interval.</source>
      <translation>A cada estimación le sigue su intervalo del 90%.</translation>
    </message>
    <message>
      <source>Each index and its fit (%1)</source>
      <translation>Cada índice y su ajuste (%1)</translation>
    </message>
    <message>
      <source>Each method has the settings that Model shows when it is chosen.</source>
      <translation>Cada método usa los valores que muestra Modelo al elegirlo.</translation>
    </message>
    <message>
      <source>Effort at MSY</source>
      <translation>Esfuerzo en el RMS</translation>
    </message>
    <message>
      <source>Effort is the same in every year, so the data cannot tell how CPUE responds to it. Add years with another effort.</source>
      <translation>El esfuerzo es el mismo todos los años, así que los datos no dicen cómo varía la CPUE con él. Agregue años con otro esfuerzo.</translation>
    </message>
    <message>
      <source>Effort unit</source>
      <translation>Unidad de esfuerzo</translation>
    </message>
    <message>
      <source>Effort, f</source>
      <translation>Esfuerzo, f</translation>
    </message>
    <message>
      <source>Equilibrium</source>
      <translation>Equilibrio</translation>
    </message>
    <message>
      <source>Error of %1, τ</source>
      <translation>Error de %1, τ</translation>
    </message>
    <message>
      <source>Error of each index, τ</source>
      <translation>Error de cada índice, τ</translation>
    </message>
    <message>
      <source>Estimates (%1)</source>
      <translation>Estimaciones (%1)</translation>
    </message>
    <message>
      <source>Estimates without the last years</source>
      <translation>Estimaciones sin los últimos años</translation>
    </message>
    <message>
      <source>Every catch is zero, so the data cannot tell how the stock responds to fishing. Add years with a catch.</source>
      <translation>Todas las capturas son cero, así que los datos no dicen cómo responde el stock a la pesca. Agregue años con captura.</translation>
    </message>
    <message>
      <source>Every model and method on the same data.</source>
      <translation>Todos los modelos y métodos con los mismos datos.</translation>
    </message>
    <message>
      <source>F/Fmsy</source>
      <translation>F/Frms</translation>
    </message>
    <message>
      <source>F/Fmsy in %1</source>
      <translation>F/Frms en %1</translation>
    </message>
    <message>
      <source>Fits that give an MSY</source>
      <translation>Ajustes que dan un RMS</translation>
    </message>
    <message>
      <source>Fits without the last years (%1)</source>
      <translation>Ajustes sin los últimos años (%1)</translation>
    </message>
    <message>
      <source>Fitted CPUE</source>
      <translation>CPUE ajustada</translation>
    </message>
    <message>
      <source>Following the biomass needs the catch of every year, and there is none for %1. Give it, with 0 for a year without fishing.</source>
      <translation>Para seguir la biomasa hace falta la captura de todos los años, y falta la de %1. Ingrésela, con 0 para un año sin pesca.</translation>
    </message>
    <message>
      <source>From four chains, which agree to an R̂ of %1 and give at least %2 effective draws of each quantity.</source>
      <translation>De cuatro cadenas, que coinciden con un R̂ de %1 y dan al menos %2 muestras efectivas de cada magnitud.</translation>
    </message>
    <message>
      <source>Growth rate, r</source>
      <translation>Tasa de crecimiento, r</translation>
    </message>
    <message>
      <source>Harvest rate at MSY</source>
      <translation>Tasa de explotación en el RMS</translation>
    </message>
    <message>
      <source>Harvest rate, F/Fmsy</source>
      <translation>Tasa de explotación, F/Frms</translation>
    </message>
    <message>
      <source>Healthy</source>
      <translation>Saludable</translation>
    </message>
    <message>
      <source>Highest MSY</source>
      <translation>Mayor RMS</translation>
    </message>
    <message>
      <source>How many times the residuals are resampled and the model is fitted again.</source>
      <translation>Cuántas veces se remuestrean los residuos y se vuelve a ajustar el modelo.</translation>
    </message>
    <message>
      <source>How many years of that catch follow the data.</source>
      <translation>Cuántos años con esa captura siguen a los datos.</translation>
    </message>
    <message>
      <source>How much can a stock yield, from its catch and effort?</source>
      <translation>¿Cuánto puede rendir un stock, según su captura y su esfuerzo?</translation>
    </message>
    <message>
      <source>How the fit changes without its last years.</source>
      <translation>Cómo cambia el ajuste sin sus últimos años.</translation>
    </message>
    <message>
      <source>In %1 the catch is %2, but effort × CPUE is %3. Has one of the three lost or gained a digit?</source>
      <translation>En %1 la captura es %2, pero esfuerzo × CPUE da %3. ¿A uno de los tres le falta o le sobra un dígito?</translation>
    </message>
    <message>
      <source>Index %1</source>
      <translation>Índice %1</translation>
    </message>
    <message>
      <source>Intercept, b</source>
      <translation>Intercepto, b</translation>
    </message>
    <message>
      <source>Intervals</source>
      <translation>Intervalos</translation>
    </message>
    <message>
      <source>Intervals hold the central 90% of %1 bootstrap replicates.</source>
      <translation>Los intervalos abarcan el 90% central de %1 réplicas bootstrap.</translation>
    </message>
    <message>
      <source>Its catchability, q</source>
      <translation>Su capturabilidad, q</translation>
    </message>
    <message>
      <source>Its error, τ</source>
      <translation>Su error, τ</translation>
    </message>
    <message>
      <source>K at its bound</source>
      <translation>K en su límite</translation>
    </message>
    <message>
      <source>Kobe plot (%1)</source>
      <translation>Diagrama de Kobe (%1)</translation>
    </message>
    <message>
      <source>Last year</source>
      <translation>Último año</translation>
    </message>
    <message>
      <source>Left out for lack of data: %1.</source>
      <translation>Fuera del ajuste por falta de datos: %1.</translation>
    </message>
    <message>
      <source>Lowest MSY</source>
      <translation>Menor RMS</translation>
    </message>
    <message>
      <source>MSY</source>
      <translation>RMS</translation>
    </message>
    <message>
      <source>MSY = %1 at f = %2</source>
      <translation>RMS = %1 con f = %2</translation>
    </message>
    <message>
      <source>MSY by each method, with its 90% interval</source>
      <translation>RMS de cada método, con su intervalo del 90%</translation>
    </message>
    <message>
      <source>MSY is mostly its prior: the data say little of it, nor of the state of the stock. Other priors would give another answer.</source>
      <translation>El RMS es sobre todo su distribución previa: los datos dicen poco de él y del estado del stock. Otras previas darían otra respuesta.</translation>
    </message>
    <message>
      <source>Maximum sustainable yield (MSY)</source>
      <translation>Rendimiento máximo sostenible (RMS)</translation>
    </message>
    <message>
      <source>Maximum sustainable yield, from a scenario or from a table with a year and two of catch, effort and CPUE.</source>
      <translation>Rendimiento máximo sostenible, a partir de un escenario o de una tabla con el año y dos de estas columnas: captura, esfuerzo y CPUE.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Methods compared</source>
      <translation>Comparación de métodos</translation>
    </message>
    <message>
      <source>Mohn's ρ of B/Bmsy</source>
      <translation>ρ de Mohn de B/Brms</translation>
    </message>
    <message>
      <source>Mohn's ρ of the biomass</source>
      <translation>ρ de Mohn de la biomasa</translation>
    </message>
    <message>
      <source>No catch was chosen, so that of %1 is repeated.</source>
      <translation>No se eligió una captura, así que se repite la de %1.</translation>
    </message>
    <message>
      <source>No method finds an MSY in these data.</source>
      <translation>Ningún método encuentra un RMS en estos datos.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <source>Not determined</source>
      <translation>Sin determinar</translation>
    </message>
    <message>
      <source>Observed, above MSY</source>
      <translation>Observado, sobre el RMS</translation>
    </message>
    <message>
      <source>Observed, above the quota</source>
      <translation>Observado, sobre la cuota</translation>
    </message>
    <message>
      <source>On average, earlier fits put their last year's biomass %1 higher than the full fit does.</source>
      <translation>En promedio, los ajustes anteriores dan para su último año una biomasa %1 mayor que la del ajuste completo.</translation>
    </message>
    <message>
      <source>On average, earlier fits put their last year's biomass %1 lower than the full fit does.</source>
      <translation>En promedio, los ajustes anteriores dan para su último año una biomasa %1 menor que la del ajuste completo.</translation>
    </message>
    <message>
      <source>One row for each year. Decimals give the time of the CPUE: 2012.5 is the middle of 2012.</source>
      <translation>Una fila por año. Los decimales indican el momento de la CPUE: 2012.5 es mediados de 2012.</translation>
    </message>
    <message>
      <source>Only the first %1 are drawn; the tables have all.</source>
      <translation>Solo se dibujan los primeros %1; las tablas los tienen todos.</translation>
    </message>
    <message>
      <source>Only the state-space method uses the abundance indices.</source>
      <translation>Solo el método de espacio de estados usa los índices de abundancia.</translation>
    </message>
    <message>
      <source>Overfished</source>
      <translation>Sobreexplotado</translation>
    </message>
    <message>
      <source>Overfished, with overfishing</source>
      <translation>Sobreexplotado y con sobrepesca</translation>
    </message>
    <message>
      <source>Overfishing</source>
      <translation>Con sobrepesca</translation>
    </message>
    <message>
      <source>Pella-Tomlinson shape</source>
      <translation>Forma de Pella-Tomlinson</translation>
    </message>
    <message>
      <source>Posterior</source>
      <translation>Distribución posterior</translation>
    </message>
    <message>
      <source>Priors of the state-space method</source>
      <translation>Previas del espacio de estados</translation>
    </message>
    <message>
      <source>Process error, σ</source>
      <translation>Error de proceso, σ</translation>
    </message>
    <message>
      <source>Production peaks at half the unfished biomass in Schaefer's model, and at 37% in Fox's. Pella-Tomlinson lets the peak move, and needs the dynamic or the state-space method.</source>
      <translation>La producción es máxima a la mitad de la biomasa sin pesca en el modelo de Schaefer, y al 37% en el de Fox. Pella-Tomlinson deja que el máximo se desplace, y requiere el método dinámico o el de espacio de estados.</translation>
    </message>
    <message>
      <source>Projected</source>
      <translation>Proyección</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>Proyección</translation>
    </message>
    <message>
      <source>Proportional to the biomass at that time, in any unit.</source>
      <translation>Proporcional a la biomasa en ese momento, en cualquier unidad.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <source>Quota after seabirds</source>
      <translation>Cuota, descontadas las aves guaneras</translation>
    </message>
    <message>
      <source>Quota, leaving %1 to the seabirds</source>
      <translation>Cuota, dejando el %1 a las aves guaneras</translation>
    </message>
    <message>
      <source>Quota: %1</source>
      <translation>Cuota: %1</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <source>Replicates in %1</source>
      <translation>Réplicas en %1</translation>
    </message>
    <message>
      <source>Residuals by index (%1)</source>
      <translation>Residuos por índice (%1)</translation>
    </message>
    <message>
      <source>Residuals of CPUE (%1)</source>
      <translation>Residuos de la CPUE (%1)</translation>
    </message>
    <message>
      <source>Retrospective</source>
      <translation>Retrospectivo</translation>
    </message>
    <message>
      <source>Risk below Bmsy</source>
      <translation>Riesgo B &lt; Brms</translation>
    </message>
    <message>
      <source>Risk of exhaustion</source>
      <translation>Riesgo de agotamiento</translation>
    </message>
    <message>
      <source>Seabirds' share, %1: %2</source>
      <translation>Aves guaneras, %1: %2</translation>
    </message>
    <message>
      <source>Shape, p</source>
      <translation>Forma, p</translation>
    </message>
    <message>
      <source>Shape, p, as set</source>
      <translation>Forma, p, fijada</translation>
    </message>
    <message>
      <source>Share for seabirds</source>
      <translation>Parte de las aves guaneras</translation>
    </message>
    <message>
      <source>Slope, m</source>
      <translation>Pendiente, m</translation>
    </message>
    <message>
      <source>Standard deviation of ln CPUE, σ</source>
      <translation>Desviación estándar de ln CPUE, σ</translation>
    </message>
    <message>
      <source>Starting biomass and shape</source>
      <translation>Biomasa inicial y forma</translation>
    </message>
    <message>
      <source>Starting biomass, B/K</source>
      <translation>Biomasa inicial, B/K</translation>
    </message>
    <message>
      <source>State-space</source>
      <translation>Espacio de estados</translation>
    </message>
    <message>
      <source>State-space method</source>
      <translation>Método de espacio de estados</translation>
    </message>
    <message>
      <source>Stock status</source>
      <translation>Estado del stock</translation>
    </message>
    <message>
      <source>Such as trips or days at sea. It labels the results, and converts nothing.</source>
      <translation>Por ejemplo, viajes o días de pesca. Rotula los resultados y no convierte nada.</translation>
    </message>
    <message>
      <source>Surplus production</source>
      <translation>Producción excedente</translation>
    </message>
    <message>
      <source>Surveys and other series for the state-space method, each with its own years.</source>
      <translation>Cruceros y otras series para el método de espacio de estados, cada una con sus propios años.</translation>
    </message>
    <message>
      <source>Sustainable catch</source>
      <translation>Captura sostenible</translation>
    </message>
    <message>
      <source>Switch %1 off</source>
      <translation>Excluir %1</translation>
    </message>
    <message>
      <source>Switch %1 on</source>
      <translation>Incluir %1</translation>
    </message>
    <message>
      <source>Switch it off to fit the abundance indices alone.</source>
      <translation>Desmárquela para ajustar solo los índices de abundancia.</translation>
    </message>
    <message>
      <source>Switched off</source>
      <translation>Excluido</translation>
    </message>
    <message>
      <source>Switched off, but not in the data: %1. Correct the years switched off.</source>
      <translation>Excluidos, pero no están en los datos: %1. Corrija los años excluidos.</translation>
    </message>
    <message>
      <source>Switched off: %1.</source>
      <translation>Años excluidos: %1.</translation>
    </message>
    <message>
      <source>Taken in every projected year. If not set, the catch of the last year.</source>
      <translation>Se extrae en cada año proyectado. Si no se fija, es la captura del último año.</translation>
    </message>
    <message>
      <source>The Pella-Tomlinson model needs the dynamic or the state-space method. Choose one of them, or another model.</source>
      <translation>El modelo de Pella-Tomlinson requiere el método dinámico o el de espacio de estados. Elija uno de ellos u otro modelo.</translation>
    </message>
    <message>
      <source>The answer depends on the model and the method, so the uncertainty is greater than any one interval shows.</source>
      <translation>La respuesta depende del modelo y del método, así que la incertidumbre es mayor que la que muestra cada intervalo.</translation>
    </message>
    <message>
      <source>The bands go on above the chart.</source>
      <translation>Las bandas continúan por encima del gráfico.</translation>
    </message>
    <message>
      <source>The bands hold the uncertainty in the parameters, and good and bad years like those of the past.</source>
      <translation>Las bandas incluyen la incertidumbre de los parámetros, y años buenos y malos como los del pasado.</translation>
    </message>
    <message>
      <source>The bands show only the uncertainty in the parameters: good and bad years, such as El Niño, would widen them.</source>
      <translation>Las bandas muestran solo la incertidumbre de los parámetros: los años buenos y malos, como los de El Niño, las ensancharían.</translation>
    </message>
    <message>
      <source>The biomass in the first year, as a share of the unfished one. If not set, it is estimated. The dynamic method keeps 100% unless the data clearly ask for less.</source>
      <translation>La biomasa del primer año, como fracción de la biomasa sin pesca. Si no se fija, se estima. El método dinámico mantiene el 100% salvo que los datos pidan claramente menos.</translation>
    </message>
    <message>
      <source>The biomass over the one that yields MSY.</source>
      <translation>La biomasa dividida entre la que produce el RMS.</translation>
    </message>
    <message>
      <source>The catch curve</source>
      <translation>La curva de captura</translation>
    </message>
    <message>
      <source>The catch differs from effort × CPUE by more than 5% in %1. Check those rows: the equilibrium method fits effort and CPUE, and the dynamic one catch and CPUE.</source>
      <translation>La captura difiere de esfuerzo × CPUE en más del 5% en %1. Revise esas filas: el método de equilibrio ajusta el esfuerzo y la CPUE, y el dinámico, la captura y la CPUE.</translation>
    </message>
    <message>
      <source>The catches do not explain the changes in CPUE, so the dynamic fit gives no MSY. If it is a survey's biomass, fit it as an index by the state-space method.</source>
      <translation>Las capturas no explican los cambios de la CPUE, así que el ajuste dinámico no da un RMS. Si es la biomasa de un crucero, ajústela como índice con el método de espacio de estados.</translation>
    </message>
    <message>
      <source>The catches leave no mark on CPUE, so K runs to its bound: the stock could be of any size, and there is no MSY.</source>
      <translation>Las capturas no dejan huella en la CPUE, así que K llega a su límite: el stock podría tener cualquier tamaño y no hay RMS.</translation>
    </message>
    <message>
      <source>The catches run from 0 to 125% of MSY.</source>
      <translation>Las capturas van de 0 a 125% del RMS.</translation>
    </message>
    <message>
      <source>The data cannot tell the size of the stock. An index counts as relative unless it has a catchability q: give one to any survey of the true biomass.</source>
      <translation>Los datos no permiten conocer el tamaño del stock. Un índice se toma como relativo si no tiene capturabilidad q: désela a todo crucero que mida la biomasa real.</translation>
    </message>
    <message>
      <source>The data lie exactly on the fitted curve, as no real data do, so they give no interval and no probability.</source>
      <translation>Los datos caen exactamente sobre la curva ajustada, lo que no ocurre con datos reales, así que no dan intervalo ni probabilidad.</translation>
    </message>
    <message>
      <source>The data show a stock that was already fished in %1: at %2 of its unfished biomass.</source>
      <translation>Los datos muestran un stock ya explotado en %1: al %2 de su biomasa sin pesca.</translation>
    </message>
    <message>
      <source>The digit after each year may be a month, or tenths of the year. Choose one.</source>
      <translation>El dígito que sigue a cada año puede ser un mes o décimas del año. Elija uno.</translation>
    </message>
    <message>
      <source>The equilibrium method assumes that the stock has settled to each year's effort. The dynamic method follows the biomass from year to year. The state-space method adds good and bad years, and takes several indices.</source>
      <translation>El método de equilibrio supone que el stock se ha estabilizado con el esfuerzo de cada año. El método dinámico sigue la biomasa de año en año. El de espacio de estados agrega años buenos y malos, y admite varios índices.</translation>
    </message>
    <message>
      <source>The equilibrium method overestimates MSY for a stock that is being fished down.</source>
      <translation>El método de equilibrio sobreestima el RMS de un stock que la pesca está reduciendo.</translation>
    </message>
    <message>
      <source>The fit did not converge, so it gives no estimate. Look for a wrong value, for indices that disagree, and for settings or priors that the catches contradict.</source>
      <translation>El ajuste no convergió, así que no da ninguna estimación. Busque un valor erróneo, índices que discrepen, y opciones o previas que las capturas contradigan.</translation>
    </message>
    <message>
      <source>The fit stopped at a bound: the last catch takes the whole stock.</source>
      <translation>El ajuste se detuvo en un límite: la última captura se lleva todo el stock.</translation>
    </message>
    <message>
      <source>The growth rate is so high that a step of a whole year overshoots. This model describes such a stock only roughly.</source>
      <translation>La tasa de crecimiento es tan alta que un paso de un año entero se excede. Este modelo describe un stock así solo de forma aproximada.</translation>
    </message>
    <message>
      <source>The growth rate r stopped at its bound of %1: the data cannot tell a large, slow stock from a small, fast one. The state-space method can, with a prior on r.</source>
      <translation>La tasa de crecimiento r se detuvo en su límite de %1: los datos no distinguen un stock grande y lento de uno pequeño y rápido. El método de espacio de estados sí puede, con una previa para r.</translation>
    </message>
    <message>
      <source>The harvest rate over the one that yields MSY.</source>
      <translation>La tasa de explotación dividida entre la que produce el RMS.</translation>
    </message>
    <message>
      <source>The index over the true biomass in the catch unit: 1 for a survey that sees all of it. A biomass that is imported in a unit of mass is taken to be one. Clear it for an index that is only relative.</source>
      <translation>El índice entre la biomasa real en la unidad de captura: 1 para un crucero que la ve toda. Así se toma una biomasa importada en una unidad de masa. Bórrela si el índice es solo relativo.</translation>
    </message>
    <message>
      <source>The indices run from %1 to %2. In the other years the biomass rests on the catches alone.</source>
      <translation>Los índices van de %1 a %2. En los demás años la biomasa se apoya solo en las capturas.</translation>
    </message>
    <message>
      <source>The maximum lies beyond the observed effort.</source>
      <translation>El máximo queda más allá del esfuerzo observado.</translation>
    </message>
    <message>
      <source>The maximum sustainable yield, from catch and effort.</source>
      <translation>El rendimiento máximo sostenible, a partir de la captura y el esfuerzo.</translation>
    </message>
    <message>
      <source>The methods disagree: the dynamic one gives an MSY of %1 for the same data.</source>
      <translation>Los métodos discrepan: el dinámico da un RMS de %1 con los mismos datos.</translation>
    </message>
    <message>
      <source>The methods side by side</source>
      <translation>Comparación de métodos</translation>
    </message>
    <message>
      <source>The model is fitted again without the last year, without the last two, and so on up to this many.</source>
      <translation>El modelo se vuelve a ajustar sin el último año, sin los dos últimos, y así hasta esta cantidad.</translation>
    </message>
    <message>
      <source>The part of MSY left to seabirds and other predators. The rest is the fishery's quota.</source>
      <translation>La parte del RMS que se deja a las aves guaneras y otros depredadores. El resto es la cuota de la pesquería.</translation>
    </message>
    <message>
      <source>The percentages are the chance of each quadrant in %1.</source>
      <translation>Los porcentajes son la probabilidad de cada cuadrante en %1.</translation>
    </message>
    <message>
      <source>The process error is large (σ = %1). MSY is that of a stock with no bad years, and a constant catch of it may not last: see the projection.</source>
      <translation>El error de proceso es grande (σ = %1). El RMS es el de un stock sin años malos, y una captura constante igual a él puede no durar: vea la proyección.</translation>
    </message>
    <message>
      <source>The projected stock at the start of each year</source>
      <translation>El stock proyectado al inicio de cada año</translation>
    </message>
    <message>
      <source>The shape p stopped at its bound of %1: the data do not determine it. Set it, or use Schaefer's or Fox's model.</source>
      <translation>La forma p se detuvo en su límite de %1: los datos no la determinan. Fíjela, o use el modelo de Schaefer o el de Fox.</translation>
    </message>
    <message>
      <source>The shape p stopped at its bound of 0, so the figures are those of Fox's model.</source>
      <translation>La forma p se detuvo en su límite de 0, así que las cifras son las del modelo de Fox.</translation>
    </message>
    <message>
      <source>The share of replicates or draws in which the catch has taken the whole stock.</source>
      <translation>La proporción de réplicas o muestras en las que la captura se ha llevado todo el stock.</translation>
    </message>
    <message>
      <source>The share of replicates or draws with less biomass than yields MSY.</source>
      <translation>La proporción de réplicas o muestras con menos biomasa que la que produce el RMS.</translation>
    </message>
    <message>
      <source>The starting biomass stopped at its bound of %1: the data cannot tell how large the unfished stock is. Set the starting biomass, or use the state-space method.</source>
      <translation>La biomasa inicial se detuvo en su límite de %1: los datos no indican el tamaño del stock sin pesca. Fije la biomasa inicial o use el método de espacio de estados.</translation>
    </message>
    <message>
      <source>The state-space method does not estimate the Pella-Tomlinson shape. Set it, or choose another model.</source>
      <translation>El método de espacio de estados no estima la forma de Pella-Tomlinson. Fíjela, o elija otro modelo.</translation>
    </message>
    <message>
      <source>The state-space method needs the catches, and CPUE or an abundance index in five or more of their years. Add an index, or years to one.</source>
      <translation>El método de espacio de estados necesita las capturas, y la CPUE o un índice de abundancia en cinco o más de esos años. Agregue un índice, o años a alguno.</translation>
    </message>
    <message>
      <source>The stock at the start of each year</source>
      <translation>El stock al inicio de cada año</translation>
    </message>
    <message>
      <source>The stock in %1 under other catches</source>
      <translation>El stock en %1 con otras capturas</translation>
    </message>
    <message>
      <source>The stock under a catch of %1 (%2)</source>
      <translation>El stock con una captura de %1 (%2)</translation>
    </message>
    <message>
      <source>The stock under a chosen catch.</source>
      <translation>El stock con una captura elegida.</translation>
    </message>
    <message>
      <source>The value of %1, %2, is far from the %3 of another year.</source>
      <translation>El valor de %1, %2, está muy lejos del %3 de otro año.</translation>
    </message>
    <message>
      <source>The values are too large or too small to fit. Check the data, or give them in other units.</source>
      <translation>Los valores son demasiado grandes o pequeños para el ajuste. Revise los datos o expréselos en otras unidades.</translation>
    </message>
    <message>
      <source>The year %1 appears twice. Give each year once.</source>
      <translation>El año %1 aparece dos veces. Ingrese cada año una sola vez.</translation>
    </message>
    <message>
      <source>The year's total catch, in the catch unit.</source>
      <translation>La captura total del año, en la unidad de captura.</translation>
    </message>
    <message>
      <source>The year's total fishing effort.</source>
      <translation>El esfuerzo de pesca total del año.</translation>
    </message>
    <message>
      <source>Their CPUE is left out of the fit; the dynamic method still takes their catch from the stock. Type them as 1965; 1970, or click their points on a chart.</source>
      <translation>Su CPUE queda fuera del ajuste; el método dinámico sigue restando su captura del stock. Escríbalos como 1965; 1970, o haga clic en sus puntos en un gráfico.</translation>
    </message>
    <message>
      <source>There are no catches. Give that of every year.</source>
      <translation>No hay capturas. Ingrese la de cada año.</translation>
    </message>
    <message>
      <source>These are mostly their priors, since the data say little of them: %1.</source>
      <translation>Estos son sobre todo sus distribuciones previas, pues los datos dicen poco de ellos: %1.</translation>
    </message>
    <message>
      <source>These data do not determine MSY well: %1.</source>
      <translation>Estos datos no determinan bien el RMS: %1.</translation>
    </message>
    <message>
      <source>Too few years: the equilibrium method needs at least %1 with two of catch, effort and CPUE, and has %2. Add data, or switch years back on.</source>
      <translation>Muy pocos años: el método de equilibrio necesita al menos %1 con dos de los tres datos (captura, esfuerzo, CPUE), y tiene %2. Agregue datos o vuelva a incluir años.</translation>
    </message>
    <message>
      <source>Too few years: the state-space method needs at least %1 with a catch and an index, and has %2. Add data, or switch years back on.</source>
      <translation>Muy pocos años: el método de espacio de estados necesita al menos %1 con captura y un índice, y tiene %2. Agregue datos, o vuelva a incluir años.</translation>
    </message>
    <message>
      <source>Too few years: this dynamic model needs at least %1 with catch and CPUE, and has %2. Add data, or switch years back on.</source>
      <translation>Muy pocos años: este modelo dinámico necesita al menos %1 con captura y CPUE, y tiene %2. Agregue datos o vuelva a incluir años.</translation>
    </message>
    <message>
      <source>Unfished biomass, K</source>
      <translation>Biomasa sin pesca, K</translation>
    </message>
    <message>
      <source>Units and axes</source>
      <translation>Unidades y ejes</translation>
    </message>
    <message>
      <source>Where the effort axis ends. If not set, at about twice the effort at MSY.</source>
      <translation>Dónde termina el eje del esfuerzo. Si no se fija, cerca del doble del esfuerzo en el RMS.</translation>
    </message>
    <message>
      <source>Yearly catch</source>
      <translation>Captura anual</translation>
    </message>
    <message>
      <source>Years above MSY: %1.</source>
      <translation>Años sobre el RMS: %1.</translation>
    </message>
    <message>
      <source>Years above the quota: %1.</source>
      <translation>Años sobre la cuota: %1.</translation>
    </message>
    <message>
      <source>Years in the fit</source>
      <translation>Años en el ajuste</translation>
    </message>
    <message>
      <source>Years switched off</source>
      <translation>Años excluidos</translation>
    </message>
    <message>
      <source>Years to project</source>
      <translation>Años por proyectar</translation>
    </message>
    <message>
      <source>Years to remove</source>
      <translation>Años por quitar</translation>
    </message>
    <message>
      <source>above MSY</source>
      <translation>sobre el RMS</translation>
    </message>
    <message>
      <source>above the quota</source>
      <translation>sobre la cuota</translation>
    </message>
    <message>
      <source>as for all</source>
      <translation>el de todos</translation>
    </message>
    <message>
      <source>as the last years are removed</source>
      <translation>al quitar los últimos años</translation>
    </message>
    <message>
      <source>at its bound of 0</source>
      <translation>en su límite de 0</translation>
    </message>
    <message>
      <source>beyond the observed effort</source>
      <translation>más allá del esfuerzo observado</translation>
    </message>
    <message>
      <source>dynamic (the default for a table), state-space or equilibrium.</source>
      <translation>dynamic (por defecto para una tabla), state-space o equilibrium.</translation>
    </message>
    <message>
      <source>estimated</source>
      <translation>estimado</translation>
    </message>
    <message>
      <source>exceeded in %1 of %2 years</source>
      <translation>se superó en %1 de %2 años</translation>
    </message>
    <message>
      <source>failed replicates</source>
      <translation>réplicas fallidas</translation>
    </message>
    <message>
      <source>from</source>
      <translation>desde</translation>
    </message>
    <message>
      <source>from the data</source>
      <translation>según los datos</translation>
    </message>
    <message>
      <source>mostly its prior</source>
      <translation>sobre todo su previa</translation>
    </message>
    <message>
      <source>no upper limit</source>
      <translation>sin límite superior</translation>
    </message>
    <message>
      <source>not fitted</source>
      <translation>sin ajuste</translation>
    </message>
    <message>
      <source>only %1 years are in the fit</source>
      <translation>solo hay %1 años en el ajuste</translation>
    </message>
    <message>
      <source>over 99%</source>
      <translation>más de 99%</translation>
    </message>
    <message>
      <source>p at its bound</source>
      <translation>p en su límite</translation>
    </message>
    <message>
      <source>poor fit</source>
      <translation>mal ajuste</translation>
    </message>
    <message>
      <source>probability of overfishing: %1</source>
      <translation>probabilidad de sobrepesca: %1</translation>
    </message>
    <message>
      <source>probability overfished: %1</source>
      <translation>probabilidad de estar sobreexplotado: %1</translation>
    </message>
    <message>
      <source>r at its bound</source>
      <translation>r en su límite</translation>
    </message>
    <message>
      <source>r stops at a bound in %1 of the bootstrap replicates</source>
      <translation>r se detiene en un límite en el %1 de las réplicas bootstrap</translation>
    </message>
    <message>
      <source>residuals in runs</source>
      <translation>residuos en rachas</translation>
    </message>
    <message>
      <source>schaefer (the default for a table), fox or pella-tomlinson.</source>
      <translation>schaefer (por defecto para una tabla), fox o pella-tomlinson.</translation>
    </message>
    <message>
      <source>stock exhausted</source>
      <translation>stock agotado</translation>
    </message>
    <message>
      <source>switched off</source>
      <translation>excluido</translation>
    </message>
    <message>
      <source>t, kt (thousand t), Mt (million t) or any other. It labels the results, and converts nothing.</source>
      <translation>t, kt (miles de t), Mt (millones de t) o cualquier otra. Rotula los resultados y no convierte nada.</translation>
    </message>
    <message>
      <source>the catches do not explain CPUE</source>
      <translation>las capturas no explican la CPUE</translation>
    </message>
    <message>
      <source>the effort at MSY (%1) lies beyond the highest observed (%2)</source>
      <translation>el esfuerzo en el RMS (%1) supera al mayor observado (%2)</translation>
    </message>
    <message>
      <source>the fit did not converge</source>
      <translation>el ajuste no convergió</translation>
    </message>
    <message>
      <source>the last catch</source>
      <translation>la última captura</translation>
    </message>
    <message>
      <source>the model explains only %1 of the variation in CPUE</source>
      <translation>el modelo explica solo el %1 de la variación de la CPUE</translation>
    </message>
    <message>
      <source>the residuals come in runs, so the model misses a trend</source>
      <translation>los residuos vienen en rachas, así que al modelo se le escapa una tendencia</translation>
    </message>
    <message>
      <source>the start at its bound</source>
      <translation>la biomasa inicial en su límite</translation>
    </message>
    <message>
      <source>the top of its interval is %1 times the bottom</source>
      <translation>el extremo superior de su intervalo es %1 veces el inferior</translation>
    </message>
    <message>
      <source>they set no upper limit to it</source>
      <translation>no le ponen un límite superior</translation>
    </message>
    <message>
      <source>to</source>
      <translation>hasta</translation>
    </message>
    <message>
      <source>too few years</source>
      <translation>muy pocos años</translation>
    </message>
    <message>
      <source>under 1%</source>
      <translation>menos de 1%</translation>
    </message>
    <message>
      <source>wide interval</source>
      <translation>intervalo amplio</translation>
    </message>
    <message>
      <source>with good and bad years</source>
      <translation>con años buenos y malos</translation>
    </message>
    <message>
      <source>with no bad years</source>
      <translation>sin años malos</translation>
    </message>
    <message>
      <source>“%1” has fewer than two usable values in the years of the catches. Check its years, or leave it out.</source>
      <translation>«%1» tiene menos de dos valores utilizables en los años de las capturas. Revise sus años o déjelo fuera.</translation>
    </message>
    <message>
      <source>“%1” has fewer than two usable years, so it is left out.</source>
      <translation>«%1» tiene menos de dos años utilizables, así que se omite.</translation>
    </message>
    <message>
      <source>“%1” is left out in %2, for lack of catches.</source>
      <translation>«%1» se omite en %2, por falta de capturas.</translation>
    </message>
    <message>
      <source>“%1” is left out in %2, where it repeats another index.</source>
      <translation>«%1» se omite en %2, donde repite otro índice.</translation>
    </message>
    <message>
      <source>“%1” is zero in %2. Zero has no logarithm, so it was left out.</source>
      <translation>«%1» vale cero en %2. El cero no tiene logaritmo, así que se omitió.</translation>
    </message>
    <message>
      <source>“%1” repeats another index, so it is left out.</source>
      <translation>«%1» repite otro índice, así que se omite.</translation>
    </message>
  </context>
</TS>
