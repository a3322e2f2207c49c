#pragma once

#include <algorithm>
#include <bit>
#include <vector>

namespace pesca::viability {

/// The largest value in any rectangle of a grid, in four look-ups (a sparse table).
class RangeMaximum {
public:
    /// No rectangle asked for will be larger than widest × tallest.
    RangeMaximum(int columns, int rows, int widest, int tallest)
        : columns_(columns), rows_(rows), columnLevels_(levelOf(widest) + 1),
          rowLevels_(levelOf(tallest) + 1),
          maxima_(std::size_t(columns) * rows * columnLevels_ * rowLevels_) {}

    /// The values run row by row.
    void assign(const double* values) {
        std::transform(values, values + std::size_t(columns_) * rows_, maxima_.begin(),
                       [](double value) { return float(value); });
        for (int up = 0; up < rowLevels_; ++up) {
            if (up > 0)
                merge(layer(0, up), layer(0, up - 1), std::size_t(columns_) << (up - 1));
            for (int across = 1; across < columnLevels_; ++across)
                merge(layer(across, up), layer(across - 1, up), std::size_t(1) << (across - 1));
        }
    }

    /// Both ends are included.
    double within(int firstColumn, int lastColumn, int firstRow, int lastRow) const {
        const int across = levelOf(lastColumn - firstColumn + 1);
        const int up = levelOf(lastRow - firstRow + 1);
        const float* lower = &maxima_[layer(across, up) + std::size_t(firstRow) * columns_];
        const float* upper = lower + std::size_t(lastRow + 1 - (1 << up) - firstRow) * columns_;
        const int right = lastColumn + 1 - (1 << across);
        return std::max({lower[firstColumn], lower[right], upper[firstColumn], upper[right]});
    }

private:
    static int levelOf(int length) { return int(std::bit_width(unsigned(length))) - 1; }

    /// Where the maxima of the blocks of 2^across columns and 2^up rows start.
    std::size_t layer(int across, int up) const {
        return std::size_t(up * columnLevels_ + across) * columns_ * rows_;
    }

    // Blocks that run off the grid get meaningless values, and are never read.
    void merge(std::size_t target, std::size_t source, std::size_t shift) {
        for (std::size_t i = 0; i + shift < std::size_t(columns_) * rows_; ++i)
            maxima_[target + i] = std::max(maxima_[source + i], maxima_[source + i + shift]);
    }

    int columns_;
    int rows_;
    int columnLevels_;
    int rowLevels_;
    std::vector<float> maxima_;
};

} // namespace pesca::viability
