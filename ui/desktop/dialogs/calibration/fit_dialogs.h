#pragma once

#include "ui/desktop/document/document.h"

namespace pesca::calibration {

void openRecruitment(Document& document, QWidget* parent);
void openGrowth(Document& document, QWidget* parent);
void openEconomy(Document& document, QWidget* parent);
void openHindcast(Document& document, QWidget* parent);

void openHistoryFit(Document& document, QWidget* parent);
/// Turns to the environment that the fit to history gave.
void showFittedEnvironment(Document& document);

} // namespace pesca::calibration
