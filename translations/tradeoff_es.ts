<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_PE" sourcelanguage="en">
  <context>
    <name>pesca</name>
    <message>
      <source>%1 more biomass with the same profit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 more profit with the same biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 t per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1, as set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>, or </source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 is January to June, and 2 is July to December.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 is normal, and higher is warmer. If not set, each environment draws its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 is normal. Higher is warmer, and worse for the stock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 means that the fleet lands exactly its quota.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>6 and 12 months ahead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>6 months ahead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>90% interval, from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>90% interval, to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A climate history needs at least two seasons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A forecast's correlation with the part of ln Q that today's Q does not predict. 0 is useless, and 1 is perfect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A negative regret comes from a policy that takes more than the accepted risk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A replay starts again when the index ends. Blocks start at random years.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row per season and a column per replicate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A season's cost is θ times the fraction harvested.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A weak stock in a warm year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Across environments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adaptive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds the selected point's rule to the scenario's policies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adult biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adults and juveniles landed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Advice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Advice in each environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Advice: %1 t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Advice: closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Against its most profitable setting, «%1» here keeps %2 more biomass for %3 less profit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Against the same season a year before. It never blocks a closure or the reopening after one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anchoveta with El Niño events</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anchoveta, north-centre stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the start of a season, before the catch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Autocorrelation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below the limit at least once</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below the limit, a season later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below the limit, next season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below the target, a season later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below the target, next season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below this adult biomass the fraction starts to fall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below this adult biomass the season is closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best for β = %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best settings for all environments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beyond «%1» as set, the frontier offers %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Biomass left to spawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Biomass on fresh replicates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Biomass term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Biomass variability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cap on the fraction harvested</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Catch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Catch per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Catch variability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chance of an event per quiet season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Climate history</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Climate index by season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Climate slopes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Climate-adaptive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close above this share of juveniles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closed seasons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closing biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collapse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare policies across environments, and optimise each for all of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Condition that binds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Consecutive seasons of an index such as ICEN. Warm is high, and bad for the stock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant catch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant effort</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant escapement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of effort</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decision table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density dependence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discount factor per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw the fresh replicates on the chart of one environment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws each point as it fares on fresh replicates, which the optimiser never saw, with two standard errors each way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each policy is at its best for the objective.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each policy's best point for β = %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each rule's best quota against biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each rule's quota against biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Economy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>El Niño events</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Environment Q</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Environments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Escapement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every difference in value is larger than its noise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every environment has a weight of 0. Give at least one a larger weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected for this season, undiscounted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exponential: exp(Q − 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fall in price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Falls not recovered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find each policy's best setting for the objective.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find each policy's frontier, from the most profit to no fishing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fish of 12 months and older, which spawn, as the last survey found them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fish of 6 to 12 months. They are fished, but do not spawn yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For Q = 1, and a stock with the mean weight and share of juveniles of the starting one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ford intercept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ford slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forecast skill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forecasts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forecasts work on ln Q, and in «%1» Q is sometimes 0 or less. Use another environment, or a rule without forecasts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fraction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fraction harvested</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fraction that dies per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fresh replicates, ± 2 standard errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a survey of %1 of adults and %2 of juveniles, with an error (CV) of %3. The fleet lands %4 of the quota.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From natural causes, when Q is 1. A yearly rate M gives m = 1 − exp(−M/2).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From profit to biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frontier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gain in V</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give this season's decision table and advice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Growth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hockey stick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How Q changes from season to season.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How much it counts when one policy is optimised for the mean of all environments.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How much value it gives up against the best setting of any policy for that environment alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the quota follows the state of the stock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>IMARPE's rule (approximation)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>IMARPE's rule is an approximation from public descriptions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If not set, it is drawn like any other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the table of «%1», Q is not above 0 in row %2, column %3. Only the exponential response allows that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the window it follows the adult biomass and the mean adult weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In «%1», the advice is a closure: quota 0. No quota meets the condition of %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In «%1», the advice is a quota of %2 t, which is %3 of the surveyed biomass. The condition that binds is %4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In «%1», the advised quota leaves a risk of %2 a season later, which is above the accepted one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In «%1», the optimum of «%2» does clearly worse on fresh replicates: its value falls from %3 to %4. Use more replicates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In «%1», with skill %2, a 6-month forecast adds %3 million US$ per season, and with a 12-month one too, %4 (± one standard error). Knowing only today's Q, the value is %5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In «%1», with β = %2 and biomass valued at %3, «%4» has the highest value. Unfished, the adult biomass is %5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Indicators</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intercept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must differ from the others in its list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It places the index against a catch history.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its standard error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Juvenile biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Juvenile slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Juvenile weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Juveniles in the catch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep as a policy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest accepted risk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest change of quota</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest fraction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left for predators</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of a block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lengths follow a geometric distribution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear: Q</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locked against optimisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longer blocks keep more of the history's warm and cold spells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Management</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean adult biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean adult biomass next season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean adult weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean catch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean discounted profit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean length of an event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean of Q</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean profit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves the marker along the selected policy's frontier. β is the weight of biomass for which that point is the best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multiplies the recruits that each season's spawning gives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Natural mortality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net present value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next season's biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next season's weight is α plus ρ times this season's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No setting of «%1» keeps the risk within the largest accepted one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No setting of «%1» makes a profit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of adults</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Objective</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of ln Q, from one season to the next. Near 1, good and bad spells last long.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On futures that the optimiser never saw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only settings with a risk of at most %1 are drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Optimise one setting for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Optimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over the best climate-adaptive rule that knows only today's Q. Bars are two standard errors each way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points of the frontier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Policies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Policies as set, in each environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Policies as set, valued at β = %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Policy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Price with no landings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Productivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profit and biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profit in the worst tenth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profit is not discounted here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profit on fresh replicates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profit, catch and biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Puts biomass on the scale of profit. If not set, it is the best constant-effort profit over the unfished biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Q is multiplied by this while an event lasts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Q of the first season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quota</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random (lognormal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recruitment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recruitment noise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regret in %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replay it in order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replicates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resample it in blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Response to the environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Revenue less the cost of effort, over all replicates and the seasons counted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ricker's P1: juveniles per tonne of adults and season, in a small stock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ricker's P2. Recruitment peaks at an adult biomass of 1/P2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Risk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Risk above 5%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Risk against quota</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Risk and ecosystem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Risk is the chance that the adult biomass is below this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Risk per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Season of the first value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seasons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seasons left out of the means</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Selected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sensitivity of α to the environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sensitivity of ρ to the environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sensitivity to the environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the quota landed in seasons 1 and 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show the uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate each policy as set, with its indicators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Single runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spawning success in seasons 1 and 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stock at the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength of an event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Survey error (CV) in seasons 1 and 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The adult biomass next season is then %1 (90% interval: %2 to %3). The risk of falling below the limit is %4, and %5 a season later even without fishing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The adult biomass that the advice keeps, and at which a stock counts as recovered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chance that the adult biomass is below it at the start of next season.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The factor by which the environment multiplies P2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first seasons depend on the starting stock more than on the policy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fleet never takes more of the stock than this. If not set, the season's advice uses 0.35.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The forecasts' skill, from 0 to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fraction harvested in a season when the stock is abundant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fraction harvested is the intercept, plus the juvenile slope times J, plus the biomass term over B + J.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frontier and the optimum keep these parameters as you set them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frontier offers nothing beyond «%1» as set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The later season is not fished.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean difference on the same fresh replicates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean of the lowest tenth of yearly profits, undiscounted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean profit with δ = 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean time from falling under the limit to regaining the target, for the falls that recover. Empty if there were none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean weight of a fish of 6 to 12 months.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name is empty. Give it one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name «%1» is used twice. Change one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of random futures. A table environment has as many as it has columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The objective loses this amount times the variability of the adult biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The objective loses this amount times the variability of the yearly catch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The objective: profit and biomass weighted by β, less any weights of variability.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The optima, the frontier and the advice keep the risk below the limit biomass within this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The price is C1 less C2 times the season's catch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The profit of season t counts δ to the power t. With 1, nothing is discounted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The quota leaves this adult biomass for next season, if the environment is normal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The quota over the surveyed total biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rule sees the stock times a lognormal error of mean 1 and this coefficient of variation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same a season later, with no more fishing. A failed recruitment shows only then.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same quota every season, while the stock lasts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search for the best setting of «%1» did not converge, so it is not shown. Try more replicates, or lock a parameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The season is closed while juveniles are more than this share of the total biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The seasons left out (%1) must be fewer than those simulated (%2).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of falls under the limit that had not regained the target by the last season.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of replicates whose adult biomass is below the limit in some counted season.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of replicates whose adult biomass is ever under a tenth of the limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of seasons with no catch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of seasons with the adult biomass below the limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of the total biomass that is caught each season.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of α that is lost for each unit of Q above 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of ρ that is lost for each unit of Q above 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standard deviation of Q over its mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standard deviation of log recruitment, beyond the effect of Q.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standard deviation of the adult biomass within a replicate, over its mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standard deviation of the yearly catch within a replicate, over its mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The starting stock has a mean adult weight of %1, which the growth parameters cannot give. Check the adult biomass and number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sum of the discounted profits of all seasons, from the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table of «%1» has %2 rows, and the simulation has %3 seasons. Add rows or simulate fewer seasons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The target biomass must not be below the limit biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The total biomass left after the catch, as a share of the unfished biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The total biomass left in the sea. All above it is caught.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trigger biomass must be above the closing biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value of forecasts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weighted mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worst case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their share of all the catch, by weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These are the policies as set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These risks take the survey as exact. To include its error, set it under Management.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the most profitable setting of «%1».</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This season's Q is %1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This season's Q, if known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This season's Q, if known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This season's decision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This season's quota</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time to recover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tradeoff frontier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tradeoff frontier in each environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trigger biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two seasons make a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>US$/t per million t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undiscounted profit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use of the history</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>V in %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>V on fresh replicates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value V</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value and regret of the policies as set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value and regret with the best setting for all environments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value forecasts 6 and 12 months ahead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value of biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values of Q</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values that differ by less than their noise: %1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variability of Q (CV)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight across environments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight of a steady biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight of a steady catch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight of biomass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weighted mean of V</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What m gains for each unit of Q above 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the fraction gains per unit of Q above 1: for this season's Q, then optionally for its forecasts 6 and 12 months ahead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which value of the objective, across all environments, a single setting of each policy maximises.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With 0 only profit counts, and with 1 only biomass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With 10%, a quiet spell lasts five years on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With it, seasons read 2027-I and 2027-II. It changes no result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With one replicate, the noise of the differences is unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With one setting for all environments, «%1» does best. It gives up most in «%2»: %3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the adult biomass, it gives the number of adults, N.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With these illustrative parameters, the frontier offers beyond «%1»: %2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With these illustrative parameters, the frontier offers nothing beyond «%1» as set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With these parameters the stock grows without bound. Check the density dependence P2, the Ford slope ρ and the natural mortality.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst V</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write every season of every replicate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Year of the first value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a fraction of at most %1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a median adult biomass of at least %1 next season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a risk of at most %1 of falling below the limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>high is bad</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>million US$ per year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>months</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>per million t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>per season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>recruits per t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>«%1» is a table, which has no fresh replicates: its optima are not checked on other futures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>«%1» over time</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
