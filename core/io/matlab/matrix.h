#pragma once

#include "core/common/errors.h"
#include "core/common/job.h"

#include <optional>
#include <span>
#include <vector>

namespace pesca::matlab {

/// One statement cannot be read. Unlike InputError, it does not end the reading of the file.
class Unreadable : public Failure {
public:
    using Failure::Failure;
};

/// Finite real numbers, column by column as MATLAB counts them.
struct Matrix {
    int rows = 0;
    int columns = 0;
    std::vector<double> values;

    static Matrix scalar(double value) { return {1, 1, {value}}; }
    int size() const { return int(values.size()); }
    bool isScalar() const { return size() == 1; }
    bool isVector() const { return rows == 1 || columns == 1; }
    double at(int row, int column) const { return values[std::size_t(column) * rows + row]; }
    double& at(int row, int column) { return values[std::size_t(column) * rows + row]; }

    bool operator==(const Matrix&) const = default;
};

/// Positions that count from 1. Empty stands for a lone colon: all of them.
using Subscript = std::optional<Matrix>;

[[noreturn]] void refuseLargeMatrix();

/// MATLAB's arithmetic, on a budget, so that a short file cannot take long or fill the memory.
/// Its methods throw Unreadable where MATLAB would fail or leave the finite real numbers, and
/// InputError past a limit.
class Calculator {
public:
    explicit Calculator(Job job = {}) : job_(std::move(job)) {}

    /// Counts steps of work against the budget.
    void spend(double steps);

    Matrix filled(double rows, double columns, double value);
    Matrix range(double first, double step, double last);
    Matrix transposed(const Matrix& matrix);
    Matrix mapped(Matrix matrix, double (*function)(double));
    /// Element by element. A single row or column is repeated to match the other side.
    Matrix combined(const Matrix& left, const Matrix& right, double (*function)(double, double));
    /// One of + - * / ^ .* ./ .^
    Matrix operate(const Matrix& left, QStringView operation, const Matrix& right);

    /// Adds columns on the right.
    void append(Matrix& matrix, const Matrix& more);
    Matrix selected(const Matrix& matrix, std::span<const Subscript> subscripts);
    /// The matrix grows to hold the positions, with zeros in between.
    Matrix assigned(const Matrix& matrix, std::span<const Subscript> subscripts,
                    const Matrix& value);

private:
    Matrix product(const Matrix& left, const Matrix& right);
    std::vector<int> positions(const Subscript& subscript, int extent);

    Job job_;
    double spent_ = 0;
};

/// Throws Unreadable, with the reason, unless the name is one of the few functions that are read:
/// those whose result depends on their arguments alone.
void requireFunction(const QString& name);

Matrix callFunction(Calculator& calculator, const QString& name, std::span<const Matrix> arguments);

} // namespace pesca::matlab
