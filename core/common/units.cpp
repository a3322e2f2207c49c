#include "core/common/units.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <cmath>

namespace pesca {

// Through 15 digits, so that 35% is stored as 0.35 and not as 0.35000000000000003.
double Unit::stored(double shown) const {
    return scale == 1 ? shown : roundedTo(shown * scale, 15);
}

QString Unit::heading(const QString& name) const {
    return label.isEmpty() ? name : QString("%1 (%2)").arg(name, label);
}

QString Unit::format(double stored, int significantDigits) const {
    const QString number = formatNumber(stored / scale, significantDigits);
    if (label.isEmpty() || label == "%")
        return number + label;
    return number + ' ' + label;
}

QString formatTonnes(double tonnes) {
    return (std::abs(tonnes) >= 1e5 ? units::millionTonnes() : units::tonnes()).format(tonnes);
}

namespace units {

Unit percent() {
    return {"%", 0.01};
}
Unit tonnes() {
    return {"t"};
}
Unit thousandTonnes() {
    return {Tr::tr("thousand t"), 1e3};
}
Unit millionTonnes() {
    return {Tr::tr("million t"), 1e6};
}
Unit millionTonnesPerSeason() {
    return {Tr::tr("million t per season"), 1e6};
}
Unit millionUsd() {
    return {Tr::tr("million US$"), 1e6};
}
Unit millionUsdPerSeason() {
    return {Tr::tr("million US$ per season"), 1e6};
}
Unit usdPerTonne() {
    return {"US$/t"};
}
Unit perMillionTonnes() {
    return {Tr::tr("per million t"), 1e-6};
}
Unit usdPerTonnePerMillionTonnes() {
    return {Tr::tr("US$/t per million t"), 1e-6};
}
Unit grams() {
    return {"g"};
}
Unit seasons() {
    return {Tr::tr("seasons")};
}
Unit years() {
    return {Tr::tr("years")};
}

} // namespace units
} // namespace pesca
