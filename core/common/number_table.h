#pragma once

#include <memory>
#include <optional>
#include <vector>

namespace pesca {

/// Values in order, some of which may be missing.
using Series = std::vector<std::optional<double>>;

/// An immutable grid of numbers. Copies share it, so a scenario stays cheap to copy.
class NumberTable {
public:
    NumberTable() = default;
    /// The values run row by row, and fill every row.
    NumberTable(int columns, std::vector<double> values)
        : columns_(columns),
          values_(std::make_shared<const std::vector<double>>(std::move(values))) {}

    int rows() const { return columns_ > 0 ? int(values_->size() / columns_) : 0; }
    int columns() const { return columns_; }
    double at(int row, int column) const {
        return (*values_)[std::size_t(row) * columns_ + column];
    }

    const double* data() const { return values_ ? values_->data() : nullptr; }

    bool operator==(const NumberTable& other) const {
        return columns_ == other.columns_ &&
               (columns_ == 0 || values_ == other.values_ || *values_ == *other.values_);
    }

private:
    int columns_ = 0;
    std::shared_ptr<const std::vector<double>> values_;
};

} // namespace pesca
