<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 above its largest catch</source>
      <translation>%1 supera su captura máxima</translation>
    </message>
    <message>
      <source>%1 biomass</source>
      <translation>Biomasa de %1</translation>
    </message>
    <message>
      <source>%1 bootstrap resamples did not converge, and are left out.</source>
      <translation>Se omiten %1 remuestreos bootstrap que no convergieron.</translation>
    </message>
    <message>
      <source>%1 can steadily yield at most %2 while the prey meets its own thresholds: lower either minimal catch.</source>
      <translation>%1 puede rendir de forma estable como máximo %2 mientras la presa cumple sus propios umbrales: baje alguna de las capturas mínimas.</translation>
    </message>
    <message>
      <source>%1 can yield at most %2 at or above these minimal biomasses: lower its minimal catch, or a minimal biomass.</source>
      <translation>%1 puede rendir como máximo %2 con estas biomasas mínimas o mayores: baje su captura mínima o una biomasa mínima.</translation>
    </message>
    <message>
      <source>%1 catch</source>
      <translation>Captura de %1</translation>
    </message>
    <message>
      <source>%1 catch held back by the cap on effort</source>
      <translation>Captura de %1 limitada por el tope de esfuerzo</translation>
    </message>
    <message>
      <source>%1 declines at the minimal biomasses even without fishing, so no quota is guaranteed there.</source>
      <translation>%1 disminuye en las biomasas mínimas aun sin pesca, así que allí ninguna cuota está garantizada.</translation>
    </message>
    <message>
      <source>%1 declines at these minimal biomasses even without fishing: lower the minimal biomass of either species.</source>
      <translation>%1 disminuye con estas biomasas mínimas aun sin pesca: baje la biomasa mínima de alguna de las especies.</translation>
    </message>
    <message>
      <source>%1 declines even without fishing, with all the prey that can be kept: lower its minimal biomass, or the minimal catch of the prey.</source>
      <translation>%1 disminuye aun sin pesca, con toda la presa que se puede mantener: baje su biomasa mínima o la captura mínima de la presa.</translation>
    </message>
    <message>
      <source>%1 per t would change a growth factor by %2. Was a figure per thousand or million t given where one per t is asked for?</source>
      <translation>%1 por t cambiaría un factor de crecimiento en %2. ¿Se dio una cifra por mil o por millón de t donde se pide por t?</translation>
    </message>
    <message>
      <source>%1 under its minimum</source>
      <translation>%1 bajo su mínimo</translation>
    </message>
    <message>
      <source>%1 under its minimum next year</source>
      <translation>%1 bajo su mínimo al año siguiente</translation>
    </message>
    <message>
      <source>%1 with the scenario's</source>
      <translation>%1 con los del escenario</translation>
    </message>
    <message>
      <source>%1: %2 is far from the size of the stock, about %3.</source>
      <translation>%1: %2 está muy lejos del tamaño del stock, cerca de %3.</translation>
    </message>
    <message>
      <source>%1: after the minimal catch nothing would be left for next year.</source>
      <translation>%1: tras la captura mínima no quedaría nada para el año siguiente.</translation>
    </message>
    <message>
      <source>%1: assumed σ of %2</source>
      <translation>%1: σ supuesto de %2</translation>
    </message>
    <message>
      <source>%1: observed σ of %2</source>
      <translation>%1: σ observado de %2</translation>
    </message>
    <message>
      <source>%1: the biomass is under its minimum of %2.</source>
      <translation>%1: la biomasa está bajo su mínimo de %2.</translation>
    </message>
    <message>
      <source>%1: the cap on effort allows a catch of only %2, under the minimal catch.</source>
      <translation>%1: el tope de esfuerzo solo permite capturar %2, menos que la captura mínima.</translation>
    </message>
    <message>
      <source>%1: the minimal catch would leave %2 next year, under the minimum of %3.</source>
      <translation>%1: la captura mínima dejaría %2 al año siguiente, bajo el mínimo de %3.</translation>
    </message>
    <message>
      <source>%1: the model predicts a collapse in an observed year, so it errs by more than any σ.</source>
      <translation>%1: el modelo predice un colapso en un año observado, así que su error supera cualquier σ.</translation>
    </message>
    <message>
      <source>%1: the model predicts a collapse in an observed year, so its error cannot be measured. Fit the parameters, or set the noise.</source>
      <translation>%1: el modelo predice un colapso en un año observado, así que su error no puede medirse. Ajuste los parámetros o fije el ruido.</translation>
    </message>
    <message>
      <source>%1: the simulation of %2 collapses in %3, and is shown as zero.</source>
      <translation>%1: la simulación de %2 colapsa en %3 y se muestra como cero.</translation>
    </message>
    <message>
      <source>--output goes with --fit, and its name must end in .pesca.</source>
      <translation>--output se usa con --fit, y su nombre debe terminar en .pesca.</translation>
    </message>
    <message>
      <source>A dash marks biomasses at which a stock declines even without fishing.</source>
      <translation>Una raya indica biomasas en las que un stock disminuye aun sin pesca.</translation>
    </message>
    <message>
      <source>A fit to the observed years</source>
      <translation>Un ajuste a los años observados</translation>
    </message>
    <message>
      <source>A quota is judged as the least to be caught in every year, with both minimal biomasses kept and no bad years. Some years may need a larger catch, usually of the predator. Guaranteed: possible from the current state, and even at the minimal biomasses. Sustainable from the current state: possible, but not guaranteed at the minimal biomasses.</source>
      <translation>Una cuota se evalúa como lo mínimo que se captura cada año, manteniendo ambas biomasas mínimas y sin años malos. Algunos años puede hacer falta una captura mayor, por lo general del depredador. Garantizada: posible desde el estado actual, e incluso en las biomasas mínimas. Sostenible desde el estado actual: posible, pero no garantizada en las biomasas mínimas.</translation>
    </message>
    <message>
      <source>A threshold fails in a later year</source>
      <translation>Un umbral se incumple en un año posterior</translation>
    </message>
    <message>
      <source>A trajectory that keeps every threshold</source>
      <translation>Una trayectoria que cumple todos los umbrales</translation>
    </message>
    <message>
      <source>All four thresholds kept through year %1</source>
      <translation>Los cuatro umbrales se mantienen hasta el año %1</translation>
    </message>
    <message>
      <source>Allowed at the minimal biomasses</source>
      <translation>Permitidas con las biomasas mínimas</translation>
    </message>
    <message>
      <source>Also assumed: the predator grows on this prey alone; without observed years, each biomass varies by about 20% a year.</source>
      <translation>También se supuso: el depredador crece solo con esta presa; sin años observados, cada biomasa varía cerca de 20% al año.</translation>
    </message>
    <message>
      <source>Always use the grid</source>
      <translation>Usar siempre la grilla</translation>
    </message>
    <message>
      <source>Anchoveta and hake</source>
      <translation>Anchoveta y merluza</translation>
    </message>
    <message>
      <source>As in a surplus production model.</source>
      <translation>Como en un modelo de producción excedente.</translation>
    </message>
    <message>
      <source>As in the scenario</source>
      <translation>Como en el escenario</translation>
    </message>
    <message>
      <source>At the current biomasses.</source>
      <translation>Con las biomasas actuales.</translation>
    </message>
    <message>
      <source>At the start of the year. It may be missing.</source>
      <translation>Al inicio del año. Puede faltar.</translation>
    </message>
    <message>
      <source>Bootstrap refits</source>
      <translation>Reajustes bootstrap</translation>
    </message>
    <message>
      <source>Bootstrap resamples</source>
      <translation>Remuestreos bootstrap</translation>
    </message>
    <message>
      <source>Can a prey and its predator both be fished without putting either at risk?</source>
      <translation>¿Se puede pescar a la vez una presa y su depredador sin poner en riesgo a ninguno?</translation>
    </message>
    <message>
      <source>Can be kept up at the minimal biomasses</source>
      <translation>Sostenibles en las biomasas mínimas</translation>
    </message>
    <message>
      <source>Cap on effort</source>
      <translation>Tope de esfuerzo</translation>
    </message>
    <message>
      <source>Catch that keeps the predator steady</source>
      <translation>Captura que mantiene estable al depredador</translation>
    </message>
    <message>
      <source>Catches that keep it viable</source>
      <translation>Capturas que lo mantienen viable</translation>
    </message>
    <message>
      <source>Catching exactly the quota from the current state, the years until a biomass is under its minimum. Empty if that does not happen within %1 years.</source>
      <translation>Si se captura exactamente la cuota desde el estado actual, los años hasta que una biomasa cae bajo su mínimo. Queda vacío si eso no ocurre en %1 años.</translation>
    </message>
    <message>
      <source>Cells along each axis</source>
      <translation>Celdas en cada eje</translation>
    </message>
    <message>
      <source>Click any state on the map to examine it.</source>
      <translation>Haga clic en cualquier estado del mapa para examinarlo.</translation>
    </message>
    <message>
      <source>Condition that fails</source>
      <translation>Condición que falla</translation>
    </message>
    <message>
      <source>Constraint set</source>
      <translation>Conjunto de restricciones</translation>
    </message>
    <message>
      <source>Crowding limit</source>
      <translation>Límite de saturación</translation>
    </message>
    <message>
      <source>Current biomass</source>
      <translation>Biomasa actual</translation>
    </message>
    <message>
      <source>Current state</source>
      <translation>Estado actual</translation>
    </message>
    <message>
      <source>During the year. It may be missing, and it may pass the biomass at the start.</source>
      <translation>Durante el año. Puede faltar, y puede superar la biomasa inicial.</translation>
    </message>
    <message>
      <source>Each year predicted from the one before</source>
      <translation>Cada año predicho a partir del anterior</translation>
    </message>
    <message>
      <source>Effort is the year's catch divided by the biomass at its start, and may exceed 1. If not set, it has no limit.</source>
      <translation>El esfuerzo es la captura del año dividida entre la biomasa a su inicio, y puede superar 1. Si no se define, no tiene límite.</translation>
    </message>
    <message>
      <source>Examine the current state</source>
      <translation>Examinar el estado actual</translation>
    </message>
    <message>
      <source>Examined state</source>
      <translation>Estado examinado</translation>
    </message>
    <message>
      <source>Find the states and quotas that sustain a prey and its predator.</source>
      <translation>Halla los estados y las cuotas que sostienen a una presa y a su depredador.</translation>
    </message>
    <message>
      <source>First year's catch of %1</source>
      <translation>Captura de %1 del primer año</translation>
    </message>
    <message>
      <source>Fit the five parameters to the observed years.</source>
      <translation>Ajusta los cinco parámetros a los años observados.</translation>
    </message>
    <message>
      <source>Fitted parameters</source>
      <translation>Parámetros ajustados</translation>
    </message>
    <message>
      <source>Fitted to the observed years %1-%2, by least squared log errors of the biomasses one year ahead (sum %3).</source>
      <translation>Ajustados a los años observados %1-%2, por mínimos cuadrados de los errores logarítmicos de las biomasas a un año (suma %3).</translation>
    </message>
    <message>
      <source>Five answers, without a table</source>
      <translation>Cinco respuestas, sin tabla</translation>
    </message>
    <message>
      <source>From the current state</source>
      <translation>Desde el estado actual</translation>
    </message>
    <message>
      <source>From the current state, under the best rule</source>
      <translation>Desde el estado actual, con la mejor regla</translation>
    </message>
    <message>
      <source>From this state: %1.</source>
      <translation>Desde este estado: %1.</translation>
    </message>
    <message>
      <source>Gain from prey</source>
      <translation>Ganancia por la presa</translation>
    </message>
    <message>
      <source>Give the probability of keeping the thresholds.</source>
      <translation>Da la probabilidad de cumplir los umbrales.</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Grilla</translation>
    </message>
    <message>
      <source>Growth factor</source>
      <translation>Factor de crecimiento</translation>
    </message>
    <message>
      <source>Growth factor of %1</source>
      <translation>Factor de crecimiento de %1</translation>
    </message>
    <message>
      <source>Guaranteed if more may be caught</source>
      <translation>Garantizada si se puede capturar más</translation>
    </message>
    <message>
      <source>Highest</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <source>How many times the errors are drawn again and the model is refitted, to find the intervals.</source>
      <translation>Cuántas veces se vuelven a sortear los errores y se reajusta el modelo para hallar los intervalos.</translation>
    </message>
    <message>
      <source>How many years are drawn. Viability itself is for ever.</source>
      <translation>Cuántos años se grafican. La viabilidad en sí no tiene límite de tiempo.</translation>
    </message>
    <message>
      <source>How much the predator's growth factor rises with the biomass of the prey.</source>
      <translation>Cuánto sube el factor de crecimiento del depredador con la biomasa de la presa.</translation>
    </message>
    <message>
      <source>How much the prey's growth factor falls with the biomass of the predator.</source>
      <translation>Cuánto baja el factor de crecimiento de la presa con la biomasa del depredador.</translation>
    </message>
    <message>
      <source>How the largest catches change with the minimal biomasses</source>
      <translation>Cómo cambian las capturas máximas con las biomasas mínimas</translation>
    </message>
    <message>
      <source>How well the series determines each quantity</source>
      <translation>Qué tan bien determina la serie cada magnitud</translation>
    </message>
    <message>
      <source>If exactly the quota “%1” is caught, a biomass falls under its minimum after year %2.</source>
      <translation>Si se captura exactamente la cuota «%1», una biomasa cae bajo su mínimo tras el año %2.</translation>
    </message>
    <message>
      <source>In each panel the other minimal biomass stays as it is.</source>
      <translation>En cada panel, la otra biomasa mínima no cambia.</translation>
    </message>
    <message>
      <source>In increasing order. Years may be skipped.</source>
      <translation>En orden creciente. Se pueden omitir años.</translation>
    </message>
    <message>
      <source>It comes from</source>
      <translation>Se obtiene de</translation>
    </message>
    <message>
      <source>It is judged as a catch to be reached in every year.</source>
      <translation>Se evalúa como una captura que debe alcanzarse cada año.</translation>
    </message>
    <message>
      <source>Kernel</source>
      <translation>Núcleo</translation>
    </message>
    <message>
      <source>Kernel without noise</source>
      <translation>Núcleo sin ruido</translation>
    </message>
    <message>
      <source>Largest catch</source>
      <translation>Captura máxima</translation>
    </message>
    <message>
      <source>Largest catch of %1</source>
      <translation>Captura máxima de %1</translation>
    </message>
    <message>
      <source>Largest catches at other minimal biomasses</source>
      <translation>Capturas máximas con otras biomasas mínimas</translation>
    </message>
    <message>
      <source>Largest steady catches at higher biomasses</source>
      <translation>Capturas estables máximas con biomasas mayores</translation>
    </message>
    <message>
      <source>Largest steady catches without the cap on effort</source>
      <translation>Mayores capturas estables sin el tope de esfuerzo</translation>
    </message>
    <message>
      <source>Lowest</source>
      <translation>Mínima</translation>
    </message>
    <message>
      <source>Minimal biomass</source>
      <translation>Biomasa mínima</translation>
    </message>
    <message>
      <source>Minimal biomass of %1</source>
      <translation>Biomasa mínima de %1</translation>
    </message>
    <message>
      <source>Minimal biomasses</source>
      <translation>Biomasas mínimas</translation>
    </message>
    <message>
      <source>Minimal catch</source>
      <translation>Captura mínima</translation>
    </message>
    <message>
      <source>More cells place the kernel's edge better, and take longer. The risk map uses half as many.</source>
      <translation>Más celdas ubican mejor el borde del núcleo y tardan más. El mapa de riesgo usa la mitad.</translation>
    </message>
    <message>
      <source>No state sustains it</source>
      <translation>Ningún estado la sostiene</translation>
    </message>
    <message>
      <source>Not every pair of catches within those ranges is viable: see their chart.</source>
      <translation>No todas las combinaciones de capturas en esos rangos son viables: vea su gráfico.</translation>
    </message>
    <message>
      <source>Not sustainable</source>
      <translation>No sostenible</translation>
    </message>
    <message>
      <source>Observed and simulated biomasses</source>
      <translation>Biomasas observadas y simuladas</translation>
    </message>
    <message>
      <source>Observed years</source>
      <translation>Años observados</translation>
    </message>
    <message>
      <source>Observed years in the kernel</source>
      <translation>Años observados en el núcleo</translation>
    </message>
    <message>
      <source>Observed, not viable</source>
      <translation>Observado, no viable</translation>
    </message>
    <message>
      <source>Observed, viable</source>
      <translation>Observado, viable</translation>
    </message>
    <message>
      <source>Otherwise it is used only where the formula does not apply.</source>
      <translation>De lo contrario, solo se usa cuando la fórmula no es aplicable.</translation>
    </message>
    <message>
      <source>Predation</source>
      <translation>Depredación</translation>
    </message>
    <message>
      <source>Predator biomass</source>
      <translation>Biomasa del depredador</translation>
    </message>
    <message>
      <source>Predator catch</source>
      <translation>Captura del depredador</translation>
    </message>
    <message>
      <source>Predator noise</source>
      <translation>Ruido del depredador</translation>
    </message>
    <message>
      <source>Predator quota</source>
      <translation>Cuota del depredador</translation>
    </message>
    <message>
      <source>Predator to examine</source>
      <translation>Depredador a examinar</translation>
    </message>
    <message>
      <source>Predator's natural mortality</source>
      <translation>Mortalidad natural del depredador</translation>
    </message>
    <message>
      <source>Prey</source>
      <translation>Presa</translation>
    </message>
    <message>
      <source>Prey biomass</source>
      <translation>Biomasa de la presa</translation>
    </message>
    <message>
      <source>Prey catch</source>
      <translation>Captura de la presa</translation>
    </message>
    <message>
      <source>Prey noise</source>
      <translation>Ruido de la presa</translation>
    </message>
    <message>
      <source>Prey quota</source>
      <translation>Cuota de la presa</translation>
    </message>
    <message>
      <source>Prey that a tonne of predator eats</source>
      <translation>Presa que come una tonelada de depredador</translation>
    </message>
    <message>
      <source>Prey to examine</source>
      <translation>Presa a examinar</translation>
    </message>
    <message>
      <source>Prey without fishing or this predator</source>
      <translation>Presa sin pesca ni este depredador</translation>
    </message>
    <message>
      <source>Prey's intrinsic rate of growth</source>
      <translation>Tasa intrínseca de crecimiento de la presa</translation>
    </message>
    <message>
      <source>Probability of keeping every threshold from the current state</source>
      <translation>Probabilidad de cumplir todos los umbrales desde el estado actual</translation>
    </message>
    <message>
      <source>Probability of keeping every threshold through year %1</source>
      <translation>Probabilidad de cumplir todos los umbrales hasta el año %1</translation>
    </message>
    <message>
      <source>Quotas against the catches that can be kept up</source>
      <translation>Las cuotas frente a las capturas que pueden sostenerse</translation>
    </message>
    <message>
      <source>Quotas to judge</source>
      <translation>Cuotas a evaluar</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Replaces the scenario's five parameters, and records their source. It can be undone.</source>
      <translation>Reemplaza los cinco parámetros del escenario y registra su fuente. Se puede deshacer.</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <source>Scenario's parameters</source>
      <translation>Parámetros del escenario</translation>
    </message>
    <message>
      <source>Simulated from the first year under the observed efforts, and started again after any gap in the series.</source>
      <translation>Simuladas desde el primer año con los esfuerzos observados; la simulación se reinicia tras cada vacío de la serie.</translation>
    </message>
    <message>
      <source>Species</source>
      <translation>Especie</translation>
    </message>
    <message>
      <source>State to examine</source>
      <translation>Estado a examinar</translation>
    </message>
    <message>
      <source>States from which every threshold can be kept</source>
      <translation>Estados desde los que pueden cumplirse todos los umbrales</translation>
    </message>
    <message>
      <source>Suggested</source>
      <translation>Sugerida</translation>
    </message>
    <message>
      <source>Sum of squared log errors</source>
      <translation>Suma de errores logarítmicos al cuadrado</translation>
    </message>
    <message>
      <source>Sustainable from the current state if more may be caught</source>
      <translation>Sostenible desde el estado actual si se puede capturar más</translation>
    </message>
    <message>
      <source>Sustainable quotas</source>
      <translation>Cuotas sostenibles</translation>
    </message>
    <message>
      <source>The bars count the bootstrap refits within the 95% interval.</source>
      <translation>Las barras cuentan los reajustes bootstrap dentro del intervalo del 95%.</translation>
    </message>
    <message>
      <source>The biomass must be at least this at the start of every year.</source>
      <translation>La biomasa debe ser al menos esta al inicio de cada año.</translation>
    </message>
    <message>
      <source>The biomass that would leave nothing for the next year. The carrying capacity is K = κ·(R − 1)/R.</source>
      <translation>La biomasa que no dejaría nada para el año siguiente. La capacidad de carga es K = κ·(R − 1)/R.</translation>
    </message>
    <message>
      <source>The cap on effort cannot hold the minimal biomasses</source>
      <translation>El tope de esfuerzo no permite mantener las biomasas mínimas</translation>
    </message>
    <message>
      <source>The cap on effort is the cause: it does not allow the minimal catch, or lets the predator grow until the prey falls, so raise or remove it.</source>
      <translation>La causa es el tope de esfuerzo: no permite la captura mínima, o deja crecer al depredador hasta que la presa cae, así que súbalo o quítelo.</translation>
    </message>
    <message>
      <source>The catch must be at least this in every year.</source>
      <translation>La captura debe ser al menos esta cada año.</translation>
    </message>
    <message>
      <source>The constraint set has both minimal biomasses. The kernel is computed on a grid of %1 × %1 cells.</source>
      <translation>El conjunto de restricciones cumple ambas biomasas mínimas. El núcleo se calcula en una grilla de %1 × %1 celdas.</translation>
    </message>
    <message>
      <source>The constraint set has both minimal biomasses. The kernel is exact, from the formula.</source>
      <translation>El conjunto de restricciones cumple ambas biomasas mínimas. El núcleo es exacto, según la fórmula.</translation>
    </message>
    <message>
      <source>The current state is not viable.</source>
      <translation>El estado actual no es viable.</translation>
    </message>
    <message>
      <source>The current state is viable.</source>
      <translation>El estado actual es viable.</translation>
    </message>
    <message>
      <source>The current state: %1</source>
      <translation>El estado actual: %1</translation>
    </message>
    <message>
      <source>The examined state: %1</source>
      <translation>El estado examinado: %1</translation>
    </message>
    <message>
      <source>The fit did not converge, so there are no parameters to keep.</source>
      <translation>El ajuste no convergió, así que no hay parámetros que conservar.</translation>
    </message>
    <message>
      <source>The fit did not converge. Check that biomasses and catches are in the same unit.</source>
      <translation>El ajuste no convergió. Verifique que las biomasas y las capturas estén en la misma unidad.</translation>
    </message>
    <message>
      <source>The fit minimises the squared log errors of these predictions.</source>
      <translation>El ajuste minimiza los errores logarítmicos al cuadrado de estas predicciones.</translation>
    </message>
    <message>
      <source>The fit needs at least %1 pairs of consecutive years with their biomasses and catches, and %2 has %3. Add years to the observed series.</source>
      <translation>El ajuste necesita al menos %1 pares de años consecutivos con sus biomasas y capturas, y %2 tiene %3. Agregue años a la serie observada.</translation>
    </message>
    <message>
      <source>The fit stopped at a bound of the search. Check that biomasses and catches are in the same unit, or add years.</source>
      <translation>El ajuste se detuvo en un límite de la búsqueda. Verifique que las biomasas y las capturas estén en la misma unidad, o agregue años.</translation>
    </message>
    <message>
      <source>The intervals come from %1 bootstrap resamples of the errors. They take the model and the observed biomasses as right, so the true uncertainty is larger. The largest catches are those at the minimal biomasses.</source>
      <translation>Los intervalos provienen de %1 remuestreos bootstrap de los errores. Dan por correctos el modelo y las biomasas observadas, así que la incertidumbre real es mayor. Las capturas máximas son las de las biomasas mínimas.</translation>
    </message>
    <message>
      <source>The kernel is empty</source>
      <translation>El núcleo está vacío</translation>
    </message>
    <message>
      <source>The largest catches that can be kept up at the minimal biomasses, with no bad years</source>
      <translation>Las capturas máximas que pueden sostenerse en las biomasas mínimas, sin años malos</translation>
    </message>
    <message>
      <source>The largest catches that can be kept up, and a verdict on each quota.</source>
      <translation>Las capturas máximas que pueden sostenerse y un dictamen sobre cada cuota.</translation>
    </message>
    <message>
      <source>The largest catches that the cap on effort allows at the minimal biomasses</source>
      <translation>Las mayores capturas que el tope de esfuerzo permite con las biomasas mínimas</translation>
    </message>
    <message>
      <source>The model against the observed years, and how well they determine its parameters.</source>
      <translation>El modelo frente a los años observados, y con qué precisión se estiman sus parámetros.</translation>
    </message>
    <message>
      <source>The name that charts and tables use.</source>
      <translation>El nombre que usan los gráficos y las tablas.</translation>
    </message>
    <message>
      <source>The observed years do not determine the model. Check the table, or give the five answers in its place.</source>
      <translation>Los años observados no determinan el modelo. Revise la tabla, o dé en su lugar las cinco respuestas.</translation>
    </message>
    <message>
      <source>The probability of keeping the thresholds when growth is random.</source>
      <translation>La probabilidad de cumplir los umbrales cuando el crecimiento es aleatorio.</translation>
    </message>
    <message>
      <source>The rule sets each year's catches knowing both biomasses and the model exactly, so real management can only do worse.</source>
      <translation>La regla fija las capturas de cada año conociendo con exactitud ambas biomasas y el modelo, así que el manejo real no puede superarla.</translation>
    </message>
    <message>
      <source>The same, with the observed noise</source>
      <translation>Lo mismo, con el ruido observado</translation>
    </message>
    <message>
      <source>The standard deviation of the log of next year's biomass. 0.2 is about 20%. If not set, it is the model's error on the observed years, or 0.2 where there are none.</source>
      <translation>La desviación estándar del logaritmo de la biomasa del año siguiente. 0.2 es cerca de 20%. Si no se fija, es el error del modelo en los años observados, o 0.2 si no los hay.</translation>
    </message>
    <message>
      <source>The state from which quotas and risk are judged.</source>
      <translation>El estado desde el que se evalúan las cuotas y el riesgo.</translation>
    </message>
    <message>
      <source>The state to examine, which a click on the chart also sets. If not set, it is the current biomass.</source>
      <translation>El estado a examinar, que también se fija con un clic en el gráfico. Si no se define, es la biomasa actual.</translation>
    </message>
    <message>
      <source>The states from which both biomasses and both catches can be kept above their thresholds for ever.</source>
      <translation>Los estados desde los que ambas biomasas y ambas capturas pueden mantenerse sobre sus umbrales para siempre.</translation>
    </message>
    <message>
      <source>The stock that the cap holds back goes on growing, so each quota has its own verdict.</source>
      <translation>El stock cuya captura está limitada por el tope sigue creciendo, así que cada cuota tiene su propio dictamen.</translation>
    </message>
    <message>
      <source>The suggested catches steer towards the steady state with the widest margin over all four thresholds. They are one viable choice among many, and not an economic optimum.</source>
      <translation>Las capturas sugeridas conducen al estado estable con mayor margen sobre los cuatro umbrales. Son una opción viable entre muchas, no un óptimo económico.</translation>
    </message>
    <message>
      <source>The thresholds are at the very edge of what can be sustained, closer than the grid resolves: lower one slightly, or use more cells.</source>
      <translation>Los umbrales están tan cerca del límite de lo sostenible que la resolución de la grilla no basta: baje uno ligeramente o use más celdas.</translation>
    </message>
    <message>
      <source>The thresholds can be met this year, but the grid finds no catches that keep them in all later years.</source>
      <translation>Los umbrales pueden cumplirse este año, pero la grilla no encuentra capturas que los cumplan en todos los años siguientes.</translation>
    </message>
    <message>
      <source>The trajectory stops after year %1, where it leaves what the grid resolves. Use more cells, or a higher cap on effort.</source>
      <translation>La trayectoria se detiene tras el año %1, donde la grilla ya no permite seguirla. Use más celdas o un tope de esfuerzo mayor.</translation>
    </message>
    <message>
      <source>The viability kernel is empty</source>
      <translation>El núcleo de viabilidad está vacío</translation>
    </message>
    <message>
      <source>The years must be whole and increasing, with none repeated. Correct row %1.</source>
      <translation>Los años deben ser enteros y crecientes, sin repetirse. Corrija la fila %1.</translation>
    </message>
    <message>
      <source>The years of catch. The biomasses are checked at the start of each, and after the last.</source>
      <translation>Los años de captura. Las biomasas se comprueban al inicio de cada uno y después del último.</translation>
    </message>
    <message>
      <source>These %1 years determine the model only weakly: the interval spans more than a factor of two for %2.</source>
      <translation>Estos %1 años no bastan para determinar bien el modelo: para %2, un extremo del intervalo es más del doble del otro.</translation>
    </message>
    <message>
      <source>They can be kept</source>
      <translation>Pueden mantenerse</translation>
    </message>
    <message>
      <source>This year's viable catches</source>
      <translation>Capturas viables de este año</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <source>Unnamed quota</source>
      <translation>Cuota sin nombre</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Dictamen</translation>
    </message>
    <message>
      <source>Verdict on each quota</source>
      <translation>Dictamen sobre cada cuota</translation>
    </message>
    <message>
      <source>Viability</source>
      <translation>Viabilidad</translation>
    </message>
    <message>
      <source>Viability kernel</source>
      <translation>Núcleo de viabilidad</translation>
    </message>
    <message>
      <source>Viability of the observed years</source>
      <translation>Viabilidad de los años observados</translation>
    </message>
    <message>
      <source>Viable</source>
      <translation>Viable</translation>
    </message>
    <message>
      <source>Viable trajectory</source>
      <translation>Trayectoria viable</translation>
    </message>
    <message>
      <source>What a small stock is multiplied by in a year, without predators or fishing.</source>
      <translation>Por cuánto se multiplica en un año un stock pequeño, sin depredadores ni pesca.</translation>
    </message>
    <message>
      <source>What the stock is multiplied by in a year, without prey or fishing.</source>
      <translation>Por cuánto se multiplica el stock en un año, sin presas ni pesca.</translation>
    </message>
    <message>
      <source>With --fit, save the scenario with the fitted parameters.</source>
      <translation>Con --fit, guarda el escenario con los parámetros ajustados.</translation>
    </message>
    <message>
      <source>With R above 4, the prey would overshoot and collapse by itself without predators or fishing. Such a model is hardly credible outside the observed biomasses.</source>
      <translation>Con R mayor que 4, la presa crecería en exceso y colapsaría por sí sola, sin depredadores ni pesca. Un modelo así es poco creíble fuera de las biomasas observadas.</translation>
    </message>
    <message>
      <source>With the fitted parameters</source>
      <translation>Con los parámetros ajustados</translation>
    </message>
    <message>
      <source>With the observed noise</source>
      <translation>Con el ruido observado</translation>
    </message>
    <message>
      <source>With the suggested catches</source>
      <translation>Con las capturas sugeridas</translation>
    </message>
    <message>
      <source>Within both largest catches</source>
      <translation>Dentro de ambas capturas máximas</translation>
    </message>
    <message>
      <source>Years if fixed</source>
      <translation>Años si es fija</translation>
    </message>
    <message>
      <source>Years if fixed: how long the minimal biomasses last if exactly the quota is caught.</source>
      <translation>Años si es fija: cuánto duran las biomasas mínimas si se captura exactamente la cuota.</translation>
    </message>
    <message>
      <source>Years of trajectory</source>
      <translation>Años de trayectoria</translation>
    </message>
    <message>
      <source>Years that they can be kept</source>
      <translation>Años que pueden cumplirse</translation>
    </message>
    <message>
      <source>Years to keep the thresholds</source>
      <translation>Años de cumplimiento</translation>
    </message>
    <message>
      <source>as observed</source>
      <translation>el observado</translation>
    </message>
    <message>
      <source>for a %1</source>
      <translation>para un %1</translation>
    </message>
    <message>
      <source>from the current state, if more may be caught</source>
      <translation>desde el estado actual, si se puede capturar más</translation>
    </message>
    <message>
      <source>million t per year</source>
      <translation>millones de t por año</translation>
    </message>
    <message>
      <source>minimum: %1</source>
      <translation>mínimo: %1</translation>
    </message>
    <message>
      <source>no crowding found</source>
      <translation>no se halló saturación</translation>
    </message>
    <message>
      <source>of a plan that takes %1 in year %2</source>
      <translation>de un plan que captura %1 en el año %2</translation>
    </message>
    <message>
      <source>of a plan whose later years differ</source>
      <translation>de un plan cuyos años siguientes son distintos</translation>
    </message>
    <message>
      <source>t per year</source>
      <translation>t por año</translation>
    </message>
    <message>
      <source>the current one</source>
      <translation>la actual</translation>
    </message>
    <message>
      <source>the current parameters predict a collapse</source>
      <translation>los del escenario predicen un colapso</translation>
    </message>
    <message>
      <source>the fit stopped at a bound</source>
      <translation>el ajuste se detuvo en un límite</translation>
    </message>
    <message>
      <source>thousand t per year</source>
      <translation>mil t por año</translation>
    </message>
    <message>
      <source>with a probability of 50% or more</source>
      <translation>con una probabilidad de 50% o más</translation>
    </message>
    <message>
      <source>with catches set anew each year, and no bad years</source>
      <translation>con capturas fijadas de nuevo cada año y sin años malos</translation>
    </message>
    <message>
      <source>σ of %1 and %2</source>
      <translation>σ de %1 y %2</translation>
    </message>
  </context>
</TS>
