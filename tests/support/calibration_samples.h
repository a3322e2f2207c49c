#pragma once

/// Invented data, small enough to read.
namespace pesca::test::samples {

constexpr auto recruitment = "Año;Biomasa desovante (miles de t);Reclutas (millones)\n"
                             "2001;3000;610000\n2002;5000;700000\n2003;7000;1010000\n"
                             "2004;9000;850000\n2005;12000;1050000\n2006;15000;790000\n";
constexpr auto fallingPrices = "year,landings,price\n2001,2e6,390\n2002,4e6,360\n2003,8e6,300\n";
constexpr auto risingPrices = "year,landings,price\n2001,2e6,290\n2002,4e6,360\n2003,8e6,400\n";
constexpr auto history = "year,biomass_t,catch_t\n2001,10e6,5e6\n2002,11e6,5e6\n2003,9e6,4e6\n";

} // namespace pesca::test::samples
