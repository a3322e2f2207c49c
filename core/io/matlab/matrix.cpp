#include "core/io/matlab/matrix.h"

#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca::matlab {
namespace {

constexpr double mostSteps = 12.0 * limits::scenarioValues;

double finiteOrRefused(double value) {
    if (!std::isfinite(value))
        throw Unreadable(Tr::tr("The result is not a finite real number."));
    return value;
}

[[noreturn]] void refuseSizes() {
    throw Unreadable(Tr::tr("The sizes of its rows or matrices do not match."));
}

[[noreturn]] void refusePosition() {
    throw Unreadable(Tr::tr("A position lies outside the matrix."));
}

int matchedExtent(int left, int right) {
    if (left != right && left != 1 && right != 1)
        refuseSizes();
    return left == 1 ? right : left;
}

int extentOf(const std::vector<int>& positions) {
    return positions.empty() ? 0 : std::ranges::max(positions) + 1;
}

} // namespace

void refuseLargeMatrix() {
    throw InputError(Tr::tr("A matrix has more values than the limit of %1.")
                         .arg(formatFixed(limits::scenarioValues, 0)));
}

void Calculator::spend(double steps) {
    job_.throwIfCancelled();
    spent_ += steps;
    if (spent_ > mostSteps)
        throw InputError(Tr::tr("The file needs more than the limit of %1 steps of arithmetic. "
                                "Keep only the parameters in it.")
                             .arg(formatFixed(mostSteps, 0)));
}

Matrix Calculator::filled(double rows, double columns, double value) {
    if (rows != std::floor(rows) || columns != std::floor(columns) || rows < 0 || columns < 0)
        throw Unreadable(Tr::tr("The size of a matrix must be a whole number."));
    if (std::max({rows, columns, rows * columns}) > limits::scenarioValues)
        refuseLargeMatrix();
    spend(std::max({rows, columns, rows * columns}));
    return {int(rows), int(columns), std::vector<double>(std::size_t(rows * columns), value)};
}

Matrix Calculator::range(double first, double step, double last) {
    // The slack keeps the end of 0:0.1:0.3, which rounding puts just out of reach.
    const double count = step == 0 ? 0 : std::floor((last - first) / step * (1 + 1e-14)) + 1;
    Matrix result = filled(1, std::max(0.0, count), 0);
    for (int index = 0; index < result.size(); ++index)
        result.values[index] = finiteOrRefused(first + index * step);
    return result;
}

Matrix Calculator::transposed(const Matrix& matrix) {
    Matrix result = filled(matrix.columns, matrix.rows, 0);
    for (int index = 0; index < matrix.size(); ++index)
        result.at(index / matrix.rows, index % matrix.rows) = matrix.values[index];
    return result;
}

Matrix Calculator::mapped(Matrix matrix, double (*function)(double)) {
    spend(matrix.size());
    for (double& value : matrix.values)
        value = finiteOrRefused(function(value));
    return matrix;
}

Matrix Calculator::combined(const Matrix& left, const Matrix& right,
                            double (*function)(double, double)) {
    Matrix result =
        filled(matchedExtent(left.rows, right.rows), matchedExtent(left.columns, right.columns), 0);
    for (int column = 0; column < result.columns; ++column) {
        for (int row = 0; row < result.rows; ++row)
            result.at(row, column) =
                finiteOrRefused(function(left.at(row % left.rows, column % left.columns),
                                         right.at(row % right.rows, column % right.columns)));
    }
    return result;
}

Matrix Calculator::product(const Matrix& left, const Matrix& right) {
    if (left.columns != right.rows)
        refuseSizes();
    Matrix result = filled(left.rows, right.columns, 0);
    spend(double(result.size()) * left.columns);
    for (int index = 0; index < result.size(); ++index) {
        double sum = 0;
        for (int inner = 0; inner < left.columns; ++inner)
            sum += left.at(index % left.rows, inner) * right.at(inner, index / left.rows);
        result.values[index] = finiteOrRefused(sum);
    }
    return result;
}

Matrix Calculator::operate(const Matrix& left, QStringView operation, const Matrix& right) {
    if (operation == u"*" && !left.isScalar() && !right.isScalar())
        return product(left, right);
    if ((operation == u"/" && !right.isScalar()) ||
        (operation == u"^" && !(left.isScalar() && right.isScalar())))
        throw Unreadable(Tr::tr("Dividing by a matrix and powers of a matrix are not read. Element "
                                "by element, they are written ./ and .^"));
    switch (operation.back().unicode()) {
    case u'+':
        return combined(left, right, [](double a, double b) { return a + b; });
    case u'-':
        return combined(left, right, [](double a, double b) { return a - b; });
    case u'*':
        return combined(left, right, [](double a, double b) { return a * b; });
    case u'/':
        return combined(left, right, [](double a, double b) { return a / b; });
    default:
        return combined(left, right, [](double a, double b) { return std::pow(a, b); });
    }
}

