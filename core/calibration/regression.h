#pragma once

#include "core/statistics/least_squares.h"

/// Programs written against release 2.0.0 name these parts of a fit here.
namespace pesca::calibration {
using pesca::Fitted;
using pesca::Regression;
} // namespace pesca::calibration
