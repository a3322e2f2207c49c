#pragma once

#include <QString>

namespace pesca {

/// How a stored value is shown: divided by scale, and followed by label.
struct Unit {
    QString label;
    double scale = 1;

    /// What is stored for a number that is shown.
    double stored(double shown) const;
    /// Units of different scales show the same stored value. Those that differ only in name do not.
    bool convertsTo(const Unit& other) const {
        return label == other.label || scale != other.scale;
    }
    /// "Biomass (million t)".
    QString heading(const QString& name) const;
    /// "10.6 million t".
    QString format(double stored, int significantDigits = 3) const;
};

/// In the unit that suits its size: "6.2 million t", "6200 t".
QString formatTonnes(double tonnes);

/// Units of values stored in tonnes, US$ or shares of 1.
namespace units {

Unit percent();
Unit tonnes();
Unit thousandTonnes();
Unit millionTonnes();
Unit millionTonnesPerSeason();
Unit millionUsd();
Unit millionUsdPerSeason();
Unit usdPerTonne();
Unit perMillionTonnes();
Unit usdPerTonnePerMillionTonnes();
Unit grams();
Unit seasons();
Unit years();

} // namespace units
} // namespace pesca