void Calculator::append(Matrix& matrix, const Matrix& more) {
    if (more.values.empty())
        return;
    if (matrix.values.empty())
        matrix = {more.rows, 0, {}};
    if (matrix.rows != more.rows)
        refuseSizes();
    if (matrix.size() + more.size() > limits::scenarioValues)
        refuseLargeMatrix();
    spend(more.size());
    matrix.values.insert(matrix.values.end(), more.values.begin(), more.values.end());
    matrix.columns += more.columns;
}

// These count from 0.
std::vector<int> Calculator::positions(const Subscript& subscript, int extent) {
    const Matrix given = subscript ? *subscript : range(1, 1, extent);
    std::vector<int> all;
    all.reserve(given.values.size());
    for (const double position : given.values) {
        if (position < 1 || position > limits::scenarioValues || position != std::floor(position))
            refusePosition();
        all.push_back(int(position) - 1);
    }
    return all;
}

Matrix Calculator::selected(const Matrix& matrix, std::span<const Subscript> subscripts) {
    if (subscripts.empty() || subscripts.size() > 2)
        refusePosition();
    const bool linear = subscripts.size() == 1;
    const int height = linear ? matrix.size() : matrix.rows;
    const std::vector<int> rows = positions(subscripts[0], height);
    const std::vector<int> columns =
        linear ? std::vector{0} : positions(subscripts[1], matrix.columns);
    if (extentOf(rows) > height || extentOf(columns) > matrix.columns)
        refusePosition();
    Matrix result = filled(double(rows.size()), double(columns.size()), 0);
    for (int index = 0; index < result.size(); ++index)
        result.values[index] = matrix.at(rows[index % result.rows], columns[index / result.rows]);
    if (linear && subscripts[0]) {
        // A vector keeps its direction; otherwise the result has the shape of the subscript.
        const bool keeps = matrix.isVector() && !matrix.isScalar() && subscripts[0]->isVector();
        if (!keeps)
            return {subscripts[0]->rows, subscripts[0]->columns, std::move(result.values)};
        if (matrix.rows == 1)
            std::swap(result.rows, result.columns);
    }
    return result;
}

Matrix Calculator::assigned(const Matrix& matrix, std::span<const Subscript> subscripts,
                            const Matrix& value) {
    if (subscripts.empty() || subscripts.size() > 2)
        refusePosition();
    if (subscripts.size() == 1) {
        const Matrix asRow = assigned({1, matrix.size(), matrix.values},
                                      std::array{Subscript(Matrix::scalar(1)), subscripts[0]},
                                      {1, value.size(), value.values});
        if (asRow.size() == matrix.size())
            return {matrix.rows, matrix.columns, asRow.values};
        if (matrix.rows > 1 && matrix.columns > 1)
            refusePosition();
        return matrix.rows > 1 ? transposed(asRow) : asRow;
    }
    // In a new matrix, a lone colon takes its length from the value.
    const bool isNew = matrix.rows == 0 && matrix.columns == 0;
    const auto lengthBeside = [&](const Subscript& other, int ownExtent) {
        return other && other->isScalar() ? value.size() : ownExtent;
    };
    const std::vector<int> rows =
        positions(subscripts[0], isNew ? lengthBeside(subscripts[1], value.rows) : matrix.rows);
    const std::vector<int> columns = positions(
        subscripts[1], isNew ? lengthBeside(subscripts[0], value.columns) : matrix.columns);
    const Matrix block = filled(double(rows.size()), double(columns.size()), 0);
    const bool fits = (block.rows == value.rows && block.columns == value.columns) ||
                      (block.isVector() && value.isVector() && block.size() == value.size());
    if (!fits && !value.isScalar())
        refuseSizes();
    Matrix result = filled(std::max(matrix.rows, extentOf(rows)),
                           std::max(matrix.columns, extentOf(columns)), 0);
    for (int index = 0; index < matrix.size(); ++index)
        result.at(index % matrix.rows, index / matrix.rows) = matrix.values[index];
    for (int index = 0; index < block.size(); ++index)
        result.at(rows[index % block.rows], columns[index / block.rows]) =
            value.values[index % value.size()];
    return result;
}

} // namespace pesca::matlab
